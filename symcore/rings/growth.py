"""How large a result will be where no formula says: (1 + i)^n grows, and i^n does not.

Work that doubles at each stage is started, and once its values are large, their size is scaled up.
"""

import math
from collections.abc import Callable, Iterable, Iterator
from typing import Any

_SLACK = 0.2  # sizes that nearly double count as doubling


def extrapolate_bits(stages: Iterable[tuple[float, int]], large: float, most_rate: int) -> float:
    """Estimate the final bits, from each stage's bits and the factor that is left to go.

    The bits grow as a power of that factor, up to `most_rate`. It is read off the first stage
    that is `large`, as smaller values may grow for a while and then stop.
    """
    before = 0.0
    for bits, remaining in stages:
        if before and bits > large:
            rate = min(max(int(math.log2(bits / before) + _SLACK), 0), most_rate)
            return bits * float(min(remaining, 2**99)) ** min(rate, 8)
        before = bits
    return before


def power_stages(
    multiply: Callable[[Any, Any], Any], bits: Callable[[Any], float], a: Any, n: int
) -> Iterator[tuple[float, int]]:
    """Yield the stages on the way to a^n: a, its square, the square of that, and so on."""
    yield bits(a), n
    while n := n >> 1:
        a = multiply(a, a)
        yield bits(a), n
