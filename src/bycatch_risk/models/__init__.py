"""The science: arrays in, frozen dataclasses out. No files, plots or Snakemake."""
