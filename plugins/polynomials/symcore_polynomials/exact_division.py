"""What division is in any form of polynomials, apart from the long division itself."""

from collections.abc import Callable
from typing import Any, TypeVar

import symcore as sc
from symcore import dispatch
from symcore.extending import ElementT

T = TypeVar("T")


class DividingAlgebra(sc.PolynomialAlgebra[T, ElementT]):
    """Polynomials whose sums, products and divisions are algorithms in the registry."""

    dispatches = frozenset({"add", "mul", "divrem", "exact_div"})

    def divrem(self, a: T, b: T, /) -> tuple[T, T]:
        """Divide with remainder. The leading coefficient of b has to be a unit."""
        return dispatch("divrem", self)(a, b)  # type: ignore[no-any-return]

    def exact_div(self, a: T, b: T, /) -> T:
        if self.is_zero(b):
            self.check_divisor(b)
            return b
        return dispatch("exact_div", self)(a, b)  # type: ignore[no-any-return]

    def divides_all(self, divisor: T, /, *multiples: T) -> bool:
        """Tell whether a guess at a gcd is at least a common divisor."""
        try:
            for multiple in multiples if divisor != self.one else ():
                self.exact_div(multiple, divisor)
        except sc.InexactDivisionError:
            return False
        return True


def unit_divider(base: sc.Ring, unit: Any) -> Callable[[Any], Any]:
    """Return the division of coefficients by a unit, which is inverted only once."""
    if unit == base.one:
        return lambda top: top
    inverse = base.inverse(unit)
    return lambda top: base.mul(top, inverse)


def lead_divider(base: sc.Ring, lead: Any) -> Callable[[Any], Any]:
    """Return the exact division of coefficients by a divisor's leading one."""
    divides_cheaply = isinstance(base, sc.ExactDivision) and not isinstance(base, sc.FieldLike)
    if lead == base.one or (not divides_cheaply and base.is_unit(lead)):
        return unit_divider(base, lead)
    return lambda top: base.exact_div(top, lead)


def exact_division(
    name: str, domain: type, cost: str
) -> Callable[[Callable[..., Any]], sc.Algorithm]:
    """Make an algorithm of a long division that raises `InexactDivisionError` at a remainder."""

    def declare(long_division: Callable[..., Any]) -> sc.Algorithm:
        def divide(ring: sc.PolynomialAlgebra, a: Any, b: Any) -> Any:
            try:
                return long_division(ring, a, b)
            except sc.NotInvertibleError as error:
                cause = error
            except sc.InexactDivisionError:
                if not ring.base.is_zero_divisor(lead := ring.leading_coefficient(b)):
                    raise ring.not_divisible(a, b) from None
                # The leading term of a multiple of b can vanish, so nothing is proved.
                cause = ring.base.not_invertible(lead)
            if ring.is_unit(b):  # as 1 + 2x is modulo 4
                return ring.mul(a, ring.inverse(b))
            raise ring.undecided(a, b, cause)

        return sc.Algorithm("exact_div", name, domain, divide, invalid_on=_rounds, cost=cost)

    return declare


def _rounds(ring: sc.Ring, _: Any, b: Any) -> str | None:
    return None if ring.is_exact or ring.length(b) == 1 else "needs exact arithmetic"
