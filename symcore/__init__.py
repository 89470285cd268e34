"""Exact arithmetic in any ring, with algorithms from plugins.

Whatever a plugin exports is reachable here, as `symcore.NAME`. `dir(symcore)` lists what a user
calls, and `symcore.extending` has the names for the authors of plugins.
"""

from typing import Any as _Any

from symcore import extending
from symcore.edge.element import Element
from symcore.edge.explaining import explain
from symcore.edge.functions import OPERATIONS as _OPERATIONS
from symcore.edge.functions import (
    add,
    are_associates,
    divrem,
    exact_div,
    is_unit,
    is_zero_divisor,
    mul,
    pow_mod,
    size,
)
from symcore.edge.radicals import OPERATIONS as _RADICALS
from symcore.edge.radicals import nth_root, sqrt
from symcore.engine import loading as _loading
from symcore.engine.dispatching import algorithms
from symcore.engine.hooks import Contribution as _Contribution
from symcore.engine.loading import plugins
from symcore.engine.policies import Policy, policy
from symcore.engine.ring_names import ring
from symcore.engine.tracing import trace
from symcore.errors import (
    ArgumentError,
    CoercionError,
    ConversionWarning,
    InexactDivisionError,
    LimitError,
    MissingPluginError,
    NoAlgorithmError,
    NoSolutionError,
    NotInvertibleError,
    ParseError,
    PluginError,
    PolicyError,
    SymcoreError,
    UndecidedDivisionError,
)
from symcore.extending import *  # noqa: F403
from symcore.ground.limits import limits
from symcore.rings.base import Ring
from symcore.rings.counting import Counting
from symcore.text.converters import CONVERTERS as _CONVERTERS

__version__ = "0.1.0"

__all__ = [
    "ArgumentError",
    "CoercionError",
    "ConversionWarning",
    "Counting",
    "Element",
    "InexactDivisionError",
    "LimitError",
    "MissingPluginError",
    "NoAlgorithmError",
    "NoSolutionError",
    "NotInvertibleError",
    "ParseError",
    "PluginError",
    "Policy",
    "PolicyError",
    "Ring",
    "SymcoreError",
    "UndecidedDivisionError",
    "add",
    "algorithms",
    "are_associates",
    "calculate",
    "divrem",
    "exact_div",
    "explain",
    "is_unit",
    "is_zero_divisor",
    "limits",
    "mul",
    "nth_root",
    "plugins",
    "policy",
    "pow_mod",
    "ring",
    "size",
    "sqrt",
    "trace",
]


def calculate(text: str, ring: Ring) -> _Any:
    """Evaluate an expression with calls. The result is an element, or what the call returns."""
    from symcore.text import calculator

    return calculator.calculate(text, ring)


_loading.declare_core(
    _Contribution(
        {name: globals()[name] for name in __all__},
        (*_OPERATIONS, *_RADICALS),
        converters=_CONVERTERS,
        author_exports={name: globals()[name] for name in extending.__all__ if name not in __all__},
    )
)

__all__ += extending.__all__  # `from symcore import *` serves both audiences


def __getattr__(name: str) -> _Any:
    # Probes by tools, and `from symcore import testing`, must not load the plugins.
    if name.startswith("_") or name == "testing":
        raise AttributeError(f"module 'symcore' has no attribute {name!r}")
    return _loading.keep_export(globals(), name)


def __dir__() -> list[str]:
    registry = _loading.registry()
    return sorted(registry.exports.keys() - registry.for_authors)
