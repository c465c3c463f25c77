//! The whole page: settings, to questions, to answers on the screen.

use super::{
    about::About,
    arrival::use_arrival,
    header::Header,
    notices::{ResumeOffer, SharersNote},
    onward::{Contents, NextView},
    welcome::{Welcome, case::Case},
};
use crate::{
    app::{
        courses::{
            self,
            clicker::use_clicker,
            course::Place,
            handout::{Handout, printing::use_printing, sheet::Sheet},
            lesson::step_shown,
            panel::Lesson,
            preparation::use_preparation,
            session::{
                Session,
                handle::{SessionHandle, use_new_session, use_session},
            },
            slides::{AddingPictures, KeptSlides},
            studies::answerer_of,
        },
        model::{Content, Control, Medium, Settings, settings::family::FAMILY},
        page::{
            browser::window,
            controls::Controls,
            figures::fitting::{Fitting, use_fitting},
            handle::EditorHandle,
            results::{Answers, Sections, work_status::WorkStatus},
            sharing::{FullPageLink, downloads::Downloads, exports::Exports},
            text::{Sentences, marked_up},
        },
        study::late,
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
    let pool = use_memo((), |_| Pool::new(cores, answerer_of, move || redraw.force_update()));
    (*pool).clone()
}

#[component]
pub fn App() -> Html {
    let session = use_new_session();
    let editor = session.editor_handle();
    let pool = use_pool();
    let settings = &session.settings;

    let is_whole = late::is_whole();
    let content = use_memo((settings.clone(), session.is_welcoming, is_whole), |(settings, is_welcoming, _)| {
        let mut content = courses::content(settings);
        if *is_welcoming {
            content.fold_after_second_answer("More about these counts");
        }
        content
    });
    let case = use_state_eq(|| Case::AT_FIRST);
    let opening = session.is_welcoming.then_some(*case);
    let course = Place::of(settings).map(|place| place.course);
    let on_paper = course.clone().filter(|_| settings.medium() == Medium::Paper);
    let handout = use_memo((on_paper, is_whole), |(course, _)| course.as_ref().map(Sheet::all_of).map(Rc::new));
    let mut questions = (*handout).as_ref().map_or_else(|| content.questions(), |sheets| Sheet::questions_of(sheets));
    questions.splice(..0, opening.into_iter().flat_map(|case| case.piece().questions));
    let answers = Rc::new(Answers { progress: pool.ask(&questions), questions });
    use_memo((), |()| pool.send_scout(&answers.questions));

    let is_working = answers.is_working();
    let is_done = answers.progress.status == Status::Done;
    use_preparation(course.as_ref(), !is_working && !session.is_playing(), &pool);
    let print = use_printing(&editor, is_done);
    let heading = use_arrival(&session, is_working);
    use_clicker(&session);

    let main = match (*handout).clone() {
        Some(sheets) => html! {
            <main aria-busy={is_working.to_string()}>
                { alerts(&editor, &answers.progress, &pool) }
                <Handout {sheets} {answers} />
            </main>
        },
        None => html! {
            <main aria-busy={is_working.to_string()} class={classes!(settings.view.name, settings.view.is_article.then_some("article"))}>
                <ResumeOffer />
                <SharersNote />
                if let Some(shown) = opening { <Welcome {shown} case={case.clone()} answers={answers.clone()} /> }
                { headline(&session, &content, heading) }
                <Panel content={content.clone()} {is_done} />
                <div class="results">
                    { alerts(&editor, &answers.progress, &pool) }
                    <Sections key={place(settings)} content={content.clone()} {answers} />
                    if is_plain_page(settings) { <NextView /> }
                </div>
            </main>
        },
    };
    html! {
        <ContextProvider<SessionHandle> context={session.clone()}><ContextProvider<EditorHandle> context={editor}>
            <Downloads><Exports><KeptSlides><AddingPictures>
                <div class={frame_classes(&session, &content)}>
                    if !settings.embed {
                        <Header on_print={print.reform(|_| ())} of_opening={opening.map(|case| Rc::new(case.settings()))} />
                    }
                    { main }
                    if !settings.embed { <About /> }
                </div>
            </AddingPictures></KeptSlides></Exports></Downloads>
        </ContextProvider<EditorHandle>></ContextProvider<SessionHandle>>
    }
}

fn is_plain_page(settings: &Settings) -> bool {
    settings.medium() == Medium::Page && !settings.is_in_course()
}

fn frame_classes(session: &Session, content: &Content) -> Classes {
    let settings = &session.settings;
    let of_medium = match settings.medium() {
        Medium::Paper => return classes!("frame", "with-handout"),
        Medium::Frame => "fitted embedded",
        Medium::Slide => "fitted presenting",
        Medium::Page => "on-page",
    };
    let has_controls = !content.dials.is_empty() || !content.controls.is_empty();
    let has_panel = settings.is_in_course() || has_controls || content.pictures().next().is_some();
    // On the first screen, t and n would be mistaken for those of the opening. A lesson pins Back and Next.
    let is_pinned = is_plain_page(settings) && !session.is_welcoming && !content.dials.is_empty();
    classes!(
        "frame",
        of_medium,
        settings.is_in_course().then_some("in-lesson"),
        step_shown(settings).map(|_| "shows-step"),
        session.is_welcoming.then_some("welcoming"),
        has_panel.then_some("with-panel"),
        is_pinned.then_some("pinned"),
    )
}

/// The lesson counts as one view, so that a step's picture can turn into the next.
fn place(settings: &Settings) -> &'static str {
    if step_shown(settings).is_some() { "lesson" } else { settings.view.name }
}

/// What the view finds.
fn headline(session: &Session, content: &Content, heading: NodeRef) -> Html {
    let settings = &session.settings;
    // A step or a slide has a title of its own, and a frame has no room.
    let is_unseen = settings.embed || settings.is_in_course();
    let unbroken = content.headline.replace(" = ", "\u{a0}=\u{a0}");
    html! {
        <h2 ref={heading} class={if is_unseen { "unseen" } else { "headline" }} tabindex="-1">
            if session.is_welcoming {
                <span class="name">{ "Further on: a formula for these counts " }</span>
            }
            if is_unseen { { settings.view.title } } else { { marked_up(&unbroken) } }
        </h2>
    }
}

#[derive(Properties, PartialEq)]
struct PanelProps {
    content: Rc<Content>,
    /// Whether the page shows all that the settings ask for.
    is_done: bool,
}

/// The words and the controls.
#[component]
fn Panel(&PanelProps { ref content, is_done: done }: &PanelProps) -> Html {
    let session = use_session();
    let settings = &session.settings;
    // A custom set is described beside its picture.
    let has_other_family = !content.sections.is_empty()
        && content.custom_parts.is_none()
        && settings.family() != Family::Distinct
        && content.controls.contains(&Control::plain(FAMILY));
    let words = match Place::of(settings) {
        _ if settings.embed => html! { <FullPageLink /> },
        Some(place) => html! { <Lesson {place} shown={step_shown(settings)} lead={content.lead} {done} /> },
        None => html! {
            <div class="lead" hidden={content.lead.is_empty()}>
                <div><Sentences html={content.lead} /></div>
                if has_other_family { <p class="definition" role="status">{ settings.family().description() }</p> }
            </div>
        },
    };
    let panel = use_node_ref();
    let left_out = use_fitting(&panel, Fitting { least: 60, items: None });
    html! {
        <div ref={panel} class="panel">
            { words }
            <div class="aside">
                if !content.dials.is_empty() || !content.controls.is_empty() {
                    <Controls dials={content.dials.clone()} controls={content.controls.clone()} more={content.more_controls.clone()} {done} />
                }
                if settings.view.is_article && is_plain_page(settings) { <Contents {content} /> }
            </div>
            if settings.medium() == Medium::Slide { { left_out } }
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
