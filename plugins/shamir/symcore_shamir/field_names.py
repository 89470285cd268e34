"""The field of a share, by name. The name comes from outside, so reading it has to be cheap."""

import attrs

import symcore as sc

_LONGEST_NAME = 2000
_LIMITS = {
    "modulus_bits": 4500,
    "degree": 512,
    "terms": 512,
    "bits": 2**16,
    "digits": 2000,
    "exponent_digits": 2000,
    "nesting": 32,  # a tower of three fields
}


def field_name(field: sc.FiniteField) -> str:
    """Return the name that stands in a share."""
    return "".join(str(field).split())


def as_field(field: object) -> sc.FiniteField:
    """Check a field that a user gives, as a ring or by name."""
    ring = sc.ring(field) if isinstance(field, str) else field
    if not isinstance(ring, sc.FiniteField):
        found = sc.shorten(str(ring)) if isinstance(ring, sc.Ring) else type(ring).__name__
        raise sc.CoercionError(f"shares need a finite field, such as GF(101), and not {found}")
    if " at 0x" in str(ring):
        raise sc.ArgumentError(f"shares name their field, so {type(ring).__name__} needs a repr")
    return ring


def read_field(name: str) -> sc.FiniteField:
    """Return the field that a share names, if it is small enough to build without being asked."""
    allowed = attrs.asdict(sc.current_limits())
    problem = "is too large to build on a share's word"
    try:
        if len(name) <= _LONGEST_NAME:
            with sc.limits(**{key: min(most, allowed[key]) for key, most in _LIMITS.items()}):
                field = sc.ring(name)
            if isinstance(field, sc.FiniteField) and field_name(field) == name:
                return field
            problem = "is not how a finite field names itself"
    except sc.LimitError:
        pass
    except sc.SymcoreError as error:
        problem = f"cannot be built ({sc.shorten(str(error), 300)})"
    raise sc.ArgumentError(
        f"the field {sc.shorten(name)!r} {problem}; if you expect it, give it as the option `field`"
    )
