"""What knows nothing of rings: limits, arguments, tokens and syntax trees."""
