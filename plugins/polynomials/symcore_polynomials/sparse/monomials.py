"""Monomials as integers, so that comparing them is `<` and multiplying them is `+`."""

import math
from collections.abc import Sequence
from typing import Any

import symcore as sc
from symcore_polynomials.sparse.exponents import EXPONENTS, Column
from symcore_polynomials.sparse.exponents import Columns as Columns

_COUNTLESS = 2**64


class Packing:
    """A linear map from exponents to integers that keeps their order.

    This one is for a single variable, whose monomial is its exponent.
    """

    weights: Sequence[int] = (1,)
    guards = 0
    """The bits that are clear in every monomial, or in its negative if that is `negated`."""
    negated = False

    def unpack(self, monomials: Sequence[int]) -> Columns:
        """Return the exponents."""
        return [monomials]

    def degree(self, monomials: Sequence[int]) -> int:
        """Return the total degree of one or more rising monomials."""
        return monomials[-1]

    def is_monomial(self, packed: int) -> bool:
        """Tell whether a sum or a difference of two monomials has all its exponents in range."""
        return packed >= 0


def weigh(columns: Columns, weights: Sequence[int]) -> Column:
    """Return the sum of weights[k] * exponents[k] for each term."""
    sc.check_limit("bits", len(columns[0]) * max(weights).bit_length())
    return EXPONENTS.bulk.weigh(columns, weights)


def total_degrees(columns: Columns) -> Column:
    """Return the sum of the exponents for each term."""
    return EXPONENTS.bulk.weigh(columns, [1] * len(columns))


def greatest(column: Column) -> int:
    """Return the greatest entry; -1 if there is none."""
    return EXPONENTS.bulk.extent(column)[1] if len(column) else -1


def gather_terms(
    bulk: sc.Vectors[Any], monomials: Column, values: Sequence[Any]
) -> tuple[Column, Sequence[Any]]:
    """Put monomials in rising order, and add up the coefficients of equal ones."""
    distinct, places = EXPONENTS.bulk.ranks(monomials)
    return distinct, bulk.sum_at(values, places, len(distinct))


def common_step(*columns: Column) -> int:
    """Return the greatest step by which the entries of each column are apart; 1 if none differ."""
    return math.gcd(*[EXPONENTS.bulk.extent(each)[2] for each in columns]) or 1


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
