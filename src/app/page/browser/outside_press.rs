//! Noticing that the reader has turned to something else.

use super::window;
use gloo_events::EventListener;
use web_sys::Node;
use yew::prelude::*;

/// While `is_active`, calls `leave` when a pointer goes down or the focus lands outside `element`.
#[hook]
pub fn use_outside_press(element: &NodeRef, is_active: bool, leave: Callback<()>) {
    let element = element.clone();
    use_effect_with(is_active, move |&is_active| {
        let listen = |kind: &'static str| {
            let element = element.clone();
            let leave = leave.clone();
            EventListener::new(&window(), kind, move |event| {
                let target = event.target_dyn_into::<Node>();
                if !element.get().is_some_and(|element| element.contains(target.as_ref())) {
                    leave.emit(());
                }
            })
        };
        let listeners = is_active.then(|| ["pointerdown", "focusin"].map(listen));
        || drop(listeners)
    });
}
