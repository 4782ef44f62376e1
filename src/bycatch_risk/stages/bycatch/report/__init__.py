"""The report on the yearly deaths. It formats results, and decides nothing."""
