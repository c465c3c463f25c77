//! The finite check: a picture, a verdict, and a row for each modulus from 2 on.

use super::{Marks, blocks::block_html};
use crate::app::{
    page::{browser::text_blob, sharing::downloads::use_saver, tables::TableView, text::remark},
    report::{Block, CheckBound, ModulusCheck, Tone, numbers::grouped},
    worker::{pool::Progress, protocol::Answer, scheduler::Status},
};
use std::rc::Rc;
use yew::prelude::*;

fn verdict(by_modulus: &[Option<&ModulusCheck>], progress: &Progress, is_brief: bool) -> Html {
    let checks: Vec<&ModulusCheck> = by_modulus.iter().flatten().copied().collect();
    let comparisons = grouped(checks.iter().map(|check| check.comparisons()).sum::<u64>());
    let done = checks.len();
    let wanted = by_modulus.len();
    if let Some(failed) = checks.iter().find(|check| !check.passed()) {
        remark(Tone::Alert, &format!("Failed: t = {} has an exception above n = 8.", failed.t))
    } else if done == wanted && is_brief {
        remark(Tone::Passed, &format!("Passed: {comparisons} exact comparisons, and no exception above n = 8."))
    } else if done == wanted {
        let text = format!(
            "Passed: for t from 2 to {}, no n above 8 is an exception, up to each threshold. That took {comparisons} \
             exact comparisons.",
            wanted + 1,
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

pub fn by_modulus(answers: &[Option<Answer>]) -> Vec<Option<&ModulusCheck>> {
    let blocks = answers.iter().map(|answer| answer.as_ref()?.first());
    blocks.map(|block| if let Some(Block::Check(check)) = block { Some(check) } else { None }).collect()
}

pub(super) fn picture(answers: &[Option<Answer>], bound: CheckBound, progress: &Progress, marks: Marks) -> Html {
    let by_modulus = by_modulus(answers);
    let figure = marks.on(&ModulusCheck::figure(&by_modulus, bound).into());
    html! {
        <div class="checks">
            { block_html(&figure) }
            <div role="status">{ verdict(&by_modulus, progress, marks.step.is_some()) }</div>
        </div>
    }
}

pub fn table(answers: &[Option<Answer>], bound: CheckBound, offers_json: bool) -> Html {
    let by_modulus = by_modulus(answers);
    let every_check: Option<Vec<&ModulusCheck>> = by_modulus.iter().copied().collect();
    let json = every_check.filter(|_| offers_json).map(|checks| ModulusCheck::json(&checks));
    html! {
        <details class="fold checks">
            <summary>{ "The check, modulus by modulus" }</summary>
            <TableView table={Rc::new(ModulusCheck::table(&by_modulus, bound))}>
                if let Some(json) = json { <SaveJson {json} /> }
            </TableView>
        </details>
    }
}

#[derive(Properties, PartialEq)]
struct JsonProps {
    json: AttrValue,
}

#[component]
fn SaveJson(JsonProps { json }: &JsonProps) -> Html {
    let saver = use_saver();
    let onclick = use_callback((saver, json.clone()), |_, (saver, json)| {
        saver.save("finite-check.json", text_blob(json, "application/json"));
    });
    html! { <button {onclick}>{ "JSON" }</button> }
}
