"""The dimensions of arm, jaw, spindle and power unit, which follow from the sizes."""
