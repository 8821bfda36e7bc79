"""The loads in each case, and what the sections of an arm carry."""
