"""The discrete Fourier transform."""

import cmath
import random

import numpy as np
import pytest

import symcore as sc
from tests.support import refuses

F = sc.GF(17)


def test_small_transforms():
    assert sc.dft([1, 2, 3, 4], F(4)) == [10, 7, 15, 6]
    assert sc.idft([10, 7, 15, 6], F(4)) == [1, 2, 3, 4]
    found = map(complex, sc.dft([28, 11, 34, -55], sc.CC(1j)))
    assert list(found) == pytest.approx([18, -6 + 66j, 106, -6 - 66j])


@pytest.mark.parametrize("name", sc.algorithms("dft", F))
@pytest.mark.parametrize(("p", "generator"), [(769, 11), (2**64 - 2**32 + 1, 7)])
def test_by_the_definition(name, p, generator):
    rng = random.Random(p)
    for n in (1, 2, 8, 128) if name == "fft" else (1, 2, 3, 8, 96):
        w, values = pow(generator, (p - 1) // n, p), [rng.randrange(p) for _ in range(n)]
        expected = [sum(v * pow(w, j * k, p) for j, v in enumerate(values)) for k in range(n)]
        assert sc.dft(values, sc.GF(p)(w), algorithm=name) == expected
        assert sc.idft(expected, sc.GF(p)(w), algorithm=name) == values


@pytest.mark.parametrize("n", [7, 100, 1024])
def test_complex_transforms_against_numpy(n):
    values = np.random.default_rng(n).random(n)
    found = sc.dft(values, sc.CC(cmath.exp(-1j * cmath.tau / n)))
    assert list(map(complex, found)) == pytest.approx(list(np.fft.fft(values)), abs=1e-8)


@pytest.mark.parametrize("root", [F(3), F(-1), F(0), sc.CC(1.001j)], ids=str)
def test_the_order_of_the_root_is_the_length(root):
    with refuses(ValueError, "order 4"):
        sc.dft([1, 2, 3, 4], root)


def test_a_root_that_is_not_principal_transforms_but_cannot_come_back():
    root = sc.Zmod(15)(2)
    assert sc.dft([1, 1, 0, 0], root) == [2, 3, 5, 9]
    with refuses(sc.NotInvertibleError, "3"):
        sc.idft([2, 3, 5, 9], root)


def test_roots_of_unity_as_elements():
    w = sc.root_of_unity("GF(2^8)", 255)
    assert len({w**k for k in range(255)}) == 255
    for ring, order in ((F, 5), (sc.ZZ, 4), (F, 0), (sc.GF(2**255 - 19), 5)):
        with refuses(sc.SymcoreError, "order"):
            sc.root_of_unity(ring, order)
