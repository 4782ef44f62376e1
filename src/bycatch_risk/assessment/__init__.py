"""The whole: its config, loading it, collecting its results and assembling its report."""
