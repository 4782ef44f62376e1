"""The report on the maximum growth rate. It formats results, and decides nothing."""
