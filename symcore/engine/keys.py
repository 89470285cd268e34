"""All that the engine knows of a ring: a key to match, and a value to pass on."""

from collections.abc import Callable
from typing import Any, ClassVar
from weakref import WeakValueDictionary

from symcore.caching import cached
from symcore.engine.cost import Costs

_SCOPES_KEPT = 32


class PlanCache:
    """One ring's compiled plans, by scope and operation. It dies with the ring."""

    __slots__ = ("__weakref__", "by_scope", "model")

    def __init__(self) -> None:
        self.by_scope: dict[object, dict[Any, Any]] = {}
        self.model: RingKey | None = None
        _caches[id(self)] = self

    def table(self, scope: object) -> dict[Any, Any]:
        """Return what is known in one scope. Too many scopes make it forget them all."""
        if len(self.by_scope) > _SCOPES_KEPT:
            self.by_scope.clear()
        return self.by_scope.setdefault(scope, {})


_caches: WeakValueDictionary[int, PlanCache] = WeakValueDictionary()
stamp = [object()]
"""Its one entry is replaced whenever the plans have been dropped."""


def forget_plans() -> None:
    """Drop every ring's plans, as the registry has changed."""
    for reference in _caches.valuerefs():
        if cache := reference():
            cache.by_scope.clear()
    stamp[0] = object()


class RingKey:
    """The base of `Ring`, with what dispatch asks of it."""

    dispatches: ClassVar[frozenset[str]] = frozenset()
    """The methods that hand their work to the registry."""

    @property
    def is_exact(self) -> bool:
        """False if arithmetic rounds."""
        return True

    def length(self, a: Any, /) -> int:
        """Return the size by which policies choose: coefficients, terms or words."""
        return 1

    def digit_costs(self, bits: int, other_bits: int, /) -> Costs:
        """Return the costs of the things that `length` counts, for two operands' `digit_bits`."""
        return Costs()

    @property
    def digit_bits(self) -> Callable[[Any], int] | None:
        """The function that tells the usual bits of a value's digits; None if they do not vary."""
        return None

    def quotient_bits(self, a: Any, b: Any, /) -> int:
        """Foresee the `digit_bits` of the quotient of a by b."""
        return self.digit_bits(a) if self.digit_bits else 0

    def estimate_like(self, model: "RingKey", /) -> None:
        """Share the estimates of a ring with the same costs, as another prime of one size has."""
        self.plans.model = model

    @cached
    def plans(self) -> PlanCache:
        """What `dispatch` has worked out for this ring."""
        return PlanCache()
