use super::{copy_button::CopyButton, text::marked_up};
use crate::{
    report::{
        Cell, Column, Table,
        markup::plain,
        numbers::{counted, grouped},
    },
    ui::browser::{download, slug, text_blob},
};
use std::rc::Rc;
use yew::prelude::*;

/// More rows than this would stall the page. The files have them all.
const MOST_ROWS: usize = 250;
/// An integer with more characters is folded.
const LONGEST_UNFOLDED: usize = 18;
/// A cell with more characters may wrap.
const LONGEST_UNWRAPPED: usize = 22;
/// A phone has room for this many columns, and for this many characters in a row.
const PHONE_COLUMNS: usize = 4;
const PHONE_CHARACTERS: usize = 40;
/// The padding of a cell, in characters.
const CELL_PADDING: usize = 3;
/// A table with more columns is set tighter.
const MOST_ROOMY_COLUMNS: usize = 9;

pub fn cell_html(cell: &Cell) -> Html {
    match cell {
        Cell::Exact(digits) => html! { <Integer digits={digits.clone()} /> },
        other => marked_up(&other.to_string()),
    }
}

/// On a narrow screen, a wide table becomes a list of cards, in which each cell names its column.
fn is_wide(table: &Table) -> bool {
    table.columns.len() > PHONE_COLUMNS
        || table.columns.iter().any(|column| column.exact)
        || table.rows.iter().any(|row| row_length(row) > PHONE_CHARACTERS)
}

fn row_length(row: &[Cell]) -> usize {
    row.iter().map(|cell| cell.to_string().len() + CELL_PADDING).sum()
}

fn row_html(row: &[Cell], columns: &[Column]) -> Html {
    let values = row.iter().zip(columns).skip(1).map(|(cell, column)| value_html(cell, column));
    html! { <tr><th scope="row">{ cell_html(&row[0]) }</th>{ for values }</tr> }
}

fn value_html(cell: &Cell, column: &Column) -> Html {
    let is_long = column.exact || cell.to_string().len() > LONGEST_UNWRAPPED;
    html! {
        <td class={classes!(is_long.then_some("long"))} data-heading={plain(&column.heading)}>{ cell_html(cell) }</td>
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub table: Rc<Table>,
    /// More buttons.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn TableView(Props { table, children }: &Props) -> Html {
    let title = table.title.to_string();
    let save = |extension: &'static str, media_type: &'static str, write: fn(&Table) -> String| {
        let table = table.clone();
        let file_name = format!("{}.{extension}", slug(&title));
        move |_| download(&file_name, &text_blob(&write(&table), media_type))
    };
    let heading = |column: &Column| html! { <th scope="col">{ marked_up(&column.heading) }</th> };
    let rows = table.rows.iter().take(MOST_ROWS).map(|row| row_html(row, &table.columns));
    let is_dense = table.columns.len() > MOST_ROOMY_COLUMNS;
    html! {
        <section class="table">
            <div class="heading">
                <h3>{ marked_up(&title) }</h3>
                <div class="tools">
                    { children.clone() }
                    <button onclick={save("csv", "text/csv", Table::csv)}>{ "CSV" }</button>
                    <button onclick={save("tex", "application/x-tex", Table::latex)}>{ "LaTeX" }</button>
                </div>
            </div>
            <table
                class={classes!(is_wide(table).then_some("wide"), is_dense.then_some("dense"))}
                aria-label={plain(&title)}
            >
                <thead><tr>{ for table.columns.iter().map(heading) }</tr></thead>
                <tbody>{ for rows }</tbody>
            </table>
            if table.rows.len() > MOST_ROWS {
                <p class="note">
                    { format!("These are the first {MOST_ROWS} of {} rows.", grouped(table.rows.len() as u64)) }
                    { " The files have them all." }
                </p>
            }
            if !table.note.is_empty() {
                <p class="note">{ marked_up(&table.note) }</p>
            }
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct IntegerProps {
    digits: AttrValue,
}

/// A long integer is whole in the text, and only cut short by its box.
#[component]
fn Integer(IntegerProps { digits }: &IntegerProps) -> Html {
    let open = use_state(|| false);
    let is_open = *open;
    let length = counted(digits.trim_start_matches('-').len() as u64, "digit");
    html! {
        <span class="integer">
            <span class={classes!("digits", (!is_open).then_some("folded"))}>{ digits }</span>
            { " " }
            if digits.len() > LONGEST_UNFOLDED {
                <button aria-expanded={is_open.to_string()} onclick={move |_| open.set(!is_open)}>{ length }</button>
            } else {
                <span class="note">{ length }</span>
            }
            { " " }
            <CopyButton text={digits} label="Copy" />
        </span>
    }
}
