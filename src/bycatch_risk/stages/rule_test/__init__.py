"""Closed-loop tests of management rules."""
