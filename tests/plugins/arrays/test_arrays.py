"""Arrays against NumPy's, whose integers are taken modulo a prime."""

import copy
import itertools
import operator
import pickle
import random
from fractions import Fraction

import numpy
import pytest

import symcore as sc
from tests.strangers import Dual
from tests.support import refuses

F = sc.GF(17)
SHAPES = [(0,), (1,), (3,), (0, 3), (3, 0), (1, 1), (1, 3), (3, 1), (3, 3), (2, 3)]


def both(shape, ring=F):
    theirs = numpy.random.default_rng(sum(shape)).integers(1, 17, shape)
    return sc.array(ring, theirs), theirs


def assert_same(ours, theirs):
    assert getattr(ours, "shape", ()) == theirs.shape
    assert (ours.tolist() if theirs.shape else ours) == theirs.tolist()


def assert_alike(act, *pairs):
    """Both raise the same built-in error, or give the same result."""
    ours, theirs = zip(*pairs, strict=True)
    try:
        expected = act(*theirs)
    except (ValueError, IndexError) as error:
        with refuses(IndexError if isinstance(error, IndexError) else ValueError):
            act(*ours)
    else:
        assert_same(act(*ours), expected)


def test_a_first_session():
    a = sc.array(F, [1, 2, 3, 4])
    assert (a.ring, a.shape, len(a), a[1], a[::-1].tolist()) == (F, (4,), 4, 2, [4, 3, 2, 1])
    results = [each.tolist() for each in (a * a + 1, 1 / a, a**3)]
    assert results == [[2, 5, 10, 0], [1, 9, 6, 13], [1, 8, 10, 13]]
    assert (a.sum(), a.prod(), a @ a, a + a == 2 * a) == (10, 7, 13, True)
    with refuses(ValueError, "4", "3"):
        a + a[:3]
    with refuses(ZeroDivisionError):
        1 / (a - 3)


def test_what_takes_a_list_takes_an_array_and_gives_one():
    a = sc.array(F, [1, 2, 3, 4])
    f, values = F["x"](a), sc.array(F, [10, 15, 6, 7])
    assert sc.dft(a, F(4)) == sc.array(F, [10, 7, 15, 6])
    assert sc.idft(sc.dft(a, F(4)), F(4)) == a == f.to_array()
    assert (str(f), f(a), sc.evaluate(f, a)) == ("4*x^3 + 3*x^2 + 2*x + 1", values, values)
    assert f(a.reshape(2, 2)) == values.reshape(2, 2) == f.to_sparse()(a).reshape(2, 2)
    assert sc.interpolate(F["x"], a, values) == f
    assert sc.product(a) == 7
    with refuses(TypeError, "(2, 2)"):
        F["x"](a.reshape(2, 2))


@pytest.mark.parametrize("ring", [F, sc.ZZ, Dual(17)], ids=str)
@pytest.mark.parametrize("act", [operator.add, operator.sub, operator.mul, operator.matmul])
def test_operators_broadcast(ring, act):
    for first, second in itertools.product(SHAPES, repeat=2):
        assert_alike(act, both(first, ring), both(second, ring))
    for shape in SHAPES * (act is not operator.matmul):
        assert_alike(act, both(shape, ring), (5, 5))
        assert_alike(act, (ring(5), 5), both(shape, ring))


KEYS = [0, -1, 3, None, ..., [], [2, 0, 0], [1], [True, False, True], numpy.array([1, 2])]
KEYS += [slice(*each) for each in [(None,), (1, 9), (2, 1), (None, None, -1), (-9, None, -1)]]
KEYS += [slice(None, None, 2), slice(-1, 0, -2)]


@pytest.mark.parametrize("shape", [(3,), (0,), (3, 3), (3, 0), (3, 120), (120, 3)], ids=str)
def test_indexing(shape):
    ours, theirs = pair = both(shape)
    for key in [*KEYS, *itertools.product(KEYS, repeat=2)]:
        try:
            expected = theirs[key]
        except IndexError:
            expected = None
        if expected is None or expected.ndim > 2:
            with refuses(IndexError):
                ours[key]
        else:
            try:
                found = ours[key]
            except IndexError:
                assert not expected.size  # NumPy checks no index of an empty result
                continue
            assert_same(found, expected)
            changed = theirs.copy()
            changed[key] = values = numpy.arange(expected.size).reshape(expected.shape)
            assert_same(ours.replace(key, values[()]), changed)
    assert_alike(lambda a: a.T, pair)


@pytest.mark.parametrize("places", [[], [1], [2, 0, 0]], ids=str)
def test_a_list_apart_from_an_integer_gives_the_first_axis(places):
    ours, theirs = both((3, 3))
    for extra in [(None,), (...,), (None, ...)]:
        for key in itertools.permutations([1, places, *extra]):
            assert_same(ours[key], theirs[key])


@pytest.mark.parametrize("shape", SHAPES, ids=str)
def test_folds_and_shapes(shape):
    pair = both(shape, sc.ZZ)
    for axis in (None, 0, 1, -1, -2):
        assert_alike(lambda a, axis=axis: a.sum(axis), pair)
        assert_alike(lambda a, axis=axis: a.prod(axis), pair)
    for wanted in [(-1,), (3, -1), (-1, 0), (0, 5), (-1, -1), (2, 3), (9,)]:
        assert_alike(lambda a, wanted=wanted: a.reshape(*wanted), pair)
    assert_alike(lambda a: a.diagonal(), pair)
    assert_alike(lambda a: a.flatten() ** 2 // 3 % 5, pair)
    assert_alike(lambda a: a ** [2], pair)
    assert (pair[0] % 2).nonzero() == tuple(each.tolist() for each in (pair[1] % 2).nonzero())


@pytest.mark.parametrize("name", ["concatenate", "hstack", "vstack", "stack"])
def test_joining(name):
    for shapes in itertools.product(SHAPES[:3] if name == "stack" else SHAPES, repeat=2):
        for axis in [{}] if name[1:] == "stack" else [{}, {"axis": -1}]:

            def join(*parts, axis=axis):
                return getattr(sc if isinstance(parts[0], sc.Array) else numpy, name)(parts, **axis)

            assert_alike(join, *map(both, shapes))


def test_operands_meet_in_their_common_ring():
    a, x = sc.array(sc.ZZ, [2, 4]), sc.ZZ["x"].gen
    assert (a * Fraction(1, 4)).tolist() == [Fraction(1, 2), 1]
    assert ((x * a).ring, (a + F(16)).ring, ([F(1), 2] - a).ring) == (x.ring, F, F)
    assert numpy.array([1, 2]) * a == sc.array(sc.QQ, [2, 8]) == a * numpy.int8(1) * (1, 2)
    assert (a / 2, 8 / a) == (sc.array(sc.ZZ, [1, 2]), a[::-1])
    with refuses(sc.InexactDivisionError):
        a / 4
    with refuses(TypeError, "floating"):
        a * 0.5
    with refuses(TypeError, "GF(17)", "GF(5)"):
        sc.array(F, a) + sc.array(sc.GF(5), a)


@pytest.mark.parametrize(
    "name", ["GF(2^8)", "GF(3^5)", "GF(2^10)", "GF(65537)", "GF(2^127-1)", "GF(7^30)", "GF(4)"]
)
def test_products_and_quotients_are_those_of_elements(name):
    field, rng = sc.ring(name), random.Random(name)
    for count in (0, 1, 9, 1100 if field.order < 2**20 else 40):
        a, b = (sc.random_array(field, count, rng) for _ in "ab")
        b = b.replace(b.find(0), 1)
        for _ in range(2):  # a small field builds its tables in between
            assert (a / b).tolist() == list(map(operator.truediv, a, b))
            assert (a * b[::-1]).tolist() == list(map(operator.mul, a, b[::-1]))
        assert (b**-3).tolist() == [each**-3 for each in b]
        assert a**field.order == a
    with refuses(ZeroDivisionError, "division by zero"):
        a / b.replace(-1, 0)


def test_an_array_takes_one_inversion():
    field = sc.Counting(sc.GF(101))
    assert (1 / sc.array(field, range(1, 101)))[1] == 51
    assert field.counts["div"] == 1


def test_the_entry_that_is_no_unit_is_named():
    with refuses(ZeroDivisionError, "4 is not invertible"):
        1 / sc.array(sc.Zmod(6), [1, 5, 4, 3])


def test_bytes_of_aes():
    B = sc.GF(2, 8)
    product = sc.array(B, indices=b"\x57\x53\x02") * sc.array(B, indices=[0x83, 0xCA, 0x80])
    assert (product.tobytes().hex(), product.to_numpy().tolist()) == ("c1011b", [193, 1, 27])
    mix = sc.array(B, indices=[[2, 3, 1, 1], [1, 2, 3, 1], [1, 1, 2, 3], [3, 1, 1, 2]])
    assert (mix @ sc.array(B, indices=bytes.fromhex("db135345"))).tobytes().hex() == "8e4da1bc"
    assert sc.inverse(mix)[0].to_numpy().tolist() == [14, 11, 13, 9]


@pytest.mark.parametrize(
    "name",
    [
        *("GF(2)", "GF(251)", "GF(2^7)", "GF(2^16)", "GF(3^5)", "GF(3^40)", "GF(3^41)"),
        *("GF(2^64)", "GF(2^100)", "Zmod(2^64)", "GF(2^255-19)", "GF(4)[b]/(b^2 + b + a)"),
    ],
)
def test_indices_go_in_and_out(name):
    ring, rng = sc.ring(name), random.Random(name)
    indices = [0, 1, ring.order - 1, *(rng.randrange(ring.order) for _ in range(7))]
    a, least = sc.array(ring, indices=indices), -(-(ring.order - 1).bit_length() // 8)
    assert a.tolist() == list(map(ring.from_index, indices))
    assert a.to_numpy().tolist() == indices
    assert sc.array(ring, indices=a.reshape(2, 5).to_numpy().T) == a.reshape(2, 5).T
    assert sc.array(ring, indices=[a.tobytes()] * 2) == sc.stack([a, a])
    for width, order in itertools.product([least, least + 1, least + 9], ["big", "little"]):
        data = b"".join(each.to_bytes(width, order) for each in indices)
        assert a.tobytes(width, order) == data
        assert sc.array(ring, indices=data, width=width, byteorder=order) == a
    for wrong in ([-1], [ring.order], numpy.array([-1]), ring.order.to_bytes(least + 1)):
        with refuses(ValueError, "index"):
            sc.array(ring, indices=wrong, width=least + 1)
    if least > 1:
        with refuses(OverflowError, "fit"):
            a.tobytes(least - 1)


@pytest.mark.parametrize(
    ("make", "error", "word"),
    [
        (lambda: sc.array(F, [[1, 2], [3]]), ValueError, "row 1"),
        (lambda: sc.array(F, [[1, 2], 3]), TypeError, "sequence"),
        (lambda: sc.array(F["x"], [1, [2, 3]]), ValueError, "axes"),
        (lambda: sc.array(F["x"], [[[1, 2]]]), ValueError, "axes"),
        (lambda: sc.array(F, numpy.zeros((1, 1, 1), int)), ValueError, "axes"),
        (lambda: sc.array(F, numpy.zeros(2)), TypeError, "floating"),
        (lambda: sc.array(F, b"ab"), TypeError, "indices="),
        (lambda: sc.array(F, "12"), TypeError, "str"),
        (lambda: sc.array(F, {1, 2}), TypeError, "set"),
        (lambda: sc.array(F), ValueError, "values"),
        (lambda: sc.array(sc.ZZ, indices=[1]), TypeError, "finite"),
        (lambda: sc.array(sc.GF(257), indices=b"abc"), ValueError, "3 bytes"),
        (lambda: sc.array(F, indices=[1.0]), TypeError, "integer"),
        (lambda: sc.zeros(F, (2, -1)), ValueError, "at least 0"),
        (lambda: bool(sc.zeros(F, 2)), ValueError, "any()"),
        (lambda: sc.zeros(F, 2)[1.0], TypeError, "integer"),
        (lambda: sc.array(sc.ZZ, [2**70]).to_numpy("int64"), OverflowError, "fit"),
        (lambda: sc.hstack([]), ValueError, "at least one"),
    ],
)
def test_bad_input(make, error, word):
    with refuses(error, word):
        make()


@pytest.mark.parametrize(
    "make",
    [
        lambda: sc.zeros(F, (10**6, 10**6)),
        lambda: sc.zeros(F, (10**30, 0)),
        lambda: sc.identity(sc.QQ, 10**5),
        lambda: sc.random_array(sc.ZZ, 1000, bits=10**9),
        lambda: sc.array(F, range(10**40)),
        lambda: sc.array(F, [[0] * 10**5] * 10**5),
        lambda: sc.array(F, numpy.broadcast_to(1, (10**6, 10**6))),
        lambda: sc.zeros(F, (10**5, 1)) + sc.zeros(F, 10**5),
        lambda: sc.zeros(F, (10**5, 0)) @ sc.zeros(F, (0, 10**5)),
        lambda: sc.null_space(sc.ones(F, (1, 10**5))),
        lambda: sc.array(sc.ZZ, [2, 3]) ** 10**12,
        lambda: sc.ones(sc.ZZ, 10**5) * (1 << 10**6),
        lambda: sc.matrix_power(sc.array(sc.ZZ, [[1, 1], [1, 0]]), 10**18),
        lambda: sc.vandermonde(sc.array(sc.ZZ, [2, 3]), 10**7),
    ],
)
def test_a_size_past_the_limits_is_refused(make):
    with refuses(sc.LimitError):
        make()


def test_builders():
    assert sc.vandermonde(sc.array(F, [2, 3]), 3).tolist() == [[1, 2, 4], [1, 3, 9]]
    assert sc.vandermonde(sc.array(F, [2, 3]), 2).tolist() == [[1, 2], [1, 3]]
    assert [sc.identity(F, n).tolist() for n in range(3)] == [[], [[1]], [[1, 0], [0, 1]]]
    assert sc.ones("QQ", (2, 3)).trace() == 2
    for ring in (sc.GF(8), sc.GF(5)):
        assert set(sc.random_array(ring, 200, 1)) == set(ring.elements())
    assert sc.random_array(F, 40, 1) == sc.random_array(F, 40, 1) != sc.random_array(F, 40)


def test_displays():
    a = sc.array(sc.QQ, [["1/2", 10], [3, -4]])
    assert repr(a) == "array(QQ, [[1/2, 10],\n           [  3, -4]])"
    assert a._repr_latex_() == r"$\begin{bmatrix} \frac{1}{2} & 10 \\ 3 & -4 \end{bmatrix}$"
    long = sc.array(sc.ZZ, range(2000))
    assert str(long) == "array(ZZ, [0, 1, 2, ..., 1997, 1998, 1999], shape=(2000,))"
    assert r"\ddots" in long.reshape(40, 50)._repr_latex_()
    assert repr(sc.zeros(F, (0, 3))) == "zeros(GF(17), (0, 3))"


@pytest.mark.parametrize("ring", ["GF(9)", "QQ[x]", "RR", "Zmod(2^70)", Dual(5)], ids=str)
def test_arrays_are_values(ring):
    a = sc.random_array(ring, (2, 3), 1)
    assert pickle.loads(pickle.dumps(a)) == a == copy.deepcopy(a) != a.reshape(3, 2)
    assert len({a, a.T.T, a + 0, a.flatten()}) == 2
    assert (a[1] in a, a[1, 2] in a, (1, 2) in a.find(a[1, 2])) == (True, True, True)
