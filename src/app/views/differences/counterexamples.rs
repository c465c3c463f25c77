//! The list of counterexamples, and the sentences around it.

use super::listing::{Counterexamples, Run, Scope};
use crate::{
    app::{
        model::sentence_links::whole_link,
        page::{
            handle::{EditorHandle, use_editor},
            text::marked_up,
        },
        report::numbers::{counted, grouped},
    },
    math::exact::Catalogue,
};
use yew::prelude::*;

/// More residues are only counted.
const MOST_NAMED: usize = 8;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub found: Counterexamples,
}

pub fn written(Run { r, s, ns }: &Run) -> String {
    if ns.start() == ns.end() {
        format!("({r}, {s}, {})", ns.start())
    } else {
        format!("({r}, {s}, {}–{})", ns.start(), ns.end())
    }
}

/// The link to the partitions behind its first n, unless they are too many to list.
fn partitions_of(Run { r, s, ns }: &Run, editor: &EditorHandle) -> Option<String> {
    let n = *ns.start();
    let can_be_listed = n <= Catalogue::largest_n(editor.settings.family());
    can_be_listed.then(|| whole_link(&format!("#+view=partitions&n={n}&r={r},{s}"), &editor.settings, editor.views))
}

pub fn heading(found: &Counterexamples) -> String {
    let pairs = match (found.scope, found.is_filtered) {
        (Scope::Chosen, _) => "between the chosen residues",
        (Scope::All, true) if found.from_empty > 0 => "with a chosen residue, between residues that have parts",
        (Scope::All, true) => "with a chosen residue",
        (Scope::All, false) if found.from_empty > 0 => "between residues that have parts",
        (Scope::All, false) => "over all pairs",
        (Scope::Neighbours, true) if found.from_empty > 0 => {
            "with a chosen residue, between neighbours that have parts"
        }
        (Scope::Neighbours, true) => "between a chosen residue and its neighbours",
        (Scope::Neighbours, false) if found.from_empty > 0 => "between neighbours that have parts",
        (Scope::Neighbours, false) => "between neighbours",
    };
    format!("{} up to n = {}, {pairs}", counted(found.count, "counterexample"), grouped(found.last_n))
}

/// What is left out of the list.
pub fn left_out(found: &Counterexamples) -> Vec<String> {
    let mut sentences = Vec::new();
    if found.is_cut {
        sentences.push(format!("The list stops after {} entries.", found.listed.len()));
    }
    if found.scope == Scope::Neighbours {
        let text = "There are so many that each residue with parts is compared only with the next such. Choose r and s for another pair.";
        sentences.push(text.into());
    }
    if found.from_empty > 0 {
        let names: Vec<String> = found.empty.iter().map(u32::to_string).collect();
        let empty = match &names[..] {
            [only] => format!("Residue {only} has"),
            [others @ .., last] if names.len() <= MOST_NAMED => {
                format!("Residues {} and {last} have", others.join(", "))
            }
            _ => format!("{} residues have", grouped(names.len() as u64)),
        };
        let count = counted(found.from_empty, "counterexample");
        sentences.push(format!(
            "{empty} no parts. That alone gives {count} between a residue and the next, and the list leaves those out."
        ));
    }
    sentences
}

#[component]
pub fn CounterexampleList(Props { found }: &Props) -> Html {
    let editor = use_editor();
    let item = |run: &Run| html! { <li><a href={partitions_of(run, &editor)}>{ written(run) }</a></li> };
    let linked = found.listed.iter().filter(|run| partitions_of(run, &editor).is_some()).count();
    let invitation = match linked {
        0 => "",
        _ if linked == found.listed.len() => " Open one to see its partitions.",
        _ => " Those with few enough partitions to list are links to them.",
    };
    let left_out = left_out(found);
    html! {
        <section class="counterexamples">
            <h3>{ marked_up(&heading(found)) }</h3>
            if let Some([r, s, n]) = found.last {
                <p>
                    { marked_up("A counterexample (r, s, n) says that at this n, residue r has fewer parts than the larger s.") }
                    { marked_up(&format!(" The last exception is at n = {}, for r = {r} and s = {s}.", grouped(n))) }
                    { invitation }
                </p>
                <ul>{ for found.listed.iter().map(item) }</ul>
            } else {
                <p>{ marked_up(&format!("In those pairs, up to n = {}, the smaller residue never has fewer parts.", grouped(found.last_n))) }</p>
            }
            if !left_out.is_empty() { <p>{ marked_up(&left_out.join(" ")) }</p> }
        </section>
    }
}
