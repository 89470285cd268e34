"""Yun's square-free decomposition in many variables, one variable after the other.

Yun's method in x sees the factors whose derivative by x is not 0, and in characteristic p their
multiplicities modulo p. What it leaves has the derivative 0, and goes on to the next variable. What
is left after all of them is a constant or a p-th power.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import symcore as sc
from symcore_polynomials.sparse.algebra import Terms
from symcore_polynomials.sparse.deflation import deflate
from symcore_polynomials.sparse.exponents import EXPONENTS
from symcore_polynomials.sparse.images import primitive


class Piece(NamedTuple):
    """A square-free divisor in normal form, which is primitive and separable in one variable."""

    part: Terms
    multiplicity: int
    variable: int


def pieces(ring: Any, f: Terms) -> Iterator[Piece]:
    """Yield pieces whose product is f, up to a constant. In characteristic 0 they are coprime."""
    columns, values = ring.columns(f)
    extents = list(map(EXPONENTS.bulk.extent, columns))
    if any(least for least, _, _ in extents):
        yield from (Piece(ring.gens[k].value, e[0], k) for k, e in enumerate(extents) if e[0])
        f = ring.from_columns(
            [deflate(c, 1, e[0]) for c, e in zip(columns, extents, strict=True)], values
        )
    f = primitive(ring, f)
    # A low degree makes factoring cheap, and the degree 1 proves a piece irreducible.
    for index in sorted(range(len(columns)), key=lambda k: extents[k][1] - extents[k][0]):
        if f[0]:
            found, f = _yun(ring, f, index)
            yield from found
    if f[0]:
        p = ring.characteristic
        yield from (Piece(g, p * count, k) for g, count, k in pieces(ring, _pth_root(ring, f)))


def _yun(ring: Any, f: Terms, index: int) -> tuple[list[Piece], Terms]:
    """Return the pieces that one variable shows, and the rest of f."""
    gcd, slope, found = sc.dispatch("gcd", ring), ring.derivative(f, index), []
    if not slope[1]:
        return [], f
    if (rest := gcd(f, slope)) == ring.one:
        return [Piece(ring.normalize(f), 1, index)], rest
    b, c, count = ring.exact_div(f, rest), ring.exact_div(slope, rest), 0
    while b[0]:
        c, count = ring.sub(c, ring.derivative(b, index)), count + 1
        if (part := gcd(b, c))[0]:
            found.append(Piece(part, count, index))
            b, c = ring.exact_div(b, part), ring.exact_div(c, part)
            rest = ring.exact_div(rest, ring.pow(part, count - 1))
    return found, rest


def _pth_root(ring: Any, f: Terms) -> Terms:
    field, p, (columns, values) = ring.base, ring.characteristic, ring.columns(f)
    if field.order > p:
        values = [field.pow(c, field.order // p) for c in values]
    return ring.from_columns([deflate(each, p, 0) for each in columns], values)  # type: ignore[no-any-return]


def by_multiplicity(ring: Any, f: Terms) -> list[tuple[Terms, int]]:
    """Return one part for each multiplicity, the lowest first."""
    gcd = sc.dispatch("gcd", ring)
    parts: list[tuple[Terms, int]] = []
    for piece, count, _ in pieces(ring, f):
        unseen, p = piece, ring.characteristic
        # Only a piece from a p-th root can share a factor with earlier ones.
        for place, (part, earlier) in enumerate(parts[:] if p and not count % p else ()):
            if (both := gcd(part, unseen))[0]:
                parts[place], unseen = (
                    (ring.exact_div(part, both), earlier),
                    ring.exact_div(unseen, both),
                )
                parts.append((both, earlier + count))
        parts.append((unseen, count))
    merged: dict[int, Terms] = {}
    for part, count in parts:
        if part[0]:
            merged[count] = ring.normalize(ring.mul(merged.get(count, ring.one), part))
    return [(merged[count], count) for count in sorted(merged)]
