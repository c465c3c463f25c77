use super::{lesson, share::CopyLink, theme::ThemeButton};
use crate::{
    link::{Key, View},
    ui::{
        browser::document,
        editor::{Edit, go, use_editor},
    },
};
use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use yew::prelude::*;

#[component]
pub fn Header() -> Html {
    let editor = use_editor();
    let settings = &editor.settings;
    let presenting = settings.value(Key::Present) == 1;

    let dispatcher = editor.dispatcher();
    use_effect_with(presenting, move |&presenting| {
        if !presenting && document().fullscreen_element().is_some() {
            document().exit_fullscreen();
        }
        let listeners = ["fullscreenchange", "keydown"].map(|kind| {
            let dispatcher = dispatcher.clone();
            EventListener::new(&document(), kind, move |event| {
                let leaving = event
                    .dyn_ref::<KeyboardEvent>()
                    .map_or_else(|| document().fullscreen_element().is_none(), |event| event.key() == "Escape");
                if presenting && leaving {
                    dispatcher.dispatch(Edit::Key { key: Key::Present, text: None, gradual: false });
                }
            })
        });
        || drop(listeners)
    });
    let toggled = if presenting { settings.without(Key::Present) } else { settings.but(Key::Present, 1) };
    let toggle_presenting = go(&editor, toggled).reform(move |_: MouseEvent| {
        // Where full screen is refused, the large type still works.
        if !presenting && document().fullscreen_enabled() {
            document().document_element().map(|root| root.request_fullscreen());
        }
    });

    let tab = |&view: &View| {
        let current = view == settings.view();
        let href = if current { settings.link() } else { settings.but(Key::View, view.name()).link() };
        html! { <a {href} aria-current={current.then_some("page")}>{ view.title() }</a> }
    };
    html! {
        <header>
            <h1><a href="#view=convergence">{ "Distinct Parts" }</a></h1>
            <p class="tagline">{ "Why small residues get more parts" }</p>
            <div class="actions">
                if settings.given(Key::Step).is_none() {
                    <button class="primary" onclick={go(&editor, lesson::settings_at(1, settings))}>
                        { "Start the lesson" }
                    </button>
                }
                <CopyLink/>
                <button onclick={toggle_presenting}>{ if presenting { "Stop presenting" } else { "Present" } }</button>
                <ThemeButton />
            </div>
            <nav aria-label="Views">{ for View::ALL.iter().map(tab) }</nav>
        </header>
    }
}
