"""Products of random sparse factors in many variables, against FLINT."""

import random
from functools import partial

import flint

import symcore as sc
from tests.benchmarks.measuring import Case, Result, race, require_equal

_SHAPES = {  # variables, terms of a factor, and its degree in each variable
    "product": [(3, 10, 4), (5, 700, 20)],
    "exact division": [(3, 10, 4), (5, 700, 20)],
    "gcd": [(3, 10, 4), (3, 100, 10), (10, 30, 4)],
    "factor": [(3, 10, 4), (3, 100, 10), (6, 60, 5)],
}


def _measure(operation, p, variables, terms, degree):
    rng, names = random.Random(terms), [f"x{k}" for k in range(variables)]
    ring = (sc.GF(p) if p else sc.ZZ)[",".join(names)]
    context = flint.nmod_mpoly_ctx.get(names, modulus=p) if p else flint.fmpz_mpoly_ctx.get(names)

    def draw():
        keys = [tuple(rng.randint(0, degree) for _ in names) for _ in range(terms)]
        return {key: rng.randrange(1, p or 1000) for key in [*keys, (0,) * variables]}

    def action(make, gcd, factor, drawn=(draw(), draw(), draw())):  # noqa: B008
        f, g, h = map(make, drawn)
        a, b = f * h, g * h
        return {
            "product": lambda: [f * g],
            "exact division": lambda: [a / h],
            "gcd": lambda: [gcd(a, b)],
            "factor": lambda: [each for each, _ in factor(a)[1]],
        }[operation]

    ours = action(ring, sc.gcd, sc.factor)
    theirs = action(context.from_dict, lambda a, b: a.gcd(b), lambda a: a.factor())
    expected = {ring({tuple(map(int, e)): int(c) for e, c in f.terms()}) for f in theirs()}
    require_equal(set(ours()), expected)
    return Result(*race(ours, theirs), "python-flint")


def many_variables():
    for operation, shapes in _SHAPES.items():
        for p in 0, 998244353, 7:
            for shape in shapes:
                ring, (variables, terms, _) = f"GF({p})" if p else "ZZ", shape
                label = f"{operation} over {ring}, {variables} variables, {terms} terms"
                yield Case(label, partial(_measure, operation, p, *shape), cost=4)
