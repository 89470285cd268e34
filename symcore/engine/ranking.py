"""The default policy: the order in which to try algorithms, from what each one declares."""

import math
from collections.abc import Sequence

from symcore.engine.cost import Recurrence
from symcore.engine.declarations import Algorithm
from symcore.engine.estimates import Estimator, Shape

_NEARLY_LINEAR = 1.2
_SHORTEST = 4


def estimates_of(
    algorithms: Sequence[Algorithm], estimator: Estimator, shape: Shape
) -> dict[Algorithm, float]:
    """Estimate those that can be. One whose overheads alone would lose gets only those."""
    free = estimator.overheads()
    times = {each: each.estimate(free, *shape) for each in algorithms if each.estimate}
    to_beat = math.inf
    for each in sorted(times, key=times.__getitem__):
        if times[each] >= to_beat or not each.estimate:
            break
        times[each] = each.estimate(estimator, *shape)
        if not (each.declines or each.invalid_on):
            to_beat = min(to_beat, times[each])
    return times


def ranked(algorithms: Sequence[Algorithm], times: dict[Algorithm, float]) -> list[Algorithm]:
    """Reorder algorithms that come by priority, so that those with estimates come by these.

    Only the quickest of them that is left competes with the others, by its priority.
    """
    timed = sorted((each for each in algorithms if each in times), key=times.__getitem__)
    others = [each for each in algorithms if each not in times]
    order = []
    while timed and others:
        is_ahead = algorithms.index(timed[0]) < algorithms.index(others[0])
        order.append((timed if is_ahead and times[timed[0]] < math.inf else others).pop(0))
    return order + timed + others


def implied_estimate(
    algorithm: Algorithm,
    start: int,
    rivals: Sequence[Algorithm],
    estimator: Estimator,
    shape: Shape,
) -> float:
    """Estimate an algorithm that states only the size from which it is worth using.

    There it is as quick as its rivals. It grows as its recurrence says, or else nearly linearly.
    """

    def best_rival(lengths: Shape) -> float:
        return min(estimates_of(rivals, estimator, lengths).values(), default=math.inf)

    here, factor = best_rival(shape), min(shape) / max(start, _SHORTEST)
    if factor <= 1:
        return here
    cost = algorithm.cost
    exponent = cost.exponent if isinstance(cost, Recurrence) else 1
    there = best_rival(tuple(math.ceil(length / factor) for length in shape))
    return min(here, there * math.pow(factor, max(exponent, _NEARLY_LINEAR)))
