//! Every key of a link, with its type, label, range and default. Names and defaults are permanent.

pub mod changes;
pub mod presets;
pub mod range;
pub mod residues;
#[cfg(test)]
mod tests;

use super::{
    ViewRules, ViewScope,
    lesson::Step,
    settings::residues::{OtherResidue, ResidueList},
};
use crate::{
    app::link::{
        Input, Numbers,
        domain::{Flag, Variants},
        note::Note,
        parts::AllowedParts,
        problem::Complaint,
        rule::{Rule, keys},
    },
    math::{
        analytic::{Formula, FormulaKind},
        choice::{Choice, Word, choice},
        exact::Catalogue,
        family::{Family, FamilyKind, Parameters, PartSet},
        limits::{MAX_DRAWS, MAX_EXACT_N, MAX_K, MAX_ORDER, MAX_REPEATS},
    },
};

/// Past the number of pages of any n. The study knows the true limit.
const MAX_PAGE: u128 = 10_u128.pow(36);

keys! {
    Family "family" family_kind: FamilyKind = |_| Rule::new("Family", Variants, FamilyKind::Distinct);
    K "k" k: u32 = |given| {
        let label = if given.family_kind == FamilyKind::Indivisible { "Banned factor k" } else { "Repeat limit k" };
        Rule::new(label, Numbers::new(2..=MAX_K), 3)
    };
    Parts "parts" parts: PartSet = |_| Rule::new("Allowed parts", AllowedParts, PartSet::default());
    Repeats "repeats" repeats: Option<u32> = |_| Rule::optional("Most copies of a part", Numbers::new(1..=MAX_REPEATS));
    T "t" t: u32 = |given| given.view.t.rule();
    N "n" n: u32 = |given| given.view.n.at_most(given.largest_n()).rule();
    /// The selected n.
    At "at" at: u64 = |given| match given.view.scope {
        ViewScope::UpToN { largest_selected, .. } => {
            // A family whose counts stop early has no formula to go on with.
            let most = if given.largest_n() < MAX_EXACT_N { given.largest_n().into() } else { largest_selected };
            Rule::new("Selected n", Numbers::new(given.view.n.least.into()..=most), given.n.into())
        }
        ViewScope::OneN => Rule::unused(given.n.into()),
    };
    /// As they were written, where 0 means t. [`Settings::focus`] reduces them.
    R "r" r: Vec<u32> = |given| {
        Rule::new("Residue r", ResidueList { t: given.t, several: given.view.several_residues }, Vec::new())
    };
    S "s" s: Option<u32> = |given| {
        Rule::optional("Residue s", OtherResidue { t: given.t, taken: given.focus() }).only_if(given.view.has_s)
    };
    /// It may not hold for the family. [`Settings::formula`] does.
    Formula "formula" formula_kind: FormulaKind = |given| Rule::new("Formula", Variants, given.default_formula());
    Order "order" order: u32 = |_| Rule::new("Order of expansion", Numbers::new(0..=MAX_ORDER), 4);
    To "to" to: u32 = |given| {
        Rule::new("Plot to n", Numbers::new(given.view.n.least + 1..=given.n), given.n).only_if(given.can_zoom())
    };
    From "from" from: u32 = |given| match given.view.scope {
        ViewScope::UpToN { from, .. } => {
            let earlier = Numbers::new(given.view.n.least..=given.to - 1);
            Rule::new("Plot from n", earlier, from(given.to)).only_if(given.can_zoom())
        }
        ViewScope::OneN => Rule::unused(given.view.n.least),
    };
    /// Each view has its own type for this. [`Settings::show`] gives it.
    Show "show" show_word: Word = |given| match &given.view.shows {
        Some(shows) => Rule::new(shows.label, (shows.words)(), (shows.default)(given)),
        None => Rule::unused(Word::default()),
    };
    Scale "scale" spacing: Spacing = |given| match given.view.scope {
        ViewScope::UpToN { spacing, .. } => Rule::new("Axis of n", Variants, spacing(given.to)),
        ViewScope::OneN => Rule::unused(Spacing::Linear),
    };
    Page "page" page: u128 = |given| Rule::new("Go to page", Numbers::new(1..=MAX_PAGE), 1).only_if(given.view.has_pages);
    Angle "angle" angle: u32 = |given| {
        Rule::new("Angle in degrees", Numbers::new(0..=180_u32).dense_to(180), 5).only_if(given.view.has_angle)
    };
    /// It decides the random partition that is shown.
    Seed "seed" seed: u64 = |given| Rule::new("Random seed", Numbers::new(0..=u64::MAX), 1).only_if(given.view.has_pages);
    Draws "draws" draws: u32 = |given| {
        Rule::new("Draws so far", Numbers::new(1..=MAX_DRAWS), 1).only_if(given.view.has_pages)
    };
    Step "step" step: Option<Step> = |_| Rule::optional("Step", Variants);
    Present "present" present: bool = |_| Rule::new("Present", Flag, false);
    Embed "embed" embed: bool = |_| Rule::new("Embed", Flag, false);
    Jump "jump" jump: Option<Heading> = |_| Rule::optional("Jump to", Variants);
    /// The sharer's own words.
    Note "note" note: String = |_| Rule::new("Your caption or question", Note, String::new());
}

choice! {
    /// How n is spaced along its axis.
    Spacing {
        Log "log" "logarithmic",
        Linear "linear" "linear",
    }
}

choice! {
    /// A place to scroll to. Its name is the id of a heading.
    Heading {
        Lemmas "lemmas" "the lemmas",
        Theorem "theorem" "the theorem",
        Argument "argument" "the argument",
        Disagreements "disagreements" "the disagreements",
    }
}

impl Key {
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|key| key.name().eq_ignore_ascii_case(name))
    }
}

impl Settings {
    pub fn family(&self) -> Family {
        self.family_of(self.family_kind)
    }

    pub fn family_of(&self, kind: FamilyKind) -> Family {
        kind.with(&Parameters { k: self.k, parts: self.parts, repeats: self.repeats })
    }

    /// As far as the family can be counted, or listed.
    pub fn largest_n(&self) -> u32 {
        let product = self.family().product();
        if self.view.has_pages { Catalogue::largest_n(product) } else { product.largest_n() }
    }

    pub fn formula_holds(&self) -> bool {
        self.family().method(self.formula_kind).is_some()
    }

    /// The named formula if it holds, and otherwise the family's default, if it has one.
    pub fn formula(&self) -> Option<Formula> {
        let kind = if self.formula_holds() { self.formula_kind } else { self.default_formula() };
        self.family().method(kind).map(|_| kind.to_order(self.order))
    }

    fn default_formula(&self) -> FormulaKind {
        self.family().methods().first().map_or(FormulaKind::Saddle, |method| method.kind)
    }

    /// `T` is the type whose words the view gave in its rules.
    pub fn show<T: Choice>(&self) -> T {
        T::named(self.show_word.name).expect("the view asks for its own type")
    }

    fn can_zoom(&self) -> bool {
        self.view.plots_against_n() && self.n > self.view.n.least
    }
}
