"""Lets `python -m bycatch_risk` stand for the command."""

import os
import sys

# `python -m` searches the current folder first, where a file could stand in for any module.
# That includes pathlib, whereas Python has loaded `os` already.
sys.path[:] = [entry for entry in sys.path if entry != os.getcwd()]  # noqa: PTH109

from bycatch_risk.cli import main  # noqa: E402

sys.exit(main())
