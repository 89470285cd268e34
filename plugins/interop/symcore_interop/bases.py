"""The bases of `numpy.polynomial`, written out in powers of the variable.

Each obeys B[k + 1] = (a t + b) B[k] - c B[k - 1], from B[0] = 1.
"""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import count
from typing import Any

RECURRENCES: dict[str, Callable[[int], tuple[Any, Any, Any]]] = {
    "Polynomial": lambda k: (1, 0, 0),
    "Chebyshev": lambda k: (2 if k else 1, 0, 1),
    "Hermite": lambda k: (2, 0, 2 * k),
    "HermiteE": lambda k: (1, 0, k),
    "Laguerre": lambda k: (Fraction(-1, k + 1), Fraction(2 * k + 1, k + 1), Fraction(k, k + 1)),
    "Legendre": lambda k: (Fraction(2 * k + 1, k + 1), 0, Fraction(k, k + 1)),
}
"""The numbers a, b and c for each k, by the name of NumPy's class."""


def basis_polynomials(basis: str, offset: Any = 0, scale: Any = 1) -> Iterator[list[Any]]:
    """Yield the coefficients in x of B[0], B[1], ... at t = offset + scale * x."""
    previous: list[Any] = []
    current: list[Any] = [1]
    for k in count():
        yield current
        a, b, c = RECURRENCES[basis](k)
        slope, constant = a * scale, a * offset + b
        columns = zip([0, *current], [*current, 0], [*previous, 0, 0], strict=True)
        previous, current = current, [slope * u + constant * v - c * w for u, v, w in columns]


def from_powers(basis: str, coefficients: list[Any]) -> list[Any]:
    """Rewrite a polynomial in a basis, by taking off one leading term after another."""
    rows = [row for _, row in zip(coefficients, basis_polynomials(basis), strict=False)]
    rest, found = coefficients, []
    for row in reversed(rows):
        found.append(rest[-1] / Fraction(row[-1]))
        rest = [r - found[-1] * entry for r, entry in zip(rest[:-1], row, strict=False)]
    return found[::-1]
