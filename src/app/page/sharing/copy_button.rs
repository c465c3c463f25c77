use crate::app::page::browser::{copy, outside_press::use_outside_press};
use gloo_timers::callback::Timeout;
use wasm_bindgen_futures::spawn_local;
use yew::html::IntoPropValue;
use yew::prelude::*;

/// What is copied. Some texts are costly to make, and wait until they are wanted.
#[derive(Clone, PartialEq)]
pub struct Text(pub Callback<(), String>);

impl IntoPropValue<Text> for String {
    fn into_prop_value(self) -> Text {
        Text(Callback::from(move |()| self.clone()))
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub text: Text,
    pub label: &'static str,
    /// What to say once it is copied.
    #[prop_or("Copied.")]
    pub done: &'static str,
    /// Whether to show the text too, as it is not what the page shows.
    #[prop_or_default]
    pub echoes: bool,
    /// Why nothing can be copied just now.
    #[prop_or_default]
    pub obstacle: Option<String>,
}

#[component]
pub fn CopyButton(props: &Props) -> Html {
    let outcome = use_state_eq(|| None::<bool>);
    let (text, setter) = (props.text.clone(), outcome.setter());
    let is_possible = props.obstacle.is_none();
    let onclick = move |_| {
        let (text, setter) = (text.clone(), setter.clone());
        spawn_local(async move { setter.set(Some(is_possible && copy(&text.0.emit(())).await)) });
    };
    let setter = outcome.setter();
    let text = || props.text.0.emit(());
    let characters = props.done.len() + if props.echoes { text().len() } else { 0 };
    let reading_time = 1_500 + 60 * characters as u32;
    use_effect_with(*outcome, move |&outcome| {
        let timer = (outcome == Some(true)).then(|| Timeout::new(reading_time, move || setter.set(None)));
        || drop(timer)
    });
    use_effect_with((is_possible, outcome.setter()), |(_, setter)| setter.set(None));
    let setter = outcome.setter();
    // Whatever the reader opens next would lie under the message.
    let holder = use_node_ref();
    let dismiss = outcome.setter();
    use_outside_press(&holder, outcome.is_some(), Callback::from(move |()| dismiss.set(None)));
    html! {
        <span ref={holder} class="copy">
            <button data-name={props.label} {onclick}>{ props.label }</button>
            <span role="status">
                if props.echoes {
                    <span class="popup" hidden={*outcome != Some(true)}>{ props.done }{ " " }{ text() }</span>
                } else if *outcome == Some(true) {
                    <span class="popup">{ props.done }</span>
                }
                if let Some(obstacle) = props.obstacle.as_ref().filter(|_| *outcome == Some(false)) {
                    <span class="popup">{ "Nothing was copied. " }{ obstacle }</span>
                } else if *outcome == Some(false) {
                    <span class="popup">
                        <label>
                            { "The browser would not copy this. Please copy it yourself:" }
                            <textarea readonly=true rows="2" value={text()} />
                        </label>
                        <button onclick={move |_| setter.set(None)}>{ "Close" }</button>
                    </span>
                }
            </span>
        </span>
    }
}
