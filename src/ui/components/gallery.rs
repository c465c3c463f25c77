//! A page of Ferrers diagrams, and the tally of their parts.

use super::{
    save_picture::SavePicture,
    text::{html_of, marked_up},
};
use crate::{
    editor::Event,
    exact::Class,
    link::Key,
    plot::{ferrers, ferrers_sheet, palette::Colour},
    report::{
        Gallery,
        numbers::{counted, grouped},
    },
    ui::editor::{EditorHandle, use_editor},
};
use std::rc::Rc;
use yew::prelude::*;

/// With at most this many partitions, the tally shows what each adds.
const LONGEST_SUM: u128 = 12;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub gallery: Rc<Gallery>,
}

fn tally(gallery: &Gallery, editor: &EditorHandle) -> Html {
    let t = gallery.t;
    let focus = editor.settings.focus();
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
        let is_alone = focus == [r];
        let onclick = editor.on(move |_| Event::Chose(Key::R, (!is_alone).then(|| r.to_string())));
        let bar = format!(
            "width:{:.1}%;background:{}",
            100.0 * count as f64 / most as f64,
            Colour::from(ferrers::ink(r, &focus)).css()
        );
        html! {
            <li>
                <button aria-pressed={chosen.to_string()} {onclick}>
                    <span>
                        { marked_up(&format!("{} = ", gallery.tally_name(r))) }
                        <b>{ count.to_string() }</b>
                    </span>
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
                { format!("{} in all", counted(gallery.all_parts, "part")) }
                if others > 0 { { format!(", of which other residues have {}", grouped(others)) } }
                { ". Choose a residue to highlight it." }
                if !gallery.partitions.iter().all(|parts| ferrers::is_labelled(parts, ferrers::columns(gallery))) {
                    { " A subscript is a part’s residue." }
                }
            </p>
        </div>
    }
}

#[component]
pub fn GalleryView(Props { gallery }: &Props) -> Html {
    let editor = use_editor();
    let focus = editor.settings.focus();
    let page = gallery.page;
    let pages = gallery.pages();
    let columns = ferrers::columns(gallery);
    let title = format!("{} {}", gallery.title(), ferrers_sheet::parameters(gallery));
    let draw =
        use_callback((gallery.clone(), focus.clone()), |(), (gallery, focus)| ferrers_sheet::draw(gallery, focus));
    let card = |parts: &Vec<u32>| {
        html! {
            <li>
                { html_of(ferrers::diagram(parts, gallery.t, columns, &focus)) }
                <span>{ marked_up(&ferrers::as_sum(parts, gallery.t, columns)) }</span>
            </li>
        }
    };
    let turn = |label: &'static str, to: u128| {
        html! {
            <button aria-disabled={(to == page).to_string()} onclick={editor.on_click(move |settings| settings.with(Key::Page, to))}>
                { label }
            </button>
        }
    };
    html! {
        <section
            class={classes!("gallery", (gallery.total <= LONGEST_SUM).then_some("few"))}
            style={format!("--card:{:.1}em", ferrers::card_ems(columns))}
        >
            <div class="diagrams">
                <div class="heading">
                    <h3>
                        { gallery.title() }
                        { " " }
                        <span class="note">{ format!("({})", gallery.family.name()) }</span>
                    </h3>
                    <div class="tools">
                        if pages > 1 {
                            <span class="note">{ format!("Page {} of {}", grouped(page), grouped(pages)) }</span>
                            { turn("First", 1) }
                            { turn("Previous", page.max(2) - 1) }
                            { turn("Next page", pages.min(page + 1)) }
                            { turn("Middle", pages.div_ceil(2)) }
                            { turn("Last", pages) }
                        }
                        <SavePicture {title} {draw} />
                    </div>
                </div>
                <ol>{ for gallery.partitions.iter().map(card) }</ol>
            </div>
            { tally(gallery, &editor) }
        </section>
    }
}
