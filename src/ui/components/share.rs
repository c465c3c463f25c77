//! Passing the current link on, without passing off a local address as a public one.

use super::copy_button::CopyButton;
use crate::{
    link::Key,
    ui::{
        address::{Reach, reach, with_fragment},
        editor::use_editor,
    },
};
use qrcodegen::QrCodeEcc;
use yew::prelude::*;

#[component]
pub fn CopyLink() -> Html {
    let link = use_editor().settings.link();
    let (text, done) = match reach() {
        Reach::Anyone => (with_fragment(&link), "Copied."),
        Reach::ThisComputer => (with_fragment(&link), "Copied. This address works only on this computer."),
        Reach::Nobody => (
            link,
            "This page is a file on your computer, so it has no address to share. Only its settings were copied: \
             add them to the end of the address of any copy of the page.",
        ),
    };
    html! { <CopyButton {text} label="Copy link" {done} /> }
}

#[component]
pub fn QrCode() -> Html {
    // The audience wants the view, and not the projector's type.
    let url = with_fragment(&use_editor().settings.without(Key::Present).link());
    let code = use_memo(url.clone(), |url| {
        let code = qrcodegen::QrCode::encode_text(url, QrCodeEcc::Low).ok()?;
        let cells = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
        let path: String =
            cells.filter(|&(x, y)| code.get_module(x, y)).map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect();
        Some((code.size() + 8, AttrValue::from(path)))
    });
    html! {
        <div class="qr">
            if reach() == Reach::Nobody {
                <p>{ "No QR code: this page is a file on your computer, which others cannot open." }</p>
            } else if let Some((side, path)) = &*code {
                <svg role="img" aria-label={format!("QR code of {url}")} viewBox={format!("-4 -4 {side} {side}")}>
                    <path d={path} />
                </svg>
                if reach() == Reach::ThisComputer { <p>{ "This address works only on this computer." }</p> }
            } else {
                <p>{ "This address is too long for a QR code." }</p>
            }
        </div>
    }
}
