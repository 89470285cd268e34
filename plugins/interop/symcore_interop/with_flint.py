"""The numbers and polynomials of python-flint."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cache
from typing import Any

import symcore as sc
from symcore_interop import towers
from symcore_interop.arrays import checked_shape, from_entries, matrix_shape
from symcore_interop.libraries import cannot_hold, class_names, load
from symcore_interop.moduli import check_modulus, extension_reader, read_residue
from symcore_interop.variables import read_coefficients, read_terms

_WORD = 2**64
_ORDERINGS = {"lex": "lex", "grlex": "deglex", "grevlex": "degrevlex"}
_BALL = "a ball is a range of numbers; take its midpoint or its unique_fmpz()"
_REFUSED = {
    "flint_series": "a series is known only up to its precision; pass its coeffs()",
    "flint_mat": "a matrix is neither a number nor a polynomial; pass its entries()",
    "arf": "it has a precision of its own; pass float(value)",
    **dict.fromkeys(["arb", "acb", "arb_poly", "acb_poly"], _BALL),
}


def read(ring: sc.Ring, value: Any) -> Any:
    """Return the raw value of a number or polynomial, or None for other objects."""
    for kind in class_names(type(value), "flint"):
        match kind:
            case "fmpz":
                return ring.from_int(int(value))
            case "fmpq":
                return sc.convert(ring, _fraction(value))
            case "nmod" | "fmpz_mod":
                # An fmpz_mod does not tell its modulus, but its -1 does.
                return read_residue(ring, int(value), int(value * 0 - 1) + 1)
            case "fq_default":
                return sc.convert(ring, _field_reader(ring, value * 0)(value))
            case "fmpz_poly" | "fmpq_poly" | "nmod_poly" | "fmpz_mod_poly":
                return read_coefficients(ring, _numbers(ring, kind, value, value.coeffs()))
            case "fq_default_poly":
                to_element = _field_reader(ring, value.context().base_field().zero())
                return read_coefficients(ring, list(map(to_element, value.coeffs())))
            case "fmpz_mpoly" | "fmpq_mpoly" | "nmod_mpoly" | "fmpz_mod_mpoly":
                context = value.context()
                numbers = _numbers(ring, kind, context, value.coeffs())
                monomials = (tuple(map(int, exponents)) for exponents in value.monoms())
                return read_terms(ring, context.names(), dict(zip(monomials, numbers, strict=True)))
        if kind in _REFUSED:
            raise sc.CoercionError(
                f"cannot make an element of {ring} from {type(value).__name__}: {_REFUSED[kind]}"
            )
    return None


def read_array(ring: sc.Ring, value: Any) -> sc.Elements | None:
    """Return the entries of an exact matrix, or None for other objects."""
    kinds = {"fmpz_mat", "fmpq_mat", "nmod_mat", "fmpz_mod_mat"}
    for kind in class_names(type(value), "flint"):
        if kind in kinds:
            shape = checked_shape(value.nrows(), value.ncols())
            return from_entries(ring, shape, _numbers(ring, kind, value, value.entries()))
        if kind in ("arb_mat", "acb_mat"):
            raise sc.CoercionError(f"cannot make an array over {ring} from {kind}: {_BALL}")
    return None


def _fraction(value: Any) -> Fraction:
    return Fraction(int(value.p), int(value.q))


def _numbers(ring: sc.Ring, kind: str, context: Any, coefficients: Sequence[Any]) -> list[Any]:
    if "mod" in kind:
        check_modulus(ring, int(context.modulus()))
    return list(map(_fraction if kind.startswith("fmpq") else int, coefficients))


def _field_reader(ring: sc.Ring, zero: Any) -> Callable[[Any], Any]:
    """Return the map from a finite field. Its elements do not tell their context, so we compute."""
    prime, degree = int(zero.polynomial().modulus()), len(zero.to_list())
    if degree == 1:
        check_modulus(ring, prime)
        return lambda a: int(a.to_list()[0])
    generator = zero + _flint().fmpz_poly([0, 1])
    relation = (*map(int, (-(generator**degree)).to_list()), 1)
    to_element = cache(extension_reader(ring, prime, relation, str(generator)))
    return lambda a: to_element(tuple(map(int, a.to_list())))


def to_flint(element: Any, *, sparse: bool = False) -> Any:
    """Return an element as a number or polynomial of python-flint, with the same modulus.

    A dense polynomial in one variable becomes a `_poly`, whose variable has no name. Any other, and
    any with `sparse=True`, becomes an `_mpoly` in the same variables, the outermost first. An array
    becomes a `_mat`, which is a column if it has one axis.
    """
    if isinstance(element, sc.Elements):
        return _matrix(element)
    ring, (value,), _ = sc.unify(element)
    flint, ground = _flint(), ring
    names: list[str] = []
    while isinstance(ground, sc.PolynomialAlgebra):
        names += ground.names
        ground = ground.base
    kind, context, to_number = _ground_type(ring, ground)
    if not names:
        number = to_number(value)
        if kind == "nmod":
            return flint.nmod(number, context)
        return flint.fmpz_mod_ctx(context)(number) if kind == "fmpz_mod" else number
    if kind == "fq_default":
        if sparse or len(names) > 1:
            raise cannot_hold("python-flint", ring, f"it has no _mpoly over {ground}")
    elif sparse or len(names) > 1 or towers.is_sparse(ring):
        if not "".join(names).isascii():
            raise cannot_hold("python-flint", ring, "its variables have ASCII names")
        is_flat = len(names) == len(ring.names)
        order = _ORDERINGS.get(getattr(ring, "monomial_order", "") if is_flat else "", "lex")
        modulus = {"modulus": context} if context else {}
        polynomials = getattr(flint, f"{kind}_mpoly_ctx").get(names, ordering=order, **modulus)
        return polynomials.from_dict({e: to_number(c) for e, c in _flatten(ring, value).items()})
    numbers = list(map(to_number, towers.coefficients_of(ring, value)))
    if kind == "nmod":
        return flint.nmod_poly(numbers, context)
    if context is None:
        return getattr(flint, f"{kind}_poly")(numbers)
    return getattr(flint, f"{kind}_poly_ctx")(context)(numbers)


def _matrix(a: sc.Elements) -> Any:
    if not (isinstance(a.ring, sc.IntegerLift) or towers.number_type(a.ring) is Fraction):
        raise cannot_hold("python-flint", a.ring, "its matrices are over ZZ, QQ and Zmod(n)")
    kind, modulus, to_number = _ground_type(a.ring, a.ring)
    context = _flint().fmpz_mod_ctx(modulus) if kind == "fmpz_mod" else modulus
    arguments = [*matrix_shape(a), list(map(to_number, a.vector)), *[context] * bool(modulus)]
    return getattr(_flint(), f"{kind}_mat")(*arguments)


def _ground_type(ring: sc.Ring, ground: Any) -> tuple[str, Any, Callable[[Any], Any]]:
    """Return the name of the coefficients' type, its modulus or context, and the map to it."""
    flint = _flint()
    if isinstance(ground, sc.IntegerLift):
        if modulus := ground.characteristic:
            return "nmod" if modulus < _WORD else "fmpz_mod", modulus, ground.lift
        return "fmpz", None, lambda a: flint.fmpz(ground.lift(a))
    if towers.number_type(ground) is Fraction:
        return "fmpq", None, lambda a: flint.fmpq(*ground.to_number(a).as_integer_ratio())
    if digits := towers.defining_digits(ground):
        relation = flint.fmpz_mod_poly_ctx(ground.characteristic)(digits)
        field = flint.fq_default_ctx(modulus=relation, var=ground.names[0])
        return "fq_default", field, cache(lambda a: field(towers.digits_of(ground, a)))
    raise cannot_hold(
        "python-flint", ring, "it has ZZ, QQ, Zmod(n), GF(p)[a]/(m), and polynomials over these"
    )


def _flatten(ring: sc.Ring, a: Any) -> dict[tuple[int, ...], Any]:
    if not isinstance(ring, sc.PolynomialAlgebra):
        return {(): a}
    return {
        outer + inner: number
        for outer, c in ring.terms(a)
        for inner, number in _flatten(ring.base, c).items()
    }


def _flint() -> Any:
    return load("flint", "python-flint")
