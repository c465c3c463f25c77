//! The opening of the bare address.

pub mod case;

use crate::{
    app::{
        courses::{
            course::Course,
            session::{Action, handle::use_session},
        },
        link::Numbers,
        model::Settings,
        page::{
            controls::slider::Slider,
            figures::picture_tools::ThisPicture,
            results::{Answers, Slot},
            text::html_of,
        },
        plot::ferrers,
        report::numbers::counted,
        views::{bias::pictures::STACKS, proof},
    },
    math::exact::Class,
};
use case::{Case, DIVISORS, EXAMPLE, NUMBERS, example_partitions};
use std::{ops::RangeInclusive, rc::Rc};
use yew::prelude::*;

mod prose {
    include!(concat!(env!("OUT_DIR"), "/welcome.rs"));
}

/// The slider of n stops at every number up to this one.
const DENSE_TO: u32 = 20;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub case: UseStateHandle<Case>,
    /// As it was at this rendering.
    pub shown: Case,
    pub answers: Rc<Answers>,
}

fn ink(r: u32) -> String {
    ferrers::ink(r, EXAMPLE.t, &[]).style()
}

#[component]
fn Example() -> Html {
    let Case { t, n } = EXAMPLE;
    let partitions = example_partitions();
    let residue = |part: u32| Class::of_part(part, t).r;
    let part_html = |(place, &part): (usize, &u32)| {
        html! { <>if place > 0 { { "+" } }<span class="part" style={ink(residue(part))}>{ part }</span></> }
    };
    let sum_html = |parts: &Vec<u32>| html! { <li>{ for parts.iter().enumerate().map(part_html) }</li> };
    let tally_html = |r: u32| {
        let parts: Vec<String> =
            partitions.iter().flatten().filter(|&&part| residue(part) == r).map(u32::to_string).collect();
        html! {
            <li style={ink(r)}>
                { format!("remainder {}:", r % t) }
                <span>{ parts.join(", ") }</span>
                <b>{ counted(parts.len() as u64, "part") }</b>
            </li>
        }
    };
    html! {
        <div class="example">
            <p>{ format!("Here are the sums for {n}, and their remainders on division by {t}:") }</p>
            <ul class="sums">{ for partitions.iter().map(sum_html) }</ul>
            <ul class="counts">{ for (1..=t).map(tally_html) }</ul>
        </div>
    }
}

#[component]
pub fn Welcome(&Props { ref case, shown, ref answers }: &Props) -> Html {
    let session = use_session();
    let dial = |label: &'static str, range: RangeInclusive<u32>, value: u32, with: fn(Case, u32) -> Case| {
        let case = case.clone();
        let on_slide = Callback::from(move |value: u64| case.set(with(*case, value as u32)));
        let stops = Numbers { dense_to: DENSE_TO, ..Numbers::new(range) }.stops();
        html! {
            <div>
                <span aria-hidden="true">{ label }{ " " }<b>{ value }</b></span>
                <Slider {label} {stops} value={u128::from(value)} {on_slide} />
            </div>
        }
    };
    let start_lesson = session.on(|_| Action::Opened(Course::Lesson.place(0)));
    html! {
        <section class="welcome" aria-labelledby="welcome">
            <div class="claim">
                <h2 id="welcome">{ "Small remainders win" }</h2>
                { html_of(prose::CLAIM) }
            </div>
            <Example />
            <div class="live">
                <div class="held">
                    <Slot piece={shown.piece()} {answers} picture={ThisPicture { name: STACKS.name, settings: Some(shown.settings().into()) }} />
                </div>
                <div class="knobs">
                    { dial("Number", NUMBERS, shown.n, |case, n| Case { n, ..case }) }
                    { dial("Divide by", DIVISORS, shown.t, |case, t| Case { t, ..case }) }
                </div>
            </div>
            <div class="ways">
                <button class="primary" data-name="start" onclick={start_lesson}>{ "Start the lesson" }</button>
                <a href={shown.in_the_tool().link()}>{ "Explore" }</a>
                <a href={Settings::defaults(&proof::VIEW).link()}>{ "See the proof" }</a>
            </div>
            <p class="fine">{ "Two remainders may tie. The order is broken in just five cases, all for numbers up to 8." }</p>
        </section>
    }
}
