//! A panel that closes when the reader turns to something else.

use super::outside_press::use_outside_press;
use yew::prelude::*;

/// Whether the panel is open. `holder` contains the panel and its button.
#[hook]
pub fn use_popup(holder: &NodeRef) -> UseStateHandle<bool> {
    let open = use_state_eq(|| false);
    let set_open = open.setter();
    use_outside_press(holder, *open, Callback::from(move |()| set_open.set(false)));
    open
}
