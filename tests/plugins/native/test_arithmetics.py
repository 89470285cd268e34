"""Each coefficient arithmetic against a model in plain Python, on every instruction set."""

import math
import pickle
from functools import cache, reduce

import pytest

from tests.plugins.native.models import AWKWARD_WORDS, Bits, Extension, Residues, kernels

pytestmark = pytest.mark.usefixtures("instruction_set")

P255 = 2**255 - 19
BLS = 0x73EDA753299D7D483339D80809A1D80553BDA402FFFE5BFEFFFFFFFF00000001


def _tower():
    square = Extension(Residues(2**127 - 1), [1, 0], "pair")
    sixth = Extension(square, [(5, 7), square.zero, square.zero])
    return Extension(sixth, [(square.zero, square.largest, square.zero), sixth.zero], "pair")


FIELDS = {
    "narrow": lambda: Residues(2**31 - 1),
    "wide": lambda: Residues(2**64 - 59),
    "2^64+13": lambda: Residues(2**64 + 13),
    "2^128-159": lambda: Residues(2**128 - 159),
    "2^255-19": lambda: Residues(P255),
    "2^521-1": lambda: Residues(2**521 - 1),
    "GF(4)": lambda: Bits(0b111),
    "GF(2^8)": lambda: Bits(0x11B),
    "GF(2^16)": lambda: Bits(0x1002B),
    "GF(2^64)": lambda: Bits(2**64 + 0x1B),
    "GF(2^163)": lambda: Bits(2**163 + 0xC9),
    "GF(3^5)": lambda: Extension(Residues(3), [1, 2, 0, 0, 0], "index"),
    "GF(4^2)": lambda: Extension(Bits(0b111), [2, 1], "index"),
    "GF(p^2)": lambda: Extension(Residues(2**127 - 1), [1, 0], "pair"),
}
OTHERS = {
    "2^128": lambda: Residues(2**128),
    "2^1024-1": lambda: Residues(2**1024 - 1),
    "a+1": lambda: Bits(0b11),
    "a^7": lambda: Bits(2**7),
    "dense 9": lambda: Bits(2**10 - 1),
    "dense 65": lambda: Bits(2**66 - 1),
    "dense 128": lambda: Bits(2**129 - 3),
    "linear": lambda: Extension(Residues(12), [5]),
    "over 2^31": lambda: Extension(Residues(2**31), [2**31 - 1] * 4),
    "over 2^64": lambda: Extension(Residues(2**64), [2**64 - 1] * 3),
    "over bits": lambda: Extension(Bits(2**20 + 9), [5, 2**20 - 1, 0]),
    "two floors": lambda: Extension(Extension(Residues(7), [3, 1]), [(1, 2), (6, 6)], "pair"),
}
LARGE = {
    "degree 17": lambda: Extension(Residues(2**31 - 1), [2**31 - 2] * 17),
    "short tail": lambda: Extension(Residues(2**31 - 1), [2**31 - 2] * 3 + [0] * 29),
    "a^12 = 0": lambda: Extension(Residues(2**63 - 25), [0] * 12),
    "binomial": lambda: Extension(Residues(2**130 - 5), [1, 0, 0, 0, 0, 0, 0]),
    "dense 700": lambda: Bits(2**701 - 1),
    "three floors": _tower,
}
RINGS = FIELDS | OTHERS | LARGE
# The first and last moduli with each count of limbs, where Barrett's estimates are worst.
LIMB_EDGES = [2 ** (64 * k) + d for k in range(1, 17) for d in (-1, 0, 1)][2:-2]


@cache
def model(name):
    return RINGS[name]()


def samples(m, rng, *lengths):
    """Random operands, and then the largest."""
    yield [[m.draw(rng) for _ in range(length)] for length in lengths]
    yield [[m.largest] * length for length in lengths]


def same(m, found, expected):
    assert tuple(found) == tuple(map(m.raw, expected))


@pytest.mark.parametrize("name", RINGS)
def test_bulk_operations(rng, name):
    m = model(name)
    ours, v, z = m.ours, m.vector, [m.zero]
    for a, b in samples(m, rng, *((13, 11) if name in LARGE else (70, 67))):
        c = b[0]
        same(m, ours.add(v(b), v(a)), m.plus(a, b))
        same(m, ours.sub(v(b), v(a)), m.plus(b, map(m.neg, a)))
        same(m, ours.neg(v(a + z)), map(m.neg, a + z))
        same(m, ours.pointwise(v(a), v(b)), map(m.mul, a, b))
        for part in (a, a[:2]):
            same(m, ours.scale(v(part), m.raw(c)), [m.mul(x, c) for x in part])
        same(m, [ours.dot(v(a), v(b)), ours.dot(v(a), ())], [m.dot(a, b), m.zero])
        same(m, ours.powers(m.raw(c), 4), [m.pow(c, k) for k in range(4)])
        same(m, [ours.mul(m.raw(a[0]), m.raw(c))], [m.mul(a[0], c)])
        same(m, [ours.pow(m.raw(c), k) for k in (0, 11)], [m.one, m.pow(c, 11)])
        for width in (2, len(a) // 2):
            columns = [a[j : 2 * width : width] for j in range(width)]
            same(m, ours.mix_rows(v(a), width, v(b[:2])), [m.dot(b, each) for each in columns])
    same(m, ours.from_ints([-1, 2**70, 0]), map(m.from_int, [-1, 2**70, 0]))
    same(m, ours.trim(ours.resize(ours.shift(v([m.one]), 2), 5)), [*z, *z, m.one])
    same(m, ours.interleave([v(a[:2]), v(z * 2)]), [a[0], *z, a[1], *z])
    same(m, ours.overlap_add([v(a[:2]), v(b[:1])], 1), [a[0], m.add(a[1], b[0])])
    same(m, ours.concat([ours.reverse(v(a)), tuple(v(b)), v(a)[::-3]]), a[::-1] + b + a[::-3])


@pytest.mark.parametrize("name", RINGS)
def test_products(rng, name):
    m = model(name)
    ours, v = m.ours, m.vector
    for lengths in [(0, 2), (1, 1), (1, 9), (3, 2), *([] if name in LARGE else [(7, 20)])]:
        a, b = next(samples(m, rng, *lengths))
        expected = m.times(a, b)
        same(m, ours.mul_schoolbook(v([*a, m.zero]), v(b)), expected)
        same(m, ours.mul_fast(v(a), v(b), 1), expected)
    # The longest sums of the largest products.
    n, square = 70, m.mul(m.largest, m.largest)
    rising = list(reduce(lambda sums, _: [*sums, m.add(sums[-1], square)], range(n - 1), [square]))
    u = v([m.largest] * n)
    for found in (ours.mul_schoolbook(u, u), ours.mul_fast(u, u, 1)):
        same(m, found, m.trim(rising + rising[-2::-1]))
    for lengths in ((66, 65), (40, 300)):
        u, w = map(v, next(samples(m, rng, *lengths)))
        assert ours.mul_fast(u, w, 1) == ours.mul_schoolbook(u, w)


@pytest.mark.parametrize("name", RINGS)
def test_division_evaluation_and_roots(rng, name):
    """Products are tested above, so here they may make the operands."""
    m = model(name)
    ours, v = m.ours, m.vector
    for lengths in ((1, 0, 0), (5, 0, 0), (2, 6, 6), (37, 3, 2), (70, 40, 40)):
        for q, b, r in samples(m, rng, *lengths):
            divisor = v([*b, m.neg(m.one)])
            a = ours.add(ours.mul_schoolbook(v(q), divisor), v(r))
            assert ours.divrem_schoolbook(a, divisor, None) == (v(m.trim(q)), v(m.trim(r)))
    f, points, weights = next(samples(m, rng, 9 if name in LARGE else 35, 7, 7))
    same(m, ours.horner(v(f), v(points[:2])), [m.at(f, x) for x in points[:2]])
    same(m, ours.horner(v(f[:2]), v(points[:2])), [m.at(f[:2], x) for x in points[:2]])
    linear = [v([m.neg(x), m.one]) for x in points]
    assert ours.from_roots(v(points)) == reduce(ours.mul_schoolbook, linear)
    terms = [
        reduce(ours.mul_schoolbook, linear[:i] + linear[i + 1 :], v([w]))
        for i, w in enumerate(weights)
    ]
    assert ours.combine_roots(v(points), v(weights)) == ours.trim(ours.overlap_add(terms, 0))


@pytest.mark.parametrize("name", FIELDS)
def test_inverses_and_euclid(rng, name):
    """Remainders that are built upwards from their quotients must be found again."""
    m = model(name)
    ours, v = m.ours, m.vector
    units = [a for a in (m.one, m.largest, *(m.draw(rng) for _ in range(60))) if a != m.zero]
    assert ours.inverse(m.raw(m.zero)) is None
    for a in map(m.raw, units):
        assert ours.mul(a, ours.inverse(a)) == m.raw(m.one)
    rows, leads = [v([]), v([m.draw(rng), units[2]])], [units[2]]
    drops = [1, 1, 3, 1, 2, *[1] * 9, 0]
    for drop, lead in zip(drops, units[3:], strict=False):
        q = v([*(m.draw(rng) for _ in range(drop)), lead])
        rows.append(ours.add(ours.mul_schoolbook(q, rows[-1]), rows[-2]))
        leads.append(m.mul(leads[-1], lead))
    a, b = rows[-1], rows[-2]
    for stop, shift in ((0, 0), (4, 1)):
        upper, lower, matrix, factor = ours.resultant_steps(a, b, stop, True, shift)
        end = max(i for i, row in enumerate(rows) if len(row) <= stop)
        assert (upper, lower) == (rows[end + 1], rows[end]) == ours.euclid(a, b, stop, False)[:2]
        for row, s, t in ((upper, *matrix[:2]), (lower, *matrix[2:])):
            assert ours.trim(ours.add(ours.mul_schoolbook(s, a), ours.mul_schoolbook(t, b))) == row
        expected = m.one
        for i in range(end + 1, len(rows) - 1):
            d, e = len(rows[i + 1]) - 1 + shift, len(rows[i]) - 1 + shift
            step = m.pow(m.mul(leads[i], leads[i - 1]), d - e)
            expected = m.mul(expected, m.neg(step) if d * e % 2 else step)
        assert factor == m.raw(expected)


@pytest.mark.parametrize("n", [*LIMB_EDGES, P255, 3**277])
def test_every_count_of_limbs(rng, n):
    m = Residues(n)
    ours, words = m.ours, n.bit_length() // 64 + 1
    a, b = ([0, 1, n - 1, n // 2, *(m.draw(rng) for _ in range(40))] for _ in range(2))
    rng.shuffle(b)
    assert ours.add(a, b) == tuple(map(m.add, a, b))
    assert ours.sub(a, b) == tuple(map(m.sub, a, b))
    assert ours.pointwise(a, b) == tuple(map(m.mul, a, b))
    assert ours.dot([n - 1] * 999, [n - 1] * 999) == 999
    assert ours.mul_fast([n - 1] * 64, [n - 1] * 64, 1) == (*range(1, 64), *range(64, 0, -1))
    assert list(map(ours.inverse, a)) == [pow(x, -1, n) if math.gcd(x, n) == 1 else None for x in a]
    long = [
        sign * sum(rng.choice(AWKWARD_WORDS) << 64 * i for i in range(count))
        for count in (*range(2 * words - 2, 2 * words + 3), 5 * words)
        for sign in (1, -1)
    ]
    long += [x // n * n + d for x in long for d in (-1, 0)]
    assert ours.from_ints(long) == tuple(x % n for x in long)


@pytest.mark.parametrize("n", [2**64 + 1, P255, 2**440 - 1, 2**1024 - 1])
def test_transforms_of_several_words(rng, n):
    m = Residues(n)
    transform = m.ours.transform(64, 3, 1)
    size = transform.size
    for a, b in samples(m, rng, size + 5, size):
        pair = transform.forward(a), transform.forward(b)
        whole = m.times(a, b)
        expected = tuple(3 * sum(whole[k::size]) % n for k in range(2, size))
        assert transform.inverse([pair] * 3, 2, size) == expected


@pytest.mark.parametrize(
    ("m", "generator", "lengths"),
    [
        (Residues(998244353), 3, (1, 2, 4, 7, 8, 119, 2 * 7 * 17, 2**15)),
        (Residues(2**64 - 2**32 + 1), 7, (3, 30, 257, 2**11)),
        (Residues(BLS), 7, (6, 11 * 19, 2**9)),
        (Bits(0x11B), 3, (3, 255)),
        (Bits(0x1002D), 2, (257, 771)),
        (Extension(Residues(7), [3, 1], "index"), (0, 1), (16, 48)),
    ],
    ids=lambda each: str(each.order)[:9] if hasattr(each, "order") else "",
)
def test_fourier_transforms(rng, m, generator, lengths):
    for n in lengths:
        root, (a,) = m.pow(generator, (m.order - 1) // n), next(samples(m, rng, n))
        found = m.ours.fourier(m.vector(a), m.raw(root))
        for k in {0, n // 2, n - 1, *(rng.randrange(n) for _ in range(4))}:
            assert found[k] == m.raw(m.at(a, m.pow(root, k)))


def test_a_fourier_transform_whose_half_turn_is_not_minus_one():
    m, a = Residues(85), [3, 1, 4, 1]
    assert pow(18, 2, 85) not in (1, 84)
    assert m.ours.fourier(a, 18) == tuple(m.at(a, pow(18, k, 85)) for k in range(4))


def test_non_units_and_bad_values():
    assert model("a^7").ours.inverse(2) is None
    assert model("over 2^31").ours.inverse((2,)) is None
    assert model("2^128").ours.divrem_schoolbook([1, 2, 3], [1, 2], None) is None
    assert kernels.residues(3).extension([1] * 400, "remainder") is None
    three, table, pairs = kernels.residues(3), model("GF(3^5)").ours, model("GF(p^2)").ours
    for error, function, *arguments in [
        (ValueError, table.pack, [243]),
        (ValueError, table.mul, -1, 1),
        (ValueError, model("GF(4)").ours.pack, [4]),
        (ValueError, pairs.pack, [(1, 2, 3)]),
        (TypeError, pairs.pack, [1]),
        (TypeError, pairs.neg, table.pack([1, 2])),
        (ValueError, model("GF(2^64)").ours.pack, [[1] * 65]),
        (ValueError, three.extension, [1], "remainder"),
        (ValueError, three.extension, [1, 2], "remainder"),
        (ValueError, three.extension, [1, 1], "pair"),
        (ValueError, three.extension, [1] * 30, "index"),
        (ValueError, pairs.extension, [(1, 0)] * 3, "index"),
        (TypeError, model("2^128").ours.pack, [1.0]),
        (TypeError, memoryview, table.pack([1])),
        (MemoryError, three.mix_rows, [1], 2**62, [1]),
    ]:
        with pytest.raises(error):
            function(*arguments)


@pytest.mark.parametrize("name", ["narrow", "2^255-19", "GF(2^8)", "GF(2^163)", "two floors"])
def test_vectors_stand_in_for_tuples(rng, name):
    m = model(name)
    (a,) = next(samples(m, rng, 80))
    plain, v = tuple(map(m.raw, a)), m.vector(a)
    assert v == plain == v != plain[1:]
    assert v != list(plain)
    assert {plain: 1}[v] == 1
    assert (v + plain, plain + v, v + v, 2 * v, v * 2) == (plain * 2,) * 5
    assert v[:-1] < plain <= v
    assert (v.index(plain[0]), v.count(plain[3])) == (0, plain.count(plain[3]))
    assert list(reversed(v)) == list(plain[::-1])
    assert (repr(v), pickle.loads(pickle.dumps(v))) == (repr(plain), plain)
    assert b"native" not in pickle.dumps(v)
