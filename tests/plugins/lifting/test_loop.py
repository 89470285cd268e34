"""The loop itself, its bounds, and the ways back."""

import math
import random
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import pytest

import symcore as sc
from symcore.testing import check_ring
from symcore_integers.moduli import ModuliTree
from symcore_lifting.primes import Primes
from symcore_lifting.reconstruction import small_fraction
from tests.support import ROOT, refuses, run_python

Z = sc.ZZ["x"]


def solve(ring, *arguments, **options):
    return sc.dispatch("from_images", ring)(sc.ModularProblem(*arguments, **options))


def same_values(_, values):
    return sc.Image(values)


def test_a_bound_alone_gives_the_candidate():
    values = (0, 2**500 - 1, 1 - 2**500)
    found = solve(sc.ZZ, [values], same_values, 500)
    assert (tuple(found.coordinates), found.denominator, found.is_proved) == (values, 1, True)
    assert 500 <= found.capacity < 570


def test_a_problem_needs_a_proof():
    with refuses(sc.ArgumentError, "bound", "check"):
        solve(sc.ZZ, [(1,)], same_values)


@pytest.mark.parametrize("ground", ["ZZ", "GF(2)[t]", "QQ[t]", "ZZ[t]"])
def test_fractions_come_back_over_one_denominator(ground):
    ring = sc.ring(ground)
    u = ring(3**20) if ring is sc.ZZ else ring("t^2 + t")
    tops, bottoms = [ring(1), u + 2, ring(0), u * u], [u, 2 * u + 1, u + 1, u * u + 1]

    def image(small, a, b):
        return sc.Image(small.vectors.pack(list(map(small.exact_div, a, b))))

    def accept(candidate):
        found = sc.make_elements(ring, [candidate.denominator, *candidate.coordinates])
        return (
            all(n * b == a * found[0] for n, a, b in zip(found[1:], tops, bottoms, strict=True))
            or None
        )

    operands = [[each.value for each in part] for part in (tops, bottoms)]
    assert solve(ring, operands, image, accept=accept, fractions=True)


def test_a_small_field_grows_when_its_points_run_out():
    ring = sc.GF(3)["t"]
    t, seen = ring.gen, set()

    def image(small, a):
        seen.add(small.order)
        return sc.Image([small.pow(a[0], 800)])

    def accept(candidate):
        return ring.element(candidate.coordinates[0]) == (t + 1) ** 800 or None

    assert solve(ring, [[(t + 1).value]], image, accept=accept)
    assert len(seen) == 2


def test_limits_hold_inside_the_loop():
    f, g = Z([3**300, 5, 7] * 9) + 1, Z([1, 2**400] * 9)
    with sc.limits(bits=5000), refuses(sc.LimitError, "bits"):
        sc.resultant(f, g, algorithm="modular")
    x = sc.ring("GF(10007)[t][x]").gen
    a = x**9 + x.ring("t^20")
    with sc.limits(degree=100), refuses(sc.LimitError, "degree"):
        sc.resultant(a, a * x + 1, algorithm="modular")
    with sc.limits(bits=10**4), refuses(sc.LimitError, "bits"):
        solve(sc.ZZ, [(1,)], same_values, accept=lambda _: None)


def test_an_interrupt_passes_through_and_spoils_nothing():
    def image(*_):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        solve(sc.ZZ, [(1,)], image, 100)
    assert solve(sc.ZZ, [(7**99,)], same_values, 300).coordinates[0] == 7**99


def test_only_large_jobs_are_sent_away():
    class Counted(ThreadPoolExecutor):
        tasks = 0

        def submit(self, *arguments):
            self.tasks += 1
            return super().submit(*arguments)

    f, g, values = Z([3**30, 5, 7] * 9) + 1, Z([1, 2**40] * 9), (5**200, -(3**300))
    with Counted(2) as pool, sc.policy(executor=pool):
        sc.resultant(f, g), sc.gcd(f * g, g * g, algorithm="modular-gcd")
        assert pool.tasks == 0
        assert tuple(solve(sc.ZZ, [values], same_values, 480, steps=10**9).coordinates) == values
        assert pool.tasks > 3


def test_the_supply_goes_on_past_the_half_words():
    from symcore_lifting import primes

    supply = primes._Supply(range(31, 20, -2), range(101, 90, -2))
    assert supply.take(1, 5) == [29, 23, 101, 97]
    with refuses(sc.LimitError, "primes"):
        supply.take(0, 6)


def test_many_moduli_there_and_back():
    moduli, rng = Primes(half_words=True).keys(0, 70), random.Random(1)
    tree, half = ModuliTree(sc.ZZ, moduli), math.prod(moduli) // 2
    values = [half, -half, 0, rng.randrange(half)]
    long = [each + (rng.getrandbits(40_000) * tree.product) for each in values]
    images = [[x % p for x in row] for row, p in zip(tree.shortened(long), moduli, strict=True)]
    assert list(tree.combine(images)) == values


def test_the_half_gcd_stops_where_euclid_does():
    rng = random.Random(2)
    for _ in range(200):
        m = rng.getrandbits(rng.randint(2, 1500)) + 2
        residue = rng.choice([rng.randrange(m), m // rng.randint(2, 9), m - 1])
        most = rng.getrandbits(rng.randint(0, m.bit_length()))
        a, b, t, v = m, residue, 0, 1
        while b > most:
            a, b, t, v = b, a % b, v, t - a // b * v
        assert small_fraction(residue, m, most) in ((b, v), (-b, -v))


def test_many_residues_become_fractions_or_are_refused():
    modulus, rng = 2**1279 - 1, random.Random(3)
    values = [Fraction(rng.randint(-999, 999), k) for k in range(1, 120)]
    residues = [x.numerator * pow(x.denominator, -1, modulus) % modulus for x in values]
    reconstruct = sc.dispatch("fractions_from_residues", sc.ZZ)
    numerators, denominator = reconstruct(residues, modulus)
    assert [Fraction(n, denominator) for n in numerators] == values
    assert reconstruct([rng.randrange(modulus) for _ in range(9)], modulus) is None


def test_long_fractions_are_in_lowest_terms():
    top, bottom = 6**9000 + 6**10, 10**9000
    (found,) = sc.ZZ.vectors.fractions((top,), bottom)
    assert found.as_integer_ratio() == Fraction(top, bottom).as_integer_ratio()


@pytest.mark.parametrize("modulus", ["a^2 - 1000003", "5a^3 - 700a^2 - 1/3"])
def test_the_bound_holds_for_powers_in_a_number_field(modulus):
    field = sc.extension(sc.QQ["a"](modulus))
    row = [9] * field.rank
    value = field.from_coordinates(row, 1)[0]
    for n in (1, 2, 30):
        flat, denominator = field.coordinates([field.pow(value, n)])
        assert denominator == 1
        assert sc.ZZ.vectors.height(flat) <= sc.dispatch("determinant_bound", field)([(row, n)])


class Doubled(sc.IntegerRing):
    def coordinates(self, values, /):
        return [2 * each for each in values], 1

    def __reduce__(self):
        return Doubled, ()


def test_the_kit_catches_wrong_coordinates():
    with refuses(sc.ConformanceError, "coordinates"):
        check_ring(Doubled())


def test_a_ring_whose_images_need_a_missing_plugin_keeps_its_gcd():
    code = """
        import symcore_eisenstein
        R = symcore_eisenstein.Eisenstein["x"]
        print(sc.algorithms("gcd", R), sc.gcd(R("x^6 - 1"), R("x^5 - w x^4")))
    """
    plugins = "integers,modular,polynomials,euclid,lifting"
    found = run_python(code, SYMCORE_PLUGINS=plugins, PYTHONPATH=str(ROOT / "examples/eisenstein"))
    assert found == "['subresultant'] x - w"
