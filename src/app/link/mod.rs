//! Text to typed settings and back. The link is the whole state of the page.

pub mod domain;
pub mod note;
pub mod number;
pub mod pairs;
pub mod parts;
pub mod problem;
pub mod rule;

pub use domain::{Input, Numbers};
pub use pairs::Pairs;
pub use problem::{Complaint, Outlook, Problem};
