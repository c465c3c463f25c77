//! The clauses that name a set by themselves, such as `primes`, `> 10`, `1,4mod5` or `multiples of 2 or 3`.

use super::{
    Fault,
    lists::{self, Sets, any_or_all, coprime_to, multiples, part, powers},
    parse::{Parse, Shape},
    vocabulary::{
        Owner,
        Token::{self, *},
    },
};
use crate::math::{
    exact::{Parts, Sequence},
    family::algebra::{Set, Stride},
};

/// The readings of just these tokens, as one clause.
pub fn clause(tokens: &[Token], is_in_square_brackets: bool) -> Vec<Parse> {
    let has_dots = tokens.iter().any(|token| matches!(token, Range | Ellipsis | To | UpTo));
    let list_shape = if has_dots { Shape::Dots } else { Shape::Numbers };
    let kinds = [
        (named(tokens), Shape::Other),
        (of_divisors(tokens), Shape::Other),
        (of_remainders(tokens), Shape::Classes),
        (bound(tokens), Shape::Bound),
        (lists::parts(tokens, is_in_square_brackets), list_shape),
    ];
    kinds.into_iter().filter_map(|(sets, shape)| Some(Parse::each(sets?, shape))).flatten().collect()
}

fn one(set: Result<Set, Fault>) -> Option<Sets> {
    Some(set.map(|set| vec![set]))
}

fn complements(sets: Sets) -> Sets {
    Ok(sets?.into_iter().map(Set::complement).collect())
}

fn parity(adjective: Token) -> Set {
    Set::class((adjective == Odd).into(), 2)
}

fn named(tokens: &[Token]) -> Option<Sets> {
    one(Ok(match *tokens {
        [Name(sequence)] => Set::of_sequence(sequence),
        [adjective @ (Odd | Even)] => parity(adjective),
        [Composite] => Set::of_sequence(Sequence::Nonprimes).both(Set::at_least(2)),
        [Letter(_), Caret, Number(2)] => Set::of_sequence(Sequence::Squares),
        [Letter(_), Caret, Number(3)] => Set::of_sequence(Sequence::Cubes),
        [Non, ref rest @ ..] => return named(rest).or_else(|| of_divisors(rest)).map(complements),
        _ => return None,
    }))
}

fn of_divisors(tokens: &[Token]) -> Option<Sets> {
    match *tokens {
        [Of(owner), Open(_), ref run @ .., Close(_)] | [Of(owner), ref run @ ..] => lists::owned(owner, run),
        [Number(base), Caret, Letter(_)] => one(powers(base)),
        // `2^2k` may be 4^k, or 4k.
        [Number(base), Caret, Number(exponent), Letter(_)] => {
            let power = base.saturating_pow(exponent);
            Some([powers(power), multiples(power)].into_iter().collect())
        }
        [Number(divisor), Divides, Letter(_)] => one(multiples(divisor)),
        [Number(divisor), DoesNotDivide, Letter(_)] | [Number(divisor), Not, Divides, Letter(_)] => {
            one(multiples(divisor).map(Set::complement))
        }
        [Gcd, Open(_), Letter(_), Comma, Number(other), Close(_), Is, Number(1)]
        | [Gcd, Open(_), Number(other), Comma, Letter(_), Close(_), Is, Number(1)] => one(coprime_to(other)),
        // The adjective may describe the exponent or the factor, and not the part.
        [adjective @ (Odd | Even | Positive), Of(Owner::Powers), Number(base)]
        | [Number(base), Caret, Letter(_), adjective @ (Odd | Even)] => one(with_exponents(adjective, base)),
        [adjective @ (Odd | Even), Of(Owner::Multiples), Number(divisor @ 1..)] => {
            one(Ok(Set::class(if adjective == Odd { divisor } else { 0 }, divisor.saturating_mul(2))))
        }
        _ => None,
    }
}

fn with_exponents(adjective: Token, base: u32) -> Result<Set, Fault> {
    let every_power = powers(base)?;
    let square = base.saturating_mul(base);
    Ok(match adjective {
        Positive => every_power.both(Set::at_least(base)),
        Even => powers(square)?,
        // The base is −1 modulo base + 1, and so are just its odd powers.
        _ if base < Parts::MAX_MODULUS => every_power.both(Set::class(base, base + 1)),
        _ => Set::endless(base, Stride::Multiply(square)),
    })
}

fn unbracketed(run: &[Token]) -> &[Token] {
    if let [Open(_), inside @ .., Close(_)] = run { inside } else { run }
}

fn of_remainders(tokens: &[Token]) -> Option<Sets> {
    let classes = |run: &[Token], modulus: u32| lists::classes(unbracketed(run), modulus);
    match *tokens {
        [Number(modulus), Letter(_)] => classes(&[Number(0)], modulus),
        // The + may be left out, as a link turns it into a space.
        [Number(modulus), Letter(_), Number(_)] => classes(&tokens[2..], modulus),
        [Number(modulus), Letter(_), sign, Number(_)] if sign.is_sign() => classes(&tokens[2..], modulus),
        [ref run @ .., Plus, Number(modulus), Letter(_)] if run.len() <= 2 => classes(run, modulus),
        [Letter(_), Mod, Number(modulus), Not, ref run @ ..]
        | [Letter(_), Mod, Number(modulus), Is, Not, ref run @ ..] => classes(run, modulus).map(complements),
        [Letter(_), Mod, Number(modulus), Is, ref run @ ..] => classes(run, modulus),
        [ref run @ .., Mod, Number(modulus)] => classes(run, modulus),
        [ref run @ .., Mod] => classes(run, 0),
        [.., Close(_)] => {
            let start = tokens.windows(2).position(|pair| matches!(pair, [Open(_), Mod] | [Mod, Open(_)]))?;
            with_moduli(unbracketed(&tokens[..start]), &tokens[start + 2..tokens.len() - 1])
        }
        _ => None,
    }
}

/// `0 (mod 2 or 3)`
pub fn with_moduli(remainders: &[Token], moduli: &[Token]) -> Option<Sets> {
    let each: Vec<Sets> =
        lists::plain(moduli)?.into_iter().map(|modulus| lists::classes(remainders, modulus)).collect::<Option<_>>()?;
    let as_written: Sets = each.into_iter().map(|readings| Ok(readings?.swap_remove(0))).collect();
    Some(as_written.map(|sets| any_or_all(sets, true, !moduli.contains(&Or))))
}

fn bound(tokens: &[Token]) -> Option<Sets> {
    let strictly_between = |least: u32, most: u32| Set::between(least.saturating_add(1), most.saturating_sub(1));
    match *tokens {
        [Positive] => one(Ok(Set::at_least(1))),
        [relation, Number(number)] => one(compared(relation, number)?),
        [Number(number), relation, Letter(_)] => one(compared(reversed(relation)?, number)?),
        [Number(first), one_way, Letter(_), other_way, Number(last)] => {
            let sides = [compared(reversed(one_way)?, first)?, compared(other_way, last)?];
            Some(sides.into_iter().collect::<Sets>().map(|sides| any_or_all(sides, false, true)))
        }
        [Number(least), Or | And, Above] => one(compared(AtLeast, least)?),
        [Number(most), Or | And, Below] => one(compared(AtMost, most)?),
        [From, Number(least), To | Range | Ellipsis, Number(most)] => one(Ok(Set::between(least, most))),
        [Between, Number(least), And, Number(most)] => {
            Some(Ok(vec![Set::between(least, most), strictly_between(least, most)]))
        }
        // Programs leave out only the end.
        [Number(least), Range, Number(most), Exclusive] => {
            Some(Ok(vec![Set::between(least, most.saturating_sub(1)), strictly_between(least, most)]))
        }
        [.., Number(least), And | To | Range, Number(most), Inclusive | Exclusive] => {
            let is_range = matches!(tokens, [Between, _, And, _, _] | [From, _, To, _, _] | [_, To | Range, _, _]);
            let set =
                if tokens.ends_with(&[Inclusive]) { Set::between(least, most) } else { strictly_between(least, most) };
            one(Ok(set)).filter(|_| is_range)
        }
        [ref range @ .., Comma, word @ (Inclusive | Exclusive)]
        | [ref range @ .., Open(_), word @ (Inclusive | Exclusive), Close(_)] => bound(&[range, &[word]].concat()),
        _ => None,
    }
}

fn compared(relation: Token, number: u32) -> Option<Result<Set, Fault>> {
    Some(match relation {
        Above => part(number.saturating_add(1)).map(Set::at_least),
        AtLeast | From => part(number.max(1)).map(Set::at_least),
        Below => Ok(Set::between(1, number.saturating_sub(1))),
        AtMost | UpTo => Ok(Set::between(1, number)),
        _ => return None,
    })
}

fn reversed(relation: Token) -> Option<Token> {
    match relation {
        Above => Some(Below),
        AtLeast => Some(AtMost),
        Below => Some(Above),
        AtMost => Some(AtLeast),
        _ => None,
    }
}
