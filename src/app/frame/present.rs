//! Starting and ending a presentation, which goes with full screen where that is allowed.

use crate::app::{
    editor::Event,
    model::settings::{HANDOUT, PRESENT},
    page::{
        browser::{ask_for_full_screen, document, popup},
        handle::{EditorHandle, use_editor},
    },
};
use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use yew::prelude::*;

fn is_presenting(editor: &EditorHandle) -> bool {
    editor.latest().settings.present
}

fn is_full_screen() -> bool {
    document().fullscreen_element().is_some()
}

fn begin(editor: &EditorHandle) {
    ask_for_full_screen();
    editor.send.emit(Event::Chose(HANDOUT.cleared()));
    editor.send.emit(Event::Chose(PRESENT.set_to(true)));
}

fn end(editor: &EditorHandle) {
    editor.send.emit(Event::Chose(PRESENT.cleared()));
}

fn leave_unwanted_full_screen(editor: &EditorHandle) {
    if is_full_screen() && !is_presenting(editor) {
        document().exit_fullscreen();
    }
}

fn follow_the_screen(editor: EditorHandle) -> EventListener {
    EventListener::new(&document(), "fullscreenchange", move |_| {
        if is_presenting(&editor) && !is_full_screen() {
            end(&editor);
        }
        // A presentation can end before the browser has granted full screen.
        leave_unwanted_full_screen(&editor);
    })
}

fn end_on_escape(editor: EditorHandle) -> EventListener {
    EventListener::new(&document(), "keydown", move |event| {
        let is_escape = event.dyn_ref::<KeyboardEvent>().is_some_and(popup::is_escape);
        if is_escape && !event.default_prevented() && is_presenting(&editor) {
            end(&editor);
        }
    })
}

#[component]
pub fn PresentButton() -> Html {
    let editor = use_editor();
    let presenting = editor.settings.present;

    let handle = editor.clone();
    use_effect_with((), move |()| {
        let listeners = [follow_the_screen(handle.clone()), end_on_escape(handle)];
        || drop(listeners)
    });
    let handle = editor.clone();
    use_effect_with(presenting, move |_| leave_unwanted_full_screen(&handle));

    let onclick = move |_| if is_presenting(&editor) { end(&editor) } else { begin(&editor) };
    html! { <button data-name="present" {onclick}>{ if presenting { "Stop presenting" } else { "Present" } }</button> }
}
