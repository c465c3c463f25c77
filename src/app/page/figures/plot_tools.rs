//! The buttons of a figure: zoom, and saving it as a picture.

use super::{picture_tools::PictureTools, save_picture::SavePicture};
use crate::app::{
    model::Settings,
    page::handle::use_editor,
    plot::{Canvas, draw},
    report::{Backdrop, Figure, Selects},
};
use std::rc::Rc;
use yew::prelude::*;

fn standalone_svg(figure: &Figure) -> String {
    let is_square = matches!(figure.backdrop, Backdrop::Disc(_));
    let (width, height) = if is_square { (720.0, 620.0) } else { (960.0, 480.0) };
    draw(figure, Canvas { width, height, font: 15.0, standalone: true, for_fingers: false }).svg
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub figure: Rc<Figure>,
    /// More buttons.
    pub children: Html,
}

#[component]
pub fn PlotTools(Props { figure, children }: &Props) -> Html {
    let editor = use_editor();
    let title = format!("{} {}", figure.title, figure.parameter_list());
    let draw = use_callback(figure.clone(), |(), figure| standalone_svg(figure));
    let draw_untitled = use_callback(figure.clone(), |(), figure| {
        standalone_svg(&Figure { title: String::new(), ..Figure::clone(figure) })
    });
    let is_zoomed = editor.settings.is_zoomed();
    let zooms = figure.selects == Selects::N;
    let reset = html! {
        <button aria-disabled={(!is_zoomed).to_string()} onclick={editor.on_click(|settings| Ok(settings.unzoomed()))}>
            { "Reset zoom" }
        </button>
    };
    html! {
        <>
            // The way back from a zoom is never hidden.
            if zooms && is_zoomed { <div class="tools">{ reset.clone() }</div> }
            <PictureTools>
                if zooms {
                    <button onclick={editor.on_click(|settings| settings.zoomed_about(settings.at as f64, 0.5))}>
                        { "Zoom in" }
                    </button>
                    <button aria-disabled={(!is_zoomed).to_string()} onclick={editor.on_click(Settings::zoomed_out)}>
                        { "Zoom out" }
                    </button>
                    if !is_zoomed { { reset } }
                }
                { children.clone() }
                <SavePicture title={title.clone()} {draw} />
                <SavePicture {title} draw={draw_untitled} qualifier=", no title" />
            </PictureTools>
        </>
    }
}
