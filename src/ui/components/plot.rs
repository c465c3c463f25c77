//! A figure: its caption, the drawing at the size of its container, and its values as a table.

use super::{plot_area::PlotArea, plot_tools::PlotTools, table::TableView, text::marked_up};
use crate::{
    plot::Canvas,
    report::{Backdrop, Figure},
    ui::{
        browser::{viewport, window},
        editor::use_editor,
    },
};
use gloo_events::EventListener;
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub figure: Rc<Figure>,
}

/// In CSS pixels.
#[derive(Clone, Copy, PartialEq)]
struct Room {
    width: f64,
    screen_width: f64,
    screen_height: f64,
}

impl Room {
    fn within(container: &Element) -> Self {
        let (screen_width, screen_height) = viewport();
        Self { width: container.client_width().max(240).into(), screen_width, screen_height }
    }
}

/// The plot is as tall as the first screen allows.
fn canvas(figure: &Figure, room: Room, presenting: bool, in_lesson: bool) -> Canvas {
    let Room { width, screen_width, screen_height } = room;
    let font = if presenting { (screen_width / 72.0).clamp(13.0, 28.0) } else { 13.0 };
    let rest = if presenting { 18.0 } else { 27.0 } + if in_lesson { 4.5 } else { 0.0 };
    let height = (screen_height - rest * font).min(0.85 * width).clamp(250.0, 42.0 * font);
    let height = match &figure.backdrop {
        Backdrop::Plain => height,
        Backdrop::Signs(rows) => height.min((4.0 + 2.7 * rows.len() as f64) * font),
        Backdrop::Disc(_) => height.min(width - 3.0 * font),
    };
    Canvas { width, height, font, standalone: false }
}

#[component]
pub fn Plot(Props { figure }: &Props) -> Html {
    let editor = use_editor();
    let presenting = editor.settings.present;
    let in_lesson = editor.settings.step.is_some();
    let container = use_node_ref();
    let room = use_state_eq(|| None::<Room>);
    let table_open = use_state(|| false);

    let element = container.clone();
    let setter = room.setter();
    use_effect_with(presenting, move |_| {
        let measure = move || setter.set(element.cast::<Element>().as_ref().map(Room::within));
        measure();
        let listener = EventListener::new(&window(), "resize", move |_| measure());
        || drop(listener)
    });
    let is_open = *table_open;
    html! {
        <figure ref={container}>
            <figcaption class="heading">
                <h3>{ marked_up(&figure.title) }{ " " }<span class="note">{ figure.parameter_list() }</span></h3>
                <div class="tools">
                    <PlotTools figure={figure.clone()} />
                    <button aria-expanded={is_open.to_string()} onclick={move |_| table_open.set(!is_open)}>
                        { "Table" }
                    </button>
                </div>
            </figcaption>
            if let Some(room) = *room {
                <PlotArea figure={figure.clone()} canvas={canvas(figure, room, presenting, in_lesson)} />
            }
            <p class="summary">{ marked_up(&figure.summary) }</p>
            if is_open { <TableView table={Rc::new(figure.table())} /> }
        </figure>
    }
}
