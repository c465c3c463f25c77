//! Starting and ending a presentation, which goes with full screen where that is allowed.

use crate::{
    editor::Event,
    link::Key,
    ui::{browser::document, editor::use_editor},
};
use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use yew::prelude::*;

/// Ends the presentation on Esc, or when the browser leaves full screen.
fn listen_for_the_end(send: Callback<Event>) -> [EventListener; 2] {
    let end = move || send.emit(Event::Chose(Key::Present, None));
    let end_too = end.clone();
    let on_screen = EventListener::new(&document(), "fullscreenchange", move |_| {
        if document().fullscreen_element().is_none() {
            end();
        }
    });
    let on_key = EventListener::new(&document(), "keydown", move |event| {
        if event.dyn_ref::<KeyboardEvent>().is_some_and(|key| key.key() == "Escape" && !key.default_prevented()) {
            end_too();
        }
    });
    [on_screen, on_key]
}

#[component]
pub fn PresentButton() -> Html {
    let editor = use_editor();
    let presenting = editor.settings.present;

    let send = editor.send.clone();
    use_effect_with(presenting, move |&presenting| {
        if !presenting && document().fullscreen_element().is_some() {
            document().exit_fullscreen();
        }
        let listeners = presenting.then(|| listen_for_the_end(send));
        || drop(listeners)
    });

    let onclick = editor.on(move |_: MouseEvent| {
        // Where full screen is refused, the large type still works.
        if !presenting && document().fullscreen_enabled() {
            document().document_element().map(|root| root.request_fullscreen());
        }
        Event::Chose(Key::Present, (!presenting).then(|| "1".into()))
    });
    html! { <button {onclick}>{ if presenting { "Stop presenting" } else { "Present" } }</button> }
}
