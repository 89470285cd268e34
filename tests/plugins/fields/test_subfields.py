import itertools
import pickle
import random

import flint
import pytest
import sympy

import symcore as sc
from tests.plugins.fields.models import Bare, outcome, small_fields, tower
from tests.support import plugins_without, refuses, run_python


def test_known_minimal_polynomials():
    def minimal(ring, text, **options):
        return str(sc.minimal_polynomial(sc.ring(ring)(text), **options))

    assert minimal("GF(2^8)", "a + 1") == "x^8 + x^4 + x^3 + x^2 + 1"
    assert minimal("Field(QQ[b]/(b^3 - 2))", "b + 1") == "x^3 - 3*x^2 + 3*x - 3"
    assert minimal("QQ(√2,√3)", "√2 + √3", over="QQ") == "x^4 - 10*x^2 + 1"
    assert minimal("QQ(√2,√3)", "√2 + √3") == "x^2 - 2*sqrt(2)*x - 1"
    assert minimal("QQ(√2,√3)", "√2 √3", over=sc.QQ, name="t") == "t^2 - 6"
    assert minimal("ZZ[i]", "3 + 2i") == "x^2 - 6*x + 13"
    assert minimal("ZZ[x]/(x^4 - 2)", "3x^2 + 1") == "x^2 - 2*x - 17"
    assert minimal("QQ[e]/(e^5)", "e^2") == "x^3"
    assert minimal("QQ", "1/2") == "x - 1/2"
    with refuses(sc.ArgumentError, "GF(2^2)", "GF(2)"):
        sc.minimal_polynomial(tower().gen, over="GF(8)")
    with refuses(sc.NoAlgorithmError):
        sc.minimal_polynomial(sc.ring("Zmod(12)[x]/(x^2 + 1)").gen)


@pytest.mark.parametrize("algorithm", ["elimination", "traces"])
def test_number_fields_agree_with_sympy(algorithm):
    field, x = sc.ring("Field(QQ[b]/(b^6 - 3))"), sympy.Symbol("x")
    for text in ("b^2/3 - 1", "b^3 + 2", "b^4 + b/2", "5"):
        value = sympy.sympify(text).subs("b", sympy.root(3, 6))
        expected = sympy.Poly(sympy.minimal_polynomial(value, x)).monic()
        assert sc.minimal_polynomial(field(text), algorithm=algorithm) == sc.QQ["x"](expected)


@pytest.mark.parametrize("algorithm", ["elimination", "recurrence"])
@pytest.mark.parametrize("field", [*small_fields(), sc.GF(2, 30), sc.GF(2**61 - 1, 4)], ids=str)
def test_the_minimal_polynomial_has_the_conjugates_for_roots(field, algorithm):
    p, rng = field.characteristic, random.Random(1)
    drawn = [field.random_element(rng) for _ in range(3)]
    for a in [field(0), field(1), *drawn, *(each ** (p**2 + 1) for each in drawn)]:
        conjugates = [a]
        while (image := conjugates[-1] ** p) != a:
            conjugates.append(image)
        f = sc.minimal_polynomial(a, over=sc.GF(p), algorithm=algorithm)
        assert field["x"]([int(c) for c in f.coeffs()]) == sc.from_roots(field["x"], conjugates)


@pytest.mark.parametrize(
    ("source", "target"),
    [
        (sc.GF(4), sc.GF(16)),
        (sc.GF(5), sc.GF(25)),
        (sc.GF(7), sc.GF(7)),
        (sc.GF(256), sc.GF(256, modulus=0x11D)),
        (sc.GF(256), sc.GF(2, 32)),
        (sc.GF(8), tower()),
        (tower(), sc.GF(2, 12)),
        (sc.extension(sc.GF(8)["b"]("b^2 + b + 1")), sc.GF(64)),
        (Bare(7), sc.GF(7, 4)),
        (sc.GF(49), Bare(7)),
        (sc.GF(2**61 - 1, 2), sc.GF(2**61 - 1, 6)),
    ],
    ids=str,
)
def test_an_embedding_respects_sums_and_products(source, target):
    into, rng = sc.field_embedding(source, target), random.Random(3)
    assert (into.source, into.target, into(1)) == (source, target, 1)
    for _ in range(5):
        a, b, c = source.random_element(rng), source.random_element(rng), target.random_element(rng)
        assert (into(a + b), into(a * b)) == (into(a) + into(b), into(a) * into(b))
        assert into.preimage(into(a)) == a
        assert (outcome(into.preimage, c) is not None) == (c**source.order == c)
    assert pickle.loads(pickle.dumps(into)) == into


def test_the_choice_of_an_embedding():
    large = sc.GF(16)
    first = next(u for u in large.elements() if u * u + u + 1 == 0)
    assert sc.field_embedding("GF(4)", large)(sc.GF(4).gen) == first
    assert sc.calculate('field_embedding("GF(2^4)")', sc.GF(4))("a") == first
    a, other = sc.GF(4).gen, sc.extension(sc.GF(4)["c"]("c^3 + a + 1"))
    assert sc.field_embedding(sc.GF(4), tower())(a) == a == sc.field_embedding(tower(), other)(a)
    for target in (sc.GF(8), sc.GF(9), sc.GF(2)):
        with refuses(sc.NoSolutionError, "GF(2^2)"):
            sc.field_embedding(sc.GF(4), target)
    with refuses(sc.ArgumentError, "QQ"):
        sc.field_embedding(sc.GF(4), sc.QQ)


def test_conway_polynomials_agree_with_the_published_tables():
    cases = itertools.product((2, 3, 5, 7, 13, 251), range(2, 17))
    for p, k in [*((p, k) for p, k in cases if p**k <= 2**16), (2, 24), (4093, 2), (2, 31)]:
        expected = flint.fq_default_ctx(p, k).modulus().coeffs()
        assert sc.conway_polynomial(p, k).coeffs() == list(map(int, expected))


def test_conway_moduli():
    assert str(sc.GF(3, 5, modulus="conway").modulus) == "a^5 + 2*a + 1"
    assert sc.GF(2, 8, modulus="conway") == sc.GF(2, 8, modulus=0x11D)
    assert sc.GF(7, modulus="conway") == sc.GF(7)
    with refuses(sc.LimitError, "Conway", "GF(2^128)", "candidates"):
        sc.GF(2, 128, modulus="conway")
    with refuses(sc.ArgumentError, "not a prime"):
        sc.conway_polynomial(4, 2)


def test_listing_and_drawing_elements():
    assert list(map(str, sc.GF(4).elements())) == ["0", "1", "a", "a + 1"]
    assert next(sc.GF(2**255 - 19).elements()) == 0
    rng, field = random.Random(1), sc.GF(9)
    assert {field.random_element(rng) for _ in range(99)} == set(field.elements())
    assert field.random_element(random.Random(1)) == field.random_element(random.Random(1))
    assert sc.GF(7)(3).frobenius(5) == 3
    with refuses(sc.ArgumentError, "Zmod(8)"):
        sc.Zmod(8)(3).frobenius()


def test_without_the_other_plugins():
    code = """
        print(sc.sqrt(sc.GF(998244353)(4)), sc.nth_root(sc.GF(11)(7), 3))
        try:
            sc.multiplicative_order(sc.GF(7)(2))
        except sc.NoAlgorithmError as error:
            print("needs factor" in str(error))
    """
    assert run_python(code, SYMCORE_PLUGINS="integers,modular,polynomials,fields") == "2 6\nTrue"
    code = """
        print(sc.conway_polynomial(2, 10), sc.discrete_log(sc.GF(1000003)(11), 5))
        print(sc.factor(1000000007 * (2**89 - 1))[1][0], sc.is_prime(2**89 - 1))
    """
    assert run_python(code, SYMCORE_PLUGINS=plugins_without("native", "gmp", "extensions")) == (
        "x^10 + x^6 + x^5 + x^3 + x^2 + x + 1 284473\n(1000000007, 1) True"
    )
