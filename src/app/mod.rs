//! The page and its workers. Each module uses only `math` and those before it in this order:
//! `report`, `study`, `link`, `views`, `worker`, `plot`, `page`.

mod link;
mod page;
mod plot;
mod report;
mod study;
mod views;
mod worker;

pub use page::start;
pub use worker::serve;
