"""Long series modulo a prime, in products of their length; short ones over QQ, against FLINT."""

import random
from fractions import Fraction
from functools import partial

import flint

import symcore as sc
from tests.benchmarks.measuring import Case, Result, race, require_equal

P, TERMS = 998244353, 500_000


def _theirs(f):
    return flint.nmod_poly(list(map(int, f.coeffs())), P)


def _is_exponential(f, g):
    return g[0] == 1 and g.derivative() == g.mul_low(f.derivative(), TERMS - 1)


_IN_PRODUCTS = {  # the constant term, our function, the equation that FLINT checks, the target
    "inverse": (1, lambda f: 1 / f, lambda f, g: f.mul_low(g, TERMS) == 1, 2),
    "log": (1, sc.log, lambda f, g: g[0] == 0 and _is_exponential(g, f), 3),
    "sqrt": (1, sc.sqrt, lambda f, g: g.mul_low(g, TERMS) == f, 3),
    "exp": (0, sc.exp, _is_exponential, 5),
}


def _in_products(constant, function, holds):
    rng, ring = random.Random(1), sc.PowerSeriesRing(sc.GF(P), "x", TERMS)
    f, other = (ring([constant, *(rng.randrange(P) for _ in range(TERMS))]) for _ in range(2))
    require_equal(holds(_theirs(f), _theirs(function(f))), True)
    a, b = f.polynomial(), other.polynomial()
    return Result(*race(lambda: function(f), lambda: a * b), "one product")


def _over_rationals(name, terms):
    rng, flint.ctx.cap = random.Random(terms), terms
    given = [int(name in ("log", "sqrt")), 1, *(rng.randint(-9, 9) for _ in range(terms - 2))]
    ring = sc.PowerSeriesRing(sc.QQ, "x", terms)
    ours = partial(getattr(sc, name), ring(given))
    theirs = getattr(flint.fmpq_series(given, prec=terms), name)
    require_equal(ours(), ring([Fraction(int(c.p), int(c.q)) for c in theirs().coeffs()]))
    return Result(*race(ours, theirs), "python-flint")


def series():
    for name, (*problem, cost) in _IN_PRODUCTS.items():
        label = f"series {name}, {TERMS:,} terms modulo {P}"
        yield Case(label, partial(_in_products, *problem), cost=cost)
    for name in ("exp", "log", "sqrt", "reversion"):
        for terms in (30, 400):
            label = f"series {name}, {terms} terms over QQ"
            yield Case(label, partial(_over_rationals, name, terms), cost=4)
