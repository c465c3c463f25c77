//! Typesets the page's prose. Each `<!-- name -->` section of `src/ui/prose/file.md` becomes a constant
//! `FILE_NAME` of HTML and MathML, so that the page carries no Markdown or LaTeX parser.

use std::{env, error::Error, fs, path::Path};

const PROSE: &str = "src/app/views";
/// The page shows the very file that Coq checks.
const STATEMENT: &str = "tests/proof/Statement.v";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={PROSE}");
    let mut source = String::new();
    for entry in fs::read_dir(PROSE)? {
        let path = entry?.path();
        let Some(file) = prose_name(&path) else { continue };
        for section in fs::read_to_string(path.join("prose.md"))?.split("<!-- ").skip(1) {
            let (name, markdown) = section.split_once(" -->").ok_or("a section's name is not closed")?;
            let constant = format!("{file}_{name}").to_uppercase();
            source += &format!("pub const {constant}: &str = {:?};\n", typeset::html(markdown));
        }
    }
    println!("cargo::rerun-if-changed={STATEMENT}");
    let listing = format!("```\n{}```", fs::read_to_string(STATEMENT)?);
    source += &format!("pub const STATEMENT: &str = {:?};\n", typeset::html(&listing));
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("prose.rs"), source)?)
}

/// The name of a folder that has prose.
fn prose_name(path: &Path) -> Option<&str> {
    path.file_name()?.to_str().filter(|_| path.join("prose.md").is_file())
}

/// The library and the worker show no prose, and are spared the typesetting crates.
#[cfg(not(feature = "app"))]
mod typeset {
    pub fn html(_markdown: &str) -> String {
        String::new()
    }
}

#[cfg(feature = "app")]
mod typeset {
    use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};
    use pulldown_cmark::{Event, Options, Parser, html::push_html};

    pub fn html(markdown: &str) -> String {
        let options = Options::ENABLE_MATH | Options::ENABLE_SMART_PUNCTUATION | Options::ENABLE_HEADING_ATTRIBUTES;
        let events = Parser::new_ext(markdown, options).map(|event| match event {
            Event::InlineMath(latex) => Event::Html(mathml(&latex).into()),
            Event::DisplayMath(latex) => Event::Html(displayed(&latex).into()),
            other => other,
        });
        let mut html = String::new();
        push_html(&mut html, events);
        keep_punctuation(&html)
    }

    fn mathml(latex: &str) -> String {
        let converter = LatexToMathML::new(MathCoreConfig::default()).expect("the default configuration is valid");
        match converter.convert_with_local_state(latex, MathDisplay::Inline) {
            Ok(converted) => converted.mathml,
            Err(error) => panic!("{latex}: {error}"),
        }
    }

    /// Browsers do not break formulas, so `\allowbreak` marks where a narrow screen may break it.
    fn displayed(latex: &str) -> String {
        let pieces: String =
            latex.split("\\allowbreak").map(|piece| mathml(&format!("\\displaystyle {piece}"))).collect();
        format!("<span class=\"display\">{pieces}</span>")
    }

    /// Browsers would break a line between a formula and the comma after it.
    fn keep_punctuation(html: &str) -> String {
        let mut pieces = html.split("<math>");
        let mut kept = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            kept += &match piece.split_once("</math>") {
                Some((math, rest)) if rest.starts_with([',', '.', ';', ':', '?', ')', '-']) => {
                    let (mark, rest) = rest.split_at(1);
                    format!("<span class=\"unbroken\"><math>{math}</math>{mark}</span>{rest}")
                }
                _ => format!("<math>{piece}"),
            };
        }
        kept
    }
}
