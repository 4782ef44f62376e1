"""Stated limits on input size. Each is far above real use; docs/reference.md lists them."""

TABLE_BYTES = 20_000_000
UNPACKED_BYTES = 200_000_000
TABLE_ROWS = 100_000
HAULS_FACTOR = 10  # a table of hauls may be so many times larger
TABLE_COLUMNS = 500
SHEET_CELLS = 5_000_000
CONFIG_BYTES = 1_000_000
CONFIG_DEPTH = 20
CONFIG_VALUES = 100_000
YEARS = 1_000
REPLICATES = 2_000_000
CASES = 5_000
STAGES = 100
PARAMETER_SETS = 5_000
ANIMALS = 1e12
