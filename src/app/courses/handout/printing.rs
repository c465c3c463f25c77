//! Printing the handout. A browser prints the document as it stands, so the handout is opened and drawn first.

use crate::app::{
    model::settings::{HANDOUT, PRESENT},
    page::{
        browser::{document, window},
        handle::EditorHandle,
    },
};
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

async fn print_once_fonts_have_come() {
    // Only a layout tells the browser which fonts the handout needs.
    document().document_element().map(|root| root.client_height());
    if let Ok(ready) = document().fonts().ready() {
        JsFuture::from(ready).await.ok();
    }
    window().print().ok();
}

fn is_print_key(event: &KeyboardEvent) -> bool {
    (event.ctrl_key() || event.meta_key())
        && !event.alt_key()
        && !event.shift_key()
        && event.key().eq_ignore_ascii_case("p")
}

/// Returns the way to ask for a print, as Ctrl+P does too. `is_complete` says whether the page has all its pictures.
#[hook]
pub fn use_printing(editor: &EditorHandle, is_complete: bool) -> Callback<()> {
    let requested = use_state_eq(|| false);
    let handle = editor.clone();
    let request = use_callback(requested.setter(), move |(), set_requested| {
        handle.move_to(|settings| settings.without(PRESENT).with(HANDOUT, true));
        set_requested.set(true);
    });

    let handle = editor.clone();
    use_effect_with(request.clone(), move |request| {
        let request = request.clone();
        let on_key = move |event: &Event| {
            if event.dyn_ref().is_some_and(is_print_key) && handle.latest().settings.is_in_course() {
                event.prevent_default();
                request.emit(());
            }
        };
        let options = EventListenerOptions::enable_prevent_default();
        let listener = EventListener::new_with_options(&window(), "keydown", options, on_key);
        || drop(listener)
    });

    // Yew runs an effect only when it has nothing left to draw.
    let set_requested = requested.setter();
    use_effect_with(
        (*requested, editor.settings.handout, is_complete),
        move |&(is_requested, is_open, is_complete)| {
            if !is_open || is_complete {
                set_requested.set(false);
            }
            if is_requested && is_open && is_complete {
                spawn_local(print_once_fonts_have_come());
            }
        },
    );
    request
}
