"""Multiply in Zmod(3329)[x]/(x^256 + 1), the ring of the Kyber key exchange.

This shows the arithmetic only. symcore does not run in constant time, so keep real keys out of it.
"""

import random

import symcore as sc

Q, N = 3329, 256
R = sc.ring(f"Zmod({Q})[x]/(x^{N} + 1)")


def negacyclic_product(a: list[int], b: list[int]) -> list[int]:
    """Follow the definition: as x^N = -1, what passes the end comes back with its sign changed."""
    product = [0] * N
    for i, left in enumerate(a):
        for j, right in enumerate(b):
            product[(i + j) % N] += left * right if i + j < N else -left * right
    return [c % Q for c in product]


def main() -> None:
    """Multiply a uniform element by a short one, as a key's owner does, and divide it out again."""
    rng = random.Random(1)
    public = [rng.randrange(Q) for _ in range(N)]
    secret = [rng.randint(-2, 2) for _ in range(N)]
    product = R(public) * R(secret)
    assert product.coeffs() == negacyclic_product(public, secret)
    assert product / R(public) == R(secret)  # which is why the real scheme adds noise
    print(f"in {R} the product begins with {product.coeffs()[:6]}")


if __name__ == "__main__":
    main()
