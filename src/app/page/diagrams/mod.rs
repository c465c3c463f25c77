//! Partitions as rows of squares.

pub mod builder;
pub mod draw_buttons;
pub mod gallery;
pub mod tally;
