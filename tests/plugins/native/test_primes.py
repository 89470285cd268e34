import random

import flint
import pytest

from symcore_native import _kernels


def affine_multiple(n, constant, x, k):
    """Return the x of k P, by chords and tangents on the curve through (x, 1)."""
    a = 4 * constant - 2
    b = (x**3 + a * x * x + x) % n

    def add(p, q):
        rise, run = q[1] - p[1], q[0] - p[0]
        if p == q:
            rise, run = 3 * p[0] ** 2 + 2 * a * p[0] + 1, 2 * b * p[1]
        slope = rise * pow(run, -1, n) % n
        third = (b * slope * slope - a - p[0] - q[0]) % n
        return third, (slope * (p[0] - third) - p[1]) % n

    point = (x, 1)
    for bit in bin(k)[3:]:
        point = add(point, point)
        point = add(point, (x, 1)) if bit == "1" else point
    return point[0]


def test_word_primes():
    rng = random.Random(1)
    # The least strong pseudoprimes to the first few bases, and primes that divide a base.
    liars = [2047, 1373653, 25326001, 3215031751, 4759123141, 341550071728321, 3825123056546413051]
    numbers = [*range(4000), *liars, 407521, 299210837, *range(2**64 - 100, 2**64)]
    for n in numbers + [rng.getrandbits(bits) | 1 for bits in range(12, 65) for _ in range(60)]:
        assert _kernels.is_word_prime(n) == bool(flint.fmpz(n).is_prime()), n


def test_word_divisors():
    primes = [p for p in range(59, 400) if flint.fmpz(p).is_prime()]
    large = [4294967291**2, 4294967291 * 4294967279, 2642239**3, 2**64 - 1]
    for n in [4, *large, *(p * q for p in primes for q in primes)]:
        divisor = _kernels.word_divisor(n)
        assert 1 < divisor < n
        assert n % divisor == 0
    for n in (-4, 0, 1, 3, 2**61 - 1, 2**64):
        with pytest.raises(ValueError, match="must be"):
            _kernels.word_divisor(n)


@pytest.mark.parametrize("bits", [40, 79, 80, 107, 135, 163, 191, 219, 247, 275, 276, 695, 696])
def test_curves_agree_with_chords_and_tangents(bits, instruction_set):
    n, rng = (
        next(n for n in range(2**bits - 1, 0, -2) if flint.fmpz(n).is_probable_prime()),
        random.Random(bits),
    )
    constants, xs = ([rng.randrange(n) for _ in range(9)] for _ in range(2))
    curves = _kernels.Curves(n, constants)
    p = curves.pack(xs), curves.pack([1] * 9)
    five, six = curves.multiple(p, 5), curves.multiple(p, 6)
    for k, point in {
        1: curves.multiple(p, 1),
        33: curves.multiple(curves.add(five, six, p), 3),
    }.items():
        found = [x * pow(z, -1, n) % n for x, z in zip(*map(curves.unpack, point), strict=True)]
        assert found == [affine_multiple(n, *each, k) for each in zip(constants, xs, strict=True)]


@pytest.mark.parametrize("bits", [2, 79, 135, 275, 695, 2749, 10629, 16384])
def test_the_largest_digits_do_not_overflow(bits, instruction_set):
    n = 2**bits - 1  # so Montgomery's form of -1/2^j has nearly all bits set
    values = [n - 1, n // 2, 0, 1]
    curves = _kernels.Curves(n, values)
    x, z = curves.pack(values), curves.pack([0] * 4)
    assert curves.unpack(curves.add((x, z), (x, z), (x, x))[0]) == [4 * v**5 % n for v in values]
    product = curves.differences([x, z], [z, x, z], b"\1\0\1\0\1\0")
    assert curves.unpack(product) == [-(v**3) % n for v in values]


def test_bad_operands():
    curves, other = _kernels.Curves(101, [2]), _kernels.Curves(2**200 + 1, [2])
    x = curves.pack([3])
    calls = [
        lambda: _kernels.Curves(100, [2]),
        lambda: _kernels.Curves(1, [2]),
        lambda: _kernels.Curves(2**16384 + 1, [2]),
        lambda: _kernels.Curves(101, []),
        lambda: _kernels.sieve([4], [1], 1, [1], 8, 1),
        lambda: _kernels.sieve([37], [37], 1, [1], 8, 1),
        lambda: _kernels.sieve([37], [], 1, [1], 8, 1),
        lambda: _kernels.sieve([37], [1], 1, [], 8, 1),
        lambda: _kernels.sieve([37], [1], 1, [1], 2**40, 1),
        lambda: curves.pack([1, 2]),
        lambda: curves.pack([-1]),
        lambda: other.mul(x, x),
        lambda: curves.mul(x, 3),
        lambda: curves.add((x,), (x, x), (x, x)),
        lambda: curves.multiple((x, x), 0),
        lambda: curves.differences([x], [x, x], b"\1"),
        lambda: curves.unpack(_kernels.Lockstep.__new__(_kernels.Lockstep)),
        lambda: _kernels.Curves.__new__(_kernels.Curves).pack([1]),
    ]
    for call in calls:
        with pytest.raises((ValueError, TypeError)):
            call()
