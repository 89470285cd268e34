"""Every error is a `SymcoreError`, and also the built-in that a Python user would catch."""

import sys
import warnings
from collections.abc import Iterable


class SymcoreError(Exception):
    """The base of all errors that symcore raises."""


class ArgumentError(SymcoreError, ValueError):
    """An argument has the right type and an impossible value."""


class NoSolutionError(ArgumentError):
    """It is proved that the ring has no such root, logarithm, generator or solution."""


class CoercionError(SymcoreError, TypeError):
    """A value does not belong to a ring, or two rings have no canonical common ring."""


class NotInvertibleError(SymcoreError, ZeroDivisionError):
    """A division met a non-unit. `factor` is its common factor with the modulus, or None."""

    def __init__(self, message: str, factor: object = None) -> None:
        super().__init__(message)
        self.factor = factor


class InexactDivisionError(SymcoreError, ArithmeticError):
    """An exact division left a remainder."""


class ParseError(SymcoreError, ValueError):
    """Text cannot be read. `position` is the index of the character at fault."""

    def __init__(self, message: str, position: int = 0) -> None:
        super().__init__(message)
        self.position = position


class NoAlgorithmError(SymcoreError, NotImplementedError):
    """The result may exist, but nothing installed can compute it in this ring."""


class UndecidedDivisionError(NotInvertibleError, NoAlgorithmError):
    """A division met a non-unit, and so cannot tell whether a result exists, or which it is."""


class PolicyError(SymcoreError, ValueError):
    """A policy, or a forced algorithm, names something that does not exist."""


class LimitError(SymcoreError, OverflowError):
    """The work would pass one of the `Limits`."""


class PluginError(SymcoreError, RuntimeError):
    """A plugin is malformed, or claims a name that another plugin has."""


class MissingPluginError(SymcoreError, AttributeError):
    """No loaded plugin exports the name."""


class ConformanceError(SymcoreError, AssertionError):
    """A ring breaks a law, or an algorithm gives a wrong result."""


class ConversionWarning(UserWarning):
    """Values were converted in a way that is well defined, and seldom what was meant."""


def warn(message: str, category: type[Warning]) -> None:
    """Warn at the line of the user's own code, however deep in symcore the cause was found."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(("symcore", "numpy")):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)


def shorten(text: str, width: int = 80) -> str:
    """Cut the middle out of a text that is too long for a message."""
    return text if len(text) <= width else f"{text[: width - 25]} ... {text[-20:]}"


def nearest_name(name: str, valid: Iterable[str]) -> str | None:
    """Return the valid name of which this is a misspelling, if any."""
    import difflib

    word, folded = name[:100].casefold(), {each.casefold(): each for each in valid}
    swaps = (word[:k] + word[k + 1] + word[k] + word[k + 2 :] for k in range(len(word) - 1))
    found = [each for each in (word, *swaps) if each in folded]
    found += difflib.get_close_matches(word, folded, n=1, cutoff=0.82)
    return folded[found[0]] if found else None


def suggest(name: str, valid: Iterable[str]) -> str:
    """Return a sentence that offers the valid name nearest to a wrong one."""
    names = sorted(set(valid))
    if (nearest := nearest_name(name, names)) is not None:
        return f"Did you mean {nearest!r}?"
    return f"Choose from: {', '.join(names)}." if names else "There are none to choose from."
