"""The matrix kernels at the edges of their blocks, and with the largest entries."""

import random

import flint
import pytest

import symcore as sc
from symcore_native import _kernels

SHAPES = [(1, 70, 45), (5, 33, 1), (7, 3, 9), (13, 530, 14), (66, 25, 13), (12, 24, 260)]


def product(a, b, rows, inner, columns):
    result = flint.fmpz_mat(rows, inner, list(a)) * flint.fmpz_mat(inner, columns, list(b))
    return list(map(int, result.entries()))


@pytest.mark.parametrize("n", [2, 3, 998244353, 2**31, 2**54, 2**56 - 5, 2**64, 2**128 - 1])
def test_residues(n, instruction_set):
    ring, rng = _kernels.residues(n), random.Random(n)
    for rows, inner, columns in SHAPES:
        a = ring.from_ints([n - 1] * inner + rng.choices([0, n // 3, n - 1], k=(rows - 1) * inner))
        b = ring.from_ints(rng.choices([n - 1, rng.randrange(n)], [9, 1], k=inner * columns))
        expected = tuple(each % n for each in product(a, b, rows, inner, columns))
        assert ring.matmul(a, b, rows, inner, columns) == expected
        assert n > 2 or ring.matmul_bits(a, b, rows, inner, columns) == expected


@pytest.mark.parametrize("bits", [(1, 1), (27, 28), (63, 63), (31, 64), (300, 5)])
def test_integers(bits):
    rng = random.Random(bits[0])
    for rows, inner, columns in SHAPES:
        a, b = (
            rng.choices([-(2**k), 2**k - 1, rng.getrandbits(k)], [weight, 1, 1], k=count)
            for k, count, weight in zip(bits, (rows * inner, inner * columns), (30, 1), strict=True)
        )
        found = _kernels.matmul_integers(a, b, rows, inner, columns)
        assert list(found) == product(a, b, rows, inner, columns)


@pytest.mark.parametrize("name", ["GF(2^8)", "GF(2^70)", "GF(3^5)", "GF(4)[b]/(b^2 + b + a)"])
def test_extensions(name):
    for rows, inner, columns in [(1, 9, 70), (2, 140, 3), (9, 5, 1), (5, 7, 6)]:
        a, b = (sc.random_array(name, shape, 1) for shape in ((rows, inner), (inner, columns)))
        assert sc.matmul(a, b, algorithm="native-classical") == sc.matmul(
            a, b, algorithm="classical"
        )


@pytest.mark.parametrize(
    "name", ["GF(2)", "GF(3)", "GF(2^61-1)", "GF(2^127-1)", "GF(2^8)", "GF(9)"]
)
def test_elimination_across_bands(name):
    """A known reduced form, with pivots that turn up late and out of order."""
    rng = random.Random(name)
    pivots = sorted(rng.sample(range(40), 21))
    mask = sc.array(name, [[int(j > pivot) for j in range(40)] for pivot in pivots])
    form = sc.random_array(name, (21, 40), rng) * mask
    form = form.replace((slice(None), pivots), sc.identity(name, 21))
    early = sc.random_array(name, (70, 9), rng) @ form[12:]
    a = sc.vstack([early, sc.random_array(name, (65, 21), rng) @ form, form[::-1]])
    with sc.policy(echelon="native-gauss-jordan"):
        assert sc.rref(a)[:21] == form
    square = a[60:75, 20:35]
    assert sc.charpoly(square) == sc.charpoly(square, algorithm="berkowitz")


@pytest.mark.parametrize(
    "name", ["GF(9)", "GF(3^3)", "GF(3^7)", "GF(2^9)", "GF(4)[b]/(b^2 + b + a)"]
)
def test_logarithms(name):
    field = sc.ring(name)
    kernels = field.vectors.kernels
    tables, every = _kernels.Logarithms(kernels), sc.array(field, indices=range(field.order)).vector
    a, b = kernels.concat([every] * 5), kernels.concat([every[:0:-1]] * 5)
    assert tables.pointwise(a, b) == kernels.pointwise(a, b)
    assert tables.pointwise(a, a) == kernels.pointwise(a, a)
    assert tables.quotients(a, b) == tuple(kernels.quotients(a, b))
    assert tables.quotients(a, a) is kernels.quotients(a, a) is None


@pytest.mark.parametrize("degree", [9, 16, 17])
def test_short_binary_fields(degree):
    for rows, inner, columns in [(8, 3, 130), (1030, 2, 65)]:
        a, b = (sc.random_array(sc.GF(2, degree), s, 1) for s in ((rows, inner), (inner, columns)))
        assert sc.matmul(a, b, algorithm="native-classical") == sc.matmul(a, b, algorithm="by-rows")


def test_rows_of_many_words():
    a = sc.random_array(sc.GF(2), (70, 66), 1) @ sc.random_array(sc.GF(2), (66, 1100), 2)
    with sc.policy(echelon="native-bits"):
        assert sc.to_flint(sc.rref(a[:, :200])) == sc.to_flint(a[:, :200]).rref()[0]
    left = a[:, :70]
    assert sc.matmul(left, a, algorithm="native-four-russians") == sc.matmul(
        left, a, algorithm="native-classical"
    )


@pytest.mark.parametrize(
    "call",
    [
        lambda ring: ring.matmul([1], [1], 2, 1, 1),
        lambda ring: ring.matmul([], [], 2**62, 0, 2**62),
        lambda ring: ring.matmul_bits([1], [1], 1, 1, 1),
        lambda ring: ring.echelon([1, 2], 2**32, 2**32),
        lambda ring: ring.krylov([1, 2], [1], 3),
        lambda ring: ring.from_bytes(b"a", 0, "big"),
        lambda ring: ring.to_bytes([1, 2], 2**62, "big"),
        lambda _: _kernels.matmul_integers([1], [1, 2], 1, 1, 1),
        lambda _: _kernels.Logarithms(_kernels.residues(2**64)),
    ],
)
def test_wrong_shapes_are_refused(call):
    with pytest.raises((ValueError, MemoryError)):
        call(_kernels.residues(7))
