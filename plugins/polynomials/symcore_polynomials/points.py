"""The ring in which a polynomial's values lie."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

import symcore as sc


def points_for(ring: sc.Algebra, points: Any) -> tuple[sc.Ring, Sequence[Any]]:
    """Bring points into the ring where they meet the coefficients, or else the polynomials."""
    points = sc.as_list(points) if isinstance(points, Iterator) else points
    try:
        return sc.unify_vector(points, ring.base)[:2]
    except sc.CoercionError:
        # QQ[x] and QQ[y] do not meet, but QQ[x][y] says which variable is the outer one.
        with suppress(sc.CoercionError):
            return sc.unify_vector(points, ring)[:2]
        raise
