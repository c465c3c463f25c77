//! The choice of picture, as a row of tabs above it.

use crate::app::{
    editor::Event,
    link::{Change, Domain, Word},
    model::{Settings, sentence_links::changed_by, settings::SHOW},
    page::handle::use_editor,
};
use yew::prelude::*;

fn choosing(name: &str, settings: &Settings) -> Event {
    let picture = settings.view.pictures.iter().find(|picture| picture.name == name && settings.text(SHOW) != name);
    match picture.map(|picture| (picture.tab_keys)(settings)).filter(|keys| !keys.is_empty()) {
        Some(keys) => Event::Moved(Box::new(Ok(changed_by(&format!("{keys}&show={name}"), settings)))),
        None => Event::Chose(Change::Text(SHOW, name.into())),
    }
}

#[component]
pub fn PictureTabs() -> Html {
    let editor = use_editor();
    let Some(Domain::Words(words)) = editor.settings.setting(SHOW).map(|setting| &setting.domain) else {
        return Html::default();
    };
    let chosen = editor.settings.text(SHOW);
    let tab = |&Word { name, label }: &Word| {
        let handle = editor.clone();
        let onclick = editor.on(move |_| choosing(name, &handle.latest().settings));
        html! { <button value={name} aria-pressed={(name == chosen).to_string()} {onclick}>{ label }</button> }
    };
    html! { <div id={SHOW.name} class="picture-tabs" role="group" aria-label="Picture">{ for words.iter().map(tab) }</div> }
}
