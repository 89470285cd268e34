"""The cost of a divide-and-conquer algorithm, by the Master theorem."""

import math

import attrs


@attrs.frozen
class Recurrence:
    """T(n) = `calls` * T(n / `shrink`) + O(n^`overhead`)."""

    calls: int
    shrink: int
    overhead: int = 1

    @property
    def exponent(self) -> float:
        """The power of n in the solution."""
        return max(math.log(self.calls, self.shrink), float(self.overhead))

    def __str__(self) -> str:
        balanced = self.calls == self.shrink**self.overhead
        solution = f"{_power(self.exponent)}{' log n' * balanced}".removeprefix("1 ")
        step = f"{self.calls} T(n/{self.shrink}) + O({_power(self.overhead)})"
        return f"O({solution}), from T(n) = {step}"


def _power(exponent: float) -> str:
    return {0.0: "1", 1.0: "n"}.get(round(exponent, 3), f"n^{round(exponent, 3):g}")
