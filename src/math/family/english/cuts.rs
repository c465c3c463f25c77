//! Where a text may be cut into clauses. A list holds together, but for a few doubtful places.

use super::vocabulary::{
    Owner,
    Token::{self, *},
};

/// The tokens of the list with which `tokens` end, and the token before that list.
pub fn last_list(tokens: &[Token]) -> (Option<Token>, &[Token]) {
    let start = tokens.iter().rposition(|token| !token.is_in_lists()).map_or(0, |head| head + 1);
    (tokens[..start].last().copied(), &tokens[start..])
}

/// What follows the list with which `tokens` begin.
fn after_list(tokens: &[Token]) -> &[Token] {
    &tokens[tokens.iter().take_while(|token| token.is_in_lists()).count()..]
}

/// Whether a clause may end with `before`, and a joint or another clause begin with `after`.
pub fn may_cut(before: &[Token], after: &[Token]) -> bool {
    match before {
        [.., Number(_) | Range | Ellipsis] => !goes_on_listing(after) || may_end_list(before, after),
        // `2^i 3^j` is a product.
        [.., Caret, Letter(_)] => !matches!(after, [Number(_), Caret, ..]),
        // `5k+1`
        [.., Number(_), Letter(_)] => !matches!(after, [Number(_) | Plus | Minus | PlusOrMinus, ..]),
        [.., last] => !last.is_in_lists(),
        [] => false,
    }
}

fn goes_on_listing(tokens: &[Token]) -> bool {
    let separators = tokens.iter().take_while(|token| token.is_separator()).count();
    match tokens[separators..] {
        [Number(_), Letter(_) | Caret | Divides | DoesNotDivide, ..] | [Number(_), Plus, Number(_), Letter(_), ..] => {
            false
        }
        [To, ..] => separators == 0,
        [first, ..] => first.is_in_lists(),
        [] => false,
    }
}

fn may_end_list(before: &[Token], after: &[Token]) -> bool {
    let (head, list) = last_list(before);
    let has_modulus = matches!(after_list(after), [Mod, ..] | [Open(_), Mod, ..]);
    match (head, after) {
        // These take no list, so a list may begin after their number.
        (Some(head), _) if is_all_its_own(head, list) => true,
        // In `multiples of 3 or 1 mod 5`, the list gives way to the remainders.
        (Some(Of(_)), _) if has_modulus => true,
        // Nobody divides by 1.
        (Some(Of(_)), [Or | And, Number(1), ..]) => true,
        // `powers of 2 and 3`
        (Some(Of(Owner::Powers)), [And, ..]) if list.len() == 1 => true,
        // `1 and 4 mod 5`
        (_, [And, ..] | [Comma, And, ..]) if has_modulus => true,
        // `primes except 2, and 1`
        (_, [Comma, And | Or, ..]) => !list.contains(&Comma),
        _ => false,
    }
}

fn is_all_its_own(head: Token, list: &[Token]) -> bool {
    match (head, list) {
        (Between, _) => matches!(list, [_, And, _]),
        (Mod | Caret | Letter(_), [_])
        | (Letter(_), [Plus | Minus | PlusOrMinus, _])
        | (From, [_, To | Range | Ellipsis, _]) => true,
        _ => head.is_bound() && list.len() == 1,
    }
}
