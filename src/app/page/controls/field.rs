//! A key whose value is typed.

use crate::{
    app::{
        editor::Event,
        link::{AnyKey, Domain},
        model::{Settings, settings::N},
        page::{browser::popup::is_composing, handle::use_editor, text::marked_up},
    },
    math::limits::MAX_EXACT_N,
};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub name: AnyKey,
    /// In place of the key's own.
    #[prop_or_default]
    pub label: Option<&'static str>,
}

/// The field for n is too narrow for more digits than a million has, so it writes 10^12 as `1e12`.
fn text_of(settings: &Settings, key: AnyKey) -> String {
    let text = settings.text(key);
    if key != N || settings.n <= MAX_EXACT_N.into() || !text.ends_with("000") {
        return text;
    }
    let leading = text.trim_end_matches('0');
    format!("{leading}e{}", text.len() - leading.len())
}

#[component]
pub fn Field(&Props { name: key, label }: &Props) -> Html {
    let editor = use_editor();
    let value = editor.draft(key).map_or_else(|| text_of(&editor.settings, key), str::to_owned);
    let oninput = editor
        .on(move |event: InputEvent| Event::Typed(key, event.target_unchecked_into::<HtmlInputElement>().value()));

    let handle = editor.clone();
    let onkeydown = move |pressed: KeyboardEvent| {
        let stride = if pressed.shift_key() { 10 } else { 1 };
        let event = match pressed.key().as_str() {
            _ if is_composing(&pressed) => return,
            "Enter" => Event::Finished(key),
            "Escape" => Event::Escaped(key),
            "ArrowUp" => Event::Stepped(key, stride),
            "ArrowDown" => Event::Stepped(key, -stride),
            _ => return,
        };
        // With nothing to take back, Esc is left to end a presentation.
        if handle.latest().is_being_edited(key) || !matches!(event, Event::Escaped(_)) {
            pressed.prevent_default();
        }
        handle.send.emit(event);
    };
    let Some(setting) = editor.settings.setting(key) else { return Html::default() };
    // The digit pad of a phone has no letters, and no comma for a list.
    let needs_full_keyboard = matches!(setting.domain, Domain::Residues(_) | Domain::Parts);
    html! {
        <>
            <label for={key.name}>{ marked_up(label.unwrap_or(setting.label)) }</label>
            <input
                id={key.name}
                type="text"
                inputmode={if needs_full_keyboard { "text" } else { "numeric" }}
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                placeholder={setting.when_empty}
                aria-invalid={editor.refusal_of(key).is_some().to_string()}
                style={format!("--characters:{}", value.chars().count())}
                value={value.clone()}
                {oninput}
                {onkeydown}
                onblur={editor.on(move |_| Event::Finished(key))}
            />
        </>
    }
}
