//! Typesets the page's prose, and packs the Coq files for download. The library alone needs nothing from here.

#[cfg(feature = "app")]
#[path = "src/app/typeset.rs"]
mod typeset;

#[cfg(feature = "app")]
#[path = "src/app/pack_proof.rs"]
mod pack_proof;

#[cfg(feature = "app")]
#[path = "src/app/report/variables.rs"]
mod variables;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "app")]
    typeset::every_view().expect("the prose can be read");
    #[cfg(feature = "app")]
    pack_proof::write_archive().expect("the Coq files can be read");
}
