//! From a text to its tokens, with the several ways to say one thing reduced to one.

use super::{
    Fault,
    numerals::{self, Thousands},
    vocabulary::{
        Bracket, Owner,
        Token::{self, *},
        word, words,
    },
};
use crate::math::exact::Sequence;
use std::ops::Range;

pub struct Sentence {
    text: String,
    pub tokens: Vec<Token>,
    /// Where each token stands in the text.
    spans: Vec<Range<usize>>,
}

impl Sentence {
    /// For a normalised text.
    pub fn read(text: &str, thousands: Thousands) -> Result<Self, Fault> {
        let mut sentence = Self { text: plain(text), tokens: Vec::new(), spans: Vec::new() };
        sentence.split(thousands)?;
        if sentence.tokens.is_empty() {
            return Err(Fault::Empty);
        }
        if sentence.tokens.contains(&Distinct) {
            return Err(Fault::SaysDistinct);
        }
        if says_how_many(&sentence.tokens) {
            return Err(Fault::SaysHowMany);
        }
        if let Some(at) = (0..sentence.tokens.len()).find(|&at| sentence.says_something_of_a_form(at)) {
            return Err(sentence.stuck_at(at));
        }
        sentence.close_brackets()?;
        Ok(sentence.simplified())
    }

    /// The words of these tokens.
    pub fn quote(&self, tokens: Range<usize>) -> String {
        self.text[self.spans[tokens.start].start..self.spans[tokens.end - 1].end].into()
    }

    /// The fault of a text that makes no sense from this token on. A sign is quoted with its number.
    pub fn stuck_at(&self, at: usize) -> Fault {
        let length = if self.tokens[at].is_sign() { 2 } else { 1 };
        Fault::Stuck(self.quote(at..self.tokens.len().min(at + length)))
    }

    /// `2n+1 is prime` and `n^2 ≡ 1 mod 8` are conditions on n, which no set here can express.
    fn says_something_of_a_form(&self, at: usize) -> bool {
        let follows_a_form = matches!(
            self.tokens[..at],
            [.., Number(_) | Times | Caret, Letter(_)] | [.., Letter(_), Plus | Minus | Caret, Number(_)]
        );
        let words = self.quote(at..at + 1);
        let is_verb = words == "is" || !words.starts_with(char::is_alphabetic);
        follows_a_form && (self.tokens[at] == Mod || matches!(self.tokens[at], Is | Not) && is_verb)
    }

    fn push(&mut self, token: Token, span: Range<usize>) {
        self.tokens.push(token);
        self.spans.push(span);
    }

    fn split(&mut self, thousands: Thousands) -> Result<(), Fault> {
        let text = self.text.clone();
        let mut rest = text.as_str();
        let mut follows_a_name = false;
        while !rest.is_empty() {
            let before = &text[..text.len() - rest.len()];
            let previous = self.tokens.last().copied();
            let name = numerals::named(rest);
            let (token, after) = match name.or_else(|| numerals::written(before, rest, previous, thousands)) {
                Some((value, after)) => (Some(Number(value)), after),
                None => word(before, rest).ok_or_else(|| not_a_token(word_around(before, rest)))?,
            };
            let span = before.len()..text.len() - after.len();
            let stuck = || Fault::Stuck(rest.split(' ').next().unwrap_or_default().into());
            match (previous, token) {
                // `two 3s` is no list, and `twenty-one` is no range.
                (Some(Number(_)), Some(Minus)) if follows_a_name => return Err(stuck()),
                (Some(Number(_)), Some(Number(_))) if name.is_some() || follows_a_name => return Err(stuck()),
                // `1 -3` may be a range, or hold a negative number.
                (Some(Number(_)), Some(Minus)) if before.ends_with(' ') && !after.starts_with(' ') => {
                    return Err(stuck());
                }
                (Some(Number(_)), Some(Minus)) => self.push(To, span),
                (_, Some(token)) => self.push(token, span),
                (_, None) => (),
            }
            follows_a_name = name.is_some();
            rest = after.trim_start();
        }
        Ok(())
    }

    /// Brackets that are left open close at the end, as released versions allow.
    fn close_brackets(&mut self) -> Result<(), Fault> {
        let mut open = Vec::new();
        for (at, &token) in self.tokens.iter().enumerate() {
            match token {
                Open(bracket) => open.push(bracket),
                Close(bracket) if open.pop() != Some(bracket) => return Err(self.stuck_at(at)),
                _ => (),
            }
        }
        for bracket in open.into_iter().rev() {
            self.push(Close(bracket), self.spans[self.spans.len() - 1].clone());
        }
        Ok(())
    }

    fn simplified(self) -> Self {
        let mut simple = Self { text: self.text, tokens: Vec::new(), spans: Vec::new() };
        let mut at = 0;
        while at < self.tokens.len() {
            let (length, tokens) = simpler(&simple.tokens, &self.tokens[at..]);
            for token in tokens {
                simple.push(token, self.spans[at].start..self.spans[at + length - 1].end);
            }
            at += length;
        }
        simple
    }
}

/// Without raised characters, the braces of LaTeX and a closing full stop.
fn plain(text: &str) -> String {
    let mut text = text.to_owned();
    for (raised, plain) in [("²", "^2"), ("³", "^3"), ("ⁿ", "^n"), ("ᵏ", "^k")] {
        text = text.replace(raised, plain);
    }
    if text.contains("\\}") {
        text = text.replace("\\{", "{").replace("\\}", "}");
    }
    text.strip_suffix('.').filter(|start| !start.ends_with('.')).unwrap_or(&text).into()
}

/// Some words are known only as part of a phrase, as "but" is.
fn not_a_token(word: String) -> Fault {
    if words().any(|known| known == word) { Fault::Stuck(word) } else { Fault::UnknownWord(word) }
}

/// The whole word in which `before` ends and `rest` begins.
fn word_around(before: &str, rest: &str) -> String {
    let is_of_letters = rest.starts_with(char::is_alphabetic);
    let is_in_word =
        |character: char| if is_of_letters { character.is_alphabetic() } else { !" ,".contains(character) };
    let start = before.trim_end_matches(is_in_word).len();
    before[start..].chars().chain(rest.chars().take_while(|&character| is_in_word(character))).collect()
}

/// `at most 3 parts` says nothing of their sizes.
fn says_how_many(tokens: &[Token]) -> bool {
    let is_count = |window: &[Token]| match *window {
        [Mod | Of(_), Number(_), Noun] => false,
        [_, Number(_), Noun]
        | [Number(_), Positive, Noun]
        | [Or, Above | Below, Noun | Name(_) | Odd | Even | Composite] => true,
        [No | Above | AtLeast | Below | AtMost | UpTo, Number(_), Name(_) | Odd | Even | Composite] => true,
        _ => false,
    };
    matches!(tokens, [Number(_) | Letter(_), Noun, ..] | [Letter(_), Odd | Even | Name(_), Noun, ..])
        || matches!(tokens, [Number(_), To, Number(_), Odd | Even | Name(_), Noun])
        || tokens.windows(3).any(is_count)
}

/// How many tokens of `rest` are taken, and what stands for them.
fn simpler(done: &[Token], rest: &[Token]) -> (usize, Vec<Token>) {
    let previous = done.last().copied();
    let may_begin_a_set = matches!(previous, None | Some(Open(_) | Or | Union | Intersection));
    match *rest {
        [Open(_), Mod, Open(_), modulus @ Number(_), Close(_), Close(_), ..] => (6, vec![Mod, modulus]),
        [Open(_), Mod, modulus @ Number(_), Close(_), ..] => (4, vec![Mod, modulus]),
        [taker @ (Mod | Caret), Open(_), inner @ (Number(_) | Letter(_)), Close(_), ..] => (4, vec![taker, inner]),
        [Open(_), letter @ Letter(_), Mod, modulus @ Number(_), Close(_), ..] => (5, vec![letter, Mod, modulus]),
        [Range, Below, Number(end @ 1..), ..] => (3, vec![Range, Number(end - 1)]),
        [Times, Letter(_), ..] if matches!(previous, Some(Number(_))) => (1, vec![]),
        [owner @ Of(_), Neither, ..] => (2, vec![Not, owner]),
        [Neither, ..] => (1, vec![Not]),
        [Nor, ..] if continues_a_list(done, &rest[1..]) => (1, vec![Or]),
        [Nor, ..] => (1, vec![And, Not]),
        [Not | No, ..] if denied_forms(&rest[1..]) > 0 => {
            let forms = rest[1..=denied_forms(&rest[1..])].iter().copied().filter(|&token| token != Times);
            let bracketed = [Not, Open(Bracket::Round)].into_iter().chain(forms).chain([Close(Bracket::Round)]);
            (1 + denied_forms(&rest[1..]), bracketed.collect())
        }
        [Positive, Of(Owner::Powers), ..] => (1, vec![Positive]),
        [Positive, ..] => (1, vec![]),
        // It is kept only where it parts two things that could otherwise run together.
        [Is, ..] if !matches!(previous, Some(Number(_) | Letter(_) | Close(_))) => (1, vec![]),
        // After "and", a noun may begin another set. Before a number, it says that the number is a part.
        [Noun, ..] if matches!(previous, Some(And | Comma)) => (1, vec![Noun]),
        [Noun, Number(_), ..] if matches!(previous, Some(Or | Not | Except)) => (1, vec![Noun]),
        // With nothing to describe it, a noun is every number.
        [Noun] | [Noun, Close(_) | Or | Union | Intersection | Difference, ..] if may_begin_a_set => {
            (1, vec![Name(Sequence::Every)])
        }
        [Noun, ..] => (1, vec![]),
        _ => (1, vec![rest[0]]),
    }
}

/// Whether a "nor" stands between two members of one list, as it does not in `neither 1 mod 5 nor 4 mod 5`.
fn continues_a_list(before: &[Token], after: &[Token]) -> bool {
    let follows_a_member = matches!(before, [.., Not | No | Of(_) | Comma | Or, Number(_)]);
    follows_a_member && matches!(after, [Number(_), ..]) && !matches!(after, [_, Letter(_) | Caret, ..])
}

/// The length of a list such as `9k, 9k+2 or 9k-2`, which belongs to the "not" before it. It is 0 if there is none.
fn denied_forms(tokens: &[Token]) -> usize {
    let form = |tokens: &[Token]| {
        let multiple = match tokens {
            [Number(_), Times, Letter(_), ..] => 3,
            [Number(_), Letter(_), ..] => 2,
            _ => return None,
        };
        Some(if matches!(tokens[multiple..], [sign, Number(_), ..] if sign.is_sign()) {
            multiple + 2
        } else {
            multiple
        })
    };
    let Some(first) = form(tokens) else { return 0 };
    let mut length = first;
    loop {
        let separators = tokens[length..].iter().take_while(|token| matches!(token, Comma | Or)).count();
        match form(&tokens[length + separators..]).filter(|_| separators > 0) {
            Some(next) => length += separators + next,
            None => return if length > first { length } else { 0 },
        }
    }
}
