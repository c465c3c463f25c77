//! A panel that closes when the reader turns to something else.

use super::outside_press::use_outside_press;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// Whether the panel is open. `holder` contains the panel and its button.
#[hook]
pub fn use_popup(holder: &NodeRef) -> UseStateHandle<bool> {
    let open = use_state_eq(|| false);
    let set_open = open.setter();
    use_outside_press(holder, *open, Callback::from(move |()| set_open.set(false)));
    open
}

/// For the button of a panel.
pub fn toggling(open: &UseStateHandle<bool>) -> Callback<MouseEvent> {
    let open = open.clone();
    Callback::from(move |event: MouseEvent| {
        // Safari gives a clicked button no focus, and Esc would not reach the panel.
        event.target_unchecked_into::<HtmlElement>().focus().ok();
        open.set(!*open);
    })
}

/// Safari ends a composition before it reports the key, and then gives only this code.
const TAKEN_BY_INPUT_METHOD: u32 = 229;

pub fn is_composing(event: &KeyboardEvent) -> bool {
    event.is_composing() || event.key_code() == TAKEN_BY_INPUT_METHOD
}

/// While an input method is composing, Esc is its own.
pub fn is_escape(event: &KeyboardEvent) -> bool {
    event.key() == "Escape" && !is_composing(event)
}

/// For the holder of a panel, on which the focus then returns to the panel's button.
pub fn closing_on_escape(holder: &NodeRef, open: &UseStateHandle<bool>) -> Callback<KeyboardEvent> {
    let holder = holder.clone();
    let open = open.clone();
    Callback::from(move |event: KeyboardEvent| {
        if !*open || !is_escape(&event) {
            return;
        }
        // Esc would also end a presentation.
        event.prevent_default();
        let button = holder.cast::<Element>().and_then(|holder| holder.query_selector("[aria-expanded]").ok()?);
        button.map(|button| button.unchecked_into::<HtmlElement>().focus());
        open.set(false);
    })
}
