import doctest
import inspect
import os
import pickle
import re
import shutil
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest

import algebraic_games as gt
from algebraic_games import Game, _runtime

PACKAGE = Path(__file__).resolve().parents[1]
ROOT = PACKAGE.parents[1]


def travelled(value):
    return pickle.loads(pickle.dumps(value))


def test_a_time_limit_marks_equilibria_and_fails_other_calls(hard):
    found = gt.nash_equilibria(hard, time_limit=0.2)
    assert not found.is_complete and found.is_finite is None and "PARTIAL" in repr(found)
    with pytest.raises(TimeoutError), gt.options(time_limit=0.05):
        gt.nash_ideal(hard).dim()


def test_ctrl_c_stops_a_call_and_other_threads_run_meanwhile(hard):
    """The other thread can act only if the lock is released, and without the signal the call would not end."""
    searching, handler = threading.Event(), signal.default_int_handler
    signal.signal(signal.SIGINT, handler)  # A background job inherits that the signal is ignored.

    def press():
        searching.wait()
        hard.set_payoff(0, (0, 0, 0, 0), 1)
        os.kill(os.getpid(), signal.SIGINT)

    threading.Thread(target=press).start()
    with pytest.raises(KeyboardInterrupt):
        gt.nash_equilibria(hard, progress=lambda *_: searching.set())
    assert signal.getsignal(signal.SIGINT) is handler and gt.number_tmne((2, 2, 2)) == 2
    with pytest.raises(KeyboardInterrupt):
        signal.raise_signal(signal.SIGINT)


def test_the_lock_is_released_without_a_progress_function(hard):
    worker, turns = threading.Thread(target=gt.nash_equilibria, args=[hard], kwargs={"time_limit": 0.5, "threads": 1}), 0
    worker.start()
    while worker.is_alive():
        worker.join(0.001)
        turns += any(frame.f_code.co_name == "<lambda>" for frame in sys._current_frames().values())
    assert turns > 1


def test_a_progress_function_may_raise_and_may_compute(hard):
    def report(stage, done, total):
        raise LookupError(stage, gt.number_tmne((3, 3, 3)))

    with pytest.raises(LookupError, match="10"):
        gt.nash_equilibria(hard, progress=report)


def test_values_pickle_exactly(bach, irrational):
    ring, root = gt.Ring("ZZ/7[x,y]"), gt.nash_equilibria(irrational)[-1].strategies[0][1]
    values = [bach, ring, ring("x - 3"), gt.spohn_ideal(bach), root, gt.ProbabilityRing(bach), gt.correlated_polytope(bach)]
    assert [travelled(value) for value in [*values, gt.Polytope.from_points([[0], [1]])]][:-1] == values
    model = travelled(gt.CIModel(["a", "b"], [("a", "b")]))
    assert (model.player_labels, model.statements()) == (("a", "b"), (((0,), (1,), ()),))
    assert not travelled(gt.nash_ideal(Game.random((3, 3, 3), 1)).groebner_basis()).is_proved
    assert type(travelled(gt.ParseError("bad"))) is gt.ParseError


def test_results_pickle_without_a_second_search(bach, irrational, monkeypatch):
    tied = Game([[1, 0], [0, 1]], [[0, 0], [0, 0]])
    family = Game([["e", 0], [0, "e"]], [[2, 0], [0, 3]], coefficients="QQ[e]")
    results = [
        *map(gt.nash_equilibria, (bach, tied, irrational)),
        *map(gt.totally_mixed_equilibria, (tied, irrational)),
        gt.find_nash_equilibrium(bach),
        gt.optimize_correlated(bach),
        gt.remove_dominated(tied, weak=True),
        gt.check_nash(bach, [[1, 0], [0, 1]]),
        gt.totally_mixed_by_parameter(family),
        bach.maximin(0),
        bach.summary(),
    ]
    copies = travelled(results)
    monkeypatch.setattr(_runtime.Recipe, "follow", None)
    for result, twin in zip(results, copies):
        assert repr(twin) == repr(result)
        names = (name for name, member in inspect.getmembers(type(result)) if inspect.isdatadescriptor(member) and name[0] != "_")
        for name in set(names) - ({"nash_subsets", "components"} if result is results[2] else set()):
            assert repr(getattr(twin, name)) == repr(getattr(result, name)), name
    assert copies[0][2].strategies == results[0][2].strategies and copies[0].to_json() == results[0].to_json()


def test_an_exact_value_is_found_again_unless_the_answer_was_partial(irrational, hard):
    point = gt.nash_equilibria(irrational)[-1]
    twin = travelled(point)
    irrational.set_payoff(0, (0, 0, 0), 5)
    assert twin.strategies == point.strategies
    partial = travelled(gt.nash_equilibria(hard, time_limit=0.5))
    assert not partial.is_complete
    with pytest.raises(gt.UnsupportedError, match="process that found it"):
        partial.report(hard)


def test_the_census_runs_on_a_local_cluster():
    printed = subprocess.run(
        [sys.executable, PACKAGE / "examples/census.py", "--games", "120"], check=True, capture_output=True, text=True
    )
    counts = {words[0]: int(words[2]) for words in map(str.split, printed.stdout.splitlines())}
    assert sum(counts.values()) == 120
    assert counts["1"] == sum(len(gt.nash_equilibria(Game.random((2, 2, 2), seed))) == 1 for seed in range(120))


def test_generic_games_have_three_types():
    command = [sys.executable, PACKAGE / "examples/correlated_types.py", "--games", "500"]
    lines = subprocess.run(command, check=True, capture_output=True, text=True).stdout.splitlines()
    assert [line.split("(")[1].split(")")[0] for line in lines] == ["1,", "5, 9, 6, 1", "11, 32, 40, 25, 8, 1"]


def test_every_public_name_is_documented():
    for name in gt.__all__:
        value = getattr(gt, name)
        members = [member for key, member in vars(value).items() if key[0] != "_"] if inspect.isclass(value) else []
        assert all(item.__doc__ for item in [value, *members]), name


@pytest.mark.parametrize(
    "page",
    [page for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")] if "```pycon" in page.read_text()],
    ids=lambda page: page.name,
)
def test_the_manual(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "docs/games", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    blocks = "\n".join(re.findall(r"^```pycon\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL))
    examples = doctest.DocTestParser().get_doctest(blocks, {}, page.name, str(page), 0)
    assert doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE).run(examples).failed == 0
