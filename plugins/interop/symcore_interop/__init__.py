"""Conversions from and to NumPy, SymPy, galois and python-flint, each imported only on demand."""

import symcore as sc
from symcore_interop import with_flint, with_galois, with_numpy, with_sympy
from symcore_interop.names import OTHER_NAMES
from symcore_interop.with_flint import to_flint
from symcore_interop.with_galois import to_galois
from symcore_interop.with_numpy import to_numpy_polynomial
from symcore_interop.with_sympy import to_sympy

__all__ = ["to_flint", "to_galois", "to_numpy_polynomial", "to_sympy"]


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {name: globals()[name] for name in __all__}


@sc.hookimpl
def symcore_converters() -> list[sc.Converter]:
    return [
        sc.Converter("flint", with_flint.read, read_array=with_flint.read_array),
        sc.Converter("galois", with_galois.read, read_array=with_galois.read_array),
        sc.Converter("numpy", with_numpy.read),
        sc.Converter("sympy", with_sympy.read, read_array=with_sympy.read_array),
    ]


@sc.hookimpl
def symcore_other_names() -> dict[str, str]:
    return OTHER_NAMES
