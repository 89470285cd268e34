"""The value of an expression in a ring."""

import math
from collections.abc import Collection, Sequence
from typing import Any

from symcore.edge.coercion import convert, refuse_float
from symcore.edge.functions import remainder_value
from symcore.errors import CoercionError, ParseError
from symcore.ground.limits import check_limit
from symcore.ground.syntax import Node, Tree, parse_tree, unsigned, within_stack
from symcore.ground.tokens import syntax_error
from symcore.rings.algebra import Algebra, Exponents, generator_names
from symcore.rings.base import Ring, fold_balanced
from symcore.rings.digits import read_integer
from symcore.rings.domains import FieldLike

ORDER = "O"
"""The function of text that stands for the unknown terms of a series."""


class DecimalError(ParseError, CoercionError):
    """A decimal point in the text of an exact ring: at once bad text and a refused float."""


@within_stack()
def parse(ring: Ring, text: str) -> Any:
    """Return the raw value of an expression."""
    return Evaluator(text).value(ring, read_tree(text, ring))


@within_stack()
def parse_integer(text: str) -> int:
    """Return the value of an expression such as `2^255 - 19`, for use in a ring's name."""
    return Evaluator(text).integer(parse_tree(text, read_integer), 0)


def read_tree(text: str, ring: Ring) -> Node:
    """Return the tree of an expression in a ring's generators."""
    functions = [ORDER] if ORDER in text and ring.order_term(None, 0) is not None else []
    return parse_tree(text, read_integer, generator_names(ring), functions)


class Evaluator:
    """Walks a tree. `text` is what the tree was read from, for messages."""

    def __init__(self, text: str) -> None:
        self.text = text

    def value(self, ring: Ring, node: Node) -> Any:
        """Return the raw value of a node."""
        if isinstance(node, int):
            return ring.from_int(node)
        if isinstance(node, str):
            return ring.symbols()[node]
        summands = node.parts if node.kind == "+" else [node]
        if not isinstance(ring, Algebra):
            return fold_balanced(ring.add, [self._compute(ring, each) for each in summands])
        # Terms are gathered and built at once: adding x^k one by one would take quadratic time.
        terms: dict[Exponents, Any] = {}
        others, base = [], ring.base
        slots = {name: index for index, name in enumerate(ring.names)}
        for summand in summands:
            if term := self._as_term(ring, slots, summand):
                key, coefficient = term
                terms[key] = base.add(terms[key], coefficient) if key in terms else coefficient
            else:
                others.append(self._compute(ring, summand))
        return fold_balanced(ring.add, [ring.from_terms(terms), *others] if terms else others)

    def integer(self, node: Node, position: int) -> int:
        """Return the value of an exponent, which is an integer whatever the ring."""
        if isinstance(node, int):
            return node
        if isinstance(node, Tree) and node.kind in ("+", "-"):
            total = sum(self.integer(part, position) for part in node.parts)
            return -total if node.kind == "-" else total
        if isinstance(node, Tree) and node.kind == "*":
            return self._integer_product(node.parts, position)
        if isinstance(node, Tree) and node.kind == "^":
            base, exponent = (self.integer(part, position) for part in node.parts)
            if exponent >= 0:
                check_limit("exponent_digits", min(exponent, 2**99) * math.log10(abs(base) or 1))
                return int(base**exponent)
        raise syntax_error("an integer is needed here", self.text, position)

    def call(self, ring: Ring, node: Tree) -> Any:
        """Return the result of a function. Plain expressions have only O(x^n)."""
        part = node.parts[0] if len(node.parts) == 1 else None
        name, power = part.parts if isinstance(part, Tree) and part.kind == "^" else (part, 1)
        value = None
        if name == 1:
            value = ring.order_term(None, 0)
        elif isinstance(name, str) and (exponent := self.integer(power, node.position)) >= 0:
            value = ring.order_term(name, exponent)
        if value is None:
            problem = f"{ORDER} takes a power of the variable of a series, as in {ORDER}(x^5)"
            raise syntax_error(problem, self.text, node.position)
        return ring.element(value)

    def _integer_product(self, factors: Sequence[Node], position: int) -> int:
        product = 1
        for factor in factors:
            if isinstance(factor, Tree) and factor.kind == "/":
                divisor = self.integer(factor.parts[0], position)
                if not divisor or product % divisor:
                    raise syntax_error("an integer is needed here", self.text, position)
                product //= divisor
            else:
                product *= self.integer(factor, position)
                check_limit("exponent_digits", product.bit_length() * math.log10(2))
        return product

    def _compute(self, ring: Ring, node: Node) -> Any:
        if not isinstance(node, Tree) or node.kind == "+":
            return self.value(ring, node)
        if node.kind == "-":
            return ring.neg(self.value(ring, node.parts[0]))
        if node.kind == "*":
            return self._product(ring, node.parts)
        if node.kind == "^":
            exponent = self.integer(node.parts[1], node.position)
            return ring.pow(self.value(ring, node.parts[0]), exponent)
        if node.kind == "call":
            return convert(ring, self.call(ring, node))
        if node.kind == "list":
            return self._coefficients(ring, node)
        if ring.is_exact:
            error = syntax_error(str(refuse_float(ring, node.text)), self.text, node.position)
            raise DecimalError(str(error), node.position)
        return ring.from_float(float(node.text))

    def _product(self, ring: Ring, factors: Sequence[Node]) -> Any:
        values: list[Any] = []
        for factor in factors:
            if not (isinstance(factor, Tree) and factor.kind in ("/", "%")):
                values.append(self.value(ring, factor))
                continue
            dividend = fold_balanced(ring.mul, values) if values else ring.one
            divisor = self.value(ring, factor.parts[0])
            if factor.kind == "%":
                values = [remainder_value(ring, dividend, divisor)]
            else:
                values = [(ring.element(dividend) / ring.element(divisor)).value]
        return fold_balanced(ring.mul, values) if values else ring.one

    def _coefficients(self, ring: Ring, node: Tree) -> Any:
        if not isinstance(ring, Algebra) or len(ring.names) != 1:
            raise syntax_error(f"a list is not an element of {ring}", self.text, node.position)
        if any(_contains(part, ring.names) for part in node.parts):
            problem = f"a list of coefficients cannot contain {ring.names[0]}"
            raise syntax_error(problem, self.text, node.position)
        return ring.from_terms({(k,): self.value(ring.base, c) for k, c in enumerate(node.parts)})

    def _as_term(
        self, ring: Algebra, slots: dict[str, int], node: Node
    ) -> tuple[Exponents, Any] | None:
        """Read a node as a coefficient times powers of the generators, if it is one."""
        base, exponents, coefficient = ring.base, [0] * len(slots), []
        node, negate = unsigned(node)
        for signed in node.parts if isinstance(node, Tree) and node.kind == "*" else [node]:
            factor, negative = unsigned(signed)
            negate ^= negative
            is_power = isinstance(factor, Tree) and factor.kind == "^"
            name, power = factor.parts if is_power else (factor, 1)  # type: ignore[union-attr]
            if isinstance(name, str) and name in slots:
                if (exponent := self.integer(power, getattr(factor, "position", 0))) < 0:
                    return None
                exponents[slots[name]] += exponent
            elif isinstance(factor, int) or _is_coefficient(ring, factor):
                coefficient.append(factor)
            else:
                return None
        value = self._product(base, coefficient)
        return tuple(exponents), base.neg(value) if negate else value


def _is_coefficient(ring: Algebra, factor: Node) -> bool:
    """Tell whether a factor can be computed in the base ring."""
    # Under a relation, a term can be divisible where its coefficient is not: sqrt(2)^2 / 2.
    divides = isinstance(factor, Tree) and factor.kind == "/"
    if divides and not (ring.is_free or isinstance(ring.base, FieldLike)):
        return False
    return not _contains(factor, ring.names, ("%", "call", "list"))


def _contains(node: Node, names: Collection[str], kinds: Collection[str] = ()) -> bool:
    if isinstance(node, Tree):
        return node.kind in kinds or any(_contains(part, names, kinds) for part in node.parts)
    return node in names
