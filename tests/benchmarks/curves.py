"""The time of a product against its length, for each library."""

import operator
from functools import partial

from tests.benchmarks.measuring import in_new_process, race, require_equal
from tests.benchmarks.workloads import NTT_PRIME, Polynomials

_LONGEST = 0.15  # seconds: a curve ends with the first product that takes longer
_LENGTHS = [4**k for k in range(1, 11)]


# Each library gives two functions: from coefficients, the constant term first, and back.


def _symcore(over):
    return over.ring, lambda f: f.coeffs()


def _flint(over):
    return over.in_flint, lambda f: f.coeffs()


def _sympy(over):
    import sympy

    build = partial(sympy.Poly.from_list, gens=sympy.Symbol("x"), modulus=over.modulus)
    return lambda values: build(values[::-1]), lambda f: f.all_coeffs()[::-1]


def _galois(over):
    import galois

    build = partial(galois.Poly, field=galois.GF(over.modulus), order="asc")
    return build, lambda f: f.coefficients(order="asc")


def _curve(library):
    over, curve = Polynomials(NTT_PRIME), {}
    build, coefficients = library(over)
    for length in _LENGTHS:
        a, b = over.coefficients(length), over.coefficients(length)
        multiply = partial(operator.mul, build(a), build(b))
        expected = (over.in_flint(a) * over.in_flint(b)).coeffs()
        require_equal([int(c) % over.modulus for c in coefficients(multiply())], expected)
        (curve[length],) = race(multiply, budget=0.1)
        if curve[length] > _LONGEST:
            break
    return curve


def curves():
    """Return the seconds, by library and length."""
    return {
        "symcore": in_new_process(_curve, _symcore),
        "without native": in_new_process(_curve, _symcore, without=["native"]),
        "without native, gmp": in_new_process(_curve, _symcore, without=["native", "gmp"]),
        "python-flint": in_new_process(_curve, _flint),
        "SymPy": in_new_process(_curve, _sympy),
        "galois": in_new_process(_curve, _galois),
    }


def plot(timings, path):
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    figure = Figure(figsize=(8, 5), layout="constrained")
    axes = figure.add_subplot(xlabel="length of each operand", ylabel="seconds", yscale="log")
    axes.set_xscale("log", base=2)
    axes.set_title(f"One product modulo {NTT_PRIME}, on one core")
    axes.grid(alpha=0.3)
    for (name, curve), marker in zip(timings.items(), "osD^vP", strict=True):
        ours = not name.startswith(("python-flint", "SymPy", "galois"))
        axes.plot(*zip(*curve.items(), strict=True), marker + ("-" if ours else "--"), label=name)
    axes.legend()
    with rc_context({"svg.fonttype": "none", "svg.hashsalt": "symcore"}):
        figure.savefig(path, metadata={"Date": None, "Creator": None})
