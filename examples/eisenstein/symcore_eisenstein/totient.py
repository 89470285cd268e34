"""The operation: Euler's totient, the number of units modulo an element."""

import math

import symcore as sc
from symcore_eisenstein.ring import EisensteinIntegers, Pair


def totient(modulus: object) -> int:
    """Count the residues modulo a small element that are coprime to it."""
    ring, (value,), _ = sc.unify(modulus)
    if ring.is_zero(value):
        raise sc.ArgumentError("the modulus cannot be 0")
    return int(sc.dispatch("totient", ring)(value))


@sc.algorithm("totient", "counting", EisensteinIntegers, cost="one gcd for each residue")
def by_counting(ring: EisensteinIntegers, modulus: Pair) -> int:
    """Try a + b w for a < size / g and b < g, where g is the gcd of the modulus's two parts."""
    gcd, size, g = sc.dispatch("gcd", ring), ring.euclidean_size(modulus), math.gcd(*modulus)
    if size > 10**6:
        raise sc.LimitError("counting is limited to a million residues")
    return sum(gcd((a, b), modulus) == ring.one for a in range(size // g) for b in range(g))


TOTIENT = sc.Operation("totient", function=totient)
