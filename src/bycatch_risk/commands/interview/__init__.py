"""`init --from`: asks about the user's own files, and writes a config for them."""
