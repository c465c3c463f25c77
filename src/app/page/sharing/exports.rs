//! The files of whole series that are being written. They go on whatever the page shows, one after another.

use super::downloads::use_saver;
use crate::app::{
    study::export::Export,
    worker::{
        handle::{WorkerEvent, WorkerHandle},
        protocol::{Reply, Task},
    },
};
use std::rc::Rc;
use yew::prelude::*;

/// The first is being written, and the others wait.
#[derive(Default, PartialEq)]
struct Queue {
    exports: Vec<Export>,
    /// What went wrong with the last that failed.
    failure: Option<String>,
}

enum Action {
    Add(Export),
    Remove(Export),
    Fail(Export, String),
    DismissFailure,
}

impl Reducible for Queue {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut exports = self.exports.clone();
        let mut failure = self.failure.clone();
        match action {
            Action::Add(export) if exports.contains(&export) => (),
            Action::Add(export) => {
                exports.push(export);
                failure = None;
            }
            Action::Remove(export) => exports.retain(|other| *other != export),
            Action::Fail(export, reason) => {
                exports.retain(|other| *other != export);
                failure = Some(format!("The export of {} failed: {reason}. Please try again.", export.file_name()));
            }
            Action::DismissFailure => failure = None,
        }
        Self { exports, failure }.into()
    }
}

/// Starts an export.
#[derive(Clone, PartialEq)]
pub struct Exporter(pub Callback<Export>);

#[hook]
pub fn use_exporter() -> Exporter {
    use_context().expect("the page is inside Exports")
}

#[derive(Properties, PartialEq)]
struct WritingProps {
    export: Export,
    dispatcher: UseReducerDispatcher<Queue>,
}

/// It has a worker of its own for as long as it is on the page.
#[component]
fn Writing(&WritingProps { export, ref dispatcher }: &WritingProps) -> Html {
    let share = use_state_eq(|| 0.0);
    let set_share = share.setter();
    let saver = use_saver();
    let dispatcher = dispatcher.clone();
    use_effect_with(export, move |&export| {
        let worker = WorkerHandle::spawn(move |event| match event {
            WorkerEvent::Reply(Reply::Progress(share)) => set_share.set(share),
            WorkerEvent::Reply(_) => unreachable!("an export ends with a file"),
            WorkerEvent::File(blob) => {
                saver.save(&export.file_name(), blob);
                dispatcher.dispatch(Action::Remove(export));
            }
            WorkerEvent::Failed(reason) => dispatcher.dispatch(Action::Fail(export, reason)),
        });
        worker.post(&Task::Export(export.into()));
        || drop(worker)
    });
    html! { <progress aria-label="Export" max="100" value={format!("{:.0}", 100.0 * *share)} /> }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub children: Html,
}

#[component]
pub fn Exports(Props { children }: &Props) -> Html {
    let queue = use_reducer(Queue::default);
    let add = use_callback(queue.dispatcher(), |export, dispatcher| dispatcher.dispatch(Action::Add(export)));
    let row = |(place, &export): (usize, &Export)| {
        let dispatcher = queue.dispatcher();
        html! {
            <li key={format!("{export:?}")}>
                <span>{ format!("{} {}", if place == 0 { "Writing" } else { "Waiting to write" }, export.file_name()) }</span>
                if place == 0 { <Writing {export} dispatcher={queue.dispatcher()} /> }
                <button onclick={move |_| dispatcher.dispatch(Action::Remove(export))}>{ "Cancel export" }</button>
            </li>
        }
    };
    let dispatcher = queue.dispatcher();
    html! {
        <ContextProvider<Exporter> context={Exporter(add)}>
            { children.clone() }
            if !queue.exports.is_empty() || queue.failure.is_some() {
                <aside class="floating exports" aria-label="Exports" aria-live="polite">
                    <ul>{ for queue.exports.iter().enumerate().map(row) }</ul>
                    if let Some(failure) = &queue.failure {
                        <p role="alert">{ failure }</p>
                        <button onclick={move |_| dispatcher.dispatch(Action::DismissFailure)}>{ "Close" }</button>
                    }
                </aside>
            }
        </ContextProvider<Exporter>>
    }
}
