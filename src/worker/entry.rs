//! The worker's side: take a message, do the work, reply.

use super::protocol::{Message, Reply, decode, encode};
use js_sys::{Array, Date, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, DedicatedWorkerGlobalScope, MessageEvent};

const SECONDS_BETWEEN_REPORTS: f64 = 0.1;

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn clock() -> f64 {
    Date::now() / 1000.0
}

fn send(reply: &Reply) {
    let bytes = Uint8Array::from(&encode(reply)[..]);
    scope().post_message_with_transfer(&bytes, &Array::of1(&bytes.buffer())).unwrap_throw();
}

fn receive(event: MessageEvent) {
    let mut last_report = clock();
    let mut progress = |share: f64| {
        if clock() - last_report > SECONDS_BETWEEN_REPORTS {
            last_report = clock();
            send(&Reply::Progress(share));
        }
    };
    match decode(&event.data().unchecked_into::<Uint8Array>().to_vec()) {
        Message::Task(task) => send(&task.perform(clock, &mut progress)),
        Message::Export(export) => {
            let pieces = Array::new();
            export.write(&mut progress, |piece| {
                pieces.push(&Uint8Array::from(piece.as_bytes()));
            });
            scope().post_message(&Blob::new_with_u8_array_sequence(&pieces).unwrap_throw()).unwrap_throw();
        }
    }
}

/// Makes this thread a worker.
pub fn serve() {
    scope().set_onmessage(Some(Closure::<dyn Fn(MessageEvent)>::new(receive).into_js_value().unchecked_ref()));
}
