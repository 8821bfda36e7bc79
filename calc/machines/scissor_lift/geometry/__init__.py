"""The lift's linkage, its fittings, and where they lie across it."""
