//! The buttons that download a whole exact series.

use crate::{
    app::{
        link::{Numbers, Outlook, refused},
        page::{
            handle::use_editor,
            sharing::exports::{Exporter, use_exporter},
            text::remark,
        },
        report::{Tone, numbers::grouped},
        study::export::{Export, Format, MAX_N, last_for_every_residue},
    },
    math::exact::Series,
};
use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

const FIRST_LABEL: &str = "First n";

#[derive(Properties, PartialEq)]
pub struct Props {
    pub series: Vec<Series>,
}

#[component]
pub fn SeriesExport(Props { series }: &Props) -> Html {
    let editor = use_editor();
    let family = editor.settings.family();
    let largest_n = family.product().largest_n().min(MAX_N);
    let n = editor.settings.exact_n.min(largest_n);
    let t = editor.settings.t;
    let select = use_node_ref();
    let first_text = use_state_eq(|| String::from("0"));
    let is_typing = use_state_eq(|| false);

    let numbers = Numbers::new(0..=n);
    let read = numbers.read(&first_text);
    let first = read.as_ref().ok().map(|&first| first as u32);
    // As in the other fields, an unfinished number is no error yet.
    let reason = read.err().filter(|_| !*is_typing || numbers.outlook(&first_text) != Outlook::Unfinished);
    let refusal = reason.map(|reason| refused(FIRST_LABEL, &first_text, &reason));
    let oninput = use_callback((first_text.setter(), is_typing.setter()), |event: InputEvent, (text, is_typing)| {
        text.set(event.target_unchecked_into::<HtmlInputElement>().value());
        is_typing.set(true);
    });
    let onblur = use_callback(is_typing.setter(), |_, is_typing| is_typing.set(false));

    let Exporter(export) = use_exporter();
    let start = |format: Format| {
        let series = series.clone();
        let select = select.clone();
        let export = export.clone();
        move |_| {
            let Some(first) = first else { return };
            let index = select.cast::<HtmlSelectElement>().map_or(0, |select| select.selected_index().max(0));
            let n = if format == Format::EveryResidue { last_for_every_residue(t, first, n) } else { n };
            export.emit(Export { family, series: series[index as usize], first, n, format });
        }
    };
    let option = |(index, Series { class, minus, .. }): (usize, &Series)| {
        html! {
            <option selected={index == 0}>
                { minus.map_or(format!("r = {}", class.r), |other| format!("r = {} minus s = {}", class.r, other.r)) }
            </option>
        }
    };
    let last_of_all = last_for_every_residue(t, first.unwrap_or(0), n);
    let exception = if last_of_all < n {
        format!(", but the file of all residues stops at n = {}", grouped(last_of_all))
    } else {
        String::new()
    };
    html! {
        <section class="export">
            <h3>{ "Download a whole series" }</h3>
            <p>
                { format!("A file has every exact value, from the first n that you choose to {}{exception}. ", grouped(n)) }
                { format!("A file can go up to n = {}.", grouped(largest_n)) }
                { " The OEIS wants a b-file to start at its sequence’s offset." }
            </p>
            <div class="actions">
                <select ref={select.clone()} aria-label="Series to download">
                    { for series.iter().enumerate().map(option) }
                </select>
                <label>
                    { FIRST_LABEL }
                    { " " }
                    <input
                        type="text"
                        inputmode="numeric"
                        autocomplete="off"
                        size="7"
                        aria-invalid={refusal.is_some().to_string()}
                        value={(*first_text).clone()}
                        {oninput}
                        {onblur}
                    />
                </label>
                <button aria-disabled={first.is_none().to_string()} onclick={start(Format::BFile)}>
                    { "OEIS b-file" }
                </button>
                <button aria-disabled={first.is_none().to_string()} onclick={start(Format::Csv)}>
                    { "Series as CSV" }
                </button>
                <button aria-disabled={first.is_none().to_string()} onclick={start(Format::EveryResidue)}>
                    { "All residues as CSV" }
                </button>
            </div>
            if let Some(refusal) = &refusal {
                { remark(Tone::Alert, &refusal.to_string()) }
            }
        </section>
    }
}
