//! The address bar and the history.

use super::window;
use crate::app::{
    editor::{EntryId, History},
    link::LinkText,
    model::{Views, view::known_keys},
};
use wasm_bindgen::JsValue;

/// Moodle adds this to the address of a page that a teacher has uploaded. It is not meant for the page.
const MOODLES_PAIR: &str = "embed=1";

/// The pairs of a query that are for the host and not for the page, such as a signature.
fn foreign_pairs(query: &str, views: Views) -> Vec<&str> {
    if query.is_empty() {
        return Vec::new();
    }
    let known = known_keys(views);
    // What has no `=` may be the rest of a note that holds an `&`.
    let has_own_keys = !LinkText::is_bare(query, &known);
    let is_foreign = |pair: &&str| LinkText::is_bare(pair, &known) && (pair.contains('=') || !has_own_keys);
    query.trim_start_matches('?').split('&').filter(is_foreign).collect()
}

/// The pairs of the query: first those that are for the page, and then those that are for its host.
fn query(views: Views) -> (Vec<String>, Vec<String>) {
    let location = window().location();
    let search = location.search().unwrap_or_default();
    let mut foreign = foreign_pairs(&search, views);
    if location.pathname().unwrap_or_default().contains("/pluginfile.php/") {
        foreign.push(MOODLES_PAIR);
    }
    let pairs = search.trim_start_matches('?').split('&').filter(|pair| !pair.is_empty());
    pairs.map(String::from).partition(|pair| !foreign.contains(&pair.as_str()))
}

fn as_query(pairs: &[String]) -> String {
    if pairs.is_empty() { String::new() } else { format!("?{}", pairs.join("&")) }
}

/// What the address says to the page, from its `?` or `#` on.
pub fn current(views: Views) -> String {
    let (own_pairs, _) = query(views);
    as_query(&own_pairs) + &window().location().hash().unwrap_or_default()
}

/// Who else can open this page's address.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    Anyone,
    ThisComputer,
    /// It is a path on a disk.
    Nobody,
}

pub fn reach() -> Reach {
    let location = window().location();
    let host = location.hostname().unwrap_or_default();
    if !location.protocol().unwrap_or_default().starts_with("http") {
        Reach::Nobody
    } else if ["localhost", "[::1]", "0.0.0.0"].contains(&host.as_str()) || host.starts_with("127.") {
        Reach::ThisComputer
    } else {
        Reach::Anyone
    }
}

/// The page's own address with this fragment, for others. It has no query, which may hold a private signature.
pub fn with_fragment(link: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    address.split(['?', '#']).next().unwrap_or_default().to_owned() + link
}

/// The same for this reader, with the query that the host needs.
pub fn with_hosts_query(link: &str, views: Views) -> String {
    let (_, foreign_pairs) = query(views);
    with_fragment(&(as_query(&foreign_pairs) + link))
}

/// Every entry that this page writes holds its id. A followed link makes one that has none.
pub fn current_entry() -> Option<EntryId> {
    let state = window().history().and_then(|history| history.state()).ok()?;
    state.as_f64().map(|id| id as EntryId)
}

/// A browser may refuse a write, in a sandboxed frame for one. The page then works on without it.
pub struct BrowserHistory {
    pub views: Views,
}

impl History for BrowserHistory {
    fn push(&mut self, id: EntryId, link: &str) -> bool {
        let state = JsValue::from_f64(id as f64);
        window()
            .history()
            .and_then(|history| history.push_state_with_url(&state, "", Some(&with_hosts_query(link, self.views))))
            .is_ok()
    }

    fn replace(&mut self, id: EntryId, link: &str) -> bool {
        let state = JsValue::from_f64(id as f64);
        window()
            .history()
            .and_then(|history| history.replace_state_with_url(&state, "", Some(&with_hosts_query(link, self.views))))
            .is_ok()
    }
}
