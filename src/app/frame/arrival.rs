//! What happens when the page turns or a link is opened: the title, the keyboard's place and the scroll position.

use crate::app::{
    courses::session::{Session, handle::SessionHandle},
    link::Choice,
    model::{Medium, Settings},
    page::browser::{document, window},
};
use web_sys::{Element, FocusOptions, HtmlElement};
use yew::prelude::*;

/// Returns the reference for the view's heading.
#[hook]
pub fn use_arrival(session: &SessionHandle, busy: bool) -> NodeRef {
    let heading = use_node_ref();
    let has_moved = use_mut_ref(|| false);
    let settings = &session.settings;
    let returned = session.returned;

    let title = match settings.view.title {
        _ if session.is_welcoming => "Small remainders win",
        _ if settings.handout => "Handout",
        title => title,
    };
    let target = heading.clone();
    use_effect_with((title, session.pages_turned), move |(title, _)| {
        document().set_title(&format!("{title} · Distinct Parts"));
        if has_moved.replace(true) && !returned {
            // The link that was followed may be gone, or be far from what it led to.
            let is_astray = |focused: Element| focused.matches("body, nav a, [rel=next]").unwrap_or(false);
            if document().active_element().is_none_or(is_astray) {
                // Firefox would scroll to it a frame later, and undo any scroll in between.
                let options = FocusOptions::new();
                options.set_prevent_scroll(true);
                target.cast::<HtmlElement>().map(|heading| heading.focus_with_options(&options));
            }
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    });
    use_way_to_goal(session, busy);
    use_way_back(session, busy);
    heading
}

/// The browser restores the scroll position at once, when Yew may still be showing the page that is being left.
#[hook]
fn use_way_back(session: &SessionHandle, busy: bool) {
    let restored = use_mut_ref(|| None);
    let former_scroll = session.former_scroll();
    use_effect_with((session.arrivals, busy), move |&(arrivals, busy)| {
        let Some(scroll) = former_scroll.filter(|_| *restored.borrow() != Some(arrivals)) else { return };
        window().scroll_to_with_x_and_y(0.0, scroll);
        // The page may be too short until its answers have come in.
        let is_there = window().scroll_y().is_ok_and(|now| (now - scroll).abs() < 1.0);
        if is_there || !busy {
            restored.replace(Some(arrivals));
        }
    });
}

/// The selector of the heading or the picture that the link leads to.
fn goal(settings: &Settings) -> Option<String> {
    let picture = settings
        .picture
        .filter(|_| !settings.is_in_course())
        .map(|name| format!("main .results [data-picture={name}] > *"));
    let heading = settings.jump.map(|jump| format!("#{}", jump.word().name));
    heading.or(picture).filter(|_| settings.medium() == Medium::Page || settings.jump.is_some())
}

/// Goes there when a link is opened, and again once the answers above it have come in.
#[hook]
fn use_way_to_goal(session: &Session, busy: bool) {
    let reached = use_mut_ref(|| None);
    let goal = goal(&session.settings);
    let returned = session.returned;
    use_effect_with((session.arrivals, session.pages_turned, busy), move |&(arrivals, pages_turned, busy)| {
        let journey = Some((arrivals, pages_turned));
        if *reached.borrow() == journey {
            return;
        }
        if !busy {
            reached.replace(journey);
        }
        let Some(element) = goal.and_then(|selector| document().query_selector(&selector).ok()?) else { return };
        if returned { unfold(&element) } else { reveal(&element) }
    });
}

fn unfold(element: &Element) {
    if let Ok(Some(fold)) = element.closest("details") {
        fold.set_attribute("open", "").ok();
    }
}

pub fn reveal(element: &Element) {
    unfold(element);
    element.scroll_into_view();
}
