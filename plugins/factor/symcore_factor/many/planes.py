"""Polynomials in x and y as single vectors, and Hensel lifting in powers of y.

The coefficient of x^i y^k lies at place k w + i, for a width w above the degree in x. So a row is
a polynomial in x, and a product of factors is a product of vectors.
"""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import symcore as sc
from symcore_polynomials import DensePolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector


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

    def mix_rows(self, f: Vector, weights: Sequence[Vector]) -> Vector:
        """Return the polynomial whose rows are these combinations of the rows of f."""
        bulk, width = self.bulk, self.width
        combine = bulk.linear_map([f[i : i + width] for i in range(0, len(f), width)], width)
        return bulk.trim(bulk.concat(list(map(combine, weights))))

    def shifted(self, f: Vector, sign: int) -> Vector:
        """Put y + 1 or y - 1 for y."""
        rows = -(-len(f) // self.width)
        return self.mix_rows(f, [each[:rows] for each in self._binomials[sign < 0][:rows]])

    @cached_property
    def _binomials(self) -> tuple[list[Vector], list[Vector]]:
        """For each sign, and each k, the coefficients of y^k in the powers of y + sign."""
        bulk, line, tables = self.bulk, self.line, []
        for sign in (1, -1):
            step, powers = bulk.from_ints([sign, 1]), [line.one]
            while len(powers) < self.rows:
                powers.append(line.mul(powers[-1], step))
            table = bulk.concat([bulk.resize(each, self.rows) for each in powers])
            tables.append([table[k :: self.rows] for k in range(self.rows)])
        return tables[0], tables[1]

    def times(self, f: Vector, series: Vector, rows: int) -> Vector:
        """Multiply by a polynomial in y, modulo y^rows."""
        bulk = self.bulk
        if len(series) == 1:
            return bulk.trim(bulk.scale(f[: rows * self.width], series[0]))
        f, backwards = bulk.resize(f, rows * self.width), bulk.reverse(bulk.resize(series, rows))
        return self.mix_rows(f, [backwards[rows - 1 - k :] for k in range(rows)])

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
        if r or any(self.column(q, exponent) for exponent in range(degree + 1, self.width)):
            return None
        return q

    def lift(self, f: Vector, factors: Sequence[Vector], rows: int) -> list[Vector]:
        """Lift coprime monic factors of the first row. The cofactor of them all comes last."""
        lift, found = sc.dispatch("lift_factor", self.line), []
        for each in factors:
            monic, f = lift(f, each, self.width, rows)
            found.append(monic)
        return [*found, f]


@sc.algorithm(
    "lift_factor", "linear", sc.Over(DensePolynomialRing, sc.FieldLike), cost="O(w^2 n^2)"
)
def _lift_factor(line: Any, f: Vector, g: Vector, width: int, rows: int) -> tuple[Vector, Vector]:
    """Find a row of each factor at a time, from dg h + dh g = the first row that is wrong."""
    bulk, trim = line.bulk, line.bulk.trim
    h = line.exact_div(trim(f[:width]), g)
    common, _, inverse = sc.dispatch("xgcd", line)(g, h)
    if len(common) > 1:
        raise line.not_invertible(h)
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
    return tuple(map(trim, lifted))  # type: ignore[return-value]


OPERATIONS = (
    sc.Operation(
        "lift_factor",
        size=lambda _, _f, _g, width, rows: width * rows,
        arguments=("element", "element", "integer"),
        exact=True,
    ),
)
"""(f, g, w, n): for f with rows of width w, and g a monic factor of the first that is coprime to
the rest of it: the factors of f modulo y^n, of which one is monic in x and starts with g."""
ALGORITHMS = (_lift_factor,)
