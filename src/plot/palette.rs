//! The colours of plots, in both themes.
//!
//! The first six series take the hues of Okabe and Ito's palette for colour-blind readers, darkened where
//! they would be faint on white. Every series also has its own marker.

use crate::report::Ink;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colour {
    pub light: u32,
    dark: u32,
}

const fn pair(light: u32, dark: u32) -> Colour {
    Colour { light, dark }
}

const SERIES: [Colour; 12] = [
    pair(0x0072B2, 0x56B4E9),
    pair(0xD55E00, 0xFF8A4C),
    pair(0x00916A, 0x2FD0A0),
    pair(0xBF5F96, 0xE79BC5),
    pair(0xB58200, 0xF0D542),
    pair(0x3B9BD4, 0xB5E0FA),
    pair(0x332288, 0x9C8CF2),
    pair(0x882255, 0xE0608E),
    pair(0x116633, 0x7FBF5A),
    pair(0x85852A, 0xC2C277),
    pair(0x6B4226, 0xC99A70),
    pair(0x5B6770, 0xAEB9C2),
];
pub const PAPER: Colour = pair(0xFFFFFF, 0x1B1E24);
pub const MUTED: Colour = pair(0x555B66, 0xA9B0BC);
pub const GRID: Colour = pair(0xE7E5E0, 0x30353E);
pub const SHADE: Colour = pair(0xF5EFDF, 0x2B2A26);
pub const POSITIVE: Colour = pair(0x8FC1E3, 0x2F6690);
pub const TIE: Colour = pair(0xF6F4EF, 0x23272E);
const TEXT: Colour = pair(0x1D2129, 0xE9EBEF);
const FAINT: Colour = pair(0x92969E, 0x707783);
const ALARM: Colour = pair(0xB3122B, 0xFF7B88);
const OTHERS: [Colour; 9] = [PAPER, MUTED, GRID, SHADE, POSITIVE, TIE, TEXT, FAINT, ALARM];

impl Colour {
    /// The same in both themes.
    pub const fn fixed(rgb: u32) -> Self {
        pair(rgb, rgb)
    }

    /// For use in the page, where [`style_sheet`] defines it.
    pub fn css(self) -> String {
        format!("var(--ink-{:06X})", self.light)
    }
}

impl From<Ink> for Colour {
    fn from(ink: Ink) -> Self {
        match ink {
            Ink::Series(index) => SERIES[index as usize % SERIES.len()],
            Ink::Text => TEXT,
            Ink::Faint => FAINT,
            Ink::Alarm => ALARM,
        }
    }
}

fn every_colour() -> impl Iterator<Item = Colour> {
    SERIES.into_iter().chain(OTHERS)
}

pub fn style_sheet() -> String {
    let variable = |Colour { light, dark }: Colour| format!("--ink-{light:06X}:light-dark(#{light:06X},#{dark:06X});");
    format!(":root{{{}}}", every_colour().map(variable).collect::<String>())
}

/// Makes a drawing follow the page's theme.
pub(super) fn themed(svg: String) -> String {
    let mut pieces = svg.split("\"#");
    let mut themed = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let light = piece.get(..6).and_then(|hex| u32::from_str_radix(hex, 16).ok());
        if every_colour().any(|colour| Some(colour.light) == light) {
            themed.extend(["\"var(--ink-", &piece[..6], ")", &piece[6..]]);
        } else {
            themed.extend(["\"#", piece]);
        }
    }
    themed
}
