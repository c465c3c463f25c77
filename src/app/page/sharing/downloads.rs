//! Saving files. A course page's frame may block that in silence, so there each export says what else to try.

use super::{FullPageLink, copy_button::CopyButton};
use crate::app::page::browser::{download, is_framed};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Blob;
use yew::prelude::*;

/// A longer text would stall the page on its way to the clipboard.
const MOST_BYTES_COPIED: f64 = 2e6;

#[derive(Clone, PartialEq)]
pub struct Saver(Callback<(String, Blob)>);

impl Saver {
    pub fn save(&self, name: &str, file: Blob) {
        self.0.emit((name.into(), file));
    }
}

#[hook]
pub fn use_saver() -> Saver {
    use_context().expect("the page is inside Downloads")
}

#[derive(Clone, PartialEq)]
struct Offered {
    name: String,
    text: Option<String>,
}

async fn text_of(file: &Blob) -> Option<String> {
    if ["image/png", "application/zip"].contains(&file.type_().as_str()) || file.size() > MOST_BYTES_COPIED {
        return None;
    }
    JsFuture::from(file.text()).await.ok()?.as_string()
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub children: Html,
}

#[component]
pub fn Downloads(Props { children }: &Props) -> Html {
    let offered = use_state_eq(|| None::<Offered>);
    let save = use_callback(offered.setter(), |(name, file): (String, Blob), set_offered| {
        download(&name, &file);
        if is_framed() {
            let set_offered = set_offered.clone();
            spawn_local(async move { set_offered.set(Some(Offered { name, text: text_of(&file).await })) });
        }
    });
    let set_offered = offered.setter();
    html! {
        <ContextProvider<Saver> context={Saver(save)}>
            { children.clone() }
            if let Some(Offered { name, text }) = &*offered {
                <aside class="floating blocked" role="status" aria-label="Download">
                    <p>{ format!("If {name} did not arrive, the page around this frame blocks downloads.") }</p>
                    <FullPageLink />
                    if let Some(text) = text { <CopyButton text={text.clone()} label="Copy its text" /> }
                    <button onclick={move |_| set_offered.set(None)}>{ "Close" }</button>
                </aside>
            }
        </ContextProvider<Saver>>
    }
}
