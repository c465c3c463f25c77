use crate::app::worker::scheduler::Status;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub status: Status,
    pub slow: bool,
    pub withheld_seconds: Option<f64>,
    pub on_cancel: Callback<MouseEvent>,
    pub on_retry: Callback<MouseEvent>,
    pub on_consent: Callback<MouseEvent>,
}

fn roughly(seconds: f64) -> String {
    if seconds < 100.0 {
        format!("{:.0} seconds", (seconds / 10.0).round() * 10.0)
    } else {
        format!("{:.0} minutes", seconds / 60.0)
    }
}

#[component]
pub fn WorkStatus(props: &Props) -> Html {
    let button = |label: &'static str, onclick: &Callback<MouseEvent>| {
        html! { <button class="primary" {onclick}>{ label }</button> }
    };
    let consent = props.withheld_seconds.map(|seconds| {
        html! {
            <p class="remark caution" role="alert">
                { format!("This is a long computation: roughly {}. ", roughly(seconds)) }
                { button("Compute it", &props.on_consent) }
            </p>
        }
    });
    let status = match &props.status {
        Status::Cancelled => html! {
            <p class="remark caution" role="status">
                { "Cancelled before the end. " }
                { button("Resume", &props.on_retry) }
            </p>
        },
        Status::Failed(reason) => html! {
            <p class="remark alert" role="alert">
                { format!("The computation stopped, because a worker failed: {reason}. ") }
                { button("Try again", &props.on_retry) }
            </p>
        },
        Status::Working(share) if props.slow => html! {
            <div class="working">
                <label>{ "Computing" }<progress max="100" value={format!("{:.0}", 100.0 * share)} /></label>
                <button onclick={&props.on_cancel}>{ "Cancel" }</button>
            </div>
        },
        Status::Done | Status::Waiting | Status::Working(_) => Html::default(),
    };
    html! { <>{ consent.unwrap_or_default() }{ status }</> }
}
