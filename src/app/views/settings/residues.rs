//! The residues that r and s name, and those that are shown when they name none.

use super::Settings;
use crate::{
    app::link::{
        Input, Numbers,
        domain::{Domain, allowing_for_nothing, means_nothing},
        problem::{Complaint, Outlook},
    },
    math::{exact::Class, limits::MAX_CURVES},
};

/// How many residues stand for all of them, when there are too many to plot.
const SPREAD: u32 = 6;

/// Residues modulo t as they were written, from 0 to t, with commas between them.
pub struct ResidueList {
    pub t: u32,
    /// Whether there may be more than one.
    pub several: bool,
}

impl Domain<Vec<u32>> for ResidueList {
    fn read(&self, text: &str) -> Result<Vec<u32>, Complaint> {
        let numbers = Numbers::new(0..=self.t);
        let whole = numbers.checked(text).map_err(|complaint| allowing_for_nothing(text, complaint));
        // `1,000` is one residue, as no list would write 0 like that.
        let is_list = text.contains([',', '，']) && !text.trim().ends_with("000");
        if !self.several || whole.is_ok() && !is_list {
            return Ok(vec![whole? as u32]);
        }
        let mut residues = Vec::new();
        for item in text.trim().split([',', ';', '，']) {
            let pieces: Vec<&str> = item.split_whitespace().collect();
            if pieces.is_empty() {
                return Err(Complaint { words: "lacks a residue beside a comma".into(), outlook: Outlook::Unfinished });
            }
            for piece in pieces {
                let r = numbers.checked(piece).map_err(|complaint| allowing_for_nothing(text, complaint))? as u32;
                if !residues.contains(&r) {
                    residues.push(r);
                }
            }
        }
        if residues.len() > MAX_CURVES as usize {
            let words = format!("is too long a list: it may have up to {MAX_CURVES} residues");
            return Err(Complaint { words, outlook: Outlook::Hopeless });
        }
        Ok(residues)
    }

    fn write(&self, residues: &Vec<u32>) -> String {
        listed(residues.iter())
    }

    fn input(&self) -> Input {
        Input::Number(Numbers::new(0..=self.t))
    }

    fn is_blank(&self, text: &str) -> bool {
        means_nothing(text)
    }
}

/// A residue modulo t that is none of those `taken`.
pub struct OtherResidue {
    pub t: u32,
    pub taken: Vec<u32>,
}

impl Domain<u32> for OtherResidue {
    fn read(&self, text: &str) -> Result<u32, Complaint> {
        let s = Numbers::new(0..=self.t).checked(text)? as u32;
        if self.taken.contains(&Class::of_part(s, self.t).r) {
            let words = format!("is the same residue as r: it must be another, up to {}", self.t);
            return Err(Complaint { words, outlook: Outlook::Extendable });
        }
        Ok(s)
    }

    fn write(&self, s: &u32) -> String {
        s.to_string()
    }

    fn input(&self) -> Input {
        Input::Number(Numbers::new(0..=self.t))
    }
}

impl Settings {
    /// The residues that r names, ascending, from 1 to t.
    pub fn focus(&self) -> Vec<u32> {
        let mut focus: Vec<u32> = self.r.iter().map(|&r| Class::of_part(r, self.t).r).collect();
        focus.sort_unstable();
        focus.dedup();
        focus
    }

    /// The class for views that show only one.
    pub fn class(&self) -> Class {
        Class::of_part(self.r.first().copied().unwrap_or(1), self.t)
    }

    /// The residues for a plot that has a curve for each.
    pub fn residues(&self) -> Vec<u32> {
        if self.r.is_empty() { self.residues_at_large() } else { self.focus() }
    }

    /// Every residue, or a few that are spread out if there are too many.
    pub fn residues_at_large(&self) -> Vec<u32> {
        spread(self.t)
    }

    /// The (r, s) whose differences are shown. There are none for t = 1.
    pub fn pairs(&self) -> Vec<(u32, u32)> {
        let t = self.t;
        if t == 1 {
            return Vec::new();
        }
        let with_next = |r: u32| (r.min(t - 1), r.min(t - 1) + 1);
        let mut pairs: Vec<(u32, u32)> = match self.s.map(|s| Class::of_part(s, t).r) {
            Some(s) if self.r.is_empty() => vec![with_next(s.max(2) - 1)],
            Some(s) => self.focus().into_iter().map(|r| (r, s)).collect(),
            None if self.r.is_empty() => spread(t - 1).into_iter().map(with_next).collect(),
            None => self.focus().into_iter().map(with_next).collect(),
        };
        pairs.dedup();
        pairs
    }
}

pub fn listed<'a>(residues: impl Iterator<Item = &'a u32>) -> String {
    residues.map(u32::to_string).collect::<Vec<_>>().join(",")
}

fn spread(last: u32) -> Vec<u32> {
    if last <= MAX_CURVES {
        (1..=last).collect()
    } else {
        (0..SPREAD).map(|i| 1 + i * (last - 1) / (SPREAD - 1)).collect()
    }
}
