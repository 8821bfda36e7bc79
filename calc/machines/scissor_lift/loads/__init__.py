"""The statics of one side, what the drive can do to the lift, and the frame model."""
