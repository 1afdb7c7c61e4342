"""Reads each .nfg file that is named with Gambit, and writes it back with Gambit, three times over.

For each file it prints a line with the payoffs as Gambit sees them: by player, in row-major order.
"""

import importlib
import itertools
import sys
from fractions import Fraction
from pathlib import Path

# By name, because the linters run without Gambit.
gambit = importlib.import_module("pygambit")

for name in sys.argv[1:]:
    game = gambit.read_nfg(name)
    profiles = list(itertools.product(*(range(len(player.strategies)) for player in game.players)))
    print(*(Fraction(game[profile][player]) for player in game.players for profile in profiles))
    for _ in range(3):
        Path(name).write_text(gambit.read_nfg(name).to_nfg(), encoding="utf-8")
