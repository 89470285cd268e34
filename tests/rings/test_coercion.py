"""Values move between rings silently along canonical maps, and otherwise on request."""

import sys
from decimal import Decimal
from fractions import Fraction

import flint
import gmpy2
import numpy as np
import pytest

import symcore as sc
from tests.support import refuses


@pytest.mark.parametrize(
    ("first", "second", "common"),
    [
        ("ZZ", "GF(7)", "GF(7)"),
        ("ZZ", "QQ", "QQ"),
        ("ZZ[x]", "QQ", "QQ[x]"),
        ("ZZ[x]", "GF(7)", "GF(7)[x]"),
        ("ZZ[x]", "Zmod(12)[x]", "Zmod(12)[x]"),
        ("ZZ[x]", "QQ[x][y]", "QQ[x][y]"),
        ("QQ[x]", "Q(√2)", "Q(√2)[x]"),
        ("GF(3)[x]", "GF(9)", "GF(9)[x]"),
    ],
)
def test_operands_meet(first, second, common):
    a, b = sc.ring(first)(2), sc.ring(second)(1)
    assert (a + b).ring == (b * a).ring == sc.ring(common)
    assert (a + b, b - a) == (3, -1)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("GF(7)", "GF(11)"),
        ("GF(7)", "QQ"),
        ("Zmod(12)", "Zmod(4)"),
        ("ZZ[x]", "ZZ[y]"),
        ("GF(7)[x]", "QQ[x]"),
        ("Q(√2)", "Q(√3)"),
    ],
)
def test_other_mixtures_name_both_rings(first, second):
    a, b = sc.ring(first)(1), sc.ring(second)(1)
    with refuses(TypeError, str(a.ring), str(b.ring)):
        a + b


def test_conversion_on_request():
    assert sc.GF(7)(sc.QQ("1/2")) == sc.GF(7)(Fraction(1, 2)) == 4
    assert (sc.Zmod(4)(sc.Zmod(12)(7)), sc.ZZ(sc.GF(7)(-1)), sc.ZZ(sc.QQ(3))) == (3, 6, 3)
    assert sc.ZZ["x"](sc.GF(7)["x"]("x - 1")).coeffs() == [6, 1]


@pytest.mark.parametrize(
    ("ring", "value"),
    [
        ("GF(11)", sc.GF(7)(1)),
        ("ZZ", Fraction(1, 2)),
        ("GF(7)", Fraction(1, 7)),
        ("ZZ", sc.ZZ["x"].gen),
        ("ZZ", None),
        ("ZZ", [1]),
        ("ZZ[x]", {1, 2}),
        ("ZZ[x]", [[1]]),
        ("GF(7)[x]", np.zeros((2, 2), dtype=int)),
    ],
    ids=str,
)
def test_what_has_no_meaning_is_refused(ring, value):
    with refuses(sc.SymcoreError):
        sc.ring(ring)(value)


@pytest.mark.parametrize("number", [0.1, np.float32(0.1), Decimal("0.1")])
@pytest.mark.parametrize("ring", ["ZZ", "QQ", "GF(7)", "QQ[x]"])
def test_floats_are_refused_with_the_exact_spelling(ring, number):
    with refuses(TypeError, "0.1", "1/10"):
        sc.ring(ring)(number)
    with refuses(TypeError, "0.1"):
        sc.ring(ring)(1) * number


def test_floats_among_coefficients_are_refused():
    for coefficients in ([1, 0.1], np.array([1.0, 2.0]), [1, 2j]):
        for ring in (sc.QQ["x"], sc.GF(7)["x"]):
            with refuses(TypeError, "floating-point"):
                ring(coefficients)


def test_gmpy2_numbers():
    assert sc.QQ["x"]([gmpy2.mpz(2) ** 70, gmpy2.mpq(1, 3)]) == sc.QQ["x"]("x/3 + 2^70")
    assert type((sc.ZZ(1) + gmpy2.mpz(1)).value) is int


def test_numpy_integers_never_overflow():
    assert sc.ZZ["x"]("x^3 + 1")(np.int64(2**22)) == 2**66 + 1
    assert np.int8(100) * sc.ZZ(100) == 10000
    assert sc.mul(np.int64(2**62), np.int64(4)) == 2**64


@pytest.mark.parametrize("kind", ["int8", "uint8", "int32", "int64", "uint64", ">i4", "object"])
@pytest.mark.parametrize("base", ["GF(101)", "GF(2^61-1)", "Zmod(2^64)", "GF(2^127-1)", "ZZ"])
def test_arrays_in(base, kind):
    bounds = np.iinfo("int64" if kind == "object" else kind)
    numbers = [int(bounds.min), 5, 0, int(bounds.max), 1]
    array, ring = np.array(numbers, dtype=kind), sc.ring(f"{base}[x]")
    assert ring(array) == ring(numbers)
    assert ring(array[::-2]) == ring(numbers[::-2])


@pytest.mark.parametrize(
    ("base", "kind"), [("GF(101)", "int64"), ("Zmod(2^64)", "uint64"), ("Zmod(2^65)", "object")]
)
def test_arrays_out(base, kind):
    ring = sc.ring(f"{base}[x]")
    array = ring("x^2 - 1").to_numpy()
    assert (array.tolist(), array.dtype) == ([ring.base.modulus - 1, 0, 1], kind)
    array[0] = 5
    assert ring(0).to_numpy().tolist() == []


def test_an_array_type_that_is_too_small_is_refused():
    with pytest.raises(OverflowError):
        sc.GF(1009)["x"]([1000]).to_numpy("int8")


def test_arrays_take_no_python_work_for_each_entry():
    ring, calls = sc.GF(998244353)["x"], []
    ring(np.arange(3)).to_numpy()
    sys.setprofile(lambda *_: calls.append(None))
    try:
        array = ring(np.arange(10**4)).to_numpy()
    finally:
        sys.setprofile(None)
    assert (array == np.arange(10**4)).all()
    assert len(calls) < 1000


def test_python_flints_integers():
    assert sc.GF(7)["x"](flint.fmpz_poly([8, -1]).coeffs()) == sc.GF(7)["x"]("6x + 1")


def test_indices_are_not_taken_for_integers():
    class FieldArray(np.ndarray):  # as the library galois has them
        is_extension_field = True

    for values in (b"hello", np.array([2, 3]).view(FieldArray)):
        for ring in (sc.GF(256), sc.GF(256)["x"]):
            with refuses(TypeError, "from_index"):
                ring(values)
