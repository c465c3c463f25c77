//! Small services of the browser.

pub mod address;
pub mod frames;
pub mod outside_press;
pub mod popup;
pub mod raster;
pub mod storage;
pub mod touch;

use gloo_timers::callback::Timeout;
use js_sys::Array;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, Document, HtmlAnchorElement, Url, Window};

pub fn window() -> Window {
    web_sys::window().expect("the page has a window")
}

pub fn document() -> Document {
    window().document().expect("the page has a document")
}

pub fn media_matches(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

pub fn prefers_less_motion() -> bool {
    media_matches("(prefers-reduced-motion: reduce)")
}

fn create<T: JsCast>(tag: &str) -> T {
    document().create_element(tag).unwrap_throw().unchecked_into()
}

pub fn text_blob(text: &str, media_type: &str) -> Blob {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options).unwrap_throw()
}

/// An address for `blob` that lasts long enough to read it.
fn passing_url(blob: &Blob) -> String {
    let url = Url::create_object_url_with_blob(blob).unwrap_throw();
    let expired = url.clone();
    Timeout::new(60_000, move || Url::revoke_object_url(&expired).unwrap_throw()).forget();
    url
}

pub fn download(name: &str, blob: &Blob) {
    let anchor: HtmlAnchorElement = create("a");
    anchor.set_href(&passing_url(blob));
    anchor.set_download(name);
    anchor.click();
}

/// A file name from a title.
pub fn slug(title: &str) -> String {
    let title = title.to_ascii_lowercase().replace(',', "");
    title.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-")
}

pub fn is_framed() -> bool {
    window().top().ok().flatten().is_some_and(|top| top != window())
}

/// Whether it worked. Pages served without HTTPS have no clipboard.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

/// Where it is refused, the large type still works.
pub fn ask_for_full_screen() {
    if document().fullscreen_enabled() {
        document().document_element().map(|root| root.request_fullscreen());
    }
}
