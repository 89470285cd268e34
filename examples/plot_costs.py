"""Plot the ring operations and the time of a product against its length, for each algorithm.

It needs matplotlib, and writes costs.svg. On log-log axes, the slope of a curve is its exponent.
"""

import random
import statistics
import timeit
from math import log

from matplotlib.figure import Figure

import symcore as sc

FIELD = sc.GF(998244353)
LENGTHS = [16, 32, 64, 128, 256, 512]
RECURSE_FROM = 8
ALGORITHMS = ["schoolbook", "karatsuba", "toom-3", "toom-4", "schonhage-strassen", "fft"]


def measure(algorithm: str, length: int) -> tuple[int, float]:
    """Return the operations and the seconds of one product, and check the product."""
    rng, counting = random.Random(length), sc.Counting(FIELD)
    a, b = ([rng.randrange(1, FIELD.order) for _ in range(length)] for _ in range(2))
    ring, products = counting["x"], []
    f, g = ring(a), ring(b)
    # Sub-products follow the policy, so this keeps one algorithm down to short operands.
    with sc.policy(ring, mul={0: "schoolbook", RECURSE_FROM: algorithm}):
        ring(a[:2]) * ring(b[:2])  # the first call makes the plan, which is not to be timed
        counting.counts.clear()
        seconds = timeit.timeit(lambda: products.append(f * g), number=1)
    if tuple(products[0].value) != tuple((FIELD["x"](a) * FIELD["x"](b)).value):
        raise SystemExit(f"{algorithm} disagrees with the default product")
    return counting.counts.total(), seconds


def main() -> None:
    """Draw both plots, and print the slope of each curve of counts."""
    figure = Figure(figsize=(10, 4.5), layout="constrained")
    by_count, by_time = figure.subplots(1, 2)
    for algorithm in ALGORITHMS:
        counts, seconds = zip(*(measure(algorithm, n) for n in LENGTHS), strict=True)
        slope = statistics.linear_regression([*map(log, LENGTHS)], [*map(log, counts)]).slope
        print(
            f"{algorithm:20}{counts[-1]:10,} operations at length {LENGTHS[-1]}, slope {slope:.2f}"
        )
        by_count.loglog(LENGTHS, counts, "o-", label=algorithm)
        by_time.loglog(LENGTHS, seconds, "o-")
    for axes, label in (by_count, "ring operations"), (by_time, "seconds, with the counting"):
        axes.set_xscale("log", base=2)
        axes.set(xlabel="length of each operand", ylabel=label)
    by_count.legend()
    figure.savefig("costs.svg")


if __name__ == "__main__":
    main()
