import math
import pickle
from fractions import Fraction as F

import pytest
import sympy

import algebraic_games as gt
from algebraic_games import Game, Ideal, Ring


def test_equilibria_are_a_sequence_of_exact_points(bach):
    found = gt.nash_equilibria(bach)
    assert len(found) == 3 and found.is_complete and found.is_finite and found.is_proved
    assert type(found[2].strategies[0][0]) is F and found[-1].strategies == ((F(3, 5), F(2, 5)), (F(2, 5), F(3, 5)))
    assert found[2].payoffs == (F(6, 5),) * 2 and found[0].support == ((0,), (0,)) and found.orbits == ((0, 1), (2,))
    assert gt.find_nash_equilibrium(bach) in found and gt.pure_nash_equilibria(bach) == ((0, 0), (1, 1))
    assert gt.to_numpy(found[2].strategies).tolist() == [[0.6, 0.4], [0.4, 0.6]]


def test_continua():
    found = gt.nash_equilibria(Game([[1, 0], [0, 1]], [[0, 0], [0, 0]]))
    assert not found.is_finite and found.components == ((0, 1, 2, 3),) and len(found.nash_subsets) == 3
    assert [continuum.dim for continuum in found.continua] == [1, 1, 1] == [continuum.ideal.dim() for continuum in found.continua]


def test_irrational_numbers(irrational):
    found = gt.nash_equilibria(irrational)
    x = found[-1].strategies[0][1]
    assert isinstance(x, gt.RealAlgebraic) and float(x) == math.sqrt(0.5) and gt.to_sympy(x) == sympy.sqrt(2) / 2
    assert F(7, 10) < x < 0.71 and x != float(x) and x == abs(-x) and -x < 0 and x < math.inf and not x.__lt__(math.nan)
    assert (math.floor(x), math.ceil(x), round(x), round(x, 3), f"{x:.20f}") == (0, 1, 1, F(707, 1000), "0.70710678118654752440")
    assert len({x, found[-1].strategies[1][1]}) == 1
    with pytest.raises(gt.UndefinedError, match="at most two"):
        _ = found.components
    point = gt.totally_mixed_equilibria(irrational)[0]
    assert point["p_0_1"] == x == point[1] and point.sign_of(point.ring("2*p_0_1^2 - 1")) == 0


def test_correlated_equilibria(bach):
    polytope = gt.correlated_polytope(bach)
    assert polytope.f_vector() == (5, 9, 6, 1) and polytope == gt.Polytope.from_points(polytope.vertices())
    assert polytope == gt.Polytope.from_inequalities(polytope.facets(), equations=polytope.affine_hull())
    assert all(gt.check_correlated(bach, gt.cell_array(bach, vertex)) for vertex in polytope.vertices())
    assert sorted(map(len, polytope.vertex_facets())) == [3, 3, 4, 4, 4]
    assert [gt.optimize_correlated(bach, goal).value for goal in ("welfare", 1, [[0, 1], [1, 0]])] == [5, 3, F(13, 25)]
    assert all(part.recommended is None for part in gt.optimize_correlated(bach, minimize=True, coarse=True).multipliers)


def test_checks_dominance_and_maximin(bach):
    verdict = gt.check_nash(bach, [[1, 0], [0, 1]])
    assert not verdict and verdict.violation["gain"] == 2 and "Stravinsky" in str(verdict)
    assert gt.check_ci(bach, gt.CIModel(2, [(0, 1)]), [[0.24, 0.36], [0.16, 0.24]]).violation is None
    reduction = gt.remove_dominated(Game([[3, 0], [0, 3], [1, 1]], [[0, 1], [1, 0], [0, 5]]), mixed=True)
    assert (
        reduction.kept == ((0, 1), (0, 1))
        and reduction.removed[0][:3] == (0, 0, 2)
        and set(reduction.removed[0].dominator) == {0, 1}
    )
    assert bach.maximin(0).strategy == (F(2, 5), F(3, 5)) and "value=Fraction(6, 5)" in repr(bach.maximin(0))


def test_ideals_of_games(bach):
    assert gt.spohn_ideal(bach).dim() == 2 and not gt.spohn_curve_is_smooth(bach)
    ring = gt.ProbabilityRing(bach, name="q")
    assert gt.spohn_matrices(bach, ring=ring)[0][1] == (ring[1, 0] + ring[1, 1], 2 * ring[1, 1])
    assert len(gt.konstanz_matrix(bach)) == 4
    model = gt.CIModel.from_graph(["Ann", "Bob", "Eve"], [("Ann", "Bob"), (1, "Eve")])
    assert model.statements() == (((0,), (2,), (1,)),)
    assert gt.spohn_ci(Game.random((2, 2, 2), 1, coefficients="ZZ/32003"), model).dim() == 3


def test_counts():
    assert (
        gt.number_tmne((3, 3, 3))
        == 10
        == gt.mixed_volume(gt.newton_polytopes((3, 3, 3)))
        == len(list(gt.block_derangements((3, 3, 3))))
    )
    count = gt.totally_mixed_by_parameter(Game([["e", 0], [0, "e"]], [[2, 0], [0, 3]], coefficients="QQ[e]"))
    assert (count.values, count.at_values, count.on_intervals, count(0.5)) == ((0,), (math.inf,), (1, 1), 1)


def test_algebra():
    ring = Ring(["x", "y"])
    x, y = ring.variables
    f = (x - y) ** 2 * (1 + x) / 2
    assert f.factor().constant == F(1, 2) and dict(f.factor().factors) == {x - y: 2, x + 1: 1} and f(3, 1) == 8
    assert gt.Polynomial(ring, f.terms) == f and f.derivative("y") == (y - x) * (1 + x) and x - x == 0
    ideal = Ideal(ring, [x * y, "x^2"])
    assert ideal == Ideal(ring, [x]) & Ideal(ring, "x^2, y") and x * x in ideal and x not in ideal and ideal <= ideal.radical()
    assert ideal.minimal_primes() == (Ideal(ring, [x]),) and len(ideal.primary_decomposition()) == 2
    assert ideal.hilbert_series() == ((1, 0, -2, 1), 2) and ideal.eliminate([y]) == Ideal(ring, "x^2")
    assert gt.RingMap(ring, Ring("QQ[t]"), "t^2, t^3").kernel() == Ideal(ring, [x**3 - y**2])
    assert [tuple(point) for point in Ideal(ring, "x^2 - 4, y - x").real_points()] == [(-2, -2), (2, 2)]
    assert (x**3 - x**2).real_roots() == ((0, 2), (1, 1))


def test_results_tell_what_they_rest_on():
    ideal = gt.nash_ideal(Game.random((3, 3, 3), 1))
    probable = ideal.groebner_basis()
    assert ideal.is_proved and not probable.is_proved and not gt.last_call_proved()
    assert not Ideal(probable.ring, probable.generators).is_proved
    with gt.options(proof=True):
        assert ideal.groebner_basis().is_proved and gt.last_call_proved()
        assert probable.degree() == 10 and not gt.last_call_proved()


def test_real_equilibria_and_their_region(bach):
    found = gt.find_ci_equilibrium(bach, above=["3/2", 1.5])
    assert found.exists and found.is_proved and gt.check_dependency(bach, found.point)
    assert min(gt.payoffs_at(bach, found.point)) > 1.5 and pickle.loads(pickle.dumps(found)).point.approx == found.point.approx
    none = gt.find_pareto_improvement(bach, gt.nash_equilibria(bach)[0])
    assert none.exists is False and none.point is None and pickle.loads(pickle.dumps(none)).point is None
    assert len(gt.sample_ci_equilibria(bach, 7, model=gt.CIModel.from_graph(2, []))) == 1
    (cell,) = gt.payoff_region(bach).cells
    assert (cell.dim, str(cell.equations[0]), gt.payoff_boxes(bach, 4).inside) == (1, "k_0 - k_1", ())
    assert [len(arc.ends) for arc in gt.ci_curve(bach).arcs] == [2] and gt.ci_supremum(bach, weights=[1, 0]).upper == 2
    assert 'class="dependency"' in gt.payoff_picture(bach, region=True).svg


def test_checks_take_irrational_points_in_any_form(irrational):
    mixed = gt.nash_equilibria(irrational)[-1]
    assert gt.check_nash(irrational, mixed) and gt.check_nash(irrational, mixed.strategies) and gt.check_correlated(irrational, mixed)
    assert not gt.check_nash(irrational, [mix[::-1] for mix in mixed.strategies])
    point = gt.find_ci_equilibrium(irrational, model=gt.CIModel.from_graph(3, [])).point
    assert gt.check_dependency(irrational, point) and gt.check_dependency(irrational, list(point))


def test_components_and_refinements():
    entry = gt.Game([[0, 0], [-1, 1]], [[2, 2], [-1, 1]])
    found, refined = gt.describe_equilibria(entry), gt.refine_equilibria(entry)
    assert [each.points for each in found.components] == [(0, 2), (1,)] and "a segment" in str(found)
    assert [each.index for each in refined.qualities] == [None, 1, None] and "strict" in str(refined)
    assert refined.components[0].perfect is None and gt.is_proper(entry, refined.components[1].perfect)
    assert "<svg" in gt.draw_equilibria(entry)._repr_svg_() and "itemize" in found.to_latex(entry)


def test_algebraic_numbers_compute():
    x = gt.Ring("QQ[x]")("x^2 - 2").real_roots()[1][0]
    assert (str(1 - x), x**2, x**-1, 1 / x, x / 2 + x, -x * 3) == ("1 - sqrt(2)", 2, x / 2, x / 2, 3 * x / 2, x * -3)
    assert x + 0.5 == math.sqrt(2) + 0.5 and x._repr_latex_() == "$\\sqrt{2}$"
    with pytest.raises(ZeroDivisionError):
        x / 0
    with pytest.raises(TypeError):
        x + "1"


def test_families():
    (x,) = gt.Ring("QQ[x]").variables
    game = Game([[2 - x**2, 0], [0, 1]], [[1, 0], [0, 1]])
    family = gt.nash_by_parameter(game)
    assert [value**2 for value in family.values] == [2, 2] and family.at(family.values[0]).count == math.inf
    assert len(family.points_at(0)) == 3 and family.branches[0].low is None and "sqrt(2)" in str(family)
    assert pickle.loads(pickle.dumps(family)).at(1).count == 3 and "<svg" in family.draw(1, 0).to_svg()
    assert gt.nash_by_parameter_between(game, low=0).values == family.values[1:]
    assert {event.kind for event in gt.family_discriminant(game).factors[0].events} == {"leaving", "best_response", "special"}


def test_fractions_and_invariants():
    ring = gt.Ring("QQ(a)[x,y]")
    x, y, a = ring.variables
    assert gt.determinant([[x, 1], [y, a]]) == a * x - y and gt.minors([[x, y, 0], [0, x, y]], 2).degree() == 3
    assert str(gt.to_sympy(x / (a + 1))) == "x/(a + 1)" and pickle.loads(pickle.dumps(x / a)) * a == x
    assert gt.generic_spohn_ci([2] * 6, gt.CIModel.from_graph(6, [(0, 1)])).genus == 1469
    with pytest.raises(gt.InvalidArgumentError, match="one polynomial"):
        gt.determinant([[1]])
