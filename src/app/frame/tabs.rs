//! The ways to the views: their groups, and the views of each group.

use crate::app::{
    courses::{
        course::Place,
        session::{
            Action,
            handle::{SessionHandle, use_session},
        },
    },
    model::View,
    views::{GROUPS, Group},
};
use yew::prelude::*;

fn is_current(session: &SessionHandle, view: &View) -> bool {
    view == session.settings.view && !session.is_welcoming && Place::of(&session.settings).is_none()
}

/// Whether the present view is one of a row of several.
pub fn has_row(session: &SessionHandle) -> bool {
    GROUPS.iter().any(|group| group.views.len() > 1 && group.views.iter().any(|view| is_current(session, view)))
}

/// For a link to a view, which then opens as the reader left it.
pub fn entering(session: &SessionHandle, view: &'static View) -> Callback<MouseEvent> {
    let send = session.send.clone();
    Callback::from(move |event: MouseEvent| {
        // With a key held, the link opens in another window.
        if !(event.ctrl_key() || event.meta_key() || event.shift_key() || event.alt_key()) {
            event.prevent_default();
            send.emit(Action::Entered(view));
        }
    })
}

#[component]
pub fn Tabs() -> Html {
    let session = use_session();
    let link = |view: &'static View, label: &'static str, is_marked: bool| {
        let href = session.tab(view).link();
        html! { <a {href} aria-current={is_marked.then_some("page")} onclick={entering(&session, view)}>{ label }</a> }
    };
    let item = |&view: &&'static View| html! { <li>{ link(view, view.title, is_current(&session, view)) }</li> };
    let group = |&Group { heading, views }: &Group| {
        let has_current = views.iter().any(|view| is_current(&session, view));
        html! {
            <div class={classes!("group", has_current.then_some("current"))}>
                { link(views[0], heading, has_current && views.len() == 1) }
                if views.len() > 1 { <ul>{ for views.iter().map(item) }</ul> }
            </div>
        }
    };
    html! { <nav aria-label="Views">{ for GROUPS.iter().map(group) }</nav> }
}
