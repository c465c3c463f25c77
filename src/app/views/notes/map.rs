//! The map of the statements, with an arrow for each use.

use super::{
    SHOW, STATEMENT, Shown, chosen,
    statement::{Statement, Status},
    statements::STATEMENTS,
};
use crate::app::{
    model::{Settings, settings::PICTURE},
    page::{
        figures::{
            picture_tools::PictureTools,
            room::{Room, use_room},
        },
        handle::use_editor,
        text::marked_up,
    },
};
use crate::math::limits::Refusal;
use yew::prelude::*;

type Pixel = (f64, f64);

const COLUMNS: f64 = 6.0;
const ROWS: f64 = 6.3;
/// The shares of its column and of its row that a box fills.
const FILL: (f64, f64) = (0.84, 0.66);
/// In pixels. A smaller box has room only for its number.
const ROOMY_BOX: (f64, f64) = (100.0, 42.0);
const HEAD_PIXELS: f64 = 8.0;

#[derive(Clone, Copy)]
struct Grid {
    column: f64,
    row: f64,
}

impl Grid {
    fn new(room: Room) -> Self {
        Self { column: room.width / (COLUMNS - 1.0 + FILL.0), row: room.height / (ROWS - 1.0 + FILL.1) }
    }

    fn box_size(self) -> Pixel {
        (FILL.0 * self.column, FILL.1 * self.row)
    }

    fn corner(self, statement: &Statement) -> Pixel {
        (statement.place.0 * self.column, statement.place.1 * self.row)
    }

    /// Where an arrow meets a box: on the side that faces the other box, and shifted toward it.
    fn port(self, statement: &Statement, other: &Statement) -> Pixel {
        let (width, height) = self.box_size();
        let (left, top) = self.corner(statement);
        let columns = other.place.0 - statement.place.0;
        let rows = other.place.1 - statement.place.1;
        if rows == 0.0 {
            return (if columns > 0.0 { left + width } else { left }, top + height / 2.0);
        }
        (left + width * (0.5 + 0.115 * columns), if rows > 0.0 { top + height } else { top })
    }

    fn arrow(self, used: &Statement, user: &Statement) -> String {
        let (from_x, from_y) = self.port(used, user);
        let (x, y) = self.port(user, used);
        let factor = HEAD_PIXELS / (from_x - x).hypot(from_y - y);
        let back = (factor * (from_x - x), factor * (from_y - y));
        let barb = |side: f64| format!("{:.1} {:.1}", x + back.0 - side * back.1, y + back.1 + side * back.0);
        format!("M{from_x:.1} {from_y:.1}L{x:.1} {y:.1}L{}L{}L{x:.1} {y:.1}", barb(0.35), barb(-0.35))
    }
}

/// How a statement stands to the chosen one.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Tie {
    Chosen,
    Below,
    Above,
    None,
}

impl Tie {
    fn of(statement: &Statement, chosen: &Statement) -> Self {
        if statement == chosen {
            Self::Chosen
        } else if chosen.rests_on(statement) {
            Self::Below
        } else if statement.rests_on(chosen) {
            Self::Above
        } else {
            Self::None
        }
    }

    /// An arrow is lit if it lies on a way to the chosen statement, or from it.
    fn of_arrow(used: &Statement, user: &Statement, chosen: &Statement) -> Self {
        match (Self::of(used, chosen), Self::of(user, chosen)) {
            (_, Self::Chosen | Self::Below) => Self::Below,
            (Self::Chosen | Self::Above, _) => Self::Above,
            _ => Self::None,
        }
    }

    fn class(self) -> &'static str {
        match self {
            Self::Chosen => "chosen",
            Self::Below | Self::Above => "lit",
            Self::None => "unlit",
        }
    }
}

fn mark(status: Status) -> Html {
    let (class, outline) = match status {
        Status::MachineChecked => ("proved", "M1 7l4 4 6-9"),
        Status::Repaired => ("repaired", "M2 2h8v8H2z"),
        Status::Agrees => ("agrees", "M1 4.5q2.5-3 5 0t5 0M1 9q2.5-3 5 0t5 0"),
        Status::False => ("false", "M2 2l8 8M10 2l-8 8"),
    };
    html! { <svg class={classes!("status", class)} viewBox="0 0 12 12" aria-hidden="true"><path d={outline} /></svg> }
}

/// Choosing the same one again puts the lights out.
fn choosing(statement: &Statement, settings: &Settings) -> Result<Settings, Refusal> {
    let is_chosen = chosen(settings).is_some_and(|chosen| chosen == statement);
    if is_chosen {
        Ok(settings.without(STATEMENT))
    } else {
        settings.with(SHOW, Shown::Map)?.with(STATEMENT, statement.number())
    }
}

/// The link to a statement's own page, for the reader's numbers.
pub fn page_of(statement: &Statement, settings: &Settings) -> String {
    let plain = settings.outside_course().without_all(&[SHOW.any(), PICTURE.any()]);
    plain.with(STATEMENT, statement.number()).expect("the key takes every statement").link()
}

fn numbers_where(wanted: impl Fn(&Statement) -> bool) -> String {
    let numbers: Vec<&str> = STATEMENTS.iter().filter(|other| wanted(other)).map(Statement::number).collect();
    if numbers.is_empty() { "nothing else here".into() } else { numbers.join(", ") }
}

fn about(statement: &Statement, settings: &Settings) -> Html {
    let below = numbers_where(|other| statement.rests_on(other));
    let above = numbers_where(|other| other.rests_on(statement));
    html! {
        <>
            <a href={page_of(statement, settings)}>{ format!("Open {}", statement.name) }</a>
            { format!(". It rests on {below}. It supports {above}.") }
        </>
    }
}

#[component]
pub fn Map() -> Html {
    let editor = use_editor();
    let gauge = use_node_ref();
    let room = use_room(&gauge);
    let chosen = chosen(&editor.settings);

    let node = |grid: Grid, statement: &'static Statement| {
        let (left, top) = grid.corner(statement);
        let (width, height) = grid.box_size();
        let tie = chosen.map(|chosen| Tie::of(statement, chosen));
        html! {
            <button
                class={classes!(tie.map(Tie::class), (statement.status == Status::False).then_some("false"))}
                style={format!("left:{left:.1}px;top:{top:.1}px;width:{width:.1}px;height:{height:.1}px")}
                aria-label={format!("{}, {}: {}", statement.name, statement.topic, statement.status.label())}
                aria-pressed={(tie == Some(Tie::Chosen)).to_string()}
                onclick={editor.on_click(move |settings| choosing(statement, settings))}
            >
                <b>{ mark(statement.status) }{ statement.number() }</b>
                if width >= ROOMY_BOX.0 && height >= ROOMY_BOX.1 { <span>{ marked_up(statement.topic) }</span> }
            </button>
        }
    };
    let arrows = |grid: Grid, user: &'static Statement| {
        user.used().map(move |used| {
            let class = chosen.map(|chosen| Tie::of_arrow(used, user, chosen).class());
            html! { <path {class} d={grid.arrow(used, user)} /> }
        })
    };
    html! {
        <figure class="map">
            <figcaption class="heading">
                <h3>{ "What each statement rests on" }</h3>
                <PictureTools />
            </figcaption>
            <ul class="key">{ for Status::ALL.map(|status| html! { <li>{ mark(status) }{ status.label() }</li> }) }</ul>
            <div class="room">
                <div ref={gauge} class="gauge" />
                if let Some(room) = room {
                    <svg class="arrows" viewBox={format!("0 0 {} {}", room.width, room.height)} aria-hidden="true">
                        { for STATEMENTS.iter().flat_map(|user| arrows(Grid::new(room), user)) }
                    </svg>
                    { for STATEMENTS.iter().map(|statement| node(Grid::new(room), statement)) }
                }
            </div>
            <p class="summary" role="status">
                if let Some(statement) = chosen {
                    { about(statement, &editor.settings) }
                } else {
                    { "Each arrow leads from a statement to one whose proof uses it. Choose a statement to light its chain." }
                }
            </p>
        </figure>
    }
}
