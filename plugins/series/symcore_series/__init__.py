"""Power series and linear recurrences."""

import symcore as sc
from symcore_series import (
    approximants,
    calculus,
    composition,
    differential,
    exponential,
    inversion,
    powers,
    quotients,
    recurrences,
    roots,
)
from symcore_series.approximants import pade
from symcore_series.calculus import integral
from symcore_series.differential import series_recurrence
from symcore_series.element import Series
from symcore_series.exponential import exp, log
from symcore_series.inversion import reversion
from symcore_series.powers import series_power
from symcore_series.quotients import series_quotient
from symcore_series.recurrences import berlekamp_massey, nth_term
from symcore_series.ring import USUAL_PRECISION, PowerSeriesRing

__all__ = [
    "PowerSeriesRing",
    "Series",
    "berlekamp_massey",
    "exp",
    "integral",
    "log",
    "nth_term",
    "pade",
    "reversion",
    "series_power",
    "series_quotient",
    "series_recurrence",
]
_FOR_AUTHORS = ["series_recurrence"]

_WITH_OPERATIONS = (
    approximants,
    calculus,
    differential,
    exponential,
    inversion,
    powers,
    quotients,
    recurrences,
)


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {name: globals()[name] for name in __all__ if name not in _FOR_AUTHORS}


@sc.hookimpl
def symcore_author_exports() -> dict[str, object]:
    return {name: globals()[name] for name in _FOR_AUTHORS}


def _spelled(base: sc.Ring, name: str, precision: str | None) -> PowerSeriesRing:
    return PowerSeriesRing(base, name, sc.parse_integer(precision or str(USUAL_PRECISION)))


@sc.hookimpl
def symcore_spellings() -> list[sc.Spelling]:
    pattern = r"\[\[(?!i[];])([^\W\d]\w*)(?:;([^][]+))?\]\]"
    return [sc.Spelling(pattern, _spelled, "R[[x;10]]", suffix=True)]


@sc.hookimpl
def symcore_operations() -> list[sc.Operation]:
    return [each for module in _WITH_OPERATIONS for each in module.OPERATIONS]


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    modules = (*_WITH_OPERATIONS, composition, roots)
    return [each for module in modules for each in module.ALGORITHMS]
