//! The whole page: settings, to questions, to answers on the screen.

use super::{
    about::About,
    arrival::use_arrival,
    header::Header,
    notices::{ResumeOffer, SharersNote},
    welcome::Welcome,
};
use crate::{
    app::{
        page::{
            browser::window,
            controls::{
                Controls,
                reading::{AllowedParts, PartsQuestion},
            },
            editor::handle::{EditorHandle, use_new_editor},
            lesson::{
                Lesson, clicker::use_clicker, handout::Handout, preparation::use_preparation, printing::use_printing,
            },
            results::{Sections, work_status::WorkStatus},
            sharing::{FullPageLink, downloads::Downloads, exports::Exports},
            slides::KeptSlides,
            text::{Sentences, marked_up},
        },
        plot::palette,
        views::{
            self, Content, Control, Settings,
            lesson::{Place, Sheet},
            settings::family::FAMILY,
            welcome::Case,
        },
        worker::{
            pool::{Pool, Progress},
            scheduler::Status,
        },
    },
    math::family::Family,
};
use std::rc::Rc;
use yew::prelude::*;

#[hook]
fn use_pool() -> Rc<Pool> {
    let redraw = use_force_update();
    let cores = window().navigator().hardware_concurrency() as usize;
    let pool = use_memo((), |_| Pool::new(cores, move || redraw.force_update()));
    (*pool).clone()
}

#[component]
pub fn App() -> Html {
    let editor = use_new_editor();
    let pool = use_pool();
    let colours = use_memo((), |_| AttrValue::from(palette::style_sheet()));

    let settings = &editor.settings;
    let mut content = views::content(settings);
    if shows_picture_alone(settings, &content) {
        content.sections.truncate(content.opening_sections());
    }
    if editor.is_welcoming {
        content.fold_after_second_answer("More about these counts");
    }
    let case = use_state_eq(|| Case::AT_FIRST);
    let place = Place::of(settings);
    let course = place.as_ref().map(|place| &place.course);
    let handout = use_memo(course.filter(|_| settings.handout).cloned(), |course| {
        course.as_ref().map(Sheet::all_of).map(Rc::new)
    });
    let mut questions = (*handout).as_ref().map_or_else(|| content.questions(), |sheets| Sheet::questions_of(sheets));
    questions.splice(..0, editor.is_welcoming.then(|| case.question()));
    let mut progress = pool.ask(&questions);
    let welcome_answer = editor.is_welcoming.then(|| progress.answers.remove(0));
    let is_working = matches!(progress.status, Status::Working(_));
    use_preparation(course, !is_working && !editor.is_playing(), &pool);
    let print = use_printing(&editor, progress.status == Status::Done);
    let heading = use_arrival(&editor, is_working);
    use_clicker(&editor);

    let frame_classes = classes!(
        "frame",
        if settings.embed { Some("fitted embedded") } else { settings.present.then_some("fitted presenting") },
        place.is_some().then_some("in-lesson"),
        content.step.map(|_| "shows-step"),
        editor.is_welcoming.then_some("welcoming"),
        (place.is_some() || !content.controls.is_empty()).then_some("with-panel"),
        // On the first screen, t and n would be mistaken for those of the opening.
        (editor.is_welcoming || !content.controls.iter().any(|control| control.is_dial())).then_some("unpinned"),
    );
    let frame_classes = if handout.is_some() { classes!("frame", "unpinned", "with-handout") } else { frame_classes };
    html! {
        <ContextProvider<EditorHandle> context={editor.clone()}>
            <style>{ (*colours).clone() }</style>
            <Downloads><Exports><KeptSlides>
                <div class={frame_classes}>
                    if !settings.embed { <Header on_print={print.reform(|_| ())} /> }
                    if let Some(sheets) = (*handout).clone() {
                        <main aria-busy={is_working.to_string()}>
                            { alerts(&editor, &progress, &pool) }
                            <Handout {sheets} {questions} {progress} />
                        </main>
                    } else {
                        <main aria-busy={is_working.to_string()} class={classes!(settings.view.name, settings.view.is_article.then_some("article"))}>
                            <ResumeOffer />
                            <SharersNote />
                            if let Some(answer) = welcome_answer { <Welcome shown={*case} case={case.clone()} {answer} /> }
                            { headline(&editor, &content, heading) }
                            { panel(settings, &content, &progress) }
                            { results(&editor, &content, &progress, &pool) }
                        </main>
                    }
                    if !settings.embed { <About /> }
                </div>
            </KeptSlides></Exports></Downloads>
        </ContextProvider<EditorHandle>>
    }
}

/// The view's name, and what it finds.
fn headline(editor: &EditorHandle, content: &Content, heading: NodeRef) -> Html {
    let settings = &editor.settings;
    // A step or a slide has a title of its own, and a frame has no room.
    let is_unseen = settings.embed || Place::of(settings).is_some();
    let name = if editor.is_welcoming { "Further on: a formula for these counts" } else { settings.view.title };
    html! {
        <h2 ref={heading} class={if is_unseen { "unseen" } else { "headline" }} tabindex="-1">
            <span class="name">{ name }</span>
            if !is_unseen { { " " }<span>{ marked_up(content.headline) }</span> }
        </h2>
    }
}

/// A slide or a frame has room for no more.
fn shows_picture_alone(settings: &Settings, content: &Content) -> bool {
    (settings.present || settings.embed) && content.opening_sections() > 0
}

/// The words and the controls.
fn panel(settings: &Settings, content: &Content, progress: &Progress) -> Html {
    let done = progress.status == Status::Done;
    let has_other_family = !content.sections.is_empty()
        && settings.family() != Family::Distinct
        && content.controls.contains(&Control::plain(FAMILY));
    let words = match Place::of(settings) {
        _ if settings.embed => html! { <FullPageLink /> },
        Some(place) => html! { <Lesson {place} shown={content.step} lead={content.lead} {done} /> },
        None => html! {
            <div class="lead" hidden={content.lead.is_empty()}>
                <div><Sentences html={content.lead} /></div>
                if has_other_family { <p class="definition" role="status">{ settings.family().description() }</p> }
            </div>
        },
    };
    html! {
        <div class="panel">
            { words }
            if !content.controls.is_empty() {
                <Controls
                    controls={content.controls.clone()}
                    more={content.more_controls.clone()}
                    {done}
                />
            }
        </div>
    }
}

fn alerts(editor: &EditorHandle, progress: &Progress, pool: &Rc<Pool>) -> Html {
    let command = |command: fn(&Pool)| {
        let pool = pool.clone();
        Callback::from(move |_| command(&pool))
    };
    html! {
        <div class="alerts">
            { for editor.refusals().map(|refusal| html! {
                <p role="alert" class="remark alert">{ refusal.to_string() }</p>
            }) }
            <WorkStatus
                status={progress.status.clone()}
                slow={progress.slow}
                withheld_seconds={progress.withheld_seconds}
                on_cancel={command(Pool::cancel)}
                on_retry={command(Pool::retry)}
                on_consent={command(Pool::consent)}
            />
        </div>
    }
}

fn results(editor: &EditorHandle, content: &Content, progress: &Progress, pool: &Rc<Pool>) -> Html {
    // An earlier answer may stand in for a coming one, but never across views or families. The lesson counts as one
    // view, so that a step's picture can turn into the next.
    let settings = &editor.settings;
    let place = if content.step.is_some() { "lesson" } else { settings.view.name };
    let key = format!("{place} {}", settings.text(FAMILY));
    html! {
        <div class="results">
            { alerts(editor, progress, pool) }
            if let Some(undecided) = settings.families.undecided.clone() { <PartsQuestion {undecided} /> }
            if let Some(parts) = content.custom_parts { <AllowedParts {parts} /> }
            <Sections {key} sections={content.sections.clone()} step={content.step} progress={progress.clone()} />
        </div>
    }
}
