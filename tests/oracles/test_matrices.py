"""Every algorithm that the registry has for matrices, against FLINT and against the definitions."""

import itertools
import math
import random
from fractions import Fraction

import flint
import pytest

import symcore as sc
from tests.strangers import Dual, PlainIntegers
from tests.support import plugins_without, run_python

SHAPES = [(0, 0), (0, 2), (3, 0), (1, 1), (1, 4), (5, 1), (2, 2), (3, 5), (6, 4), (7, 7)]
PRIMES = [2, 998244353, 2**31 - 1, 2**64 - 59, 2**255 - 19]
WITH_IMAGES = ["ZZ[i]", "QQ[sqrt(2)]", "GF(2)[t]", "QQ[t]", "ZZ[t]", "GF(101)(t)"]
OPERATIONS = ["matmul", "det", "rank", "rref", "solve", "inverse", "null_space"]
OPERATIONS += ["charpoly", "matrix_power", "echelon", "krylov"]
USED_BY = {"echelon": ["det", "rref", "null_space"], "krylov": ["charpoly"]}


def every_algorithm(rings, wanted=bool):
    return [
        pytest.param(ring, operation, name, id=f"{ring}-{operation}:{name}")
        for ring in map(sc.ring, rings)
        for operation in OPERATIONS
        for name in filter(wanted, sc.algorithms(operation, ring))
    ]


def check(checks, ring, operation, name, shapes):
    rng = random.Random(f"{ring} {operation} {name}")
    forced = "elimination" if operation == "echelon" else "berkowitz"
    for user, (m, n) in itertools.product(USED_BY.get(operation, [operation]), shapes):

        def run(*arguments, user=user):
            if user == operation:
                return getattr(sc, user)(*arguments, algorithm=name)
            with sc.policy(ring, **{operation: name}):
                return getattr(sc, user)(*arguments, algorithm=forced)

        is_square = user in ("det", "inverse", "charpoly", "matrix_power") or name == "berkowitz"
        for a in matrices(ring, m, m if is_square else n, rng):
            getattr(checks, user)(a, run, rng)


def draw(ring, m, n, rng):
    return sc.random_array(ring, (m, n), rng, bits=rng.choice([1, 3, 40]) if m < 9 else 3)


def matrices(ring, m, n, rng):
    """Yield a random matrix, one of low rank, one with many zeros, and the largest residues."""
    yield draw(ring, m, n, rng)
    k = rng.randint(0, min(m, n))
    yield by_definition(draw(ring, m, k, rng), draw(ring, k, n, rng))
    mask = sc.array(ring, [int(rng.random() < 0.3) for _ in range(m * n)]).reshape(m, n)
    yield draw(ring, m, n, rng) * mask
    if ring.order:
        yield -sc.ones(ring, (m, n)) + mask


def by_definition(a, b):
    ring, rows, columns = a.ring, [row.vector for row in a], [column.vector for column in b.T]
    entries = [ring.element(sc.Ring.dot(ring, row, column)) for row in rows for column in columns]
    return sc.array(ring, entries).reshape(len(rows), len(columns))


class AgainstFlint:
    def theirs(self, a):
        if p := a.ring.characteristic:
            return flint.fmpz_mod_mat(*a.shape, list(a.vector), flint.fmpz_mod_ctx(p))
        return flint.fmpq_mat(*a.shape, [flint.fmpq(*x.as_integer_ratio()) for x in a.vector])

    def numbers(self, values):
        return [Fraction(str(each)) for each in values]

    def same(self, ours, theirs):
        assert ours.shape == (theirs.nrows(), theirs.ncols())
        assert list(ours.vector) == self.numbers(theirs.entries())

    def lies_in(self, ring, theirs):
        return ring != sc.ZZ or all(x.denominator == 1 for x in self.numbers(theirs.entries()))

    def matmul(self, a, run, rng):
        for b in matrices(a.ring, a.shape[1], rng.choice([0, 1, 3, 17, 33]), rng):
            self.same(run(a, b), self.theirs(a) * self.theirs(b))

    def det(self, a, run, _):
        det = self.theirs(a).charpoly()[0] * (-1) ** len(a) if len(a) else 1
        assert [run(a).value] == self.numbers([det])

    def rank(self, a, run, _):
        assert run(a) == self.theirs(a).rank()

    def rref(self, a, run, _):
        if self.lies_in(a.ring, expected := self.theirs(a).rref()[0]):
            return self.same(run(a), expected)
        with pytest.raises(sc.InexactDivisionError):
            run(a)
        return None

    def solve(self, a, run, rng):
        (m, n), ring = a.shape, a.ring
        b = a @ draw(ring, n, rng.choice([0, 1, 3]), rng)
        assert self.theirs(a) * self.theirs(run(a, b)) == self.theirs(b)
        b = draw(ring, m, 1, rng)
        reduced, rank = self.theirs(sc.hstack([a, b])).rref()
        if rank > self.theirs(a).rank():
            with pytest.raises(sc.NoSolutionError, match="inconsistent"):
                run(a, b)
        elif self.lies_in(ring, reduced):
            expected = [0] * n
            for row in map(self.numbers, reduced.tolist()[:rank]):
                expected[row.index(1)] = row[-1]
            assert list(run(a, b).vector) == expected

    def inverse(self, a, run, _):
        theirs = self.theirs(a)
        if theirs.rank() == len(a) and self.lies_in(a.ring, theirs.inv() if len(a) else theirs):
            return self.same(run(a), theirs.inv() if len(a) else theirs)
        with pytest.raises(sc.NotInvertibleError):
            run(a)
        return None

    def null_space(self, a, run, _):
        basis, n = run(a), a.shape[1]
        reduced, rank = self.theirs(basis).rref()
        assert basis.shape == (rank, n) == (n - self.theirs(a).rank(), n)
        assert not any(self.numbers((self.theirs(a) * self.theirs(basis.T)).entries()))
        if a.ring != sc.ZZ:
            return self.same(basis, reduced)
        for row, theirs in zip(basis, map(self.numbers, reduced.tolist()), strict=True):
            assert list(row.vector) == [
                x * math.lcm(*(y.denominator for y in theirs)) for x in theirs
            ]
        return None

    def charpoly(self, a, run, _):
        expected = self.theirs(a).charpoly().coeffs() if len(a) else [1]
        assert [c.value for c in run(a).coeffs()] == self.numbers(expected)

    def matrix_power(self, a, run, rng):
        exponent = rng.choice([0, 1, 2, 1000 if a.ring.order else 5])
        self.same(run(a, exponent), self.theirs(a) ** exponent)


def leibniz(rows, ring):
    total = ring(0)
    for order in itertools.permutations(range(len(rows))):
        sign = (-1) ** sum(i > j for i, j in itertools.combinations(order, 2))
        total += math.prod((row[j] for row, j in zip(rows, order, strict=True)), start=ring(sign))
    return total


def largest_minor(a):
    """Return the size of the largest minor that is not 0."""
    (m, n), rows = a.shape, a.tolist()
    return max(
        k
        for k in range(min(m, n) + 1)
        if any(
            leibniz([[rows[i][j] for j in columns] for i in chosen], a.ring)
            for chosen in itertools.combinations(range(m), k)
            for columns in itertools.combinations(range(n), k)
        )
    )


def leading_columns(a):
    return [next(j for j, x in enumerate(row) if x) for row in a if row.any()]


class ByDefinition:
    """For small matrices over any ring. What concerns the rank needs a domain."""

    def matmul(self, a, run, rng):
        b = draw(a.ring, a.shape[1], rng.randint(0, 5), rng)
        assert run(a, b) == by_definition(a, b)

    def det(self, a, run, _):
        assert run(a) == leibniz(a.tolist(), a.ring)

    def charpoly(self, a, run, _):
        f = run(a)
        assert f == leibniz((f.ring.gen * sc.identity(a.ring, len(a)) - a).tolist(), f.ring)

    def matrix_power(self, a, run, _):
        assert run(a, 3) == by_definition(a, by_definition(a, a))

    def rank(self, a, run, _):
        assert run(a) == largest_minor(a)

    def rref(self, a, run, _):
        try:
            form = run(a)
        except sc.InexactDivisionError:
            assert not isinstance(a.ring, sc.Field)
            return
        pivots = leading_columns(form)
        assert (pivots, len(pivots)) == (sorted(pivots), largest_minor(a))
        assert form[: len(pivots), pivots] == sc.identity(a.ring, len(pivots))
        assert by_definition(a[:, pivots], form[: len(pivots)]) == a

    def null_space(self, a, run, _):
        basis = run(a)
        assert not by_definition(a, basis.T).any()
        assert len(set(leading_columns(basis))) == len(basis) == a.shape[1] - largest_minor(a)

    def solve(self, a, run, rng):
        b = by_definition(a, draw(a.ring, a.shape[1], 1, rng))
        try:
            assert by_definition(a, run(a, b)) == b
        except sc.NoAlgorithmError:
            assert not isinstance(a.ring, sc.Field)

    def inverse(self, a, run, rng):
        n, ring = len(a), a.ring
        below = sc.array(ring, [int(j < i) for i in range(n) for j in range(n)]).reshape(n, n)
        unit = sc.identity(ring, n)
        invertible = by_definition(a * below + unit, a * below.T - unit)
        assert by_definition(invertible, run(invertible)) == unit
        if isinstance(ring, sc.IntegralDomain) and not sc.is_unit(leibniz(a.tolist(), ring)):
            with pytest.raises(sc.NotInvertibleError):
                run(a)


class ByExhaustion(ByDefinition):
    """For tiny finite rings, in which every vector can be tried."""

    def span(self, rows):
        ring, count = rows.ring, len(rows)
        weights = list(itertools.product(ring.elements(), repeat=count))
        every = sc.array(ring, [x for row in weights for x in row]).reshape(len(weights), count)
        return {tuple(row.vector) for row in by_definition(every, rows)}

    def rref(self, a, run, _):
        try:
            form = run(a)
        except sc.UndecidedDivisionError:
            return
        pivots = leading_columns(form)
        assert form[: len(pivots), pivots] == sc.identity(a.ring, len(pivots))
        assert self.span(form) == self.span(a)

    def rank(self, a, run, _):
        try:
            assert a.ring.order ** run(a) == len(self.span(a))
        except sc.UndecidedDivisionError:
            assert not all(map(sc.is_unit, filter(None, a.flatten()))) or min(a.shape) > 1

    def null_space(self, a, run, _):
        basis = run(a)
        assert not by_definition(a, basis.T).any()
        assert len(self.span(basis)) * len(self.span(a.T)) == a.ring.order ** a.shape[1]

    def solve(self, a, run, rng):
        images = self.span(a.T)
        for b in (draw(a.ring, len(a), 1, rng), a @ draw(a.ring, a.shape[1], 1, rng)):
            if tuple(b.vector) in images:
                assert by_definition(a, run(a, b)) == b
            else:
                with pytest.raises(sc.NoSolutionError):
                    run(a, b)

    def inverse(self, a, run, rng):
        super().inverse(a, run, rng)
        if len(self.span(a)) < a.ring.order ** len(a):
            with pytest.raises(sc.NotInvertibleError):
                run(a)


@pytest.mark.parametrize(
    ("ring", "operation", "name"),
    every_algorithm(["GF(7)", "ZZ", "QQ"])
    + every_algorithm([f"GF({p})" for p in PRIMES], lambda name: name.startswith("native")),
)
def test_against_flint(ring, operation, name):
    rng = random.Random(f"{ring} {operation} {name}")
    is_fast = ring.vectors.packed and ring.order and name.startswith(("native", "blocks"))
    shapes = [*rng.sample(SHAPES[:3], 1), *rng.sample(SHAPES[3:], 2), *[(13, 25)] * bool(is_fast)]
    check(AgainstFlint(), ring, operation, name, shapes)


@pytest.mark.parametrize(
    ("ring", "operation", "name"),
    every_algorithm([PlainIntegers(), Dual(9), "GF(3^5)"])
    + every_algorithm(WITH_IMAGES, lambda name: name in ("modular", "numerators"))
    + every_algorithm(["GF(2)[t]", "ZZ[u,v]"], lambda name: name == "bareiss")
    + every_algorithm(["GF(2^8)", "GF(2^16)"], lambda name: name.startswith("native")),
)
def test_by_definition(ring, operation, name):
    shapes = random.Random(f"{ring} {operation} {name}").sample([(2, 3), (3, 2)], 1)
    check(ByDefinition(), ring, operation, name, [(0, 0), *shapes])


@pytest.mark.parametrize(
    ("ring", "operation", "name"),
    [
        each
        for each in every_algorithm(["Zmod(4)", "Zmod(6)"])
        if each.values[1] != "echelon"
        and each.values[2] != "elimination"  # these may stop at a non-unit
    ],
)
def test_residues(ring, operation, name):
    check(ByExhaustion(), ring, operation, name, [(0, 1), (1, 0), (1, 2), (2, 2), (3, 2), (2, 3)])


@pytest.mark.skipif(not sc.GF(7).vectors.packed, reason="this is the run without compiled plugins")
def test_without_native_and_gmp():
    code = f"""
        import pytest
        raise SystemExit(pytest.main(["-q", "-k", "flint and ZZ", {__file__!r}]))
    """
    environment = {"SYMCORE_PLUGINS": plugins_without("native", "gmp"), "PYTEST_ADDOPTS": ""}
    assert " passed" in run_python(code, **environment)
