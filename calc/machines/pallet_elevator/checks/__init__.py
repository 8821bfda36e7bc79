"""The checks, by the group of parts that they are about."""
