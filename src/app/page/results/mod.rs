//! A view's sections, in two boxes: up to the end of the first picture, and the rest.

mod slot;
pub mod work_status;

pub use slot::{Answers, Slot};

use super::{
    controls::{
        InlineDials,
        reading::{AllowedParts, PartsQuestion},
        tabs::PictureTabs,
    },
    figures::{
        fitting::{Fitting, use_fitting},
        picture_tools::ThisPicture,
    },
    handle::use_editor,
    text::{OnwardLink, Sentences},
};
use crate::app::model::{Content, Dial, Medium, Placed, Section, Settings};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub content: Rc<Content>,
    pub answers: Rc<Answers>,
}

/// Some sections below the picture. With a summary, they are folded away.
#[derive(Default)]
struct Group {
    summary: Option<&'static str>,
    sections: Vec<Html>,
}

impl Group {
    fn html(self) -> Html {
        // With keys, a fold and its fields outlast a change in the sections around them.
        let keyed = |(place, section): (usize, Html)| html! { <key={place}>{ section }</> };
        let sections: Html = self.sections.into_iter().enumerate().map(keyed).collect();
        match self.summary {
            Some(summary) => {
                html! { <details key={summary} class="fold"><summary>{ summary }</summary>{ sections }</details> }
            }
            None => html! { <key="unfolded">{ sections }</> },
        }
    }
}

#[component]
pub fn Sections(props: &Props) -> Html {
    let editor = use_editor();
    let settings = &editor.settings;
    let content = &props.content;
    let (opening, rest) = content.sections.split_at(content.opening_sections());
    // Only a page has room for more than its picture, unless there is none.
    let has_rest = settings.medium() == Medium::Page || content.pictures().next().is_none();
    let mut groups = vec![Group::default()];
    for section in rest.iter().filter(|_| has_rest) {
        match section.summary() {
            Some(summary) => groups.push(Group { summary: Some(summary), sections: Vec::new() }),
            None => groups.last_mut().expect("there is a first").sections.push(section_html(section, props, settings)),
        }
    }
    html! {
        <>
            if let Some(undecided) = settings.families.undecided.clone() { <PartsQuestion {undecided} /> }
            if let Some(parts) = content.custom_parts { <AllowedParts {parts} /> }
            <div class="picture">
                if content.has_tabs && settings.medium() == Medium::Page { <PictureTabs /> }
                { for opening.iter().map(|section| section_html(section, props, settings)) }
            </div>
            <div class="rest">{ for groups.into_iter().map(Group::html) }</div>
        </>
    }
}

fn section_html(section: &Section, Props { content, answers }: &Props, settings: &Settings) -> Html {
    match section {
        Section::Prose(html) => html! { <div class="prose"><Sentences html={*html} /></div> },
        Section::Listing(text) => html! { <div class="prose"><pre><code>{ text }</code></pre></div> },
        Section::Notice(onward) => html! { <OnwardLink onward={onward.clone()} warns=true /> },
        Section::Onward(onward) => html! { <OnwardLink onward={onward.clone()} /> },
        Section::Piece(piece) => html! { <div class="answers"><Slot piece={piece.clone()} {answers} /></div> },
        Section::Pictures(pictures) => {
            let is_row = pictures.len() > 1 || pictures[0].piece.is_row;
            let slot = |Placed { name, piece, .. }: &Placed| html! { <Slot piece={piece.clone()} {answers} picture={ThisPicture { name, settings: None }} /> };
            let dials = dials_under(&pictures[0], content, settings);
            html! {
                <>
                    if is_row { <Row>{ for pictures.iter().map(slot) }</Row> } else { <div class="answers">{ slot(&pictures[0]) }</div> }
                    if !dials.is_empty() { <InlineDials {dials} /> }
                </>
            }
        }
        Section::Fold(_) | Section::Appendix => Html::default(),
    }
}

#[derive(Properties, PartialEq)]
struct RowProps {
    children: Html,
}

/// Figures side by side. A narrow frame has them one under another.
#[component]
fn Row(RowProps { children }: &RowProps) -> Html {
    let row = use_node_ref();
    let left_out = use_fitting(&row, Fitting { least: 100, items: Some(("figure", "figures")) });
    html! { <><div ref={row} class="answers beside">{ children.clone() }</div>{ left_out }</> }
}

/// A picture in an article has those of its sliders under it that are not always at hand.
fn dials_under(placed: &Placed, content: &Content, settings: &Settings) -> Vec<Dial> {
    let mut dials = placed.picture.dials_for(settings);
    let is_in_article = settings.view.is_article && settings.medium() == Medium::Page && !settings.is_in_course();
    dials.retain(|dial| is_in_article && content.dials.iter().all(|other| other.key != dial.key));
    dials
}
