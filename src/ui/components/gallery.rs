//! A page of Ferrers diagrams, and the tally of their parts.

use super::text::{html_of, marked_up};
use crate::{
    exact::Class,
    link::Key,
    plot::{ferrers, palette::Colour},
    report::{
        Gallery,
        numbers::{counted, grouped},
    },
    ui::editor::{Editor, go, use_editor},
};
use std::rc::Rc;
use yew::prelude::*;

/// With at most this many partitions, the tally shows what each adds.
const LONGEST_SUM: u128 = 12;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub gallery: Rc<Gallery>,
}

fn as_sum(parts: &[u32]) -> String {
    let run = |equal: &[u32]| match equal.len() {
        ..=3 => vec![equal[0].to_string(); equal.len()].join(" + "),
        copies => format!("{copies}×{}", equal[0]),
    };
    parts.chunk_by(|a, b| a == b).map(run).collect::<Vec<_>>().join(" + ")
}

fn tally(gallery: &Gallery, editor: &Editor) -> Html {
    let (settings, t) = (&editor.settings, gallery.t);
    let (focus, unfocused) = (settings.focus(), settings.without(Key::R).without(Key::S));
    let most = gallery.tally.iter().map(|&(_, count)| count).max().unwrap_or(0).max(1);
    let entry = |&(r, count): &(u32, u128)| {
        let each =
            gallery.partitions.iter().map(|parts| parts.iter().filter(|&&part| Class::of_part(part, t).r == r).count());
        let detail = match gallery.total {
            2..=LONGEST_SUM => each.map(|count| count.to_string()).collect::<Vec<_>>().join("+"),
            _ if gallery.pages() > 1 => format!("{} on this page", each.sum::<usize>()),
            _ => String::new(),
        };
        let chosen = focus.contains(&r);
        let onclick = go(editor, if focus == [r] { unfocused.clone() } else { unfocused.but(Key::R, r) });
        let bar = format!(
            "width:{:.1}%;background:{}",
            100.0 * count as f64 / most as f64,
            Colour::from(ferrers::ink(r, &focus)).css()
        );
        html! {
            <li>
                <button aria-pressed={chosen.to_string()} {onclick}>
                    <span>{ marked_up(&format!("{}_{{{r},{t}}}({}) = ", settings.family().symbol(), gallery.n)) }<b>{ count.to_string() }</b></span>
                    <span class="bar" style={bar} />
                    <span class="note">{ detail }</span>
                </button>
            </li>
        }
    };
    let others = gallery.all_parts - gallery.tally.iter().map(|&(_, count)| count).sum::<u128>();
    html! {
        <div class="tally">
            <h3>{ "Tally" }</h3>
            <ul>{ for gallery.tally.iter().map(entry) }</ul>
            <p class="note">
                if others > 0 { { format!("Other residues have {}. ", grouped(others)) } }
                { format!("{} in all. Choose a residue to highlight it.", counted(gallery.all_parts, "part")) }
            </p>
        </div>
    }
}

#[component]
pub fn GalleryView(Props { gallery }: &Props) -> Html {
    let editor = use_editor();
    let (focus, page, pages) = (editor.settings.focus(), gallery.page, gallery.pages());
    let columns = gallery.partitions[0][0].max(4);
    let card = |parts: &Vec<u32>| {
        html! {
            <li>{ html_of(ferrers::diagram(parts, gallery.t, columns, &focus)) }<span>{ as_sum(parts) }</span></li>
        }
    };
    let turn = |label: &'static str, to: u128| {
        html! {
            <button aria-disabled={(to == page).to_string()} onclick={go(&editor, editor.settings.but(Key::Page, to))}>{ label }</button>
        }
    };
    html! {
        <section class={classes!("gallery", (gallery.total <= LONGEST_SUM).then_some("few"))} style={format!("--card:{:.1}em", ferrers::card_ems(columns))}>
            <div class="diagrams">
                <div class="heading">
                    <h3>{ format!("{} of {}", counted(gallery.total, "partition"), grouped(gallery.n)) }</h3>
                    if pages > 1 {
                        <div class="tools">
                            <span class="note">{ format!("Page {} of {}", grouped(page), grouped(pages)) }</span>
                            { turn("First", 1) }{ turn("Previous", page.max(2) - 1) }
                            { turn("Next page", pages.min(page + 1)) }{ turn("Middle", pages.div_ceil(2)) }{ turn("Last", pages) }
                        </div>
                    }
                </div>
                <ol>{ for gallery.partitions.iter().map(card) }</ol>
            </div>
            { tally(gallery, &editor) }
        </section>
    }
}
