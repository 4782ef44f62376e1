"""Mortality limits, and the probability that bycatch exceeds each."""
