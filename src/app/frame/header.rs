use super::{
    present::PresentButton,
    share::{CopyLink, Share},
    tabs::{Tabs, has_row},
    theme::ThemeButton,
};
use crate::app::{
    courses::{
        course::{Course, Place},
        session::{Action, handle::use_session},
        slides::MySlides,
    },
    model::Settings,
};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub on_print: Callback<MouseEvent>,
    /// Those of the opening's picture, while that is on show.
    pub of_opening: Option<Rc<Settings>>,
}

#[component]
pub fn Header(Props { on_print, of_opening }: &Props) -> Html {
    let session = use_session();
    let settings = &session.settings;
    let unfolded = use_state_eq(|| false);
    let is_unfolded = *unfolded;
    let place = Place::of(settings);
    use_effect_with((session.pages_turned, settings.present, unfolded.setter()), |(.., setter)| {
        setter.set(false);
    });
    let start_lesson = session.on(|_| Action::Opened(Course::Lesson.place(0)));
    html! {
        <header class={classes!(is_unfolded.then_some("unfolded"), has_row(&session).then_some("with-row"))}>
            <h1><a href="#">{ "Distinct Parts" }</a></h1>
            <button class="quiet unfold" data-name="menu" aria-expanded={is_unfolded.to_string()} onclick={move |_| unfolded.set(!*unfolded)}>
                { "Menu" }
            </button>
            <Tabs />
            <div class="actions">
                if place.is_none() && !session.is_welcoming {
                    <button class="quiet" data-name="start" onclick={start_lesson}>{ "Start the lesson" }</button>
                }
                <div class="joined"><CopyLink /><Share /></div>
                if settings.present {
                    <PresentButton />
                } else {
                    <MySlides on_top={of_opening.clone()}>
                        <PresentButton />
                        if place.is_some() { <button onclick={on_print}>{ "Print the handout" }</button> }
                    </MySlides>
                }
                <ThemeButton />
            </div>
        </header>
    }
}
