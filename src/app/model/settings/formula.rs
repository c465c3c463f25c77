//! The keys that choose one of a family's formulas. Every view keeps them, so that they last from one to the next.

use super::family::FAMILY;
use crate::{
    app::link::{Choice, Form, Key, Rule, Travel, Word},
    math::{
        analytic::{Formula, FormulaKind},
        family::Family,
        limits::MAX_ORDER,
    },
};

pub const FORMULA: Key<FormulaKind> = Key::new("formula", Travel::ToNewViews);
pub const ORDER: Key<u32> = Key::new("order", Travel::ToNewViews);

impl Choice for FormulaKind {
    const ALL: &[Self] = &Self::ALL;

    fn word(self) -> Word {
        Word { name: self.name(), label: self.label() }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct FormulaSettings {
    /// It may not hold for the family.
    pub kind: FormulaKind,
    pub order: u32,
}

impl FormulaSettings {
    pub(super) fn read(form: &mut Form, family: Family, usual_order: u32) -> Self {
        if form.was_edited(FAMILY) {
            form.carry(FORMULA, |kind| family.has_formula(kind).then_some(kind));
        }
        let default = family.formulas().first().copied().unwrap_or(FormulaKind::Saddle);
        Self {
            kind: form.read(FORMULA, Rule::choice("Formula"), default),
            order: form.read(ORDER, Rule::number("Order of expansion", 0, MAX_ORDER), usual_order),
        }
    }

    /// The named formula if it holds, and otherwise the family's first, if it has one.
    pub(super) fn for_family(&self, family: Family) -> Option<Formula> {
        let kind = if family.has_formula(self.kind) { self.kind } else { *family.formulas().first()? };
        Some(kind.to_order(self.order))
    }

    /// For the menu: those that hold for the family, by its names for them, and the one that the link names.
    pub fn words(&self, family: Family) -> Vec<Word> {
        let offered = FormulaKind::ALL.into_iter().filter(|&kind| family.has_formula(kind) || kind == self.kind);
        offered.map(|kind| Word { name: kind.name(), label: family.kind_label(kind) }).collect()
    }
}
