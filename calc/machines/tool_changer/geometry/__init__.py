"""The dimensions, a module for each part of the machine."""
