"""Dense polynomials. A raw value is the vector of coefficients, without zeros at the end."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any, TypeAlias
from weakref import WeakValueDictionary

import symcore as sc
from symcore import check_limit, dispatch  # `sc.NAME` would add a tenth to a short product
from symcore_polynomials.rings import PolynomialRing

Vector: TypeAlias = Sequence[Any]
_FEW_ROWS = 3
_LOW_POWER = 4
_SAMPLE, _WORTH_A_SAMPLE = 6, 24
_COMPILED_STEP = 50  # nanoseconds; beside such steps, a sample in Python is dear
_HARMLESS_LENGTH = 256  # up to here, asking for the limit would cost as much as the product


class DensePolynomialRing(PolynomialRing, sc.Positional, sparse=False):
    """Polynomials stored as all their coefficients, the constant term first."""

    __slots__ = ()
    length = staticmethod(len)

    @sc.cached
    def bulk(self) -> sc.Vectors[Any]:
        """The operations on vectors of coefficients."""
        return self.base.vectors

    def degree(self, a: Vector, /) -> int:
        return len(a) - 1

    def coefficients(self, a: Vector, /) -> Vector:
        return a

    def coefficient(self, a: Vector, exponent: int, /) -> Any:
        return a[exponent] if exponent < len(a) else self.base.zero

    def leading_coefficient(self, a: Vector, /) -> Any:
        return a[-1] if a else self.base.zero

    # Arithmetic.

    def is_zero(self, a: Vector, /) -> bool:
        return not a

    def add(self, a: Vector, b: Vector, /) -> Vector:
        bulk = self.bulk
        return bulk.trim(bulk.add(a, b))

    def sub(self, a: Vector, b: Vector, /) -> Vector:
        bulk = self.bulk
        return bulk.trim(bulk.sub(a, b))

    def neg(self, a: Vector, /) -> Vector:
        return self.bulk.neg(a)

    def mul(self, a: Vector, b: Vector, /) -> Vector:
        if len(a) + len(b) > _HARMLESS_LENGTH:
            check_limit("degree", len(a) + len(b) - 2)
        return dispatch("mul", self)(a, b)  # type: ignore[no-any-return]

    def scale(self, a: Vector, factor: Any, /) -> Vector:
        """Multiply by a raw coefficient."""
        return self.bulk.trim(self.bulk.scale(a, factor))

    def shift(self, a: Vector, count: int, /) -> Vector:
        """Multiply by x^count."""
        return self.bulk.shift(a, count) if a else a

    def mul_int(self, a: Vector, n: int, /) -> Vector:
        return self.scale(a, self.base.from_int(n))

    def divider(self, n: int, /) -> Callable[[Vector], Vector] | None:
        divide = self.base.divider(n)
        if divide and isinstance(self.base, sc.FieldLike):
            return lambda a: self.bulk.scale(a, divide(self.base.one))
        return super().divider(n)

    def pow(self, a: Vector, n: int, /) -> Vector:
        if 0 < n <= _LOW_POWER and len(a) > 1:  # a few products, which watch the limits themselves
            check_limit("degree", (len(a) - 1) * n)
            if n * len(a) <= _HARMLESS_LENGTH and (
                not self.digit_bits or self.digit_bits(a) <= _HARMLESS_LENGTH
            ):
                return sc.power(self.mul, a, n)
        if n > 0 and a and not self.bulk.trim(a[:-1]):
            return self.from_terms({(self.degree(a) * n,): self.base.pow(a[-1], n)})
        return super().pow(a, n)  # type: ignore[no-any-return]

    def power_bits(self, a: Vector, n: int, /) -> float:
        if len(a) > 1 and self.base.order and self.base.is_nilpotent(a[-1]):
            # (1 + 2x)^n modulo 4 stays short; `mul` still checks each product.
            return self.power_bits(self.bulk.trim(a[:-1]), n)
        sc.check_limit("degree", self.degree(a) * n)
        if self.base.order:
            return (max(self.degree(a), 0) * n + 1) * self.base.order.bit_length()
        return super().power_bits(a, n)

    # Digits, for algorithms that cut their operands into parts.

    def split(self, a: Vector, width: int, count: int, /) -> list[Vector]:
        trim = self.bulk.trim
        return [trim(a[start : start + width]) for start in range(0, width * count, width)]

    def join(self, parts: Sequence[Vector], width: int, /) -> Vector:
        return self.bulk.trim(self.bulk.overlap_add(parts, width))

    def mul_digits(self, a: Vector, b: Vector, /) -> Vector:
        bulk = self.bulk
        if len(a) < len(b):
            a, b = b, a
        if self.prefers_rows(len(b), a):
            return self.join([bulk.scale(a, digit) for digit in b], 1)
        # By columns, so that the base ring can reduce once for each sum.
        dot, last, backwards = self.base.dot, len(b) - 1, b[::-1]
        rising = [dot(a, backwards[last - k :]) for k in range(last)]
        return bulk.trim((*rising, *[dot(a[k : k + last + 1], backwards) for k in range(len(a))]))

    def prefers_rows(self, count: int, longest: Vector | None = None, /) -> bool:
        """Tell whether so many scaled rows add up faster in bulk than as dot products.

        A packed form may have left the longest operand in a tuple.
        """
        return count <= _FEW_ROWS or (self.bulk.packed and type(longest) is not tuple)

    # Costs.

    def digit_costs(self, bits: int, other_bits: int, /) -> sc.Costs:
        return self.bulk.costs(bits, other_bits)

    @sc.cached
    def digit_bits(self) -> Callable[[Vector], int] | None:
        return self.bulk.entry_bits

    @sc.cached
    def _worth_a_sample(self) -> int:
        is_compiled = self.bulk.packed and self.bulk.costs(64, 64).step < _COMPILED_STEP
        return 4 * _WORTH_A_SAMPLE if is_compiled else _WORTH_A_SAMPLE

    def quotient_bits(self, a: Vector, b: Vector, /) -> int:
        """Judge by the first few coefficients whether the quotient swells, and how fast."""
        base, count, bits = self.base, len(a) - len(b) + 1, super().quotient_bits(a, b)
        if min(count, len(b)) < self._worth_a_sample:
            return bits
        found: list[Any] = []
        lower = list(b[-2 : -1 - _SAMPLE : -1])
        try:
            for top in a[: -1 - _SAMPLE : -1]:
                found.insert(0, base.exact_div(base.sub(top, base.dot(found, lower)), b[-1]))
        except sc.SymcoreError:  # the division itself will raise it, if it matters
            return bits
        last = base.bit_size(found[0])
        return last * count // (2 * _SAMPLE) if last > 2 * bits else max(last, 1)

    def value_costs(self, bits: int, other_bits: int, /) -> sc.Costs:
        inner = sc.estimator(self)
        usual = (self.base.order or 2**32).bit_length()
        n, m = (max(each / usual, 2) for each in (bits, other_bits))
        add, product = 200 + 2 * inner.call + (n + m) * inner.add, 300 + inner.product(n, m)
        return sc.Costs(add=add, scale=product, step=product + add, scalar=product)

    # Conversions.

    def terms(self, a: Vector, /) -> Iterator[tuple[tuple[int, ...], Any]]:
        zero = self.base.zero
        pairs = zip(range(len(a) - 1, -1, -1), a[::-1], strict=True)
        return (((exponent,), c) for exponent, c in pairs if c != zero)

    def from_terms(self, terms: Mapping[tuple[int, ...], Any], /) -> Vector:
        zero, bulk = self.base.zero, self.bulk
        exponents = [key[0] for key, c in terms.items() if c != zero]
        if not exponents:
            return bulk.zeros(0)
        low, high = min(exponents), max(exponents)
        sc.check_limit("degree", high)
        coefficients = [zero] * (high - low + 1)
        for exponent in exponents:
            coefficients[exponent - low] = terms[exponent,]
        return bulk.shift(bulk.pack(coefficients), low)

    def constant(self, coefficient: Any, /) -> Vector:
        return self.bulk.trim(self.bulk.pack([coefficient]))

    def to_constant(self, a: Vector, /) -> Any:
        return self.leading_coefficient(a) if len(a) <= 1 else None

    def map_coefficients(
        self, function: Callable[[Any], Any], source: sc.Algebra, a: Any, /
    ) -> Vector:
        if isinstance(source, DensePolynomialRing):
            return self.bulk.trim(self.bulk.pack(list(map(function, a))))
        return super().map_coefficients(function, source, a)  # type: ignore[no-any-return]

    def from_other(self, value: object, /) -> Vector | None:
        if isinstance(value, Iterable) and not isinstance(value, Mapping):
            return self.bulk.trim(sc.convert_vector(self.base, value))
        return super().from_other(value)

    def hash(self, a: Vector, /) -> int:
        return self.base.hash_all(a) if len(a) > 1 else self.base.hash(self.leading_coefficient(a))

    def bit_size(self, a: Vector, /) -> int:
        return sum(map(self.base.bit_size, a))

    def to_plain(self, a: Vector, /) -> object:
        return tuple(map(self.base.to_plain, a))

    def from_plain(self, plain: Any, /) -> Vector:
        return self.bulk.pack(list(map(self.base.from_plain, plain)))


_living: WeakValueDictionary[sc.Ring, DensePolynomialRing] = WeakValueDictionary()


@lru_cache(maxsize=256)  # keeps the ring alive, and so its plans
def polynomials_over(base: sc.Ring) -> DensePolynomialRing:
    """Return the dense polynomials over a ring, in a variable that it does not use."""
    if (ring := _living.get(base)) is None:  # a job may hold more rings than the cache does
        ring = _living[base] = DensePolynomialRing(base, sc.fresh_name(base))
    return ring
