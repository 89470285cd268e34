"""The laws of the protocols. Each takes a ring and raw values, and tells whether it holds."""

import cmath
import math
import pickle
import typing
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple

from symcore.engine.dispatching import dispatch
from symcore.engine.typechecks import check_type
from symcore.errors import CoercionError, InexactDivisionError, NoAlgorithmError, NotInvertibleError
from symcore.rings.abilities import (
    ExactDivision,
    IntegerLift,
    Positional,
    RootsOfUnity,
    is_principal_root,
    prime_divisors,
)
from symcore.rings.algebra import Algebra
from symcore.rings.base import Ring, power
from symcore.rings.counting import Counting
from symcore.rings.domains import (
    EuclideanDomain,
    Field,
    FieldLike,
    FiniteField,
    GcdDomain,
    IntegralDomain,
)
from symcore.rings.finite import FiniteRing
from symcore.rings.images import ModularImages
from symcore.rings.vectors import Vectors

_INTEGERS = (0, 1, -1, 2, 3, -7, 12, 2**64 + 1)
_PAIRS = [(m, n) for m in _INTEGERS for n in _INTEGERS]
_TOLERANCE = 1e-9


class Law(NamedTuple):
    """What every ring that claims `protocol` promises."""

    protocol: type
    name: str
    suspects: str
    """The methods that it relies on, and that no earlier law has checked."""
    holds: Callable[..., bool]


LAWS: list[Law] = []
"""Each comes after those that it relies on, so that the first to fail is the cause."""


def _law(protocol: type, name: str, suspects: str) -> Callable[[Callable[..., bool]], None]:
    return lambda holds: LAWS.append(Law(protocol, name, suspects, holds))


def same(ring: Ring, a: Any, b: Any) -> bool:
    """Compare raw values; in an inexact ring, up to rounding."""
    if ring.is_exact:
        return bool(a == b)
    if isinstance(ring, Algebra):
        left, right, zero = dict(ring.terms(a)), dict(ring.terms(b)), ring.base.zero
        return all(same(ring.base, left.get(e, zero), right.get(e, zero)) for e in left | right)
    x, y = ring.to_number(a), ring.to_number(b)
    if x is None or y is None:
        raise NoAlgorithmError("an inexact ring needs to_number() for its values to be compared")
    return cmath.isclose(x, y, rel_tol=_TOLERANCE, abs_tol=_TOLERANCE)


def _quotient(ring: Ring, a: Any, b: Any) -> Any:
    try:
        return ring.exact_div(a, b)
    except (InexactDivisionError, NotInvertibleError):
        return None


def _inverse(ring: Ring, a: Any) -> Any:
    try:
        return ring.inverse(a)
    except NotInvertibleError:
        return None


def _is_canonical(r: Ring, a: Any) -> bool:
    """Tell whether a is the raw value that a sum would give. An unhashable one raises."""
    hash(a)
    return same(r, r.add(a, r.zero), a)


@_law(Ring, "add is commutative", "add")
def _(r: Ring, a: Any, b: Any) -> bool:
    return same(r, r.add(a, b), r.add(b, a))


@_law(Ring, "add is associative", "add")
def _(r: Ring, a: Any, b: Any, c: Any) -> bool:
    return same(r, r.add(r.add(a, b), c), r.add(a, r.add(b, c)))


@_law(Ring, "0 is neutral for add, and raw values are canonical", "from_int or add")
def _(r: Ring) -> bool:
    return all(_is_canonical(r, r.from_int(n)) for n in _INTEGERS)


@_law(Ring, "0 is neutral for add, and raw values are canonical", "symbols or add")
def _(r: Ring) -> bool:
    return all(_is_canonical(r, each) for each in r.symbols().values())


@_law(Ring, "raw values are canonical", "add")
def _(r: Ring, a: Any, b: Any) -> bool:
    return _is_canonical(r, r.add(a, b))


@_law(Ring, "raw values are canonical", "mul")
def _(r: Ring, a: Any, b: Any) -> bool:
    return _is_canonical(r, r.mul(r.add(a, r.zero), r.add(b, r.zero)))


@_law(Ring, "raw values are canonical", "sample or add")
def _(r: Ring, a: Any) -> bool:
    return _is_canonical(r, a)


@_law(Ring, "is_zero knows 0", "is_zero")
def _(r: Ring, a: Any) -> bool:
    return r.is_zero(a) == bool(a == r.zero)


@_law(Ring, "neg and sub undo add", "neg")
def _(r: Ring, a: Any) -> bool:
    return same(r, r.add(a, r.neg(a)), r.zero)


@_law(Ring, "raw values are canonical", "neg")
def _(r: Ring, a: Any) -> bool:
    return _is_canonical(r, r.neg(a))


@_law(Ring, "neg and sub undo add", "sub")
def _(r: Ring, a: Any, b: Any) -> bool:
    return same(r, r.sub(a, b), r.add(a, r.neg(b)))


@_law(Ring, "from_int respects add and mul", "from_int")
def _(r: Ring) -> bool:
    return all(same(r, r.add(r.from_int(m), r.from_int(n)), r.from_int(m + n)) for m, n in _PAIRS)


@_law(Ring, "mul is commutative", "mul")
def _(r: Ring, a: Any, b: Any) -> bool:
    return same(r, r.mul(a, b), r.mul(b, a))


@_law(Ring, "1 is neutral for mul", "mul or from_int")
def _(r: Ring, a: Any) -> bool:
    return same(r, r.mul(a, r.one), a)


@_law(Ring, "mul distributes over add", "mul")
def _(r: Ring, a: Any, b: Any, c: Any) -> bool:
    return same(r, r.mul(a, r.add(b, c)), r.add(r.mul(a, b), r.mul(a, c)))


@_law(Ring, "mul is associative", "mul")
def _(r: Ring, a: Any, b: Any, c: Any) -> bool:
    return same(r, r.mul(r.mul(a, b), c), r.mul(a, r.mul(b, c)))


@_law(Ring, "methods return the types that they declare", "")
def _(r: Ring, a: Any) -> bool:
    calls = {"from_int": (2,), "add": (a, a), "neg": (a,), "mul": (a, a), "format": (a,)}
    for name, arguments in calls.items():
        try:
            declared = typing.get_type_hints(getattr(r, name)).get("return", Any)
        except (NameError, TypeError):  # names for type checkers only, or a built-in function
            declared = Any
        check_type(getattr(r, name)(*arguments), declared, name, CoercionError)
    facts = (r.characteristic or 0, r.order or 0, r.length(a))
    return all(type(each) is int for each in facts) and isinstance(r.format(a), str)


@_law(Ring, "from_int respects add and mul", "mul")
def _(r: Ring) -> bool:
    return all(same(r, r.mul(r.from_int(m), r.from_int(n)), r.from_int(m * n)) for m, n in _PAIRS)


@_law(Ring, "mul_int, dot and pow agree with mul", "mul_int")
def _(r: Ring, a: Any) -> bool:
    return all(same(r, r.mul_int(a, n), r.mul(a, r.from_int(n))) for n in (0, 1, -3, 12))


@_law(Ring, "mul_int, dot and pow agree with mul", "dot")
def _(r: Ring, a: Any, b: Any) -> bool:
    expected = r.add(r.mul(a, b), r.mul(b, b))
    return same(r, r.dot([a, b, a], [b, b]), expected) and same(r, r.dot([], [a]), r.zero)


@_law(Ring, "characteristic is the least n that is 0", "characteristic")
def _(r: Ring) -> bool:
    n = r.characteristic
    zeros = [k for k in (*range(1, 256), 2**32, 2**64) if r.is_zero(r.from_int(k))]
    if not n:
        return n is None or not zeros
    return r.is_zero(r.from_int(n)) and all(k % n == 0 for k in zeros)


@_law(Ring, "the number of elements, as an integer, is 0", "order")
def _(r: Ring) -> bool:
    return not r.order or r.is_zero(r.from_int(r.order))


@_law(Ring, "mul_int, dot and pow agree with mul", "pow")
def _(r: Ring, a: Any) -> bool:
    return same(r, r.pow(a, 0), r.one) and same(r, r.pow(a, 3), power(r.mul, a, 3))


@_law(Ring, "an inverse times its value is 1", "inverse")
def _(r: Ring, a: Any) -> bool:
    if type(r).inverse in (Ring.inverse, IntegralDomain.inverse) or isinstance(r, FieldLike):
        return True  # other laws see to these
    inverse = _inverse(r, a)
    return inverse is None or (same(r, r.mul(a, inverse), r.one) and _is_canonical(r, inverse))


@_law(FieldLike, "inverse fails only on zero divisors", "inverse")
def _(r: Ring, a: Any) -> bool:
    inverse = _inverse(r, a)
    if inverse is None:
        return r.is_zero(a) if isinstance(r, Field) else r.is_zero_divisor(a)
    return same(r, r.mul(a, inverse), r.one) and _is_canonical(r, inverse)


@_law(IntegralDomain, "no integer is a zero divisor, and 1 is not 0", "the claim to be a domain")
def _(r: Ring) -> bool:
    least = next((n for n in range(1, 5000) if r.is_zero(r.from_int(n))), None)
    return least is None or prime_divisors(least) == [least]


@_law(IntegralDomain, "there are no zero divisors", "the claim to be a domain")
def _(r: Ring, a: Any, b: Any) -> bool:
    return r.is_zero(r.mul(a, b)) == (r.is_zero(a) or r.is_zero(b))


@_law(EuclideanDomain, "divrem gives q and r with a = q * b + r", "divrem")
def _(r: EuclideanDomain, a: Any, b: Any) -> bool:
    if r.is_zero(b):
        return True
    q, rest = r.divrem(a, b)
    return same(r, r.add(r.mul(q, b), rest), a) and _is_canonical(r, q) and _is_canonical(r, rest)


@_law(EuclideanDomain, "divrem leaves a smaller remainder", "divrem or euclidean_size")
def _(r: EuclideanDomain, a: Any, b: Any) -> bool:
    if r.is_zero(b):
        return True
    rest = r.divrem(a, b)[1]
    return r.is_zero(rest) or 0 <= r.euclidean_size(rest) < r.euclidean_size(b)


@_law(ExactDivision, "exact_div undoes mul, and refuses the rest", "exact_div")
def _(r: Ring, a: Any, b: Any) -> bool:
    if r.is_zero(b) or r.is_zero_divisor(b):
        return True
    q = _quotient(r, a, b)
    return same(r, r.exact_div(r.mul(a, b), b), a) and (q is None or same(r, r.mul(q, b), a))


@_law(Ring, "is_unit and is_zero_divisor agree with inverse", "is_unit")
def _(r: Ring, a: Any) -> bool:
    with suppress(NoAlgorithmError):
        return r.is_unit(a) == (_inverse(r, a) is not None)
    return True


@_law(Ring, "is_unit and is_zero_divisor agree with inverse", "is_zero_divisor")
def _(r: Ring, a: Any, b: Any) -> bool:
    with suppress(NoAlgorithmError):
        if r.is_zero_divisor(a):
            return not r.is_unit(a)
        return r.is_zero(b) or not r.is_zero(r.mul(a, b))
    return True


@_law(Ring, "a Python number converts back to its value", "to_number")
def _(r: Ring, a: Any) -> bool:
    return (number := r.to_number(a)) is None or bool(r(number).value == a)


@_law(Ring, "equal values hash alike, and like their Python number", "hash")
def _(r: Ring, a: Any, b: Any) -> bool:
    again, number = r.sub(r.add(a, b), b), r.to_number(a)
    alike = again != a or (hash(again), r.hash(again)) == (hash(a), r.hash(a))
    return alike and (number is None or r.hash(a) == hash(number))


@_law(
    Ring,
    "pickling gives an equal ring and element",
    "to_plain, from_plain or the ring's own equality",
)
def _(r: Ring, a: Any) -> bool:
    try:
        stored = pickle.dumps(r.element(a))
    except (pickle.PicklingError, AttributeError) as error:
        raise NoAlgorithmError(f"pickle cannot find a class by its name ({error})") from None
    copy = pickle.loads(stored)
    is_equal = copy.ring == r and hash(copy.ring) == hash(r)
    return bool(copy.value == a) and (is_equal or _has_counter(r))


def _has_counter(ring: Ring) -> bool:
    return isinstance(ring, Counting) or (isinstance(ring, Algebra) and _has_counter(ring.base))


@_law(Ring, "text reads back", "format or symbols")
def _(r: Ring, a: Any) -> bool:
    if not r.has_text:
        raise NoAlgorithmError("the ring has no text; define format() and symbols()")
    return bool(r(r.format(a)).value == a)


@_law(Ring, "divider undoes mul_int", "divider")
def _(r: Ring, a: Any) -> bool:
    dividers = {n: divide for n in (2, 3, 6) if (divide := r.divider(n))}
    return all(same(r, divide(r.mul_int(a, n)), a) for n, divide in dividers.items())


@_law(GcdDomain, "normal_unit(a) is a unit u for which u * a is the one normal form", "normal_unit")
def _(r: GcdDomain, a: Any) -> bool:
    normal = r.normalize(a)
    if type(r).normal_unit is not GcdDomain.normal_unit and not same(
        r, r.normalize(r.neg(a)), normal
    ):
        return False
    return r.is_unit(r.normal_unit(a)) and same(r, r.normalize(normal), normal)


@_law(GcdDomain, "gcd is a greatest common divisor", "gcd")
def _(r: GcdDomain, a: Any, b: Any, c: Any) -> bool:
    if not r.is_exact:
        return True
    a, b = r.mul(a, c), r.mul(b, c)
    g = dispatch("gcd", r)(a, b)
    if r.is_zero(g):
        return r.is_zero(a) and r.is_zero(b)
    return all(_quotient(r, *pair) is not None for pair in ((a, g), (b, g), (g, c)))


@_law(FiniteRing, "index_of undoes value_at, and 0 and 1 come first", "index_of, value_at or order")
def _(r: FiniteRing, a: Any) -> bool:
    index, first = r.index_of(a), (r.value_at(0), r.value_at(1 % r.order))
    return 0 <= index < r.order and r.value_at(index) == a and first == (r.zero, r.one)


@_law(FiniteField, "the order is a power of p, and a^order = a", "order or characteristic")
def _(r: FiniteField, a: Any) -> bool:
    is_power = r.characteristic ** round(math.log(r.order, r.characteristic)) == r.order
    return is_power and power(r.mul, a, r.order) == a  # type: ignore[no-any-return]


@_law(IntegerLift, "from_int undoes lift", "lift")
def _(r: IntegerLift, a: Any) -> bool:
    n, modulus = r.lift(a), r.characteristic
    lifted = list(r.lift_all(r.vectors.pack([a])))
    return r.from_int(n) == a and lifted == [n] and (not modulus or 0 <= n < modulus)


@_law(
    ModularImages, "coordinates are linear, and tell the value", "coordinates or from_coordinates"
)
def _(r: ModularImages, a: Any, b: Any) -> bool:
    ground, k = r.ground, r.rank
    flat, denominator = r.coordinates(values := r.vectors.pack([r.one, a, b, r.add(a, b)]))
    sums = list(map(ground.add, flat[k : 2 * k], flat[2 * k : 3 * k]))
    is_linear = list(flat[:k]) == [denominator, *[ground.zero] * (k - 1)] and sums == list(
        flat[3 * k :]
    )
    return is_linear and list(r.from_coordinates(flat, denominator)) == list(values)


@_law(ModularImages, "values without denominators form a ring", "coordinates")
def _(r: ModularImages, a: Any, b: Any) -> bool:
    ground = r.ground
    x, y = r.from_coordinates(r.coordinates(r.vectors.pack([a, b]))[0], ground.one)
    flat, denominator = r.coordinates(r.vectors.pack([r.mul(x, y)]))
    return all(_quotient(ground, each, denominator) is not None for each in flat)


@_law(RootsOfUnity, "root_of_unity is principal", "root_of_unity")
def _(r: RootsOfUnity) -> bool:
    roots = {n: root for n in (1, 2, 3, 4, 8, 64) if (root := r.root_of_unity(n)) is not None}
    if not r.is_exact:
        return all(same(r, r.pow(root, n), r.one) for n, root in roots.items())
    return all(is_principal_root(r, root, n) for n, root in roots.items())


@_law(Positional, "join undoes split, and mul_digits is mul", "split, join, length or mul_digits")
def _(r: Positional, a: Any, b: Any) -> bool:
    parts = r.split(a, 2, r.length(a) // 2 + 1)
    return r.join(parts, 2) == a and same(r, r.mul_digits(a, b), r.mul(a, b))


@_law(Algebra, "from_terms undoes terms", "terms or from_terms")
def _(r: Algebra, a: Any) -> bool:
    return bool(r.from_terms(dict(r.terms(a))) == a)


@_law(Ring, "bulk operations agree with those on single values", "its form of vectors")
def _(r: Ring, a: Any, b: Any, c: Any) -> bool:
    bulk = r.vectors
    u, v = bulk.pack([a, b, c]), bulk.pack([c, a])
    expected = [
        (bulk.add(u, v), [r.add(a, c), r.add(b, a), c]),
        (bulk.sub(v, u), [r.sub(c, a), r.sub(a, b), r.neg(c)]),
        (bulk.scale(v, b), [r.mul(c, b), r.mul(a, b)]),
        (bulk.pointwise(u, v), [r.mul(a, c), r.mul(b, a)]),
        (bulk.concat([bulk.reverse(v), bulk.shift(u[::2], 1)]), [a, c, r.zero, a, c]),
    ]
    return all(list(vector) == values for vector, values in expected)


@_law(Ring, "vectors behave as the tuples of their values", "its form of vectors")
def _(r: Ring, a: Any, b: Any, c: Any) -> bool:
    bulk, plain, u, v = r.vectors, Vectors(r), (a, b, c, r.zero), (c, a)
    x, y = bulk.pack(u), bulk.pack(v)
    expected = [
        (bulk.trim(x), plain.trim(u)),
        (bulk.neg(y), plain.neg(v)),
        (bulk.resize(y, 3), (*v, r.zero)),
        (bulk.from_ints([0, 1]), (r.zero, r.one)),
        (bulk.interleave([x[2::-2], y]), (c, c, a, a)),
        (bulk.overlap_add([y, y], 1), (c, r.add(a, c), a)),
        (bulk.concat([x[:1], v, bulk.zeros(1)]), (a, c, a, r.zero)),
    ]
    is_hashed_alike = hash(x[:2]) == hash(bulk.pack(u[:2]))
    return is_hashed_alike and all(tuple(vector) == values for vector, values in expected)
