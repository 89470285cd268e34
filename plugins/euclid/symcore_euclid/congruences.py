"""Modular inverses and Chinese remaindering, from the extended gcd."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import symcore as sc
from symcore_euclid.validity import lacks

_Congruence = tuple[Any, Any]


def inverse_mod(a: object, modulus: object, *, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Return the reduced b with a * b = 1 modulo `modulus`."""
    return sc.compute("inverse_mod", a, modulus, algorithm=algorithm)


def crt(
    residues: Any, moduli: Any, *, algorithm: str | sc.Algorithm | None = None
) -> tuple[Any, ...]:
    """Return (x, m): the reduced x with these residues, and the lcm m of the moduli."""
    residues, moduli = sc.as_list(residues), sc.as_list(moduli)
    if len(residues) != len(moduli):
        raise sc.ArgumentError(f"there are {len(residues)} residues and {len(moduli)} moduli")
    ring, values, wrap = sc.unify(*residues, *moduli)
    solution = sc.dispatch("crt", ring, algorithm)(values[: len(moduli)], values[len(moduli) :])
    return tuple(map(wrap, solution))


@sc.algorithm("inverse_mod", "xgcd", sc.Ring, invalid_for=lacks("xgcd"), cost="one extended gcd")
def _inverse_mod(ring: Any, a: Any, modulus: Any) -> Any:
    if ring.is_zero(modulus):
        ring.check_divisor(modulus)
        return modulus
    try:
        common, s, _ = sc.dispatch("xgcd", ring)(ring.divrem(a, modulus)[1], modulus)
    except sc.NotInvertibleError as error:  # of a coefficient, which says nothing about a
        question = f"whether {ring.describe(a)} has an inverse modulo {ring.describe(modulus)}"
        raise sc.UndecidedDivisionError(
            f"{error}, so there is no telling {question}", error.factor
        ) from None
    if not ring.is_unit(common):
        shown = map(ring.describe, (a, modulus, common))
        message = "{} is not invertible modulo {}: they share the factor {}".format(*shown)
        raise sc.NotInvertibleError(message, common if ring.is_integers else ring.element(common))
    return ring.divrem(s if common == ring.one else ring.exact_div(s, common), modulus)[1]


@sc.algorithm(
    "crt", "pairwise", sc.Ring, invalid_for=lacks("xgcd"), cost="log n rounds of extended gcds"
)
def _crt(ring: Any, residues: Sequence[Any], moduli: Sequence[Any]) -> _Congruence:
    """Merge the congruences two at a time, up a tree."""
    if ring.is_zero(ring.one):
        return ring.zero, ring.one
    if ring.zero in moduli:
        raise sc.ArgumentError("a modulus cannot be 0")
    pairs = zip(residues, map(ring.normalize, moduli), strict=True)
    congruences = [(ring.divrem(x, m)[1], m) for x, m in pairs] or [(ring.zero, ring.one)]
    return sc.fold_balanced(partial(_merge, ring), congruences)


def _merge(ring: Any, first: _Congruence, second: _Congruence) -> _Congruence:
    """With g = s m + t n, the solution is x + m s (y - x) / g, if g divides y - x."""
    (x, m), (y, n) = first, second
    common, s, _ = sc.dispatch("xgcd", ring)(m, n)
    steps, conflict = ring.divrem(ring.sub(y, x), common)
    if not ring.is_zero(conflict):
        shown = ring.describe(common)
        raise sc.ArgumentError(
            f"no solution: the residues disagree modulo {shown}, which two moduli share"
        )
    modulus = ring.normalize(ring.mul(m, new := ring.exact_div(n, common)))
    solution = ring.add(x, ring.mul(m, ring.divrem(ring.mul(s, steps), new)[1]))
    return ring.divrem(solution, modulus)[1], modulus


OPERATIONS = (
    sc.Operation("inverse_mod", function=inverse_mod, size=sc.shorter_length, exact=True),
    sc.Operation(
        "crt",
        function=crt,
        size=lambda _, _r, moduli: len(moduli),
        arguments=("elements",),
        exact=True,
    ),
)
ALGORITHMS = (_inverse_mod, _crt)
