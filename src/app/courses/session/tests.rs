use super::Turn;
use super::{Action, Session};
use crate::app::courses;
use crate::app::model::view::named;
use crate::app::{
    editor::{EntryId, Event, History, World},
    link::{AnyKey, Change},
    model::settings::{
        N, R, T,
        family::FAMILY,
        formula::FORMULA,
        range::{FROM, TO},
    },
    views,
};
use proptest::{collection::vec, prelude::*, sample::select, test_runner::RngSeed};

/// A browser's history: its entries, and the index of the current one.
#[derive(Default)]
struct Entries {
    list: Vec<(Option<EntryId>, String)>,
    current: usize,
    writes: usize,
    refuses: bool,
}

impl Entries {
    fn add(&mut self, id: Option<EntryId>, link: &str) {
        self.list.truncate(self.current + 1);
        self.list.push((id, link.into()));
        self.current = self.list.len() - 1;
    }
}

impl History for Entries {
    fn push(&mut self, id: EntryId, link: &str) -> bool {
        self.writes += 1;
        if !self.refuses {
            self.add(Some(id), link);
        }
        !self.refuses
    }

    fn replace(&mut self, id: EntryId, link: &str) -> bool {
        self.writes += 1;
        if !self.refuses {
            self.list[self.current] = (Some(id), link.into());
        }
        !self.refuses
    }
}

pub(super) struct User {
    pub session: Session,
    entries: Entries,
    now: f64,
}

impl User {
    pub fn at(link: &str) -> Self {
        let mut user = Self { session: Session::new(None), entries: Entries::default(), now: 1e6 };
        user.follow(link);
        user
    }

    pub fn send(&mut self, action: impl Into<Action>) {
        self.session.handle(action.into(), &mut World { now: self.now, history: &mut self.entries });
    }

    pub fn wait(&mut self, milliseconds: f64) {
        self.now += milliseconds;
        if self.session.write_due().is_some_and(|due| due <= self.now) {
            self.send(Event::WriteDue);
        }
    }

    pub fn follow(&mut self, link: &str) {
        self.entries.add(None, link);
        self.send(Action::Arrived(link.into(), None));
    }

    fn back(&mut self) {
        self.entries.current -= 1;
        let (id, link) = self.entries.list[self.entries.current].clone();
        self.send(Action::Arrived(link, id));
    }

    pub fn tab(&mut self, name: &str) {
        self.send(Action::Entered(named(name, views::all()).unwrap()));
    }

    fn choose(&mut self, key: impl Into<AnyKey>, text: &str) {
        self.send(Event::Chose(Change::Text(key.into(), text.into())));
    }

    /// Replaces the field's text one character at a time, slowly. Returns how often an error was showing.
    fn type_over(&mut self, key: impl Into<AnyKey>, text: &str) -> usize {
        let key = key.into();
        let mut errors = 0;
        for (at, character) in text.char_indices() {
            self.send(Event::Typed(key, text[..at + character.len_utf8()].into()));
            errors += self.session.refusals().count();
            self.wait(2000.0);
        }
        errors
    }

    pub fn enter(&mut self, key: impl Into<AnyKey>, text: &str) {
        let key = key.into();
        self.type_over(key, text);
        self.send(Event::Finished(key));
    }

    pub fn link(&self) -> String {
        self.session.settings.link()
    }

    pub fn address(&self) -> &str {
        &self.entries.list[self.entries.current].1
    }
}

#[test]
fn each_view_remembers_its_settings() {
    for (link, away) in [
        ("#view=convergence&t=12&n=50000&at=777&show=error", "notes"),
        ("#view=convergence&t=50", "verify"),
        ("#view=convergence&t=1", "bound"),
        ("#view=partitions&n=20&page=2", "differences"),
        ("#view=differences&t=5&r=2&s=4&to=50&scale=log", "circle"),
    ] {
        let mut user = User::at(link);
        let home = user.session.settings.view.name;
        user.tab(away);
        user.tab("families");
        user.tab(home);
        assert_eq!(user.link(), link);
    }
}

#[test]
fn n_stops_at_the_limit_of_a_family_and_comes_back() {
    let mut user = User::at("#view=bias&n=1000000");
    user.choose(FAMILY, "custom");
    assert_eq!(user.session.settings.exact_n, 50_000);
    user.choose(FAMILY, "distinct");
    assert_eq!(user.session.settings.exact_n, 1_000_000);
}

#[test]
fn the_modulus_and_the_family_follow_the_user_but_n_does_not() {
    let mut user = User::at("#t=12&n=50000");
    user.tab("differences");
    user.enter(T, "5");
    user.enter(N, "60");
    user.tab("verify");
    user.enter(T, "4");
    user.tab("partitions");
    user.choose(FAMILY, "all");
    user.tab("convergence");
    assert_eq!(user.link(), "#view=convergence&family=all&t=5&n=50000");
    user.tab("verify");
    assert_eq!(user.session.settings.t, 4);
}

#[test]
fn the_lesson_does_not_overwrite_a_view() {
    let mut user = User::at("#t=7&n=500");
    for link in ["#step=1", "#step=5", "#step=8"] {
        user.follow(link);
    }
    user.tab("convergence");
    assert_eq!(user.link(), "#view=convergence&t=7&n=500");
}

#[test]
fn a_displaced_value_comes_back() {
    let mut user = User::at("#formula=corrected");
    for family in ["all", "regular"] {
        user.choose(FAMILY, family);
        assert!(user.session.settings.family().has_formula(user.session.settings.formulas.kind));
    }
    user.choose(FAMILY, "distinct");
    assert_eq!(user.session.settings.text(FORMULA), "corrected");

    user.tab("differences");
    user.choose(FAMILY, "all");
    user.tab("convergence");
    user.choose(FAMILY, "distinct");
    assert_eq!(user.session.settings.text(FORMULA), "corrected");

    let mut user = User::at("#t=20&r=15");
    user.enter(T, "5");
    user.enter(T, "20");
    assert_eq!(user.session.settings.r, [15]);
}

#[test]
fn an_unfinished_number_is_no_error_until_it_is_entered() {
    for text in ["50,000", "5e4", "5×10^4", "50 000", "0.05M", "5*10**4", "50k"] {
        let mut user = User::at("");
        assert_eq!(user.type_over(N, text), 0, "{text}");
        assert_eq!(user.address(), "#view=convergence&n=50000", "{text}");
    }
    assert_eq!(User::at("#view=bound").type_over(N, "2000"), 0);
    let mut user = User::at("#n=300");
    assert_eq!(user.type_over(N, "50,0"), 0);
    user.send(Event::Finished(N.any()));
    assert!(user.session.refusal_of(N.any()).is_some());
    assert_eq!((user.session.draft(N.any()), user.session.settings.exact_n), (Some("50,0"), 300));
}

#[test]
fn a_hopeless_text_is_refused_at_once() {
    let mut user = User::at("#t=5");
    assert_eq!(user.type_over(T, "2000"), 1);
    assert_eq!(user.address(), "#view=convergence&t=5");
    user.send(Event::Typed(T.any(), "12.5".into()));
    assert!(user.session.refusal_of(T.any()).is_some());
}

#[test]
fn escape_restores_and_arrows_step() {
    let mut user = User::at("#t=20&r=15");
    for text in ["7", "x"] {
        user.type_over(T, text);
        user.send(Event::Escaped(T.any()));
        assert_eq!((user.link().as_str(), user.session.draft(T.any())), ("#view=convergence&t=20&r=15", None));
        assert_eq!(user.session.refusals().count(), 0);
    }
    for (by, t) in [(1, 21), (-10, 11), (-100, 1), (5000, 1000)] {
        user.send(Event::Stepped(T.any(), by));
        assert_eq!(user.session.settings.t, t);
    }
}

#[test]
fn every_field_accepts_its_own_placeholder() {
    let links = views::all().iter().map(|view| format!("#view={}", view.name));
    let mut tried = 0;
    for link in links.chain(["#t=50".into(), "#show=formulas".into()]) {
        let content = courses::content(&User::at(&link).session.settings);
        for control in [content.controls, content.more_controls].concat() {
            let mut user = User::at(&link);
            let Some(key) = control.key() else { continue };
            let Some(placeholder) = user.session.settings.setting(key).and_then(|setting| setting.when_empty) else {
                continue;
            };
            let shown = courses::content(&user.session.settings).questions();
            user.enter(key, "2");
            assert_eq!(user.type_over(key, placeholder), 0, "{link} {placeholder}");
            assert_eq!(courses::content(&user.session.settings).questions(), shown, "{link} {placeholder}");
            tried += 1;
        }
    }
    assert!(tried >= 8);
}

#[test]
fn the_ends_of_a_range_can_be_typed_in_either_order() {
    let mut user = User::at("#from=100&to=200");
    user.enter(FROM, "5000");
    user.enter(TO, "8000");
    assert_eq!(user.link(), "#view=convergence&to=8000&from=5000");
    user.enter(TO, "60");
    user.enter(FROM, "20");
    assert_eq!(user.link(), "#view=convergence&to=60&from=20");
}

#[test]
fn a_refused_value_applies_once_another_field_allows_it() {
    let mut user = User::at("#t=5");
    user.enter(R, "9");
    assert!(user.session.refusal_of(R.any()).is_some());
    user.enter(T, "120");
    assert_eq!((user.link().as_str(), user.session.refusals().count()), ("#view=convergence&t=120&r=9", 0));
}

#[test]
fn clearing_r_shows_every_residue() {
    let mut moved = User::at("#view=differences&t=5&r=2&s=4");
    moved.tab("convergence");
    for mut user in [moved, User::at("#t=5&r=2&s=4")] {
        assert_eq!(user.session.settings.text(R), "2,4");
        user.send(Event::Typed(R.any(), String::new()));
        assert_eq!(user.session.settings.residues(), [1, 2, 3, 4, 5]);
    }
}

#[test]
fn a_slide_is_one_entry_whose_last_value_is_never_lost() {
    let mut user = User::at("");
    for step in 0..500 {
        user.wait(20.0);
        user.send(Event::Slid(T.any(), 4 + step));
    }
    assert!(user.entries.writes < 100, "browsers refuse more in ten seconds");
    assert_ne!(user.address(), "#view=convergence&t=503");
    user.follow("#view=notes");
    user.back();
    assert_eq!([user.link().as_str(), user.address()], ["#view=convergence&t=503"; 2]);
    user.back();
    assert_eq!(user.session.settings.t, 3);
}

#[test]
fn the_n_that_a_tab_chose_stays_in_its_view() {
    let mut user = User::at("#view=bias");
    for (view, n) in [("differences", 20), ("families", 100), ("convergence", 10_000)] {
        user.tab(view);
        assert_eq!(user.session.settings.n, n, "{view}");
    }
}

#[test]
fn a_half_swept_n_goes_nowhere() {
    let mut user = User::at("#n=5000");
    user.send(Event::Played);
    user.send(Event::NextFrame);
    assert_eq!(user.session.settings.exact_n, 4);
    user.tab("differences");
    assert_eq!((user.session.settings.exact_n, user.session.is_playing()), (5000, false));
    user.back();
    assert_eq!(user.session.settings.exact_n, 5000);
}

#[test]
fn a_sweep_ends_where_it_began_unless_it_is_stopped() {
    let mut user = User::at("#view=convergence&n=500&at=400&from=20");
    user.send(Event::Played);
    while user.session.is_playing() {
        user.send(Event::NextFrame);
    }
    assert_eq!(user.link(), "#view=convergence&n=500&at=400&from=20");
    user.send(Event::Played);
    user.send(Event::Stopped);
    assert_eq!(user.address(), "#view=convergence&n=3");
}

#[test]
fn a_link_pauses_the_lesson_and_only_ending_it_does_not() {
    let mut user = User::at("#step=3");
    user.follow("#view=partitions&t=5&n=8");
    user.tab("notes");
    assert_eq!(user.session.paused.as_ref().unwrap().step.unwrap(), "3");
    user.follow("#step=4");
    assert_eq!(user.session.paused, None);
    user.send(Action::CourseEnded);
    user.tab("notes");
    assert_eq!(user.session.paused, None);
}

#[test]
fn an_embedded_page_adds_nothing_to_the_history() {
    let mut user = User::at("#embed=1");
    user.enter(T, "5");
    assert_eq!(user.entries.list.len(), 1);
    assert_eq!(user.entries.list[0].1, "#view=convergence&t=5&embed=1");
}

#[test]
fn a_clicker_shows_the_answer_and_then_turns_the_page() {
    let mut user = User::at("#step=1");
    user.send(Action::Advanced);
    assert_eq!((user.link().as_str(), user.session.attempt.is_answered), ("#view=partitions&t=3&n=10&step=1", true));
    user.send(Action::Advanced);
    assert_eq!((user.session.settings.step.unwrap(), user.session.attempt.is_answered), ("2", false));
}

#[test]
fn doing_what_a_question_asks_answers_it() {
    let mut user = User::at("#step=1");
    user.enter(N, "10");
    assert!(user.session.attempt.is_answered);

    user.follow("#step=bias");
    user.send(Event::Played);
    assert_eq!((user.session.settings.exact_n, user.session.attempt.is_answered), (100, false));
    while user.session.is_playing() {
        user.send(Event::NextFrame);
    }
    user.wait(1000.0);
    assert_eq!((user.address(), user.session.attempt.is_answered), ("#view=bias&n=10000&step=bias", true));
}

#[test]
fn the_last_step_leads_to_the_proof() {
    let mut user = User::at("#step=summary");
    user.send(Action::Turned(Turn::Forward));
    assert_eq!((user.address(), &user.session.paused), ("#view=proof&jump=theorem", &None));
}

#[test]
fn only_the_bare_address_has_the_opening_and_it_stays_while_the_plot_is_edited() {
    for (link, has_opening) in [("", true), ("?utm_source=mail", true), ("#t=3", false), ("#view=convergence", false)] {
        assert_eq!(User::at(link).session.is_welcoming, has_opening, "{link}");
    }
    let mut user = User::at("");
    assert_eq!(user.session.shared_link(), "");
    user.enter(T, "5");
    assert!(user.session.is_welcoming);
    user.tab("convergence");
    assert!(!user.session.is_welcoming);
    user.back();
    assert_eq!((user.session.is_welcoming, user.session.settings.t), (true, 5));
}

#[test]
fn a_refused_write_is_tried_again() {
    let mut user = User::at("#view=bias");
    user.entries.refuses = true;
    user.choose(T, "5");
    user.wait(1000.0);
    user.entries.refuses = false;
    assert_eq!(user.address(), "#view=bias");
    user.wait(1000.0);
    assert_eq!(user.address(), "#view=bias&t=5");
}

fn any_event() -> impl Strategy<Value = Action> {
    let keys: Vec<AnyKey> = views::open::known_keys().iter().map(|setting| setting.key).collect();
    let key = || select(keys.clone());
    let text = || select(vec!["", "0", "1", "7", "40", "1e3", "x", "custom", "over", "build", "primes", "2,3"]);
    let edit = prop_oneof![
        (key(), text()).prop_map(|(key, text)| Event::Chose(Change::Text(key, text.into()))),
        (key(), text()).prop_map(|(key, text)| Event::Typed(key, text.into())),
        (select(vec![T.any(), N.any()]), 1..50_u64).prop_map(|(key, value)| Event::Slid(key, value)),
        key().prop_map(Event::Finished),
        key().prop_map(Event::Escaped),
        (key(), -10..10_i128).prop_map(|(key, steps)| Event::Stepped(key, steps)),
        select(vec![Event::Solved, Event::Played, Event::NextFrame, Event::Stopped]),
    ];
    prop_oneof![
        35 => edit.prop_map(Action::Edited),
        5 => select(views::all()).prop_map(Action::Entered),
        1 => Just(Action::Advanced),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 60, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn a_burst_of_input_stays_within_safaris_limit_and_ends_in_the_address(events in vec(any_event(), 600)) {
        let mut user = User::at("#step=build");
        for event in events {
            user.send(event);
            user.wait(50.0);
            courses::content(&user.session.settings);
        }
        prop_assert!(user.entries.writes <= 100, "{} writes in 30 s", user.entries.writes);
        user.send(Event::Stopped);
        user.wait(1000.0);
        prop_assert_eq!(courses::open(user.address(), &views::home()).0, user.session.settings.clone());
    }
}
