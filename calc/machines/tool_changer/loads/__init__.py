"""The motions, and the loads that they and gravity put on each part."""
