//! The walk as a figure, which can be played and dragged.

use super::{
    TURN, WHOLE_TURN,
    route::Route,
    walk_drawing::{Stage, file},
};
use crate::{
    app::{
        editor::Event,
        model::Medium,
        page::{
            browser::frames::use_frames,
            controls::slider::Slider,
            figures::{picture_tools::PictureTools, room::use_room, save_picture::SavePicture},
            handle::{EditorHandle, use_editor},
            tables::TableView,
            text::{html_of, marked_up},
        },
        plot::palette::Colour,
        report::Parameter,
    },
    math::decimal::Decimal,
};
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

const TITLE: &str = "Cauchy’s integral as a walk";
const PLAYING_MILLISECONDS: f64 = 8000.0;
const SLIDER_STOPS: u32 = 200;

/// The angle at this share of the playing time, or of the slider. It lingers near 0°, where the long arrows are.
fn degrees_at(share: f64) -> f64 {
    180.0 * (2.0 * share - 1.0).powi(5)
}

fn turn_of(degrees: f64) -> u64 {
    (100.0 * (degrees + 180.0)).round() as u64
}

fn degrees_of(turn: u32) -> f64 {
    f64::from(turn) / 100.0 - 180.0
}

/// The share of the playing time that has passed, while it plays.
type Playing = UseStateHandle<Option<f64>>;

/// Only the angle at which it stops goes into the link.
#[hook]
fn use_playing(editor: &EditorHandle) -> Playing {
    let playing = use_state_eq(|| None);
    let set_playing = playing.setter();
    let handle = editor.clone();
    use_frames(playing.is_some(), move |milliseconds| {
        let share = milliseconds / PLAYING_MILLISECONDS;
        set_playing.set((share < 1.0).then_some(share));
        if share >= 1.0 && handle.latest().settings.is_given(TURN) {
            handle.send.emit(Event::Chose(TURN.cleared()));
        }
    });
    let is_answer = editor.plays_answer();
    use_effect_with((is_answer, playing.setter()), |(is_answer, set_playing)| {
        set_playing.set(is_answer.then_some(0.0))
    });
    playing
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub route: Rc<Route>,
}

#[component]
pub fn WalkFigure(Props { route }: &Props) -> Html {
    let is_listed = use_state_eq(|| false);
    let was_listed = *is_listed;
    let is_drawn = !route.places.is_empty();
    let set_listed = is_listed.setter();
    let saving = |title: Option<&'static str>| {
        let route = route.clone();
        Callback::from(move |()| file(&route, title))
    };
    html! {
        <figure class="walk">
            <figcaption class="heading">
                <h3>{ TITLE }{ " " }<span class="note">{ marked_up(&Parameter::list(&route.parameters)) }</span></h3>
                <PictureTools>
                    if is_drawn {
                        <button class="lists" aria-expanded={was_listed.to_string()} onclick={move |_| set_listed.set(!was_listed)}>
                            { "Table" }
                        </button>
                        <SavePicture title={TITLE.to_owned()} draw={saving(Some(TITLE))} />
                        <SavePicture title={TITLE.to_owned()} draw={saving(None)} qualifier=", no title" />
                    }
                </PictureTools>
            </figcaption>
            if is_drawn {
                <Walker {route} />
                <p class="summary">{ marked_up(&route.summary) }</p>
                if was_listed { <TableView table={Rc::new(route.table())} /> }
            } else {
                <div class="undrawn"><p class="remark caution">{ marked_up(&route.summary) }</p></div>
            }
        </figure>
    }
}

#[component]
fn Walker(Props { route }: &Props) -> Html {
    let editor = use_editor();
    let gauge = use_node_ref();
    let room = use_room(&gauge);
    let stage = use_memo((route.clone(), room), |(route, room)| room.map(|room| Stage::new(route, room, Colour::css)));
    let playing = use_playing(&editor);
    let is_playing = playing.is_some();
    let degrees = playing.map_or(degrees_of(editor.settings.get(TURN).unwrap_or(WHOLE_TURN)), degrees_at);

    let set_playing = playing.setter();
    let turn_to = editor.on(move |turn: u64| {
        set_playing.set(None);
        Event::Slid(TURN.any(), turn)
    });
    let stop = turn_to.clone();
    let toggle = move |_| if is_playing { stop.emit(turn_of(degrees)) } else { playing.set(Some(0.0)) };
    let mut stops: Vec<u64> =
        (0..=SLIDER_STOPS).map(|stop| turn_of(degrees_at(f64::from(stop) / f64::from(SLIDER_STOPS)))).collect();
    stops.dedup();
    let angle = format!("{}°", Decimal::fixed(degrees, 2).typeset());
    html! {
        <>
            <div class="room">
                <div ref={gauge} class="gauge" />
                if let Some(stage) = &*stage {
                    <div translate="no">{ html_of(stage.svg(route, degrees)) }</div>
                    { grip(stage, &turn_to) }
                }
            </div>
            if editor.settings.medium() != Medium::Paper {
                <div class="turning">
                    <button onclick={toggle}>
                        <span aria-hidden="true" class={if is_playing { "icon stop" } else { "icon go" }} />
                        { if is_playing { "Stop" } else { "Play the walk" } }
                    </button>
                    <Slider label="Angle of q" {stops} value={u128::from(turn_of(degrees))} text={angle.clone()} on_slide={turn_to} />
                    <span aria-hidden="true">{ angle }</span>
                </div>
            }
        </>
    }
}

/// It lies over the circle, and turns q toward the pointer.
fn grip(stage: &Stage, turn_to: &Callback<u64>) -> Html {
    let turn_to = turn_to.clone();
    let follow = Callback::from(move |event: PointerEvent| {
        let grip: Element = event.target_unchecked_into();
        if event.type_() == "pointerdown" {
            grip.set_pointer_capture(event.pointer_id()).ok();
        }
        if grip.has_pointer_capture(event.pointer_id()) {
            let bounds = grip.get_bounding_client_rect();
            let across = f64::from(event.client_x()) - bounds.left().midpoint(bounds.right());
            let up = bounds.top().midpoint(bounds.bottom()) - f64::from(event.client_y());
            turn_to.emit(turn_of(up.atan2(across).to_degrees()));
        }
    });
    let reach = stage.unit + 2.0;
    let (across, down) = stage.centre;
    let style = format!("left:{}px;top:{}px;width:{2}px;height:{2}px", across - reach, down - reach, 2.0 * reach);
    html! { <div class="grip" {style} onpointerdown={follow.clone()} onpointermove={follow} /> }
}
