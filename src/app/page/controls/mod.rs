//! The controls of a view: t and n always at hand, and the others folded away where room is short.

pub mod field;
pub mod menu;
pub mod play;
pub mod presets;
pub mod slider;

use super::{
    browser::popup::use_popup,
    controls::{field::Field, menu::Menu, play::Play, presets::Presets, slider::Slider},
    editor::handle::use_editor,
};
use crate::app::{
    link::Domain,
    views::{
        Control, Settings,
        lesson::Dial,
        settings::{N, T, formula::FORMULA},
    },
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
    let name = match control {
        Control::Plain(name) | Control::Sliding(name) | Control::Optional(name, _) => name,
        Control::Presets => return html! { <div key="presets" class="whole-row"><Presets /></div> },
        Control::Play(pace) => return html! { <div key="play" class="play"><Play {done} {pace} /></div> },
    };
    let key = name.name;
    match (settings.setting(name).map(|setting| &setting.domain), control) {
        (None, _) => html! { <div {key} hidden=true /> },
        (Some(Domain::Words(words)), _) => {
            let words = if name == FORMULA { settings.formulas.words(settings.family()) } else { words.clone() };
            html! { <div {key} class="whole-row"><Menu {name} {words} /></div> }
        }
        (Some(Domain::Number(numbers)), Control::Sliding(_)) => html! {
            <div {key} class="sliding"><Field {name} /><Slider {name} numbers={numbers.clone()} /></div>
        },
        (Some(_), Control::Optional(_, empty)) => html! { <div {key}><Field {name} {empty} /></div> },
        (Some(_), _) => html! { <div {key}><Field {name} /></div> },
    }
}

fn dial_of(control: Control) -> Option<Dial> {
    match control {
        Control::Sliding(key) if key == T => Some(Dial::T),
        Control::Sliding(key) if key == N => Some(Dial::N),
        _ => None,
    }
}

/// A slide has only what its step needs.
fn is_on_slide(control: Control, settings: &Settings) -> bool {
    let needs = |dial: Dial| settings.step.is_none_or(|step| step.script().dials.contains(&dial));
    if matches!(control, Control::Play(_)) { needs(Dial::N) } else { dial_of(control).is_some_and(needs) }
}

#[component]
pub fn Controls(props: &Props) -> Html {
    let editor = use_editor();
    let settings = &editor.settings;
    let rendered =
        |controls: &[Control]| -> Html { controls.iter().map(|&each| control(each, settings, props.done)).collect() };
    let (dials, others): (Vec<Control>, Vec<Control>) = if settings.present && !settings.embed {
        (props.controls.iter().copied().filter(|&control| is_on_slide(control, settings)).collect(), Vec::new())
    } else {
        props.controls.iter().partition(|&&control| dial_of(control).is_some())
    };
    let has_others = !others.is_empty() && !settings.embed;

    let holder = use_node_ref();
    let unfolded = use_popup(&holder);
    let is_unfolded = *unfolded;

    // A setting that is in force is not left hidden. Only the user folds it away again.
    let details = use_node_ref();
    let any_is_set = props.more.iter().filter_map(|control| control.key()).any(|key| settings.is_given(key));
    use_effect_with((any_is_set, has_others, details.clone()), |(any_is_set, _, details)| {
        if let Some(details) = details.cast::<web_sys::Element>().filter(|_| *any_is_set) {
            details.set_attribute("open", "").ok();
        }
    });
    html! {
        <div ref={holder} class={classes!("settings", is_unfolded.then_some("unfolded"))} role="group" aria-label="Settings">
            <div class="dials">{ rendered(&dials) }</div>
            if has_others {
                <button class="unfold" aria-expanded={is_unfolded.to_string()} onclick={move |_| unfolded.set(!*unfolded)}>
                    { "Other settings" }
                </button>
                <div class="others">
                    <div class="controls">{ rendered(&others) }</div>
                    <details ref={details} hidden={props.more.is_empty()}>
                        <summary>{ "More settings" }</summary>
                        <div class="controls">{ rendered(&props.more) }</div>
                    </details>
                </div>
            }
        </div>
    }
}
