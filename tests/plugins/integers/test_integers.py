"""ZZ and QQ."""

from fractions import Fraction

import pytest

import symcore as sc
from tests.support import refuses

ZZ, QQ = sc.ZZ, sc.QQ


def test_units_zero_divisors_and_associates():
    assert [n for n in range(-3, 4) if sc.is_unit(ZZ(n))] == [-1, 1]
    assert [n for n in range(-3, 4) if not sc.is_unit(QQ(n))] == [0]
    for ring in (ZZ, QQ):
        assert [n for n in range(-3, 4) if sc.is_zero_divisor(ring(n))] == [0]
    assert [n for n in range(-6, 7) if sc.are_associates(ZZ(3), n)] == [-3, 3]
    assert [n for n in range(-2, 3) if sc.are_associates(QQ(3), n)] == [-2, -1, 1, 2]


def test_powers():
    assert (ZZ(0) ** 0, ZZ(-1) ** -3, ZZ(3) ** 9000) == (1, -1, 3**9000)
    assert (QQ("-2/3") ** -3, QQ(2) ** -1) == (Fraction(-27, 8), Fraction(1, 2))
    for base in (ZZ(2), ZZ(0), QQ(0)):
        with refuses(sc.NotInvertibleError):
            base**-1


def test_a_negative_modular_power_needs_a_unit():
    assert pow(ZZ(17), -1, 3120) == 2753
    with refuses(sc.NotInvertibleError, "factor 3"):
        pow(ZZ(6), -1, 15)


@pytest.mark.parametrize(
    ("n", "words"),
    [
        (0, [0]),
        (-1, [2**63 + 1, 1]),
        (2**64 - 1, [1, 2**64 - 1]),
        (2**64 + 5, [2, 5, 1]),
        (-(2**64 + 5), [2**63 + 2, 5, 1]),
        (2**128, [3, 0, 0, 1]),
    ],
)
def test_words(n, words):
    assert (list(ZZ.to_words(n)), ZZ.from_words(words)) == (words, n)


@pytest.mark.parametrize("words", [[], [1], [0, 1], [1, 0], [2**63], [1, 2**64], [1, -1], [1, 1.0]])
def test_malformed_words_are_refused(words):
    with refuses(sc.SymcoreError):
        ZZ.from_words(words)


@pytest.mark.parametrize("name", sc.algorithms("mul", ZZ))
def test_every_product_gives_plain_integers(name):
    small = sc.mul(321, 654, algorithm=name)
    assert (small, type(small)) == (209934, int)
    assert sc.mul(-(3**9000), 7**4000, algorithm=name) == -(3**9000) * 7**4000


@pytest.mark.parametrize("name", sc.algorithms("divrem", ZZ))
def test_every_division(name):
    assert sc.divrem(32115, 123, algorithm=name) == (261, 12)
    assert sc.divrem(-32115, 123, algorithm=name) == (-262, 111)


def test_repeated_subtraction_has_a_limit_and_is_never_the_default():
    with refuses(sc.LimitError, "quotient"):
        sc.divrem(10**30, 3, algorithm="repeated-subtraction")
    others = [f"divrem:{n}" for n in sc.algorithms("divrem", ZZ) if n != "repeated-subtraction"]
    with sc.policy(disable=others):
        assert sc.explain("divrem", 7, 2).chosen is None
