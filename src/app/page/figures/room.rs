//! The size that the style sheets give to an element.

use crate::app::page::browser::window;
use gloo_events::EventListener;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// In CSS pixels.
#[derive(Clone, Copy, PartialEq)]
pub struct Room {
    pub width: f64,
    pub height: f64,
}

/// `None` until the element is on the screen.
#[hook]
pub fn use_room(element: &NodeRef) -> Option<Room> {
    let room = use_state_eq(|| None);
    let setter = room.setter();
    use_effect_with(element.clone(), move |element| {
        let element: Element = element.cast().expect("it has been rendered");
        let measured = element.clone();
        let measure = move || {
            // A height that is rounded up would make a drawing overflow its room.
            let height = measured.get_bounding_client_rect().height().floor();
            let room = Room { width: measured.client_width().into(), height };
            if room.width > 0.0 {
                setter.set(Some(room));
            }
        };
        measure();
        // A fold that opens for printing is printed before the observer hears of it.
        let measure_for_print = measure.clone();
        let on_print = EventListener::new(&window(), "beforeprint", move |_| measure_for_print());
        let listener = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(listener.as_ref().unchecked_ref()).unwrap_throw();
        observer.observe(&element);
        move || {
            observer.disconnect();
            drop((listener, on_print));
        }
    });
    *room
}
