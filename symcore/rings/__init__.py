"""The ring, its protocols and its vectors."""
