"""Johnson's product and division: merge sorted rows of products through a heap.

Each term of one factor, times all the terms of the other, is a row that is already in order. The
heap holds only the head of each row, so the result appears term by term, leading term first, and
nothing else is stored. Heads with the same monomial are chained, and share one place in the heap.
"""

from collections.abc import Callable, Sequence
from heapq import heappop, heappush
from typing import Any

import symcore as sc
from symcore_polynomials.exact_division import exact_division, lead_divider, unit_divider
from symcore_polynomials.sparse.algebra import NARROW_DEGREE, ZERO, SparseAlgebra, Terms
from symcore_polynomials.sparse.monomials import Packing

_FIRST_CHECK = 1024  # the length of a quotient from which its growth is watched


class _Rows:
    """A sum of multiples of one polynomial, to be taken apart from its leading term down."""

    def __init__(self, base: sc.Ring, monomials: Sequence[int], values: Sequence[Any]) -> None:
        self.dot, self.monomials, self.values = base.dot, monomials, values
        self.heap: list[int] = []  # negated, as heapq puts the least first
        self.chains: dict[int, list[tuple[int, Any, int]]] = {}

    def add(self, monomial: int, value: Any, length: int) -> None:
        """Add a term times the lowest `length` terms of the polynomial."""
        if length:
            head, row = monomial + self.monomials[length - 1], (monomial, value, length - 1)
            if chain := self.chains.get(head):
                chain.append(row)
            else:
                self.chains[head] = [row]
                heappush(self.heap, -head)

    def leading_monomial(self) -> int:
        """Return the greatest monomial that is left, or -1."""
        return -self.heap[0] if self.heap else -1

    def pop(self) -> Any:
        """Remove the leading term, and return its coefficient."""
        chain = self.chains.pop(-heappop(self.heap))
        factors, others, values, add = [], [], self.values, self.add
        for monomial, value, index in chain:
            factors.append(value)
            others.append(values[index])
            add(monomial, value, index)
        return self.dot(factors, others)


@sc.algorithm("mul", "heap", SparseAlgebra, cost="O(n m log min(n, m))")
def multiply(ring: SparseAlgebra, a: Terms, b: Terms) -> Terms:
    """Make a row for each term of the shorter factor."""
    if len(a[1]) > len(b[1]):
        a, b = b, a
    degree = a[0] + b[0]
    if not a[1]:
        return ZERO
    rows = _Rows(ring.base, ring.monomials(b, degree), b[2])
    for monomial, value in zip(ring.monomials(a, degree), a[2], strict=True):
        rows.add(monomial, value, len(b[1]))
    monomials, values = [], []
    while rows.heap:
        monomials.append(rows.leading_monomial())
        values.append(rows.pop())
    return ring.unless_cancelled(degree, monomials[::-1], values[::-1])


_DIVISION_COST = "O(q m log q), for q terms in the quotient"


@sc.algorithm("divrem", "heap", SparseAlgebra, cost=_DIVISION_COST)
def divrem(ring: SparseAlgebra, a: Terms, b: Terms) -> tuple[Terms, Terms]:
    """Divide by a polynomial whose leading coefficient is a unit."""
    return _divide(ring, a, b, unit_divider(ring.base, b[2][-1]), exact=False)


@exact_division("heap", SparseAlgebra, cost=_DIVISION_COST)
def exact_div(ring: SparseAlgebra, a: Terms, b: Terms) -> Terms:
    """Divide, where need be by exact divisions of coefficients, and stop at any remainder."""
    return _divide(ring, a, b, lead_divider(ring.base, b[2][-1]), exact=True)[0]


def _divide(
    ring: SparseAlgebra,
    a: Terms,
    b: Terms,
    divide_by_lead: Callable[[Any], Any],
    *,
    exact: bool,
    room: int = 0,
) -> tuple[Terms, Terms]:
    """Move the leading term of a - q b to q if b's leading term divides it, and else to r."""
    base, room = ring.base, max(room, a[0], b[0])
    packing, zero = ring.packing(room), base.zero
    dividend, divisor = [-1, *ring.monomials(a, room)], ring.monomials(b, room)
    taken, checkpoint = _Rows(base, divisor, b[2]), _FIRST_CHECK
    quotient: dict[int, Any] = {}
    remainder: dict[int, Any] = {}
    while (monomial := max(dividend[-1], head := taken.leading_monomial())) >= 0:
        if not packing.is_monomial(monomial):  # in lex order, degrees can rise as we go
            return _divide(
                ring, a, b, divide_by_lead, exact=exact, room=max(room, NARROW_DEGREE) ** 2
            )
        value = zero
        if monomial == dividend[-1]:
            dividend.pop()
            value = a[2][len(dividend) - 1]
        if monomial == head and (value := base.sub(value, taken.pop())) == zero:
            continue
        if packing.is_monomial(factor := monomial - divisor[-1]):
            quotient[factor] = value = divide_by_lead(value)
            taken.add(factor, value, len(divisor) - 1)
        elif exact:
            raise sc.InexactDivisionError
        else:
            remainder[monomial] = value
        if (found := len(quotient) + len(remainder)) == checkpoint:
            expected = found + _steps_ahead(packing, monomial, dividend[-1], divisor)
            sc.check_limit("terms", expected)
            sc.check_limit("bits", expected * base.power_bits(value, 1))
            checkpoint += checkpoint // 4
    return _collect(ring, packing, quotient), _collect(ring, packing, remainder)


def _steps_ahead(packing: Packing, monomial: int, goal: int, divisor: Sequence[int]) -> int:
    """Estimate the terms to come before the division meets the dividend's next monomial, `goal`.

    Nothing else can end it, until the leading term stops dividing. So x^(10^12) / (x - 1) is
    refused at once, while x^(2 * 10^12) / (x^(10^12) - 1) is not.
    """
    if len(divisor) == 1:
        return 0
    exponents = packing.unpack([monomial, divisor[-1]])
    divisions = [have // need for have, need in exponents if need]
    return min((monomial - goal) // (divisor[-1] - divisor[0]), *divisions)


def _collect(ring: SparseAlgebra, packing: Packing, terms: dict[int, Any]) -> Terms:
    if not terms:
        return ZERO
    return ring.from_columns(packing.unpack([*reversed(terms)]), [*reversed(terms.values())])


ALGORITHMS = (multiply, divrem, exact_div)
