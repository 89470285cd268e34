"""The field elements and polynomials of galois.

It numbers an element by its coordinates, as digits to the base p.
"""

from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

import symcore as sc
from symcore_interop import towers
from symcore_interop.arrays import checked_shape, from_entries
from symcore_interop.libraries import cannot_hold, class_names, load
from symcore_interop.moduli import check_modulus, extension_reader
from symcore_interop.variables import read_univariate

_MOST_DEGREE = 2**63 - 1  # its exponents are NumPy's integers


def read(ring: sc.Ring, value: Any) -> Any:
    """Return the raw value of one field element or of a polynomial, or None for other objects."""
    kinds = class_names(type(value), "galois")
    if "FieldArray" in kinds and value.ndim == 0:
        field: Any = type(value)
        return sc.convert(ring, _field_reader(ring, field)(int(value)))
    if "Poly" in kinds:
        coefficients = map(_field_reader(ring, value.field), value.nonzero_coeffs.tolist())
        degrees = value.nonzero_degrees.tolist()
        return read_univariate(ring, dict(zip(degrees, coefficients, strict=True)))
    return None


def read_array(ring: sc.Ring, value: Any) -> sc.Elements | None:
    """Return the entries of a field's array: in bulk, where the ring numbers them alike."""
    if "FieldArray" not in class_names(type(value), "galois") or not value.ndim:
        return None
    field: Any = type(value)
    to_element, shape = _field_reader(ring, field), checked_shape(*value.shape)
    numbers = value.view(load("numpy").ndarray).reshape(-1)
    if field.degree == 1:
        return sc.Elements(ring, shape, ring.vectors.from_ints(numbers))
    if numbers.dtype.kind in "iu" and towers.defining_digits(ring) == list(_relation(field)):
        data = numbers.astype(numbers.dtype.newbyteorder("<"), copy=False).tobytes()
        if (vector := ring.vectors.from_bytes(data, numbers.itemsize, "little")) is not None:
            return sc.Elements(ring, shape, vector)
    return from_entries(ring, shape, list(map(to_element, numbers.tolist())))


def _relation(field: Any) -> tuple[int, ...]:
    return tuple(map(int, field.irreducible_poly.coeffs.tolist()[::-1]))


@lru_cache(maxsize=64)  # an array comes here for each of its entries
def _field_reader(ring: sc.Ring, field: Any) -> Callable[[int], Any]:
    prime = int(field.characteristic)
    if field.degree == 1:
        check_modulus(ring, prime)
        return int
    to_element = extension_reader(ring, prime, _relation(field))
    return lru_cache(maxsize=1024)(lambda index: to_element(_digits(int(index), prime)))


def _digits(index: int, prime: int) -> list[int]:
    digits = []
    while index:
        index, digit = divmod(index, prime)
        digits.append(digit)
    return digits


def _index(digits: list[int], prime: int) -> int:
    index = 0
    for digit in reversed(digits):
        index = index * prime + digit
    return index


def to_galois(element: Any, **options: Any) -> Any:
    """Return an element as a field element or `Poly` of galois, with the same modulus.

    An array becomes an array of that field. Given a finite field, return galois's class for it.
    `options` go to `galois.GF`.
    """
    if isinstance(element, sc.Elements):
        return _array(element, options)
    if isinstance(element, sc.Ring):
        return _field(element, element, options)[0]
    ring, (value,), _ = sc.unify(element)
    if not towers.is_univariate(ring):
        field, to_index = _field(ring, ring, options)
        return field(to_index(value))
    field, to_index = _field(ring, ring.base, options)
    terms = {exponent: to_index(c) for (exponent,), c in ring.terms(value)} or {0: 0}
    if max(terms) > _MOST_DEGREE:
        raise cannot_hold("galois", ring, "its degrees are less than 2^63")
    if field.order == 2:  # it stores these as one integer, however few their terms
        sc.check_limit("degree", max(terms))
    return load("galois").Poly.Degrees(list(terms), field(list(terms.values())))


def _array(a: sc.Elements, options: dict[str, Any]) -> Any:
    numpy, (field, to_index) = load("numpy"), _field(a.ring, a.ring, options)
    word = numpy.dtype(field.dtypes[0])
    if word.kind in "iu" and isinstance(a.ring, sc.FiniteRing):
        data = a.ring.vectors.to_bytes(a.vector, word.itemsize, "little")
        numbers = numpy.frombuffer(data, word.newbyteorder("<")).astype(word)
    else:
        numbers = numpy.array(list(map(to_index, a.vector)), word)
    return field(numbers.reshape(a.shape))


def _field(ring: sc.Ring, ground: Any, options: dict[str, Any]) -> tuple[Any, Callable[[Any], int]]:
    """Return galois's field, and the map from raw values to its numbers for them."""
    galois, prime = load("galois"), ground.characteristic
    if isinstance(ground, sc.IntegerLift) and galois.is_prime(prime):
        return galois.GF(prime, 1, **options), ground.lift
    if digits := towers.defining_digits(ground):
        modulus = _index(digits, prime) if len(digits) > 2 else None
        field = galois.GF(prime, len(digits) - 1, irreducible_poly=modulus, **options)
        return field, cache(lambda a: _index(towers.digits_of(ground, a), prime))
    raise cannot_hold(
        "galois", ring, "it has GF(p), GF(p)[a]/(m), and polynomials in one variable over these"
    )
