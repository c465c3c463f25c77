//! The finite check: a picture, a verdict, and a row for each modulus from 2 on.

use super::check::ModulusCheck;
use crate::app::{
    model::Given,
    page::{browser::text_blob, pieces::blocks_html, sharing::downloads::use_saver, tables::TableView, text::remark},
    report::{Data, Tone, numbers::grouped},
    study::crossing::CheckBound,
};
use std::rc::Rc;
use yew::prelude::*;

fn verdict(by_modulus: &[Option<&ModulusCheck>], given: &Given) -> Html {
    // A step of the lesson has said the rest.
    let is_brief = given.marks.is_some();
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
    } else if given.is_working {
        remark(Tone::Plain, &format!("Checking: {done} of {wanted} moduli are done."))
    } else {
        remark(
            Tone::Caution,
            &format!("Incomplete: only {done} of {wanted} moduli were checked, so there is no verdict."),
        )
    }
}

fn checks_in(given: &Given) -> Vec<Option<ModulusCheck>> {
    given.answers.iter().map(|answer| Data::among(answer.as_ref()?)).collect()
}

pub fn picture(given: &Given, bound: CheckBound) -> Html {
    let checks = checks_in(given);
    let by_modulus: Vec<Option<&ModulusCheck>> = checks.iter().map(Option::as_ref).collect();
    let figure = ModulusCheck::figure(&by_modulus, bound).into();
    html! {
        <div class="checks">
            { blocks_html(given, [&figure]) }
            <div role="status">{ verdict(&by_modulus, given) }</div>
        </div>
    }
}

pub fn table(given: &Given, bound: CheckBound, offers_json: bool) -> Html {
    let checks = checks_in(given);
    let by_modulus: Vec<Option<&ModulusCheck>> = checks.iter().map(Option::as_ref).collect();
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
