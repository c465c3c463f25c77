//! A teacher's own slides: the buttons that add to them, and the panel in which she edits them.

mod adding;
mod draft;
mod entries;
mod kept;
mod list;
#[cfg(test)]
mod tests;

pub use adding::AddingPictures;
pub use kept::KeptSlides;

use super::{
    course::{Course, slide_of},
    lesson::before_answer,
    session::{Action, Session, handle::use_session},
};
use crate::app::{
    editor::Event,
    link::{Deck, MOST_SLIDES, Slide},
    model::{
        Settings,
        settings::{ANSWER, NOTE, PRESENT},
    },
    page::{
        browser::{
            ask_for_full_screen,
            popup::{closing_on_escape, is_composing, use_popup},
        },
        figures::tool_menu::ToolMenu,
        sharing::{CopyAddress, copy_button::CopyButton},
        text::remark,
    },
    report::Tone,
};
use draft::{Edit, Keeping, Outcome};
use kept::{DraftHandle, on_click, use_draft};
use list::SlideList;
use std::rc::Rc;
use yew::prelude::*;

const LINK_IS_SAFE: &str = "Their link is the safe copy. A browser may delete this list, as Safari does after seven \
                            days without a visit.";

/// What the last edit did, and whether the list is stored.
fn status_html(draft: &DraftHandle) -> Html {
    let caution = |cause: &str| {
        remark(Tone::Caution, &format!("{cause}. The list here lasts only while the page is open, so copy its link."))
    };
    html! {
        <div role="status" class="slides-status">
            if let Some(Outcome::Refused(text)) = &draft.outcome { { remark(Tone::Alert, text) } }
            if draft.keeping == Keeping::Blocked {
                { caution("Your slides could not be stored, as this browser blocks that or has no room") }
            } else if draft.keeping == Keeping::Unreadable {
                { caution("Some of your stored slides are damaged, or this page cannot read them. They are left untouched") }
                <div class="actions">
                    <CopyButton text={draft.stored.clone().unwrap_or_default()} label="Copy what is stored" />
                    <button onclick={on_click(draft, Edit::ReplaceStored)}>{ "Store this list in its place" }</button>
                </div>
            } else if let Some(Outcome::Done(text)) = &draft.outcome {
                <p class="note">{ text }</p>
            }
        </div>
    }
}

/// With the words as they were typed, even if they are too long for a link.
fn slide_as_typed(settings: &Settings, session: &Session) -> Slide {
    let slide = if session.attempt.is_answered { slide_of(&before_answer(settings)) } else { slide_of(settings) };
    let caption = session.draft(NOTE.any()).map_or(slide.caption, str::to_owned);
    let answer = session.draft(ANSWER.any()).map_or(slide.answer, str::to_owned);
    Slide { caption, answer, ..slide }
}

/// The browser's own undo knows only of typing, and would change a field that has moved since.
fn undoing_by_key(draft: &DraftHandle) -> Callback<KeyboardEvent> {
    let dispatcher = draft.dispatcher();
    Callback::from(move |event: KeyboardEvent| {
        let is_command = (event.ctrl_key() || event.meta_key()) && !event.alt_key() && !is_composing(&event);
        let edit = match event.key().to_lowercase().as_str() {
            "z" if is_command && !event.shift_key() => Edit::Undo,
            "z" | "y" if is_command => Edit::Redo,
            _ => return,
        };
        event.prevent_default();
        dispatcher.dispatch(edit);
    })
}

#[derive(Properties, PartialEq)]
pub struct Props {
    /// Those of the picture at the top of the page, if they are not the page's own.
    pub on_top: Option<Rc<Settings>>,
    /// The other buttons for a teacher, which share its menu.
    pub children: Html,
}

#[component]
pub fn MySlides(Props { on_top, children }: &Props) -> Html {
    let session = use_session();
    let draft = use_draft();
    let holder = use_node_ref();
    let open = use_popup(&holder);
    use_effect_with((session.pages_turned, open.setter()), |(_, setter)| setter.set(false));
    let deck = use_memo(draft.entries.clone(), |_| draft.deck().map(Rc::new));

    let add = {
        let session = session.clone();
        let dispatcher = draft.dispatcher();
        let set_open = open.setter();
        let on_top = on_top.clone();
        move |_| {
            let session = session.latest();
            dispatcher.dispatch(Edit::Add(slide_as_typed(on_top.as_deref().unwrap_or(&session.settings), &session)));
            set_open.set(true);
        }
    };
    let start = {
        let session = session.clone();
        let deck = deck.clone();
        move |_| {
            let Ok(deck) = (*deck).clone() else { return };
            ask_for_full_screen();
            session.send.emit(Action::Opened(Course::Slides(deck).place(0)));
            session.send.emit(Event::Chose(PRESENT.set_to(true)).into());
        }
    };
    let close = closing_on_escape(&holder, &open);
    let undo = open.then(|| undoing_by_key(&draft)).unwrap_or_default();
    let onkeydown = move |event: KeyboardEvent| {
        close.emit(event.clone());
        undo.emit(event);
    };
    let set_open = open.setter();
    let close_list = use_callback(open.setter(), |(), set_open| set_open.set(false));
    let has_slides = *open && !draft.entries.is_empty();
    let advice = match &*deck {
        Ok(_) => LINK_IS_SAFE.into(),
        Err(fault) => format!("{fault} Until that is mended, the slides cannot be presented, printed or shared."),
    };
    html! {
        <div ref={&holder} class="my-slides" {onkeydown}>
            <ToolMenu label="Teach" name="teach" shows_label=true on_open={close_list}>
                { children.clone() }
                <button onclick={add}>{ "Add to my slides" }</button>
                <button onclick={move |_| set_open.set(true)}>{ "My slides" }</button>
            </ToolMenu>
            <div class="sheet" role="group" aria-label="My slides" hidden={!*open}>
                <h2>{ "My slides " }<span class="note">{ format!("{} of at most {MOST_SLIDES}", draft.entries.len()) }</span></h2>
                if *open {
                    { status_html(&draft) }
                    <SlideList />
                }
                <div class="actions">
                    <button class="primary" data-name="present-slides" aria-disabled={deck.is_err().to_string()} onclick={start}>{ "Present my slides" }</button>
                    if has_slides { { ways_out(&deck) } }
                    <button data-name="undo" aria-disabled={(!draft.can_undo()).to_string()} onclick={on_click(&draft, Edit::Undo)}>{ "Undo" }</button>
                </div>
                if has_slides { <p class="note">{ advice }</p> }
            </div>
        </div>
    }
}

fn ways_out(deck: &Result<Rc<Deck>, String>) -> Html {
    let link = deck.as_ref().map(|deck| format!("#slides={deck}"));
    let copied = link.clone().unwrap_or_default();
    html! {
        <>
            <CopyAddress link={move |()| copied.clone()} label="Copy their link" obstacle={deck.clone().err()} />
            if let Ok(href) = link { <a {href}>{ "Open or print them" }</a> }
        </>
    }
}

#[derive(Properties, PartialEq)]
pub struct CopyProps {
    pub deck: Rc<Deck>,
}

/// Someone else's slides go after her own, which they never replace.
#[component]
pub fn CopyToMySlides(CopyProps { deck }: &CopyProps) -> Html {
    let draft = use_draft();
    let was_pressed = use_state_eq(|| false);
    let set_pressed = was_pressed.setter();
    let onclick = on_click(&draft, Edit::Copy(deck.slides().into())).reform(move |event| {
        set_pressed.set(true);
        event
    });
    html! {
        <>
            if !draft.slides().ends_with(deck.slides()) { <button {onclick}>{ "Copy to my slides" }</button> }
            if *was_pressed { { status_html(&draft) } }
        </>
    }
}
