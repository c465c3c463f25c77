//! The slides of the draft, each with its words and its buttons.

use super::{
    draft::{Edit, Wording},
    on_click, use_draft,
};
use crate::app::{
    link::{Slide, note},
    page::text::remark,
    report::{Tone, numbers::grouped},
    views,
};
use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

#[component]
pub fn SlideList() -> Html {
    let draft = use_draft();
    let list = use_node_ref();
    // A new slide is the last.
    let longest = use_mut_ref(|| 0);
    use_effect_with((draft.slides.len(), list.clone()), move |(length, list)| {
        if let Some(list) = list.cast::<Element>().filter(|_| longest.replace(*length) < *length) {
            list.set_scroll_top(list.scroll_height());
        }
    });
    if draft.slides.is_empty() {
        return html! { <p class="note">{ "Set up a view or open a step of the lesson, and press “Add to my slides”." }</p> };
    }
    let last = draft.slides.len() - 1;
    let item = |(index, slide): (usize, &Slide)| {
        let number = index + 1;
        let button = |label: &'static str, name: String, edit: Edit, is_possible: bool| {
            html! { <button aria-label={name} aria-disabled={(!is_possible).to_string()} onclick={on_click(&draft, edit)}>{ label }</button> }
        };
        html! {
            <li key={index}>
                <div class="tools">
                    <SlideLink {number} link={slide.link.clone()} />
                    { button("↑", format!("Move slide {number} up"), Edit::Swap(index, index.saturating_sub(1)), index > 0) }
                    { button("↓", format!("Move slide {number} down"), Edit::Swap(index, index + 1), index < last) }
                    { button("Remove", format!("Remove slide {number}"), Edit::Remove(index), true) }
                </div>
                <SlideText {index} wording={Wording::Caption} text={slide.caption.clone()} />
                <SlideText {index} wording={Wording::Answer} text={slide.answer.clone()} />
            </li>
        }
    };
    html! { <ol ref={list}>{ for draft.slides.iter().enumerate().map(item) }</ol> }
}

#[derive(Properties, PartialEq)]
struct LinkProps {
    number: usize,
    link: AttrValue,
}

#[component]
fn SlideLink(LinkProps { number, link }: &LinkProps) -> Html {
    let settings = views::open(link, &views::home()).0;
    let title = settings.step.map_or(settings.view.title, |step| step.title);
    html! { <a href={link}>{ format!("{number}. {title}, t = {}, n = {}", settings.t, grouped(settings.n)) }</a> }
}

#[derive(Properties, PartialEq)]
struct TextProps {
    index: usize,
    wording: Wording,
    text: AttrValue,
}

/// A text that is too long stays in its field, while the slide keeps the last that was not.
#[component]
fn SlideText(&TextProps { index, wording, ref text }: &TextProps) -> Html {
    let dispatcher = use_draft().dispatcher();
    let refused = use_state_eq(|| None::<(String, String)>);
    use_effect_with((text.clone(), refused.setter()), |(_, set_refused)| set_refused.set(None));
    let set_refused = refused.setter();
    let oninput = move |event: InputEvent| {
        let typed = event.target_unchecked_into::<HtmlTextAreaElement>().value();
        match note::check(&typed) {
            Ok(()) => {
                set_refused.set(None);
                dispatcher.dispatch(Edit::Reword(index, wording, typed));
            }
            Err(reason) => set_refused.set(Some((typed, reason))),
        }
    };
    let (name, placeholder) = match wording {
        Wording::Caption => ("Caption", "Your caption or question"),
        Wording::Answer => ("Answer", "Its answer, hidden until asked for"),
    };
    let value = refused.as_ref().map_or_else(|| text.to_string(), |(typed, _)| typed.clone());
    html! {
        <>
            <textarea
                rows="2"
                dir="auto"
                aria-label={format!("{name} of slide {}", index + 1)}
                aria-invalid={refused.is_some().to_string()}
                {placeholder}
                {value}
                {oninput}
            />
            if let Some((_, reason)) = &*refused { { remark(Tone::Alert, &format!("This text {reason}.")) } }
        </>
    }
}
