//! The colours of plots, in both themes.
//!
//! The first six series take the hues of Okabe and Ito's palette for colour-blind readers, darkened where
//! they would be faint on white. Every series also has its own marker.

use super::Ink;
use plotters_backend::BackendColor;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colour {
    light: u32,
    dark: u32,
}

const fn pair(light: u32, dark: u32) -> Colour {
    Colour { light, dark }
}

pub const SERIES_COUNT: u32 = 12;
const SERIES: [Colour; SERIES_COUNT as usize] = [
    pair(0x0072B2, 0x56B4E9),
    pair(0xD55E00, 0xFF8A4C),
    pair(0x00916A, 0x2FD0A0),
    pair(0xBF5F96, 0xE79BC5),
    pair(0xB58200, 0xF0D542),
    pair(0x3B9BD4, 0xB5E0FA),
    pair(0x882255, 0xE0608E),
    pair(0x116633, 0x7FBF5A),
    pair(0x85852A, 0xC2C277),
    pair(0x6B4226, 0xC99A70),
    pair(0x5B6770, 0xAEB9C2),
    pair(0x332288, 0x9C8CF2),
];
pub const PAPER: Colour = pair(0xFFFFFF, 0x1B1E24);
pub const MUTED: Colour = pair(0x555B66, 0xA9B0BC);
pub const GRID: Colour = pair(0xE7E5E0, 0x30353E);
pub const SHADE: Colour = pair(0xF5EFDF, 0x2B2A26);
pub const BAND: Colour = pair(0xFBE9A6, 0x4A4222);
pub const POSITIVE: Colour = pair(0x8FC1E3, 0x2F6690);
pub const NEGATIVE: Colour = pair(0xF2A7AF, 0x7A2531);
pub const TIE: Colour = pair(0xF6F4EF, 0x23272E);
pub const TEXT: Colour = pair(0x1D2129, 0xE9EBEF);
const FAINT: Colour = pair(0x92969E, 0x707783);
const GROUND: Colour = pair(0x4A9CD0, 0x3577A8);
const DIMMED: Colour = pair(0xBFC3C9, 0x515866);
pub const ALARM: Colour = pair(0xB3122B, 0xFF7B88);
const OTHERS: [Colour; 13] =
    [PAPER, MUTED, GRID, SHADE, BAND, POSITIVE, NEGATIVE, TIE, TEXT, FAINT, GROUND, DIMMED, ALARM];

impl Colour {
    /// The same in both themes.
    pub const fn fixed(rgb: u32) -> Self {
        pair(rgb, rgb)
    }

    /// For use in the page, where [`style_sheet`] defines it.
    pub fn css(self) -> String {
        format!("var(--ink-{:06X})", self.light)
    }

    /// For a file, which has no theme.
    pub fn hex(self) -> String {
        format!("#{:06X}", self.light)
    }

    /// plotters carries one value for a colour, the light one. This finds its dark partner again.
    pub(super) fn from_backend(colour: BackendColor) -> Self {
        let light = u32::from_be_bytes([0, colour.rgb.0, colour.rgb.1, colour.rgb.2]);
        every_colour().find(|known| known.light == light).unwrap_or(Self::fixed(light))
    }

    pub(super) fn follows_theme(self) -> bool {
        self.light != self.dark
    }
}

impl plotters::style::Color for Colour {
    fn to_backend_color(&self) -> BackendColor {
        let [_, red, green, blue] = self.light.to_be_bytes();
        BackendColor { alpha: 1.0, rgb: (red, green, blue) }
    }
}

impl Ink {
    /// For an element whose style sheet paints with `--ink`.
    pub fn style(self) -> String {
        format!("--ink:{}", Colour::from(self).css())
    }
}

impl From<Ink> for Colour {
    fn from(ink: Ink) -> Self {
        match ink {
            Ink::Series(index) => SERIES[index as usize % SERIES.len()],
            Ink::Text => TEXT,
            Ink::Faint => FAINT,
            Ink::Ground => GROUND,
            Ink::Dimmed => DIMMED,
            Ink::Alarm => ALARM,
        }
    }
}

fn every_colour() -> impl Iterator<Item = Colour> {
    SERIES.into_iter().chain(OTHERS)
}

pub fn style_sheet() -> String {
    let variables = |shade: fn(Colour) -> u32| -> String {
        every_colour().map(|colour| format!("--ink-{:06X}:#{:06X};", colour.light, shade(colour))).collect()
    };
    let light = variables(|colour| colour.light);
    let dark = variables(|colour| colour.dark);
    format!(":root{{{light}}}@media screen{{:root[data-theme=dark]{{{dark}}}}}")
}
