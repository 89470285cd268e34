"""Bulk operations mean the same on tuples and on packed vectors."""

import pytest

import symcore as sc
from tests.support import refuses


@pytest.fixture(params=["GF(7)", "GF(998244353)", "GF(2^61-1)", "GF(2^127-1)", "QQ", "GF(49)"])
def ring(request):
    return sc.ring(request.param)


def test_operations(ring):
    bulk, v = ring.vectors, ring.vectors.from_ints
    a, b = v([1, 2, 3]), v([4, 5])
    for found, expected in [
        (bulk.add(b, a), [5, 7, 3]),
        (bulk.sub(b, a), [3, 3, -3]),
        (bulk.neg(b), [-4, -5]),
        (bulk.scale(a, ring.from_int(-2)), [-2, -4, -6]),
        (bulk.pointwise(a, b), [4, 10]),
        (bulk.pack([bulk.dot(a, b)]), [14]),
        (bulk.shift(b, 2), [0, 0, 4, 5]),
        (bulk.resize(a, 2), [1, 2]),
        (bulk.resize(b, 3), [4, 5, 0]),
        (bulk.trim(v([0, 1, 0, 0])), [0, 1]),
        (bulk.reverse(a), [3, 2, 1]),
        (bulk.concat([a, v([]), b]), [1, 2, 3, 4, 5]),
        (bulk.interleave([a[:2], b]), [1, 4, 2, 5]),
        (bulk.overlap_add([a, b, v([]), b], 2), [1, 2, 7, 5, 0, 0, 4, 5]),
        (bulk.powers(ring.from_int(2), 5), [1, 2, 4, 8, 16]),
        (bulk.pointwise(a, bulk.inverses(a)), [1, 1, 1]),
        (a[::-2], [3, 1]),
    ]:
        assert list(found) == [ring.from_int(n) for n in expected]
        assert (found, hash(found)) == (v(expected), hash(tuple(found)))


def test_inverting_many_reports_a_non_unit(ring):
    with refuses(sc.NotInvertibleError):
        ring.vectors.inverses(ring.vectors.from_ints([1, 2, 0, 3, 4]))
