"""The table of docs/performance.md: each kind of work, against python-flint."""

import math
import operator
import random
from functools import partial

import flint
import sympy

import symcore as sc
from tests.benchmarks import domains, univariate
from tests.benchmarks.measuring import Case, require_equal
from tests.benchmarks.workloads import NTT_PRIME, Polynomials, Workload, divrem, gcd, product, run

_P = int(NTT_PRIME)
_CURVE_PRIME = 2**255 - 19


def _versus(ours, theirs, operands, into, back=None):
    """Time two functions on FLINT's operands, which `into` converts; `back` converts a result."""
    our_call, their_call = partial(ours, *map(into, operands)), partial(theirs, *operands)

    def check(result):
        expected, convert = their_call(), back or into
        is_tuple = isinstance(expected, tuple) and not back
        require_equal(result, tuple(map(convert, expected)) if is_tuple else convert(expected))

    return run(Workload(our_call, their_call, check))


def _factoring(f, ring):
    def factors(g):
        return set(sc.factor(g)[1])

    return _versus(
        factors, lambda g: g.factor(), [f], ring, lambda r: {(ring(h), e) for h, e in r[1]}
    )


def _word_moduli():
    for modulus, length in (NTT_PRIME, 2**10), (NTT_PRIME, 2**20), ("10^9+7", 2**20):
        yield univariate.case(product, modulus, length)
    yield univariate.case(product, "2^61-1", 2**20)
    yield univariate.case(product, "2", 2**20)
    yield univariate.case(divrem, NTT_PRIME, 2**16)
    yield univariate.case(gcd, NTT_PRIME, 2**16)
    yield Case(f"factors mod {NTT_PRIME}, five of degree 500", partial(domains.factoring, 500))


def _over_extension(p, degree, length, ours, theirs):
    field, rng = sc.GF(p, degree), random.Random(length)
    modulus = flint.fmpz_mod_poly_ctx(p)([int(c) for c in field.modulus.coeffs()])
    scalars = flint.fq_default_ctx(modulus=modulus)

    def draw():
        values = ([rng.randrange(p) for _ in range(degree)] for _ in range(length))
        return flint.fq_default_poly_ctx(scalars)(list(map(scalars, values)))

    return _versus(ours, theirs, [draw(), draw()], field["x"])


def _larger_fields():
    yield univariate.case(product, "2^255-19", 2**16)
    yield univariate.case(gcd, "2^255-19", 1000)
    products = operator.mul, operator.mul
    yield Case(
        "product over GF(2^8), length 3,000", partial(_over_extension, 2, 8, 3000, *products)
    )
    yield Case(
        "gcd over GF((10^9+7)^4), length 1,000",
        partial(_over_extension, 10**9 + 7, 4, 1000, sc.gcd, lambda a, b: a.gcd(b)),
    )


def _integral(length, rng):
    return flint.fmpz_poly([rng.randrange(-(2**30), 2**30) for _ in range(length)])


def _rational(length, rng):
    fractions = (
        flint.fmpq(rng.randrange(-(2**20), 2**20), rng.randrange(1, 30)) for _ in range(length)
    )
    return flint.fmpq_poly(list(fractions))


def _exact(draw, length, ours, theirs, back=None):
    rng, ring = random.Random(length), (sc.ZZ if draw is _integral else sc.QQ)["x"]
    return _versus(ours, theirs, [draw(length, rng), draw(length, rng)], ring, back)


def _integers_and_fractions():
    yield univariate.case(product, "0", 2**16)
    yield Case("product over QQ, length 100", partial(_exact, _rational, 100, *[operator.mul] * 2))
    yield Case(
        "resultant over ZZ, length 100",
        partial(_exact, _integral, 100, sc.resultant, lambda a, b: a.resultant(b), int),
    )
    yield Case(
        "xgcd over QQ, length 50",
        partial(_exact, _rational, 50, sc.xgcd, lambda a, b: tuple(a.xgcd(b))),
    )
    yield Case(
        "factors of Swinnerton-Dyer's polynomial of degree 128",
        lambda: _factoring(flint.fmpz_poly.swinnerton_dyer(7), sc.ZZ["x"]),
    )


def _sparse(count, terms, degree):
    """Return our ring, and three of FLINT's polynomials."""
    rng, names = random.Random(terms), [f"x{k}" for k in range(count)]

    def draw():
        exponents = (tuple(rng.randrange(degree + 1) for _ in names) for _ in range(terms))
        table = {each: rng.randrange(1, 1000) for each in exponents} | {(0,) * count: 1}
        return flint.fmpz_mpoly_ctx.get(names).from_dict(table)

    return sc.ZZ[names], draw(), draw(), draw()


def _many_variables():
    def multiply():
        ring, f, g, _ = _sparse(5, 700, 20)
        return _versus(operator.mul, operator.mul, [f, g], ring)

    def common_divisor():
        ring, f, g, h = _sparse(10, 30, 4)
        return _versus(sc.gcd, lambda a, b: a.gcd(b), [f * h, g * h], ring)

    def factors():
        ring, f, g, _ = _sparse(6, 60, 5)
        return _factoring(f * g, ring)

    yield Case("f (f + 1), f = (1 + x + y + z + t)^20", domains.fateman_product)
    yield Case("product of 700 terms each, 5 variables", multiply)
    yield Case("gcd with 30 terms, 10 variables", common_divisor)
    yield Case("two factors of 60 terms, 6 variables", factors)


def _matrix(modulus, order, count, ours, theirs, back=None):
    rng, ring = random.Random(order), sc.GF(modulus) if modulus else sc.ZZ

    def draw():
        rows = [[rng.randrange(modulus or 1000) for _ in range(order)] for _ in range(order)]
        return flint.nmod_mat(rows, modulus) if modulus else flint.fmpz_mat(rows)

    return _versus(ours, theirs, [draw() for _ in range(count)], partial(sc.array, ring), back)


def _matrices():
    determinants = 1, sc.det, lambda a: a.det(), int
    yield Case(
        f"product mod {NTT_PRIME}, order 600", partial(_matrix, _P, 600, 2, sc.matmul, operator.mul)
    )
    yield Case("determinant mod 2^61-1, order 300", partial(_matrix, 2**61 - 1, 300, *determinants))
    yield Case(
        "rank mod 2, order 1,000", partial(_matrix, 2, 1000, 1, sc.rank, lambda a: a.rank(), int)
    )
    yield Case("determinant over ZZ, order 120", partial(_matrix, 0, 120, *determinants))


def _series(name, terms):
    rng, ring = random.Random(terms), sc.PowerSeriesRing(sc.QQ, "x", terms)
    flint.ctx.cap = terms
    f = flint.fmpq_series([0, 1, *(rng.randrange(-9, 9) for _ in range(terms - 2))], prec=terms)
    return _versus(getattr(sc, name), operator.methodcaller(name), [f], lambda g: ring(g.coeffs()))


def _square_root():
    a = flint.fmpz_mod_ctx(_CURVE_PRIME)(random.Random(0).randrange(_CURVE_PRIME)) ** 2
    field = sc.GF(_CURVE_PRIME)
    return _versus(sc.sqrt, lambda c: c.sqrt(), [a], field, lambda r: min(int(r), int(-r)))


def _integer_factors(*digits):
    """Factor several numbers, as the time of one is a matter of luck."""
    rng = random.Random(0)
    primes = (
        [sympy.nextprime(rng.randrange(10 ** (d - 1), 10**d)) for d in digits] for _ in range(5)
    )
    return _versus(
        lambda *numbers: [sc.factor(n)[1] for n in numbers],
        lambda *numbers: [sorted(n.factor()) for n in numbers],
        [flint.fmpz(math.prod(each)) for each in primes],
        int,
        lambda found: found,
    )


def _series_and_numbers():
    yield Case("exp over QQ, 400 terms", partial(_series, "exp", 400))
    yield Case("reversion over QQ, 400 terms", partial(_series, "reversion", 400))
    yield Case("square root mod 2^255-19", _square_root)
    yield Case("factors of 15 and 40 digits, five numbers", partial(_integer_factors, 15, 40))


def _small_things():
    for modulus in NTT_PRIME, "2^255-19":
        measure = partial(domains.scalar, operator.mul, modulus, "python-flint")
        yield Case(f"product of two residues mod {modulus}", measure)
    yield univariate.case(product, NTT_PRIME, 8)
    yield Case(
        "gcd over ZZ, length 8", partial(_exact, _integral, 8, sc.gcd, lambda a, b: a.gcd(b))
    )
    yield Case(
        f"factors mod {NTT_PRIME}, length 8",
        lambda: _factoring(Polynomials(NTT_PRIME).draw(8), sc.GF(_P)["x"]),
    )


KINDS = {
    "Polynomials modulo a word": _word_moduli,
    "Over larger fields": _larger_fields,
    "Over ZZ and QQ": _integers_and_fractions,
    "Many variables, over ZZ": _many_variables,
    "Matrices": _matrices,
    "Series and numbers": _series_and_numbers,
    "Small things": _small_things,
}


def overview():
    for kind, cases in KINDS.items():
        yield from (case._replace(kind=kind) for case in cases())
