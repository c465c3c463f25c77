//! Two columns of partitions. Choosing one of the first shows how it becomes its partner.

use super::{
    BLOCKED_PAIR, BLOCKED_PART, FIRST_UNBLOCKED,
    matching::{Match, Matching, Pair},
    stage::{GIVING_ROW, Stage},
};
use crate::app::{
    editor::Event,
    link::{AnyKey, Change, Key, Value},
    page::{
        figures::{
            fitting::{Fitting, use_fitting},
            picture_tools::PictureTools,
        },
        handle::use_editor,
        text::html_of,
    },
    plot::{Ink, ferrers},
    report::numbers::plain_sum,
};
use std::rc::Rc;
use yew::prelude::*;

/// A longer list has sums alone.
const MOST_DRAWN: usize = 20;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub kind: Match,
    /// The key that holds the chosen partition.
    pub choice: AnyKey,
    /// More buttons for its caption.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn MatchingFigure(&Props { kind, choice, ref children }: &Props) -> Html {
    let editor = use_editor();
    let matching = use_memo(kind, |&kind| Matching::of(kind));
    let most_telling = use_memo(kind, |_| matching.most_telling());
    let in_link = editor.settings.get(Key::<Vec<u32>>::typed(choice));
    let chosen = matching.pairs.iter().position(|pair| Some(&pair.from) == in_link.as_ref()).or(*most_telling);
    // Each press plays the move, also of the pair that is already chosen.
    let presses = use_state_eq(|| (kind, 0_u32));
    let count = presses.1 * u32::from(presses.0 == kind) + u32::from(editor.plays_answer());
    let plays = (count > 0).then_some(count);
    let moves = use_node_ref();
    let moves_left_out = use_fitting(&moves, Fitting { least: 72, items: None });
    let columns = use_node_ref();
    let rows_left_out = use_fitting(&columns, Fitting { least: 72, items: Some(("li:not(.headings)", "rows")) });

    let has_sketches = matching.pairs.len() + matching.spare.len() <= MOST_DRAWN;
    let card = |parts: &[u32]| {
        let ink = |part: u32| match kind {
            Match::NextParts { m, .. } if part == m || part == m + 1 => GIVING_ROW,
            _ => Ink::Faint,
        };
        html! { <>if has_sketches { { html_of(ferrers::sketch(parts, ink)) } }<span>{ plain_sum(parts) }</span></> }
    };
    let pair_row = |(place, Pair { from, to }): (usize, &Pair)| {
        let presses = presses.clone();
        let parts = from.clone();
        let onclick = editor.on(move |_| {
            presses.set((kind, presses.1 + 1));
            Event::Chose(Change::Set(choice, Value::List(parts.clone())))
        });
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
    let paired = matching.pairs.iter().flat_map(|pair| pair.to.iter().chain([&pair.from]));
    let longest_row = paired.chain(&matching.spare).flatten().max().unwrap_or(&1);
    html! {
        <figure class="matching" style={format!("--longest-row:{longest_row}")}>
            <figcaption class="heading"><h3>{ kind.title() }</h3>{ children.clone() }<PictureTools /></figcaption>
            <div ref={moves} class="moves" aria-live="polite">
                if let Some(place) = chosen {
                    <Stage
                        key={format!("{kind:?} {place} {plays:?}")}
                        film={Rc::new(kind.film(&matching.pairs[place].from))}
                        plays={plays.is_some()}
                    />
                } else {
                    <p>{ "The left column is empty, so there is nothing to move." }</p>
                }
            </div>
            <ol ref={columns} class="columns" tabindex="0" aria-label="The partitions, in pairs">
                <li class="headings"><span>{ first }</span><span /><span>{ second }</span></li>
                { for matching.pairs.iter().enumerate().map(pair_row) }
                { for matching.spare.iter().map(spare_row) }
            </ol>
            { moves_left_out }
            { rows_left_out }
            <p class="finding" role="status">{ matching.finding() }</p>
        </figure>
    }
}

#[derive(Properties, PartialEq)]
pub struct BlockedProps {
    pub m: u32,
}

#[component]
pub fn FirstBlocked(&BlockedProps { m: chosen }: &BlockedProps) -> Html {
    let editor = use_editor();
    let kind = use_memo(chosen, |&m| Match::first_blocked(m));
    let button = |m: u32| {
        let onclick = editor.on(move |_| Event::Chose(BLOCKED_PART.set_to(m)));
        html! { <button aria-pressed={(m == chosen).to_string()} {onclick}>{ format!("m = {m}") }</button> }
    };
    html! {
        <MatchingFigure kind={*kind} choice={BLOCKED_PAIR.any()}>
            <div class="actions">{ for (1..FIRST_UNBLOCKED).map(button) }</div>
        </MatchingFigure>
    }
}
