//! Theorem 1.1, with each term in the colour of the picture that it comes from.

use super::{
    PRINTED_TERMS, TERMS, Terms, prose,
    rectangles::{AREA_COLOUR, BIAS_COLOUR, COUNT_COLOUR},
};
use crate::app::{
    editor::Event,
    page::{handle::use_editor, text::html_of},
    plot::Ink,
};
use yew::prelude::*;

const SUMMANDS: [(&str, &str, Ink); 4] = [
    (prose::AREA_TERM, "area", Ink::Series(AREA_COLOUR)),
    (prose::BIAS_TERM, "bias", Ink::Series(BIAS_COLOUR)),
    (prose::CONSTANT_TERM, "constant", Ink::Faint),
    (prose::MISSING_TERM, "missing", Ink::Text),
];

#[derive(Properties, PartialEq)]
pub struct Props {
    pub terms: Terms,
}

fn labelled(paragraph: &'static str, label: &'static str) -> Html {
    let formula = paragraph.trim().trim_start_matches("<p>").trim_end_matches("</p>");
    html! { <>{ html_of(formula) }<span class="label">{ label }</span></> }
}

#[component]
pub fn FormulaTerms(&Props { terms }: &Props) -> Html {
    let editor = use_editor();
    let (on, shown) = match terms {
        // The lesson comes to the missing term later.
        Terms::Chosen(on) if editor.settings.step.is_some() => (on, on.max(PRINTED_TERMS)),
        Terms::Chosen(on) => (on, PRINTED_TERMS + 1),
        Terms::Printed => (PRINTED_TERMS, PRINTED_TERMS),
        Terms::MissingUntilAnswered => (PRINTED_TERMS + u32::from(editor.attempt.is_answered), PRINTED_TERMS + 1),
    };
    let summand = |(number, (formula, label, ink)): (u32, (&'static str, &'static str, Ink))| {
        let class = classes!("term", (number > on).then_some("off"));
        html! {
            <>
                if number > 1 { <span class="sign">{ "+" }</span> }
                if matches!(terms, Terms::Chosen(_)) {
                    <button {class} style={ink.style()} aria-label={format!("The {label} term")} aria-pressed={(number <= on).to_string()}
                        onclick={editor.on(move |_| Event::Chose(TERMS.set_to(number)))}>
                        { labelled(formula, label) }
                    </button>
                } else {
                    <span {class} style={ink.style()}>{ labelled(formula, label) }</span>
                }
            </>
        }
    };
    html! {
        <div class="terms" role="group" aria-label="The formula" translate="no">
            <span class="factor">
                <span class="sign">{ "count ≈" }</span>
                <span class="term" style={Ink::Series(COUNT_COLOUR).style()}>{ labelled(prose::COUNT_TERM, "partitions") }</span>
                <span class="sign">{ "×" }</span>
            </span>
            <span class="factor bracketed">{ for (1..=shown).zip(SUMMANDS).map(summand) }</span>
        </div>
    }
}
