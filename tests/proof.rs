//! The D and the R that the Coq proofs speak of are the numbers that the engine counts.

use distinct_parts::{Class, Family, counts};
use std::{
    env, fs,
    process::{self, Command},
};

/// Has Coq compute `function r t n` from `statement`, for many classes and each n up to `last_n`, and compares the
/// values with the engine's for `family`.
fn assert_same_counts(statement: &str, function: &str, family: Family, last_n: u32) {
    let classes = [1, 2, 3, 4, 5, 9, 14].into_iter().flat_map(|t| (1..=t).map(move |r| (r, t)));

    let mut source = statement.to_owned();
    let mut expected = Vec::new();
    for (r, t) in classes {
        source += &format!("Compute map ({function} {r} {t}) (seq 0 {}).\n", last_n + 1);
        let exact = counts(family, Class::new(r, t).unwrap(), 0..=last_n).unwrap();
        expected.extend(exact.iter().map(ToString::to_string));
    }

    // The tests run side by side in one process, so each function has a folder of its own.
    let name = format!("distinct-parts-statement-{}-{}", process::id(), function.replace(' ', "-"));
    let folder = env::temp_dir().join(name);
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("Values.v"), source).unwrap();
    let run = Command::new("coqc").arg("Values.v").current_dir(&folder).output().unwrap();
    fs::remove_dir_all(&folder).unwrap();
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));

    let printed = String::from_utf8(run.stdout).unwrap();
    let values: Vec<&str> = printed.split(|c: char| !c.is_ascii_digit()).filter(|word| !word.is_empty()).collect();
    assert_eq!(values, expected, "{function}");
}

#[test]
#[ignore = "needs Coq"]
fn the_statement_counts_what_the_engine_counts() {
    assert_same_counts(include_str!("proof/Statement.v"), "D", Family::Distinct, 13);
}

/// The statement lists (most + 1)^n selections, so n stays small. The last n is above `most`, so the limit matters.
#[test]
#[ignore = "needs Coq"]
fn the_statement_with_repeats_counts_regular_partitions() {
    for (most, last_n) in [(2, 8), (3, 6), (4, 5)] {
        let family = Family::regular(most + 1).unwrap();
        assert_same_counts(include_str!("proof/StatementRepeats.v"), &format!("R {most}"), family, last_n);
    }
}

#[test]
#[ignore = "needs Coq"]
fn the_statement_with_repeats_counts_all_partitions_up_to_its_limit() {
    assert_same_counts(include_str!("proof/StatementRepeats.v"), "R 5", Family::All, 5);
}
