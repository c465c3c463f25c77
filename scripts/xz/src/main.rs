//! Compresses standard input to standard output, in the xz format. Its one argument is the preset, from 0 to 9.

use lzma_rust2::{CheckType, XzOptions, XzWriter};
use std::error::Error;
use std::io::{Write, copy, stdin, stdout};

fn main() -> Result<(), Box<dyn Error>> {
    let preset = std::env::args().nth(1).ok_or("the preset is missing")?;
    let mut options = XzOptions::with_preset(preset.parse()?);
    // Every xz decoder knows this check.
    options.set_check_sum_type(CheckType::Crc32);
    // WebAssembly is aligned to nothing, and each byte says much about the next.
    options.lzma_options.pb = 0;
    options.lzma_options.lc = 4;
    let mut encoder = XzWriter::new(stdout().lock(), options)?;
    copy(&mut stdin().lock(), &mut encoder)?;
    encoder.finish()?.flush()?;
    Ok(())
}
