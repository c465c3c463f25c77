//! The families of partitions. Each has a file that defines it, and a line in the list below.

mod all;
mod custom;
mod definition;
mod distinct;
mod indivisible;
mod over;
mod part_set;
mod regular;
mod words;

pub use custom::Restriction;
pub use definition::{Method, Parameters};
pub use indivisible::BannedFactor;
pub use part_set::{NAMED as NAMED_SETS, PartSet};
pub use regular::RepeatLimit;

use crate::math::{
    analytic::{Estimator, Formula, FormulaKind, Precision},
    choice::{Choice, Word, choice},
    exact::Product,
    limits::{MAX_ORDER, Refusal, check},
};
use definition::Definition;
use serde::{Deserialize, Serialize};

/// Makes [`Family`] and [`FamilyKind`], and sends each question about a family to its definition.
macro_rules! families {
    ($(
        $(#[$doc:meta])*
        $variant:ident $(($value:ident: $type:ty))? $name:literal $label:literal in $module:ident,
    )*) => {
        /// Which partitions are counted.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        #[non_exhaustive]
        #[expect(clippy::large_enum_variant, reason = "it is `Copy`, so a list of parts cannot be boxed")]
        pub enum Family {
            $($(#[$doc])* $variant $(($type))?,)*
        }

        choice! {
            /// A family, less its parameters.
            FamilyKind { $($variant $name $label,)* }
        }

        impl FamilyKind {
            pub fn with(self, parameters: &Parameters) -> Family {
                match self {
                    $(Self::$variant => $module::$variant::chosen(parameters),)*
                }
            }

            /// The parameters that it reads.
            pub fn parameters(self) -> &'static [Parameter] {
                match self {
                    $(Self::$variant => $module::$variant::PARAMETERS,)*
                }
            }
        }

        // A trait object would link every family's formulas into the program that only draws.
        macro_rules! ask {
            ($family:expr, |$definition:ident| $question:expr) => {
                match $family {
                    $(Family::$variant $(($value))? => {
                        let $definition = $module::$variant $(($value))?;
                        $question
                    })*
                }
            };
        }
    };
}

families! {
    /// No part repeats.
    Distinct "distinct" "distinct parts" in distinct,
    /// Each part occurs fewer than k times. Make one with [`Family::regular`].
    Regular(limit: RepeatLimit) "regular" "k-regular" in regular,
    /// Every partition.
    All "all" "all partitions" in all,
    /// No part is a multiple of k. Make one with [`Family::indivisible`].
    Indivisible(factor: BannedFactor) "indivisible" "no multiples of k" in indivisible,
    /// Overpartitions: the first copy of each size may be marked.
    Over "over" "overpartitions" in over,
    /// Parts from a chosen set. Make one with [`Family::custom`].
    Custom(restriction: Restriction) "custom" "your own parts" in custom,
}

/// One field of [`Parameters`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parameter {
    K,
    Parts,
    Repeats,
}

impl Family {
    /// The family's name in a sentence.
    pub(crate) fn name(self) -> String {
        ask!(self, |family| family.name())
    }

    /// The same, with nothing cut short.
    pub(crate) fn full_name(self) -> String {
        ask!(self, |family| family.full_name())
    }

    /// The letter that stands for its counts.
    pub(crate) fn symbol(self) -> char {
        ask!(self, |family| family.symbol())
    }

    pub(crate) fn product(self) -> Product {
        ask!(self, |family| family.product())
    }

    /// The formulas that hold for it. The first is its default. A finite set of parts has none.
    pub(crate) fn methods(self) -> &'static [Method] {
        ask!(self, |family| family.methods())
    }

    /// The shortest formula that tells the residues apart. Its differences predict D_r − D_s.
    pub(crate) fn bias_formula(self) -> Option<Formula> {
        ask!(self, |family| family.bias_formula())
    }

    pub(crate) fn method(self, kind: FormulaKind) -> Option<&'static Method> {
        self.methods().iter().find(|method| method.kind == kind)
    }

    /// The name of `formula` in a sentence about this family.
    pub(crate) fn formula_name(self, formula: Formula) -> String {
        let own_name = self.method(formula.kind()).and_then(|method| method.own_name);
        own_name.map_or_else(|| formula.name(), str::to_owned)
    }

    /// What the page calls a formula.
    pub(crate) fn formula_label(self, formula: Formula) -> String {
        match formula.order() {
            Some(_) => formula.name(),
            None => self.formula_word(formula.kind()).label.into(),
        }
    }

    /// A formula's entry in the menu.
    pub(crate) fn formula_word(self, kind: FormulaKind) -> Word {
        let word = kind.word();
        let own_name = self.method(kind).and_then(|method| method.own_name);
        Word { label: own_name.unwrap_or(word.label), ..word }
    }

    pub(crate) fn estimator(self, formula: Formula, p: Precision) -> Result<Estimator, Refusal> {
        if let Some(order) = formula.order() {
            check("order", order, 0..=MAX_ORDER)?;
        }
        let estimator = ask!(self, |family| family.estimator(formula, p));
        estimator.ok_or_else(|| Refusal(format!("the formula “{}” does not hold for {}", formula.name(), self.name())))
    }
}

impl From<Family> for Product {
    fn from(family: Family) -> Self {
        family.product()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_family_computes_just_the_formulas_that_it_lists() {
        for kind in FamilyKind::ALL {
            let family = kind.with(&Parameters { k: 3, parts: PartSet::default(), repeats: None });
            for formula in Formula::every(2) {
                let computes = family.estimator(formula, Precision::QUICK).is_ok();
                assert_eq!(computes, family.method(formula.kind()).is_some(), "{family:?} {formula:?}");
            }
            assert!(family.estimator(family.bias_formula().unwrap(), Precision::QUICK).is_ok());
        }
    }
}
