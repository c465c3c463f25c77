//! Which slide is which, while the list changes around it. What is stored has no names for them.

use crate::app::link::Slide;

/// It lasts while the page is open.
pub type SlideId = u32;

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub id: SlideId,
    pub slide: Slide,
}

/// Gives each slide the id of the `known` one that it is, or else of one with its link, or else a new id.
pub fn identified(slides: Vec<Slide>, known: &[Entry], next_id: &mut SlideId) -> Vec<Entry> {
    let mut unclaimed: Vec<&Entry> = known.iter().collect();
    let mut claim = |matches: &dyn Fn(&Slide) -> bool| {
        let index = unclaimed.iter().position(|entry| matches(&entry.slide))?;
        Some(unclaimed.remove(index).id)
    };
    let unchanged: Vec<Option<SlideId>> = slides.iter().map(|slide| claim(&|other| other == slide)).collect();
    let mut entries = Vec::new();
    for (slide, id) in slides.into_iter().zip(unchanged) {
        let id = id.or_else(|| claim(&|other| other.link == slide.link)).unwrap_or_else(|| {
            *next_id += 1;
            *next_id
        });
        entries.push(Entry { id, slide });
    }
    entries
}

/// Another tab's list, with the slides and the words of `ours` that were never `saved`.
pub fn with_unsaved(mut theirs: Vec<Entry>, ours: &[Entry], saved: &[Entry]) -> Vec<Entry> {
    for unsaved in ours.iter().filter(|entry| !saved.contains(entry)) {
        match theirs.iter_mut().find(|entry| entry.id == unsaved.id) {
            Some(entry) => *entry = unsaved.clone(),
            None => theirs.push(unsaved.clone()),
        }
    }
    theirs
}
