"""Fast linear algebra over any ring."""
