"""Values in place of variables, by Horner's rule in one variable after the other."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Any

import symcore as sc
from symcore_multivariate.recursive import collect
from symcore_polynomials.points import points_for
from symcore_polynomials.sparse.evaluation import evaluator


def evaluate(f: Any, point: Sequence[object]) -> Any:
    """Return the value of f, in the ring where its coefficients meet the point."""
    target, values = points_for(f.ring, point)
    embed = sc.embedding(f.ring.base, target)
    terms = {exponents: embed(c) for exponents, c in f.ring.terms(f.value)}  # type: ignore[misc]
    return target.element(_horner(target, terms, values))


def substitute(f: Any, values: Mapping[int, object]) -> Any:
    """Evaluate f as a polynomial in the variables with these indices, over the others."""
    ring, indices = f.ring, sorted(values)
    target, point, _ = sc.unify_vector([values[index] for index in indices], ring)
    embed: Any = sc.embedding(ring, target)
    terms = {key: embed(part) for key, part in collect(ring, f.value, indices).items()}
    return target.element(_horner(target, terms, point))


def _horner(
    ring: sc.Ring, by_exponents: Mapping[tuple[int, ...], Any], point: Sequence[Any]
) -> Any:
    if not by_exponents:
        return ring.zero
    terms = [(key, by_exponents[key]) for key in sorted(by_exponents)]
    for value in point[::-1]:
        if ring.order is None:  # the values grow
            sc.check_limit("bits", ring.power_bits(value, max(key[-1] for key, _ in terms)))
        at_value, groups = evaluator(ring, value), groupby(terms, lambda term: term[0][:-1])
        terms = []
        for rest, group in groups:
            keys, coefficients = zip(*group, strict=True)
            terms.append((rest, at_value([key[-1] for key in keys], coefficients)))
    return terms[0][1]
