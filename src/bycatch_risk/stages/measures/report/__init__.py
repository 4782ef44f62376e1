"""The report on the management measures. It formats results, and decides nothing."""
