//! The coins of the latest partition, over the bars that all the partitions so far have built.

use super::tosses::{PARTITIONS, Tosses};
use crate::app::{
    model::Medium,
    page::{browser::frames::use_frames, figures::plot::Plot, handle::use_editor, text::marked_up},
    report::numbers::plain_sum,
};
use std::rc::Rc;
use yew::prelude::*;

const PLAYING_MILLISECONDS: f64 = 9000.0;
const DRAWN_COINS: u32 = 18;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// η
    pub thousandths: u32,
}

#[component]
pub fn Coins(&Props { thousandths }: &Props) -> Html {
    let editor = use_editor();
    let tosses = use_memo(thousandths, |&thousandths| Tosses::new(f64::from(thousandths) / 1000.0));
    let shown = use_state_eq(|| PARTITIONS);
    let count = *shown;
    let is_playing = count < PARTITIONS;
    let set_shown = shown.setter();
    // The first few come slowly enough to be read.
    use_frames(is_playing, move |milliseconds| {
        set_shown.set((PARTITIONS as f64).powf(milliseconds / PLAYING_MILLISECONDS).min(PARTITIONS as f64) as usize);
    });
    let figure = use_memo((thousandths, count), |_| tosses.figure(count));

    let latest = &tosses.partitions[count - 1];
    let coin = |m: u32| html! { <span class={classes!(latest.contains(&m).then_some("heads"))}>{ m }</span> };
    let descending: Vec<u32> = latest.iter().rev().copied().collect();
    let sum = if latest.is_empty() {
        "no parts".into()
    } else {
        format!("{} = {}", plain_sum(&descending), latest.iter().sum::<u32>())
    };
    html! {
        <>
            <Plot figure={Rc::clone(&figure)} />
            <div class="coins">
                <div class="row" aria-hidden="true">{ for (1..=DRAWN_COINS).map(coin) }{ "…" }</div>
                <p class="note">{ "The heads of the last toss give " }{ sum }{ "." }</p>
                <div class="outcome">
                    <b>{ marked_up(&tosses.finding(count)) }</b>
                    if editor.settings.medium() != Medium::Paper {
                        <button onclick={move |_| shown.set(if is_playing { PARTITIONS } else { 1 })}>
                            <span aria-hidden="true" class={if is_playing { "icon stop" } else { "icon go" }} />
                            { if is_playing { "Skip to the end" } else { "Watch them build up" } }
                        </button>
                    }
                </div>
            </div>
        </>
    }
}
