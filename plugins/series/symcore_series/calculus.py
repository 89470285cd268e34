"""Derivatives and integrals, and the divisions by integers that the latter need."""

from functools import lru_cache
from typing import Any

import symcore as sc
from symcore_integers import is_prime
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector
from symcore_series.operands import draw_series
from symcore_series.ring import PowerSeriesRing
from symcore_series.truncated import Truncated


def integral(f: object, *, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Return the antiderivative of a series or a polynomial, with the constant term 0."""
    return sc.compute("integral", f, algorithm=algorithm)


@lru_cache(maxsize=256)
def _least_factor(n: int, bound: int) -> int:
    return n if is_prime(n) else next((k for k in range(2, bound) if n % k == 0), bound)


def first_obstacle(base: sc.Ring, stop: int) -> int | None:
    """Return the least integer below `stop` by which the characteristic forbids to divide."""
    if (n := base.characteristic or 1) == 1:
        return None
    least = n if isinstance(base, sc.IntegralDomain) else _least_factor(n, 1 << stop.bit_length())
    return least if least < stop else None


def lacks_divisions(base: sc.Ring, length: int) -> str | None:
    """Say why multiples of the integers below `length` cannot be divided by them, if so."""
    if obstacle := first_obstacle(base, length):
        return f"needs to divide by {obstacle}"
    while not isinstance(base, sc.ExactDivision | sc.FieldLike) and isinstance(base, sc.Algebra):
        base = base.base
    divides = base.characteristic == 0 and isinstance(base, sc.ExactDivision | sc.FieldLike)
    return None if divides or base.characteristic else "needs to divide by integers"


def cannot_divide(base: sc.Ring, n: int) -> sc.NotInvertibleError:
    """Build the error for an integer that a coefficient would have to be divided by."""
    return sc.NotInvertibleError(f"a coefficient needs a division by {n}, which {base} lacks", n)


def divided(base: sc.Ring, a: Any, n: int) -> Any:
    """Divide a raw coefficient by an integer."""
    if not (divide := base.divider(n)):
        raise cannot_divide(base, n)
    return divide(a)


def times_exponents(base: sc.Ring, f: Vector) -> Vector:
    """Return x f'(x), with zeros at the end if they arise."""
    return base.vectors.pointwise(f, base.vectors.from_ints(range(len(f))))


def over_exponents(base: sc.Ring, terms: Vector, start: int) -> Vector:
    """Divide the coefficients of x^start, x^(start + 1), ... by their exponents."""
    bulk, exponents = base.vectors, range(start, start + len(terms))
    if base.order and isinstance(base, sc.FieldLike) and not first_obstacle(base, exponents.stop):
        return bulk.pointwise(terms, bulk.inverses(bulk.from_ints(exponents)))
    if base.is_integers:
        return bulk.pack(list(map(base.exact_div, terms, bulk.from_ints(exponents))))
    pairs = zip(terms, exponents, strict=True)
    spared = None if base.characteristic is None else base.zero  # else a division has to tell
    return bulk.pack([c if c == spared else divided(base, c, k) for c, k in pairs])


@sc.algorithm("integral", "termwise", DensePolynomialRing, cost="n divisions")
def _integral_of_polynomial(ring: DensePolynomialRing, f: Vector) -> Vector:
    return ring.shift(over_exponents(ring.base, f, 1), 1)


@sc.algorithm("integral", "termwise", PowerSeriesRing, cost="n divisions")
def _integral(ring: PowerSeriesRing, f: Truncated) -> Truncated:
    terms, known = ring.cut(f[0], min(f[1], ring.precision - 1))
    return sc.dispatch("integral", ring.polynomials)(terms), known + 1


@sc.algorithm("derivative", "termwise", PowerSeriesRing, cost="n multiplications")
def _derivative(ring: PowerSeriesRing, f: Truncated) -> Truncated:
    return sc.dispatch("derivative", ring.polynomials)(f[0]), max(f[1] - 1, 0)


@sc.algorithm("truncate", "slice", PowerSeriesRing, cost="O(n)")
def _truncate(ring: PowerSeriesRing, f: Truncated, length: int) -> Truncated:
    return ring.cut(f[0], min(f[1], length))


def _sample(ring: sc.Ring, size: int, draw: Any) -> list[Any]:
    return [draw_series(ring, size + 1, draw, []).derivative()]


OPERATIONS = (sc.Operation("integral", function=integral, sample=_sample),)
ALGORITHMS = (_integral_of_polynomial, _integral, _derivative, _truncate)
