"""Brown's gcd over a finite field, from its values at points for one variable y.

Regard the operands as polynomials in the other variables, with coefficients in K[y]. Where their
leading coefficients do not vanish, the gcd of the values is a multiple of the gcd's value, and at
all but a few points no more than that. So only the images with the least leading monomial count.
A primitive candidate with that leading monomial, which divides both operands, is the gcd.
"""

import random
from collections.abc import Iterator
from functools import partial, reduce
from typing import Any, TypeAlias

import symcore as sc
from symcore_multivariate.recursive import along, degrees
from symcore_multivariate.recursive_gcd import by_main_variable, lacks_gcd
from symcore_multivariate.ring import MultivariatePolynomialRing
from symcore_polynomials import DensePolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector
from symcore_polynomials.sparse.algebra import Terms
from symcore_polynomials.sparse.deflation import deflated_gcd

_Lines: TypeAlias = dict[tuple[int, ...], Vector]
"""The coefficient in K[y] of each monomial in the other variables. y has the exponent 0 there."""

_HIGH_DEGREE = 1000


def _too_many_points(ring: MultivariatePolynomialRing, a: Terms, b: Terms) -> str | None:
    is_high = max(*degrees(ring, a), *degrees(ring, b)) > _HIGH_DEGREE
    return "would need too many points" if is_high else None


@sc.algorithm(
    "gcd",
    "brown",
    sc.Over(MultivariatePolynomialRing, sc.FiniteField),
    invalid_for=lacks_gcd,
    declines=_too_many_points,
    priority=20,
    cost="one gcd in the other variables for each point",
)
def brown(ring: MultivariatePolynomialRing, a: Terms, b: Terms) -> Terms:
    """Interpolate. If the field runs out of points, use the recursive form."""
    return deflated_gcd(ring, a, b, partial(_by_interpolation, ring))


def _by_interpolation(ring: MultivariatePolynomialRing, a: Terms, b: Terms) -> Terms:
    pairs = list(zip(degrees(ring, a), degrees(ring, b), strict=True))
    shared = [k for k, pair in enumerate(pairs) if all(pair)]
    if len(shared) < 2 or len(shared) < sum(map(any, pairs)):
        return by_main_variable(ring, a, b)
    index, line = min(shared, key=lambda k: min(pairs[k])), polynomials_over(ring.base)
    (content_a, f), (content_b, g) = (
        _split_content(line, _lines(ring, each, index)) for each in (a, b)
    )
    gcd = sc.dispatch("gcd", line)
    content = _from_lines(ring, {(0,) * len(pairs): gcd(content_a, content_b)}, index)
    for candidate in _candidates(ring, f, g):
        common = ring.mul(_from_lines(ring, _split_content(line, candidate)[1], index), content)
        if ring.divides_all(common, a, b):
            return common
    return by_main_variable(ring, a, b)


def _candidates(ring: MultivariatePolynomialRing, f: _Lines, g: _Lines) -> Iterator[_Lines]:
    """Yield Newton's interpolant of the images, when it has enough points or stops changing."""
    field: Any = ring.base
    line = polynomials_over(field)
    evaluate = sc.dispatch("evaluate", line)
    # A multiple of the gcd's leading coefficient, which gives all images the same scale.
    lead = sc.dispatch("gcd", line)(f[max(f)], g[max(g)])
    enough = min(max(map(len, each.values())) for each in (f, g))
    known: _Lines = {}
    vanishing = line.one  # at the points so far
    start = random.Random(0).randrange(field.order)  # small points are the likeliest to be unlucky
    for number in range(field.order):
        point = field.value_at((start + number) % field.order)
        at_point = partial(_value, evaluate, line.bulk.pack([point]))
        if field.is_zero(scale := at_point(lead)):
            continue
        values = (ring.from_terms({key: at_point(c) for key, c in each.items()}) for each in (f, g))
        image = dict(ring.terms(sc.dispatch("gcd", ring)(*values)))
        if not any(top := max(image)):
            yield {top: line.one}
        if not known or top < max(known):
            known, vanishing = {}, line.one
        elif top > max(known):
            continue
        scale = field.exact_div(scale, image[top])
        step, changed = line.scale(vanishing, field.inverse(at_point(vanishing))), False
        for key in known | image:
            old = known.get(key, line.zero)
            error = field.sub(field.mul(image.get(key, field.zero), scale), at_point(old))
            if not field.is_zero(error):
                known[key], changed = line.add(old, line.scale(step, error)), True
        vanishing = line.mul(vanishing, line.bulk.pack([field.neg(point), field.one]))
        if not changed or line.degree(vanishing) == enough:
            yield known


def _value(evaluate: Any, points: Vector, f: Vector) -> Any:
    return evaluate(f, points)[0]


def _split_content(line: DensePolynomialRing, a: _Lines) -> tuple[Vector, _Lines]:
    content = reduce(sc.dispatch("gcd", line), sorted(a.values(), key=len), line.zero)
    if len(content) == 1:
        return content, a
    return content, {key: line.exact_div(each, content) for key, each in a.items()}


def _lines(ring: MultivariatePolynomialRing, a: Terms, index: int) -> _Lines:
    line = polynomials_over(ring.base)
    groups = along(ring, a, index).items()
    return {key: line.from_terms({(e,): c for e, c in group.items()}) for key, group in groups}


def _from_lines(ring: MultivariatePolynomialRing, a: _Lines, index: int) -> Terms:
    return ring.from_terms(
        {
            (*key[:index], e, *key[index + 1 :]): c
            for key, each in a.items()
            for e, c in enumerate(each)
        }
    )
