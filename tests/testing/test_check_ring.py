"""The kit passes lawful rings, and names the one law that a broken ring breaks."""

import attrs
import pytest

import symcore as sc
from symcore.testing import SkippedCheckWarning, check_ring, sample_rings
from tests.strangers import Dual, PlainIntegers
from tests.support import refuses, registered


@pytest.mark.filterwarnings("ignore::symcore.testing.SkippedCheckWarning")
@pytest.mark.parametrize(
    "ring",
    [
        *("ZZ", "QQ", "RR", "CC", "GF(2)", "GF(3)", "Zmod(1)", "Zmod(12)", "GF(998244353)"),
        *("Zmod(2^64)", "GF(2^64+13)", "ZZ[x]", "GF(5)[x]", "Zmod(4)[x]"),
        sc.Counting(sc.ZZ),
        PlainIntegers(),
    ],
    ids=str,
)
def test_our_rings(ring):
    report = check_ring(ring)
    assert {"mul is commutative", "text reads back", "mul:karatsuba", "matmul:strassen"} <= set(
        report.passed
    )


def test_the_plugins_offer_awkward_rings():
    assert {sc.ZZ, sc.GF(2), sc.GF(3), sc.Zmod(12)} <= set(sample_rings())


def test_a_skipped_check_is_reported():
    with pytest.warns(SkippedCheckWarning, match="text reads back"):
        report = check_ring(Dual())
    assert {"text reads back", "values other than integers"} <= set(report.skipped)
    with pytest.warns(SkippedCheckWarning):
        report = check_ring(Dual(), samples=[Dual().element((0, 1))])
    assert "values other than integers" not in report.skipped


def broken(parent=PlainIntegers, **methods):
    return type("Broken", (parent,), methods)


@attrs.frozen
class Matrices(sc.Ring):
    """Upper triangular, as (a, b, d): a ring in every way but one."""

    def from_int(self, n):
        return n, 0, n

    def add(self, x, y):
        return x[0] + y[0], x[1] + y[1], x[2] + y[2]

    def neg(self, x):
        return -x[0], -x[1], -x[2]

    def mul(self, x, y):
        return x[0] * y[0], x[0] * y[1] + x[1] * y[2], x[2] * y[2]

    def sample(self, rng, size):
        return tuple(rng.randint(-size, size) for _ in range(3))


@attrs.frozen
class Modulo(sc.Field):
    n: int

    def from_int(self, k):
        return k % self.n

    def add(self, a, b):
        return (a + b) % self.n

    def neg(self, a):
        return -a % self.n

    def mul(self, a, b):
        return a * b % self.n

    def inverse(self, a):
        found = [b for b in range(self.n) if a * b % self.n == 1]
        if not found:
            raise self.not_invertible(a)
        return found[0]


class Forgetful(PlainIntegers):
    def to_plain(self, a):
        return abs(a)


def _declares_text(self, n) -> str:
    return n


BROKEN = {
    "types that they declare": broken(from_int=_declares_text)(),
    "add is commutative": broken(add=lambda _, a, b: a + b + (a > 5 > b > 0))(),
    "add is associative": broken(add=lambda _, a, b: max(-9, min(a + b, 9)))(),
    "0 is neutral": broken(add=lambda _, a, b: a + b + 1)(),
    "neg and sub": broken(neg=lambda _, a: a)(),
    "mul is commutative": Matrices(),
    "1 is neutral": broken(mul=lambda _, a, b: 2 * a * b)(),
    "mul distributes": broken(mul=lambda _, a, b: a * b + (abs(a) > 5 and abs(b) > 5))(),
    "from_int respects": broken(from_int=lambda _, n: n % 2**64)(),
    "pow agree with mul": broken(pow=lambda _, a, n: a * n)(),
    "divider undoes": broken(divider=lambda _, n: lambda a: a // 2)(),
    "characteristic": broken(characteristic=7)(),
    "hash alike": broken(hash=lambda _, a: 5)(),
    "pickling": Forgetful(),
    "text reads back": broken(format=lambda _, a: str(abs(a)))(),
    "zero divisor": Modulo(91),
    "inverse fails only": broken(Modulo, inverse=lambda _, a: a)(7),
    "smaller remainder": broken(divrem=lambda _, a, b: (0, a))(),
    "normal_unit": broken(normal_unit=lambda _, a: -1)(),
    "gcd is a greatest": broken(gcd=lambda _, a, b: 1)(),
}


@pytest.mark.parametrize("law", BROKEN)
def test_a_broken_law_is_named(law):
    with refuses(AssertionError, "breaks the law", law):
        check_ring(BROKEN[law])


def test_the_counter_example_is_small():
    with refuses(sc.ConformanceError, "for a = -1"):
        check_ring(BROKEN["text reads back"])


def test_an_exception_is_shown_and_not_swallowed():
    with refuses(sc.ConformanceError, "neg and sub", "ZeroDivisionError") as caught:
        check_ring(broken(neg=lambda _, a: -a * a // a)())
    assert isinstance(caught.value.__cause__, ZeroDivisionError)


def test_an_algorithm_that_is_wrong_over_the_ring_is_found():
    def forgets_to_trim(ring, a, b):
        return ring.bulk.resize(ring.mul_digits(a, b), len(a) + len(b) - 1 if a and b else 0)

    wrong = sc.Algorithm(
        "mul", "untrimmed", sc.DensePolynomialRing, forgets_to_trim, from_size=None
    )
    with registered(wrong), refuses(sc.ConformanceError, "mul:untrimmed", "Zmod(4)[x]"):
        check_ring(sc.Zmod(4))


def test_another_operations_fault_is_not_blamed_on_an_algorithm():
    class Faulty:
        @sc.hookimpl
        def symcore_operations(self):
            return [sc.Operation("boom", function=lambda f: sc.compute("boom", f))]

        @sc.hookimpl
        def symcore_algorithms(self):
            return [sc.Algorithm("boom", "bad", sc.DensePolynomialRing, lambda _, a: 1 // 0)]

    with registered(Faulty), refuses(sc.ConformanceError, "in ZZ[x], boom(0) raises"):
        check_ring(sc.ZZ)


def test_a_method_in_place_of_an_attribute_is_named():
    with refuses(sc.ConformanceError, "characteristic", "attribute"):
        check_ring(broken(characteristic=lambda _: 0)())


def seven(**methods):
    return broken(Modulo, **methods)(7)


def fails(*_):
    raise KeyError


BLAMED = [
    ("from_int or add", seven(from_int=lambda _, k: k)),
    ("neg", seven(neg=lambda _, a: -a)),
    ("sub", seven(sub=lambda _, a, b: a - b)),
    ("mul", seven(mul=lambda _, a, b: a * b)),
    ("mul", seven(mul=fails)),
    ("mul_int", seven(mul_int=lambda _, a, n: a * n)),
    ("dot", seven(dot=lambda _, xs, ys: 0)),
    ("pow", seven(pow=lambda _, a, n: a**n)),
    ("is_zero", seven(is_zero=lambda _, a: False)),
    ("inverse", seven(inverse=lambda r, a: Modulo.inverse(r, a) - 7)),
    ("is_unit", seven(is_unit=lambda _, a: True)),
    ("sample or add", seven(sample=lambda _, rng, size: rng.randrange(99))),
    ("order", seven(order=8)),
    ("to_number", seven(to_number=lambda _, a: a + 1)),
    ("divrem", broken(divrem=lambda _, a, b: (a // b + 1, a % b))()),
    ("divrem", broken(divrem=fails)()),
    ("divrem or euclidean_size", broken(euclidean_size=lambda _, a: 1)()),
]


@pytest.mark.parametrize(("method", "ring"), BLAMED, ids=[method for method, _ in BLAMED])
def test_the_method_at_fault_is_named(method, ring):
    with refuses(sc.ConformanceError) as caught:
        check_ring(ring)
    assert str(caught.value).endswith(f"Look at {method}")
