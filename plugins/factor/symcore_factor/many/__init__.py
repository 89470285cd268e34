"""Square-free parts and factors of polynomials in many variables."""
