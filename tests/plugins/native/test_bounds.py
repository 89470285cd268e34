"""The largest sums of products, on both sides of each bound at which a kernel changes its way."""

import math

import pytest

from tests.plugins.native.models import Residues, kernels

pytestmark = pytest.mark.usefixtures("instruction_set")


def _moduli(terms, bits):
    """The last modulus for which so many products fit so many bits, and the next."""
    last = math.isqrt((2**bits - 1) // terms) + 1
    return last, last + 1


SUMS = [(n, terms) for terms in (3, 17, 64) for bits in (31, 32) for n in _moduli(terms, bits)]
SUMS += [
    (2**bits - d, terms) for bits in (61, 62) for terms in (15, 16, 63, 64, 65) for d in (0, 1)
]


@pytest.mark.parametrize(("n", "terms"), SUMS)
def test_sums_that_just_fit(n, terms):
    ours = kernels.residues(n)
    a, b = [n - 1] * terms, [n - 1] * (terms + 37)
    expected = [min(k + 1, terms, len(a) + len(b) - 1 - k) % n for k in range(len(a + b) - 1)]
    assert list(ours.mul_schoolbook(a, b)) == expected
    assert ours.mix_rows([n - 1] * (19 * terms), 19, a) == (terms % n,) * 19


@pytest.mark.parametrize("limbs", range(1, 11))
@pytest.mark.parametrize("spare_bits", range(4))
def test_products_in_montgomerys_form(rng, limbs, spare_bits):
    """Weights are multiplied by 2^(64 limbs), so these are the ones that become the largest."""
    m = Residues(n := 2 ** (64 * limbs - spare_bits) - 1 - 2 * rng.randrange(99))
    worst = -pow(2, -64 * limbs, n) % n
    a = [n - 1, n - 2, 0, 1, *(m.draw(rng) for _ in range(12))]
    for c in (worst, n - 1, 0, m.draw(rng)):
        assert m.ours.scale(a, c) == tuple(x * c % n for x in a)
    # One step of Euclid's algorithm is a weighted sum of three vectors.
    for q in ([worst, -worst % n], [-worst % n, 1], [m.draw(rng), m.draw(rng) or 1]):
        for b in ([n - 1] * 9, [*a, 1]):
            r = [n - 1] * (len(b) - 1)
            found = m.ours.euclid(m.plus(m.times(q, b), r), b, len(r), False)
            assert found[:2] == (tuple(b), tuple(r))


@pytest.mark.parametrize("n", [7, 2**61 - 1, 2**255 - 19, 2**1024 - 105])
def test_powers_by_every_window(rng, n):
    ours, a = kernels.residues(n), rng.randrange(n)
    for bits in (1, 11, 12, 13, 63, 64, 65, 95, 96, 399, 400):
        for exponent in (2**bits, 2**bits - 1, rng.getrandbits(bits), (2**bits - 1) << 70):
            assert ours.pow(a, exponent) == pow(a, exponent, n)


@pytest.mark.parametrize("n", [2**64 + 13, 2**128, 2**1024 - 1])
def test_squares_of_each_length(rng, n):
    m = Residues(n)
    for length in range(1, 8):
        for a in ([n - 1] * length, [m.draw(rng) for _ in range(length)]):
            v = m.vector(a)
            assert list(m.ours.mul_schoolbook(v, v)) == m.times(a, a)
