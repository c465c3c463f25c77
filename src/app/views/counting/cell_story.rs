//! How one cell of the counting table was made, and the partitions behind it.

use super::{Layout, Working, table::PartTable};
use crate::{
    app::{
        page::text::html_of,
        plot::{Ink, ferrers},
        report::numbers::{counted, plain_sum},
    },
    math::{exact::Catalogue, family::Family},
};
use yew::prelude::*;

const MOST_DRAWN: usize = 4;
/// As the style sheet has it for a cell whose sums get the new part.
const NEW_PART: Ink = Ink::Series(1);

#[derive(Properties, PartialEq)]
pub struct Props {
    pub working: Working,
    pub m: u32,
    pub total: u32,
}

/// The `count` partitions of `total` with the smallest largest parts, which are those that a row of the table has.
fn sums_below(total: u32, count: u32) -> impl Iterator<Item = Vec<u32>> {
    let catalogue = Catalogue::new(Family::Distinct, total);
    let all = catalogue.total();
    (all - u128::from(count)..all).map(move |rank| catalogue.partition(rank).parts)
}

fn drawn(sums: impl Iterator<Item = Vec<u32>>, count: u32, m: u32) -> Html {
    let item = |parts: Vec<u32>| {
        let sum = if parts.is_empty() { "no parts".into() } else { plain_sum(&parts) };
        html! { <li>{ html_of(ferrers::sketch(&parts, |part| if part == m { NEW_PART } else { Ink::Faint })) }{ sum }</li> }
    };
    html! {
        <ul>
            { for sums.take(MOST_DRAWN).map(item) }
            if count as usize > MOST_DRAWN { <li>{ format!("and {} more", count as usize - MOST_DRAWN) }</li> }
        </ul>
    }
}

#[component]
pub fn CellStory(&Props { working, m, total }: &Props) -> Html {
    if m == 0 {
        return html! { <div class="story" role="status"><p>{ "Row 0 has no parts to use. It makes only the total 0, in one way." }</p></div> };
    }
    let table = PartTable::new(working.class, m, total);
    let entry = table.entry(m, total);
    let lacking = table.without_part(m, total);
    let having = table.with_part(m, total);
    let gained = having.unwrap_or_default();
    let mut addition = format!(
        "Row {m}, total {total}: {} + {} = {}.",
        lacking.partitions,
        gained.partitions,
        counted(entry.partitions, "sum")
    );
    if working.layout == Layout::Parts {
        let own = if table.counts_part(m) {
            format!(", and {} for the part {m} itself", gained.partitions)
        } else {
            String::new()
        };
        addition += &format!(
            " Their parts with this remainder: {} + {}{own}, which makes {}.",
            lacking.parts, gained.parts, entry.parts
        );
    }
    let with_part = |rest: Vec<u32>| [vec![m], rest].concat();
    html! {
        <div class="story" role="status">
            <p>{ addition }</p>
            <div class="lacking">
                <span>{ format!("{} without the {m}, from straight above", lacking.partitions) }</span>
                { drawn(sums_below(total, lacking.partitions), lacking.partitions, m) }
            </div>
            <div class="having">
                if having.is_some() {
                    <span>{ format!("{} with the {m}, from the total {total}\u{a0}−\u{a0}{m}\u{a0}=\u{a0}{}", gained.partitions, total - m) }</span>
                    { drawn(sums_below(total - m, gained.partitions).map(with_part), gained.partitions, m) }
                } else {
                    <span>{ format!("0 with the {m}, which is larger than the total") }</span>
                }
            </div>
        </div>
    }
}
