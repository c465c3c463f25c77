//! The address bar and the history.

use super::window;
use crate::app::page::editor::{EntryId, History};
use wasm_bindgen::JsValue;

/// The address from its `?` or `#` on.
pub fn current() -> String {
    let location = window().location();
    location.search().unwrap_or_default() + &location.hash().unwrap_or_default()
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

/// The page's own address with this fragment, and no query.
pub fn with_fragment(link: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    address.split(['?', '#']).next().unwrap_or_default().to_owned() + link
}

/// Every entry that this page writes holds its id. A followed link makes one that has none.
pub fn current_entry() -> Option<EntryId> {
    let state = window().history().and_then(|history| history.state()).ok()?;
    state.as_f64().map(|id| id as EntryId)
}

/// A browser may refuse a write, in a sandboxed frame for one. The page then works on without it.
pub struct BrowserHistory;

impl History for BrowserHistory {
    fn push(&mut self, id: EntryId, link: &str) -> bool {
        let state = JsValue::from_f64(id as f64);
        window()
            .history()
            .and_then(|history| history.push_state_with_url(&state, "", Some(&with_fragment(link))))
            .is_ok()
    }

    fn replace(&mut self, id: EntryId, link: &str) -> bool {
        let state = JsValue::from_f64(id as f64);
        window()
            .history()
            .and_then(|history| history.replace_state_with_url(&state, "", Some(&with_fragment(link))))
            .is_ok()
    }
}
