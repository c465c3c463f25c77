//! Typesets the page's prose, and tells the linker what the build needs of it. The library alone needs nothing from here.

#[cfg(feature = "app")]
#[path = "src/app/typeset.rs"]
mod typeset;

#[cfg(feature = "app")]
#[path = "src/app/report/variables.rs"]
mod variables;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "app")]
    typeset::every_view().expect("the prose can be read");
    // The linker's notes tell scripts/stages what refers to what. wasm-opt warns of them, and the build drops them.
    #[cfg(feature = "app")]
    if std::env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|architecture| architecture == "wasm32") {
        println!("cargo::rustc-link-arg-bins=--emit-relocs");
    }
}
