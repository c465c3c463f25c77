//! One diagram whose squares move: by dragging, or by choosing one row and then another.

use super::tally::{Tally, TallyEntry};
use crate::{
    app::{
        page::{
            browser::document,
            editor::{Event, handle::use_editor},
        },
        plot::{ferrers, palette::Colour},
        report::numbers::plain_sum,
        views::partitions::rows::Rows,
    },
    math::{exact::Class, family::Family},
};
use std::cell::Cell;
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
struct Board {
    rows: Rows,
    /// The row whose last square is in hand.
    lifted: Option<usize>,
}

impl Board {
    fn after_choosing(&self, row: usize) -> Self {
        match self.lifted {
            Some(from) => self.after_moving(from, row),
            None => Self { rows: self.rows.clone(), lifted: (row < self.rows.parts().len()).then_some(row) },
        }
    }

    fn after_moving(&self, from: usize, to: usize) -> Self {
        // Input can outrun the drawing, and name a row that is gone.
        let rows = self.rows.parts().len();
        let rows = if from < rows { self.rows.moved(from, to.min(rows)) } else { self.rows.clone() };
        Self { rows, lifted: None }
    }

    fn verdict(&self, family: Family) -> String {
        if self.lifted.is_some() {
            return "Now choose the row that gets this square.".into();
        }
        let approval =
            if family == Family::Distinct { "These parts are distinct" } else { "This family allows these parts" };
        let invitation = format!("{approval}. Drag an end square, or choose one row and then another.");
        self.rows.objection(family).unwrap_or(invitation)
    }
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
    /// The partition that the question on show asks for.
    pub goal: Option<Rows>,
}

#[component]
pub fn Builder(Props { goal }: &Props) -> Html {
    let editor = use_editor();
    let n = editor.settings.exact_n;
    let Some(first) = Rows::allowed(editor.settings.family(), n) else { return Html::default() };
    let key = format!("{:?}", first.parts());
    html! { <div><Diagram {key} {n} {first} goal={goal.clone()} /></div> }
}

/// Building the goal answers the question, and showing the answer builds the goal.
#[hook]
fn use_goal(board: &UseStateHandle<Board>, goal: Option<Rows>) {
    let editor = use_editor();
    let send = editor.send.clone();
    use_effect_with(goal.as_ref() == Some(&board.rows), move |&is_solved| {
        if is_solved {
            send.emit(Event::Solved);
        }
    });
    let set_board = board.setter();
    use_effect_with(goal.filter(|_| editor.attempt.is_answered), move |answer| {
        if let Some(rows) = answer {
            set_board.set(Board { rows: rows.clone(), lifted: None });
        }
    });
}

#[derive(Properties, PartialEq)]
struct DiagramProps {
    n: u32,
    first: Rows,
    goal: Option<Rows>,
}

#[component]
fn Diagram(&DiagramProps { n, ref first, ref goal }: &DiagramProps) -> Html {
    let editor = use_editor();
    let t = editor.settings.t;
    let focus = editor.settings.focus();
    let board = use_state_eq(|| Board { rows: first.clone(), lifted: None });
    use_goal(&board, goal.clone());
    // A drag may end with a click on the row where it began, which is no choice.
    let press_was_drag = use_memo((), |()| Cell::new(false));
    let begin_press = use_callback(press_was_drag.clone(), |_, press_was_drag| press_was_drag.set(false));
    let choose = |row: usize| {
        let board = board.clone();
        let press_was_drag = press_was_drag.clone();
        move |event: MouseEvent| {
            let is_by_key = event.detail() == 0;
            if is_by_key || !press_was_drag.get() {
                board.set(board.after_choosing(row));
            }
        }
    };
    let drop_from = |from: usize| {
        let board = board.clone();
        let press_was_drag = press_was_drag.clone();
        Callback::from(move |to: usize| {
            press_was_drag.set(true);
            board.set(board.after_moving(from, to));
        })
    };
    let parts = board.rows.parts();
    let row_html = |(row, &part): (usize, &u32)| {
        let colour = Colour::from(ferrers::ink(Class::of_part(part, t).r, t, &focus)).css();
        html! {
            <button
                key={row}
                data-row={row.to_string()}
                style={format!("--ink:{colour}")}
                aria-label={format!("{part}, remainder {}", part % t)}
                aria-pressed={(board.lifted == Some(row)).to_string()}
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
            <figcaption class="heading" aria-live="polite">
                <h3>{ format!("{n} = {}", plain_sum(parts)) }</h3>
            </figcaption>
            <div class="rows" onpointerdown={begin_press}>
                { for parts.iter().enumerate().map(row_html) }
                <button key="new" class="new" data-row={parts.len().to_string()} onclick={choose(parts.len())}>
                    { "a new row" }
                </button>
            </div>
            <Tally {t} {entries}><p role="status">{ board.verdict(editor.settings.family()) }</p></Tally>
        </figure>
    }
}
