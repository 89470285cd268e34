"""Matching another library's modulus, be it an integer or a polynomial, with a ring's."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

import symcore as sc
from symcore_interop.towers import floors, modulus_of


def check_modulus(ring: sc.Ring, modulus: int) -> None:
    """Allow residues to keep their modulus, go to a divisor of it, or lift to characteristic 0."""
    if ring.characteristic and modulus % ring.characteristic:
        shown = sc.shorten(sc.format_integer(modulus))
        raise sc.CoercionError(f"cannot convert a value modulo {shown} to {ring}")


def read_residue(ring: sc.Ring, residue: int, modulus: int) -> Any:
    """Return the raw value of a residue. Its lift is the least from 0 up."""
    check_modulus(ring, modulus)
    return ring.from_int(residue % modulus)


@lru_cache(maxsize=64)
def extension_reader(
    ring: sc.Ring, characteristic: int, relation: tuple[Any, ...], name: str | None = None
) -> Callable[[Sequence[Any]], Any]:
    """Return the map from coordinates in a field K[a]/(relation) to elements of a floor of `ring`.

    K is GF(p) or QQ, and sequences start at the constant term. The ring's generator is known by
    being a root of `relation`; `name` only decides between several.
    """
    roots = find_roots(ring, characteristic, relation)
    if not roots:
        raise _different_modulus(ring, characteristic, relation)
    if len(roots) > 1 and name not in roots:
        raise sc.CoercionError(
            f"{' and '.join(roots)} of {ring} are roots of the same modulus; "
            "convert to the field with the one that is meant first"
        )
    name = name if name in roots else next(iter(roots))
    floor = roots[name]
    if isinstance(floor, sc.Algebra) and floor.names == (name,):
        return lambda coordinates: floor.element(
            floor.from_terms({(k,): sc.convert(floor.base, c) for k, c in enumerate(coordinates)})
        )
    return lambda coordinates: floor.element(_value_at(floor, coordinates, name))


def find_roots(ring: sc.Ring, characteristic: int, relation: Sequence[Any]) -> dict[str, Any]:
    """Return the generators that are roots of a polynomial, each with the floor that adjoins it."""
    roots: dict[str, Any] = {}
    if ring.characteristic != characteristic or not ring.is_exact:
        return roots
    *upper, bottom = floors(ring)
    candidates = [(f, f.names) for f in upper if isinstance(f, sc.Algebra) and not f.is_free]
    for floor, names in [*candidates, (bottom, bottom.symbols())]:
        for name in names:
            try:
                if floor.is_zero(_value_at(floor, relation, name)):
                    roots[name] = floor
            except sc.InexactDivisionError:  # the relation has a denominator that the floor lacks
                continue
    return roots


def _value_at(ring: sc.Ring, coefficients: Sequence[Any], name: str) -> Any:
    point, total = ring.symbols()[name], ring.zero
    for coefficient in reversed(coefficients):
        total = ring.add(ring.mul(total, point), sc.convert(ring, coefficient))
    return total


def _different_modulus(
    ring: sc.Ring, characteristic: int, relation: Sequence[Any]
) -> sc.CoercionError:
    terms = [((k,), c) for k, c in enumerate(relation) if c]
    theirs = sc.format_terms(str, ("a",), terms[::-1])
    base = f"GF({sc.format_integer(characteristic)})" if characteristic else "QQ"
    ours = [sc.shorten(str(m)) for m in map(modulus_of, floors(ring)) if m is not None]
    return sc.CoercionError(
        f"cannot convert from {base}[a]/({sc.shorten(theirs)}) to {ring}"
        + (f", whose modulus is {' and '.join(ours)}" if ours else "")
        + f'. The matching field is sc.extension(sc.{base}["a"]("{theirs}"))'
    )
