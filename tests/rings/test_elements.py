"""Elements behave as Python's numbers do."""

import copy
import math
import operator
from fractions import Fraction

import pytest

import symcore as sc
from tests.strangers import Dual
from tests.support import refuses

F = sc.GF(11)


def test_equality_is_in_the_ring_and_hashes_are_those_of_the_canonical_number():
    assert (len({F(3), F(14)}), int(F(-1)), hash(F(3))) == (1, 10, hash(3))
    assert F(10) == -1
    assert F(3) == 14
    assert len({sc.QQ("5/4"), Fraction(5, 4), sc.QQ["x"]("5/4")}) == 1
    assert len({sc.ZZ(7), 7, sc.QQ(7), sc.ZZ["x"]["y"](7)}) == 1


def test_unrelated_values_are_unequal():
    assert sc.GF(7)(1) != F(1)
    assert sc.ZZ["x"].gen != sc.ZZ["y"].gen
    assert F(1) not in (None, "1", [1], 1.5, Fraction(1, 2))


def test_floats_compare_exactly():
    assert sc.QQ("1/2") == 0.5
    assert sc.QQ("1/10") != 0.1
    assert sc.ZZ(2**53 + 1) != float(2**53)


@pytest.mark.parametrize(
    "apply", [operator.add, operator.sub, operator.mul, operator.floordiv, operator.mod, divmod]
)
@pytest.mark.parametrize(("a", "b"), [(32115, 123), (-7, 2), (7, -2), (-(3**99), -(2**70)), (0, 5)])
def test_operators_on_integers_are_pythons_on_either_side(apply, a, b):
    assert apply(sc.ZZ(a), sc.ZZ(b)) == apply(sc.ZZ(a), b) == apply(a, sc.ZZ(b)) == apply(a, b)


@pytest.mark.parametrize("apply", [operator.truediv, operator.floordiv, operator.mod, sc.divrem])
@pytest.mark.parametrize("ring", ["ZZ", "QQ", "GF(7)", "Zmod(12)", "ZZ[x]", "GF(7)[x]", "RR"])
def test_division_by_zero(apply, ring):
    with refuses(ZeroDivisionError, "zero"):
        apply(sc.ring(ring)(1), 0)


def test_slash_is_exact():
    assert (sc.ZZ(6) / 3, 1 / F(3), sc.exact_div(-6, 3)) == (2, 4, -2)
    with refuses(sc.InexactDivisionError, "2", "7", "ZZ"):
        sc.ZZ(7) / 2


def test_only_real_numbers_are_ordered():
    assert sorted([sc.QQ("1/2"), sc.ZZ(-1), 0]) == [-1, 0, Fraction(1, 2)]
    assert abs(sc.ZZ(-3)) == 3
    with pytest.raises(TypeError):
        sorted([F(1), F(2)])


def test_conversion_to_python():
    assert (float(sc.QQ("1/4")), "abc"[sc.ZZ(1)], f"{F(10):02x}|{F(3):>3}") == (0.25, "b", "0a|  3")
    assert [bool(F(11)), bool(sc.ZZ["x"].gen)] == [False, True]
    for value in (sc.QQ("1/2"), sc.ZZ["x"].gen):
        with refuses(sc.CoercionError):
            int(value)


def test_an_exponent_is_an_integer():
    assert F(2) ** sc.ZZ(-1) == 6
    for exponent in (0.5, Fraction(1, 2), F(2)):
        with refuses(TypeError, "exponent"):
            F(2) ** exponent


def test_elements_and_rings_are_immutable():
    f = F["x"]([1, 2])
    assert copy.deepcopy(f) is f
    f.coeffs().clear()
    assert f.coeffs() == [1, 2]
    for target, name in ((f, "value"), (f, "ring"), (F, "modulus"), (f.ring, "base")):
        with pytest.raises(AttributeError):
            setattr(target, name, 0)


def test_equal_rings_that_are_different_objects_mix():
    eps = Dual().element((0, 1))
    assert eps * Dual().element((0, 1)) == 0
    assert (1 + eps) ** 10 == 1 + 10 * eps


def test_what_a_ring_cannot_tell_differs_from_what_is_undefined():
    with refuses(sc.NoAlgorithmError, "inverse"):
        1 / Dual()(2)
    with refuses(sc.NotInvertibleError):
        1 / Dual()(0)


def test_sizes_in_bits():
    assert [sc.size(a) for a in (0, 255, -256, sc.QQ("7/16"), sc.GF(257)(1))] == [0, 8, 9, 8, 9]
    assert (sc.size(sc.ZZ["x"]([255, 0, 3])), sc.size(sc.GF(2**8)(1))) == (10, 8)


def test_rounding_is_exact():
    a = sc.QQ("-10^30 - 7/2")
    rounded = [math.floor(a), math.ceil(a), math.trunc(a), round(a), round(a, 1)]
    assert [each + 10**30 for each in rounded] == [-4, -3, -3, -4, Fraction(-7, 2)]
    assert (a.numerator(), a.denominator()) == (-2 * 10**30 - 7, 2)


def test_a_caret_gets_a_hint():
    with refuses(TypeError, "**"):
        F["x"].gen ^ 2


def test_formats_never_change_the_number():
    assert f"{sc.ZZ(42):05} {F(7):02} {sc.RR(1.5e-20):.3} {sc.QQ(5):b}" == "00042 07 1.5e-20 101"
    assert f"{F['x'].gen:*^5}" == "**x**"
    for value in (sc.ZZ(12345), F["x"]("x^2 + 1")):
        with refuses(sc.SymcoreError):
            format(value, ".3")


def test_an_integer_element_is_an_exponent():
    assert 2 ** sc.ZZ(3) == 8
