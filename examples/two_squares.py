"""Write a prime p = 4k + 1 as a sum of two squares, through a gcd of Gaussian integers.

If r^2 = -1 modulo p, then p divides (r + i)(r - i) and neither factor. So p is no Gaussian prime,
and gcd(p, r + i) is a factor a + b i whose norm a^2 + b^2 is p.
"""

import symcore as sc


def two_squares(p: int) -> list[int]:
    """Return a < b with a^2 + b^2 = p."""
    r, _ = sc.roots(sc.GF(p)["x"]("x^2 + 1"))
    factor = sc.gcd(p, int(r) + sc.ZZ["i"].gen)
    return sorted(map(int, factor.coeffs()))


def main() -> None:
    """Split a few primes."""
    for p in (13, 998244353, 2**255 - 19):
        a, b = two_squares(p)
        assert a**2 + b**2 == p
        print(f"{p} = {a}^2 + {b}^2")


if __name__ == "__main__":
    main()
