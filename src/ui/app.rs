//! The whole page: settings, to questions, to answers on the screen.

use super::{
    arrival::use_arrival,
    browser::window,
    components::{Controls, Header, Lesson, QrCode, Sections, WorkStatus, html_of},
    editor::{Editor, use_new_editor},
    views,
};
use crate::{
    link::Key,
    plot::palette,
    worker::{pool::Pool, scheduler::Status},
};
use yew::prelude::*;

#[component]
pub fn App() -> Html {
    let editor = use_new_editor();
    let redraw = use_force_update();
    let cores = window().navigator().hardware_concurrency() as usize;
    let pool = (*use_memo((), |_| Pool::new(cores, move || redraw.force_update()))).clone();
    let colours = use_memo((), |_| AttrValue::from(palette::style_sheet()));

    let settings = &editor.settings;
    let (view, presenting) = (settings.view(), settings.value(Key::Present) == 1);
    let page = views::page(settings);
    let progress = pool.ask(&page.questions());
    let busy = matches!(progress.status, Status::Working(_));

    let heading = use_arrival(&editor, busy);

    let cancelling = pool.clone();
    let has_sidebar = presenting || !page.controls.is_empty();
    html! {
        <ContextProvider<Editor> context={editor.clone()}>
            <style>{ (*colours).clone() }</style>
            <div class={classes!("frame", presenting.then_some("presenting"))}>
                <Header />
                <main
                    aria-busy={busy.to_string()}
                    class={classes!(view.name(), has_sidebar.then_some("with-sidebar"))}
                >
                    <h2 ref={heading} class="unseen" tabindex="-1">{ view.title() }</h2>
                    if settings.given(Key::Step).is_some() {
                        <Lesson />
                    } else {
                        <div class="lead">{ html_of(page.lead) }</div>
                    }
                    <div class="sidebar" hidden={!has_sidebar}>
                        <Controls
                            controls={page.controls}
                            more={page.more_controls}
                            done={progress.status == Status::Done}
                        />
                        if presenting { <QrCode /> }
                    </div>
                    <div class="results">
                        { for editor.problems.iter().map(|problem| html! {
                            <p role="alert" class="remark alert">{ &problem.message }</p>
                        }) }
                        <WorkStatus
                            status={progress.status.clone()}
                            slow={progress.slow}
                            withheld_seconds={progress.withheld_seconds}
                            on_cancel={move |_| cancelling.cancel()}
                            on_resume={move |_| pool.resume()}
                        />
                        // An earlier answer may stand in for a coming one, but never across views or families.
                        <div>
                            <Sections
                                key={format!("{} {}", view.name(), settings.text(Key::Family))}
                                sections={page.sections}
                                {progress}
                            />
                        </div>
                    </div>
                </main>
                <footer>
                    { "A companion to William Craig’s " }
                    <a href="https://arxiv.org/abs/2110.15835">
                        { "On the Number of Parts in Congruence Classes for Partitions into Distinct Parts" }
                    </a>
                    { ". Everything is computed in your browser." }
                </footer>
            </div>
        </ContextProvider<Editor>>
    }
}
