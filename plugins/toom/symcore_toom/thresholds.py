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
    # Python sums products of plain integers several times as fast as it calls a ring's methods.
    return 96 if isinstance(base, sc.IntegerLift) else 24


def toom_from(k: int, ring: sc.Ring) -> int | None:
    """Return the length from which Toom-k beats Toom-(k - 1). With rounding it is too unstable."""
    if ring.is_integers:
        return 800 if k == 4 else 1500
    return karatsuba_from(ring) * 4 ** (k - 2) if ring.is_exact else None
