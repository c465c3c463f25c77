//! The whole page: settings, to questions, to answers on the screen.

use super::{
    arrival::use_arrival,
    browser::window,
    components::{Controls, Header, Lesson, QrCode, Sections, WorkStatus, html_of},
    editor::{EditorHandle, use_new_editor},
};
use crate::{
    link::Key,
    plot::palette,
    view,
    worker::{pool::Pool, scheduler::Status},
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
    let page = view::page(settings);
    let progress = pool.ask(&page.questions());
    let busy = matches!(progress.status, Status::Working(_));
    let heading = use_arrival(&editor, busy);

    let command = |command: fn(&Pool)| {
        let pool = pool.clone();
        Callback::from(move |_| command(&pool))
    };
    let has_sidebar = settings.present || !page.controls.is_empty();
    html! {
        <ContextProvider<EditorHandle> context={editor.clone()}>
            <style>{ (*colours).clone() }</style>
            <div class={classes!("frame", settings.present.then_some("presenting"))}>
                <Header />
                <main
                    aria-busy={busy.to_string()}
                    class={classes!(settings.view.name, has_sidebar.then_some("with-sidebar"))}
                >
                    <h2 ref={heading} class="unseen" tabindex="-1">{ view::of(settings).title }</h2>
                    if let Some(step) = settings.step {
                        <Lesson {step} />
                    } else {
                        <div class="lead">{ html_of(page.lead) }</div>
                    }
                    <div class="sidebar" hidden={!has_sidebar}>
                        <Controls
                            controls={page.controls}
                            more={page.more_controls}
                            done={progress.status == Status::Done}
                        />
                        if settings.present { <QrCode /> }
                    </div>
                    <div class="results">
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
                        // An earlier answer may stand in for a coming one, but never across views or families.
                        <div>
                            <Sections
                                key={format!("{} {}", settings.view.name, settings.text(Key::Family))}
                                sections={page.sections}
                                {progress}
                            />
                        </div>
                    </div>
                </main>
                <Footer />
            </div>
        </ContextProvider<EditorHandle>>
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
