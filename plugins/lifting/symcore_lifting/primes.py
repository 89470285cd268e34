"""The places of ZZ: primes of a word, and Chinese remaindering."""

import itertools
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

import attrs

import symcore as sc
from symcore_integers import ZZ, is_prime
from symcore_integers.moduli import ModuliTree
from symcore_lifting.places import Fractions, Place, Places
from symcore_modular import PrimeField
from symcore_modular.kinship import sharing_estimates
from symcore_polynomials import polynomials_over
from symcore_polynomials.dense import Vector

# Primes k 2^e + 1 have roots of unity for transforms. The half words run out after some thousands.
_WORDS = range(2**62 - 2**26 + 1, 2**61, -(2**26))
_HALF_WORDS = range(2**31 - 2**14 + 1, 2**30, -(2**14))
_WORTH_HALF_WORDS = 6000  # steps; vector instructions gain more than twice the images cost
_PLACES_KEPT = 2048  # with their plans
_FEW = 4


class _Supply:
    """The primes among some candidates, found as they are needed."""

    def __init__(self, *candidates: range) -> None:
        self.candidates = candidates
        self.found: list[int] = []

    def take(self, start: int, stop: int) -> list[int]:
        found = self.found
        while len(found) < stop:  # no state but `found`, which Ctrl-C and threads cannot tear
            size = len(found)
            prime = next(filter(is_prime, self._after(found[size - 1] if size else 0)), None)
            if prime is None:
                raise sc.LimitError("the answer is too large for the supply of word-size primes")
            found[size : size + 1] = [prime]
        return found[start:stop]

    def _after(self, prime: int) -> Iterator[int]:
        for index, each in enumerate(self.candidates):
            if prime in each:
                rest = each[each.index(prime) + 1 :]
                return itertools.chain(rest, *self.candidates[index + 1 :])
        return itertools.chain(*self.candidates)


_SUPPLIES = _Supply(_WORDS), _Supply(_HALF_WORDS, _WORDS)
_places: dict[int, tuple[Place, sc.Ring]] = {}


@lru_cache(maxsize=64)
def _tree(*primes: int) -> ModuliTree:
    return ModuliTree(ZZ, primes)


@attrs.frozen(cache_hash=True)
class Primes(Places):
    """Primes of 62 bits, or first those of 31. A key is the prime itself."""

    half_words: bool
    spare = 8

    def keys(self, start: int, count: int) -> Sequence[int]:
        return _SUPPLIES[self.half_words].take(start, start + count)

    def place(self, key: int) -> Place:
        if (known := _places.get(key)) is None:
            field = PrimeField(key)
            known = (
                Place(field, field.vectors.from_ints),
                sharing_estimates(polynomials_over(field), "with roots of unity"),
            )
            if len(_places) < _PLACES_KEPT:  # the first ones, as each job starts with them
                _places[key] = known
        return known[0]

    def reduce(self, vector: Vector, keys: Sequence[int]) -> Iterable[Vector]:
        if len(keys) <= _FEW:
            return [self.place(p).reduce(vector) for p in keys]
        pairs = zip(keys, _tree(*keys).shortened(vector), strict=True)
        return (self.place(p).reduce(shortened) for p, shortened in pairs)

    def capacity(self, keys: Sequence[int]) -> int:
        return _tree(*keys).product.bit_length() - 2

    def count_for(self, size: int, start: int) -> int:
        bits = self.keys(start, 1)[0].bit_length()
        return -(-size // bits)

    def check_room(self, count: int, length: int) -> None:
        sc.check_limit("bits", count * length * (31 if self.half_words else 62))

    def combine(self, images: Sequence[Vector], keys: Sequence[int], most: int) -> Fractions | None:
        integers = _tree(*keys).combine(images)
        return (integers, 1) if ZZ.vectors.height(integers) <= most else None  # type: ignore[attr-defined]

    def fractions(self, images: Sequence[Vector], keys: Sequence[int]) -> Fractions | None:
        tree = _tree(*keys)
        return sc.dispatch("fractions_from_residues", ZZ)(tree.combine(images), tree.product)  # type: ignore[no-any-return]


_BOTH = Primes(half_words=False), Primes(half_words=True)


def primes_for(steps: float) -> Primes:
    """Choose the size of the primes, for images that take so many steps."""
    return _BOTH[steps >= _WORTH_HALF_WORDS and ZZ.vectors.packed]
