"""Every algorithm that the registry has for sparse polynomials, against FLINT."""

import random
from contextlib import suppress

import pytest

import symcore as sc
from tests.plugins.multivariate.models import MODELS, Model
from tests.plugins.multivariate.products import scattered
from tests.support import plugins_without, refuses, run_python

# Degrees on both sides of those at which the fields of a monomial widen.
WIDE = [1, 3, 40, 63, 64, 127, 128, 2**15, 2**31, 2**64, 10**30]


def _pair(m, rng, degrees=WIDE):
    degree = rng.choice([3, 5, rng.choice(degrees)])
    return [m.draw(rng, rng.choice([0, 1, 2, 5, 30]), degree) for _ in range(2)]


def add(m, rng, run):
    a, b = _pair(m, rng)
    low = m.draw(rng, 3, 2)
    m.check(run(m.ours(a), m.ours(b)), a + b)
    m.check(run(m.ours(a + low), m.ours(-a)), low)


def mul(m, rng, run):
    a, b = _pair(m, rng)
    m.check(run(ours := m.ours(a), m.ours(b)), a * b)
    m.check(run(ours, ours), a * a)
    m.check(run(m.ours(a + b), m.ours(a - b)), a * a - b * b)


def divrem(m, rng, run):
    a, b = m.draw(rng, rng.randrange(12), 6), m.draw(rng, rng.randint(1, 4), 2, monic=True)
    scale = rng.choice([1, 1, 10, 2**40]) if run.name == "heap" else 1
    a, b = (each.inflate([scale] * len(m.ring.names)) for each in (a, b))
    for ours, theirs in zip(run(m.ours(a), m.ours(b)), divmod(a, b), strict=True):
        m.check(ours, theirs)


def exact_div(m, rng, run):
    q, b = _pair(m, rng)
    b = b if m.is_domain and b else m.draw(rng, 4, 3, monic=True)
    m.check(run(m.ours(q * b), m.ours(b)), q)
    swells = run.name in ("kronecker", "dense") and m.ring.base is sc.QQ
    if m.is_domain and not swells and len(b) > 1 and b.total_degree() < 50 > q.total_degree():
        # Only a monomial divides a monomial.
        with refuses(sc.InexactDivisionError, "does not divide"):
            run(m.ours(q * b + m.draw(rng, 1, 4)), m.ours(b))


def gcd(m, rng, run):
    a, b, common = (m.draw(rng, rng.choice([0, 1, 2, 3, 3, 3, 3, 3]), 2) for _ in range(3))
    for f, g in (a, b), (a * common, b * common), (a * common, common):
        m.check(run(m.ours(f), m.ours(g)), f.gcd(g))


def prepare_modulus(m, rng, run):
    a, b = m.draw(rng, 5, 400 if len(m.ring.names) == 1 else 5), m.draw(rng, 3, 3, monic=True)
    m.check(run(m.ours(b))(m.ours(a)), a % b)


def pow_mod(m, rng, run):
    a, b, exponent = m.draw(rng, 3, 2), m.draw(rng, 3, 2, monic=True), rng.randrange(6)
    m.check(run(m.ours(a), exponent, m.ours(b)), a**exponent % b)


def evaluate(m, rng, run):
    f = m.draw(rng, rng.choice([0, 1, 5, 100]), 300)
    points = [0, 1, -2, m.coefficient(rng)]
    assert run(m.ours(f), points) == [m.value(f, [point]) for point in points]


CASES = {
    each.__name__: each
    for each in (add, mul, divrem, exact_div, gcd, prepare_modulus, pow_mod, evaluate)
}


def _tests():
    for model in MODELS.values():
        for _, each in sc.registered_algorithms():
            applies = each.operation in CASES and sc.in_domain(model.ring, each.domain)
            if not applies or (each.invalid_for and each.invalid_for(model.ring)):
                continue
            if model.is_domain or each.operation != "gcd":
                yield pytest.param(model, each, id=f"{each.operation}:{each.name}-{model.name}")


class _ImageTooLongError(Exception):
    pass


@pytest.mark.parametrize(("model", "algorithm"), list(_tests()))
def test_against_flint(model, algorithm):
    def run(*operands):
        try:
            return getattr(sc, algorithm.operation)(*operands, algorithm=algorithm)
        except (sc.NoAlgorithmError, sc.LimitError):
            if algorithm.name in ("kronecker", "dense"):
                raise _ImageTooLongError from None
            raise

    run.name, passed = algorithm.name, 0
    for seed in range(20):
        with suppress(_ImageTooLongError), sc.limits(degree=20000):
            CASES[algorithm.operation](model, random.Random(seed), run)
            passed += 1
    assert passed >= 10


@pytest.mark.parametrize("model", MODELS.values(), ids=MODELS)
def test_operators_against_flint(model):
    rng = random.Random(1)
    for _ in range(15):
        a, b = _pair(model, rng)
        f, g = model.ours(a), model.ours(b)
        model.check(f * g, a * b)
        model.check(f - g, a - b)
        for name in model.ring.names:
            model.check(sc.derivative(f, name), a.derivative(name))
        small, n = model.draw(rng, rng.randrange(5), rng.choice(WIDE)), rng.randrange(12)
        model.check(model.ours(small) ** n, small**n)


@pytest.mark.parametrize("name", ["ZZ[x,y,z;grevlex]", "QQ[x,y,z;grlex]", "GF(998244353)[x,y,z]"])
def test_dense_operands_go_through_kronecker(name):
    model = MODELS[name]
    x, y, z = model.context.gens()
    a, b = (1 + x - 2 * y + z) ** 9, (3 - x + y + z) ** 8 + 1
    with sc.policy(mul="kronecker", exact_div="kronecker"):
        model.check(model.ours(a) * model.ours(b), a * b)
    model.check(model.ours(a) * model.ours(b), a * b)
    model.check(model.ours(a * b) / model.ours(b), a)


@pytest.mark.parametrize("name", ["ZZ[x,y,z]", "GF(998244353)[x,y,z,t;grevlex]"])
def test_kronecker_keeps_all_terms_of_a_full_simplex_apart(name):
    model = Model(name)
    linear = 1 + sum(k * each for k, each in enumerate(model.context.gens(), start=2))
    for degree in range(20):
        a, b = linear ** (degree // 3), linear ** (degree - degree // 3) + 1
        model.check(sc.mul(model.ours(a), model.ours(b), algorithm="kronecker"), a * b)


@pytest.mark.parametrize("name", ["ZZ[x,y,z;grevlex]", "QQ[x,y,z;grlex]", "GF(998244353)[x,y,z]"])
def test_larger_gcds(name):
    model, rng = MODELS[name], random.Random(2)
    for _ in range(3):
        a, b, common = (model.draw(rng, 12, 4) for _ in range(3))
        a, b = a * common, b * common
        model.check(sc.gcd(model.ours(a), model.ours(b)), a.gcd(b))


@pytest.mark.skipif(not sc.GF(7).vectors.packed, reason="this is the run without compiled plugins")
def test_without_native_and_gmp():
    chosen = "(kronecker or dense or brown or heuristic) and (grevlex or 998244353 or Zmod)"
    code = f"""
        import pytest
        options = ["-q", "-p", "no:cacheprovider", "-k", {chosen!r}]
        raise SystemExit(pytest.main([*options, {__file__!r}]))
    """
    environment = {"SYMCORE_PLUGINS": plugins_without("native", "gmp"), "PYTEST_ADDOPTS": ""}
    assert " passed" in run_python(code, **environment)


@pytest.mark.parametrize(
    "base", ["ZZ[i]", "QQ(√2)(√3)", "GF(4)", "Zmod(4)[w]/(w^3)", "QQ[w]/(w - 3)"]
)
def test_the_generator_as_a_variable(base):
    ring, rng = sc.ring(f"{base}[x,y;grevlex]"), random.Random(3)
    for degree in 0, 3, 100, 2**70:
        a, b = (scattered(ring, rng, 9, degree) for _ in range(2))
        expected = sc.mul(a, b, algorithm="heap")
        assert sc.mul(a, b, algorithm="generator-as-variable") == expected


def test_a_generator_names_its_variable_over_the_floats():
    x, y = sc.RR["x,y"].gens
    assert (x * y * y).derivative(y) == 2 * x * y
