//! Text to checked settings and back. The link is the whole state of the page.

mod key;
mod number;
mod pairs;
mod rules;
mod settings;
#[cfg(test)]
mod tests;

pub use key::{Key, View};
pub use rules::{Domain, LESSON_STEPS, Problem};
pub use settings::Settings;
