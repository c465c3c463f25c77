//! A store of bounded size, which forgets what was used longest ago.

use std::collections::VecDeque;

pub struct Cache<T> {
    entries: VecDeque<(T, usize)>,
    free: usize,
}

impl<T> Cache<T> {
    pub fn new(capacity: usize) -> Self {
        Self { entries: VecDeque::new(), free: capacity }
    }

    pub fn insert(&mut self, entry: T, weight: usize) {
        while self.free < weight {
            let Some((_, freed)) = self.entries.pop_back() else { return };
            self.free += freed;
        }
        self.free -= weight;
        self.entries.push_front((entry, weight));
    }

    pub fn find(&mut self, matches: impl Fn(&T) -> bool) -> Option<&T> {
        let found = self.entries.remove(self.entries.iter().position(|(entry, _)| matches(entry))?)?;
        self.entries.push_front(found);
        self.entries.front().map(|(entry, _)| entry)
    }
}
