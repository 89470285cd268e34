"""Laws in generated towers of rings, up to three floors high."""

import itertools
import pickle
import random
from contextlib import suppress

import pytest

import symcore as sc

BOTTOMS = [
    "ZZ",
    "QQ",
    "GF(2)",
    "GF(7)",
    "Zmod(1)",
    "Zmod(4)",
    "Zmod(6)",
    "Zmod(7)",
    "GF(9)",
    "ZZ[i]",
]


def floors(name, rng):
    """List ways to build on a ring. Each works alike on any ring that it works on."""
    low = [rng.randint(-2, 2) for _ in range(rng.randint(1, 3))]

    def quotient(ring):
        below = sum(ring.gens) if isinstance(ring, sc.Algebra) and low[-1] % 2 else 0
        return sc.quotient(ring[name]([low[0] + below, *low[1:], 1]))

    return [
        lambda ring: ring[name],
        lambda ring: ring[name],
        lambda ring: ring[f"{name};sparse"],
        lambda ring: ring[f"{name}1,{name}2"],
        lambda ring: sc.FractionField(ring[name]),
        quotient,
        quotient,
    ]


def tower(bottom, seed):
    """Return the rings from the bottom up. A floor that does not fit is left out."""
    rng, rings = random.Random(seed), [sc.ring(bottom)]
    for name in "txy":
        with suppress(sc.ArgumentError):
            rings.append(rng.choice(floors(name, rng))(rings[-1]))
    return rings


def draw(ring, rng):
    """Draw a short sum of products of generators, and now and then a quotient."""
    parts = [ring(1), ring(1), *map(ring.element, ring.symbols().values())]
    terms = (rng.randint(-3, 3) * rng.choice(parts) * rng.choice(parts) for _ in range(2))
    value = sum(terms, ring(0))
    if isinstance(ring, sc.Field) and rng.random() < 0.4:
        with suppress(ZeroDivisionError):
            return value / (rng.choice(parts) + rng.randint(0, 2)) / rng.randint(1, 3)
    return value


towers = pytest.mark.parametrize(
    ("bottom", "seed"), [(b, 100 * k + n) for k, b in enumerate(BOTTOMS) for n in range(8)]
)


def pairs(rings, seed, count=4):
    rng = random.Random(seed)
    return [(ring, draw(ring, rng), draw(ring, rng)) for ring in rings for _ in range(count)]


@towers
def test_a_multiple_is_divisible_or_cannot_be_told(bottom, seed):
    for ring, a, b in pairs(tower(bottom, seed), seed):
        if b or not ring(1):
            try:
                assert a * b / b * b == a * b
            except sc.NoAlgorithmError:
                assert not isinstance(ring, sc.IntegralDomain)
                assert bottom in ("Zmod(4)", "Zmod(6)") or "/" in str(ring)


@towers
def test_inverses_are_found(bottom, seed):
    """A unit times 1 + a nilpotent is a unit. In a small ring, a search finds all the others."""
    for ring, a, b in pairs(tower(bottom, seed), seed):
        if bottom == "Zmod(4)":
            assert (1 + 2 * a) ** -1 * (1 + 2 * a) == 1
        try:
            assert a**-1 * a == 1
        except sc.NoAlgorithmError:
            assert "/" in str(ring)
        except sc.NotInvertibleError:
            assert a * b != 1
            assert not isinstance(ring, sc.Field) or not a
            if ring.order and ring.order <= 300:  # a unit has a power that is 1
                assert 1 not in itertools.accumulate([a] * ring.order, lambda u, v: u * v)


@towers
def test_an_element_is_the_same_on_every_floor(bottom, seed):
    rings = tower(bottom, seed)
    for ring, a, b in pairs(rings, seed):
        for higher in rings[rings.index(ring) + 1 :]:
            assert higher(a) == a
            assert hash(higher(a)) == hash(a)
            assert (higher(a) * higher(b), higher(a) - higher(b)) == (higher(a * b), higher(a - b))
            assert (ring(higher(a)).ring, ring(higher(a))) == (ring, a)


@pytest.mark.parametrize("seed", range(40))
@pytest.mark.parametrize(("small", "large"), [("ZZ", "QQ"), ("ZZ", "QQ(i)"), ("GF(3)", "GF(9)")])
def test_towers_over_a_subring_agree(small, large, seed):
    for lower, upper in zip(tower(small, seed), tower(large, seed), strict=False):
        if sc.embedding(lower, upper):
            for _, a, b in pairs([lower], seed, 3):
                assert upper(a) * upper(b) + upper(a) == upper(a * b + a)
                assert (upper(a), hash(upper(a))) == (a, hash(a))
                assert lower(upper(a)) == a


@pytest.mark.parametrize("seed", range(40))
@pytest.mark.parametrize(("source", "target"), [("QQ", "GF(7)"), ("Zmod(12)", "Zmod(4)")])
def test_reduction_commutes_with_arithmetic(source, target, seed):
    for first, second in zip(tower(source, seed), tower(target, seed), strict=True):
        for _, a, b in pairs([first], seed, 3):
            assert second(a) * second(b) + second(a) == second(a * b + a)


@towers
def test_text_and_pickles_come_back_equal(bottom, seed):
    for ring, a, _ in pairs(tower(bottom, seed), seed, 2):
        assert sc.ring(str(ring)) == ring
        assert ring(str(a)) == pickle.loads(pickle.dumps(a)) == a


@towers
def test_evaluation_at_the_generators_gives_the_polynomial_back(bottom, seed):
    for ring, a, b in pairs(tower(bottom, seed), seed, 2):
        if isinstance(ring, sc.PolynomialAlgebra):
            assert a(*ring.gens) == a
            point = [sc.ZZ[",".join(ring.names)](name) + 1 for name in ring.names]
            if not isinstance(ring, sc.SparsePolynomialRing):
                assert (a * b)(*point) == a(*point) * b(*point)
