// The C++ wrapper: each kind of equilibrium, and the checks of given points.
#include "check.hpp"

using namespace gametheory;

static const Game bach = bach_or_stravinsky();
static const Game indifferent = Game::from_int64({2, 2}, {{1, 1, 1, 1}, {2, 0, 0, 3}});

static void nash() {
    // The third column is dominated.
    const Game wide = Game::from_int64({2, 3}, {{3, 0, 9, 0, 2, 9}, {3, 0, -1, 0, 1, -1}});
    CHECK(pure_nash_equilibria(wide) == Rows<size_t>{{0, 0}, {1, 1}});
    CHECK(pure_nash_equilibria(Game::from_int64({2, 2}, {{1, 0, 0, 1}, {0, 1, 1, 0}})).empty());
    CHECK(nash_ideal(wide).ring() == nash_ring(wide) && nash_ring(wide).variable_count() == 5);

    const Equilibria found = nash_equilibria(wide);
    CHECK(found.is_complete() && found.is_finite() == true && found.continua().empty());
    CHECK(found.points().size() == 3 && found.components() == Rows<size_t>{{0}, {1}, {2}});
    CHECK(has(found.to_json(), "\"complete\""));
    const Equilibrium mixed = found.points()[2];
    CHECK(mixed.players() == 2 && mixed.format() == Indices{2, 3} && mixed.support() == Rows<size_t>{{0, 1}, {0, 1}});
    CHECK(mixed.approx() == Rows<double>{{0.25, 0.75}, {0.4, 0.6, 0}});
    CHECK(mixed.approx_payoffs() == std::vector<double>{1.2, 0.75});
    CHECK(mixed.is_isolated() == true && mixed.is_known_rational());
    CHECK_PRINTS("3/4", mixed.exact_probability(0, 1));
    CHECK_PRINTS("6/5", mixed.exact_payoff(0));
    const Bounds bounds = mixed.enclosure()[1][1];
    CHECK(0.59 < bounds.low && bounds.low < bounds.high && bounds.high < 0.61);

    const Equilibria path = nash_equilibria(indifferent);
    CHECK(path.is_finite() == false && path.components() == Rows<size_t>{{0, 1, 2, 3}});
    CHECK(path.nash_subsets().size() == 3 && path.nash_subsets()[0].size() == 2 && path.continua().size() == 3);
    for (const Continuum &segment : path.continua()) {
        CHECK(segment.dim() == 1 && segment.ideal().dim() == 1 && segment.point().is_isolated() == false);
        CHECK(segment.is_saturated() && segment.equations().dim() == 1);
    }

    Context hurried;
    const Equilibria partial = nash_equilibria(Game::random({3, 3, 3}, 1), hurried.set_time_limit(1e-9));
    CHECK(!partial.is_complete() && !partial.is_finite().has_value());
    CHECK_THROWS(GT_UNDEFINED, "", partial.components());
}

static void totally_mixed() {
    const TotallyMixed one = totally_mixed_equilibria(bach), many = totally_mixed_equilibria(indifferent);
    CHECK(one.is_finite() && one.points().size() == 1 && has(one.to_json(), "\"finite\":true"));
    CHECK_PRINTS("3/5", one.points()[0].coordinate(0));
    CHECK(!many.is_finite() && many.points().empty() && many.continua()[0].ideal.dim() == 1);
    CHECK_PRINTS("2/5", many.continua()[0].point.coordinate(1));

    const ParametricCount count =
        totally_mixed_by_parameter(Game::from_strings({2, 2}, {{"e", "0", "0", "1"}, {"2", "0", "0", "3"}}, "QQ[e]"));
    CHECK_PRINTS("e < 0: 0\ne = 0: 0\ne > 0: 1\n", count);
    CHECK(count.values().to_vector() == std::vector<Real>{Real::parse("0")} && count.at(Real::parse("1/9")) == 1);
    CHECK(count.on_interval(0) == 0 && count.on_interval(1) == 1 && has(count.to_json(), "on_intervals"));
}

static void correlated() {
    CHECK(correlated_polytope(bach).f_vector() == std::vector<uint64_t>{5, 9, 6, 1});
    CHECK(feasible_payoff_polytope(bach).vertices().to_double() == Rows<double>{{0, 0}, {2, 3}, {3, 2}});
    CHECK(correlated_payoff_polytope(bach).vertices().to_double() == Rows<double>{{1.2, 1.2}, {2, 3}, {3, 2}});
    CHECK(has(payoff_svg(bach), "</svg>"));

    CHECK(correlated_optimize_welfare(bach).value() == "5");
    CHECK(correlated_optimize_welfare(bach, Goal::minimize).value() == "12/5");
    const Optimum best = correlated_optimize_payoff(bach, 1);
    CHECK(best.distribution() == Strings{"0", "0", "0", "1"} && best.payoffs() == Strings{"2", "3"});
    CHECK(has(best.to_json(), "\"value\":\"3\""));
    // In Chicken the multipliers are unique.
    const Game chicken = Game::from_int64({2, 2}, {{6, 2, 7, 0}, {6, 7, 2, 0}});
    const Multiplier proof = correlated_optimize_welfare(chicken).multipliers().at(0);
    CHECK(proof.player == 0 && proof.recommended == size_t{0} && proof.deviation == 1 && proof.weight == "3/4");
    CHECK(!correlated_optimize_welfare(chicken, Goal::maximize, Correlation::coarse).multipliers().at(0).recommended);

    // In rock, paper, scissors only a coarse equilibrium can always tie.
    const Game cycle = Game::from_int64({3, 3}, {{0, -1, 1, 1, 0, -1, -1, 1, 0}, {0, 1, -1, -1, 0, 1, 1, -1, 0}});
    const Strings ties = {"1/3", "0", "0", "0", "1/3", "0", "0", "0", "1/3"};
    CHECK(correlated_polytope(cycle).dim() == 0 && coarse_correlated_polytope(cycle).dim() > 0);
    CHECK(correlated_optimize_weights(cycle, ties).value() == "1/9");
    CHECK(correlated_optimize_weights(cycle, ties, Goal::maximize, Correlation::coarse).value() == "1/3");
    CHECK(correlated_payoff_polytope(cycle, Correlation::coarse).dim() == 0);
    CHECK(!check_correlated(cycle, ties) && check_correlated(cycle, ties, Correlation::coarse).is_equilibrium());
}

static void dependency() {
    const ProbabilityRing p = ProbabilityRing::of_game(bach), r = ProbabilityRing::of_format({2, 2}, "QQ", "r");
    CHECK(r.players() == 2 && r.format() == Indices{2, 2} && r.sum_ideal().codim() == 1);
    CHECK_PRINTS("r_1_0", r.variable({1, 0}));
    CHECK_PRINTS("q_2_1", p.map_to_markov_ring().apply(p.variable({1, 0})));
    CHECK(p.map_from_markov_ring().source() == p.markov_ring());
    CHECK(spohn_ideal(bach).degree() == 4 && spohn_ideal(r, bach).ring() == r.ring());
    CHECK_PRINTS("2*p_0_0", spohn_matrix(p, bach, 1).entry(0, 1));
    CHECK_PRINTS("z_0 - 3", konstanz_matrix(p, bach, "z").entry(0, 0));

    const CiModel independent = CiModel::from_graph(2, {});
    CHECK(ci_ideal(p, independent) == Ideal::parse(p.ring(), "p_0_0*p_1_1 - p_0_1*p_1_0"));
    CHECK(spohn_ci(bach, independent) == intersect_with_ci_model(p, spohn_ideal(bach), independent));
    CHECK(spohn_ci(r, bach, independent).dim() == 1);

    const Game generic = Game::random({2, 2}, 1);
    CHECK(!spohn_curve_is_smooth(bach) && spohn_curve_is_smooth(generic));
    char *expected = nullptr;
    check(gt_spohn_curve_j_invariant(nullptr, generic.handle(), &expected));
    CHECK(spohn_curve_j_invariant(generic) == expected);
    gt_string_free(expected);
    CHECK_THROWS(GT_UNDEFINED, "", spohn_curve_j_invariant(bach));
}

static void checks() {
    const Verdict yes = check_nash(bach, {{"3/5", "2/5"}, {"2/5", "3/5"}});
    CHECK(yes && !yes.deviation() && has(yes.to_json(), "true"));
    const Verdict no = check_nash(bach, {{"1", "0"}, {"1/2", "1/2"}});
    const Deviation best = no.deviation().value();
    CHECK(!no && best.player == 1 && !best.from_strategy && best.to_strategy == 0 && best.gain == "1");
    CHECK(has(printed(no), "gain"));
    CHECK(check_correlated(bach, {"0", "1", "0", "0"}).deviation().value().from_strategy.has_value());
    // Joined, these would be the equilibrium (1, 0), (1, 0).
    CHECK_THROWS(GT_INVALID_ARGUMENT, "a mixed strategy", check_nash(bach, {{"1", "0", "1"}, {"0"}}));

    const CiModel independent = CiModel::from_graph(2, {});
    const Strings product = {"6/25", "9/25", "4/25", "6/25"}, uniform(4, "1/4");
    CHECK(check_dependency(bach, product) && check_ci(bach, independent, product) && !check_dependency(bach, uniform));
    const Verdict outside = check_ci(Game::zero({2, 2}), independent, {"0.4", "0.1", "0.1", "0.4"});
    CHECK(!outside && !outside.deviation());
    CHECK(check_dependency(bach, {"1", "0", "0", "0"}) && !find_ci_equilibrium(bach, {"2", "2"}).point());
    CHECK(check_dependency_at(bach, *find_ci_equilibrium(bach, independent).point()) && ci_supremum(bach).upper() == "4");
}

static void one_equilibrium() {
    const Game pennies = Game::from_int64({2, 2}, {{2, -1, -1, 1}, {-2, 1, 1, -1}});
    const Equilibrium point = find_nash_equilibrium(pennies);
    CHECK(point.approx() == Rows<double>{{0.4, 0.6}, {0.4, 0.6}} && has(point.to_json(), "\"2/5\""));
    const Maximin secured = maximin(bach, 0);
    CHECK(secured.value() == "6/5" && secured.strategy() == Strings{"2/5", "3/5"});
    CHECK(secured.punishment() == Strings{"2/5", "3/5"} && has(secured.to_json(), "\"punishment\""));
    CHECK_THROWS(GT_INVALID_ARGUMENT, "player 2", maximin(bach, 2));
}

static void symmetry() {
    const Game chicken = Game::from_int64({2, 2}, {{0, 7, 2, 6}, {0, 2, 7, 6}});
    CHECK(nash_equilibria(chicken).orbits() == Rows<size_t>{{0, 1}, {2}});
    CHECK(nash_equilibria(Game::zero({2, 2})).continuum_orbits() == Rows<size_t>{{0}});
    const Equilibria alike = symmetric_nash_equilibria(chicken);
    CHECK(alike.points().size() == 1 && alike.continuum_orbits().empty());
    CHECK_PRINTS("1/3", alike.points()[0].exact_probability(1, 0));
    CHECK_THROWS(GT_UNDEFINED, "", symmetric_nash_equilibria(bach));
}

static void dominance() {
    // Only a mix beats the first row, and only weakly.
    const Game game = Game::from_int64({3, 3}, {{1, 1, 0, 2, 0, 1, 0, 2, 1}, {0, 5, 0, 1, 0, 1, 1, 0, 1}});
    CHECK(remove_dominated(game, Dominance::strict, Dominators::mixed).removed().empty());
    CHECK(remove_dominated(game, Dominance::weak).removed().empty());
    CHECK(remove_dominated(game, Dominance::weak, Dominators::mixed, Rounds::once).game().format() == Indices{2, 3});
    const Reduction reduction = remove_dominated(game, Dominance::weak, Dominators::mixed);
    CHECK(reduction.kept() == Rows<size_t>{{1}, {0, 2}} && has(reduction.to_json(), "\"removed\""));
    const std::vector<Removal> removed = reduction.removed();
    CHECK(removed.size() == 3 && removed[1].round == 1 && removed[1].player == 1 && removed[1].strategy == 1);
    CHECK(removed[0].dominator == decltype(Removal::dominator){{1, "1/2"}, {2, "1/2"}});
}

static void reports() {
    const Game game = Game::parse(";B;S\nB;3,2;0,0\nS;0,0;2,3");
    CHECK(game.summary().is_complete() && has(game.summary().to_string(), "B: 3/5, S: 2/5"));
    CHECK(has(nash_equilibria(game).report(game).to_html(), "<table>"));
    Context context;
    context.expire();
    CHECK(!game.summary(context).is_complete());
}

static void components() {
    const Game entry = Game::parse("0,2;0,2\n-1,-1;1,1");
    CHECK(describe_equilibria(entry).shapes()[0].vertices().size() == 2);
    const auto qualities = refine_equilibria(entry).qualities();
    CHECK(!qualities[0].index() && qualities[1].index() == 1 && qualities[1].is_perfect() == true);
    const Real half = Real::parse("1/2");
    CHECK((half + half * half - -half / half).to_latex() == "\\frac{7}{4}");
}

static void families() {
    const Game game = Game::parse(R"({"coefficients": "QQ[e]", "payoffs": [[["e", 0], [0, 1]], [[1, 0], [0, 1]]]})");
    const NashFamily family = nash_by_parameter(game);
    CHECK(family.values().size() == 1 && family.at(Real::parse("2")).count() == 3 && !family.branches()[0].low());
    CHECK(family.on_intervals()[1].supports()[2].strategies() == Rows<size_t>{{0, 1}, {0, 1}});
    CHECK(nash_by_parameter_between(game, "1").values().size() == 0);
    CHECK_PRINTS("e", family_discriminant(game).factors()[0].polynomial());
}

static void streams() {
    const Game game = Game::parse("3,2;0,0\n0,0;2,3");
    CHECK(first_equilibria(game).equilibria().points().size() == 2 && !first_equilibria(game).next().equilibria().is_complete());
    CHECK(count_equilibria(game) == 3 && correlated_polytope(game).count_vertices() == 5);
    CHECK(correlated_polytope(game).first_vertices().next().vertices().rows().size() == 4);
    CHECK(merge_equilibria(game, {nash_equilibria_part(game, 1, 3)}).missing_parts() == Indices{0, 2});
}

int main() {
    streams();
    families();
    components();
    reports();
    nash();
    one_equilibrium();
    symmetry();
    dominance();
    totally_mixed();
    correlated();
    dependency();
    checks();
}
