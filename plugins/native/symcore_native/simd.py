"""The choice of an instruction set: the best that the CPU has, or the one in `SYMCORE_SIMD`."""

import os

import symcore as sc
import symcore_native._kernels as _kernels
from symcore_native._kernels import instruction_set, instruction_sets

__all__ = ["instruction_set", "instruction_sets", "use_instruction_set"]


def use_instruction_set(name: str) -> None:
    """Make the whole process use one of `instruction_sets()`. Results stay the same."""
    if name not in instruction_sets():
        hint = sc.suggest(str(name), instruction_sets())
        raise sc.ArgumentError(f"this machine has no instruction set {name!r}. {hint}")
    _kernels.use_instruction_set(name)


if _forced := os.environ.get("SYMCORE_SIMD", "").strip().lower():
    use_instruction_set(_forced)
