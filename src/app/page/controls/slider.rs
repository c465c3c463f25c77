//! A number that is slid.

use crate::app::{
    page::browser::touch::{Touch, is_finger},
    report::numbers::grouped,
};
use gloo_timers::callback::Timeout;
use std::{cell::Cell, rc::Rc};
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// A browser may still move the thumb just after the finger is lifted.
const AFTER_TOUCH_MILLISECONDS: u32 = 100;

/// Browsers move the thumb under any finger, even one that only scrolls. So the thumb's place counts only once the
/// finger has slid along it or tapped it.
#[derive(Clone)]
struct Thumb {
    input: NodeRef,
    /// Where the settings have it.
    position: usize,
    finger: Rc<Cell<Option<Touch>>>,
    slide: Callback<usize>,
}

impl Thumb {
    fn element(&self) -> HtmlInputElement {
        self.input.cast().expect("the event came from it")
    }

    fn put_back(&self) {
        self.element().set_value(&self.position.to_string());
    }

    fn on_input(&self) {
        match self.finger.get() {
            None | Some(Touch::Sliding) => self.slide.emit(self.element().value_as_number() as usize),
            Some(Touch::Resting { .. }) => (),
            Some(Touch::Ignored) => self.put_back(),
        }
    }

    fn on_pointer_down(&self, event: PointerEvent) {
        self.finger.set(is_finger(&event).then(|| Touch::begun(&event)));
    }

    fn on_pointer_move(&self, event: PointerEvent) {
        self.finger.set(self.finger.get().map(|touch| touch.moved(&event)));
    }

    fn on_pointer_up(&self, _: PointerEvent) {
        if let Some(Touch::Resting { .. } | Touch::Sliding) = self.finger.get() {
            self.finger.set(None);
        }
        if self.element().value_as_number() as usize != self.position {
            self.on_input();
        }
    }

    fn on_pointer_cancel(&self, _: PointerEvent) {
        self.finger.set(Some(Touch::Ignored));
        self.put_back();
    }

    fn on_touch_end(&self, _: TouchEvent) {
        let finger = self.finger.clone();
        let forget = move || finger.set(finger.get().filter(|&touch| touch != Touch::Ignored));
        Timeout::new(AFTER_TOUCH_MILLISECONDS, forget).forget();
    }

    fn on_key(&self, _: KeyboardEvent) {
        self.finger.set(None);
    }

    fn callback<T: 'static>(&self, handle: fn(&Self, T)) -> Callback<T> {
        let thumb = self.clone();
        Callback::from(move |event| handle(&thumb, event))
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: &'static str,
    /// Ascending.
    pub stops: Vec<u64>,
    pub value: u128,
    /// What a screen reader says, if not the value.
    #[prop_or_default]
    pub text: Option<AttrValue>,
    pub on_slide: Callback<u64>,
}

#[component]
pub fn Slider(&Props { label, ref stops, value, ref text, ref on_slide }: &Props) -> Html {
    let input = use_node_ref();
    let last = stops.len() - 1;

    // The value must be set after the range, or the old range would cut it short.
    let position = stops.partition_point(|&stop| u128::from(stop) < value).min(last);
    let element = input.clone();
    use_effect(move || {
        if let Some(input) = element.cast::<HtmlInputElement>() {
            input.set_value(&position.to_string());
        }
    });

    let finger = use_memo((), |()| Cell::default());
    let stops = stops.clone();
    let slide = on_slide.reform(move |position: usize| stops[position.min(last)]);
    let thumb = Thumb { input: input.clone(), position, finger, slide };
    html! {
        <input
            ref={input}
            type="range"
            data-name={label.to_owned()}
            style={format!("--filled:{:.1}%", 100.0 * position as f64 / last.max(1) as f64)}
            max={last.to_string()}
            aria-label={format!("Slider: {label}")}
            aria-valuetext={text.clone().unwrap_or_else(|| grouped(value).into())}
            oninput={thumb.callback(|thumb, _| thumb.on_input())}
            onkeydown={thumb.callback(Thumb::on_key)}
            onpointerdown={thumb.callback(Thumb::on_pointer_down)}
            onpointermove={thumb.callback(Thumb::on_pointer_move)}
            onpointerup={thumb.callback(Thumb::on_pointer_up)}
            onpointercancel={thumb.callback(Thumb::on_pointer_cancel)}
            ontouchend={thumb.callback(Thumb::on_touch_end)}
            ontouchcancel={thumb.callback(Thumb::on_touch_end)}
        />
    }
}
