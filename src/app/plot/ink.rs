//! Which colour and marker each curve of a figure gets.

use super::palette::SERIES_COUNT;
use crate::{
    app::report::{Curve, Figure, Role, Stroke},
    math::exact::Class,
};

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

impl Ink {
    pub fn of_class(class: Class) -> Self {
        Self::Series(series_of(class))
    }
}

/// A remainder has one colour for every modulus, so remainder 0 has one of its own, which the others skip.
fn series_of(Class { r, t }: Class) -> u32 {
    if r == t && t > 1 {
        SERIES_COUNT - 1
    } else if r < SERIES_COUNT {
        r - 1
    } else {
        r
    }
}

/// The ink of a curve's point at `x`, given that of the curve.
pub fn ink_at(curve: &Curve, ink: Ink, x: f64) -> Ink {
    match curve.role {
        Role::EachResidue(t) if !curve.dimmed => Ink::of_class(Class { r: x as u32, t }),
        _ => ink,
    }
}

/// One for each curve. A residue has the same in every plot, unless two lines would then look alike.
pub fn inks(figure: &Figure) -> Vec<Ink> {
    let by_position = lines_would_clash(figure);
    let ink = |position: u32, role: Role| match role {
        Role::Residue(_) if by_position => Ink::Series(position),
        Role::Residue(class) => Ink::of_class(class),
        Role::Nth(index) => Ink::Series(index),
        Role::Reference => Ink::Text,
        Role::Ground | Role::EachResidue(_) => Ink::Ground,
        Role::Rest => Ink::Faint,
        Role::Failure => Ink::Alarm,
    };
    let ink_of = |(position, curve): (u32, &Curve)| if curve.dimmed { Ink::Dimmed } else { ink(position, curve.role) };
    (0..).zip(&figure.curves).map(ink_of).collect()
}

fn lines_would_clash(figure: &Figure) -> bool {
    let mut taken = Vec::new();
    for curve in figure.curves.iter().filter(|curve| curve.stroke == Stroke::Line) {
        if let Role::Residue(class) = curve.role {
            let look = series_of(class) % SERIES_COUNT;
            if taken.contains(&look) {
                return true;
            }
            taken.push(look);
        }
    }
    false
}
