"""What all these products do before their own work: the ends of the recursion."""

from collections.abc import Callable
from functools import wraps
from typing import Any

import symcore as sc

Product = Callable[[sc.Positional, Any, Any], Any]


def of_any_lengths(balanced_product: Product) -> Product:
    """Extend a product of two operands of like length, the longer first, to all operands."""

    @wraps(balanced_product)
    def product(ring: sc.Positional, a: Any, b: Any) -> Any:
        if ring.length(a) < ring.length(b):
            a, b = b, a
        long, short = ring.length(a), ring.length(b)
        if short <= 1:
            return ring.mul_digits(a, b)
        if long < 2 * short:
            return balanced_product(ring, a, b)
        blocks = ring.split(a, short, -(-long // short))
        return ring.join([product(ring, block, b) for block in blocks], short)

    return product
