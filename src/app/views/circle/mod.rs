//! The circle method: the generating function, Cauchy's integral, and the paper's lemmas.

pub mod angles;
pub mod arcs;
pub mod disc;
pub mod lemmas;
#[cfg(test)]
mod tests;

use super::{
    Content, Control, Layout, Pace, Section, Settings, View, ViewSettings,
    common::{CHOSEN_R, T_AND_N, beyond_the_paper},
    settings::{Earlier, Heading, JUMP, N, R},
    view::{KeyRange, ONE_N},
};
use crate::{
    app::link::{Form, Key, Rule, Travel},
    math::analytic::cauchy,
};
use arcs::{Cauchy, Circle, MajorArcShare};
use disc::DiscPicture;
use lemmas::{ArcBounds, Expansions};

mod prose {
    include!(concat!(env!("OUT_DIR"), "/circle.rs"));
}

pub const ANGLE: Key<u32> = Key::new("angle", Travel::Stays);

pub static VIEW: View = View {
    n: KeyRange { most: cauchy::MAX_N, default: 100, ..ONE_N },
    several_residues: false,
    blurb: "how the paper proves it",
    ..View::new("circle", "Circle method", read)
};

fn read(form: &mut Form, _: &Earlier) -> ViewSettings {
    // The angle only moves a mark over the plots, which look it up by its key.
    form.read(ANGLE, Rule::sliding("Angle in degrees", 0, 180, 180), 5);
    ViewSettings::Circle
}

/// The plots of the lemmas for the same class, at an n where they apply. For a large t, that n is out of reach.
pub fn at_lemmas(settings: &Settings) -> Option<Settings> {
    let class = settings.class();
    let n = lemmas::round_n_inside_hypotheses(class)?;
    let moved = settings.with_same_t_in(&VIEW).with(N, n.into()).ok()?;
    moved.with(R, vec![class.r]).ok()?.with(JUMP, Heading::Lemmas).ok()
}

pub(super) fn content(settings: &Settings) -> Content {
    if let Some(notice) = beyond_the_paper(settings) {
        return notice;
    }
    let class = settings.class();
    let n = settings.exact_n;
    let mut controls = T_AND_N.to_vec();
    controls.extend([Control::sliding(ANGLE), CHOSEN_R, Control::Play(Pace::Quick)]);
    let sections = vec![
        Section::Answers(
            Layout::Beside,
            vec![DiscPicture { class, n }.into(), Circle { class, n }.into(), MajorArcShare { class, n }.into()],
        ),
        Section::Fold("The integral, arc by arc"),
        Section::Prose(prose::INTEGRAL),
        Section::answer(Cauchy { class, n }),
        Section::Fold("The paper’s lemmas, against what they bound"),
        Section::Prose(prose::EXPANSIONS),
        Section::Answers(Layout::Beside, vec![Expansions { class, n }.into()]),
        Section::Prose(prose::BOUNDS),
        Section::Answers(Layout::Beside, vec![ArcBounds { class, n }.into()]),
    ];
    let headline = "For large n, one short arc of a circle gives nearly the whole count";
    Content { headline, lead: prose::LEAD, controls, sections, ..Content::default() }
}
