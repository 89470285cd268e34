"""Factoring by lifting: factor modulo a prime, lift to a power of it, and recombine."""

import itertools
import math
from collections.abc import Iterator

import symcore as sc
from symcore_factor.local_factors import LocalFactors, Reduction, best_factors, reductions
from symcore_factor.subjects import Subject
from symcore_factor.van_hoeij import solve_knapsacks
from symcore_factor.zassenhaus import fingerprints, search_subsets
from symcore_integers import ZZ
from symcore_polynomials.dense import Vector

# For one size of subset; past this, the lattice is faster.
_MOST_TRIALS, _MOST_TRIALS_IF_EXACT = 1500, 50_000


def irreducibles(subject: Subject, first: Reduction | None, *, lattice: bool) -> list[Vector]:
    """Split a square-free subject, for which a first reduction may be at hand."""
    if len(subject.f) == 2:
        return [subject.f]
    later = filter(None, itertools.islice(reductions(subject), bool(first), None))
    if not (found := best_factors(itertools.chain([first] if first else [], later))):
        return [subject.f]
    local, most_trials = LocalFactors(subject, *found[:2]), math.inf
    if lattice and len(local.factors) > 12:
        most_trials = _MOST_TRIALS if sc.can_compute("lll_step", ZZ) else _MOST_TRIALS_IF_EXACT
    factors = list(search_subsets(local, found[2], most_trials))
    return factors + solve_knapsacks(local) if local.factors else factors


def linear_factors(subject: Subject) -> Iterator[Vector]:
    """Lift only the linear factors of a square-free subject, and try each alone."""
    ring, _, g = reduction = next(filter(None, reductions(subject)))
    if roots := sc.dispatch("roots", ring)(g):
        local = LocalFactors(subject, reduction, [ring.bulk.from_ints([-r, 1]) for r in roots])
        marks, modulus, limit = fingerprints(local)
        for index, mark in enumerate(marks):
            if (mark + limit) % modulus <= 2 * limit and (found := local.divisor([index])):
                yield found
