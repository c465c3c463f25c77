use crate::ui::browser::{document, window};
use yew::prelude::*;

/// `static/boot.js` reads this before the first paint.
const STORAGE_KEY: &str = "distinct-parts.theme";

#[component]
pub fn ThemeButton() -> Html {
    let redraw = use_force_update();
    let root = document().document_element().expect("the page has a root");
    let dark = root.get_attribute("data-theme").is_some_and(|theme| theme == "dark");
    let onclick = move |_| {
        let theme = if dark { "light" } else { "dark" };
        root.set_attribute("data-theme", theme).ok();
        // Without storage, the choice lasts for this visit.
        window().local_storage().ok().flatten().map(|storage| storage.set_item(STORAGE_KEY, theme));
        redraw.force_update();
    };
    html! {
        <button {onclick} aria-label={if dark { "Light theme" } else { "Dark theme" }}>
            { if dark { "Light" } else { "Dark" } }
        </button>
    }
}
