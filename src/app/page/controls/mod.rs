//! The controls of a view: t and n always at hand, and the others folded away where room is short.

pub mod field;
pub mod menu;
pub mod own_words;
pub mod play;
pub mod presets;
pub mod reading;
pub mod slider;
pub mod tabs;

use super::{
    browser::popup::use_popup,
    handle::{EditorHandle, use_editor},
    text::marked_up,
};
use crate::app::{
    editor::Event,
    link::{AnyKey, Domain, Value},
    model::{
        Control, Dial, Medium,
        settings::{R, formula::FORMULA},
    },
};
use field::Field;
use menu::Menu;
use play::Play;
use presets::Presets;
use reading::PartsReading;
use slider::Slider;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub dials: Vec<Dial>,
    pub controls: Vec<Control>,
    pub more: Vec<Control>,
    /// Whether the page shows all that the settings ask for.
    pub done: bool,
}

/// A key's value, as a slider has it. For a slider of residues, the class of 0 is at the end.
fn slid_value(editor: &EditorHandle, name: AnyKey) -> u128 {
    if name == R {
        editor.settings.class().r.into()
    } else {
        editor.settings.value(name).and_then(Value::number).unwrap_or(0)
    }
}

fn slider(editor: &EditorHandle, Dial { key, label, least, most }: Dial) -> Html {
    let Some(setting) = editor.settings.setting(key) else { return Html::default() };
    let mut stops = setting.domain.numbers().map(|numbers| numbers.stops()).unwrap_or_default();
    stops.retain(|stop| (least..=most).contains(stop));
    let on_slide = editor.on(move |value| Event::Slid(key, value));
    html! { <Slider label={label.unwrap_or(setting.label)} {stops} value={slid_value(editor, key)} {on_slide} /> }
}

#[derive(Properties, PartialEq)]
pub struct InlineProps {
    pub dials: Vec<Dial>,
}

/// Sliders under a picture, for keys whose fields are among the settings.
#[component]
pub fn InlineDials(InlineProps { dials }: &InlineProps) -> Html {
    let editor = use_editor();
    let dial = |&dial: &Dial| {
        html! {
            <div>
                <span aria-hidden="true">{ dial.label.map(marked_up) }{ " = " }<b>{ slid_value(&editor, dial.key).to_string() }</b></span>
                { slider(&editor, dial) }
            </div>
        }
    };
    html! { <div class="knobs">{ for dials.iter().map(dial) }</div> }
}

fn control(control: Control, editor: &EditorHandle, done: bool) -> Html {
    let settings = &editor.settings;
    let name = match control {
        Control::Plain(name) => name,
        Control::Sliding(dial @ Dial { key: name, label, .. }) => {
            return html! { <div key={name.name} class="sliding"><Field {name} {label} />{ slider(editor, dial) }</div> };
        }
        Control::Presets => return html! { <div key="presets" class="whole-row"><Presets /></div> },
        Control::Play(pace) => return html! { <div key="play" class="play whole-row"><Play {done} {pace} /></div> },
    };
    let key = name.name;
    match settings.setting(name).map(|setting| &setting.domain) {
        None => html! { <div {key} hidden=true /> },
        Some(Domain::Words(words)) => {
            let words = if name == FORMULA { settings.formulas.words(settings.family()) } else { words.clone() };
            html! { <div {key} class="whole-row"><Menu {name} {words} /></div> }
        }
        Some(Domain::Parts) => html! { <div {key} class="whole-row"><Field {name} /><PartsReading /></div> },
        Some(_) => html! { <div {key}><Field {name} /></div> },
    }
}

#[component]
pub fn Controls(props: &Props) -> Html {
    let editor = use_editor();
    let settings = &editor.settings;
    let rendered =
        |controls: &[Control]| -> Html { controls.iter().map(|&each| control(each, &editor, props.done)).collect() };
    let medium = settings.medium();
    let is_at_hand =
        |control: &&Control| medium == Medium::Slide && !settings.is_in_course() && matches!(control, Control::Play(_));
    let (mut dials, others): (Vec<Control>, Vec<Control>) = props.controls.iter().partition(is_at_hand);
    dials.splice(..0, props.dials.iter().copied().map(Control::Sliding));
    let has_others = !others.is_empty() && medium == Medium::Page;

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
        <div ref={holder} class={classes!("settings", is_unfolded.then_some("unfolded"))} role="group" aria-label="Settings" hidden={dials.is_empty() && !has_others}>
            <div class="dials">{ rendered(&dials) }</div>
            if has_others {
                <button class="quiet unfold" aria-expanded={is_unfolded.to_string()} onclick={move |_| unfolded.set(!*unfolded)}>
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
