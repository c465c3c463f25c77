//! The keys that turn the page. A clicker sends Page Down and Page Up, the arrows, or Space.

use super::{
    course::Place,
    session::{Action, Turn, handle::SessionHandle},
};
use crate::app::page::browser::window;
use gloo_events::{EventListener, EventListenerOptions, EventListenerPhase};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// On a slide, ↑, ↓ and Enter work the controls. Elsewhere a control keeps every arrow, as a picture that takes them always does.
fn turn_of(event: &KeyboardEvent, presenting: bool) -> Option<Turn> {
    let is_in = |selector: &str| {
        event.target_dyn_into::<Element>().is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))))
    };
    if event.alt_key() || event.ctrl_key() || event.meta_key() {
        return None;
    }
    // Someone who is writing needs every key.
    if is_in(".sheet :is(input, textarea)") {
        return None;
    }
    let in_control = is_in("input, select, .takes-arrows");
    let takes_arrows = !in_control || presenting && !is_in(".takes-arrows");
    match event.key().as_str() {
        "PageDown" => Some(Turn::Forward),
        "PageUp" => Some(Turn::Back),
        "ArrowRight" if takes_arrows => Some(Turn::Forward),
        "ArrowLeft" if takes_arrows => Some(Turn::Back),
        "ArrowDown" if presenting && !in_control => Some(Turn::Forward),
        "ArrowUp" if presenting && !in_control => Some(Turn::Back),
        " " if presenting => Some(if event.shift_key() { Turn::Back } else { Turn::Forward }),
        _ => None,
    }
}

#[hook]
pub fn use_clicker(session: &SessionHandle) {
    let handle = session.clone();
    use_effect_with((), move |()| {
        let on_key = move |event: &Event| {
            let session = handle.latest();
            let settings = &session.settings;
            let has_pages = settings.present && !settings.embed || Place::of(settings).is_some();
            if !has_pages || settings.handout {
                return;
            }
            let Some(turn) = event.dyn_ref().and_then(|key| turn_of(key, settings.present)) else { return };
            event.prevent_default();
            event.stop_propagation();
            handle.send.emit(if turn == Turn::Forward { Action::Advanced } else { Action::Turned(turn) });
        };
        // It listens on the way down, before any control can act.
        let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
        let listener = EventListener::new_with_options(&window(), "keydown", options, on_key);
        || drop(listener)
    });
}
