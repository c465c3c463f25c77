use qrcodegen::QrCodeEcc;
use yew::prelude::*;

/// The empty modules that a reader needs on each side.
const QUIET_ZONE: i32 = 4;

/// A longer address makes a code that is too dense for a phone's camera.
const MOST_BYTES: usize = 1_000;

pub fn is_easy_to_scan(url: &str) -> bool {
    url.len() <= MOST_BYTES
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub url: String,
}

#[component]
pub fn QrCode(Props { url }: &Props) -> Html {
    let Ok(code) = qrcodegen::QrCode::encode_text(url, QrCodeEcc::Low) else {
        return html! { <p>{ "This address is too long for a QR code." }</p> };
    };
    let mut path = String::new();
    for y in 0..code.size() {
        for x in (0..code.size()).filter(|&x| code.get_module(x, y)) {
            path += &format!("M{x} {y}h1v1h-1z");
        }
    }
    let side = code.size() + 2 * QUIET_ZONE;
    html! {
        <div class="qr" style={format!("--modules:{side}px")}>
            <svg role="img" aria-label={format!("QR code of {url}")} viewBox={format!("-{QUIET_ZONE} -{QUIET_ZONE} {side} {side}")}>
                <path d={path} />
            </svg>
        </div>
    }
}
