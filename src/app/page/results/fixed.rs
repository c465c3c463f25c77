//! The sections that wait for no answer.

use crate::app::{
    page::{
        controls::InlineDials,
        diagrams::{
            builder::Builder,
            matching::{FirstBlocked, MatchingFigure},
            terms::FormulaTerms,
            working::WorkingFigure,
        },
        sharing::proof_files::ProofFiles,
        tables::series_export::SeriesExport,
        text::Sentences,
    },
    views::Section,
};
use yew::prelude::*;

pub fn fixed_html(section: &Section) -> Html {
    match section {
        Section::Prose(html) => html! { <div class="prose"><Sentences html={*html} /></div> },
        Section::Listing(text) => html! { <div class="prose"><pre><code>{ text }</code></pre></div> },
        Section::Notice { text, label, link } => html! {
            <p class="remark caution" role="alert">{ text }{ " " }<a href={link.clone()}>{ *label }</a></p>
        },
        Section::Onward { text, label, link } => html! {
            <p class="offer">{ *text }{ " " }<a href={link.clone()}>{ *label }</a></p>
        },
        Section::Export(series) => html! { <SeriesExport series={series.clone()} /> },
        Section::Builder { goal } => html! { <Builder goal={goal.clone()} /> },
        Section::Opening(html) => html! { <div class="prose opening"><Sentences html={*html} /></div> },
        &Section::Dials(dials) => html! { <InlineDials {dials} /> },
        &Section::Terms(terms) => html! { <FormulaTerms {terms} /> },
        &Section::Working(working) => html! { <WorkingFigure {working} /> },
        &Section::Matching(kind) => html! { <MatchingFigure {kind} /> },
        Section::FirstBlocked => html! { <FirstBlocked /> },
        Section::ProofFiles => html! { <ProofFiles /> },
        Section::Answers(..) | Section::Fold(_) | Section::Appendix => Html::default(),
    }
}
