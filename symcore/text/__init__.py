"""Reading and writing elements and ring names."""
