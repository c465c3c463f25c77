//! What surrounds every view.

mod about;
pub mod app;
pub mod arrival;
pub mod header;
pub mod notices;
pub mod present;
mod tabs;
pub mod theme;
mod welcome;
