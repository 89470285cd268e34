"""Power series and linear recurrences."""
