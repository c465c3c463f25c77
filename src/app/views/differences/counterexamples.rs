use crate::{
    app::{
        model::sentence_links::whole_link,
        page::{
            handle::{EditorHandle, use_editor},
            text::marked_up,
        },
        report::{
            Counterexamples, Triple,
            numbers::{counted, grouped},
        },
    },
    math::exact::Catalogue,
};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub found: Counterexamples,
}

pub fn written(&[r, s, n]: &Triple) -> String {
    format!("({r}, {s}, {n})")
}

/// The link to the partitions behind it, unless they are too many to list.
fn partitions_of([r, s, n]: Triple, editor: &EditorHandle) -> Option<String> {
    let can_be_listed = n <= Catalogue::largest_n(editor.settings.family());
    can_be_listed.then(|| whole_link(&format!("#+view=partitions&n={n}&r={r},{s}"), &editor.settings, editor.views))
}

#[component]
pub fn CounterexampleList(Props { found }: &Props) -> Html {
    let Counterexamples { last_n, triples, adjacent_in_all } = found;
    let editor = use_editor();
    let count = counted(triples.len() as u64, "counterexample");
    let heading = match adjacent_in_all {
        None => format!("{count} up to n = {}, over all pairs", grouped(*last_n)),
        Some(_) => format!("The first {count}, over all pairs"),
    };
    let item = |triple: &Triple| {
        let href = partitions_of(*triple, &editor);
        html! { <li><a {href}>{ written(triple) }</a></li> }
    };
    let linked = triples.iter().filter(|&&triple| partitions_of(triple, &editor).is_some()).count();
    let invitation = match linked {
        0 => "",
        _ if linked == triples.len() => " Open one to see its partitions.",
        _ => " Those with few enough partitions to list are links to them.",
    };
    html! {
        <section class="counterexamples">
            <h3>{ marked_up(&heading) }</h3>
            if triples.is_empty() {
                <p>{ marked_up(&format!("Up to n = {}, residue r never has fewer parts than a larger s.", grouped(*last_n))) }</p>
            } else {
                <p>
                    { marked_up("A counterexample (r, s, n) says that at this n, residue r has fewer parts than the larger s.") }
                    { invitation }
                </p>
                <ul>{ for triples.iter().map(item) }</ul>
            }
            if let Some(all) = adjacent_in_all {
                <p>{ marked_up(&format!("Up to n = {}, neighbouring residues alone give {} of them.", grouped(*last_n), grouped(*all))) }</p>
            }
        </section>
    }
}
