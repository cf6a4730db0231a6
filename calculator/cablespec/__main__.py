"""`python -m cablespec`."""

import sys

from cablespec.cli import main

if __name__ == "__main__":
    sys.exit(main())
