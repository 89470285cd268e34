"""The compiled path of elements: nothing but the time may tell it from the Python one."""

import asyncio
import copy
import gc
import inspect
import operator
import pickle
import random
import sys
import threading
import weakref
from contextlib import contextmanager
from fractions import Fraction

import attrs
import pytest

import symcore as sc
from symcore import extending as ext
from symcore.engine import compiled, dispatching, loading
from symcore_modular import IntegerMod, Zmod
from symcore_native import _kernels
from symcore_polynomials import DensePolynomialRing
from tests.support import plugin, plugins_without, refuses, registered, run_python

SCALARS = [
    "ZZ", "QQ", "Zmod(1)", "GF(2)", "Zmod(12)", "GF(998244353)", "Zmod(2^31)", "Zmod(2^32)",
    "GF(2^61-1)", "Zmod(2^64)", "GF(2^255-19)", "Zmod(2^600)", "Zmod(2^1100+1)", "GF(4)", "GF(9)",
    "GF(2^8)", "GF(3^5)", "GF(2^70)", "GF(1009^2)", "GF(1009^3)", "GF(4)[b]/(b^2+b+a)",
    "Zmod(12)[t]/(t^3+1)", "ZZ[i]", "RR", "QQ[t]/(t^2+t+1/3)", "QQ[t]/(t^3-2)", "ZZ[i][t]/(t^2-i)",
    "Zmod(2^80)[t]/(t^49+1)",
]  # fmt: skip
POLYNOMIALS = [
    f"{base}[x]"
    for base in (
        "ZZ",
        "QQ",
        "GF(2)",
        "Zmod(12)",
        "GF(2^61-1)",
        "GF(2^127-1)",
        "GF(9)",
        "GF(1009^2)",
    )
]
BINARY = [
    operator.add, operator.sub, operator.mul, operator.truediv, operator.floordiv, operator.mod,
    divmod, operator.eq, operator.ne, operator.lt, operator.ge,
]  # fmt: skip
INTEGERS = [0, 1, -1, 7, -(2**30), 2**60 - 1, 2**60, -(2**63), 2**64, 3**200]


@contextmanager
def in_python():
    twins = loading.registry().compiled_methods
    compiled.install_methods([])
    try:
        yield
    finally:
        compiled.install_methods(twins)


def outcome(function, *operands):
    def shown(value):
        if isinstance(value, tuple):
            return tuple(map(shown, value))
        return (type(value), value.ring, value.value) if isinstance(value, sc.Element) else value

    try:
        return shown(function(*operands))
    except (sc.SymcoreError, TypeError, OverflowError) as error:
        return type(error), str(error)


def samples(ring, seed=0):
    rng = random.Random(seed)
    found = [ring(n) for n in (0, 1, -1)]
    found += [ring.element(ring.sample(rng, size)) for size in (3, 59, 130)]
    if isinstance(ring, DensePolynomialRing):
        for length, size in ((4, 3), (7, 62), (9, 20)):
            found.append(
                ring([ring.base.element(ring.base.sample(rng, size)) for _ in range(length)])
            )
    return found


def unified(*operands):
    return tuple(
        (ring, *values, wrap(values[0]))
        for ring, values, wrap in (sc.unify(*operands), sc.unify(operands[0]))
    )


def calls_in(ring):
    values = samples(ring)
    others = [0, -1, 2**64, True, Fraction(1, 7), sc.ZZ(5), None]
    if base := getattr(ring, "base", None):
        others += samples(base)[::4]
    calls = [(f, a, b) for f in BINARY for a in values for b in values]
    calls += [(f, *two) for f in BINARY for b in others for two in [(values[4], b), (b, values[4])]]
    calls += [(f, a) for f in (operator.neg, hash, bool, ring) for a in values]
    exponents = [0, 1, 5, -1, -4]
    if order := ring.order:
        exponents += [order - 1, order, 2 * order - 2, 2**70, -(2**70)]
    calls += [(pow, a, n) for a in values for n in exponents]
    lists = [[], [0, 0], (3, 4), [1, 2**70, 0], list(range(80)), [1, "2"], [True], [1.5]]
    lists += [others[-2:], [others[-1], 0, 5], [sc.ZZ(4), Fraction(2, 7)], [values[3]]]
    if isinstance(ring, DensePolynomialRing):
        calls += [(operator.call, f, point) for f in values for point in (*others, values[3])]
    calls += [(unified, a, b) for a in (values[3], 5) for b in (values[4], *others)]
    calls += [(int, values[2]), (lambda raw: tuple(sc.make_elements(ring, raw)), (ring.one,) * 2)]
    texts = ["0", "-0", "007", "-12345", "9" * 18, "9" * 19, "", "-", "1 2", "--3", "٣"]
    return calls + [(ring, given) for given in (*INTEGERS, *others, *lists, *texts)]


@pytest.mark.parametrize("name", SCALARS + POLYNOMIALS)
def test_results_and_errors_are_those_of_the_python_methods(name):
    calls = calls_in(sc.ring(name))
    quick = [outcome(*call) for call in calls]
    with in_python():
        for call, result in zip(calls, quick, strict=True):
            assert result == outcome(*call), call


@pytest.mark.parametrize("n", [2, 12, 2**31 - 1, 2**31, 2**32, 2**60 + 33, 2**64, 2**255 - 19])
def test_residues_agree_with_plain_integers(n):
    ring = sc.Zmod(n)
    for a in (*INTEGERS, n - 1, n // 2):
        assert hash(ring(a)) == hash(a % n)
        for b in (*INTEGERS, n - 1):
            for f in (operator.add, operator.sub, operator.mul):
                assert f(ring(a), ring(b)).value == f(a, b) % n
            assert (ring(a) ** abs(b)).value == pow(a, abs(b), n)


def test_rationals_agree_with_fractions():
    parts = [1, 2, 6, 35, 2**30, 2**60 - 1, 2**60 - 2, 2**61 - 1]
    numbers = [Fraction(0), *(Fraction(s * a, b) for a in parts for b in parts for s in (1, -1))]
    for a in numbers:
        assert hash(sc.QQ(a)) == hash(a)
        for b in numbers[1::5]:
            for f in (operator.add, operator.sub, operator.mul, operator.truediv):
                assert f(sc.QQ(a), sc.QQ(b)).value.as_integer_ratio() == f(a, b).as_integer_ratio()
            assert (sc.QQ(a) < sc.QQ(b)) == (a < b)


@pytest.mark.parametrize("name", ["ZZ", "QQ", "GF(101)", "GF(2^8)", "GF(101)[x]", "ZZ[x]"])
def test_no_python_frame_is_entered(name):
    ring, frames = sc.ring(name), []
    a, b = samples(ring)[3], ring(3)

    def work():
        return a + b, a - 2, 2 * a, a * b, a == b, bool(a), ring(5), ring("17"), a.ring, a.value

    work()
    sys.setprofile(lambda frame, event, _: event == "call" and frames.append(frame.f_code.co_name))
    work()
    sys.setprofile(None)
    assert frames == ["work"]


# Policies and traces.


def spy(seen, **options):
    def run(ring, a, b):
        seen.append((len(a), len(b)))
        return ring.mul_digits(a, b)

    return sc.Algorithm("mul", "spy", DensePolynomialRing, run, **options)


@pytest.mark.parametrize("name", ["GF(101)[x]", "ZZ[x]", "QQ[x]"])
def test_a_policy_takes_effect_at_once_and_by_size(name):
    ring, seen = sc.ring(name), []
    f, g = ring([1, 2, 3]), ring([1, 2, 3, 4, 5])
    expected = f * f, g * g
    with sc.policy(ring, mul={4: spy(seen)}):
        assert [(f * f, g * g) for _ in range(2)] == [expected] * 2
    assert g * g == expected[1]
    assert seen == [(5, 5)] * 2


def test_a_policy_function_is_asked_each_time():
    f, asked = sc.ring("GF(101)[x]")([1, 2, 3]), []
    with sc.policy(f.ring, mul=lambda request: asked.append(request.size)):
        assert f * f == f * f
    assert asked == [3, 3]


def test_a_policy_stays_in_its_thread():
    f, seen, turn = sc.ring("GF(101)[x]")([1, 2, 3]), [], threading.Barrier(2, timeout=60)

    def with_policy():
        with sc.policy(f.ring, mul=spy(seen)):
            for _ in range(3):
                f * f, turn.wait(), turn.wait()

    thread = threading.Thread(target=with_policy)
    thread.start()
    for count in range(1, 4):
        turn.wait()
        assert (f * f).coeffs() == [1, 4, 10, 12, 9]
        assert len(seen) == count
        turn.wait()
    thread.join()


def test_a_policy_stays_in_its_task():
    f, first, second = sc.ring("GF(101)[x]")([1, 2, 3]), [], []

    async def square(times, **rules):
        with sc.policy(f.ring, **rules):
            for _ in range(times):
                f * f
                await asyncio.sleep(0)

    async def main():
        await asyncio.gather(square(2, mul=spy(first)), square(5), square(3, mul=spy(second)))

    asyncio.run(main())
    assert (len(first), len(second)) == (2, 3)


def test_dispatch_follows_the_scope_and_the_registry():
    ring, seen = sc.ring("GF(101)[x]"), []
    usual, a = sc.dispatch("mul", ring), ring([1, 2]).value
    assert usual is sc.dispatch("mul", ring, None) is dispatching.dispatch("mul", ring)
    with sc.policy(ring, mul=spy(seen)):
        sc.dispatch("mul", ring)(a, a), sc.dispatch("mul", ring, "schoolbook")(a, a)
    with registered(spy(seen, priority=1000)):
        ext.dispatch("mul", ring)(a, a)
    assert sc.dispatch("mul", ring)(a, a) == (1, 4, 4)
    assert seen == [(2, 2)] * 2
    with refuses(sc.NoAlgorithmError, "absent"):
        sc.dispatch("absent", ring)


def test_evaluation_follows_the_policy():
    f = sc.ring("GF(101)[x]")([1, 2, 3])
    constant = sc.Algorithm("evaluate", "seven", DensePolynomialRing, lambda *_: (7,))
    assert f(2) == 17
    with sc.policy(evaluate=constant):
        assert f(2) == 7
    assert f(2) == 17


def test_an_export_goes_with_its_plugin():
    with registered(plugin(exports={"passing": 1}), "first"):
        assert (sc.passing, sc.passing) == (1, 1)
    assert not hasattr(sc, "passing")


def test_a_new_algorithm_takes_effect_at_once():
    f, seen = sc.ring("GF(101)[x]")([1, 2, 3]), []
    square = f * f
    with registered(spy(seen, priority=1000)):
        assert f * f == square
    assert f * f == square
    assert seen == [(3, 3)]


@pytest.mark.parametrize("name", ["ZZ", "GF(101)[x]", "ZZ[x]", "QQ[x]", "GF(9)[x]"])
def test_a_trace_sees_the_same_calls(name):
    a, b = samples(sc.ring(name))[-1], sc.ring(name)("2^70" if name == "ZZ" else "x^2 + 2")

    def calls():
        a * b, divmod(a, b)
        with sc.trace() as trace:
            a * b, divmod(a, b), a % b, a * 3, a + b
        return [(call.operation, call.algorithm, call.size) for call in trace.calls]

    quick = calls()
    with in_python():
        assert quick == calls()
    assert {"mul", "divrem"} <= {operation for operation, *_ in quick}


def test_counting_counts_each_operation_once():
    ring = sc.Counting(sc.GF(101))
    a, b = ring(5), ring(7)
    assert [x.value for x in (a * b, a + 1, 1 - a, -a, a / b, a // b)] == [35, 6, 97, 96, 44, 44]
    assert ring.counts == {"mul": 1, "add": 2, "neg": 1, "div": 2}


@pytest.mark.parametrize("name", ["GF(101)[x]", "ZZ[x]", "QQ[x]"])
def test_limits_hold(name):
    ring = sc.ring(name)
    f = ring([1] * 200)
    f * f
    with sc.limits(degree=300):
        with refuses(sc.LimitError, "degree"):
            f * f
        with refuses(sc.LimitError, "degree"):
            ring([1] * 302)
        assert ring([1] * 301).degree() == 300
    assert (f * f).degree() == 398


# Strangers.


class Loud(IntegerMod):
    __slots__ = ()

    def __mul__(self, other):
        return "loud", super().__mul__(other)


@attrs.frozen(repr=False)
class LoudResidues(Zmod):
    element_class = Loud


@attrs.frozen(repr=False)
class Boolean(Zmod):
    add = staticmethod(operator.or_)


def test_subclasses_keep_their_methods():
    a = LoudResidues(7)(3)
    assert (type(a + a), a * a, type((a * a)[1])) == (Loud, ("loud", 2), Loud)
    assert (Boolean(7)(3) + 6).value == 7


def test_an_element_class_with_a_constructor_has_it_called():
    class Marked(IntegerMod):
        def __init__(self):
            self.mark = True

    ring = type("Marking", (Zmod,), {"element_class": Marked})(7)
    assert all(each.mark for each in (ring(3), ring(3) * ring(2), -ring(1), ring(2) + 1))


def test_a_patched_method_is_called(monkeypatch):
    a = sc.GF(101)(5)
    assert a * a == 25
    with monkeypatch.context() as patch:
        patch.setattr(Zmod, "mul", lambda *_: 42)
        assert a * a == 42
    assert a * a == 25


def test_a_converter_for_lists_is_asked():
    ring = sc.ring("GF(101)[x]")
    assert ring([1, 2]).coeffs() == [1, 2]
    converter = ext.Converter("builtins", lambda r, v: r.one if type(v) is list else None)
    with registered(plugin(converters=[converter]), "lists"):
        assert ring([1, 2]) == 1


@pytest.mark.parametrize("name", ["QQ", "ZZ[i]", "GF(9)", "GF(1009^3)", "GF(7)[x]", "QQ[x]"])
def test_wrong_raw_values_raise_or_pass_and_never_crash(name):
    ring = sc.ring(name)
    wrong = [None, -5, 10**40, "a", (), (1, 2, 3, 4, 5), sc.ring("GF(5)[x]")([1, 2]).value]
    for a in [*map(ring.element, wrong), ring.element_class()]:
        for f in (operator.add, operator.mul, operator.truediv, divmod):
            try:
                f(a, a), f(ring(2), a)
            except Exception:  # noqa: BLE001 (any error will do)
                continue
    assert ring(2) * ring(1) == 2


def test_elements_stay_immutable_and_methods_keep_their_looks():
    a = sc.GF(101)(5)
    for name in ("ring", "value"):
        with pytest.raises(AttributeError):
            setattr(a, name, 1)
    assert isinstance(vars(sc.Ring)["__call__"], _kernels.Twin)
    assert list(inspect.signature(a.ring.mul).parameters) == ["a", "b"]
    assert "Make an element" in a.ring.__call__.__doc__
    assert a.ring() == 0


def test_pickles_and_copies_hold_nothing_compiled():
    values = [samples(sc.ring(name))[3] * 2 for name in ("QQ", "GF(101)", "GF(9)", "QQ[x]")]
    data = pickle.dumps((values, sc.GF(101).mul, sc.QQ.add, sc.Element.__add__, sc.unify))
    assert b"native" not in data
    assert copy.deepcopy(values) == values == pickle.loads(data)[0]
    code = f"import pickle; v, mul, *_ = pickle.loads({data!r}); print(v, mul(50, 3))"
    assert run_python(code, SYMCORE_PLUGINS=plugins_without("native")) == f"{values} 49"


def test_a_plugin_takes_its_twins_away_with_it():
    twin = ext.CompiledMethod(IntegerMod, "__neg__", lambda self: "twin")
    with registered(plugin(compiled_methods=[twin]), "twins"):
        assert -sc.GF(7)(1) == "twin"
    assert -sc.GF(7)(1) == 6
    with refuses(sc.PluginError, "does not exist"):
        sc.register(plugin(compiled_methods=[attrs.evolve(twin, name="absent")]), "twins")


# Memory.


@pytest.mark.parametrize(
    "name", ["ZZ", "QQ", "Zmod(2^80)", "ZZ[i]", "GF(1009^3)", "GF(7)[x]", "QQ[x]"]
)
def test_no_reference_is_gained_or_lost(name):
    ring = sc.ring(name)
    calls = calls_in(ring)[::3]
    watched = [ring, ring.element_class, *(getattr(c[1], "value", ring) for c in calls[::9])]
    watched = [each for each in watched if not isinstance(each, int) or abs(each) > 256]

    def counts():
        for call in calls:
            outcome(*call)
        gc.collect()
        # The cache of methods keeps their names alive.
        getattr(
            sys, "_clear_internal_caches" if sys.version_info >= (3, 13) else "_clear_type_cache"
        )()
        return [sys.getrefcount(each) for each in watched], sys.getallocatedblocks()

    _, (before, blocks), (after, later) = counts(), counts(), counts()
    assert before == after
    assert later - blocks < 30


def test_a_ring_dies_with_its_compiled_methods():
    references = []
    for n in range(10**6, 10**6 + 600):  # more than are remembered, at addresses that recur
        ring = sc.Zmod(n)
        assert (ring(-1) * ring(2)).value == n - 2
        references.append(weakref.ref(ring))
        if n % 100 == 0:
            gc.collect(1)
    f = sc.Zmod(99)["x"]([1, 2])
    references.append(weakref.ref((f * f).ring))
    del ring, f
    gc.collect(), gc.collect()
    assert not any(each() for each in references)
