"""Writes sharp.json: the sharp error bound, its enclosures and its thresholds, in mpmath."""

import json
from bisect import bisect_left
from pathlib import Path

import oracle
from mpmath import exp, factorial, floor, fsum, log10, mp, mpf, pi, sqrt

mp.dps = 130


def remainder_terms(r: int, t: int, n: int, order: int) -> list[mpf]:
    shifted = n + mpf(1) / 24
    x = pi * sqrt(shifted / 3)
    eta = x / (2 * shifted)
    major_arc = factorial(order) * t ** (order - 1) * (eta / 2 / pi**2) ** order * sqrt(8 / pi / (x - 4 * order))
    closing = fsum(abs(oracle.alpha(s, r, t)) * (2 * eta**2) ** (mpf(s) / 2) for s in range(order + 1))
    return [exp(x) * major_arc, exp(x - 1 / (3 * eta)) / eta**2, exp(3 * x / 4) * closing]


def is_settled(t: int, n: int) -> bool:
    v = [oracle.v_bessel(s, n) for s in range(5)]
    radii = [fsum(remainder_terms(r, t, n, 4)) for r in range(1, t + 1)]
    for r in range(1, t):
        later = fsum(abs(oracle.alpha(s, r, t) - oracle.alpha(s, r + 1, t)) * v[s] for s in (2, 4))
        if v[1] / (2 * t) <= later + radii[r - 1] + radii[r]:
            return False
    return True


def threshold(t: int) -> int:
    return 90 + bisect_left(range(91, 20_000), True, key=lambda n: is_settled(t, n))


def far_count(r: int, t: int, n: int) -> dict[str, object]:
    """From more terms than the page uses."""
    count = oracle.expansion(r, t, n, 22)
    length = int(floor(log10(count))) + 1
    error = count / oracle.main_term(r, t, n) - 1
    digits = str(int(floor(count / mpf(10) ** (length - 30))))
    return {"r": r, "t": t, "n": n, "digits": digits, "length": length, "error": mp.nstr(error, 30)}


def values() -> dict[str, object]:
    bounds = ((1, 3, 400, 8), (2, 7, 20_000, 3), (12, 12, 10**6, 20), (5, 1000, 10**12, 11))
    far = ((1, 3, 10**6 + 1), (1, 3, 10**12), (7, 12, 2 * 10**6), (12, 12, 10**9), (1, 1000, 10**10))
    return {
        "terms": [
            {"r": r, "t": t, "n": n, "order": order, "terms": [mp.nstr(x, 30) for x in remainder_terms(r, t, n, order)]}
            for r, t, n, order in bounds
        ],
        "far": [far_count(*case) for case in far],
        "thresholds": [{"t": t, "n": threshold(t)} for t in (2, 3, 10, 20)],
    }


if __name__ == "__main__":
    Path(__file__).with_name("sharp.json").write_text(json.dumps(values(), indent=1) + "\n")
