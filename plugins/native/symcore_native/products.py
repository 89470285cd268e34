"""The fast products and the Fourier transform, for coefficients of a fixed size."""

from collections.abc import Callable
from typing import Any

import symcore as sc
import symcore_native.estimates as estimates
from symcore_modular import Zmod
from symcore_native._kernels import MAX_LENGTH, MAX_RADIX, Vector
from symcore_native.vectors import (
    OVER_EXTENSIONS,
    POLYNOMIALS,
    has_words,
    not_compiled,
    not_packed,
    not_words,
)

COST = "O(n log n)"
_THREADED_LENGTH = 1 << 15  # below this, asking how many cores there are is wasted
_QUICK_RADIX = 64
_ASKED_BYTES, _WORKSPACE = 4 << 20, 4


def threads_for(length: int) -> int:
    """Return how many threads a product of this length may use."""
    return sc.allowed_threads() if length >= _THREADED_LENGTH else 1


def check_workspace(size: int) -> None:
    """Ask beforehand for the memory of a product by transforms, which has so many bytes."""
    if size > _ASKED_BYTES:
        sc.check_memory(_WORKSPACE * size)


def _product(ring: Any, kernel: Callable[..., Vector], a: Vector, b: Vector) -> Any:
    """Halve what is too long for the kernel. An `invalid_on` would slow every short product."""
    length = len(a) + len(b) - 1
    if length < _THREADED_LENGTH <= ring.bulk.max_length:
        return kernel(a, b, 1)
    if length <= ring.bulk.max_length:
        check_workspace(length * ring.bulk.kernels.width)
        return kernel(a, b, threads_for(length))
    short, long = sorted((a, b), key=len)
    half = (len(long) + 1) // 2
    return ring.join([_product(ring, kernel, short, x) for x in ring.split(long, half, 2)], half)


def _fast(ring: Any, a: Vector, b: Vector) -> Any:
    return _product(ring, ring.bulk.kernels.mul_fast, a, b)


def _fast_product(name: str, domain: sc.Over, invalid_for: Callable[..., Any]) -> sc.Algorithm:
    return sc.Algorithm(
        "mul",
        name,
        domain,
        _fast,
        invalid_for=invalid_for,
        estimate=estimates.ntt,
        priority=70,
        cost=COST,
    )


def _not_limbs(ring: Any) -> str | None:
    return "is for moduli above 2^64" if has_words(ring.base) else not_packed(ring)


@sc.algorithm(
    "transform",
    "native-ntt",
    POLYNOMIALS,
    invalid_for=not_packed,
    invalid_on=lambda _, size, _terms: "is too long" if size > MAX_LENGTH else None,
    estimate=estimates.transform,
    priority=70,
    cost=COST,
)
def _transform(ring: Any, least_size: int, terms: int) -> Any:
    return ring.bulk.kernels.transform(max(least_size, 1), terms, threads_for(least_size))


@sc.algorithm(
    "mul",
    "native-clmul",
    POLYNOMIALS,
    invalid_for=lambda ring: not_packed(ring) if ring.base.modulus == 2 else "needs the modulus 2",
    estimate=estimates.carryless,
    priority=80,
    cost=COST,
)
def _carryless(ring: Any, a: Vector, b: Vector) -> Any:
    return _product(ring, ring.bulk.kernels.mul_binary, a, b)


def _radix_above(bound: int) -> Callable[..., str | None]:
    def reason(_: sc.Ring, values: Vector, _root: Any) -> str | None:
        largest = max(sc.prime_divisors(len(values) or 1), default=1)
        return f"needs a length with no prime factor above {bound}" if largest > bound else None

    return reason


def _fourier(ring: Any, values: Vector, root: Any) -> Any:
    return ring.vectors.kernels.fourier(values, root)


ALGORITHMS = (
    _fast_product("native-ntt", POLYNOMIALS, not_words),
    _fast_product("native-multimodular", POLYNOMIALS, _not_limbs),
    _fast_product("native-kronecker", OVER_EXTENSIONS, not_packed),
    _transform,
    _carryless,
    *(
        sc.Algorithm(
            "dft",
            "native-fft",
            domain,
            _fourier,
            invalid_for=not_compiled,
            invalid_on=_radix_above(MAX_RADIX),
            declines=_radix_above(_QUICK_RADIX),
            priority=60,
            cost=COST,
        )
        for domain in (Zmod, sc.Algebra)
    ),
)
