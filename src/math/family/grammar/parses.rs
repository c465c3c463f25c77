//! Every reasonable way to cut a text into phrases and to group them.

use super::{
    Reason, check_readings,
    joints::{Joint, Parse},
    phrases::{Shape, phrases},
    set::Set,
    tokens::{
        Bracket,
        Token::{self, *},
    },
    too_involved,
};

/// Past these, a text is refused at once.
const MOST_PHRASES: usize = 24;
const MOST_STEPS: usize = 3_000;
const DEEPEST_BRACKETS: usize = 12;

/// A phrase or a bracket, with the "not" and the joint before it.
#[derive(Clone)]
struct Operand {
    joint: Option<Joint>,
    denials: usize,
    parses: Result<Vec<Parse>, Reason>,
}

#[derive(Default)]
pub struct Parser {
    steps: usize,
    depth: usize,
    /// What is wrong with a reading that takes in the whole text, such as a part 0.
    pub flaw: Option<Reason>,
}

impl Parser {
    pub fn sets(&mut self, tokens: &[Token]) -> Result<Vec<Set>, Reason> {
        Ok(self.parses(tokens, false)?.into_iter().map(|parse| parse.set).collect())
    }

    fn step(&mut self) -> Result<(), Reason> {
        self.steps += 1;
        if self.steps > MOST_STEPS { Err(too_involved()) } else { Ok(()) }
    }

    fn parses(&mut self, tokens: &[Token], is_in_square_brackets: bool) -> Result<Vec<Parse>, Reason> {
        let mut parses = Vec::new();
        let mut unfinished = vec![(Vec::new(), tokens)];
        while let Some((operands, rest)) = unfinished.pop() {
            self.step()?;
            if operands.len() > MOST_PHRASES {
                return Err(too_involved());
            }
            if rest.is_empty() && !operands.is_empty() {
                add_new(&mut parses, self.groupings(&operands)?)?;
                continue;
            }
            for (operand, after) in self.next_operands(rest, operands.is_empty(), is_in_square_brackets)? {
                unfinished.push(([&operands[..], &[operand]].concat(), after));
            }
        }
        Ok(parses)
    }

    /// Each operand that may come next, with what follows it.
    fn next_operands<'a>(
        &mut self,
        tokens: &'a [Token],
        is_first: bool,
        is_in_square_brackets: bool,
    ) -> Result<Vec<(Operand, &'a [Token])>, Reason> {
        let joint = (!is_first).then(|| Joint::at(tokens));
        let tokens = &tokens[joint.map_or(0, |joint| joint.length)..];
        let is_denial = |at: &usize| match tokens[*at..] {
            // `no odd primes` is one phrase.
            [No, Odd | Even, Name(_), ..] => false,
            [Not | No | Except, ..] => true,
            _ => false,
        };
        let denials = (0..tokens.len()).take_while(is_denial).count();
        if denials > DEEPEST_BRACKETS {
            return Err(too_involved());
        }
        let tokens = &tokens[denials..];
        let mut operands = Vec::new();
        for phrase in phrases(tokens, is_in_square_brackets) {
            let parses = phrase.sets.map(|sets| sets.into_iter().map(|set| Parse::new(set, phrase.shape)).collect());
            operands.push((Operand { joint, denials, parses }, &tokens[phrase.length..]));
        }
        if let [Open(bracket), ..] = *tokens
            && operands.is_empty()
        {
            let end = closing(tokens);
            let parses = Ok(self.bracketed(&tokens[1..end], bracket)?);
            operands.push((Operand { joint, denials, parses }, &tokens[end + 1..]));
        }
        Ok(operands)
    }

    fn bracketed(&mut self, inside: &[Token], bracket: Bracket) -> Result<Vec<Parse>, Reason> {
        if self.depth == DEEPEST_BRACKETS {
            return Err(too_involved());
        }
        self.depth += 1;
        let parses = self.parses(inside, bracket == Bracket::Square)?;
        self.depth -= 1;
        let sealed = |parse: Parse| {
            let is_list = matches!(parse.shape, Shape::Numbers | Shape::Dots);
            Parse::new(parse.set, if is_list { parse.shape } else { Shape::Other })
        };
        let mut parses: Vec<Parse> = parses.into_iter().map(sealed).collect();
        // `[1,10]` may be an interval.
        if let (Bracket::Square, &[Number(least), Comma, Number(most)]) = (bracket, inside)
            && least < most
        {
            parses.push(Parse::new(Set::between(least, most), Shape::Dots));
        }
        Ok(parses)
    }

    /// No joint binds more tightly than another, and a "not" may reach over any number of them.
    fn groupings(&mut self, operands: &[Operand]) -> Result<Vec<Parse>, Reason> {
        // Entry [first][last − first] holds the parses from one operand to another.
        let mut chart: Vec<Vec<Vec<Parse>>> = vec![Vec::new(); operands.len()];
        for (first, operand) in operands.iter().enumerate().rev() {
            let parses = operand.parses.clone().unwrap_or_else(|flaw| {
                self.flaw.get_or_insert(flaw);
                Vec::new()
            });
            // Each "not" before the operand makes a new row, from the row without it.
            let mut row = vec![Vec::new(); operands.len() - first];
            row[0] = parses;
            self.extend(&mut row, &operands[first..], &chart[first..])?;
            for _ in 0..operand.denials {
                row = row.into_iter().map(denied).collect();
                self.extend(&mut row, &operands[first..], &chart[first..])?;
            }
            chart[first] = row;
        }
        Ok(chart.swap_remove(0).pop().unwrap_or_default())
    }

    /// Joins each parse in `row`, which begins at the first of `operands`, to those that follow it.
    fn extend(
        &mut self,
        row: &mut [Vec<Parse>],
        operands: &[Operand],
        chart: &[Vec<Vec<Parse>>],
    ) -> Result<(), Reason> {
        for last in 1..row.len() {
            let mut joined = Vec::new();
            for middle in 1..=last {
                let joint = operands[middle].joint.expect("only the first operand has no joint");
                for left in &row[middle - 1] {
                    for right in &chart[middle][last - middle] {
                        self.step()?;
                        joined.extend(joint.join(left, right));
                    }
                }
            }
            add_new(&mut row[last], joined)?;
        }
        Ok(())
    }
}

fn denied(parses: Vec<Parse>) -> Vec<Parse> {
    let denial = |parse: Parse| Parse::new(parse.set.complement(), Shape::Other);
    parses.into_iter().filter(Parse::can_be_denied).map(denial).collect()
}

fn add_new(parses: &mut Vec<Parse>, more: Vec<Parse>) -> Result<(), Reason> {
    for parse in more {
        if !parses.contains(&parse) {
            parses.push(parse);
        }
        check_readings(parses.len())?;
    }
    Ok(())
}

/// Where the bracket closes with which `tokens` begin.
fn closing(tokens: &[Token]) -> usize {
    let mut depth = 0;
    let closes = |token: &Token| {
        depth += i32::from(matches!(token, Open(_))) - i32::from(matches!(token, Close(_)));
        depth == 0
    };
    tokens.iter().position(closes).expect("the brackets match")
}
