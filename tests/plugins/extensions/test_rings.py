"""What every ring of the plugin owes: its laws, its text, its pickles and the fast algorithms."""

import pickle
import random

import pytest

import symcore as sc
from symcore.testing import check_ring, sample_rings
from tests.plugins.extensions.oracle import Tower, draw, draw_polynomial
from tests.support import plugins_without, refuses, run_python

FINITE_FIELDS = [
    *("GF(2^2)", "GF(3^2)", "GF(2^8)", "GF(2^12)", "GF(3^11, z)", "GF(65537^2)"),
    *("GF(170141183460469231731687303715884105727^2)", "GF(7)(i)", "Field(GF(5)[w]/(w + 3))"),
    *("Field(GF(2^2)[b]/(b^2 + b + a))", "Field(GF(3^11)[b]/(b^2 + 1))"),
]
NUMBER_FIELDS = [
    *("QQ(i)", "QQ(sqrt(2))(sqrt(-3))", "Field(QQ[a]/(a^3 - 2))"),
    "Field(QQ(sqrt(3))[b]/(b^2 - sqrt(3) - 2))",
]
OTHER_QUOTIENTS = [
    *("ZZ[i]", "ZZ[sqrt(-5)]", "ZZ[w]/(w^5 - 1)", "QQ[w]/(w^3 - w)", "GF(2)[w]/(w^4 + 1)"),
    *("GF(5)[i]", "Zmod(4)[w]/(w^3 + w + 1)", "Zmod(12)[w]/(w^2)", "Zmod(3329)[w]/(w^8 + 1)"),
    *("Zmod(12)[w]/(w^2)[v]/(v^3 + w)", "ZZ[t][w]/(w^2 - t)"),
]
QUOTIENTS = FINITE_FIELDS + NUMBER_FIELDS + OTHER_QUOTIENTS
FRACTIONS = ["QQ(t)", "ZZ(t)", "GF(2^2)(t)", "GF(3)(s,t)", "GF(3)(t)[w]/(w^2 + t)"]
NESTED = ["ZZ[i][y]", "GF(3^2)[y,z]", "QQ(sqrt(2))[y]"]
EVERY_RING = QUOTIENTS + FRACTIONS + NESTED

pytestmark = pytest.mark.filterwarnings("ignore::symcore.testing.SkippedCheckWarning")


@pytest.mark.parametrize("name", EVERY_RING)
def test_laws_text_and_pickles(name, monkeypatch):
    monkeypatch.setattr("symcore.testing.checks.operations", dict)  # no algorithms: they are slow
    ring = sc.ring(name)
    report = check_ring(ring)
    assert str(ring) == name
    assert {"text reads back", "pickling gives an equal ring and element"} <= {*report.passed}
    assert report.skipped == {}


@pytest.mark.parametrize("name", ["GF(9)", "ZZ[i]"])
def test_the_whole_conformance_kit(name):
    assert {"mul:kronecker", "mul:karatsuba", "divrem:newton"} <= {*check_ring(name).passed}


def test_the_kit_is_offered_each_kind_of_ring():
    kinds = ["GF(2^8)", "GF(3^2)", "GF(65537^3)", "ZZ[i]", "QQ(sqrt(2))"]
    assert set(map(sc.ring, kinds)) <= set(sample_rings())


@pytest.mark.parametrize("name", QUOTIENTS)
def test_scalars_agree_with_flint(name):
    ring, rng = sc.ring(name), random.Random(name)
    tower = Tower(ring)
    for _ in range(5):
        a, b = draw(ring, rng), draw(ring, rng)
        assert tower.carry(a - b) == tower.reduce(tower.carry(a) - tower.carry(b))
        for factor in (b, ring(b.coeffs()[0])):
            assert tower.carry(a * factor) == tower.carry(factor * a) == tower.product(a, factor)
        assert tower.carry(a**5) == tower.reduce(tower.carry(a) ** 5)
        if sc.is_unit(b):
            assert tower.product(a / b, b) == tower.carry(a)


@pytest.mark.parametrize("name", QUOTIENTS)
def test_every_product_agrees_with_flint(name):
    ring, rng = sc.ring(name)["x"], random.Random(name)
    tower, ran = Tower(ring), set()
    for lengths in ((1, 4), (4, 4), (11, 6)):
        f, g = (draw_polynomial(ring, rng, n) * draw(ring.base, rng) for n in lengths)
        expected = tower.product(f, g)
        for algorithm in sc.algorithms("mul", ring):
            try:
                assert tower.carry(sc.mul(f, g, algorithm=algorithm)) == expected, algorithm
                ran.add(algorithm)
            except sc.NoAlgorithmError:
                assert algorithm == "fft"  # roots of unity run out
        assert tower.carry(sc.mul(f, f, algorithm="kronecker")) == tower.product(f, f)
    assert {"schoolbook", "karatsuba", "schonhage-strassen", "kronecker"} <= ran


@pytest.mark.parametrize("name", QUOTIENTS + FRACTIONS)
def test_newton_division_and_half_gcd(name):
    ring, rng = sc.ring(name)["x"], random.Random(name)
    q, g, r = (draw_polynomial(ring, rng, n, bits=1) for n in (4, 3, 2))
    assert sc.divrem(q * g + r, g, algorithm="newton") == (q, r)
    if isinstance(ring.base, sc.FieldLike):  # all remainders are monic, so none is a zero divisor
        with sc.policy(ring, remainders="half-gcd", euclid_matrix="half-gcd"):
            common, s, t = sc.xgcd((q * g + 1) * r, g * r, algorithm="half-gcd")
        assert (common, s, t) == (r, 1, -q)


@pytest.mark.parametrize("name", ["GF(65537^2)", "Zmod(3329)[w]/(w^8 + 1)", "GF(257)[w]/(w^3)"])
def test_fourier_products_need_only_the_roots_of_the_base(name):
    ring, rng = sc.ring(name)["x"], random.Random(name)
    f, g, tower = draw_polynomial(ring, rng, 20), draw_polynomial(ring, rng, 33), Tower(ring)
    assert tower.carry(sc.mul(f, g, algorithm="fft")) == tower.product(f, g)


@pytest.mark.parametrize("name", ["GF(2^8)", "GF(65537^2)"])
def test_long_operands_get_the_fast_algorithms_unasked(name):
    ring = sc.ring(name)["x"]
    f, g = ring("x^60000 + a"), ring("x^30000 + x + 1")
    chosen = [sc.explain(operation, f, g).chosen for operation in ("mul", "divrem")]
    assert [name.removeprefix("native-") for name in chosen] == ["kronecker", "newton"]
    assert sc.explain("euclid_matrix", f, g, 20000).chosen == "half-gcd"


@pytest.mark.parametrize("name", ["GF(65537^2)", "GF(3^40)", "GF(2^16)"])
def test_compiled_extensions_are_never_unpacked_for_a_product(name):
    ring = sc.ring(name)["x"]
    if ring.bulk.scalars is None:
        pytest.skip("needs the compiled plugin")
    for length in (24, 200, 1600, 7000):
        f = ring(f"x^{length} + a")
        assert "kronecker" not in [sc.explain("mul", f, g).chosen for g in (f, ring("x + a"))]


def test_a_product_is_one_product_over_the_base():
    field = sc.GF(2, 8)
    f = draw_polynomial(field["x"], random.Random(1), 300)
    with sc.trace() as trace:
        sc.mul(f, f, algorithm="kronecker")
    assert [(call.ring, call.depth) for call in trace.calls[:2]] == [
        (f.ring, 0),
        (field.polynomials, 1),
    ]
    assert trace.calls[1].size == 299 * 15 + 1


def test_slots_are_checked_before_they_are_made():
    f = sc.GF(2, 8)["x"]("x^10000 + a")
    for algorithm in (None, "kronecker"):
        with sc.limits(bits=10**5), refuses(sc.LimitError, "bits"):
            sc.mul(f, f, algorithm=algorithm)


def test_pickles_and_results_are_the_same_without_compiled_plugins():
    rng = random.Random(1)
    given = [draw_polynomial(sc.ring(name)["x"], rng, 4, bits=1) for name in EVERY_RING]
    code = f"""
        import pickle
        given = pickle.loads({pickle.dumps(given)!r})
        print(pickle.dumps([(sc.mul(f, f + 1), str(f), str(f.ring)) for f in given]).hex())
    """
    answer = run_python(code, SYMCORE_PLUGINS=plugins_without("native", "gmp"))
    assert pickle.loads(bytes.fromhex(answer)) == [
        (f * (f + 1), str(f), str(f.ring)) for f in given
    ]


@pytest.mark.skipif(not sc.GF(2).vectors.packed, reason="this is the run without them")
def test_products_agree_with_flint_without_compiled_plugins():
    arguments = ["-q", "-p", "no:cacheprovider", "-k", "every_product and (GF or Zmod)", __file__]
    environment = {"SYMCORE_PLUGINS": plugins_without("native", "gmp"), "PYTEST_ADDOPTS": ""}
    code = f"import pytest; raise SystemExit(pytest.main({arguments}))"
    assert " passed" in run_python(code, **environment)
