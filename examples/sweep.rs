//! Writes, as CSV, the last tie and the last reversal between two residues of the k-regular partitions.
//!
//! `cargo run --release --example sweep -- 10000` goes to n = 10,000. Without a number it goes to 300.
//! A field is empty where there is no such n.

use distinct_parts::{Comparison, Family, counterexamples, ties};
use std::{env, error::Error};

fn main() -> Result<(), Box<dyn Error>> {
    let last_n: u32 = match env::args().nth(1) {
        Some(text) => text.parse().map_err(|_| format!("“{text}” is not a largest n: write digits, as in 10000"))?,
        None => 300,
    };
    println!("k,t,last_tie,last_reversal");
    for k in 3..=10 {
        let family = Family::regular(k)?;
        for t in 2..=10 {
            let tie = last(&ties(family, t, last_n)?);
            let reversal = last(&counterexamples(family, t, last_n)?);
            println!("{k},{t},{tie},{reversal}");
        }
    }
    Ok(())
}

fn last(found: &[Comparison]) -> String {
    found.last().map(|comparison| comparison.n.to_string()).unwrap_or_default()
}
