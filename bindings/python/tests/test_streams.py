import gc
import os
import pickle
import runpy
import signal
from pathlib import Path

import pytest
from distributed import Client

import algebraic_games as gt
from algebraic_games import Game

IDENTITY = [[int(row == column) for column in range(11)] for row in range(11)]


def test_a_stream_has_each_equilibrium_and_keeps_no_earlier_batch():
    game, supports = Game(IDENTITY, IDENTITY), set()
    for point in gt.stream_equilibria(game):
        supports.add(point.support)
    assert len(supports) == gt.count_equilibria(game) == 2047
    gc.collect()
    assert not any(type(value).__name__ == "Recipe" and value.name == "gt_equilibrium_batch_next" for value in gc.get_objects())
    assert pickle.loads(pickle.dumps(point)).approx == point.approx
    assert {type(item) for item in gt.stream_equilibria(Game.zero((2, 2, 2)))} == {gt.Equilibrium, gt.Continuum}
    with pytest.raises(gt.UndefinedError):
        gt.stream_equilibria(Game.zero((2, 2), coefficients="ZZ/7"))


def test_a_stream_has_each_vertex():
    polytope = gt.correlated_polytope(Game.random((3, 3), 5))
    assert sorted(polytope.stream_vertices()) == list(polytope.vertices())
    assert polytope.count_vertices() == len(polytope.vertices())


def test_parts_outlive_a_killed_worker_and_a_stopped_run(tmp_path):
    solve = runpy.run_path(Path(__file__).parent.parent / "examples/parts.py")["solve"]
    search, mark, game = solve.__globals__["search"], tmp_path / "killed", Game.random((4, 4, 4), 1)

    def deadly(game, part, parts):
        if part == 5 and not mark.exists():
            mark.touch()
            os.kill(os.getpid(), signal.SIGKILL)
        return search(game, part, parts)

    solve.__globals__["search"] = deadly
    expected = [point.approx for point in gt.nash_equilibria(game)]
    with Client(n_workers=2, threads_per_worker=1, dashboard_address=None) as client:
        found = solve(client, game, 16, tmp_path / "parts")
        assert mark.exists() and found.is_complete and [point.approx for point in found] == expected
        (tmp_path / "parts/3.json").unlink()
        assert gt.merge_equilibria(game, map(Path.read_text, (tmp_path / "parts").iterdir())).missing_parts == (3,)
        assert [point.approx for point in solve(client, game, 16, tmp_path / "parts")] == expected
