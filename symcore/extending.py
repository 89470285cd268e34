"""The names for those who write a ring, an algorithm or a plugin.

What a plugin exports for authors is reachable here too. Each name is also `symcore.NAME`, though
`dir(symcore)` leaves it out.
"""

from collections.abc import Sequence as _Sequence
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
    read_array,
    unify,
    unify_vector,
)
from symcore.edge.element import AnyElement, CompoundElement, Element, OrderedElement
from symcore.edge.elements import Elements, elements_like
from symcore.edge.explaining import Explanation, Verdict
from symcore.edge.foreign import as_integer
from symcore.edge.functions import compute
from symcore.edge.pairs import make_elements
from symcore.engine import loading as _loading
from symcore.engine.compiled import CompiledMethod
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
    can_compute,
    dispatch,
    engine_state,
    estimator,
    operations,
    registered_algorithms,
)
from symcore.engine.estimates import Estimator
from symcore.engine.hooks import Hooks, hookimpl
from symcore.engine.loading import PluginInfo, our_name_for, register, unregister
from symcore.engine.parallel import allowed_threads, current_executor, spread
from symcore.engine.plan import Request
from symcore.engine.rules import Rule
from symcore.engine.sizes import both_lengths, division_size, first_bits, shorter_length
from symcore.engine.tracing import Call, Trace
from symcore.errors import ConformanceError, shorten, suggest, warn
from symcore.generics import ElementT
from symcore.ground.encoding import decode_text
from symcore.ground.limits import Limits, check_limit, current_limits
from symcore.ground.memory import check_memory
from symcore.ground.packed_vector import PackedVector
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
from symcore.rings.finite import FiniteRing
from symcore.rings.growth import extrapolate_bits, power_stages
from symcore.rings.images import Candidate, FreeExtension, Image, ModularImages, ModularProblem
from symcore.rings.interning import Interned
from symcore.rings.polynomial_algebra import PolynomialAlgebra, polynomial_protocols
from symcore.rings.printing import format_terms, is_sum
from symcore.rings.vectors import Vectors
from symcore.text.evaluation import parse_integer

__all__ = [
    "Algebra",
    "Algorithm",
    "AnyElement",
    "Call",
    "Candidate",
    "CompiledMethod",
    "CompoundElement",
    "ConformanceError",
    "Converter",
    "Costs",
    "Element",
    "ElementT",
    "Elements",
    "Estimator",
    "EuclideanDomain",
    "ExactDivision",
    "Explanation",
    "Field",
    "FieldLike",
    "FiniteField",
    "FiniteRing",
    "FreeExtension",
    "GcdDomain",
    "Hooks",
    "Image",
    "IntegerLift",
    "IntegralDomain",
    "Interned",
    "Limits",
    "ModularImages",
    "ModularProblem",
    "Operands",
    "Operation",
    "OrderedElement",
    "Over",
    "PackedVector",
    "PluginInfo",
    "PolynomialAlgebra",
    "Positional",
    "Recurrence",
    "Request",
    "Ring",
    "RootsOfUnity",
    "Rule",
    "Spelling",
    "Trace",
    "VectorForm",
    "Vectors",
    "Verdict",
    "algorithm",
    "allowed_threads",
    "as_integer",
    "as_list",
    "both_lengths",
    "cached",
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
    "domain_name",
    "elements_like",
    "embedding",
    "engine_state",
    "estimator",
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
    "make_elements",
    "number_ring",
    "operations",
    "our_name_for",
    "parse_integer",
    "pickled_as",
    "polynomial_protocols",
    "power",
    "power_stages",
    "prime_divisors",
    "read_arguments",
    "read_array",
    "read_call",
    "read_integer",
    "register",
    "registered_algorithms",
    "shorten",
    "shorter_length",
    "spread",
    "suggest",
    "unify",
    "unify_vector",
    "unregister",
    "warn",
    "with_protocols",
]


def read_arguments(operation: str, texts: _Sequence[str], ring: Ring) -> list[_Any]:
    """Read the arguments of an operation's function, one from each text."""
    from symcore.text import calculator

    return calculator.read_arguments(operation, texts, ring)


def read_call(
    operation: str, texts: _Sequence[str], ring: Ring
) -> tuple[list[_Any], dict[str, _Any]]:
    """Read arguments as `read_arguments` does, and apart from them those written `name=value`."""
    from symcore.text import calculator

    return calculator.read_call(operation, texts, ring)


def __getattr__(name: str) -> _Any:
    if name.startswith("_"):  # probes by tools must not load the plugins
        raise AttributeError(f"module 'symcore.extending' has no attribute {name!r}")
    return _loading.export(name)


def __dir__() -> list[str]:
    return sorted({*__all__, *_loading.registry().for_authors})
