//! The worker's side: take a task, do it, reply.

use super::protocol::{Host, Reply, Task};
use crate::app::{
    report::data::{decode, encode},
    study::{Answerer, Directory, Question},
};
use js_sys::{Array, Date, Uint8Array};
use std::cell::Cell;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, DedicatedWorkerGlobalScope, MessageEvent};

const SECONDS_BETWEEN_REPORTS: f64 = 0.1;

#[wasm_bindgen]
extern "C" {
    /// Made by `static/boot/workers.js`. It does not return once the page has dropped this worker.
    #[wasm_bindgen(js_name = stopIfDropped)]
    fn stop_if_dropped();
}

struct Browser {
    directory: Directory,
    last_report: Cell<f64>,
    /// Outside this program's memory, which would never shrink again.
    file_pieces: Array,
}

impl Host for Browser {
    fn answerer(&self, question: &Question) -> &'static Answerer {
        (self.directory)(question)
    }

    fn seconds(&self) -> f64 {
        Date::now() / 1000.0
    }

    fn progress(&self, share: f64) {
        if self.seconds() - self.last_report.get() > SECONDS_BETWEEN_REPORTS {
            self.last_report.set(self.seconds());
            stop_if_dropped();
            send(&Reply::Progress(share));
        }
    }

    fn append_to_file(&self, text: &str) {
        self.file_pieces.push(&Uint8Array::from(text.as_bytes()));
    }
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn send(reply: &Reply) {
    let bytes = Uint8Array::from(&encode(reply)[..]);
    scope().post_message_with_transfer(&bytes, &Array::of1(&bytes.buffer())).unwrap_throw();
}

fn receive(event: &MessageEvent, directory: Directory) {
    let task: Task = decode(&event.data().unchecked_into::<Uint8Array>().to_vec());
    let browser = Browser { directory, last_report: Cell::default(), file_pieces: Array::new() };
    browser.last_report.set(browser.seconds());
    match task.perform(&browser) {
        Reply::Exported => {
            let file = Blob::new_with_u8_array_sequence(&browser.file_pieces).unwrap_throw();
            scope().post_message(&file).unwrap_throw();
        }
        reply => send(&reply),
    }
}

/// Makes this thread a worker.
pub fn serve(directory: Directory) {
    let listener = Closure::<dyn Fn(MessageEvent)>::new(move |event| receive(&event, directory)).into_js_value();
    scope().set_onmessage(Some(listener.unchecked_ref()));
}
