"""The rings in many variables, and what their elements can do."""

import math
import pickle
import random
from fractions import Fraction

import pytest
import sympy

import symcore as sc
from symcore.testing import check_ring, sample_rings
from tests.plugins.multivariate.models import MANY, MODELS
from tests.strangers import Dual, PlainIntegers
from tests.support import plugins_without, refuses, run_python

R = sc.ZZ["x,y,z"]
x, y, z = R.gens
NESTED = ["GF(9)[x,y]", "ZZ[i][x,y;grevlex]", "ZZ[t][x,y;grlex]", "QQ(t)[x,y]", "GF(3)[x,y][z,t]"]


@pytest.mark.filterwarnings("ignore::symcore.testing.SkippedCheckWarning")
def test_conformance():
    assert "mul:karatsuba" in check_ring("GF(9)[x,y]").passed
    with sc.policy(disable=["fft", "toom", "newton", "kronecker"]):  # once is enough for these
        for name in "ZZ[x,y;grevlex]", "QQ[x,y]", "Zmod(12)[x,y;grlex]", "ZZ[i][x,y]", "RR[x,y]":
            assert "mul is associative" in check_ring(name).passed


def test_the_kit_tries_new_algorithms_in_many_variables():
    assert any(isinstance(ring, sc.MultivariatePolynomialRing) for ring in sample_rings())


@pytest.mark.parametrize("name", [*MANY, *NESTED, "RR[x,y]", "Zmod(1)[x,y]"])
def test_text_and_pickles_read_back(name):
    ring, rng = sc.ring(name), random.Random(0)
    assert sc.ring(str(ring)) is ring
    for exponent in 0, 1, 200, 10**30:
        f = ring.element(ring.sample(rng, 8)) * ring.gens[-1] ** exponent - 1
        assert ring(str(f)) == f == pickle.loads(pickle.dumps(f))


@pytest.mark.parametrize("name", NESTED)
def test_gcds_and_products_over_other_rings(name):
    ring, rng = sc.ring(name), random.Random(3)
    u, v = ring.gens
    common = ring.element(ring.sample(rng, 2)) + u**3 * v**3
    a, b = common * (u + v), common * (u * v + 1)
    assert sc.mul(common, u + v, algorithm="kronecker") == common * u + common * v
    assert (sc.gcd(a, b), a / common) == (common, u + v)


def test_a_pickle_holds_only_exports_and_plain_values():
    stored = pickle.dumps(sc.ring("GF(7)[x,y;grevlex]")("3x^200 y + 1"))
    assert b"symcore_" not in stored
    code = f"import pickle; f = pickle.loads({stored!r}); print(f.ring, f)"
    shown = run_python(code, SYMCORE_PLUGINS=plugins_without("native"))
    assert shown == "GF(7)[x,y;grevlex] 3*x^200*y + 1"


def test_a_strangers_ring():
    u, v = Dual()["u,v"].gens
    e = u.ring(Dual().element((0, 1)))
    assert (u + e * v) ** 5 == u**5 + 5 * e * u**4 * v
    assert sc.mul(e * u + 1, e * v + 1, algorithm="kronecker").degree() == 1
    u, v = PlainIntegers()["u,v"].gens
    assert sc.gcd(2 * u * u - 2 * v * v, 4 * u + 4 * v) in (2 * u + 2 * v, -2 * u - 2 * v)


def test_a_product_in_two_variables():
    ring = sc.ZZ["x1,x2"]
    f = ring("(1 + 3x1 + 4x1^2) + (22 + x1 - x1^2)*x2 + (-3 - 3x1 + 2x1^2)*x2^2")
    g = ring("(-2 + x1 + x1^2) + (4 + x1 + 3x1^2)*x2 + (3 - x1 + x1^2)*x2^2")
    product = ring(sympy.expand(sympy.sympify(f) * sympy.sympify(g)))
    assert sc.mul(f, g, algorithm="kronecker") == sc.mul(f, g, algorithm="heap") == product
    assert (product.terms()[0, 2], product.coeff([0, 2]), product / f) == (97, 97, g)
    assert sc.gcd(product, f * ring("x1 + x2")) == f


@pytest.mark.parametrize(
    ("order", "text"),
    [
        ("lex", "x^2 + x*z^2 + y^3 + y^2*z"),
        ("grlex", "x*z^2 + y^3 + y^2*z + x^2"),
        ("grevlex", "y^3 + y^2*z + x*z^2 + x^2"),
    ],
)
def test_orders(order, text):
    ring = sc.MultivariatePolynomialRing(sc.ZZ, ["x", "y", "z"], order)
    f = ring(y**3 + x * z**2 + x**2 + y**2 * z)
    assert (str(f), str(f.leading_term())) == (text, text.split()[0])
    assert ring is sc.ZZ[f"x, y, z; {order}"]


def test_roots_in_brackets_are_no_variables():
    assert sc.ring("ZZ[x,i,y]") is sc.ZZ["i"]["x,y"]
    assert sc.ring("QQ[sqrt(2),x]") is sc.ring("QQ[sqrt(2)][x]")


@pytest.mark.parametrize(
    ("name", "word"),
    [("ZZ[x,x]", "'x'"), ("ZZ[x][x,y]", "'x'"), ("ZZ[x,2]", "'2'"), ("ZZ[x,y;grvlex]", "grevlex")],
)
def test_bad_names(name, word):
    with refuses(sc.ArgumentError, word):
        sc.ring(name)


def test_bad_arguments():
    for error, word, call in [
        (sc.ArgumentError, "needs a variable", lambda: sc.MultivariatePolynomialRing(sc.ZZ, [])),
        (sc.CoercionError, "ring", lambda: sc.MultivariatePolynomialRing(3, "x,y")),
        (sc.ArgumentError, "3 exponent", lambda: R({(1, 2): 3})),
        (sc.ArgumentError, "at least 0", lambda: R({(1, 2, -1): 3})),
        (sc.ArgumentError, "3 exponents", lambda: x.coeff([1])),
        (sc.ArgumentError, "'w'", lambda: x.degree("w")),
        (sc.ArgumentError, "name a variable", x.derivative),
        (sc.ArgumentError, "'x + y'", lambda: x.derivative(x + y)),
        (sc.ArgumentError, "substitute", lambda: x(1, 2)),
        (sc.ArgumentError, "two values", lambda: x(1, 2, x=3)),
        (sc.CoercionError, "mapping", lambda: x.substitute([1])),
        (sc.CoercionError, "floating-point", lambda: x(0.5, 1, 1)),
        (sc.CoercionError, "ZZ[x,y]", lambda: x + sc.ZZ["x,y"]("x")),
        (sc.NotInvertibleError, "not invertible", lambda: x**-1),
        (sc.NotInvertibleError, "2 is not", lambda: divmod(x * y, 2 * x + 1)),
        (sc.NotInvertibleError, "zero", lambda: x / R(0)),
        (sc.InexactDivisionError, "does not divide", lambda: (x + 2 * y) / 2),
    ]:
        with refuses(error, word):
            call()


def test_degrees_and_derivatives():
    f = x**3 * y + y**2 * z**5 + 7
    assert (f.degree(), f.degree(x), f.degree("y"), f.degrees()) == (7, 3, 2, (3, 2, 5))
    assert (R(0).degree(), R(0).degrees(), R(0).leading_term()) == (-1, (-1, -1, -1), 0)
    assert (
        f.derivative(y) == sc.calculate("derivative(x^3 y + y^2 z^5, y)", R) == x**3 + 2 * y * z**5
    )
    assert (f.coeff([0, 0, 0]), f.coeff([1, 0, 0]), f.coeff([0, 0, 259])) == (7, 0, 0)


def test_exponents_cannot_overflow():
    u, v = sc.GF(3)["x,y"].gens
    assert str((u**2**31 * v) * u**2**31) == "x^4294967296*y"
    assert ((1 + u + v) ** 3**50).terms() == {(3**50, 0): 1, (0, 3**50): 1, (0, 0): 1}
    assert hash(x**200 + y - x**200) == hash(y)
    # In lex order a remainder can have a far higher degree than the dividend.
    assert x**100 % (x - y**100) == y**10000


@pytest.mark.parametrize("name", MANY)
def test_values_and_substitution(name):
    model, rng = MODELS[name], random.Random(4)
    names = model.ring.names
    for count in 0, 1, 6, 60:
        f, point = model.draw(rng, count, 40), [rng.randint(-3, 3) for _ in names]
        assert model.ours(f)(*point) == model.value(f, point)
        f, inner = model.draw(rng, count, 2), [model.draw(rng, 2, 2) for _ in names]
        model.check(model.ours(f)(*map(model.ours, inner)), f.compose(*inner))
        expected = f.compose(*model.context.gens()[:-1], inner[0])
        model.check(model.ours(f).substitute({names[-1]: model.ours(inner[0])}), expected)


def test_values_in_other_rings():
    f = x**2 * y + z
    assert f(Fraction(1, 2), z=1, y=2) == Fraction(3, 2)
    assert f(sc.GF(5)(3), 1, 0) == sc.GF(5)(4)
    assert f.substitute(x=y, y=x) == y**2 * x + z
    assert f.substitute({x: Fraction(1, 2)}) == sc.QQ["x,y,z"]("y/4 + z")
    assert f.substitute() == f
    assert (x**10**12 + y)(-1, 5, 0) == 6


def test_conversions_match_variables_by_name():
    f, nested = x**2 * y + 3 * y - 1, sc.ring("ZZ[y][x]")
    assert (str(nested(f)), R(nested(f))) == ("y*x^2 + 3*y - 1", f)
    assert sc.ZZ["y,x"](f).terms() == {(1, 2): 1, (1, 0): 3, (0, 0): -1}
    assert sc.ZZ["y"](f.substitute(x=1)).coeffs() == [-1, 4]
    assert (f / sc.QQ(2)).ring is sc.QQ["x,y,z"]
    with refuses(sc.CoercionError, "ZZ[x]"):
        sc.ZZ["x"](f)


def test_dispatch_weighs_density():
    dense, form = (1 + x + y) ** 60, (x + y) ** 1500
    scattered = R({(k**2, k**3, k % 7): 1 for k in range(100)})
    chosen = [
        sc.explain("mul", f, f).chosen for f in (dense, dense(x**99, y**7, 0), form, scattered)
    ]
    assert chosen == ["kronecker"] * 3 + ["native-hash-table"]
    with refuses(sc.NoAlgorithmError, "limit on degree"):
        sc.mul(scattered, scattered, algorithm="kronecker")


def test_kronecker_sees_a_quotient_that_is_no_image():
    for a, b in (x**2 - y, x - y), (x * y - 1, y - 1), (x + y, x * y + y * y), (x - 1, y - 1):
        with refuses(sc.InexactDivisionError):
            sc.exact_div(a, b, algorithm="kronecker")


def test_gcds_of_huge_degree():
    n = 10**20
    assert sc.gcd(x ** (2 * n) - y**2, x**n * z + y * z) == x**n + y
    assert sc.gcd((x**n + x + y) * (y + z), (x + 1) * (y + z)) == y + z


@pytest.mark.parametrize("count", [1, 4])
def test_the_heuristic_gcd_survives_unlucky_points(count):
    # At each of the first points that it tries for y, the operands have the same value.
    vanishing = math.prod(y - 2**bits - 1 for bits in (13, 27, 55, 111)[:count])
    with sc.trace() as record:
        assert sc.gcd(x + y, x + y + vanishing, algorithm="heuristic") == 1
    trials = [call for call in record.calls if (call.operation, call.depth) == ("exact_div", 1)]
    assert len(trials) >= 2 * count


def test_a_quotient_with_many_terms_is_not_refused_for_its_gaps():
    quotient = sum(x**k for k in range(1500)) * (x**10**12 * y + 1)
    assert quotient * (x - 1) / (x - 1) == quotient


def test_powers_with_few_coincidences():
    f = (x + y + z) ** 60
    assert f.coeff([10, 20, 30]) == math.comb(60, 10) * math.comb(50, 20)
    assert (len(f.terms()), f(1, 1, 1)) == (math.comb(62, 2), 3**60)
    u, v = sc.Zmod(4)["x,y"].gens
    assert (1 + 2 * u + 2 * v) ** (10**30 + 1) == 1 + 2 * u + 2 * v


def test_absurd_work_is_refused_in_little_memory():
    code = """
        import resource
        resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
        for ring, text in [
            ("ZZ[x,y,z]", "(x+y+z)^(10^6)"), ("GF(10^9+7)[x,y,z]", "(x+y+z)^(10^6)"),
            ("QQ[x,y,z]", "(x+y+z)^9000"), ("ZZ[x,y]", "(x+y)^(10^9)"), ("ZZ[x,y]", "(2x)^(10^12)"),
            ("ZZ[x,y]", "(x^(10^12) - y^(10^12)) / (x - y)"), ("ZZ[x;sparse]", "(x+1)^(10^9)"),
            ("ZZ[x;sparse]", "(x^(10^12) - 1) / (x - 1)"), ("GF(2)[x,y]", "(x+y)^(2^99-1)"),
        ]:
            try:
                sc.ring(ring)(text)
            except sc.LimitError:
                print("refused")
    """
    assert run_python(code).split() == ["refused"] * 9
    f = R({(k, k * k, 0): 1 for k in range(50)})
    with sc.limits(terms=1000), refuses(sc.LimitError, "terms"):
        f * f(y, z, x)
    with refuses(sc.LimitError):
        (x**10**12)(2, 0, 0)
