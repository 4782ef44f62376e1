"""The scientific models, which take arrays and use no files, plots or Snakemake."""
