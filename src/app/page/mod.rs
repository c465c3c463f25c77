//! The Yew front end. It shows what a view describes, and passes what the user does to the editor.

mod browser;
mod controls;
mod diagrams;
mod editor;
mod figures;
mod frame;
mod lesson;
mod results;
mod sharing;
mod slides;
mod tables;
mod text;

/// Draws the application.
pub fn start() {
    let root = browser::document().get_element_by_id("app").expect("index.html has the root");
    yew::Renderer::<frame::app::App>::with_root(root).render();
}
