"""Large integers through GMP."""

import symcore as sc
from symcore_gmp.algorithms import ALGORITHMS


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    return [*ALGORITHMS]
