//! Every reasonable way to group the clauses of a text. No joint binds more tightly than another, and a "not" may reach over
//! any number of them.

use super::{
    Fault,
    clauses::clause,
    cuts::may_cut,
    joints::{Joint, Side},
    parse::{Parse, Shape},
    sharing::shared,
    tokens::Sentence,
    vocabulary::{
        Bracket,
        Token::{self, *},
    },
};
use crate::math::family::algebra::Set;
use std::{collections::BTreeMap, rc::Rc};

// Past these, a text is refused at once.
const MOST_CUTS: usize = 80;
const MOST_JOININGS: usize = 1_500;
const MOST_PARSES: usize = 60;

pub struct Chart<'a> {
    sentence: &'a Sentence,
    /// The places at which a clause may end, ascending.
    cuts: Vec<usize>,
    /// The parses of the tokens from one place up to another.
    known: BTreeMap<(usize, usize), Rc<Vec<Parse>>>,
    joinings: usize,
}

impl<'a> Chart<'a> {
    /// At least one.
    pub fn parses_of(sentence: &'a Sentence) -> Result<Vec<Parse>, Fault> {
        let tokens = &sentence.tokens;
        if tokens.is_empty() {
            return Err(Fault::Empty);
        }
        let cuts: Vec<usize> = (1..tokens.len()).filter(|&at| may_cut(&tokens[..at], &tokens[at..])).collect();
        if cuts.len() > MOST_CUTS {
            return Err(Fault::TooInvolved);
        }
        let mut chart = Self { sentence, cuts, known: BTreeMap::new(), joinings: 0 };
        let parses = chart.parses(0, tokens.len())?;
        if parses.is_empty() { Err(chart.fault()?) } else { Ok(parses.to_vec()) }
    }

    fn parses(&mut self, start: usize, end: usize) -> Result<Rc<Vec<Parse>>, Fault> {
        if let Some(known) = self.known.get(&(start, end)) {
            return Ok(known.clone());
        }
        let tokens = &self.sentence.tokens;
        let (before, own, after) = (&tokens[..start], &tokens[start..end], &tokens[end..]);
        let as_clause = clause(own, before.last() == Some(&Open(Bracket::Square)));
        let mut parses = Vec::new();
        for parse in
            [as_clause, shared(before, own, after), self.wrapped(start, end)?, self.joined(start, end)?].concat()
        {
            if !parses.contains(&parse) {
                parses.push(parse);
            }
        }
        if parses.len() > MOST_PARSES {
            return Err(Fault::TooInvolved);
        }
        let parses = Rc::new(parses);
        self.known.insert((start, end), parses.clone());
        Ok(parses)
    }

    /// The readings in which the first token governs all the rest.
    fn wrapped(&mut self, start: usize, end: usize) -> Result<Vec<Parse>, Fault> {
        let tokens = &self.sentence.tokens;
        Ok(match tokens[start..end] {
            // `no odd primes` is one phrase.
            [No, ..] if matches!(tokens[start..], [No, Odd | Even, Name(_), ..]) && end != start + 3 => Vec::new(),
            [Not | No | Except, ..] => self
                .parses(start + 1, end)?
                .iter()
                .filter(|parse| parse.can_be_denied())
                .cloned()
                .map(Parse::denied)
                .collect(),
            [Open(bracket), ref inside @ .., Close(_)] => {
                let inner = self.parses(start + 1, end - 1)?;
                inner.iter().cloned().map(Parse::bracketed).chain(interval(bracket, inside)).collect()
            }
            [Noun, ..] => self.parses(start + 1, end)?.to_vec(),
            [Letter(letter), Is, ..] if is_the_part(letter, tokens) => self.parses(start + 2, end)?.to_vec(),
            [Letter(letter), next, ..] if is_the_part(letter, tokens) && !next.is_in_lists() => {
                self.parses(start + 1, end)?.to_vec()
            }
            _ => Vec::new(),
        })
    }

    fn joined(&mut self, start: usize, end: usize) -> Result<Vec<Parse>, Fault> {
        let mut parses = Vec::new();
        for cut in self.cuts.clone().into_iter().filter(|cut| (start + 1..end).contains(cut)) {
            let joint = Joint::at(&self.sentence.tokens[cut..]);
            let resumes = cut + joint.length;
            let lefts = self.parses(start, cut)?;
            if lefts.is_empty() || resumes >= end {
                continue;
            }
            let rights = self.parses(resumes, end)?;
            self.joinings += lefts.len() * rights.len();
            if self.joinings > MOST_JOININGS {
                return Err(Fault::TooInvolved);
            }
            let left_words = self.sentence.quote(start..cut);
            let right_words = self.sentence.quote(resumes..end);
            for left in lefts.iter().map(|parse| Side { parse, words: &left_words }) {
                parses.extend(rights.iter().flat_map(|parse| joint.join(left, Side { parse, words: &right_words })));
            }
        }
        Ok(parses)
    }

    /// For a text that has no parse: what follows the longest beginning that has one.
    fn fault(&mut self) -> Result<Fault, Fault> {
        let tokens = &self.sentence.tokens;
        if tokens.split(|&token| token == Comma).any(<[Token]>::is_empty) {
            return Ok(Fault::StrayComma);
        }
        let mut understood = 0;
        for cut in self.cuts.clone() {
            if !self.parses(0, cut)?.is_empty() {
                understood = cut + Joint::at(&tokens[cut..]).length;
            }
        }
        let denials = tokens[understood..].iter().take_while(|token| matches!(token, Not | No)).count();
        Ok(self.sentence.stuck_at((understood + denials).min(tokens.len() - 1)))
    }
}

/// `[1,10]` may be an interval.
fn interval(bracket: Bracket, inside: &[Token]) -> Option<Parse> {
    let (Bracket::Square, &[Number(least), Comma, Number(most)]) = (bracket, inside) else { return None };
    (least < most).then(|| Parse::new(Set::between(least, most), Shape::Dots))
}

/// The n of `n > 5` is the part itself. The k of `2k+1, k > 5` is not.
fn is_the_part(letter: char, tokens: &[Token]) -> bool {
    let is_index = |pair: &[Token]| matches!(*pair, [Number(_) | Caret, Letter(other)] | [Letter(other), Caret] if other == letter);
    !tokens.windows(2).any(is_index)
}
