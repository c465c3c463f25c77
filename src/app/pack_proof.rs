//! Part of the build script. It packs the Coq files, so that the page can offer the very ones that are checked.

use std::{env, error::Error, fs, io::Write, path::Path};
use zip::{ZipWriter, write::SimpleFileOptions};

const SOURCES: &str = "tests/proof";

pub fn write_archive() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={SOURCES}");
    let mut archive = ZipWriter::new(fs::File::create(Path::new(&env::var("OUT_DIR")?).join("proof.zip"))?);
    let mut names =
        fs::read_dir(SOURCES)?.map(|entry| Ok(entry?.file_name())).collect::<Result<Vec<_>, std::io::Error>>()?;
    names.retain(|name| Path::new(name).extension().is_some_and(|extension| extension == "v"));
    names.sort();
    for name in names {
        archive.start_file(format!("distinct-parts-proof/{}", name.display()), SimpleFileOptions::default())?;
        archive.write_all(&fs::read(Path::new(SOURCES).join(name))?)?;
    }
    archive.finish()?;
    Ok(())
}
