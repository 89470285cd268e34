"""Long products, and how the kernels behave with threads, forks and signals."""

import os
import textwrap

import flint
import numpy as np
import pytest

from tests.support import run_python

kernels = pytest.importorskip("symcore_native._kernels")

P = 998244353
PRELUDE = """
import os, signal, threading
from symcore_native import _kernels as kernels
m = kernels.residues(10**9 + 7)
ones = lambda length: m.from_ints(b"\\1" * length)
def check(length=1 << 19):
    u = ones(length)
    assert m.mul_fast(u, u, 2)[:length] == m.from_ints(range(1, length + 1))
"""


def run(script):
    run_python(PRELUDE + textwrap.dedent(script))


def draw(n, length):
    values = np.random.default_rng(length).integers(0, n, length, np.uint64)
    values[-1] = 1
    return values


@pytest.mark.parametrize(
    ("n", "short", "long"),
    [(P, 270_000, 280_000), (65537, 300, 600_000), (2**61 - 1, 140_000, 400_000)],
)
def test_long_products_on_threads(n, short, long):
    m, a, b = kernels.residues(n), draw(n, short), draw(n, long)
    expected = flint.nmod_poly(a.tolist(), n) * flint.nmod_poly(b.tolist(), n)
    expected = m.from_ints(map(int, expected.coeffs()))
    u, v, before = m.from_ints(a), m.from_ints(b), kernels.instruction_set()
    try:
        for name in kernels.instruction_sets():
            kernels.use_instruction_set(name)
            assert m.mul_fast(u, v, 3) == expected
            transform = m.transform(len(expected), 1, 2)
            pair = transform.forward(u), transform.forward(v)
            assert transform.inverse([pair], 5, len(expected)) == expected[5:]
    finally:
        kernels.use_instruction_set(before)


@pytest.mark.parametrize("length", [1 << 16, (1 << 21) + 77])
def test_long_binary_squares(length):
    """Over GF(2), f(x)^2 = f(x^2)."""
    m, a = kernels.residues(2), draw(2, length)
    square = np.asarray(m.mul_binary(m.from_ints(a), m.from_ints(a), 2))
    assert np.array_equal(square[::2], a)
    assert not square[1::2].any()


def test_python_threads_from_the_first_call():
    run("""
        from concurrent.futures import ThreadPoolExecutor
        with ThreadPoolExecutor(6) as pool:
            list(pool.map(check, [1 << 15, 1 << 19, 100] * 4))
    """)


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_fork_and_exit_while_another_thread_computes():
    run("""
        def forever():
            while True:
                check()
        threading.Thread(target=forever, daemon=True).start()
        for _ in range(5):
            if not (child := os.fork()):
                check()
                os._exit(0)
            assert os.waitpid(child, 0)[1] == 0
    """)


def test_interrupts():
    """Each of these calls would take many minutes."""
    run("""
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        u = m.from_ints(os.urandom(1 << 23) + b"\\1")
        v = u[1 << 22:]
        two = kernels.residues(2)
        bits = two.from_ints(os.urandom(1 << 24))
        for function, *arguments in [
            (m.mul_schoolbook, u, u), (m.divrem_schoolbook, u, v, 1), (m.horner, u, u),
            (m.euclid, v, m.reverse(v), 0, False), (m.from_roots, v), (m.combine_roots, v, v),
            (two.euclid, bits, two.reverse(bits), 0, True),
        ]:
            try:
                signal.setitimer(signal.ITIMER_REAL, 0.02)
                function(*arguments)
            except KeyboardInterrupt:
                continue
            raise AssertionError(function)
        check()
    """)
