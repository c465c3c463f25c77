//! A figure: its caption, the drawing at the size that the layout leaves it, and its values as a table.

use super::{
    plot_area::PlotArea,
    plot_tools::PlotTools,
    room::{Room, use_room},
};
use crate::app::{
    page::{editor::handle::use_editor, tables::TableView, text::marked_up},
    plot::{Canvas, legend_height},
    report::{Backdrop, Figure},
};
use std::rc::Rc;
use yew::prelude::*;

const USUAL_FONT: f64 = 13.0;
/// On a slide, a plot is this many ems wide, so that it reads from the back of a room.
const SLIDE_WIDTH_EMS: f64 = 50.0;
const NARROWEST: f64 = 160.0;
/// Below this, a long legend makes the drawing outgrow its room.
const LOWEST_EMS: f64 = 11.0;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub figure: Rc<Figure>,
}

fn canvas(figure: &Figure, room: Room, presenting: bool) -> Canvas {
    let width = room.width.max(NARROWEST);
    let font = if presenting { (width / SLIDE_WIDTH_EMS).max(USUAL_FONT) } else { USUAL_FONT };
    let whole = Canvas { width, height: room.height, font, standalone: false };
    let height = (room.height - legend_height(figure, whole)).max(LOWEST_EMS * font);
    let height = match &figure.backdrop {
        Backdrop::Plain | Backdrop::Diagram { .. } => height,
        Backdrop::Signs(rows) => height.min((4.0 + 2.7 * rows.len() as f64) * font),
        Backdrop::Disc(_) => height.min(width - 2.0 * font),
    };
    Canvas { height, ..whole }
}

#[component]
pub fn Plot(Props { figure }: &Props) -> Html {
    let presenting = use_editor().settings.present;
    let gauge = use_node_ref();
    let room = use_room(&gauge);
    let table_open = use_state(|| false);
    let is_open = *table_open;
    html! {
        <figure>
            <figcaption class="heading">
                <h3>{ marked_up(&figure.title) }{ " " }<span class="note">{ figure.parameter_list() }</span></h3>
                <PlotTools figure={figure.clone()}>
                    <button class="lists" aria-expanded={is_open.to_string()} onclick={move |_| table_open.set(!*table_open)}>
                        { "Table" }
                    </button>
                </PlotTools>
            </figcaption>
            <div class="room">
                <div ref={gauge} class="gauge" />
                if let Some(room) = room {
                    <PlotArea figure={figure.clone()} canvas={canvas(figure, room, presenting)} />
                }
            </div>
            if !figure.summary.is_empty() { <p class="summary">{ marked_up(&figure.summary) }</p> }
            if is_open { <TableView table={Rc::new(figure.table())} /> }
        </figure>
    }
}
