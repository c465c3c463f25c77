//! A teacher's own slides, as the one text that a link and the browser's storage both hold.
//!
//! Version 1 is `1.3.A.B.C`: the version, the number of slides, and then each slide. A slide is the JSON array
//! `[link, caption, answer]` in unpadded base64url, so one that was cut short cannot pass for a whole one.

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use std::fmt;

pub const MOST_SLIDES: usize = 50;
const VERSION: &str = "1";
/// More than the longest slides take.
const LONGEST_TEXT: usize = 12_000 * MOST_SLIDES;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slide {
    /// From its `#` on, without the words below.
    pub link: String,
    pub caption: String,
    pub answer: String,
}

impl Slide {
    fn encoded(&self) -> String {
        let json = serde_json::to_vec(&[&self.link, &self.caption, &self.answer]).expect("text has a JSON form");
        BASE64_URL_SAFE_NO_PAD.encode(json)
    }

    fn decoded(text: &str) -> Option<Self> {
        let json = BASE64_URL_SAFE_NO_PAD.decode(text).ok()?;
        let [link, caption, answer] = serde_json::from_slice(&json).ok()?;
        Some(Self { link, caption, answer })
    }
}

/// At least one slide.
#[derive(Debug, PartialEq, Eq)]
pub struct Deck {
    slides: Vec<Slide>,
    /// How many more the text once had.
    missing: usize,
    /// Every link on the page holds it, so it is written only once.
    text: String,
}

impl Deck {
    pub fn new(slides: Vec<Slide>) -> Option<Self> {
        (!slides.is_empty()).then(|| Self::lacking(slides, 0))
    }

    fn lacking(slides: Vec<Slide>, missing: usize) -> Self {
        let encoded: Vec<String> = slides.iter().map(Slide::encoded).collect();
        let text = format!("{VERSION}.{}.{}", slides.len() + missing, encoded.join("."));
        Self { slides, missing, text }
    }

    /// A failure reads on from the text.
    pub fn read(text: &str) -> Result<Self, String> {
        let no_slide = || "holds no whole slide: the link was cut short or damaged".to_owned();
        let mut pieces = text.trim().split('.');
        let version = pieces.next().filter(|version| version.parse::<u32>().is_ok()).ok_or_else(no_slide)?;
        if version != VERSION {
            return Err(format!("has the format {version}, and this page reads only format {VERSION}"));
        }
        let count: usize = pieces.next().and_then(|count| count.parse().ok()).ok_or_else(no_slide)?;
        if count > MOST_SLIDES || text.len() > LONGEST_TEXT {
            return Err(format!("is too long: a list holds at most {MOST_SLIDES} slides"));
        }
        let slides: Vec<Slide> = pieces.take(count).filter_map(Slide::decoded).collect();
        let missing = count - slides.len();
        if slides.is_empty() { Err(no_slide()) } else { Ok(Self::lacking(slides, missing)) }
    }

    pub fn slides(&self) -> &[Slide] {
        &self.slides
    }

    pub fn missing(&self) -> usize {
        self.missing
    }
}

impl fmt::Display for Deck {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}
