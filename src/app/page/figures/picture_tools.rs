//! The menu that every figure has, with the ways to pass its picture on.

use super::tool_menu::ToolMenu;
use crate::app::{
    model::{Medium, Settings},
    page::{handle::use_editor, sharing::CopyAddress},
};
use std::rc::Rc;
use yew::prelude::*;

/// The picture that a figure belongs to.
#[derive(Clone, PartialEq)]
pub struct ThisPicture {
    pub name: &'static str,
    /// Those that it is drawn for, if they are not the page's.
    pub settings: Option<Rc<Settings>>,
}

impl ThisPicture {
    fn as_it_stands(&self, of_page: &Settings) -> Settings {
        self.settings.as_deref().unwrap_or(of_page).at_picture(self.name)
    }
}

#[hook]
pub fn use_picture() -> ThisPicture {
    use_context().expect("a figure belongs to a picture")
}

/// Adds a slide with these settings to the teacher's own.
#[derive(Clone, PartialEq)]
pub struct AddSlide(pub Callback<Settings>);

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The figure's own buttons.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn PictureTools(Props { children }: &Props) -> Html {
    let editor = use_editor();
    let picture = use_picture();
    let AddSlide(add) = use_context().expect("the page keeps slides");
    if editor.settings.medium() == Medium::Paper {
        return Html::default();
    }
    let handle = editor.clone();
    let this = picture.clone();
    let link = Callback::from(move |()| this.as_it_stands(&handle.latest().settings).link());
    let name = format!("tools-of-{}", picture.name);
    let obstacle = editor.unfit_words();
    let onclick = add.reform(move |_| picture.as_it_stands(&editor.latest().settings));
    html! {
        <ToolMenu {name}>
            <CopyAddress {link} label="Copy a link to this picture" {obstacle} />
            <button {onclick}>{ "Add this picture to my slides" }</button>
            { children.clone() }
        </ToolMenu>
    }
}
