//! Passing the current link on, without passing off a local address as a public one.

pub mod copy_button;
pub mod downloads;
pub mod exports;
pub mod qr_code;

use super::{
    browser::{
        address::{Reach, reach, with_fragment},
        popup::use_popup,
    },
    controls::field::Field,
    editor::handle::use_editor,
    sharing::{copy_button::CopyButton, qr_code::QrCode},
};
use crate::app::views::{
    Settings,
    settings::{EMBED, NOTE, PRESENT, STEP},
};
use web_sys::HtmlElement;
use yew::prelude::*;

const ONLY_HERE: &str = "This address works only on this computer.";

fn iframe(settings: &Settings) -> String {
    let framed = settings.without(PRESENT).without(STEP).with(EMBED, true).expect("any view can be framed");
    let source = with_fragment(&framed.link()).replace('&', "&amp;").replace('"', "&quot;");
    let title = settings.view.title;
    format!(
        r#"<iframe src="{source}" width="700" height="500" title="Distinct Parts: {title}" style="border:0;max-width:100%"></iframe>"#
    )
}

#[component]
pub fn CopyLink() -> Html {
    let editor = use_editor();
    let link = editor.shared_link();
    let (text, done) = match reach() {
        Reach::Anyone => (with_fragment(&link), "Copied."),
        Reach::ThisComputer => (with_fragment(&link), "Copied. This address works only on this computer."),
        Reach::Nobody => (
            if link.is_empty() { editor.settings.link() } else { link },
            "This page is a file on your computer, so it has no address to share. Only its settings were copied: \
             add them to the end of the address of any copy of the page.",
        ),
    };
    html! { <CopyButton {text} label="Copy link" {done} /> }
}

#[component]
pub fn FullPageLink() -> Html {
    let href = with_fragment(&use_editor().shared_link());
    html! { <a class="full-page" {href} target="_blank" rel="noopener">{ "Open the full page" }</a> }
}

/// A note, the text of a frame and the QR code. On a slide, the code alone.
#[component]
pub fn Share() -> Html {
    let editor = use_editor();
    let settings = &editor.settings;
    let holder = use_node_ref();
    let open = use_popup(&holder);
    let is_open = *open;
    use_effect_with((settings.step, settings.present, open.setter()), |(.., setter)| setter.set(false));
    let toggled = open.clone();
    let toggle = move |event: MouseEvent| {
        // Safari gives a clicked button no focus, and Esc would not reach the panel.
        event.target_unchecked_into::<HtmlElement>().focus().ok();
        toggled.set(!*toggled);
    };
    let onkeydown = move |event: KeyboardEvent| {
        if *open && event.key() == "Escape" {
            // Esc would also end a presentation.
            event.prevent_default();
            open.set(false);
        }
    };
    html! {
        <div ref={holder} class="share" {onkeydown}>
            if settings.present {
                <button aria-expanded={is_open.to_string()} onclick={toggle}>{ "QR code" }</button>
            } else {
                <button
                    class="more"
                    aria-label="Share"
                    title="Share with a note, by QR code, or in a frame"
                    aria-expanded={is_open.to_string()}
                    onclick={toggle}
                />
            }
            if is_open { <div class="sheet">{ ways_to_share(settings, &editor.shared_link()) }</div> }
        </div>
    }
}

fn ways_to_share(settings: &Settings, link: &str) -> Html {
    html! {
        <>
            if !settings.present { <div><Field name={NOTE.any()} /></div> }
            if reach() == Reach::Nobody {
                <p>{ "No QR code or frame: this page is a file on your computer, which others cannot open." }</p>
            } else {
                if !settings.present {
                    <label>
                        { "For a course page" }
                        <textarea readonly=true rows="4" value={iframe(settings)} />
                    </label>
                    <CopyButton text={iframe(settings)} label="Copy the iframe" />
                }
                <QrCode url={with_fragment(link)} />
                if reach() == Reach::ThisComputer { <p class="note">{ ONLY_HERE }</p> }
            }
        </>
    }
}
