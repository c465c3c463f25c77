//! A key whose value is slid.

use crate::{
    editor::Event,
    link::{Key, Numbers},
    report::numbers::grouped,
    ui::editor::use_editor,
};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub name: Key,
    pub numbers: Numbers,
}

#[component]
pub fn Slider(&Props { name: key, ref numbers }: &Props) -> Html {
    let editor = use_editor();
    let input = use_node_ref();
    let stops = numbers.stops();
    let last = stops.len() - 1;
    let value = editor.settings.number(key).unwrap_or(0);

    // The value must be set after the range, or the old range would cut it short.
    let position = stops.partition_point(|&stop| u128::from(stop) < value);
    let element = input.clone();
    use_effect(move || {
        if let Some(input) = element.cast::<HtmlInputElement>() {
            input.set_value(&position.to_string());
        }
    });

    let oninput = editor.on(move |event: InputEvent| {
        let position = event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize;
        Event::Slid(key, stops[position.min(last)])
    });
    html! {
        <input
            ref={input}
            type="range"
            max={last.to_string()}
            aria-label={format!("Slider: {}", editor.settings.label(key))}
            aria-valuetext={grouped(value)}
            {oninput}
        />
    }
}
