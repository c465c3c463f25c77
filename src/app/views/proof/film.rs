//! The moves that turn one partition into another, frame by frame.

/// A power of two from this one on can be put down as rows of 3 and 5.
const FIRST_BREAKABLE: u32 = 8;

/// Each row lists its squares, which keep their numbers from frame to frame.
type Board = Vec<Vec<usize>>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Still {
    pub rows: Board,
    /// What was just done.
    pub caption: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Film {
    pub frames: Vec<Still>,
    /// Why the last frame is no partner, if it is none.
    pub obstacle: Option<String>,
    /// The row from which a square is taken, as it is at first.
    pub giving_row: Vec<usize>,
}

impl Still {
    /// As the rows lie.
    pub fn parts(&self) -> Vec<u32> {
        self.rows.iter().map(|row| row.len() as u32).collect()
    }
}

impl Film {
    fn starting_with(parts: &[u32]) -> Self {
        let mut squares = 0..;
        let rows = parts.iter().map(|&part| squares.by_ref().take(part as usize).collect()).collect();
        Self { frames: vec![Still { rows, caption: "Start with".into() }], obstacle: None, giving_row: Vec::new() }
    }

    /// From a partition that has m + 1 and lacks m, to its partner.
    pub fn moving_a_square(parts: &[u32], m: u32) -> Self {
        let mut film = Self::starting_with(parts);
        let mut rows = film.board();
        let giving = parts.iter().position(|&part| part == m + 1).expect("it has m + 1");
        film.giving_row = rows[giving].clone();
        let square = rows[giving].pop().expect("a row has a square");
        rows.push(vec![square]);
        film.show(rows, format!("Move a square off the {}:", m + 1));

        let mut carry = 1;
        while carry != m && carry != m + 1 && film.join(carry) {
            carry *= 2;
        }
        if carry == m || carry == m + 1 {
            film.unblock(carry, m, square);
        }
        film
    }

    /// The row that holds `square` has become one of m or m + 1, which a partner cannot have.
    fn unblock(&mut self, carry: u32, m: u32, square: usize) {
        let problem =
            if carry == m { format!("There are two rows of {m}") } else { format!("A row of {carry} is back") };
        if carry < FIRST_BREAKABLE {
            self.obstacle = Some(format!("{problem}, so the move is blocked: there is no partner."));
            return;
        }
        let mut rows = self.board();
        let carried = rows.iter().position(|row| row.contains(&square)).expect("no square is lost");
        let mut squares = rows.remove(carried);
        while !squares.len().is_multiple_of(3) {
            rows.push(squares.split_off(squares.len() - 5));
        }
        rows.extend(squares.chunks(3).map(<[usize]>::to_vec));
        self.show(rows, format!("{problem}. Break the new one into rows of 5 and 3:"));
        self.join_all();
    }

    /// From a partition into odd parts, to one into distinct parts.
    pub fn joining_equal_rows(parts: &[u32]) -> Self {
        let mut film = Self::starting_with(parts);
        film.join_all();
        film
    }

    fn join_all(&mut self) {
        let total: u32 = self.last_parts().iter().sum();
        for size in 1..=total / 2 {
            self.join(size);
        }
    }

    /// Joins the rows of this size in pairs. Returns whether there was a pair.
    fn join(&mut self, size: u32) -> bool {
        let (equal, mut rows): (Board, Board) = self.board().into_iter().partition(|row| row.len() == size as usize);
        if equal.len() < 2 {
            return false;
        }
        rows.extend(equal.chunks(2).map(<[Vec<usize>]>::concat));
        let caption = match equal.len() {
            2 => format!("Join the two rows of {size}:"),
            _ => format!("Join the rows of {size} in pairs:"),
        };
        self.show(rows, caption);
        true
    }

    fn show(&mut self, mut rows: Board, caption: String) {
        rows.sort_by_key(|row| std::cmp::Reverse(row.len()));
        self.frames.push(Still { rows, caption });
    }

    fn board(&self) -> Board {
        self.frames[self.frames.len() - 1].rows.clone()
    }

    fn last_parts(&self) -> Vec<u32> {
        self.frames[self.frames.len() - 1].parts()
    }

    /// Descending.
    pub fn partner(&self) -> Option<Vec<u32>> {
        self.obstacle.is_none().then(|| self.last_parts())
    }
}
