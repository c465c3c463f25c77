//! A number, typed or slid.

use crate::{
    link::{Domain, Key, Settings},
    report::numbers::grouped,
    ui::editor::{Edit, use_editor},
};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct FieldProps {
    pub name: Key,
    pub label: &'static str,
    /// What an empty field means, if it may be empty.
    #[prop_or_default]
    pub empty: Option<&'static str>,
}

#[component]
pub fn Field(&FieldProps { name: key, label, empty }: &FieldProps) -> Html {
    let editor = use_editor();
    let optional = empty.is_some();
    let value = editor.field_text(key, optional);
    let refused = editor.draft.is_some() && editor.problems.iter().any(|problem| problem.key == Some(key));
    let oninput = move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlInputElement>().value();
        editor.dispatch(Edit::Typed { key, text, optional });
    };
    html! {
        <>
            <label for={key.name()}>{ label }</label>
            <input
                id={key.name()}
                type="text"
                inputmode="numeric"
                autocomplete="off"
                spellcheck="false"
                placeholder={empty}
                aria-invalid={refused.to_string()}
                {value}
                {oninput}
            />
        </>
    }
}

/// The allowed values of `key` up to `dense_to`, and ten round ones in each decade beyond.
pub fn stops(settings: &Settings, key: Key, dense_to: u32) -> Vec<u32> {
    let Some(Domain::Whole(allowed)) = settings.domain(key) else { return Vec::new() };
    let round =
        (0..6).flat_map(|decade| [10, 12, 15, 20, 25, 30, 40, 50, 60, 80].map(|lead| lead * 10_u32.pow(decade)));
    (0..=dense_to)
        .chain(round.filter(|&value| value > dense_to))
        .filter(|&value| allowed.contains(&value.into()))
        .collect()
}

#[derive(Properties, PartialEq)]
pub struct SliderProps {
    pub name: Key,
    pub label: &'static str,
    pub dense_to: u32,
}

#[component]
pub fn Slider(&SliderProps { name: key, label, dense_to }: &SliderProps) -> Html {
    let (editor, input) = (use_editor(), use_node_ref());
    let (stops, value) = (stops(&editor.settings, key, dense_to), editor.settings.whole(key));
    let (position, last, element) = (stops.partition_point(|&stop| stop < value), stops.len() - 1, input.clone());
    // The value must be set after the range, or the old range would cut it short.
    use_effect(move || {
        element.cast::<HtmlInputElement>().iter().for_each(|input| input.set_value(&position.to_string()))
    });
    let oninput = move |event: InputEvent| {
        let position = event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize;
        editor.dispatch(Edit::slide(key, stops[position.min(last)]));
    };
    html! {
        <input
            ref={input}
            type="range"
            max={last.to_string()}
            aria-label={format!("Slider: {label}")}
            aria-valuetext={grouped(value)}
            {oninput}
        />
    }
}
