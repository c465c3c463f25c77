//! Programs that a machine may lack.

use std::{
    env,
    io::{Write, stderr},
    path::PathBuf,
};

/// The program that the variable with its name in capitals points to. `None` if the test is to be skipped.
pub fn optional_tool(name: &str) -> Option<PathBuf> {
    let variable = name.to_uppercase();
    if let Some(path) = env::var_os(&variable).filter(|path| !path.is_empty()) {
        return Some(path.into());
    }
    if env::var_os("CI").is_some() {
        return Some(name.into());
    }
    // The harness would hide `eprintln!` in a test that passes.
    let message = format!("Skipped: a test that needs {name}, as {variable} is not set.\n");
    stderr().write_all(message.as_bytes()).unwrap();
    None
}
