//! Why the bars fall: the pairing in pictures, the theorem for every modulus, and its proof.

pub mod every_modulus;
pub mod film;
pub mod matching;
#[cfg(test)]
mod tests;

use super::{
    Content, Dial, Section, Settings, View, ViewSettings,
    article::{self, dial},
    common::{self, PART, beyond_the_paper},
    settings::{Earlier, Heading, JUMP, N},
    view::{KeyRange, ONE_N},
};
use crate::{
    app::link::{Form, Key, Rule, choice},
    math::family::{Exceptions, Proof},
};
use every_modulus::EveryModulus;
use matching::Match;

mod prose {
    include!(concat!(env!("OUT_DIR"), "/proof.rs"));
}

/// The page shows the very file that Coq checks.
const STATEMENT: &str = include_str!("../../../../tests/proof/Statement.v");
const STATEMENT_WITH_REPEATS: &str = include_str!("../../../../tests/proof/StatementRepeats.v");

const HEADLINE: &str = "Move one square, and the smaller part wins";
const MAX_N: u32 = 30;
/// From this part on, no move is blocked.
pub const FIRST_UNBLOCKED: u32 = 5;
pub const SMALLER_PART: Dial = dial(PART.any(), "Part m", 1, MAX_N);
pub const TOTAL: Dial = dial(N.any(), "Number n", 2, MAX_N);

pub const SHOW: Key<Picture> = Key::typed(common::SHOW);

choice! {
    Picture {
        Pairing "pairing" "the pairing",
        Blocked "blocked" "the first blocked moves",
        Euler "euler" "Euler’s theorem",
    }
}

pub static VIEW: View = View {
    n: KeyRange { least: 2, most: MAX_N, default: 12, dense_to: MAX_N, ..ONE_N },
    several_residues: false,
    is_article: true,
    says_remainder: true,
    blurb: "move one square",
    ..View::new("proof", "Why the bars fall", read)
};

#[derive(Clone, Debug, PartialEq)]
pub struct ProofSettings {
    part: u32,
    picture: Picture,
}

fn read(form: &mut Form, earlier: &Earlier) -> ViewSettings {
    // The part after it must fit.
    let last = earlier.n as u32 - 1;
    ViewSettings::Proof(ProofSettings {
        part: form.read(PART, Rule::sliding("Part m", 1, last, MAX_N), FIRST_UNBLOCKED.min(last)),
        picture: form.read(SHOW, Rule::choice("On a slide"), Picture::Pairing),
    })
}

/// The proof that a family has no counterexample.
pub fn of_no_exceptions(proof: Proof) -> Settings {
    let heading = match proof {
        Proof::MachineChecked => Heading::Repeats,
        Proof::Written => Heading::Overpartitions,
    };
    Settings::defaults(&VIEW).with(JUMP, heading).expect("any view takes a jump")
}

/// The claim, and the words of a link to its proof.
pub fn no_exceptions_in_words(proof: Proof) -> (&'static str, &'static str) {
    let claim = "In this family there is no counterexample at any n: a smaller residue never has fewer parts. ";
    match proof {
        Proof::MachineChecked => (claim, "Read the proof that Coq checked"),
        Proof::Written => (claim, "Read the proof, which is written and not machine-checked"),
    }
}

/// As [`beyond_the_paper`], but a family that has its own proof is led to it.
pub(super) fn for_other_family(settings: &Settings) -> Option<Content> {
    let mut notice = beyond_the_paper(settings)?;
    if let Exceptions::None(proof) = settings.family().exceptions() {
        let (text, label) = no_exceptions_in_words(proof);
        notice.sections.push(Section::Onward { text, label, link: of_no_exceptions(proof).link() });
    }
    Some(notice)
}

pub(super) fn content(settings: &Settings, own: &ProofSettings) -> Content {
    if let Some(notice) = for_other_family(settings) {
        return notice;
    }
    let pairing = Section::Matching(Match::NextParts { m: own.part, n: settings.exact_n });
    let euler = Section::Matching(Match::OddAndDistinct { n: settings.exact_n });
    let sections = vec![
        Section::Opening(prose::OPENING),
        pairing.clone(),
        Section::Prose(prose::PAIRING),
        Section::FirstBlocked,
        Section::Prose(prose::BLOCKED),
        Section::Prose(prose::THEOREM),
        Section::Listing(STATEMENT.into()),
        Section::ProofFiles,
        Section::Prose(prose::ARGUMENT),
        Section::answer(EveryModulus),
        Section::Prose(prose::REPEATS),
        Section::Listing(STATEMENT_WITH_REPEATS.into()),
        Section::Prose(prose::REPEATS_ARGUMENT),
        Section::Prose(prose::EULER),
        euler.clone(),
    ];
    let dials = [SMALLER_PART, TOTAL];
    let (lead, picture) = match own.picture {
        Picture::Pairing => (prose::PAIRING_LEAD, pairing),
        Picture::Blocked => (prose::BLOCKED_LEAD, Section::FirstBlocked),
        Picture::Euler => (prose::EULER_LEAD, euler),
    };
    let whole = article::Picture { lead: "", sections, dials };
    article::content(settings, HEADLINE, whole, article::Picture { lead, sections: vec![picture], dials }, &[])
}
