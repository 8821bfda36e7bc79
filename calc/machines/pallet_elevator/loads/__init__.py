"""What the carriage and the frame bear, how they give, and how the lift runs in time."""
