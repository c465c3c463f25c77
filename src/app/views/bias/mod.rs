//! Every residue at one n, against an even share.

mod history;
mod moduli;
#[cfg(test)]
mod moduli_tests;
pub mod order;
#[cfg(test)]
mod order_tests;
pub mod pictures;
pub mod stacks;
pub mod stacks_figure;
pub mod study;
#[cfg(test)]
mod tests;

use crate::{
    app::{
        link::{Key, Rule, choice},
        model::{
            Content, Control, Dial, Pace, Section, Settings, View,
            common::{if_two_residues, on_exceptions},
            settings::{self, R},
            view::{DIVISOR, KeyRange, ONE_N},
        },
        page::{downloads_fold::counts_to_download, recompute},
        study::answerer,
    },
    math::family::{Exceptions, Family},
};
use moduli::Moduli;
use order::Order;
use stacks::RemainderStacks;
use study::Bias;

mod prose {
    include!(concat!(env!("OUT_DIR"), "/bias.rs"));
}

const SHOW: Key<Arrangement> = Key::typed(settings::SHOW);

choice! {
    Arrangement {
        Shares "shares" "the shares at this\u{a0}n",
        Order "order" "the order at every\u{a0}n",
        Moduli "moduli" "every modulus",
    }
}

pub static VIEW: View = View {
    t: KeyRange { default: 7, ..DIVISOR },
    n: KeyRange { default: 100, dense_to: 30, ..ONE_N },
    blurb: "See how the parts are shared out.",
    read: |form, _| _ = form.read(SHOW, Rule::choice("Picture"), Arrangement::Shares),
    pictures: &[&pictures::SHARES, &pictures::STEPS, &pictures::ORDER, &pictures::MODULI, &pictures::STACKS],
    studies: &[answerer::<Bias>(), answerer::<Order>(), answerer::<Moduli>(), answerer::<RemainderStacks>()],
    ..View::new("bias", "Bias", content)
};

fn content(settings: &Settings) -> Content {
    let family = settings.family();
    let shown = settings.of(SHOW);
    let (lead, sections) = match shown {
        Arrangement::Shares if family == Family::Distinct => (prose::LEAD, shares(settings)),
        Arrangement::Shares => (prose::OTHER_LEAD, shares(settings)),
        Arrangement::Order => (prose::ORDER_LEAD, if_two_residues(settings, order)),
        Arrangement::Moduli => (prose::MODULI_LEAD, vec![Section::picture(&pictures::MODULI, settings)]),
    };
    let mut controls = settings.families.controls();
    controls.push(Control::Play(Pace::Quick));
    let headline = if settings.t == 1 {
        "On division by 1, every part has the same residue"
    } else if shown == Arrangement::Shares && family.exceptions() != Exceptions::Unknown {
        "Small residues get more than an even share, by a lead that fades as n grows"
    } else {
        on_exceptions(family)
    };
    Content {
        headline,
        lead,
        has_tabs: true,
        more_controls: vec![Control::plain(R)],
        dials: if shown == Arrangement::Moduli { pictures::RANGE.into() } else { Dial::T_AND_N.into() },
        controls,
        sections,
        ..Content::default()
    }
}

fn order(settings: &Settings) -> Vec<Section> {
    let mut sections = vec![Section::picture(&pictures::ORDER, settings)];
    sections.extend(pictures::order(settings).ok().map(Section::tables));
    sections.extend(counts_to_download(settings));
    sections
}

fn shares(settings: &Settings) -> Vec<Section> {
    let family = settings.family();
    let predictions = match family.bias_formula() {
        _ if family == Family::Distinct => prose::PREDICTIONS,
        Some(_) => prose::OTHER_PREDICTIONS,
        None => prose::NO_PREDICTIONS,
    };
    let mut sections = vec![
        Section::picture(&pictures::SHARES, settings),
        Section::picture(&pictures::STEPS, settings),
        Section::tables(pictures::bias(settings)),
        Section::Prose(predictions),
    ];
    sections.extend(counts_to_download(settings));
    sections.extend(recompute::sections(family, settings.class(), settings.exact_n));
    sections
}
