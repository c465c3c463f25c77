//! What the views that read as articles share.

use super::{
    Content, Control, Dial, Section, Settings,
    common::SHOW,
    lesson::{Place, outside_course},
};
use crate::app::link::AnyKey;

/// One of an article's pictures.
pub struct Picture {
    /// HTML that stands beside it on a slide.
    pub lead: &'static str,
    pub sections: Vec<Section>,
    /// At most two, as a phone has room for no more.
    pub dials: [Dial; 2],
}

/// The whole article under its headline, or just the `chosen` picture where there is room for one alone.
pub fn content(
    settings: &Settings,
    headline: &'static str,
    whole: Picture,
    chosen: Picture,
    others: &[Control],
) -> Content {
    let is_alone = settings.present || settings.embed || Place::of(settings).is_some();
    let Picture { lead, mut sections, dials } = if is_alone { chosen } else { whole };
    if is_alone {
        let whole_article = outside_course(settings).without(SHOW);
        let text = "This picture is from a short article.";
        sections.push(Section::Onward { text, label: "Read all of it", link: whole_article.link() });
    }
    let mut controls = dials.map(Control::Dial).to_vec();
    controls.extend(others.iter().filter(|other| dials.iter().all(|dial| Some(dial.key) != other.key())));
    let headline = if is_alone { "" } else { headline };
    Content { headline, lead, controls, more_controls: vec![Control::Plain(SHOW)], sections, ..Content::default() }
}

pub const fn dial(key: AnyKey, label: &'static str, least: u32, most: u32) -> Dial {
    Dial { key, label, least, most }
}
