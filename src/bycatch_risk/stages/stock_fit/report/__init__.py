"""The report on the stock fit. It formats results, and decides nothing."""
