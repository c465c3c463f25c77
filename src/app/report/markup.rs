//! Text with `_{subscripts}` and `^{superscripts}`, which do not nest.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Base,
    Sub,
    Sup,
}

pub fn spans(mut text: &str) -> Vec<(Level, &str)> {
    let mut spans = Vec::new();
    while let Some(start) = ["_{", "^{"].iter().filter_map(|opening| text.find(opening)).min() {
        let Some((script, rest)) = text[start + "_{".len()..].split_once('}') else { break };
        let level = if text[start..].starts_with('_') { Level::Sub } else { Level::Sup };
        spans.extend([(Level::Base, &text[..start]), (level, script)]);
        text = rest;
    }
    spans.push((Level::Base, text));
    spans
}

/// Writes each span by `write`.
pub fn convert(text: &str, write: impl Fn(Level, &str) -> String) -> String {
    spans(text).into_iter().map(|(level, span)| write(level, span)).collect()
}

/// For places that have no scripts: `D_r(n)`, `10^(−3)`.
pub fn plain(text: &str) -> String {
    convert(text, |level, span| {
        let mark = if level == Level::Sub { '_' } else { '^' };
        match level {
            Level::Base => span.into(),
            _ if span.chars().all(char::is_alphanumeric) => format!("{mark}{span}"),
            _ => format!("{mark}({span})"),
        }
    })
}
