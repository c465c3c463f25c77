//! How the count is made: the dynamic program, its generating function, and the parts of one residue.

pub mod effort;
pub mod table;
#[cfg(test)]
mod tests;

use super::{
    Content, Control, Dial, Section, Settings, View, ViewSettings,
    article::{self, dial},
    common::{self, PART, beyond_the_paper},
    settings::{Earlier, N, R, T},
    view::{DIVISOR, KeyRange, ONE_N},
};
use crate::{
    app::{
        link::{Form, Key, Rule, choice},
        report::MOST_CURVES,
    },
    math::exact::Class,
};
use effort::Effort;

mod prose {
    include!(concat!(env!("OUT_DIR"), "/counting.rs"));
}

const HEADLINE: &str = "A table counts the partitions, without listing them";
const MAX_N: u32 = 30;
pub const LARGEST_PART: Dial = dial(PART.any(), "Largest part", 0, MAX_N);
pub const LAST_TOTAL: Dial = dial(N.any(), "Number n", 1, MAX_N);
const CLASS_DIALS: [Dial; 2] =
    [dial(T.any(), "Divide by t", 1, MOST_CURVES), dial(R.any(), "Remainder r", 1, MOST_CURVES)];

pub const SHOW: Key<Picture> = Key::typed(common::SHOW);

choice! {
    Picture {
        Table "table" "the table",
        Product "product" "a row as a product",
        Parts "parts" "the table of parts",
    }
}

pub static VIEW: View = View {
    t: DIVISOR,
    n: KeyRange { most: MAX_N, default: 10, dense_to: MAX_N, ..ONE_N },
    several_residues: false,
    is_article: true,
    says_remainder: true,
    blurb: "how to count without listing",
    // The reader has rows left to fill.
    first_keys: "part=4",
    ..View::new("counting", "Counting", read)
};

#[derive(Clone, Debug, PartialEq)]
pub struct CountingSettings {
    part: u32,
    picture: Picture,
}

/// The table, filled as far as one row.
#[derive(Clone, Copy, PartialEq)]
pub struct Working {
    pub picture: Picture,
    pub class: Class,
    pub part: u32,
    pub n: u32,
}

fn read(form: &mut Form, earlier: &Earlier) -> ViewSettings {
    let n = earlier.n as u32;
    ViewSettings::Counting(CountingSettings {
        part: form.read(PART, Rule::sliding("Largest part allowed so far", 0, n, MAX_N), n),
        picture: form.read(SHOW, Rule::choice("On a slide"), Picture::Table),
    })
}

pub(super) fn content(settings: &Settings, own: &CountingSettings) -> Content {
    if let Some(notice) = beyond_the_paper(settings) {
        return notice;
    }
    let working =
        |picture| Section::Working(Working { picture, class: settings.class(), part: own.part, n: settings.exact_n });
    let sections = vec![
        Section::Opening(prose::OPENING),
        working(Picture::Table),
        Section::Prose(prose::RULE),
        working(Picture::Product),
        Section::Prose(prose::PARTS),
        working(Picture::Parts),
        Section::Dials(&CLASS_DIALS),
        Section::Prose(prose::LEMMA),
        Section::answer(Effort),
        Section::Prose(prose::ENGINE),
    ];
    let whole = article::Picture { lead: "", sections, dials: [LARGEST_PART, LAST_TOTAL] };
    let (lead, dials) = match own.picture {
        Picture::Table => (prose::TABLE_LEAD, whole.dials),
        Picture::Product => (prose::PRODUCT_LEAD, whole.dials),
        Picture::Parts => (prose::PARTS_LEAD, CLASS_DIALS),
    };
    let chosen = article::Picture { lead, sections: vec![working(own.picture)], dials };
    let others = [Control::plain(PART), Control::plain(N), Control::plain(T), Control::plain(R)];
    article::content(settings, HEADLINE, whole, chosen, &others)
}
