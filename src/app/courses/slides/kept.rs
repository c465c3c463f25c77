//! The draft, joined to the browser's storage and offered to every component.

use super::{
    draft::{Edit, SlideDraft, Store},
    entries::SlideId,
};
use crate::app::{
    courses::{
        course::Course,
        session::{Action, handle::use_session},
    },
    page::browser::{
        storage::{Blocked, Lifetime, Stored},
        window,
    },
};
use gloo_events::EventListener;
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

pub type DraftHandle = UseReducerHandle<SlideDraft>;

#[hook]
pub fn use_draft() -> DraftHandle {
    use_context().expect("the page is inside KeptSlides")
}

pub fn on_click(draft: &DraftHandle, edit: Edit) -> Callback<MouseEvent> {
    let dispatcher = draft.dispatcher();
    Callback::from(move |_| dispatcher.dispatch(edit.clone()))
}

/// Tells the session of each edit, as the list may be on show.
#[hook]
fn use_revisions(draft: &DraftHandle) {
    let send = use_session().send;
    let last = use_mut_ref(|| None::<(Course, Vec<SlideId>)>);
    let draft = draft.clone();
    use_effect_with(draft.entries.clone(), move |entries| {
        let Ok(deck) = draft.deck() else { return };
        let course = Course::Slides(deck.into());
        let ids: Vec<SlideId> = entries.iter().map(|entry| entry.id).collect();
        let Some((before, old_ids)) = last.replace(Some((course.clone(), ids.clone()))) else { return };
        // A slide that was removed gives way to the one that now has its place.
        let place_now = |(old_index, id): (usize, &SlideId)| {
            course.place(ids.iter().position(|other| other == id).unwrap_or(old_index.min(ids.len() - 1)))
        };
        send.emit(Action::SlidesRevised(before, old_ids.iter().enumerate().map(place_now).collect()));
    });
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub children: Html,
}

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
    use_revisions(&draft);
    html! { <ContextProvider<DraftHandle> context={draft}>{ children.clone() }</ContextProvider<DraftHandle>> }
}
