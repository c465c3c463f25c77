//! The D that the Coq proof speaks of is the D that the engine counts.

use distinct_parts::{Class, Family, counts};
use std::{
    env, fs,
    process::{self, Command},
};

const LAST_N: u32 = 13;

#[test]
#[ignore = "needs Coq"]
fn the_statement_counts_what_the_engine_counts() {
    let classes = [1, 2, 3, 4, 5, 9, 14].into_iter().flat_map(|t| (1..=t).map(move |r| (r, t)));
    let ns: Vec<u32> = (0..=LAST_N).collect();

    let mut source = include_str!("proof/Statement.v").to_owned();
    let mut expected = Vec::new();
    for (r, t) in classes {
        source += &format!("Compute map (D {r} {t}) (seq 0 {}).\n", ns.len());
        let exact = counts(Family::Distinct, Class::new(r, t).unwrap(), ns.clone()).unwrap();
        expected.extend(exact.iter().map(ToString::to_string));
    }

    let folder = env::temp_dir().join(format!("distinct-parts-statement-{}", process::id()));
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("Values.v"), source).unwrap();
    let run = Command::new("coqc").arg("Values.v").current_dir(&folder).output().unwrap();
    fs::remove_dir_all(&folder).unwrap();
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));

    let printed = String::from_utf8(run.stdout).unwrap();
    let values: Vec<&str> = printed.split(|c: char| !c.is_ascii_digit()).filter(|word| !word.is_empty()).collect();
    assert_eq!(values, expected);
}
