"""Polynomials in x and y as single vectors, and Hensel lifting in powers of y.

The coefficient of x^i y^k lies at place k w + i, for a width w above the degree in x. So a row is
a polynomial in x, and a product of factors is a product of vectors.
"""

import itertools
import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import symcore as sc
from symcore_polynomials import DensePolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector
from symcore_polynomials.sparse.exponents import EXPONENTS, Column
from symcore_polynomials.sparse.monomials import greatest

_MOST_MIXED = 128  # rows; with more, a matrix is slower than products of polynomials


@lru_cache(maxsize=256)
def _binomials(field: sc.Ring, sign: int, rows: int) -> Vector:
    """Return the matrix with the coefficient of y^k in (y + sign)^j in row k and column j."""
    pairs = itertools.product(range(rows), repeat=2)
    return field.vectors.from_ints([math.comb(j, k) * sign ** (j + k) for k, j in pairs])


@lru_cache(maxsize=_MOST_MIXED)
def _diagonals(rows: int) -> Column:
    """Return the matrix with k - j in row k and column j, or with `rows` where that is negative."""
    pairs = itertools.product(range(rows), repeat=2)
    return EXPONENTS.bulk.pack([k - j if k >= j else rows for k, j in pairs])


class Planes:
    """The polynomials with rows of some width, and with at most so many rows."""

    def __init__(self, field: sc.Ring, width: int, rows: int) -> None:
        sc.check_limit("degree", rows * max(rows, width))
        self.field, self.bulk, self.line = field, field.vectors, polynomials_over(field)
        self.width, self.rows = width, rows
        self.gcd = sc.dispatch("gcd", self.line)

    def column(self, f: Vector, exponent: int) -> Vector:
        """Return the coefficient of a power of x, which is a polynomial in y."""
        return self.bulk.trim(f[exponent :: self.width])

    def shifted(self, f: Vector, sign: int) -> Vector:
        """Put y + 1 or y - 1 for y."""
        bulk, rows = self.bulk, -(-len(f) // self.width)
        if rows <= _MOST_MIXED:
            whole = bulk.resize(f, rows * self.width)
            return bulk.trim(bulk.mix_rows(_binomials(self.field, sign, rows), whole, rows))
        shift, amount = sc.dispatch("taylor_shift", self.line), self.field.from_int(sign)
        columns = [shift(self.column(f, exponent), amount) for exponent in range(self.width)]
        return bulk.trim(bulk.interleave([bulk.resize(each, rows) for each in columns]))

    def times(self, f: Vector, series: Vector, rows: int) -> Vector:
        """Multiply by a polynomial in y, modulo y^rows."""
        bulk, size = self.bulk, rows * self.width
        if len(series) == 1:
            return bulk.trim(bulk.scale(f[:size], series[0]))
        if rows <= _MOST_MIXED:
            weights = bulk.take(bulk.resize(series[:rows], rows + 1), _diagonals(rows))
            return bulk.trim(bulk.mix_rows(weights, bulk.resize(f, size), rows))
        places = range(0, len(series) * self.width, self.width)
        return self.product(bulk.trim(f[:size]), bulk.sum_at(series, places, places[-1] + 1), rows)

    def product(self, f: Vector, g: Vector, rows: int) -> Vector:
        """Multiply modulo y^rows. The degrees in x add up to less than the width."""
        return self.bulk.trim(self.line.mul(f, g)[: rows * self.width])

    def primitive(self, monic: Vector, degree: int, lead: Vector) -> Vector:
        """Clear the denominators of a series that is monic in x, given a multiple of them."""
        multiple, content = self.times(monic, lead, self.rows), lead
        for exponent in range(degree):
            if len(content) == 1:
                return multiple
            content = self.gcd(content, self.column(multiple, exponent))
        rows = -(-len(multiple) // self.width) - len(content) + 1
        return self.times(monic, self.line.exact_div(lead, content), rows)

    def quotient(self, f: Vector, g: Vector, degree: int) -> Vector | None:
        """Return f / g, if that is a polynomial with at most this degree in x."""
        q, r = self.line.divrem(f, g)
        exponents = EXPONENTS.bulk.digits(self.bulk.support(q), 1, self.width)
        return None if r or greatest(exponents) > degree else q

    def lift(self, f: Vector, factors: Sequence[Vector], rows: int) -> list[Vector]:
        """Lift coprime monic factors of the first row. The cofactor of them all comes last."""
        line, found = self.line, []
        lift, xgcd = sc.dispatch("lift_factor", line), sc.dispatch("xgcd", line)
        for g in factors:
            h = line.exact_div(self.bulk.trim(f[: self.width]), g)
            common, _, inverse = xgcd(g, h)
            if len(common) > 1:
                raise line.not_invertible(h)
            monic, f = lift(f, g, h, inverse, self.width, rows)
            found.append(monic)
        return [*found, f]


@sc.algorithm(
    "lift_factor", "linear", sc.Over(DensePolynomialRing, sc.FieldLike), cost="O(w^2 n^2)"
)
def _lift_factor(
    line: Any, f: Vector, g: Vector, h: Vector, inverse: Vector, width: int, rows: int
) -> Any:
    """Find a row of each factor at a time, from dg h + dh g = the first row that is wrong."""
    bulk, trim = line.bulk, line.bulk.trim
    error = f[width:]
    more_g = more_h = line.zero  # the rows from the second on
    for done in range(rows - 1):
        first, error, room = trim(error[:width]), error[width:], (rows - 2 - done) * width
        if first:
            dg = line.divrem(line.mul(first, inverse), g)[1]
            dh = line.divrem(line.sub(first, line.mul(dg, h)), g)[0]
            error = bulk.sub(error, line.mul(dh, trim(more_g[:room])))
            more_g = bulk.concat([bulk.resize(more_g, done * width), dg])
            more_h = bulk.concat([bulk.resize(more_h, done * width), dh])
            error = bulk.sub(error, line.mul(dg, trim(more_h[:room])))
    lifted = (
        bulk.concat([bulk.resize(low, width), more]) for low, more in ((g, more_g), (h, more_h))
    )
    return tuple(map(trim, lifted))


OPERATIONS = (
    sc.Operation(
        "lift_factor",
        size=lambda _, *operands: math.prod(operands[-2:]),
        arguments=("element", "element", "element", "element", "integer"),
        exact=True,
    ),
)
"""(f, g, h, 1/h modulo g, w, n): for f with rows of width w, of which the first is g h with g
monic, the factors of f modulo y^n that start with g and h. The first is monic in x."""
ALGORITHMS = (_lift_factor,)
