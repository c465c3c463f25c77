"""Writes statements.json, from statements.py and walk.py. It takes a few minutes, and needs NumPy."""

import json
from pathlib import Path
from typing import Any

import statements
import walk
from mpmath import mpc, mpf, pi, sqrt

Row = dict[str, Any]


def summation(r: int, t: int, z: float) -> Row:
    left, printed = statements.lemma_2_1(mpf(r) / t, mpc(z), 2)
    return {"a": r / t, "z": z, "left": left.real, "printed": printed.real}


def on_arc(r: int, t: int, n: int, tenths: int) -> Row:
    z = pi / sqrt(12 * n) * mpc(1, mpf(tenths) / 10)
    return {
        "r": r,
        "t": t,
        "n": n,
        "tenths": tenths,
        "j": statements.along_ray(lambda w: statements.e_function(w, 6), z),
        "log_xi": statements.log_xi(z).real,
        "2.3": abs(statements.proposition_2_3(mpf(1) / 2, 2 * z, 7)),
        "3.3": statements.proposition_3_3(mpf(r) / t, t * z, 5),
        "3.4": statements.proposition_3_4(mpf(1) / 2, 2 * z, 7),
        "4.2": statements.corollary_4_2(r, t, z),
        "4.4": statements.corollary_4_4(z),
    }


def bessel(n: int) -> Row:
    printed, meant = (statements.lemma_2_5(-1, n, shift) for shift in (mpf(0), mpf(1) / 24))
    return {"n": n, "printed": printed[0] / printed[1], "meant": meant[0] / meant[1]}


def one_walk(r: int, t: int, n: int, stretch: float) -> Row:
    path = walk.walk(r, t, n, stretch, arrows=100_000)
    height = path[len(path) // 2].imag / path[-1].real
    return {"r": r, "t": t, "n": n, "stretch": stretch, "detour": walk.detour(path), "height": height}


def values() -> dict[str, list[Row]]:
    points = [(1, 3, 1300, tenths) for tenths in (0, 20, 50, 99)] + [(2, 2, 600, 75)]
    walks = [(1, 3, n, stretch) for n in (10, 30, 100, 1000) for stretch in (0.5, 1, 1.5, 2)]
    return {
        "summation": [summation(1, 3, 0.5), summation(4, 4, 0.25), summation(2, 7, 2.5)],
        "arc": [on_arc(*point) for point in points],
        "bessel": [bessel(n) for n in (100, 1000)],
        "errors": [{"r": 1, "t": 3, "n": 1300, "shares": statements.three_errors(1, 3, 1300)}],
        "walks": [one_walk(*case) for case in [*walks, (1, 1, 1, 2), (7, 7, 50, 0.8)]],
    }


if __name__ == "__main__":
    Path(__file__).with_name("statements.json").write_text(json.dumps(values(), indent=1, default=float) + "\n")
