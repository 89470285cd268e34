import pytest

import symcore as sc
from tests.support import refuses

SPELLINGS = {
    "QQ(sqrt(2))": ["Q(√2)", "ℚ(√2)", "Q[√2]", "Q(sqrt 2)", "Q(√(2))"],
    "QQ(i)": ["Q[i]", "Q(√-1)", "Frac(Z[i])"],
    "ZZ[i]": ["Z[i]", "ℤ[√-1]"],
    "ZZ[sqrt(-5)]": ["Z[√-5]", "Z[sqrt -5]"],
    "GF(2^8)[x]": ["GF(256)[x]", "Field(F2[a]/(a^8 + a^4 + a^3 + a + 1))[x]"],
    "ZZ(t)": ["Frac(Z[t])", "FractionField(ZZ[t])"],
}


@pytest.mark.parametrize("name", SPELLINGS)
def test_usual_spellings(name):
    assert {str(sc.ring(each)) for each in [name, *SPELLINGS[name]]} == {name}


@pytest.mark.parametrize(
    "name",
    [
        "GF(2^(10^9))",
        "GF(3,1000000000)",
        "GF(2^100000)",
        "QQ[x]/(x^(10^9))",
        "Zmod(2^2000)[x]/(x^(10^7))",
        "Field(GF(2)[x]/(x^(10^6) + x + 1))",
        "Field(QQ[x]/(x^100000 - 2))",
        f"QQ({','.join(f'√{p}' for p in range(200) if sc.is_prime(p))})",
        "GF(2)" + "".join(f"[w{k}]/(w{k}^2 + 1)" for k in range(40)),
        "QQ" + "".join(f"(t{k})" for k in range(40)),
    ],
    ids=lambda name: name[:30],
)
def test_huge_rings_are_refused(name):
    with refuses(sc.LimitError):
        sc.ring(name)


@pytest.mark.parametrize(
    ("name", "word"),
    [
        ("QQ(√2,√8)", "2*sqrt(2)"),
        ("GF(5)(i)", "i + 2"),
        ("CC[i]", "'i'"),
        ("Field(ZZ)", "quotient"),
    ],
)
def test_names_of_no_ring(name, word):
    with refuses(sc.ArgumentError, word):
        sc.ring(name)


def test_a_generator_is_what_its_name_says():
    with refuses(sc.ArgumentError, "square root of -1"):
        sc.quotient(sc.PolynomialRing(sc.ZZ, "i")([2, 0, 1]))
