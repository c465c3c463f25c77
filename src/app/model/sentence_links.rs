//! The links in the page's sentences. One that is written `#+n=1e12` changes those keys, and keeps the others.

use super::{Settings, Views, view::named};
use crate::app::link::LinkText;

const OPENING: &str = "href=\"#";

/// `html`, with each of its links made whole.
pub fn with_links_from(html: &str, settings: &Settings, views: Views) -> String {
    let mut pieces = html.split(OPENING);
    let mut whole = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (written, rest) = piece.split_once('"').expect("an attribute is closed");
        let link = whole_link(&format!("#{}", written.replace("&amp;", "&")), settings, views);
        whole += &format!("href=\"{}\"{rest}", link.replace('&', "&amp;"));
    }
    whole
}

/// No link ends a presentation.
pub fn whole_link(written: &str, settings: &Settings, views: Views) -> String {
    let Some(keys) = written.strip_prefix("#+") else {
        let lacks_present = settings.present && !written.contains("&present=");
        return if lacks_present { format!("{written}&present=1") } else { written.into() };
    };
    let view = short_text(keys, settings).view.and_then(|name| named(&name, views));
    changed_by(keys, &view.map_or_else(|| settings.clone(), |view| settings.with_same_t_in(view))).link()
}

/// A key whose new value is refused stays as it is.
pub fn changed_by(keys: &str, settings: &Settings) -> Settings {
    let changes = short_text(keys, settings).changes;
    changes.iter().fold(settings.clone(), |changed, change| changed.changed(change).unwrap_or(changed))
}

fn short_text<'a>(keys: &str, settings: &'a Settings) -> LinkText<'a> {
    LinkText::read(keys, settings.list()).expect("a link in a sentence is short")
}
