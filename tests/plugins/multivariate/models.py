"""Each sparse ring beside python-flint's. Polynomials pass between them as plain dicts."""

import math
from fractions import Fraction

import flint

import symcore as sc

_ORDERS = {"lex": "lex", "grlex": "deglex", "grevlex": "degrevlex"}


class Model:
    def __init__(self, name):
        self.name, self.ring = name, sc.ring(name)
        base, names = self.ring.base, self.ring.names
        self.modulus, self.is_field = base.characteristic, isinstance(base, sc.Field)
        self.is_domain = isinstance(base, sc.IntegralDomain)
        order = _ORDERS[getattr(self.ring, "monomial_order", "lex")]
        if self.modulus and self.is_field:
            self.context = flint.fmpz_mod_mpoly_ctx.get(names, self.modulus, order)
        else:  # modulo a composite, FLINT computes over the integers, and we reduce afterwards
            kind = flint.fmpq_mpoly_ctx if self.is_field else flint.fmpz_mpoly_ctx
            self.context = kind.get(names, order)

    def theirs(self, terms):
        if self.is_field and not self.modulus:
            terms = {key: flint.fmpq(c.numerator, c.denominator) for key, c in terms.items()}
        return self.context.from_dict({key: c for key, c in terms.items() if c})

    def plain(self, theirs):
        """Return the terms in FLINT's order."""
        terms = {tuple(map(int, key)): self.number(c) for key, c in theirs.terms()}
        return {key: c for key, c in terms.items() if c}

    def number(self, c):
        if isinstance(c, flint.fmpq):
            return Fraction(int(c.p), int(c.q))
        return int(c) % self.modulus if self.modulus else int(c)

    def ours(self, theirs):
        return self.ring(self.plain(theirs))

    def check(self, ours, theirs):
        """Compare the terms, their order, and the raw value, which has to be canonical."""
        assert list(self.ring.terms(ours.value)) == list(self.plain(theirs).items())
        assert ours == self.ours(theirs)

    def draw(self, rng, count, degree, *, monic=False):
        """Draw a polynomial: scattered, homogeneous, or with a common step and offset."""
        style = rng.choice(["scattered", "scattered", "homogeneous", "stepped"])
        step, offset = (rng.randint(1, 3), rng.randint(0, 2)) if style == "stepped" else (1, 0)
        terms = {}
        for _ in range(count):
            key = [offset + step * rng.randint(0, degree // step) for _ in self.ring.names]
            if style == "homogeneous" and len(key) > 1:
                key[0] = degree * (len(key) - 1) - sum(key[1:])
            terms[tuple(key)] = self.coefficient(rng)
        f = self.theirs(terms)
        if monic:
            f = self.theirs(terms | {next(iter(self.plain(f)), (0,) * len(self.ring.names)): 1})
        return f

    def coefficient(self, rng):
        if self.modulus:
            return rng.randrange(1, self.modulus)
        numerator = rng.choice([1, -1]) * rng.randint(1, 2 ** rng.choice([1, 1, 8, 70]))
        return Fraction(numerator, rng.randint(1, 6)) if self.is_field else numerator

    def value(self, f, point):
        """Evaluate by the definition."""
        terms = self.plain(f).items()
        total = sum(c * math.prod(map(pow, point, key)) for key, c in terms)
        return total % self.modulus if self.modulus else total


MANY = [
    *("ZZ[x,y]", "ZZ[x,y,z;grevlex]", "QQ[x,y,z;grlex]", "GF(2)[x,y]", "GF(7)[x,y;grevlex]"),
    *("GF(998244353)[x,y,z]", "GF(2^127-1)[x,y;grlex]", "Zmod(12)[x,y,z]", "ZZ[x;lex]"),
]
ONE = ["ZZ[x;sparse]", "QQ[x;sparse]", "GF(3)[x;sparse]", "Zmod(12)[x;sparse]"]
MODELS = {name: Model(name) for name in MANY + ONE}
