//! The choice of picture, as a row of tabs above it.

use crate::app::{
    editor::Event,
    link::{Change, Domain, Word},
    model::settings::SHOW,
    page::handle::use_editor,
};
use yew::prelude::*;

#[component]
pub fn PictureTabs() -> Html {
    let editor = use_editor();
    let Some(Domain::Words(words)) = editor.settings.setting(SHOW).map(|setting| &setting.domain) else {
        return Html::default();
    };
    let chosen = editor.settings.text(SHOW);
    let tab = |&Word { name, label }: &Word| {
        let onclick = editor.on(move |_| Event::Chose(Change::Text(SHOW, name.into())));
        html! { <button value={name} aria-pressed={(name == chosen).to_string()} {onclick}>{ label }</button> }
    };
    html! { <div id={SHOW.name} class="picture-tabs" role="group" aria-label="Picture">{ for words.iter().map(tab) }</div> }
}
