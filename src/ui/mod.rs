//! The Yew front end. It shows what a view describes, and passes what the user does to the editor.

mod address;
mod app;
mod arrival;
mod browser;
mod clicker;
mod components;
mod editor;

/// Replaces the loading notice with the application.
pub fn start() {
    let root = browser::document().get_element_by_id("app").expect("index.html has the root");
    yew::Renderer::<app::App>::with_root(root).render();
}
