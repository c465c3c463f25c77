//! Every residue at one n, against an even share.

mod history;
pub mod order;
#[cfg(test)]
mod order_tests;
pub mod study;
#[cfg(test)]
mod tests;

use super::{
    Content, Control, Pace, Section, Settings, View, ViewSettings,
    common::{self, CHOSEN_R, T_AND_N, counts_to_download, if_two_residues, on_exceptions},
    recompute,
    settings::{Earlier, T},
    view::{KeyRange, MODULUS, ONE_N},
};
use crate::{
    app::link::{Form, Key, Rule, choice},
    math::family::{Exceptions, Family},
};
use order::Order;
use study::Bias;

mod prose {
    include!(concat!(env!("OUT_DIR"), "/bias.rs"));
}

pub const SHOW: Key<Picture> = Key::typed(common::SHOW);

choice! {
    Picture {
        Shares "shares" "the shares at this n",
        Order "order" "the order at every n",
    }
}

pub static VIEW: View = View {
    t: KeyRange { default: 7, ..MODULUS },
    n: KeyRange { default: 100, dense_to: 30, ..ONE_N },
    blurb: "how the parts are shared out",
    ..View::new("bias", "Bias", read)
};

fn read(form: &mut Form, _: &Earlier) -> ViewSettings {
    ViewSettings::Bias(form.read(SHOW, Rule::choice("Picture"), Picture::Shares))
}

pub(super) fn content(settings: &Settings, picture: Picture) -> Content {
    let (lead, sections) = match picture {
        Picture::Shares => shares(settings),
        Picture::Order => {
            let sections = vec![order(settings), Section::Appendix, counts_to_download(settings)];
            (prose::ORDER_LEAD, if_two_residues(settings, sections))
        }
    };
    let mut controls = T_AND_N.to_vec();
    controls.push(Control::plain(SHOW));
    controls.extend(settings.families.controls());
    controls.extend([CHOSEN_R, Control::Play(Pace::Quick)]);
    let family = settings.family();
    let headline = if settings.t == 1 {
        "On division by 1, every part has the same residue"
    } else if picture == Picture::Shares && family.exceptions() != Exceptions::Unknown {
        "Small residues get more than an even share, by a lead that fades as n grows"
    } else {
        on_exceptions(family)
    };
    Content { headline, lead, controls, sections, ..Content::default() }
}

fn order(settings: &Settings) -> Section {
    if settings.t <= order::MAX_T {
        return Section::answer(Order { family: settings.family(), t: settings.t, n: settings.exact_n });
    }
    let text = format!("The order is followed for t up to {}.", order::MAX_T);
    let link = settings.with(T, order::MAX_T).ok().map(|settings| settings.link());
    Section::Notice { text, label: "Use the largest t", link }
}

/// The lead, and the sections.
fn shares(settings: &Settings) -> (&'static str, Vec<Section>) {
    let family = settings.family();
    let (lead, predictions) = if family == Family::Distinct {
        (prose::LEAD, prose::PREDICTIONS)
    } else if family.bias_formula().is_some() {
        (prose::OTHER_LEAD, prose::OTHER_PREDICTIONS)
    } else {
        (prose::OTHER_LEAD, prose::NO_PREDICTIONS)
    };
    let mut sections =
        vec![Section::answer(Bias { family, t: settings.t, n: settings.exact_n }), Section::Prose(predictions)];
    sections.extend([Section::Appendix, counts_to_download(settings)]);
    sections.extend(recompute::sections(family, settings.class(), settings.exact_n));
    (lead, sections)
}
