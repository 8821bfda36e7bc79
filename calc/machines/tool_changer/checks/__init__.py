"""The checks, a module for each part of the machine. Sizing runs the same functions that the report shows."""
