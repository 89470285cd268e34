"""Gcds and resultants of polynomials in many variables."""
