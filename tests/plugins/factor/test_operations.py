import pytest

import symcore as sc
from tests.support import refuses

RINGS = ["ZZ[x]", "QQ[x]", "GF(5)[x]", "GF(9)[x]", "Q(√2)[x]"]


@pytest.mark.parametrize("name", RINGS)
def test_zero_and_constants(name):
    ring = sc.ring(name)
    for function in (sc.factor, sc.square_free_decomposition, sc.roots):
        with refuses(sc.ArgumentError, "0"):
            function(ring(0))
    for function in (sc.factor, sc.square_free_decomposition):
        constant, factors = function(ring(4))
        assert (constant, constant.ring, factors) == (4, ring.base, [])
    assert sc.roots(ring(4)) == []
    assert not any(sc.is_irreducible(ring(c)) for c in (0, 1, 4))


@pytest.mark.parametrize("name", RINGS)
def test_the_sparse_form_gives_the_same(name):
    dense = sc.ring(name)
    sparse, text = sc.PolynomialRing(dense.base, "x", sparse=True), "2x^3 (x^4 - 1)^2"
    for function in (sc.factor, sc.square_free_decomposition):
        constant, factors = function(dense(text))
        assert function(sparse(text)) == (constant, [(sparse(g), k) for g, k in factors])
    assert sc.roots(sparse(text)) == sc.roots(dense(text))
    assert [sc.is_irreducible(sparse(t)) for t in (text, "x + 2", "0")] == [False, True, False]
    with refuses(sc.LimitError, "degree"):
        sc.factor(sparse("x^1000000000000 + x + 1"))


def test_nothing_in_a_field_is_irreducible():
    assert not any(map(sc.is_irreducible, (sc.QQ(7), sc.GF(5)(2), sc.GF(5)(0))))


def test_square_free_decomposition_over_other_gcd_domains():
    ring = sc.ZZ["y"]["x"]
    found = sc.square_free_decomposition(ring("-2y (x + y)(x y - 1)^3"))
    assert found == (ring.base("-2y"), [(ring("x + y"), 1), (ring("x y - 1"), 3)])


@pytest.mark.parametrize("name", ["RR[x]", "RR[x,y]", "Zmod(12)[x,y]", "Zmod(4)[y][x]"])
def test_other_rings_are_refused(name):
    for function in (sc.factor, sc.roots, sc.is_irreducible):
        with refuses(sc.NoAlgorithmError):
            function(sc.ring(name)("x^2 - 1"))


def test_arguments_that_are_no_polynomials():
    with refuses(sc.CoercionError, "str"):
        sc.factor("x^2 - 1")
    with refuses(sc.NoAlgorithmError, "ZZ"):
        sc.roots(5)


def test_text_can_call_the_operations():
    ring = sc.ZZ["x"]
    x = ring.gen
    assert sc.calculate("factor(2x^2 - 2)", ring) == (2, [(x - 1, 1), (x + 1, 1)])
    assert sc.calculate("roots(x^2 - 4)", ring) == [-2, 2]
    assert sc.calculate("is_irreducible(x^2 + 1)", ring) is True
    assert sc.calculate("square_free_decomposition(x^3 + x^2)", ring) == (1, [(x + 1, 1), (x, 2)])
