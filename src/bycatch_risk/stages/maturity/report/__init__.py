"""The report on the age at first reproduction. It formats results, and decides nothing."""
