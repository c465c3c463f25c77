//! One worker, as the page holds it. Dropping it stops the worker, even in the middle of a task.

use super::protocol::{Reply, Task};
use crate::app::report::data::{decode, encode};
use js_sys::{Function, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::Blob;

#[wasm_bindgen]
extern "C" {
    /// Made by `static/boot/workers.js`. Its listener gets each message, or a string that says why the worker failed.
    type Port;

    #[wasm_bindgen(js_name = spawnWorker)]
    fn spawn_worker(listener: &Function) -> Port;

    #[wasm_bindgen(method)]
    fn post(this: &Port, bytes: Uint8Array);

    #[wasm_bindgen(method, js_name = postOnceWhole)]
    fn post_once_whole(this: &Port, bytes: Uint8Array);

    #[wasm_bindgen(method)]
    fn terminate(this: &Port);
}

pub enum WorkerEvent {
    Reply(Reply),
    File(Blob),
    Failed(String),
}

pub struct WorkerHandle {
    port: Port,
    _listener: Closure<dyn Fn(JsValue)>,
}

impl WorkerHandle {
    pub fn spawn(on_event: impl Fn(WorkerEvent) + 'static) -> Self {
        let listener = Closure::<dyn Fn(JsValue)>::new(move |data: JsValue| {
            on_event(match (data.as_string(), data.dyn_into::<Uint8Array>()) {
                (Some(reason), _) => WorkerEvent::Failed(reason),
                (None, Ok(bytes)) => WorkerEvent::Reply(decode(&bytes.to_vec())),
                (None, Err(file)) => WorkerEvent::File(file.unchecked_into()),
            });
        });
        Self { port: spawn_worker(listener.as_ref().unchecked_ref()), _listener: listener }
    }

    pub fn post(&self, task: &Task) {
        self.port.post(bytes_of(task));
    }

    /// For a task whose code is still on its way.
    pub fn post_once_whole(&self, task: &Task) {
        self.port.post_once_whole(bytes_of(task));
    }
}

fn bytes_of(task: &Task) -> Uint8Array {
    Uint8Array::from(&encode(task)[..])
}

impl Drop for WorkerHandle {
    fn drop(&mut self) {
        self.port.terminate();
    }
}
