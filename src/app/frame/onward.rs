//! The ways on from a view: to a heading of a long article, and to the next view.

use super::{arrival::reveal, tabs::entering};
use crate::app::{courses::session::handle::use_session, model::Content, page::browser::document, views};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// With fewer headings, an article needs no contents.
const FEWEST_HEADINGS: usize = 3;

fn headings() -> Vec<Element> {
    let found = document().query_selector_all(".results .prose > h3").expect("the selector is valid");
    (0..found.length()).filter_map(|index| found.item(index)?.dyn_into().ok()).collect()
}

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The headings are read again when it changes.
    pub content: Rc<Content>,
}

#[component]
pub fn Contents(Props { content }: &Props) -> Html {
    let titles = use_state_eq(Vec::new);
    use_effect_with((content.clone(), titles.setter()), |(_, set_titles)| {
        set_titles.set(headings().iter().filter_map(|heading| heading.text_content()).collect());
    });
    // These are no links, as the address has no room for a second `#`.
    let entry = |(place, title): (usize, &String)| {
        let onclick = move |_| headings().get(place).into_iter().for_each(reveal);
        html! { <li><button class="quiet" {onclick}>{ title }</button></li> }
    };
    html! {
        if titles.len() >= FEWEST_HEADINGS {
            <div class="contents" role="group" aria-labelledby="contents">
                <h3 id="contents">{ "On this page" }</h3>
                <ul>{ for titles.iter().enumerate().map(entry) }</ul>
            </div>
        }
    }
}

#[component]
pub fn NextView() -> Html {
    let session = use_session();
    let next = views::all().iter().skip_while(|&&view| view != session.settings.view).nth(1);
    html! {
        if let Some(&view) = next {
            <a class="onward" rel="next" href={session.tab(view).link()} onclick={entering(&session, view)}>
                <b>{ "Next: " }{ view.title }</b>{ " " }<span>{ view.blurb }</span>
            </a>
        }
    }
}
