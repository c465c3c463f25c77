//! What a view is, as data: its keys, its pictures and its page. No particular view is known here.

pub mod common;
mod content;
mod picture;
pub mod sentence_links;
pub mod settings;
pub mod view;

pub use content::{Content, Control, Dial, Pace, Placed, Section, whole_page};
pub use picture::{Drawn, Given, Picture, Piece};
pub use settings::{Medium, Settings};
pub use view::{Extent, View, Views};
