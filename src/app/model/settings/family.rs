//! The keys that choose a family. Each keeps its value while another family is chosen.

use crate::{
    app::{
        link::{Form, GivenParts, Key, Rule, Travel, Undecided, choice},
        model::Control,
    },
    math::{
        family::{Family, PartSet},
        limits::{MAX_K, MAX_REPEATS},
    },
};
use std::rc::Rc;

pub const FAMILY: Key<FamilyKind> = Key::new("family", Travel::WithSubject);
pub const K: Key<u32> = Key::new("k", Travel::WithSubject);
pub const PARTS: Key<GivenParts> = Key::new("parts", Travel::WithSubject);
pub const REPEATS: Key<u32> = Key::new("repeats", Travel::WithSubject);

choice! {
    /// A family, less its parameters.
    FamilyKind {
        Distinct "distinct" "distinct parts",
        Regular "regular" "k-regular",
        All "all" "all partitions",
        Indivisible "indivisible" "no multiples of k",
        Over "over" "overpartitions",
        Custom "custom" "your own parts",
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct FamilySettings {
    pub kind: FamilyKind,
    pub k: u32,
    pub parts: PartSet,
    pub repeats: Option<u32>,
    /// The text for the parts of a custom family, if the reader has yet to say what it means. Nothing is counted meanwhile.
    pub undecided: Option<Rc<Undecided>>,
}

impl FamilySettings {
    pub(super) fn read(form: &mut Form) -> Self {
        let kind = form.read(FAMILY, Rule::choice("Family"), FamilyKind::Distinct);
        let k_label = if kind == FamilyKind::Indivisible { "Banned factor k" } else { "Repeat limit k" };
        let k = form.read(K, Rule::number(k_label, 2, MAX_K), 3);
        let (parts, undecided) = match form.read(PARTS, Rule::parts("Allowed parts"), PartSet::default().into()) {
            GivenParts::Decided(parts) => (*parts, None),
            GivenParts::Undecided(text) => (PartSet::default(), Some(text).filter(|_| kind == FamilyKind::Custom)),
        };
        let repeats =
            form.read_optional(REPEATS, Rule::number("Most copies of a part", 1, MAX_REPEATS).when_empty("any"));
        Self { kind, k, parts, repeats, undecided }
    }

    pub fn chosen(&self) -> Family {
        self.of_kind(self.kind)
    }

    pub fn of_kind(&self, kind: FamilyKind) -> Family {
        let family = match kind {
            FamilyKind::Distinct => Ok(Family::Distinct),
            FamilyKind::Regular => Family::regular(self.k),
            FamilyKind::All => Ok(Family::All),
            FamilyKind::Indivisible => Family::indivisible(self.k),
            FamilyKind::Over => Ok(Family::Over),
            FamilyKind::Custom => Family::custom(self.parts, self.repeats),
        };
        family.expect("each key allows only what its family does")
    }

    /// The menu of families, and the parameters of the chosen one.
    pub fn controls(&self) -> Vec<Control> {
        let mut controls = vec![Control::plain(FAMILY)];
        match self.kind {
            FamilyKind::Distinct | FamilyKind::All | FamilyKind::Over => (),
            FamilyKind::Regular | FamilyKind::Indivisible => controls.push(Control::plain(K)),
            FamilyKind::Custom => {
                controls.extend([Control::Presets, Control::plain(PARTS), Control::plain(REPEATS)]);
            }
        }
        controls
    }

    /// Whether the change that `form` makes has led to another family.
    pub fn has_changed(&self, form: &Form) -> bool {
        self.controls().into_iter().filter_map(Control::key).any(|key| form.has_changed(key))
    }
}
