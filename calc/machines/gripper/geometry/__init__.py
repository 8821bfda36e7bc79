"""Where everything is. `layout` brings the rest together; none of it knows a load or a check."""
