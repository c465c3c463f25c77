//! Which colour and marker each curve of a figure gets.

use super::palette::SERIES_COUNT;
use crate::app::report::{Curve, Figure, Role, Stroke};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    /// A colour and a marker, counted from 0.
    Series(u32),
    Text,
    Ground,
    Faint,
    Dimmed,
    Alarm,
}

/// One for each curve. A residue has the same in every plot, unless two lines would then look alike.
pub fn inks(figure: &Figure) -> Vec<Ink> {
    let by_position = lines_would_clash(figure);
    let ink = |position: u32, role: Role| match role {
        Role::Residue(_) if by_position => Ink::Series(position),
        Role::Residue(r) => Ink::Series(r - 1),
        Role::Nth(index) => Ink::Series(index),
        Role::Reference => Ink::Text,
        Role::Ground => Ink::Ground,
        Role::Rest => Ink::Faint,
        Role::Failure => Ink::Alarm,
    };
    let ink_of = |(position, curve): (u32, &Curve)| if curve.dimmed { Ink::Dimmed } else { ink(position, curve.role) };
    (0..).zip(&figure.curves).map(ink_of).collect()
}

fn lines_would_clash(figure: &Figure) -> bool {
    let mut taken = Vec::new();
    for curve in figure.curves.iter().filter(|curve| curve.stroke == Stroke::Line) {
        if let Role::Residue(r) = curve.role {
            if taken.contains(&(r % SERIES_COUNT)) {
                return true;
            }
            taken.push(r % SERIES_COUNT);
        }
    }
    false
}
