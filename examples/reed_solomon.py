"""Protect bytes with the Reed-Solomon code RS(255, 223) over GF(2^8), and correct errors.

A block is the coefficients of a polynomial, the highest first. It is a codeword if that vanishes at
a, a^2, ..., a^32, so 32 bytes after the 223 of the message make it one. All blocks are the rows of
one matrix: one product encodes them, and another finds those that are damaged.
"""

import random

import symcore as sc

LENGTH, DIMENSION = 255, 223
CHECKS = LENGTH - DIMENSION
MOST_ERRORS = CHECKS // 2

F = sc.GF(2, 8, modulus=0x11D)
LOCATORS = sc.array(F, [F.gen**power for power in reversed(range(LENGTH))])
AT_ROOTS = sc.vandermonde(LOCATORS, CHECKS + 1)[:, 1:]  # block @ AT_ROOTS gives those 32 values
PARITY = -AT_ROOTS[:DIMENSION] @ sc.inverse(AT_ROOTS[DIMENSION:])


def encode(message: bytes) -> bytes:
    """Return a codeword for each DIMENSION bytes."""
    blocks = sc.array(F, indices=message).reshape(-1, DIMENSION)
    return sc.hstack([blocks, blocks @ PARITY]).tobytes()


def find_errors(syndromes: sc.Array) -> tuple[list[int], sc.Array]:
    """Return the places and values of the fewest errors that give these values at the roots.

    The syndromes are a sum of geometric sequences, one for each error. So the roots of their
    shortest recurrence tell the places, and then the values solve a linear system.
    """
    recurrence = sc.berlekamp_massey(syndromes)
    if recurrence.degree() > MOST_ERRORS:
        raise sc.NoSolutionError("there are too many errors")
    places = recurrence(LOCATORS).find(0)
    return places, sc.solve(AT_ROOTS[places].T, syndromes)


def decode(received: bytes) -> bytes | None:
    """Return the message, or None if some block is further than MOST_ERRORS from all codewords."""
    blocks, repaired = sc.array(F, indices=received).reshape(-1, LENGTH), bytearray(received)
    syndromes = blocks @ AT_ROOTS
    for row in set(syndromes.nonzero()[0]):
        try:
            places, errors = find_errors(syndromes[row])
        except sc.NoSolutionError:
            return None
        for place, error in zip(places, errors.tobytes(), strict=True):
            repaired[row * LENGTH + place] ^= error
    return b"".join(
        repaired[start : start + DIMENSION] for start in range(0, len(received), LENGTH)
    )


def damage(codewords: bytes, count: int, rng: random.Random) -> bytes:
    """Change so many bytes of each block."""
    damaged = bytearray(codewords)
    for start in range(0, len(damaged), LENGTH):
        for place in rng.sample(range(LENGTH), count):
            damaged[start + place] ^= rng.randrange(1, 256)
    return bytes(damaged)


def main() -> None:
    """Send a message through channels of rising noise."""
    message = b"Bring a ring and it gets every fast algorithm.".ljust(4 * DIMENSION)
    codewords, rng = encode(message), random.Random(1)
    for count in (0, 1, MOST_ERRORS, MOST_ERRORS + 1):
        decoded = decode(damage(codewords, count, rng))
        assert decoded == (message if count <= MOST_ERRORS else None)
        print(
            f"{count:2} wrong bytes a block:", decoded.decode().strip() if decoded else "too many"
        )


if __name__ == "__main__":
    main()
