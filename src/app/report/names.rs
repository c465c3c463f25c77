//! What the page and its files call families and formulas.

use crate::math::{
    analytic::{Formula, FormulaKind},
    exact::{Copies, Parts},
    family::{Family, words},
};

/// How many parts of an infinite set are listed.
const EXAMPLES: usize = 10;

impl FormulaKind {
    pub(crate) fn label(self) -> &'static str {
        match self {
            Self::Leading => "leading term only",
            Self::Printed => "Craig’s Theorem 1.1",
            Self::Corrected => "Theorem 1.1, corrected",
            Self::Wright => "Wright’s expansion",
            Self::Bessel => "Bessel expansion",
            Self::Saddle => "saddle-point estimate",
        }
    }
}

impl Family {
    /// The letter that stands for its counts.
    pub(crate) fn symbol(self) -> char {
        match self {
            Self::Distinct => 'D',
            Self::Regular(_) => 'R',
            Self::All => 'T',
            Self::Indivisible(_) => 'N',
            Self::Over => 'O',
            Self::Custom(_) => 'C',
        }
    }

    /// Its name, with nothing cut short.
    pub(crate) fn full_name(self) -> String {
        if let Self::Custom(restriction) = self { restriction.name_with(usize::MAX) } else { self.name() }
    }

    /// What it calls a formula, if not the usual.
    fn own_name_of(self, kind: FormulaKind) -> Option<&'static str> {
        let (renamed, name) = match self {
            Self::All => (FormulaKind::Printed, "Beckwith–Mertens"),
            Self::Indivisible(_) | Self::Over => (FormulaKind::Leading, "main term"),
            Self::Distinct | Self::Regular(_) | Self::Custom(_) => return None,
        };
        (kind == renamed).then_some(name)
    }

    /// For files, and so permanent.
    pub(crate) fn formula_name(self, formula: Formula) -> String {
        self.own_name_of(formula.kind()).map_or_else(|| formula.name(), str::to_owned)
    }

    /// For readers.
    pub(crate) fn formula_label(self, formula: Formula) -> String {
        match formula.order() {
            Some(_) => formula.name(),
            None => self.kind_label(formula.kind()).into(),
        }
    }

    pub(crate) fn kind_label(self, kind: FormulaKind) -> &'static str {
        self.own_name_of(kind).unwrap_or(kind.label())
    }

    /// Two sentences that define it.
    pub(crate) fn description(self) -> String {
        let product = self.product();
        let which = match product.parts {
            Parts::Listed(list) if list.parts().len() == 1 => format!("The only part is {}.", list.parts()[0]),
            Parts::Listed(list) => format!("The only parts are {}.", words::listed(list.parts())),
            infinite => {
                format!(
                    "This family has {}: {}, …",
                    words::parts(&infinite, EXAMPLES),
                    words::listed(&infinite.first(EXAMPLES))
                )
            }
        };
        format!("{which} {}", self.rule_of_repeats())
    }

    /// A sentence.
    pub(crate) fn rule_of_repeats(self) -> String {
        let how_often = match self.product().copies {
            Copies::FewerThan(2) => "at most once".into(),
            Copies::FewerThan(k) => format!("at most {} times", k - 1),
            Copies::Any => "any number of times".into(),
            Copies::Marked => "any number of times, and its first copy may be marked, as in 3′ + 3 + 1".into(),
        };
        format!("A part may occur {how_often}.")
    }
}
