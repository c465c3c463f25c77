//! A figure: its caption, the drawing at the size that the layout leaves it, and its values as a table.

use super::{
    picture_tools::use_picture,
    plot_area::PlotArea,
    plot_tools::PlotTools,
    room::{Room, use_room},
};
use crate::app::{
    model::{Medium, Settings},
    page::{browser::media_matches, handle::use_editor, tables::TableView, text::marked_up},
    plot::{Canvas, legend_height},
    report::{Backdrop, Figure, Selects},
};
use std::rc::Rc;
use yew::prelude::*;

const USUAL_FONT: f64 = 14.0;
const PAPER_FONT: f64 = 11.0;
/// On a slide, a plot is this many ems wide, so that it reads from the back of a room.
const SLIDE_WIDTH_EMS: f64 = 44.0;
const SMALLEST_SLIDE_FONT: f64 = 18.0;
const NARROWEST: f64 = 160.0;
/// Below this, a long legend makes the drawing outgrow its room.
const LOWEST_EMS: f64 = 17.0;
/// On a slide or in a frame, the axes should have this much, and must have the second.
const LOWEST_FITTED_EMS: f64 = 11.0;
const FLATTEST_EMS: f64 = 6.0;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub figure: Rc<Figure>,
}

/// The sizes of type to try, largest first.
fn fonts(width: f64, medium: Medium) -> Vec<f64> {
    // As in the style sheets.
    let is_small_screen = media_matches("(max-width: 56rem), (max-height: 32rem)");
    match medium {
        Medium::Page => vec![USUAL_FONT],
        Medium::Paper => vec![PAPER_FONT],
        Medium::Slide if !is_small_screen => {
            vec![(width / SLIDE_WIDTH_EMS).max(SMALLEST_SLIDE_FONT), SMALLEST_SLIDE_FONT, USUAL_FONT]
        }
        Medium::Slide | Medium::Frame => vec![USUAL_FONT, PAPER_FONT],
    }
}

fn canvas(figure: &Figure, room: Room, medium: Medium) -> Canvas {
    let width = room.width.max(NARROWEST);
    let wants_large_legend = medium != Medium::Paper && media_matches("(pointer: coarse), (max-width: 56rem)");
    let whole =
        |font: f64, for_fingers: bool| Canvas { width, height: room.height, font, standalone: false, for_fingers };
    let fonts = fonts(width, medium);
    let mut options = vec![whole(fonts[0], wants_large_legend)];
    // A slide or a frame does not scroll, so there the legend gives way until the axes have room.
    let is_fitted = matches!(medium, Medium::Slide | Medium::Frame);
    options.extend(fonts.iter().filter(|_| is_fitted).map(|&font| whole(font, false)));
    let leaves_room =
        |option: &&Canvas| room.height - legend_height(figure, **option) >= LOWEST_FITTED_EMS * option.font;
    let whole = *options.iter().find(leaves_room).unwrap_or(&options[options.len() - 1]);

    let font = whole.font;
    let legend = legend_height(figure, whole);
    let height = match medium {
        Medium::Page => (room.height - legend).max(LOWEST_EMS * font).max(legend),
        Medium::Paper => room.height,
        Medium::Slide | Medium::Frame => (room.height - legend).max(FLATTEST_EMS * font),
    };
    let height = match &figure.backdrop {
        Backdrop::Plain | Backdrop::Diagram { .. } | Backdrop::Exceptions(_) => height,
        Backdrop::Signs(rows) => height.min((4.0 + 2.7 * rows.len() as f64) * font),
        Backdrop::Disc(_) => height.min(width - 2.0 * font),
    };
    Canvas { height, ..whole }
}

/// The positions of the curves that the reader has singled out.
fn stressed_curves(figure: &Figure, picture: &str, settings: &Settings) -> Vec<usize> {
    if figure.selects == Selects::ResidueInLegend {
        return figure.curves_of(&settings.focus());
    }
    settings.isolated_curve(picture).filter(|&curve| curve < figure.curves.len()).into_iter().collect()
}

#[component]
pub fn Plot(Props { figure }: &Props) -> Html {
    let editor = use_editor();
    let gauge = use_node_ref();
    let room = use_room(&gauge);
    let table_open = use_state(|| false);
    let is_open = *table_open;
    let picture = use_picture().name;
    let stressed = stressed_curves(figure, picture, &editor.settings);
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
                    <PlotArea figure={figure.clone()} canvas={canvas(figure, room, editor.settings.medium())} {picture} />
                }
            </div>
            if !figure.summary.is_empty() { <p class="summary">{ marked_up(&figure.summary) }</p> }
            if is_open { <TableView table={Rc::new(figure.table())} /> }
        </figure>
    }
}
