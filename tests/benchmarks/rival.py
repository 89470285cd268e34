"""Against FLINT at its best: these targets are for a build that has its SIMD FFT."""

from tests.benchmarks.univariate import case
from tests.benchmarks.workloads import NTT_PRIME, divrem, gcd, product, xgcd


def rival():
    for length, speedup in (8, 1.2), (64, 2), (2**10, 4), (2**14, 3), (2**20, 3):
        yield case(product, NTT_PRIME, length, speedup=speedup)
    yield case(product, "10^9+7", 2**20, speedup=2.3)
    yield case(product, "2^61-1", 2**20, speedup=2.3)
    yield case(product, "2^255-19", 2**16, speedup=2.5)
    yield case(product, "0", 2**16, speedup=2)
    for work, speedup in (divrem, 3.5), (gcd, 5), (xgcd, 5.7):
        yield case(work, NTT_PRIME, 2**16, speedup=speedup)
