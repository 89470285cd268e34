"""The monomial orders, each as a packing of exponents into the fields of one integer.

The top bit of each field is a guard. It stays clear in a monomial, so a sum of two never carries
into the next field, and a difference shows by it that an exponent went below 0. The fields are as
wide as the total degree needs, so nothing overflows.
"""

from collections.abc import Sequence
from functools import cache

import symcore as sc
from symcore_polynomials.sparse.algebra import NARROW_DEGREE
from symcore_polynomials.sparse.exponents import EXPONENTS
from symcore_polynomials.sparse.monomials import Columns, Packing, greatest, total_degrees

_MANY = 32
_NARROW = NARROW_DEGREE.bit_length() + 1


class Lex(Packing):
    """The first variable decides, then the second, and so on."""

    def __init__(self, count: int, width: int) -> None:
        sc.check_limit("bits", count * count * width)
        self.width, self.size, self.mask = width, count * width, (1 << width) - 1
        self.shifts = range(self.size - width, -1, -width)
        self.weights = [1 << shift for shift in self.shifts]
        self.guards = sum(self.weights) << width - 1

    def unpack(self, monomials: Sequence[int]) -> Columns:
        return EXPONENTS.bulk.unpack(monomials, self.shifts, self.width, self.negated)

    def degree(self, monomials: Sequence[int]) -> int:
        if len(monomials) > _MANY and EXPONENTS.bulk.packed:
            return greatest(total_degrees(self.unpack(monomials)))
        return max(each % self.mask for each in monomials)  # casting out nines adds the fields

    def is_monomial(self, packed: int) -> bool:
        return not packed & self.guards


class GradedLex(Lex):
    """The total degree decides, and then lex."""

    def __init__(self, count: int, width: int) -> None:
        super().__init__(count, width)
        self.weights = [(1 << self.size) + weight for weight in self.weights]

    def degree(self, monomials: Sequence[int]) -> int:
        return monomials[-1] >> self.size


class GradedReverseLex(Lex):
    """The total degree decides, and then the last variable, whose lower power comes first."""

    negated = True

    def __init__(self, count: int, width: int) -> None:
        super().__init__(count, width)
        self.shifts = self.shifts[::-1]
        self.weights = [(1 << self.size) - weight for weight in reversed(self.weights)]

    def degree(self, monomials: Sequence[int]) -> int:
        return -(-monomials[-1] >> self.size)

    def is_monomial(self, packed: int) -> bool:
        return super().is_monomial(-packed)


ORDERS = {"lex": Lex, "grlex": GradedLex, "grevlex": GradedReverseLex}


def packing_for(order: str, count: int, degree: int) -> Packing:
    """Return the packing of so many variables. Widths double, so that few are ever needed."""
    return _packing(order, count, _NARROW << (degree.bit_length() // _NARROW).bit_length())


@cache
def _packing(order: str, count: int, width: int) -> Packing:
    return ORDERS[order](count, width)
