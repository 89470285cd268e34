"""All that the engine knows of a ring: a key to match, and a value to pass on."""

from collections.abc import Callable
from typing import Any, ClassVar
from weakref import WeakValueDictionary

from symcore.caching import cached


class PlanCache:
    """One ring's compiled plans, by scope and operation. It dies with the ring."""

    __slots__ = ("__weakref__", "by_scope")

    def __init__(self) -> None:
        self.by_scope: dict[object, dict[Any, Callable[..., Any]]] = {}
        _caches[id(self)] = self


_caches: WeakValueDictionary[int, PlanCache] = WeakValueDictionary()


def forget_plans() -> None:
    """Drop every ring's plans, as the registry has changed."""
    for reference in _caches.valuerefs():
        if cache := reference():
            cache.by_scope.clear()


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

    @cached
    def plans(self) -> PlanCache:
        """What `dispatch` has worked out for this ring."""
        return PlanCache()
