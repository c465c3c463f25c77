//! The buttons of a figure: zoom, and saving it as a picture.

use super::text::remark;
use crate::{
    link::Key,
    plot::{Canvas, draw},
    report::{Backdrop, Figure, Selects, Tone},
    ui::{
        browser::{download, png, slug, text_blob},
        editor::use_editor,
    },
};
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

fn standalone_svg(figure: &Figure) -> String {
    let is_square = matches!(figure.backdrop, Backdrop::Disc(_));
    let (width, height) = if is_square { (720.0, 620.0) } else { (960.0, 480.0) };
    draw(figure, Canvas { width, height, font: 15.0, standalone: true }).svg
}

fn file_name(figure: &Figure, extension: &str) -> String {
    format!("{}.{extension}", slug(&format!("{} {}", figure.title, figure.parameters)))
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub figure: Rc<Figure>,
}

#[component]
pub fn PlotTools(Props { figure }: &Props) -> Html {
    let editor = use_editor();
    let failed = use_state_eq(|| false);
    let save_svg = use_callback(figure.clone(), |_, figure| {
        download(&file_name(figure, "svg"), &text_blob(&standalone_svg(figure), "image/svg+xml"));
    });
    let save_png = use_callback((figure.clone(), failed.setter()), |_, (figure, set_failed)| {
        let figure = figure.clone();
        let set_failed = set_failed.clone();
        spawn_local(async move {
            let file = png(&standalone_svg(&figure)).await;
            set_failed.set(file.is_err());
            if let Ok(file) = file {
                download(&file_name(&figure, "png"), &file);
            }
        });
    });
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
            <button onclick={save_svg}>{ "SVG" }</button>
            <button onclick={save_png}>{ "PNG" }</button>
            if *failed { { remark(Tone::Alert, "This browser could not make the PNG. Try the SVG.") } }
        </>
    }
}
