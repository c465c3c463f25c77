//! π, exp, log, sine and cosine of enclosures: Taylor series, each widened by a bound on what it leaves out.

use super::{Enclosure, Precision};
use std::sync::LazyLock;

const CONSTANT_PRECISION: Precision = Precision(416);
/// Arguments are halved until they are below 2^−this.
const SMALL: i64 = 8;
const GUARD_BITS: usize = 12;

/// Machin's formula.
static PI: LazyLock<Enclosure> = LazyLock::new(|| {
    let arctan_of_inverse = |x: i64| odd_series(CONSTANT_PRECISION.int(1) / x, -1);
    arctan_of_inverse(5) * 16 - arctan_of_inverse(239) * 4
});

static LOG_2: LazyLock<Enclosure> = LazyLock::new(|| odd_series(CONSTANT_PRECISION.int(1) / 3, 1) * 2);

/// Σ sign^j·x^(2j+1)/(2j + 1) for |x| < 0.7: artanh x, or arctan x if the sign is −1.
fn odd_series(x: Enclosure, sign: i64) -> Enclosure {
    let (ratio, mut sum, mut power) = (&x * &x * sign, x.precision().int(0), x);
    for odd in (1..).step_by(2) {
        if power.is_negligible() {
            break;
        }
        sum = sum + &power / odd;
        power = power * &ratio;
    }
    sum.widened(&(power * 2))
}

/// The terms x^j/j! for |x| < 1/2, and a bound on the sum of the sizes of the rest.
fn exponential_terms(x: &Enclosure) -> (Vec<Enclosure>, Enclosure) {
    let (mut terms, mut term) = (Vec::new(), x.precision().int(1));
    while !term.is_negligible() {
        let next = &term * x / (terms.len() as i64 + 1);
        terms.push(std::mem::replace(&mut term, next));
    }
    (terms, term * 2)
}

impl Precision {
    pub fn pi(self) -> Enclosure {
        PI.clone().at(self)
    }
}

impl Enclosure {
    /// A small x/2^h, and h. It has guard bits for h doublings, each of which may cost two.
    fn halved(&self) -> (Self, i64) {
        let halvings = (self.magnitude() + SMALL).max(0);
        let precision = Precision(self.precision().0 + 2 * halvings as usize + GUARD_BITS);
        (self.clone().at(precision).times_two_to(-halvings), halvings)
    }

    pub fn exp(&self) -> Self {
        let (small, halvings) = self.halved();
        let (terms, rest) = exponential_terms(&small);
        let sum = terms.iter().fold(small.precision().int(0).widened(&rest), |sum, term| sum + term);
        (0..halvings).fold(sum, |root, _| &root * &root).at(self.precision())
    }

    pub fn sin_cos(&self) -> (Self, Self) {
        let (small, halvings) = self.collapsed().halved();
        let (terms, rest) = exponential_terms(&small);
        let alternating = |first: usize| {
            let zero = small.precision().int(0).widened(&rest);
            terms.iter().skip(first).step_by(2).rev().fold(zero, |later, term| term - later)
        };
        let double = |(sin, cos): (Self, Self), _| (&sin * cos * 2, -(&sin * &sin * 2) + 1);
        let (sin, cos) = (0..halvings).fold((alternating(1), alternating(0)), double);
        // Neither function has a slope above 1.
        let over_interval = |value: Self| value.widened(&self.width()).at(self.precision());
        (over_interval(sin), over_interval(cos))
    }

    /// For a narrow, positive interval.
    pub fn ln(&self) -> Self {
        let (p, power) = (Precision(self.precision().0 + GUARD_BITS), self.magnitude() - 1);
        let mantissa = self.clone().at(p).times_two_to(-power);
        assert!((&mantissa * 4 - 1).is_positive(), "the interval is narrow and positive");
        (odd_series((&mantissa - 1) / (mantissa + 1), 1) * 2 + LOG_2.clone().at(p) * power).at(self.precision())
    }
}
