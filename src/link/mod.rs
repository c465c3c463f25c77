//! Text to typed settings and back. The link is the whole state of the page.

mod domain;
mod key;
mod note;
mod number;
mod pairs;
mod parts;
mod problem;
mod residues;
mod rule;
mod settings;
#[cfg(test)]
mod tests;
mod view_rules;
mod zoom;

pub use domain::{Input, Numbers};
pub use key::{Heading, Key, Settings, Spacing};
pub use pairs::Pairs;
pub use problem::{Complaint, Outlook, Problem};
pub use view_rules::{Limits, Shows, ViewRules, ViewScope};
