"""``python -m hazardlib``."""

import sys

from hazardlib.cli import main

sys.exit(main())
