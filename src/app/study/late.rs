//! Code that a first visit may not have yet.
//!
//! The first stage of the program has only the code that its link needs. The build finds the rest by following some
//! fields that hold functions, which `frame/for_build.rs` lists. Such a function is called only after [`is_missing`].

use super::{Answerer, Outcome, Study, Supply, answerer};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Made by `static/boot/start.js`.
    #[wasm_bindgen(js_name = lacksCodeOf)]
    fn lacks_code_of(address: usize) -> bool;
}

/// By this the build and the loader know a field of a static.
pub fn address_of<T>(field: &'static T) -> usize {
    std::ptr::from_ref(field).addr()
}

/// Whether the function in this field is still on its way.
pub fn is_missing<T>(field: &'static T) -> bool {
    cfg!(target_arch = "wasm32") && lacks_code_of(address_of(field))
}

/// It is in no first stage, so its empty answer comes once the program is whole. What lacks its code asks this instead,
/// and so shows progress and failure as any other work does.
#[derive(Clone, Serialize, Deserialize)]
pub struct WholeProgram;

impl Study for WholeProgram {
    fn answer(&self, _: &mut Supply) -> Outcome {
        Ok(Vec::new())
    }
}

pub static WHOLE_PROGRAM: Answerer = answerer::<WholeProgram>();

/// What was worked out before this became true may hold stand-ins.
pub fn is_whole() -> bool {
    !WHOLE_PROGRAM.is_missing()
}
