"""Expressions, displays and the bridge to SymPy. The floors below reach them as converters."""
