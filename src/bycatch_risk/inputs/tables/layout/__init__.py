"""Finds the table in a grid, and decides which of its rows and columns are data."""
