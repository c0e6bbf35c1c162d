"""Runs the command line for `python -m nicepress`."""

import sys

from .cli import main

sys.exit(main())
