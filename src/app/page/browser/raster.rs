//! From a plot's SVG to a PNG.

use super::{create, passing_url, text_blob};
use crate::app::plot::layers::{Layer, layers};
use js_sys::{Function, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};

const MAGNIFICATION: u32 = 2;

async fn decoded(address: &str) -> Result<HtmlImageElement, JsValue> {
    let image: HtmlImageElement = create("img");
    image.set_src(address);
    JsFuture::from(image.decode()).await?;
    Ok(image)
}

async fn decoded_svg(svg: &str) -> Result<HtmlImageElement, JsValue> {
    decoded(&passing_url(&text_blob(svg, "image/svg+xml"))).await
}

pub async fn png(svg: &str) -> Result<Blob, JsValue> {
    let whole = decoded_svg(svg).await?;
    let canvas: HtmlCanvasElement = create("canvas");
    canvas.set_width(MAGNIFICATION * whole.natural_width());
    canvas.set_height(MAGNIFICATION * whole.natural_height());
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.scale(MAGNIFICATION.into(), MAGNIFICATION.into())?;
    for layer in layers(svg) {
        match layer {
            Layer::Drawing(svg) => context.draw_image_with_html_image_element(&decoded_svg(&svg).await?, 0.0, 0.0)?,
            Layer::Picture { address, left, top, width, height } => {
                let image = decoded(address).await?;
                context.draw_image_with_html_image_element_and_dw_and_dh(&image, left, top, width, height)?;
            }
        }
    }
    let encoded = Promise::new(&mut |resolve: Function, reject: Function| {
        if let Err(error) = canvas.to_blob(&resolve) {
            reject.call1(&JsValue::NULL, &error).ok();
        }
    });
    JsFuture::from(encoded).await?.dyn_into()
}
