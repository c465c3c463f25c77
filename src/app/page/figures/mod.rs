//! Plots on the page: their captions, their input and their files.

pub mod fitting;
pub mod picture_tools;
pub mod plot;
pub mod plot_area;
pub mod plot_input;
pub mod plot_tools;
pub mod room;
pub mod save_picture;
pub mod tool_menu;
