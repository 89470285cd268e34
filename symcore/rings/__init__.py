"""Ring protocols, elements, vectors and the maps between rings."""
