"""The gcd in many variables over the integers and number fields, from its images modulo primes.

Where neither leading term vanishes, the gcd of the images is a multiple of the gcd's image. So the
images with the least leading monomial count, and of those the ones that have lost no term. A
candidate with that leading monomial, which divides both operands, is the gcd.
"""

from collections.abc import Sequence
from functools import partial
from typing import Any

import symcore as sc
from symcore_euclid.many import zippel
from symcore_polynomials import SparseAlgebra
from symcore_polynomials.dense import Vector
from symcore_polynomials.sparse.algebra import Terms
from symcore_polynomials.sparse.images import lacks_primes, primitive, reduced, restored
from symcore_polynomials.sparse.samples import in_one_variable, kept_over

_STEPS_FOR_A_TERM = 500


def _image(
    ring: SparseAlgebra,
    shapes: Sequence[Any],
    small: Any,
    left: Vector,
    right: Vector,
    lead: Vector,
) -> sc.Image | None:
    a, b = reduced(ring, small, shapes[0], left), reduced(ring, small, shapes[1], right)
    if not a or not b:
        return None
    over = kept_over(ring, small)
    is_field = isinstance(small, sc.FiniteField)
    common = sc.dispatch("gcd", over)(a, b) if is_field else zippel.gcd(over, a, b)
    monomials = over.monomials(common, shapes[0][0])
    defect = monomials[-1], -len(monomials), monomials
    return sc.Image(small.vectors.pack(common[2]), defect, lead[0] if len(monomials) > 1 else None)


@sc.algorithm(
    "gcd",
    "modular-gcd",
    sc.Over(SparseAlgebra, sc.ModularImages),
    invalid_for=lambda ring: in_one_variable(ring) or lacks_primes(ring.base),
    declines=zippel.too_high,
    priority=30,
    cost="one gcd for each word of the result's coefficients, and two exact divisions",
)
def gcd(ring: Any, a: Terms, b: Terms) -> Any:
    """Over a ring that is no field, take the gcds of the contents and of the rest apart."""
    if not a[1] or not b[1]:
        return ring.normalize(ring.add(a, b))
    base = ring.base
    common = _up_to_a_constant(ring, a, b) if a[0] and b[0] else ring.one
    if isinstance(base, sc.Field):
        return common
    content = base.vectors.content(b[2], base.vectors.content(a[2], base.zero))
    return (
        common if content == base.one else ring.normalize(ring.mul(common, ring.constant(content)))
    )


def _up_to_a_constant(ring: Any, a: Terms, b: Terms) -> Any:
    base, integers = ring.base, ring.base.ground.vectors
    if not isinstance(base, sc.Field):
        a, b = primitive(ring, a), primitive(ring, b)
    left, right = (base.coordinates(base.vectors.pack(f[2]))[0] for f in (a, b))
    # This clears the gcd's denominators, at least where a value has one coordinate.
    lead = integers.content(left[-base.rank :], integers.content(right[-base.rank :], 0))

    def accept(candidate: sc.Candidate) -> Terms | None:
        top, _, monomials = candidate.defect
        common = restored(ring, a[0], monomials, candidate.coordinates)
        is_whole = common[1] and ring.monomials(common, a[0])[-1] == top
        return common if is_whole and ring.divides_all(common, a, b) else None

    problem = sc.ModularProblem(
        (left, right, integers.resize(integers.pack([lead]), base.rank)),
        partial(_image, ring, (a[:2], b[:2])),
        accept=accept,
        fractions=True,
        steps=_STEPS_FOR_A_TERM * (len(a[1]) + len(b[1])),
    )
    return sc.dispatch("from_images", base)(problem)


ALGORITHMS = (gcd,)
