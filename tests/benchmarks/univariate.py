"""Polynomials in one variable over the integers and their residues, against python-flint."""

from tests.benchmarks.measuring import Case, Result, race
from tests.benchmarks.workloads import (
    NTT_PRIME,
    Polynomials,
    divrem,
    evaluate,
    gcd,
    interpolate,
    product,
    run,
    xgcd,
)

_NEARLY = 2 / 3  # of the nearest headline target, for inputs that have none of their own


def _length(n):
    return f"2^{n.bit_length() - 1}" if n >= 2**10 and n.bit_count() == 1 else f"{n:,}"


def case(work, modulus, *lengths, **target):
    where = "over ZZ, 64 bits" if modulus == "0" else f"mod {modulus}"
    label = f"{work.__name__} {where}, length {' by '.join(map(_length, lengths))}"
    return Case(label, lambda: run(work(Polynomials(modulus), *lengths)), **target)


def headline():
    for length, speedup in (8, 0.5), (64, 1.5), (2**10, 8), (2**14, 25), (2**17, 25), (2**20, 30):
        yield case(product, NTT_PRIME, length, speedup=speedup)
    yield case(product, "10^9+7", 2**17, speedup=10)
    yield case(product, "10^9+7", 2**20, speedup=11)
    yield case(product, "2^61-1", 2**17, speedup=10)
    yield case(product, "2^61-1", 2**20, speedup=12)
    yield case(product, "2", 2**20, speedup=10)
    yield case(product, "2^255-19", 2**16, speedup=3)
    yield case(product, "0", 2**16, speedup=3)
    yield case(divrem, NTT_PRIME, 2**16, speedup=20)
    yield case(gcd, NTT_PRIME, 2**16, speedup=6)
    yield case(xgcd, NTT_PRIME, 2**16, speedup=8)
    yield case(evaluate, NTT_PRIME, 2**16, cost=2)
    yield case(interpolate, NTT_PRIME, 2**16, cost=2.5)


def headline_on_avx2():
    from symcore_native import instruction_sets, use_instruction_set

    if "avx2" in instruction_sets():
        use_instruction_set("avx2")
        yield from headline()


def other_inputs():
    def like(speedup, *arguments):
        return case(*arguments, speedup=round(speedup * _NEARLY, 1))

    yield like(25, product, "469762049", 2**17)
    for modulus in "3", "65537", "2^31-1", "2^50-27", "2^64-59", "2^64-2^32+1":
        yield like(10, product, modulus, 2**17)
    for modulus in "10^9", "2^32", "10^18":
        yield like(10, product, modulus, 2**17)
    for length in 2**14 + 1, 100_003, 2**19 + 1, 777_777:
        yield like(25, product, NTT_PRIME, length)
    yield like(10, product, "10^9+7", 2**17 + 1)
    yield like(10, product, "2^61-1", 100_003)
    yield like(10, product, "2", 777_777)
    yield like(3, product, "2^127-1", 50_001)
    yield like(3, product, "0", 50_001)
    yield like(1.5, product, NTT_PRIME, 2**20, 64)
    yield like(8, product, NTT_PRIME, 2**20, 2**10)
    yield like(25, product, NTT_PRIME, 2**20, 2**14)
    yield like(10, product, "2^61-1", 2**20, 2**14)
    for work, speedup in (divrem, 20), (gcd, 6), (xgcd, 8):
        yield like(speedup, work, NTT_PRIME, 50_001)
        for modulus in "10^9+7", "2^61-1", "2":
            yield like(speedup, work, modulus, 2**16)
    for work, cost in (evaluate, 2), (interpolate, 2.5):
        yield case(work, NTT_PRIME, 50_001, cost=round(cost / _NEARLY, 1))
        for modulus in "10^9+7", "2^61-1":
            yield case(work, modulus, 2**16, cost=round(cost / _NEARLY, 1))


def _tenfold(work, length):
    workloads = [work(Polynomials(NTT_PRIME), each) for each in (10 * length, length)]
    for each in workloads:
        each.check(each.ours())
    return Result(*race(*[each.ours for each in workloads]), "a tenth of the length")


def scaling():
    for work in product, divrem, gcd, xgcd, evaluate, interpolate:
        label = f"{work.__name__} mod {NTT_PRIME}, length 10 · 2^16"
        yield Case(label, lambda work=work: _tenfold(work, 2**16), cost=20)
