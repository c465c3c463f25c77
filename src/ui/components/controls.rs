use super::{
    field::{Field, Slider},
    play::Play,
};
use crate::{
    link::{Domain, Key},
    ui::{
        editor::{Edit, use_editor},
        page::Control,
    },
};
use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub controls: Vec<Control>,
    pub more: Vec<Control>,
    /// Whether the page shows all that the settings ask for.
    pub done: bool,
}

#[component]
pub fn Controls(props: &Props) -> Html {
    let editor = use_editor();
    let settings = &editor.settings;
    let control = |&control: &Control| match control {
        Control::Field(key, _) if settings.domain(key).is_none() => html! { <div key={key.name()} hidden=true /> },
        Control::Field(key, label) => html! { <div key={key.name()}><Field name={key} {label} /></div> },
        Control::Optional(key, label, empty) => {
            html! { <div key={key.name()}><Field name={key} {label} {empty} /></div> }
        }
        Control::Sliding(key, label, dense_to) => html! {
            <div key={key.name()} class="sliding">
                <Field name={key} {label} />
                <Slider name={key} {label} {dense_to} />
            </div>
        },
        Control::Choice(key, label, names) => {
            html! { <div key={key.name()}><Choice name={key} {label} {names} /></div> }
        }
        Control::Play => html! { <div key={settings.view().name()} class="play"><Play done={props.done} /></div> },
    };
    html! {
        <>
            <div class="controls" role="group" aria-label="Settings">{ for props.controls.iter().map(control) }</div>
            if !props.more.is_empty() {
                <details>
                    <summary>{ "More settings" }</summary>
                    <div class="controls">{ for props.more.iter().map(control) }</div>
                </details>
            }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct ChoiceProps {
    name: Key,
    label: &'static str,
    names: &'static [&'static str],
}

#[component]
fn Choice(&ChoiceProps { name: key, label, names }: &ChoiceProps) -> Html {
    let (editor, select) = (use_editor(), use_node_ref());
    let (chosen, element) = (editor.settings.text(key), select.clone());
    // Once a user has picked an option, the `selected` attribute no longer moves the choice.
    use_effect(move || element.cast::<HtmlSelectElement>().iter().for_each(|select| select.set_value(&chosen)));
    let Some(Domain::Words(words)) = editor.settings.domain(key) else { return Html::default() };
    let onchange =
        move |event: Event| editor.dispatch(Edit::set(key, event.target_unchecked_into::<HtmlSelectElement>().value()));
    html! {
        <>
            <label for={key.name()}>{ label }</label>
            <select ref={select} id={key.name()} {onchange}>
                { for words.iter().zip(names).map(|(&word, &name)| html! { <option value={word}>{ name }</option> }) }
            </select>
        </>
    }
}
