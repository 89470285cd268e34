"""Each algorithm for series, against FLINT over QQ. Other rings get the image of its answer."""

import random
from fractions import Fraction

import flint
import pytest

import symcore as sc
from symcore.testing import check_algorithm
from tests.plugins.series.models import P, draw, each_algorithm, numbers, series_over
from tests.strangers import Dual
from tests.support import plugins_without, refuses, run_python

LENGTHS = (1, 2, 3, 4, 5, 8, 9, 17, 38)
WITH_FRACTIONS = ["QQ", f"GF({P})", "GF(41)", "GF(2^127 - 1)", "GF(43^2)", "Zmod(41*43)", "QQ[t]"]
WITHOUT = ["ZZ", "GF(2)", "GF(9)", "Zmod(12)", "Zmod(2^64)", "ZZ[t]", Dual(), Dual(5)]


@pytest.fixture(autouse=True)
def _enough_terms(monkeypatch):
    monkeypatch.setattr(flint.ctx, "cap", 5000)


def exact(coefficients):
    return flint.fmpq_series(
        [flint.fmpq(*Fraction(c).as_integer_ratio()) for c in coefficients], prec=len(coefficients)
    )


def lengths(base):
    return LENGTHS if isinstance(base, str) and "[" not in base else LENGTHS[:-2]


@pytest.mark.parametrize("base", WITH_FRACTIONS)
@pytest.mark.parametrize(("name", "constant"), [("exp", 0), ("log", 1)])
def test_exp_and_log(base, name, constant):
    rng = random.Random(1)
    for n in lengths(base):
        ring, f = series_over(base, n), draw(rng, n, constant)
        f[-1] *= Fraction(1, 6) if n % 4 == 1 < n else 1
        expected = ring(numbers(getattr(exact(f), name)(), n))
        for algorithm in each_algorithm(name, ring):
            assert getattr(sc, name)(ring(f), algorithm=algorithm) == expected, (algorithm, f)


@pytest.mark.parametrize("base", WITH_FRACTIONS)
def test_powers(base):
    rng = random.Random(2)
    for n in lengths(base):
        ring, f = series_over(base, n), draw(rng, n, 1)
        for exponent in map(Fraction, ("1/2", "-1/2", "1/3", "-7/4", "-1", "5", str(10**12))):
            logarithm = exact(f).log() * flint.fmpq(*exponent.as_integer_ratio())
            expected = ring(numbers(logarithm.exp(), n))
            for name in each_algorithm("series_power", ring):
                assert sc.series_power(ring(f), exponent, algorithm=name) == expected, (name, f)


@pytest.mark.parametrize("base", ["QQ", f"GF({P})", *WITHOUT])
def test_what_needs_no_fractions(base):
    rng, divides = random.Random(3), base in ("QQ", "ZZ", "ZZ[t]", f"GF({P})")
    for n in lengths(base)[1:]:
        ring = series_over(base, n)
        f, g, u = draw(rng, n), draw(rng, n, 0, rng.choice([1, -1])), draw(rng, n, -1)
        h = draw(rng, n, 0)
        for name in each_algorithm("compose", ring):
            expected = ring(numbers(exact(f)(exact(h)), n))
            assert sc.compose(ring(f), ring(h), algorithm=name) == expected, (name, f, h)
        for name in each_algorithm("reversion", ring):
            if name != "lagrange" or divides:
                expected = ring(numbers(exact(g).reversion(), n))
                assert sc.reversion(ring(g), algorithm=name) == expected, (name, g)
        polynomials, quotient = ring.polynomials, numbers(exact(f) / exact(u), n)
        assert ring(f) / ring(u) == ring(quotient)
        for name in each_algorithm("series_quotient", polynomials):
            if name != "recurrence" or divides:
                found = sc.series_quotient(polynomials(f), polynomials(u), n, algorithm=name)
                assert found == polynomials(quotient), (name, f, u)
        assert ring(u) ** -9 == ring(numbers((1 / exact(u)) ** 9, n))


@pytest.mark.parametrize(
    ("base", "degrees"),
    [
        ("ZZ", (2, 3)),
        ("ZZ[t]", (2,)),
        ("QQ", (2, 3, 6)),
        ("GF(2)", (2, 3, 4, 6)),
        ("GF(9)", (2, 3, 6, 9)),
        ("GF(7)", (2, 3, 5, 7)),
    ],
)
def test_the_root_of_a_power_is_what_was_raised(base, degrees):
    rng = random.Random(4)
    for n in (1, 2, 7, 20, 45):
        for q in degrees:
            ring = series_over(base, n + q)
            lead = ring.base.sample(rng, 2)
            if ring.base.is_zero(lead) or not sc.can_compute("nth_root", ring.base):
                lead = ring.base.one
            g = ring([0] * rng.randrange(2) + draw(rng, n + q, ring.base.element(lead)))
            root = sc.nth_root(g**q, q)
            v = g.valuation()
            assert (root * g.coeff(v)).agrees_with(g * root.coeff(v))
            assert root.coeff(v) ** q == g.coeff(v) ** q
            inseparable = max(k for k in range(1, q + 1) if q % k == 0 and _is_power(ring, k))
            assert root.precision() == v + -(-(n + q - v * q) // inseparable)


def _is_power(ring, k):
    return k == 1 or (ring.characteristic and ring.characteristic**k % k == 0)


@pytest.mark.parametrize("n", [257, 1000, 2049])
def test_long_series_modulo_a_prime(n):
    rng, ring, x = random.Random(n), series_over(f"GF({P})", n), flint.nmod_poly([0, 1], P)
    f = ring([0, 1, *(rng.randrange(P) for _ in range(n))])

    def theirs(series):
        return flint.nmod_poly(list(map(int, series.coeffs())), P)

    given, e, root = theirs(f), theirs(sc.exp(f)), theirs(sc.sqrt(1 + f))
    assert (e[0], e.derivative()) == (1, e.mul_low(given.derivative(), n - 1))
    assert sc.log(sc.exp(f)) == f
    assert (root[0], root.mul_low(root, n)) == (1, given + 1)
    assert theirs(sc.nth_root(1 + f, 5)).pow_trunc(5, n) == given + 1
    assert theirs((1 + f) ** 10**9) == (given + 1).pow_trunc(10**9, n)
    assert given.compose_mod(theirs(sc.reversion(f, algorithm="newton")), x**n) == x
    assert theirs(sc.compose(1 + f, f, algorithm="kinoshita-li")) == 1 + given.compose_mod(
        given, x**n
    )


@pytest.mark.parametrize("name", ["exp", "log", "sqrt", "reversion"])
@pytest.mark.parametrize("scale", [1, Fraction(2**70 + 1, 3**30)])
def test_long_series_over_the_rationals(name, scale):
    n = 150 if scale == 1 else 40
    f = draw(random.Random(5), n, int(name in ("log", "sqrt")), 1)
    f[1:] = [c * scale for c in f[1:]]
    ring = series_over("QQ", n)
    assert getattr(sc, name)(ring(f)) == ring(numbers(getattr(exact(f), name)(), n))


@pytest.mark.parametrize("bits", [2, 30, 62, 64, 130])
def test_the_base_case_solves_its_equation_at_each_width(bits):
    rng, ring = random.Random(bits), sc.QQ["x"]
    for _ in range(30):
        n, top = rng.randint(1, 14), rng.choice([3, 3, 2**31 - 1, 2**40])
        q, v, s, t = rng.choice([1, top]), *(rng.choice([0, 1, top, -top]) for _ in range(3))
        values = [rng.choice([1, -1]) * rng.choice([0, 2**bits - 1, 2**bits]) for _ in range(n)]
        h = ring([0, *values[: rng.randint(0, n)]]) / rng.choice([1, 1, 6, 2**bits + 1])
        g = sc.series_recurrence(h, n, q, v, s, t)
        error = (q + v * h) * g.derivative() - (s * g + t) * h.derivative()
        assert (g.coeff(0), error.truncate(n - 1), g.truncate(n)) == (1 - t, 0, g), (h, q, v, s, t)


def test_exponential_generating_functions_compose():
    x = series_over("QQ", 70).gen
    assert sc.compose(sc.log(1 + x), sc.exp(x) - 1, algorithm="brent-kung") == x
    assert sc.reversion(sc.exp(x) - 1) == sc.log(1 + x)


def test_small_characteristics():
    x = sc.ring("GF(7)[[x;9]]").gen
    assert str(sc.exp(sc.ring("GF(7)[[x;5]]").gen)) == "1 + x + 4*x^2 + 6*x^3 + 5*x^4 + O(x^5)"
    assert str(sc.exp(x**2)) == "1 + x^2 + 4*x^4 + 6*x^6 + 5*x^8 + O(x^9)"
    assert str(sc.log(1 + x**4)) == "x^4 + 3*x^8 + O(x^9)"
    assert (sc.exp(0 * x), sc.log(x**0), (1 + x) ** 7**20) == (1, 0, 1)
    for action in (lambda: sc.exp(x), lambda: sc.log(1 + x), (x**6).integral):
        with refuses(ZeroDivisionError, "division by 7"):
            action()
    with refuses(ZeroDivisionError, "division by 3"):
        sc.exp(sc.ring("Zmod(15)[[x;4]]").gen)
    with refuses(sc.NoSolutionError, "multiples of 7"):
        sc.nth_root(1 + x, 7)
    with refuses(ZeroDivisionError, "division by 2"):
        sc.sqrt(sc.ring("Zmod(4)[[x;4]]")("1 + 2x"))
    with refuses(sc.NoAlgorithmError, "cannot tell"):
        sc.sqrt(sc.ring("Zmod(9)[[x;4]]")("(x + 3)^2"))


def test_over_the_integers_a_result_is_exact_or_refused():
    x = sc.ring("ZZ[[x;6]]").gen
    assert ((1 - sc.sqrt(1 - 4 * x)) / (2 * x)).coeffs() == [1, 1, 2, 5, 14]
    assert (6 + 5 * x + x**2) / (2 + x) == 3 + x
    with refuses(sc.InexactDivisionError, "outside ZZ"):
        sc.exp(x)
    with refuses(sc.InexactDivisionError, "does not divide"):
        1 / (2 + x)
    with refuses(sc.NoSolutionError, "outside ZZ"):
        sc.sqrt(1 + x)


def test_what_has_no_answer():
    x = sc.ring("QQ[[x;6]]").gen
    for action, words in [
        (lambda: sc.exp(1 + x), "constant term 0"),
        (lambda: sc.log(2 + x), "constant term 1"),
        (lambda: sc.log(x), "constant term 1"),
        (lambda: sc.exp(x.truncate(0)), "known only"),
        (lambda: sc.sqrt(x), "starts with x^1"),
        (lambda: sc.sqrt(2 + x), "2 has no"),
        (lambda: x(1 + x), "constant term"),
        (lambda: x(2), "constant term"),
        (lambda: sc.reversion(x**2), "times a unit"),
        (lambda: sc.reversion(1 + x), "times a unit"),
        (lambda: sc.reversion(x.truncate(1)), "known only"),
    ]:
        with refuses(ValueError, words):
            action()
    with refuses(TypeError, "power series"):
        sc.exp(sc.QQ["x"].gen)


def test_growth_is_refused_before_it_starts():
    x = sc.ring("QQ[[x;10^6]]").gen
    for action in (
        lambda: sc.exp(x),
        lambda: 1 / (1 - x - x**2),
        lambda: sc.sqrt(1 - 4 * x),
        lambda: sc.reversion(x - x**2),
        lambda: (2 + x) ** 10**18,
        lambda: (1 + x) ** 10**18,
        lambda: sc.ring("QQ[[x;10^12]]"),
    ):
        with refuses(sc.LimitError):
            action()


def test_floats():
    x = sc.ring("RR[[x;12]]").gen
    found = sc.log(sc.sqrt(sc.exp(x))) + sc.reversion(x / (1 - x))
    expected = [0, 1.5, *((-1) ** (k + 1) for k in range(2, 12))]
    assert list(map(float, found.coeffs())) == pytest.approx(expected)


def test_the_kit_can_check_each_algorithm():
    rings = ["QQ", "QQ[[u;6]]", "GF(7)[[u;6]]"]
    for plugin, each in sc.registered_algorithms():
        if plugin == "series" and each.estimate and each.operation != "series_recurrence":
            suited = ["GF(7)"] if isinstance(each.domain, sc.Over) else rings
            assert check_algorithm(each, suited).passed


@pytest.mark.parametrize(
    "plugins", [plugins_without("native", "gmp"), "integers,modular,polynomials,extensions,series"]
)
def test_with_fewer_plugins(plugins):
    code = """
        for base in ("QQ", "GF(65537)"):
            x = sc.ring(base + "[[x;70]]").gen
            f = sc.sqrt(sc.exp(x / (1 - x)))
            print(sc.reversion(2 * sc.log(f)) == x / (1 + x), f.coeff(2) * 8)
    """
    assert run_python(code, SYMCORE_PLUGINS=plugins).split() == ["True", "5"] * 2


def test_a_whole_power_over_the_reals_ends_where_it_should():
    rounded, exact = (sc.ring(f"{base}[[x;150]]")([1, 3, 1]) ** 25 for base in ("RR", "ZZ"))
    expected = [float(c) for c in exact.coeffs()]
    assert [float(c) for c in rounded.coeffs()] == pytest.approx(expected)
