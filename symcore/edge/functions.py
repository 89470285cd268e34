"""The operations that every ring knows, as users call them."""

from typing import Any

from symcore.edge.coercion import unify
from symcore.edge.foreign import as_integer
from symcore.engine.declarations import Algorithm, Operation
from symcore.engine.dispatching import dispatch
from symcore.engine.sizes import (
    both_lengths,
    division_bits,
    division_shape,
    division_size,
    operand_bits,
    shorter_length,
)


def divrem_values(ring: Any, a: Any, b: Any, algorithm: Any = None) -> tuple[Any, Any]:
    """Divide raw values with remainder, and refuse to divide by 0."""
    if ring.is_zero(b):
        ring.check_divisor(b)
        return b, b
    return dispatch("divrem", ring, algorithm)(a, b)  # type: ignore[no-any-return]


def remainder_value(ring: Any, a: Any, b: Any) -> Any:
    """Return the remainder alone."""
    return divrem_values(ring, a, b)[1] if ring.is_zero(b) else ring.remainder_of(a, b)


def compute(operation: str, *operands: object, algorithm: str | Algorithm | None = None) -> Any:
    """Run an operation that takes elements of one ring and returns one."""
    ring, values, wrap = unify(*operands)
    return wrap(dispatch(operation, ring, algorithm)(*values))


def add(a: object, b: object, *, algorithm: str | Algorithm | None = None) -> Any:
    """Return a + b."""
    return compute("add", a, b, algorithm=algorithm)


def mul(a: object, b: object, *, algorithm: str | Algorithm | None = None) -> Any:
    """Return a * b."""
    return compute("mul", a, b, algorithm=algorithm)


def divrem(a: object, b: object, *, algorithm: str | Algorithm | None = None) -> tuple[Any, Any]:
    """Return the quotient and the remainder."""
    ring, values, wrap = unify(a, b)
    quotient, remainder = divrem_values(ring, values[0], values[1], algorithm)
    return wrap(quotient), wrap(remainder)


def exact_div(a: object, b: object, *, algorithm: str | Algorithm | None = None) -> Any:
    """Return a / b, or raise `InexactDivisionError`."""
    ring, values, wrap = unify(a, b)
    if ring.is_zero(values[1]):
        ring.check_divisor(values[1])
        return wrap(ring.zero)
    return wrap(dispatch("exact_div", ring, algorithm)(*values))


def pow_mod(
    a: object, exponent: int, modulus: object, *, algorithm: str | Algorithm | None = None
) -> Any:
    """Return a^exponent % modulus."""
    ring, (base, divisor), wrap = unify(a, modulus)
    exponent = as_integer(exponent, "an exponent")
    if ring.is_zero(divisor):
        ring.check_divisor(divisor)
        return wrap(ring.zero)
    return wrap(dispatch("pow_mod", ring, algorithm)(base, exponent, divisor))


def is_unit(a: object) -> bool:
    """Tell whether a has an inverse in its ring."""
    ring, values, _ = unify(a)
    return bool(ring.is_unit(*values))


def is_zero_divisor(a: object) -> bool:
    """Tell whether a * b = 0 for some b other than 0. This makes 0 a zero divisor."""
    ring, values, _ = unify(a)
    return bool(ring.is_zero_divisor(*values))


def are_associates(a: object, b: object) -> bool:
    """Tell whether a is b times a unit."""
    ring, values, _ = unify(a, b)
    return bool(ring.are_associates(*values))


def size(a: object) -> int:
    """Return the size in bits of an integer, a rational, a finite-field element or a polynomial."""
    ring, values, _ = unify(a)
    return int(ring.bit_size(*values))


OPERATIONS = (
    Operation("add", function=add, size=shorter_length, method=True),
    Operation(
        "mul", function=mul, size=shorter_length, shape=both_lengths, bits=operand_bits, method=True
    ),
    Operation(
        "divrem",
        function=divrem,
        size=division_size,
        shape=division_shape,
        bits=division_bits,
        method=True,
    ),
    Operation("exact_div", function=exact_div, size=division_size, method=True),
    Operation(
        "pow_mod",
        function=pow_mod,
        size=lambda ring, _a, _exponent, modulus: ring.length(modulus),
        arguments=("element", "integer", "element"),
        method=True,
        exact=True,
    ),
)
