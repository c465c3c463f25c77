//! The drawing itself, with reading, selecting and zooming by pointer or keyboard.

use super::{
    plot_tools::{unzoomed, zoomed, zoomed_about},
    text::{html_of, marked_up},
};
use crate::{
    link::Key,
    plot::{Canvas, Drawing, draw, palette::Colour},
    report::{Backdrop, Figure, Selects, markup::plain},
    ui::editor::{Edit, use_editor},
};
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

/// A pointer that moves further than this, in pixels, drags rather than clicks.
const DRAG_DISTANCE: f64 = 10.0;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub figure: Rc<Figure>,
    pub canvas: Canvas,
}

#[component]
pub fn PlotArea(Props { figure, canvas }: &Props) -> Html {
    let (editor, area) = (use_editor(), use_node_ref());
    let drawing = use_memo((figure.clone(), *canvas), |(figure, canvas)| draw(figure, *canvas));
    let picture = use_memo((figure.clone(), *canvas), |_| html_of(drawing.svg.clone()));
    // The x that is being read, and the pixel at which a drag began.
    let (cursor, anchor) = (use_state_eq(|| None::<f64>), use_state_eq(|| None::<f64>));
    let settings = &editor.settings;
    let selected = match figure.selects {
        Selects::Nothing => None,
        Selects::N => settings.given(Key::At).map(|at| at as f64),
        Selects::Angle => Some(settings.whole(Key::Angle).into()),
    };
    let disc = if let Backdrop::Disc(disc) = &figure.backdrop { Some(disc.radius) } else { None };
    let (selects, width) = (figure.selects, canvas.width);
    let select = {
        let editor = editor.dispatcher();
        move |x: f64| match selects {
            Selects::Nothing => (),
            Selects::N => editor.dispatch(Edit::set(Key::At, x)),
            Selects::Angle => editor.dispatch(Edit::slide(Key::Angle, x.round().clamp(0.0, 180.0))),
        }
    };

    let onpointer = {
        let (figure, drawing, area, editor, select) =
            (figure.clone(), drawing.clone(), area.clone(), editor.clone(), select.clone());
        let (cursor, anchor) = (cursor.clone(), anchor.clone());
        Callback::from(move |event: PointerEvent| {
            let Some(element) = area.cast::<Element>() else { return };
            let (bounds, frame, kind) = (element.get_bounding_client_rect(), &drawing.frame, event.type_());
            let pixel = |client: i32, edge: f64| (f64::from(client) - edge) * width / bounds.width();
            let (across, down) = (pixel(event.client_x(), bounds.left()), pixel(event.client_y(), bounds.top()));
            let x = frame.x.value(across);
            let nearest = figure.xs[figure.nearest(x)];
            let choice = if disc.is_some() { frame.y.value(down).atan2(x).abs().to_degrees() } else { nearest };
            match (kind.as_str(), *anchor) {
                // A lifted finger leaves its reading behind.
                ("pointerleave", _) if event.pointer_type() == "touch" => return,
                ("pointerleave" | "pointercancel", _) => return (cursor.set(None), anchor.set(None)).0,
                ("pointerdown", _) if event.button() == 0 => {
                    element.set_pointer_capture(event.pointer_id()).ok();
                    anchor.set(Some(across));
                }
                ("pointerup", Some(start)) => {
                    anchor.set(None);
                    if selects == Selects::N && (across - start).abs() > DRAG_DISTANCE {
                        editor.dispatch(Edit::go(zoomed(&editor.settings, frame.x.value(start), x)));
                        return cursor.set(None);
                    }
                    select(choice);
                }
                ("pointermove", Some(_)) if selects == Selects::Angle => select(choice),
                _ => (),
            }
            cursor.set(disc.is_none().then_some(nearest));
        })
    };

    let onkeydown = {
        let (figure, editor, cursor) = (figure.clone(), editor.clone(), cursor.clone());
        move |event: KeyboardEvent| {
            let (last, here) = (figure.xs.len() - 1, figure.nearest(cursor.or(selected).unwrap_or(f64::MAX)));
            let stride = if event.shift_key() { 10 } else { 1 };
            let go_to = |index: usize| cursor.set(Some(figure.xs[index.min(last)]));
            let zoom = |factor: f64| editor.dispatch(Edit::go(zoomed_about(&editor.settings, figure.xs[here], factor)));
            match (event.key().as_str(), selects) {
                _ if event.alt_key() || event.ctrl_key() || event.meta_key() => return,
                ("ArrowLeft", _) if disc.is_some() => select(selected.unwrap_or(0.0) + stride as f64),
                ("ArrowRight", _) if disc.is_some() => select(selected.unwrap_or(0.0) - stride as f64),
                _ if disc.is_some() => return,
                ("ArrowLeft", _) => go_to(here.saturating_sub(stride)),
                ("ArrowRight", _) => go_to(here + stride),
                ("Home", _) => go_to(0),
                ("End", _) => go_to(last),
                ("Enter" | " ", _) => select(figure.xs[here]),
                ("Escape", _) => cursor.set(None),
                ("+" | "=", Selects::N) => zoom(0.5),
                ("-", Selects::N) => zoom(2.0),
                ("0", Selects::N) => editor.dispatch(Edit::go(unzoomed(&editor.settings))),
                _ => return,
            }
            event.prevent_default();
        }
    };

    let frame = &drawing.frame;
    let reading =
        cursor.or(selected.filter(|_| selects == Selects::Angle && disc.is_none())).filter(|&x| frame.x.holds(x));
    let band = |class: &'static str, from: f64, to: f64| {
        html! {
            <div
                {class}
                style={place(&drawing, width, (from.min(to), frame.y.end), ((to - from).abs(), frame.y.length()))}
            />
        }
    };
    let line = |class: &'static str, x: f64| band(class, frame.x.pixel(x), frame.x.pixel(x));
    let dot = disc
        .zip(selected.map(f64::to_radians))
        .map(|(radius, angle)| frame.point(radius * angle.cos(), radius * angle.sin()));
    let hint = match selects {
        Selects::N => "Arrow keys read values, Enter selects n, plus and minus zoom.",
        _ if disc.is_some() => "Arrow keys turn the angle.",
        _ => "Arrow keys read values.",
    };
    let onblur = {
        let cursor = cursor.setter();
        move |_| cursor.set(None)
    };
    html! {
        <div
            ref={area}
            class="plot-area"
            tabindex="0"
            role="application"
            aria-label={format!("{}. {hint}", plain(&figure.title))}
            onpointermove={&onpointer}
            onpointerdown={&onpointer}
            onpointerup={&onpointer}
            onpointerleave={&onpointer}
            onpointercancel={&onpointer}
            {onkeydown}
            {onblur}
        >
            <div class="drawing" aria-hidden="true">
                { (*picture).clone() }
                if let Some(dot) = dot {
                    <div class="dot" style={place(&drawing, width, dot, (0.0, 0.0))} />
                } else if let Some(x) = selected.filter(|&x| frame.x.holds(x)) {
                    { line("selected", x) }
                }
                if let Some(x) = cursor.filter(|&x| frame.x.holds(x)) {
                    { line("cursor", x) }
                    if let Some(start) = anchor.filter(|_| selects == Selects::N) {
                        { band("range", start, frame.x.pixel(x)) }
                    }
                }
            </div>
            <div role="status" class={classes!((selects == Selects::Angle).then_some("below"))}>
                if let Some(x) = reading { { readout(figure, &drawing, width, figure.nearest(x)) } }
            </div>
        </div>
    }
}

/// CSS for a box over the drawing, in shares of its size so that it scales with it.
fn place(drawing: &Drawing, width: f64, corner: (f64, f64), size: (f64, f64)) -> String {
    let [left, wide] = [corner.0, size.0].map(|pixels| 100.0 * pixels / width);
    let [top, high] = [corner.1, size.1].map(|pixels| 100.0 * pixels / drawing.height);
    format!("left:{left:.2}%;top:{top:.2}%;width:{wide:.2}%;height:{high:.2}%")
}

fn readout(figure: &Figure, drawing: &Drawing, width: f64, index: usize) -> Html {
    let x = figure.xs[index];
    let share = 100.0 * drawing.frame.x.pixel(x) / width;
    let side = if share < 50.0 { format!("left:{:.2}%", share + 2.0) } else { format!("right:{:.2}%", 102.0 - share) };
    let entry = |(ink, label, value): (Option<_>, String, String)| {
        html! {
            <div>
                <span class="swatch" style={ink.map(|ink| format!("background:{}", Colour::css(Into::into(ink))))} />
                <span>{ marked_up(&label) }</span>
                { " " }
                <b>{ value }</b>
            </div>
        }
    };
    html! {
        <div class="readout" style={format!("{side};top:{:.2}%", 100.0 * drawing.frame.y.end / drawing.height + 2.0)}>
            <p>
                { format!("{} = {}", figure.x.label.split(',').next().unwrap_or_default().trim_end(), figure.x.read(x)) }
            </p>
            { for figure.readout(index).into_iter().map(entry) }
        </div>
    }
}
