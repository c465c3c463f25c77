use super::{copy_button::CopyButton, text::marked_up};
use crate::{
    report::{
        Column, Table,
        markup::plain,
        numbers::{counted, grouped},
    },
    ui::browser::{download, slug, text_blob},
};
use std::rc::Rc;
use yew::prelude::*;

/// More rows than this would stall the page. The files have them all.
const MOST_ROWS: usize = 250;
const LONGEST_UNFOLDED: usize = 18;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub table: Rc<Table>,
    /// More buttons.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn TableView(Props { table, children }: &Props) -> Html {
    let save = |extension: &'static str, media_type: &'static str, write: fn(&Table) -> String| {
        let table = table.clone();
        move |_| download(&format!("{}.{extension}", slug(&table.title)), &text_blob(&write(&table), media_type))
    };
    // On a narrow screen, a wide table becomes a list of cards, in which each cell names its column.
    let longest_row = table.rows.iter().map(|row| row.iter().map(|cell| cell.len() + 3).sum::<usize>()).max();
    let wide = table.columns.len() > 4 || longest_row > Some(40) || table.columns.iter().any(|column| column.exact);
    let cell = |(cell, column): (&String, &Column)| {
        html! {
            <td
                class={classes!((column.exact || cell.len() > 22).then_some("long"))}
                data-heading={plain(&column.heading)}
            >
                if column.exact { <Integer digits={cell.clone()} /> } else { { marked_up(cell) } }
            </td>
        }
    };
    let heading = |column: &Column| html! { <th scope="col">{ marked_up(&column.heading) }</th> };
    let row = |row: &Vec<String>| {
        html! {
            <tr><th scope="row">{ marked_up(&row[0]) }</th>{ for row.iter().zip(&table.columns).skip(1).map(cell) }</tr>
        }
    };
    html! {
        <section class="table">
            <div class="heading">
                <h3>{ marked_up(&table.title) }</h3>
                <div class="tools">
                    { children.clone() }
                    <button onclick={save("csv", "text/csv", Table::csv)}>{ "CSV" }</button>
                    <button onclick={save("tex", "application/x-tex", Table::latex)}>{ "LaTeX" }</button>
                </div>
            </div>
            <table
                class={classes!(wide.then_some("wide"), (table.columns.len() > 9).then_some("dense"))}
                aria-label={plain(&table.title)}
            >
                <thead><tr>{ for table.columns.iter().map(heading) }</tr></thead>
                <tbody>{ for table.rows.iter().take(MOST_ROWS).map(row) }</tbody>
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
    let (is_open, length) = (*open, counted(digits.trim_start_matches('-').len() as u64, "digit"));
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
