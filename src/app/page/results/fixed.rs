//! The sections that wait for no answer.

use crate::app::{
    page::{
        browser::bytes_blob,
        controls::InlineDials,
        diagrams::{
            builder::Builder,
            matching::{FirstBlocked, MatchingFigure},
            terms::FormulaTerms,
            working::WorkingFigure,
        },
        sharing::downloads::use_saver,
        tables::series_export::SeriesExport,
        text::Sentences,
    },
    views::{Section, proof::COQ_FILES},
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

#[component]
fn ProofFiles() -> Html {
    let saver = use_saver();
    let onclick = move |_| saver.save("distinct-parts-proof.zip", bytes_blob(COQ_FILES, "application/zip"));
    html! {
        <div class="prose">
            <p><button {onclick}>{ "Download the Coq files" }</button></p>
            <p>{ "To check them yourself, run this in their folder. The files write k for the part that is m here." }</p>
            <pre><code>{ "coq_makefile -Q . DistinctParts *.v -o Makefile && make" }</code></pre>
        </div>
    }
}
