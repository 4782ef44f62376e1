"""Mortality limits, and the chance that bycatch exceeds each."""
