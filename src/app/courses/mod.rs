//! What a class is taken through: the lesson, and a teacher's own slides.

pub mod clicker;
pub mod course;
pub mod handout;
pub mod lesson;
mod open;
pub mod panel;
pub mod preparation;
pub mod question;
pub mod session;
pub mod slides;
pub mod studies;
mod turns;

pub use open::{content, open};
