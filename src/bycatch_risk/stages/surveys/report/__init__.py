"""The report on the surveys' trend. It formats results, and decides nothing."""
