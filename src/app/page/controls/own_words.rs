//! A field for a caption or an answer. A text that is too long stays in it, over a message.

use crate::app::{link::note, page::text::remark, report::Tone};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// For a field that has a label.
    #[prop_or_default]
    pub id: Option<&'static str>,
    /// For one that has none.
    #[prop_or_default]
    pub name: Option<String>,
    #[prop_or_default]
    pub placeholder: Option<&'static str>,
    pub text: AttrValue,
    pub on_type: Callback<String>,
}

#[component]
pub fn OwnWordsField(Props { id, name, placeholder, text, on_type }: &Props) -> Html {
    let oninput = on_type.reform(|event: InputEvent| {
        note::with_plain_line_breaks(&event.target_unchecked_into::<HtmlTextAreaElement>().value())
    });
    let fault = note::check(text).err();
    html! {
        <>
            <textarea
                id={*id}
                rows="2"
                dir="auto"
                aria-label={name.clone()}
                aria-invalid={fault.is_some().to_string()}
                placeholder={*placeholder}
                value={text}
                {oninput}
            />
            if let Some(reason) = fault { { remark(Tone::Alert, &format!("This text {reason}.")) } }
        </>
    }
}
