"""The types of results that depend on the operands, for the functions that users call.

A case gives the types of some parameters, and that of the result. Each becomes an overload, and
the function's own signature is the last. A case for `AnyElement` or `AnyRing` comes first, as
those two match every other one.
"""

from typing import TypeAlias

Case: TypeAlias = tuple[dict[str, str], str]

VARIABLES = {
    "_C": "",  # coefficients
    "_E": ", bound=Element",
    "_R": ", bound=Ring[Any, Any]",
    "_Other": "",
    "_Result": "",
}

MODULES = {
    "collections.abc": "Callable Iterable",
    "fractions": "Fraction",
    "typing": "Any Literal TypeVar overload",
    "symcore.edge.element": "Absorbs AnyElement Element",
    "symcore.hints": "AnyFiniteField AnyRing Degree Extension FiniteExtension Prime PrimePower",
    "symcore.rings.base": "Ring",
    "symcore_arrays": "Array",
    "symcore_euclid.steps": "EuclidSteps",
    "symcore_extensions": "QuotientRing Residue",
    "symcore_integers": "Integer Rational",
    "symcore_modular": "IntegerMod PrimeField",
    "symcore_multivariate": "MultivariatePolynomial",
    "symcore_polynomials": "Polynomial PolynomialRing",
}
"""Where the names in the cases come from."""


def unary(a: str, result: str = "{0}") -> list[Case]:
    """The result is in the ring of the operand, and plain if that is."""
    return [({a: kind}, result.format(kind)) for kind in ("_E", "int")]


def binary(a: str, b: str, result: str = "{0}") -> list[Case]:
    """The result is in the ring of the operand that takes the other."""
    return [
        ({b: "AnyElement"}, result.format("AnyElement")),
        ({a: "Absorbs[_Other, _Result]", b: "_Other"}, result.format("_Result")),
        ({a: "_Other", b: "Absorbs[_Other, _Result]"}, result.format("_Result")),
        ({a: "int", b: "int"}, result.format("int")),
    ]


def of_polynomial(f: str, result: str) -> list[Case]:
    """The result is made of polynomials {0} and their coefficients {1}."""
    kinds = {"AnyElement": "AnyElement", "Polynomial[_C]": "_C", "MultivariatePolynomial[_C]": "_C"}
    return [({f: kind}, result.format(kind, below)) for kind, below in kinds.items()]


_PAIR, _FACTORS = "tuple[{0}, {0}]", "tuple[{1}, list[tuple[{0}, int]]]"

# A parameter that the function does not have is taken from the front of its *operands.
_MANY: list[Case] = [
    ({"a": "object", "b": "AnyElement"}, "AnyElement"),
    ({"a": "Absorbs[_Other, _Result]", "operands": "_Other"}, "_Result"),
    ({"a": "_Other", "b": "Absorbs[_Other, _Result]", "operands": "_Other"}, "_Result"),
    ({"operands": "int"}, "int"),
]
_FACTORING: list[Case] = [
    *of_polynomial("f", _FACTORS),
    *(({"f": kind}, _FACTORS.format(kind, kind)) for kind in ("Residue[_C]", "Integer", "int")),
]
_FROM_RING: list[Case] = [
    ({"ring": "AnyRing"}, "Polynomial[AnyElement]"),
    ({"ring": "PolynomialRing[_C]"}, "Polynomial[_C]"),
]
_TRANSFORM: list[Case] = [
    ({"values": "Array[_E]"}, "Array[_E]"),
    ({"root": "AnyElement"}, "list[AnyElement]"),
    ({"values": "Iterable[_E | int]", "root": "_E"}, "list[_E]"),
]

CASES: dict[str, list[Case]] = {
    # The core.
    "add": binary("a", "b"),
    "calculate": [],  # whatever the text calls
    "divrem": binary("a", "b", _PAIR),
    "exact_div": binary("a", "b"),
    "mul": binary("a", "b"),
    "nth_root": unary("a"),
    "pow_mod": binary("a", "modulus"),
    "ring": [({"name": "_R"}, "_R"), ({"name": "str"}, "AnyRing")],
    "sqrt": unary("a"),
    # arrays
    **{
        name: [({"ring": "Ring[Any, _E]"}, "Array[_E]"), ({}, "Array[AnyElement]")]
        for name in ("array", "identity", "ones", "random_array", "zeros")
    },
    "matmul": [],  # an array, or an element for two arrays with one axis
    # euclid
    "content": of_polynomial("f", "{1}"),
    "crt": [
        ({"residues": "Iterable[_E | int]", "moduli": "Iterable[_E]"}, "tuple[_E, _E]"),
        ({"residues": "Iterable[_E]", "moduli": "Iterable[int]"}, "tuple[_E, _E]"),
        ({"residues": "Iterable[int]", "moduli": "Iterable[int]"}, "tuple[int, int]"),
    ],
    "discriminant": of_polynomial("f", "{1}"),
    "euclid_matrix": binary("a", "b", f"tuple[{_PAIR}, {_PAIR}]"),
    "euclid_steps": binary("a", "b", "EuclidSteps[{0}]"),
    "gcd": _MANY,
    "inverse_mod": binary("a", "modulus"),
    "lcm": _MANY,
    "primitive_part": unary("f"),
    "pseudo_divrem": binary("a", "b", _PAIR),
    "rational_reconstruction": [
        ({"a": "AnyElement"}, "Any"),
        ({"modulus": "AnyElement"}, "Any"),
        ({"a": "int", "modulus": "int"}, "Fraction"),
        ({"a": "Integer | int", "modulus": "Integer | int"}, "Rational"),
        ({"a": "Polynomial[_C]", "modulus": "Polynomial[_C]"}, _PAIR.format("Polynomial[_C]")),
    ],
    "resultant": [
        ({"a": "AnyElement"}, "AnyElement"),
        ({"b": "AnyElement"}, "AnyElement"),
        ({"a": "Polynomial[_C]", "b": "Polynomial[_C] | int"}, "_C"),
    ],
    "subresultants": binary("a", "b", "list[{0}]"),
    "xgcd": binary("a", "b", "tuple[{0}, {0}, {0}]"),
    # extensions
    "FractionField": [({}, "AnyRing")],
    "QuadraticField": [({}, "Extension[Rational]")],
    "extension": [
        ({"modulus": "AnyElement"}, "Extension[AnyElement]"),
        ({"modulus": "Polynomial[_C]"}, "Extension[_C]"),
    ],
    "partial_fractions": [({}, "tuple[AnyElement, list[tuple[AnyElement, AnyElement, int]]]")],
    "quotient": [
        ({"modulus": "AnyElement"}, "QuotientRing[AnyElement]"),
        ({"modulus": "Polynomial[_C]"}, "QuotientRing[_C]"),
    ],
    # factor
    "factor": _FACTORING,
    "roots": of_polynomial("f", "list[{1}]"),
    "square_free_decomposition": _FACTORING,
    # fft
    "dft": _TRANSFORM,
    "idft": _TRANSFORM,
    "root_of_unity": [({"ring": "Ring[Any, _E]"}, "_E"), ({}, "AnyElement")],
    # fields
    "conway_polynomial": [({}, "Polynomial[IntegerMod]")],
    "minimal_polynomial": [({}, "Polynomial[AnyElement]")],
    "primitive_element": [({"ring": "Ring[Any, _E]"}, "_E"), ({}, "AnyElement")],
    # interop, whose results belong to libraries that need not be installed
    "to_flint": [],
    "to_galois": [],
    "to_numpy_polynomial": [],
    "to_sympy": [],
    # modular
    "GF": [
        ({"order": "Prime", "degree": "Literal[1]"}, "PrimeField"),
        ({"order": "PrimePower"}, "FiniteExtension"),
        ({"degree": "Degree"}, "FiniteExtension"),
        ({}, "AnyFiniteField"),
    ],
    # newton
    "product": [
        ({"factors": "Iterable[_E]"}, "_E | Any"),  # that of none is a plain 1
        ({"factors": "Iterable[int]"}, "int"),
    ],
    "residues": [
        ({"a": "_E", "moduli": "Iterable[_E | int]"}, "list[_E]"),
        ({"a": "int", "moduli": "Iterable[_E]"}, "list[_E]"),
        ({"a": "int", "moduli": "Iterable[int]"}, "list[int]"),
    ],
    "series_inverse": unary("f"),
    # polynomials
    "compose": binary("outer", "inner"),
    "cyclotomic": _FROM_RING,
    "derivative": unary("f"),
    "evaluate": [
        ({"points": "Array[_E]"}, "Array[_E]"),
        ({"points": "AnyElement"}, "AnyElement"),
        ({"points": "Iterable[AnyElement]"}, "list[AnyElement]"),
        ({"f": "AnyElement", "points": "Iterable[object]"}, "list[AnyElement]"),
        ({"f": "AnyElement", "points": "int"}, "AnyElement"),
        ({"f": "Polynomial[_C]", "points": "Iterable[_C | int]"}, "list[_C]"),
        ({"f": "Polynomial[_C]", "points": "_C | int"}, "_C"),
    ],
    "from_roots": _FROM_RING,
    "interpolate": _FROM_RING,
    "mul_cyclic": binary("a", "b"),
    "mul_low": binary("a", "b"),
    "mul_middle": binary("a", "b"),
    "prepare_modulus": [
        ({"modulus": "_E"}, "Callable[[object], _E]"),
        ({"modulus": "int"}, "Callable[[int], int]"),
    ],
    "reverse": [({"f": "_E"}, "_E")],
    "taylor_shift": binary("f", "c")[:-1],
    "truncate": [({"f": "_E"}, "_E")],
    # series
    "berlekamp_massey": [
        ({"sequence": "Iterable[Integer | Fraction | int]"}, "Polynomial[Rational]"),
        ({"sequence": "Iterable[_E | int]"}, "Polynomial[_E]"),
    ],
    **{name: [({"f": "_E"}, "_E")] for name in ("exp", "integral", "log", "reversion")},
    "pade": [({}, "AnyElement")],
    "series_power": [({"f": "_E"}, "_E")],
    "series_quotient": binary("a", "b")[:-1],
    "nth_term": [
        ({"rule": "Polynomial[_C]", "initial": "Iterable[_C | int]"}, "_C"),
        ({}, "AnyElement"),
    ],
}
