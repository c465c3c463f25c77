use crate::app::{model::settings::presets::presets, page::handle::use_editor};
use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[component]
pub fn Presets() -> Html {
    let editor = use_editor();
    let select = use_node_ref();
    let in_force = presets().iter().position(|preset| preset.is_in_force(&editor.settings));
    let element = select.clone();
    use_effect(move || {
        if let Some(select) = element.cast::<HtmlSelectElement>() {
            select.set_selected_index(in_force.unwrap_or(presets().len()) as i32);
        }
    });
    let onchange = move |event: Event| {
        let index = event.target_unchecked_into::<HtmlSelectElement>().selected_index();
        if let Some(preset) = presets().get(index as usize) {
            editor.move_to(|settings| preset.applied(settings));
        }
    };
    html! {
        <>
            <label for="preset">{ "Preset" }</label>
            <select ref={select} id="preset" {onchange}>
                { for presets().iter().map(|preset| html! { <option>{ preset.label }</option> }) }
                <option disabled=true>{ "as typed below" }</option>
            </select>
        </>
    }
}
