//! What opens a link, and surrounds every view.

mod about;
mod app;
mod arrival;
mod for_build;
mod header;
mod notices;
mod onward;
mod present;
mod share;
mod tabs;
mod theme;
mod welcome;

use super::{courses::studies::answerer_of, page::browser::document, worker};

/// Draws the application.
pub fn start() {
    let root = document().get_element_by_id("app").expect("index.html has the root");
    yew::Renderer::<app::App>::with_root(root).render();
}

/// Makes this thread a worker.
pub fn serve() {
    worker::serve(answerer_of);
}
