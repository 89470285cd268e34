"""Packed integers against Python's own, on every instruction set."""

import math
import operator
import sys
from fractions import Fraction
from itertools import zip_longest

import flint
import pytest

import symcore as sc
from symcore_integers.moduli import ModuliTree
from symcore_integers.vectors import IntegerVectors
from tests.plugins.native.models import AWKWARD_WORDS, kernels

pytestmark = pytest.mark.usefixtures("instruction_set")

bulk = sc.ZZ.vectors
LIMBS = (1, 2, 3, 5)


def edges(rng, limbs, count=30):
    """Integers that fill so many limbs, from the least and the greatest on."""
    half = 1 << 64 * limbs - 1
    draws = (sum(rng.choice(AWKWARD_WORDS) << 64 * i for i in range(limbs)) for _ in range(count))
    values = [1 - half, half - 1, half - 1, 0, 1, -1, *(max(x - half, 1 - half) for x in draws)]
    # The least has no negative, so only arithmetic brings it about at this width.
    least = bulk.sub(bulk.pack(values), bulk.pack([1]))
    assert type(least) is kernels.Vector
    assert least[0] == -half
    return least, [-half, *values[1:]]


def exact(a, b):
    return tuple(int(c) for c in (flint.fmpz_poly(list(a)) * flint.fmpz_poly(list(b))).coeffs())


@pytest.mark.parametrize("left", LIMBS)
@pytest.mark.parametrize("right", LIMBS)
def test_bulk_operations_at_the_ends_of_each_width(rng, left, right):
    (u, a), (v, b) = edges(rng, left), edges(rng, right, 25)
    for x, y, first, second in ((u, v, a, b), (v, u[1:], b, a[1:]), (u[:0], v, [], b)):
        pairs = list(zip_longest(first, second, fillvalue=0))
        assert bulk.add(x, y) == tuple(p + q for p, q in pairs)
        assert bulk.sub(x, y) == tuple(p - q for p, q in pairs)
        assert bulk.pointwise(x, y) == tuple(map(operator.mul, first, second))
        assert bulk.dot(x, y) == sum(map(operator.mul, first, second))
        assert bulk.concat([x, (7,), y]) == (*first, 7, *second)
        for multiply in (
            kernels.mul_integers_schoolbook,
            lambda *f: kernels.mul_integers_fast(*f, 1),
        ):
            assert multiply(x, y) == multiply(first, y) == exact(first, second)
            assert multiply(y, y) == exact(second, second)
    assert bulk.neg(u) == bulk.exact_div(u, -1) == tuple(-x for x in a)
    assert bulk.interleave([u[:2], v[:2]]) == (a[0], b[0], a[1], b[1])
    assert bulk.overlap_add([u, v, u, u], 0) == tuple(
        map(sum, zip_longest(a, b, a, a, fillvalue=0))
    )
    assert bulk.trim(bulk.resize(bulk.shift(u, 2), 50)) == (0, 0, *a)
    for c in b[:9]:
        multiple = bulk.scale(u, c)
        assert multiple == tuple(x * c for x in a)
        assert not c or bulk.exact_div(multiple, c) == u
        for part in (multiple, multiple[6:8], multiple[:0]):
            for start in (0, b[-1], b[-1] * c):
                assert bulk.content(part, start) == math.gcd(start, *part)
    with pytest.raises(sc.InexactDivisionError):
        bulk.exact_div(u, 2)
    for n in (7, 2**64, 2**127 - 1):
        assert kernels.residues(n).from_ints(u) == tuple(x % n for x in a)


@pytest.mark.parametrize("d", [1, -1, 3, 2**62, -(3 * 2**5), 2**61 - 1, 2**63 + 1])
def test_exact_quotients_of_words(d):
    most = 2**62 // abs(d)
    assert bulk.exact_div(bulk.pack([most * d, -most * d, 0]), d) == (most, -most, 0)
    for other in (1, d // 2, most * d - 1) if abs(d) > 1 else ():
        with pytest.raises(sc.InexactDivisionError):
            bulk.exact_div(bulk.pack([most * d, other]), d)


def test_gcds_whose_quotients_are_all_one_or_huge(rng):
    fibonacci = [1, 1]
    while len(fibonacci) < 700:
        fibonacci.append(sum(fibonacci[-2:]))
    for a, b in [fibonacci[-2:], (2**640 - 1, 2**192 - 1), (2**300, 2**299 + 1), (3**200, 3**200)]:
        for c in (1, rng.getrandbits(200)):
            assert bulk.content(bulk.pack([a * c, -b * c]), 0) == math.gcd(a, b) * c


def test_every_height_of_a_product():
    """Each crosses the counts of limbs and of primes, with the largest sums of either sign."""
    for bits in (*range(70), *range(70, 1000, 7)):
        u = bulk.sub(bulk.pack([1 - 2**bits] * 4), bulk.pack([1] * 4))
        for v in (u, bulk.pack([2**bits - 1] * 4), bulk.pack([-2] * 2)):
            expected = exact(u, v)
            assert kernels.mul_integers_fast(u, v, 1) == expected
            assert kernels.mul_integers_schoolbook(u, v) == expected


@pytest.mark.parametrize("limbs", LIMBS)
def test_long_division(rng, limbs):
    q, r, b = (edges(rng, width, count)[1] for width, count in ((limbs, 9), (2, 3), (limbs, 3)))
    for lead in (1, -1, 6, -(2**64), 2**130 - 1):
        a = bulk.add(bulk.pack(exact(q, [*b, lead])), r)
        assert kernels.divide_integers(a, [*b, lead, 0], 10**6) == (
            bulk.trim(tuple(q)),
            bulk.trim(tuple(r)),
        )
        assert kernels.divide_integers(a, [*b, lead * 101], 10**6) is None
    assert kernels.divide_integers([1, 2, 0], [1, 2, 3], 9) == ((), (1, 2))
    with pytest.raises(OverflowError):
        kernels.divide_integers([0] * 999 + [1], [2**60, 1], 1000)
    with pytest.raises(ZeroDivisionError):
        kernels.divide_integers([1], [0], 9)


@pytest.mark.parametrize("base", [sc.ZZ, sc.QQ], ids=str)
def test_a_lone_huge_coefficient_is_not_multiplied_classically(base, monkeypatch):
    huge, ring = 3**50000, base["x"]
    a, b = ring([0, huge]), ring([1, huge])
    expected = ring([0, huge, huge * huge])
    classical = kernels.mul_integers_schoolbook

    def only_short(left, right):
        assert min(max(left), max(right)) < huge
        return classical(left, right)

    monkeypatch.setattr(kernels, "mul_integers_schoolbook", only_short)
    assert a * b == expected


def test_uneven_integers_stay_in_tuples():
    small, huge = bulk.from_ints(range(1000)), bulk.pack([3**2000])
    assert (type(small), type(huge)) == (kernels.Vector, kernels.Vector)
    assert sys.getsizeof(small) < 8200
    for found, expected in [
        (bulk.pack([*small, *huge]), (*range(1000), 3**2000)),
        (bulk.concat([small, huge]), (*range(1000), 3**2000)),
        (bulk.add(small, huge), (3**2000, *range(1, 1000))),
        (bulk.overlap_add([small, huge], 0), (3**2000, *range(1, 1000))),
        (bulk.shift(huge, 999), (0,) * 999 + (3**2000,)),
        (bulk.resize(huge, 1000), (3**2000,) + (0,) * 999),
        (bulk.scale(bulk.shift(bulk.pack([1]), 999), 3**2000), (0,) * 999 + (3**2000,)),
        (bulk.scale(huge, 3**20000), (3**22000,)),
        (bulk.pack([True, 2]), (1, 2)),
    ]:
        assert (type(found), found) == (tuple, expected)
    assert sys.getsizeof(bulk.exact_div(bulk.scale(small, 2**200), 2**200)) < 8200


@pytest.mark.parametrize("form", [bulk, IntegerVectors(sc.ZZ)], ids=["packed", "tuples"])
def test_balanced_residues_and_heights(rng, form):
    for limbs in LIMBS:
        u, a = edges(rng, limbs)
        assert (form.height(u), form.height(u[1:]), form.height(u[:0])) == (
            64 * limbs,
            64 * limbs - 1,
            0,
        )
        for n in (1, 2, 7, 2**63, 2**64 - 1, 2**64, 2**128, 2**191 - 1):
            values = [*a, n // 2, -(n // 2), n, -n]
            for x, r in zip(values, form.balanced(bulk.pack(values), n), strict=True):
                assert (x - r) % n == 0
                assert -n < 2 * r <= n


@pytest.mark.parametrize("count", [1, 2, 5, 70, 270])
def test_chinese_remainders(rng, count):
    moduli = [
        2**64,
        2**31 - 1,
        2**127 - 1,
        *filter(sc.is_prime, range(2**62 + 1, 2**62 + 60 * count, 2)),
    ][:count]
    assert len(moduli) == count
    half = math.prod(moduli) // 2
    values = (half, 1 - half, -1, rng.randrange(half), moduli[0] * (count > 1))
    rings = map(kernels.residues, moduli)
    images = [ring.trim(ring.from_ints(values)) for ring in rings]
    assert ModuliTree(sc.ZZ, moduli).combine(images) == bulk.trim(values)


@pytest.mark.parametrize("limbs", LIMBS)
def test_fractions_come_in_lowest_terms(rng, limbs):
    u, a = edges(rng, limbs)
    for d in (1, 6, 2**63, 2**64 - 1, 2**64, 3 * 2**130, abs(a[-1]) or 1, -4, 7**9000):
        for given, values in ((u, a), ((*a, 3**9000, d), (*a, 3**9000, d))):
            found = [x.as_integer_ratio() for x in bulk.fractions(given, d)]
            assert found == [Fraction(x, d).as_integer_ratio() for x in values]
    with pytest.raises(ZeroDivisionError):
        bulk.fractions(u, 0)


def test_the_slots_of_another_class_are_refused():
    borrowed = type("Borrowed", (), {name: vars(Fraction)[name] for name in Fraction.__slots__})
    with pytest.raises(TypeError, match="class itself"):
        kernels.rational_methods(sc.QQ, borrowed)
