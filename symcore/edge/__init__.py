"""Where users' values meet a ring: elements, coercion and the functions that take them."""
