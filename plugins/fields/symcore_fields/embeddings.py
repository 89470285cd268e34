"""Maps between finite fields. GF(p^m) lies in GF(p^n) just if m divides n.

If g generates the small field, its minimal polynomial has a root in the large one, and a polynomial
in g goes to the same polynomial in that root.
"""

from collections.abc import Callable
from typing import Any

import attrs

import symcore as sc
from symcore_fields.coordinates import (
    coordinates,
    floors,
    generator,
    inclusion,
    span_of_powers,
)
from symcore_fields.integers import degree_of
from symcore_polynomials import polynomials_over


def _substitution(over: sc.Ring, old: sc.Element, new: sc.Element) -> Callable[[Any], Any]:
    """Return the map f(old) -> f(new) of raw values. It gives None for what is no such value."""
    source, target = old.ring, new.ring
    span, relation = span_of_powers(source, over, old.value)
    powers, include = target.vectors.powers(new.value, len(relation) - 1), inclusion(over, target)

    def substitute(a: Any) -> Any:
        row = span.reduce(coordinates(source, over, a))
        if over.vectors.trim(row[: span.width]):
            return None
        weights = target.vectors.pack(list(map(include, over.vectors.neg(row[span.width :]))))
        return target.vectors.dot(weights, powers)

    return substitute


@attrs.frozen(repr=False, slots=False)
class FieldEmbedding:
    """The map between two finite fields that fixes `over` and takes `generator` to `image`."""

    over: sc.Ring
    generator: sc.Element
    image: sc.Element

    @property
    def source(self) -> Any:
        """The small field."""
        return self.generator.ring

    @property
    def target(self) -> Any:
        """The large field."""
        return self.image.ring

    def __call__(self, a: object, /) -> Any:
        """Return the image of an element."""
        return self.target.element(self._forward(sc.convert(self.source, a)))

    def preimage(self, a: object, /) -> Any:
        """Return the element with this image, or raise `NoSolutionError`."""
        value = sc.convert(self.target, a)
        if (found := self._backward(value)) is None:
            shown = self.target.describe(value)
            raise sc.NoSolutionError(f"{shown} is not in the image of {self.source}")
        return self.source.element(found)

    @sc.cached
    def _forward(self) -> Callable[[Any], Any]:
        return _substitution(self.over, self.generator, self.image)

    @sc.cached
    def _backward(self) -> Callable[[Any], Any]:
        return _substitution(self.over, self.image, self.generator)

    def __repr__(self) -> str:
        return f"{self.source} -> {self.target}: {self.generator} -> {self.image}"

    def __reduce__(self) -> tuple[Any, ...]:
        return sc.pickled_as("FieldEmbedding", self.over, self.generator, self.image)


@sc.algorithm(
    "field_embedding",
    "root",
    sc.FiniteField,
    invalid_for=lambda field: (
        None if sc.can_compute("roots", polynomials_over(field)) else "needs roots"
    ),
    cost="the roots of one polynomial",
)
def by_root(source: sc.FiniteField, target: sc.FiniteField) -> FieldEmbedding:
    """Work over the highest floor that both fields have."""
    if source.characteristic != target.characteristic or degree_of(target) % degree_of(source):
        raise sc.NoSolutionError(
            f"{source} does not lie in {target}, whose order is no power of its order"
        )
    over = next(each for each in floors(source) if each in floors(target))
    g = generator(source, over)
    f = sc.dispatch("minimal_polynomial", source)(g, over)
    mapped = target.vectors.pack(list(map(inclusion(over, target), f)))
    root = sc.dispatch("roots", polynomials_over(target))(mapped)[0]
    return FieldEmbedding(over, source.element(g), target.element(root))


ALGORITHMS = (by_root,)
