"""The few costs of a ring's vectors, as measured on this machine."""

import operator
import random
import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

import attrs

import symcore as sc

_LENGTH = 256
_LONG_PRODUCT = 2e6  # nanoseconds
_YARDSTICK = 30  # nanoseconds for a term of a dot product of small integers, where costs are stated


def measure_costs(ring: Any, bits: int, seconds: float) -> sc.Costs | None:
    """Return the costs of a dense polynomial ring's coefficients, or None for another ring.

    They are scaled by the speed of this machine, to be comparable with those that others state.
    """
    if not (isinstance(ring, sc.Positional) and isinstance(ring, sc.PolynomialAlgebra)):
        return None
    base, bulk, rng = ring.base, ring.base.vectors, random.Random(0)
    length = _LENGTH * (4 if bulk.packed else 1)
    a, b = (bulk.pack([base.sample(rng, bits) for _ in range(length)]) for _ in range(2))
    value, small = next((each for each in a if each != base.one and each), base.one), [77] * _LENGTH
    timed = partial(_nanoseconds, seconds / 10)
    speed = _YARDSTICK * _LENGTH / timed(lambda: sum(map(operator.mul, small, small)))
    call = timed(bulk.add, a[:1], b[:1])

    def each_entry(operation: Callable[..., object], other: object) -> float:
        whole = timed(operation, a, other)
        return max(whole - call, whole / 2) / length

    found = {
        "call": call,
        "add": each_entry(bulk.add, b),
        "scale": each_entry(bulk.scale, value),
        "step": each_entry(bulk.dot, b),
        "scalar": timed(base.mul, value, b[0]),
    }
    with suppress(sc.NotInvertibleError, sc.NoAlgorithmError):
        found["inverse"] = timed(base.inverse, value)
    size = bits if ring.digit_bits else 0
    scaled: Any = {name: _tidy(speed * taken) for name, taken in found.items()}
    costs = attrs.evolve(ring.digit_costs(size, size), **scaled, product=1, bits=size)
    with sc.policy(ring, costs=costs):
        estimate = sc.estimator(ring, size).product
        while length > 1 and estimate(length) > _LONG_PRODUCT:
            length //= 2
        taken = timed(ring.mul, bulk.trim(a[:length]), bulk.trim(b[:length]))
        return attrs.evolve(costs, product=_tidy(speed * taken / estimate(length)))


def _nanoseconds(seconds: float, function: Callable[..., object], *arguments: object) -> float:
    """Return the least time of a call, from batches that take about so many seconds in all."""
    best, repeats, deadline = float("inf"), 1, time.perf_counter() + seconds
    function(*arguments)
    while best == float("inf") or time.perf_counter() < deadline:
        start = time.perf_counter()
        for _ in range(repeats):
            function(*arguments)
        taken = time.perf_counter() - start
        best, repeats = min(best, taken / repeats), repeats * (2 if taken < seconds / 20 else 1)
    return max(best * 1e9, 1)


def _tidy(number: float) -> float:
    return float(f"{number:.3g}")
