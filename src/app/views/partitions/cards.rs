//! A page of Ferrers diagrams, and the tally of their parts.

use super::{
    PAGE, at_random,
    gallery::Gallery,
    gallery_file,
    tally::{Tally, TallyEntry},
};
use crate::{
    app::{
        model::{Medium, Settings},
        page::{
            controls::field::Field,
            figures::{
                fitting::{Fitting, use_fitting},
                picture_tools::PictureTools,
                save_picture::SavePicture,
            },
            handle::{EditorHandle, use_editor},
            text::html_of,
        },
        plot::ferrers,
        report::{
            markup::{Level, spans},
            numbers::{counted, grouped},
        },
    },
    math::exact::{Class, Partition},
};
use std::rc::Rc;
use yew::prelude::*;

/// With at most this many partitions, their cards are larger.
const FEW: u128 = 12;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TallyStyle {
    /// With the paper's notation.
    Full,
    Plain,
    /// Only the residues in focus, which cannot be changed.
    FocusOnly,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub gallery: Rc<Gallery>,
    pub style: TallyStyle,
}

fn tally_entry(gallery: &Gallery, r: u32, count: u128) -> TallyEntry {
    let in_class = |Partition { parts, .. }: &Partition| {
        parts.iter().filter(|&&part| Class::of_part(part, gallery.t).r == r).count()
    };
    let each = gallery.partitions.iter().map(in_class);
    let name = gallery.tally_name(r);
    let detail = if gallery.pages() > 1 { format!("{name}; {} on this page", each.sum::<usize>()) } else { name };
    TallyEntry { r, count, detail }
}

fn plain_tally(gallery: &Gallery, style: TallyStyle, focus: &[u32]) -> Html {
    let is_fixed = style == TallyStyle::FocusOnly;
    let shown = gallery.tally.iter().filter(|(r, _)| !is_fixed || focus.contains(r));
    let entries: Vec<TallyEntry> = shown.map(|&(r, count)| TallyEntry { r, count, detail: String::new() }).collect();
    html! { <Tally t={gallery.t} {entries} {is_fixed} /> }
}

fn tally(gallery: &Gallery, style: TallyStyle, settings: &Settings) -> Html {
    if style != TallyStyle::Full {
        return plain_tally(gallery, style, &settings.focus());
    }
    let t = gallery.t;
    let entries: Vec<TallyEntry> = gallery.tally.iter().map(|&(r, count)| tally_entry(gallery, r, count)).collect();
    let others = gallery.all_parts - entries.iter().map(|entry| entry.count).sum::<u128>();
    html! {
        <Tally {t} {entries}>
            <p class="note">
                { format!("{} in all", counted(gallery.all_parts, "part")) }
                if others > 0 { { format!(", of which other remainders have {}", grouped(others)) } }
                { format!(". The small number after a part is its remainder. In the paper’s symbols, remainder 0 is written {t}.") }
            </p>
        </Tally>
    }
}

fn pager(gallery: &Gallery, editor: &EditorHandle) -> Html {
    let page = gallery.page;
    let pages = gallery.pages();
    let turn = |label: &'static str, to: fn(u128, u128) -> u128| {
        // A link may name a page past the last.
        let onclick =
            editor.on_click(move |settings| settings.with(PAGE, to(settings.get(PAGE).unwrap_or(1).min(pages), pages)));
        html! { <button aria-disabled={(to(page, pages) == page).to_string()} {onclick}>{ label }</button> }
    };
    let first = (page - 1) * Gallery::PAGE_SIZE + 1;
    let last = first + gallery.partitions.len() as u128 - 1;
    let place = format!(
        "Page {} of {}, with the partitions {} to {}",
        grouped(page),
        grouped(pages),
        grouped(first),
        grouped(last)
    );
    html! {
        <div class="tools pager">
            { turn("First", |_, _| 1) }
            { turn("Previous", |page, _| page.max(2) - 1) }
            { turn("Next page", |page, pages| pages.min(page + 1)) }
            { turn("Middle", |_, pages| pages.div_ceil(2)) }
            { turn("Last", |_, pages| pages) }
            if editor.settings.medium() == Medium::Page { <span class="page"><Field name={PAGE.any()} /></span> }
            <span class="note">{ place }</span>
        </div>
    }
}

#[component]
pub fn GalleryView(&Props { ref gallery, style }: &Props) -> Html {
    let editor = use_editor();
    let focus = editor.settings.focus();
    let columns = gallery.columns();
    let title = format!("{} {}", gallery.title(), gallery_file::parameters(gallery));
    let draw =
        use_callback((gallery.clone(), focus.clone()), |(), (gallery, focus)| gallery_file::draw(gallery, focus));
    let cards = use_node_ref();
    let left_out = use_fitting(&cards, Fitting { least: 40, items: Some(("li", "diagrams on this page")) });
    let card = |partition: &Partition| {
        html! {
            <li class={classes!(ferrers::is_labelled(&partition.parts, columns).then_some("labelled"))}>
                { html_of(ferrers::diagram(partition, gallery.t, columns, &focus)) }
                <span>{ with_uncopied_remainders(&ferrers::as_sum(partition, gallery.t, columns)) }</span>
            </li>
        }
    };
    html! {
        <figure
            class={classes!("gallery", (gallery.total <= FEW).then_some("few"))}
            style={format!("--card:{:.1}em", ferrers::card_ems(columns))}
        >
            <figcaption class="heading">
                <h3>{ gallery.title() }{ " " }<span class="note">{ format!("({})", gallery.family.name()) }</span></h3>
                if gallery.pages() > 1 && style == TallyStyle::Full {
                    <div class="tools"><button onclick={editor.on_click(at_random)}>{ "Draw a typical one" }</button></div>
                }
                <PictureTools><SavePicture {title} {draw} /></PictureTools>
            </figcaption>
            <ol ref={cards} tabindex="0" aria-label="Partitions">{ for gallery.partitions.iter().map(card) }</ol>
            { tally(gallery, style, &editor.settings) }
            { left_out }
            if gallery.pages() > 1 { { pager(gallery, &editor) } }
        </figure>
    }
}

/// The style sheet writes each subscript, so that a copy of 50 + 50 does not read 502 + 502.
fn with_uncopied_remainders(sum: &str) -> Html {
    let span = |(level, span): (Level, &str)| match level {
        Level::Base => html! { span.to_owned() },
        Level::Sub | Level::Sup => html! { <sub data-remainder={span.to_owned()} /> },
    };
    spans(sum).into_iter().map(span).collect()
}
