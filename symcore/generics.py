"""Type variables. One that is left out, as in `Ring` or `Ring[int]`, is `Any`."""

from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    import typing_extensions

    T = typing_extensions.TypeVar("T", default=Any)
    E = typing_extensions.TypeVar("E", default=Any, covariant=True)
    ElementT = typing_extensions.TypeVar("ElementT", default=Any)

    class Defaults:
        """Type checkers fill in the defaults themselves."""

else:
    T = TypeVar("T")
    """A ring's raw values."""
    E = TypeVar("E", covariant=True)
    """A ring's elements."""
    ElementT = TypeVar("ElementT")
    """A class of elements, for plugins: the coefficients of `Polynomial[ElementT]`, say."""

    class Defaults:
        """Lets a generic class take fewer arguments than it has variables, as from Python 3.13."""

        __slots__ = ()

        def __class_getitem__(cls, arguments):
            given = arguments if isinstance(arguments, tuple) else (arguments,)
            return super().__class_getitem__(
                given + (Any,) * (len(cls.__parameters__) - len(given))
            )
