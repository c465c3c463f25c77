use super::{present::PresentButton, tabs::Tabs, theme::ThemeButton};
use crate::app::{
    page::{
        editor::{Event, handle::use_editor},
        sharing::{CopyLink, Share},
        slides::MySlides,
    },
    views::lesson::{Course, Place},
};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub on_print: Callback<MouseEvent>,
}

#[component]
pub fn Header(Props { on_print }: &Props) -> Html {
    let editor = use_editor();
    let settings = &editor.settings;
    let unfolded = use_state_eq(|| false);
    let is_unfolded = *unfolded;
    let place = Place::of(settings);
    use_effect_with((editor.pages_turned, settings.present, unfolded.setter()), |(.., setter)| {
        setter.set(false);
    });
    let start_lesson = editor.on(|_| Event::Opened(Course::Lesson.place(0)));
    html! {
        <header class={classes!(is_unfolded.then_some("unfolded"))}>
            <h1><a href="#">{ "Distinct Parts" }</a></h1>
            <p class="tagline">{ "Why small remainders get more parts" }</p>
            if place.is_none() && !editor.is_welcoming {
                <button class="primary start" onclick={start_lesson}>{ "Start the lesson" }</button>
            }
            <button class="unfold" aria-expanded={is_unfolded.to_string()} onclick={move |_| unfolded.set(!*unfolded)}>
                { "Menu" }
            </button>
            <div class="actions">
                <div class="joined"><CopyLink /><Share /></div>
                if place.is_some() && !settings.present { <button onclick={on_print}>{ "Print the handout" }</button> }
                <MySlides />
                <PresentButton />
                <ThemeButton />
            </div>
            <Tabs />
        </header>
    }
}
