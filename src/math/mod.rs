//! The mathematics. It has no prose and no feature, and knows nothing of the page.

pub mod analytic;
pub(crate) mod api;
pub mod characters;
pub mod decimal;
pub mod enclosed;
pub mod exact;
pub mod family;
pub mod limits;
pub mod moduli;
pub(crate) mod order;
pub mod ranks;
