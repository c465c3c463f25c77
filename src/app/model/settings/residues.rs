//! The residues that r names, and those that are shown when it names none.

use super::{R, Settings};
use crate::{
    app::{
        link::{Form, Rule},
        model::{View, common::spread},
    },
    math::exact::Class,
};

pub(super) fn read(form: &mut Form, view: &View, t: u32) -> Vec<u32> {
    // Those stay that the modulus still has.
    form.carry(R, |mut residues| {
        residues.retain(|&r| r <= t);
        (!residues.is_empty()).then_some(residues)
    });
    let rule = if view.several_residues { Rule::residues } else { Rule::residue };
    let label = if view.says_remainder { "Remainder r" } else { "Residue r" };
    if view.is_article {
        return form.read(R, rule(label, t), vec![1]);
    }
    let when_empty = if view.several_residues { "any" } else { "the first" };
    form.read_optional(R, rule(label, t).when_empty(when_empty)).unwrap_or_default()
}

/// Ascending, from 1 to t.
pub(super) fn reduced(residues: &[u32], t: u32) -> Vec<u32> {
    let mut reduced: Vec<u32> = residues.iter().map(|&r| Class::of_part(r, t).r).collect();
    reduced.sort_unstable();
    reduced.dedup();
    reduced
}

impl Settings {
    /// The residues that r names, ascending, from 1 to t.
    pub fn focus(&self) -> Vec<u32> {
        reduced(&self.r, self.t)
    }

    /// The class for views that show only one.
    pub fn class(&self) -> Class {
        Class::of_part(self.r.first().copied().unwrap_or(1), self.t)
    }

    /// The residues for a plot that has a curve for each.
    pub fn residues(&self) -> Vec<u32> {
        if !self.r.is_empty() {
            return self.focus();
        }
        let parts = self.family().product().parts;
        let has_part = |&r: &u32| parts.first_in(Class { r, t: self.t }, self.exact_n).is_some();
        let usual = spread(self.t);
        if usual.iter().any(has_part) {
            return usual;
        }
        let occupied: Vec<u32> = (1..=self.t).filter(has_part).collect();
        let chosen: Vec<u32> =
            spread(occupied.len() as u32).into_iter().map(|nth| occupied[nth as usize - 1]).collect();
        if chosen.is_empty() { usual } else { chosen }
    }
}
