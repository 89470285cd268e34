"""Threads, memory and the time to start."""

import random
import resource
import subprocess
import sys
from functools import partial

import numpy as np

import symcore as sc
from tests.benchmarks.measuring import Case, Result, in_new_process, race, require_equal

_FIRST_PRODUCT = "import symcore as sc; P = sc.GF(7)['x']; f = P([1, 2, 3]) * P([4, 5, 6])"
_STARTS = 10


def _operands(modulus, length):
    p, rng = int(sc.ZZ(modulus)), np.random.default_rng(length)
    return [sc.GF(p)["x"](rng.integers(1, p, length)) for _ in range(2)]


def _check_product(f, g, product):
    """Test at a random point. FLINT would take minutes, and its memory would hide ours."""
    point = random.Random(0).randrange(f.ring.base.order)
    require_equal(product(point), f(point) * g(point))


def _two_threads(modulus, length):
    f, g = _operands(modulus, length)

    def multiply(threads):
        with sc.policy(threads=threads):
            return f * g

    _check_product(f, g, multiply(2))
    return Result(*race(partial(multiply, 2), partial(multiply, 1), budget=1), "one thread")


def _peak_memory(modulus, length):
    f, g = _operands(modulus, length)
    with sc.policy(threads=2):
        product = f * g
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    _check_product(f, g, product)
    data = sum(memoryview(each.value).nbytes for each in (f, g, product))
    return Result(peak * (1 if sys.platform == "darwin" else 1024), data, "operands + result", "B")


def _seconds_to_run(code):
    script = f"from time import perf_counter as now; start = now(); {code}; print(now() - start)"
    return float(subprocess.check_output([sys.executable, "-c", script]))


def _start():
    codes = f"{_FIRST_PRODUCT}; assert f == P([4, 6, 0, 6, 4])", "import sympy"
    rounds = [list(map(_seconds_to_run, codes)) for _ in range(_STARTS)]
    return Result(*map(min, zip(*rounds, strict=True)), "import sympy")


def resources():
    moduli = "998244353", "10^9+7", "2^61-1"
    for modulus in moduli:
        measure = partial(_two_threads, modulus, 2**22)
        yield Case(f"two threads, product mod {modulus}, length 2^22", measure, speedup=1.5)
    for modulus in moduli:
        measure = partial(in_new_process, _peak_memory, modulus, 2**24)
        yield Case(f"peak memory, product mod {modulus}, length 2^24", measure, cost=4)
    yield Case("import and a first product", _start, cost=0.5)
