use super::editor::handle::use_editor;
use crate::app::{
    report::{
        Tone,
        markup::{Level, spans},
    },
    views::with_links_from,
};
use yew::prelude::*;

/// For HTML that this program made. Text from a user or a link never goes here.
pub fn html_of(html: impl Into<AttrValue>) -> Html {
    Html::from_html_unchecked(html.into())
}

#[derive(Properties, PartialEq)]
pub struct SentencesProps {
    pub html: AttrValue,
}

/// The page's own prose, whose links follow the settings.
#[component]
pub fn Sentences(SentencesProps { html }: &SentencesProps) -> Html {
    html_of(with_links_from(html, &use_editor().settings))
}

pub fn marked_up(text: &str) -> Html {
    let span = |(level, span): (Level, &str)| match level {
        Level::Base => html! { span.to_owned() },
        Level::Sub => html! { <sub>{ span }</sub> },
        Level::Sup => html! { <sup>{ span }</sup> },
    };
    spans(text).into_iter().map(span).collect()
}

pub fn remark(tone: Tone, text: &str) -> Html {
    let class = match tone {
        Tone::Plain => "plain",
        Tone::Passed => "passed",
        Tone::Caution => "caution",
        Tone::Alert => "alert",
    };
    html! {
        <p class={classes!("remark", class)} role={(tone == Tone::Alert).then_some("alert")}>{ marked_up(text) }</p>
    }
}
