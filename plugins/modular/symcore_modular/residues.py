"""The integers modulo n. Raw values are `int`, from 0 to n - 1."""

import math
import operator
import random
from collections.abc import Iterable, Sequence
from typing import Any, Self

import attrs

import symcore as sc
from symcore_integers import ZZ
from symcore_integers.costs import division_time, product_time, sum_time

_ROOT_ATTEMPTS = 64
_MOST_SEARCHED_BITS = 4096  # past this, one power costs more than the product that wants a root
_LARGE_BITS = 512  # from here on, powers go to the fastest integer algorithm


def _as_modulus(n: object) -> int:
    return sc.as_integer(n, "a modulus", minimum=1)


class IntegerMod(sc.Element):
    """An element of `Zmod(n)` or of a prime field."""

    __slots__ = ()

    def frobenius(self, times: int = 1) -> Self:
        """Raise to the power p, so many times, which changes nothing in a prime field."""
        if not isinstance(self.ring, sc.FiniteField):
            raise sc.ArgumentError(f"frobenius needs a finite field from GF, unlike {self.ring}")
        sc.as_integer(times, "the number of times")
        return self


@attrs.frozen(repr=False)
class Zmod(
    sc.FieldLike[int, IntegerMod],
    sc.IntegerLift[int, IntegerMod],
    sc.RootsOfUnity[int, IntegerMod],
    sc.FiniteRing[int, IntegerMod],
    metaclass=sc.Interned,
):
    """The integers modulo n. Even for a prime n it promises no field: `GF` does."""

    modulus: int = attrs.field(converter=_as_modulus)

    element_class = IntegerMod
    is_zero = staticmethod(operator.not_)
    format = staticmethod(sc.format_integer)
    hash_all = staticmethod(hash)

    @property
    def characteristic(self) -> int:
        return self.modulus

    @property
    def order(self) -> int:
        return self.modulus

    def from_int(self, n: int, /) -> int:
        return n % self.modulus

    def value_at(self, index: int, /) -> int:
        return index

    def index_of(self, a: int, /) -> int:
        return a

    def lift(self, a: int, /) -> int:
        return a

    def lift_all(self, values: Sequence[int], /) -> Sequence[int]:
        return values

    def add(self, a: int, b: int, /) -> int:
        return (a + b) % self.modulus

    def sub(self, a: int, b: int, /) -> int:
        return (a - b) % self.modulus

    def neg(self, a: int, /) -> int:
        return -a % self.modulus

    def mul(self, a: int, b: int, /) -> int:
        return a * b % self.modulus

    def dot(self, xs: Iterable[int], ys: Iterable[int], /) -> int:
        return int(sum(map(operator.mul, xs, ys)) % self.modulus)

    def pow(self, a: int, n: int, /) -> int:
        if n < 0:
            a, n = self.inverse(a), -n
        if self.modulus.bit_length() < _LARGE_BITS or n.bit_length() < _LARGE_BITS:
            return pow(a, n, self.modulus)
        return int(sc.dispatch("pow_mod", ZZ)(a, n, self.modulus))

    def inverse(self, a: int, /) -> int:
        try:
            return pow(a, -1, self.modulus)
        except ValueError:
            raise self.not_invertible(a) from None

    def undecided(self, a: int, b: int, cause: sc.NotInvertibleError, /) -> sc.NotInvertibleError:
        has_quotients = a % math.gcd(b, self.modulus) == 0
        return super().undecided(a, b, cause) if has_quotients else cause

    def not_invertible(self, a: int, /, factor: object = None) -> sc.NotInvertibleError:
        common = math.gcd(a, self.modulus)
        detail = f": it shares the factor {ZZ.describe(common)} with the modulus" if a else ""
        return sc.NotInvertibleError(f"{super().not_invertible(a)}{detail}", common)

    def is_unit(self, a: int, /) -> bool:
        return math.gcd(a, self.modulus) == 1

    def are_associates(self, a: int, b: int, /) -> bool:
        return math.gcd(a, self.modulus) == math.gcd(b, self.modulus)

    def root_of_unity(self, order: int, /) -> int | None:
        n = self.modulus
        if order <= 2:
            return self.one if order == 1 else n - 1 if n % 2 else None
        # Without the factors of n, the only hope is that n is a prime.
        if (n - 1) % order or n.bit_length() > _MOST_SEARCHED_BITS or self.pow(2, n - 1) != 1:
            return None
        return self.search_root_of_unity(order, n - 1, _ROOT_ATTEMPTS)

    def value_costs(self, bits: int, other_bits: int, /) -> sc.Costs:
        size = self.modulus.bit_length()
        product, reduction = product_time(size, size), division_time(size, size)
        return sc.Costs(
            call=1050,
            add=sum_time(size) + division_time(1, size),
            scale=product + reduction,
            step=product + (sum_time(2 * size) if size > 30 else 10),
            scalar=60 + product + reduction,
            inverse=150 + size * (25 + size / 7),
        )

    def sample(self, rng: random.Random, size: int, /) -> int:
        return rng.randrange(self.modulus)

    def __repr__(self) -> str:
        return f"Zmod({sc.format_integer(self.modulus)})"

    def __reduce__(self) -> tuple[Any, ...]:
        return sc.pickled_as("Zmod", self.modulus)
