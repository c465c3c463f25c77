//! The address bar and the history.

use super::browser::window;
use crate::link::Key;
use gloo_timers::callback::Timeout;
use js_sys::Date;
use std::collections::VecDeque;
use wasm_bindgen::JsValue;

// Browsers refuse more than about 100 writes in ten seconds. These limits keep under that.
const MILLISECONDS_BETWEEN_REPLACEMENTS: f64 = 150.0;
const MOST_PUSHES_IN_TEN_SECONDS: usize = 25;
/// Gradual changes to one key make one history entry, until they pause for this long.
pub const GESTURE_MILLISECONDS: f64 = 1_500.0;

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

/// Every entry that this page writes is marked. A followed link makes one that is not.
pub fn was_visited() -> bool {
    window().history().and_then(|history| history.state()).is_ok_and(|state| state.is_truthy())
}

pub fn replace(link: &str) {
    let url = with_fragment(link);
    window().history().and_then(|history| history.replace_state_with_url(&JsValue::TRUE, "", Some(&url))).ok();
}

#[derive(Default)]
pub struct History {
    pushes: VecDeque<f64>,
    last_key: Option<Key>,
    last_change: f64,
    last_replacement: f64,
    pending: Option<(String, Timeout)>,
}

impl History {
    /// `gradual` says that the change continues a gesture on `key`, such as typing or dragging.
    pub fn record(&mut self, link: String, key: Option<Key>, gradual: bool) {
        let now = Date::now();
        let continues = gradual && key == self.last_key && now - self.last_change < GESTURE_MILLISECONDS;
        (self.last_key, self.last_change) = (key, now);
        self.pushes.retain(|&time| now - time < 10_000.0);
        let pending = self.pending.take();
        if !continues && self.pushes.len() < MOST_PUSHES_IN_TEN_SECONDS {
            if let Some((link, _)) = pending.filter(|(link, _)| *link != current()) {
                replace(&link);
            }
            self.pushes.push_back(now);
            let url = with_fragment(&link);
            window().history().and_then(|history| history.push_state_with_url(&JsValue::TRUE, "", Some(&url))).ok();
        } else if now - self.last_replacement >= MILLISECONDS_BETWEEN_REPLACEMENTS {
            self.last_replacement = now;
            replace(&link);
        } else {
            if self.last_replacement <= now {
                self.last_replacement += MILLISECONDS_BETWEEN_REPLACEMENTS;
            }
            let late = link.clone();
            self.pending = Some((link, Timeout::new((self.last_replacement - now) as u32, move || replace(&late))));
        }
    }

    /// The user went elsewhere, so nothing more may be written to the entry that they left.
    pub fn interrupt(&mut self) {
        (self.pending, self.last_key) = (None, None);
    }
}
