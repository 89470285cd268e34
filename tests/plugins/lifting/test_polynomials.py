"""Gcds, cofactors, resultants and quotients from images, against FLINT and the classical ways."""

import itertools
import math
import random
from fractions import Fraction

import pytest
from flint import fmpq_poly, fmpz_poly

import symcore as sc
from symcore_lifting.primes import Primes
from tests.support import plugins_without, refuses, run_python

Z, Q = sc.ZZ["x"], sc.QQ["x"]
WORDS, HALF_WORDS = (Primes(half_words=each).keys(0, 3) for each in (False, True))
SPOILED = math.prod([*WORDS, *HALF_WORDS])

RINGS = {
    "ZZ": lambda: sc.ZZ,
    "QQ": lambda: sc.QQ,
    "ZZ[i]": lambda: sc.ring("ZZ[i]"),
    "no gcds": lambda: sc.ring("ZZ[sqrt(5)]"),
    "not monic": lambda: sc.extension(sc.QQ["a"]("3a^3 - a/2 + 5")),
    "tower": lambda: sc.extension(sc.QuadraticField(2)["b"]("2b^2 - sqrt(2) b/3 - 1")),
    "QQ[t]": lambda: sc.QQ["t"],
    "ZZ[t]": lambda: sc.ZZ["t"],
    "GF(2)[t]": lambda: sc.GF(2)["t"],
    "GF(4)[t]": lambda: sc.GF(4)["t"],
    "GF(3)(t)": lambda: sc.FractionField(sc.GF(3)["t"]),
    "ZZ(t)": lambda: sc.FractionField(sc.ZZ["t"]),
    "curve": lambda: sc.extension(sc.FractionField(sc.GF(10007)["t"])["y"]("t y^2 - t^2 - 1")),
}
PAIRS = {
    "gcd": ("modular-gcd", "subresultant"),
    "resultant": ("modular", "subresultant"),
    "xgcd": ("modular", "euclid"),
    "inverse_mod": ("modular", "xgcd"),
    "exact_div": ("modular", "schoolbook"),
}


def outcome(operation, operands, algorithm):
    try:
        return getattr(sc, operation)(*operands, algorithm=algorithm)
    except (sc.NotInvertibleError, sc.InexactDivisionError) as error:
        return type(error)


def assert_agree(a, b, operations=PAIRS):
    for operation in operations:
        modular, classical = PAIRS[operation]
        if modular in sc.algorithms(operation, a.ring):
            with sc.policy(disable="lifting"):
                expected = outcome(operation, (a, b), classical)
            assert outcome(operation, (a, b), modular) == expected, operation


def verdicts(trace):
    return [
        (call.operation, call.ring.characteristic)
        for call in trace.calls
        if "image" in call.operation
    ][1:]


@pytest.mark.parametrize("name", RINGS)
def test_every_ring_agrees_with_the_classical_algorithms(name):
    base, rng = RINGS[name](), random.Random(name)
    R, size = base["x"], 60 // base.rank if base.ground is sc.ZZ else 2
    assert "modular" in sc.algorithms("resultant", R)
    lengths = (3, 2, 2) if base.rank < 4 else (2, 2, 2)  # the classical ways are slow in a tower
    f, g, h = (R([*(base.element(base.sample(rng, size)) for _ in range(n))]) for n in lengths)
    for a, b in ((f, g), (f * h, g * h), (f * h, h)):
        assert_agree(a, b)


@pytest.mark.parametrize("ring", [Z, Q, sc.QuadraticField(2)["x"]], ids=str)
def test_zeros_constants_and_multiples(ring):
    special = list(map(ring, ["0", "-6", "2x + 2", "-4x^2 + 4", "x^3"]))
    for a, b in itertools.product(special, repeat=2):
        assert_agree(a, b)


@pytest.mark.parametrize(("n", "m", "bits"), [(5, 4, 1500), (30, 7, 40), (90, 85, 3)])
def test_against_flint(n, m, bits):
    rng = random.Random(n)
    f, g, h = (fmpz_poly([rng.randint(-(2**bits), 2**bits) for _ in range(k)]) for k in (n, m, m))
    a, b, c = (Z(list(map(int, each.coeffs()))) for each in (f, g, h))
    assert sc.resultant(a, b, algorithm="modular") == int(f.resultant(g))
    assert sc.gcd(a * c, b * c, algorithm="modular-gcd") == Z(
        list(map(int, (f * h).gcd(g * h).coeffs()))
    )
    assert sc.exact_div(a * c, c, algorithm="modular") == a
    expected = [
        Q([Fraction(int(x.p), int(x.q)) for x in each.coeffs()])
        for each in fmpq_poly(f, 6).xgcd(fmpq_poly(g))
    ]
    assert list(sc.xgcd(Q(a) / 6, Q(b), algorithm="modular")) == expected


def test_unlucky_primes_are_thrown_away_and_traced():
    x, (p, q, r) = Z.gen, WORDS
    with sc.trace() as trace:
        assert sc.gcd((x + 3) * x, (x + 3) * (x + p * q), algorithm="modular-gcd") == x + 3
    assert [each for each in verdicts(trace) if each[0] != "image"] == [
        ("discard_image", p),
        ("discard_image", q),
    ]
    assert ("image", r) in verdicts(trace)
    with sc.trace(values=True) as trace:
        assert sc.resultant(p * x + 1, x - 1, algorithm="modular") == -p - 1
    assert "undefined" in str(trace.only("discard_image"))


@pytest.mark.parametrize("padding", [1, 90], ids=["words", "half words"])
def test_inputs_built_from_the_primes(padding):
    x, n = Q.gen, SPOILED
    long = x**padding + 2
    for common in (Q(1), x + 1 + n, n * x + 1, x + Fraction(1, n)):
        found = sc.gcd(common * x * long, common * (x + n) * (long + 1), algorithm="modular-gcd")
        assert found == common / common.leading_coefficient()
    # Each of these looks settled, and wrong, at all the first primes.
    assert sc.exact_div((x + 1 + n) * long, long, algorithm="modular") == x + 1 + n
    with refuses(sc.InexactDivisionError):
        sc.exact_div(long * (long + 1) + n, long, algorithm="modular")
    assert sc.resultant(x - n, x * long, algorithm="modular") == n * (n**padding + 2)
    assert sc.inverse_mod(x + n, x * long, algorithm="modular") * (x + n) % (x * long) == 1


def test_a_small_false_answer_for_the_cofactors_is_not_taken():
    x = Q.gen
    assert_agree(x**30 + 1 + SPOILED, x**30 + SPOILED * x**7, ["xgcd", "inverse_mod"])


@pytest.mark.parametrize(
    "modulus", [f"a^2 - 1 - {SPOILED}", f"{SPOILED} a^2 - a - 1", f"a^2 - {SPOILED}"]
)
def test_moduli_that_split_ramify_or_lose_their_degree_at_the_primes(modulus):
    field = sc.extension(sc.QQ["a"](modulus))
    x, a = field["x"].gen, field.gen
    f, g = (a - 1) * x**2 + a * x + 1, x**2 + (a + 1) * x
    for left, right in ((f, g), (g * (x - a), (x - a) * (a * x - 1)), (x - a, x - 1)):
        assert_agree(left, right)


def test_points_at_which_degrees_fall_or_factors_meet():
    for base in (sc.QQ, sc.GF(101), sc.GF(2)):
        t, x = (K := base["t"]).gen, K["x"].gen
        bad = math.prod(t - k for k in range(-3, 4))
        assert (
            sc.gcd((bad * x + 1) * x, (bad * x + 1) * (x + bad), algorithm="modular-gcd")
            == bad * x + 1
        )
        assert sc.resultant(bad * x - 1, x**2 + t, algorithm="modular") == 1 + t * bad**2


def test_a_small_answer_ends_the_work_early():
    x, huge = Q.gen, 3**10000
    a, b = (x + 2) * (x**3 + huge), (x + 2) * (x**2 + huge * x + 1)
    u = x**5 + 7 * x + 3
    for compute, expected in (
        (lambda: sc.gcd(a, b, algorithm="modular-gcd"), x + 2),
        (lambda: sc.inverse_mod(u * (x**4 + huge) + 1, u, algorithm="modular"), 1),
        (lambda: sc.resultant(a, b, algorithm="modular"), 0),
    ):
        with sc.trace() as trace:
            assert compute() == expected
        assert 0 < len(verdicts(trace)) < 8


def test_bounds_beyond_the_range_of_a_float():
    x, n = Z.gen, 10**400
    assert sc.resultant(x**2 - n, x**3 + n, algorithm="modular") == n**2 - n**3
    # Hadamard's bound is met exactly, by both signs.
    for bits in range(58, 64):
        m = 1 << bits
        assert sc.resultant(m * x + m, m * x - m, algorithm="modular") == -2 * m * m


def test_the_resultant_with_a_power_of_x_plus_1():
    rng = random.Random(7)
    f = [rng.randint(-4, 4) for _ in range(256)]
    expected = fmpz_poly([1, *[0] * 255, 1]).resultant(fmpz_poly(f))
    assert sc.explain("resultant", Z("x^256 + 1"), Z(f)).chosen == "modular"
    assert sc.resultant(Z("x^256 + 1"), Z(f)) == int(expected)


def test_a_field_that_is_none_does_not_hang():
    code = """
        K = sc.extension(sc.QQ["a"]("a^3 - 3") * sc.QQ["a"]("a^3 - 2"))
        x, e = K["x"].gen, K("a^3 - 2")
        try:
            sc.xgcd(x**4 + x + 1, e * x**3 + 1)
        except sc.NotInvertibleError as error:
            print(error)
    """
    assert "this is no field" in run_python(code, SYMCORE_PLUGINS=plugins_without("factor"))


@pytest.mark.parametrize("missing", [("lifting",), ("native", "gmp", "newton")], ids="-".join)
def test_partial_installs_keep_the_name_and_the_results(missing):
    code = """
        for R in (sc.ZZ["x"], sc.QQ["x"]):
            x = R.gen
            g = x**9 + 10**40 * x + 1
            a, b = g * (x**70 + 2), g * (x**69 - 3)
            print(sc.explain("gcd", a, b).chosen, sc.gcd(a, b, algorithm="modular-gcd") == g)
        print(sc.resultant(x**20 - 2, x**20 + 1))
    """
    lines = run_python(code, SYMCORE_PLUGINS=plugins_without(*missing)).splitlines()
    assert lines == ["modular-gcd True", "modular-gcd True", str(3**20)]
