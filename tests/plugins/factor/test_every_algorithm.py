"""Each algorithm that `factor` and `extensions` register, forced wherever it is valid."""

import math

import pytest

import symcore as sc

# A ring, a constant, and irreducibles in their order, with multiplicities.
FACTORED = [
    ("GF(2)[x]", "1", {"x + 1": 4, "x^2 + x + 1": 1, "x^3 + x + 1": 4}),
    ("GF(9)[x]", "a", {"x + a": 3, "x + 2a": 1, "x^2 + a + 1": 2}),
    ("ZZ[x]", "-6", {"x - 3": 2, "2x + 1": 1, "x^4 + 1": 1}),
    ("QQ[x]", "2/3", {"x - 3": 2, "x + 1/2": 1, "x^4 - 10x^2 + 1": 1}),
    ("QQ(√2)[x]", "√2", {"x - √2": 1, "x^2 - 3": 2}),
    ("ZZ", "-1", {"2": 3, "4099": 1, "1000003": 2}),
    ("ZZ[i]", "i", {"1 + i": 3, "3": 1, "2 + 3i": 2}),
    ("QQ", "7", {}),
    ("GF(4)[x,y]", "a", {"x + a y": 2, "x y + 1": 1, "x^2 + y^3 + a": 3}),
    ("ZZ[x,y,z]", "-6", {"z": 2, "x y - 2z": 1, "3x^2 z + y + 1": 2}),
    ("ZZ[t][x]", "-2t", {"x - t": 2, "t x + 1": 1, "x^2 + t": 1}),
    ("GF(2)(t)[x]", "1/t", {"x + 1/t": 2, "x^2 + t": 1}),
    ("ZZ[i][x]", "2i", {"x - i": 2, "(1 + i)x + 1": 1, "x^2 + 3": 1}),
]


def examples(algorithm):
    for name, constant, powers in FACTORED:
        ring = sc.ring(name)
        valid = sc.algorithms(algorithm.operation, ring)
        if sc.in_domain(ring, algorithm.domain) and algorithm.name in valid:
            factors = [(ring(g), k) for g, k in powers.items()]
            yield ring(constant) * math.prod(g**k for g, k in factors), ring(constant), factors


def check_factor(algorithm, f, constant, factors):
    assert sc.factor(f, algorithm=algorithm) == (constant, factors)


def check_is_irreducible(algorithm, f, constant, factors):
    assert all(sc.is_irreducible(g, algorithm=algorithm) for g, _ in factors)
    assert not any(sc.is_irreducible(g, algorithm=algorithm) for g in (f, constant, 0 * f))


def check_roots(algorithm, f, _, factors):
    expected = {-g.coeff(0) for g, _ in factors if g.degree() == 1 and g.coeff(1) == 1}
    assert set(sc.roots(f, algorithm=algorithm)) == expected


def check_square_free_decomposition(algorithm, f, constant, factors):
    parts = {}
    for g, k in sorted(factors, key=lambda pair: pair[1]):
        parts[k] = parts.get(k, 1) * g
    assert sc.square_free_decomposition(f, algorithm=algorithm) == (
        constant,
        [(g, k) for k, g in parts.items()],
    )


CHECKS = {
    "factor": check_factor,
    "is_irreducible": check_is_irreducible,
    "roots": check_roots,
    "square_free_decomposition": check_square_free_decomposition,
}
OURS = [each for plugin, each in sc.registered_algorithms() if plugin in ("factor", "extensions")]


@pytest.mark.parametrize(
    "algorithm",
    [each for each in OURS if each.operation in CHECKS],
    ids=lambda each: f"{each.operation}:{each.name}:{sc.domain_name(each.domain)}",
)
def test_known_factorizations(algorithm):
    found = list(examples(algorithm))
    assert found
    for example in found:
        CHECKS[algorithm.operation](algorithm, *example)


def test_the_other_algorithms_are_those_that_the_tests_of_extensions_cover():
    others = {(each.operation, each.name) for each in OURS if each.operation not in CHECKS}
    assert others == {
        ("mul", "kronecker"),
        ("gcd", "float-quotients"),
        ("lift_factor", "linear"),
        ("modular_arithmetic", "products"),
        ("finite_field", "first-irreducible"),
        ("finite_field_with_modulus", "extension"),
        ("finite_field", "first-by-index"),
        ("short_sublattice", "de-weger"),
        ("short_sublattice", "floating-point"),
        ("inverse_mod", "quotient-ring"),
        ("derivative", "quotient-rule"),
        ("compose", "homogeneous"),
        ("partial_fractions", "residues"),
        ("proper_divisor", "pollard-rho"),
        ("proper_divisor", "ecm"),
        ("proper_divisor", "quadratic-sieve"),
        ("proper_divisor", "ecm-then-sieve"),
        ("sieve", "slices"),
        ("montgomery_curves", "vectors"),
    }
