//! The links in the page's sentences. One that is written `#+n=1e12` changes those keys, and keeps the others.

use super::{Settings, named, open::known_keys};
use crate::app::link::LinkText;

const OPENING: &str = "href=\"#";

/// `html`, with each such link made whole. No link ends a presentation.
pub fn with_links_from(html: &str, settings: &Settings) -> String {
    let mut pieces = html.split(OPENING);
    let mut whole = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (written, rest) = piece.split_once('"').expect("an attribute is closed");
        let link = match written.strip_prefix('+') {
            Some(keys) => changed_by(keys, settings).link().replace('&', "&amp;"),
            None if settings.present => format!("#{written}&amp;present=1"),
            None => format!("#{written}"),
        };
        whole += &format!("href=\"{link}\"{rest}");
    }
    whole
}

pub(super) fn changed_by(keys: &str, settings: &Settings) -> Settings {
    let known = known_keys();
    let text = LinkText::read(keys, &known).expect("a link in a sentence is short");
    let view = text.view.as_deref().and_then(named);
    let mut changed = view.map_or_else(|| settings.clone(), |view| settings.with_same_t_in(view));
    for change in &text.changes {
        changed = changed.changed(change).unwrap_or(changed);
    }
    changed
}

#[cfg(test)]
mod tests {
    use super::with_links_from;
    use crate::app::views::{Section, content, home, open};

    fn onward_links(link: &str) -> Vec<String> {
        let sections = content(&open(link, &home()).0).sections.into_iter();
        sections
            .filter_map(|section| if let Section::Onward { link, .. } = section { Some(link) } else { None })
            .collect()
    }

    #[test]
    fn a_link_in_a_sentence_keeps_its_numbers() {
        let settings = open("#t=5&n=20000&r=2", &home()).0;
        let lead = with_links_from(content(&settings).lead, &settings).replace("&amp;", "&");
        assert!(lead.contains("\"#view=convergence&t=5&n=1000000000000&r=2&show=error\""), "{lead}");
        assert_eq!(onward_links(""), ["#view=bias&t=3&n=10000"]);
        assert_eq!(onward_links("#t=5&n=1e12"), ["#view=bias&t=5"]);
        // The lemmas need n > 400·25/3.
        assert_eq!(onward_links("#view=bound&t=5&r=2"), ["#view=circle&t=5&n=3400&r=2&jump=lemmas"]);
    }
}
