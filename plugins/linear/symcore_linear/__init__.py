"""Fast linear algebra over any ring."""

import symcore as sc


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    return []
