//! Imports run one way.

use std::{
    fs,
    path::{Path, PathBuf},
};

/// Each may use only those before it. All up to `page` are the kit.
const LAYERS: [&str; 11] =
    ["report", "study", "link", "plot", "worker", "model", "editor", "page", "views", "courses", "frame"];

fn sources(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files = paths.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] });
    let is_source = |name: &str| name.ends_with(".rs") && !name.ends_with("tests.rs") && !name.ends_with("testing.rs");
    files.filter(|file| is_source(file.to_str().unwrap())).collect()
}

/// Every path in `code` that begins with `crate` or `super`, written out from the crate's root.
fn paths_in(code: &str, module: &[&str]) -> Vec<String> {
    let spaced =
        ["::", "{", "}", ","].iter().fold(code.to_owned(), |code, sign| code.replace(sign, &format!(" {sign} ")));
    let is_separator = |character: char| !character.is_alphanumeric() && !"_:{},".contains(character);
    let mut paths = Vec::new();
    let mut groups: Vec<Vec<&str>> = Vec::new();
    let mut path: Vec<&str> = Vec::new();
    let mut previous = "";
    for word in spaced.split(is_separator).filter(|word| !word.is_empty()) {
        match (previous, word) {
            (_, "::") => (),
            ("::", "{") => groups.push(path.clone()),
            (_, ",") => path = groups.last().cloned().unwrap_or_default(),
            (_, "}") => _ = groups.pop(),
            ("::", "super") => _ = path.pop(),
            (_, "super") => path = module[..module.len() - 1].to_vec(),
            ("::", _) => path.push(word),
            _ if groups.is_empty() => path = vec![word],
            _ => path.push(word),
        }
        paths.extend((path.first() == Some(&"crate")).then(|| path.join("::") + "::"));
        previous = word;
    }
    paths
}

fn assert_uses_none(folder: &str, forbidden: &[String]) {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for file in sources(&root.join("app").join(folder)) {
        let name = file.strip_prefix(&root).unwrap().with_extension("");
        let module: Vec<&str> =
            ["crate"].into_iter().chain(name.to_str().unwrap().split('/')).filter(|&it| it != "mod").collect();
        let text = fs::read_to_string(&file).unwrap();
        let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        for path in paths_in(code, &module) {
            assert!(!forbidden.iter().any(|start| path.starts_with(start)), "{} uses {path}", file.display());
        }
    }
}

#[test]
fn nested_and_relative_paths_are_found() {
    let paths = paths_in("use crate::{app::{a::B, c}, d};\nlet _ = super::super::e::f();", &["crate", "x", "y", "z"]);
    for expected in ["crate::app::a::B::", "crate::app::c::", "crate::d::", "crate::x::e::f::"] {
        assert!(paths.iter().any(|path| path == expected), "{expected} in {paths:?}");
    }
}

#[test]
fn no_layer_uses_a_later_one() {
    for (index, layer) in LAYERS.iter().enumerate() {
        assert_uses_none(
            layer,
            &Vec::from_iter(LAYERS[index + 1..].iter().map(|later| format!("crate::app::{later}::"))),
        );
    }
}

#[test]
fn no_view_knows_another() {
    for view in super::views::all() {
        let others =
            super::views::all().iter().filter(|other| *other != view).map(|other| other.name).chain(["open", "all"]);
        assert_uses_none(
            &format!("views/{}", view.name),
            &Vec::from_iter(others.map(|name| format!("crate::app::views::{name}::"))),
        );
    }
}
