//! A list of residues modulo t, with commas between them.

use super::{Numbers, Outlook};
use crate::{app::report::MOST_CURVES, math::characters::normalised};

pub const MOST_IN_A_LIST: usize = MOST_CURVES as usize;

/// The text of each residue in a normalised list. `None` if one is missing beside a comma.
fn items(text: &str, t: u32) -> Option<Vec<&str>> {
    // `1,000` is one residue, as no list would write 0 like that.
    let is_list = text.contains(',') && !text.trim().ends_with("000");
    if !is_list && Numbers::new(0..=t).read(text).is_ok() {
        return Some(vec![text]);
    }
    let mut items = Vec::new();
    for between_commas in text.trim().split([',', ';']) {
        if between_commas.trim().is_empty() {
            return None;
        }
        items.extend(between_commas.split_whitespace());
    }
    Some(items)
}

pub fn read(text: &str, t: u32) -> Result<Vec<u32>, String> {
    let mut residues = Vec::new();
    for item in items(&normalised(text), t).ok_or("lacks a residue beside a comma")? {
        let r = Numbers::new(0..=t).read(item)? as u32;
        if !residues.contains(&r) {
            residues.push(r);
        }
    }
    Ok(residues)
}

pub fn check(residues: &[u32], t: u32, most: usize) -> Result<(), String> {
    if residues.len() > most {
        return Err(format!("is too long a list: it may have up to {most} residues"));
    }
    residues.iter().try_for_each(|&r| Numbers::new(0..=t).check(r.into()))
}

pub fn outlook(text: &str, t: u32) -> Outlook {
    let text = normalised(text);
    let Some(items) = items(&text, t) else { return Outlook::Unfinished };
    let numbers = Numbers::new(0..=t);
    let refused = items.into_iter().find(|item| numbers.read(item).is_err());
    refused.map_or(Outlook::Hopeless, |item| numbers.outlook(item))
}
