use super::field::stops;
use crate::{
    link::{Key, View},
    ui::{
        browser::media_matches,
        editor::{Edit, use_editor},
    },
};
use gloo_timers::callback::Timeout;
use yew::prelude::*;

/// A sweep goes at least this far.
const SHORTEST_SWEEP: u32 = 15;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub done: bool,
}

/// Sweeps n from small values up to the current one. Each frame waits until the last is on the page.
#[component]
pub fn Play(&Props { done }: &Props) -> Html {
    let editor = use_editor();
    let target = use_state_eq(|| None::<u32>);
    let (n, view) = (editor.settings.n(), editor.settings.view());
    let frames = stops(&editor.settings, Key::N, if view == View::Partitions { 30 } else { 10 });
    let next = frames.iter().copied().find(|&frame| frame > n);

    let (dispatcher, setter) = (editor.dispatcher(), target.setter());
    // Any other change, or a move to another link, ends the sweep.
    let undisturbed = editor.draft.as_ref().is_some_and(|(key, _)| *key == Key::N);
    use_effect_with((*target, n, done, undisturbed), move |&(target, ..)| {
        let slow = view == View::Partitions || media_matches("(prefers-reduced-motion: reduce)");
        let timer = match target.zip(next) {
            Some((target, next)) if n < target && undisturbed => {
                let advance = move || dispatcher.dispatch(Edit::slide(Key::N, next.min(target)));
                done.then(|| Timeout::new(if slow { 800 } else { 140 }, advance))
            }
            _ => {
                setter.set(None);
                None
            }
        };
        || drop(timer)
    });
    let playing = target.is_some();
    let onclick = move |_| {
        if !playing {
            editor.dispatch(Edit::set(Key::N, frames[2]));
        }
        target.set((!playing).then_some(n.max(SHORTEST_SWEEP)));
    };
    html! {
        <button {onclick}>
            <span aria-hidden="true" class={if playing { "icon stop" } else { "icon go" }} />
            { if playing { "Stop" } else { "Play n" } }
        </button>
    }
}
