"""The report on the viability analysis. It formats results, and decides nothing."""
