use super::{Action, Session};
use super::{Turn, tests::User};
use crate::app::{
    courses::{
        course::Place,
        lesson::{STEPS, exceptions::with_exception_chosen},
    },
    editor::Event,
    link::{Deck, Fragment, Slide},
    model::settings::{N, T},
};

fn deck() -> String {
    let slide = |link: &str, caption: &str, answer: &str| Slide {
        link: Fragment::new(link),
        caption: caption.into(),
        answer: answer.into(),
    };
    let slides = vec![
        slide("#view=bias&t=5", "Who wins?", "Remainder 1."),
        slide("#view=differences&n=20", "", ""),
        slide("#view=partitions&step=1", "Q&A: t=9?", ""),
    ];
    Deck::new(slides).unwrap().to_string()
}

fn label(user: &User) -> String {
    Place::of(&user.session.settings).unwrap().label()
}

#[test]
fn a_clicker_walks_own_slides_and_stays_on_the_last() {
    let mut user = User::at(&format!("#present=1&slides={}", deck()));
    assert_eq!((user.session.settings.t, user.session.settings.note.as_str()), (5, "Who wins?"));
    let mut seen = Vec::new();
    for _ in 0..6 {
        user.send(Action::Advanced);
        seen.push((label(&user), user.session.attempt.is_answered));
        assert!(user.session.settings.present);
    }
    let expected = [(1, true), (2, false), (3, false), (3, true), (3, true), (3, true)];
    assert_eq!(seen, expected.map(|(slide, is_answered)| (format!("Slide {slide} of 3"), is_answered)));
    assert_eq!((user.session.settings.note.as_str(), user.session.settings.exact_n), ("Q&A: t=9?", 10));
    user.wait(1000.0);
    assert_eq!(User::at(user.address()).session.settings, user.session.settings);
}

#[test]
fn a_link_that_is_cut_anywhere_opens_its_whole_slides() {
    let text = deck();
    let ends: Vec<usize> = text.match_indices('.').map(|(at, _)| at).skip(2).chain([text.len()]).collect();
    for length in 1..=text.len() {
        let user = User::at(&format!("#slides={}", &text[..length]));
        let whole = ends.iter().filter(|&&end| end <= length).count();
        match &user.session.settings.slides {
            Some(deck) => assert_eq!((deck.slides().len(), deck.missing()), (whole, 3 - whole), "{length}"),
            None => assert_eq!((whole, user.session.refusals().count()), (0, 1), "{length}"),
        }
    }
}

#[test]
fn the_longest_list_opens_and_a_longer_one_is_refused() {
    let slide = Slide { link: Fragment::new("#view=bias"), caption: "𝜂".repeat(500), answer: "\u{1}".repeat(500) };
    for (count, refusals) in [(50, 0), (51, 1)] {
        let user = User::at(&format!("#slide=50&slides={}", Deck::new(vec![slide.clone(); count]).unwrap()));
        assert_eq!(user.session.refusals().count(), refusals);
        assert_eq!(user.session.settings.note == slide.caption, refusals == 0);
    }
}

#[test]
fn a_presentation_stays_on_its_last_step_and_returns_from_a_link() {
    let last = STEPS[STEPS.len() - 1].name;
    let mut user = User::at(&format!("#step={last}&present=1"));
    let before = user.link();
    user.send(Action::Turned(Turn::Forward));
    assert_eq!(user.link(), before);
    user.follow("#view=bias&present=1");
    user.send(Action::Turned(Turn::Back));
    assert_eq!(user.link(), before);
}

#[test]
fn the_tab_of_a_steps_own_view_leaves_the_step() {
    let mut user = User::at("#step=recap");
    user.tab("bias");
    assert_eq!(user.link(), "#view=bias&n=1000");
    assert!(user.session.paused.is_some());
}

#[test]
fn resuming_keeps_the_sliders_and_the_chosen_exception_across_a_reload() {
    let mut user = User::at("#step=3");
    user.enter(T, "6");
    user.send(Event::Moved(with_exception_chosen([3, 4, 7], &user.session.settings).into()));
    user.send(Action::Turned(Turn::Forward));
    user.tab("notes");
    user.session = Session::new(Some(&user.session.paused.as_ref().unwrap().link()));
    user.follow("#view=notes");
    user.send(Action::Resumed);
    assert_eq!(user.link(), "#view=partitions&t=6&n=7&r=3,4&step=4");
}

#[test]
fn an_answer_about_particular_numbers_goes_when_they_do() {
    for (step, key) in [("build", N.any()), ("1", T.any()), ("recap", T.any())] {
        let mut user = User::at(&format!("#step={step}"));
        user.send(Event::Answered(None));
        assert!(user.session.attempt.is_answered, "{step}");
        user.enter(key, "5");
        assert!(!user.session.attempt.is_answered, "{step}");
    }
}

#[test]
fn a_bad_number_during_play_leaves_the_address_true() {
    let mut user = User::at("#step=bias");
    user.send(Event::Played);
    user.send(Event::NextFrame);
    user.enter(N, "x");
    user.wait(1000.0);
    assert_eq!(User::at(user.address()).session.settings, user.session.settings);
}
