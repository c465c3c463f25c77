"""Writes further.json: counts and estimates for the further families, from families.py."""

import json
from math import isqrt
from pathlib import Path

import families
from families import Product
from mpmath import mp, mpf

Row = dict[str, int | str | None]

CASES = [(1, 1, 100), (2, 7, 100), (3, 6, 1000), (5, 12, 4000)]
CUSTOM: dict[tuple[str, int | None], Product] = {
    ("1,4mod5", None): families.residues(5, 1, 4),
    ("odd", 1): families.residues(2, 1, repeats=1),
    ("0,4mod6", 3): families.residues(6, 0, 4, repeats=3),
    ("primes", None): families.primes(),
    ("squares", 1): families.squares(1),
    ("triangular", 99): Product(lambda m: isqrt(8 * m + 1) ** 2 == 8 * m + 1, 99),
    ("7..", 2): Product(lambda m: m >= 7, 2),
}
# At n = 10^6, the larger parts add less than 10^−25.
LOW_OVER = Product(lambda m: m < 45_000, overlined=True)


def text(x: mpf) -> str:
    return str(mp.nstr(x, 38))


def row(family: Product, r: int, t: int, n: int, **more: int | str | None) -> Row:
    return {"r": r, "t": t, "n": n, "exact": str(families.count(family, r, t, n)), **more}


def with_saddle(family: Product, r: int, t: int, n: int, **more: int | str | None) -> Row:
    return row(family, r, t, n, saddle=text(families.saddle(family, r, t, n)), **more)


def values() -> dict[str, list[Row]]:
    over = families.OVERPARTITIONS
    rogers = CUSTOM["1,4mod5", None]
    coins = Product(lambda m: m in (1, 5, 10, 25))
    indivisible = {k: families.indivisible(k) for k in (2, 3, 4, 100)}
    return {
        "indivisible": [
            with_saddle(family, *case, k=k, main=text(families.indivisible_estimate(k, *case)))
            for k, family in indivisible.items()
            for case in CASES + [(2, 7, 30_000)] * (k == 2)
        ],
        "over": [
            with_saddle(over, *case, main=text(families.overpartition_estimate(*case)))
            for case in [*CASES, (1, 3, 30_000)]
        ],
        "custom": [
            *(
                with_saddle(family, *case, parts=parts, repeats=repeats)
                for (parts, repeats), family in CUSTOM.items()
                for case in CASES
            ),
            with_saddle(rogers, 1, 3, 50_000, parts="1,4mod5", repeats=None),
            row(coins, 1, 3, 20_000, parts="1,5,10,25", repeats=None),
        ],
        "large_saddle": [{"r": 1, "t": 3, "n": 10**6, "over": text(families.saddle(LOW_OVER, 1, 3, 10**6))}],
    }


if __name__ == "__main__":
    Path(__file__).with_name("further.json").write_text(json.dumps(values(), indent=1) + "\n")
