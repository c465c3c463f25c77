//! Two columns of partitions. Choosing one of the first shows how it becomes its partner.

use super::stage::{GIVING_ROW, Stage};
use crate::app::{
    page::text::html_of,
    plot::{Ink, ferrers},
    report::numbers::plain_sum,
    views::proof::{
        FIRST_UNBLOCKED,
        matching::{Match, Matching, Pair},
    },
};
use std::rc::Rc;
use yew::prelude::*;

/// A longer list has sums alone.
const MOST_DRAWN: usize = 20;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub kind: Match,
    /// More buttons for its caption.
    #[prop_or_default]
    pub children: Html,
}

#[derive(Clone, Copy, PartialEq)]
struct Choice {
    /// It lasts only while these columns are on show.
    kind: Match,
    place: usize,
    /// Choosing the same pair again plays it again.
    serial: u32,
}

#[component]
pub fn MatchingFigure(&Props { kind, ref children }: &Props) -> Html {
    let matching = use_memo(kind, |&kind| Matching::of(kind));
    let most_telling = use_memo(kind, |_| matching.most_telling());
    let latest = use_state_eq(|| None::<Choice>);
    let choice = latest.filter(|choice| choice.kind == kind);
    let chosen = choice.map(|choice| choice.place).or(*most_telling);

    let has_sketches = matching.pairs.len() + matching.spare.len() <= MOST_DRAWN;
    let card = |parts: &[u32]| {
        let ink = |part: u32| match kind {
            Match::NextParts { m, .. } if part == m || part == m + 1 => GIVING_ROW,
            _ => Ink::Faint,
        };
        html! { <>if has_sketches { { html_of(ferrers::sketch(parts, ink)) } }<span>{ plain_sum(parts) }</span></> }
    };
    let pair_row = |(place, Pair { from, to }): (usize, &Pair)| {
        let latest = latest.clone();
        let onclick =
            move |_| latest.set(Some(Choice { kind, place, serial: latest.map_or(0, |last| last.serial + 1) }));
        html! {
            <li>
                <button class="card" aria-pressed={(chosen == Some(place)).to_string()} {onclick}>{ card(from) }</button>
                <span class="arrow" role="img" aria-label="becomes">{ "→" }</span>
                if let Some(to) = to { <div class="card">{ card(to) }</div> } else { <div class="card obstacle">{ "blocked" }</div> }
            </li>
        }
    };
    let spare_row = |parts: &Vec<u32>| {
        html! { <li><span class="left-over">{ "left over" }</span><span /><div class="card spare">{ card(parts) }</div></li> }
    };
    let [first, second] = kind.headings();
    html! {
        <figure class="matching">
            <figcaption class="heading"><h3>{ kind.title() }</h3>{ children.clone() }</figcaption>
            <div class="moves" aria-live="polite">
                if let Some(place) = chosen {
                    <Stage
                        key={format!("{kind:?} {place} {:?}", choice.map(|choice| choice.serial))}
                        film={Rc::new(kind.film(&matching.pairs[place].from))}
                        plays={choice.is_some()}
                    />
                } else {
                    <p>{ "The left column is empty, so there is nothing to move." }</p>
                }
            </div>
            <ol class="columns" tabindex="0" aria-label="The partitions, in pairs">
                <li class="headings"><span>{ first }</span><span /><span>{ second }</span></li>
                { for matching.pairs.iter().enumerate().map(pair_row) }
                { for matching.spare.iter().map(spare_row) }
            </ol>
            <p class="finding" role="status">{ matching.finding() }</p>
        </figure>
    }
}

#[component]
pub fn FirstBlocked() -> Html {
    let chosen = use_state_eq(|| FIRST_UNBLOCKED - 1);
    let kind = use_memo(*chosen, |&m| Match::first_blocked(m));
    let button = |m: u32| {
        let set_chosen = chosen.setter();
        html! { <button aria-pressed={(m == *chosen).to_string()} onclick={move |_| set_chosen.set(m)}>{ format!("m = {m}") }</button> }
    };
    html! { <MatchingFigure kind={*kind}><div class="actions">{ for (1..FIRST_UNBLOCKED).map(button) }</div></MatchingFigure> }
}
