"""SymPy expressions in and out, through the same tree as text."""

import importlib
from itertools import chain, combinations
from typing import Any

from symcore.errors import CoercionError, shorten
from symcore.ground.syntax import Node, Tree, within_stack
from symcore.rings.algebra import generator_names
from symcore.rings.base import Ring
from symcore.text.evaluation import ORDER, Evaluator, read_tree


@within_stack()
def from_sympy(ring: Ring, expression: Any) -> Any:
    """Return the raw value of an expression or `Poly`. Symbols go by their names."""
    if not hasattr(expression, "free_symbols"):
        return None
    if not hasattr(expression, "as_expr"):
        raise CoercionError(f"cannot make an element of {ring} from {type(expression).__name__}")
    modulus = expression.domain.characteristic() if expression.is_Poly else 0
    if ring.characteristic and modulus % ring.characteristic:
        raise CoercionError(f"cannot convert a Poly over {expression.domain} to {ring}")
    sympy, names, radicals = _sympy(), generator_names(ring), _radicals(ring)

    def tree(part: Any) -> Node:
        if part.is_Rational:
            return int(part.p) if part.q == 1 else Tree("*", (part.p, Tree("/", (part.q,))))
        if part.is_Float:
            ring.from_float(float(part))  # an exact ring refuses here
            return Tree("decimal", (), text=repr(float(part)))
        if part.is_Symbol and part.name in names:
            return str(part.name)
        if part.is_Order and not any(part.point) and ring.order_term(None, 0) is not None:
            return Tree("call", [tree(part.expr)], text=ORDER)
        if _has_radical(part):
            # SymPy writes sqrt(2)*sqrt(3) as sqrt(6), and sqrt(-8) as 2*sqrt(2)*I.
            for chosen in chain(*(combinations(radicals, k + 1) for k in range(len(radicals)))):
                rest = part / sympy.Mul(*(radicals[name] for name in chosen))
                if not _has_radical(rest):
                    return Tree("*", (tree(rest), *chosen))
        elif part.is_Mul:
            # Dividing last keeps x*(2*x + 2)/2 within the integers.
            top, bottom = part.as_numer_denom()
            factors = [tree(factor) for factor in sympy.Mul.make_args(top)]
            return Tree("*", factors if bottom == 1 else [*factors, Tree("/", (tree(bottom),))])
        elif part.is_Add or (part.is_Pow and part.exp.is_Integer):
            return Tree("+" if part.is_Add else "^", [tree(each) for each in part.args])
        raise CoercionError(f"{shorten(str(part))} is not an element of {ring}")

    return Evaluator("").value(ring, tree(expression.as_expr()))


def to_sympy(ring: Ring, a: Any) -> Any:
    """Return the expression for a. Residues become plain integers."""
    sympy = _sympy()
    if not ring.has_text:
        raise CoercionError(f"{ring} has no text, so its elements have no SymPy form")
    if (number := ring.to_number(a)) is not None:
        return sympy.sympify(number)
    radicals = _radicals(ring)

    def build(node: Node) -> Any:
        if isinstance(node, int):
            return sympy.Integer(node)
        if isinstance(node, str):
            return radicals[node] if node in radicals else sympy.Symbol(node)
        if node.kind == "decimal":
            return sympy.Float(float(node.text))
        if node.kind == "call":
            (part,) = node.parts
            return sympy.Order(
                build(part), build(part.parts[0] if isinstance(part, Tree) else part)
            )
        combine = {"+": sympy.Add, "*": sympy.Mul, "^": sympy.Pow, "-": lambda x: -x}
        return combine.get(node.kind, lambda x: 1 / x)(*map(build, node.parts))

    return build(read_tree(ring.format(a), ring))


def _radicals(ring: Ring) -> dict[str, Any]:
    """Return the generators that are square roots of integers, as SymPy's numbers."""
    sympy, names = _sympy(), sorted(generator_names(ring))
    found = {name: sympy.sqrt(int(name[5:-1])) for name in names if name.startswith("sqrt(")}
    i = ring.symbols().get("i")
    if i is not None and ring.mul(i, i) == ring.from_int(-1):
        found["i"] = sympy.I
    return found


def _has_radical(product: Any) -> bool:
    sympy = _sympy()
    return any(
        factor is sympy.I or (factor.is_Pow and factor.base.is_Integer and 2 * factor.exp == 1)
        for factor in sympy.Mul.make_args(product)
    )


def _sympy() -> Any:
    return importlib.import_module("sympy")
