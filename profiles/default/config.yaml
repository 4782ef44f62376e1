# Snakemake applies this to the Snakefile beside it. Receipts and our own lock do these jobs, and
# need no clearing by hand after a kill.
rerun-triggers: [mtime]
nolock: true
ignore-incomplete: true

# --directory leaves this folder before the Snakefile is read, and a config may be named from it.
# A cluster job starts as `python -m snakemake`, which must not import from the project folder.
__use_yte__: true
__definitions__:
  - import os
  - os.environ["BYCATCH_RISK_STARTED_IN"] = os.getcwd()
  - os.environ["PYTHONSAFEPATH"] = "1"
