"""Dixon's solver over ZZ and QQ: one inverse modulo p gives every p-adic digit of the solution.

Each digit takes O(n^2) operations on short numbers, where an image would take O(n^3). Fractions are
reconstructed from the digits. They solve the system modulo p^k, and so exactly once that exceeds
both of its sides.
"""

import random
from bisect import bisect
from collections.abc import Iterator
from functools import cache, partial
from itertools import count
from typing import Any

import symcore as sc
import symcore_linear.images as images
from symcore_arrays import Echelon, Matrix
from symcore_arrays.costs import time_of
from symcore_arrays.matrix import complement
from symcore_integers import ZZ, is_prime
from symcore_linear.domains import cleared_rows, explains, on_numerators, product
from symcore_modular import PrimeField, Zmod

_WORD_BITS = 64
_SPARE_BITS = 16  # that a reconstruction needs beyond its numerators and denominator


@cache
def _field(index: int) -> PrimeField:
    start = _field(index - 1).modulus - 2 if index else images.TYPICAL_PRIME
    return PrimeField(next(filter(is_prime, range(start, 2, -2))))


@cache  # keeps the ring alive, and so its plans
def _powers_of_two(bits: int) -> Zmod:
    return Zmod(1 << bits)


def _image(a: Matrix, ring: sc.Ring) -> Matrix:
    return a.with_entries(ring.vectors.from_ints(a.entries), ring)


def _height(a: Matrix) -> int:
    return int(ZZ.vectors.height(a.entries))  # type: ignore[attr-defined]


def _digits(a: Matrix, b: Matrix, field: PrimeField) -> Iterator[Matrix]:
    """Yield the digits of the x with a x = b, for an a that is invertible modulo p."""
    inverse, p = sc.dispatch("inverse", field)(_image(a, field)), field.modulus
    # What is left of b stays so short. If that fits a word, it is quicker to find among residues.
    bits = max(_height(b), _height(a) + a.rows.bit_length()) + 2
    ring: Any = _powers_of_two(bits) if bits <= _WORD_BITS else ZZ
    a, rest = _image(a, ring), _image(b, ring)
    while True:
        digit = _image(inverse @ _image(b, field), ZZ)
        yield digit
        b = rest = (rest - a @ _image(digit, ring)).divided(p)
        if ring.order:
            signed = ZZ.vectors.balanced(rest.entries, ring.order)  # type: ignore[attr-defined]
            b = rest.with_entries(signed, ZZ)


def _from_digits(digits: list[Matrix], base: int) -> Matrix:
    """Sum digits[k] base^k, up a tree. Each level is one bulk operation."""
    first, length = digits[0], len(digits[0].entries)
    level = Matrix.from_rows(ZZ, [digit.entries for digit in digits], length)
    while level.rows > 1:
        low, high = (level.take_rows(range(k, level.rows, 2)) for k in (0, 1))
        level, base = low + high.scaled(base), ZZ.mul(base, base)  # a missing last row counts as 0
    return first.with_entries(level.entries)


def solve_square(a: Matrix, b: Matrix, field: PrimeField) -> tuple[Matrix, int]:
    """Return the numerators of the x with a x = b, and their least common denominator."""
    if not len(b.entries):
        return b, 1
    p, digits, source = field.modulus, list[Matrix](), _digits(a, b, field)
    bound = images.minor_bound(ZZ, a.beside(b).entries, a.rows, a.rows)
    sc.check_limit("bits", 2 * bound * len(b.entries))
    enough, wanted = (2 * bound + _SPARE_BITS) // (p.bit_length() - 1) + 1, 2
    while True:
        digits += [next(source) for _ in range(len(digits), wanted)]
        residues, modulus = _from_digits(digits, p).entries, ZZ.pow(p, wanted)
        if found := sc.dispatch("fractions_from_residues", ZZ)(residues, modulus):
            x, denominator = b.with_entries(found[0]), found[1]
            left = _height(a) + _height(x) + a.rows.bit_length()
            if max(left, _height(b) + denominator.bit_length()) + 2 < modulus.bit_length():
                common = ZZ.vectors.content(*found)
                return x.divided(common), denominator // common
        # Small solutions are common, and a few early looks cost little.
        wanted = 4 * wanted if 12 * wanted <= enough else max(enough, wanted + 1 + wanted // 4)


def _echelon(ring: sc.Ring, a: Matrix) -> Echelon:
    """Take the pivots from one image, and solve for the other columns. Start anew if unlucky."""
    for field in map(_field, count()):
        rows, pivots, *_ = sc.dispatch("echelon", field)(_image(a, field))
        free, basis = complement(pivots, a.columns), a.take_rows(rows)
        tail, below = solve_square(basis.take_columns(pivots), basis.take_columns(free), field)
        form = Echelon(rows, pivots, tail, None, below)
        if _is_echelon(form, free) and explains(a.take_rows(complement(rows, a.rows)), form):
            return form
    raise AssertionError


def _is_echelon(form: Echelon, free: Any) -> bool:
    """Tell whether each row has only zeros before its pivot."""
    starts = (form.tail.row(k)[: bisect(free, pivot)] for k, pivot in enumerate(form.pivots))
    return not any(len(ZZ.vectors.trim(start)) for start in starts)


class _ByDigits(images.ByImages):
    def det(self, ring: Any, a: Matrix) -> Any:
        """The denominator of a random system's solution is most of the determinant."""
        n, (numerators, scales), rng = a.rows, cleared_rows(a), random.Random(a.rows)
        side = Matrix(ZZ, n, 1, ZZ.vectors.from_ints([rng.randint(-99, 99) for _ in range(n)]))
        form = _echelon(ZZ, a.with_entries(numerators, ZZ).beside(side))
        if sum(pivot < n for pivot in form.pivots) < n:
            return ring.zero
        divisor = form.denominator
        bound = max(images.minor_bound(ZZ, numerators, n, n) - divisor.bit_length() + 1, 1)
        image = partial(images.det_image, n, divisor)
        rest = images.lift(ZZ, [numerators], image, bound=bound, steps=n**3 / 3).coordinates
        return ring.from_coordinates(ZZ.vectors.scale(rest, divisor), product(ZZ, scales))[0]


def _time(c: sc.Estimator, m: int, n: int, bits: int) -> float:
    r = min(m, n)
    k, size = max(n - r, 1), images.minor_bits(r, bits)
    setup = images.small_time(c, "echelon", m, n) + images.small_time(c, "echelon", r, 2 * r)
    products = images.small_time(c, "matmul", r, r, k) + time_of(
        c.within(ZZ), "matmul", r, r, k, bits=(bits + 30) / 2
    )
    digit = 14000 + products / 2 + r * k * (80 + bits + size / 60)
    return 250000 + setup + 2000 * r + size / 15 * digit + size * (400 + size / 10)


def _det_time(c: sc.Estimator, n: int, _: int, bits: int) -> float:
    rest = images.images_time(c, images.small_time(c, "echelon", n, n), n * n, bits, 1, 1.5 * n)
    return _time(c, n, n + 1, bits) + rest


def _other_ring(ring: Any) -> str | None:
    if ring.rank > 1 or ring.ground != ZZ:
        return "is for integers and their fractions"
    return images.lacks_images(ring)


_EACH = _ByDigits(on_numerators(_echelon))
_OPTIONS: dict[str, Any] = {
    "invalid_for": _other_ring,
    "priority": 40,
    "cost": "O(n^3 log n) operations on words, for each right side",
}
ALGORITHMS = (
    *_EACH.algorithms("dixon", sc.ModularImages, ["det"], _det_time, **_OPTIONS),
    *_EACH.algorithms(
        "dixon", sc.ModularImages, ["rref", "solve", "inverse", "null_space"], _time, **_OPTIONS
    ),
)
