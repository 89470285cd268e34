"""For each operation on integers: the check of `run(...)` by python-flint, from two integers."""

import math
from fractions import Fraction

from flint import fmpz

CASES = {}


def case(function):
    CASES[function.__name__] = function


@case
def add(a, b, run):
    assert run(a, b) == fmpz(a) + b


@case
def mul(a, b, run):
    assert (run(a, b), run(a, a)) == (fmpz(a) * b, fmpz(a) ** 2)


@case
def divrem(a, b, run):
    b = b or 1
    a = a % (b * 1000) * (-1) ** (a & 1) if run.name == "repeated-subtraction" else a
    assert tuple(run(a, b)) == divmod(fmpz(a), b)


@case
def exact_div(a, b, run):
    assert run(int(fmpz(a) * (b or 1)), b or 1) == a


@case
def prepare_modulus(a, b, run):
    assert run(b or 1)(a) == fmpz(a) % (b or 1)


@case
def pow_mod(a, b, run):
    assert run(a, a % 2**70, abs(b) + 2) == pow(fmpz(a), a % 2**70, abs(b) + 2)


@case
def gcd(a, b, run):
    assert run(6 * a * b, 4 * b) == fmpz(6 * a * b).gcd(4 * b)
    assert run(a, b) == fmpz(a).gcd(b)


@case
def lcm(a, b, run):
    assert run(a, b) == fmpz(a).lcm(b)


@case
def are_coprime(a, b, run):
    assert run(a, b) == (fmpz(a).gcd(b) == 1)


@case
def xgcd(a, b, run):
    g, s, t = run(a, b)
    assert g == fmpz(a).gcd(b) == fmpz(s) * a + fmpz(t) * b
    assert 2 * g * abs(s) <= max(abs(b), 2 * g)
    assert 2 * g * abs(t) <= max(abs(a), 2 * g)


@case
def inverse_mod(a, b, run):
    modulus = abs(a * b) + 1
    if modulus > 1:
        assert run(a, modulus) == pow(fmpz(a), -1, modulus)


@case
def crt(a, b, run):
    moduli = [abs(b) + 1, 12, 18 * (abs(b) + 2)]
    least = fmpz(moduli[0]).lcm(moduli[1]).lcm(moduli[2])
    assert tuple(run([a % each for each in moduli], moduli)) == (a % least, least)


@case
def rational_reconstruction(a, b, run):
    fraction = Fraction(a, b or 1)
    top, bottom = fraction.as_integer_ratio()
    modulus = 2 * bottom * max(abs(top), bottom) ** 2 + 1
    assert (
        Fraction(*run(int(top * pow(fmpz(bottom), -1, modulus) % modulus), modulus, None))
        == fraction
    )


@case
def product(a, b, run):
    factors = [a, b, *range(1, a % 20)]
    assert run(factors) == math.prod(map(fmpz, factors))


@case
def residues(a, b, run):
    moduli = [b or 1, *range(1, b % 90), -7]
    assert run(a, moduli) == [fmpz(a) % each for each in moduli]


@case
def is_prime(a, b, run):
    for n in range(a % 2**130, a % 2**130 + 100):
        assert run(n) == bool(fmpz(n).is_prime())


@case
def to_decimal(a, b, run):
    assert run(abs(a * b)) == str(abs(fmpz(a) * b))


@case
def from_decimal(a, b, run):
    assert run("00" + str(abs(fmpz(a) * b))) == abs(a * b)
