//! Numbers with many digits: exact integers, estimates, and one set above the other.

use crate::{
    app::{page::text::marked_up, report::numbers::counted},
    math::decimal::Decimal,
};
use yew::prelude::*;

/// An integer with more characters is folded, and has a button that unfolds it.
const LONGEST_PLAIN: usize = 18;

pub fn is_long(digits: &str) -> bool {
    digits.len() > LONGEST_PLAIN
}

#[derive(Properties, PartialEq)]
pub struct IntegerProps {
    pub digits: AttrValue,
}

/// A long integer is whole in the text, and only cut short by its box.
#[component]
pub fn Integer(IntegerProps { digits }: &IntegerProps) -> Html {
    let open = use_state(|| false);
    html! {
        <span class="integer">
            <span class={classes!("digits", (!*open).then_some("folded"))}>{ digits }</span>
            { unfold_button(digits, &open) }
        </span>
    }
}

fn unfold_button(digits: &AttrValue, open: &UseStateHandle<bool>) -> Html {
    if !is_long(digits) {
        return Html::default();
    }
    let is_open = **open;
    let open = open.clone();
    let length = counted(digits.trim_start_matches('-').len() as u64, "digit");
    html! {
        <>
            { " " }
            <button aria-expanded={is_open.to_string()} onclick={move |_| open.set(!*open)}>{ length }</button>
        </>
    }
}

pub fn lone_estimate(estimate: &Decimal) -> Html {
    html! { <span class="estimate">{ marked_up(&estimate.typeset()) }</span> }
}

#[derive(Properties, PartialEq)]
pub struct ComparisonProps {
    pub digits: AttrValue,
    pub estimate: Decimal,
}

/// An exact count above its estimate, place over place.
#[component]
pub fn Comparison(ComparisonProps { digits, estimate }: &ComparisonProps) -> Html {
    let open = use_state(|| false);
    let shared = estimate.digits_shared_with(digits);
    let has_power = estimate.power_of_ten().is_some();
    // The point of 1.25 × 10^40 stands among the digits, and the count leaves a gap above it.
    let exact_classes = classes!("digits", (!*open).then_some("folded"), has_power.then_some("spaced"));
    let shared_characters = if has_power && shared > 1 { shared + ".".len() } else { shared };
    let extra_places = if has_power { 0 } else { estimate.exponent().max(0) + 1 - digits.len() as i64 };
    html! {
        <div class="comparison">
            <div class={exact_classes} style={indent(extra_places)}>{ stressed(digits, shared) }</div>
            { " " }
            <div class="estimate" style={indent(-extra_places)}>{ stressed(&estimate.typeset(), shared_characters) }</div>
            { " " }
            <div class="integer wrapping">
                <span class="note">{ agreement(shared, digits) }</span>
                { unfold_button(digits, &open) }
            </div>
        </div>
    }
}

fn indent(places: i64) -> Option<String> {
    (places > 0).then(|| format!("padding-left:{places}ch"))
}

/// Marks the first `count` characters, which are ASCII.
fn stressed(text: &str, count: usize) -> Html {
    let (agreeing, rest) = text.split_at(count);
    html! {
        <>
            if count > 0 { <mark>{ agreeing }</mark> }
            { marked_up(rest) }
        </>
    }
}

fn agreement(shared: usize, digits: &str) -> String {
    match shared {
        _ if digits == "0" => "There are no parts.".into(),
        0 => "The first digits differ.".into(),
        1 => "The first digit agrees.".into(),
        _ if shared == digits.len() => format!("All {shared} digits agree."),
        _ => format!("The first {shared} digits agree."),
    }
}
