"""Square and n-th roots, as users call them. Plugins have the algorithms, for their own rings."""

from typing import Any

from symcore.edge.coercion import unify
from symcore.edge.foreign import as_integer
from symcore.edge.pairs import Pair
from symcore.engine.declarations import Algorithm, Operation
from symcore.engine.dispatching import dispatch


def sqrt(a: object, *, algorithm: str | Algorithm | None = None) -> Any:
    """Return a square root in the ring of a, or raise `NoSolutionError`.

    Of several it is the one of least index, or the one whose leading coefficient is positive.
    """
    if isinstance(a, Pair):  # `unify` would take longer than a root modulo a word
        ring = a.ring
        return ring.element(dispatch("sqrt", ring, algorithm)(a.value))
    ring, values, wrap = unify(a)
    return wrap(dispatch("sqrt", ring, algorithm)(*values))


def nth_root(a: object, n: int, *, algorithm: str | Algorithm | None = None) -> Any:
    """Return an x with x^n = a, chosen as `sqrt` does, or raise `NoSolutionError`."""
    ring, values, wrap = unify(a)
    n = as_integer(n, "the degree of a root", minimum=1)
    return wrap(dispatch("nth_root", ring, algorithm)(*values, n))


OPERATIONS = (
    Operation("sqrt", function=sqrt, sample=lambda ring, size, draw: [draw(ring, size) ** 2]),
    Operation(
        "nth_root",
        function=nth_root,
        arguments=("element", "integer"),
        sample=lambda ring, size, draw: [draw(ring, size) ** 3, 3],
    ),
)
