"""The report on the monitoring plan. It formats results, and decides nothing."""
