"""NumPy's polynomial classes: `poly1d`, and those of `numpy.polynomial`."""

import numbers
from fractions import Fraction
from typing import Any

import symcore as sc
from symcore_interop import towers
from symcore_interop.bases import RECURRENCES, basis_polynomials, from_powers
from symcore_interop.libraries import cannot_hold, class_names, load
from symcore_interop.variables import read_coefficients

_WHOLE_FLOATS = 2**53  # below this, a float has lost no digit of an integer


def read(ring: sc.Ring, value: Any) -> Any:
    """Return the raw value of a polynomial, or None for other objects."""
    kinds = class_names(type(value), "numpy")
    if "poly1d" in kinds:
        coefficients = _entries(ring, value.coeffs)[::-1]
        return read_coefficients(ring, coefficients, _variable(ring, value.variable))
    if "ABCPolyBase" not in kinds:
        return None
    if kinds[0] not in RECURRENCES:
        raise sc.CoercionError(
            f"the basis of {type(value).__name__} is unknown; "
            "pass value.convert(kind=numpy.polynomial.Polynomial)"
        )
    try:
        return _read_series(ring, value, kinds[0])
    except OverflowError as error:
        if isinstance(error, sc.SymcoreError):
            raise
        raise sc.LimitError(f"the coefficients of the powers are too large for {ring}") from None


def _variable(ring: sc.Ring, name: str) -> str | None:
    """NumPy says x where no name was given, so a ring without an x takes it as unnamed."""
    return None if name == "x" and name not in sc.generator_names(ring) else name


def _read_series(ring: sc.Ring, series: Any, basis: str) -> Any:
    name, coefficients = _variable(ring, series.symbol), _entries(ring, series.coef)
    offset, scale = _domain_to_window(ring, series)
    if (basis, offset, scale) == ("Polynomial", 0, 1):
        return read_coefficients(ring, coefficients, name)
    # Numbers are added up first, as denominators may cancel: 2 P_2 = 3x^2 - 1 lies in ZZ[x].
    powers: list[Any] = [0] * len(coefficients)
    total = ring.zero
    for c, row in zip(coefficients, basis_polynomials(basis, offset, scale), strict=False):
        if isinstance(c, numbers.Complex):
            powers[: len(row)] = [s + c * entry for s, entry in zip(powers, row, strict=False)]
        else:
            # By name only, as c might hold the variable that an unnamed one would be taken for.
            polynomial = read_coefficients(ring, row, series.symbol)
            total = ring.add(total, ring.mul(sc.convert(ring, c), polynomial))
    return ring.add(total, read_coefficients(ring, powers, name))


def _entries(ring: sc.Ring, array: Any) -> list[Any]:
    """List an array's entries, with Python's numbers for those that could overflow."""
    if type(array) is not load("numpy").ndarray:  # its entries may mean more than their numbers
        return list(array)
    if array.dtype.kind in "iu":
        return list(array.tolist())
    entries = list(map(_plain, array.tolist()))
    for entry in entries:
        if isinstance(entry, numbers.Number) and not isinstance(entry, numbers.Rational):
            try:
                ring.from_float(entry)
            except sc.CoercionError as error:
                hint = ". NumPy keeps coefficients exact in an array with dtype=object"
                raise sc.CoercionError(f"{error}{hint if ring.is_exact else ''}") from None
    return entries


def _plain(entry: Any) -> Any:
    if not isinstance(entry, numbers.Rational):
        return entry
    top, bottom = int(entry.numerator), int(entry.denominator)
    return top if bottom == 1 else Fraction(top, bottom)


def _domain_to_window(ring: sc.Ring, series: Any) -> tuple[Any, Any]:
    """Return the offset and the scale of the map through which a series sees its variable."""
    domain, window = series.domain.tolist(), series.window.tolist()
    if domain[0] == domain[1]:
        raise sc.ArgumentError("the domain of the polynomial is a single point")
    if domain == window:
        return 0, 1
    start, end, low, high = (_end_point(ring, point) for point in (*domain, *window))
    scale = (high - low) / (end - start)
    return _plain(low - scale * start), _plain(scale)


def _end_point(ring: sc.Ring, point: Any) -> Any:
    # NumPy turns `domain=[0, 4]` into floats even beside exact coefficients.
    if isinstance(point, float) and point.is_integer() and abs(point) < _WHOLE_FLOATS:
        point = int(point)
    if isinstance(point, numbers.Rational):
        return Fraction(_plain(point))
    if ring.is_exact or not isinstance(point, numbers.Complex):
        raise sc.CoercionError(
            f"{ring} needs integers or fractions for the ends of a domain or window, and not "
            f"{sc.shorten(str(point))}. NumPy keeps them exact in an array with dtype=object"
        )
    return point


def to_numpy_polynomial(element: Any, kind: Any = None) -> Any:
    """Return a polynomial over ZZ, QQ, RR or CC as one of NumPy's, in the same variable.

    `kind` is `numpy.poly1d` or a class of `numpy.polynomial`, by default `Polynomial`.
    Exact coefficients are held as objects, which neither round nor overflow.
    """
    ring, (value,), _ = sc.unify(element)
    numpy = load("numpy")
    kind = numpy.polynomial.Polynomial if kind is None else kind
    basis = next(iter(class_names(kind, "numpy")), None) if isinstance(kind, type) else None
    if basis != "poly1d" and basis not in RECURRENCES:
        raise sc.ArgumentError("kind must be numpy.poly1d or a class of numpy.polynomial")
    if not towers.is_univariate(ring) or not towers.number_type(ring.base):
        raise cannot_hold(
            "NumPy", ring, "its polynomials have one variable, plain numbers and no modulus"
        )
    (name,), base = ring.names, ring.base
    raw = towers.coefficients_of(ring, value) or [base.zero]
    coefficients = list(map(base.to_number, raw))
    if basis not in ("poly1d", "Polynomial"):
        coefficients = from_powers(basis, coefficients)
    array = numpy.array(list(map(_plain, coefficients)), dtype=object if ring.is_exact else None)
    if basis == "poly1d":
        return kind(array[::-1], variable=name)
    if not name.isidentifier():
        raise cannot_hold("NumPy", ring, "its symbols are Python identifiers")
    # With the usual floats for its ends, every value of the polynomial would be rounded.
    ends = numpy.array([Fraction(int(end)) for end in kind.window]) if ring.is_exact else None
    return kind(array, domain=ends, window=ends, symbol=name)
