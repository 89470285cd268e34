"""Random calls of a given size, for any operation in any ring."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import attrs

import symcore as sc
from symcore_cli.sampling import TRANSFORMS, random_arguments

_USUAL_RINGS = ("GF(998244353)", "ZZ", "QQ")


@attrs.frozen
class Workload(sc.Request):
    """A call as dispatch sees it, with the arguments of the operation's function."""

    arguments: Sequence[Any] = attrs.field(repr=False)


class _Dispatched(BaseException):
    """Stops an operation's function at the moment it asks for an algorithm."""


def with_sizes(ring: sc.Ring) -> Any:
    """Return the ring if its elements come in all lengths, and else the polynomials over it."""
    has_sizes = isinstance(ring, sc.Positional | sc.PolynomialAlgebra)
    return ring if has_sizes else ring[sc.fresh_name(ring)]


def suited_ring(operation: sc.Operation, ring: Any) -> Any:
    """Return where an operation is measured: the ring, its polynomials, or its coefficients."""
    if operation.sample or callable(operation.arguments[0]):
        return ring
    if operation.name in TRANSFORMS:
        return ring.base if isinstance(ring, sc.PolynomialAlgebra) else ring
    # Of a list, the size is its length. But a field has no congruences to speak of.
    is_of_list = operation.arguments[0] == "elements" and operation.name != "crt"
    suited = ring if is_of_list else with_sizes(ring)
    if not sc.can_compute(operation.name, suited) and not isinstance(ring, sc.PolynomialAlgebra):
        with suppress(sc.SymcoreError):  # there may be no polynomials
            if sc.can_compute(operation.name, polynomials := ring[sc.fresh_name(ring)]):
                return polynomials
    return suited


def usual_ring(operation: sc.Operation) -> Any:
    """Return a ring in which an operation can be measured, or None if none is known."""
    from symcore.testing import sample_rings

    names: list[str | sc.Ring] = [*_USUAL_RINGS, *sample_rings()]
    for name in names:
        with suppress(sc.SymcoreError):
            ring = suited_ring(operation, sc.ring(name))
            call, chosen = random_call(operation, ring, size=4, bits=64)
            if chosen and (call.ring == ring or operation.sample):
                return ring
    return None


def size_unit(operation: sc.Operation, ring: sc.Ring) -> str:
    """Say what a size counts."""
    if callable(operation.arguments[0]):
        return "rows"
    if operation.sample:
        return "as the operation counts it"
    if operation.arguments[0] == "elements":
        return "entries of the list"
    if operation.arguments[0] == "ring":
        return "points"
    if isinstance(ring, sc.PolynomialAlgebra):
        return "coefficients" if isinstance(ring, sc.Positional) else "terms"
    return "64-bit words"


def random_call(
    operation: sc.Operation, ring: sc.Ring, size: int, bits: int
) -> tuple[Workload, str | None]:
    """Return a call, and the algorithm that the policy would choose for it.

    An `ArgumentError` says that the ring has no operands of this size.
    """
    arguments = random_arguments(operation, ring, size, bits)

    def stop(request: sc.Request) -> None:
        raise _Dispatched(request)

    assert operation.function
    try:
        with sc.Policy([sc.Rule(operation.name, None, stop)]):
            operation.function(*arguments)
    except _Dispatched as dispatched:
        call = Workload(**attrs.asdict(dispatched.args[0], recurse=False), arguments=arguments)
        return call, sc.explain(operation.name, *arguments).chosen
    raise sc.ArgumentError(f"{operation.name} needs no algorithm for random operands in {ring}")
