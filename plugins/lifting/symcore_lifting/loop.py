"""The modular method: compute small images, put them together, and prove the result.

The images come in rounds that grow geometrically. After each, a few entries show whether the answer
may have settled, and only then is all of it put together. That it has settled proves nothing: the
problem's exact check decides, or else its bound.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

import symcore as sc
from symcore_lifting.images import Images, small_ring
from symcore_lifting.places import Fractions, Places
from symcore_lifting.points import OutOfPointsError, points_for
from symcore_lifting.primes import primes_for
from symcore_polynomials import polynomials_over
from symcore_polynomials.dense import Vector

_SAMPLE = 4  # entries
_LIGHT = 2000  # steps
_PATIENCE = 100  # places without any image, beyond those that the operands' size can explain
_SAMPLE_PRIME = 251  # which takes no search, and no test that a trace would show
_FEWEST_POINTS = 32


class NoImageError(sc.NoAlgorithmError):
    """Every place is unlucky, which no input can bring about in a domain."""


def _lift(ring: sc.ModularImages, problem: sc.ModularProblem, places: Places) -> Any:
    bound, accept, images = problem.bound, problem.accept, Images(ring, problem, places)
    if bound is None and accept is None:
        raise sc.ArgumentError("a modular problem needs a bound or a check, to prove its answer")
    kept, keys, capacity = images.kept, images.keys, 0
    while True:
        count = _next_round(images, capacity)
        # Fractions take twice the room, so near the bound it is cheaper to go all the way.
        with_fractions = problem.fractions and (bound is None or 8 * capacity <= bound)
        images.take(count, with_plain=with_fractions)
        if not kept:
            _check_patience(images)
            continue
        capacity = places.capacity(keys)
        is_proved = bound is not None and capacity >= bound
        found: Iterable[Fractions | None]
        if not kept[0].scaled:
            found = [((), ring.ground.one)]
        elif is_proved:
            found = [places.combine([each.scaled for each in kept], keys, capacity)]
        else:
            found = _settled(images, capacity, with_fractions) if accept else []
        for fractions in filter(None, found):
            candidate = sc.Candidate(*fractions, kept[0].defect, capacity, is_proved)
            if (answer := accept(candidate) if accept else candidate) is not None:
                return answer


def _next_round(images: Images, capacity: int) -> int:
    """Return how many places to go to next."""
    bound, have = images.problem.bound, len(images.kept)
    if not have:  # the first image tells its length, before memory is taken for many
        return 1 + images.taken // 2
    if capacity < (likely := images.problem.guess) and (bound is None or likely < bound):
        return images.places.count_for(likely + images.places.spare - capacity, images.taken)
    if bound is None or capacity >= bound:
        is_light = images.problem.steps < _LIGHT  # then a round costs more than a few images
        return max(1 + have // 2, min(2 * have, 8) * is_light)
    needed = images.places.count_for(bound - capacity, images.taken)
    return needed if images.problem.accept is None or needed <= 4 * have else 2 * have


def _settled(images: Images, capacity: int, with_fractions: bool) -> Iterator[Fractions | None]:
    """Yield the scaled answer and the plain one, if they leave room to spare."""
    places, keys, kept = images.places, images.keys, images.kept

    def combine(rows: Sequence[Vector], keys: Sequence[Any]) -> Fractions | None:
        found = places.combine(rows, keys, capacity - places.spare)
        return found if found and found[1] == images.ring.ground.one else None

    yield _after_a_sample(combine, [each.scaled for each in kept], keys)
    if with_fractions and all(each.plain is not None for each in kept):
        yield _after_a_sample(places.fractions, [each.plain for each in kept], keys)  # type: ignore[misc]


def _after_a_sample(
    way_back: Callable[..., Fractions | None], rows: Sequence[Vector], keys: Sequence[Any]
) -> Fractions | None:
    step = len(rows[0]) // _SAMPLE | 1  # odd, as every other entry is often 0
    if len(rows) > 2 and step > 1 and not way_back([row[step // 2 :: step] for row in rows], keys):
        return None
    return way_back(rows, keys)


def _check_patience(images: Images) -> None:
    """To spoil a place takes some bits of input, so only a false promise can spoil them all."""
    if images.taken > _PATIENCE:
        size = images.ring.ground.bit_size
        bits = sum(size(entry) for each in images.problem.operands for entry in each)
        if images.taken > _PATIENCE + bits // 2:
            raise NoImageError(f"no image of {images.ring} is lucky: it may have zero divisors")


def sample_image(ring: Any) -> sc.Ring:
    """Return one image of a ring, which shows what the others can do."""
    if ring.ground.is_integers:
        return small_ring(ring, primes_for(0), _SAMPLE_PRIME)  # type: ignore[no-any-return]
    return small_ring(ring, points_for(ring.ground, 0), 0)  # type: ignore[no-any-return]


def _lacks_primes(ring: sc.ModularImages) -> str | None:
    if not ring.ground.is_integers:
        return "needs coordinates in ZZ"
    try:
        sample_image(ring)
    except sc.MissingPluginError:
        return f"needs the plugin with which {ring} builds its images"
    return None


@sc.algorithm(
    "from_images",
    "primes",
    sc.ModularImages,
    invalid_for=_lacks_primes,
    cost="one image for each word of the answer",
)
def _at_primes(ring: sc.ModularImages, problem: sc.ModularProblem) -> Any:
    return _lift(ring, problem, primes_for(problem.steps * ring.rank**2))


def _lacks_points(ring: Any) -> str | None:
    if ring.ground.is_integers:
        return "needs coordinates in K[t]"
    field = points_for(ring.ground, 0).field
    if not sc.can_compute("gcd", polynomials_over(field)):
        return f"needs gcd over {field}"
    is_small = (field.order or 2**64) < 2**29
    return (
        f"needs to extend {field}"
        if is_small and not sc.can_compute("finite_field", field)
        else None
    )


@sc.algorithm(
    "from_images",
    "points",
    sc.ModularImages,
    invalid_for=_lacks_points,
    cost="one image for each coefficient of the answer",
)
def _at_points(ring: Any, problem: sc.ModularProblem) -> Any:
    longest = max((len(entry) for each in problem.operands for entry in each), default=0)
    count = max(problem.bound or 2 * longest, _FEWEST_POINTS)
    while True:
        try:
            return _lift(ring, problem, points_for(ring.ground, count))
        except OutOfPointsError:
            count *= count


def _operand_size(_: sc.Ring, problem: sc.ModularProblem) -> int:
    return sum(map(len, problem.operands))


OPERATIONS = (sc.Operation("from_images", size=_operand_size, exact=True),)
ALGORITHMS = (_at_primes, _at_points)
