//! Passing the current link on, without passing off a local address as a public one.

pub mod copy_button;
pub mod downloads;
pub mod exports;
pub mod proof_files;
pub mod qr_code;

use super::{
    browser::{
        address::{Reach, reach, with_fragment},
        popup::{closing_on_escape, toggling, use_popup},
    },
    controls::field::Field,
    editor::handle::{EditorHandle, use_editor},
    sharing::{
        copy_button::CopyButton,
        qr_code::{QrCode, fits},
    },
};
use crate::app::{
    link::AnyKey,
    views::{
        Settings,
        lesson::{Place, outside_course},
        settings::{ANSWER, EMBED, NOTE, PRESENT, SLIDE, SLIDES},
    },
};
use yew::prelude::*;

const ONLY_HERE: &str = "This address works only on this computer.";

fn iframe(settings: &Settings) -> String {
    let framed = outside_course(settings).without(PRESENT).with(EMBED, true).expect("any view can be framed");
    let source = with_fragment(&framed.link()).replace('&', "&amp;").replace('"', "&quot;");
    let title = settings.view.title;
    format!(
        r#"<iframe src="{source}" width="700" height="500" title="Distinct Parts: {title}" style="border:0;max-width:100%"></iframe>"#
    )
}

#[derive(Properties, PartialEq)]
pub struct AddressProps {
    /// From its `#` on.
    pub link: String,
    pub label: &'static str,
}

#[component]
pub fn CopyAddress(&AddressProps { ref link, label }: &AddressProps) -> Html {
    let (text, done) = match reach() {
        Reach::Anyone => (with_fragment(link), "Copied."),
        Reach::ThisComputer => (with_fragment(link), "Copied. This address works only on this computer."),
        Reach::Nobody => (
            link.clone(),
            "This page is a file on your computer, so it has no address to share. Only its settings were copied: \
             add them to the end of the address of any copy of the page.",
        ),
    };
    html! { <CopyButton {text} {label} {done} /> }
}

#[component]
pub fn CopyLink() -> Html {
    let editor = use_editor();
    let link = editor.shared_link();
    // A file has no address, so there would be nothing to copy.
    let link = if link.is_empty() && reach() == Reach::Nobody { editor.settings.link() } else { link };
    html! { <CopyAddress {link} label="Copy link" /> }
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
    use_effect_with((Place::of(settings), settings.present, open.setter()), |(.., setter)| setter.set(false));
    let toggle = toggling(&open);
    html! {
        <div ref={holder} class="share" onkeydown={closing_on_escape(&open)}>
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
            if is_open { <div class="sheet">{ ways_to_share(&editor) }</div> }
        </div>
    }
}

/// The panel covers the place where refusals stand, so it repeats its own.
fn own_words_field(editor: &EditorHandle, name: AnyKey) -> Html {
    html! {
        <div>
            <Field {name} />
            if let Some(refusal) = editor.refusal_of(name) { <p class="remark alert">{ refusal.to_string() }</p> }
        </div>
    }
}

/// The code of the whole link, or of the slide on show if that is too long.
fn code(editor: &EditorHandle) -> Html {
    let url = with_fragment(&editor.shared_link());
    if fits(&url) || editor.settings.slides.is_none() {
        return html! { <QrCode {url} /> };
    }
    let alone = editor.settings.without_all(&[PRESENT.any(), SLIDE.any(), SLIDES.any()]);
    html! {
        <>
            <p>{ "The link to all the slides is too long for a QR code. This code opens only the slide on show." }</p>
            <QrCode url={with_fragment(&alone.link())} />
        </>
    }
}

fn ways_to_share(editor: &EditorHandle) -> Html {
    let settings = &editor.settings;
    html! {
        <>
            if !settings.present {
                { own_words_field(editor, NOTE.any()) }
                { own_words_field(editor, ANSWER.any()) }
            }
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
                { code(editor) }
                if reach() == Reach::ThisComputer { <p class="note">{ ONLY_HERE }</p> }
            }
        </>
    }
}
