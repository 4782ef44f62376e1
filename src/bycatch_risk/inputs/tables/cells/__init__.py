"""Turns single cells into values."""
