//! The page and its workers. Imports run one way: the kit, then the `views`, then the `courses`, then the `frame`.
//! `layer_tests` has the order within the kit.

mod courses;
mod editor;
mod frame;
#[cfg(test)]
mod layer_tests;
mod link;
mod model;
mod page;
mod plot;
mod report;
mod study;
mod views;
mod worker;

pub use frame::{serve, start};
