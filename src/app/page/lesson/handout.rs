//! The whole lesson on paper. It is in the document only while that is printed.

use crate::app::{
    link::Choice,
    page::{
        browser::{
            address::{Reach, reach, with_fragment},
            media_matches, window,
        },
        sharing::qr_code::QrCode,
        text::html_of,
    },
    views::{self, lesson::Step},
};
use gloo_events::EventListener;
use yew::prelude::*;

/// Browsers differ in which of the two signals they give.
#[hook]
fn use_printing() -> bool {
    let printing = use_state_eq(|| media_matches("print"));
    use_effect_with(printing.setter(), |setter| {
        let on_window = |kind: &'static str, is_printing: bool| {
            let setter = setter.clone();
            EventListener::new(&window(), kind, move |_| setter.set(is_printing))
        };
        let listeners = [on_window("beforeprint", true), on_window("afterprint", false)];
        let setter = setter.clone();
        let query = window().match_media("print").ok().flatten();
        let on_query =
            query.map(|query| EventListener::new(&query, "change", move |_| setter.set(media_matches("print"))));
        || drop((listeners, on_query))
    });
    *printing
}

fn sheet(step: Step) -> Html {
    let script = step.script();
    let settings = views::open_step(step, &views::home());
    let link = format!("#step={}", step.word().name);
    let has_address = reach() != Reach::Nobody;
    let url = if has_address { with_fragment(&link) } else { link };
    html! {
        <section>
            if has_address { <QrCode url={url.clone()} /> }
            <h2>{ format!("{}: {}", step.place(), step.word().label) }</h2>
            { html_of(script.text(settings.t, settings.n)) }
            <p class="note">{ "The picture: " }<a href={url.clone()}>{ url }</a></p>
            <blockquote>{ html_of(script.question) }</blockquote>
        </section>
    }
}

fn answer(step: Step) -> Html {
    html! { <><h3>{ step.word().label }</h3>{ html_of(step.script().answer) }</> }
}

#[component]
pub fn Handout() -> Html {
    let printing = use_printing();
    html! {
        if printing {
            <article class="handout">
                <h1>{ "Why small residues get more parts" }</h1>
                { for Step::ALL.iter().copied().map(sheet) }
                <div class="answers">
                    <h2>{ "Answers" }</h2>
                    { for Step::ALL.iter().copied().map(answer) }
                </div>
            </article>
        }
    }
}
