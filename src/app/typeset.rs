//! Part of the build script. Each `<!-- name -->` section of a view's `prose.md` becomes a constant `NAME` of HTML
//! and MathML, so that the page carries no Markdown or LaTeX parser.

use crate::variables;
use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd, TextMergeStream, html::push_html};
use std::{env, error::Error, fs, path::Path};

const VIEWS: &str = "src/app/views";
/// A root sign hangs from the top of what it covers, so over a short letter it would sink below the line.
const ROOT_WITH_STRUT: &str = "<msqrt><mspace height=\"0.8em\"></mspace>";

/// Writes `bias.rs` for the folder `bias`, and so on.
pub fn every_view() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={VIEWS}");
    let output = env::var("OUT_DIR")?;
    for entry in fs::read_dir(VIEWS)? {
        let entry = entry?;
        let prose = entry.path().join("prose.md");
        if prose.is_file() {
            let module = Path::new(&output).join(entry.file_name()).with_extension("rs");
            fs::write(module, constants(&fs::read_to_string(prose)?)?)?;
        }
    }
    Ok(())
}

fn constants(prose: &str) -> Result<String, &'static str> {
    let mut source = String::new();
    for section in prose.split("<!-- ").skip(1) {
        let (name, markdown) = section.split_once(" -->").ok_or("a section's name is not closed")?;
        source += &format!("pub const {}: &str = {:?};\n", name.to_uppercase(), html(markdown));
    }
    Ok(source)
}

fn html(markdown: &str) -> String {
    let options = Options::ENABLE_MATH
        | Options::ENABLE_TABLES
        | Options::ENABLE_SMART_PUNCTUATION
        | Options::ENABLE_HEADING_ATTRIBUTES;
    let mut events = Vec::new();
    let mut is_code = false;
    // A word at the end of a line must be seen with what follows it.
    let parsed = Parser::new_ext(markdown, options);
    let unbroken = parsed.map(|event| if event == Event::SoftBreak { Event::Text("\n".into()) } else { event });
    for event in TextMergeStream::new(unbroken) {
        match event {
            Event::Start(Tag::CodeBlock(_)) => is_code = true,
            Event::End(TagEnd::CodeBlock) => is_code = false,
            _ => (),
        }
        match event {
            Event::InlineMath(latex) => events.push(Event::Html(mathml(&latex).into())),
            Event::DisplayMath(latex) => events.push(Event::Html(displayed(&latex).into())),
            Event::Text(text) if !is_code => events.extend(with_variables(&text)),
            other => events.push(other),
        }
    }
    let mut html = String::new();
    push_html(&mut html, events.into_iter());
    keep_punctuation(&html)
}

fn with_variables(text: &str) -> Vec<Event<'static>> {
    let event = |(is_variable, piece): (bool, &str)| {
        if is_variable {
            Event::InlineHtml(format!("<var>{piece}</var>").into())
        } else {
            Event::Text(piece.to_owned().into())
        }
    };
    variables::pieces(text).into_iter().map(event).collect()
}

fn mathml(latex: &str) -> String {
    let converter = LatexToMathML::new(MathCoreConfig::default()).expect("the default configuration is valid");
    match converter.convert_with_local_state(latex, MathDisplay::Inline) {
        Ok(converted) => converted.mathml.replace("<msqrt>", ROOT_WITH_STRUT),
        Err(error) => panic!("{latex}: {error}"),
    }
}

/// Browsers do not break formulas, so `\allowbreak` marks where a narrow screen may break it.
fn displayed(latex: &str) -> String {
    let pieces: String = latex.split("\\allowbreak").map(|piece| mathml(&format!("\\displaystyle {piece}"))).collect();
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
