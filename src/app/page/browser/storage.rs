//! What the browser keeps for the page.

use super::window;
use web_sys::Storage;

#[derive(Clone, Copy)]
pub enum Lifetime {
    Tab,
    /// Until the user clears it. Every tab shares it.
    Lasting,
}

/// The browser does not let the page store anything, or has no more room.
#[derive(Debug)]
pub struct Blocked;

#[derive(Clone, Copy)]
pub struct Stored {
    /// Permanent, as what people have stored depends on it.
    pub key: &'static str,
    pub lifetime: Lifetime,
}

impl Stored {
    fn storage(self) -> Result<Storage, Blocked> {
        let storage = match self.lifetime {
            Lifetime::Tab => window().session_storage(),
            Lifetime::Lasting => window().local_storage(),
        };
        storage.ok().flatten().ok_or(Blocked)
    }

    pub fn read(self) -> Result<Option<String>, Blocked> {
        self.storage()?.get_item(self.key).map_err(|_| Blocked)
    }

    /// `None` removes it.
    pub fn write(self, text: Option<&str>) -> Result<(), Blocked> {
        let storage = self.storage()?;
        let outcome = match text {
            Some(text) => storage.set_item(self.key, text),
            None => storage.remove_item(self.key),
        };
        outcome.map_err(|_| Blocked)
    }
}
