//! The ways to the views. A tab that stands for several opens a menu of them.

use crate::app::{
    courses::{
        course::Place,
        session::{
            Action,
            handle::{SessionHandle, use_session},
        },
    },
    model::View,
    page::browser::popup::{closing_on_escape, toggling, use_popup},
    views,
};
use yew::prelude::*;

fn is_current(session: &SessionHandle, view: &View) -> bool {
    view == session.settings.view && !session.is_welcoming && Place::of(&session.settings).is_none()
}

fn link(session: &SessionHandle, view: &'static View) -> Html {
    let send = session.send.clone();
    let onclick = move |event: MouseEvent| {
        // With a key held, the link opens in another window.
        if !(event.ctrl_key() || event.meta_key() || event.shift_key() || event.alt_key()) {
            event.prevent_default();
            send.emit(Action::Entered(view));
        }
    };
    html! { <a href={session.tab(view).link()} aria-current={is_current(session, view).then_some("page")} {onclick}>{ view.title }</a> }
}

#[derive(Properties, PartialEq)]
struct MenuProps {
    heading: &'static str,
    views: &'static [&'static View],
}

#[component]
fn MenuTab(&MenuProps { heading, views }: &MenuProps) -> Html {
    let session = use_session();
    let holder = use_node_ref();
    let open = use_popup(&holder);
    let current = views.iter().find(|view| is_current(&session, view));
    let set_open = open.setter();
    let item =
        |&view: &&'static View| html! { <li>{ link(&session, view) }<span class="note">{ view.blurb }</span></li> };
    html! {
        <div ref={&holder} class="menu-tab" onkeydown={closing_on_escape(&holder, &open)}>
            <button data-name={heading} class={classes!(current.map(|_| "current"))} aria-expanded={open.to_string()} onclick={toggling(&open)}>
                { heading }
                if let Some(view) = current { { ": " }{ view.title } }
            </button>
            <ul hidden={!*open} onclick={move |_| set_open.set(false)}>{ for views.iter().map(item) }</ul>
        </div>
    }
}

#[component]
pub fn Tabs() -> Html {
    let session = use_session();
    let tab = |group: &'static views::Group| match group.views {
        &[only] => link(&session, only),
        views => html! { <MenuTab heading={group.heading} {views} /> },
    };
    html! { <nav aria-label="Views">{ for views::GROUPS.iter().map(tab) }</nav> }
}
