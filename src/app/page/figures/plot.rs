//! A figure: its caption, the drawing at the size that the layout leaves it, and its values as a table.

use super::{
    plot_area::PlotArea,
    plot_tools::PlotTools,
    room::{Room, use_room},
};
use crate::app::{
    page::{browser::media_matches, editor::handle::use_editor, tables::TableView, text::marked_up},
    plot::{Canvas, legend_height},
    report::{Backdrop, Figure, Selects},
    views::Settings,
};
use std::rc::Rc;
use yew::prelude::*;

const USUAL_FONT: f64 = 13.0;
/// On a slide, a plot is this many ems wide, so that it reads from the back of a room.
const SLIDE_WIDTH_EMS: f64 = 44.0;
const SMALLEST_SLIDE_FONT: f64 = 18.0;
const NARROWEST: f64 = 160.0;
/// Below this, a long legend makes the drawing outgrow its room.
const LOWEST_EMS: f64 = 17.0;
/// The same for a slide or a frame, which does not scroll.
const LOWEST_FITTED_EMS: f64 = 11.0;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub figure: Rc<Figure>,
}

fn canvas(figure: &Figure, room: Room, settings: &Settings) -> Canvas {
    let width = room.width.max(NARROWEST);
    // As in phone.css.
    let for_fingers = media_matches("(pointer: coarse), (max-width: 56rem)");
    let is_slide = settings.present && !media_matches("(max-width: 56rem), (max-height: 32rem)");
    let font = if is_slide { (width / SLIDE_WIDTH_EMS).max(SMALLEST_SLIDE_FONT) } else { USUAL_FONT };
    let whole = Canvas { width, height: room.height, font, standalone: false, for_fingers };
    let lowest_ems = if settings.present || settings.embed { LOWEST_FITTED_EMS } else { LOWEST_EMS };
    let legend = legend_height(figure, whole);
    let height = (room.height - legend).max(lowest_ems * font).max(legend);
    let height = match &figure.backdrop {
        Backdrop::Plain | Backdrop::Diagram { .. } => height,
        Backdrop::Signs(rows) => height.min((4.0 + 2.7 * rows.len() as f64) * font),
        Backdrop::Disc(_) => height.min(width - 2.0 * font),
    };
    Canvas { height, ..whole }
}

/// The positions of the curves that the reader has singled out, by the link or by this label.
fn stressed_curves(figure: &Figure, isolated: Option<&str>, settings: &Settings) -> Vec<usize> {
    if figure.selects == Selects::ResidueInLegend {
        return figure.curves_of(&settings.focus());
    }
    figure.curves.iter().position(|curve| isolated == Some(&curve.label)).into_iter().collect()
}

#[component]
pub fn Plot(Props { figure }: &Props) -> Html {
    let editor = use_editor();
    let gauge = use_node_ref();
    let room = use_room(&gauge);
    let table_open = use_state(|| false);
    let is_open = *table_open;
    let isolated = use_state_eq(|| None::<String>);
    let stressed = stressed_curves(figure, isolated.as_deref(), &editor.settings);
    // The drawing and its files are both made from this.
    let figure = &*use_memo((figure.clone(), stressed), |(figure, stressed)| {
        if stressed.is_empty() { figure.clone() } else { Rc::new(figure.stressing(stressed)) }
    });
    html! {
        <figure>
            <figcaption class="heading">
                <h3>{ marked_up(&figure.title) }{ " " }<span class="note">{ marked_up(&figure.parameter_list()) }</span></h3>
                <PlotTools figure={figure.clone()}>
                    <button class="lists" aria-expanded={is_open.to_string()} onclick={move |_| table_open.set(!*table_open)}>
                        { "Table" }
                    </button>
                </PlotTools>
            </figcaption>
            <div class="room">
                <div ref={gauge} class="gauge" />
                if let Some(room) = room {
                    <PlotArea figure={figure.clone()} canvas={canvas(figure, room, &editor.settings)} {isolated} />
                }
            </div>
            if !figure.summary.is_empty() { <p class="summary">{ marked_up(&figure.summary) }</p> }
            if is_open { <TableView table={Rc::new(figure.table())} /> }
        </figure>
    }
}
