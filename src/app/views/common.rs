//! Limits, controls and notices that several views share.

use super::{
    Control, Limits, Page, Section, ViewRules, ViewScope,
    settings::{Key, Settings, Spacing},
};
use crate::{
    app::study::Span,
    math::{
        family::{Family, Parameter},
        limits::{MAX_EXACT_N, MAX_MODULUS},
    },
};

pub const MODULUS: Limits = Limits { label: "Modulus t", least: 1, most: MAX_MODULUS, default: 3, dense_to: 20 };
pub const LARGEST_N: Limits = Limits { label: "Largest n", least: 1, most: MAX_EXACT_N, default: 10_000, dense_to: 10 };
pub const ONE_N: Limits = Limits { label: "Number n", ..LARGEST_N };

/// The rules of a view that has no keys of its own.
pub const fn plain_rules(name: &'static str) -> ViewRules {
    ViewRules {
        name,
        t: MODULUS,
        shares_t: true,
        n: LARGEST_N,
        scope: ViewScope::OneN,
        several_residues: true,
        has_s: false,
        has_pages: false,
        has_angle: false,
        shows: None,
    }
}

/// A plot of exact values against n, from `from` on, with a logarithmic axis.
pub const fn exact_range(from: fn(u32) -> u32) -> ViewScope {
    ViewScope::UpToN { largest_selected: MAX_EXACT_N as u64, from, spacing: |_| Spacing::Log }
}

pub const T_AND_N: [Control; 2] = [Control::Sliding(Key::T), Control::Sliding(Key::N)];
pub const RANGE: [Control; 3] = [Control::Plain(Key::From), Control::Plain(Key::To), Control::Plain(Key::Scale)];

pub fn span(settings: &Settings) -> Span {
    Span { first: settings.from, last: settings.to, log: settings.spacing == Spacing::Log }
}

pub fn family_controls(settings: &Settings) -> Vec<Control> {
    let mut controls = vec![Control::Plain(Key::Family)];
    for parameter in settings.family_kind.parameters() {
        match parameter {
            Parameter::K => controls.push(Control::Plain(Key::K)),
            Parameter::Parts => controls.extend([Control::Presets, Control::Plain(Key::Parts)]),
            Parameter::Repeats => controls.push(Control::Optional(Key::Repeats, "any")),
        }
    }
    controls
}

pub fn back_to_distinct(text: String, settings: &Settings) -> Section {
    Section::Notice { text, label: "Switch to distinct parts", link: Some(settings.without(Key::Family).link()) }
}

/// The page to show in place of a part of the proof, if the family is not the paper's.
pub fn beyond_the_paper(settings: &Settings) -> Option<Page> {
    let family = settings.family();
    if family == Family::Distinct {
        return None;
    }
    let name = family.name();
    let text = format!("This view is about theorems that are stated only for distinct parts, and not for {name}.");
    Some(Page { sections: vec![back_to_distinct(text, settings)], ..Page::default() })
}

/// `sections`, unless there is nothing to compare.
pub fn if_two_residues(settings: &Settings, sections: Vec<Section>) -> Vec<Section> {
    if settings.t > 1 {
        return sections;
    }
    let text = "With t = 1 there is one residue, and nothing to compare.".into();
    let link = settings.with(Key::T, 2).ok().map(|settings| settings.link());
    vec![Section::Notice { text, label: "Try t = 2", link }]
}
