//! What the page says of itself. The build supplies its version and the address of its source.

pub const SOURCE: Option<&str> = option_env!("DISTINCT_PARTS_SOURCE");
const COMMIT: Option<&str> = option_env!("DISTINCT_PARTS_COMMIT");

/// `0.1.0`, or `0.1.0, commit 1a2b3c4` if the build knows that.
pub fn version() -> String {
    let number = env!("CARGO_PKG_VERSION");
    COMMIT.map_or(number.into(), |commit| format!("{number}, commit {commit:.7}"))
}

pub fn bibtex(source: Option<&str>) -> String {
    let mut fields = vec![
        ("author", "{The Distinct Parts contributors}".into()),
        ("title", "{Distinct Parts}: an interactive companion to {arXiv:2110.15835}".into()),
        ("note", format!("Version {}", version())),
    ];
    fields.extend(source.map(|address| ("url", address.into())));
    let lines: String = fields.iter().map(|(name, text)| format!("  {name} = {{{text}}},\n")).collect();
    format!("@misc{{distinct-parts,\n{lines}}}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_entry_has_an_address_only_if_the_build_gave_one() {
        assert!(bibtex(Some("https://example.org/parts")).ends_with("  url = {https://example.org/parts},\n}"));
        assert!(!bibtex(None).contains("url"));
    }
}
