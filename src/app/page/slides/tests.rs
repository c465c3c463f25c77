use super::draft::{Edit, Keeping, Outcome, SlideDraft, Store, Wording};
use crate::app::{link::Slide, page::browser::storage::Blocked};

#[derive(Default)]
struct Memory {
    text: Option<String>,
    is_full: bool,
}

impl Store for Memory {
    fn read(&self) -> Result<Option<String>, Blocked> {
        Ok(self.text.clone())
    }

    fn write(&mut self, text: Option<&str>) -> Result<(), Blocked> {
        if self.is_full {
            return Err(Blocked);
        }
        self.text = text.map(String::from);
        Ok(())
    }
}

fn add(caption: &str) -> Edit {
    Edit::Append(vec![Slide { link: "#view=bias".into(), caption: caption.into(), answer: String::new() }])
}

fn captions(draft: &SlideDraft) -> String {
    draft.slides.iter().map(|slide| slide.caption.as_str()).collect()
}

fn opened(store: &mut Memory) -> SlideDraft {
    let mut draft = SlideDraft::default();
    draft.apply(Edit::Refresh, store);
    draft
}

#[test]
fn every_edit_is_stored_and_can_be_undone() {
    let mut store = Memory::default();
    let mut draft = opened(&mut store);
    let reword = |text: &str| Edit::Reword(0, Wording::Caption, text.into());
    for edit in [add("a"), add("b"), Edit::Swap(0, 1), reword("x"), reword("xy"), Edit::Remove(1)] {
        draft.apply(edit, &mut store);
    }
    for expected in ["xy", "xya", "ba", "ab", "a", "", ""] {
        assert_eq!([captions(&draft), captions(&opened(&mut store))], [expected; 2]);
        draft.apply(Edit::Undo, &mut store);
    }
}

#[test]
fn two_tabs_lose_nothing_of_each_other() {
    let mut store = Memory::default();
    let mut one = opened(&mut store);
    let mut other = opened(&mut store);
    one.apply(add("a"), &mut store);
    other.apply(add("b"), &mut store);
    one.apply(Edit::Undo, &mut store);
    assert_eq!(captions(&opened(&mut store)), "ab");
}

#[test]
fn a_draft_that_cannot_be_stored_lasts_and_harms_nothing() {
    for (text, is_full, keeping) in [(None, true, Keeping::Blocked), (Some("2.later"), false, Keeping::Unreadable)] {
        let mut store = Memory { text: text.map(String::from), is_full };
        let mut draft = opened(&mut store);
        draft.apply(add("a"), &mut store);
        draft.apply(add("b"), &mut store);
        assert_eq!((captions(&draft).as_str(), draft.keeping, store.text.as_deref()), ("ab", keeping, text));
    }
}

#[test]
fn the_fifty_first_slide_is_refused() {
    let mut store = Memory::default();
    let mut draft = opened(&mut store);
    for _ in 0..51 {
        draft.apply(add("a"), &mut store);
    }
    assert_eq!(draft.slides.len(), 50);
    assert!(matches!(draft.outcome, Some(Outcome::Refused(_))));
}

#[test]
fn a_draft_of_version_1_opens_whole() {
    // ["#view=bias&t=5","Who wins?","1"], by Python's json and base64.
    let mut store = Memory { text: Some("1.1.WyIjdmlldz1iaWFzJnQ9NSIsIldobyB3aW5zPyIsIjEiXQ".into()), is_full: false };
    let slide = Slide { link: "#view=bias&t=5".into(), caption: "Who wins?".into(), answer: "1".into() };
    assert_eq!(opened(&mut store).slides, [slide]);
}
