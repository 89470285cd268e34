"""Random calls of a given size, for any operation in any ring."""

import inspect
import itertools
import random
from collections.abc import Iterator
from typing import Any

import symcore as sc

_WORD_BITS = 64
_DIVISIONS = ("divrem", "exact_div", "pseudo_divrem")
_ATTEMPTS = 8


class _Dispatched(BaseException):
    """Stops an operation's function at the moment it asks for an algorithm."""


def with_sizes(ring: sc.Ring) -> Any:
    """Return the ring if its elements come in all lengths, and else the polynomials over it."""
    has_sizes = isinstance(ring, sc.Positional | sc.PolynomialAlgebra)
    return ring if has_sizes else ring[sc.fresh_name(ring)]


def random_call(
    operation: sc.Operation, ring: sc.Ring, size: int, bits: int
) -> tuple[sc.Request, str | None]:
    """Return a call as dispatch sees it, and the algorithm that the policy would choose for it."""
    arguments = list(_Sampler(ring, size, bits).arguments(operation))

    def stop(request: sc.Request) -> None:
        raise _Dispatched(request)

    assert operation.function
    try:
        with sc.Policy([sc.Rule(operation.name, None, stop)]):
            operation.function(*arguments)
    except _Dispatched as dispatched:
        return dispatched.args[0], sc.explain(operation.name, *arguments).chosen
    raise sc.ArgumentError(f"{operation.name} needs no algorithm for random operands in {ring}")


class _Sampler:
    def __init__(self, ring: sc.Ring, size: int, bits: int) -> None:
        sc.check_limit("degree", 2 * size)
        sc.check_limit("bits", 4 * size * max(bits, _WORD_BITS))
        self.ring, self.size, self.bits, self.rng = ring, size, bits, random.Random(size)

    def arguments(self, operation: sc.Operation) -> Iterator[Any]:
        ring, size = self.ring, self.size
        if operation.name in _DIVISIONS:  # an exact one, with a quotient as long as the divisor
            divisor = self.element(size)
            remainder = self.element(size - 1) if operation.name != "exact_div" else 0
            yield from (divisor * self.element(size) + remainder, divisor)
            return
        kinds = itertools.chain(operation.arguments, itertools.repeat(operation.arguments[-1]))
        for kind in itertools.islice(kinds, _argument_count(operation)):
            if kind == "element":
                yield self.element(size)
            elif kind == "elements":
                yield [self.element(2, ends=1) for _ in range(size)]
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

    def integer(self, words: int) -> int:
        bits = _WORD_BITS * words
        return self.rng.getrandbits(bits) | 1 << bits - 1 | 1 if words else 0

    def points(self) -> list[Any]:
        """Draw distinct coefficients."""
        base, found = getattr(self.ring, "base", self.ring), dict[Any, None]()
        for _ in range(_ATTEMPTS * self.size):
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
