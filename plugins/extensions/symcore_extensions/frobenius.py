"""The Frobenius map of a finite field, kept as a matrix.

The map s(c) = c^(p^t) respects sums and products, so s(sum of c_j x^j) is the sum of the
s(c_j) s(x)^j. With the powers of s(x) for rows, that is one product of a vector and a matrix.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from symcore_extensions.towers import Quotient

_MOST_ROWS = 512
_LEAST_EXPONENT = 8  # a smaller power takes so few products that no matrix is quicker


@lru_cache(maxsize=64)
def frobenius_map(field: Any, times: int) -> Callable[[Any], Any] | None:
    """Return the map that raises raw values to the power p^times, or None for the identity."""
    exponent = pow(field.characteristic, times, field.order - 1)
    if exponent <= 1:
        return None
    has_rows = isinstance(field, Quotient) and field.degree <= _MOST_ROWS
    if not has_rows or field.storage == "index" or exponent < _LEAST_EXPONENT:
        return lambda a: field.pow(a, exponent)
    bulk, below = field.base.vectors, frobenius_map(field.base, times)
    powers = field.vectors.powers(field.pow(field.gen.value, exponent), field.degree)
    mix = bulk.linear_map(list(map(field.to_polynomial, powers)), field.degree)

    def apply(a: Any) -> Any:
        f = field.to_polynomial(a)
        return field.from_remainder(bulk.trim(mix(bulk.pack(map(below, f)) if below else f)))

    return apply
