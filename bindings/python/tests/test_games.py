import copy
import io
from decimal import Decimal
from fractions import Fraction

import nashpy
import numpy
import pytest
import sympy
from quantecon.game_theory import NormalFormGame

import algebraic_games as gt
from algebraic_games import Game

A, B = [[5, 0, 2], [1, 4, 3]], [[4, 0, 1], [-1, 6, 3]]


def test_every_source_gives_the_same_game():
    expected = Game(A, B)
    assert expected.format == (2, 3) and expected[1, 0] == (1, -1) and expected.payoffs[1][1] == (-1, 6, 3)
    sources = [
        Game([A, B]),
        Game(numpy.array([A, B])),
        Game(numpy.asfortranarray(A, dtype=numpy.float32), numpy.array(B, dtype=numpy.int8)),
        Game(sympy.Matrix(A), [map(Fraction, row) for row in B]),
        Game(nashpy.Game(A, B)),
        Game(NormalFormGame(numpy.stack([A, B], axis=-1))),
        Game(expected),
        Game.from_cells([list(zip(*rows)) for rows in zip(A, B)]),
        Game.parse(expected.to_nfg()),
        gt.read_game(io.StringIO("5,0,2\n1,4,3\n\n4,0,1\n-1,6,3")),
        Game.from_function([2, 3], lambda i, j: (A[i][j], B[i][j])),
    ]
    assert [game.payoffs for game in sources] == [expected.payoffs] * len(sources)
    assert expected.to_numpy().tolist() == [A, B]


def test_three_players_keep_their_axes():
    payoffs = numpy.arange(72).reshape(2, 3, 4, 3)
    assert Game(NormalFormGame(payoffs))[1, 0, 2] == tuple(payoffs[1, 0, 2])


def test_numbers_are_exact():
    huge = Fraction(10**5000 + 1, 3)
    entries = [0.1, numpy.float32(0.1), Decimal("0.1"), "1/10", sympy.Rational(1, 10), huge, 2**63, True]
    assert Game(entries).payoffs[0] == (*[Fraction(1, 10)] * 5, huge, 2**63, 1)
    assert Game(numpy.array([2**64 - 1], dtype=numpy.uint64))[0] == (2**64 - 1,)


def test_single_matrices_and_functions():
    assert Game.zero_sum(A)[0, 2] == (2, -2)
    assert Game.symmetric([[0, 3], [1, 2]]) == Game.parse("0,3\n1,2", format="symmetric")
    bids = Game.from_function([["low", "high"], range(1, 4)], lambda word, bid: (len(word), bid))
    assert bids.strategy_labels == (("low", "high"), ("1", "2", "3")) and bids[1, 2] == (4, 3)


def test_parameters():
    e = sympy.Symbol("e")
    game = Game([[e**2, 0], [0, 1]], [[2, 0], [0, 3]])
    assert game.coefficients == gt.Ring("QQ[e]") and gt.to_sympy(game[0, 0]) == [e**2, 2]
    assert game.substitute({"e": Fraction(1, 2)})[0, 0] == (Fraction(1, 4), 2)
    assert Game(*game.payoffs) == game


@pytest.mark.parametrize(
    ("mistake", "kind", "cause"),
    [
        (lambda: Game(A), gt.InvalidArgumentError, "zero_sum"),
        (lambda: Game([[(3, 3), (0, 5)], [(5, 0), (1, 1)]]), ValueError, "from_cells"),
        (lambda: Game("game.csv"), TypeError, "read_game"),
        (lambda: Game.symmetric(A), ValueError, "square"),
        (lambda: Game(A, B).write("game.xlsx"), ValueError, "not as .xlsx"),
        (lambda: Game(A, B).maximin("Ann"), ValueError, "no player is labelled 'Ann'"),
        (lambda: Game(A, [[1, 2], [3]]), gt.InvalidArgumentError, "uneven"),
        (lambda: Game(A, [[1, 2], [3, 4]]), ValueError, "shapes"),
        (lambda: Game([1.0, float("nan")]), ValueError, "finite"),
        (lambda: Game([1, None]), TypeError, "NoneType"),
        (lambda: Game(numpy.ma.array([1, 2], mask=[0, 1])), ValueError, "masked"),
        (lambda: Game([1, "?"]), gt.ParseError, r"\[1\]"),
        (lambda: Game(A, B)[0, -1], ValueError, "profile"),
        (lambda: Game(A, B)[0], ValueError, "length 2"),
        (lambda: Game(A, B).maximin(2**64), ValueError, "player"),
        (lambda: Game(A, B).maximin(1.0), TypeError, "integer"),
        (lambda: Game(A, B, title="a\0b"), ValueError, "NUL"),
        (lambda: Game.from_function([2, 2], lambda i, j: 1), TypeError, r"payoffs\(0, 0\)"),
        (lambda: Game.from_function([2] * 60, max), gt.LimitExceededError, "limit"),
        (lambda: gt.nash_equilibria(A), TypeError, "must be a Game"),
        (lambda: gt.nash_equilibria(Game(A, B), timeout=1), TypeError, "time_limit"),
        (lambda: gt.nash_equilibria(Game(A, B, coefficients="ZZ/7")), gt.UndefinedError, "ZZ/7"),
        (lambda: gt.Equilibria(), TypeError, "only from"),
    ],
)
def test_bad_input_names_its_cause(mistake, kind, cause):
    with pytest.raises(kind, match=cause):
        mistake()


def test_a_change_reaches_no_copy_and_no_earlier_result(bach):
    twins, found = [bach.copy(), copy.deepcopy(bach)], gt.nash_equilibria(bach)
    bach.set_payoff(0, (0, 0), 7)
    bach.set_labels(strategy_labels=[["a", "b"], ["c", "d"]])
    assert bach[0, 0] == (7, 2) and [twin[0, 0] for twin in twins] == [(3, 2)] * 2
    assert "Bach: 3/5" in str(found)
    with pytest.raises(ValueError, match="length"):
        bach.set_labels(title="new", player_labels=["only one"])
    assert bach.title == ""


def test_labels_stand_for_numbers(bach):
    bach.set_labels(player_labels=["Ann", "Bob"])
    bach.set_payoff("Bob", ("Bach", 1), -1)
    assert bach["Bach", "Stravinsky"] == (0, -1) and bach.maximin("Ann").value == bach.maximin(0).value
    assert gt.optimize_correlated(bach, "Bob").payoffs == (2, 3)
    assert gt.check_nash(bach, ["Bach", 0]) and not gt.check_nash(bach, ["Bach", [0, 1]])
    assert all(gt.check_nash(bach, point) for point in gt.nash_equilibria(bach))
    assert Game.random((2, 2), 1, coefficients=gt.Ring("ZZ/7")).coefficients.characteristic == 7
    assert [mix.shape for mix in gt.to_numpy(gt.find_nash_equilibrium(Game(A, B)).strategies)] == [(2,), (3,)]


def test_files(bach, tmp_path):
    for name in ("game.json", "game.nfg", "game.CSV"):
        bach.write(tmp_path / name)
        again = gt.read_game(tmp_path / name)
        assert (again.payoffs, again.strategy_labels) == (bach.payoffs, bach.strategy_labels)


def test_notebooks_get_tables_and_pictures(bach):
    bach.set_labels(strategy_labels=[["<i>", "S"]] * 2)
    for shown in (bach, bach.summary(), gt.nash_equilibria(bach), gt.find_nash_equilibrium(bach)):
        assert "<table>" in shown._repr_html_() and "<i>" not in shown._repr_html_()
    assert "<svg" in gt.payoff_picture(bach)._repr_svg_()
