"""The report on the Leslie model. It formats results, and decides nothing."""
