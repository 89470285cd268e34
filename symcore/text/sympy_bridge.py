"""SymPy expressions in and out, through the same tree as text."""

import importlib
from typing import Any

from symcore.errors import CoercionError, shorten
from symcore.rings.algebra import generator_names
from symcore.rings.base import Ring
from symcore.text.evaluation import Evaluator
from symcore.text.syntax import Node, Tree, parse_tree


def from_sympy(ring: Ring, expression: Any) -> Any:
    """Return the raw value of an expression or `Poly`. Symbols go by their names."""
    names = generator_names(ring)

    def tree(part: Any) -> Node:
        if part.is_Rational:
            return int(part.p) if part.q == 1 else Tree("*", (part.p, Tree("/", (part.q,))))
        if part.is_Float:
            ring.from_float(float(part))  # an exact ring refuses here
            return Tree("decimal", (), text=repr(float(part)))
        if part.is_Mul:
            if (root := _imaginary_root(part, names)) is not None:
                return Tree("*", (tree(part / root[1]), root[0]))
            # Dividing last keeps x*(2*x + 2)/2 within the integers.
            top, bottom = part.as_numer_denom()
            factors = [tree(factor) for factor in _sympy().Mul.make_args(top)]
            return Tree("*", factors if bottom == 1 else [*factors, Tree("/", (tree(bottom),))])
        if part.is_Add or (part.is_Pow and part.exp.is_Integer):
            return Tree("+" if part.is_Add else "^", [tree(each) for each in part.args])
        if part is _sympy().I and _has_imaginary_unit(ring):
            return "i"
        if (part.is_Symbol or part.is_Pow) and str(part) in names:
            return str(part)
        raise CoercionError(f"{shorten(str(part))} is not an element of {ring}")

    if not hasattr(expression, "as_expr"):
        raise CoercionError(f"cannot make an element of {ring} from a {type(expression).__name__}")
    return Evaluator("").run(ring, tree(expression.as_expr()))


def to_sympy(ring: Ring, a: Any) -> Any:
    """Return the expression for a. Residues become plain integers."""
    sympy = _sympy()
    if not ring.has_text:
        raise CoercionError(f"{ring} has no text, so its elements have no SymPy form")
    if (number := ring.to_number(a)) is not None:
        return sympy.sympify(number)

    def build(node: Node) -> Any:
        if isinstance(node, int):
            return sympy.Integer(node)
        if isinstance(node, str) and node.startswith("sqrt("):
            return sympy.sqrt(build(parse_tree(node[4:], ())))
        if isinstance(node, str):
            return sympy.I if node == "i" and _has_imaginary_unit(ring) else sympy.Symbol(node)
        if node.kind == "decimal":
            return sympy.Float(float(node.text))
        combine = {"+": sympy.Add, "*": sympy.Mul, "^": sympy.Pow, "-": lambda x: -x}
        return combine.get(node.kind, lambda x: 1 / x)(*map(build, node.parts))

    return build(parse_tree(ring.format(a), generator_names(ring)))


def _imaginary_root(product: Any, names: set[str]) -> tuple[str, Any] | None:
    """Find the generator sqrt(-d) in a product, where SymPy has split it into sqrt(d) * I."""
    sympy = _sympy()
    for name in names:
        if name.startswith("sqrt(-") and sympy.I in product.args:
            return name, sympy.sqrt(int(name[5:-1]))
    return None


def _has_imaginary_unit(ring: Ring) -> bool:
    i = ring.symbols().get("i")
    return i is not None and ring.mul(i, i) == ring.from_int(-1)


def _sympy() -> Any:
    return importlib.import_module("sympy")
