//! The drawing itself, with the marks and the readout that lie over it.

use super::plot_input::PlotInput;
use crate::app::{
    page::{
        browser::outside_press::use_outside_press,
        handle::use_editor,
        tables::cell_html,
        text::{html_of, marked_up},
    },
    plot::{Canvas, LegendBox, draw, ink_at, inks, palette::Colour},
    report::{Backdrop, Figure, ReadoutLine, Selects, markup::plain},
};
use std::{cell::Cell, rc::Rc};
use yew::prelude::*;

/// Between the readout and what it reads, in percent of the drawing.
const READOUT_GAP: f64 = 2.0;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub figure: Rc<Figure>,
    pub canvas: Canvas,
    /// The name of the picture that it belongs to.
    pub picture: &'static str,
}

#[component]
pub fn PlotArea(Props { figure, canvas, picture }: &Props) -> Html {
    let drawing = use_memo((figure.clone(), *canvas), |(figure, canvas)| draw(figure, *canvas));
    let svg = use_memo((figure.clone(), *canvas), |_| html_of(drawing.svg.clone()));
    let editor = use_editor();
    let area = use_node_ref();
    let cursor = use_state_eq(|| None);
    let anchor = use_state_eq(|| None);
    let touch = use_memo((), |()| Cell::default());
    // A finger never leaves the plot as a mouse does.
    let set_cursor = cursor.setter();
    use_outside_press(&area, cursor.is_some(), Callback::from(move |()| set_cursor.set(None)));
    let input = PlotInput {
        editor,
        figure: figure.clone(),
        drawing,
        width: canvas.width,
        area,
        cursor,
        anchor,
        touch,
        picture,
    };

    let hint = match figure.selects {
        Selects::N => "Arrow keys read values, Enter selects n, plus and minus zoom.",
        Selects::Residue => "Arrow keys read values, Enter selects a residue.",
        Selects::Link => "Arrow keys read values, Enter opens that column.",
        Selects::Angle if input.is_disc() => "Arrow keys turn the angle.",
        Selects::Angle | Selects::ResidueInLegend | Selects::Nothing => "Arrow keys read values.",
    };
    let follows_angle = figure.selects == Selects::Angle;
    let at_rest = input.selected().filter(|_| follows_angle && !input.is_disc());
    let index_of = |x: Option<f64>| x.filter(|&x| input.drawing.frame.x.holds(x)).map(|x| figure.nearest(x));
    html! {
        <div class="plot">
            <div
                ref={input.area.clone()}
                class="plot-area takes-arrows"
                tabindex="0"
                role="application"
                aria-label={format!("{}. {hint}", plain(&figure.title))}
                onpointerdown={input.callback(PlotInput::on_pointer_down)}
                onpointermove={input.callback(PlotInput::on_pointer_move)}
                onpointerup={input.callback(PlotInput::on_pointer_up)}
                onpointerleave={input.callback(PlotInput::on_pointer_leave)}
                onpointercancel={input.callback(PlotInput::on_pointer_cancel)}
                onclick={input.callback(PlotInput::on_click)}
                onkeydown={input.callback(PlotInput::on_key)}
                onblur={input.callback(|input, _| input.cursor.set(None))}
            >
                <div class="drawing" translate="no" aria-hidden="true">
                    { (*svg).clone() }
                    { selection(&input) }
                    { cursor_marks(&input) }
                </div>
                <div role="status">
                    if let Some(index) = index_of(*input.cursor) { { floating_readout(&input, index) } }
                </div>
            </div>
            <div role="status" class="below">
                if let Some(index) = index_of(at_rest) { { readout(figure, index) } }
            </div>
            <div class="legend" style={format!("aspect-ratio:{}/{}", input.width, input.drawing.height)}>
                { for input.drawing.legend.iter().map(|entry| legend_button(&input, entry)) }
            </div>
        </div>
    }
}

/// For the keyboard and screen readers. A pointer goes through it, to the drawing.
fn legend_button(input: &PlotInput, LegendBox { curve, across, down }: &LegendBox) -> Html {
    let curve = *curve;
    let left = percent_across(input, across.start);
    let width = percent_across(input, across.end - across.start);
    let top = percent_down(input, down.start);
    let height = percent_down(input, down.end - down.start);
    let handler = input.clone();
    html! {
        <button
            aria-label={format!("Isolate {}", plain(&input.figure.curves[curve].label))}
            aria-pressed={input.is_isolated(curve).to_string()}
            style={format!("left:{left:.2}%;top:{top:.2}%;width:{width:.3}%;height:{height:.3}%")}
            onclick={move |_| handler.isolate(curve)}
        />
    }
}

/// Places are given in shares of the drawing's size, so that they scale with it.
fn percent_across(input: &PlotInput, pixels: f64) -> f64 {
    100.0 * pixels / input.width
}

fn percent_down(input: &PlotInput, pixels: f64) -> f64 {
    100.0 * pixels / input.drawing.height
}

/// A box of the plot's full height, between two pixels.
fn band(input: &PlotInput, class: &'static str, one: f64, other: f64) -> Html {
    let y = &input.drawing.frame.y;
    let left = percent_across(input, one.min(other));
    let width = percent_across(input, (one - other).abs());
    let top = percent_down(input, y.end);
    let height = percent_down(input, y.length());
    html! { <div {class} style={format!("left:{left:.2}%;top:{top:.2}%;width:{width:.2}%;height:{height:.2}%")} /> }
}

fn selection(input: &PlotInput) -> Html {
    let frame = &input.drawing.frame;
    match (input.selected(), &input.figure.backdrop) {
        (Some(degrees), Backdrop::Disc(disc)) => {
            let (sin, cos) = degrees.to_radians().sin_cos();
            let (across, down) = frame.point(disc.radius * cos, disc.radius * sin);
            let left = percent_across(input, across);
            let top = percent_down(input, down);
            html! { <div class="dot" style={format!("left:{left:.2}%;top:{top:.2}%")} /> }
        }
        _ => {
            let pixels = input.selection().into_iter().filter(|&x| frame.x.holds(x)).map(|x| frame.x.pixel(x));
            pixels.map(|pixel| band(input, "selected", pixel, pixel)).collect()
        }
    }
}

fn cursor_marks(input: &PlotInput) -> Html {
    let x = &input.drawing.frame.x;
    let Some(pixel) = input.cursor.filter(|&cursor| x.holds(cursor)).map(|cursor| x.pixel(cursor)) else {
        return Html::default();
    };
    html! {
        <>
            { band(input, "cursor", pixel, pixel) }
            if let Some(start) = input.anchor.filter(|_| input.figure.selects == Selects::N) {
                { band(input, "range", start, pixel) }
            }
        </>
    }
}

/// Over the plot, on the wider side of what it reads. It slides down its track to stay on the screen.
fn floating_readout(input: &PlotInput, index: usize) -> Html {
    let figure = &input.figure;
    let frame = &input.drawing.frame;
    let x = figure.xs[index];
    let left = percent_across(input, frame.x.pixel(x));
    let top = percent_down(input, frame.y.end) + READOUT_GAP;
    let (side, offset) = if left < 50.0 { ("left", left) } else { ("right", 100.0 - left) };
    html! {
        <div class="readout-track" style={format!("{side}:{:.2}%;top:{top:.2}%", offset + READOUT_GAP)}>
            { readout(figure, index) }
        </div>
    }
}

fn readout(figure: &Figure, index: usize) -> Html {
    let x = figure.xs[index];
    let inks = inks(figure);
    let entry = |ReadoutLine { curve, label, value }: ReadoutLine| {
        let ink = curve.map(|curve| ink_at(&figure.curves[curve], inks[curve], x));
        html! {
            <div>
                <span class="swatch" style={ink.map(|ink| format!("background:{}", Colour::from(ink).css()))} />
                <span>{ marked_up(&label) }</span>
                { " " }
                <b>{ cell_html(&value) }</b>
            </div>
        }
    };
    html! {
        <div class="readout">
            <p>{ format!("{} = ", figure.x.symbol) }{ cell_html(&figure.x.read(x)) }</p>
            { for figure.readout(index).into_iter().map(entry) }
        </div>
    }
}
