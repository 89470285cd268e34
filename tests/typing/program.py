"""An ordinary user's program: type-checked, and run with an `assert_type` that checks values."""

from collections.abc import Callable
from fractions import Fraction
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar, assert_type

import symcore as sc
import symcore_euclid
from symcore.extending import AnyElement, EuclideanDomain, FiniteField, QuotientRing
from symcore_extensions import Residue
from symcore_floats import Complex, Real
from symcore_integers import Integer, Rational
from symcore_modular import GF, IntegerMod

if TYPE_CHECKING:
    from symcore.hints import AnyFiniteField, AnyRing, Extension, FiniteExtension
else:
    AnyRing, AnyFiniteField = sc.Ring, FiniteField
    Extension, FiniteExtension = QuotientRing, QuotientRing[IntegerMod]

Poly: TypeAlias = sc.Polynomial[IntegerMod]

# Rings.
F = assert_type(sc.GF(7), sc.PrimeField)
R = assert_type(F["x"], sc.PolynomialRing[IntegerMod])
S = assert_type(F["x"]["y"], sc.PolynomialRing[Poly])
M = assert_type(F["x,y"], sc.MultivariatePolynomialRing[IntegerMod])
G = assert_type(sc.ZZ["i"], QuotientRing[Integer])
K = assert_type(sc.GF(9), FiniteExtension)
assert_type(F["x", "y", "z"], sc.MultivariatePolynomialRing[IntegerMod])
assert_type(F["x;sparse"], sc.PolynomialRing[IntegerMod])
assert_type(sc.GF(2, 8), FiniteExtension)
assert_type(GF(7), sc.PrimeField)
assert_type(sc.ZZ, sc.IntegerRing)
assert_type(sc.Zmod(12)(5), IntegerMod)
assert_type(sc.PolynomialRing(sc.QQ, "t"), sc.PolynomialRing[Rational])
assert_type(
    sc.MultivariatePolynomialRing(F, "u,v").gens, tuple[sc.MultivariatePolynomial[IntegerMod], ...]
)
assert_type(sc.QuadraticField(2).gen.norm(), Rational)
assert_type(sc.extension(R("x^2 + 1")), Extension[IntegerMod])
assert_type(sc.quotient(R("x^2")).gen.lift(), Poly)
assert_type(sc.ring(R), sc.PolynomialRing[IntegerMod])
assert_type(R.base, sc.Ring[Any, IntegerMod])
assert_type(F.order, int)

# Elements.
f, g, c = assert_type(R("x^2 + 3x + 2"), Poly), R("x + 1"), assert_type(F(3), IntegerMod)
assert_type(R.gen, Poly)
assert_type((f * f, f + 1, 2 * f, 1 - f, f**3, -f), tuple[Poly, Poly, Poly, Poly, Poly, Poly])
assert_type((f / g, f // g, f % g, sc.pow_mod(f, 5, g)), tuple[Poly, Poly, Poly, Poly])
assert_type(divmod(f, g), tuple[Poly, Poly])
assert_type((f(3), f(c), f(g)), tuple[IntegerMod, IntegerMod, Poly])
assert_type(f.coeffs(), list[IntegerMod])
assert_type(f.terms(), dict[int, IntegerMod])
assert_type(f.degree(), int)
assert_type(f.ring, sc.PolynomialRing[IntegerMod])
assert_type((c.ring, sc.QQ(1).ring), tuple[sc.Zmod, sc.RationalField])
assert_type((f.monic(), f.derivative(), f.compose(g)), tuple[Poly, Poly, Poly])
assert_type(S.gen.coeffs(), list[Poly])
assert_type(M("x y")(1, 2), IntegerMod)
assert_type(K.gen.frobenius(), Residue[IntegerMod])
assert_type(K.from_index(5).coeffs(), list[IntegerMod])
assert_type(G.gen.conjugate(), Residue[Integer])
assert_type(sc.QQ("1/2").numerator(), Integer)
assert_type((sc.ZZ(1) < 2, abs(sc.ZZ(-1)), round(sc.QQ("1/3"))), tuple[bool, Integer, int])

# Mixed operands have the type of the larger ring, or one that promises only an element.
over_zz, over_qq = sc.ZZ["x"].gen, sc.QQ["x"].gen
assert_type((c * f, f * c), tuple[Poly, Poly])
assert_type((f * S.gen, S.gen * f), tuple[sc.Polynomial[Poly], sc.Polynomial[Poly]])
assert_type((sc.ZZ(1) + sc.QQ(2), Fraction(1, 2) * sc.QQ(2)), tuple[Rational, Rational])
assert_type((sc.RR(1) * 0.5, sc.RR(1) * sc.CC(1j)), tuple[Real, Complex])
assert_type(over_zz + over_qq, AnyElement)
assert_type(over_zz * Fraction(1, 2), AnyElement)
assert_type(sc.ZZ(1) + Fraction(1, 2), AnyElement)
assert_type(over_zz(sc.QQ("1/2")), AnyElement)
assert_type(f * sc.FractionField(R).gen, AnyElement)
assert_type(sc.gcd(over_zz, over_qq), Any)
assert_type(sc.gcd(over_zz, sc.ring("QQ[x]").gen), AnyElement)
assert_type(sc.gcd(sc.ring("QQ[x]").gen, over_zz), AnyElement)

# Where a value decides the class, the type does not guess.
order, names = int("9"), "".join(["u", ",v"])
assert_type(sc.GF(order), AnyFiniteField)
assert_type(sc.GF(order)["x"].gen, sc.Polynomial[AnyElement])
assert_type(F[names], AnyRing)
h = assert_type(sc.ring("GF(7)[x]"), AnyRing)("x^2 + 1")
assert_type((h * h, 2 * h, h.degree()), tuple[AnyElement, AnyElement, int])
assert_type((h.coeffs(), sc.roots(h)), tuple[list[AnyElement], list[AnyElement]])
assert_type(sc.gcd(h, 3), AnyElement)
declared: sc.PolynomialRing[IntegerMod] = sc.ring("GF(7)[x]")
assert_type(declared.gen, Poly)

# Functions.
assert_type(
    (sc.gcd(f, g), sc.gcd(f, g, f), sc.gcd(3, f), sc.lcm(f, c)), tuple[Poly, Poly, Poly, Poly]
)
assert_type((sc.gcd(4, 6), sc.gcd(), sc.gcd(sc.ZZ(4), 6)), tuple[int, int, Integer])
assert_type(symcore_euclid.gcd(f, g, algorithm=None), Poly)
assert_type(sc.xgcd(f, g), tuple[Poly, Poly, Poly])
assert_type(sc.xgcd(4, 6), tuple[int, int, int])
assert_type((sc.add(f, 1), sc.mul(c, f), sc.exact_div(f, g)), tuple[Poly, Poly, Poly])
assert_type((sc.divrem(f, g), sc.pseudo_divrem(f, g)), tuple[tuple[Poly, Poly], tuple[Poly, Poly]])
assert_type((sc.pow_mod(2, 5, 7), sc.inverse_mod(R.gen, f)), tuple[int, Poly])
assert_type(sc.factor(f), tuple[IntegerMod, list[tuple[Poly, int]]])
assert_type(sc.square_free_decomposition(f), tuple[IntegerMod, list[tuple[Poly, int]]])
assert_type(sc.factor(12), tuple[int, list[tuple[int, int]]])
assert_type(sc.factor(G(5)), tuple[Residue[Integer], list[tuple[Residue[Integer], int]]])
assert_type(sc.roots(f), list[IntegerMod])
assert_type((sc.interpolate(R, [1, 2], [3, 5]), sc.from_roots(R, [c])), tuple[Poly, Poly])
assert_type((sc.evaluate(f, range(3)), sc.evaluate(f, c)), tuple[list[IntegerMod], IntegerMod])
assert_type(sc.evaluate(h, [1, 2]), list[AnyElement])
assert_type((sc.resultant(f, g), sc.content(over_zz)), tuple[IntegerMod, Integer])
assert_type(sc.primitive_part(over_zz), sc.Polynomial[Integer])
assert_type(sc.crt([1, 2], [3, 5]), tuple[int, int])
assert_type(sc.crt([1, 2], [g, R.gen]), tuple[Poly, Poly])
assert_type(sc.crt([sc.ZZ(1)], [3]), tuple[Integer, Integer])
assert_type(sc.euclid_steps(f, g).gcd, Poly)
assert_type(sc.euclid_matrix(f, g, 0), tuple[tuple[Poly, Poly], tuple[Poly, Poly]])
assert_type(sc.rational_reconstruction(51, 101), Fraction)
assert_type(sc.rational_reconstruction(sc.ZZ(51), 101), Rational)
assert_type(sc.rational_reconstruction(g, R.gen**4), tuple[Poly, Poly])
w = assert_type(sc.root_of_unity(F, 3), IntegerMod)
assert_type(sc.idft(sc.dft([1, 2, 3], w), w), list[IntegerMod])
assert_type((sc.product([f, g]).degree(), sc.product([2, 3])), tuple[int | Any, int])
assert_type((sc.residues(f, [g]), sc.residues(9, [2, 5])), tuple[list[Poly], list[int]])
assert_type((sc.series_inverse(f, 4), sc.derivative(f), sc.compose(f, g)), tuple[Poly, Poly, Poly])
assert_type(
    (sc.mul_low(f, g, 2), sc.mul_cyclic(f, g, 2), sc.mul_middle(f, g, 1, 2)),
    tuple[Poly, Poly, Poly],
)
assert_type(sc.prepare_modulus(g), Callable[[object], Poly])
assert_type((sc.is_irreducible(f), sc.is_prime(7), sc.size(f)), tuple[bool, bool, int])
assert_type(sc.explain("mul", f, f), sc.Explanation)
assert_type(sc.shamir.split(b"key", threshold=2, shares=3), list[sc.shamir.Share])

# Code for every ring.
E = TypeVar("E", bound=sc.Element)


def reduced(a: E, b: E) -> E:
    return (a * a + 1) * b / b


def degree_of(polynomial: sc.Polynomial) -> int:
    return polynomial.degree()


assert_type((reduced(f, g), degree_of(f), degree_of(h)), tuple[Poly, int, int])
rings: list[sc.Ring] = [F, R, G, K, sc.Counting(F)]
integers: sc.Ring[int] = sc.ZZ
euclidean: EuclideanDomain[int] = sc.ZZ
assert_type(sum([f, g], R(0)), Poly)


def mistakes() -> None:
    """Each line is an error: under --strict, so is a comment that silences nothing."""
    sc.gdc(f, g)  # type: ignore[attr-defined]
    sc.extending.dispach("mul", R)  # type: ignore[attr-defined]
    f.coefs()  # type: ignore[attr-defined]
    c.degree()  # type: ignore[attr-defined]
    M.gens[0].coeffs()  # type: ignore[attr-defined]
    _ = R.generator  # type: ignore[attr-defined]
    _ = f + "x"  # type: ignore[operator]
    _ = f**0.5  # type: ignore[operator]
    _ = f < g  # type: ignore[operator]
    sc.xgcd(f)  # type: ignore[call-overload]
    sc.gcd(f, g, algoritm="half-gcd")  # type: ignore[call-overload]
    sc.interpolate(F, [1], [2])  # type: ignore[call-overload]
    _text: str = f.degree()  # type: ignore[assignment]
    _raw: sc.Ring[str] = sc.ZZ  # type: ignore[assignment]


matrix = assert_type(sc.array(F, [[1, 2], [3, 4]]), sc.Array[IntegerMod])
assert_type((sc.det(matrix), matrix[0, 1], matrix.sum()), tuple[IntegerMod, IntegerMod, IntegerMod])
assert_type((sc.inverse(matrix).T, f(matrix)), tuple[sc.Array[IntegerMod], sc.Array[IntegerMod]])
assert_type((sc.charpoly(matrix), sc.rank(matrix)), tuple[Poly, int])
