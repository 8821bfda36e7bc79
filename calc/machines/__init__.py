"""A subpackage a machine, each with the same files: see docs/adding-a-machine.md."""
