//! The buttons of a figure: zoom, and saving it as a picture.

use super::text::remark;
use crate::{
    link::{Key, Settings},
    plot::{Canvas, draw},
    report::{Backdrop, Figure, Selects, Tone},
    ui::{
        browser::{download, png, slug, text_blob},
        editor::{go, use_editor},
    },
};
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

pub fn unzoomed(settings: &Settings) -> Settings {
    settings.without(Key::From).without(Key::To)
}

/// Shows the n between two values, as far as they are in range. The scale and the kind of plot stay as they are.
pub fn zoomed(settings: &Settings, one: f64, other: f64) -> Settings {
    let whole = unzoomed(settings);
    let (lowest, highest) = (whole.first_n(), whole.n());
    let from = (one.min(other).round() as u32).min(highest - 1).max(lowest);
    let zoomed = whole.but(Key::To, (one.max(other).round() as u32).max(from + 1).min(highest)).but(Key::From, from);
    let keep = |zoomed: Settings, key: Key| {
        if zoomed.text(key) == settings.text(key) { zoomed } else { zoomed.but(key, settings.text(key)) }
    };
    [Key::Show, Key::Scale].into_iter().fold(zoomed, keep)
}

/// Scales the range by `factor`, about the n at `centre`.
pub fn zoomed_about(settings: &Settings, centre: f64, factor: f64) -> Settings {
    let span = settings.span();
    let centre = centre.clamp(span.first.into(), span.last.into());
    let end = |end: u32| {
        if span.log {
            centre * (f64::from(end) / centre).powf(factor)
        } else {
            centre + (f64::from(end) - centre) * factor
        }
    };
    zoomed(settings, end(span.first), end(span.last))
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub figure: Rc<Figure>,
}

#[component]
pub fn PlotTools(Props { figure }: &Props) -> Html {
    let (editor, failed) = (use_editor(), use_state_eq(|| false));
    let save = |as_png: bool| {
        let (figure, failed) = (figure.clone(), failed.setter());
        move |_| {
            let (width, height) =
                if matches!(figure.backdrop, Backdrop::Disc(_)) { (720.0, 620.0) } else { (960.0, 480.0) };
            let svg = draw(&figure, Canvas { width, height, font: 15.0, standalone: true }).svg;
            let (name, failed) = (slug(&format!("{} {}", figure.title, figure.parameters)), failed.clone());
            spawn_local(async move {
                let file = if as_png {
                    png(&svg).await.map(|blob| (blob, "png"))
                } else {
                    Ok((text_blob(&svg, "image/svg+xml"), "svg"))
                };
                failed.set(file.map(|(blob, extension)| download(&format!("{name}.{extension}"), &blob)).is_err());
            });
        }
    };
    let settings = &editor.settings;
    html! {
        <>
            if figure.selects == Selects::N {
                <button onclick={go(&editor, zoomed_about(settings, settings.value(Key::At) as f64, 0.5))}>
                    { "Zoom in" }
                </button>
                <button
                    aria-disabled={(unzoomed(settings) == *settings).to_string()}
                    onclick={go(&editor, unzoomed(settings))}
                >
                    { "Reset zoom" }
                </button>
            }
            <button onclick={save(false)}>{ "SVG" }</button>
            <button onclick={save(true)}>{ "PNG" }</button>
            if *failed { { remark(Tone::Alert, "This browser could not make the PNG. Try the SVG.") } }
        </>
    }
}
