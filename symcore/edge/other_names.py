"""Methods that users bring from other libraries. Asking for one gets an error that names ours.

A `__getattr__` would serve every name, but it would slow each access to an element's attributes.
"""

from typing import Any

from symcore.engine.loading import our_name_for, registry

_NAMES = """
    LC all_coeffs as_expr content cyclotomic deriv diff discriminant div egcd eval factor
    factor_list factor_squarefree factors field_norm field_trace gcd gcdex inv invert
    inverse_mod is_irreducible is_square lcm minimal_poly minimal_polynomial
    multiplicative_order pow_mod quo rem resultant roots shift sqf_list sqrt subs total_degree xgcd
"""


class _Absent:
    def __init__(self, name: str) -> None:
        self.name = name

    def __get__(self, instance: object, owner: type) -> Any:
        asked = owner if instance is None else instance
        try:  # a base class that comes later may have it
            return getattr(super(OtherNames, asked), self.name)
        except AttributeError:
            problem = f"{owner.__name__!r} object has no attribute {self.name!r}"
        if instance is None:
            raise AttributeError(problem)
        is_function = self.name in registry().exports
        hint = f"See the function sc.{self.name}." if is_function else our_name_for(self.name)
        raise AttributeError(f"{problem}. {hint}" if hint else problem)


class OtherNames:
    """The base class that holds them."""

    __slots__ = ()

    def __dir__(self) -> list[str]:
        absent = {name for name in _NAMES.split() if not hasattr(self, name)}
        return [name for name in super().__dir__() if name not in absent]


for _name in _NAMES.split():
    setattr(OtherNames, _name, _Absent(_name))
