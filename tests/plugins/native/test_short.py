"""The base cases for short polynomials, against FLINT, on coefficients at the edges of limbs."""

import itertools
import random
from fractions import Fraction

import flint
import pytest

import symcore as sc
from symcore_native import _kernels, short
from tests.support import refuses

BITS = [1, 5, 31, 63, 64, 128]
NUMBERS = pytest.mark.parametrize("ring", [sc.ZZ["x"], sc.QQ["x"]], ids=str)


def theirs(f):
    if p := f.ring.characteristic:
        return flint.fmpz_mod_poly_ctx(p)([int(c) for c in f.coeffs()])
    if f.ring.base == sc.ZZ:
        return flint.fmpz_poly([int(c) for c in f.coeffs()])
    return flint.fmpq_poly([flint.fmpq(*c.value.as_integer_ratio()) for c in f.coeffs()])


def by_kernel(operation, *operands):
    """Call a base case itself, which takes larger operands than its algorithm does."""
    kernels = short.kernels_over(operands[0].ring.base == sc.QQ)
    return getattr(kernels, operation)(*(each.value for each in operands))


def triples(ring, bits, count=25):
    rng = random.Random(bits)

    def integer(size):
        edges = [0, 1, -1, 2**size, -(2**size), 2**size - 1]
        return rng.choice(edges) if rng.random() < 0.4 else rng.randint(-(2**size), 2**size)

    def polynomial():
        below = rng.choice([0, 3, bits // 4]) if ring.base == sc.QQ else 0
        pairs = [(integer(bits), integer(below) or 1) for _ in range(rng.randint(0, 5))]
        return ring([Fraction(*pair) for pair in pairs])

    return [(polynomial(), polynomial(), polynomial()) for _ in range(count)]


@NUMBERS
@pytest.mark.parametrize("bits", BITS)
def test_arithmetic(ring, bits):
    for f, g, h in triples(ring, bits):
        a, b = theirs(f), theirs(g)
        assert [theirs(each) for each in (f + g, f - g, f * g)] == [a + b, a - b, a * b]
        assert hash(f * g - h) == hash(ring((f * g - h).coeffs()))
        divisor = h if h and ring.base == sc.QQ else h - ring.gen**5
        assert tuple(map(theirs, divmod(f * g, divisor))) == divmod(a * b, theirs(divisor))


@NUMBERS
@pytest.mark.parametrize("bits", BITS)
def test_gcds_and_resultants(ring, bits):
    for f, g, h in triples(ring, bits):
        gaps = f(ring.gen**2), g(ring.gen**2) * ring.gen  # degrees fall by more than 1
        for a, b in ((f, g), (f * h, g * h), (h, f * h), gaps):
            assert theirs(ring.element(by_kernel("gcd", a, b))) == theirs(a).gcd(theirs(b))
            assert str(by_kernel("resultant", a, b)) == str(theirs(a).resultant(theirs(b)))


@pytest.mark.parametrize("bits", BITS[:3])
def test_cofactors_are_the_least(bits):
    for f, g, h in triples(sc.QQ["x"], bits):
        for a, b in ((f, g), (f * h, g * h), (h, f * h), (h, 2 * h)):
            found = tuple(map(a.ring.element, by_kernel("xgcd", a, b)))
            assert found == sc.xgcd(a, b, algorithm="euclid")


def test_the_heuristic_gcd_goes_on_past_a_false_candidate():
    x = sc.ZZ["x"].gen
    for step in range(8, 14):  # whichever point comes first, the values share all of one
        assert sc.gcd(x + 1, x**2 + 2**step, algorithm="native-heuristic") == 1


def as_multiset(factors, convert):
    return sorted((str(convert(g)), count) for g, count in factors)


@NUMBERS
@pytest.mark.parametrize("bits", BITS[:4])
def test_factors_over_numbers(ring, bits):
    def normal(g):
        return g if ring.base == sc.ZZ else g / g.leading_coefficient()

    for f in filter(None, (f * g * h * h for f, g, h in triples(ring, bits, 10))):
        constant, raw = by_kernel("factor", f)
        factors = [(ring.element(g), count) for g, count in raw]
        assert as_multiset(factors, theirs) == as_multiset(theirs(f).factor()[1], normal)
        assert (constant, factors) == sc.factor(f, algorithm="van-hoeij")


@pytest.mark.parametrize(
    ("text", "degrees"),
    [
        ("x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576", [8]),  # splits modulo every prime
        ("x^24 - 1", [1, 1, 2, 2, 2, 4, 4, 8]),
        ("(x^4 + 1)*(x^4 - 10*x^2 + 1)*(x^4 - x^2 + 1)", [4, 4, 4]),
        ("((2^30 - 35)*x + 1)*(x^2 + 1)", [1, 2]),  # the first prime divides the lead
        ("(x - 1)*(x - 1 - (2^30 - 35)*(2^30 - 41))", [1, 1]),  # and here the discriminant
        ("(x + 2^30 - 35)*(x^2 + (2^30 - 35)^3)", [1, 2]),
    ],
)
def test_recombination_and_bad_primes(text, degrees):
    _, factors = sc.factor(sc.ZZ["x"](text), algorithm="native-zassenhaus")
    assert [g.degree() for g, _ in factors] == degrees


@pytest.mark.parametrize("p", [2, 3, 257, 998244353, 2**32 + 15, 2**64 - 59, 2**127 - 1])
def test_factors_over_prime_fields(p):
    ring, rng = sc.GF(p)["x"], random.Random(p)
    drawn = [ring([rng.randrange(p) for _ in range(rng.randint(1, 6))]) for _ in range(12)]
    products = [f * g * h * h for f, g, h in zip(drawn, drawn[1:], drawn[2:], strict=False)]
    if p < 2**64:  # long enough for one gcd to try many degrees
        products += [ring("x^64 - x"), ring("x^71 - 1"), ring("(x^9 + x + 1)^2 * (x^53 + x + 2)")]
        products += [ring([*(rng.randrange(p) for _ in range(n)), 1]) for n in range(60, 70)]
    for f in filter(None, [*drawn, *products, ring("x^16 - x"), ring("(x^2 + 1)^9")]):
        constant, factors = sc.factor(f, algorithm="native-cantor-zassenhaus")
        assert as_multiset(factors, theirs) == as_multiset(theirs(f).factor()[1], lambda g: g)
        assert (constant, factors) == sc.factor(f, algorithm="cantor-zassenhaus")


def test_euclid_modulo_a_composite_stops_where_the_classical_one_does():
    ring = sc.Zmod(6)["x"]

    def outcome(function, *operands, algorithm):
        try:
            return function(*operands, algorithm=algorithm)
        except sc.NotInvertibleError as error:
            return error.factor

    polynomials = [ring(each) for each in itertools.product((0, 1, 2, 5), repeat=3)]
    for a, b in itertools.product(polynomials[::3], polynomials[::2]):
        for function in (sc.gcd, sc.xgcd):
            expected = outcome(function, a, b, algorithm="remainders")
            assert outcome(function, a, b, algorithm="native-euclid") == expected


@pytest.mark.parametrize("name", ["GF(2)", "GF(998244353)", "ZZ", "QQ"])
def test_short_calls_make_no_others(name):
    f, g = (sc.ring(name)["x"](text) for text in ("x^7 + 3*x^2 + x + 1", "x^6 + x^3 + 5"))
    with sc.trace() as trace:
        sc.gcd(f, g), sc.resultant(f, g), sc.factor(f)
    assert [call.operation for call in trace.calls] == ["gcd", "resultant", "factor"]


def test_long_operands_are_left_to_others():
    f = sc.ZZ["x"]("x^30 - 1")
    with refuses(sc.NoAlgorithmError, "at most 25 coefficients"):
        sc.factor(f, algorithm="native-zassenhaus")
    assert len(sc.factor(f)[1]) == 8


def test_the_kernels_refuse_what_they_cannot_take():
    short = _kernels.Short()
    for bad in [(), (1,) * 26, (2**2**15, 1), ("1", 2)]:
        with pytest.raises(ValueError, match="short polynomial"):
            short.factor(bad)
    with pytest.raises(ValueError, match="prime"):
        _kernels.residues(6).factor((1, 1, 2))


@pytest.mark.parametrize("simd", _kernels.instruction_sets())
@pytest.mark.parametrize("n", [2, 3329, 2**14, 2**14 + 1])
def test_products_with_two_coefficients_in_a_lane(n, simd):
    kernels, rng, before = _kernels.residues(n), random.Random(n), _kernels.instruction_set()
    _kernels.use_instruction_set(simd)
    try:
        for lengths in [(16, 17), (17, 33), (255, 256), (31, 2100), (1023, 1030), (1024, 1025)]:
            for draw in (lambda: n - 1, lambda: rng.randrange(n)):  # the largest sums, and any
                a, b = ([draw() for _ in range(length)] for length in lengths)
                expected = (flint.nmod_poly(a, n) * flint.nmod_poly(b, n)).coeffs()
                assert list(kernels.mul_schoolbook(a, b)) == [int(c) for c in expected]
    finally:
        _kernels.use_instruction_set(before)


@pytest.mark.parametrize("bits", [(2, 2), (30, 30), (55, 3), (200, 140), (10, 490), (490, 490)])
def test_gaussian_gcds_with_rounded_quotients(bits):
    ring, rng = sc.ring("ZZ[i]"), random.Random(0)
    for _ in range(6):
        a, b, c = (ring([rng.randint(-(2**k), 2**k) for _ in "uv"]) for k in (*bits, bits[0]))
        found = sc.gcd(a * c, b * c, algorithm="float-quotients")
        assert found == sc.gcd(a * c, b * c, algorithm="euclid")
