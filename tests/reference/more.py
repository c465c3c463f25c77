"""Writes more.json: values beyond values.json, from oracle.py and from the definitions."""

import json
from bisect import bisect_left
from pathlib import Path

import oracle
from mpmath import exp, fprod, fsum, log, mp, mpc, mpf, pi, quad, sqrt


def text(x: mpf) -> str:
    return str(mp.nstr(x, 40))


def lambert(r: int, t: int, z: mpc) -> mpc:
    return fsum(1 / (exp(m * z) + 1) for m in range(r, int(200 / z.real), t))


def major_arc(r: int, t: int, n: int) -> mpf:
    eta = pi / sqrt(12 * n)

    def integrand(y: mpf) -> mpf:
        z = mpc(eta, y)
        parts = [exp(-m * z) for m in range(1, int(50 / eta))]
        return (fsum(q / (1 + q) for q in parts[r - 1 :: t]) * fprod(1 + q for q in parts) * exp(n * z)).real

    with mp.workdps(20):
        return quad(integrand, [eta * j / 2 for j in range(21)], method="gauss-legendre") / pi


def arc_point(r: int, t: int, n: int, tenths: int) -> dict[str, object]:
    z = pi / sqrt(12 * n) * mpc(1, mpf(tenths) / 10)
    rest = [lambert(r, t, z)]
    for s in range(7):
        rest.append(rest[-1] - oracle.alpha(s, r, t) * z ** (s - 1))
    log_xi = fsum(log(1 + exp(-m * z)) for m in range(1, int(200 / z.real)))
    first = log_xi - pi**2 / (12 * z)
    xi_errors = [first, first + log(2) / 2, first + log(2) / 2 - z / 24]
    return {
        "r": r, "t": t, "n": n, "tenths": tenths,
        "lambert_errors": [text(abs(x)) for x in rest[1:]],
        "log_xi_errors": [text(abs(x)) for x in xi_errors],
    }


def true_error(r: int, t: int, n: int) -> mpf:
    exact = oracle.count(2, r, t, n)
    return abs(exact - sum(oracle.alpha(s, r, t) * oracle.v_integral(s, n) for s in (0, 1, 2, 4))) / exact


def checksum(r: int, t: int, size: int) -> int:
    return oracle.checksum(oracle.series(2, r, t, size) - oracle.series(2, r + 1, t, size))


def crossing(t: int) -> int:
    """The first n at which Err_t(n) is below D_{1,t}(n)."""
    counts = oracle.series(2, 1, t, 70000)
    return bisect_left(range(70000), True, lo=1000, key=lambda n: oracle.err(t, n) < int(counts[n]))


def values() -> dict[str, object]:
    formulas = [(1, 3, 1), (2, 7, 30), (1, 3, 2900), (1, 3, 3100), (1000, 1000, 10**6), (1, 3, 10**12)]
    return {
        "order_12": [
            {"r": r, "t": t, "n": n, "bessel": text(oracle.expansion(r, t, n, 12)),
             "wright": text(oracle.wright(r, t, n, 12)), "all": text(oracle.beckwith_mertens(r, t, n))}
            for r, t, n in formulas
        ],
        "residual": [
            {"order": order, "n": n, "value": text(oracle.count(2, 1, 3, n) / oracle.expansion(1, 3, n, order) - 1)}
            for order, n in ((4, 10**4), (8, 10**5), (12, 10**5))
        ],
        "v": [
            {"s": s, "n": n, "integral": text(oracle.v_integral(s, n))}
            for n in (1, 40, 3000, 15000, 16000, 10**6) for s in (0, 4)
        ],
        "true_error": [
            {"r": r, "t": t, "n": n, "value": text(true_error(r, t, n))}
            for r, t, n in ((1, 2, 534), (1, 3, 1300), (1, 3, 10000))
        ],
        "major_arc": text(major_arc(1, 3, 100)),
        "arc_points": [arc_point(*point) for point in ((1, 3, 1300, 90), (2, 5, 100, 10), (1, 2, 20000, 50))],
        "crossings": [{"t": t, "n": crossing(t)} for t in (2, 10)],
        "checksums": [
            {"r": r, "t": t, "size": size, "value": str(checksum(r, t, size))}
            for r, t, size in ((1, 2, 108077), (9, 10, 147752))
        ],
    }


if __name__ == "__main__":
    Path(__file__).with_name("more.json").write_text(json.dumps(values(), indent=1) + "\n")
