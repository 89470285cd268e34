"""GMP's algorithms, behind the checks that it lacks.

GMP aborts the process when memory runs out, and cannot be interrupted. So each call first checks
the limit on bits, and that the memory which GMP will want can be had.
"""

import importlib
import math
import mmap
from collections.abc import Callable
from functools import cache
from typing import Any

import symcore as sc
from symcore_integers import IntegerRing

_CHECKED_BITS = 1 << 20
_WORKSPACE = 10  # times the operands: copies, the result, and GMP's temporary space
_SLACK = 1 << 21  # bytes: the allocator asks the system for more than it needs
_WORTH_ASKING = 1 << 24
_CALL, _CONVERSION = 650, 10.5  # nanoseconds: of a call, and of a word on its way in or out


@cache
def _gmpy2() -> Any:
    return importlib.import_module("gmpy2")  # on first need: it is slow to import


def _reserve(bits: int) -> Any:
    """Return gmpy2, once it is safe to hand it operands of so many bits."""
    gmpy2 = _gmpy2()  # its import takes memory too
    if bits > _CHECKED_BITS:
        sc.check_limit("bits", bits)
        size = bits // 8 * _WORKSPACE + _SLACK
        if size > _WORTH_ASKING:
            sc.check_memory(size)
        try:  # only a private mapping counts against every cap, as GMP's own memory does
            mmap.mmap(-1, size, access=mmap.ACCESS_COPY).close()
        except OSError:
            raise MemoryError(f"not enough memory for integers of {bits:,} bits") from None
    return gmpy2


def _mul(_: IntegerRing, a: int, b: int) -> int:
    mpz = _reserve(a.bit_length() + b.bit_length()).mpz
    left = mpz(a)
    return int(left * (left if a is b else mpz(b)))


def _divrem(_: IntegerRing, a: int, b: int) -> tuple[int, ...]:
    return tuple(map(int, _reserve(a.bit_length() + b.bit_length()).f_divmod(a, b)))


def _gcd(_: IntegerRing, a: int, b: int) -> int:
    return int(_reserve(a.bit_length() + b.bit_length()).gcd(a, b))


def _xgcd(_: IntegerRing, a: int, b: int) -> tuple[int, ...]:
    return tuple(map(int, _reserve(2 * (a.bit_length() + b.bit_length())).gcdext(a, b)))


def _pow_mod(_: IntegerRing, a: int, exponent: int, modulus: int) -> int:
    # GMP keeps a table of up to 512 powers.
    gmpy2 = _reserve(a.bit_length() + exponent.bit_length() + 64 * modulus.bit_length())
    return int(gmpy2.powmod(a, exponent, modulus))


def _is_prime(_: IntegerRing, n: int) -> bool:
    return n > 1 and bool(_reserve(64 * n.bit_length()).is_strong_bpsw_prp(n))


def _from_decimal(_: IntegerRing, digits: str) -> int:
    return int(_reserve(4 * len(digits)).mpz(digits, 10))


def _to_decimal(_: IntegerRing, n: int) -> str:
    return str(_reserve(2 * n.bit_length()).mpz(n).digits(10))


def _not_plain_power(_: IntegerRing, _a: int, exponent: int, modulus: int) -> str | None:
    return None if exponent >= 0 and modulus > 0 else "takes no negative exponent or modulus"


def _product_time(n: float, m: float) -> float:
    """Estimate GMP's own product of so many words: classical, then Toom's, then by transforms."""
    short, long = sorted((n, m))
    return long * min(short, 5.8 * math.pow(short, 0.47), 23 * math.log2(short + 2))


def _mul_time(_: sc.Estimator, n: int, m: int) -> float:
    return _CALL + _CONVERSION * 2 * (n + m) + _product_time(n, m)


def _divrem_time(_: sc.Estimator, count: int, m: int) -> float:
    return 1.6 * _CALL + _CONVERSION * (2 * count + 3 * m) + 2.1 * _product_time(count, m)


def _gmp(
    operation: str, run: Callable[..., Any], words: int, cost: str, **options: Any
) -> sc.Algorithm:
    return sc.Algorithm(
        operation, "gmp", IntegerRing, run, from_size=words, priority=70, cost=cost, **options
    )


_PRODUCT, _TREE = "O(n log n log log n)", "O(M(n) log n)"
ALGORITHMS = (
    _gmp("mul", _mul, 0, _PRODUCT, estimate=_mul_time),
    _gmp("divrem", _divrem, 0, _PRODUCT, estimate=_divrem_time),
    _gmp("gcd", _gcd, 18, _TREE),
    _gmp("xgcd", _xgcd, 2, _TREE),
    _gmp("pow_mod", _pow_mod, 5, "O(M(n) log e)", invalid_on=_not_plain_power),
    _gmp("is_prime", _is_prime, 9, "O(n) modular products"),
    _gmp("from_decimal", _from_decimal, 32, _TREE),
    _gmp("to_decimal", _to_decimal, 32, _TREE),
)
