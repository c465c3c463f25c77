//! Part of the build script. Each `<!-- name -->` section of a `prose.md` becomes a constant `NAME` of HTML and MathML,
//! so that the page carries no Markdown or LaTeX parser.
//!
//! The section `<!-- page -->` becomes the function `page`, which gives a view's sections. In it, these lines place things:
//!
//! | Line | Places |
//! |---|---|
//! | `::: picture disc path` | the statics `DISC` and `PATH` of the folder's `pictures.rs`, side by side |
//! | `::: fold Some words` | a fold, which holds all up to the next |
//! | `::: effort` | the sections that the function `effort` of the folder's `mod.rs` gives |

use crate::variables;
use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd, TextMergeStream, html::push_html};
use std::{env, error::Error, fs, path::Path};

/// A sum that is split between lines reads as two.
const UNBROKEN_PLUS: &str = "\u{a0}+\u{a0}";

const FOLDERS: [&str; 3] = ["src/app/views", "src/app/courses", "src/app/frame"];
/// A root sign hangs from the top of what it covers, so over a short letter it would sink below the line.
const ROOT_WITH_STRUT: &str = "<msqrt><mspace height=\"0.8em\"></mspace>";

/// Writes `bias.rs` for the folder `bias`, and so on.
pub fn every_view() -> Result<(), Box<dyn Error>> {
    let output = env::var("OUT_DIR")?;
    let mut entries = Vec::new();
    for folder in FOLDERS {
        println!("cargo::rerun-if-changed={folder}");
        entries.extend(fs::read_dir(folder)?);
    }
    for entry in entries {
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
        source += &match name {
            "page" => page(markdown),
            _ => format!("pub const {}: &str = {:?};\n", name.to_uppercase(), html(markdown)),
        };
    }
    Ok(source)
}

fn page(markdown: &str) -> String {
    let prose = |text: &str| (!text.trim().is_empty()).then(|| format!("[Section::Prose({:?})]", html(text)));
    let mut pieces = markdown.split("\n::: ");
    let mut runs = Vec::from_iter(pieces.next().and_then(prose));
    for piece in pieces {
        let (line, text) = piece.split_once('\n').unwrap_or((piece, ""));
        runs.push(placed(line));
        runs.extend(prose(text));
    }
    let chained: String = runs.iter().map(|run| format!(".chain({run})")).collect();
    format!(
        "pub fn page(settings: &crate::app::model::Settings) -> Vec<crate::app::model::Section> {{
            use crate::app::model::Section;
            std::iter::empty(){chained}.collect()
        }}\n"
    )
}

/// The Rust for the sections that a line places.
fn placed(line: &str) -> String {
    match line.split_once(' ') {
        Some(("picture", names)) => {
            let pictures: String =
                names.split(' ').map(|name| format!("&super::pictures::{},", name.to_uppercase())).collect();
            format!("[Section::row(&[{pictures}], settings)]")
        }
        Some(("fold", words)) => format!("[Section::Fold({words:?})]"),
        _ => format!("super::{line}(settings)"),
    }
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
            Event::Text(text) if !is_code => events.extend(with_variables(&text.replace(" + ", UNBROKEN_PLUS))),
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
