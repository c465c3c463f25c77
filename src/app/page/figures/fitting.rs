//! Making a box hold all that is in it, or say what it leaves out.

use super::room::use_room;
use crate::app::{model::Medium, page::handle::use_editor, report::numbers::grouped};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// The sizes that are tried, in percent of the usual one, are this far apart.
const STEP: usize = 4;

/// A box that scrolls, and whose style sheet multiplies the sizes within it by `--fit`.
#[derive(Clone, Copy)]
pub struct Fitting {
    /// The least `--fit`, in percent, at which it can still be read. A page does not shrink it.
    pub least: u32,
    /// A selector for the things in it, and their name in the plural. Without any, it holds words.
    pub items: Option<(&'static str, &'static str)>,
}

fn overflows(element: &Element) -> bool {
    element.scroll_height() > element.client_height() || element.scroll_width() > element.client_width()
}

/// Returns whether it fits. What has to scroll in any case keeps its full size.
fn shrink_to_fit(element: &Element, least: u32) -> bool {
    let fits_at = |percent: u32| {
        element.set_attribute("style", &format!("--fit:{}", f64::from(percent) / 100.0)).ok();
        !overflows(element)
    };
    (least..=100).rev().step_by(STEP).any(fits_at) || fits_at(100)
}

/// How many `items` are whole while the box is not scrolled, and how many there are.
fn count_whole(element: &Element, items: &str) -> (usize, usize) {
    let outer = element.get_bounding_client_rect();
    let right = outer.right() - f64::from(element.scroll_left()) + 1.0;
    let bottom = outer.bottom() - f64::from(element.scroll_top()) + 1.0;
    let found = element.query_selector_all(items).expect("the selector is valid");
    let boxes = (0..found.length())
        .filter_map(|index| Some(found.item(index)?.dyn_ref::<Element>()?.get_bounding_client_rect()));
    (boxes.filter(|inner| inner.right() <= right && inner.bottom() <= bottom).count(), found.length() as usize)
}

fn left_out(element: &Element, items: Option<(&str, &str)>, medium: Medium) -> Option<String> {
    let way = if medium == Medium::Paper { "Open the link for the rest." } else { "Scroll for the rest." };
    let Some((selector, name)) = items else { return Some(format!("There is no room for all of this. {way}")) };
    let (whole, all) = count_whole(element, selector);
    let counts = format!("{} of the {}", grouped(whole as u64), grouped(all as u64));
    (whole < all).then(|| format!("There is room for {counts} {name}. {way}"))
}

/// Returns a line to stand under the box, which is empty if all fits.
#[hook]
pub fn use_fitting(scroller: &NodeRef, fitting: Fitting) -> Html {
    let Fitting { least, items } = fitting;
    let medium = use_editor().settings.medium();
    let least = if medium == Medium::Page { 100 } else { least };
    // A new size draws the component again.
    use_room(scroller);
    let note = use_state_eq(|| None);
    let set_note = note.setter();
    let scroller = scroller.clone();
    use_effect(move || {
        let element: Element = scroller.cast().expect("it has been rendered");
        set_note.set(if shrink_to_fit(&element, least) { None } else { left_out(&element, items, medium) });
    });
    html! { if let Some(note) = &*note { <p class="note left-out">{ note }</p> } }
}
