//! The sentences that say what a picture has checked, and what it has not.

use crate::{
    app::{
        report::{
            Block, Curve, Figure, Onward, Tone,
            numbers::{counted, from_log, grouped},
        },
        study::{
            claim::{Claim, MOST_DECADES},
            paper::{covered_n, what_lemmas_need},
        },
    },
    math::exact::Class,
};

pub const NO_PROOF: &str = "Agreement at these points is not a proof.";
pub const ESTIMATED: &str = "Both sides are estimated.";
pub const ENCLOSED: &str = "Both sides are enclosed.";

pub type Logs = Vec<Option<f64>>;

/// That the left side is at most the right, which is `None` outside the hypotheses.
pub fn at_most(figure: Figure, left: Logs, right: Option<Logs>) -> Claim {
    let figure = Figure { curves: vec![Curve::line("left side", 0, left)], ..figure };
    Claim { name: "", figure, curve: 0, bound: right, decades: MOST_DECADES }
}

/// Why there is no verdict.
pub fn outside(needs: &str) -> Block {
    Block::Remark(
        Tone::Caution,
        format!("There is no verdict, as these numbers are outside its hypotheses. It needs {needs}."),
    )
}

/// The same for the hypotheses that most of section 4 has, with a way into them.
pub fn outside_lemmas(class: Class) -> Vec<Block> {
    let offer = |n: u32| Onward::new("", format!("Check it at n = {}", grouped(n)), format!("#+n={n}"));
    [outside(&what_lemmas_need(class.t))].into_iter().chain(covered_n(class).map(offer).map(Block::Onward)).collect()
}

/// The picture of the two sides, and how they compare. If it is outside its hypotheses, `otherwise` says so.
pub fn judged(mut claim: Claim, title: &str, accuracy: &str, otherwise: Vec<Block>) -> Vec<Block> {
    let left = claim.figure.curves.swap_remove(claim.curve);
    claim.figure.curves = vec![Curve::line("left side", 0, left.ys)];
    claim.figure.title = title.into();
    claim.curve = 0;
    let verdict = if claim.bound.is_some() { vec![comparison(&claim, accuracy)] } else { otherwise };
    [claim.drawn("right side").into()].into_iter().chain(verdict).collect()
}

fn comparison(claim: &Claim, accuracy: &str) -> Block {
    let stretch = |xs: &[f64]| {
        let axis = &claim.figure.x;
        let written = |x: f64| if x < 1000.0 { ((x * 100.0).round() / 100.0).to_string() } else { grouped(x as u64) };
        match xs {
            [x] => format!("{} = {}", axis.symbol, written(*x)),
            _ => format!("from {} = {} to {}", axis.symbol, written(xs[0]), written(xs[xs.len() - 1])),
        }
    };
    let compared = claim.compared_xs();
    let failing = claim.failing_xs();
    let points = counted(compared.len() as u64, "point");
    if compared.is_empty() {
        Block::Remark(
            Tone::Caution,
            "There is no verdict, as no point has both sides within reach for these numbers.".into(),
        )
    } else if failing.is_empty() {
        let text =
            format!("The left side is below the right at {points}, {}. {accuracy} {NO_PROOF}", stretch(&compared));
        Block::Remark(Tone::Passed, text)
    } else {
        let text = format!("It fails at {} of {points}, {}. {accuracy}", failing.len(), stretch(&failing));
        Block::Remark(Tone::Caution, text)
    }
}

/// For a claim that the first curve of a plot against n is at most a constant times its last.
pub fn on_order(figure: Figure, accuracy: &str) -> Vec<Block> {
    let error = &figure.curves[0];
    let power = &figure.curves[figure.curves.len() - 1];
    let quotient = |index: usize| {
        let log = error.ys[index]? - power.ys[index]?;
        Some(format!("{} at n = {}", from_log(log, 3), grouped(figure.xs[index] as u64)))
    };
    let last = figure.xs.len() - 1;
    let quotients: Vec<String> = [last / 2, last].into_iter().filter_map(quotient).collect();
    let found = if quotients.is_empty() {
        "For these numbers, the error cannot be measured: the formula is not yet positive, or the error is too small."
            .into()
    } else {
        format!("The error, divided by {}, is {}.", power.label, quotients.join(", and "))
    };
    let text = format!("{found} The claim is that this stays bounded, which no plot can prove or refute. {accuracy}");
    vec![figure.into(), Block::Remark(Tone::Plain, text)]
}
