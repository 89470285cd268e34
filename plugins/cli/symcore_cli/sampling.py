"""Random operands of a given size that an operation accepts."""

import copy
import inspect
import itertools
import math
import random
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import Any

import symcore as sc

TRANSFORMS = ("dft", "idft")

_WORD_BITS = 64
_ATTEMPTS = 32


def random_arguments(operation: sc.Operation, ring: sc.Ring, size: int, bits: int) -> list[Any]:
    """Return arguments for an operation's function, the same each time."""
    draw, special = _Sampler(ring, size, bits), _SPECIAL.get(operation.name)
    if operation.sample:
        return list(operation.sample(ring, size, draw.in_ring))
    return list(special(draw) if special else draw.arguments(operation))


class _Sampler:
    def __init__(self, ring: sc.Ring, size: int, bits: int) -> None:
        sc.check_limit("degree", 2 * size)
        sc.check_limit("bits", 4 * size * max(bits, _WORD_BITS))
        self.ring, self.size, self.bits, self.rng = ring, size, bits, random.Random(size)

    def arguments(self, operation: sc.Operation) -> Iterator[Any]:
        """Draw each argument by its kind alone."""
        ring, size = self.ring, self.size
        kinds = itertools.chain(operation.arguments, itertools.repeat(operation.arguments[-1]))
        for kind in itertools.islice(kinds, _argument_count(operation)):
            if callable(kind):
                sc.check_limit("terms", size * size)
                yield kind(ring, [[self.entry() for _ in range(size)] for _ in range(size)])
            elif kind == "name":
                yield next(iter(ring.symbols()), "x")
            elif kind == "element":
                yield self.element(size)
            elif kind == "elements":
                yield self.short_elements()
            elif kind == "coefficients":
                yield self.points()
            elif kind == "integer":  # a length if it follows an element, or else the operand itself
                yield size if operation.arguments[0] != kind else self.integer(size)
            else:
                yield ring

    def element(self, length: int, ends: int = 2) -> Any:
        """Draw an element. A polynomial has 1 at one or both ends, so that one can divide by it."""
        ring = self.ring
        if ring.is_integers:
            return ring(self.integer(length))
        if not isinstance(ring, sc.PolynomialAlgebra):
            bits = _WORD_BITS * length if isinstance(ring, sc.Positional) else self.bits
            return ring.element(ring.sample(self.rng, bits))
        count = len(ring.names)
        side = next(
            side for side in itertools.count(int(length ** (1 / count))) if side**count >= length
        )
        monomials = list(itertools.islice(itertools.product(range(side), repeat=count), length))
        terms = {each: ring.base.sample(self.rng, self.bits) for each in monomials}
        terms |= dict.fromkeys(monomials[-1:] + monomials[: ends - 1], ring.base.one)
        return ring.element(ring.from_terms(terms))

    def entry(self) -> Any:
        return self.ring.element(self.ring.sample(self.rng, self.bits))

    def in_ring(self, ring: sc.Ring, length: int | None = None) -> Any:
        """Draw from any ring, for an operation's own `sample`."""
        other = copy.copy(self)
        other.ring = ring
        return other.entry() if length is None else other.element(length)

    def short_elements(self) -> list[Any]:
        return [self.element(2, ends=1) for _ in range(self.size)]

    def integer(self, words: int) -> int:
        bits = _WORD_BITS * words
        return self.rng.getrandbits(bits) | 1 << bits - 1 | 1 if words else 0

    def points(self) -> list[Any]:
        """Draw distinct coefficients."""
        base, found = getattr(self.ring, "base", self.ring), dict[Any, None]()
        for _ in range(8 * self.size):
            found[base.sample(self.rng, self.bits)] = None
            if len(found) == self.size:
                return sc.make_elements(base, list(found))
        raise sc.ArgumentError(f"cannot draw {self.size} distinct points from {base}")


def _argument_count(operation: sc.Operation) -> int:
    """Count the arguments that have to be given. Of any number, as gcd takes, two are."""
    assert operation.function
    return sum(
        2 if each.kind is each.VAR_POSITIONAL else each.default is each.empty
        for each in inspect.signature(operation.function).parameters.values()
        if each.kind not in (each.KEYWORD_ONLY, each.VAR_KEYWORD)
    )


# The operations for which operands of the right kind are not enough: they would be refused, or
# would leave nothing to compute.


def _division(draw: _Sampler, *, exact: bool = False) -> Sequence[Any]:
    """Give a quotient as long as the divisor."""
    divisor = draw.element(draw.size)
    remainder = 0 if exact else draw.element(draw.size - 1)
    return divisor * draw.element(draw.size) + remainder, divisor


def _transform(draw: _Sampler) -> Sequence[Any]:
    ring, size = draw.ring, draw.size
    root = ring.root_of_unity(size) if isinstance(ring, sc.RootsOfUnity) else None
    if root is None:
        raise sc.ArgumentError(f"{ring} offers no root of unity of order {size}")
    values = [ring.sample(draw.rng, draw.bits) for _ in range(size)]
    return sc.make_elements(ring, values), ring.element(root)


def _congruences(draw: _Sampler) -> Sequence[Any]:
    """Give residues of one element, as moduli with a common factor allow no others."""
    solution, moduli = draw.element(draw.size), draw.short_elements()
    return [solution % modulus for modulus in moduli], moduli


def _coprime(draw: _Sampler) -> Sequence[Any]:
    for _ in range(_ATTEMPTS):
        a, modulus = draw.element(draw.size), draw.element(draw.size + 1)
        with suppress(sc.NotInvertibleError):
            sc.compute("inverse_mod", a, modulus)
            return a, modulus
    raise sc.ArgumentError(f"cannot draw an invertible residue of size {draw.size} in {draw.ring}")


def _to_factor(draw: _Sampler) -> Sequence[Any]:
    """Build an integer from small factors, as nothing can factor a random one of a few words."""
    if not draw.ring.is_integers:
        return [draw.element(draw.size)]
    return [draw.ring(math.prod(draw.rng.randrange(61_000, 2**16) for _ in range(4 * draw.size)))]


def _without_small_factors(draw: _Sampler) -> Sequence[Any]:
    """Give what trial division does not settle."""
    small, candidates = math.factorial(1000), itertools.count(draw.integer(draw.size), 2)
    return [next(n for n in candidates if math.gcd(n, small) == 1)]


def _with_variable(draw: _Sampler) -> Sequence[Any]:
    names = draw.ring.names if isinstance(draw.ring, sc.PolynomialAlgebra) else ()
    return draw.element(draw.size), *names[:1]


def _two(draw: _Sampler, *integers: int) -> Sequence[Any]:
    return draw.element(draw.size), draw.element(draw.size), *integers


_SPECIAL: dict[str, Callable[[_Sampler], Sequence[Any]]] = {
    **dict.fromkeys(TRANSFORMS, _transform),
    "divrem": _division,
    "pseudo_divrem": _division,
    "exact_div": lambda draw: _division(draw, exact=True),
    "crt": _congruences,
    "inverse_mod": _coprime,
    "factor": _to_factor,
    "is_prime": _without_small_factors,
    "derivative": _with_variable,
    "euclid_matrix": lambda draw: _two(draw, draw.size // 2),
    "mul_middle": lambda draw: _two(draw, draw.size // 2, draw.size // 2 + draw.size),
}
