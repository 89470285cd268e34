"""The measured lengths from which these products beat the simpler ones."""

import symcore as sc

_PYTHON_WORDS = 8192  # Python's own product of integers is Karatsuba's, in C


def karatsuba_from(ring: sc.Ring) -> int:
    """Return the length from which Karatsuba beats the schoolbook."""
    if ring.is_integers:
        return _PYTHON_WORDS
    base = getattr(ring, "base", None)
    if base is not None and base.vectors.packed:
        return 512
    # A ring's own dot product, which the schoolbook uses, saves two calls for each term.
    return 128 if base is not None and type(base).dot is not sc.Ring.dot else 28


def toom_from(k: int, ring: sc.Ring) -> int | None:
    """Return the length from which Toom-k beats Toom-(k - 1). With rounding it is too unstable."""
    if ring.is_integers:
        return 800 if k == 4 else 1500
    return karatsuba_from(ring) * 4 ** (k - 2) if ring.is_exact else None
