"""A wrapper that counts the ring operations which the real code makes."""

from collections import Counter
from collections.abc import Callable
from typing import Any

from symcore.edge.coercion import embedding
from symcore.edge.element import AnyElement
from symcore.engine.dispatching import dispatch
from symcore.errors import CoercionError
from symcore.pickling import pickled_as
from symcore.rings.abilities import ExactDivision, RootsOfUnity
from symcore.rings.base import Ring
from symcore.rings.domains import (
    EuclideanDomain,
    Field,
    FieldLike,
    FiniteField,
    GcdDomain,
    IntegralDomain,
    with_protocols,
)

# IntegerLift and Positional are left out: their algorithms would work behind the counter's back.
_MIRRORED = (
    FiniteField,
    Field,
    EuclideanDomain,
    GcdDomain,
    IntegralDomain,
    ExactDivision,
    FieldLike,
    RootsOfUnity,
)


def _counted(method: str, kind: str) -> Any:
    def count(self: "Counting", *operands: Any) -> Any:
        self.counts[kind] += 1
        return getattr(self.inner, method)(*operands)

    return count


def _forwarded(name: str) -> Any:
    return property(lambda self: getattr(self.inner, name))


class Counting(Ring[Any, AnyElement]):
    """A copy of `inner` that tallies its operations in `counts`. It is equal only to itself.

    The keys are `add` (subtractions too), `neg`, `mul`, `div` (inversions too) and `gcd`.
    """

    def __new__(cls, inner: Ring) -> "Counting":
        """Make the same promises as `inner`."""
        if not isinstance(inner, Ring):
            raise CoercionError(f"Counting wraps a ring, not {type(inner).__name__}")
        protocols = [each for each in _MIRRORED if isinstance(inner, each)]
        kind = _CountingDivision if isinstance(inner, EuclideanDomain) else cls
        kind = _CountingGcd if kind is cls and isinstance(inner, GcdDomain) else kind
        return object.__new__(with_protocols(kind, *protocols))  # type: ignore[no-any-return]

    def __init__(self, inner: Ring) -> None:
        self.inner = inner
        self.counts: Counter[str] = Counter()

    add, sub = _counted("add", "add"), _counted("sub", "add")
    neg, mul = _counted("neg", "neg"), _counted("mul", "mul")
    inverse, exact_div = _counted("inverse", "div"), _counted("exact_div", "div")

    from_int, from_float = _forwarded("from_int"), _forwarded("from_float")
    from_other, to_number = _forwarded("from_other"), _forwarded("to_number")
    to_plain, from_plain = _forwarded("to_plain"), _forwarded("from_plain")
    characteristic, order = _forwarded("characteristic"), _forwarded("order")
    is_exact, has_text = _forwarded("is_exact"), _forwarded("has_text")
    format, symbols, hash = _forwarded("format"), _forwarded("symbols"), _forwarded("hash")
    bit_size, power_bits = _forwarded("bit_size"), _forwarded("power_bits")
    is_zero_divisor, is_unit = _forwarded("is_zero_divisor"), _forwarded("is_unit")
    is_nilpotent, are_associates = _forwarded("is_nilpotent"), _forwarded("are_associates")
    normal_unit, euclidean_size = _forwarded("normal_unit"), _forwarded("euclidean_size")
    value_at, index_of = _forwarded("value_at"), _forwarded("index_of")
    value_costs = _forwarded("value_costs")
    root_of_unity, sample = _forwarded("root_of_unity"), _forwarded("sample")

    def divider(self, n: int, /) -> Callable[[Any], Any] | None:
        """Count the divisions that are made, and not the question whether they can be."""
        divide = self.inner.divider(n)

        def count(a: Any) -> Any:
            self.counts["div"] += 1
            return divide(a)  # type: ignore[misc]

        return count if divide else None

    def embedding(self, source: Ring, /) -> Callable[[Any], Any] | None:
        """Take whatever `inner` takes."""
        return embedding(source, self.inner)

    def as_constant(self, a: Any, /) -> Any:
        """Return a as an element of `inner`."""
        return self.inner.element(a)

    def __repr__(self) -> str:
        return f"Counting({self.inner})"

    def __reduce__(self) -> tuple[Any, ...]:
        return (*pickled_as("Counting", self.inner), {"counts": self.counts})


class _CountingDivision(Counting):
    divrem = _counted("divrem", "div")


class _CountingGcd(Counting):
    def gcd(self, a: Any, b: Any, /) -> Any:
        self.counts["gcd"] += 1
        return dispatch("gcd", self.inner)(a, b)
