"""Resultants and discriminants by one of many variables, with the others in the coefficients.

The others may be packed into one, as in Kronecker's substitution, since the degrees of a
determinant are bounded. That opens the way to evaluation and interpolation, and pays unless the
result would fill little of its box. Over the integers it is done modulo primes.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import symcore as sc
from symcore_euclid.many.images import strides_of
from symcore_integers import ZZ
from symcore_polynomials import PolynomialRing, SparseAlgebra, polynomials_over
from symcore_polynomials.calculus import variable_index
from symcore_polynomials.dense import Vector
from symcore_polynomials.sparse.algebra import Terms
from symcore_polynomials.sparse.exponents import EXPONENTS, Columns
from symcore_polynomials.sparse.images import lacks_primes
from symcore_polynomials.sparse.monomials import greatest
from symcore_polynomials.sparse.samples import in_one_variable, kept_over

_LEAST_PACKED_DEGREE = 3  # below it, there is hardly more than one remainder
_TERMS_FOR_A_PLACE = 64
_MOST_PACKED = 3


def eliminate(operation: str, operands: Sequence[object], variable: object, algorithm: Any) -> Any:
    """Run an operation whose result is free of a variable. With one only, that is a coefficient."""
    ring, values, wrap = sc.unify(*operands)
    run = sc.dispatch(operation, ring, algorithm)
    if not isinstance(ring, PolynomialRing) and isinstance(ring, SparseAlgebra):
        return wrap(run(*values, 0 if variable is None else variable_index(ring, variable)))
    if variable is not None and isinstance(ring, sc.Algebra):
        variable_index(ring, variable)
    result = run(*values)
    return ring.base.element(result)


def _by_coefficients(operation: str, ring: Any, *arguments: Any) -> Any:
    *operands, index = arguments
    if not all(f[1] for f in operands):
        return ring.zero
    if not sc.can_compute(operation, polynomials_over(ring)):  # it holds for the lifts too
        above = kept_over(ring, ZZ)
        lifted = [above.map_coefficients(ring.base.lift, ring, f) for f in operands]
        result = sc.dispatch(operation, above)(*lifted, index)
        return ring.map_coefficients(ring.base.from_int, above, result)
    if sides := _box(ring, operands[0], operands[-1], index):
        if ring.base.is_integers:
            result = _modulo_primes(operation, ring, operands, index, sides)
        else:
            result = _with_one_other(operation, ring, operands, index, sides)
        return _unpacked(ring, result, sides)
    nested = polynomials_over(ring)
    return sc.dispatch(operation, nested)(
        *[_in_powers(ring, f, index, nested, ring.from_columns) for f in operands]
    )


def _box(ring: Any, a: Terms, b: Terms, index: int) -> dict[int, int] | None:
    """Return the sides of a box that holds the resultant, if it is worth filling."""
    left, right = ([*map(greatest, ring.columns(f)[0])] for f in (a, b))
    m, n = left[index], right[index]
    has_primes = ring.base.is_integers and not lacks_primes(ring.base)
    if min(m, n) < _LEAST_PACKED_DEGREE or not (
        has_primes or isinstance(ring.base, sc.FiniteField)
    ):
        return None
    sides = {k: n * left[k] + m * right[k] + 1 for k in range(len(left)) if k != index}
    sides = {k: side for k, side in sides.items() if side > 1}
    # A term of the resultant is a product of n terms of a and m terms of b.
    terms = math.comb(len(a[1]) + min(n, 64) - 1, min(n, 64))
    terms *= math.comb(len(b[1]) + min(m, 64) - 1, min(m, 64))
    is_filled = (places := math.prod(sides.values())) * _TERMS_FOR_A_PLACE <= terms
    has_points = len(sides) == 1 or has_primes or (ring.base.order or 0) > places
    fits = has_points and len(sides) <= _MOST_PACKED and places <= sc.current_limits().degree
    return sides if is_filled and fits else None


def _with_one_other(
    operation: str, ring: Any, operands: Sequence[Terms], index: int, sides: dict[int, int]
) -> Any:
    bulk, exponents, strides = ring.base.vectors, EXPONENTS.bulk, strides_of(sides)
    nested = polynomials_over(polynomials_over(ring.base))

    def packed(columns: Columns, values: Vector) -> Any:
        places = exponents.weigh([columns[k] for k in strides], [*strides.values()])
        return bulk.sum_at(values, places, greatest(places) + 1)

    images = [_in_powers(ring, f, index, nested, packed) for f in operands]
    return sc.dispatch(operation, nested)(*images)


def _unpacked(ring: Any, result: Vector, sides: dict[int, int]) -> Any:
    bulk, strides = ring.base.vectors, strides_of(sides)
    kept = bulk.support(result)
    columns = [
        EXPONENTS.bulk.digits(kept, strides.get(k, 1), sides.get(k, 1))
        for k in range(len(ring.names))
    ]
    return ring.from_columns(columns, bulk.take(result, kept))


def _modulo_primes(
    operation: str, ring: Any, operands: Sequence[Terms], index: int, sides: dict[int, int]
) -> Any:
    """No coefficient of a determinant exceeds the product of its rows' sums of absolute values."""
    degrees = [greatest(ring.columns(f)[0][index]) for f in operands]
    bits = [sum(map(abs, f[2])).bit_length() for f in operands]
    slope = degrees[0].bit_length() if len(operands) == 1 else 0  # a derivative's rows are larger
    bound = degrees[-1] * bits[0] + degrees[0] * (bits[-1] + slope)
    image = partial(_image, operation, ring, [f[:2] for f in operands], index, degrees, sides)
    steps = math.prod(sides.values()) * degrees[0] * degrees[-1]
    problem = sc.ModularProblem([f[2] for f in operands], image, bound, steps=steps)
    return sc.dispatch("from_images", ring.base)(problem).coordinates


def _image(operation: str, ring: Any, *arguments: Any) -> sc.Image | None:
    shapes, index, degrees, sides, small, *vectors = arguments
    over = kept_over(ring, small)
    operands = [over.unless_cancelled(*shape, v) for shape, v in zip(shapes, vectors, strict=True)]
    if [greatest(over.columns(f)[0][index]) for f in operands] != degrees:
        return None
    result = _with_one_other(operation, over, operands, index, sides)
    return sc.Image(small.vectors.resize(result, math.prod(sides.values())))


def _in_powers(
    ring: Any, f: Terms, index: int, nested: Any, build: Callable[[Columns, Vector], Any]
) -> Any:
    """Return f as a dense polynomial in one variable, whose coefficients are built from terms."""
    exponents, (columns, values), groups = EXPONENTS.bulk, ring.columns(f), defaultdict(list)
    for term, exponent in enumerate(columns[index]):
        groups[exponent,].append(term)
    columns = [*columns[:index], exponents.zeros(len(values)), *columns[index + 1 :]]
    return nested.from_terms(
        {
            key: build([exponents.take(c, at) for c in columns], ring.base.vectors.take(values, at))
            for key, at in groups.items()
        }
    )


def _lacks(operation: str, ring: Any) -> str | None:
    if reason := in_one_variable(ring):
        return reason
    can = isinstance(ring.base, sc.IntegerLift) or sc.can_compute(operation, polynomials_over(ring))
    return None if can else f"needs {operation} in one variable over {ring}"


ALGORITHMS = tuple(
    sc.Algorithm(
        operation,
        "recursive",
        SparseAlgebra,
        partial(_by_coefficients, operation),
        invalid_for=partial(_lacks, operation),
        cost="the same in one variable, over the others",
    )
    for operation in ("resultant", "discriminant")
)
