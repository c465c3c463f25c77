//! Pictures of partitions and their parts: rows of squares, tallies and stacks.

pub mod builder;
pub mod draw_buttons;
pub mod exception_grid;
pub mod gallery;
pub mod stacks;
pub mod tally;
