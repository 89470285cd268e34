"""Integers, scalars, extension fields, factoring and many variables."""

import operator
import random
from functools import partial

import flint
import gmpy2
import sympy

import symcore as sc
from tests.benchmarks import univariate
from tests.benchmarks.measuring import Case, require_equal
from tests.benchmarks.workloads import NTT_PRIME, Polynomials, Workload, product, run

_AES_MODULUS = [1, 1, 0, 1, 1, 0, 0, 0, 1]


def _integer_product(bits):
    rng = random.Random(bits)
    a, b = rng.getrandbits(bits), rng.getrandbits(bits)
    ours, theirs = (partial(operator.mul, kind(a), kind(b)) for kind in (sc.ZZ, gmpy2.mpz))
    return run(Workload(ours, theirs, lambda c: require_equal(int(c), theirs()), "gmpy2"))


def without_native():
    yield univariate.case(product, "10^9+7", 2**14, cost=8)
    yield Case("product of integers, 10^7 bits", partial(_integer_product, 10**7), cost=1.3)


def _byte_product(length):
    rng, field = random.Random(length), sc.extension(sc.GF(2)["a"](_AES_MODULUS))
    their_field = flint.fq_default_ctx(modulus=flint.fmpz_mod_poly_ctx(2)(_AES_MODULUS))
    their_bytes = [their_field([byte >> k & 1 for k in range(8)]) for byte in range(256)]
    operands = rng.randbytes(length), rng.randbytes(length)
    f, g = (field["x"]([field.from_index(byte) for byte in each]) for each in operands)
    their_ring = flint.fq_default_poly_ctx(their_field)
    u, v = (their_ring([their_bytes[byte] for byte in each]) for each in operands)

    def check(result):
        require_equal([their_bytes[field.index(c)] for c in result.coeffs()], (u * v).coeffs())

    return run(Workload(lambda: f * g, lambda: u * v, check))


def factoring(degree, count=5):
    """Factor several polynomials, as the time depends on the degrees of the factors."""
    over = Polynomials(NTT_PRIME)
    theirs = [over.draw(degree + 1) for _ in range(count)]
    ours = list(map(over.ours, theirs))

    def check(results):
        for (_, factors), f in zip(results, theirs, strict=True):
            require_equal(dict(factors), {over.ours(g): power for g, power in f.factor()[1]})

    calls = (lambda: list(map(sc.factor, ours))), (lambda: [f.factor() for f in theirs])
    return run(Workload(*calls, check))


def _fateman(x, y, z, t, power=20):
    f = (1 + x + y + z + t) ** power
    return f, f + 1


def _sparse_powers(x, y, z, t, power=8):
    f = 1 + x + y + 2 * z**2 + 3 * t**3 + 5 * (x * y) ** 5
    g = 1 + t + z + 2 * y**2 + 3 * x**3 + 5 * (z * t) ** 5
    return f**power, g**power


def _scattered(*variables, count=300):
    rng = random.Random(count)

    def term():
        x, y, z, t = (each ** rng.randrange(1000) for each in variables)
        return rng.randrange(1, 2**30) * x * y * z * t

    return [sum(term() for _ in range(count)) for _ in range(2)]


def _multivariate(operands, against):
    if against == "SymPy":
        variables = sympy.ring("x,y,z,t", sympy.ZZ)[1:]
    else:
        variables = flint.fmpz_mpoly_ctx.get(("x", "y", "z", "t"), "lex").gens()
    ring = sc.ring("ZZ[x,y,z,t]")
    ours, theirs = (partial(operator.mul, *operands(*each)) for each in (ring.gens, variables))

    def check(result):
        terms = {tuple(map(int, exponents)): int(c) for exponents, c in theirs().terms()}
        require_equal(result, ring(terms))

    return run(Workload(ours, theirs, check, against))


def fateman_product():
    return _multivariate(_fateman, "python-flint")


def other_rings():
    yield Case("product over GF(2^8), length 2^12", partial(_byte_product, 2**12), cost=3)
    yield Case(f"factor mod {NTT_PRIME}, five of degree 500", partial(factoring, 500), cost=2)
    for label, operands, against, speedup in (
        ("f (f + 1), f = (1 + x + y + z + t)^20", _fateman, "python-flint", 2),
        ("f (f + 1), f = (1 + x + y + z + t)^8", partial(_fateman, power=8), "SymPy", 1),
        ("product of sparse 8th powers, 4 variables", _sparse_powers, "SymPy", 1),
        ("product of 300 scattered terms, 4 variables", _scattered, "SymPy", 1),
        ("product of 300 scattered terms, 4 variables", _scattered, "python-flint", None),
    ):
        yield Case(label, partial(_multivariate, operands, against), speedup=speedup)


def scalar(operation, modulus, against):
    p = int(sc.ZZ(modulus))
    rng = random.Random(p)
    a, b = rng.randrange(p), rng.randrange(1, p)
    in_flint = flint.fmpz_mod_ctx(p) if p >> 64 else lambda n: flint.nmod(n, p)
    their_field = sympy.GF(p) if against == "SymPy" else in_flint
    ours, theirs = (partial(operation, field(a), field(b)) for field in (sc.GF(p), their_field))
    return run(Workload(ours, theirs, lambda c: require_equal(int(c), int(theirs()) % p), against))


def scalars():
    signs = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
    for modulus in NTT_PRIME, "2^255-19":
        for sign, operation in signs.items():
            measure = partial(scalar, operation, modulus, "SymPy")
            yield Case(f"a {sign} b in GF({modulus})", measure, speedup=1)
    measure = partial(scalar, operator.mul, NTT_PRIME, "python-flint")
    yield Case(f"a * b in GF({NTT_PRIME})", measure)
