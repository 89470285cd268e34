"""The 50-bit primes: the bounds that docs/native.md proves, and products at their limits."""

import ctypes
import itertools
import math
from fractions import Fraction

import flint
import numpy as np
import pytest

import symcore as sc

kernels = pytest.importorskip("symcore_native._kernels")

LIMIT = 7 << 47
PRIMES = [p for c in range(7 << 15, 228_486, -1) if flint.fmpz(p := (c << 32) + 1).is_prime()]
WORD_MODULI = [2, 12, 10**9 + 7, 2**31, 2**32 + 1, PRIMES[0], LIMIT, LIMIT + 1, 2**61 - 1, 2**64]


@pytest.fixture
def large(instruction_set):
    kernels.prefer_primes(50)
    yield
    kernels.prefer_primes(0)


@pytest.fixture(params=[30, 50])
def either(request, instruction_set):
    kernels.prefer_primes(request.param)
    yield request.param
    kernels.prefer_primes(0)


def exact(a, b):
    return [int(c) for c in (flint.fmpz_poly(a) * flint.fmpz_poly(b)).coeffs()]


def check_product(n, a, b):
    m = kernels.residues(n)
    u = m.from_ints(a)
    product = m.mul_fast(u, u if a is b else m.from_ints(b), 1)
    assert product == m.trim(m.from_ints(exact(a, b)))


def test_the_inequalities_of_the_proof():
    p, tiny = Fraction(LIMIT), Fraction(1, 2**40)

    def product(x):  # both in units of p
        assert x * p <= 2**52
        return Fraction(1, 2) + x * p / 2**55 * (1 + tiny)

    reduced, forward, inverse = Fraction(1, 2) + tiny, 2, Fraction(114, 100)
    assert reduced + product(forward) + product(forward + product(forward)) <= forward
    assert max(2 * product(2 * inverse), product(4 * inverse)) <= inverse

    for p in min(PRIMES), max(PRIMES):
        total = Fraction(7, 2) * 2**49 * p
        assert 8 * Fraction(p, 2) ** 2 <= total < 2**101
        quotient = (total + p) / p
        assert quotient * (1 + tiny) < 2**51
        assert Fraction(1, 2) + quotient * (1 + tiny) / 2**52 < 1  # so a residue is below p
        assert 8 * 2**49 + 2 * p < 2**53


@pytest.mark.usefixtures("large")
def test_the_primes():
    assert len(PRIMES) == 44
    assert kernels.residues(2**1024 - 1).transform(2**27, 2**48, 1).primes == PRIMES[:43]
    assert kernels.residues(2**64).transform(2**27, 2**48, 1).primes == PRIMES[:5]


def test_the_costs_choose_between_the_primes():
    def bits(n):
        return kernels.residues(n).transform(2**14, 1, 1).primes[0].bit_length()

    assert (bits(3), bits(998244353), bits(2**521 - 1)) == (30, 30, 50)
    if kernels.instruction_set() == "avx2":
        assert (bits(2**16), bits(2**20)) == (50, 30)  # one large prime for two, and two for two


def run_pass(columns, index, block, forward):
    kind = np.float64 if kernels.large_arithmetic() == "doubles" else np.uint64
    words = np.array(columns, np.int64).T.astype(kind).tobytes()
    result = np.frombuffer(kernels.large_butterflies(words, index, block, forward), kind)
    assert np.array_equal(result, np.rint(result)) or kind is np.uint64
    return result.astype(np.int64).reshape(4, -1).T.astype(object)


@pytest.mark.usefixtures("instruction_set")
@pytest.mark.parametrize("index", [0, 43])
@pytest.mark.parametrize("forward", [True, False])
def test_passes_at_the_ends_of_their_ranges(rng, index, forward):
    """Every pattern of extreme values, for the roots that come nearest to p / 2, and for others."""
    p = PRIMES[index]
    if kernels.large_arithmetic() == "doubles":
        high = 2 * p if forward else 114 * p // 100
        low = -high
    else:
        low, high = 0, (4 if forward else 2) * p - 1

    def points(block):  # a forward pass evaluates a + b x + c x^2 + d x^3 at four of them
        return [int(x) % p for x in run_pass([[0, 1, 0, 0]] * 16, index, block, True)[0]]

    blocks = {block: points(block) for block in (rng.randrange(2**23) for _ in range(300))}
    worst = [min(blocks, key=lambda b: abs(pow(blocks[b][0], k, p) - p // 2)) for k in (1, 2)]
    for block in (0, 1, 2**23 - 1, *worst, *list(blocks)[:10]):
        xs = points(block)
        assert (len(set(xs)), len({pow(x, 4, p) for x in xs})) == (4, 1)
        powers = np.array([[pow(x, k, p) for x in xs] for k in range(4)], object)
        columns = [
            [end + (-1 if end == high else 1) * rng.randrange(spread) for end in ends]
            for spread in (1, 9, *[2**30] * 14)
            for ends in itertools.product((low, high), repeat=4)
        ]
        given, result = np.array(columns, object), run_pass(columns, index, block, forward)
        assert low <= result.min() <= result.max() <= high
        assert not ((given @ powers - result if forward else result @ powers - 4 * given) % p).any()


@pytest.mark.usefixtures("large")
@pytest.mark.parametrize("leaf", [4, 5, 6, 7])
def test_largest_spectra(rng, leaf):
    """A polynomial shorter than a leaf is its own residue in every leaf."""
    n, p = 2**64, PRIMES[0]
    m = kernels.residues(n)
    transform = m.transform(leaf << 8, 9, 1)
    assert transform.size == leaf << 8
    extremes = [p // 2, p // 2 + 1, p - 1]
    operands = [[x] * leaf for x in extremes] + [rng.choices(extremes, k=leaf) for _ in range(3)]
    for a, b in itertools.product(operands, repeat=2):
        pair = transform.forward(m.from_ints(a)), transform.forward(m.from_ints(b))
        for terms in (1, 9):
            expected = m.resize(m.from_ints([terms * c for c in exact(a, b)]), transform.size)
            assert transform.inverse([pair] * terms, 0, transform.size) == expected


@pytest.mark.usefixtures("large")
@pytest.mark.parametrize("n", WORD_MODULI)
def test_products_modulo_a_word(rng, n):
    for lengths in ((1, 1), (9, 17), (33, 32), (150, 171), (513, 513), (40, 1500), (2500, 2600)):
        check_product(n, *([rng.randrange(n) for _ in range(k)] for k in lengths))
        check_product(n, *[[n - 1] * lengths[1]] * 2)


@pytest.mark.usefixtures("large")
@pytest.mark.parametrize("n", [65521, 2**64])
def test_every_size(rng, n):
    """Times x^k + 1 the answer is plain, and yet both spectra are dense."""
    m = kernels.residues(n)
    source = m.from_ints([rng.randrange(1, n) for _ in range(7 << 11)])
    for size in (leaf << k for k in range(4, 13) for leaf in (4, 5, 6, 7)):
        a = source[: size // 2]
        b = m.from_ints([1, *[0] * (size // 2 - 1), 1])
        assert m.mul_fast(a, b, 1) == m.concat([a, a])


def capacities(bits):
    """The products of the first primes of that size."""
    primes = kernels.residues(2 ** (440 if bits == 30 else 1000)).transform(64, 1, 1).primes
    assert primes[0].bit_length() == bits
    return list(itertools.accumulate(primes, int.__mul__))


def test_largest_sums_where_another_prime_is_needed(either):
    """The middle coefficient comes as near to the product of the primes as is allowed."""
    for capacity, per_mille in itertools.product(capacities(either), (995, 996, 997, 1000)):
        for n in {math.isqrt(capacity // 8) * per_mille // 1000 + d for d in (0, 2)}:
            if n < 2**1024:
                check_product(n, *[[n - 1] * 8] * 2)


@pytest.mark.usefixtures("either")
def test_residues_of_every_width_near_0_and_n(rng):
    """There the quotient by n is the hardest to tell."""
    for bits in [*range(65, 1024, 29), *range(97, 1024, 49), *range(128, 1025, 64)]:
        for n in (2**bits - 1, 2 ** (bits - 1), rng.getrandbits(bits) | 1 << bits - 1):
            c = next(c for c in iter(lambda n=n: rng.randrange(n), None) if math.gcd(c, n) == 1)
            wanted = [0, 1, -1, 2, -2, *(s * n >> k for k in range(18, 60, 7) for s in (1, -1))]
            check_product(n, [x * pow(c, -1, n) % n for x in wanted], [c])
        check_product(n, *([rng.randrange(n) for _ in range(k)] for k in (70, 3)))


@pytest.mark.usefixtures("large")
def test_largest_sums_of_digits():
    """All the digits are ones, or only those whose weights modulo the prime have one sign."""
    n = 2**1024 - 1
    for p in PRIMES[0], PRIMES[40]:
        upper = sum(2**49 - 1 << 49 * d for d in range(20) if pow(2, 49 * d, p) > p // 2)
        check_product(n, [upper, 2**980 - 1 - upper, n - 1], [1, n - 1])


@pytest.mark.usefixtures("either")
def test_integers_of_every_height(rng):
    pack = sc.ZZ.vectors.pack
    for bits in [*range(1, 200), *range(200, 1120, 13)]:
        top, other = 2**bits, 2 ** rng.randint(1, bits)
        for a, b in (
            ([-top] * 4, [-top] * 4 + [top - 1] * 4),
            ([rng.randrange(-top, top) for _ in range(9)] + [1], [other - 1, 0, -other]),
        ):
            product = kernels.mul_integers_fast(pack(a), pack(b), 1)
            assert list(product) == exact(a, b)


@pytest.mark.usefixtures("large")
def test_the_mode_of_rounding_does_not_matter(rng):
    c = ctypes.CDLL(None)
    a, b = ([rng.getrandbits(64) for _ in range(3000)] for _ in range(2))
    modes = [k << shift for k in (1, 2, 3) for shift in (10, 22)]  # on x86, and on Arm
    tried = 0
    try:
        for mode in modes:
            if c.fesetround(mode) == 0:
                check_product(2**64, a, b), check_product(2**130, a, b), check_product(10**9, a, a)
                tried += c.fegetround() == mode
    finally:
        c.fesetround(0)
    assert tried == 3


def test_spectra_of_different_primes_do_not_mix():
    m = kernels.residues(3)
    small = m.transform(64, 1, 1).forward(m.from_ints([1]))
    kernels.prefer_primes(50)
    try:
        with pytest.raises(ValueError, match="different kind"):
            m.transform(64, 1, 1).inverse([(small, small)], 0, 1)
    finally:
        kernels.prefer_primes(0)


def test_bad_arguments():
    with pytest.raises(ValueError, match="0, 30 or 50"):
        kernels.prefer_primes(40)
    for size, prime, block in (0, 0, 0), (520, 0, 0), (512, 44, 0), (512, 0, 2**23):
        with pytest.raises(ValueError, match="no such"):
            kernels.large_butterflies(bytes(size), prime, block, True)
