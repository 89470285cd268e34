"""The compiled path of elements: from an operator to the arithmetic, with no Python in between.

The operators of every element get compiled twins. A ring that is known here also gets compiled
methods on raw values; any other ring has its own called by name.
"""

import sys
from collections.abc import Callable
from fractions import Fraction
from functools import cache, lru_cache, update_wrapper
from typing import Any

import symcore as sc
import symcore_native._kernels as _kernels
from symcore_integers import IntegerRing, RationalField, python_int
from symcore_modular import Zmod
from symcore_native import base_cases, integers, products, rationals, short
from symcore_native.vectors import PackedVectors
from symcore_polynomials import DensePolynomialRing, Polynomial

_BINARY = ("add", "sub", "mul", "truediv", "floordiv", "mod", "divmod")
_OPERATORS = (*_BINARY, *(f"r{name}" for name in _BINARY), "neg", "pow", "eq", "hash", "bool")
_TWINS = {
    sc.Element: [f"__{name}__" for name in _OPERATORS],
    sc.OrderedElement: ["__lt__", "__le__", "__gt__", "__ge__"],
    sc.Ring: ["__call__", "element"],
    IntegerRing: ["mul", "divrem", "to_number"],
    RationalField: ["add", "sub", "mul", "neg", "inverse", "from_int"],
    Zmod: ["add", "sub", "mul", "pow", "inverse", "to_number"],
    DensePolynomialRing: ["add", "sub", "mul", "neg", "divrem"],
}
_FUNCTIONS = ("dispatch", "unify", "make_elements")
_RELIED_ON = (
    "add", "sub", "neg", "mul", "pow", "inverse", "exact_div", "divrem", "remainder_of", "is_zero",
    "hash", "hash_all", "from_int", "from_other", "constant", "embedding", "to_number", "element",
    "length", "is_exact", "is_integers", "lift", "values_at", "plans",
)  # fmt: skip
_LONG_BITS = 512  # `Zmod` dispatches a power if its modulus and its exponent have so many
_MOST_TABLED = 2**16


@cache
def compiled_methods() -> list[sc.CompiledMethod]:
    """Make the twins."""
    state = sc.engine_state()

    def reads_plain() -> bool:
        readers = [len(state.converters(kind)) for kind in (list, tuple, Fraction, str)]
        return readers == [0, 0, 0, 1]

    def ring_of_ints() -> Any:
        return sc.number_ring(int)

    helpers = sc.dispatch, sc.current_limits, methods_for, reads_plain, ring_of_ints
    _kernels.connect(sc.Element, sc.Operands, state, *helpers)
    functions = {name: _twin(name, getattr(sc, name)) for name in _FUNCTIONS}
    for twin in functions.values():
        twin.__module__ = "symcore"  # where a pickle finds it
    return [
        *(_method(owner, name, name) for owner, names in _TWINS.items() for name in names),
        _method(Polynomial, "__call__", "evaluate"),
        *(sc.CompiledMethod(sc.Element, n, _kernels.slot_reader(n)) for n in ("ring", "value")),
        *(sc.CompiledMethod(m, *each) for m in (sc, sc.extending) for each in functions.items()),
    ]


def _twin(kernel: str, original: Callable[..., Any]) -> Any:
    return update_wrapper(_kernels.twin(kernel, original), original)


def _method(owner: type, name: str, kernel: str) -> sc.CompiledMethod:
    original = method = getattr(owner, name)
    if isinstance(vars(owner).get(name), staticmethod):
        method = lambda _, *operands: original(*operands)  # noqa: E731
    twin = _twin(kernel, method)
    twin.__module__, twin.__qualname__ = owner.__module__, f"{owner.__name__}.{name}"
    twin.__name__ = name
    return sc.CompiledMethod(owner, name, twin)


def methods_for(ring: Any, version: int) -> _kernels.Methods | None:
    """Return a ring's compiled methods, if it computes just as a class that is known here."""
    kind: type = type(ring)
    if not _is_known(kind, version):
        return None
    if isinstance(ring, IntegerRing):
        return _kernels.integer_methods(ring, *(_run(python_int, n) for n in ("mul", "divrem")))
    if isinstance(ring, RationalField):
        return _kernels.rational_methods(ring, Fraction)
    make = _of_polynomials if isinstance(ring, DensePolynomialRing) else _of_scalars
    return make(ring) or _kernels.no_methods(ring)


@lru_cache(maxsize=256)
def _is_known(kind: type, _version: int) -> bool:
    """Tell whether a class is known, and no stranger has replaced one of its methods."""
    classes = kind.__mro__
    # A quotient ring tells how it stores its values, as `Vectors.for_quotient` needs to know.
    known = (IntegerRing, RationalField, Zmod, DensePolynomialRing)
    models = [each for each in classes if each in known or "storage" in vars(each)]
    if not models or not issubclass(kind, (*known, sc.Algebra)):
        return False
    trusted = {*map(_package, models[-1].__mro__), "_operator"}
    for name in _RELIED_ON:
        owner = next((each for each in classes if name in vars(each)), None)
        found = vars(owner)[name] if owner else None
        if owner and not {_package(owner), _package(getattr(found, "fget", found))} <= trusted:
            return False
    return True


def _package(thing: object) -> str:
    return str(getattr(thing, "__module__", "")).partition(".")[0]


def _of_scalars(ring: Any) -> _kernels.Methods | None:
    period = ring.order - 1 if isinstance(ring, sc.FiniteField) else None
    if isinstance(ring, Zmod):  # asking for its vectors would bar any form that comes later
        kernels = _kernels.residues(ring.modulus)
        longest = sys.maxsize if ring.modulus.bit_length() < _LONG_BITS else _LONG_BITS - 1
        return kernels and _kernels.scalar_methods(ring, kernels, None, period, longest, ())
    if not _kernels.has_methods(base := ring.base):
        return None
    if not isinstance(ring.vectors, PackedVectors):
        if ring.storage == "pair":
            constant, linear = map(base.neg, ring.relation[:2])
            linear = None if base.is_zero(linear) else linear
            return _kernels.pair_methods(ring, base, base.zero, constant, linear)
        is_plain = ring.storage == "remainder" and not ring.vectors.scalars
        return _kernels.remainder_methods(ring, ring.polynomials, ring.degree) if is_plain else None
    primes = sc.prime_divisors(period) if period and period < _MOST_TABLED else ()
    kernels = ring.vectors.kernels
    return _kernels.scalar_methods(ring, kernels, ring.base, period, sys.maxsize, primes)


def _of_polynomials(ring: DensePolynomialRing) -> _kernels.Methods | None:
    if not _kernels.has_methods(ring.base):
        return None
    if type(bulk := ring.bulk) is PackedVectors:
        kernels = bulk.kernels
        known: dict[Any, Any] = {
            _run(base_cases, "mul"): [kernels.mul_schoolbook],
            _run(base_cases, "divrem"): [kernels.divrem_schoolbook, None],
            _run(base_cases, "evaluate"): [kernels.horner],
            _run(products, "mul", "native-ntt"): [kernels.mul_fast, 1],
            _run(products, "mul", "native-clmul"): [kernels.mul_binary, 1],
        }
        return _kernels.polynomial_methods(ring, ring.base, known, kernels)
    if short.not_numbers(ring):
        return None
    if ring.base.is_integers:
        known = {
            _run(integers, "mul", "native-schoolbook"): [_kernels.mul_integers_schoolbook],
            _run(integers, "divrem"): [short.kernels_over(False).divrem],
        }
        return _kernels.integer_polynomial_methods(ring, ring.base, known)
    numbers = short.kernels_over(True)
    known = {_run(rationals, "mul"): [numbers.mul], _run(rationals, "divrem"): [numbers.divrem]}
    return _kernels.rational_polynomial_methods(ring, ring.base, known, short.rational_form())


@cache
def _run(module: Any, operation: str, name: str | None = None) -> Callable[..., Any]:
    """Return the function of one of a module's algorithms."""
    found: list[sc.Algorithm] = [a for a in module.ALGORITHMS if a.operation == operation]
    return next(each.run for each in found if name in (None, each.name))
