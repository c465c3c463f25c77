//! The foot of the page: what it is, what is proved, and how to cite it.

mod citing;

use crate::app::page::{sharing::copy_button::CopyButton, text::html_of};
use citing::{SOURCE, bibtex, version};
use yew::prelude::*;

mod prose {
    include!(concat!(env!("OUT_DIR"), "/about.rs"));
}

#[component]
pub fn About() -> Html {
    let entry = bibtex(SOURCE);
    html! {
        <footer>
            { html_of(prose::CREDIT) }
            <details class="fold about">
                <summary>{ "About this page, and how to cite it" }</summary>
                <div class="prose">
                    <p>
                        { format!("This is Distinct Parts, version {}, under the MIT licence.", version()) }
                        if let Some(href) = SOURCE { { " " }<a {href}>{ "Read its source." }</a> }
                    </p>
                    { html_of(prose::PROVED) }
                    <pre><code>{ &entry }</code></pre>
                    <p><CopyButton text={entry.clone()} label="Copy the BibTeX" /></p>
                </div>
            </details>
        </footer>
    }
}
