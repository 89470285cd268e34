"""Python's own integer arithmetic, as algorithms."""

import math
from collections.abc import Callable

import symcore as sc
from symcore_integers.integers import IntegerRing


def _pow_mod(ring: IntegerRing, a: int, exponent: int, modulus: int) -> int:
    if exponent < 0 and (factor := math.gcd(a, modulus)) != 1:
        shown = [ring.describe(each) for each in (a, modulus, factor)]
        message = "{} is not invertible modulo {}: they share the factor {}".format(*shown)
        raise sc.NotInvertibleError(message, factor)
    return pow(a, exponent, modulus)


def _python(operation: str, run: Callable[..., object], cost: str) -> sc.Algorithm:
    return sc.Algorithm(operation, "python", IntegerRing, run, priority=5, cost=cost)


ALGORITHMS = (
    _python("add", lambda _, a, b: a + b, "O(n)"),
    _python("mul", lambda _, a, b: a * b, "O(n^1.585)"),
    _python("divrem", lambda _, a, b: divmod(a, b), "O(n^2)"),
    _python("gcd", lambda _, a, b: math.gcd(a, b), "O(n^2)"),
    _python("pow_mod", _pow_mod, "O(n^2 log e)"),
)
