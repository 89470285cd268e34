"""The kernels as users meet them: choices, settings, memory and Ctrl-C."""

import os
import sys

import numpy as np
import pytest

import symcore as sc
from tests.support import refuses, run_python

native = pytest.importorskip("symcore_native")

measures_memory = pytest.mark.skipif(
    sys.platform != "linux" or "ASAN_OPTIONS" in os.environ, reason="needs Linux's own allocator"
)
PRELUDE = """
        import resource, signal
        import numpy as np
        def ones(n, length):
            return sc.Zmod(n)["x"](np.ones(length, np.uint8))
        def check_square(f, square):
            length = f.degree() + 1
            rising = np.asarray(square.value)[:length]
            assert np.array_equal(rising, np.arange(1, length + 1, dtype=np.uint32))
        def memory(field):
            lines = open("/proc/self/status")
            return next(int(line.split()[1]) << 10 for line in lines if line.startswith(field))
"""


@pytest.mark.parametrize(
    ("ring", "length", "expected"),
    [
        ("GF(998244353)[x]", 8, "native-schoolbook"),
        ("GF(998244353)[x]", 1000, "native-ntt"),
        ("Zmod(2^64)[x]", 1000, "native-ntt"),
        ("GF(2)[x]", 1001, "native-clmul"),
        ("Zmod(2^64+1)[x]", 1000, "native-multimodular"),
        ("ZZ[x]", 1000, "native-multimodular"),
    ],
)
def test_default_choice(ring, length, expected):
    P = sc.ring(ring)
    f = P([-1] * length)
    assert sc.explain("mul", f, f).chosen == expected
    assert f * f == P([*range(1, length), *range(length, 0, -1)])


@pytest.mark.parametrize(
    ("a", "b", "status", "reason"),
    [
        ([1] * 1000 + [2**8000], [1] * 1000, "lost", "would pad"),
        ([2**100_000] * 3, [1, 2, 3], "lost", "slower"),
        ([2**20_000] * 3, [-(3**9000)] * 4, "chosen", "estimate"),
    ],
)
def test_uneven_integers_are_declined_but_can_be_forced(a, b, status, reason):
    P = sc.ZZ["x"]
    verdicts = sc.explain("mul", P(a), P(b)).candidates
    verdict = next(each for each in verdicts if each.name == "native-multimodular")
    assert (verdict.status, reason in verdict.reason) == (status, True)
    expected = np.convolve(np.array(a, object), np.array(b, object))
    assert sc.mul(P(a), P(b), algorithm="native-multimodular") == P(list(expected))


def test_products_of_integers():
    a, b = 3**200_000, -(7**50_000)
    assert sc.explain("mul", a, b).chosen == "native-multimodular"
    for x, y in ((a, b), (b, b), (a, 0), (-1, a), (2**450_000 - 1, 2**450_000 - 1)):
        assert sc.mul(x, y, algorithm="native-multimodular") == x * y
    with sc.limits(bits=10**5), refuses(sc.LimitError, "bits"):
        sc.mul(a, b)


def test_too_many_pieces_are_refused():
    f = sc.ZZ["x"]([0] * 10**4 + [1 << 10**7])
    with refuses(sc.NoAlgorithmError, "limited to transforms"):
        sc.mul(f, f, algorithm="native-multimodular")


@pytest.mark.parametrize(
    ("n", "algorithm"), [(12, "native-ntt"), (2, "native-clmul"), (3**50, "native-multimodular")]
)
def test_products_past_the_longest_transform(monkeypatch, n, algorithm):
    monkeypatch.setattr(sc.Zmod(n).vectors, "max_length", 100)
    P = sc.Zmod(n)["x"]
    a, b = [0] * 200 + [k * k // 7 for k in range(131)], [k**3 // 5 for k in range(170)]
    assert sc.mul(P(a), P(b), algorithm=algorithm) == P(np.convolve(a, b))


def test_kernels_refuse_other_rings():
    f, g = sc.Zmod(2**64 + 1)["x"]([1, 2]), sc.GF(3)["x"]([1, 2])
    with refuses(sc.NoAlgorithmError, "2^64"):
        sc.mul(f, f, algorithm="native-ntt")
    with refuses(sc.NoAlgorithmError, "modulus 2"):
        sc.mul(g, g, algorithm="native-clmul")


def test_forcing_an_instruction_set():
    code = "import symcore_native; print(symcore_native.instruction_set())"
    assert run_python(code, SYMCORE_SIMD=" Portable ") == "portable"
    assert run_python(code, SYMCORE_SIMD="") == native.instruction_sets()[0]
    with refuses(sc.ArgumentError, "'portible'", "'portable'"):
        native.use_instruction_set("portible")


def test_a_missing_instruction_set_leaves_the_rest_working():
    code = """
        print(sc.GF(7)["x"]([1, 2, 3]) * sc.GF(7)["x"]([4, 5, 6]))
        print(*[each.detail for each in sc.plugins() if each.name == "native"])
    """
    product, detail = run_python(code, SYMCORE_SIMD="mmx").splitlines()
    assert product == "4*x^4 + 6*x^3 + 6*x + 4"
    assert "no instruction set 'mmx'" in detail


def test_the_policy_limits_threads(monkeypatch):
    P, asked = sc.GF(998244353)["x"], []
    f, kernels = P(np.ones(1 << 18, int)), P.bulk.kernels

    class Spy:
        crossover, width, cost = kernels.crossover, kernels.width, kernels.cost

        def mul_fast(self, a, b, threads):
            asked.append(threads)
            return kernels.mul_fast(a, b, threads)

    monkeypatch.setattr(P.bulk, "kernels", Spy())
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(3), raising=False)
    expected = P([*range(1, 1 << 18), *range(1 << 18, 0, -1)])
    for threads in (None, 1, 2, 8):
        with sc.policy(threads=threads):
            assert f * f == expected
    assert asked == [3, 1, 2, 3]


@measures_memory
@pytest.mark.parametrize("n", [998244353, 10**9 + 7])
def test_peak_memory_at_length_2_to_the_24(n):
    run_python(f"""{PRELUDE}
        f, g = ones({n}, 1 << 24), ones({n}, 1 << 24)
        product = f * g
        assert memory("VmHWM") < 4 * sum(memoryview(x.value).nbytes for x in (f, g, product))
        check_square(f, product)
    """)


@measures_memory
def test_little_is_kept_between_calls():
    """The pool may hold 192 MiB, and these vectors take 480 MiB in all."""
    run_python(f"""{PRELUDE}
        bulk = sc.GF(998244353).vectors
        before = memory("VmRSS")
        vectors = [bulk.zeros(length << 20) for length in range(1, 16)]
        kept = [each[:100] for each in vectors]
        del vectors
        assert memory("VmRSS") - before < 256 << 20
    """)


@measures_memory
@pytest.mark.parametrize(("n", "length"), [(2**64, 1 << 19), (2**127 - 1, 1 << 17)])
def test_running_out_of_memory(n, length):
    """As the cap rises, a later allocation is the one that fails."""
    run_python(f"""{PRELUDE}
        f, failures, square = ones({n}, {length}), 0, None
        f.ring([1] * 999) ** 2
        limits = resource.getrlimit(resource.RLIMIT_AS)
        while square is None:
            cap = memory("VmSize") + (failures + 1 << 21)
            resource.setrlimit(resource.RLIMIT_AS, (cap, limits[1]))
            try:
                square = f * f
            except MemoryError:
                failures += 1
            resource.setrlimit(resource.RLIMIT_AS, limits)
        assert failures
        check_square(f, square)
    """)


def test_ctrl_c_inside_a_transform():
    """The handler must run before the kernel returns: then the call leaves no result."""
    run_python(f"""{PRELUDE}
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        long, short = ones(2**64, 1 << 25), ones(2**64, 1 << 16)
        kernels = long.ring.bulk.kernels
        for threads in (1, 2):
            results = []
            try:
                signal.setitimer(signal.ITIMER_REAL, 0.02)
                results.extend(map(kernels.mul_fast, [long.value], [long.value], [threads]))
            except KeyboardInterrupt:
                pass
            assert not results
            check_square(short, short * short)
    """)
