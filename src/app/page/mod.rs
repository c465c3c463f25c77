//! The Yew components that all views share. They show what a view describes, and pass what the user does to the editor.

pub mod browser;
pub mod controls;
pub mod downloads_fold;
pub mod figures;
pub mod handle;
pub mod pieces;
pub mod recompute;
pub mod results;
pub mod sharing;
pub mod tables;
pub mod text;
