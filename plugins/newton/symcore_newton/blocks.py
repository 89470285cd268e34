"""How a long division is cut up."""


def block_count(quotient: int, divisor: int, least: int = 1) -> int:
    """Return how many blocks to cut a quotient into, from its length and the divisor's.

    A block is no longer than the divisor, or than `least` if that is more. Two blocks with half
    the inverse are cheaper than one with the whole, unless the quotient is short.
    """
    return max(-(-quotient // max(divisor, least)), 2 if 2 * quotient > divisor else 1)
