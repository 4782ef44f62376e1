"""What a stage writes and a later one reads."""
