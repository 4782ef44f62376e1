"""Lets `python -m bycatch_risk` stand for the command."""

import sys

from bycatch_risk.cli import main

sys.exit(main())
