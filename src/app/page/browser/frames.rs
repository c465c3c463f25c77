//! Drawing at the screen's own rate.

use super::window;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

/// While it is running, each rendering asks for one frame. `on_frame` gets the milliseconds since the first.
#[hook]
pub fn use_frames<F>(is_running: bool, on_frame: F)
where
    F: Fn(f64) + 'static,
{
    let start = use_mut_ref(|| None);
    let redraw = use_force_update();
    use_effect(move || {
        if !is_running {
            start.take();
        }
        let listener = Closure::<dyn Fn(f64)>::new(move |now: f64| {
            let first = *start.borrow_mut().get_or_insert(now);
            on_frame(now - first);
            redraw.force_update();
        });
        let request =
            is_running.then(|| window().request_animation_frame(listener.as_ref().unchecked_ref()).unwrap_throw());
        move || {
            request.map(|request| window().cancel_animation_frame(request));
            drop(listener);
        }
    });
}
