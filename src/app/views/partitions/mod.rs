//! The partitions of one n as diagrams, and how often each part occurs in them.

pub mod draws;
pub mod gallery;
pub mod limit_shape;
pub mod rows;
pub mod staircase;

use super::{Control, Limits, Page, Section, Shows, View, ViewRules, common::{ONE_N, T_AND_N, family_controls, plain_rules}, partitions::{draws::Draws, gallery::Partitions, staircase::Staircase}, settings::{Key, Settings}};
use crate::{math::{choice::{Choice, choice}, exact::Catalogue}, prose};

choice! {
    Picture {
        Diagrams "diagrams" "every partition",
        Staircase "staircase" "how often each part occurs",
        Random "random" "one at random",
        Build "build" "build your own",
    }
}

pub static VIEW: View = View {
    title: "Partitions",
    rules: ViewRules {
        n: Limits { most: Catalogue::MAX_N, default: 9, dense_to: 30, ..ONE_N },
        has_pages: true,
        shows: Some(Shows { label: "Picture", words: Picture::words, default: |_| Picture::Diagrams.word() }),
        ..plain_rules("partitions")
    },
    page,
};

fn page(settings: &Settings) -> Page {
    let &Settings { t, n, page, seed, draws, .. } = settings;
    let family = settings.family();
    let diagrams = Section::answer(Partitions { family, t, n, page, focus: settings.focus() });
    let staircase = Section::answer(Staircase { family, t, n, focus: settings.focus() });
    let mut controls = T_AND_N.to_vec();
    controls.extend([Control::Plain(Key::Show), Control::Optional(Key::R, "all")]);
    controls.extend(family_controls(settings));
    let allows_every_part = family.product().parts.up_to(n).count() == n as usize;
    let explanation = Section::Prose(if allows_every_part { prose::PARTITIONS_STAIRCASE } else { prose::PARTITIONS_GAPS });
    let sections = match settings.show() {
        Picture::Diagrams => vec![diagrams, staircase, explanation],
        Picture::Staircase => vec![staircase, diagrams, explanation],
        Picture::Random => {
            controls.push(Control::Plain(Key::Seed));
            let draws = Draws { family, t, n, seed, draws, residues: settings.residues() };
            vec![Section::answer(draws), Section::Prose(prose::PARTITIONS_RANDOM)]
        }
        Picture::Build => return building(settings),
    };
    controls.push(Control::Play);
    Page { lead: prose::PARTITIONS_LEAD, controls, sections, ..Page::default() }
}

fn building(settings: &Settings) -> Page {
    let section = if settings.n <= rows::MAX_N {
        Section::Builder
    } else {
        let text = format!("Squares can be moved for n up to {}.", rows::MAX_N);
        Section::Notice { text, label: "Start again with a small n", link: Some(settings.without(Key::N).link()) }
    };
    let mut controls = T_AND_N.to_vec();
    controls.push(Control::Plain(Key::Show));
    controls.extend(family_controls(settings));
    Page { lead: prose::PARTITIONS_LEAD, controls, sections: vec![section], ..Page::default() }
}
