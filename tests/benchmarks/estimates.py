"""Each algorithm's time over its estimate, and the default's time over the best.

    python -m tests.benchmarks.estimates RING OPERATION[,OPERATION...] [BITS]

This is how estimates are calibrated. A row is a shape, and `*` marks the default.
"""

import sys
import time
from functools import partial
from operator import mul

import symcore as sc
from tests.benchmarks.choices import BASELINES, arguments, ring_named, shapes

_LONGEST = 0.03  # seconds
_SMALL = [77] * 256
_HOPELESS = 6  # times the default


def _batch(action, repeats):
    start = time.thread_time()
    for _ in range(repeats):
        action()
    return (time.thread_time() - start) / repeats


def seconds(action):
    """Return the time of a call over a few milliseconds, scaled as `symcore tune` scales costs."""
    times, yardsticks, end = [_batch(action, 1)], [], time.thread_time() + 0.004
    while len(times) < 2 or time.thread_time() < end:
        yardsticks.append(_batch(lambda: sum(map(mul, _SMALL, _SMALL)), 10))
        times.append(_batch(action, max(int(0.0003 / min(times)), 1)))
        yardsticks.append(_batch(lambda: sum(map(mul, _SMALL, _SMALL)), 10))
    return min(times) * 30e-9 * len(_SMALL) / min(yardsticks)


class Reached(BaseException):
    pass


def raw_call(operation, given):
    def stop(request):
        raise Reached(request)

    try:
        with sc.Policy([sc.Rule(operation, None, stop)]):
            getattr(sc, operation)(*given)
    except Reached as reached:
        return reached.args[0]


def show(operation, ring, bits):
    print(f"{operation} in {ring}")
    for series in shapes(operation):
        dropped = set(BASELINES)
        for shape in series:
            given = arguments(operation, ring, *shape, bits=bits)
            call, found = raw_call(operation, given), sc.explain(operation, *given)
            run = partial(sc.dispatch, operation, call.ring)
            default, times, cells = seconds(partial(run(), *call.operands)), {}, []
            for each in sorted(found.candidates, key=lambda each: each.name):
                is_far = (each.estimate or 0) > 10 * _HOPELESS * default
                if each.name in call.candidates and each.name not in dropped and not is_far:
                    taken = times[each.name] = seconds(partial(run(each.name), *call.operands))
                    if taken > _HOPELESS * default and taken > _LONGEST / 10:
                        dropped.add(each.name)
                    if taken < 3 * default or each.name == found.chosen:
                        ratio = f"{taken / each.estimate:.2f}" if each.estimate else "?"
                        mark = "*" * (each.name == found.chosen)
                        cells.append(f"{mark}{each.name} {taken * 1e6:.3g} ({ratio})")
            loss = times.get(found.chosen, default) / min(times.values(), default=default)
            print(f"  {'x'.join(map(str, shape)):>11} {loss:4.2f}{' !'[loss > 1.25]}", *cells)
            if default > _LONGEST:
                break


if __name__ == "__main__":
    for name in sys.argv[2].split(","):
        with sc.policy(threads=1):
            show(name, ring_named(sys.argv[1]), int(sys.argv[3]) if sys.argv[3:] else 64)
