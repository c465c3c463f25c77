//! The order of the residues at every n, its changes, and its limit.

use super::history::{History, Pass};
use crate::{
    app::{
        report::{
            Axis, Block, Cell, Column, Curve, Figure, MOST_CURVES, Parameter, Role, Scale, Selects, Stroke, Table,
            Title, Tone,
            numbers::{from_log, grouped},
        },
        study::{
            Outcome, Span, Study, Subject, Supply, counterexamples::no_exceptions, phrases::ns_without_partitions,
        },
    },
    math::{
        exact::Class,
        family::{Exceptions, Family, Limit},
        moduli,
        ranks::{Ranks, written},
    },
};
use serde::{Deserialize, Serialize};

/// Each column of the picture of every modulus leads here.
pub const MAX_T: u32 = moduli::MAX_T;
/// More could not be told apart.
pub const MOST_LINES: u32 = 20;
/// Of a larger modulus, this many residues have lines.
const FEW_LINES: usize = 6;
/// Every count is held at once.
const MOST_COUNTS: u32 = 600_000;
const MAX_N: u32 = 50_000;
/// Each series of a custom family takes a time that grows as n².
const MAX_N_OF_CUSTOM: u32 = 10_000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Order {
    pub family: Family,
    pub t: u32,
    pub n: u32,
    /// These have lines in any case.
    pub focus: Vec<u32>,
}

impl Study for Order {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { family, t, n, .. } = *self;
        let step = family.product().parts.gcd();
        let ns: Vec<u32> = (step..=n.min(self.largest_n())).step_by(step as usize).collect();
        let Some(&last) = ns.last() else {
            let text = format!("No n up to {} has a partition in this family.", grouped(n.min(self.largest_n())));
            return Ok(vec![Block::Remark(Tone::Caution, text)]);
        };
        // The counts are too many to pass between workers.
        let mut series = Vec::new();
        for (done, request) in (0..).zip(Subject { family, t, residues: (1..=t).collect() }.requests(&ns)) {
            series.push(request.run(|share| (supply.progress)((f64::from(done) + share) / f64::from(t))));
        }
        let history = History::new(&series, &ns);
        let mut blocks = vec![self.figure(&history, step).into()];
        if history.last_n < last {
            let text =
                format!("The order changes so often that it is followed only to n = {}.", grouped(history.last_n));
            blocks.push(Block::Remark(Tone::Caution, text));
        } else if n > self.largest_n() {
            let text =
                format!("For this family and t, the order is followed only to n = {}.", grouped(self.largest_n()));
            blocks.push(Block::Remark(Tone::Caution, text));
        }
        blocks.extend(self.beside_the_limit(&history));
        blocks.extend((!history.passes.is_empty()).then(|| self.passes(&history).into()));
        Ok(blocks)
    }
}

impl Order {
    fn largest_n(&self) -> u32 {
        let of_counts = MAX_N.min(MOST_COUNTS / self.t);
        let share_of_lines = f64::from(MOST_LINES) / f64::from(self.t.max(MOST_LINES));
        let of_custom = (f64::from(MAX_N_OF_CUSTOM) * share_of_lines.sqrt()) as u32;
        if matches!(self.family, Family::Custom(_)) { of_custom.min(of_counts) } else { of_counts }
    }

    /// Every residue if there are few. Otherwise the chosen ones, and those of the latest passes or else the first.
    fn lines(&self, history: &History) -> Vec<u32> {
        if self.t <= MOST_LINES {
            return (1..=self.t).collect();
        }
        let mut residues = self.focus.clone();
        let passing = history.passes.iter().rev().flat_map(|pass| [pass.winner, pass.loser]);
        for r in passing.chain(1..=self.t) {
            if residues.len() < FEW_LINES && !residues.contains(&r) {
                residues.push(r);
            }
        }
        residues.sort_unstable();
        residues
    }

    fn parameters(&self) -> Vec<Parameter> {
        vec![Parameter::family(self.family), Parameter::t(self.t)]
    }

    fn figure(&self, history: &History, step: u32) -> Figure {
        let span = Span { first: step.into(), last: history.last_n.into(), log: true };
        let mut ns = span.exact_samples_for(self.family);
        ns.extend(history.changes.iter().flat_map(|&(n, _)| [step.max(n - step), n]));
        ns.sort_unstable();
        ns.dedup();
        let curve = |r: u32| {
            let ys = ns.iter().map(|&n| Some(history.at(n)[r as usize - 1].into())).collect();
            // Past the palette, colours come round again.
            let stroke =
                if self.t <= MOST_LINES && (MOST_CURVES..self.t).contains(&r) { Stroke::Dashed } else { Stroke::Line };
            Curve::new(format!("r = {r}"), Role::Residue(Class { r, t: self.t }), stroke, ys)
        };
        let lines = self.lines(history);
        let choice = if lines.len() < self.t as usize {
            format!(
                " Only {} residues have lines here: any that you choose as r, and those of the latest passes.",
                lines.len()
            )
        } else {
            String::new()
        };
        Figure {
            title: "The rank of each residue, at every n".into(),
            parameters: self.parameters(),
            summary: summary(history) + &choice + &ns_without_partitions(self.family, history.last_n),
            // Upside down, so that the leader is on top.
            y: Axis::new("rank", Scale::Whole, f64::from(self.t) + 0.5, 0.5),
            curves: lines.into_iter().map(curve).collect(),
            selects: Selects::ResidueInLegend,
            ..span.figure(&ns)
        }
    }

    /// The exact order beside the limiting one, and what lies between them.
    fn beside_the_limit(&self, history: &History) -> Vec<Block> {
        let now = history.at(history.last_n);
        let row = |name: String, ranks: &Ranks| vec![Cell::Text(name), Cell::Text(written(ranks))];
        let mut rows = vec![row(format!("exact, at n = {}", grouped(history.last_n)), now)];
        let limit = Limit::of(self.family, self.t);
        rows.extend(limit.as_ref().map(|limit| row("limiting, for all large n".into(), &limit.ranks)));
        let swaps = limit.as_ref().map(|limit| limit.still_to_pass(now));
        let note = match swaps.as_deref() {
            None => "No limiting order is known here for a set of your own.",
            Some([]) => match self.family.exceptions() {
                Exceptions::None(_) => "No pair is out of its limiting order, and it is proved that none ever swaps.",
                Exceptions::Five => {
                    "No pair is out of its limiting order, and it is proved that none swaps past n = 8."
                }
                Exceptions::Unknown => "No pair is out of its limiting order. One may yet swap and swap back.",
            },
            Some(_) => "The exact order has still to change.",
        };
        let title = Title::new("From most parts to fewest").given(&self.parameters());
        let mut blocks = vec![
            Table { title, note: note.into(), columns: ["Order", "Residues"].map(Column::new).into(), rows }.into(),
        ];
        blocks.extend(no_exceptions(self.family).map(Block::Onward));
        if let Some((limit, swaps)) = limit.zip(swaps).filter(|(_, swaps)| !swaps.is_empty()) {
            blocks.push(self.swaps(&limit, &swaps, history.last_n).into());
        }
        blocks
    }

    fn swaps(&self, limit: &Limit, swaps: &[(u32, u32)], last_n: u32) -> Table {
        let crossing_ahead = |r: u32, s: u32| limit.log_crossing(r, s).filter(|&log| log > f64::from(last_n).log10());
        let row = |&(r, s): &(u32, u32)| {
            let near =
                crossing_ahead(r, s).map_or(Cell::missing("left to smaller terms"), |log| Cell::Text(from_log(log, 2)));
            vec![Cell::residue(r), Cell::Integer(s.into()), near]
        };
        let note = if swaps.iter().any(|&(r, s)| crossing_ahead(r, s).is_some()) {
            "Each n is a prediction: there the two main terms cross. The limit itself is decided with enclosures."
        } else {
            "The main terms do not say at which n these changes come."
        };
        Table {
            title: Title::new("Still to come").given(&self.parameters()),
            note: note.into(),
            // Some pairs are level now, and to leave a tie is not to pass.
            columns: vec![
                Column::new("Residue"),
                Column { file_heading: Some("will pass".into()), ..Column::new("will get ahead of") },
                Column::new("Predicted near n"),
            ],
            rows: swaps.iter().map(row).collect(),
        }
    }

    fn passes(&self, history: &History) -> Table {
        let row = |pass: &Pass| {
            vec![Cell::count(pass.n), Cell::Integer(pass.winner.into()), Cell::Integer(pass.loser.into())]
        };
        Table {
            title: Title::new("Every change of order").given(&self.parameters()),
            note: "All are exact, and the latest comes first. Drawing level is not passing.".into(),
            columns: ["n", "Residue", "passes"].map(Column::new).into(),
            rows: history.passes.iter().rev().map(row).collect(),
        }
    }
}

fn summary(history: &History) -> String {
    let last_n = grouped(history.last_n);
    let last_pass = match history.passes.last() {
        Some(Pass { n, winner, loser }) => {
            format!("The last pass so far is at n = {}, where {winner} passes {loser}.", grouped(*n))
        }
        None => format!("Up to n = {last_n}, no residue passes another."),
    };
    let settled = history.changes[history.changes.len() - 1].0;
    let since = if settled < history.last_n {
        format!(" No rank changes from n = {} to {last_n}.", grouped(settled))
    } else {
        String::new()
    };
    format!("Every rank is exact, and residues that tie share a line. {last_pass}{since}")
}
