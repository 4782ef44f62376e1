"""Plans the jobs of a run, decides which are stale, and hands them to Snakemake."""
