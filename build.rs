//! Typesets the page's prose. Each `<!-- name -->` section of `src/ui/prose/file.md` becomes a constant
//! `FILE_NAME` of HTML and MathML, so that the page carries no Markdown or LaTeX parser.

fn main() {
    println!("cargo::rerun-if-changed=src/ui/prose");
    #[cfg(feature = "app")]
    prose::write().expect("the prose is valid");
}

#[cfg(feature = "app")]
mod prose {
    use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};
    use pulldown_cmark::{Event, Options, Parser, html::push_html};
    use std::{env, error::Error, fs, path::Path};

    pub fn write() -> Result<(), Box<dyn Error>> {
        let mut source = String::new();
        for entry in fs::read_dir("src/ui/prose")? {
            let path = entry?.path();
            let file = path.file_stem().unwrap_or_default().to_string_lossy();
            for section in fs::read_to_string(&path)?.split("<!-- ").skip(1) {
                let (name, markdown) = section.split_once(" -->").ok_or("a section's name is not closed")?;
                let constant = format!("{file}_{name}").to_uppercase();
                source += &format!("pub const {constant}: &str = {:?};\n", html(markdown));
            }
        }
        Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("prose.rs"), source)?)
    }

    /// Browsers would break a line between a formula and the comma after it.
    fn keep_punctuation(html: &str) -> String {
        let mut pieces = html.split("<math>");
        let start = pieces.next().unwrap_or_default().to_owned();
        pieces.fold(start, |html, piece| match piece.split_once("</math>") {
            Some((math, rest)) if rest.starts_with([',', '.', ';', ':', '?', ')', '-']) => {
                format!("{html}<span class=\"unbroken\"><math>{math}</math>{}</span>{}", &rest[..1], &rest[1..])
            }
            _ => format!("{html}<math>{piece}"),
        })
    }

    fn html(markdown: &str) -> String {
        let converter = LatexToMathML::new(MathCoreConfig::default()).expect("the default configuration is valid");
        let math = |latex: &str, display: MathDisplay| match converter.convert_with_local_state(latex, display) {
            Ok(converted) => converted.mathml,
            Err(error) => panic!("{latex}: {error}"),
        };
        let events = Parser::new_ext(
            markdown,
            Options::ENABLE_MATH | Options::ENABLE_SMART_PUNCTUATION | Options::ENABLE_HEADING_ATTRIBUTES,
        )
        .map(|event| match event {
            Event::InlineMath(latex) => Event::Html(math(&latex, MathDisplay::Inline).into()),
            // Browsers do not break formulas, so `\allowbreak` marks where a narrow screen may break it.
            Event::DisplayMath(latex) => {
                let piece = |piece: &str| math(&format!("\\displaystyle {piece}"), MathDisplay::Inline);
                let pieces: String = latex.split("\\allowbreak").map(piece).collect();
                Event::Html(format!("<span class=\"display\">{pieces}</span>").into())
            }
            other => other,
        });
        let mut html = String::new();
        push_html(&mut html, events);
        keep_punctuation(&html)
    }
}
