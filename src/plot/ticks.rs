//! Round values along an axis, and their labels.

use crate::report::{Axis, Scale, numbers::grouped};

/// About `most` ticks at most. Some may lie outside the axis.
pub fn ticks(axis: &Axis, most: f64) -> Vec<(f64, String)> {
    let (low, high) = (axis.low.min(axis.high), axis.high.max(axis.low));
    let labelled =
        |(values, step): (Vec<f64>, f64)| values.into_iter().map(|value| (value, decimal(value, step))).collect();
    match &axis.scale {
        Scale::Linear => labelled(multiples(low, high, most, 0.0)),
        Scale::Whole => labelled(multiples(low, high, most, 1.0)),
        Scale::WholeLog if high < 12.0 * low => labelled(multiples(low, high, most * 0.7, 1.0)),
        Scale::WholeLog => {
            let value = |(mantissa, exponent): (f64, f64)| mantissa * 10_f64.powi(exponent as i32);
            let label =
                |tick: (f64, f64)| if most < 6.0 && tick.1 > 3.0 { power(tick) } else { decimal(value(tick), 1.0) };
            logarithmic(low.log10(), high.log10(), most * 1.5)
                .into_iter()
                .map(|tick| (value(tick), label(tick)))
                .collect()
        }
        Scale::Exponent => {
            logarithmic(low, high, most).into_iter().map(|tick| (tick.0.log10() + tick.1, power(tick))).collect()
        }
        Scale::SignedExponent => {
            let (exponents, step) = multiples(0.0, high.max(-low), most * high.max(-low) / (high - low), 1.0);
            // ±1 would crowd 0 unless every decade has a tick.
            let exponents =
                exponents.into_iter().filter(|&exponent| exponent > 0.0 || step == 1.0 && high - low < 0.6 * most);
            let both_signs = exponents.flat_map(|exponent| {
                let (place, label) = (exponent + (1.0 + 10_f64.powf(-exponent)).log10(), power((1.0, exponent)));
                [(-place, format!("−{label}")), (place, label)]
            });
            both_signs.chain([(0.0, "0".into())]).collect()
        }
        Scale::Degrees => {
            let angles: &[u32] =
                if most < 10.0 { &[0, 5, 20, 45, 90, 180] } else { &[0, 1, 5, 10, 20, 30, 45, 60, 90, 120, 180] };
            angles.iter().map(|&angle| (angle.into(), format!("{angle}°"))).collect()
        }
        Scale::Names(names) => (0..).map(f64::from).zip(names.iter().cloned()).collect(),
    }
}

/// The multiples of a round step, and that step.
fn multiples(low: f64, high: f64, most: f64, least_step: f64) -> (Vec<f64>, f64) {
    let rough = ((high - low) / most).max(least_step);
    let decade = 10_f64.powi(rough.log10().floor() as i32);
    let step =
        [1.0, 2.0, 5.0].map(|digit| digit * decade).into_iter().find(|&step| step >= rough).unwrap_or(10.0 * decade);
    let values = ((low / step).ceil() as i64..=(high / step).floor() as i64).map(|index| index as f64 * step);
    (values.collect(), step)
}

/// Mantissas and exponents of round values between 10^low and 10^high.
fn logarithmic(low: f64, high: f64, most: f64) -> Vec<(f64, f64)> {
    let decade = low.floor();
    if high - low < 0.8 {
        let (mantissas, _) = multiples(10_f64.powf(low - decade), 10_f64.powf(high - decade), most * 0.6, 0.0);
        let normal = |mantissa: f64| if mantissa < 10.0 { (mantissa, decade) } else { (mantissa / 10.0, decade + 1.0) };
        return mantissas.into_iter().map(normal).collect();
    }
    let mantissas: &[f64] = if 4.0 * (high - low) < most || high - low < 2.0 { &[1.0, 2.0, 5.0] } else { &[1.0] };
    let (exponents, _) = multiples(decade, high + 1e-9, most.max(3.0), 1.0);
    exponents.into_iter().flat_map(|exponent| mantissas.iter().map(move |&mantissa| (mantissa, exponent))).collect()
}

fn power((mantissa, exponent): (f64, f64)) -> String {
    let short = |value: f64| format!("{value:.9}").trim_end_matches('0').trim_end_matches('.').to_owned();
    let label = match (exponent as i64, short(mantissa).as_str()) {
        (-3..=3, _) => short(mantissa * 10_f64.powi(exponent as i32)),
        (exponent, "1") => format!("10^{{{exponent}}}"),
        (exponent, mantissa) => format!("{mantissa}×10^{{{exponent}}}"),
    };
    label.replace('-', "−")
}

fn decimal(value: f64, step: f64) -> String {
    let size = value.abs();
    let label = if step >= 1e6 && size > 0.0 {
        let exponent = (size.log10() + 1e-9).floor();
        power((size / 10_f64.powf(exponent), exponent))
    } else if step >= 1.0 {
        grouped(size.round() as u64)
    } else {
        format!("{size:.*}", (-step.log10() - 1e-9).ceil() as usize)
    };
    if value < 0.0 { format!("−{label}") } else { label }
}
