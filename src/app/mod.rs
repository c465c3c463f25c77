//! The page.

mod link;
mod page;
mod plot;
mod report;
mod study;
mod views;
mod worker;

pub use page::start;
pub use worker::serve;
