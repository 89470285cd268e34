"""What the modular algorithms on polynomials share."""

from collections.abc import Callable
from typing import Any

import symcore as sc
from symcore_lifting.loop import sample_image
from symcore_polynomials import DensePolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector

DOMAIN = sc.Over(DensePolynomialRing, sc.ModularImages)


def needs(protocol: type, operation: str) -> Callable[[Any], str | None]:
    """Return the condition that the coefficients make a promise, and that images have a solver."""

    def invalid_for(ring: Any) -> str | None:
        base = ring.base
        if not isinstance(ring.base, protocol):
            return f"needs coefficients in a {protocol.__name__}"
        if not sc.can_compute("from_images", base):
            return f"needs images of {base}"
        is_solved = sc.can_compute(operation, polynomials_over(sample_image(base)))
        return None if is_solved else f"needs {operation} for its images"

    return invalid_for


def keep_degrees(ring: sc.Ring, a: Vector, b: Vector) -> DensePolynomialRing | None:
    """Return the polynomials over a small ring, unless a leading coefficient vanishes there."""
    return None if ring.is_zero(a[-1]) or ring.is_zero(b[-1]) else polynomials_over(ring)


def euclid_steps(a: Vector, b: Vector) -> float:
    """Count the steps of Euclid's algorithm on an image, or as many as take the half-GCD's time."""
    n, m = len(a), len(b)
    return min(n * m, 30 * (n + m) * (n + m).bit_length() ** 2)


def usual_bits(ring: sc.Ring, a: Vector) -> int:
    """Return the bits of a typical coefficient, or 0 if the ring does not tell."""
    return ring.digit_bits(a) if ring.digit_bits else 0


def has_quick_fractions(ground: Any) -> bool:
    """Tell whether a rational reconstruction is cheap. Over QQ[t], its own coefficients swell."""
    return bool(ground.is_integers or ground.characteristic)


def primitive(ground: Any, a: Vector) -> tuple[Vector, Any]:
    """Return coordinates without their common factor, and that."""
    bulk = ground.vectors
    content = bulk.content(a, ground.zero)
    return a if content == ground.one or ground.is_zero(content) else bulk.exact_div(
        a, content
    ), content


def as_ground(ring: sc.ModularImages, c: Any) -> Vector:
    """Return the coordinates of a value of the ground ring."""
    bulk = ring.ground.vectors
    return bulk.resize(bulk.pack([c]), ring.rank)


def whole(ring: sc.ModularImages, a: Vector) -> tuple[Any, Vector]:
    """Return a polynomial with these coordinates, and its ring: over the ground ring if it can."""
    if ring.rank == 1:
        return (over := polynomials_over(ring.ground)), over.bulk.trim(a)
    return polynomials_over(ring), ring.vectors.trim(ring.from_coordinates(a, ring.ground.one))


def divided(ring: sc.ModularImages, a: Vector, divisor: Vector) -> Vector:
    """Return the polynomial with some coordinates, divided by the value with others."""
    ground, bulk = ring.ground, ring.vectors
    if not ground.vectors.trim(divisor[1:]):
        return bulk.trim(ring.from_coordinates(a, divisor[0]))
    inverse = ring.inverse(ring.from_coordinates(divisor, ground.one)[0])
    return bulk.trim(bulk.scale(ring.from_coordinates(a, ground.one), inverse))
