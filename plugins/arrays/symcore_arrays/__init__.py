"""Arrays and matrices over any ring."""
