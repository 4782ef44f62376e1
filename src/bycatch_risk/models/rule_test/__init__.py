"""Management rules in closed loop, after Wade (1998)."""
