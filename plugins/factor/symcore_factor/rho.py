"""Pollard's rho method.

The sequence x -> x^2 + c cycles modulo a prime factor p after about √p steps, and a gcd shows it.
"""

import math

import symcore as sc
from symcore_integers import ZZ, IntegerRing

_STEPS_PER_GCD = 128
_PRODUCTS_A_STEP = 256  # so that it gives up in seconds, as the compiled curves do
_SHORT_BITS = 256


class _GaveUpError(sc.LimitError, sc.NoAlgorithmError):
    """A search has used up its steps."""


def allowed_products(n: int) -> int:
    """Return how many products modulo n the limit `steps` allows. Long ones count for several."""
    return sc.current_limits().steps * _SHORT_BITS**2 // max(n.bit_length(), _SHORT_BITS) ** 2


def gave_up(n: int, method: str) -> sc.SymcoreError:
    """Build the error for a number that has resisted."""
    return _GaveUpError(
        f"cannot split {ZZ.describe(n)}: it is composite, but {method} found no factor within the "
        "limit on steps. To allow more, use `with symcore.limits(steps=...)`"
    )


def search(n: int, steps: int) -> int | None:
    """Compare each term with the last one whose index is a power of 2, as Brent does."""
    c, steps_per_gcd = 1, _STEPS_PER_GCD
    while True:
        x = anchor = product = 2
        for step in range(1, steps + 1):
            x = (x * x + c) % n
            product = product * (x - anchor) % n
            if step % steps_per_gcd == 0 and (divisor := math.gcd(product, n)) > 1:
                break
            if step & (step - 1) == 0:
                anchor = x
        else:
            return None
        if divisor < n:
            return divisor
        c, steps_per_gcd = c + 1, 1  # all primes showed at once, so look more closely


@sc.algorithm("proper_divisor", "pollard-rho", IntegerRing, cost="O(√p) products")
def pollard_rho(_: IntegerRing, n: int) -> int:
    """Search for as long as the limit allows."""
    if (divisor := search(n, allowed_products(n) // _PRODUCTS_A_STEP)) is None:
        raise gave_up(n, "Pollard's rho method")
    return divisor
