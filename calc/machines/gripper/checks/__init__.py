"""The checks of a kit. They cover both variants, whichever is built."""
