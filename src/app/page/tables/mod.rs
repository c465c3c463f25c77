mod copying;
pub mod digits;
pub mod series_export;

use super::{
    browser::{slug, text_blob},
    figures::tool_menu::ToolMenu,
    handle::use_editor,
    sharing::downloads::use_saver,
    text::marked_up,
};
use crate::app::report::{Cell, Column, Table, markup::plain, numbers::grouped};
use digits::{Comparison, Integer, is_long, lone_estimate};
use std::{iter::once, ops::Range, rc::Rc};
use yew::prelude::*;

/// More rows than this would stall the page, so they are paged. Exact integers weigh more.
const MOST_ROWS: usize = 250;
const MOST_EXACT_ROWS: usize = 25;
/// A cell with more characters may wrap.
const LONGEST_UNWRAPPED: usize = 22;
/// A phone has room for this many columns, and for this many characters in a row.
const PHONE_COLUMNS: usize = 4;
const PHONE_CHARACTERS: usize = 40;
/// The padding of a cell, in characters.
const CELL_PADDING: usize = 3;
/// A table with more columns is set tighter.
const MOST_ROOMY_COLUMNS: usize = 9;
/// Even so, a laptop has room for only this many characters in a row.
const DENSE_CHARACTERS: usize = 150;

pub fn cell_html(cell: &Cell) -> Html {
    match cell {
        Cell::Exact(digits) => html! { <Integer digits={digits.clone()} /> },
        Cell::Number(_) if cell_length(cell) <= LONGEST_UNWRAPPED => {
            html! { <span class="unbroken">{ marked_up(&cell.typeset()) }</span> }
        }
        other => marked_up(&other.typeset()),
    }
}

/// On a narrow screen, a wide table becomes a list of cards, in which each cell names its column.
fn is_wide(table: &Table) -> bool {
    table.columns.len() > PHONE_COLUMNS || table.rows.iter().any(|row| row_length(row) > PHONE_CHARACTERS)
}

fn row_length(row: &[Cell]) -> usize {
    row.iter().map(|cell| cell_length(cell) + CELL_PADDING).sum()
}

fn cell_length(cell: &Cell) -> usize {
    match cell {
        // With its buttons, it fills a line.
        Cell::Exact(digits) if is_long(digits) => PHONE_CHARACTERS,
        other => plain(&other.typeset()).chars().count(),
    }
}

/// Whether the column at `index` holds exact counts that share their cells with the estimates after them.
fn is_stacked(columns: &[Column], index: usize) -> bool {
    columns[index].exact && columns.get(index + 1).is_some_and(|next| next.estimate)
}

/// The columns that have cells of their own, after the one that names the rows.
fn value_columns(columns: &[Column]) -> impl Iterator<Item = usize> {
    (1..columns.len()).filter(|index| !is_stacked(columns, index - 1))
}

fn heading(columns: &[Column], index: usize) -> String {
    let heading = &columns[index].heading;
    if is_stacked(columns, index) { format!("{heading}, with its estimate below") } else { heading.clone() }
}

fn headings_html(columns: &[Column]) -> Html {
    let indices = once(0).chain(value_columns(columns));
    indices.map(|index| html! { <th scope="col">{ marked_up(&heading(columns, index)) }</th> }).collect()
}

fn row_html(row: &[Cell], columns: &[Column], class: Option<&'static str>) -> Html {
    let values = value_columns(columns).map(|index| value_html(row, columns, index));
    // At the head of a card, a bare number would not say what it is.
    let is_number = matches!(row[0], Cell::Count(_) | Cell::Integer(_) | Cell::Number(_) | Cell::Measure { .. });
    let name = is_number.then(|| plain(&heading(columns, 0)));
    html! { <tr {class}><th scope="row" data-heading={name}>{ cell_html(&row[0]) }</th>{ for values }</tr> }
}

fn value_html(row: &[Cell], columns: &[Column], index: usize) -> Html {
    let content = match &row[index..] {
        [Cell::Exact(digits), Cell::Number(estimate), ..] if is_stacked(columns, index) => {
            html! { <Comparison digits={digits.clone()} estimate={estimate.clone()} /> }
        }
        [exact, missing, ..] if is_stacked(columns, index) => {
            html! { <>{ cell_html(exact) }<div class="note">{ cell_html(missing) }</div></> }
        }
        [Cell::Number(estimate), ..] if columns[index].estimate => lone_estimate(estimate),
        _ => cell_html(&row[index]),
    };
    let may_wrap = columns[index].exact || cell_length(&row[index]) > LONGEST_UNWRAPPED;
    html! {
        <td class={classes!(may_wrap.then_some("long"))} data-heading={plain(&heading(columns, index))}>{ content }</td>
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub table: Rc<Table>,
    /// More buttons for its menu.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn TableView(Props { table, children }: &Props) -> Html {
    let title = table.title.to_string();
    let saver = use_saver();
    let save = |extension: &'static str, media_type: &'static str, write: fn(&Table) -> String| {
        let table = table.clone();
        let file_name = format!("{}.{extension}", slug(&title));
        let saver = saver.clone();
        move |_| saver.save(&file_name, text_blob(&write(&table), media_type))
    };
    let table = &use_memo(table.clone(), |table| table.for_page());
    let page_size = if table.columns.iter().any(|column| column.exact) { MOST_EXACT_ROWS } else { MOST_ROWS };
    let pages = table.rows.len().div_ceil(page_size);
    let page = use_state(|| 0);
    let first = page_size * (*page).min(pages.saturating_sub(1));
    let shown = first..table.rows.len().min(first + page_size);
    let rows = table.rows[shown.clone()].iter().map(|row| row_html(row, &table.columns, None));
    let is_dense = table.columns.len() > MOST_ROOMY_COLUMNS;
    let is_crammed = table.rows.iter().any(|row| is_dense && row_length(row) > DENSE_CHARACTERS);
    html! {
        <section class={classes!("table", is_crammed.then_some("crammed"))}>
            <div class="heading with-menu">
                <h3>{ marked_up(&title) }</h3>
                <ToolMenu label="Table tools">
                    <button onclick={save("csv", "text/csv", Table::csv)}>{ "CSV" }</button>
                    <button onclick={save("tex", "application/x-tex", Table::latex)}>{ "LaTeX" }</button>
                    { children.clone() }
                    { for table.rows[shown.clone()].iter().map(|row| copying::buttons(row, &table.columns)) }
                </ToolMenu>
            </div>
            <table
                class={classes!(is_wide(table).then_some("wide"), is_dense.then_some("dense"))}
                aria-label={plain(&title)}
            >
                <thead><tr>{ headings_html(&table.columns) }</tr></thead>
                <tbody>
                    if pages > 1 { <FocusedRows {table} shown={shown.clone()} /> }
                    { for rows }
                </tbody>
            </table>
            if pages > 1 { { pager(&page, page_size, shown, table.rows.len()) } }
            if !table.note.is_empty() {
                <p class="note">{ marked_up(&table.note) }</p>
            }
        </section>
    }
}

fn pager(page: &UseStateHandle<usize>, page_size: usize, shown: Range<usize>, all: usize) -> Html {
    let current = shown.start / page_size;
    let last = (all - 1) / page_size;
    let turn = |label: &'static str, to: fn(usize, usize) -> usize| {
        let page = page.clone();
        // The table may have shrunk since the page was chosen.
        let onclick = move |_| page.set(to(last.min(*page), last));
        html! { <button aria-disabled={(to(current, last) == current).to_string()} {onclick}>{ label }</button> }
    };
    let [from, to, all] = [shown.start + 1, shown.end, all].map(|row| grouped(row as u64));
    html! {
        <div class="tools pager">
            { turn("Earlier rows", |page, _| page.saturating_sub(1)) }
            { turn("Later rows", |page, last| last.min(page + 1)) }
            { turn("Last rows", |_, last| last) }
            <span class="note" role="status">{ format!("Rows {from} to {to} of {all}. The files have them all.") }</span>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct FocusedProps {
    table: Rc<Table>,
    shown: Range<usize>,
}

/// The rows of the residues in focus, where the page leaves them out.
#[component]
fn FocusedRows(FocusedProps { table, shown }: &FocusedProps) -> Html {
    let names: Vec<Cell> = use_editor().settings.focus().into_iter().map(Cell::residue).collect();
    let rows = table.rows.iter().enumerate().filter(|(index, row)| names.contains(&row[0]) && !shown.contains(index));
    rows.map(|(_, row)| row_html(row, &table.columns, Some("focused"))).collect()
}
