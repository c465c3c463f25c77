//! The library.

pub mod analytic;
pub mod api;
pub mod choice;
pub mod decimal;
pub mod exact;
pub mod family;
pub mod limits;
