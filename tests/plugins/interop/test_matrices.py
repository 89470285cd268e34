"""Arrays from and to galois, python-flint, SymPy and pandas."""

import flint
import galois
import pandas
import pytest
import sympy

import symcore as sc
from tests.support import refuses

ROWS = [[1, 2, 3], [4, 5, 6]]


@pytest.mark.parametrize("name", ["ZZ", "QQ", "GF(7)", "Zmod(2^70)"])
def test_flint(name):
    a = sc.array(name, ROWS) / (2 if name == "QQ" else 1)
    theirs = sc.to_flint(a)
    assert sc.array(name, theirs * theirs.transpose()) == a @ a.T
    assert sc.array(name, sc.to_flint(a[0])) == a[0, :, None]


def test_a_modulus_has_to_match():
    with refuses(TypeError, "modulo 7"):
        sc.array(sc.GF(5), flint.nmod_mat(ROWS, 7))
    with refuses(TypeError, "modulo 7"):
        sc.array(sc.GF(5), sc.to_sympy(sc.zeros(sc.GF(7), (1, 1))))
    with refuses(TypeError, "ball"):
        sc.array(sc.RR, flint.arb_mat(ROWS))


def test_another_librarys_star_is_never_taken_entry_by_entry():
    a = sc.identity(sc.ZZ, 2)
    for theirs in (sc.to_flint(a), sc.to_sympy(a)):
        for left, right in ((a, theirs), (theirs, a)):
            with pytest.raises(TypeError):
                left * right


@pytest.mark.parametrize("name", ["ZZ", "QQ[x,y]", "Q(√2)", "GF(7)", "GF(5)[t]"])
def test_sympy(name):
    a = sc.random_array(name, (2, 3), 1, bits=2)
    theirs = sc.to_sympy(a)
    assert isinstance(theirs, sympy.Matrix) == (a.ring.characteristic == 0)
    assert sc.array(name, theirs * theirs.transpose()) == a @ a.T


def test_a_huge_sparse_matrix_is_refused():
    with refuses(sc.LimitError):
        sc.array(sc.ZZ, sympy.SparseMatrix(10**6, 10**6, {}))


@pytest.mark.parametrize("order", [7, 2**8])
def test_galois(order):
    theirs = galois.GF(order, compile="python-calculate")(ROWS)
    field = sc.GF(order) if order == 7 else sc.GF(order, modulus=0x11D)
    a = sc.array(field, theirs)
    assert a == sc.array(field, indices=ROWS) == sc.array(field, theirs.T).T
    assert (
        a * theirs == a * a == sc.array(field, theirs * theirs) == sc.array(field, list(theirs)) * a
    )
    assert sc.array(field["x"], theirs) == a
    assert (sc.to_galois(a) == theirs).all()
    with refuses(TypeError, "cannot convert"):
        sc.array(sc.GF(2, 8), theirs)


def test_pandas():
    assert sc.array(sc.ZZ, pandas.DataFrame(ROWS, columns=list("abc"))).tolist() == ROWS
