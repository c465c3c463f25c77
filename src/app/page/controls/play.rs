use crate::app::{
    editor::Event,
    model::Pace,
    page::{browser::prefers_less_motion, handle::use_editor},
};
use gloo_timers::callback::Timeout;
use yew::prelude::*;

const FRAME_MILLISECONDS: u32 = 140;
/// Also for readers who have asked for less motion.
const SLOW_FRAME_MILLISECONDS: u32 = 800;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub done: bool,
    pub pace: Pace,
}

/// Sweeps n from small values up to the current one. Each frame waits until the last is on the page.
#[component]
pub fn Play(&Props { done, pace }: &Props) -> Html {
    let editor = use_editor();
    let playing = editor.is_playing();
    let slow = pace == Pace::Slow || prefers_less_motion();
    let pause = if slow { SLOW_FRAME_MILLISECONDS } else { FRAME_MILLISECONDS };

    let send = editor.send.clone();
    use_effect_with((playing && done, editor.settings.exact_n), move |&(frame_is_shown, _)| {
        let timer = frame_is_shown.then(|| Timeout::new(pause, move || send.emit(Event::NextFrame)));
        || drop(timer)
    });
    let handle = editor.clone();
    let onclick = editor.on(move |_| if handle.latest().is_playing() { Event::Stopped } else { Event::Played });
    html! {
        <button {onclick}>
            <span aria-hidden="true" class={if playing { "icon stop" } else { "icon go" }} />
            { if playing { "Stop" } else { "Play n from small to large" } }
        </button>
    }
}
