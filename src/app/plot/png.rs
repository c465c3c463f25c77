//! Writes a PNG file with a palette. A general encoder would add far more to the page's download.

/// The entry of the palette that is not drawn.
pub const TRANSPARENT: u8 = 0;

const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";
/// Eight bits to a pixel, a palette, the standard compression and filters, and no interlacing.
const FORMAT: [u8; 5] = [8, 3, 0, 0, 0];
/// Stores each pixel less the one to its left. A smooth picture becomes mostly zeros, which compress well.
const SUB_FILTER: u8 = 1;
const CRC_POLYNOMIAL: u32 = 0xEDB8_8320;

/// `pixels` go row by row. Each is an index into `palette`, which has three bytes to an entry.
pub fn encode(pixels: &[u8], width: usize, palette: &[u8]) -> Vec<u8> {
    let height = pixels.len() / width;
    let mut header = Vec::new();
    header.extend((width as u32).to_be_bytes());
    header.extend((height as u32).to_be_bytes());
    header.extend(FORMAT);

    let mut file = SIGNATURE.to_vec();
    write_chunk(&mut file, b"IHDR", &header);
    write_chunk(&mut file, b"PLTE", palette);
    // The first entry has no opacity, and those left out have all of it.
    write_chunk(&mut file, b"tRNS", &[0]);
    write_chunk(&mut file, b"IDAT", &fdeflate::compress_to_vec(&filtered(pixels, width)));
    write_chunk(&mut file, b"IEND", &[]);
    file
}

fn filtered(pixels: &[u8], width: usize) -> Vec<u8> {
    let mut bytes = Vec::new();
    for row in pixels.chunks(width) {
        bytes.push(SUB_FILTER);
        let mut left = 0;
        for &pixel in row {
            bytes.push(pixel.wrapping_sub(left));
            left = pixel;
        }
    }
    bytes
}

fn write_chunk(file: &mut Vec<u8>, name: &[u8; 4], data: &[u8]) {
    file.extend((data.len() as u32).to_be_bytes());
    let start = file.len();
    file.extend(name);
    file.extend(data);
    let checksum = crc32(&file[start..]);
    file.extend(checksum.to_be_bytes());
}

fn crc32(bytes: &[u8]) -> u32 {
    let mut crc = u32::MAX;
    for &byte in bytes {
        crc ^= u32::from(byte);
        for _ in 0..u8::BITS {
            crc = (crc >> 1) ^ ((crc & 1) * CRC_POLYNOMIAL);
        }
    }
    !crc
}
