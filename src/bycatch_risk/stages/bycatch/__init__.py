"""Yearly deaths in fishing gear."""
