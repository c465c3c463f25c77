//! The download of the Coq files. They are not part of the program, so they are fetched when they are asked for.

use super::downloads::use_saver;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Made by `static/boot/proof-files.js`. It gives a `Blob`.
    #[wasm_bindgen(catch, js_name = fetchProofFiles)]
    async fn fetch_proof_files() -> Result<JsValue, JsValue>;
}

#[component]
pub fn ProofFiles() -> Html {
    let saver = use_saver();
    let has_failed = use_state_eq(|| false);
    let set_failed = has_failed.setter();
    let onclick = move |_| {
        let saver = saver.clone();
        let set_failed = set_failed.clone();
        set_failed.set(false);
        spawn_local(async move {
            match fetch_proof_files().await {
                Ok(archive) => saver.save("distinct-parts-proof.zip", archive.unchecked_into()),
                Err(_) => set_failed.set(true),
            }
        });
    };
    html! {
        <div class="prose">
            <p><button {onclick}>{ "Download the Coq files" }</button></p>
            if *has_failed {
                <p role="alert" class="remark alert">
                    { "The files could not be fetched. Please check your connection and try again, or reload the page." }
                </p>
            }
            <p>{ "To check them yourself, run this in their folder. The files write k for the part that is m here." }</p>
            <pre><code>{ "coq_makefile -Q . DistinctParts *.v -o Makefile && make" }</code></pre>
        </div>
    }
}
