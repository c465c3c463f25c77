//! What happens when the view changes: the title, the keyboard's place and the scroll position.

use super::{
    browser::{document, window},
    editor::Editor,
};
use crate::link::Key;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

/// Returns the reference for the view's heading.
#[hook]
pub fn use_arrival(editor: &Editor, busy: bool) -> NodeRef {
    let (heading, has_moved) = (use_node_ref(), use_mut_ref(|| false));
    let (settings, returned, target) = (&editor.settings, editor.returned, heading.clone());
    use_effect_with((settings.view(), settings.given(Key::Step)), move |(view, _)| {
        document().set_title(&format!("{} · Distinct Parts", view.title()));
        if has_moved.replace(true) && !returned {
            // The link that was followed may be gone, and the keyboard's place with it.
            if document().active_element() == document().body().map(JsCast::unchecked_into) {
                target.cast::<HtmlElement>().map(|heading| heading.focus());
            }
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    });
    // The jump is made again once the answers above the heading have come in.
    let jump = settings.given(Key::Jump).filter(|_| !returned).map(|_| settings.text(Key::Jump));
    use_effect_with((jump, busy), |(jump, _)| {
        if let Some(heading) = jump.as_ref().and_then(|id| document().get_element_by_id(id)) {
            heading.scroll_into_view();
        }
    });
    heading
}
