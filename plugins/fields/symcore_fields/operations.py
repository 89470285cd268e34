"""The operations, as users call them."""

from collections.abc import Callable
from typing import Any

import symcore as sc
from symcore_fields.coordinates import dimension, floors
from symcore_fields.embeddings import FieldEmbedding
from symcore_modular import PrimeField
from symcore_polynomials import PolynomialRing

_DRAWS, _LARGEST_SAMPLE_PRIME = 8, 2**16


def is_square(a: object, *, algorithm: str | sc.Algorithm | None = None) -> bool:
    """Tell whether a has a square root in its ring. 0 has one."""
    ring, values, _ = sc.unify(a)
    return bool(sc.dispatch("is_square", ring, algorithm)(*values))


def multiplicative_order(a: object, *, algorithm: str | sc.Algorithm | None = None) -> int:
    """Return the least n > 0 with a^n = 1, or raise `NoSolutionError`."""
    ring, (value,), _ = sc.unify(a)
    find = sc.dispatch("multiplicative_order", ring, algorithm)
    if not ring.is_unit(value):
        raise sc.NoSolutionError(f"{ring.describe(value)} has no order, as it is no unit of {ring}")
    return int(find(value))


def primitive_element(ring: sc.Ring | str, *, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Return the element of least index whose powers are all the units.

    In `Zmod(n)` that is the least primitive root, and `NoSolutionError` says that there is none.
    """
    found = sc.ring(ring)
    return found.element(sc.dispatch("primitive_element", found, algorithm)())


def discrete_log(a: object, base: object, *, algorithm: str | sc.Algorithm | None = None) -> int:
    """Return the least n >= 0 with base^n = a, or raise `NoSolutionError`."""
    ring, (value, base_value), _ = sc.unify(a, base)
    exponent = sc.dispatch("discrete_log", ring, algorithm)(value, base_value)
    if exponent is None:
        raise sc.NoSolutionError(
            f"{ring.describe(value)} is no power of {ring.describe(base_value)} in {ring}"
        )
    return int(exponent)


def minimal_polynomial(
    a: object,
    *,
    over: sc.Ring | str | None = None,
    name: str | None = None,
    algorithm: str | sc.Algorithm | None = None,
) -> Any:
    """Return the monic polynomial of least degree that has the root a.

    Its coefficients lie in `over`, a floor of the tower that a's ring stands on: by default the
    next one down. Its variable is `name`, or x if that is free.
    """
    ring, (value,), _ = sc.unify(a)
    find = sc.dispatch("minimal_polynomial", ring, algorithm)
    below = floors(ring)
    base = below[min(1, len(below) - 1)] if over is None else sc.ring(over)
    if base not in below:
        choices = ", ".join(map(str, below))
        raise sc.ArgumentError(f"{ring} is not built on {base}; `over` can be {choices}")
    polynomials = PolynomialRing(base, sc.fresh_name(base) if name is None else name)
    return polynomials.element(find(value, base))


def field_embedding(
    source: sc.Ring | str, target: sc.Ring | str, *, algorithm: str | sc.Algorithm | None = None
) -> FieldEmbedding:
    """Return a map from one finite field into another that respects sums and products.

    It fixes the floors that the two share, and takes the generator to the root of least index.
    """
    small, large = sc.ring(source), sc.ring(target)
    for field in (small, large):
        if not isinstance(field, sc.FiniteField):
            raise sc.ArgumentError(f"field_embedding needs finite fields, and {field} is none")
    return sc.dispatch("field_embedding", small, algorithm)(large)  # type: ignore[no-any-return]


def conway_polynomial(
    p: int | sc.Ring, degree: int, *, algorithm: str | sc.Algorithm | None = None
) -> Any:
    """Return the Conway polynomial of this degree over GF(p), computed from its definition."""
    field = p if isinstance(p, sc.Ring) else PrimeField(sc.as_integer(p, "a prime"))
    degree = sc.as_integer(degree, "the degree of a field", minimum=1)
    coefficients = sc.dispatch("conway_polynomial", field, algorithm)(degree)
    return PolynomialRing(field, "x").element(coefficients)


def _square(ring: sc.Ring, size: int, draw: Callable[..., Any]) -> list[Any]:
    return [draw(ring, size) ** (1 + size % 2)]


def _unit(ring: sc.Ring, _size: int, draw: Callable[..., Any]) -> list[Any]:
    drawn = (draw(ring) for _ in range(_DRAWS if ring.order else 0))
    return [next(filter(sc.is_unit, drawn), ring(-1))]


def _field_and_degree(ring: sc.Ring, size: int, _draw: Callable[..., Any]) -> list[Any]:
    if size > 2 and (ring.order or 0) > _LARGEST_SAMPLE_PRIME:
        raise sc.ArgumentError(f"the search over {ring} is too long to sample at degree {size}")
    return [ring, size]


def _power_and_base(ring: sc.Ring, size: int, draw: Callable[..., Any]) -> list[Any]:
    base = draw(ring)
    return [base ** (size**5 if ring.order else size), base]


OPERATIONS = (
    sc.Operation("is_square", function=is_square, sample=_square, exact=True),
    sc.Operation(
        "multiplicative_order", function=multiplicative_order, sample=_unit, result="integer"
    ),
    sc.Operation(
        "primitive_element",
        function=primitive_element,
        arguments=("ring",),
        size=lambda _: 1,
        sample=lambda ring, _size, _draw: [ring],
    ),
    sc.Operation("discrete_log", function=discrete_log, sample=_power_and_base, result="integer"),
    # (a, base, r): the logarithm of a, or None, for a base of prime order r and with a^r = 1.
    sc.Operation(
        "subgroup_log",
        size=lambda _ring, _a, _base, r: r.bit_length(),
        arguments=("element", "element", "integer"),
        result="integer",
    ),
    sc.Operation(
        "minimal_polynomial",
        function=minimal_polynomial,
        size=lambda ring, _a, over: dimension(ring, over),
        result="coefficients",
        exact=True,
    ),
    sc.Operation(
        "field_embedding",
        function=field_embedding,
        size=lambda ring, _target: ring.order.bit_length(),
        arguments=("ring", "name"),
        sample=lambda ring, _size, _draw: [ring, ring],
    ),
    sc.Operation(
        "conway_polynomial",
        function=conway_polynomial,
        size=lambda _, degree: degree,
        arguments=("ring", "integer"),
        sample=_field_and_degree,
    ),
)
