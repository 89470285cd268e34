"""Roots, orders, logarithms and embeddings in finite fields."""
