"""Python's own integer arithmetic, as algorithms."""

import math
from collections.abc import Callable
from typing import Any

import symcore as sc
from symcore_integers.costs import division_time, product_time
from symcore_integers.encoding import WORD_BITS
from symcore_integers.integers import IntegerRing


def _pow_mod(ring: IntegerRing, a: int, exponent: int, modulus: int) -> int:
    if exponent < 0 and (factor := math.gcd(a, modulus)) != 1:
        shown = [ring.describe(each) for each in (a, modulus, factor)]
        message = "{} is not invertible modulo {}: they share the factor {}".format(*shown)
        raise sc.NotInvertibleError(message, factor)
    return pow(a, exponent, modulus)


def _mul_time(_: sc.Estimator, n: int, m: int) -> float:
    return 80 + product_time(n * WORD_BITS, m * WORD_BITS)


def _divrem_time(_: sc.Estimator, count: int, m: int) -> float:
    return 120 + division_time(count * WORD_BITS, m * WORD_BITS)


def _python(operation: str, run: Callable[..., object], cost: str, **options: Any) -> sc.Algorithm:
    return sc.Algorithm(operation, "python", IntegerRing, run, priority=5, cost=cost, **options)


ALGORITHMS = (
    _python("add", lambda _, a, b: a + b, "O(n)"),
    _python("mul", lambda _, a, b: a * b, "O(n^1.585)", estimate=_mul_time),
    _python("divrem", lambda _, a, b: divmod(a, b), "O(n^2)", estimate=_divrem_time),
    _python("gcd", lambda _, a, b: math.gcd(a, b), "O(n^2)"),
    _python("pow_mod", _pow_mod, "O(n^2 log e)"),
)
