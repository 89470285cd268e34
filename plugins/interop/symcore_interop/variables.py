"""Building a value from another library's terms, by finding each variable its place in a ring.

A coefficient is anything that `symcore.convert` takes.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import compress
from typing import Any

import symcore as sc
from symcore_interop.towers import floors, is_univariate, numerators_of

Terms = Mapping[tuple[int, ...], Any]


def read_terms(ring: sc.Ring, names: Sequence[str], terms: Terms) -> Any:
    """Return the raw value of a sum of terms. Variables that do not occur need not be known."""
    occurs = [any(exponents[k] for exponents in terms) for k in range(len(names))]
    if not all(occurs):
        names = list(compress(names, occurs))
        terms = {tuple(compress(exponents, occurs)): c for exponents, c in terms.items()}
    known = sc.generator_names(ring)
    for name in names:
        if name not in known:
            raise sc.CoercionError(f"{ring} has no variable {sc.shorten(name)!r}")
        if names.count(name) > 1:
            raise sc.CoercionError(f"two variables of the polynomial are both named {name!r}")
    return _place(ring, names, terms, (sc.CoercionError, sc.InexactDivisionError))


def read_univariate(ring: sc.Ring, terms: Mapping[int, Any], name: str | None = None) -> Any:
    """Like `read_terms` in one variable. One without a name is the ring's outermost."""
    keyed: Terms = {(exponent,): c for exponent, c in terms.items()}
    if name is not None or not any(terms):
        return read_terms(ring, [name or ""], keyed)
    name = _outermost_name(ring)
    rings = {c.ring for c in terms.values() if isinstance(c, sc.Element)}
    if any(name in sc.generator_names(each) for each in rings):
        raise sc.CoercionError(f"{ring} has no variable: its {name} belongs to the coefficients")
    return _place(ring, [name], keyed, (sc.InexactDivisionError,))


def read_coefficients(ring: Any, coefficients: Sequence[Any], name: str | None = None) -> Any:
    """Like `read_univariate`, from all the coefficients, the constant term first."""
    if is_univariate(ring) and name in (None, *ring.names) and {*map(type, coefficients)} <= {int}:
        in_bulk = ring.from_other(coefficients)
        if in_bulk is not None:
            return in_bulk
    terms = {k: c for k, c in enumerate(coefficients) if c or not k}
    return read_univariate(ring, terms, name)


def _outermost_name(ring: sc.Ring) -> str:
    top = next(floor for floor in floors(ring) if numerators_of(floor) is None)
    names = top.names if isinstance(top, sc.Algebra) else tuple(top.symbols())
    if not names or not (isinstance(top, sc.Algebra) or top.is_exact):  # the i of CC is a number
        raise sc.CoercionError(f"{ring} has no variable, and the polynomial is no constant")
    if len(names) > 1:
        raise sc.CoercionError(
            f"the polynomial's variable has no name, and {ring} has {len(names)} variables; "
            "convert it to a ring with the one that is meant first"
        )
    return str(names[0])


def _place(
    ring: sc.Ring, names: Sequence[str], terms: Terms, misfits: tuple[type[Exception], ...]
) -> Any:
    """Hand the coefficients down the tower. Where that raises one of `misfits`, multiply out."""
    if not names:
        return sc.convert(ring, terms.get((), 0))
    try:
        if isinstance(ring, sc.Algebra):
            parts = _split(ring.names, names, terms)
            inner = [name for name in names if name not in ring.names]
            return ring.from_terms(
                {key: _place(ring.base, inner, part, misfits) for key, part in parts.items()}
            )
        if (domain := numerators_of(ring)) is not None:
            return sc.convert(ring, domain.element(_place(domain, names, terms, misfits)))
    except misfits:
        pass  # a coefficient needs this floor, as i does in ZZ[x][i], or 1/2 in ZZ(x)
    values = [sc.convert(ring, c) for c in terms.values()]
    points = [ring.symbols()[name] for name in names]
    products = [
        sc.fold_balanced(ring.mul, [value, *map(ring.pow, points, exponents)])
        for value, exponents in zip(values, terms, strict=True)
    ]
    return sc.fold_balanced(ring.add, products)


def _split(
    outer: Sequence[str], names: Sequence[str], terms: Terms
) -> Mapping[tuple[int, ...], Terms]:
    """Group terms by their exponents in the `outer` variables."""
    places = [names.index(name) if name in names else None for name in outer]
    is_inner = [name not in outer for name in names]
    parts: dict[tuple[int, ...], dict[tuple[int, ...], Any]] = defaultdict(dict)
    for exponents, coefficient in terms.items():
        key = tuple([0 if place is None else exponents[place] for place in places])
        parts[key][tuple(compress(exponents, is_inner))] = coefficient
    return parts
