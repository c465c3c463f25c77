//! The whole page: settings, to questions, to answers on the screen.

use super::{
    arrival::use_arrival,
    header::Header,
    notices::{ResumeOffer, SharersNote},
};
use crate::{
    app::{
        page::{
            browser::window,
            controls::Controls,
            editor::handle::{EditorHandle, use_new_editor},
            lesson::{Lesson, clicker::use_clicker, handout::Handout},
            results::{Part, Sections, work_status::WorkStatus},
            sharing::FullPageLink,
            text::html_of,
        },
        plot::palette,
        views::{
            self, Control, Page,
            settings::{Key, Settings},
        },
        worker::{
            pool::{Pool, Progress},
            scheduler::Status,
        },
    },
    math::{choice::Choice, family::Family},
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
    let mut page = views::page(settings);
    if shows_picture_alone(settings, &page) {
        page.sections.truncate(page.opening_sections());
    }
    let progress = pool.ask(&page.questions());
    let busy = matches!(progress.status, Status::Working(_));
    let heading = use_arrival(&editor, busy);
    use_clicker(&editor);

    let frame_classes = classes!(
        "frame",
        if settings.embed { Some("fitted embedded") } else { settings.present.then_some("fitted presenting") },
        settings.step.map(|step| format!("in-lesson step-{}", step.word().name)),
        (!page.controls.is_empty()).then_some("with-controls"),
    );
    html! {
        <ContextProvider<EditorHandle> context={editor.clone()}>
            <style>{ (*colours).clone() }</style>
            <div class={frame_classes}>
                if !settings.embed { <Header /> }
                <main aria-busy={busy.to_string()} class={settings.view.name}>
                    <h2 ref={heading} class="unseen" tabindex="-1">{ views::of(settings).title }</h2>
                    <ResumeOffer />
                    <SharersNote />
                    { panel(settings, &page, &progress) }
                    { results(&editor, &page, &progress, &pool) }
                </main>
                if !settings.embed { <Footer /> }
            </div>
            if settings.step.is_some() && !settings.embed { <Handout /> }
        </ContextProvider<EditorHandle>>
    }
}

/// A slide or a frame has room for no more.
fn shows_picture_alone(settings: &Settings, page: &Page) -> bool {
    (settings.present || settings.embed) && page.opening_sections() > 0
}

/// The words and the controls.
fn panel(settings: &Settings, page: &Page, progress: &Progress) -> Html {
    let has_other_family =
        settings.family() != Family::Distinct && page.controls.contains(&Control::Plain(Key::Family));
    let words = match settings.step {
        _ if settings.embed => html! { <FullPageLink /> },
        Some(step) => html! { <Lesson {step} /> },
        None => html! {
            <div class="lead">
                <div>{ html_of(page.lead) }</div>
                if has_other_family { <p class="definition" role="status">{ settings.family().definition() }</p> }
            </div>
        },
    };
    html! {
        <div class="panel">
            { words }
            if !page.controls.is_empty() {
                <Controls
                    controls={page.controls.clone()}
                    more={page.more_controls.clone()}
                    done={progress.status == Status::Done}
                />
            }
        </div>
    }
}

fn results(editor: &EditorHandle, page: &Page, progress: &Progress, pool: &Rc<Pool>) -> Html {
    let command = |command: fn(&Pool)| {
        let pool = pool.clone();
        Callback::from(move |_| command(&pool))
    };
    // An earlier answer may stand in for a coming one, but never across views, families or steps.
    let settings = &editor.settings;
    let key = format!("{} {} {}", settings.view.name, settings.text(Key::Family), settings.text(Key::Step));
    let sections = |part: Part| {
        let sections = page.sections.clone();
        html! { <Sections key={key.clone()} {part} {sections} opening={page.opening_sections()} progress={progress.clone()} /> }
    };
    html! {
        <div class="results">
            <div class="alerts">
                { for editor.problems().map(|problem| html! {
                    <p role="alert" class="remark alert">{ &problem.message }</p>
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
            <div class="picture">{ sections(Part::Picture) }</div>
            <div class="rest">{ sections(Part::Rest) }</div>
        </div>
    }
}

#[component]
fn Footer() -> Html {
    html! {
        <footer>
            { "A companion to William Craig’s " }
            <a href="https://arxiv.org/abs/2110.15835">
                { "On the Number of Parts in Congruence Classes for Partitions into Distinct Parts" }
            </a>
            { ". Everything is computed in your browser." }
        </footer>
    }
}
