import sys

from bycatch_risk.cli import main

sys.exit(main())
