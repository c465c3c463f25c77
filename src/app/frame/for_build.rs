//! What the build asks of the program, in `scripts/lib/prerender.mjs`.

use super::answerers;
use crate::app::{plot::palette, study::Answerer};
use wasm_bindgen::prelude::*;

/// The colours of plots, for the page's head.
#[wasm_bindgen(js_name = paletteStyleSheet)]
pub fn palette_style_sheet() -> String {
    palette::style_sheet()
}

/// Where each study begins, so that most can be sent last. In WebAssembly, the address of a function is its place in
/// the module's table.
#[wasm_bindgen(js_name = entriesOfStudies)]
pub fn entries_of_studies(come_early: bool) -> Vec<usize> {
    answerers().filter(|answerer| answerer.comes_early == come_early).flat_map(Answerer::entries).collect()
}
