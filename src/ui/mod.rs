//! The Yew front end. Views say what to ask and what to show; they compute nothing.

mod address;
mod app;
mod arrival;
mod browser;
mod components;
mod editor;
mod page;
mod views;

/// HTML that `build.rs` makes from the Markdown files in `prose/`.
mod prose {
    include!(concat!(env!("OUT_DIR"), "/prose.rs"));
}

/// Replaces the loading notice with the application.
pub fn start() {
    let root = browser::document().get_element_by_id("app").expect("index.html has the root");
    yew::Renderer::<app::App>::with_root(root).render();
}
