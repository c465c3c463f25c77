//! A teacher's own slides, as the one text that a link and the browser's storage both hold.
//!
//! Version 1 is `1.3.A.B.C`: the version, the number of slides, and then each slide. A slide is the JSON array
//! `[link, caption, answer]` in unpadded base64url, so one that was cut short cannot pass for a whole one.

use super::{note, text::LONGEST_LINK};
use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use std::fmt;

pub const MOST_SLIDES: usize = 50;
const VERSION: &str = "1";
/// More than the longest slides take.
const LONGEST_TEXT: usize = 12_000 * MOST_SLIDES;

/// A fragment of this page's own address. Whatever text it was made from, it cannot lead anywhere else.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fragment(String);

impl Fragment {
    pub fn new(text: &str) -> Self {
        Self(format!("#{}", text.strip_prefix('#').unwrap_or(text)))
    }

    /// With its `#`.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slide {
    /// Without the words below.
    pub link: Fragment,
    pub caption: String,
    pub answer: String,
}

impl Slide {
    /// Whether a link can carry it. A failure is a sentence about the slide with this number.
    pub fn check(&self, number: usize) -> Result<(), String> {
        note::check(&self.caption).map_err(|reason| format!("The caption of slide {number} {reason}."))?;
        note::check(&self.answer).map_err(|reason| format!("The answer of slide {number} {reason}."))?;
        if self.link.as_str().len() > LONGEST_LINK {
            return Err(format!("The link of slide {number} is too long."));
        }
        Ok(())
    }

    fn encoded(&self) -> String {
        let json =
            serde_json::to_vec(&[self.link.as_str(), &self.caption, &self.answer]).expect("text has a JSON form");
        BASE64_URL_SAFE_NO_PAD.encode(json)
    }

    fn decoded(text: &str) -> Option<Self> {
        let json = BASE64_URL_SAFE_NO_PAD.decode(text).ok()?;
        let [link, caption, answer]: [String; 3] = serde_json::from_slice(&json).ok()?;
        Some(Self { link: Fragment::new(&link), caption, answer })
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

    /// For the text in a link. A failure reads on from the text.
    pub fn read(text: &str) -> Result<Self, String> {
        let too_long = || format!("is too long: a list holds at most {MOST_SLIDES} slides");
        if text.len() > LONGEST_TEXT {
            return Err(too_long());
        }
        let deck = Self::read_any_length(text)?;
        if deck.slides.len() + deck.missing > MOST_SLIDES { Err(too_long()) } else { Ok(deck) }
    }

    /// For a draft, which must open even if it has outgrown a link.
    pub fn read_any_length(text: &str) -> Result<Self, String> {
        let no_slide = || "holds no whole slide: the link was cut short or damaged".to_owned();
        let mut pieces = text.trim().split('.');
        let version = pieces.next().filter(|version| version.parse::<u32>().is_ok()).ok_or_else(no_slide)?;
        if version != VERSION {
            return Err(format!("has the format {version}, and this page reads only format {VERSION}"));
        }
        let count: usize = pieces.next().and_then(|count| count.parse().ok()).ok_or_else(no_slide)?;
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
