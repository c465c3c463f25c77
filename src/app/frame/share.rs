//! Passing on what is on show: its link, with a note, by QR code or in a frame.

use crate::app::{
    courses::{lesson::step_shown, session::handle::use_session},
    editor::Event,
    link::AnyKey,
    model::{
        Settings,
        settings::{ANSWER, AROUND_A_SLIDE, EMBED, NOTE, PICTURE_OF_STEP, PRESENT},
    },
    page::{
        browser::{
            address::{Reach, reach, with_fragment},
            popup::{closing_on_escape, toggling, use_popup},
        },
        controls::own_words::OwnWordsField,
        handle::{EditorHandle, use_editor},
        sharing::{
            CopyAddress,
            copy_button::CopyButton,
            qr_code::{QrCode, is_easy_to_scan},
        },
    },
};
use yew::prelude::*;

const ONLY_HERE: &str = "This address works only on this computer.";

fn iframe(settings: &Settings) -> String {
    let alone =
        if step_shown(settings).is_some() { settings.at_picture(PICTURE_OF_STEP) } else { settings.outside_course() };
    let framed = alone.without(PRESENT).with(EMBED, true).expect("any view can be framed");
    let source = with_fragment(&framed.link()).replace('&', "&amp;").replace('"', "&quot;");
    let title = settings.view.title;
    format!(
        r#"<iframe src="{source}" width="700" height="500" title="Distinct Parts: {title}" allow="clipboard-write" style="border:0;max-width:100%"></iframe>"#
    )
}

#[component]
pub fn CopyLink() -> Html {
    let session = use_session();
    let obstacle = session.unfit_words();
    let link = move |()| {
        let session = session.latest();
        // A file has no address, so the bare link would leave nothing to copy.
        if reach() == Reach::Nobody { session.editor.shared_link() } else { session.shared_link() }
    };
    html! { <CopyAddress {link} label="Copy link" {obstacle} /> }
}

/// A note, the text of a frame and the QR code. On a slide, the code alone.
#[component]
pub fn Share() -> Html {
    let editor = use_editor();
    let session = use_session();
    let settings = &editor.settings;
    let holder = use_node_ref();
    let open = use_popup(&holder);
    let is_open = *open;
    use_effect_with((session.pages_turned, settings.present, open.setter()), |(.., setter)| setter.set(false));
    let toggle = toggling(&open);
    html! {
        <div ref={&holder} class="share" onkeydown={closing_on_escape(&holder, &open)}>
            if settings.present {
                <button data-name="share" aria-expanded={is_open.to_string()} onclick={toggle}>{ "QR code" }</button>
            } else {
                <button
                    class="more"
                    data-name="share"
                    aria-label="Share"
                    title="Share with a note, by QR code, or in a frame"
                    aria-expanded={is_open.to_string()}
                    onclick={toggle}
                />
            }
            if is_open { <div class="sheet">{ ways_to_share(&editor, &session.shared_link()) }</div> }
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
fn code(editor: &EditorHandle, link: &str) -> Html {
    let url = with_fragment(link);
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

fn ways_to_share(editor: &EditorHandle, link: &str) -> Html {
    let settings = &editor.settings;
    html! {
        <>
            if !settings.present {
                { own_words_field(editor, NOTE.any()) }
                { own_words_field(editor, ANSWER.any()) }
            }
            if editor.unfit_words().is_some() {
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
                { code(editor, link) }
                if reach() == Reach::ThisComputer { <p class="note">{ ONLY_HERE }</p> }
            }
        </>
    }
}
