//! One partition on its way to its partner. Each square is a shape of its own, which the style sheet moves.

use super::film::{Film, Still};
use crate::app::{
    page::browser::prefers_less_motion,
    plot::{Ink, palette::Colour},
    report::numbers::plain_sum,
};
use gloo_timers::callback::Timeout;
use std::rc::Rc;
use yew::prelude::*;

/// A move takes part of this time, and the rest is for seeing it.
const FRAME_MILLISECONDS: u32 = 1_300;
const FIRST_FRAME_MILLISECONDS: u32 = 500;
/// The room around each square, as a share of its side.
const GAP: f64 = 0.1;
pub const GIVING_ROW: Ink = Ink::Series(0);
const MOVED_SQUARE: Ink = Ink::Series(1);

#[derive(Properties, PartialEq)]
pub struct Props {
    pub film: Rc<Film>,
    /// Whether it starts playing at once. Otherwise it rests on its first frame.
    pub plays: bool,
}

fn squares(film: &Film, frame: &Still) -> Html {
    let mut places = Vec::new();
    for (row, squares) in frame.rows.iter().enumerate() {
        places.extend(squares.iter().enumerate().map(|(column, &square)| (square, column, row)));
    }
    // An element that changed its place in the document would not slide.
    places.sort_unstable();
    let shape = |&(square, column, row): &(usize, usize, usize)| {
        let ink = match film.giving_row.split_last() {
            Some((&moved, _)) if moved == square => MOVED_SQUARE,
            Some((_, staying)) if staying.contains(&square) => GIVING_ROW,
            _ => Ink::Faint,
        };
        let side = (1.0 - GAP).to_string();
        let style = format!("transform:translate({column}px,{row}px)");
        html! { <rect width={side.clone()} height={side} rx="0.1" fill={Colour::from(ink).css()} {style} /> }
    };
    places.iter().map(shape).collect()
}

#[component]
pub fn Stage(&Props { ref film, plays }: &Props) -> Html {
    let last = film.frames.len() - 1;
    let is_still = prefers_less_motion();
    let shown = use_state_eq(|| if plays && is_still { last } else { 0 });
    let is_playing = use_state_eq(|| plays && !is_still);
    let set_shown = shown.setter();
    use_effect_with((*shown, *is_playing), move |&(index, is_playing)| {
        let pause = if index == 0 { FIRST_FRAME_MILLISECONDS } else { FRAME_MILLISECONDS };
        let timer = (is_playing && index < last).then(|| Timeout::new(pause, move || set_shown.set(index + 1)));
        || drop(timer)
    });
    let set_playing = is_playing.setter();
    let current = shown.clone();
    // With less motion, each press makes one move.
    let onclick = move |_| {
        current.set(if is_still && *current < last { *current + 1 } else { 0 });
        set_playing.set(!is_still);
    };

    let columns = film.frames.iter().map(|frame| frame.rows[0].len()).max().unwrap_or(1);
    let rows = film.frames.iter().map(|frame| frame.rows.len()).max().unwrap_or(1);
    let frame = &film.frames[*shown];
    let line = |(index, frame): (usize, &Still)| {
        html! {
            <li aria-current={(index == *shown).then_some("step")}>
                { &frame.caption }{ " " }<b class="unbroken">{ plain_sum(&frame.parts()) }</b>
            </li>
        }
    };
    html! {
        <div class="stage">
            <svg aria-hidden="true" viewBox={format!("0 0 {columns} {rows}")} preserveAspectRatio="xMinYMin" style={format!("--across:{columns};--down:{rows}")}>
                { squares(film, frame) }
            </svg>
            <div>
                <ol>{ for film.frames.iter().enumerate().map(line) }</ol>
                if let Some(obstacle) = &film.obstacle { <p class="obstacle">{ obstacle }</p> }
            </div>
            if last > 0 {
                <button {onclick}><span aria-hidden="true" class="icon go" />{ if is_still { "Next move" } else { "Play the move" } }</button>
            }
        </div>
    }
}
