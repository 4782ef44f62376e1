"""The report on the test of management rules. It formats results, and decides nothing."""
