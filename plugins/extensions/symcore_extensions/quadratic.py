"""R[x]/(x^2 + p x + q), by closed formulas. The raw value of u + v x is the pair (u, v)."""

from collections.abc import Iterable, Sequence
from typing import Any, TypeAlias

import symcore as sc
from symcore_extensions.quotient_ring import QuotientRing
from symcore_polynomials.dense import Vector

Pair: TypeAlias = tuple[Any, Any]


class QuadraticRing(QuotientRing):
    """A quotient by a modulus of degree 2."""

    __slots__ = ()
    slot_time = 250
    storage = "pair"

    @sc.cached
    def _square(self) -> Pair:
        """The coefficients of x^2, which are (-q, -p)."""
        return self.base.neg(self.relation[0]), self.base.neg(self.relation[1])

    @sc.cached
    def discriminant(self) -> Any:
        """The raw value of p^2 - 4q in the base ring, which is the square of 2x + p."""
        base, (q, p, _) = self.base, self.relation
        return base.sub(base.mul(p, p), base.mul_int(q, 4))

    def to_polynomial(self, a: Pair, /) -> Vector:
        bulk = self.base.vectors
        return bulk.trim(bulk.pack(a))

    def from_remainder(self, f: Vector, /) -> Pair:
        return (f[0], f[1]) if len(f) == 2 else (f[0] if f else self.base.zero, self.base.zero)

    def constant(self, coefficient: Any, /) -> Pair:
        return coefficient, self.base.zero

    def flatten(self, values: Sequence[Pair], /) -> Vector:
        bulk = self.base.vectors
        columns = [bulk.pack([pair[j] for pair in values]) for j in (0, 1)]
        return bulk.interleave([*columns, bulk.zeros(len(values))])

    def from_columns(self, columns: Sequence[Vector], /) -> Iterable[Pair]:
        return zip(*columns, strict=True)

    def add(self, a: Pair, b: Pair, /) -> Pair:
        add = self.base.add
        return add(a[0], b[0]), add(a[1], b[1])

    def sub(self, a: Pair, b: Pair, /) -> Pair:
        sub = self.base.sub
        return sub(a[0], b[0]), sub(a[1], b[1])

    def neg(self, a: Pair, /) -> Pair:
        return self.base.neg(a[0]), self.base.neg(a[1])

    def mul(self, a: Pair, b: Pair, /) -> Pair:
        if self.scalars:
            return self.scalars.mul(a, b)  # type: ignore[no-any-return]
        mul, zero, (u, v), (s, t) = self.base.mul, self.base.zero, a, b
        if v == zero:  # in a tower, the saving multiplies from floor to floor
            return mul(u, s), zero if t == zero else mul(u, t)
        if t == zero:
            return mul(u, s), mul(v, s)
        return self._folded(mul(u, s), self.base.add(mul(u, t), mul(v, s)), mul(v, t))

    def dot(self, xs: Iterable[Pair], ys: Iterable[Pair], /) -> Pair:
        columns = tuple(zip(*map(tuple.__add__, xs, ys), strict=True))
        if not columns:
            return self.zero  # type: ignore[no-any-return]
        dot, (u, v, s, t) = self.base.dot, columns
        return self._folded(dot(u, s), dot(u + v, t + s), dot(v, t))

    def _folded(self, low: Any, middle: Any, high: Any) -> Pair:
        """Return low + middle x + high x^2."""
        base, (constant, linear) = self.base, self._square
        if not base.is_zero(linear):
            middle = base.add(middle, base.mul(high, linear))
        return base.add(low, base.mul(high, constant)), middle

    def value_costs(self, bits: int, other_bits: int, /) -> sc.Costs:
        if self.scalars:
            return self._compiled_costs()
        c = self.base.value_costs(bits // 2, other_bits // 2)
        add, scalar = 200 + 2 * c.add, 500 + 5 * c.scalar + 2 * c.add
        step, inverse = 120 + 4 * c.step, c.inverse + 2 * scalar
        return sc.Costs(add=add, scale=scalar, step=step, scalar=scalar, inverse=inverse)

    def conjugate(self, a: Pair, /) -> Pair:
        """Replace x by the other root of the modulus, which is -p - x."""
        base = self.base
        return base.add(a[0], base.mul(a[1], self._square[1])), base.neg(a[1])

    def norm(self, a: Pair, /) -> Any:
        return self.mul(a, self.conjugate(a))[0]

    def inverse(self, a: Pair, /) -> Any:
        if self.scalars:
            return super().inverse(a)
        base = self.base
        try:
            if base.is_zero(a[1]):
                return base.inverse(a[0]), a[1]
            scale, (u, v) = base.inverse(self.norm(a)), self.conjugate(a)
        except sc.NotInvertibleError:
            return super().inverse(a)  # which fails too, and finds the factor to blame
        return base.mul(u, scale), base.mul(v, scale)
