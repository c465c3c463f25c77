//! The buttons that save a picture as SVG or PNG.

use crate::app::{
    page::{
        browser::{raster::png, slug, text_blob},
        sharing::downloads::use_saver,
        text::remark,
    },
    report::Tone,
};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The file is named after it.
    pub title: String,
    /// Makes an SVG that stands alone.
    pub draw: Callback<(), String>,
    /// It follows the format on each button.
    #[prop_or_default]
    pub qualifier: &'static str,
}

#[component]
pub fn SavePicture(Props { title, draw, qualifier }: &Props) -> Html {
    let saver = use_saver();
    let failed = use_state_eq(|| false);
    let save_svg = use_callback((slug(title), draw.clone(), saver.clone()), |_, (name, draw, saver)| {
        saver.save(&format!("{name}.svg"), text_blob(&draw.emit(()), "image/svg+xml"));
    });
    let save_png =
        use_callback((slug(title), draw.clone(), failed.setter(), saver), |_, (name, draw, set_failed, saver)| {
            let file_name = format!("{name}.png");
            let svg = draw.emit(());
            let set_failed = set_failed.clone();
            let saver = saver.clone();
            spawn_local(async move {
                let file = png(&svg).await;
                set_failed.set(file.is_err());
                if let Ok(file) = file {
                    saver.save(&file_name, file);
                }
            });
        });
    html! {
        <>
            <button onclick={save_svg}>{ format!("SVG{qualifier}") }</button>
            <button onclick={save_png}>{ format!("PNG{qualifier}") }</button>
            if *failed { { remark(Tone::Alert, "This browser could not make the PNG. Try the SVG.") } }
        </>
    }
}
