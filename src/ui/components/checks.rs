//! The finite check: a verdict, and a row for each modulus from 2 on.

use super::{counterexamples::written, table::TableView, text::remark};
use crate::{
    report::{Block, Column, ModulusCheck, Table, Tone, numbers::grouped},
    ui::browser::{download, text_blob},
    worker::{pool::Progress, scheduler::Status},
};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub progress: Progress,
}

fn verdict(checks: &[&ModulusCheck], progress: &Progress) -> (Tone, String) {
    let (done, wanted) = (checks.len(), progress.answers.len());
    if let Some(failed) = checks.iter().find(|check| !check.passed()) {
        (Tone::Alert, format!("Failed: t = {} has an exception above n = 8.", failed.t))
    } else if done == wanted {
        let text = format!(
            "Passed: for t from 2 to {}, no n above 8 is an exception, up to each threshold. That is {} exact \
             comparisons. They took {:.1} s of computing on {} workers, and this page waited {:.1} s.",
            wanted + 1,
            grouped(checks.iter().map(|check| check.comparisons()).sum::<u64>()),
            checks.iter().map(|check| check.seconds).sum::<f64>(),
            progress.cores,
            progress.seconds,
        );
        (Tone::Passed, text)
    } else if matches!(progress.status, Status::Working(_)) {
        (Tone::Plain, format!("Checking: {done} of {wanted} moduli are done."))
    } else {
        (Tone::Caution, format!("Incomplete: only {done} of {wanted} moduli were checked, so there is no verdict."))
    }
}

fn row(t: u32, check: Option<&ModulusCheck>) -> Vec<String> {
    let cells = check.map_or(["", "", "", "", "", "not checked yet"].map(String::from), |check| {
        let exceptions: Vec<String> = check.exceptions.iter().map(|triple| written(triple).replace(' ', "")).collect();
        [
            grouped(check.threshold),
            check.paper_threshold.map_or("none".into(), grouped),
            grouped(check.comparisons()),
            exceptions.join(" "),
            format!("{:.2} s", check.seconds),
            format!("{} {}", if check.passed() { "holds to" } else { "FAILS by" }, grouped(check.checked_to)),
        ]
    });
    [format!("t = {t}")].into_iter().chain(cells).collect()
}

#[component]
pub fn Checks(Props { progress }: &Props) -> Html {
    let rows = progress.answers.iter().map(|answer| match answer.as_ref()?.first()? {
        Block::Check(check) => Some(check),
        _ => None,
    });
    let checks: Vec<&ModulusCheck> = rows.clone().flatten().collect();
    let headings =
        ["Modulus", "Threshold", "Paper’s Table 2", "Comparisons", "Exceptions (r,s,n)", "Time", "For n > 8"];
    let table = Rc::new(Table {
        title: "The finite check".into(),
        note: String::new(),
        columns: headings.map(Column::new).into(),
        rows: (2..).zip(rows).map(|(t, check)| row(t, check)).collect(),
    });
    let (tone, text) = verdict(&checks, progress);
    let json = (checks.len() == progress.answers.len()).then(|| ModulusCheck::json(&checks));
    html! {
        <div class="checks">
            <div role="status">{ remark(tone, &text) }</div>
            <TableView {table}>
                if let Some(json) = json {
                    <button onclick={move |_| download("finite-check.json", &text_blob(&json, "application/json"))}>
                        { "JSON" }
                    </button>
                }
            </TableView>
        </div>
    }
}
