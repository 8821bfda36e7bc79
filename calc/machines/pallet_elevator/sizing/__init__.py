"""The search for the lightest structure, and for the settings of its valves."""
