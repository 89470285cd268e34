"""The terms in which rings and algorithms say what they cost."""

import math

import attrs


@attrs.frozen(kw_only=True)
class Costs:
    """What the work on one ring's vectors takes, in nanoseconds on an ordinary machine.

    The defaults are those of a small ring that is written in Python.
    """

    call: float = 750
    """A bulk operation, apart from its entries."""
    add: float = 180
    """An entry of a sum of vectors."""
    scale: float = 250
    """An entry of a vector that is multiplied by a value, or by another vector."""
    step: float = 450
    """A term of a dot product: the step of the classical algorithms."""
    scalar: float = 250
    """A product of two single values."""
    inverse: float = 1500
    """The inverse of a single value."""
    product: float = 1
    """How many times as long a long product takes as its algorithm estimates."""
    bits: int = 0
    """Where values come in all sizes, the one at which these costs were measured."""

    def corrected(self, stated: "Costs", measured: "Costs") -> "Costs":
        """Scale each cost as a measurement differs from what was stated."""
        rows = zip(*(attrs.astuple(each) for each in (self, stated, measured)), strict=True)
        values = [own * real / said if said else own for own, said, real in rows]
        return Costs(**dict(zip(attrs.fields_dict(Costs), values, strict=True)))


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
