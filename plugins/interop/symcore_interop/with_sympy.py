"""SymPy's `Poly`, and the elements of its domains. The core reads expressions.

Under the ground type "flint", some of these elements are python-flint's, and are read as such.
"""

from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache
from typing import Any

import symcore as sc
from symcore_interop import towers
from symcore_interop.arrays import checked_shape, from_entries, matrix_shape
from symcore_interop.libraries import cannot_hold, class_names, load
from symcore_interop.moduli import check_modulus, extension_reader, find_roots, read_residue
from symcore_interop.variables import read_terms


def read(ring: sc.Ring, value: Any) -> Any:
    """Return the raw value of a `Poly` or a domain's element, or None for other objects."""
    for kind in class_names(type(value), "sympy"):
        match kind:
            case "Poly":
                return _read_poly(ring, value)
            case "PolyElement":
                return _read_terms(ring, value.ring.symbols, value, value.ring.domain)
            case "FracElement":
                return ring.exact_div(read(ring, value.numer), read(ring, value.denom))
            case "PythonMPQ":
                return sc.convert(ring, _fraction(value))
            case "ModularInteger":
                return read_residue(ring, int(value.val), int(value.mod))
            case "GaussianElement" | "Expression":
                return sc.convert(ring, _expression(value))
            case "ANP":
                return sc.convert(ring, _algebraic_number(ring, value))
            case "ExtensionElement":
                return _read_remainder(ring, value)
    return None


def read_array(ring: sc.Ring, value: Any) -> sc.Elements | None:
    """Return the entries of a `Matrix` or a `DomainMatrix`, or None for other objects."""
    kinds = class_names(type(value), "sympy")
    if "DomainMatrix" in kinds:
        shape, to_value = checked_shape(*value.shape), _coefficient_reader(ring, value.domain)
        _check_domain(ring, value.domain)
        return from_entries(ring, shape, list(map(to_value, value.to_list_flat())))
    if "MatrixBase" in kinds:
        shape = checked_shape(*value.shape)
        return from_entries(ring, shape, [int(x) if x.is_Integer else x for x in value.flat()])
    return None


def _read_poly(ring: sc.Ring, poly: Any) -> Any:
    domain, terms = poly.domain, poly.as_dict(native=True)
    _check_domain(ring, domain)
    if domain.is_FiniteField:  # a Poly lifts as it prints: around 0, unless it says otherwise
        terms = {exponents: int(domain.to_int(c)) for exponents, c in terms.items()}
        domain = load("sympy").ZZ
    is_plain = all(each.is_Symbol for each in poly.gens)
    if is_plain and len({each.name for each in poly.gens}) == len(poly.gens):
        try:
            return _read_terms(ring, poly.gens, terms, domain)
        except sc.InexactDivisionError:
            pass  # an expression divides last: x^2/2 lies in ZZ[x]/(x^2 - 2)
    return sc.convert(ring, poly.as_expr())


def _read_terms(ring: sc.Ring, symbols: Any, terms: Any, domain: Any) -> Any:
    _check_domain(ring, domain)
    to_value = _coefficient_reader(ring, domain)
    if any(type(e) is not int or e < 0 for exponents in terms for e in exponents):
        # Its ring series put other exponents in a polynomial.
        terms = {
            tuple(sc.as_integer(e, "an exponent", minimum=0) for e in exponents): c
            for exponents, c in terms.items()
        }
    names = [each.name if each.is_Symbol else str(each) for each in symbols]
    return read_terms(ring, names, {exponents: to_value(c) for exponents, c in terms.items()})


def _check_domain(ring: sc.Ring, domain: Any) -> None:
    """Check the moduli beforehand, since 0 has no coefficient to tell them."""
    if getattr(domain, "is_FiniteExtension", False):
        _check_relation(ring, domain.modulus)
    elif domain.is_Composite:
        _check_domain(ring, domain.domain)
    elif domain.is_FiniteField:
        check_modulus(ring, int(domain.mod))


def _coefficient_reader(ring: sc.Ring, domain: Any) -> Callable[[Any], Any]:
    if domain.is_ZZ:
        return int
    if domain.is_QQ:
        return _fraction
    if domain.is_AlgebraicField:
        # A field knows which root it adjoins, and so do generators that are named for theirs.
        roots = find_roots(ring, 0, _fractions(domain.mod.to_list()))
        if roots and not any(map(_is_radical, roots)):
            return lambda c: _algebraic_number(ring, c)
        return domain.to_sympy  # type: ignore[no-any-return]
    if domain.is_Composite and not hasattr(domain, "ring") and not hasattr(domain, "field"):
        return domain.to_sympy  # type: ignore[no-any-return]  # its elements have no names
    return lambda c: c


def _algebraic_number(ring: sc.Ring, number: Any) -> Any:
    coordinates = _fractions(number.to_list())
    if len(coordinates) <= 1:
        return sum(coordinates)
    return extension_reader(ring, 0, _fractions(number.mod_to_list()))(coordinates)


def _read_remainder(ring: sc.Ring, value: Any) -> Any:
    extension = value.ext
    _check_domain(ring, extension)
    return _read_terms(ring, [extension.symbol], value.rep.to_dict(), extension.domain)


def _check_relation(ring: sc.Ring, modulus: Any) -> None:
    terms = modulus.as_dict(native=True)
    if not ring.is_zero(_read_terms(ring, modulus.gens, terms, modulus.domain)):
        shown = sc.shorten(str(modulus.as_expr()))
        raise sc.CoercionError(f"cannot convert a value modulo {shown} to {ring}")


def _expression(value: Any) -> Any:
    return value.ex if hasattr(value, "ex") else value.parent().to_sympy(value)


def _fraction(value: Any) -> Fraction:
    return Fraction(int(value.numerator), int(value.denominator))


def _fractions(descending: list[Any]) -> tuple[Fraction, ...]:
    return tuple(map(_fraction, reversed(descending)))


def _is_radical(name: str) -> bool:
    return name == "i" or name.startswith("sqrt(")


def to_sympy(element: Any, *, sparse: bool = False) -> Any:
    """Return an element as SymPy's, with the same modulus and variables.

    A polynomial becomes a `Poly`, or an element of a `sympy.ring` if its ring is sparse or `sparse`
    is true. Numbers and square roots become expressions, and the rest elements of domains.
    An array becomes a `Matrix`, or a `DomainMatrix` if expressions would lose a modulus. With one
    axis it is a column.
    """
    if isinstance(element, sc.Elements):
        return _matrix(element)
    ring, (value,), _ = sc.unify(element)
    sympy = load("sympy")
    if towers.number_type(ring) or _adjoins_radicals(ring):
        return sympy.sympify(ring.element(value))
    if not isinstance(ring, sc.PolynomialAlgebra) or sparse or towers.is_sparse(ring):
        return _domain(ring)[1](value)
    domain, to_coefficient = _domain(ring.base)
    terms = {exponents: to_coefficient(c) for exponents, c in ring.terms(value)}
    sc.check_limit("degree", max(map(max, terms), default=0))  # a Poly is dense
    return _poly(terms, ring, domain)


def _matrix(a: sc.Elements) -> Any:
    ring, shape = a.ring, matrix_shape(a)
    moduli = [floor for floor in towers.floors(ring) if towers.modulus_of(floor) is not None]
    if ring.characteristic == 0 and all(map(_adjoins_radicals, moduli)):
        sympy = load("sympy")
        return sympy.Matrix(*shape, list(map(sympy.sympify, sc.make_elements(ring, a.vector))))
    domain, to_entry = _domain(ring)
    matrices = load("sympy.polys.matrices", "sympy")
    return matrices.DomainMatrix.from_list_flat(list(map(to_entry, a.vector)), shape, domain)


def _poly(terms: dict[tuple[int, ...], Any], ring: sc.Algebra, domain: Any) -> Any:
    sympy, symbols = load("sympy"), _symbols(ring)
    stored = sympy.polys.polyclasses.DMP.from_dict(terms, len(symbols) - 1, domain)
    return sympy.Poly.new(stored, *symbols)


def _symbols(ring: sc.Algebra) -> list[Any]:
    return list(map(load("sympy").Symbol, ring.names))


@lru_cache(maxsize=256)  # in SymPy 1.13, polynomials mix only if they share one GF(p) object
def _domain(ring: Any) -> tuple[Any, Callable[[Any], Any]]:
    """Return SymPy's domain for a ring, and the map from raw values to its elements."""
    sympy = load("sympy")
    if isinstance(ring, sc.IntegerLift):
        residues = sympy.GF(ring.characteristic) if ring.characteristic else sympy.ZZ
        return residues, lambda a: residues(ring.lift(a))
    if (kind := towers.number_type(ring)) is Fraction:
        return sympy.QQ, lambda a: sympy.QQ(*ring.to_number(a).as_integer_ratio())
    if kind in (float, complex):
        floats = sympy.RR if kind is float else sympy.CC
        return floats, lambda a: floats.dtype(ring.to_number(a))
    if _adjoins_radicals(ring):
        return _radical_domain(ring)
    if isinstance(ring, sc.PolynomialAlgebra):
        base, inner = _domain(ring.base)
        polynomials = base.poly_ring(*_symbols(ring), order=getattr(ring, "monomial_order", "lex"))
        return polynomials, lambda a: polynomials.ring.dtype(_terms(ring, a, inner))
    if (modulus := towers.modulus_of(ring)) is not None:
        return _quotient_domain(ring, modulus)
    if isinstance(numerators := towers.numerators_of(ring), sc.PolynomialAlgebra):
        below = towers.floors(numerators)
        if any(towers.modulus_of(f) is not None and not _adjoins_radicals(f) for f in below):
            raise cannot_hold("SymPy", ring, "it cannot cancel fractions over a FiniteExtension")
        polynomials, part = _domain(numerators)
        field = polynomials.ring.to_field()
        return field.to_domain(), lambda a: field.new(*(part(p.value) for p in ring.as_fraction(a)))
    raise cannot_hold("SymPy", ring, "it has no such domain")


def _terms(ring: sc.Algebra, a: Any, inner: Callable[[Any], Any]) -> dict[tuple[int, ...], Any]:
    return {exponents: inner(c) for exponents, c in ring.terms(a)}


def _quotient_domain(ring: Any, modulus: Any) -> tuple[Any, Callable[[Any], Any]]:
    extensions = load("sympy.polys.agca.extensions", "sympy")
    base, inner = _domain(ring.base)
    relation = _poly(_terms(modulus.ring, modulus.value, inner), ring, base)
    domain = extensions.FiniteExtension(relation)
    return domain, lambda a: domain.dtype(_poly(_terms(ring, a, inner), ring, base).rep, domain)


def _adjoins_radicals(ring: sc.Ring) -> bool:
    """Tell whether a ring is a subring of the complex numbers, made by adjoining square roots."""
    *upper, bottom = towers.floors(ring)
    return (
        bool(upper)
        and isinstance(ring, sc.IntegralDomain)
        and towers.number_type(bottom) in (int, Fraction)
        and all(towers.modulus_of(f) is not None and _is_radical(f.names[0]) for f in upper)
    )


def _radical_domain(ring: Any) -> tuple[Any, Callable[[Any], Any]]:
    sympy = load("sympy")
    *upper, bottom = towers.floors(ring)
    roots = {floor: sympy.sympify(floor.gen) for floor in upper}
    if list(roots.values()) == [sympy.I]:
        domain = sympy.ZZ_I if bottom.is_integers else sympy.QQ_I
    else:
        domain = sympy.QQ.algebraic_field(*reversed(roots.values()))
    images = {floor: domain.from_sympy(root) for floor, root in roots.items()}

    def image(floor: Any, a: Any) -> Any:
        if floor not in images:
            return domain.from_sympy(sympy.Rational(*floor.to_number(a).as_integer_ratio()))
        terms = (image(floor.base, c) * images[floor] ** k for (k,), c in floor.terms(a))
        return sum(terms, domain.zero)

    return domain, lambda a: image(ring, a)
