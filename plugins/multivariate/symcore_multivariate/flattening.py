"""R[s][x] and R(s)[x] as R[x, s], so that the algorithms for many variables apply."""

from collections import defaultdict
from functools import lru_cache
from typing import Any

import symcore as sc
from symcore_multivariate.ring import MultivariatePolynomialRing


def _inner_polynomials(base: sc.Ring) -> Any:
    """Return a ring of polynomials that is `base`, or has that for its fractions; or None."""
    fraction = base.as_fraction(base.one)
    inner = fraction[0].ring if fraction else base
    return inner if isinstance(inner, sc.PolynomialAlgebra) else None


class Flattening:
    """The maps between a ring of polynomials and `flat`, which has all the variables in it."""

    def __init__(self, ring: Any) -> None:
        self.ring, self.inner = ring, _inner_polynomials(ring.base)
        self.merged = MultivariatePolynomialRing(self.inner.base, (*ring.names, *self.inner.names))
        self.next = _flatten(self.merged) if _inner_polynomials(self.inner.base) else None
        self.flat: Any = self.next.flat if self.next else self.merged

    def there(self, f: Any) -> Any:
        """Return f in `flat`, times a unit that clears its denominators."""
        base, inner, terms = self.ring.base, self.inner, dict(self.ring.terms(f))
        if base != inner:
            parts = [[each.value for each in base.as_fraction(c)] for c in terms.values()]
            bottoms = [inner.one, *{bottom for _, bottom in parts}]
            common = sc.fold_balanced(sc.dispatch("lcm", inner), bottoms)
            tops = [inner.mul(top, inner.exact_div(common, bottom)) for top, bottom in parts]
            terms = dict(zip(terms, tops, strict=True))
        merged = self.merged.from_terms(
            {outer + key: c for outer, each in terms.items() for key, c in inner.terms(each)}
        )
        return self.next.there(merged) if self.next else merged

    def back(self, f: Any) -> Any:
        """Return a polynomial of `flat` in the first ring."""
        count, embed = len(self.ring.names), sc.embedding(self.inner, self.ring.base)
        groups: dict[tuple[int, ...], dict[tuple[int, ...], Any]] = defaultdict(dict)
        for key, c in self.merged.terms(self.next.back(f) if self.next else f):
            groups[key[:count]][key[count:]] = c
        terms = {key: embed(self.inner.from_terms(each)) for key, each in groups.items()}  # type: ignore[misc]
        return self.ring.from_terms(terms)


@lru_cache(maxsize=64)  # keeps the rings alive, and so their plans
def _flatten(ring: sc.Ring) -> Flattening:
    return Flattening(ring)


def _is_flat(ring: Any) -> str | None:
    return None if _inner_polynomials(ring.base) else "needs variables in the coefficients"


OPERATIONS = (sc.Operation("flatten", size=lambda _: 0),)
"""(): a `Flattening`."""
ALGORITHMS = (
    sc.Algorithm(
        "flatten", "names", sc.PolynomialAlgebra, _flatten, invalid_for=_is_flat, cost="O(1)"
    ),
)
