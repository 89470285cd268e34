"""The `symcore` command. Every user of symcore imports this module, so it imports no more."""

import symcore as sc


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {}
