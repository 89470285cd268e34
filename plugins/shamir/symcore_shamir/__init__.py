"""Shamir's secret sharing. This module is `symcore.shamir`."""

import sys

import symcore as sc
from symcore_shamir.share import Share
from symcore_shamir.sharing import combine, read_shares, split

__all__ = ["Share", "combine", "read_shares", "split"]


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {"shamir": sys.modules[__name__]}
