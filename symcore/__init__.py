"""Exact arithmetic in any ring, with algorithms from plugins.

The names below are the core. Whatever a plugin exports is reachable here too, as `symcore.NAME`.
"""

from typing import Any as _Any

from symcore.caching import cached
from symcore.edge.coercion import (
    Operands,
    as_list,
    common_ring,
    convert,
    convert_vector,
    embedding,
    number_ring,
    unify,
    unify_vector,
)
from symcore.edge.element import Element, OrderedElement
from symcore.edge.explaining import Explanation, Verdict, explain
from symcore.edge.foreign import as_integer
from symcore.edge.functions import OPERATIONS as _OPERATIONS
from symcore.edge.functions import (
    add,
    are_associates,
    compute,
    divrem,
    exact_div,
    is_unit,
    is_zero_divisor,
    mul,
    pow_mod,
    size,
)
from symcore.edge.pairs import make_elements
from symcore.engine import loading as _loading
from symcore.engine.cost import Costs, Recurrence
from symcore.engine.declarations import (
    Algorithm,
    Converter,
    Operation,
    Over,
    Spelling,
    VectorForm,
    algorithm,
    domain_name,
    in_domain,
)
from symcore.engine.dispatching import (
    algorithms,
    can_compute,
    dispatch,
    estimator,
    operations,
    registered_algorithms,
)
from symcore.engine.estimates import Estimator
from symcore.engine.hooks import Contribution as _Contribution
from symcore.engine.hooks import Hooks, hookimpl
from symcore.engine.loading import PluginInfo, plugins, register, unregister
from symcore.engine.parallel import allowed_threads, current_executor, spread
from symcore.engine.plan import Request
from symcore.engine.policies import Policy, policy
from symcore.engine.ring_names import ring
from symcore.engine.rules import Rule
from symcore.engine.sizes import both_lengths, division_size, first_bits, shorter_length
from symcore.engine.tracing import Call, Trace, trace
from symcore.errors import (
    ArgumentError,
    CoercionError,
    ConformanceError,
    ConversionWarning,
    InexactDivisionError,
    LimitError,
    MissingPluginError,
    NoAlgorithmError,
    NotInvertibleError,
    ParseError,
    PluginError,
    PolicyError,
    SymcoreError,
    UndecidedDivisionError,
    shorten,
    suggest,
    warn,
)
from symcore.ground.encoding import decode_text
from symcore.ground.limits import Limits, check_limit, current_limits, limits
from symcore.ground.memory import check_memory
from symcore.ground.tables import format_table
from symcore.pickling import pickled_as
from symcore.rings.abilities import (
    ExactDivision,
    IntegerLift,
    Positional,
    RootsOfUnity,
    is_principal_root,
    prime_divisors,
)
from symcore.rings.algebra import Algebra, check_generators, fresh_name, generator_names
from symcore.rings.base import Ring, fold_balanced, power
from symcore.rings.counting import Counting
from symcore.rings.digits import format_integer, read_integer
from symcore.rings.domains import (
    EuclideanDomain,
    Field,
    FieldLike,
    FiniteField,
    GcdDomain,
    IntegralDomain,
    with_protocols,
)
from symcore.rings.growth import extrapolate_bits, power_stages
from symcore.rings.interning import Interned
from symcore.rings.polynomial_algebra import PolynomialAlgebra, polynomial_protocols
from symcore.rings.printing import format_terms, is_sum
from symcore.rings.vectors import Vectors
from symcore.text.calculator import calculate, read_arguments
from symcore.text.converters import CONVERTERS as _CONVERTERS
from symcore.text.evaluation import parse_integer

__version__ = "0.1.0"

__all__ = [
    "Algebra",
    "Algorithm",
    "ArgumentError",
    "Call",
    "CoercionError",
    "ConformanceError",
    "ConversionWarning",
    "Converter",
    "Costs",
    "Counting",
    "Element",
    "Estimator",
    "EuclideanDomain",
    "ExactDivision",
    "Explanation",
    "Field",
    "FieldLike",
    "FiniteField",
    "GcdDomain",
    "Hooks",
    "InexactDivisionError",
    "IntegerLift",
    "IntegralDomain",
    "Interned",
    "LimitError",
    "Limits",
    "MissingPluginError",
    "NoAlgorithmError",
    "NotInvertibleError",
    "Operands",
    "Operation",
    "OrderedElement",
    "Over",
    "ParseError",
    "PluginError",
    "PluginInfo",
    "Policy",
    "PolicyError",
    "PolynomialAlgebra",
    "Positional",
    "Recurrence",
    "Request",
    "Ring",
    "RootsOfUnity",
    "Rule",
    "Spelling",
    "SymcoreError",
    "Trace",
    "UndecidedDivisionError",
    "VectorForm",
    "Vectors",
    "Verdict",
    "add",
    "algorithm",
    "algorithms",
    "allowed_threads",
    "are_associates",
    "as_integer",
    "as_list",
    "both_lengths",
    "cached",
    "calculate",
    "can_compute",
    "check_generators",
    "check_limit",
    "check_memory",
    "common_ring",
    "compute",
    "convert",
    "convert_vector",
    "current_executor",
    "current_limits",
    "decode_text",
    "dispatch",
    "division_size",
    "divrem",
    "domain_name",
    "embedding",
    "estimator",
    "exact_div",
    "explain",
    "extrapolate_bits",
    "first_bits",
    "fold_balanced",
    "format_integer",
    "format_table",
    "format_terms",
    "fresh_name",
    "generator_names",
    "hookimpl",
    "in_domain",
    "is_principal_root",
    "is_sum",
    "is_unit",
    "is_zero_divisor",
    "limits",
    "make_elements",
    "mul",
    "number_ring",
    "operations",
    "parse_integer",
    "pickled_as",
    "plugins",
    "policy",
    "polynomial_protocols",
    "pow_mod",
    "power",
    "power_stages",
    "prime_divisors",
    "read_arguments",
    "read_integer",
    "register",
    "registered_algorithms",
    "ring",
    "shorten",
    "shorter_length",
    "size",
    "spread",
    "suggest",
    "trace",
    "unify",
    "unify_vector",
    "unregister",
    "warn",
    "with_protocols",
]


_loading.declare_core(
    _Contribution({name: globals()[name] for name in __all__}, _OPERATIONS, converters=_CONVERTERS)
)


def __getattr__(name: str) -> _Any:
    # Probes by tools, and `from symcore import testing`, must not load the plugins.
    if name.startswith("_") or name == "testing":
        raise AttributeError(f"module 'symcore' has no attribute {name!r}")
    return _loading.export(name)


def __dir__() -> list[str]:
    return sorted(_loading.registry().exports)
