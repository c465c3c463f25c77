//! What happens when the view changes: the title, the keyboard's place and the scroll position.

use crate::app::{
    link::Choice,
    page::{
        browser::{document, window},
        editor::Editor,
    },
};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

/// Returns the reference for the view's heading.
#[hook]
pub fn use_arrival(editor: &Editor, busy: bool) -> NodeRef {
    let heading = use_node_ref();
    let has_moved = use_mut_ref(|| false);
    let settings = &editor.settings;
    let returned = editor.returned;

    let title = match settings.view.title {
        _ if editor.is_welcoming => "Small remainders win",
        _ if settings.handout => "Handout",
        title => title,
    };
    let target = heading.clone();
    use_effect_with((title, editor.pages_turned), move |(title, _)| {
        document().set_title(&format!("{title} · Distinct Parts"));
        if has_moved.replace(true) && !returned {
            // The link that was followed may be gone, and the keyboard's place with it.
            if document().active_element() == document().body().map(JsCast::unchecked_into) {
                target.cast::<HtmlElement>().map(|heading| heading.focus());
            }
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    });
    // The jump is made again once the answers above the heading have come in.
    use_effect_with((settings.jump.filter(|_| !returned), busy), |(jump, _)| {
        if let Some(heading) = jump.and_then(|jump| document().get_element_by_id(jump.word().name)) {
            if let Ok(Some(fold)) = heading.closest("details") {
                fold.set_attribute("open", "").ok();
            }
            heading.scroll_into_view();
        }
    });
    heading
}
