"""Polynomials stored as their terms: the sparse form of R[x], and all that many variables share."""
