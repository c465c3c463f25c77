//! The finite check: a picture, a verdict, and a row for each modulus from 2 on.

use super::Part;
use crate::app::{
    page::{
        browser::{download, text_blob},
        figures::plot::Plot,
        tables::TableView,
        text::remark,
    },
    report::{Block, ModulusCheck, Tone, numbers::grouped},
    worker::{pool::Progress, scheduler::Status},
};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub progress: Progress,
    /// Without one, it is all shown.
    pub part: Option<Part>,
}

fn verdict(checks: &[&ModulusCheck], progress: &Progress) -> Html {
    let done = checks.len();
    let wanted = progress.answers.len();
    if let Some(failed) = checks.iter().find(|check| !check.passed()) {
        remark(Tone::Alert, &format!("Failed: t = {} has an exception above n = 8.", failed.t))
    } else if done == wanted {
        let text = format!(
            "Passed: for t from 2 to {}, no n above 8 is an exception, up to each threshold. That is {} exact \
             comparisons. They took {:.1}\u{a0}s of computing on {} workers, and this page waited {:.1}\u{a0}s.",
            wanted + 1,
            grouped(checks.iter().map(|check| check.comparisons()).sum::<u64>()),
            checks.iter().map(|check| check.seconds).sum::<f64>(),
            progress.cores,
            progress.seconds,
        );
        remark(Tone::Passed, &text)
    } else if matches!(progress.status, Status::Working(_)) {
        remark(Tone::Plain, &format!("Checking: {done} of {wanted} moduli are done."))
    } else {
        remark(
            Tone::Caution,
            &format!("Incomplete: only {done} of {wanted} moduli were checked, so there is no verdict."),
        )
    }
}

fn check_in(blocks: &[Block]) -> Option<&ModulusCheck> {
    match blocks.first() {
        Some(Block::Check(check)) => Some(check),
        _ => None,
    }
}

#[component]
pub fn Checks(Props { progress, part }: &Props) -> Html {
    let by_modulus: Vec<Option<&ModulusCheck>> =
        progress.answers.iter().map(|answer| check_in(answer.as_ref()?)).collect();
    let checks: Vec<&ModulusCheck> = by_modulus.iter().flatten().copied().collect();
    let table = Rc::new(ModulusCheck::table(&by_modulus));
    let json = (checks.len() == progress.answers.len()).then(|| ModulusCheck::json(&checks));
    html! {
        <div class="checks">
            if *part != Some(Part::Rest) {
                <Plot figure={Rc::new(ModulusCheck::figure(&by_modulus))} />
                <div role="status">{ verdict(&checks, progress) }</div>
            }
            if *part != Some(Part::Picture) {
                <TableView {table}>
                    if let Some(json) = json {
                        <button onclick={move |_| download("finite-check.json", &text_blob(&json, "application/json"))}>
                            { "JSON" }
                        </button>
                    }
                </TableView>
            }
        </div>
    }
}
