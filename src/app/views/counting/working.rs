//! The counting table, which the reader fills a row at a time, and one of its rows as a product.

use super::{CELL, Layout, Working, cell_story::CellStory, table::PartTable};
use crate::app::{
    editor::Event,
    model::{Settings, common::PART},
    page::{
        figures::{
            fitting::{Fitting, use_fitting},
            picture_tools::PictureTools,
        },
        handle::use_editor,
        text::marked_up,
    },
};
use web_sys::Element;
use yew::prelude::*;

/// A longer product is written with dots.
const MOST_FACTORS: u32 = 4;
const MOST_IN_FULL_TYPE: u32 = 20;
const FITTING: Fitting = Fitting { least: 56, items: Some(("tbody td", "cells")) };

#[derive(Properties, PartialEq)]
pub struct Props {
    pub working: Working,
}

#[component]
pub fn WorkingFigure(&Props { working }: &Props) -> Html {
    let Working { layout, class, part, n } = working;
    let editor = use_editor();
    let (title, onward) = match layout {
        Layout::Table => ("Ways to make each total".into(), format!("Allow the part {}", part + 1)),
        Layout::Product => (format!("Row {part} is {}", product(part)), format!("Multiply by {}", factor(part + 1))),
        Layout::Parts => (
            format!("Sums, and below them their parts with remainder {} on division by {}", class.r % class.t, class.t),
            format!("Allow the part {}", part + 1),
        ),
    };
    let go_on = editor.on_click(|settings| {
        let part = settings.get(PART).unwrap_or(0);
        settings.with(PART, if part < settings.exact_n { part + 1 } else { 0 })
    });
    html! {
        <figure class={classes!("working-table", (working.n > MOST_IN_FULL_TYPE).then_some("crowded"))}>
            <figcaption class="heading">
                <h3>{ marked_up(&title) }</h3>
                <button class="primary" onclick={go_on}>
                    if part < n { { marked_up(&onward) } } else { { "Start again" } }
                </button>
                <PictureTools />
            </figcaption>
            if layout == Layout::Product { <ShiftedRows {working} /> } else { <Grid {working} /> }
        </figure>
    }
}

fn power(exponent: u32) -> String {
    match exponent {
        0 => "1".into(),
        1 => "q".into(),
        _ => format!("q^{{{exponent}}}"),
    }
}

fn factor(m: u32) -> String {
    format!("(1\u{a0}+\u{a0}{})", power(m))
}

fn product(last: u32) -> String {
    match last {
        0 => "just 1".into(),
        1..=MOST_FACTORS => (1..=last).map(factor).collect(),
        _ => format!("{}{} ⋯ {}", factor(1), factor(2), factor(last)),
    }
}

/// The last row, as the one before it plus a moved copy.
#[component]
fn ShiftedRows(&Props { working }: &Props) -> Html {
    let Working { class, part, n, .. } = working;
    let cells = use_node_ref();
    let left_out = use_fitting(&cells, FITTING);
    let table = PartTable::new(class, part, n);
    let row = |kind: &'static str, heading: String, count: &dyn Fn(u32) -> Option<u32>| {
        let cell = |total: u32| html! { <td class={count(total).map(|_| kind)}>{ count(total) }</td> };
        html! { <tr><th scope="row">{ marked_up(&heading) }</th>{ for (0..=n).map(cell) }</tr> }
    };
    html! {
        <>
            <div ref={cells} class="cells" tabindex="0" role="group" aria-label="The coefficients">
                <table>
                    <thead><tr><td />{ for (0..=n).map(|total| html! { <th scope="col">{ marked_up(&power(total)) }</th> }) }</tr></thead>
                    <tbody>
                        if part > 0 {
                            { row("lacking", format!("row {}", part - 1), &|total| Some(table.without_part(part, total).partitions)) }
                            { row("having", format!("× {}", power(part)), &|total| Some(table.with_part(part, total)?.partitions)) }
                        }
                        { row("sum", format!("row {part}"), &|total| Some(table.entry(part, total).partitions)) }
                    </tbody>
                </table>
            </div>
            { left_out }
        </>
    }
}

/// A row and a column.
type Spot = (u32, u32);

fn after_key((m, total): Spot, key: &str, (last_m, last_total): Spot) -> Option<Spot> {
    Some(match key {
        "ArrowUp" => (m.saturating_sub(1), total),
        "ArrowDown" => (last_m.min(m + 1), total),
        "ArrowLeft" => (m, total.saturating_sub(1)),
        "ArrowRight" => (m, last_total.min(total + 1)),
        _ => return None,
    })
}

/// Scrolls the table alone, and not the page, until its chosen cell is in sight.
fn reveal_chosen(cells: &Element) {
    let Ok(Some(chosen)) = cells.query_selector(".chosen") else { return };
    let outer = cells.get_bounding_client_rect();
    let inner = chosen.get_bounding_client_rect();
    let overhang = |before: f64, after: f64| before.min(0.0) + after.max(0.0);
    // The headings of the rows lie over the first two columns.
    let across = overhang(inner.left() - outer.left() - 2.0 * inner.width(), inner.right() - outer.right());
    let down = overhang(inner.top() - outer.top() - inner.height(), inner.bottom() - outer.bottom());
    cells.scroll_by_with_x_and_y(across.ceil(), down.ceil());
}

#[component]
fn Grid(&Props { working }: &Props) -> Html {
    let Working { layout, class, part, n } = working;
    let table = PartTable::new(class, part, n);
    let editor = use_editor();
    let at_first = (part, table.telling_column(part));
    let spot_of = move |settings: &Settings| settings.get(CELL).map_or(at_first, |cell| (cell[0], cell[1]));
    let (chosen_m, chosen_total) = spot_of(&editor.settings);

    let cells = use_node_ref();
    let left_out = use_fitting(&cells, FITTING);
    use_effect_with((cells.clone(), chosen_m, chosen_total), |(cells, ..)| cells.cast().iter().for_each(reveal_chosen));
    let handle = editor.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if let Some((m, total)) = after_key(spot_of(&handle.latest().settings), &event.key(), (part, n)) {
            event.prevent_default();
            handle.send.emit(Event::Nudged(CELL.set_to(vec![m, total])));
        }
    };
    let cell = |m: u32, total: u32| {
        let role = match (m + 1 == chosen_m, total) {
            _ if (m, total) == (chosen_m, chosen_total) => Some("chosen"),
            (true, _) if total == chosen_total => Some("lacking"),
            (true, _) if total + chosen_m == chosen_total => Some("having"),
            _ => None,
        };
        let entry = table.entry(m, total);
        let onclick = editor.on(move |_| Event::Nudged(CELL.set_to(vec![m, total])));
        html! {
            <td class={classes!(role, (entry.partitions == 0).then_some("none"))} {onclick}>
                { entry.partitions }
                if layout == Layout::Parts { { " " }<b>{ entry.parts }</b> }
            </td>
        }
    };
    let row = |m: u32| {
        let is_counted = layout == Layout::Parts && m > 0 && table.counts_part(m);
        html! {
            <tr>
                <th scope="row" class={classes!(is_counted.then_some("counted"))}>{ format!("row {m}") }</th>
                { for (0..=n).map(|total| if m <= part { cell(m, total) } else { html! { <td class="coming">{ "?" }</td> } }) }
            </tr>
        }
    };
    html! {
        <>
            <div ref={cells} class="cells takes-arrows" tabindex="0" role="group" aria-label="The table. Arrow keys choose a cell." {onkeydown}>
                <table>
                    <thead><tr><th scope="col">{ "total" }</th>{ for (0..=n).map(|total| html! { <th scope="col">{ total }</th> }) }</tr></thead>
                    <tbody>{ for (0..=n.min(part + 1)).map(row) }</tbody>
                </table>
            </div>
            { left_out }
            <CellStory {working} m={chosen_m} total={chosen_total} />
        </>
    }
}
