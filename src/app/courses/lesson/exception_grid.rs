//! The first tallies as a grid, with a ring on each exception and a button for it.

use super::exceptions::{ExceptionGrid, FirstTallies, chosen_exception, with_exception_chosen};
use crate::app::{
    editor::Event,
    model::{Picture, Piece, Settings},
    page::{figures::picture_tools::PictureTools, handle::use_editor},
    plot::ferrers,
    report::Triple,
};
use std::rc::Rc;
use yew::prelude::*;

pub static PICTURE: Picture = Picture::new("tallies", "The first tallies", |&Settings { t, exact_n: n, .. }| {
    Ok(Piece::asking(
        FirstTallies { t, n },
        |given| html! { if let Some(grid) = given.data() { <ExceptionFigure grid={Rc::<ExceptionGrid>::new(grid)} /> } },
    ))
});

#[derive(Properties, PartialEq)]
pub struct Props {
    pub grid: Rc<ExceptionGrid>,
}

#[component]
pub fn ExceptionFigure(Props { grid }: &Props) -> Html {
    let editor = use_editor();
    let t = grid.t();
    let chosen = chosen_exception(&editor.settings);
    let choose = |exception @ [_, _, n]: Triple| {
        let editor = editor.clone();
        move |_| {
            editor.move_to(|settings| with_exception_chosen(exception, settings));
            editor.send.emit(Event::Answered(Some(n as usize)));
        }
    };
    let cell = |r: u32, n: u32, count: u32| match grid.exceptions.iter().find(|&&[_, s, at]| (s, at) == (r, n)) {
        // The keyboard has the buttons below.
        Some(&exception) => html! { <td onclick={choose(exception)}><mark>{ count }</mark></td> },
        None => html! { <td>{ count }</td> },
    };
    let row = |(r, counts): (u32, &Vec<u32>)| {
        html! {
            <tr style={ferrers::ink(r, t, &[]).style()}>
                <th scope="row"><span>{ "remainder " }</span>{ r % t }</th>
                { for (1..).zip(counts).map(|(n, &count)| cell(r, n, count)) }
            </tr>
        }
    };
    let button = |&[r, s, n]: &Triple| {
        html! {
            <button aria-pressed={(chosen == Some([r, s, n])).to_string()} onclick={choose([r, s, n])}>
                <b>{ format!("n = {n}") }</b>{ " " }<span>{ format!("remainder {} beats {}", s % t, r % t) }</span>
            </button>
        }
    };
    html! {
        <figure class="exceptions" style={format!("--rows:{t}")}>
            <figcaption class="heading"><h3>{ format!("A row for each remainder on division by {t}") }</h3><PictureTools /></figcaption>
            <table>
                <thead>
                    <tr><th scope="col">{ "n =" }</th>{ for (1..=grid.rows[0].len()).map(|n| html! { <th scope="col">{ n }</th> }) }</tr>
                </thead>
                <tbody>{ for (1..).zip(&grid.rows).map(row) }</tbody>
            </table>
            <div class="cases" role="group" aria-label="Exceptions">{ for grid.exceptions.iter().map(button) }</div>
            <p class="note">{ grid.summary() }</p>
        </figure>
    }
}
