"""The measured lengths from which these products beat the simpler ones."""

from symcore_integers import IntegerRing
from symcore_modular import PrimeField
from symcore_polynomials import DensePolynomialRing


def fft_from(ring: DensePolynomialRing) -> int:
    """Return the length from which the FFT wins."""
    return 128


def integer_fft_from(_: IntegerRing) -> int | None:
    """Return the words from which the FFT wins. On tuples of residues it loses at any real size."""
    return 10000 if PrimeField(3).vectors.packed else None


def multimodular_from(ring: DensePolynomialRing) -> int:
    """Return the length from which the multimodular product wins."""
    return 2000


def schonhage_strassen_from(ring: DensePolynomialRing) -> int:
    """Return the length from which the Schönhage-Strassen product wins."""
    return 7000 if ring.divider(2) else 16000 if ring.divider(3) else 32000
