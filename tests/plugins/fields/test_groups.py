import random

import pytest
import sympy

import symcore as sc
from tests.plugins.fields.models import Bare, least_exponents, outcome, small_fields
from tests.support import refuses


def test_known_values():
    field = sc.GF(2, 8)
    a = field.gen
    assert (sc.multiplicative_order(a), sc.primitive_element(field)) == (51, a + 1)
    assert sc.discrete_log(field.from_index(0x53), a + 1) == 48
    assert sc.discrete_log(sc.GF(1000003)(11), 5) == 284473
    assert sc.multiplicative_order(sc.Zmod(1001)(2)) == 60
    assert [sc.primitive_element(sc.GF(p)) for p in (2**64 - 2**32 + 1, 2**255 - 19)] == [7, 2]
    assert sc.multiplicative_order(sc.root_of_unity(sc.GF(2, 128), 2**128 - 1)) == 2**128 - 1
    assert [outcome(sc.multiplicative_order, sc.QQ(n)) for n in (1, -1, 0, 2)] == [1, 2, None, None]
    field = sc.ring("Q(i,√3)")
    orders = [outcome(sc.multiplicative_order, field(a)) for a in ("i", "(√3 + i)/2", "(3 + 4i)/5")]
    assert orders == [4, 12, None]


@pytest.mark.parametrize(
    "ring",
    [
        *small_fields(),
        *map(sc.Zmod, (1, 2, 4, 8, 18, 24, 27, 35, 48)),
        sc.ring("GF(2)[x]/(x^5 + x^4 + x^3 + x^2)"),
        sc.ring("GF(3)[x]/(x^3 + x)"),
    ],
    ids=str,
)
def test_against_all_the_powers(ring):
    elements = list(ring.elements())
    units = list(filter(sc.is_unit, elements))
    generators = []
    for base in elements if isinstance(ring, sc.Field | sc.IntegerLift) else units:
        exponents = least_exponents(base)
        assert outcome(sc.multiplicative_order, base) == (len(exponents) if base in units else None)
        generators += [base] * (base in units and len(exponents) == len(units))
        for a in elements[:: 1 + len(elements) // 20]:
            assert outcome(sc.discrete_log, a, base) == exponents.get(a), (a, base)
    if isinstance(ring, sc.Field | sc.IntegerLift):
        assert outcome(sc.primitive_element, ring) == next(iter(generators), None)


def test_primitive_elements_lie_past_long_runs_of_subfields():
    p = 1000003
    cubic = sc.GF(p, 3)
    for field in (sc.GF(p, 2), sc.extension(cubic["b"]("b^2 + 1")), Bare(103)):
        g, units = sc.primitive_element(field), field.order - 1
        assert all(g ** (units // r) != 1 for r in sympy.primefactors(units))
    assert sc.primitive_element("Zmod(2*40487^2)") == sympy.primitive_root(2 * 40487**2)


def test_a_small_order_needs_no_factors():
    hard = (2**107 - 1) * (2**127 - 1)
    p = next(p for p in range(6 * hard + 1, 6000 * hard, 6 * hard) if sympy.isprime(p))
    w = sc.GF(p)(sympy.sqrt_mod(-3, p) - 1) / 2
    with sc.limits(steps=1000):
        assert (sc.multiplicative_order(-w), sc.discrete_log(w * w, -w)) == (6, 2)
        with refuses(sc.LimitError, "steps"):
            sc.multiplicative_order(sc.GF(p)(5))


@pytest.mark.parametrize(
    ("name", "methods"),
    [
        ("GF(2^61-1)", ["baby-giant", "pollard-rho"]),
        ("GF(10^9+7)", ["baby-giant", "pollard-rho", "index-calculus"]),
        ("GF(2^64-2^32+1)", ["baby-giant", "pollard-rho"]),
        ("GF(2^23)", ["baby-giant", "pollard-rho"]),
        ("GF(1000003^2)", ["baby-giant", "pollard-rho"]),
        ("Zmod(1019^3*2039*4079)", ["baby-giant", "one-prime"]),
    ],
)
def test_each_way_through_a_subgroup(name, methods):
    ring, rng = sc.ring(name), random.Random(name)
    for method in methods:
        base = ring.random_element(rng)
        order = sc.multiplicative_order(base)
        assert base**order == 1
        assert all(base ** (order // r) != 1 for r in sympy.primefactors(order))
        exponent = rng.randrange(order)
        with sc.policy(ring, subgroup_log=method), sc.trace() as trace:
            assert sc.discrete_log(base**exponent, base) == exponent
        assert method in {call.algorithm for call in trace.calls}


def test_large_subgroups():
    p = 2 * 70368744177643 * 3 + 1
    while not (sympy.isprime(p) and sympy.isprime(p // 2)):
        p += 2
    with sc.trace() as trace:
        assert sc.discrete_log(sc.GF(p)(4) ** 10**14, 4) == 10**14
    assert "index-calculus" in str(trace)
    huge = sc.Zmod((2**127 - 1) ** 2)
    assert sc.discrete_log(huge(2**127) ** 10**30, 2**127) == 10**30
    with refuses(sc.LimitError, "steps"):
        sc.discrete_log(sc.GF(2**255 - 19)(3), 2)


def test_an_element_of_the_right_order_can_lie_outside_the_subgroup():
    p, q = 2039, 6 * 1019 * 3 + 1
    while not sympy.isprime(q):
        q += 2 * 1019
    ring = sc.Zmod(p * q)
    base = ring(sc.crt([4, 1], [p, q])[0])
    other = ring(sc.crt([16, pow(2, (q - 1) // 1019, q)], [p, q])[0])
    assert sc.multiplicative_order(base) == sc.multiplicative_order(other) == 1019
    with refuses(sc.NoSolutionError, "no power of"):
        sc.discrete_log(other, base)
