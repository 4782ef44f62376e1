"""Each kind of table: its columns, and the checks that span its rows."""
