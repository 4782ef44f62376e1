"""The report on the mortality limits. It formats results, and decides nothing."""
