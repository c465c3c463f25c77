use crate::worker::scheduler::Status;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub status: Status,
    pub slow: bool,
    pub withheld_seconds: Option<f64>,
    pub on_cancel: Callback<MouseEvent>,
    pub on_resume: Callback<MouseEvent>,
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
    let ask = |class: &'static str, role: &'static str, text: String, label: &'static str| {
        html! {
            <p class={classes!("remark", class)} {role}>
                { text }
                { " " }
                <button class="primary" onclick={&props.on_resume}>{ label }</button>
            </p>
        }
    };
    let consent = props.withheld_seconds.map(|seconds| {
        ask("caution", "alert", format!("This is a long computation: roughly {}.", roughly(seconds)), "Compute it")
    });
    let status = match &props.status {
        Status::Cancelled => ask("caution", "status", "Cancelled before the end.".into(), "Resume"),
        Status::Failed(reason) => {
            ask("alert", "alert", format!("The computation stopped, because a worker failed: {reason}."), "Try again")
        }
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
