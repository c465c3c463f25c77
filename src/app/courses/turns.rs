//! Back and Next, and how far the reader has come.

use super::{
    course::Place,
    session::{Action, Turn, handle::use_session},
};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub place: Place,
}

#[component]
pub fn Turns(Props { place }: &Props) -> Html {
    let session = use_session();
    let chapter = place.chapter();
    let onward = match place.next().map(|next| next.chapter().number) {
        None if session.leads_on(place) => Some("The proof".into()),
        None => None,
        Some(Some(number)) if chapter.number != Some(number) => Some(format!("Part {number}")),
        Some(_) => Some("Next".into()),
    };
    let dot = |index: usize| html! { <span class={classes!((index <= place.index).then_some("reached"))} /> };
    html! {
        <div class="turns">
            <button aria-disabled={place.previous().is_none().to_string()} onclick={session.on(|_| Action::Turned(Turn::Back))}>
                { "Back" }
            </button>
            <div title={chapter.title}>
                { place.label() }
                <div class="dots">{ for chapter.indices.map(dot) }</div>
            </div>
            // Until the question is answered, that is the way forward.
            <button
                class={classes!(session.attempt.is_answered.then_some("primary"))}
                aria-disabled={onward.is_none().to_string()}
                onclick={session.on(|_| Action::Turned(Turn::Forward))}
            >
                { onward.unwrap_or_else(|| String::from("The end")) }
            </button>
        </div>
    }
}
