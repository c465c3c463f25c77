//! Pictures of partitions and their parts: rows of squares, tallies and stacks.

pub mod builder;
pub mod cell_story;
pub mod draw_buttons;
pub mod exception_grid;
pub mod gallery;
pub mod matching;
pub mod stacks;
pub mod stage;
pub mod tally;
pub mod terms;
pub mod working;
