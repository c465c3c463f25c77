use super::{field::Field, menu::Menu, play::Play, slider::Slider};
use crate::{
    link::{Input, Settings},
    ui::editor::use_editor,
    view::Control,
};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub controls: Vec<Control>,
    pub more: Vec<Control>,
    /// Whether the page shows all that the settings ask for.
    pub done: bool,
}

fn control(control: Control, settings: &Settings, done: bool) -> Html {
    let Some(name) = control.key() else {
        return html! { <div key="play" class="play"><Play {done} /></div> };
    };
    let key = name.name();
    match (settings.input(name), control) {
        (None, _) => html! { <div {key} hidden=true /> },
        (Some(Input::Words(words)), _) => html! { <div {key}><Menu {name} {words} /></div> },
        (Some(Input::Number(numbers)), Control::Sliding(_)) => html! {
            <div {key} class="sliding"><Field {name} /><Slider {name} {numbers} /></div>
        },
        (Some(Input::Number(_)), Control::Optional(_, empty)) => html! { <div {key}><Field {name} {empty} /></div> },
        (Some(Input::Number(_)), Control::Plain(_) | Control::Play) => html! { <div {key}><Field {name} /></div> },
    }
}

#[component]
pub fn Controls(props: &Props) -> Html {
    let editor = use_editor();
    let settings = &editor.settings;
    let rendered =
        |controls: &[Control]| -> Html { controls.iter().map(|&each| control(each, settings, props.done)).collect() };

    // A setting that is in force is not left hidden. Only the user folds it away again.
    let details = use_node_ref();
    let any_is_set = props.more.iter().filter_map(|control| control.key()).any(|key| settings.is_given(key));
    use_effect_with((any_is_set, details.clone()), |(any_is_set, details)| {
        if let Some(details) = details.cast::<web_sys::Element>().filter(|_| *any_is_set) {
            details.set_attribute("open", "").ok();
        }
    });
    html! {
        <>
            <div class="controls" role="group" aria-label="Settings">{ rendered(&props.controls) }</div>
            <details ref={details} hidden={props.more.is_empty()}>
                <summary>{ "More settings" }</summary>
                <div class="controls">{ rendered(&props.more) }</div>
            </details>
        </>
    }
}
