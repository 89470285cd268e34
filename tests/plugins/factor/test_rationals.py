import math
import random
from fractions import Fraction

import pytest
import sympy
from flint import fmpz_poly

import symcore as sc
from symcore.testing import check_algorithm
from symcore_factor import rationals
from symcore_factor.hensel import Hensel
from symcore_factor.rationals import OverIntegers

R, X = sc.ZZ["x"], fmpz_poly([0, 1])
swinnerton_dyer = fmpz_poly.swinnerton_dyer


def ours(f):
    return R(list(map(int, f.coeffs())))


def random_poly(rng, degree, bits):
    lower = [rng.randint(-(2**bits), 2**bits) for _ in range(degree)]
    return fmpz_poly([*lower, rng.randint(1, 2**bits)])


def random_product(rng):
    def part():
        kinds = [
            random_poly(rng, rng.randint(1, 6), rng.choice([0, 2, 70])),
            fmpz_poly.cyclotomic(rng.randint(1, 24)),
            swinnerton_dyer(rng.randint(1, 3))(random_poly(rng, 1, 2)),
        ]
        return rng.choice(kinds) ** rng.choice([1, 1, 1, 2, 3])

    return rng.choice([1, -1, 6]) * math.prod(part() for _ in range(rng.randint(1, 4)))


def assert_agrees_with_flint(theirs, algorithm=None):
    f, (content, factors) = ours(theirs), theirs.factor()
    factors.sort(key=lambda pair: (pair[0].degree(), pair[0].coeffs()[::-1]))
    assert sc.factor(f, algorithm=algorithm) == (int(content), [(ours(g), k) for g, k in factors])
    assert sc.roots(f) == sorted(int(root) for root, _ in theirs.roots())


def test_worked_examples():
    x = sc.QQ["x"].gen
    assert sc.factor(6 * x**4 - 6) == (6, [(x - 1, 1), (x + 1, 1), (x**2 + 1, 1)])
    assert sc.is_irreducible(x**4 + 1)


@pytest.mark.parametrize("algorithm", ["van-hoeij", "zassenhaus"])
def test_random_products(algorithm):
    rng = random.Random(algorithm)
    for _ in range(25):
        assert_agrees_with_flint(random_product(rng), algorithm)


def test_the_lattice_alone_recombines(monkeypatch):
    monkeypatch.setattr("symcore_factor.recombination.search_subsets", lambda *_: ())
    rng = random.Random(1)
    for _ in range(30):
        assert_agrees_with_flint(random_product(rng))


@pytest.mark.parametrize(
    "f",
    [
        X**105 - 1,
        X**120 + 1,
        X**7 * (X**12 - 4096) * (X**4 + 4),
        swinnerton_dyer(6),
        swinnerton_dyer(5) * swinnerton_dyer(4)(3 * X + 1) * (X - 7),
        (X**48 - 1)(X + 1),
        math.prod(X - k for k in range(-20, 21)),
        (math.factorial(30) * X**3 + 1) * (math.factorial(20) * X**2 - 1),
        (X**5 + 3**900 * X + 1) * (7**500 * X**4 - X + 2**1000),
    ],
    ids=lambda f: f"degree {f.degree()}",
)
def test_hard_families(f):
    assert_agrees_with_flint(f)


def test_rationals_agree_with_sympy():
    ring, rng, x = sc.QQ["x"], random.Random(2), sympy.Symbol("x")
    for _ in range(8):
        f = ring(ours(random_product(rng) * random_poly(rng, 1, 5)))
        f = f.compose(ring.gen / 3) / 7
        theirs = sympy.Poly(f.value[::-1], x, domain="QQ")
        for function, oracle in (
            (sc.factor, theirs.factor_list),
            (sc.square_free_decomposition, theirs.sqf_list),
        ):
            unit, factors = function(f)
            assert unit == f.leading_coefficient()
            assert set(factors) == {(ring(g.monic().as_expr()), k) for g, k in oracle()[1]}
        assert sc.roots(f) == sorted(Fraction(r.p, r.q) for r in theirs.ground_roots())


def test_the_content_is_never_factored():
    content = -(2**521 - 1) * (2**607 - 1)
    x = R.gen
    assert sc.factor(content * (4 * x**2 - 1)) == (content, [(2 * x - 1, 1), (2 * x + 1, 1)])
    assert sc.factor(R(content)) == (content, [])
    assert sc.square_free_decomposition(content * x * (2 * x + 1) ** 3) == (
        content,
        [(x, 1), (2 * x + 1, 3)],
    )


def test_irreducibility_is_that_of_the_ring():
    texts = ["0", "1", "-7", "6", "2x + 2", "-2x - 1", "x^2", "x^2 - 2"]
    found = {ring: [t for t in texts if sc.is_irreducible(ring(t))] for ring in (R, sc.QQ["x"])}
    assert found[R] == ["-7", "-2x - 1", "x^2 - 2"]
    assert found[sc.QQ["x"]] == ["2x + 2", "-2x - 1", "x^2 - 2"]


def test_hensel_lifting_keeps_the_residues_and_the_product():
    f, ring = R("3x^9 - 5x^4 + 1000x + 17"), sc.GF(7)["x"]
    factors = [g for g, _ in sc.factor(ring(f))[1]]
    assert len(factors) > 1
    lifting = Hensel(ring, [g.value for g in factors])
    for exponent in (2, 3, 13, 14, 400):
        lifting.lift(f.value, exponent)
        top, lifted = lifting.ring, lifting.factors
        assert top.base == sc.Zmod(7**exponent)
        assert [ring(list(g)) for g in lifted] == factors
        assert 3 * math.prod(map(top.element, lifted)) == top(list(f.value))


def test_the_bound_on_logarithmic_derivatives_holds():
    rng = random.Random(3)
    for _ in range(200):
        g, h = (
            fmpz_poly([rng.choice([-1, 1]) << rng.randrange(bits) for _ in range(5)])
            for bits in rng.choices([1, 5, 200], k=2)
        )
        bounds = OverIntegers(ours(g * h).value).quotient_sizes
        sizes = [c.bit_length() for c in (h * g.derivative()).coeffs()]
        assert all(size <= bound for size, bound in zip(sizes, bounds, strict=True))


def test_inputs_built_from_the_primes_that_are_tried():
    from symcore_factor.subjects import prime_rings

    x = R.gen
    for short, padding in ((True, x**2 + 1), (False, x**50 + 2)):
        rings = prime_rings(short=short)
        p, q = (next(rings).characteristic for _ in range(2))
        factors = [x + 1, x + 1 + p * q, p * q * x + 1, x**2 - p**9, padding]
        assert sc.factor(math.prod(factors)) == (1, [(g, 1) for g in factors])


def test_a_subset_that_looks_true_at_a_low_precision_is_not_taken():
    # Modulo p^9 the first factor is (x + 1)(x + 2)(x + 3), with the smallest of coefficients.
    x, p = R.gen, 2**31 - 1
    f = (x + 1) * (x + 2) * (x + 3) + p**9
    assert sc.factor(f * (x + 5)) == (1, [(x + 5, 1), (f, 1)])
    assert sc.roots(f * (x + 5)) == [-5]


@pytest.mark.parametrize("algorithm", rationals.ALGORITHMS, ids=lambda each: each.name)
def test_conformance(algorithm):
    assert check_algorithm(algorithm, [sc.ZZ, sc.QQ]).passed
