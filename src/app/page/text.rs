use super::handle::use_editor;
use crate::app::{
    model::sentence_links::{whole_link, with_links_from},
    report::{
        Onward, Tone,
        markup::{Level, spans},
        variables,
    },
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
    let editor = use_editor();
    html_of(with_links_from(html, &editor.settings, editor.views))
}

#[derive(Properties, PartialEq)]
pub struct OnwardProps {
    pub onward: Onward,
    /// Whether its sentence is a warning.
    #[prop_or_default]
    pub warns: bool,
}

#[component]
pub fn OnwardLink(OnwardProps { onward: Onward { text, label, link }, warns }: &OnwardProps) -> Html {
    let editor = use_editor();
    let href = whole_link(link, &editor.settings, editor.views);
    let class = if *warns { "remark caution" } else { "offer" };
    html! { <p {class} role={warns.then_some("alert")}>{ text }{ " " }<a {href}>{ label }</a></p> }
}

fn with_variables(text: &str) -> Html {
    let piece = |(is_variable, piece): (bool, &str)| {
        if is_variable {
            html! { <var>{ piece }</var> }
        } else {
            html! { piece.to_owned() }
        }
    };
    variables::pieces(text).into_iter().map(piece).collect()
}

pub fn marked_up(text: &str) -> Html {
    let span = |(level, span): (Level, &str)| match level {
        Level::Base => with_variables(span),
        Level::Sub => html! { <sub>{ with_variables(span) }</sub> },
        Level::Sup => html! { <sup>{ with_variables(span) }</sup> },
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
