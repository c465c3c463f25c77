use super::draft::{Edit, Keeping, Outcome, SlideDraft, Store, Wording};
use crate::app::{
    link::{Deck, Fragment, Slide},
    page::browser::storage::Blocked,
};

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

fn slide(caption: &str) -> Slide {
    Slide { link: Fragment::new("#view=bias"), caption: caption.into(), answer: String::new() }
}

fn add(caption: &str) -> Edit {
    Edit::Add(slide(caption))
}

fn captions(draft: &SlideDraft) -> String {
    draft.entries.iter().map(|entry| entry.slide.caption.as_str()).collect()
}

fn draft_of(captions: &str, store: &mut Memory) -> SlideDraft {
    let mut draft = opened(store);
    for caption in captions.chars() {
        draft.apply(add(&caption.to_string()), store);
    }
    draft
}

fn opened(store: &mut Memory) -> SlideDraft {
    let mut draft = SlideDraft::default();
    draft.apply(Edit::Refresh, store);
    draft
}

#[test]
fn every_edit_is_stored_and_can_be_undone() {
    let mut store = Memory::default();
    let mut draft = draft_of("ab", &mut store);
    let [a, b] = [0, 1].map(|index| draft.entries[index].id);
    let reword = |text: &str| Edit::Reword(b, Wording::Caption, text.into());
    for edit in [Edit::MoveDown(a), reword("x"), reword("xy"), Edit::Remove(a)] {
        draft.apply(edit, &mut store);
    }
    for expected in ["xy", "xya", "ba", "ab", "a", "", ""] {
        assert_eq!([captions(&draft), captions(&opened(&mut store))], [expected; 2]);
        draft.apply(Edit::Undo, &mut store);
    }
    for expected in ["a", "ab", "ba", "xya", "xy", "xy"] {
        draft.apply(Edit::Redo, &mut store);
        assert_eq!(captions(&opened(&mut store)), expected);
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
    assert_eq!(draft.entries.len(), 50);
    assert!(matches!(draft.outcome, Some(Outcome::Refused(_))));
}

#[test]
fn a_draft_of_version_1_opens_whole() {
    // ["#view=bias&t=5","Who wins?","1"], by Python's json and base64.
    let mut store = Memory { text: Some("1.1.WyIjdmlldz1iaWFzJnQ9NSIsIldobyB3aW5zPyIsIjEiXQ".into()), is_full: false };
    let slide = Slide { link: Fragment::new("#view=bias&t=5"), caption: "Who wins?".into(), answer: "1".into() };
    assert_eq!(opened(&mut store).slides(), [slide]);
}

#[test]
fn typing_stays_in_its_slide_when_another_tab_removes_one() {
    let mut store = Memory::default();
    let mut one = draft_of("abc", &mut store);
    let mut other = opened(&mut store);
    other.apply(Edit::Remove(other.entries[0].id), &mut store);
    one.apply(Edit::Reword(one.entries[1].id, Wording::Caption, "B".into()), &mut store);
    assert_eq!(captions(&opened(&mut store)), "Bc");
}

#[test]
fn what_is_unsaved_outlasts_a_change_from_another_tab() {
    let mut store = Memory::default();
    let mut one = draft_of("ab", &mut store);
    let mut other = opened(&mut store);
    store.is_full = true;
    one.apply(add("c"), &mut store);
    one.apply(Edit::Reword(one.entries[1].id, Wording::Caption, "B".into()), &mut store);
    store.is_full = false;
    other.apply(Edit::Remove(other.entries[0].id), &mut store);
    store.is_full = true;
    one.apply(Edit::Refresh, &mut store);
    assert_eq!((captions(&one).as_str(), one.keeping), ("Bc", Keeping::Blocked));
    store.is_full = false;
    one.apply(Edit::Refresh, &mut store);
    assert_eq!((captions(&opened(&mut store)).as_str(), one.keeping), ("Bc", Keeping::Stored));
}

#[test]
fn a_draft_that_was_cut_short_is_replaced_only_on_request() {
    let whole = Deck::new(vec![slide("a"), slide("b")]).unwrap().to_string();
    let cut = &whole[..whole.len() - 5];
    let mut store = Memory { text: Some(cut.into()), is_full: false };
    let mut draft = draft_of("c", &mut store);
    assert_eq!((captions(&draft).as_str(), draft.keeping), ("ac", Keeping::Unreadable));
    assert_eq!(store.text.as_deref(), Some(cut));
    draft.apply(Edit::ReplaceStored, &mut store);
    let reopened = opened(&mut store);
    assert_eq!((captions(&reopened).as_str(), reopened.keeping), ("ac", Keeping::Stored));
}

#[test]
fn overlong_words_are_kept_if_they_are_hers_and_never_reach_a_link() {
    let long = "x".repeat(450_000);
    let mut store = Memory::default();
    let mut draft = opened(&mut store);
    draft.apply(Edit::Copy(vec![slide("a"), slide(&long)]), &mut store);
    assert!(matches!(&draft.outcome, Some(Outcome::Refused(text)) if text.contains("caption of slide 2")));
    assert_eq!(store.text, None);

    draft.apply(add(&long), &mut store);
    let mut reopened = opened(&mut store);
    assert_eq!(captions(&reopened), long);
    assert!(reopened.deck().unwrap_err().contains("450000 characters"));
    reopened.apply(Edit::Reword(reopened.entries[0].id, Wording::Caption, "x".into()), &mut store);
    assert!(reopened.deck().is_ok());
}

#[test]
fn a_stored_link_cannot_leave_the_page() {
    // ["javascript:alert(1)","",""]
    let mut store = Memory { text: Some("1.1.WyJqYXZhc2NyaXB0OmFsZXJ0KDEpIiwiIiwiIl0".into()), is_full: false };
    assert_eq!(opened(&mut store).slides()[0].link.as_str(), "#javascript:alert(1)");
}
