"""Encode bytes with the Reed-Solomon code RS(255, 223) over GF(2^8), and correct errors.

A message is the coefficients of a polynomial f, and its codeword is the values of f at 255 points.
Gao's decoder interpolates the received word, and runs the extended Euclidean algorithm half way.
"""

import random

import symcore as sc

LENGTH, DIMENSION = 255, 223
MOST_ERRORS = (LENGTH - DIMENSION) // 2

F = sc.GF(2, 8)
R = F["x"]
POINTS = [F.from_index(k + 1) for k in range(LENGTH)]
VANISHING = sc.from_roots(R, POINTS)


def encode(message: bytes) -> bytes:
    """Return the codeword for DIMENSION bytes."""
    f = R([F.from_index(byte) for byte in message])
    return bytes(map(F.index, sc.evaluate(f, POINTS)))


def decode(received: bytes) -> bytes | None:
    """Return the message whose codeword differs in at most MOST_ERRORS bytes, if there is one."""
    g = sc.interpolate(R, POINTS, [F.from_index(byte) for byte in received])
    # Each remainder is t g modulo VANISHING. At the stop, t has the wrong points for its roots.
    previous, remainder, previous_t, t = VANISHING, g, R(0), R(1)
    while remainder.degree() >= DIMENSION + MOST_ERRORS:
        quotient, rest = divmod(previous, remainder)
        previous, remainder, previous_t, t = remainder, rest, t, previous_t - quotient * t
    f, rest = divmod(remainder, t)
    if rest or f.degree() >= DIMENSION:
        return None
    return bytes(F.index(f.coeff(k)) for k in range(DIMENSION))


def damage(codeword: bytes, count: int, rng: random.Random) -> bytes:
    """Change so many bytes."""
    damaged = bytearray(codeword)
    for place in rng.sample(range(LENGTH), count):
        damaged[place] ^= rng.randrange(1, 256)
    return bytes(damaged)


def main() -> None:
    """Send a message through channels of rising noise."""
    message, rng = (
        b"Bring a ring and it gets every fast algorithm.".ljust(DIMENSION),
        random.Random(1),
    )
    codeword = encode(message)
    for count in (0, 1, MOST_ERRORS, MOST_ERRORS + 1):
        decoded = decode(damage(codeword, count, rng))
        assert decoded == (message if count <= MOST_ERRORS else None)
        print(f"{count:2} wrong bytes:", decoded.decode().strip() if decoded else "too many")


if __name__ == "__main__":
    main()
