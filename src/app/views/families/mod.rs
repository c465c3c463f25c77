//! The bias in several families, side by side.

pub mod pictures;
pub mod study;

use crate::app::{
    link::Form,
    model::{
        Content, Control, Dial, Pace, Section, Settings, View,
        common::if_two_residues,
        settings::{
            AT, Earlier,
            family::K,
            range::{self, RangeDefaults, Spacing},
        },
        view::UP_TO_N,
    },
    study::answerer,
};
use study::{Fading, Shares};

mod prose {
    include!(concat!(env!("OUT_DIR"), "/families.rs"));
}

pub static VIEW: View = View {
    extent: UP_TO_N,
    blurb: "Try other rules for the parts.",
    // For a larger n, the bars of distinct parts are too low to see beside those of all partitions.
    first_keys: "n=100",
    read,
    pictures: &[&pictures::SHARES, &pictures::FADING],
    studies: &[answerer::<Shares>(), answerer::<Fading>()],
    ..View::new("families", "Families", content)
};

fn read(form: &mut Form, earlier: &Earlier) {
    RangeDefaults { from: |_| 1, spacing: |_| Spacing::Log }.read(form, VIEW.n.least, earlier.n);
}

fn content(settings: &Settings) -> Content {
    let mut controls = settings.families.controls();
    if !controls.contains(&Control::plain(K)) {
        controls.push(Control::plain(K));
    }
    controls.push(Control::Play(Pace::Quick));
    Content {
        headline: "For large n, the bias is far larger when parts may repeat freely",
        lead: prose::LEAD,
        dials: Dial::T_AND_N.into(),
        controls,
        more_controls: [Control::plain(AT)].into_iter().chain(range::CONTROLS).collect(),
        sections: if_two_residues(settings, prose::page),
        ..Content::default()
    }
}

fn table(settings: &Settings) -> [Section; 1] {
    [Section::tables(pictures::shares(settings))]
}
