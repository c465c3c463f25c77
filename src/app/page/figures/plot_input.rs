//! Reading, selecting and zooming in a plot, by pointer, finger or keyboard.

use crate::app::{
    editor::Event,
    model::{
        sentence_links::changed_by,
        settings::{ANGLE, AT, CURVE, PICTURE},
    },
    page::{
        browser::touch::{Touch, is_finger},
        handle::EditorHandle,
    },
    plot::{Drawing, LegendBox},
    report::{Backdrop, Figure, Role, Selects},
};
use std::{cell::Cell, rc::Rc};
use web_sys::Element;
use yew::prelude::*;

/// A pointer that moves further than this, in pixels, drags rather than clicks.
const DRAG_DISTANCE: f64 = 10.0;

#[derive(Clone)]
pub struct PlotInput {
    pub editor: EditorHandle,
    pub figure: Rc<Figure>,
    pub drawing: Rc<Drawing>,
    /// Of the drawing, in its own pixels.
    pub width: f64,
    pub area: NodeRef,
    /// The x that is being read.
    pub cursor: UseStateHandle<Option<f64>>,
    /// The pixel at which a drag began.
    pub anchor: UseStateHandle<Option<f64>>,
    pub touch: Rc<Cell<Touch>>,
    pub picture: &'static str,
}

/// A place in the drawing's own pixels.
#[derive(Clone, Copy)]
struct Pixel {
    across: f64,
    down: f64,
}

impl PlotInput {
    pub fn is_disc(&self) -> bool {
        matches!(self.figure.backdrop, Backdrop::Disc(_))
    }

    /// The n, the angle or the residues that the link selects.
    pub fn selection(&self) -> Vec<f64> {
        let editor = self.editor.latest();
        let settings = &editor.settings;
        match self.figure.selects {
            Selects::N if settings.is_given(AT) => vec![settings.at as f64],
            Selects::Nothing | Selects::ResidueInLegend | Selects::N | Selects::Link => Vec::new(),
            Selects::Angle => settings.get(ANGLE).into_iter().map(f64::from).collect(),
            Selects::Residue => settings.focus().into_iter().map(f64::from).collect(),
        }
    }

    pub fn selected(&self) -> Option<f64> {
        self.selection().first().copied()
    }

    /// The residue of a curve that the key r can isolate.
    fn residue_of(&self, curve: usize) -> Option<u32> {
        match self.figure.curves[curve].role {
            Role::Residue(class) if matches!(self.figure.selects, Selects::N | Selects::ResidueInLegend) => {
                Some(class.r)
            }
            _ => None,
        }
    }

    pub fn is_isolated(&self, curve: usize) -> bool {
        match self.residue_of(curve) {
            Some(r) => self.editor.settings.focus() == [r],
            None => self.editor.latest().settings.isolated_curve(self.picture) == Some(curve),
        }
    }

    /// Singles a curve out, or brings the others back.
    pub fn isolate(&self, curve: usize) {
        match self.residue_of(curve) {
            Some(r) => self.editor.toggle_residue(r),
            None if self.is_isolated(curve) => self.editor.send.emit(Event::Chose(CURVE.cleared())),
            None => self.editor.move_to(|settings| settings.with(PICTURE, self.picture)?.with(CURVE, curve as u32 + 1)),
        }
    }

    fn label_at(&self, Pixel { across, down }: Pixel) -> Option<&LegendBox> {
        self.drawing.legend.iter().find(|entry| entry.across.contains(&across) && entry.down.contains(&down))
    }

    fn is_in_legend(&self, pixel: Pixel) -> bool {
        pixel.down < self.drawing.frame.y.end || self.label_at(pixel).is_some()
    }

    pub fn callback<T>(&self, handle: fn(&Self, T)) -> Callback<T>
    where
        T: 'static,
    {
        let input = self.clone();
        Callback::from(move |event| handle(&input, event))
    }

    fn select(&self, x: f64) {
        match self.figure.selects {
            Selects::Nothing | Selects::ResidueInLegend => (),
            Selects::N => self.editor.send.emit(Event::Chose(AT.set_to(x as u64))),
            Selects::Residue => self.editor.toggle_residue(x as u32),
            Selects::Link => {
                let keys = self.figure.link.replace("{x}", &x.to_string());
                self.editor.move_to(|settings| Ok(changed_by(&keys, settings)));
            }
            Selects::Angle => self.editor.send.emit(Event::Slid(ANGLE.any(), x.round().clamp(0.0, 180.0) as u64)),
        }
    }

    fn pixel(&self, event: &MouseEvent) -> Pixel {
        let bounds = self.area.cast::<Element>().expect("the event came from it").get_bounding_client_rect();
        let scale = self.width / bounds.width();
        let across = (f64::from(event.client_x()) - bounds.left()) * scale;
        let down = (f64::from(event.client_y()) - bounds.top()) * scale;
        Pixel { across, down }
    }

    /// The plotted x nearest to a pixel, or on the disc its angle.
    fn choice_at(&self, pixel: Pixel) -> f64 {
        let frame = &self.drawing.frame;
        let x = frame.x.value(pixel.across);
        if self.is_disc() {
            frame.y.value(pixel.down).atan2(x).abs().to_degrees()
        } else {
            self.figure.xs[self.figure.nearest(x)]
        }
    }

    fn read_at(&self, pixel: Pixel) {
        if !self.is_disc() {
            self.cursor.set((!self.is_in_legend(pixel)).then(|| self.choice_at(pixel)));
        }
    }

    fn on_finger_move(&self, event: &PointerEvent) {
        self.touch.set(self.touch.get().moved(event));
        if self.touch.get() != Touch::Sliding {
            return;
        }
        let choice = self.choice_at(self.pixel(event));
        // The disc has no values to read.
        if self.is_disc() { self.select(choice) } else { self.cursor.set(Some(choice)) }
    }

    fn on_finger_up(&self, event: &PointerEvent) {
        let is_tap = matches!(self.touch.take().moved(event), Touch::Resting { .. });
        let pixel = self.pixel(event);
        if is_tap && !self.is_in_legend(pixel) {
            self.select(self.choice_at(pixel));
            self.read_at(pixel);
        }
    }

    pub fn on_pointer_down(&self, event: PointerEvent) {
        if is_finger(&event) {
            return self.touch.set(Touch::begun(&event));
        }
        let pixel = self.pixel(&event);
        if event.button() == 0 && !self.is_in_legend(pixel) {
            self.area.cast::<Element>().map(|area| area.set_pointer_capture(event.pointer_id()));
            self.anchor.set(Some(pixel.across));
        }
        self.read_at(pixel);
    }

    pub fn on_pointer_move(&self, event: PointerEvent) {
        if is_finger(&event) {
            return self.on_finger_move(&event);
        }
        let pixel = self.pixel(&event);
        if self.anchor.is_some() && self.figure.selects == Selects::Angle {
            self.select(self.choice_at(pixel));
        }
        self.read_at(pixel);
    }

    pub fn on_pointer_up(&self, event: PointerEvent) {
        if is_finger(&event) {
            return self.on_finger_up(&event);
        }
        let Some(start) = *self.anchor else { return };
        self.anchor.set(None);
        let pixel = self.pixel(&event);
        if self.figure.selects == Selects::N && (pixel.across - start).abs() > DRAG_DISTANCE {
            let x = &self.drawing.frame.x;
            self.editor.move_to(|settings| settings.zoomed(x.value(start), x.value(pixel.across)));
            self.cursor.set(None);
        } else {
            self.select(self.choice_at(pixel));
            self.read_at(pixel);
        }
    }

    pub fn on_click(&self, event: MouseEvent) {
        if let Some(entry) = self.label_at(self.pixel(&event)) {
            self.isolate(entry.curve);
        }
    }

    pub fn on_pointer_leave(&self, event: PointerEvent) {
        // A lifted finger leaves its reading behind.
        if !is_finger(&event) {
            self.on_pointer_cancel(event);
        }
    }

    pub fn on_pointer_cancel(&self, _: PointerEvent) {
        self.touch.set(Touch::Ignored);
        self.cursor.set(None);
        self.anchor.set(None);
    }

    pub fn on_key(&self, event: KeyboardEvent) {
        if event.alt_key() || event.ctrl_key() || event.meta_key() {
            return;
        }
        let stride = if event.shift_key() { 10 } else { 1 };
        let key = event.key();
        let was_used = if self.is_disc() { self.turn(&key, stride) } else { self.walk(&key, stride) };
        if was_used {
            event.prevent_default();
        }
    }

    fn turn(&self, key: &str, stride: usize) -> bool {
        let angle = self.selected().unwrap_or(0.0);
        match key {
            "ArrowLeft" => self.select(angle + stride as f64),
            "ArrowRight" => self.select(angle - stride as f64),
            _ => return false,
        }
        true
    }

    fn walk(&self, key: &str, stride: usize) -> bool {
        let xs = &self.figure.xs;
        let here = self.figure.nearest(self.cursor.or(self.selected()).unwrap_or(f64::MAX));
        let read = |index: usize| self.cursor.set(Some(xs[index.min(xs.len() - 1)]));
        let zooms = self.figure.selects == Selects::N;
        match key {
            "ArrowLeft" => read(here.saturating_sub(stride)),
            "ArrowRight" => read(here + stride),
            "Home" => read(0),
            "End" => read(usize::MAX),
            "Enter" | " " => self.select(xs[here]),
            "Escape" if self.cursor.is_some() => self.cursor.set(None),
            "+" | "=" if zooms => self.editor.move_to(|settings| settings.zoomed_about(xs[here], 0.5)),
            "-" if zooms => self.editor.move_to(|settings| settings.zoomed_about(xs[here], 2.0)),
            "0" if zooms => self.editor.move_to(|settings| Ok(settings.unzoomed())),
            _ => return false,
        }
        true
    }
}
