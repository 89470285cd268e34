# Written by plugins/stubs/generate.py; do not edit.
# mypy: disable-error-code="overload-overlap"

from collections.abc import Sequence as _Sequence
from typing import Any as _Any

from symcore.caching import cached as cached
from symcore.edge.coercion import Operands as Operands
from symcore.edge.coercion import as_list as as_list
from symcore.edge.coercion import common_ring as common_ring
from symcore.edge.coercion import convert as convert
from symcore.edge.coercion import convert_vector as convert_vector
from symcore.edge.coercion import embedding as embedding
from symcore.edge.coercion import number_ring as number_ring
from symcore.edge.coercion import read_array as read_array
from symcore.edge.coercion import unify as unify
from symcore.edge.coercion import unify_vector as unify_vector
from symcore.edge.element import AnyElement as AnyElement
from symcore.edge.element import CompoundElement as CompoundElement
from symcore.edge.element import Element as Element
from symcore.edge.element import OrderedElement as OrderedElement
from symcore.edge.elements import Elements as Elements
from symcore.edge.elements import elements_like as elements_like
from symcore.edge.explaining import Explanation as Explanation
from symcore.edge.explaining import Verdict as Verdict
from symcore.edge.foreign import as_integer as as_integer
from symcore.edge.functions import compute as compute
from symcore.edge.pairs import make_elements as make_elements
from symcore.engine.compiled import CompiledMethod as CompiledMethod
from symcore.engine.cost import Costs as Costs
from symcore.engine.cost import Recurrence as Recurrence
from symcore.engine.declarations import Algorithm as Algorithm
from symcore.engine.declarations import Converter as Converter
from symcore.engine.declarations import Operation as Operation
from symcore.engine.declarations import Over as Over
from symcore.engine.declarations import Spelling as Spelling
from symcore.engine.declarations import VectorForm as VectorForm
from symcore.engine.declarations import algorithm as algorithm
from symcore.engine.declarations import domain_name as domain_name
from symcore.engine.declarations import in_domain as in_domain
from symcore.engine.dispatching import can_compute as can_compute
from symcore.engine.dispatching import dispatch as dispatch
from symcore.engine.dispatching import engine_state as engine_state
from symcore.engine.dispatching import estimator as estimator
from symcore.engine.dispatching import operations as operations
from symcore.engine.dispatching import registered_algorithms as registered_algorithms
from symcore.engine.estimates import Estimator as Estimator
from symcore.engine.hooks import Hooks as Hooks
from symcore.engine.hooks import hookimpl as hookimpl
from symcore.engine.loading import PluginInfo as PluginInfo
from symcore.engine.loading import our_name_for as our_name_for
from symcore.engine.loading import register as register
from symcore.engine.loading import unregister as unregister
from symcore.engine.parallel import allowed_threads as allowed_threads
from symcore.engine.parallel import current_executor as current_executor
from symcore.engine.parallel import spread as spread
from symcore.engine.plan import Request as Request
from symcore.engine.rules import Rule as Rule
from symcore.engine.sizes import both_lengths as both_lengths
from symcore.engine.sizes import division_size as division_size
from symcore.engine.sizes import first_bits as first_bits
from symcore.engine.sizes import shorter_length as shorter_length
from symcore.engine.tracing import Call as Call
from symcore.engine.tracing import Trace as Trace
from symcore.errors import ConformanceError as ConformanceError
from symcore.errors import shorten as shorten
from symcore.errors import suggest as suggest
from symcore.errors import warn as warn
from symcore.generics import ElementT as ElementT
from symcore.ground.encoding import decode_text as decode_text
from symcore.ground.limits import Limits as Limits
from symcore.ground.limits import check_limit as check_limit
from symcore.ground.limits import current_limits as current_limits
from symcore.ground.memory import check_memory as check_memory
from symcore.ground.packed_vector import PackedVector as PackedVector
from symcore.ground.tables import format_table as format_table
from symcore.pickling import pickled_as as pickled_as
from symcore.rings.abilities import ExactDivision as ExactDivision
from symcore.rings.abilities import IntegerLift as IntegerLift
from symcore.rings.abilities import Positional as Positional
from symcore.rings.abilities import RootsOfUnity as RootsOfUnity
from symcore.rings.abilities import is_principal_root as is_principal_root
from symcore.rings.abilities import prime_divisors as prime_divisors
from symcore.rings.algebra import Algebra as Algebra
from symcore.rings.algebra import check_generators as check_generators
from symcore.rings.algebra import fresh_name as fresh_name
from symcore.rings.algebra import generator_names as generator_names
from symcore.rings.base import Ring as Ring
from symcore.rings.base import fold_balanced as fold_balanced
from symcore.rings.base import power as power
from symcore.rings.digits import format_integer as format_integer
from symcore.rings.digits import read_integer as read_integer
from symcore.rings.domains import EuclideanDomain as EuclideanDomain
from symcore.rings.domains import Field as Field
from symcore.rings.domains import FieldLike as FieldLike
from symcore.rings.domains import FiniteField as FiniteField
from symcore.rings.domains import GcdDomain as GcdDomain
from symcore.rings.domains import IntegralDomain as IntegralDomain
from symcore.rings.domains import with_protocols as with_protocols
from symcore.rings.finite import FiniteRing as FiniteRing
from symcore.rings.growth import extrapolate_bits as extrapolate_bits
from symcore.rings.growth import power_stages as power_stages
from symcore.rings.images import Candidate as Candidate
from symcore.rings.images import FreeExtension as FreeExtension
from symcore.rings.images import Image as Image
from symcore.rings.images import ModularImages as ModularImages
from symcore.rings.images import ModularProblem as ModularProblem
from symcore.rings.interning import Interned as Interned
from symcore.rings.polynomial_algebra import PolynomialAlgebra as PolynomialAlgebra
from symcore.rings.polynomial_algebra import polynomial_protocols as polynomial_protocols
from symcore.rings.printing import format_terms as format_terms
from symcore.rings.printing import is_sum as is_sum
from symcore.rings.vectors import Vectors as Vectors
from symcore.text.evaluation import parse_integer as parse_integer
from symcore_arrays import Echelon as Echelon
from symcore_arrays import Elimination as Elimination
from symcore_arrays import Matrix as Matrix
from symcore_arrays import load_array as load_array
from symcore_euclid import EuclidSteps as EuclidSteps
from symcore_extensions import QuotientRing as QuotientRing
from symcore_fields import FieldEmbedding as FieldEmbedding
from symcore_floats import ComplexField as ComplexField
from symcore_floats import RealField as RealField
from symcore_integers import IntegerRing as IntegerRing
from symcore_integers import RationalField as RationalField
from symcore_modular import PrimeField as PrimeField
from symcore_polynomials import DensePolynomialRing as DensePolynomialRing
from symcore_polynomials import SparseAlgebra as SparseAlgebra
from symcore_polynomials import SparsePolynomialRing as SparsePolynomialRing
from symcore_polynomials import polynomials_over as polynomials_over
from symcore_series import series_recurrence as series_recurrence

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

def read_call(operation: str, texts: _Sequence[str], ring: Ring) -> tuple[list[_Any], dict[str, _Any]]:
    """Read arguments as `read_arguments` does, and apart from them those written `name=value`."""
