"""The report on the outlook. It formats results, and decides nothing."""
