"""Not built yet."""

import symcore as sc


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {}
