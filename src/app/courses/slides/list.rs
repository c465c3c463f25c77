//! The slides of the draft, each with its words and its buttons.

use super::{
    draft::{Edit, Wording},
    entries::{Entry, SlideId},
    kept::{on_click, use_draft},
};
use crate::app::{
    courses::{course::title_of, open},
    link::Fragment,
    page::{browser::document, controls::own_words::OwnWordsField},
    report::numbers::grouped,
    views,
};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// A new slide is the last, and should be in sight.
#[hook]
fn use_scrolling_to_new(list: &NodeRef, length: usize) {
    let longest = use_mut_ref(|| 0);
    use_effect_with((length, list.clone()), move |(length, list)| {
        if let Some(list) = list.cast::<Element>().filter(|_| longest.replace(*length) < *length) {
            list.set_scroll_top(list.scroll_height());
        }
    });
}

/// A browser drops the focus of an element that moves. It goes back there, or to the list if its slide is gone.
#[hook]
fn use_lasting_focus(list: &NodeRef, order: Vec<SlideId>) {
    let focused = document().active_element().and_then(|element| element.dyn_into::<HtmlElement>().ok());
    let list = list.cast::<HtmlElement>().filter(|list| list.contains(focused.as_ref().map(AsRef::as_ref)));
    use_effect_with(order, move |_| {
        if let Some((list, focused)) = list.zip(focused) {
            if focused.is_connected() { focused } else { list }.focus().ok();
        }
    });
}

#[component]
pub fn SlideList() -> Html {
    let draft = use_draft();
    let list = use_node_ref();
    let length = draft.entries.len();
    use_scrolling_to_new(&list, length);
    use_lasting_focus(&list, draft.entries.iter().map(|entry| entry.id).collect());
    let item = |(number, &Entry { id, ref slide }): (usize, &Entry)| {
        let button = |label: &'static str, name: String, edit: Edit, is_possible: bool| {
            html! { <button aria-label={name} aria-disabled={(!is_possible).to_string()} onclick={on_click(&draft, edit)}>{ label }</button> }
        };
        let field = |wording: Wording, name: &str, placeholder: &'static str, text: &String| {
            let dispatcher = draft.dispatcher();
            let on_type = move |typed: String| dispatcher.dispatch(Edit::Reword(id, wording, typed));
            html! { <OwnWordsField name={format!("{name} of slide {number}")} {placeholder} text={text.clone()} {on_type} /> }
        };
        html! {
            <li key={id}>
                <div class="tools">
                    <SlideLink {number} link={slide.link.clone()} />
                    { button("↑", format!("Move slide {number} up"), Edit::MoveUp(id), number > 1) }
                    { button("↓", format!("Move slide {number} down"), Edit::MoveDown(id), number < length) }
                    { button("Remove", format!("Remove slide {number}"), Edit::Remove(id), true) }
                </div>
                { field(Wording::Caption, "Caption", "Your caption or question", &slide.caption) }
                { field(Wording::Answer, "Answer", "Its answer, hidden until asked for", &slide.answer) }
            </li>
        }
    };
    html! {
        <div ref={list} class="slide-list" tabindex="-1">
            if length == 0 {
                <p class="note">{ "Set up a view or open a step of the lesson, and press “Add to my slides”." }</p>
            } else {
                <ol>{ for (1..).zip(&draft.entries).map(item) }</ol>
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct LinkProps {
    number: usize,
    link: Fragment,
}

#[component]
fn SlideLink(LinkProps { number, link }: &LinkProps) -> Html {
    let settings = open(link.as_str(), &views::home()).0;
    let title = title_of(&settings);
    html! { <a href={settings.link()}>{ format!("{number}. {title}, t = {}, n = {}", settings.t, grouped(settings.n)) }</a> }
}
