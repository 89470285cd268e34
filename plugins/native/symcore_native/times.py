"""What the loops of each coefficient arithmetic take for one entry, in nanoseconds."""

from __future__ import annotations

from typing import NamedTuple

import symcore as sc
from symcore_native._kernels import Ring


class Times(NamedTuple):
    """The fields from `ground` on say how an extension lies over its lowest ring."""

    add: float
    step: float
    """A term of a classical product."""
    settle: float
    """The reduction of a whole sum of such terms."""
    scale: float
    combine: float
    """A place in one of Euclid's steps."""
    prepare: float
    """The rest of that step."""
    lanes: int = 1
    """So many entries take as long as one."""
    bits: int = 0
    """The degree over GF(2), if values are packed bits."""
    ground: sc.Ring | None = None
    rank: int = 1
    slot: int = 1
    fold: float = 0
    """The way from a slot of a long product back to a value."""


def of_residues(kernels: Ring) -> Times:
    """Return the times of residues modulo an integer."""
    width, step = kernels.width, kernels.cost
    if width == 4:
        return Times(0.2, 1.3 * step, 0.5, 0.25, 0.3, 52, lanes=8)
    if width == 8:
        return Times(0.55, 1.1 * step, 2.8, 1.3, 2.1, 70)
    scale = (2 if width <= 72 else 2.8) * step
    return Times(0.15 * width, step, 2.4 * step + 10, scale, 4.3 * step, 100 + 35 * step)


def of_bits(kernels: Ring, degree: int) -> Times:
    """Return the times of GF(2)[a]/(m)."""
    step = kernels.cost
    if kernels.width == 1:
        return Times(0.15, step, 0.15, 0.09, 0.3, 120, lanes=32, bits=degree)
    scale = 4 + 2.5 * step
    return Times(
        0.15 * kernels.width, step, scale, scale, scale + 3 * step, 12 * scale, bits=degree
    )


def of_extension(
    kernels: Ring, ground: sc.Ring, g: Times, rank: int, slot: int, tail: int
) -> Times:
    """Return the times of an extension, from those of its ground. The top modulus has this tail."""

    def times_matrix(rows: float) -> float:
        return 4 + max(rank, g.lanes) * (rows * g.step + g.settle)

    folding = 30 + slot * (g.settle + tail * g.step)
    fold = min(folding, times_matrix(slot - rank)) + 0.6 * slot
    single = 40 + rank**2 * g.step + slot * g.settle + fold
    step = kernels.cost * (1.3 if g.lanes > 1 else 1 if g.step < 1 else 0.75)
    prepare = 8 * single + 3 * rank * (25 + rank * g.scale)
    return Times(
        add=rank * g.add,
        step=step,
        settle=fold + slot * g.settle,
        scale=times_matrix(rank),
        combine=times_matrix(3 * rank) + 5,
        prepare=prepare,
        ground=ground,
        rank=rank,
        slot=slot,
        fold=fold,
    )
