"""The dimensions that no load decides."""
