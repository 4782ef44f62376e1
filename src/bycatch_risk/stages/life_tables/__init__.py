"""The maximum growth rate, from life tables."""
