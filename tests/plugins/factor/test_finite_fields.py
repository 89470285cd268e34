import itertools
import math
import random

import attrs
import flint
import pytest

import symcore as sc
from tests.support import plugins_without, refuses, run_python

PRIMES = [2, 3, 5, 17, 998244353, 2**61 - 1, 2**127 - 1]


@attrs.frozen
class Four(sc.FiniteField):
    """GF(4) as a user would write it, on pairs (a, b) for a + b w."""

    characteristic = 2
    order = 4

    def from_int(self, n):
        return n % 2, 0

    def add(self, a, b):
        return a[0] ^ b[0], a[1] ^ b[1]

    def neg(self, a):
        return a

    def mul(self, a, b):
        return (a[0] * b[0] + a[1] * b[1]) % 2, (a[0] * b[1] + a[1] * b[0] + a[1] * b[1]) % 2

    def inverse(self, a):
        if a == (0, 0):
            raise self.not_invertible(a)
        return self.mul(a, a)

    def value_at(self, index):
        return index % 2, index // 2

    def index_of(self, a):
        return a[0] + 2 * a[1]


def random_monic(ring, rng, degree):
    field = ring.base
    return ring([*(field.from_index(rng.randrange(field.order)) for _ in range(degree)), 1])


def random_product(ring, rng, degrees, powers):
    parts = [random_monic(ring, rng, rng.choice(degrees)) ** rng.choice(powers) for _ in range(3)]
    return math.prod(parts) * ring.base.from_index(rng.randrange(1, ring.base.order))


def flint_ring(field):
    """Return FLINT's polynomials over the same field, and the map of coefficients to it."""
    p = field.characteristic
    if field.order == p:
        return flint.fmpz_mod_poly_ctx(p), int
    degree = round(math.log(field.order, p))
    lower = [-int(c) for c in (field.gen**degree).coeffs()]
    modulus = flint.fmpz_mod_poly_ctx(p)(lower + [0] * (degree - len(lower)) + [1])
    theirs = flint.fq_default_ctx(modulus=modulus)
    return flint.fq_default_poly_ctx(theirs), lambda c: theirs(list(map(int, c.coeffs())))


def assert_agrees_with_flint(f):
    field = f.ring.base
    ring, scalar = flint_ring(field)

    def carry(g):
        return ring(list(map(scalar, g.coeffs())))

    unit, factors = sc.factor(f)
    expected = carry(f).factor()[1]
    assert unit == f.leading_coefficient()
    assert sorted((str(carry(g)), k) for g, k in factors) == sorted(
        (str(g), k) for g, k in expected
    )
    keys = [(g.degree(), [field.index(c) for c in g.coeffs()[::-1]]) for g, _ in factors]
    assert keys == sorted(keys)
    assert sc.is_irreducible(f) == carry(f).is_irreducible()
    assert sc.is_irreducible(factors[-1][0])
    linear = [-g.coeff(0) for g, _ in factors if g.degree() == 1]
    assert sc.roots(f) == sorted(linear, key=field.index)
    counts = sorted({k for _, k in factors})
    parts = [(math.prod(g for g, k in factors if k == count), count) for count in counts]
    assert sc.square_free_decomposition(f) == (unit, parts)


def test_worked_examples():
    x = sc.GF(2)["x"].gen
    assert sc.factor(x**10 + x**9 + x**7 + x**5 + x**3 + x**2) == (
        1,
        [(x, 2), (x + 1, 6), (x**2 + x + 1, 1)],
    )
    x = sc.GF(3)["x"].gen
    assert sc.factor(2 * x**6 + 2) == (2, [(x**2 + 1, 3)])
    assert not sc.is_irreducible(sc.GF(5)["x"]("x^4 + 1"))
    assert sc.roots(sc.GF(17)["x"]("x^3 + 2x^2 + x")) == [0, 16]


@pytest.mark.parametrize("p", PRIMES)
def test_products_over_prime_fields(p):
    ring, rng = sc.GF(p)["x"], random.Random(p)
    powers = [1, 1, 2, p, p + 1, p * p, 2 * p + 1] if p <= 5 else [1, 1, 2]
    for _ in range(25 if p < 2**64 else 2):
        assert_agrees_with_flint(random_product(ring, rng, [1, 1, 2, 3, 5, 12], powers))


@pytest.mark.parametrize(("p", "degree"), [(2, 400), (3, 200), (998244353, 500), (2**61 - 1, 90)])
def test_long_polynomials(p, degree):
    assert_agrees_with_flint(random_monic(sc.GF(p)["x"], random.Random(degree), degree))


@pytest.mark.parametrize(("p", "k"), [(2, 2), (2, 8), (3, 2), (5, 3), (2, 70), (1000003, 2)])
def test_extension_fields(p, k):
    ring, rng = sc.GF(p, k)["x"], random.Random(k)
    for _ in range(4 if p**k < 1000 else 1):
        assert_agrees_with_flint(random_product(ring, rng, [1, 2, 4], [1, min(p, 3)]))


@pytest.mark.parametrize(("p", "n"), [(2, 255), (2, 89), (3, 121), (998244353, 97), (65537, 256)])
def test_many_factors_of_one_degree(p, n):
    assert_agrees_with_flint(sc.GF(p)["x"].gen ** n - 1)


@pytest.mark.parametrize(
    ("field", "counts"), [(sc.GF(2), [2, 1, 2, 3, 6, 9, 18, 30]), (Four(), [4, 6, 20, 60])]
)
def test_the_irreducibles_are_as_many_as_gauss_counted(field, counts):
    ring, elements = field["x"], list(map(field.from_index, range(field.order)))
    for degree, count in enumerate(counts, 1):
        monics = (ring([*low, 1]) for low in itertools.product(elements, repeat=degree))
        assert sum(map(sc.is_irreducible, monics)) == count


def test_a_strangers_field():
    field = Four()
    x, w = field["x"].gen, field.from_index(2)
    unit, factors = sc.factor(w * (x**16 - x) ** 2 * (x + w) ** 3)
    assert unit == w
    assert [g.degree() for g, _ in factors] == [1] * 4 + [2] * 6
    assert math.prod(g for g, _ in factors) == x**16 - x
    assert all(k == (5 if g == x + w else 2) for g, k in factors)
    assert sc.roots(x**16 - x) == list(map(field.from_index, range(4)))
    assert sc.factor(x**2 + w) == (1, [(x + w**2, 2)])


def test_factors_of_half_the_degree_are_found():
    x = sc.GF(2)["x"].gen
    f, g = x**127 + x + 1, x**127 + x**7 + 1
    assert [sc.is_irreducible(each) for each in (f, g, f * g, f * f)] == [True, True, False, False]
    assert sc.factor(f * g) == (1, [(f, 1), (g, 1)])


def test_a_small_factor_ends_the_irreducibility_test_early():
    x = sc.GF(2)["x"].gen
    f = (x**1279 + x**216 + 1) * (x**2 + x + 1)
    products = []
    with sc.policy(x.ring, mul=products.append, modular_arithmetic="products"):
        assert not sc.is_irreducible(f)
    assert 0 < len(products) < 10


@pytest.mark.parametrize("p", [2, 998244353, 2**127 - 1])
@pytest.mark.parametrize("degree", [1, 2, 5, 16, 17, 40])
def test_modular_composition(p, degree):
    ring, rng = sc.GF(p)["x"], random.Random(degree)
    f, outer, inner = (random_monic(ring, rng, d) for d in (degree, degree - 1, degree - 1))
    theirs = [flint.fmpz_mod_poly_ctx(p)(list(g.value)) for g in (outer, inner, f)]
    expected = list(map(int, theirs[0].compose_mod(*theirs[1:]).coeffs()))
    for name in sc.algorithms("modular_arithmetic", ring):
        for uses in (1, 100):
            residues = sc.dispatch("modular_arithmetic", ring, name)(f.value)
            compose = residues.composition(inner.value, uses)
            assert list(compose(outer.value)) == expected
            assert compose(ring.zero) == ring.zero


@pytest.mark.parametrize("p", [3, 7])
def test_the_frobenius_map_is_repeated_over_tiny_fields(p):
    f = random_monic(sc.GF(p)["x"], random.Random(p), 260)
    expected = flint.nmod_poly(list(f.value), p).factor()[1]
    found = sc.factor(f, algorithm="cantor-zassenhaus")[1]
    assert sorted((list(g.value), k) for g, k in found) == sorted(
        (list(map(int, g.coeffs())), k) for g, k in expected
    )


def test_the_global_random_state_is_left_alone():
    before = random.getstate()
    assert len(sc.roots(sc.GF(101)["x"]("x^100 - 1"))) == 100
    assert random.getstate() == before


@pytest.mark.parametrize("modulus", [8, 7])
@pytest.mark.parametrize("function", [sc.factor, sc.is_irreducible])
def test_residue_rings_promise_no_field(function, modulus):
    with refuses(sc.NoAlgorithmError, f"Zmod({modulus})"):
        function(sc.Zmod(modulus)["x"]("x^2 - 1"))


def test_results_are_the_same_without_the_compiled_plugins():
    cases = [(ring, "(x^45 - 1)(x^31 + 5x + 1)^2") for ring in ("GF(2)", "GF(998244353)", "ZZ")]
    code = f"print([sc.factor(sc.ring(ring)['x'](text)) for ring, text in {cases}])"
    expected = [sc.factor(sc.ring(ring)["x"](text)) for ring, text in cases]
    assert run_python(code, SYMCORE_PLUGINS=plugins_without("native", "gmp")) == str(expected)
