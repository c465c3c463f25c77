"""Times FLINT on one piece of work, and prints the result as JSON.

Usage: native.py series N | native.py partitions N | native.py verify N_2 N_3 ...
"""

import json
import resource
import sys
from itertools import count
from math import isqrt
from pathlib import Path
from time import perf_counter

sys.path.insert(0, str(Path(__file__).parents[2] / "tests" / "reference"))
import oracle
from flint import fmpz_poly

DIGIT_BITS = 52


def product(partitions: fmpz_poly, lambert: fmpz_poly, size: int) -> tuple[fmpz_poly, float]:
    """Only FLINT's own work is timed, and not Python's building of the small series."""
    start = perf_counter()
    return partitions.mul_low(lambert, size + 1), perf_counter() - start


def lambert(r: int, t: int, size: int) -> fmpz_poly:
    return fmpz_poly(oracle.lambert(2, r, t, size))


def kernel_additions(series: fmpz_poly, size: int) -> int:
    """The additions that the page's kernel needs: each shift 3j² over each plane, from where that plane starts."""
    total, start = 0, 0
    for plane in count():
        while start <= size and series[start].bit_length() < max(1, plane * DIGIT_BITS):
            start += 1
        if start > size:
            break
        total += sum(size + 1 - start - 3 * j * j for j in range(1, isqrt((size - start) // 3) + 1))
    return total


def one_series(partitions: fmpz_poly, size: int) -> tuple[float, dict[str, object]]:
    series, seconds = product(partitions, lambert(1, 2, size) - lambert(2, 2, size), size)
    return seconds, {"value": str(series[size]), "additions": kernel_additions(series, size)}


def every_difference(partitions: fmpz_poly, sizes: list[int]) -> tuple[float, dict[str, object]]:
    total, checksums = 0.0, []
    for t, size in enumerate(sizes, start=2):
        for r in range(1, t):
            series, seconds = product(partitions, lambert(r, t, size) - lambert(r + 1, t, size), size)
            total += seconds
            checksums.append(str(oracle.checksum(series)))
    return total, {"value": " ".join(checksums)}


def main() -> None:
    sizes = [int(size) for size in sys.argv[2:]]
    start = perf_counter()
    partitions = oracle.partitions(2, max(sizes))
    preparing = perf_counter() - start
    if sys.argv[1] == "partitions":
        print(json.dumps({"seconds": preparing}))
        return
    single = sys.argv[1] == "series"
    seconds, result = one_series(partitions, sizes[0]) if single else every_difference(partitions, sizes)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(json.dumps({"seconds": preparing + seconds, "productSeconds": seconds, "megabytes": megabytes, **result}))


if __name__ == "__main__":
    main()
