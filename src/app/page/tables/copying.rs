//! The items of a table's menu that copy its long numbers.

use super::{cell_html, digits::is_long};
use crate::app::{
    page::{sharing::copy_button::CopyButton, text::marked_up},
    report::{Cell, Column},
};
use yew::prelude::*;

fn button(cell: &Cell, column: &Column) -> Option<Html> {
    match cell {
        Cell::Exact(digits) if is_long(digits) => Some(html! { <CopyButton text={digits.clone()} label="Copy" /> }),
        // A raised exponent is lost when it is selected and pasted, so this copies the form that programs read.
        Cell::Number(estimate) if column.estimate && estimate.power_of_ten().is_some() => Some(
            html! { <CopyButton text={estimate.to_string()} label="Copy estimate" done="Copied as" echoes=true /> },
        ),
        _ => None,
    }
}

/// A line for each number of the row that is awkward to select.
pub fn buttons(row: &[Cell], columns: &[Column]) -> Html {
    let has_several_counts = columns.iter().filter(|column| column.exact).count() > 1;
    let line = |(cell, column): (&Cell, &Column)| {
        let button = button(cell, column)?;
        Some(html! {
            <div class="copying">
                <span class="note">
                    { cell_html(&row[0]) }
                    if has_several_counts { { ", " }{ marked_up(&column.heading) } }
                </span>
                { button }
            </div>
        })
    };
    row.iter().zip(columns).filter_map(line).collect()
}
