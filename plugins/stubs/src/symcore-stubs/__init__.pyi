# Written by plugins/stubs/generate.py; do not edit.
# mypy: disable-error-code="overload-overlap"

from symcore.edge.element import Absorbs
from symcore.engine.keys import RingKey
from symcore.hints import AnyRing
from typing import Any
from typing import Any as _Any
from typing import TypeVar
from typing import overload

from symcore.edge.element import Element as Element
from symcore.edge.explaining import explain as explain
from symcore.edge.functions import are_associates as are_associates
from symcore.edge.functions import is_unit as is_unit
from symcore.edge.functions import is_zero_divisor as is_zero_divisor
from symcore.edge.functions import size as size
from symcore.engine.dispatching import algorithms as algorithms
from symcore.engine.loading import plugins as plugins
from symcore.engine.policies import Policy as Policy
from symcore.engine.policies import policy as policy
from symcore.engine.tracing import trace as trace
from symcore.errors import ArgumentError as ArgumentError
from symcore.errors import CoercionError as CoercionError
from symcore.errors import ConversionWarning as ConversionWarning
from symcore.errors import InexactDivisionError as InexactDivisionError
from symcore.errors import LimitError as LimitError
from symcore.errors import MissingPluginError as MissingPluginError
from symcore.errors import NoAlgorithmError as NoAlgorithmError
from symcore.errors import NoSolutionError as NoSolutionError
from symcore.errors import NotInvertibleError as NotInvertibleError
from symcore.errors import ParseError as ParseError
from symcore.errors import PluginError as PluginError
from symcore.errors import PolicyError as PolicyError
from symcore.errors import SymcoreError as SymcoreError
from symcore.errors import UndecidedDivisionError as UndecidedDivisionError
from symcore.extending import Algebra as Algebra
from symcore.extending import Algorithm as Algorithm
from symcore.extending import AnyElement as AnyElement
from symcore.extending import Call as Call
from symcore.extending import Candidate as Candidate
from symcore.extending import CompiledMethod as CompiledMethod
from symcore.extending import ComplexField as ComplexField
from symcore.extending import CompoundElement as CompoundElement
from symcore.extending import ConformanceError as ConformanceError
from symcore.extending import Converter as Converter
from symcore.extending import Costs as Costs
from symcore.extending import DensePolynomialRing as DensePolynomialRing
from symcore.extending import Echelon as Echelon
from symcore.extending import ElementT as ElementT
from symcore.extending import Elements as Elements
from symcore.extending import Elimination as Elimination
from symcore.extending import Estimator as Estimator
from symcore.extending import EuclidSteps as EuclidSteps
from symcore.extending import EuclideanDomain as EuclideanDomain
from symcore.extending import ExactDivision as ExactDivision
from symcore.extending import Explanation as Explanation
from symcore.extending import Field as Field
from symcore.extending import FieldEmbedding as FieldEmbedding
from symcore.extending import FieldLike as FieldLike
from symcore.extending import FiniteField as FiniteField
from symcore.extending import FiniteRing as FiniteRing
from symcore.extending import FreeExtension as FreeExtension
from symcore.extending import GcdDomain as GcdDomain
from symcore.extending import Hooks as Hooks
from symcore.extending import Image as Image
from symcore.extending import IntegerLift as IntegerLift
from symcore.extending import IntegerRing as IntegerRing
from symcore.extending import IntegralDomain as IntegralDomain
from symcore.extending import Interned as Interned
from symcore.extending import Limits as Limits
from symcore.extending import Matrix as Matrix
from symcore.extending import ModularImages as ModularImages
from symcore.extending import ModularProblem as ModularProblem
from symcore.extending import Operands as Operands
from symcore.extending import Operation as Operation
from symcore.extending import OrderedElement as OrderedElement
from symcore.extending import Over as Over
from symcore.extending import PackedVector as PackedVector
from symcore.extending import PluginInfo as PluginInfo
from symcore.extending import PolynomialAlgebra as PolynomialAlgebra
from symcore.extending import Positional as Positional
from symcore.extending import PrimeField as PrimeField
from symcore.extending import QuotientRing as QuotientRing
from symcore.extending import RationalField as RationalField
from symcore.extending import RealField as RealField
from symcore.extending import Recurrence as Recurrence
from symcore.extending import Request as Request
from symcore.extending import RootsOfUnity as RootsOfUnity
from symcore.extending import Rule as Rule
from symcore.extending import SparseAlgebra as SparseAlgebra
from symcore.extending import SparsePolynomialRing as SparsePolynomialRing
from symcore.extending import Spelling as Spelling
from symcore.extending import Trace as Trace
from symcore.extending import VectorForm as VectorForm
from symcore.extending import Vectors as Vectors
from symcore.extending import Verdict as Verdict
from symcore.extending import algorithm as algorithm
from symcore.extending import allowed_threads as allowed_threads
from symcore.extending import as_integer as as_integer
from symcore.extending import as_list as as_list
from symcore.extending import both_lengths as both_lengths
from symcore.extending import cached as cached
from symcore.extending import can_compute as can_compute
from symcore.extending import check_generators as check_generators
from symcore.extending import check_limit as check_limit
from symcore.extending import check_memory as check_memory
from symcore.extending import common_ring as common_ring
from symcore.extending import compute as compute
from symcore.extending import convert as convert
from symcore.extending import convert_vector as convert_vector
from symcore.extending import current_executor as current_executor
from symcore.extending import current_limits as current_limits
from symcore.extending import decode_text as decode_text
from symcore.extending import dispatch as dispatch
from symcore.extending import division_size as division_size
from symcore.extending import domain_name as domain_name
from symcore.extending import elements_like as elements_like
from symcore.extending import embedding as embedding
from symcore.extending import engine_state as engine_state
from symcore.extending import estimator as estimator
from symcore.extending import extrapolate_bits as extrapolate_bits
from symcore.extending import first_bits as first_bits
from symcore.extending import fold_balanced as fold_balanced
from symcore.extending import format_integer as format_integer
from symcore.extending import format_table as format_table
from symcore.extending import format_terms as format_terms
from symcore.extending import fresh_name as fresh_name
from symcore.extending import generator_names as generator_names
from symcore.extending import hookimpl as hookimpl
from symcore.extending import in_domain as in_domain
from symcore.extending import is_principal_root as is_principal_root
from symcore.extending import is_sum as is_sum
from symcore.extending import load_array as load_array
from symcore.extending import make_elements as make_elements
from symcore.extending import number_ring as number_ring
from symcore.extending import operations as operations
from symcore.extending import our_name_for as our_name_for
from symcore.extending import parse_integer as parse_integer
from symcore.extending import pickled_as as pickled_as
from symcore.extending import polynomial_protocols as polynomial_protocols
from symcore.extending import polynomials_over as polynomials_over
from symcore.extending import power as power
from symcore.extending import power_stages as power_stages
from symcore.extending import prime_divisors as prime_divisors
from symcore.extending import read_arguments as read_arguments
from symcore.extending import read_array as read_array
from symcore.extending import read_call as read_call
from symcore.extending import read_integer as read_integer
from symcore.extending import register as register
from symcore.extending import registered_algorithms as registered_algorithms
from symcore.extending import series_recurrence as series_recurrence
from symcore.extending import shorten as shorten
from symcore.extending import shorter_length as shorter_length
from symcore.extending import spread as spread
from symcore.extending import suggest as suggest
from symcore.extending import unify as unify
from symcore.extending import unify_vector as unify_vector
from symcore.extending import unregister as unregister
from symcore.extending import warn as warn
from symcore.extending import with_protocols as with_protocols
from symcore.ground.limits import limits as limits
from symcore.rings.base import Ring as Ring
from symcore.rings.counting import Counting as Counting
from symcore_arrays import Array as Array
from symcore_arrays import array as array
from symcore_arrays import concatenate as concatenate
from symcore_arrays import det as det
from symcore_arrays import hstack as hstack
from symcore_arrays import identity as identity
from symcore_arrays import inverse as inverse
from symcore_arrays import matmul as matmul
from symcore_arrays import matrix_power as matrix_power
from symcore_arrays import null_space as null_space
from symcore_arrays import ones as ones
from symcore_arrays import random_array as random_array
from symcore_arrays import rank as rank
from symcore_arrays import rref as rref
from symcore_arrays import solve as solve
from symcore_arrays import stack as stack
from symcore_arrays import vandermonde as vandermonde
from symcore_arrays import vstack as vstack
from symcore_arrays import zeros as zeros
from symcore_euclid import are_coprime as are_coprime
from symcore_euclid import content as content
from symcore_euclid import crt as crt
from symcore_euclid import discriminant as discriminant
from symcore_euclid import euclid_matrix as euclid_matrix
from symcore_euclid import euclid_steps as euclid_steps
from symcore_euclid import gcd as gcd
from symcore_euclid import inverse_mod as inverse_mod
from symcore_euclid import lcm as lcm
from symcore_euclid import primitive_part as primitive_part
from symcore_euclid import pseudo_divrem as pseudo_divrem
from symcore_euclid import rational_reconstruction as rational_reconstruction
from symcore_euclid import resultant as resultant
from symcore_euclid import subresultants as subresultants
from symcore_euclid import xgcd as xgcd
from symcore_extensions import FractionField as FractionField
from symcore_extensions import QuadraticField as QuadraticField
from symcore_extensions import extension as extension
from symcore_extensions import partial_fractions as partial_fractions
from symcore_extensions import quotient as quotient
from symcore_factor import factor as factor
from symcore_factor import is_irreducible as is_irreducible
from symcore_factor import roots as roots
from symcore_factor import square_free_decomposition as square_free_decomposition
from symcore_fft import dft as dft
from symcore_fft import idft as idft
from symcore_fft import root_of_unity as root_of_unity
from symcore_fields import conway_polynomial as conway_polynomial
from symcore_fields import discrete_log as discrete_log
from symcore_fields import field_embedding as field_embedding
from symcore_fields import is_square as is_square
from symcore_fields import minimal_polynomial as minimal_polynomial
from symcore_fields import multiplicative_order as multiplicative_order
from symcore_fields import primitive_element as primitive_element
from symcore_floats import CC as CC
from symcore_floats import RR as RR
from symcore_integers import QQ as QQ
from symcore_integers import ZZ as ZZ
from symcore_integers import is_prime as is_prime
from symcore_integers import next_prime as next_prime
from symcore_integers import prime_power as prime_power
from symcore_interop import to_flint as to_flint
from symcore_interop import to_galois as to_galois
from symcore_interop import to_numpy_polynomial as to_numpy_polynomial
from symcore_interop import to_sympy as to_sympy
from symcore_linear import charpoly as charpoly
from symcore_modular import GF as GF
from symcore_modular import Zmod as Zmod
from symcore_multivariate import MultivariatePolynomial as MultivariatePolynomial
from symcore_multivariate import MultivariatePolynomialRing as MultivariatePolynomialRing
from symcore_newton import product as product
from symcore_newton import residues as residues
from symcore_newton import series_inverse as series_inverse
from symcore_polynomials import Polynomial as Polynomial
from symcore_polynomials import PolynomialRing as PolynomialRing
from symcore_polynomials import compose as compose
from symcore_polynomials import cyclotomic as cyclotomic
from symcore_polynomials import derivative as derivative
from symcore_polynomials import evaluate as evaluate
from symcore_polynomials import from_roots as from_roots
from symcore_polynomials import interpolate as interpolate
from symcore_polynomials import mul_cyclic as mul_cyclic
from symcore_polynomials import mul_low as mul_low
from symcore_polynomials import mul_middle as mul_middle
from symcore_polynomials import prepare_modulus as prepare_modulus
from symcore_polynomials import reverse as reverse
from symcore_polynomials import taylor_shift as taylor_shift
from symcore_polynomials import truncate as truncate
from symcore_series import PowerSeriesRing as PowerSeriesRing
from symcore_series import Series as Series
from symcore_series import berlekamp_massey as berlekamp_massey
from symcore_series import exp as exp
from symcore_series import integral as integral
from symcore_series import log as log
from symcore_series import nth_term as nth_term
from symcore_series import pade as pade
from symcore_series import reversion as reversion
from symcore_series import series_power as series_power
from symcore_series import series_quotient as series_quotient
from symcore_toom import Toom as Toom

from symcore import errors as errors, extending as extending
import symcore_shamir
shamir = symcore_shamir
__version__: str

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

_E = TypeVar("_E", bound=Element)
_R = TypeVar("_R", bound=Ring[Any, Any])
_Other = TypeVar("_Other")
_Result = TypeVar("_Result")

@overload
def add(a: object, b: AnyElement, *, algorithm: str | Algorithm | None=None) -> AnyElement:
    """Return a + b."""
@overload
def add(a: Absorbs[_Other, _Result], b: _Other, *, algorithm: str | Algorithm | None=None) -> _Result: ...
@overload
def add(a: _Other, b: Absorbs[_Other, _Result], *, algorithm: str | Algorithm | None=None) -> _Result: ...
@overload
def add(a: int, b: int, *, algorithm: str | Algorithm | None=None) -> int: ...
@overload
def add(a: object, b: object, *, algorithm: str | Algorithm | None=None) -> Any: ...

def calculate(text: str, ring: Ring) -> _Any:
    """Evaluate an expression with calls. The result is an element, or what the call returns."""

@overload
def divrem(a: object, b: AnyElement, *, algorithm: str | Algorithm | None=None) -> tuple[AnyElement, AnyElement]:
    """Return the quotient and the remainder."""
@overload
def divrem(a: Absorbs[_Other, _Result], b: _Other, *, algorithm: str | Algorithm | None=None) -> tuple[_Result, _Result]: ...
@overload
def divrem(a: _Other, b: Absorbs[_Other, _Result], *, algorithm: str | Algorithm | None=None) -> tuple[_Result, _Result]: ...
@overload
def divrem(a: int, b: int, *, algorithm: str | Algorithm | None=None) -> tuple[int, int]: ...
@overload
def divrem(a: object, b: object, *, algorithm: str | Algorithm | None=None) -> tuple[Any, Any]: ...

@overload
def exact_div(a: object, b: AnyElement, *, algorithm: str | Algorithm | None=None) -> AnyElement:
    """Return a / b, or raise `InexactDivisionError`."""
@overload
def exact_div(a: Absorbs[_Other, _Result], b: _Other, *, algorithm: str | Algorithm | None=None) -> _Result: ...
@overload
def exact_div(a: _Other, b: Absorbs[_Other, _Result], *, algorithm: str | Algorithm | None=None) -> _Result: ...
@overload
def exact_div(a: int, b: int, *, algorithm: str | Algorithm | None=None) -> int: ...
@overload
def exact_div(a: object, b: object, *, algorithm: str | Algorithm | None=None) -> Any: ...

@overload
def mul(a: object, b: AnyElement, *, algorithm: str | Algorithm | None=None) -> AnyElement:
    """Return a * b."""
@overload
def mul(a: Absorbs[_Other, _Result], b: _Other, *, algorithm: str | Algorithm | None=None) -> _Result: ...
@overload
def mul(a: _Other, b: Absorbs[_Other, _Result], *, algorithm: str | Algorithm | None=None) -> _Result: ...
@overload
def mul(a: int, b: int, *, algorithm: str | Algorithm | None=None) -> int: ...
@overload
def mul(a: object, b: object, *, algorithm: str | Algorithm | None=None) -> Any: ...

@overload
def nth_root(a: _E, n: int, *, algorithm: str | Algorithm | None=None) -> _E:
    """Return an x with x^n = a, chosen as `sqrt` does, or raise `NoSolutionError`."""
@overload
def nth_root(a: int, n: int, *, algorithm: str | Algorithm | None=None) -> int: ...
@overload
def nth_root(a: object, n: int, *, algorithm: str | Algorithm | None=None) -> Any: ...

@overload
def pow_mod(a: object, exponent: int, modulus: AnyElement, *, algorithm: str | Algorithm | None=None) -> AnyElement:
    """Return a^exponent % modulus."""
@overload
def pow_mod(a: Absorbs[_Other, _Result], exponent: int, modulus: _Other, *, algorithm: str | Algorithm | None=None) -> _Result: ...
@overload
def pow_mod(a: _Other, exponent: int, modulus: Absorbs[_Other, _Result], *, algorithm: str | Algorithm | None=None) -> _Result: ...
@overload
def pow_mod(a: int, exponent: int, modulus: int, *, algorithm: str | Algorithm | None=None) -> int: ...
@overload
def pow_mod(a: object, exponent: int, modulus: object, *, algorithm: str | Algorithm | None=None) -> Any: ...

@overload
def ring(name: _R) -> _R:
    """Return the ring with a name such as `ZZ[x]`, `GF(7)[x,y]` or `Z/12Z`."""
@overload
def ring(name: str) -> AnyRing: ...
@overload
def ring(name: str | RingKey) -> Any: ...

@overload
def sqrt(a: _E, *, algorithm: str | Algorithm | None=None) -> _E:
    """Return a square root in the ring of a, or raise `NoSolutionError`.

    Of several it is the one of least index, or the one whose leading coefficient is positive."""
@overload
def sqrt(a: int, *, algorithm: str | Algorithm | None=None) -> int: ...
@overload
def sqrt(a: object, *, algorithm: str | Algorithm | None=None) -> Any: ...
