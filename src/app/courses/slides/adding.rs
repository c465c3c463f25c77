//! Adding a slide from the menu of a figure, which may be far from the panel.

use super::{draft::Edit, kept::use_draft, slide_as_typed, status_html};
use crate::app::{
    courses::session::handle::use_session,
    model::Settings,
    page::{browser::popup::use_popup, figures::picture_tools::AddSlide},
};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub children: Html,
}

/// Offers [`AddSlide`] to all that is inside it, and says what came of it until the reader turns to something else.
#[component]
pub fn AddingPictures(Props { children }: &Props) -> Html {
    let session = use_session();
    let draft = use_draft();
    let notice = use_node_ref();
    let is_shown = use_popup(&notice);
    let add =
        use_callback((draft.dispatcher(), is_shown.setter()), move |settings: Settings, (dispatcher, set_shown)| {
            dispatcher.dispatch(Edit::Add(slide_as_typed(&settings, &session.latest())));
            set_shown.set(true);
        });
    let set_shown = is_shown.setter();
    html! {
        <ContextProvider<AddSlide> context={AddSlide(add)}>
            { children.clone() }
            <div aria-live="polite">
                if *is_shown {
                    <aside ref={notice} class="floating added" aria-label="Your slides">
                        { status_html(&draft) }
                        <button onclick={move |_| set_shown.set(false)}>{ "Close" }</button>
                    </aside>
                }
            </div>
        </ContextProvider<AddSlide>>
    }
}
