"""Abundance surveys."""
