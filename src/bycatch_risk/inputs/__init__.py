"""What users write: the config and its tables. Pure Python, so that planning starts fast."""
