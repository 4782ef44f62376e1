"""The assessment as a whole: loading its config, collecting its results and building its report."""
