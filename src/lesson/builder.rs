//! One partition, whose squares the student moves.

/// Rows would be too long for a phone beyond this.
pub const MAX_N: u32 = 20;

/// Its parts descend.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rows(Vec<u32>);

impl Rows {
    /// Distinct parts, each a little over half of what is left: 9 = 5 + 3 + 1.
    pub fn of(n: u32) -> Self {
        let mut parts = Vec::new();
        let mut rest = n;
        while rest > 0 {
            let part = rest / 2 + 1;
            parts.push(part);
            rest -= part;
        }
        Self(parts)
    }

    pub fn parts(&self) -> &[u32] {
        &self.0
    }

    /// Moves the last square of one row to another. The row after the last is a new one.
    pub fn moved(&self, from: usize, to: usize) -> Self {
        let mut parts = self.0.clone();
        parts.push(0);
        parts[from] -= 1;
        parts[to] += 1;
        parts.retain(|&part| part > 0);
        parts.sort_by(|one, other| other.cmp(one));
        Self(parts)
    }

    pub fn repeated_part(&self) -> Option<u32> {
        self.0.windows(2).find(|pair| pair[0] == pair[1]).map(|pair| pair[0])
    }
}
