//! Passing the current link on, without passing off a local address as a public one.

pub mod copy_button;
pub mod downloads;
pub mod exports;
pub mod proof_files;
pub mod qr_code;

use super::{
    browser::{
        address::{Reach, reach, with_fragment, with_hosts_query},
        popup::{closing_on_escape, toggling, use_popup},
    },
    controls::own_words::OwnWordsField,
    editor::{
        Event,
        handle::{EditorHandle, use_editor},
    },
    sharing::{
        copy_button::CopyButton,
        qr_code::{QrCode, is_easy_to_scan},
    },
};
use crate::app::{
    link::AnyKey,
    views::{
        Settings,
        lesson::outside_course,
        settings::{ANSWER, AROUND_A_SLIDE, EMBED, NOTE, PRESENT},
    },
};
use yew::prelude::*;

const ONLY_HERE: &str = "This address works only on this computer.";

fn iframe(settings: &Settings) -> String {
    let framed = outside_course(settings).without(PRESENT).with(EMBED, true).expect("any view can be framed");
    let source = with_fragment(&framed.link()).replace('&', "&amp;").replace('"', "&quot;");
    let title = settings.view.title;
    format!(
        r#"<iframe src="{source}" width="700" height="500" title="Distinct Parts: {title}" allow="clipboard-write" style="border:0;max-width:100%"></iframe>"#
    )
}

#[derive(Properties, PartialEq)]
pub struct AddressProps {
    /// From its `#` on.
    pub link: String,
    pub label: &'static str,
    /// Why the link is not yet as it should be.
    #[prop_or_default]
    pub obstacle: Option<String>,
}

#[component]
pub fn CopyAddress(&AddressProps { ref link, label, ref obstacle }: &AddressProps) -> Html {
    let (text, done) = match reach() {
        Reach::Anyone => (with_fragment(link), "Copied."),
        Reach::ThisComputer => (with_fragment(link), "Copied. This address works only on this computer."),
        Reach::Nobody => (
            link.clone(),
            "This page is a file on your computer, so it has no address to share. Only its settings were copied: \
             add them to the end of the address of any copy of the page.",
        ),
    };
    html! { <CopyButton {text} {label} {done} obstacle={obstacle.clone()} /> }
}

/// A link that left out what was typed must not pass for the whole.
fn unfit_words(editor: &EditorHandle) -> Option<String> {
    editor
        .refusal_of_own_words()
        .map(|_| "Your caption or answer is too long for a link. Please shorten it under Share.".into())
}

#[component]
pub fn CopyLink() -> Html {
    let editor = use_editor();
    let link = editor.shared_link();
    // A file has no address, so there would be nothing to copy.
    let link = if link.is_empty() && reach() == Reach::Nobody { editor.settings.link() } else { link };
    html! { <CopyAddress {link} label="Copy link" obstacle={unfit_words(&editor)} /> }
}

#[component]
pub fn FullPageLink() -> Html {
    let href = with_hosts_query(&use_editor().shared_link());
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
    use_effect_with((editor.pages_turned, settings.present, open.setter()), |(.., setter)| setter.set(false));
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

fn own_words_field(editor: &EditorHandle, key: AnyKey) -> Html {
    let text = editor.draft(key).map_or_else(|| editor.settings.text(key), str::to_owned);
    html! {
        <div onfocusout={editor.on(move |_| Event::Finished(key))}>
            <label for={key.name}>{ editor.settings.setting(key).map(|setting| setting.label) }</label>
            <OwnWordsField id={key.name} {text} on_type={editor.on(move |typed| Event::Typed(key, typed))} />
        </div>
    }
}

/// The code of the whole link, or of the slide on show if that is too long.
fn code(editor: &EditorHandle) -> Html {
    let url = with_fragment(&editor.shared_link());
    if is_easy_to_scan(&url) || editor.settings.slides.is_none() {
        return html! { <QrCode {url} /> };
    }
    let alone = editor.settings.without_all(&AROUND_A_SLIDE);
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
            if editor.refusal_of_own_words().is_some() {
                <p>{ "The QR code and the text for a course page come back once your words fit in a link." }</p>
            } else if reach() == Reach::Nobody {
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
