//! The download of the Coq files. They are not part of the program, so they are fetched when they are asked for.

use crate::app::page::sharing::downloads::use_saver;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Made by `static/boot/proof-files.js`. It gives a `Blob`.
    #[wasm_bindgen(catch, js_name = fetchProofFiles)]
    async fn fetch_proof_files() -> Result<JsValue, JsValue>;
}

fn cause_of(error: &JsValue) -> String {
    match error.dyn_ref::<js_sys::Error>().filter(|error| error.name() == "Refusal") {
        Some(refusal) => refusal.message().into(),
        None => "Please check your connection and try again, or reload the page.".into(),
    }
}

#[component]
pub fn ProofFiles() -> Html {
    let saver = use_saver();
    let failure = use_state_eq(|| None::<String>);
    let set_failure = failure.setter();
    let onclick = move |_| {
        let saver = saver.clone();
        let set_failure = set_failure.clone();
        set_failure.set(None);
        spawn_local(async move {
            match fetch_proof_files().await {
                Ok(archive) => saver.save("distinct-parts-proof.zip", archive.unchecked_into()),
                Err(error) => set_failure.set(Some(cause_of(&error))),
            }
        });
    };
    html! {
        <div class="prose">
            <p><button {onclick}>{ "Download the Coq files" }</button></p>
            if let Some(cause) = &*failure {
                <p role="alert" class="remark alert">{ "The files could not be fetched. " }{ cause }</p>
            }
            <p>{ "To check them yourself, run this in their folder. The files write k for the part that is m here." }</p>
            <pre><code>{ "coq_makefile -Q . DistinctParts *.v -o Makefile && make" }</code></pre>
            <p>{ "From version 9 on, Coq is called Rocq, and the command is this:" }</p>
            <pre><code>{ "rocq makefile -Q . DistinctParts *.v -o Makefile && make" }</code></pre>
        </div>
    }
}
