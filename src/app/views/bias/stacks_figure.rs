//! A stack for each remainder, and the bars that slide into them.
//!
//! Places are shares of the drawing, so it needs no measuring. Each shape is the whole drawing under a transform, which
//! the style sheet animates.

use super::stacks::{Scene, Stack, Stacks};
use crate::{
    app::{
        page::{figures::picture_tools::PictureTools, tables::TableView, text::marked_up},
        plot::{Ink, palette::Colour},
        report::numbers::grouped,
    },
    math::{decimal::Decimal, exact::Class, family::Family},
};
use std::rc::Rc;
use yew::prelude::*;

/// How much of its column a stack fills.
const STACK_FILL: f64 = 0.74;
const BAR_FILL: f64 = 0.88;
/// A round whose first bar is below this share of the tallest is too low to see.
const LOWEST_VISIBLE: f64 = 0.04;
/// With more stacks, a phone has room to label only the first and the last.
const MOST_LABELLED: usize = 8;
const MOST_PART_LABELS: usize = 7;
/// The rounds slide one after another, up to this many.
const MOST_STAGGERED: usize = 8;

/// In shares of the drawing, from its bottom left corner.
#[derive(Clone, Copy)]
struct Rectangle {
    left: f64,
    width: f64,
    bottom: f64,
    height: f64,
}

impl Rectangle {
    fn middle(self) -> f64 {
        self.left + self.width / 2.0
    }
}

fn percent(share: f64) -> String {
    format!("{:.3}%", 100.0 * share)
}

fn shape(Rectangle { left, width, bottom, height }: Rectangle, class: Class, round: usize) -> Html {
    let style = format!(
        "transform:translate({},{}) scale({width:.5},{height:.5});--round:{}",
        percent(left),
        percent(1.0 - bottom - height),
        round.min(MOST_STAGGERED),
    );
    let shade = classes!((round % 2 == 1).then_some("alternate"));
    html! { <rect class={shade} width="100%" height="100%" fill={Colour::from(Ink::of_class(class)).css()} {style} /> }
}

/// Text that stands on a height.
fn label_above(across: f64, height: f64, class: &'static str, text: String) -> Html {
    let style = format!("transform:translateY({})", percent(1.0 - height));
    html! { <text {class} x={percent(across)} dy="-0.35em" {style}>{ text }</text> }
}

/// Text under the axis, on this line from 1.
fn label_below(across: f64, line: u32, class: &'static str, text: String) -> Html {
    html! { <text {class} x={percent(across)} y="100%" dy={format!("{:.2}em", 1.25 * f64::from(line))}>{ text }</text> }
}

fn level(height: f64, class: &'static str, label: String) -> Html {
    let y = percent(1.0 - height);
    html! {
        <>
            <line {class} x1="0" x2="100%" y1={y.clone()} y2={y.clone()} />
            <text class="tick" {y} dx="-0.3em" dy="0.35em">{ label }</text>
        </>
    }
}

fn is_hidden(stacks: &Stacks, stack: &Stack) -> bool {
    stacks.scene == Scene::Hidden && stack.place > 1
}

fn stack_place(stacks: &Stacks, r: u32) -> Rectangle {
    let column = 1.0 / f64::from(stacks.t());
    let left = column * (f64::from(r - 1) + (1.0 - STACK_FILL) / 2.0);
    let stack = &stacks.stacks[r as usize - 1];
    let height = if is_hidden(stacks, stack) { 0.0 } else { stack.height / stacks.top };
    Rectangle { left, width: column * STACK_FILL, bottom: 0.0, height }
}

/// The parts in a row, with an empty place after each round.
struct BarRow<'a> {
    bars: &'a [f64],
    t: usize,
    /// How many are high enough to see.
    visible: usize,
    tallest: f64,
}

impl<'a> BarRow<'a> {
    fn new(stacks: &'a Stacks) -> Self {
        let bars = &stacks.bars[..];
        let t = stacks.stacks.len();
        let tallest = bars.iter().copied().fold(0.0, f64::max);
        let last_high = bars.iter().rposition(|&bar| bar >= LOWEST_VISIBLE * tallest).unwrap_or(0);
        Self { bars, t, visible: (last_high + 1).next_multiple_of(t).min(bars.len()), tallest }
    }

    /// The parts that are too rare to see wait at the right edge.
    fn place(&self, index: usize) -> Rectangle {
        let slots_before = |index: usize| index as f64 + (index / self.t) as f64 / 2.0;
        let slot = 1.0 / (slots_before(self.visible - 1) + 1.0);
        if index >= self.visible {
            return Rectangle { left: 1.0, width: 0.0, bottom: 0.0, height: 0.0 };
        }
        let height = self.bars[index] / self.tallest;
        Rectangle { left: slot * slots_before(index), width: slot * BAR_FILL, bottom: 0.0, height }
    }

    fn labels(&self) -> Html {
        let remainders = (0..self.visible).map(|index| {
            let place = self.place(index);
            label_above(place.middle(), place.height, "digit", ((index + 1) % self.t).to_string())
        });
        let stride = self.t * self.visible.div_ceil(self.t).div_ceil(MOST_PART_LABELS);
        let part = |index: usize| label_below(self.place(index).middle(), 1, "", (index + 1).to_string());
        let name = "the part, with its remainder above its bar".into();
        html! { <>{ for remainders }{ for (0..self.visible).step_by(stride).map(part) }{ label_below(0.5, 2, "name", name) }</> }
    }

    fn levels(&self) -> Html {
        let step = if self.tallest > 0.5 { 25 } else { 10 };
        let shares = (0..=100).step_by(step).map(f64::from).take_while(|share| share / 100.0 <= self.tallest);
        shares.map(|share| level(share / 100.0 / self.tallest, "grid", format!("{share}%"))).collect()
    }
}

/// Each part's bar, in the row or on its stack.
fn part_shapes(stacks: &Stacks) -> Html {
    let row = BarRow::new(stacks);
    let t = stacks.t();
    let equal_share = stacks.bars.iter().sum::<f64>() / f64::from(t);
    let mut filled = vec![0.0; row.t];
    let mut shapes = Vec::new();
    for (index, bar) in stacks.bars.iter().enumerate() {
        let r = Class::of_part(index as u32 + 1, t).r;
        let height = bar / equal_share / stacks.top;
        let on_stack = Rectangle { bottom: filled[index % row.t], height, ..stack_place(stacks, r) };
        filled[index % row.t] += height;
        shapes.push(shape(
            if stacks.scene == Scene::Bars { row.place(index) } else { on_stack },
            Class { r, t },
            index / row.t,
        ));
    }
    shapes.into_iter().collect()
}

/// With as many places as give the largest two digits.
fn excess_label(stacks: &Stacks, stack: &Stack) -> String {
    let largest = stacks.stacks.iter().map(|stack| 100.0 * (stack.height - 1.0).abs()).fold(0.0, f64::max);
    let places = if largest > 0.0 { (1.0 - largest.log10().floor()).max(0.0) as usize } else { 0 };
    let excess = Decimal::fixed(100.0 * (stack.height - 1.0), places).typeset();
    let is_positive = !excess.starts_with('−') && excess.contains(|digit| ('1'..='9').contains(&digit));
    format!("{}{excess}%", if is_positive { "+" } else { "" })
}

fn stack_label(stacks: &Stacks, stack: &Stack) -> String {
    match stacks.scene {
        Scene::Bars | Scene::Shares => format!("{:.1}%", 100.0 * stack.height / f64::from(stacks.t())),
        Scene::AgainstEqualShare => excess_label(stacks, stack),
        _ if is_hidden(stacks, stack) => "?".into(),
        Scene::Hidden | Scene::Ranked => {
            format!("{}{}", stack.place, ["st", "nd", "rd"].get(stack.place - 1).unwrap_or(&"th"))
        }
    }
}

fn shows_smallest_parts(stacks: &Stacks) -> bool {
    matches!(stacks.scene, Scene::Hidden | Scene::Ranked)
}

fn stack_labels(stacks: &Stacks) -> Html {
    let t = stacks.t();
    let lowest_label = if stacks.scene == Scene::AgainstEqualShare { 1.0 / stacks.top } else { 0.0 };
    let mut labels = Vec::new();
    for (r, stack) in (1..).zip(&stacks.stacks) {
        let place = stack_place(stacks, r);
        if stacks.stacks.len() <= MOST_LABELLED || r == 1 || r == t {
            labels.push(label_above(
                place.middle(),
                place.height.max(lowest_label),
                "value",
                stack_label(stacks, stack),
            ));
        }
        labels.push(label_below(place.middle(), 1, "remainder", (r % t).to_string()));
        if let Some(part) = stack.smallest_part.filter(|_| shows_smallest_parts(stacks)) {
            labels.push(label_below(place.middle(), 2, "", format!("({part})")));
        }
    }
    let name = if shows_smallest_parts(stacks) {
        label_below(0.5, 3, "name", "remainder (and its smallest part)".into())
    } else {
        label_below(0.5, 2, "name", format!("remainder on division by {t}"))
    };
    html! { <>{ for labels }{ name }</> }
}

/// Levels on both sides of an equal share, as far off as the axis reaches.
fn excess_levels(stacks: &Stacks) -> Html {
    let tens = (10.0 * (stacks.top - 1.0) + 0.05).floor().min(9.0);
    let at = |tens: f64, label: String| level((1.0 + tens / 10.0) / stacks.top, "grid", label);
    html! {
        if tens > 1.0 {
            { at(tens, format!("+{tens}0%")) }
            { at(-tens, format!("−{tens}0%")) }
        }
    }
}

fn title(stacks: &Stacks) -> String {
    let n = grouped(stacks.n);
    let of_n = if stacks.family == Family::Distinct { n } else { format!("{n} into {}", stacks.family.name()) };
    match stacks.scene {
        Scene::Bars => format!("How often each part is in a partition of {of_n}"),
        Scene::Shares => format!("Each remainder’s share, in the partitions of {of_n}"),
        Scene::AgainstEqualShare => format!("How far from an equal share, for n = {of_n}"),
        Scene::Hidden | Scene::Ranked => format!("The parts in the partitions of {of_n}"),
    }
}

/// For those who do not see the drawing.
fn description(stacks: &Stacks) -> String {
    if stacks.scene == Scene::Bars {
        let first = stacks.bars.iter().take(stacks.stacks.len() + 1);
        let bars: Vec<String> =
            (1..).zip(first).map(|(part, bar)| format!("{part} is in {:.0}%", 100.0 * bar)).collect();
        return format!("{}, and so on.", bars.join(", "));
    }
    let describe = |(r, stack): (u32, &Stack)| {
        let smallest = stack.smallest_part.filter(|_| shows_smallest_parts(stacks));
        let smallest = smallest.map(|part| format!(", smallest part {part}")).unwrap_or_default();
        format!("Remainder {}{smallest}: {}", r % stacks.t(), stack_label(stacks, stack))
    };
    (1..).zip(&stacks.stacks).map(describe).collect::<Vec<_>>().join(". ")
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub stacks: Rc<Stacks>,
}

#[component]
pub fn StacksFigure(Props { stacks }: &Props) -> Html {
    let table_open = use_state(|| false);
    let is_open = *table_open;
    let scene = stacks.scene;
    // The bars of a step may come after the stacks of the one before.
    let row = (scene == Scene::Bars && !stacks.bars.is_empty()).then(|| BarRow::new(stacks));
    let has_parts = matches!(scene, Scene::Bars | Scene::Shares) && !stacks.bars.is_empty();
    let class = classes!(
        "stacks",
        (scene == Scene::Bars).then_some("in-a-row"),
        shows_smallest_parts(stacks).then_some("with-smallest"),
    );
    let columns = row.as_ref().map_or(stacks.stacks.len().min(MOST_LABELLED), |row| row.visible);
    html! {
        <figure {class} style={format!("--columns:{columns}")}>
            <figcaption class="heading">
                <h3>{ marked_up(&title(stacks)) }</h3>
                <PictureTools>
                    if scene != Scene::Hidden {
                        <button class="lists" aria-expanded={is_open.to_string()} onclick={move |_| table_open.set(!*table_open)}>
                            { "Table" }
                        </button>
                    }
                </PictureTools>
            </figcaption>
            <div class="scene">
                <svg role="img" aria-label={description(stacks)} translate="no">
                    <g>
                        if let Some(row) = &row { { row.levels() } }
                        if scene == Scene::AgainstEqualShare { { excess_levels(stacks) } }
                    </g>
                    if has_parts {
                        <g key="parts" class="parts">{ part_shapes(stacks) }</g>
                    } else {
                        <g key="whole" class="whole">{ for (1..=stacks.t()).map(|r| shape(stack_place(stacks, r), Class { r, t: stacks.t() }, 0)) }</g>
                    }
                    <line class="ground" x1="0" x2="100%" y1="100%" y2="100%" />
                    <g>if scene == Scene::AgainstEqualShare { { level(1.0 / stacks.top, "equal", "equal".into()) } }</g>
                    if let Some(row) = &row {
                        <g key="row">{ row.labels() }</g>
                    } else {
                        <g key="stacks" class={classes!(has_parts.then_some("late"))}>{ stack_labels(stacks) }</g>
                    }
                </svg>
            </div>
            if is_open && scene != Scene::Hidden { <TableView table={Rc::new(stacks.table())} /> }
        </figure>
    }
}
