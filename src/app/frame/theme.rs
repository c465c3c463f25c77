use crate::app::page::browser::{
    document,
    storage::{Lifetime, Stored},
};
use web_sys::Element;
use yew::prelude::*;

/// `static/boot/theme.js` reads this before the first paint.
const THEME: Stored = Stored { key: "distinct-parts.theme", lifetime: Lifetime::Lasting };

fn is_dark(root: &Element) -> bool {
    root.get_attribute("data-theme").is_some_and(|theme| theme == "dark")
}

#[component]
pub fn ThemeButton() -> Html {
    let redraw = use_force_update();
    let root = document().document_element().expect("the page has a root");
    let dark = is_dark(&root);
    let onclick = move |_| {
        let theme = if is_dark(&root) { "light" } else { "dark" };
        root.set_attribute("data-theme", theme).ok();
        // Without storage, the choice lasts for this visit.
        THEME.write(Some(theme)).ok();
        redraw.force_update();
    };
    html! {
        <button class="quiet" data-name="theme" {onclick} aria-label={if dark { "Light theme" } else { "Dark theme" }}>
            { if dark { "Light" } else { "Dark" } }
        </button>
    }
}
