"""Other libraries' objects are read by a converter, or refused."""

import array
import collections
import operator
import types
import warnings
from fractions import Fraction

import attrs
import flint
import galois
import numpy as np
import pytest
import sympy

import symcore as sc
from tests.strangers import PlainIntegers
from tests.support import plugins_without, refuses, registered, run_python

R, F = sc.ZZ["x"], sc.GF(7)
P, x, X = F["x"], R.gen, sympy.Symbol("x")


class LeadingFirst(list):
    def degree(self):
        return len(self) - 1


class ByMonomials(dict):
    def __mul__(self, other):
        return self


class AsNumber:
    def __index__(self):
        return 66

    def __call__(self, point):
        return point


@pytest.mark.parametrize("value", [LeadingFirst([1, 2]), ByMonomials({1: 2}), AsNumber()], ids=type)
@pytest.mark.parametrize("ring", ["ZZ[x]", "ZZ[x;sparse]", "ZZ[x,y]", "GF(49)", "QQ(x)", "ZZ"])
def test_an_unknown_polynomial_is_refused(ring, value):
    with refuses(sc.CoercionError, type(value).__name__):
        sc.ring(ring)(value)


def test_polynomials_are_refused_without_a_converter():
    code = """
        import flint, numpy as np, sympy
        X = sympy.ring("x", sympy.ZZ)[1]
        for value in np.poly1d([1, 2]), X, flint.fmpz_poly([1, 2]), flint.fmpz_mat([[1, 2]]):
            try:
                sc.ZZ["x"](value)
            except sc.CoercionError as error:
                print("converter" in str(error))
        print(sc.ZZ["x"](sympy.Symbol("x") + flint.fmpz(2).__index__()), sc.ZZ(flint.fmpz(3)))
    """
    printed = run_python(code, SYMCORE_PLUGINS=plugins_without("interop"))
    assert printed.splitlines() == [*["True"] * 4, "x + 2 3"]


@pytest.mark.parametrize(
    "values",
    [
        collections.deque([1, 2]),
        array.array("i", [1, 2]),
        collections.namedtuple("Pair", "a b")(1, 2),
        collections.Counter({0: 1, 1: 2}),
        {"a": 1, "b": 2}.values(),
        types.MappingProxyType({1: 2, 0: 1}),
    ],
    ids=type,
)
def test_plain_collections_are_coefficients(values):
    assert R(values) == 2 * x + 1


def with_converter(read):
    converter = sc.Converter(__name__.partition(".")[0], read)
    return registered(types.SimpleNamespace(symcore_converters=sc.hookimpl(lambda: [converter])))


def test_a_converter_reads_by_meaning():
    def read(ring, value):
        return sc.convert(ring, value[::-1]) if isinstance(value, LeadingFirst) else None

    with with_converter(read):
        assert R(LeadingFirst([1, 2])) == x + 2
        assert P("6x") * LeadingFirst([1, 2]) == P("6x^2 + 5x")
        with refuses(sc.CoercionError, "AsNumber"):
            R(AsNumber())


def test_a_ring_may_read_what_a_converter_refuses():
    @attrs.frozen
    class Reader(PlainIntegers):
        def from_other(self, value):
            return len(value)

    def refuse(ring, value):
        raise sc.CoercionError("not for this ring")

    with with_converter(refuse):
        assert Reader()(LeadingFirst([5, 5, 5])) == 3
        with refuses(sc.CoercionError, "not for this ring"):
            R(LeadingFirst([1]))


@pytest.mark.parametrize("combine", [operator.add, operator.sub, operator.mul])
def test_sympy_does_not_drop_the_modulus(combine):
    f, g = P("6x + 5"), P("3x + 4")
    assert (combine(f, 3 * X + 4), combine(3 * X + 4, f)) == (combine(f, g), combine(g, f))
    assert combine(sympy.Integer(5), F(4)).ring == combine(F(4), sympy.Integer(5)).ring == F
    for operands in ((f, sympy.Symbol("y")), (X, F(3))):
        with refuses(sc.CoercionError):
            combine(*operands)


def test_sympy_computes_where_there_is_no_modulus():
    y = sympy.Symbol("y")
    assert (x + 1) * y == y * (x + 1) == (X + 1) * y


def test_numpy_warns_as_it_unpacks_a_polynomial():
    with pytest.warns(sc.ConversionWarning, match="to_numpy") as heard:
        np.prod([x + 1, x + 2])
    assert heard[0].filename == __file__
    with pytest.warns(sc.ConversionWarning):
        assert np.asarray(P("x^2 + 6")).tolist() == [6, 0, 1]


def test_arrays_of_elements():
    a = np.array([F(1), F(2)])
    assert ((a == F(1)).tolist(), (F(1) != a).tolist()) == ([True, False], [False, True])
    assert (a * F(3)).tolist() == (F(3) * a).tolist() == [3, 6]
    assert (np.array([2**62, 3]) * sc.ZZ(4)).tolist() == [2**64, 12]
    assert (np.array([1, 2]) * (x + 1)).tolist() == [x + 1, 2 * x + 2]
    assert (sc.QQ("200/3") < np.array([66, 100], dtype="uint8")).tolist() == [False, True]


@pytest.mark.parametrize("kind", [np.int8, np.uint8, np.int32, np.int64, np.uint64, np.float32])
@pytest.mark.parametrize("number", [Fraction(200, 3), Fraction(1, 3**50), -(2**70), 2**1100, 100])
def test_comparing_with_numpy_never_overflows(kind, number):
    for relation in (operator.lt, operator.le, operator.eq, operator.gt, operator.ge):
        assert relation(sc.QQ(number), kind(100)) == relation(number, 100)
        assert relation(kind(100), sc.QQ(number)) == relation(100, number)


@pytest.mark.parametrize("value", [0.1, 1.0, 2.0**53, 2.0**200, 0.5])
@pytest.mark.parametrize(
    "other", [10**400, 2**53, 2**53 + 1, 2**200 + 2**61 - 1, Fraction(1, 10), Fraction(1, 2), 1]
)
def test_floats_compare_and_hash_as_pythons(value, other):
    expected = value == other
    for ring in (sc.RR, sc.CC):
        assert (ring(value) == other) == (sc.QQ(other) == ring(value)) == expected
        assert (ring["x"]([0, value]) == sc.QQ["x"]([0, other])) == expected
        assert hash(ring(value)) == hash(value)
    assert (sc.RR(value) < other) == (sc.RR(value) < sc.QQ(other)) == (value < other)


@pytest.mark.parametrize(
    "values", [np.array([2, 0x53], dtype="uint8"), np.array([2, 0x53]), memoryview(b"\x02\x53")]
)
def test_indices_in_an_array_are_reduced_with_a_warning(values):
    ring = sc.GF(256)["x"]
    with pytest.warns(sc.ConversionWarning, match="from_index"):
        assert ring(values) == ring.gen
    with pytest.warns(sc.ConversionWarning, match="from_index"):
        assert sc.evaluate(ring.gen, values) == [0, 1]


def test_plain_integers_get_no_warning():
    with warnings.catch_warnings(action="error"):
        assert sc.GF(256)["x"](np.array([0, 1], dtype="uint8")) == sc.GF(256)["x"]([2, 0x53])
        assert P(np.array([9], dtype="uint8")) == sc.GF(49)["x"](np.array([-5])) == 2


def test_an_array_over_another_prime_field_is_refused():
    class FieldArray(np.ndarray):
        characteristic = 11

    values = np.array([9, 1]).view(FieldArray)
    assert R(values) == x + 9
    with refuses(sc.CoercionError, "11", "GF(7)"):
        P(values)


def test_another_librarys_numbers_are_operands():
    assert (sc.ZZ(3) == flint.fmpz(3), sc.QQ("1/2") == flint.fmpq(1, 2)) == (True, True)
    assert ((x + 1)(flint.fmpz(4)), x * flint.fmpq(1, 2)) == (5, sc.QQ["x"]("x/2"))
    assert sc.QQ("1/3") < flint.fmpq(1, 2)


def test_a_polynomial_is_no_exponent():
    with refuses(sc.CoercionError, "must be an integer"):
        x ** AsNumber()


def test_an_element_of_another_librarys_field_keeps_its_modulus():
    four = galois.GF(7, compile="python-calculate")(4)
    assert (P("x + 3")(four), F(4) == four, F(2) * four) == (0, True, 1)
    with refuses(sc.CoercionError):
        (x + 3)(four)
