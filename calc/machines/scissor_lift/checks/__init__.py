"""The lift's checks, in groups. A group takes the design and the forces of one load case, whichever that is."""
