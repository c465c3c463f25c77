//! Why the bars fall: the pairing in pictures, the theorem for every modulus, and its proof.

mod columns;
pub mod every_modulus;
mod files;
pub mod film;
pub mod matching;
pub mod pictures;
mod stage;
#[cfg(test)]
mod tests;

use crate::app::{
    link::{Form, Key, Rule, Travel, choice},
    model::{
        Content, Dial, Piece, Section, Settings, View,
        common::{PART, beyond_the_theorem},
        settings::{self, Earlier, N},
        view::{KeyRange, ONE_N},
    },
    study::answerer,
};
use every_modulus::EveryModulus;
use files::ProofFiles;
use matching::Match;
use yew::prelude::*;

mod prose {
    include!(concat!(env!("OUT_DIR"), "/proof.rs"));
}

/// The page shows the very file that Coq checks.
const STATEMENT: &str = include_str!("../../../../tests/proof/Statement.v");
const STATEMENT_WITH_REPEATS: &str = include_str!("../../../../tests/proof/StatementRepeats.v");

const MAX_N: u32 = 30;
/// From this part on, no move is blocked.
pub const FIRST_UNBLOCKED: u32 = 5;
pub const SMALLER_PART: Dial = Dial::new(PART, "Part m", 1, MAX_N);
pub const TOTAL: Dial = Dial::new(N, "Number n", 2, MAX_N);

const SHOW: Key<Shown> = Key::typed(settings::SHOW);
/// The m whose first blocked move is on show.
const BLOCKED_PART: Key<u32> = Key::new("blocked", Travel::Stays);
// The partition that is chosen in each picture.
const PAIR: Key<Vec<u32>> = Key::new("pair", Travel::Stays);
const BLOCKED_PAIR: Key<Vec<u32>> = Key::new("blocked_pair", Travel::Stays);
const EULER_PAIR: Key<Vec<u32>> = Key::new("euler_pair", Travel::Stays);

choice! {
    Shown {
        Pairing "pairing" "the pairing",
        Blocked "blocked" "the first blocked moves",
        Euler "euler" "Euler’s theorem",
    }
}

pub static VIEW: View = View {
    n: KeyRange { least: 2, most: MAX_N, default: 12, dense_to: MAX_N, ..ONE_N },
    several_residues: false,
    is_article: true,
    blurb: "Prove it by moving one square.",
    read,
    pictures: &[&pictures::PAIRING, &pictures::BLOCKED, &pictures::EULER],
    studies: &[answerer::<EveryModulus>()],
    ..View::new("proof", "Why the bars fall", content)
};

fn read(form: &mut Form, earlier: &Earlier) {
    let n = earlier.n as u32;
    // The part after it must fit.
    let last = n - 1;
    form.read(PART, Rule::sliding("Part m", 1, last, MAX_N), FIRST_UNBLOCKED.min(last));
    form.read(SHOW, Rule::choice("Picture"), Shown::Pairing);
    if form.has_changed(PART) {
        form.reset(PAIR);
    }
    form.read_optional(PAIR, Rule::partition("Partition", n));
    let blocked = form.read(BLOCKED_PART, Rule::number("Blocked part", 1, FIRST_UNBLOCKED - 1), FIRST_UNBLOCKED - 1);
    form.read_optional(BLOCKED_PAIR, Rule::partition("Partition", Match::first_blocked(blocked).n()));
    form.read_optional(EULER_PAIR, Rule::partition("Partition", n));
}

fn content(settings: &Settings) -> Content {
    beyond_the_theorem(settings).unwrap_or_else(|| Content {
        headline: "Move one square, and the smaller part wins",
        dials: vec![SMALLER_PART, TOTAL],
        sections: prose::page(settings),
        ..Content::default()
    })
}

fn folded_listing(coq: &'static str) -> Section {
    Section::Piece(Piece::fixed(move || {
        html! {
            <details class="fold">
                <summary>{ "The statement, in Coq" }</summary>
                <div class="prose"><pre><code>{ coq }</code></pre></div>
            </details>
        }
    }))
}

fn statement(_: &Settings) -> [Section; 2] {
    [folded_listing(STATEMENT), Section::Piece(Piece::fixed(|| html! { <ProofFiles /> }))]
}

fn base_cases(_: &Settings) -> [Section; 1] {
    [Section::answer(EveryModulus)]
}

fn statement_with_repeats(_: &Settings) -> [Section; 1] {
    [folded_listing(STATEMENT_WITH_REPEATS)]
}
