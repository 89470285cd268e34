"""Fourier transforms, and the products that are built on them."""

import symcore as sc
from symcore_fft import fourier
from symcore_fft.cooley_tukey import cooley_tukey
from symcore_fft.fourier import dft, idft, root_of_unity
from symcore_fft.multimodular import integer_fft, multimodular
from symcore_fft.product import fft
from symcore_fft.schonhage_strassen import schonhage_strassen

__all__ = ["dft", "idft", "root_of_unity"]


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {name: globals()[name] for name in __all__}


@sc.hookimpl
def symcore_operations() -> list[sc.Operation]:
    return [*fourier.OPERATIONS]


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    return [*fourier.ALGORITHMS, cooley_tukey, fft, integer_fft, multimodular, schonhage_strassen]
