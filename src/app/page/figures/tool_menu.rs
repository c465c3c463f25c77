//! One button, most often at the end of a caption, which opens a list of others.

use crate::app::page::browser::popup::{closing_on_escape, use_popup};
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    #[prop_or("Figure tools")]
    pub label: &'static str,
    /// A tap on the sketch finds it by this.
    #[prop_or_default]
    pub name: Option<AttrValue>,
    /// In place of three dots.
    #[prop_or_default]
    pub shows_label: bool,
    #[prop_or_default]
    pub on_open: Callback<()>,
    /// Buttons. They stay in the document while the menu is closed.
    pub children: Html,
}

#[component]
pub fn ToolMenu(&Props { label, ref name, shows_label, ref on_open, ref children }: &Props) -> Html {
    let menu = use_node_ref();
    let opener = use_node_ref();
    let open = use_popup(&menu);
    let is_open = *open;

    // Safari gives a clicked button no focus, and Esc needs it.
    let show = use_callback((open.setter(), opener.clone()), |is_open: bool, (set_open, opener)| {
        set_open.set(is_open);
        if let Some(opener) = opener.cast::<HtmlElement>() {
            opener.focus().ok();
        }
    });
    let was_open = open.clone();
    let toggle = show.reform(move |_| !*was_open);
    use_effect_with((is_open, on_open.clone()), |(is_open, on_open)| {
        if *is_open {
            on_open.emit(());
        }
    });
    let onkeydown = closing_on_escape(&menu, &open);
    html! {
        <div ref={menu} class={classes!("tool-menu", (!shows_label).then_some("dotted"), is_open.then_some("open"))} {onkeydown}>
            <button
                ref={opener}
                class="opener"
                data-name={name.clone()}
                aria-label={label}
                title={label}
                aria-expanded={is_open.to_string()}
                onclick={toggle}
            >
                if shows_label { { label } }
            </button>
            <div class="items" onclick={show.reform(|_| false)}>{ children.clone() }</div>
        </div>
    }
}
