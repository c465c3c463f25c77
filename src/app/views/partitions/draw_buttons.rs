use super::{DRAWS, MAX_DRAWS, drawn_again};
use crate::app::{page::handle::use_editor, report::numbers::counted};
use yew::prelude::*;

#[component]
pub fn DrawButtons() -> Html {
    let editor = use_editor();
    let draws = editor.settings.get(DRAWS).unwrap_or(1);
    let draw = |more: u32| editor.on_click(move |settings| drawn_again(settings, more));
    html! {
        <div class="actions draws">
            <button class="primary" onclick={draw(1)}>{ "Draw another" }</button>
            <button onclick={draw(100)}>{ "Draw 100" }</button>
            <span class="note" role="status">
                { counted(draws, "draw") }
                if draws == MAX_DRAWS { { ", the most that the tally keeps" } }
            </span>
        </div>
    }
}
