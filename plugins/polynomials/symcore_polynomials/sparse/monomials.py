"""Monomials as integers, so that comparing them is `<` and multiplying them is `+`."""

import math
from collections.abc import Sequence
from itertools import repeat
from operator import add, lt, mul
from typing import Any, TypeAlias

import symcore as sc

Columns: TypeAlias = Sequence[Sequence[int]]
"""For each variable, its exponent in each term."""

_COUNTLESS = 2**64


class Packing:
    """A linear map from exponents to integers that keeps their order.

    This one is for a single variable, whose monomial is its exponent.
    """

    weights: Sequence[int] = (1,)

    def unpack(self, monomials: Sequence[int]) -> Columns:
        """Return the exponents."""
        return [monomials]

    def degree(self, monomials: Sequence[int]) -> int:
        """Return the total degree of one or more rising monomials."""
        return monomials[-1]

    def is_monomial(self, packed: int) -> bool:
        """Tell whether a sum or a difference of two monomials has all its exponents in range."""
        return packed >= 0


def weigh(columns: Columns, weights: Sequence[int]) -> list[int]:
    """Return the sum of weights[k] * exponents[k] for each term."""
    sc.check_limit("bits", len(columns[0]) * max(weights).bit_length())
    total = [0] * len(columns[0])
    for column, weight in zip(columns, weights, strict=True):
        if any(column):
            total = list(map(add, total, map(mul, column, repeat(weight))))
    return total


def total_degrees(columns: Columns) -> list[int]:
    """Return the sum of the exponents for each term."""
    return list(map(sum, zip(*columns, strict=True)))


def sort_terms(monomials: list[int], values: Sequence[Any]) -> tuple[list[int], Sequence[Any]]:
    """Put distinct monomials in rising order, and their coefficients with them."""
    if all(map(lt, monomials, monomials[1:])):
        return monomials, values
    order = sorted(range(len(monomials)), key=monomials.__getitem__)
    return [monomials[k] for k in order], [values[k] for k in order]


def common_step(*columns: Sequence[int]) -> int:
    """Return the greatest step by which the entries of each column are apart; 1 if none differ."""
    return math.gcd(*[entry - column[0] for column in columns for entry in set(column)]) or 1


def count_monomials(factors: Sequence[Columns], n: int = 1) -> int:
    """Bound the terms in the n-th power of a product, from the exponents of its factors."""
    totals = list(map(total_degrees, factors))
    axes = [totals, *zip(*factors, strict=True)]
    spans = [sum(max(each) - min(each) for each in axis) // common_step(*axis) for axis in axes]
    sides = sorted(min(span * n + 1, _COUNTLESS) for span in spans)
    degree = min(n * sum(map(max, totals)), _COUNTLESS)
    variables = sum(any(map(any, axis)) for axis in axes[1:])
    # Of the exponents and their sum, all but one settle the last.
    return min(math.prod(sides[:-1]), math.comb(degree + variables, variables))
