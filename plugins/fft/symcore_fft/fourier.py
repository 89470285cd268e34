"""The discrete Fourier transform: the values of a polynomial at the powers of a root of unity."""

from typing import Any

import symcore as sc
from symcore_fft import butterflies
from symcore_integers import ZZ
from symcore_polynomials import polynomials_over
from symcore_polynomials.dense import Vector
from symcore_polynomials.evaluation import horner_at

_TOLERANCE = 1e-12


def dft(values: Any, root: object, *, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Return the polynomial with these coefficients at root^0, root^1, and so on.

    The order of the root has to be the number of values. An array gives an array, and any other
    sequence a list.
    """
    ring, vector, w = _checked(values, root)
    result = sc.dispatch("dft", ring, algorithm)(vector, w) if vector else vector
    return sc.elements_like(values, ring, result)


def idft(values: Any, root: object, *, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Undo `dft` with the same root."""
    ring, vector, w = _checked(values, root)
    result = sc.dispatch("idft", ring)(vector, w, algorithm) if vector else vector
    return sc.elements_like(values, ring, result)


def root_of_unity(ring: sc.Ring | str, order: int) -> Any:
    """Return a principal root of unity. In GF(q), one of order q - 1 is a primitive element."""
    base, order = sc.ring(ring), sc.as_integer(order, "the order of a root", minimum=1)
    root = base.root_of_unity(order) if isinstance(base, sc.RootsOfUnity) else None
    if root is None:
        raise sc.ArgumentError(f"{base} offers no root of unity of order {ZZ.describe(order)}")
    return base.element(root)


def _checked(values: Any, root: object) -> tuple[sc.Ring, Vector, Any]:
    ring, vector, _ = sc.unify_vector(values, sc.unify(root).ring)
    w, n = sc.convert(ring, root), len(vector)
    if n and (
        not _is_one(ring, w, n) or any(_is_one(ring, w, n // p) for p in sc.prime_divisors(n))
    ):
        raise sc.ArgumentError(f"{ring.describe(w)} is not a root of unity of order {n} in {ring}")
    return ring, vector, w


def _is_one(ring: sc.Ring, root: Any, exponent: int) -> bool:
    try:
        power = ring.pow(root, exponent)
    except sc.LimitError:
        return False
    if ring.is_exact or (number := ring.to_number(power)) is None:
        return bool(power == ring.one)
    return bool(abs(number - 1) < _TOLERANCE * exponent)


@sc.algorithm("dft", "horner", sc.Ring, cost="n^2 multiplications")
def by_definition(ring: sc.Ring, values: Vector, root: Any) -> Vector:
    """Evaluate at each power in turn."""
    points = ring.vectors.powers(root, len(values))
    return ring.vectors.pack([horner_at(ring, values, point) for point in points])


def _cannot_halve(ring: sc.Ring, values: Vector, root: Any) -> str | None:
    n = len(values)
    if n & (n - 1):
        return "needs a length that is a power of 2"
    if n > 1 and ring.is_exact and ring.pow(root, n // 2) != ring.neg(ring.one):
        return "needs root^(n/2) = -1"
    return None


@sc.algorithm(
    "dft", "fft", sc.Ring, invalid_on=_cannot_halve, priority=20, cost=sc.Recurrence(2, 2)
)
def radix_two(ring: sc.Ring, values: Vector, root: Any) -> Vector:
    """Run the butterflies, and put the results in order."""
    table = butterflies.twiddles(ring, butterflies.squares_of(ring, root, len(values)))
    shuffled, order = list(butterflies.forward(ring.vectors, values, table)), [0]
    while len(order) < len(values):
        order = [2 * k for k in order] + [2 * k + 1 for k in order]
    return ring.vectors.pack([shuffled[k] for k in order])


@sc.algorithm("dft", "bluestein", sc.Ring, from_size=32, priority=10, cost="one middle product")
def bluestein(ring: sc.Ring, values: Vector, root: Any) -> Vector:
    """Make a transform of any length a product, as j k = C(j + k, 2) - C(j, 2) - C(k, 2)."""
    bulk, n = ring.vectors, len(values)
    if bulk.packed and ring.is_exact:
        chirp, unchirp = _chirp(ring, root, 2 * n - 1), _chirp(ring, ring.pow(root, n - 1), n)
    else:  # the fewest products, and the least rounding
        powers = list(bulk.powers(root, n))
        chirp = bulk.pack([powers[k * (k - 1) // 2 % n] for k in range(2 * n - 1)])
        unchirp = bulk.pack([powers[-k * (k - 1) // 2 % n] for k in range(n)])
    twisted = bulk.trim(bulk.reverse(bulk.pointwise(values, unchirp)))
    middle = sc.dispatch("mul_middle", polynomials_over(ring))(twisted, chirp, n - 1, 2 * n - 1)
    return bulk.pointwise(bulk.resize(middle, n), unchirp)


def _chirp(ring: sc.Ring, root: Any, count: int) -> Vector:
    """Return the root^C(k, 2) for k < count, by doubling."""
    bulk = ring.vectors
    chirp = bulk.pack([ring.one])
    while (m := len(chirp)) < count:  # C(m + k, 2) = C(m, 2) + m k + C(k, 2)
        steps = bulk.powers(ring.pow(root, m), min(m, count - m))
        later = bulk.scale(bulk.pointwise(chirp, steps), ring.pow(root, m * (m - 1) // 2))
        chirp = bulk.concat([chirp, later])
    return chirp


@sc.algorithm("idft", "dft", sc.Ring, cost="one transform")
def by_inverse_root(ring: sc.Ring, values: Vector, root: Any, algorithm: Any = None) -> Vector:
    """Transform with 1 / root, and divide by n."""
    n = len(values)
    for prime in sc.prime_divisors(n):  # unless these are units, the transform loses information
        ring.inverse(ring.sub(ring.pow(root, n // prime), ring.one))
    scaled = ring.vectors.scale(values, ring.inverse(ring.from_int(n)))
    return sc.dispatch("dft", ring, algorithm)(scaled, ring.pow(root, n - 1))  # type: ignore[no-any-return]


OPERATIONS = tuple(
    sc.Operation(
        each.__name__,
        function=each,
        size=lambda _, values, *__: len(values),
        arguments=("elements", "element"),
        result="elements",
    )
    for each in (dft, idft)
)
ALGORITHMS = (by_definition, radix_two, bluestein, by_inverse_root)
