//! The colours that stand for sizes on the unit disc.

use super::{palette::Colour, png};
use crate::app::report::Disc;

/// The colour of the size 10^exponent.
pub struct Stop {
    pub exponent: i16,
    rgb: u32,
}

/// They grow lighter all the way, so that they also read in grey.
pub const STOPS: [Stop; 6] = [
    Stop { exponent: -10, rgb: 0x0C1034 },
    Stop { exponent: -2, rgb: 0x223E7E },
    Stop { exponent: 0, rgb: 0x3A849E },
    Stop { exponent: 1, rgb: 0x7EBE9C },
    Stop { exponent: 4, rgb: 0xEED670 },
    Stop { exponent: 20, rgb: 0xFFFADE },
];
/// From one stop to the next. All the shades must fit a palette of 256.
const SHADES_PER_STOP: usize = 40;

impl Stop {
    pub fn colour(&self) -> Colour {
        Colour::fixed(self.rgb)
    }

    /// In the units of [`Disc::log_sizes`].
    fn log_size(&self) -> i16 {
        self.exponent * Disc::STEPS_PER_DECADE
    }

    fn channels(&self) -> [u8; 3] {
        let [_, red, green, blue] = self.rgb.to_be_bytes();
        [red, green, blue]
    }
}

/// Red, green and blue for each shade in turn.
fn palette() -> Vec<u8> {
    // The colour of the transparent shade is never seen.
    let mut palette = vec![0; 3];
    for pair in STOPS.windows(2) {
        for shade in 0..SHADES_PER_STOP {
            let share = shade as f64 / SHADES_PER_STOP as f64;
            for (from, to) in pair[0].channels().into_iter().zip(pair[1].channels()) {
                palette.push((f64::from(from) * (1.0 - share) + f64::from(to) * share) as u8);
            }
        }
    }
    palette.extend(STOPS[STOPS.len() - 1].channels());
    palette
}

/// The shade of every log size from the first stop to the last, so that a pixel costs one look-up.
fn shade_table() -> Vec<u8> {
    let mut table = Vec::new();
    let mut stop_shade = usize::from(png::TRANSPARENT) + 1;
    for pair in STOPS.windows(2) {
        let steps = (pair[1].log_size() - pair[0].log_size()) as usize;
        for step in 0..steps {
            table.push((stop_shade + step * SHADES_PER_STOP / steps) as u8);
        }
        stop_shade += SHADES_PER_STOP;
    }
    table.push(stop_shade as u8);
    table
}

/// The whole disc as a PNG file.
pub fn picture(disc: &Disc) -> Vec<u8> {
    let table = shade_table();
    let darkest = STOPS[0].log_size();
    let lightest = STOPS[STOPS.len() - 1].log_size();
    let shade = |&log_size: &i16| match log_size {
        Disc::OUTSIDE => png::TRANSPARENT,
        _ => table[(log_size.clamp(darkest, lightest) - darkest) as usize],
    };
    let mut pixels: Vec<u8> = disc.log_sizes.iter().map(shade).collect();
    for row in (0..disc.side / 2).rev() {
        pixels.extend_from_within(row * disc.side..(row + 1) * disc.side);
    }
    png::encode(&pixels, disc.side, &palette())
}
