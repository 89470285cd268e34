"""The plugin needs no library until it is asked for one, and no particular ring."""

import sys

import flint
import pytest

import symcore as sc
from tests.strangers import Dual
from tests.support import refuses, run_python

WAYS_BACK = {
    "flint": "to_flint",
    "galois": "to_galois",
    "numpy": "to_numpy_polynomial",
    "sympy": "to_sympy",
}


def test_only_the_library_in_use_is_imported():
    code = f"""
        import sys
        f = sc.ZZ["x"]([1, 2]) ** 2
        print([name for name in {list(WAYS_BACK)} if name in sys.modules])
        print(f.ring(sc.to_flint(f)), [name for name in {list(WAYS_BACK)} if name in sys.modules])
    """
    printed = run_python(code, SYMCORE_PLUGINS="integers,polynomials,interop")
    assert printed.splitlines() == ["[]", "4*x^2 + 4*x + 1 ['flint']"]


@pytest.mark.parametrize("library", WAYS_BACK)
def test_a_missing_library_is_named(library, monkeypatch):
    monkeypatch.setitem(sys.modules, library, None)
    with refuses(ImportError, "pip install", library):
        getattr(sc, WAYS_BACK[library])(sc.GF(7)["x"].gen)


@pytest.mark.parametrize("name", WAYS_BACK.values())
def test_only_elements_go_back(name):
    with refuses(sc.CoercionError, "str"):
        getattr(sc, name)("x + 1")
    with refuses(sc.CoercionError, "cannot hold"):
        getattr(sc, name)(Dual()["x"].gen)


def test_a_strangers_ring_reads_them_too():
    ring = Dual()["x"]
    assert ring(flint.fmpz_poly([1, 2])) == 2 * ring.gen + 1
    assert ring(flint.fmpz_mpoly_ctx.get(("x", "y")).gen(0)) == ring.gen
