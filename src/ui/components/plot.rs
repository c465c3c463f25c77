//! A figure: its caption, the drawing at the size of its container, and its values as a table.

use super::{plot_area::PlotArea, plot_tools::PlotTools, table::TableView, text::marked_up};
use crate::{
    link::Key,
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

/// The plot is as tall as the first screen allows.
fn canvas(figure: &Figure, width: f64, presenting: bool, in_lesson: bool) -> Canvas {
    let (screen_width, screen_height) = viewport();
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
    let (presenting, in_lesson) =
        (editor.settings.value(Key::Present) == 1, editor.settings.given(Key::Step).is_some());
    let (container, room, table_open) =
        (use_node_ref(), use_state_eq(|| None::<(f64, (f64, f64))>), use_state(|| false));

    let (element, setter) = (container.clone(), room.setter());
    use_effect_with(presenting, move |_| {
        let measure = move || {
            setter.set(element.cast::<Element>().map(|element| (element.client_width().max(240).into(), viewport())))
        };
        measure();
        let listener = EventListener::new(&window(), "resize", move |_| measure());
        || drop(listener)
    });
    let is_open = *table_open;
    html! {
        <figure ref={container}>
            <figcaption class="heading">
                <h3>{ marked_up(&figure.title) }{ " " }<span class="note">{ &figure.parameters }</span></h3>
                <div class="tools">
                    <PlotTools figure={figure.clone()} />
                    <button aria-expanded={is_open.to_string()} onclick={move |_| table_open.set(!is_open)}>
                        { "Table" }
                    </button>
                </div>
            </figcaption>
            if let Some((width, _)) = *room {
                <PlotArea figure={figure.clone()} canvas={canvas(figure, width, presenting, in_lesson)} />
            }
            <p class="summary">{ marked_up(&figure.summary) }</p>
            if is_open { <TableView table={Rc::new(figure.table())} /> }
        </figure>
    }
}
