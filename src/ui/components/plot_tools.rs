//! The buttons of a figure: zoom, and saving it as a picture.

use super::save_picture::SavePicture;
use crate::{
    link::Key,
    plot::{Canvas, draw},
    report::{Backdrop, Figure, Selects},
    ui::editor::use_editor,
};
use std::rc::Rc;
use yew::prelude::*;

fn standalone_svg(figure: &Figure) -> String {
    let is_square = matches!(figure.backdrop, Backdrop::Disc(_));
    let (width, height) = if is_square { (720.0, 620.0) } else { (960.0, 480.0) };
    draw(figure, Canvas { width, height, font: 15.0, standalone: true }).svg
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub figure: Rc<Figure>,
}

#[component]
pub fn PlotTools(Props { figure }: &Props) -> Html {
    let editor = use_editor();
    let title = format!("{} {}", figure.title, figure.parameter_list());
    let draw = use_callback(figure.clone(), |(), figure| standalone_svg(figure));
    let is_zoomed = editor.settings.is_given(Key::From) || editor.settings.is_given(Key::To);
    html! {
        <>
            if figure.selects == Selects::N {
                <button onclick={editor.on_click(|settings| settings.zoomed_about(settings.at as f64, 0.5))}>
                    { "Zoom in" }
                </button>
                <button
                    aria-disabled={(!is_zoomed).to_string()}
                    onclick={editor.on_click(|settings| Ok(settings.unzoomed()))}
                >
                    { "Reset zoom" }
                </button>
            }
            <SavePicture {title} {draw} />
        </>
    }
}
