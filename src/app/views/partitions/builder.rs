//! One diagram whose squares move: by dragging, or by choosing one row and then another.

use super::{
    ROWS,
    rows::Rows,
    tally::{Tally, TallyEntry},
};
use crate::{
    app::{
        editor::Event,
        model::Settings,
        page::{
            browser::document,
            figures::{
                fitting::{Fitting, use_fitting},
                picture_tools::PictureTools,
            },
            handle::{EditorHandle, use_editor},
        },
        plot::ferrers,
        report::numbers::plain_sum,
    },
    math::{exact::Class, family::Family},
};
use std::cell::Cell;
use web_sys::HtmlElement;
use yew::prelude::*;

/// Input can outrun the drawing, so this starts from the latest rows, of which one that is named may be gone.
fn move_square(editor: &EditorHandle, from: usize, to: usize) {
    let Some(rows) = Rows::on_show(&editor.latest().settings).filter(|rows| from < rows.parts().len()) else { return };
    let moved = rows.moved(from, to.min(rows.parts().len()));
    editor.send.emit(Event::Chose(ROWS.set_to(moved.parts().into())));
}

fn verdict(rows: &Rows, is_lifted: bool, family: Family) -> String {
    if is_lifted {
        return "Now choose the row that gets this square.".into();
    }
    let approval =
        if family == Family::Distinct { "These parts are distinct" } else { "This family allows these parts" };
    let invitation = format!("{approval}. Drag an end square, or choose one row and then another.");
    rows.objection(family).unwrap_or(invitation)
}

fn row_under(event: &PointerEvent) -> Option<usize> {
    let element = document().element_from_point(event.client_x() as f32, event.client_y() as f32)?;
    element.closest("[data-row]").ok()??.get_attribute("data-row")?.parse().ok()
}

/// The last square of a row, which follows a pointer that holds it.
#[derive(Properties, PartialEq)]
struct EndSquareProps {
    row: usize,
    on_drop: Callback<usize>,
}

#[component]
fn EndSquare(&EndSquareProps { row, ref on_drop }: &EndSquareProps) -> Html {
    let origin = use_state_eq(|| None::<(i32, i32)>);
    let offset = use_state_eq(|| (0, 0));
    let set_origin = origin.setter();
    let onpointerdown = move |event: PointerEvent| {
        event.target_unchecked_into::<HtmlElement>().set_pointer_capture(event.pointer_id()).ok();
        set_origin.set(Some((event.client_x(), event.client_y())));
    };
    let start = origin.clone();
    let set_offset = offset.setter();
    let onpointermove = move |event: PointerEvent| {
        if let Some((x, y)) = *start {
            set_offset.set((event.client_x() - x, event.client_y() - y));
        }
    };
    let (right, down) = *offset;
    let start = origin.clone();
    let release = Callback::from(move |_: PointerEvent| {
        origin.set(None);
        offset.set((0, 0));
    });
    let on_drop = on_drop.clone();
    let onpointerup = release.reform(move |event: PointerEvent| {
        if let Some(to) = row_under(&event).filter(|&to| start.is_some() && to != row) {
            on_drop.emit(to);
        }
        event
    });
    html! {
        <span class="square handle" {onpointerdown} {onpointermove} {onpointerup} onpointercancel={release}>
            <span style={format!("transform:translate({right}px,{down}px)")} />
        </span>
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub rows: Rows,
    /// The partition that the question on show asks for.
    pub goal: Option<Rows>,
}

/// Building the goal answers the question, and showing the answer builds the goal.
#[hook]
fn use_goal(props: &Props) {
    let Props { rows, goal } = props;
    let editor = use_editor();
    let is_solved = goal.as_ref() == Some(rows);
    let send = editor.send.clone();
    use_effect_with(is_solved, move |&is_solved| {
        if is_solved {
            send.emit(Event::Solved);
        }
    });
    use_effect_with(goal.clone().filter(|_| editor.attempt.is_answered), move |answer| {
        if let Some(rows) = answer.as_ref().filter(|_| !is_solved) {
            editor.send.emit(Event::Chose(ROWS.set_to(rows.parts().into())));
        }
    });
}

#[component]
pub fn Builder(props: &Props) -> Html {
    let editor = use_editor();
    let &Settings { t, exact_n: n, .. } = &editor.settings;
    let focus = editor.settings.focus();
    let parts = props.rows.parts();
    // The row whose last square is in hand.
    let lifted = use_state_eq(|| None::<usize>);
    use_effect_with((n, lifted.setter()), |(_, set_lifted)| set_lifted.set(None));
    use_goal(props);
    let rows = use_node_ref();
    let left_out = use_fitting(&rows, Fitting { least: 40, items: Some(("button:not(.new)", "rows")) });
    // A drag may end with a click on the row where it began, which is no choice.
    let press_was_drag = use_memo((), |()| Cell::new(false));
    let begin_press = use_callback(press_was_drag.clone(), |_, press_was_drag| press_was_drag.set(false));
    let choose = |row: usize| {
        let editor = editor.clone();
        let lifted = lifted.clone();
        let press_was_drag = press_was_drag.clone();
        let has_square = row < parts.len();
        move |event: MouseEvent| {
            let is_by_key = event.detail() == 0;
            if !is_by_key && press_was_drag.get() {
                return;
            }
            let from = *lifted;
            lifted.set((from.is_none() && has_square).then_some(row));
            if let Some(from) = from {
                move_square(&editor, from, row);
            }
        }
    };
    let drop_from = |from: usize| {
        let editor = editor.clone();
        let set_lifted = lifted.setter();
        let press_was_drag = press_was_drag.clone();
        Callback::from(move |to: usize| {
            press_was_drag.set(true);
            set_lifted.set(None);
            move_square(&editor, from, to);
        })
    };
    let row_html = |(row, &part): (usize, &u32)| {
        let style = ferrers::ink(Class::of_part(part, t).r, t, &focus).style();
        html! {
            <button
                key={row}
                data-row={row.to_string()}
                {style}
                aria-label={format!("{part}, remainder {}", part % t)}
                aria-pressed={(*lifted == Some(row)).to_string()}
                onclick={choose(row)}
            >
                <b>{ part }</b>
                { for (1..part).map(|_| html! { <span class="square"><span /></span> }) }
                <EndSquare {row} on_drop={drop_from(row)} />
                <span class="note">{ format!("remainder {}", part % t) }</span>
            </button>
        }
    };
    let entry = |r: u32| {
        let count = parts.iter().filter(|&&part| Class::of_part(part, t).r == r).count();
        TallyEntry { r, count: count as u128, detail: String::new() }
    };
    let entries: Vec<TallyEntry> = (1..=t.min(n)).map(entry).collect();
    html! {
        <figure class="builder" style={format!("--columns:{n}")}>
            <figcaption class="heading">
                <h3 aria-live="polite">{ format!("{n} = {}", plain_sum(parts)) }</h3>
                <PictureTools />
            </figcaption>
            <div ref={rows} class="rows" onpointerdown={begin_press}>
                { for parts.iter().enumerate().map(row_html) }
                <button key="new" class="new" data-row={parts.len().to_string()} onclick={choose(parts.len())}>
                    { "a new row" }
                </button>
            </div>
            <Tally {t} {entries}><p role="status">{ verdict(&props.rows, lifted.is_some(), editor.settings.family()) }</p></Tally>
            { left_out }
        </figure>
    }
}
