//! One step of the lesson, or one of a teacher's slides: its words, its question, and the way on.

use super::{
    course::{Course, Place, title_of},
    lesson::{self, Step},
    question::{QuestionBox, SharersAnswer},
    session::{Action, handle::use_session},
    slides::CopyToMySlides,
    turns::Turns,
};
use crate::app::{
    page::text::{Sentences, marked_up, remark},
    report::{Tone, numbers::counted},
    views::{self, bias},
};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub place: Place,
    /// The step whose picture is on show.
    pub shown: Option<&'static Step>,
    /// HTML: what the view says of itself.
    pub lead: &'static str,
    /// Whether the page shows all that the settings ask for.
    pub done: bool,
}

#[component]
pub fn Lesson(&Props { ref place, shown, lead, done }: &Props) -> Html {
    let session = use_session();
    let ends_chapter = place.chapter().indices.end == place.index + 1;
    let is_lesson = place.course == Course::Lesson;
    html! {
        <section class={classes!("lesson", session.attempt.is_answered.then_some("answered"))} aria-label="Lesson">
            <Turns place={place.clone()} />
            { missing_slides(&place.course) }
            if let Some(step) = Step::of(&session.settings) {
                <StepWords place={place.clone()} {step} is_changed={shown.is_none()} {done} />
            } else {
                <SlideWords {lead} />
            }
            <div class="tools">
                if is_lesson && ends_chapter { <a href={session.tab(&bias::VIEW).link()}>{ "Explore on your own" }</a> }
                if let Course::Slides(deck) = &place.course { <CopyToMySlides deck={deck.clone()} /> }
                <button onclick={session.on(|_| Action::CourseEnded)}>{ if is_lesson { "End lesson" } else { "Leave the slides" } }</button>
            </div>
        </section>
    }
}

pub fn missing_slides(course: &Course) -> Html {
    let Course::Slides(deck) = course else { return Html::default() };
    let text = format!("This link was cut short or damaged, and lacks {}.", counted(deck.missing() as u64, "slide"));
    html! { if deck.missing() > 0 { { remark(Tone::Alert, &text) } } }
}

#[derive(Properties, PartialEq)]
struct StepProps {
    place: Place,
    step: &'static Step,
    /// Whether the picture is no longer one that the step's words are about.
    is_changed: bool,
    done: bool,
}

#[component]
fn StepWords(&StepProps { ref place, step, is_changed, done }: &StepProps) -> Html {
    let session = use_session();
    let words =
        if is_changed { step.words(&lesson::open_step(step, &views::home())) } else { step.words(&session.settings) };
    let place = place.clone();
    html! {
        <>
            <div class="telling" aria-live="polite">
                <h3>{ step.title }</h3>
                if is_changed {
                    <p class="remark caution changed">
                        <span>{ "The picture was changed. The text below is about the original." }</span>
                        <button onclick={session.on(move |_| Action::Opened(place.clone()))}>{ "Restore it" }</button>
                    </p>
                }
                <div class={classes!(is_changed.then_some("superseded"))}><Sentences html={words.text.clone()} /></div>
            </div>
            <QuestionBox {words} {done} />
        </>
    }
}

#[derive(Properties, PartialEq)]
struct SlideProps {
    lead: &'static str,
}

/// The teacher's words, or the view's own if she gave none.
#[component]
fn SlideWords(&SlideProps { lead }: &SlideProps) -> Html {
    let session = use_session();
    let settings = &session.settings;
    html! {
        <div class="telling" aria-live="polite">
            <h3>{ marked_up(&title_of(settings)) }</h3>
            if settings.note.is_empty() {
                <div><Sentences html={lead} /></div>
            } else {
                <p class="own-words" dir="auto">{ &settings.note }</p>
                if settings.slide == 1 { <span class="note">{ "From the person who made these slides" }</span> }
            }
            <SharersAnswer />
        </div>
    }
}
