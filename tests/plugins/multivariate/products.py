"""Products of random factors, of the kinds on which gcds and factoring go wrong."""

import itertools
import math

import symcore as sc
from symcore_lifting.primes import primes_for

RINGS = [
    *("ZZ[x,y,z,w]", "QQ[x,y,z;grevlex]", "GF(2)[x,y,z,w]", "GF(3)[x,y,z;grlex]"),
    *("GF(13)[x,y,z]", "GF(32003)[a,b,c,d,e,f]"),
]
FIRST_PRIMES = math.prod(primes_for(steps).keys(0, 1)[0] for steps in (0, 10**9))


def awkward(ring, rng, bits=3):
    """Draw a polynomial that may lack variables, or have only p-th powers of some."""
    p, base = ring.characteristic, ring.base
    steps = [rng.choice([0, 1, 1, 1, p if 0 < p < 4 else 2]) for _ in ring.names]
    degree = rng.randint(1, 3)
    terms = {
        tuple(step * rng.randint(0, degree) for step in steps): base.element(base.sample(rng, bits))
        for _ in range(rng.randint(2, 4))
    }
    return ring(terms) or ring(1)


def awkward_product(ring, rng, count, bits=3):
    powers = [1, 1, 1, 2, ring.characteristic + 1 if 0 < ring.characteristic < 4 else 3]
    return math.prod(awkward(ring, rng, bits) ** rng.choice(powers) for _ in range(count))


def scattered(ring, rng, count, degree):
    """Draw many terms, and a constant one."""
    keys = [tuple(rng.randint(0, degree) for _ in ring.names) for _ in range(count)]
    terms = {key: ring.base.element(ring.base.sample(rng, 9)) for key in keys}
    return ring(terms | {(0,) * len(ring.names): 1})


def in_every_order(base, names):
    return [sc.ring(f"{base}[{','.join(each)}]") for each in itertools.permutations(names)]


def normal(f):
    return f.ring.element(f.ring.normalize(f.value))


def to_flint(model, f):
    return model.theirs(dict(model.ring.terms(f.value)))
