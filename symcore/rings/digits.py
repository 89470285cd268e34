"""Decimal text for integers of any size, past Python's cap on `int` and `str`."""

from symcore.engine.dispatching import dispatch
from symcore.engine.loading import first_registry
from symcore.ground.limits import check_limit
from symcore.ground.syntax import SHORT_DIGITS

_SHORT = 10**SHORT_DIGITS


def read_integer(digits: str) -> int:
    """Read a string of the digits 0 to 9."""
    if len(digits) <= SHORT_DIGITS:
        return int(digits)
    check_limit("digits", len(digits))
    if integers := first_registry().number_rings.get(int):
        return int(dispatch("from_decimal", integers)(digits))
    from decimal import Decimal

    return int(Decimal(digits))


def format_integer(n: int) -> str:
    """Write an integer in decimal."""
    if -_SHORT < n < _SHORT:
        return str(n)
    if integers := first_registry().number_rings.get(int):
        return "-" * (n < 0) + str(dispatch("to_decimal", integers)(abs(n)))
    from decimal import Decimal

    return str(Decimal(n))
