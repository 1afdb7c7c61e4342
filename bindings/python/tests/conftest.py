import pytest

from algebraic_games import Game


@pytest.fixture
def bach():
    return Game([[3, 0], [0, 2]], [[2, 0], [0, 3]], strategy_labels=[["Bach", "Stravinsky"]] * 2)


@pytest.fixture
def irrational():
    """Its last equilibrium gives each player's second strategy the probability 1/√2."""
    return Game.parse('{"format": [2, 2, 2], "payoffs": [[1,1,1,0,0,0,0,1], [1,1,0,0,1,0,0,1], [1,0,1,0,1,0,0,1]]}')


@pytest.fixture
def hard():
    """Its equilibria take far longer than any test waits."""
    return Game.random((5, 5, 5, 5), 1)
