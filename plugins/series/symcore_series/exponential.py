"""The exponential and the logarithm of a power series.

The logarithm is the integral of f' / f. The exponential is its inverse function: if g is right to
m terms, then g + g (f - log g) is right to 2m. Both divide by the integers below the precision.
"""

from collections.abc import Callable
from itertools import accumulate, pairwise
from typing import Any

import symcore as sc
from symcore_polynomials.costs import sums, unless_rounding
from symcore_polynomials.dense import Vector
from symcore_series.calculus import (
    cannot_divide,
    divided,
    first_obstacle,
    over_exponents,
    times_exponents,
)
from symcore_series.differential import (
    EXPONENTIAL,
    LOGARITHM,
    inner,
    newton_lengths,
    newton_time,
    recurrence_time,
    term_bits,
)
from symcore_series.operands import draw_series, series_operand
from symcore_series.quotients import refine_inverse
from symcore_series.ring import PowerSeriesRing
from symcore_series.truncated import LONG, Truncated

_Step = Callable[[PowerSeriesRing, Vector, int], Vector]


def exp(f: object, *, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Return the exponential of a series whose constant term is 0."""
    ring, value = series_operand(f, "exp")
    return ring.element(sc.dispatch("exp", ring, algorithm)(value))


def log(f: object, *, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Return the logarithm of a series whose constant term is 1."""
    ring, value = series_operand(f, "log")
    return ring.element(sc.dispatch("log", ring, algorithm)(value))


def _by_taylor(name: str, ring: PowerSeriesRing, f: Truncated, obstacle: int) -> Truncated:
    """Substitute into the Taylor series, which needs fewer divisions if f starts late."""
    base, h = ring.base, ring.sub(f, ring.from_int(int(name == "log")))
    if (count := (f[1] - 1) // ring.valuation(h) + 1) > obstacle:
        raise cannot_divide(base, obstacle)
    if name == "exp":
        taylor = list(
            accumulate(range(1, count), lambda c, k: divided(base, c, k), initial=base.one)
        )
    else:
        taylor = [
            base.zero,
            *(divided(base, base.from_int(-((-1) ** k)), k) for k in range(1, count)),
        ]
    return ring.cut(
        sc.dispatch("compose", ring)(ring.cut(base.vectors.pack(taylor), count), h)[0], f[1]
    )


def _with_constant(operation: str, ring: PowerSeriesRing, f: Truncated) -> Truncated:
    """Split off a constant term other than the usual one, as a series over series can have."""
    ring.check_known(f, 1)
    polynomials, usual = ring.polynomials, int(operation == "log")
    first = polynomials.coefficient(f[0], 0)
    if not sc.can_compute(operation, ring.base):
        raise sc.ArgumentError(
            f"{operation} needs the constant term {usual}, not {ring.base.describe(first)}"
        )
    value = ring.constant(sc.dispatch(operation, ring.base)(first))
    rest = ring.exact_div(f, ring.constant(first)) if usual else f
    rest = polynomials.join([polynomials.from_int(usual), rest[0][1:]], 1), f[1]
    return (ring.add if usual else ring.mul)(value, sc.dispatch(operation, ring)(rest))


def _function(operation: str, name: str, **options: Any) -> Callable[[_Step], sc.Algorithm]:
    """Make an algorithm of one that takes the usual constant term, and may divide freely."""

    def declare(step: _Step) -> sc.Algorithm:
        def run(ring: PowerSeriesRing, f: Truncated) -> Truncated:
            base, (terms, n) = ring.base, f
            usual = base.one if operation == "log" else base.zero
            first = terms[0] if terms else base.zero
            if not (n and (first is usual or first == usual)):
                return _with_constant(operation, ring, f)
            if base.characteristic and (obstacle := first_obstacle(base, n)):
                return _by_taylor(operation, ring, f, obstacle)
            try:
                if n >= LONG:
                    ring.check_growth(lambda count: run(ring, ring.cut(terms, count))[0], n)
                return step(ring, terms, n), n
            except sc.InexactDivisionError:
                problem = f"{operation}({ring.describe(f)}) has a coefficient outside {base}"
                raise sc.InexactDivisionError(f"{problem}: use its field of fractions") from None

        return sc.Algorithm(operation, name, PowerSeriesRing, run, **options)

    return declare


@_function("exp", "recurrence", estimate=recurrence_time, cost="O(n m), for m terms")
def exp_by_recurrence(ring: PowerSeriesRing, f: Vector, n: int) -> Vector:
    """Solve g' = g f'."""
    return sc.dispatch("series_recurrence", ring.polynomials)(f, n, *EXPONENTIAL)  # type: ignore[no-any-return]


@_function("log", "recurrence", estimate=recurrence_time, cost="O(n m), for m terms")
def log_by_recurrence(ring: PowerSeriesRing, f: Vector, n: int) -> Vector:
    """Solve f g' = f'."""
    return sc.dispatch("series_recurrence", ring.polynomials)(f, n, *LOGARITHM)  # type: ignore[no-any-return]


def _log_time(c: sc.Estimator, n: int, m: int) -> float:
    divisions = n * (4 * c.scale if c.ring.base.order else c.inverse + 2 * c.scalar)
    return inner(c).of("series_quotient", n, m) + divisions + sums(c, 8 + 5 * n.bit_length(), 0)


@_function(
    "log",
    "newton",
    from_size=unless_rounding,
    estimate=_log_time,
    priority=10,
    cost="one quotient: about two products",
)
def log_by_newton(ring: PowerSeriesRing, f: Vector, n: int) -> Vector:
    """Integrate f' / f."""
    polynomials = ring.polynomials
    slope = sc.dispatch("derivative", polynomials)(f)
    ratio = sc.dispatch("series_quotient", polynomials)(slope, f, n - 1) if slope else slope
    return polynomials.shift(over_exponents(ring.base, ratio, 1), 1)


@_function(
    "exp",
    "newton",
    from_size=unless_rounding,
    estimate=newton_time(3.5, 50),
    priority=10,
    cost="about four products",
)
def exp_by_newton(ring: PowerSeriesRing, f: Vector, length: int) -> Vector:
    """Carry 1 / g along, so that f - log g, the integral of (g f' - g') / g, takes two products."""
    base, polynomials, bulk = ring.base, ring.polynomials, ring.polynomials.bulk
    lengths, slopes = newton_lengths(polynomials, length), times_exponents(base, f)
    known = lengths[0]
    g = sc.dispatch("series_recurrence", polynomials)(f, known, *EXPONENTIAL)
    inverse = sc.dispatch("series_quotient", polynomials)(polynomials.one, g, known)
    for m, n in pairwise(lengths):
        inverse, known = refine_inverse(polynomials, g, inverse, known, m), m
        transform = sc.dispatch("transform", polynomials)(n, 1)
        forward, image = transform.forward, transform.forward(g)
        residual = transform.inverse([(image, forward(slopes[:n]))], m, n)  # below m, it is x g'
        ratio = transform.inverse([(forward(residual), forward(inverse))], 0, n - m)
        error = forward(over_exponents(base, ratio, m))
        g = bulk.concat([bulk.resize(g, m), transform.inverse([(image, error)], 0, n - m)])
    return bulk.trim(g)


def _operation(function: Callable[..., Any], constant: int) -> sc.Operation:
    return sc.Operation(
        function.__name__,
        function=function,
        size=lambda _, f: len(f[0]),
        shape=lambda _, f: (f[1], len(f[0])),
        bits=term_bits,
        sample=lambda ring, size, draw: [draw_series(ring, size, draw, [constant])],
    )


OPERATIONS = (_operation(exp, 0), _operation(log, 1))
ALGORITHMS = (exp_by_recurrence, exp_by_newton, log_by_recurrence, log_by_newton)
