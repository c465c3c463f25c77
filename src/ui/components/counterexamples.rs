use crate::{
    report::{
        Triple,
        numbers::{counted, grouped},
    },
    ui::editor::use_editor,
    view,
};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub last_n: u32,
    pub triples: Vec<Triple>,
}

pub fn written(&[r, s, n]: &Triple) -> String {
    format!("({r}, {s}, {n})")
}

#[component]
pub fn Counterexamples(Props { last_n, triples }: &Props) -> Html {
    let editor = use_editor();
    let count = counted(triples.len() as u64, "counterexample");
    let item = |triple: &Triple| {
        let href = view::partitions_of(*triple, &editor.settings).ok().map(|settings| settings.link());
        html! { <li><a {href}>{ written(triple) }</a></li> }
    };
    html! {
        <section class="counterexamples">
            <h3>{ format!("{count} up to n = {}, over all pairs", grouped(*last_n)) }</h3>
            if triples.is_empty() {
                <p>{ "Residue r never has fewer parts than a larger s." }</p>
            } else {
                <p>
                    { "At each (r, s, n), residue r has fewer parts than the larger s. Open one to see its partitions." }
                </p>
                <ul>{ for triples.iter().map(item) }</ul>
            }
        </section>
    }
}
