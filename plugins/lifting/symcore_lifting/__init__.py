"""The modular method: images, reconstruction and proof."""

import symcore as sc


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    return []
