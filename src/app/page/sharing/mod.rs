//! Passing the current link on, without passing off a local address as a public one.

pub mod copy_button;
pub mod downloads;
pub mod exports;
pub mod qr_code;

use super::{
    browser::address::{Reach, reach, with_fragment, with_hosts_query},
    handle::use_editor,
};
use copy_button::{CopyButton, Text};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct AddressProps {
    /// From its `#` on.
    pub link: Callback<(), String>,
    pub label: &'static str,
    /// Why the link is not yet as it should be.
    #[prop_or_default]
    pub obstacle: Option<String>,
}

#[component]
pub fn CopyAddress(&AddressProps { ref link, label, ref obstacle }: &AddressProps) -> Html {
    let done = match reach() {
        Reach::Anyone => "Copied.",
        Reach::ThisComputer => "Copied. This address works only on this computer.",
        Reach::Nobody => {
            "This page is a file on your computer, so it has no address to share. Only its settings were copied: \
             add them to the end of the address of any copy of the page."
        }
    };
    let link = link.clone();
    let address = move |()| if reach() == Reach::Nobody { link.emit(()) } else { with_fragment(&link.emit(())) };
    let text = Text(address.into());
    html! { <CopyButton {text} {label} {done} obstacle={obstacle.clone()} /> }
}

#[component]
pub fn FullPageLink() -> Html {
    let editor = use_editor();
    let href = with_hosts_query(&editor.shared_link(), editor.views);
    html! { <a class="full-page" {href} target="_blank" rel="noopener">{ "Open the full page" }</a> }
}
