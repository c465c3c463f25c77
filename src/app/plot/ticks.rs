//! Round values along an axis, and their labels.

use crate::app::report::{Axis, Scale, numbers::grouped};

const ROUND_DIGITS: [f64; 3] = [1.0, 2.0, 5.0];
/// Keeps a logarithm that should be whole from being rounded to the wrong side.
const SLACK: f64 = 1e-9;
/// Numbers from 10^(−this) to 10^this are written out.
const LARGEST_PLAIN_EXPONENT: i32 = 3;
/// An axis of integers that ends below 10^this writes them out.
const WRITTEN_OUT_DECADES: f64 = 8.0;
/// With steps this large, digits in full would be too long.
const SCIENTIFIC_STEP: f64 = 1e6;

#[derive(Clone, Debug, PartialEq)]
pub struct Tick {
    pub value: f64,
    pub label: String,
}

/// About `most` ticks at most. Some may lie outside the axis.
pub fn ticks(axis: &Axis, most: f64) -> Vec<Tick> {
    let low = axis.low.min(axis.high);
    let high = axis.low.max(axis.high);
    match axis.scale {
        Scale::Linear | Scale::Percent => even_ticks(low, high, round_step((high - low) / most)),
        Scale::Whole | Scale::WholeTicks => even_ticks(low, high, whole_step((high - low) / most)),
        Scale::WholeLog => whole_log_ticks(low, high, most),
        Scale::Exponent => exponent_ticks(low, high, most, Scientific::label),
        Scale::WholeExponent if high < WRITTEN_OUT_DECADES => exponent_ticks(low, high, most, Scientific::in_full),
        Scale::WholeExponent => exponent_ticks(low, high, most, Scientific::label),
        Scale::PercentExponent => exponent_ticks(low, high, most, Scientific::in_percent),
        Scale::SignedExponent => signed_exponent_ticks(low, high, most),
        Scale::Degrees => degree_ticks(most),
    }
}

fn even_ticks(low: f64, high: f64, step: f64) -> Vec<Tick> {
    multiples(low, high, step).into_iter().map(|value| Tick { value, label: decimal(value, step) }).collect()
}

fn whole_log_ticks(low: f64, high: f64, most: f64) -> Vec<Tick> {
    /// Within a decade, powers of ten are too few, and even steps serve.
    const NARROW_RATIO: f64 = 9.0;
    /// Even steps bunch up toward the high end, so fewer fit.
    const EVEN_SHARE: f64 = 0.7;
    /// `most` allows for the longest label, and most labels here are far shorter.
    const SHORT_LABEL_GAIN: f64 = 1.5;
    const POWER_LABEL_GAIN: f64 = 1.8;
    /// With room for fewer ticks than this, in all and in each decade, long numbers are written as powers.
    const CRAMPED: f64 = 4.5;
    const CRAMPED_DECADE: f64 = 0.8;

    if high < NARROW_RATIO * low {
        return even_ticks(low, high, whole_step((high - low) / (EVEN_SHARE * most)));
    }
    let mut ticks = Vec::new();
    // Labels that are written as powers are shorter still.
    let is_cramped = most < CRAMPED && most < CRAMPED_DECADE * (high / low).log10();
    let has_powers = is_cramped || high.log10() > WRITTEN_OUT_DECADES;
    let gain = if has_powers { POWER_LABEL_GAIN } else { SHORT_LABEL_GAIN };
    for number in round_numbers(low.log10(), high.log10(), gain * most) {
        // A map's axis begins half a cell before n = 1.
        if number.exponent < 0 {
            continue;
        }
        let value = number.value();
        let as_power = has_powers && number.exponent > LARGEST_PLAIN_EXPONENT;
        let label = if as_power { number.label() } else { decimal(value, 1.0) };
        ticks.push(Tick { value, label });
    }
    ticks
}

fn exponent_ticks(low: f64, high: f64, most: f64, label: fn(&Scientific) -> String) -> Vec<Tick> {
    let numbers = round_numbers(low, high, most);
    numbers.iter().map(|number| Tick { value: number.log10(), label: label(number) }).collect()
}

fn signed_exponent_ticks(low: f64, high: f64, most: f64) -> Vec<Tick> {
    /// ±1 lie within a third of a decade of 0, so they only show where decades take this share of the ticks or less.
    const ROOMY_SHARE: f64 = 0.6;

    let step = whole_step((high - low) / most);
    let shows_one = high - low < ROOMY_SHARE * most;
    let mut ticks = vec![Tick { value: 0.0, label: "0".into() }];
    for exponent in multiples(0.0, high.max(-low), step) {
        if exponent == 0.0 && !shows_one {
            continue;
        }
        // This is log₁₀(1 + 10^exponent), in a form that cannot overflow.
        let value = exponent + (1.0 + 10_f64.powf(-exponent)).log10();
        let label = Scientific { mantissa: 1.0, exponent: exponent as i32 }.label();
        ticks.push(Tick { value: -value, label: format!("−{label}") });
        ticks.push(Tick { value, label });
    }
    ticks
}

fn degree_ticks(most: f64) -> Vec<Tick> {
    const FEW: &[u32] = &[0, 5, 20, 45, 90, 180];
    const MANY: &[u32] = &[0, 1, 5, 10, 20, 30, 45, 60, 90, 120, 180];
    let gaps = MANY.len() - 1;
    let angles = if most < gaps as f64 { FEW } else { MANY };
    angles.iter().map(|&angle| Tick { value: angle.into(), label: format!("{angle}°") }).collect()
}

/// The least of 1, 2 or 5 times a power of ten that is at least `rough`.
fn round_step(rough: f64) -> f64 {
    let decade = 10_f64.powi(rough.log10().floor() as i32);
    let digit = ROUND_DIGITS.into_iter().find(|digit| digit * decade >= rough);
    digit.unwrap_or(10.0) * decade
}

fn whole_step(rough: f64) -> f64 {
    round_step(rough.max(1.0))
}

fn multiples(low: f64, high: f64, step: f64) -> Vec<f64> {
    let first = (low / step).ceil() as i64;
    let last = (high / step).floor() as i64;
    (first..=last).map(|index| index as f64 * step).collect()
}

/// Round numbers from about 10^low to 10^high, for a logarithmic axis.
fn round_numbers(low: f64, high: f64, most: f64) -> Vec<Scientific> {
    /// Fewer decades than this may hold only two of 1, 2 and 5.
    const NARROW_DECADES: f64 = 0.8;
    /// Fewer decades than this may hold only one power of ten.
    const FEW_DECADES: f64 = 2.0;
    /// The room, in ticks, that a decade needs to show 2 and 5, which are unevenly spaced.
    const TICKS_PER_DIVIDED_DECADE: f64 = 4.0;
    /// Asking for fewer powers than this could leave only one.
    const FEWEST_POWERS: f64 = 3.0;

    let decades = high - low;
    if decades < NARROW_DECADES {
        return evenly_spaced_numbers(low, high, most);
    }
    let divided = decades < FEW_DECADES || TICKS_PER_DIVIDED_DECADE * decades < most;
    let mantissas: &[f64] = if divided { &ROUND_DIGITS } else { &[1.0] };
    let first = low.floor();
    let last = high + SLACK;
    let step = whole_step((last - first) / most.max(FEWEST_POWERS));
    let mut numbers = Vec::new();
    for exponent in multiples(first, last, step) {
        for &mantissa in mantissas {
            numbers.push(Scientific { mantissa, exponent: exponent as i32 });
        }
    }
    numbers
}

/// The same, for less than a decade.
fn evenly_spaced_numbers(low: f64, high: f64, most: f64) -> Vec<Scientific> {
    /// Even steps bunch up toward the high end, so fewer fit.
    const EVEN_SHARE: f64 = 0.6;

    let exponent = low.floor() as i32;
    let first = 10_f64.powf(low - low.floor());
    let last = 10_f64.powf(high - low.floor());
    let step = round_step((last - first) / (EVEN_SHARE * most));
    let mut numbers = Vec::new();
    for mantissa in multiples(first, last, step) {
        if mantissa < 10.0 {
            numbers.push(Scientific { mantissa, exponent });
        } else {
            numbers.push(Scientific { mantissa: mantissa / 10.0, exponent: exponent + 1 });
        }
    }
    numbers
}

/// mantissa × 10^exponent, which may lie beyond the range of an `f64`.
struct Scientific {
    mantissa: f64,
    exponent: i32,
}

impl Scientific {
    fn value(&self) -> f64 {
        self.mantissa * 10_f64.powi(self.exponent)
    }

    fn log10(&self) -> f64 {
        self.mantissa.log10() + f64::from(self.exponent)
    }

    fn in_full(&self) -> String {
        if self.exponent < LARGEST_PLAIN_EXPONENT { self.label() } else { decimal(self.value(), 1.0) }
    }

    fn in_percent(&self) -> String {
        format!("{}%", shortest(100.0 * self.value()))
    }

    fn label(&self) -> String {
        if self.exponent.abs() <= LARGEST_PLAIN_EXPONENT {
            return shortest(self.value());
        }
        let power = power_of_ten(self.exponent);
        if (self.mantissa - 1.0).abs() < SLACK { power } else { format!("{}×{power}", shortest(self.mantissa)) }
    }
}

pub fn power_of_ten(exponent: i32) -> String {
    let sign = if exponent < 0 { "−" } else { "" };
    format!("10^{{{sign}{}}}", exponent.abs())
}

/// A positive number without the error of rounding in its last digits.
fn shortest(value: f64) -> String {
    format!("{value:.9}").trim_end_matches('0').trim_end_matches('.').to_owned()
}

/// A multiple of `step`, with as many decimals as the step has.
fn decimal(value: f64, step: f64) -> String {
    let size = value.abs();
    let label = if step >= SCIENTIFIC_STEP && size > 0.0 {
        let exponent = (size.log10() + SLACK).floor() as i32;
        Scientific { mantissa: size / 10_f64.powi(exponent), exponent }.label()
    } else if step >= 1.0 {
        grouped(size.round() as u64)
    } else {
        let decimals = (-step.log10() - SLACK).ceil() as usize;
        format!("{size:.decimals$}")
    };
    if value < 0.0 { format!("−{label}") } else { label }
}
