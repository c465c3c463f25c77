//! From any link to what it shows. A step or a slide stands for the link of a view.

use super::lesson::{STEPS, Step, step_shown};
use crate::{
    app::{
        link::{Change, Deck, LinkText, MOST_SLIDES, Setting, Word, means_nothing, number, refused, word_in},
        model::{
            Content, Settings,
            settings::{ANSWER, AROUND_A_SLIDE, NOTE, SLIDE, SLIDES, STEP},
        },
        views::open::{known_keys, open_text},
    },
    math::limits::Refusal,
};

/// Reads an address from its `?` or `#` on. What is refused keeps the value that it has in `previous`.
pub fn open(link: &str, previous: &Settings) -> (Settings, Vec<Refusal>) {
    let known = known_keys();
    let mut text = match LinkText::read(link, &known) {
        Ok(text) => text,
        Err(refusal) => return (previous.clone(), vec![refusal]),
    };
    let of_slide = take_in_slide(&mut text, &known).err();
    let of_step = take_in_step(&mut text, &known).err();
    let (settings, of_view) = open_text(text, previous);
    (settings, of_slide.into_iter().chain(of_view).chain(of_step).collect())
}

pub fn content(settings: &Settings) -> Content {
    step_shown(settings).map_or_else(|| Content::of(settings), |step| step.content(settings))
}

/// Slides supply the answer of the chosen one. With no view, they also stand for its link and its caption.
fn take_in_slide(text: &mut LinkText, known: &[Setting]) -> Result<(), Refusal> {
    let Some(deck) = text.get(SLIDES).and_then(|slides| Deck::read(slides).ok()) else { return Ok(()) };
    let chosen = text.get(SLIDE).and_then(|slide| number::parse(slide).ok()).unwrap_or(1);
    let last = deck.slides().len();
    let slide = &deck.slides()[chosen.clamp(1, last as u128) as usize - 1];
    text.changes.insert(0, Change::Text(ANSWER.any(), slide.answer.clone()));
    if text.view.is_some() {
        return Ok(());
    }
    let mut own = LinkText::read(slide.link.as_str(), known)?;
    own.changes.retain(|change| !AROUND_A_SLIDE.contains(&change.key()));
    own.changes.push(Change::Text(NOTE.any(), slide.caption.clone()));
    text.view = own.view;
    text.changes.splice(..0, own.changes);
    if chosen > last as u128 && chosen <= MOST_SLIDES as u128 {
        return Err(Refusal(format!("This link has no slide {chosen}, so this is its last, slide {last}.")));
    }
    Ok(())
}

/// Checks the step's name. With no view, a step stands for its own link.
fn take_in_step(text: &mut LinkText, known: &[Setting]) -> Result<(), Refusal> {
    let Some(written) = text.get(STEP).filter(|written| !means_nothing(written)).map(str::to_owned) else {
        return Ok(());
    };
    text.changes.retain(|change| change.key() != STEP);
    let words: Vec<Word> = STEPS.iter().map(|step| Word { name: step.name, label: step.title }).collect();
    let name = word_in(&words, &written).map_err(|reason| refused(STEP.any().name, &written, &reason))?;
    text.changes.push(STEP.set_to(name));
    if let Some(step) = Step::named(name).filter(|_| text.view.is_none()) {
        let scripted = LinkText::read(step.link, known).expect("the lesson's links are short");
        text.view = scripted.view;
        text.changes.splice(..0, scripted.changes);
    }
    Ok(())
}
