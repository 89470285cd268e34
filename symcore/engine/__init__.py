"""The registry of algorithms, and the policies that choose among them."""
