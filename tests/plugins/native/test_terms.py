"""Packed terms: the kernels against Python's loops, and what they do with bad arguments."""

import random

import pytest

import symcore as sc
from symcore_polynomials.sparse.exponents import EXPONENTS, ExponentVectors
from tests.plugins.multivariate.products import scattered
from tests.plugins.native.conftest import kernels
from tests.support import refuses

BASES = ["ZZ", "GF(2^31-1)", "GF(2^64-59)", "GF(2^127-1)", "GF(2^8)", "GF(7^3)", "Zmod(12)"]


@pytest.mark.parametrize("base", BASES)
@pytest.mark.parametrize(
    ("names", "count", "degree"),
    [
        ("x,y", 40, 6),
        ("x,y", 40, 200),
        ("x,y,z;grevlex", 30, 2**70),
        ("r,s,t,u,v,w,x,y,z;grlex", 30, 3),
    ],
)
def test_products_and_quotients(base, names, count, degree, rng):
    ring = sc.ring(f"{base}[{names}]")
    a, b = scattered(ring, rng, count, degree), scattered(ring, rng, count, degree)
    b += ring.gens[0] ** (degree * len(ring.names) + 1)
    product = sc.mul(a, b, algorithm="native-hash-table")
    plain = sc.mul(a, b, algorithm="heap")
    assert (product, hash(product), product.degree()) == (plain, hash(plain), plain.degree())
    assert sc.exact_div(product, b, algorithm="native-hash-table") == a
    assert sc.divrem(product + 1, b, algorithm="native-hash-table") == (a, 1)
    with refuses(sc.InexactDivisionError, "does not divide"):
        sc.exact_div(product + 1, b, algorithm="native-hash-table")
    assert (product + a) - product == a


def test_a_product_in_several_bands(rng):
    ring = sc.GF(998244353)["x,y,z,w"]
    a, b = scattered(ring, rng, 250, 30), scattered(ring, rng, 250, 30)
    assert sc.mul(a, b, algorithm="native-hash-table") == sc.mul(a, b, algorithm="hash-table")


@pytest.mark.parametrize(
    ("base", "bits"),
    [
        *(("ZZ", bits) for bits in (28, 29, 31, 32, 60, 61, 63, 64, 500, 4100)),
        ("GF(2^31-1)", 0),
        ("Zmod(2^64)", 0),
    ],
)
def test_long_sums_of_the_largest_coefficients(base, bits):
    c = -(2**bits)
    for step in 1, 10**6:  # in an array, and in a table
        ring = sc.ring(f"{base}[x;sparse]")
        f = ring({k * step: c for k in range(32)})
        square = sc.mul(f, f, algorithm="native-hash-table")
        assert square == ring({k * step: (32 - abs(k - 31)) * c * c for k in range(63)})
        assert sc.exact_div(square, f, algorithm="native-hash-table") == f


def test_quotients_that_outgrow_the_dividend():
    x, y = sc.ZZ["x,y"].gens
    assert divmod(x**300, x - 3)[1] == 3**300
    assert divmod(x**100, x - y**100)[1] == y**10000
    assert (x**3 - 1) ** 60 / (x - 1) ** 60 == (x * x + x + 1) ** 60
    x, y = sc.Zmod(4)["x,y"].gens
    assert x**2 / (x + 2 * y**100) == x + 2 * y**100


@pytest.mark.parametrize("base", [*BASES, "QQ"])
def test_bulk_operations_by_places(base, rng):
    ring = sc.ring(base)
    bulk, plain = ring.vectors, sc.Vectors(ring)
    values = [rng.choice([ring.zero, ring.sample(rng, 63)]) for _ in range(50)]
    places = [rng.randrange(7) for _ in values]
    for a in values, bulk.pack(values):
        assert bulk.take(a, places) == plain.take(values, places)
        assert bulk.sum_at(a, places, 9) == plain.sum_at(values, places, 9)
        assert bulk.support(a) == plain.support(values)
    assert bulk.mix_rows(bulk.pack(values[:10]), bulk.pack(values), 5) == plain.mix_rows(
        values[:10], values, 5
    )


@pytest.mark.parametrize("bits", [3, 31, 63, 64, 130])
def test_exponents(bits):
    rng, bulk, plain = random.Random(bits), EXPONENTS.bulk, ExponentVectors(EXPONENTS)
    a, b = ([rng.getrandbits(bits) for _ in range(600)] for _ in range(2))
    assert bulk.ranks(a + a[:9]) == plain.ranks(a + a[:9])
    assert bulk.extent(steps := [6 * each + 1 for each in a]) == plain.extent(steps)
    assert bulk.digits(a, 5, 2**bits // 3) == plain.digits(a, 5, 2**bits // 3)
    assert bulk.offset(a, -(2**63)) == plain.offset(a, -(2**63))
    assert bulk.runs([2, 0, 3]) == plain.runs([2, 0, 3]) == ((0, 0, 2, 2, 2), (0, 1, 0, 1, 2))
    for weights in (1, 1), (2**64 - 1, -(2**70)):
        assert bulk.weigh([a, b], weights) == plain.weigh([a, b], weights)
    for negated in False, True:
        fields = a, (0, 56, 64, 192), 8, negated
        assert list(map(list, bulk.unpack(*fields))) == plain.unpack(*fields)


def test_bad_arguments_are_refused():
    ring = kernels.residues(7)
    for call in (
        lambda: ring.take((1, 2), (2,)),
        lambda: ring.take((), (0,)),
        lambda: ring.take((1, 2), (-1,)),
        lambda: ring.sum_at((1, 2), (0, 2**64), 3),
        lambda: ring.sum_at((1, 2), (0,), 3),
        lambda: ring.lift_factor((1, 2, 3), (1, 2), (1, 1), (1,), 3, 2),
        lambda: ring.lift_factor((1, 2, 3), (1, 1), (1, 1), (1,), 2, 2),
        lambda: kernels.mul_terms(ring, (0, 1), (1,), (0,), (1,)),
        lambda: kernels.mul_terms(None, (), (), (0,), (1,)),
        lambda: kernels.weigh_columns([(1, 2), (1,)], (1, 1)),
        lambda: kernels.runs((-1,)),
    ):
        with pytest.raises((ValueError, IndexError)):
            call()
    rules = 0, False, True, True, 100
    assert kernels.divide_terms(None, (1, 1), (1, 1), (0,), (1,), *rules) is None
    assert kernels.divide_terms(None, (0, 1), (1, 1), (0,), (0,), *rules) is None


@pytest.mark.parametrize("base", ["GF(998244353)", "GF(2^61-1)", "GF(2^16)"])
def test_lifting_in_a_plane(base, rng):
    line, width, rows = sc.ring(f"{base}[x]"), 8, 6
    bulk = line.bulk
    f = bulk.pack([line.base.sample(rng, 9) for _ in range(width * (rows - 1))])
    for degree in 1, 3, 6:
        g, h = line.gen**degree + 1, line.gen ** (width - 1 - degree) * line.base.from_index(5)
        whole, inverse = bulk.concat([(g * h).value, f]), sc.xgcd(g, h)[2]
        operands = whole, g.value, h.value, inverse.value, width, rows
        found = sc.dispatch("lift_factor", line, "native-linear")(*operands)
        assert found == sc.dispatch("lift_factor", line, "linear")(*operands)
        assert line.mul(*found)[: len(whole)] == whole
