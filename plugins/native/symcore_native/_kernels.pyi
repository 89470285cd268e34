"""The compiled kernels. Polynomials have the constant term first; docs/native.md says more."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Final, TypeAlias, final, overload

from typing_extensions import Buffer

_Values: TypeAlias = Sequence[Any]
"""An operand: a `Vector`, or any other sequence of raw values, which is packed first."""
_Matrix: TypeAlias = tuple[Vector, Vector, Vector, Vector]

MAX_LENGTH: Final[int]
"""The longest fast product, and the largest size of a `Transform`."""
MAX_RADIX: Final[int]
"""The largest prime factor of a length that `Ring.fourier` takes."""

class Vector(Sequence[Any]):
    """An immutable packed sequence of raw values, which behaves as their tuple.

    Residues modulo a word are also a buffer.
    """

    def __len__(self) -> int: ...
    @overload
    def __getitem__(self, index: int, /) -> Any: ...
    @overload
    def __getitem__(self, index: slice, /) -> Vector: ...
    def __iter__(self) -> Iterator[Any]: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self) -> int: ...
    def __buffer__(self, flags: int, /) -> memoryview: ...
    def tolist(self) -> list[Any]: ...

@final
class Spectrum:
    """The transform of a vector. It suits transforms made with the same arguments."""

@final
class Transform:
    """Sums of products modulo x^size - 1, from spectra that can be reused."""

    @property
    def size(self) -> int: ...
    @property
    def primes(self) -> list[int]: ...
    def forward(self, a: Vector, /) -> Spectrum:
        """Transform `a`, of any length, modulo x^size - 1."""
    def inverse(
        self, pairs: Iterable[tuple[Spectrum, Spectrum]], start: int, stop: int, /
    ) -> Vector:
        """Give coefficients [start, stop) of the sum of the pairs' products, untrimmed."""

def residues(n: int, /) -> Ring | None:
    """Give the integers modulo n, if 2 <= n < 2^1024."""

@final
class Ring:
    """A coefficient arithmetic, with the operations on its vectors and its raw values."""

    @property
    def width(self) -> int:
        """The bytes of a value."""
    @property
    def cost(self) -> float:
        """The nanoseconds for a term of a classical product."""
    @property
    def max_length(self) -> int:
        """The longest result of `mul_fast`."""
    @property
    def max_degree(self) -> int:
        """The highest degree of an `extension`."""
    def extension(self, modulus: _Values, storage: str, /) -> Ring | None:
        """Give the quotient by a monic polynomial, unless too large. See `for_quotient`."""
    def mul(self, a: Any, b: Any, /) -> Any: ...
    def pow(self, a: Any, n: int, /) -> Any: ...
    def inverse(self, a: Any, /) -> Any:
        """Give None for a non-unit, and perhaps for some units of a ring that is no field."""
    def coordinates(self, values: _Values, /) -> Vector:
        """Lay the coefficients of an extension's values end to end, zeros included."""
    def pack(self, values: Iterable[Any], /) -> Vector: ...
    def from_ints(self, values: Iterable[int] | Buffer, /) -> Vector:
        """Reduce any ints, or a one-dimensional buffer of integers."""
    def to_base(self, values: _Values, /) -> Vector:
        """Lay the coefficients of an extension's values end to end."""
    def from_base(self, flat: _Values, /) -> Vector: ...
    def powers(self, base: Any, count: int, /) -> Vector: ...
    def mix_rows(self, matrix: _Values, columns: int, weights: _Values, /) -> Vector:
        """Sum the rows of a matrix, which lie one after another, each times its weight."""
    def matmul(self, a: _Values, b: _Values, rows: int, inner: int, columns: int, /) -> Vector:
        """Multiply matrices, whose entries lie row after row."""
    def matmul_bits(self, a: _Values, b: _Values, rows: int, inner: int, columns: int, /) -> Vector:
        """Do the same on packed bits; for n = 2 only."""
    def echelon(self, a: _Values, rows: int, columns: int, /) -> tuple[Any, Any, Any, Any]:
        """Give the pivots' rows and columns, the reduced rows in the other columns, and a minor.

        At a pivot that it cannot invert, give three times None, and that pivot.
        """
    def echelon_bits(self, a: _Values, rows: int, columns: int, /) -> tuple[Any, Any, Any, Any]:
        """Do the same on packed bits; for n = 2 only."""
    def krylov(self, a: _Values, v: _Values, count: int, /) -> Vector:
        """Give so many of the rows v, v a, v a^2, ..."""
    def quotients(self, a: _Values | None, b: _Values, /) -> Vector | None:
        """Divide entry by entry, with None for ones. Give None where `inverse` would."""
    @property
    def is_numbered(self) -> bool:
        """Whether `from_bytes` and `to_bytes` take this ring."""
    def from_bytes(self, data: bytes, width: int, byteorder: str, /) -> Vector | None: ...
    def to_bytes(self, a: _Values, width: int, byteorder: str, /) -> bytes: ...
    def fourier(self, values: _Values, root: Any, /) -> Vector:
        """Evaluate at the powers of a root of unity, whose order divides the length."""
    def resultant_steps(
        self, a: _Values, b: _Values, stop: int, with_matrix: bool, shift: int, /
    ) -> tuple[Vector, Vector, _Matrix | None, Any]:
        """Do as `euclid`, and collect the factors of a resultant. Degrees count as `shift` more."""
    def zeros(self, length: int, /) -> Vector: ...
    def add(self, a: _Values, b: _Values, /) -> Vector:
        """Add, with the shorter padded by zeros."""
    def sub(self, a: _Values, b: _Values, /) -> Vector:
        """Subtract, with the shorter padded by zeros."""
    def neg(self, a: _Values, /) -> Vector: ...
    def scale(self, a: _Values, c: Any, /) -> Vector: ...
    def pointwise(self, a: _Values, b: _Values, /) -> Vector:
        """Multiply entry by entry, over the shorter length."""
    def dot(self, a: _Values, b: _Values, /) -> Any:
        """Sum the products of entries, over the shorter length."""
    def shift(self, a: _Values, places: int, /) -> Vector:
        """Put zeros in front."""
    def resize(self, a: _Values, length: int, /) -> Vector:
        """Cut, or pad with zeros."""
    def trim(self, a: _Values, /) -> Vector:
        """Drop trailing zeros."""
    def take(self, a: _Values, places: Sequence[int], /) -> Vector: ...
    def sum_at(self, a: _Values, places: Sequence[int], length: int, /) -> Vector: ...
    def support(self, a: _Values, /) -> Vector: ...
    def lift_factor(
        self, f: _Values, g: _Values, h: _Values, inverse: _Values, width: int, rows: int, /
    ) -> tuple[Vector, Vector]:
        """Do the operation of this name: linear Hensel lifting in a plane."""
    def reverse(self, a: _Values, /) -> Vector: ...
    def concat(self, parts: Iterable[_Values], /) -> Vector: ...
    def interleave(self, columns: Iterable[_Values], /) -> Vector:
        """Take one entry from each column in turn. The columns have equal lengths."""
    def overlap_add(self, parts: Iterable[_Values], stride: int, /) -> Vector:
        """Sum the parts, with part i shifted by i * stride."""
    def mul_schoolbook(self, a: _Values, b: _Values, /) -> Vector:
        """Multiply in quadratic time. This and the other polynomial results are trimmed."""
    def divrem_schoolbook(
        self, a: _Values, b: _Values, inverse: Any, /
    ) -> tuple[Vector, Vector] | None:
        """Divide with remainder, given the inverse of the lead of `b`. For None, try to find it."""
    def euclid(
        self, a: _Values, b: _Values, stop: int, with_matrix: bool, /
    ) -> tuple[Vector, Vector, _Matrix | None]:
        """Replace (a, b) by (b, a mod b) while `b` is longer than `stop` and leads with a unit.

        The matrix, row by row, takes the first pair to the last.
        """
    def gcd(self, a: _Values, b: _Values, with_cofactors: bool, /) -> Any:
        """Give the monic gcd, or that and its cofactors; None where it finds no inverse."""
    def resultant(self, a: _Values, b: _Values, /) -> Any:
        """Give None where it finds no inverse."""
    def factor(self, f: _Values, /) -> tuple[int, list[tuple[Vector, int]]]:
        """Factor a short polynomial modulo a prime."""
    def horner(self, f: _Values, points: _Values, /) -> Vector:
        """Evaluate `f` at every point."""
    def from_roots(self, points: _Values, /) -> Vector:
        """Multiply x - p over the points."""
    def combine_roots(self, points: _Values, weights: _Values, /) -> Vector:
        """Sum weights[i] times the product of x - p over all the points but the i-th."""
    def solve_series(self, h: _Values, indices: _Values, equation: _Values, /) -> Vector | None:
        """Solve `series_recurrence`, given 0, 1, 2, ... Give None if one of them has no inverse."""
    def mul_fast(self, a: _Values, b: _Values, threads: int, /) -> Vector:
        """Multiply in quasi-linear time."""
    def mul_binary(self, a: _Values, b: _Values, threads: int, /) -> Vector:
        """Multiply bit-packed polynomials; for n = 2 only."""
    def transform(self, min_size: int, terms: int, threads: int, /) -> Transform | None:
        """Plan sums of up to `terms` cyclic products, from `min_size` on, for residues."""
    @property
    def crossover(self) -> tuple[int, int]:
        """The t and c for which `mul_fast` wins at lengths with n m > t (n + m) + c."""

@final
class Logarithms:
    """Two methods of a `Ring` of at most 2^16 elements: by tables in a field, once that pays."""

    def __init__(self, ring: Ring, /) -> None: ...
    def pointwise(self, a: _Values, b: _Values, /) -> Vector: ...
    def quotients(self, a: _Values | None, b: _Values, /) -> Vector | None: ...

@final
class Integers:
    """The bulk operations over ZZ, under the names of `Vectors`. `plain` does those on tuples."""

    def __init__(self, plain: object, /) -> None: ...
    def __getattr__(self, name: str, /) -> Callable[..., Any]: ...

@final
class Rationals:
    """Bulk operations over QQ. The class of the form does those that they cannot."""

    def __init__(self, form: RationalForm, /) -> None: ...
    def add(self, a: _Values, b: _Values, /) -> _Values: ...
    def sub(self, a: _Values, b: _Values, /) -> _Values: ...
    def over(self, numerators: Sequence[int], denominator: int, /) -> _Values: ...

def mul_integers_schoolbook(a: Sequence[int], b: Sequence[int], /) -> Sequence[int]: ...
def mul_integers_fast(a: Sequence[int], b: Sequence[int], threads: int, /) -> Sequence[int]: ...
def matmul_integers(
    a: Sequence[int], b: Sequence[int], rows: int, inner: int, columns: int, /
) -> Sequence[int] | None:
    """Multiply matrices, or give None if their entries are uneven or very long."""

def divide_integers(
    a: Sequence[int], b: Sequence[int], most_limbs: int, /
) -> tuple[Sequence[int], Sequence[int]] | None:
    """Divide with remainder, or give None if the quotient's coefficients are no integers."""

def mul_terms(
    ring: Ring | None, a: _Values, a_values: _Values, b: _Values, b_values: _Values, /
) -> tuple[Vector, _Values] | None:
    """Multiply terms with rising monomials, over a ring or else ZZ. None: they are too wide."""

def divide_terms(
    ring: Ring | None,
    a: _Values,
    a_values: _Values,
    b: _Values,
    b_values: _Values,
    guards: int,
    negated: bool,
    exact: bool,
    in_domain: bool,
    most_terms: int,
    /,
) -> Any:
    """Give the terms of quotient and remainder; False for an inexact division; None to give up."""

def unpack_monomials(
    monomials: _Values, shifts: Sequence[int], bits: int, negated: bool, /
) -> list[Vector] | None:
    """Do as `ExponentVectors.unpack`. This and the next four give None for what does not fit."""

def weigh_columns(columns: Sequence[_Values], weights: Sequence[int], /) -> Vector | None: ...
def digits(column: _Values, unit: int, radix: int, /) -> Vector | None: ...
def extent(column: _Values, /) -> tuple[int, int, int] | None: ...
def ranks(keys: _Values, /) -> tuple[Vector, Vector] | None: ...
def runs(lengths: Sequence[int], /) -> tuple[Vector, Vector]: ...
def lll_step(
    words: Sequence[Sequence[int]], reals: Sequence[Sequence[float]], /
) -> tuple[list[Vector], list[Vector]] | None:
    """Reduce a basis given by columns. Give its new words, and the rows of the transformation."""

def gram_schmidt_floors(
    words: Sequence[Sequence[int]], reals: Sequence[Sequence[float]], /
) -> list[float]:
    """Bound the squared Gram-Schmidt lengths from below, with 0 where nothing is proved."""

def solve_rational_series(
    numerators: Sequence[int],
    denominator: int,
    length: int,
    q: int,
    v: int,
    s: int,
    t: int,
    integral: bool,
    most_limbs: int,
    /,
) -> tuple[Sequence[int], int] | None:
    """Solve `series_recurrence` over one denominator, or give None if that must be 1 and is not."""

def check_sizes_with(check: Callable[[int], object], /) -> None:
    """Have the bits of each large vector checked before it is made."""

def mul_integers(
    a: tuple[int, ...], b: tuple[int, ...], modulus: int | None, threads: int, /
) -> tuple[int, ...]:
    """Multiply polynomials over the integers, or modulo any positive int. Nothing is trimmed."""

def bit_lengths(values: Sequence[int], /) -> tuple[int, int]:
    """Give the largest of the bit lengths, and their sum."""

def is_word_prime(n: int, /) -> bool:
    """Test a number from 0 to below 2^64, with proof."""

def word_divisor(n: int, /) -> int:
    """Give a proper divisor of a composite number below 2^64."""

def sieve(
    primes: Sequence[int],
    roots: Sequence[int],
    a: int,
    terms: Sequence[int],
    radius: int,
    threshold: int,
    /,
) -> list[tuple[int, int, list[int]]]:
    """Do the operation of this name, which `symcore_factor.sieving` describes."""

@final
class Lockstep:
    """One residue for each of a batch of `Curves`."""

_Point: TypeAlias = tuple[Lockstep, Lockstep]

@final
class Curves:
    """Montgomery's curves modulo an odd n, with the methods of `symcore_factor.curves.Curves`."""

    def __init__(self, n: int, constants: Sequence[int], /) -> None: ...
    def pack(self, residues: Sequence[int], /) -> Lockstep: ...
    def unpack(self, a: Lockstep, /) -> list[int]: ...
    def mul(self, a: Lockstep, b: Lockstep, /) -> Lockstep: ...
    def add(self, p: _Point, q: _Point, difference: _Point, /) -> _Point: ...
    def multiple(self, p: _Point, k: int, /) -> _Point: ...
    def differences(
        self, xs: Sequence[Lockstep], ys: Sequence[Lockstep], mask: bytes, /
    ) -> Lockstep: ...

MAX_CURVE_BITS: Final[int]
"""The longest modulus of `Curves`."""

def prefer_primes(bits: int, /) -> None:
    """Take primes of 30 or of 50 bits wherever they suffice; 0 leaves the choice to the costs."""

def large_arithmetic() -> str:
    """Say whether residues modulo the 50-bit primes are "doubles" or "integers" in this set."""

def large_butterflies(words: bytes, prime: int, block: int, forward: bool, /) -> bytes:
    """Run two levels modulo a 50-bit prime on one block of such words, for tests of the bounds."""

def instruction_sets() -> list[str]:
    """List the instruction sets that this CPU can use, best first."""

def instruction_set() -> str: ...
def use_instruction_set(name: str, /) -> None: ...

# The compiled path of elements.

class Methods:
    """A ring's compiled methods on raw values, which the twins find through the ring."""

class Twin:
    """A compiled method, which leaves to its original what it cannot do."""

    def __call__(self, *arguments: Any, **options: Any) -> Any: ...

def connect(
    element: type,
    operands: type,
    state: object,
    dispatch: Callable[..., Any],
    limits: Callable[[], object],
    methods_for: Callable[[Any, int], Methods | None],
    reads_plain: Callable[[], bool],
    ring_of_ints: Callable[[], object],
    /,
) -> None:
    """Tell the twins of the core. `reads_plain` says that no plugin converts lists or text."""

def twin(name: str, original: Callable[..., Any], /) -> Twin: ...
def slot_reader(name: str, /) -> object:
    """Return a read-only descriptor for an element's `ring` or `value`."""

def has_methods(ring: object, /) -> bool: ...
def no_methods(ring: object, /) -> Methods: ...
def integer_methods(ring: object, mul: object, divrem: object, /) -> Methods:
    """Take the `run` of the two algorithms that are Python's own operators."""

def rational_methods(ring: object, fraction: type, /) -> Methods: ...
def pair_methods(ring: object, base: object, zero: Any, constant: Any, linear: Any, /) -> Methods:
    """For x^2 = constant + linear x, where None stands for a linear coefficient of 0."""

def remainder_methods(ring: object, polynomials: object, degree: int, /) -> Methods: ...
def scalar_methods(
    ring: object,
    kernels: Ring,
    base: object,
    period: int | None,
    most_exponent_bits: int,
    primes: Iterable[int],
    /,
) -> Methods:
    """With the primes of the period, a field whose values are indices gets tables."""

def polynomial_methods(
    ring: object, base: object, known: dict[Any, Any], kernels: Ring, /
) -> Methods:
    """`known` maps an algorithm's `run` to the kernel behind it, and that one's last argument."""

def integer_polynomial_methods(ring: object, base: object, known: dict[Any, Any], /) -> Methods: ...
def rational_polynomial_methods(
    ring: object, base: object, known: dict[Any, Any], form: RationalForm, /
) -> Methods: ...

# Short polynomials over ZZ and QQ.

@final
class RationalForm:
    """Reads and makes the vectors of QQ, given their form and the classes of them and of values."""

    def __init__(self, form: object, packed: type, fraction: type, /) -> None: ...

@final
class Short:
    """The base cases over QQ, or without its form over ZZ. Long operands are a `ValueError`."""

    def __init__(self, form: RationalForm = ..., /) -> None: ...
    def measure(self, a: _Values, b: _Values, /) -> tuple[int, int] | None:
        """Give the longer length and the most bits of a coefficient; None for long operands."""
    def mul(self, a: _Values, b: _Values, /) -> Any:
        """Give None for long operands."""
    def divrem(self, a: _Values, b: _Values, /) -> Any:
        """Give None for all but very short operands, and where the lead of b is no unit."""
    def gcd(self, a: _Values, b: _Values, /) -> Any: ...
    def xgcd(self, a: _Values, b: _Values, /) -> Any: ...
    def resultant(self, a: _Values, b: _Values, /) -> Any: ...
    def factor(self, f: _Values, /) -> Any: ...
