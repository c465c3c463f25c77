//! Typesets the page's prose. The library alone needs nothing from here.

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
}
