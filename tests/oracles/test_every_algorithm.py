"""Every algorithm that the registry has for integers and dense polynomials, against FLINT."""

import contextlib
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import symcore as sc
from tests.oracles import integer_cases, polynomial_cases, test_matrices
from tests.oracles.models import MODELS
from tests.support import plugins_without, run_python

LENGTHS = st.integers(0, 9) | st.integers(10, 140)
SEEDS = st.integers(0, 2**32)
HAS_NATIVE = sc.GF(7).vectors.packed


def _valid(operations, ring):
    for plugin, each in sc.registered_algorithms():
        fits = each.operation in operations and sc.in_domain(ring, each.domain)
        if fits and not (each.invalid_for and each.invalid_for(ring)):
            yield plugin, each


def _polynomial_tests():
    for model in MODELS:
        for plugin, each in _valid(polynomial_cases.CASES, model.ring):
            needs_domain = hasattr(polynomial_cases.CASES[each.operation], "needs_domain")
            if needs_domain and model.modulus and not model.is_field:
                continue
            for simd in _instruction_sets() if plugin == "native" else [None]:
                name = f"{each.operation}:{each.name}-{model.name}-{simd}"
                yield pytest.param(model, each, simd, id=name)


def _instruction_sets():
    import symcore_native

    return symcore_native.instruction_sets()


@contextlib.contextmanager
def _using(simd):
    import symcore_native

    before = symcore_native.instruction_set()
    symcore_native.use_instruction_set(simd)
    try:
        yield
    finally:
        symcore_native.use_instruction_set(before)


class _Runner:
    """Calls one algorithm. Every other call, its recursion stays with it all the way down."""

    def __init__(self, algorithm, ring):
        self.algorithm, self.ring, self.name, self.calls = algorithm, ring, algorithm.name, 0
        rules = {algorithm.operation: algorithm}
        if algorithm.name == "half-gcd" and not ring.is_integers:
            rules["remainders"] = "half-gcd"
        self.policies = [sc.policy(), sc.policy(ring, **rules)]

    def __call__(self, *operands):
        algorithm, ring = self.algorithm, self.ring
        if algorithm.invalid_on and algorithm.invalid_on(ring, *operands):
            return sc.dispatch(algorithm.operation, ring)(*operands)
        self.calls += 1
        is_short = sc.operations()[algorithm.operation].size(ring, *operands) < 40
        with self.policies[is_short and self.calls % 2]:
            return sc.dispatch(algorithm.operation, ring, algorithm)(*operands)


@pytest.mark.parametrize(("model", "algorithm", "simd"), list(_polynomial_tests()))
def test_polynomials(model, algorithm, simd):
    run, case = _Runner(algorithm, model.ring), polynomial_cases.CASES[algorithm.operation]

    @settings(max_examples=12 if len(sc.algorithms(algorithm.operation, model.ring)) > 1 else 5)
    @given(SEEDS, LENGTHS, LENGTHS)
    def check(seed, n, k):
        case(model, random.Random(seed), n, k, run)

    with _using(simd) if simd else contextlib.nullcontext():
        check()
    assert run.calls


@st.composite
def _integers(draw):
    bits, rng = draw(st.integers(0, 130) | st.integers(0, 2600)), random.Random(draw(SEEDS))
    return rng.choice([1, -1]) * rng.choice([rng.getrandbits(bits)] * 3 + [2**bits - 1, 2**bits])


@pytest.mark.parametrize(
    "algorithm",
    [each for _, each in _valid(integer_cases.CASES, sc.ZZ)],
    ids=lambda each: f"{each.operation}:{each.name}",
)
def test_integers(algorithm):
    run = _Runner(algorithm, sc.ZZ)

    @given(_integers(), _integers())
    def check(a, b):
        integer_cases.CASES[algorithm.operation](a, b, run)

    check()
    assert run.calls


def test_no_operation_goes_without_an_oracle():
    with_tests_of_their_own = {
        *("dft", "idft", "finite_field"),
        *test_matrices.OPERATIONS,
        *("finite_field_with_modulus", "sqrt", "nth_root"),
        *("is_square", "multiplicative_order", "primitive_element", "discrete_log", "subgroup_log"),
        *("minimal_polynomial", "field_embedding", "conway_polynomial"),
        *("next_prime", "lucas_sequences", "proper_divisor", "montgomery_curves", "sieve"),
        *("factor", "is_irreducible", "roots", "square_free_decomposition"),
        *("cyclotomic", "discriminant", "reverse", "subresultants", "taylor_shift", "truncate"),
        *("flatten", "lift_factor", "short_sublattice", "lll_step", "gram_schmidt_floors"),
        *("from_images", "image", "discard_image", "determinant_bound", "fractions_from_residues"),
        *("berlekamp_massey", "nth_term", "pade", "partial_fractions", "exp", "log", "integral"),
        *("reversion", "series_power", "series_quotient", "series_recurrence"),
    }
    covered = {*integer_cases.CASES, *polynomial_cases.CASES, *with_tests_of_their_own}
    assert sorted(sc.operations().keys() - covered) == []


@pytest.mark.skipif(not HAS_NATIVE, reason="this is the run without compiled plugins")
@pytest.mark.parametrize("half", ["mul or transform", "not mul and not transform"])
def test_without_native_and_gmp(half):
    code = f"""
        import pytest
        raise SystemExit(pytest.main(["-q", "-k", {half!r}, {__file__!r}]))
    """
    environment = {"SYMCORE_PLUGINS": plugins_without("native", "gmp"), "PYTEST_ADDOPTS": ""}
    assert " passed" in run_python(code, **environment)
