//! A component to a file.

mod checks;
mod controls;
mod copy_button;
mod counterexamples;
mod field;
mod gallery;
mod header;
mod lesson;
mod menu;
mod play;
mod plot;
mod plot_area;
mod plot_input;
mod plot_tools;
mod present;
mod save_picture;
mod sections;
mod series_export;
mod share;
mod slider;
mod table;
mod text;
mod theme;
mod work_status;

pub use controls::Controls;
pub use header::Header;
pub use lesson::Lesson;
pub use sections::Sections;
pub use share::QrCode;
pub use text::html_of;
pub use work_status::WorkStatus;
