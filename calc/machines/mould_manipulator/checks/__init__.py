"""The checks, in groups. Each group holds those that one size must pass."""
