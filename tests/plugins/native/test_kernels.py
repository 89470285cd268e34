"""The compiled kernels against plain integers and python-flint, on every instruction set."""

import array
import math
import sys

import flint
import numpy as np
import pytest

kernels = pytest.importorskip("symcore_native._kernels")

P = 998244353
NTT_PRIMES = [17, 97, 257, 3329, 12289, 65537, P, 1073479681, 2013265921, 2130706433]
# 1 modulo a large power of two, and composite; the last is a strong pseudoprime to base 2.
IMPOSTORS = [2**20 + 1, 257 * 65537, 12289**2, 2**30 + 1, 2**32 + 1, 65281]
EDGES = [2**k + d for k in (30, 31, 32, 50, 62, 63) for d in (-1, 0, 1)] + [2**64 - 1, 2**64]
OTHERS = [2, 3, 12, 10**9 + 7, 715827883, 2**61 - 1, 2**64 - 2**32 + 1, 2**64 - 59]
MODULI = sorted({*NTT_PRIMES, *IMPOSTORS, *EDGES, *OTHERS})
SOME_MODULI = [2, 3329, P, 10**9 + 7, 2130706433, 2**31, 2**61 - 1, 2**64]


pytestmark = pytest.mark.usefixtures("instruction_set")


def draw(rng, n, length):
    return [rng.getrandbits(80) % n for _ in range(length)]


def samples(rng, n, *lengths):
    """Random operands, and then the largest."""
    yield [draw(rng, n, length) for length in lengths]
    yield [[n - 1] * length for length in lengths]


def trim(a):
    length = len(a)
    while length and not a[length - 1]:
        length -= 1
    return a[:length]


def pad(a, length):
    return a + [0] * (length - len(a))


def exact(a, b):
    return [int(c) for c in (flint.fmpz_poly(list(a)) * flint.fmpz_poly(list(b))).coeffs()]


def times(a, b, n):
    return trim([c % n for c in exact(a, b)])


def plus(a, b, n, sign=1):
    return [(x + sign * y) % n for x, y in zip(pad(a, len(b)), pad(b, len(a)), strict=True)]


def divide(a, b, n):
    q, r, inverse = [], list(a), pow(b[-1], -1, n)
    while len(r) >= len(b):
        q.append(r[-1] * inverse % n)
        r[-len(b) :] = [(x - q[-1] * y) % n for x, y in zip(r[-len(b) :], b, strict=True)]
        r.pop()
    return trim(q[::-1]), trim(r)


def test_vector_is_a_sequence(rng):
    for n in (P, 2**64):
        m = kernels.residues(n)
        a = draw(rng, n, 5000)
        v = m.from_ints(a)
        assert (len(v), v[0], v[-1], list(v), v.tolist()) == (5000, a[0], a[-1], a, a)
        assert hash(v) == hash(tuple(a))
        assert v == kernels.residues(n).from_ints(a) != v[1:]
        assert v
        assert not v[:0]
        assert np.asarray(v).tolist() == a
        assert not np.asarray(v).flags.writeable
        for _ in range(200):
            ends = [rng.choice([None, rng.randrange(-6000, 6000)]) for _ in range(2)]
            part = slice(*ends, rng.choice([None, 1, -1, 7, -3, 2**70]))
            assert v[part][1:].tolist() == a[part][1:]
        for index in (5000, -5001, 2**70):
            with pytest.raises(IndexError):
                v[index]
        references = sys.getrefcount(v)
        small = v[100:200]
        assert sys.getrefcount(v) == references
        large = v[1:][1:]
        del v
        assert (small.tolist(), large.tolist()) == (a[100:200], a[2:])


@pytest.mark.parametrize("n", MODULI)
def test_from_ints(rng, n):
    m = kernels.residues(n)
    a = [s * (2**k + d) for k in range(0, 200, 2) for d in (-1, 0) for s in (1, -1)]
    a += [True, n, -n, n - 1, rng.getrandbits(3000)]
    for source in (a, tuple(a), iter(a)):
        assert m.from_ints(source).tolist() == [x % n for x in a]
    for r in (range(0), range(1), range(-5, 300), range(2**80, -(2**80), -(2**75) - 1)):
        assert m.from_ints(r).tolist() == [x % n for x in r]
    for dtype in (order + kind + size for order in "<>" for kind in "iu" for size in "1248"):
        limits = np.iinfo(dtype)
        values = np.array([limits.min, limits.max, 0, 1, limits.min + 1, limits.max - 2], dtype)
        for view in (values, values[::-2], values[:0]):
            assert m.from_ints(view).tolist() == [x % n for x in view.tolist()]
    assert m.from_ints(array.array("h", [-1])).tolist() == [n - 1]
    assert m.from_ints(np.array([2**70], object)).tolist() == [2**70 % n]


@pytest.mark.parametrize("n", MODULI)
def test_bulk_operations(rng, n):
    m = kernels.residues(n)
    for lengths in ((0, 0), (0, 3), (1, 1), (17, 16), (33, 70), (600, 599)):
        for a, b in samples(rng, n, *lengths):
            u, v, c = m.from_ints(a), m.from_ints(b), b[0] if b else 0
            products = [x * y % n for x, y in zip(a, b, strict=False)]
            assert m.add(u, v).tolist() == plus(a, b, n)
            assert m.sub(u, v).tolist() == plus(a, b, n, -1)
            assert m.neg(u).tolist() == [-x % n for x in a]
            assert m.scale(u, c).tolist() == [x * c % n for x in a]
            assert m.pointwise(u, v).tolist() == products
            assert m.dot(u, v) == sum(products) % n
            assert m.shift(u, 3).tolist() == [0, 0, 0, *a]
            assert m.resize(u, 20).tolist() == pad(a, 20)[:20]
            assert m.trim(m.concat([u, m.zeros(9)])).tolist() == trim(a)
            assert m.reverse(u).tolist() == a[::-1]
            assert m.concat([u, v, u]).tolist() == a + b + a
            mixed = [y for x in a for y in (x, 0, -x % n)]
            assert m.interleave([u, m.zeros(len(a)), m.neg(u)]).tolist() == mixed
            for stride in (0, 5, 700):
                total = plus(a, [0] * stride + b if b else [], n)
                assert m.overlap_add([u, v, m.zeros(0)], stride).tolist() == total
    one = m.from_ints([1])
    assert m.trim(one) is one
    assert m.concat([]) == m.interleave([]) == m.overlap_add([], 1) == m.zeros(0)


@pytest.mark.parametrize("n", MODULI)
def test_products(rng, n):
    m = kernels.residues(n)
    shapes = [(0, 4), (1, 1), (1, 40), (2, 3), (8, 8), (9, 17), (33, 32), (33, 33), (150, 171)]
    for lengths in (*shapes, (700, 3), (40, 1500), (520, 500)):
        for a, b in samples(rng, n, *lengths):
            u, v, expected = m.from_ints([*a, 0]), m.from_ints(b), times(a, b, n)
            assert m.mul_schoolbook(u, v).tolist() == expected
            assert m.mul_fast(u, v, 1).tolist() == expected
            assert m.mul_fast(u, u, 1).tolist() == times(a, a, n)
    assert m.crossover[0] > 1


@pytest.mark.parametrize("n", [97, 3329, 65537, P, 10**9 + 7, 2130706433, 2**64])
def test_products_on_both_sides_of_every_size(rng, n):
    """Times x^k + 1 the answer is plain, and yet both spectra are dense."""
    m = kernels.residues(n)
    source = np.array(draw(rng, n, 1 << 15), np.uint64)
    for size in (leaf << k for k in range(4, 14) for leaf in (4, 5, 6, 7)):
        for length in (size, size + 1, size + size // 7):
            a = source[: length // 2]
            shift = length - len(a)
            product = m.mul_fast(m.from_ints(a), m.from_ints([1, *[0] * (shift - 1), 1]), 1)
            expected = np.concatenate([a, np.zeros(shift - len(a), np.uint64), a])
            assert np.array_equal(product, np.trim_zeros(expected, "b"))


@pytest.mark.parametrize("n", SOME_MODULI)
def test_products_that_wrap_around(rng, n):
    """They are a little longer than a size. The excess is a short product, or a long one."""
    m = kernels.residues(n)
    for lengths in ((513, 513), (1024, 2), (1024, 30), (1025, 30), (640, 650), (8700, 8650)):
        for a, b in samples(rng, n, *lengths):
            u, v = m.from_ints(a), m.from_ints(b)
            assert m.mul_fast(u, v, 1).tolist() == times(a, b, n)
            assert m.mul_fast(v, v, 1).tolist() == times(b, b, n)


def crt_capacities():
    """The products of the largest primes below 2^30 that are 1 modulo 2^22."""
    primes = [p for c in range(255, 0, -1) if flint.fmpz(p := c * 2**22 + 1).is_prime()]
    return [math.prod(primes[:count]) for count in range(1, 9)]


@pytest.mark.parametrize("capacity", crt_capacities()[:4])
def test_largest_sums_where_another_prime_is_needed(capacity):
    for length, nudge in ((k, d) for k in (1, 64, 1024) for d in (0.9999, 1, 1.0001)):
        edge = int(math.isqrt(capacity // length) * nudge) if nudge != 1 else None
        for n in [edge] if edge else [math.isqrt(capacity // length) + d for d in (0, 1, 2)]:
            m = kernels.residues(n)
            u = m.from_ints([n - 1] * length)
            expected = [min(i + 1, 2 * length - 1 - i) % n for i in range(2 * length - 1)]
            assert m.mul_fast(u, u, 1).tolist() == trim(expected)
            if length >= 256:
                transform = m.transform(length // 4, 4, 1)
                s = transform.forward(u[: length // 4])
                assert set(transform.inverse([(s, s)] * 4, 0, length // 4)) == {length % n}


def test_largest_sums_of_five_and_six_primes():
    m, size = kernels.residues(2**64), 1 << 10
    edge = crt_capacities()[4] // (size * (2**64 - 1) ** 2)
    for terms in (edge, edge + 1):
        transform = m.transform(size, terms, 1)
        s = transform.forward(m.from_ints([-1] * size))
        assert set(transform.inverse([(s, s)] * terms, 0, size)) == {size * terms}


@pytest.mark.parametrize("n", SOME_MODULI)
def test_transform(rng, n):
    m = kernels.residues(n)
    for min_size in (0, 64, 65, 129, 256, 257, 400, 700, 1025, 1700):
        transform = m.transform(min_size, 3, 1)
        size = transform.size
        assert min_size <= size <= max(64, 1 << (min_size - 1).bit_length())
        for a, b, c in samples(rng, n, size, 2 * size + 5, 7):
            s, t, u = (transform.forward(m.from_ints(x)) for x in (a, b, c))
            total = plus(plus(exact(a, b), exact(a, a), n), exact(b, c), n)
            expected = [sum(total[i::size]) % n for i in range(size)]
            for start, stop in ((0, size), (3, size - 7), (size, size)):
                result = transform.inverse([(s, t), (s, s), (t, u)], start, stop)
                assert result.tolist() == expected[start:stop]
        assert transform.inverse([], 1, 4) == m.zeros(3)


@pytest.mark.parametrize("n", [12289, P, 1073479681, 2130706433])
def test_largest_spectra(n):
    """A polynomial shorter than a leaf is its own residue in every leaf."""
    m = kernels.residues(n)
    for size, leaf in ((1024, 4), (1280, 5), (1536, 6), (1792, 7), (65536, 16)):
        transform, a = m.transform(size, 9, 1), [n - 1] * leaf
        s = transform.forward(m.from_ints(a))
        for terms in (1, 2, 9):
            expected = pad([terms * c % n for c in exact(a, a)], 40)
            assert transform.inverse([(s, s)] * terms, 0, 40).tolist() == expected


def test_objects_outlive_a_switch_of_instruction_set(rng):
    m, a = kernels.residues(P), draw(rng, P, 300)
    u, transform = m.from_ints(a), kernels.residues(P).transform(600, 1, 1)
    s = transform.forward(u)
    for name in kernels.instruction_sets():
        kernels.use_instruction_set(name)
        assert kernels.instruction_set() == name
        assert transform.inverse([(s, transform.forward(u))], 0, 599).tolist() == times(a, a, P)


def test_binary_products(rng):
    m = kernels.residues(2)
    shapes = [(0, 1), (1, 1), (63, 65), (64, 64), (33, 5000), (129, 128), (1024, 1025)]
    long = [(32768, 32768), (32800, 70000), (66000, 66000)]
    for lengths in (*shapes, (2049, 2048), (4500, 7000), (9000, 2100), *long):
        for a, b in samples(rng, 2, *lengths):
            assert m.mul_binary(m.from_ints(a), m.from_ints(b), 1).tolist() == times(a, b, 2)


@pytest.mark.parametrize("n", MODULI)
def test_division(rng, n):
    m = kernels.residues(n)
    for lengths in ((0, 1), (5, 1), (3, 4), (4, 4), (9, 8), (40, 9), (41, 9), (300, 2), (130, 50)):
        for a, b in samples(rng, n, *lengths):
            while math.gcd(b[-1], n) != 1:
                b[-1] = rng.randrange(n)
            q, r = m.divrem_schoolbook(m.from_ints(a), m.from_ints([*b, 0]), pow(b[-1], -1, n))
            assert (q.tolist(), r.tolist()) == divide(a, b, n)


@pytest.mark.parametrize("n", MODULI)
def test_euclid(rng, n):
    m = kernels.residues(n)
    for *lengths, stop in ((0, 0, 0), (0, 3, 0), (9, 9, 0), (41, 40, 20), (5, 60, 0), (24, 23, 0)):
        for a, b in samples(rng, n, *lengths):
            u, v = m.from_ints(a), m.from_ints(b)
            upper, lower = [trim(a), [1], []], [trim(b), [], [1]]
            while len(lower[0]) > stop and math.gcd(lower[0][-1], n) == 1:
                q, _ = divide(upper[0], lower[0], n)
                pairs = zip(upper, lower, strict=True)
                upper, lower = lower, [trim(plus(x, exact(q, y), n, -1)) for x, y in pairs]
            x, y, matrix = m.euclid(u, v, stop, True)
            assert [x.tolist(), y.tolist()] == [upper[0], lower[0]]
            assert [entry.tolist() for entry in matrix] == upper[1:] + lower[1:]
            assert m.euclid(u, v, stop, False) == (x, y, None)


def test_binary_euclid(rng):
    """Operands and quotients that cross words."""
    m = kernels.residues(2)
    for lengths in ((64, 63), (65, 64), (128, 1), (129, 192), (1000, 300), (1100, 1099)):
        for a, b in samples(rng, 2, *lengths):
            f, g = flint.nmod_poly(a, 2), flint.nmod_poly(b, 2)
            for stop in (0, 63, 64, 250):
                upper, lower = [f, f**0, f * 0], [g, g * 0, g**0]
                while lower[0].length() > stop:
                    q = upper[0] // lower[0]
                    upper, lower = lower, [x - q * y for x, y in zip(upper, lower, strict=True)]
                x, y, matrix = m.euclid(m.from_ints(a), m.from_ints(b), stop, True)
                expected = [upper[0], lower[0], *upper[1:], *lower[1:]]
                assert [v.tolist() for v in (x, y, *matrix)] == [e.coeffs() for e in expected]


@pytest.mark.parametrize("n", MODULI)
def test_evaluation_and_roots(rng, n):
    m = kernels.residues(n)
    for lengths in ((0, 2), (3, 0), (1, 1), (31, 1), (32, 1), (20, 115), (200, 7), (4100, 2)):
        for f, points in samples(rng, n, *lengths):
            expected = [0] * len(points)
            for c in reversed(f):
                expected = [(y * x + c) % n for x, y in zip(points, expected, strict=True)]
            assert m.horner(m.from_ints(f), m.from_ints(points)).tolist() == expected
    for count in (0, 1, 2, 5, 16, 53):
        for points, weights in samples(rng, n, count, count):
            whole, total = [1], []
            for p in points:
                whole = times(whole, [-p, 1], n)
            for p, w in zip(points, weights, strict=True):
                total = plus(total, divide(whole, [-p, 1], n)[0], n, w)
            assert m.from_roots(m.from_ints(points)).tolist() == whole
            assert m.combine_roots(m.from_ints(points), m.from_ints(weights)).tolist() == trim(
                total
            )


def check_integers(a, b, modulus=None):
    expected = pad(exact(a, b), len(a) + len(b) - 1 if a and b else 0)
    if modulus:
        expected = [c % modulus for c in expected]
    assert kernels.mul_integers(a, b, modulus, 1) == tuple(expected)


def test_integer_products(rng):
    def signed(bits, length, density=1.0):
        values = (rng.choice((1, -1)) * rng.getrandbits(bits) for _ in range(length))
        return tuple(x * (rng.random() < density) for x in values)

    for a, b in (((), (1,)), ((0, 0), (5,)), ((True, False), (0, -1, 0)), ((1, 1), (1, -1))):
        check_integers(a, b)
    for bits in (1, 30, 31, 64, 255, 450, 500, 1000, 20000):
        a = signed(bits, 37)
        check_integers(a, a)
        check_integers(a, signed(bits, 20, 0.3))
        check_integers(signed(7, 400, 0.8), a)
        for modulus in (1, 2, 2**30, 2**64 + 1, 2**255 - 19, 2**300, 3**700, 7**5000):
            check_integers(a, a[3:], modulus)
            check_integers(tuple(x % modulus for x in a), (modulus - 1,) * 9, modulus)
    check_integers(signed(40, 40000, 0.01), signed(40, 30000, 0.01))
    check_integers(signed(70, 100), signed(70, 30000))


def test_bit_lengths():
    values = (0, -1, True, 2**30 - 1, -(2**30), 3**100)
    assert kernels.bit_lengths(values) == (159, 0 + 1 + 1 + 30 + 31 + 159)
    assert kernels.bit_lengths(()) == (0, 0)


def test_integer_remainders(rng):
    """Words of all ones and all zeros make long division correct its estimates."""

    def awkward(words):
        choices = (0, 1, 2**63 - 1, 2**63, 2**64 - 2, 2**64 - 1)
        return sum(rng.choice(choices) << 64 * i for i in range(words))

    for words in (*[1, 2, 3, 4] * 25, 190, 400):
        modulus = awkward(words) or 1
        values = [awkward(k * words + 1) for k in (0, 1, 2, 3)]
        values += [modulus * x + d for x in values for d in (-1, 0)]
        check_integers((*values, 0, *(-x for x in values)), (1,), modulus)
    check_integers((), (1,), 7**5000)
    check_integers((0, -1), (1,), 7**5000)


def test_extreme_integers():
    """Every size of coefficient crosses every count of primes and of pieces."""
    for bits in range(1, 1000):
        top = 2**bits - 1
        check_integers((top,) * 3, (top, top, top, -top, -top, -top))
        check_integers((-top - 1, 1), (top // 3,))
    for capacity in crt_capacities():
        for c in (capacity // 2 + d for d in (-capacity // 100, -capacity // 280, -1, 0, 1)):
            check_integers((c, -c), (1,))


def test_bad_arguments():
    assert [kernels.residues(n) for n in (-5, 0, 1, 2**1024)] == [None] * 4
    m, other = kernels.residues(P), kernels.residues(2**64)
    u, foreign, transform = m.from_ints([1, 2]), other.from_ints([1, 2]), m.transform(64, 1, 1)
    s, longer = transform.forward(u), m.transform(128, 1, 1).forward(u)
    failures = {
        TypeError: [
            (kernels.residues, 7.0),
            (kernels.Ring,),
            (kernels.Vector,),
            (kernels.Spectrum,),
            (m.from_ints, [1.0]),
            (m.from_ints, [np.int64(1)]),
            (m.from_ints, np.ones(3)),
            (m.from_ints, np.ones((2, 2), int)),
            (m.from_ints, 5),
            (m.add, u, None),
            (m.add, u, (1, "2")),
            (m.concat, [u, None]),
            (m.scale, u, 1.0),
            (transform.inverse, [(s, None)], 0, 1),
            (transform.inverse, [(s,)], 0, 1),
            (transform.inverse, [s], 0, 1),
            (kernels.mul_integers, (1.0,), (1,), None, 1),
            (kernels.mul_integers, [1], (1,), None, 1),
            (kernels.bit_lengths, (1, None)),
        ],
        ValueError: [
            *((f, u, foreign) for f in (m.add, m.sub, m.dot, m.mul_schoolbook, m.horner)),
            (m.resize, u, -1),
            (m.pow, 2, -1),
            (m.resultant_steps, u[1:], u, 0, False, 0),
            (m.fourier, m.zeros(521), 1),
            (m.interleave, [u, u[1:]]),
            (m.combine_roots, u, u[1:]),
            (m.divrem_schoolbook, u, u, 1),
            (m.mul_fast, u, u, 0),
            (m.mul_binary, u, u, 1),
            (m.transform, kernels.MAX_LENGTH + 1, 1, 1),
            (m.transform, 64, 0, 1),
            (transform.forward, foreign),
            (transform.inverse, [(s, s)], 0, 65),
            (transform.inverse, [(s, s)], 2, 1),
            (transform.inverse, [(s, s)] * 2, 0, 1),
            (transform.inverse, [(s, longer)], 0, 1),
            (kernels.mul_integers, (1,), (1,), 0, 1),
            (kernels.mul_integers, (0,) * 10**5 + (1 << 10**7,), (1,), None, 1),
            (kernels.use_instruction_set, "mmx"),
        ],
        ZeroDivisionError: [(m.divrem_schoolbook, u, m.zeros(2), 1)],
        MemoryError: [
            (m.zeros, 2**62),
            (m.shift, u, sys.maxsize),
            (m.overlap_add, [u] * 5, 2**62),
            (m.from_ints, range(2**70)),
        ],
    }
    for error, calls in failures.items():
        for function, *arguments in calls:
            with pytest.raises(error):
                function(*arguments)


@pytest.mark.filterwarnings("ignore:nanobind")
def test_objects_that_were_never_built_or_are_built_twice():
    """It is nanobind that refuses these."""
    m = kernels.residues(P)
    u, transform = m.from_ints([1, 2]), m.transform(64, 1, 1)
    ring, plan, s = (c.__new__(c) for c in (kernels.Ring, kernels.Transform, kernels.Spectrum))
    for call in (
        lambda: ring.neg(u),
        lambda: plan.forward(u),
        lambda: transform.inverse([(s, s)], 0, 1),
        lambda: m.__init__(2**64),
    ):
        with pytest.raises(TypeError):
            call()
    assert m.neg(u).tolist() == [P - 1, P - 2]
