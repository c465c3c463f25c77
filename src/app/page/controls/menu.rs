//! A key whose value is one of several words.

use crate::app::{
    editor::Event,
    link::{AnyKey, Change, Word},
    page::{handle::use_editor, text::marked_up},
};
use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub name: AnyKey,
    pub words: Vec<Word>,
}

#[component]
pub fn Menu(&Props { name: key, ref words }: &Props) -> Html {
    let editor = use_editor();
    let select = use_node_ref();

    // Once a user has picked an option, the `selected` attribute no longer moves the choice.
    let chosen = editor.settings.text(key);
    let element = select.clone();
    use_effect(move || {
        if let Some(select) = element.cast::<HtmlSelectElement>() {
            select.set_value(&chosen);
        }
    });

    let onchange = editor.on(move |event: web_sys::Event| {
        Event::Chose(Change::Text(key, event.target_unchecked_into::<HtmlSelectElement>().value()))
    });
    html! {
        <>
            <label for={key.name}>{ editor.settings.setting(key).map(|setting| marked_up(setting.label)) }</label>
            <select ref={select} id={key.name} {onchange}>
                { for words.iter().map(|word| html! {
                    <option key={word.name} value={word.name}>{ word.label }</option>
                }) }
            </select>
        </>
    }
}
