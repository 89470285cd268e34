"""The base cases of primality and of factoring integers."""

from collections.abc import Callable, Sequence
from typing import Any

import symcore as sc
import symcore_native._kernels as _kernels
from symcore_integers import IntegerRing

_RESIDUES = 2**1024
_LEAST_EXPONENT = 2**24  # below this, preparing the modulus takes longer than Python's power


def _pow_mod(_: IntegerRing, a: int, exponent: int, modulus: int) -> Any:
    residues: Any = _kernels.residues(modulus)
    return residues.pow(a, exponent)


def _no_plain_power(_: IntegerRing, _a: int, exponent: int, modulus: int) -> str | None:
    fits = exponent >= 0 and 1 < modulus < _RESIDUES
    return None if fits else "needs an exponent from 0 up, and a modulus from 2 to below 2^1024"


def _short_exponent(_: IntegerRing, _a: int, exponent: int, _modulus: int) -> str | None:
    return "gains nothing on a short exponent" if exponent < _LEAST_EXPONENT else None


def _lucas_sequences(_: IntegerRing, n: int, q: int, k: int) -> tuple[int, int]:
    residues: Any = _kernels.residues(n)
    c, u = residues.extension(residues.from_ints([q, -1, 1]), "pair").pow((0, 1), k)
    return u, (2 * c + u) % n


def _curves(_: IntegerRing, n: int, constants: Sequence[int]) -> _kernels.Curves:
    return _kernels.Curves(n, constants)


def _below(bits: int) -> Callable[..., str | None]:
    return lambda _, n, *_rest: f"needs a number from 0 to below 2^{bits}" if n >> bits else None


def _native(operation: str, name: str, run: Any, cost: str, **options: Any) -> sc.Algorithm:
    return sc.Algorithm(operation, name, IntegerRing, run, priority=60, cost=cost, **options)


ALGORITHMS = (
    _native(
        "is_prime",
        "native-miller-rabin",
        lambda _, n: _kernels.is_word_prime(n),
        "7 powers",
        invalid_on=_below(64),
    ),
    _native(
        "pow_mod",
        "native",
        _pow_mod,
        "O(n^2 log e)",
        invalid_on=_no_plain_power,
        declines=_short_exponent,
    ),
    _native("lucas_sequences", "native", _lucas_sequences, "O(n^2 log k)", invalid_on=_below(1024)),
    _native(
        "proper_divisor",
        "native-rho",
        lambda _, n: _kernels.word_divisor(n),
        "O(√p) products",
        invalid_on=_below(64),
    ),
    _native(
        "sieve",
        "native",
        lambda _, *operands: _kernels.sieve(*operands),
        "O(radius log log p) for each b",
    ),
    _native(
        "montgomery_curves",
        "native",
        _curves,
        "10 products a bit of a multiple",
        invalid_on=_below(_kernels.MAX_CURVE_BITS),
    ),
)
