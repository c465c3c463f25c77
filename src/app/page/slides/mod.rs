//! A teacher's own slides: the buttons that add to them, and the panel in which she edits them.

mod draft;
mod list;
#[cfg(test)]
mod tests;

use super::{
    browser::{
        popup::{closing_on_escape, toggling, use_popup},
        storage::{Blocked, Lifetime, Stored},
        window,
    },
    editor::{Event, handle::use_editor},
    frame::present,
    sharing::CopyAddress,
    text::remark,
};
use crate::app::{
    link::{Deck, MOST_SLIDES},
    report::Tone,
    views::{
        lesson::{Course, Place, slide_of},
        settings::PRESENT,
    },
};
use draft::{Edit, Keeping, Outcome, SlideDraft, Store};
use gloo_events::EventListener;
use list::SlideList;
use std::rc::Rc;
use yew::prelude::*;

const DRAFT: Stored = Stored { key: "distinct-parts.slides", lifetime: Lifetime::Lasting };

struct BrowserStore;

impl Store for BrowserStore {
    fn read(&self) -> Result<Option<String>, Blocked> {
        DRAFT.read()
    }

    fn write(&mut self, text: Option<&str>) -> Result<(), Blocked> {
        DRAFT.write(text)
    }
}

impl Reducible for SlideDraft {
    type Action = Edit;

    fn reduce(self: Rc<Self>, edit: Edit) -> Rc<Self> {
        let mut draft = Self::clone(&self);
        draft.apply(edit, &mut BrowserStore);
        draft.into()
    }
}

type DraftHandle = UseReducerHandle<SlideDraft>;

#[hook]
fn use_draft() -> DraftHandle {
    use_context().expect("the page is inside KeptSlides")
}

fn on_click(draft: &DraftHandle, edit: Edit) -> Callback<MouseEvent> {
    let dispatcher = draft.dispatcher();
    Callback::from(move |_| dispatcher.dispatch(edit.clone()))
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub children: Html,
}

/// Offers the draft to all that is inside it.
#[component]
pub fn KeptSlides(Props { children }: &Props) -> Html {
    let draft = use_reducer(|| {
        let mut draft = SlideDraft::default();
        draft.apply(Edit::Refresh, &mut BrowserStore);
        draft
    });
    use_effect_with(draft.dispatcher(), |dispatcher| {
        let dispatcher = dispatcher.clone();
        let listener = EventListener::new(&window(), "storage", move |_| dispatcher.dispatch(Edit::Refresh));
        || drop(listener)
    });
    html! { <ContextProvider<DraftHandle> context={draft}>{ children.clone() }</ContextProvider<DraftHandle>> }
}

fn outcome_html(draft: &SlideDraft) -> Html {
    html! {
        <div role="status">
            if let Some(Outcome::Done(text)) = &draft.outcome { <p class="note">{ text }</p> }
            if let Some(Outcome::Refused(text)) = &draft.outcome { { remark(Tone::Alert, text) } }
        </div>
    }
}

fn keeping_html(keeping: Keeping) -> Html {
    let cause = match keeping {
        Keeping::Stored => return Html::default(),
        Keeping::Blocked => "This browser does not let the page store your slides",
        Keeping::Unreadable => "This browser holds slides that this page cannot read, and they are left untouched",
    };
    remark(Tone::Caution, &format!("{cause}. The list here lasts only while the page is open, so copy its link."))
}

#[component]
pub fn MySlides() -> Html {
    let editor = use_editor();
    let draft = use_draft();
    let holder = use_node_ref();
    let open = use_popup(&holder);
    use_effect_with((Place::of(&editor.settings), editor.settings.present, open.setter()), |(.., setter)| {
        setter.set(false)
    });
    let deck = (*use_memo(draft.slides.clone(), |slides| Deck::new(slides.clone()).map(Rc::new))).clone();

    let add = {
        let editor = editor.clone();
        let dispatcher = draft.dispatcher();
        let set_open = open.setter();
        move |_| {
            dispatcher.dispatch(Edit::Append(vec![slide_of(&editor.latest().settings)]));
            set_open.set(true);
        }
    };
    let start = {
        let editor = editor.clone();
        let deck = deck.clone();
        move |_| {
            let Some(deck) = deck.clone() else { return };
            present::ask_for_full_screen();
            editor.send.emit(Event::Opened(Course::Slides(deck).place(0)));
            editor.send.emit(Event::Chose(PRESENT.set_to(true)));
        }
    };
    html! {
        <div ref={holder} class="my-slides joined" hidden={editor.settings.present} onkeydown={closing_on_escape(&open)}>
            <button onclick={add}>{ "Add to my slides" }</button>
            <button class="more" aria-label="My slides" title="My slides" aria-expanded={open.to_string()} onclick={toggling(&open)} />
            <div class="sheet" role="group" aria-label="My slides" hidden={!*open}>
                <h2>{ "My slides " }<span class="note">{ format!("{} of at most {MOST_SLIDES}", draft.slides.len()) }</span></h2>
                if *open {
                    { keeping_html(draft.keeping) }
                    { outcome_html(&draft) }
                    <SlideList />
                }
                <div class="actions">
                    <button class="primary" aria-disabled={deck.is_none().to_string()} onclick={start}>{ "Present my slides" }</button>
                    if let Some(deck) = deck.as_ref().filter(|_| *open) {
                        <CopyAddress link={format!("#slides={deck}")} label="Copy their link" />
                        <a href={format!("#slides={deck}")}>{ "Open or print them" }</a>
                    }
                    <button aria-disabled={(!draft.can_undo()).to_string()} onclick={on_click(&draft, Edit::Undo)}>{ "Undo" }</button>
                </div>
            </div>
        </div>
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
    let onclick = on_click(&draft, Edit::Append(deck.slides().into())).reform(move |event| {
        set_pressed.set(true);
        event
    });
    html! {
        <>
            if !draft.slides.ends_with(deck.slides()) { <button {onclick}>{ "Copy to my slides" }</button> }
            if *was_pressed { { outcome_html(&draft) } }
        </>
    }
}
