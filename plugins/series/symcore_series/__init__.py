"""Power series and linear recurrences."""

import symcore as sc


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    return []
