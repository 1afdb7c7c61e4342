"""Reads each .nfg file that is named with Gambit, and writes it back with Gambit."""

import importlib
import sys
from pathlib import Path

# By name, because the linters run without Gambit.
gambit = importlib.import_module("pygambit")

for name in sys.argv[1:]:
    Path(name).write_text(gambit.read_nfg(name).to_nfg(), encoding="utf-8")
