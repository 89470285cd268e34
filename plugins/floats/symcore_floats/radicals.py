"""Roots in floating point: the real one, or the principal one."""

import cmath
import math

import symcore as sc
from symcore_floats.fields import ComplexField, RealField


def _size_of_root(size: float, n: int) -> float:
    if n <= 2 or not size:
        return math.sqrt(size) if n == 2 else size
    root = math.pow(size, 1 / n)
    # 1 / n is rounded, which one of Newton's steps makes up for.
    return root + root * (size / root / math.pow(root, n - 1) - 1) / n if n < 2**20 else root


@sc.algorithm("nth_root", "power", RealField, priority=10, cost="O(1)")
def _real_root(field: RealField, a: float, n: int) -> float:
    if a < 0 and n % 2 == 0:
        raise sc.NoSolutionError(f"{field.format(a)} has no root of even degree in {field}")
    return math.copysign(_size_of_root(abs(a), n), a)


@sc.algorithm("nth_root", "power", ComplexField, priority=10, cost="O(1)")
def _complex_root(_: ComplexField, a: complex, n: int) -> complex:
    a = complex(a.real, a.imag + 0.0)  # -0.0 would lie below the cut
    if n <= 2 or not a:
        return cmath.sqrt(a) if n == 2 else a
    return cmath.exp(cmath.log(a) * (1 / n))


ALGORITHMS = (_real_root, _complex_root)
