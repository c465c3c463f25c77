//! The questions on the page, what each still lacks, and what is remembered of earlier ones.

use super::protocol::{CountsBytes, Task};
use crate::{
    app::{
        report::Answer,
        study::{Question, cache::Cache},
    },
    math::exact::{Request, RequestKind},
};

const COUNTS_CACHE_BYTES: usize = 32 << 20;
/// A floor on an entry's weight, which bounds the number of entries to search.
const LEAST_ENTRY_BYTES: usize = 12 << 10;
const CACHED_ANSWERS: usize = 60;
/// For turning a count into the height of a curve. It is rough, for a browser.
const SECONDS_PER_SEARCHED_VALUE: f64 = 8e-6;

/// Each preview reaches this many times as far as the last. All together add about a tenth to the work.
pub const PREVIEW_GROWTH: u32 = 5;

struct Need {
    request: Request,
    counts: Option<CountsBytes>,
}

/// One question, and how far it has come.
pub struct Item {
    pub question: Question,
    needs: Vec<Need>,
    answer: Option<Answer>,
    /// The start of its plot, to show in the meantime.
    preview: Option<Answer>,
    /// By how much the next preview is to shrink the range of n. At 1, none is left to make.
    next_shrink: Option<u32>,
}

impl Item {
    pub fn missing(&self) -> impl Iterator<Item = &Request> {
        self.needs.iter().filter(|need| need.counts.is_none()).map(|need| &need.request)
    }

    pub fn lacks_counts(&self) -> bool {
        self.missing().next().is_some()
    }

    /// Whether it is not yet known which counts this needs.
    pub fn is_untried(&self) -> bool {
        self.needs.is_empty()
    }

    /// A forecast for its next run, if that searches for swings. Only a search asks for rounded values.
    pub fn search_seconds(&self) -> f64 {
        let searched = self.needs.iter().filter(|need| need.request.kind == RequestKind::Rounded);
        searched.map(|need| need.request.points.len() as f64 * SECONDS_PER_SEARCHED_VALUE).sum()
    }

    pub fn task(&self) -> Task {
        Task::Question(self.question.clone(), self.needs.iter().filter_map(|need| need.counts.clone()).collect())
    }
}

pub struct Agenda {
    items: Vec<Item>,
    counts: Cache<(Request, CountsBytes)>,
    answers: Cache<(Question, Answer)>,
}

impl Agenda {
    pub fn new() -> Self {
        Self { items: Vec::new(), counts: Cache::new(COUNTS_CACHE_BYTES), answers: Cache::new(CACHED_ANSWERS) }
    }

    pub fn lists(&self, questions: &[Question]) -> bool {
        self.items.iter().map(|item| &item.question).eq(questions)
    }

    /// Replaces the questions. Those that stay keep what they have.
    pub fn set(&mut self, questions: &[Question]) {
        let mut earlier = std::mem::take(&mut self.items);
        for question in questions {
            let item = match earlier.iter().position(|item| item.question == *question) {
                Some(index) => earlier.swap_remove(index),
                None => {
                    let answer = self.cached_answer(question).cloned();
                    Item { question: question.clone(), needs: Vec::new(), answer, preview: None, next_shrink: None }
                }
            };
            self.items.push(item);
        }
    }

    fn cached_answer(&mut self, question: &Question) -> Option<&Answer> {
        self.answers.find(|(other, _)| other == question).map(|(_, answer)| answer)
    }

    pub fn remember(&mut self, question: &Question, answer: &Answer) {
        if self.cached_answer(question).is_none() {
            self.answers.insert((question.clone(), answer.clone()), 1);
        }
    }

    pub fn answers(&self, or_previews: bool) -> Vec<Option<Answer>> {
        let best = |item: &Item| item.answer.as_ref().or(item.preview.as_ref().filter(|_| or_previews)).cloned();
        self.items.iter().map(best).collect()
    }

    /// Has the questions that wait for counts previewed, unless they already are.
    pub fn start_previews(&mut self, shrink: u32) {
        for item in self.items.iter_mut().filter(|item| item.lacks_counts()) {
            item.next_shrink.get_or_insert(shrink);
        }
    }

    /// The shortest that is still to be made.
    pub fn next_preview(&self) -> Option<Task> {
        let waiting = self.items.iter().rev().filter(|item| item.lacks_counts());
        let item = waiting.max_by_key(|item| item.next_shrink)?;
        let shrink = item.next_shrink.filter(|&shrink| shrink > 1)?;
        Some(Task::Preview(item.question.clone(), shrink))
    }

    pub fn note_preview(&mut self, question: &Question, shrink: u32, preview: Option<Answer>) {
        for item in self.items.iter_mut().filter(|item| item.question == *question) {
            item.preview = preview.clone();
            item.next_shrink = Some(shrink / PREVIEW_GROWTH);
        }
    }

    pub fn unanswered(&self) -> impl Iterator<Item = &Item> {
        self.items.iter().filter(|item| item.answer.is_none())
    }

    /// For the next run of this question.
    pub fn search_seconds(&self, question: &Question) -> f64 {
        self.unanswered().find(|item| item.question == *question).map_or(0.0, Item::search_seconds)
    }

    /// For the runs that wait for counts.
    pub fn waiting_search_seconds(&self) -> f64 {
        self.unanswered().filter(|item| item.lacks_counts()).map(Item::search_seconds).sum()
    }

    /// Whether some question is, or may turn out to be, waiting for this task.
    pub fn wants(&self, task: &Task) -> bool {
        self.unanswered().any(|item| match task {
            Task::Question(question, _) => item.question == *question,
            Task::Preview(question, _) => item.question == *question && item.lacks_counts(),
            Task::Batch(batch) => item.is_untried() || item.missing().any(|need| batch.covers(need)),
            Task::Export(_) => false,
        })
    }

    /// `requests` are those that the question still lacks.
    pub fn note_requests(&mut self, question: &Question, requests: Vec<Request>) {
        let Some(item) = self.items.iter_mut().find(|item| item.question == *question) else { return };
        for request in requests {
            let counts = self.counts.find(|(other, _)| other.covers(&request)).map(|(_, counts)| counts.clone());
            item.needs.push(Need { request, counts });
        }
    }

    pub fn note_answer(&mut self, question: Question, answer: Answer) {
        for item in self.items.iter_mut().filter(|item| item.question == question) {
            item.answer = Some(answer.clone());
            item.needs.clear();
        }
        self.answers.insert((question, answer), 1);
    }

    pub fn note_counts(&mut self, request: Request, counts: CountsBytes) {
        for need in self.items.iter_mut().flat_map(|item| &mut item.needs) {
            if request.covers(&need.request) {
                need.counts = Some(counts.clone());
            }
        }
        let bytes = counts.len() + size_of_val(&request.points[..]);
        self.counts.insert((request, counts), bytes.max(LEAST_ENTRY_BYTES));
    }
}
