//! A view's sections, in two boxes: up to the end of the main picture, and the rest.

mod blocks;
pub mod checks;
mod counterexamples;
pub mod fixed;
pub mod work_status;

use super::editor::handle::use_editor;
use crate::app::{
    report::Block,
    views::{Layout, Question, Section, lesson::Step},
    worker::{pool::Progress, protocol::Answer, scheduler::Status},
};
use blocks::block_html;
use fixed::fixed_html;
use std::mem::{Discriminant, discriminant};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub sections: Vec<Section>,
    /// The step of the lesson whose picture they begin with.
    pub step: Option<&'static Step>,
    pub progress: Progress,
}

/// What stands for one question on the page.
#[derive(Clone)]
struct Shown {
    kind: Discriminant<Question>,
    answer: Option<Answer>,
    /// Whether the wait for a newer answer is long enough to notice.
    is_outdated: bool,
    /// An earlier answer keeps the marks, and so the title, that it had.
    marks: Marks,
}

/// How a step dresses its picture.
#[derive(Clone, Copy)]
struct Marks {
    step: Option<&'static Step>,
    is_answered: bool,
}

impl Marks {
    fn on(self, block: &Block) -> Block {
        self.step.map_or_else(|| block.clone(), |step| step.marked(block, self.is_answered))
    }
}

/// Some sections below the picture. With a summary, they are folded away.
#[derive(Default)]
struct Group {
    summary: Option<&'static str>,
    sections: Vec<Html>,
}

impl Group {
    fn html(self) -> Html {
        match self.summary {
            Some(summary) => {
                html! { <details class="fold"><summary>{ summary }</summary>{ for self.sections }</details> }
            }
            None => self.sections.into_iter().collect(),
        }
    }
}

#[component]
pub fn Sections(&Props { ref sections, step, ref progress }: &Props) -> Html {
    let editor = use_editor();
    let marks = Marks { step, is_answered: editor.attempt.is_answered };
    let opening = Section::count_opening(sections);
    let last_shown = use_mut_ref(Vec::new);
    let shown = shown_answers(sections, progress, marks, &last_shown.borrow());
    last_shown.replace(shown.clone());

    let placeholder = if matches!(progress.status, Status::Working(_)) { "Computing…" } else { "Not computed." };
    let mut picture = Vec::new();
    let mut groups = vec![Group::default()];
    let mut first = 0;
    for (place, section) in sections.iter().enumerate() {
        let own = first..first + section.questions().len();
        first = own.end;
        let rest = &mut groups.last_mut().expect("there is a first").sections;
        match *section {
            Section::Fold(_) | Section::Appendix => {
                groups.push(Group { summary: section.summary(), sections: Vec::new() })
            }
            Section::Answers(Layout::Checks(bound), _) => {
                picture.push(checks::picture(&progress.answers[own.clone()], bound, progress, marks));
                rest.push(checks::table(&progress.answers[own], bound, step.is_none()));
            }
            // The answer that has the main picture may have more.
            Section::Answers(layout, _) if place < opening => {
                let in_picture = |blocks: &[Block], marks: Marks| {
                    blocks[..picture_length(blocks, layout)].iter().map(|block| marks.on(block)).collect()
                };
                let after_picture = |blocks: &[Block], _| blocks[picture_length(blocks, layout)..].to_vec();
                picture.push(answers_html(&shown[own.clone()], layout, &in_picture, Some(placeholder)));
                rest.push(answers_html(&shown[own], layout, &after_picture, None));
            }
            Section::Answers(layout, _) => {
                rest.push(answers_html(&shown[own], layout, &|blocks, _| blocks.to_vec(), Some(placeholder)))
            }
            _ if place < opening => picture.push(fixed_html(section)),
            _ => rest.push(fixed_html(section)),
        }
    }
    html! {
        <>
            <div class="picture">{ for picture }</div>
            <div class="rest">{ for groups.into_iter().map(Group::html) }</div>
        </>
    }
}

/// While an answer is on its way, the last one of its kind stays, under its own caption.
fn shown_answers(sections: &[Section], progress: &Progress, marks: Marks, last: &[Shown]) -> Vec<Shown> {
    let is_working = matches!(progress.status, Status::Working(_));
    let questions = sections.iter().flat_map(Section::questions);
    let mut shown = Vec::new();
    for (place, (question, answer)) in questions.zip(&progress.answers).enumerate() {
        let kind = discriminant(question);
        let earlier = last.get(place).filter(|earlier| earlier.kind == kind && is_working);
        let is_outdated = answer.is_none() && progress.slow;
        shown.push(match earlier.filter(|_| answer.is_none()) {
            Some(earlier) => Shown { is_outdated, ..earlier.clone() },
            None => Shown { kind, answer: answer.clone(), is_outdated, marks },
        });
    }
    shown
}

/// `chosen` picks the blocks of each answer that belong in this box.
fn answers_html(
    shown: &[Shown],
    layout: Layout,
    chosen: &dyn Fn(&[Block], Marks) -> Vec<Block>,
    placeholder: Option<&'static str>,
) -> Html {
    // Without keys, Yew pairs old and new blocks from the end, and would rebuild the plot.
    let keyed = |(place, block): (usize, &Block)| html! { <key={place}>{ block_html(block) }</> };
    let answer_html = |shown: &Shown| {
        html! {
            <div class={classes!("answer", shown.is_outdated.then_some("outdated"))}>
                if let Some(blocks) = &shown.answer {
                    { for chosen(blocks, shown.marks).iter().enumerate().map(keyed) }
                } else if let Some(placeholder) = placeholder {
                    <p class="placeholder">{ placeholder }</p>
                }
            </div>
        }
    };
    let class = classes!("answers", (layout == Layout::Beside).then_some("beside"));
    html! { <div {class}>{ for shown.iter().map(answer_html) }</div> }
}

/// The first picture with its remarks, or a row of plots.
pub fn picture_length(blocks: &[Block], layout: Layout) -> usize {
    let is_remark = |block: &Block| matches!(block, Block::Remark(..) | Block::Offer(_));
    let goes_on = |block: &&Block| is_remark(block) || layout == Layout::Beside && matches!(block, Block::Figure(_));
    let Some(first) = blocks.iter().position(|block| !is_remark(block)) else { return blocks.len() };
    first + 1 + blocks[first + 1..].iter().take_while(goes_on).count()
}
