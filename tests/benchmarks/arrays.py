"""Arrays and Reed-Solomon codes beside galois, and matrices beside FLINT."""

import operator
import random
import runpy
from functools import partial

import symcore as sc
from tests.benchmarks.measuring import Case, require_equal
from tests.benchmarks.workloads import NTT_PRIME, Workload, run
from tests.support import ROOT

_RINGS = {"998244353": NTT_PRIME, "2^61-1": 2**61 - 1, "2": 2, "2^255-19": 2**255 - 19, "ZZ": 0}


def _entrywise(act, order, shape):
    import galois

    theirs = [galois.GF(order).Random(shape, low=1, seed=seed) for seed in (1, 2)]
    field = type(theirs[0])
    modulus = {"modulus": int(field.irreducible_poly)} if field.degree > 1 else {}
    ours = [sc.array(sc.GF(order, **modulus), each) for each in theirs]

    def check(result):
        require_equal(result, sc.array(result.ring, act(*theirs)))

    act(*theirs)  # compiles it
    return run(Workload(partial(act, *ours), partial(act, *theirs), check, "galois"))


def _reed_solomon(blocks, errors):
    """Encode if `errors` is None, and else decode. Both sides go from bytes to bytes."""
    import galois
    import numpy

    example, rng = runpy.run_path(str(ROOT / "examples/reed_solomon.py")), random.Random(1)
    code, data = galois.ReedSolomon(255, 223), rng.randbytes(223 * blocks)
    ours, act = example["encode"], code.encode
    if errors is not None:
        ours, act, data = example["decode"], code.decode, example["damage"](ours(data), errors, rng)

    def theirs():
        return act(code.field(numpy.frombuffer(data, "uint8").reshape(blocks, -1))).tobytes()

    return run(Workload(partial(ours, data), theirs, partial(require_equal, theirs()), "galois"))


def arrays():
    for order in (2**8, 2**16, 3**5, 2**31 - 1):
        for name, shape in (("mul", 300_000), ("truediv", 300_000), ("matmul", (200, 200))):
            measure = partial(_entrywise, getattr(operator, name), order, shape)
            yield Case(f"array {name}, GF({order}), {shape}", measure, cost=2)
    for blocks in (1, 1000):
        for errors in (None, 0, 1, 16):
            job = "encoding" if errors is None else f"decoding of {errors} errors"
            measure = partial(_reed_solomon, blocks, errors)
            yield Case(f"Reed-Solomon {job}, {blocks} blocks", measure, speedup=1)


def _matrix(operation, modulus, rows, columns, rank):
    ring, rng = sc.GF(modulus) if modulus else sc.ZZ, random.Random(rows)
    a = sc.random_array(ring, (rows, rank or columns), rng, bits=10)
    a = a @ sc.random_array(ring, (rank, columns), rng, bits=3) if rank else a
    b = sc.random_array(ring, (columns, rows if operation == "matmul" else 1), rng, bits=10)
    if operation == "solve" and not modulus:
        a, b = sc.array(sc.QQ, a), sc.array(sc.QQ, b)
    u, v = sc.to_flint(a), sc.to_flint(b)
    operands, theirs = {
        "matmul": ((a, b), partial(operator.mul, u, v)),
        "solve": ((a, b), lambda: u.solve(v)),
    }.get(operation) or ((a,), getattr(u, operation))

    def check(result):
        expected = theirs()
        if isinstance(result, sc.Array):
            return require_equal(result, sc.array(result.ring, expected))
        return require_equal(result, expected if operation == "rank" else result.ring(expected))

    return run(Workload(partial(getattr(sc, operation), *operands), theirs, check))


def matrices():
    for (name, modulus), n in zip(_RINGS.items(), (600, 300, 1000, 80, 120), strict=True):
        shapes = [(each, n, n, 0) for each in ("matmul", "det", "solve", "charpoly")]
        shapes += [("rank", 8 * n, n // 8, 0), ("rank", n // 8, 8 * n, 0), ("rank", n, n, n // 10)]
        for operation, rows, columns, rank in shapes:
            if modulus != 2 or operation in ("matmul", "det", "rank"):
                label = f"{operation}, {name}, {rows} by {columns}{f' of rank {rank}' * bool(rank)}"
                yield Case(label, partial(_matrix, operation, modulus, rows, columns, rank), cost=2)
