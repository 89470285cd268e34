"""Packed fractions, and the forms that are built on them, against tuples of the same values."""

import math
import pickle
import random
import tracemalloc
from fractions import Fraction

import flint
import pytest

import symcore as sc
from symcore_integers.fraction_vectors import PackedFractions

pytestmark = pytest.mark.skipif(not sc.QQ.vectors.packed, reason="needs packed integers")


def _fraction(rng):
    bits = rng.choice([0, 3, 3, 3, 63, 64, 300, 1100])
    bottom = rng.choice([1, 2, 6, rng.getrandbits(bits) + 1])
    return Fraction(rng.choice([0, 1, -1, -(2**63), rng.getrandbits(bits)]), bottom)


def _steps(rng, a, b, c):
    """Return operations, each as a name and its arguments."""
    k, short = rng.randrange(6), min(len(a), len(b))
    return [
        *((name, a, b) for name in ("add", "sub", "pointwise")),
        *((name, a) for name in ("neg", "trim", "reverse")),
        *((name, a, k) for name in ("shift", "resize")),
        ("scale", a, c),
        ("concat", [a, b[::-2], (c,)]),
        ("interleave", [a[:short], b[:short]]),
        ("overlap_add", [a, b, a[:0], a[k:]], k),
    ]


@pytest.mark.parametrize("name", ["QQ", "QQ(sqrt(2))", "FractionField(GF(7)[t])"])
@pytest.mark.parametrize("seed", range(4))
def test_chains_of_bulk_operations(name, seed):
    ring, rng = sc.ring(name), random.Random(seed)
    bulk, plain = ring.vectors, sc.Vectors(ring)

    def draw():
        return _fraction(rng) if ring == sc.QQ else ring.sample(rng, 2)

    pool = [bulk.pack([draw() for _ in range(n)]) for n in (0, 1, 3, 3, 4, 11)]
    pool += [bulk.from_ints(range(-4, 9)), bulk.zeros(3)]
    for _ in range(12):
        a, b, c, state = rng.choice(pool), rng.choice(pool), draw(), rng.getstate()
        steps = _steps(rng, a, b, c)
        rng.setstate(state)
        for (operation, *ours), (_, *theirs) in zip(
            steps, _steps(rng, tuple(a), tuple(b), c), strict=True
        ):
            found, expected = getattr(bulk, operation)(*ours), getattr(plain, operation)(*theirs)
            assert (tuple(found), found, hash(found)) == (expected, expected, hash(expected))
            assert found == bulk.pack(expected)
            assert not found or found[-1] == expected[-1]
            if len(found) < 14 and rng.random() < 0.2:
                pool.append(found)
        assert bulk.dot(a, b) == ring.dot(tuple(a), tuple(b))


def test_a_slice_is_equal_to_the_same_values_over_their_least_denominator():
    whole = sc.QQ.vectors.pack([Fraction(1, 2), Fraction(3, 2), Fraction(5), Fraction(1, 7)])
    part, least = whole[:3], sc.QQ.vectors.pack(tuple(whole[:3]))
    assert (part.denominator, least.denominator) == (14, 2)
    assert (part, hash(part), pickle.dumps(part)) == (least, hash(least), pickle.dumps(least))
    assert sc.QQ.clear_denominators(part) == ((1, 3, 10), 2)


UNEVEN = {
    "harmonic": [Fraction(1, k) for k in range(1, 2001)],
    "exponential": [Fraction(1, math.factorial(k)) for k in range(400)],
    "a huge denominator": [Fraction(k) for k in range(2000)] + [Fraction(1, 3**9000), Fraction(1)],
    "a huge numerator": [Fraction(k, 3) for k in range(2000)] + [Fraction(3**60000)],
}


def _kept_bytes(make):
    tracemalloc.start()
    try:
        kept = make()
        return kept, tracemalloc.get_traced_memory()[0]
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("name", UNEVEN)
def test_uneven_fractions_take_no_more_room_than_their_tuple(name):
    bulk, plain, values = sc.QQ.vectors, sc.Vectors(sc.QQ), UNEVEN[name]
    a, even = bulk.pack(values), bulk.from_ints(range(len(values)))
    expected, room = _kept_bytes(lambda: plain.add(values, tuple(even)))
    found, taken = _kept_bytes(lambda: bulk.add(a, even))
    assert found == expected
    assert taken < 1.05 * room
    for vector in (a, found):  # the kernels' own memory is not traced
        assert type(vector) is not PackedFractions or type(vector.numerators) is tuple


@pytest.mark.parametrize("bits", [3, 62, 63, 64, 127, 700, 1500])
def test_sums_and_products_of_polynomials_have_the_least_denominator(bits):
    ring, rng = sc.QQ["x"], random.Random(bits)
    top = 2**bits
    for d, e in [(1, 1), (6, 6), (top, 3 * top), (top - 1, top + 1), (2 * (top - 1), 6)]:
        a, b = ([-top, top - 1, *(rng.randrange(-top, top) for _ in range(n)), 1] for n in (9, 6))
        f, g = (ring.element(sc.QQ.with_denominator(*each)) for each in ((a, d), (b, e)))
        u, v = flint.fmpq_poly(a, d), flint.fmpq_poly(b, e)
        for ours, theirs in [
            (f + g, u + v),
            (g - f, v - u),
            (f + f, u + u),
            (f - f, u - u),
            (sc.mul(f, 6 * g, algorithm="native-schoolbook"), u * 6 * v),
            (sc.mul(f, f, algorithm="kronecker"), u * u),
        ]:
            found, expected = ours.value, tuple(map(int, theirs.numer().coeffs()))
            assert sc.QQ.clear_denominators(found) == (expected, int(theirs.denom()))
            assert type(found) is tuple or found.denominator == int(theirs.denom())
