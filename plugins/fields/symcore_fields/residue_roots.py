"""Roots modulo a composite n: modulo each of its primes, lifted to the powers, and combined.

Modulo p^k a polynomial can have far more roots than its degree. They come in whole classes modulo
smaller powers of p, and so are counted before any is listed.
"""

import math
from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias

import symcore as sc
from symcore_fields.field_roots import all_roots, is_power, no_root
from symcore_fields.integers import chinese_basis, factors_of, has_no_modulus, valuation
from symcore_modular import PrimeField, Zmod
from symcore_polynomials import DensePolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector

Class: TypeAlias = tuple[int, int]
"""The integers that are congruent to the first number modulo the second."""

_COST = "one factoring of the modulus, and roots modulo its primes"


def _combined(parts: Sequence[Sequence[int]], moduli: list[int]) -> list[int]:
    """Return every number that has one residue from each part, by the Chinese remainder theorem."""
    sums, product = [0], math.prod(moduli)
    for residues, unit in zip(parts, chinese_basis(moduli), strict=True):
        sums = [(s + term) % product for term in [r * unit for r in residues] for s in sums]
    return sums


def _check_count(count: int, modulus: int) -> None:
    sc.check_limit("roots", min(count, 2**99))
    sc.check_limit("bits", count * modulus.bit_length())


# Polynomials.


def _simple_root(f: list[int], root: int, p: int, k: int) -> int:
    """Lift a root at which f' is a unit. Each of Newton's steps doubles the digits."""
    for shift in reversed(range((k - 1).bit_length())):
        modulus = p ** -(-k >> shift)
        value, slope = _taylor(f, root, 2, modulus)
        root = (root - value * pow(slope, -1, modulus)) % modulus
    return root


def _taylor(f: list[int], point: int, count: int, modulus: int) -> list[int]:
    """Return the first coefficients of f(point + x), by Horner's rule."""
    shifted = [0] * count
    for c in reversed(f):
        shifted = [(s * point + t) % modulus for s, t in zip(shifted, [c, *shifted], strict=False)]
    return shifted


def _classes(coefficients: Sequence[int], p: int, exponent: int) -> Iterator[Class]:
    """Yield the roots modulo p^exponent. A multiple root r leads on to the roots of f(r + p x)."""
    small = polynomials_over(PrimeField(p))
    pending = [(list(coefficients), exponent, 0, 1)]  # f(x) = 0 mod p^k, for start + step x
    while pending:
        f, k, start, step = pending.pop()
        content = math.gcd(p**k, *f)
        if not (k := k - valuation(content, p)):
            yield start, step
            continue
        f, modulus = [c // content for c in f], p**k
        for r in sc.dispatch("roots", small)(small.bulk.trim(small.bulk.from_ints(f))):
            if k == 1 or _taylor(f, r, 2, p)[1]:
                yield start + step * _simple_root(f, r, p, k), step * modulus
            else:
                shifted = _taylor(f, r, min(k, len(f)), modulus)
                scaled = [c * p**j % modulus for j, c in enumerate(shifted)]
                pending.append((scaled, k, start + step * r, step * p))


def _cannot_lift(ring: DensePolynomialRing) -> str | None:
    base: Any = ring.base
    if isinstance(base, sc.Field):
        return "needs a ring of residues that is no field"
    has_roots = sc.can_compute("roots", polynomials_over(PrimeField(2)))
    return has_no_modulus(base) or (None if has_roots else "needs roots modulo a prime")


@sc.algorithm(
    "roots",
    "hensel-crt",
    sc.Over(DensePolynomialRing, sc.IntegerLift),
    invalid_for=_cannot_lift,
    cost=_COST,
)
def polynomial_roots(ring: DensePolynomialRing, f: Vector) -> list[Any]:
    """List all the roots, unless they are too many."""
    base: Any = ring.base
    n, coefficients = base.characteristic, base.lift_all(f)
    parts = {p**k: list(_classes(coefficients, p, k)) for p, k in factors_of(n)}
    if not all(parts.values()):
        return []
    _check_count(math.prod(sum(q // m for _, m in each) for q, each in parts.items()), n)
    residues = [[x for r, m in each for x in range(r, q, m)] for q, each in parts.items()]
    return list(map(base.from_int, sorted(_combined(residues, list(parts)))))


# Radicals, whose degree can be too large for a polynomial.


def _unit_roots(u: int, n: int, p: int, k: int) -> tuple[list[int], int]:
    """Return the y with y^n = u modulo p^k, as residues and their modulus.

    For p^s in n, the power y^n modulo p^(s + 1) depends only on y modulo p. If it is right so far,
    Newton's iteration converges, to a root that is settled modulo p^(k - s). 2 needs one more.
    """
    s, extra, modulus = valuation(n, p), 2 if p == 2 else 1, p**k
    ring, divisor = Zmod(modulus), p ** min(k, s)
    inverse, roots = pow(n // p**s, -1, modulus), []
    for y in (1, 3)[:k] if p == 2 else all_roots(PrimeField(p), u % p, n):
        error = (u * ring.pow(y, -n) - 1) % modulus
        if error % p ** min(k, s + extra) == 0:
            root = y
            while error:
                root = root * (1 + error // divisor * inverse) % modulus
                error = (u * ring.pow(root, -n) - 1) % modulus
            roots.append(root)
    settled = p ** min(k, max(extra, k - s))
    return [root % settled for root in roots], settled


def _has_root(a: int, n: int, p: int, k: int) -> bool:
    if a % p**k == 0:
        return True
    v = valuation(a, p)
    u, digits = a // p**v, min(k - v, valuation(n, p) + (2 if p == 2 else 1))
    if v % n:
        return False
    if p == 2:
        return n % 2 == 1 or u % 2**digits == 1
    return is_power(PrimeField(p), u % p, n) and pow(u, p - 1, p**digits) == 1


def _radicals(a: int, n: int, p: int, k: int) -> tuple[list[int], int]:
    if a % p**k == 0:
        return [0], p ** -(-k // n)
    v = valuation(a, p)
    (roots, modulus), scale = _unit_roots(a // p**v, n, p, k - v), p ** (v // n)
    return [scale * y for y in roots], scale * modulus


@sc.algorithm(
    "is_square", "prime-powers", sc.IntegerLift, invalid_for=has_no_modulus, priority=5, cost=_COST
)
def _is_square(ring: sc.IntegerLift, a: Any) -> bool:
    return all(_has_root(ring.lift(a), 2, p, k) for p, k in factors_of(ring.characteristic))


@sc.algorithm(
    "nth_root", "hensel-crt", sc.IntegerLift, invalid_for=has_no_modulus, priority=5, cost=_COST
)
def least_root(ring: sc.IntegerLift, a: Any, n: int) -> Any:
    """Compare the least members of all the classes of roots."""
    if n == 1 or a in (ring.zero, ring.one):
        return a
    number, factors = ring.lift(a), factors_of(ring.characteristic)
    if not all(_has_root(number, n, p, k) for p, k in factors):
        raise no_root(ring, a, n)
    parts, moduli = zip(*(_radicals(number, n, p, k) for p, k in factors), strict=True)
    _check_count(math.prod(map(len, parts)), ring.characteristic)
    return ring.from_int(min(_combined(parts, list(moduli))))


ALGORITHMS = (polynomial_roots, _is_square, least_root)
