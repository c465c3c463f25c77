//! Finds the bytes of the program that are not needed while some functions are not called.
//!
//! Its arguments are two files: the module as the linker wrote it, with `--emit-relocs`, and the finished module. Only
//! the first tells a pointer from a number. The later tools renumber functions, but keep addresses and table slots.
//!
//! Standard input has JSON: lists of the addresses of fields that hold functions. For each list, `holes` in the output
//! has the ranges of the finished file that are reached only through those fields.

mod finished;
mod linked;
mod module;

use finished::Finished;
use linked::Linked;
use serde_json::json;
use std::{
    collections::HashSet,
    error::Error,
    fs,
    hash::Hash,
    io::{stdin, stdout},
};

type Fallible<T> = Result<T, Box<dyn Error>>;

fn main() -> Fallible<()> {
    let paths: Vec<String> = std::env::args().skip(1).collect();
    let [linked_path, finished_path] = &paths[..] else { return Err("two files must be named".into()) };
    let linked = Linked::read(&fs::read(linked_path)?)?;
    let finished = Finished::read(&fs::read(finished_path)?)?;
    let lists: Vec<Vec<usize>> = serde_json::from_reader(stdin().lock())?;

    let mut holes = Vec::new();
    for fields in lists {
        let unneeded = linked.only_through(&fields)?;
        holes.push(finished.holes(&unneeded));
    }
    let found = json!({ "holes": holes, "length": finished.length(), "constantsEnd": linked.constants().end });
    serde_json::to_writer(stdout().lock(), &found)?;
    Ok(())
}

/// The roots, and all that they lead to.
fn reached<T: Copy + Eq + Hash>(roots: Vec<T>, leads_to: impl Fn(T) -> Vec<T>) -> HashSet<T> {
    let mut seen = HashSet::new();
    let mut waiting = roots;
    while let Some(item) = waiting.pop() {
        if seen.insert(item) {
            waiting.extend(leads_to(item));
        }
    }
    seen
}
