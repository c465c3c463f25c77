//! Downloads a whole exact series. It has its own worker, so that the page can go on.

use super::text::remark;
use crate::{
    exact::Series,
    report::{Tone, numbers::grouped},
    study::export::{Export, Format, MAX_N},
    ui::{browser::download, editor::use_editor},
    worker::{
        handle::{Event as WorkerEvent, Handle},
        protocol::{Reply, Task},
    },
};
use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub series: Vec<Series>,
}

#[component]
pub fn SeriesExport(Props { series }: &Props) -> Html {
    let editor = use_editor();
    let n = editor.settings.n;
    let family = editor.settings.family();
    let running = use_state_eq(|| None::<Export>);
    let share = use_state_eq(|| 0.0);
    let failure = use_state_eq(|| None::<String>);
    let select = use_node_ref();

    let set_running = running.setter();
    let set_share = share.setter();
    let set_failure = failure.setter();
    use_effect_with(*running, move |&export| {
        let worker = export.map(|export| {
            set_share.set(0.0);
            set_failure.set(None);
            let worker = Handle::spawn(move |event| {
                match event {
                    WorkerEvent::Reply(Reply::Progress(share)) => return set_share.set(share),
                    WorkerEvent::Reply(_) => unreachable!("an export ends with a file"),
                    WorkerEvent::File(blob) => download(&export.file_name(), &blob),
                    WorkerEvent::Failed(reason) => set_failure.set(Some(reason)),
                }
                set_running.set(None);
            });
            worker.post(&Task::Export(export));
            worker
        });
        || drop(worker)
    });

    let start = |format: Format| {
        let series = series.clone();
        let select = select.clone();
        let running = running.setter();
        move |_| {
            let index = select.cast::<HtmlSelectElement>().map_or(0, |select| select.selected_index().max(0));
            running.set(Some(Export { family, series: series[index as usize], n: n.min(MAX_N), format }));
        }
    };
    let option = |(index, Series { class, minus, .. }): (usize, &Series)| {
        html! {
            <option selected={index == 0}>
                { minus.map_or(format!("r = {}", class.r), |other| format!("r = {} less s = {}", class.r, other.r)) }
            </option>
        }
    };
    let cancel = running.setter();
    html! {
        <section class="export">
            <h3>{ "Download a whole series" }</h3>
            <p>
                { format!("Every exact value from n = 0 to {}. ", grouped(n.min(MAX_N))) }
                { format!("A file can go up to n = {}.", grouped(MAX_N)) }
            </p>
            <div class="actions">
                <select ref={select.clone()} aria-label="Series to download">
                    { for series.iter().enumerate().map(option) }
                </select>
                <button onclick={start(Format::BFile)}>{ "OEIS b-file" }</button>
                <button onclick={start(Format::Csv)}>{ "Series as CSV" }</button>
                if running.is_some() {
                    <progress aria-label="Export" max="100" value={format!("{:.0}", 100.0 * *share)} />
                    <button onclick={move |_| cancel.set(None)}>{ "Cancel export" }</button>
                }
            </div>
            if let Some(reason) = &*failure {
                { remark(Tone::Alert, &format!("The export failed: {reason}. Please try again.")) }
            }
        </section>
    }
}
