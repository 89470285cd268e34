"""Optional abilities. Each one opens more algorithms to a ring that inherits it."""

import itertools
import random
from abc import abstractmethod
from collections.abc import Callable, Sequence

from symcore.edge.coercion import number_ring
from symcore.engine.dispatching import can_compute, dispatch
from symcore.engine.loading import registry
from symcore.errors import LimitError, NoAlgorithmError
from symcore.rings.base import E, Ring, T

_SHORT, _LARGEST_TRIAL = 2**32, 2**22


class ExactDivision(Ring[T, E]):
    """A ring that can divide by more than its units."""

    @abstractmethod
    def exact_div(self, a: T, b: T, /) -> T:
        """Return a / b, for b no zero divisor, or raise `self.not_divisible(a, b)`."""

    def divider(self, n: int, /) -> Callable[[T], T] | None:
        """Return exact division by n, unless n is a zero divisor here."""
        divisor = self.from_int(n)
        try:
            regular = not self.is_zero_divisor(divisor)
        except NoAlgorithmError:
            return None
        return (lambda a: self.exact_div(a, divisor)) if regular else None


class IntegerLift(Ring[T, E]):
    """A ring that is the integers modulo its characteristic (0 for the integers themselves)."""

    @property
    @abstractmethod
    def characteristic(self) -> int:
        """The modulus."""

    @abstractmethod
    def lift(self, a: T, /) -> int:
        """Return the integer that `from_int` takes to a; the least from 0 up if there are many."""

    def lift_all(self, values: Sequence[T], /) -> Sequence[int]:
        """Lift a vector."""
        return tuple(map(self.lift, values))

    def to_number(self, a: T, /) -> int:
        """Return the lift."""
        return self.lift(a)

    @property
    def is_integers(self) -> bool:
        """Whether this is the ring of integers, which maps to every ring."""
        return self.characteristic == 0


class RootsOfUnity(Ring[T, E]):
    """A ring that can find roots of unity, for Fourier transforms."""

    @abstractmethod
    def root_of_unity(self, order: int, /) -> T | None:
        """Return a principal root of unity of this order, or None if none is known.

        Principal means that w^order = 1, and w^k - 1 is a unit for 0 < k < order.
        """

    def search_root_of_unity(self, order: int, exponent: int, attempts: int | None) -> T | None:
        """Look for a root among the (exponent / order)-th powers, and always find the same."""
        if exponent % order:
            return None
        rng, primes = random.Random(order), prime_divisors(order)
        for _ in itertools.islice(itertools.count(), attempts):
            root = self.pow(self.sample(rng, exponent.bit_length()), exponent // order)
            if _is_principal(self, root, order, primes):
                return root
        return None


def is_principal_root(ring: Ring[T], root: T, order: int) -> bool:
    """Tell whether root^order = 1 and root^k - 1 is a unit for 0 < k < order."""
    return _is_principal(ring, root, order, prime_divisors(order))


def _is_principal(ring: Ring[T], root: T, order: int, primes: list[int]) -> bool:
    return ring.pow(root, order) == ring.one and all(
        ring.is_unit(ring.sub(ring.pow(root, order // prime), ring.one)) for prime in primes
    )


def prime_divisors(n: int) -> list[int]:
    """List the primes that divide n > 0: by trial division, or for a large n by a plugin."""
    if n > _SHORT and int in registry().number_rings and can_compute("factor", number_ring(int)):
        return [p for p, _ in dispatch("factor", number_ring(int))(n)[1]]
    primes, trial = [], 2
    while trial * trial <= n:
        if trial > _LARGEST_TRIAL:
            raise LimitError("this order has prime factors too large to find by trial division")
        if n % trial == 0:
            primes.append(trial)
            while n % trial == 0:
                n //= trial
        trial += 1
    return [*primes, n] if n > 1 else primes


class Positional(Ring[T, E]):
    """A ring whose values are strings of `length` digits: polynomials, or integers in words.

    Algorithms that cut their operands into parts are written once, against this.
    """

    @abstractmethod
    def split(self, a: T, width: int, count: int, /) -> list[T]:
        """Cut a, of at most width * count digits, into `count` parts, the lowest first."""

    @abstractmethod
    def join(self, parts: Sequence[T], width: int, /) -> T:
        """Return the sum of parts[i] shifted by i * width digits. Parts may overlap."""

    @abstractmethod
    def mul_digits(self, a: T, b: T, /) -> T:
        """Multiply digit by digit, without dispatch. Recursions end here."""
