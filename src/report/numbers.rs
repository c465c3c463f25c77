//! Numbers as text.

/// `1,234,567`
pub fn grouped(value: impl Into<u128>) -> String {
    let digits = value.into().to_string();
    let mut text = String::new();
    for (index, digit) in digits.char_indices() {
        if index > 0 && (digits.len() - index) % 3 == 0 {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// `1 part`, `1,200 parts`
pub fn counted(count: impl Into<u128>, noun: &str) -> String {
    let count = count.into();
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// The text of an integer, rounded to the 15 digits that a spreadsheet keeps.
pub fn scientific(integer: &str) -> String {
    const KEPT: usize = 15;
    let digits = integer.trim_start_matches('-');
    let Some(Ok(leading)) = digits.get(..digits.len().min(KEPT + 1)).map(str::parse::<u64>) else {
        return String::new();
    };
    let rounded = ((leading * 10_u64.pow((KEPT + 1).saturating_sub(digits.len()) as u32) + 5) / 10).to_string();
    let exponent = if leading == 0 { 0 } else { digits.len() - 1 + rounded.len() - KEPT };
    let rounded = format!("{rounded:0<KEPT$}");
    format!("{}{}.{}e{exponent}", &integer[..integer.len() - digits.len()], &rounded[..1], &rounded[1..KEPT])
}

/// 10^log to `digits` significant digits, at any size.
pub fn from_log(log: f64, digits: usize) -> String {
    let text = format!("{:.*e}", digits - 1, 10_f64.powf(log - log.floor()));
    let (mantissa, carry) = text.split_once('e').expect("the format has an exponent");
    let exponent = log.floor() as i64 + i64::from(carry != "0");
    if (-4..digits as i64).contains(&exponent) {
        format!("{:.*}", (digits as i64 - 1 - exponent) as usize, 10_f64.powf(log))
    } else {
        format!("{mantissa}e{exponent}")
    }
}

pub fn significant(value: f64, digits: usize) -> String {
    if value == 0.0 {
        return "0".into();
    }
    format!("{}{}", if value < 0.0 { "-" } else { "" }, from_log(value.abs().log10(), digits))
}
