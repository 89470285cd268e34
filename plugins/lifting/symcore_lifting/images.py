"""Taking a problem's images, here or on an executor, and keeping the luckiest."""

import itertools
import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import symcore as sc
from symcore_lifting.places import Places
from symcore_modular.kinship import sharing_estimates
from symcore_polynomials import polynomials_over
from symcore_polynomials.dense import Vector

# In nanoseconds.
_AN_IMAGE = 10_000  # the calls around its steps
_LEAST_TASK = 20_000_000  # well above what a cluster takes to start one
_SENDING_A_BIT = 2
_MOST_TASKS = 256


class Flat(NamedTuple):
    """An image as coordinates over the field of its place."""

    scaled: Vector
    plain: Vector | None
    defect: Any


class Images:
    """The images with the least defect so far, and the keys of their places."""

    def __init__(self, ring: sc.ModularImages, problem: sc.ModularProblem, places: Places) -> None:
        self.ring, self.problem, self.places = ring, problem, places
        self.kept: list[Flat] = []
        self.keys: list[Any] = []
        self.taken = 0

    def take(self, count: int, *, with_plain: bool) -> None:
        """Go to so many more places."""
        kept, places, problem = self.kept, self.places, self.problem
        places.check_room(len(kept) + count, max(len(kept[0].scaled), 1) if kept else 1)
        keys, job = places.keys(self.taken, count), (self.ring, places, problem.image)
        self.taken += count
        tasks = self._tasks(keys) if count > 1 and sc.current_executor() else 1
        if tasks == 1:
            found = images_at(*job, problem.operands, keys, with_plain)
        else:
            cuts = itertools.pairwise(count * i // tasks for i in range(tasks + 1))
            shares = [(*job, problem.operands, keys[i:j], with_plain) for i, j in cuts]
            found = list(itertools.chain.from_iterable(sc.spread(images_at, shares)))
        for key, image in zip(keys, found, strict=True):
            self._sift(key, image)

    def _sift(self, key: Any, image: Flat | None) -> None:
        kept = self.kept
        if image is None:
            return self._discard(key, "undefined")
        if kept and image.defect != kept[0].defect:
            if image.defect > kept[0].defect:
                return self._discard(key, "worse than others")
            for earlier in self.keys:
                self._discard(earlier, "worse than a later one")
            del kept[:], self.keys[:]
        kept.append(image)
        return self.keys.append(key)

    def _discard(self, key: Any, reason: str) -> None:
        sc.dispatch("discard_image", small_ring(self.ring, self.places, key))(key, reason)

    def _tasks(self, keys: Sequence[Any]) -> int:
        """Split a round, as long as each share takes much longer than sending the operands."""
        ground, problem = self.ring.ground, self.problem
        step = small_ring(self.ring, self.places, keys[0]).vectors.costs(64, 64).step
        bits = sum(64 + ground.bit_size(entry) for each in problem.operands for entry in each)
        time = len(keys) * (_AN_IMAGE + 2 * problem.steps * step + bits / 32)
        tasks = math.floor(time / max(_LEAST_TASK, 5 * _SENDING_A_BIT * bits))
        return max(
            min(tasks, len(keys), _MOST_TASKS) // 2 * 2, 1
        )  # so that two workers end together


def small_ring(ring: sc.ModularImages, places: Places, key: Any) -> Any:
    """Return the image of a ring at a place."""
    return places.place(key).field if ring.rank == 1 else _built(ring, places, key)[0]


@lru_cache(maxsize=1024)
def _built(ring: sc.ModularImages, places: Places, key: Any) -> tuple[sc.Ring, sc.Ring]:
    """Keep the ring's polynomials alive too, and so their plans."""
    small: Any = ring.image_ring(*places.place(key))
    over = polynomials_over(small)
    return small, sharing_estimates(
        over, ring.rank, small.degree
    ) if ring.ground.is_integers else over


def images_at(
    ring: sc.ModularImages,
    places: Places,
    image: Callable[..., sc.Image | None],
    operands: Sequence[Vector],
    keys: Sequence[Any],
    with_plain: bool,
) -> list[Flat | None]:
    """Reduce the operands, and solve the problem, at each of some places."""
    found: list[Flat | None] = []
    pack = ring.ground.vectors.pack  # a worker gets them as tuples
    for key, *reduced in zip(keys, *[places.reduce(pack(v), keys) for v in operands], strict=True):
        small = field = places.place(key).field
        vectors = reduced
        if ring.rank > 1:
            small = small_ring(ring, places, key)
            vectors = [small.from_floor(field, each) for each in reduced]
        answer = sc.dispatch("image", small)(key, image, *vectors)
        found.append(answer and _flattened(small, field, answer, with_plain))
    return found


def _flattened(small: Any, field: sc.Ring, image: sc.Image, with_plain: bool) -> Flat:
    def flat(values: Vector) -> Vector:
        return values if small is field else small.to_floor(field, values)

    values, defect, scale = image
    if scale is None or scale == small.one:
        return Flat(values := flat(values), values if with_plain else None, defect)
    return Flat(
        flat(small.vectors.scale(values, scale)), flat(values) if with_plain else None, defect
    )


@sc.algorithm("image", "solve", sc.Ring, cost="the problem in a small ring")
def _solve(ring: sc.Ring, _key: Any, image: Callable[..., Any], *vectors: Vector) -> Any:
    try:
        return image(ring, *vectors)
    except sc.NotInvertibleError:  # the modulus splits here, and a value vanishes in one part
        return None


# These two are operations so that a trace shows each image, and which ones were thrown away.
OPERATIONS = (
    sc.Operation(
        "image",
        size=lambda _, _key, _image, *vectors: sum(map(len, vectors)),
        arguments=("integer", "name", "elements"),
    ),
    sc.Operation("discard_image", size=lambda *_: 1, arguments=("integer", "name")),
)
ALGORITHMS = (
    _solve,
    sc.Algorithm("discard_image", "unlucky", sc.Ring, lambda *_: None, cost="O(1)"),
)
