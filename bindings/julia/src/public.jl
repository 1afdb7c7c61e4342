# Made from include/gametheory.h by `make header`; do not edit.

"""
    nplayers(model::CIModel)

The number of players.
"""
nplayers(model::CIModel) = _ci_model_players(model)

"""
    minimal_primes(ideal::Ideal)

The minimal primes over the ideal's own field, by descending dimension, then ascending degree, then basis. The unit
ideal has none.
"""
minimal_primes(ideal::Ideal; options...) = _ideal_decompose(ideal; options...)

"""
    primary_decomposition(ideal::Ideal)

An irredundant primary decomposition, whose components have distinct radicals. The unit ideal has no components.
"""
primary_decomposition(ideal::Ideal; options...) = _ideal_primary_decomposition(ideal; options...)

"""
    associated_primes(ideal::Ideal)

The radicals of the components of `primary_decomposition`, in their order.
"""
associated_primes(ideal::Ideal; options...) = _ideal_associated_primes(ideal; options...)

"""
    radical(ideal::Ideal)

The radical.
"""
radical(ideal::Ideal; options...) = _ideal_radical(ideal; options...)

"""
    is_prime(ideal::Ideal)

Whether the ideal is prime over its own field. The unit ideal is not.
"""
is_prime(ideal::Ideal; options...) = _ideal_is_prime(ideal; options...)

"""
    Base.gcd(a::Polynomial, b::Polynomial)

The greatest common divisor, scaled as the factors of a `factorization` are; 0 for two zeros.
"""
Base.gcd(a::Polynomial, b::Polynomial; options...) = _polynomial_gcd(a, b; options...)

"""
    nash_ring(game::Game)

The ring of mixed strategies, over the game's field. p_i_j is the probability that player i plays strategy j. These come
by player and then by strategy, and the parameters follow.
"""
nash_ring(game::Game) = _nash_ring(game)

"""
    nash_ideal(game::Game)

The ideal in `nash_ring` whose positive zeros are the totally mixed Nash equilibria. The generators are, for each player
and each strategy but the first, its expected payoff less that of the first; and then for each player the sum of the
probabilities less 1.
"""
nash_ideal(game::Game; options...) = _nash_ideal(game; options...)

"""
    spohn_ideal(game::Game)

The ideal of the 2x2 minors of the Spohn matrices, in `game_probability_ring`.
"""
spohn_ideal(game::Game; options...) = _spohn_ideal(game; options...)

"""
    spohn_ideal(ring::ProbabilityRing, game::Game)

As `spohn_ideal`, in a probability ring of the game's format and coefficients.
"""
spohn_ideal(ring::ProbabilityRing, game::Game; options...) = _spohn_ideal_in(ring, game; options...)

"""
    konstanz_matrix(ring::ProbabilityRing, game::Game; name = "k")

The Konstanz matrix K, for which K p stacks the products of each player's Spohn matrix with (k_i, -1). Its ring has the
variables name_0, name_1, ... before those of `ring`.
"""
konstanz_matrix(ring::ProbabilityRing, game::Game; name = "k", options...) = _konstanz_matrix(ring, game, name; options...)

"""
    ci_ideal(ring::ProbabilityRing, model::CIModel)

The ideal of a model's statements; players outside a statement are summed out.
"""
ci_ideal(ring::ProbabilityRing, model::CIModel; options...) = _ci_ideal(ring, model; options...)

"""
    intersect_with_ci_model(ring::ProbabilityRing, ideal::Ideal, model::CIModel)

The sum of an ideal of `ring` and `ci_ideal`, saturated by each probability and by their total, and by no marginal.
"""
intersect_with_ci_model(ring::ProbabilityRing, ideal::Ideal, model::CIModel; options...) = _intersect_with_ci_model(ring, ideal, model; options...)

"""
    spohn_ci(game::Game, model::CIModel)

The Spohn CI ideal: `intersect_with_ci_model` of `spohn_ideal`.
"""
spohn_ci(game::Game, model::CIModel; options...) = _spohn_ci(game, model; options...)

"""
    spohn_ci(ring::ProbabilityRing, game::Game, model::CIModel)

As `spohn_ci`, in a probability ring of the game's format and coefficients.
"""
spohn_ci(ring::ProbabilityRing, game::Game, model::CIModel; options...) = _spohn_ci_in(ring, game, model; options...)

"""
    ring(ideal::Ideal)

The ring of an ideal.
"""
ring(ideal::Ideal) = _ideal_ring(ideal)

"""
    ngens(ideal::Ideal)

The number of generators.
"""
ngens(ideal::Ideal) = _ideal_generator_count(ideal)

"""
    is_groebner_basis(ideal::Ideal)

Whether the ideal was made as a reduced Groebner basis, as the results of most operations are. It computes nothing.
"""
is_groebner_basis(ideal::Ideal) = _ideal_is_groebner_basis(ideal)

"""
    to_json(ideal::Ideal)

Gives {"version": 1, "variables": [...], "characteristic": 0, "generators": [...]}, with the generators expanded.
"""
to_json(ideal::Ideal) = _ideal_to_json(ideal)

"""
    to_macaulay2(ideal::Ideal)

Macaulay2 input that defines the ring R and the ideal I. p_0_1 becomes p_{0,1}. A variable whose name could be reserved
is renamed, with a comment.
"""
to_macaulay2(ideal::Ideal) = _ideal_to_macaulay2(ideal)

"""
    to_singular(ideal::Ideal)

Singular input that defines the ring R and the ideal I. A variable whose name could be reserved is renamed, with a
comment. Unsupported for a ring without variables.
"""
to_singular(ideal::Ideal) = _ideal_to_singular(ideal)

"""
    to_msolve(ideal::Ideal)

An input file for msolve, with the names of `to_singular`. Unsupported for a ring without variables and for the zero
ideal.
"""
to_msolve(ideal::Ideal) = _ideal_to_msolve(ideal)

"""
    groebner_basis(ideal::Ideal)

The same ideal, generated by its reduced Groebner basis for grevlex, in ascending order of leading terms. The elements
are monic over ZZ/p; over QQ they have coprime integer coefficients, the first positive.
"""
groebner_basis(ideal::Ideal; options...) = _ideal_groebner_basis(ideal; options...)

"""
    minimal_generators(ideal::Ideal)

The same ideal with generators of which none can be left out.
"""
minimal_generators(ideal::Ideal; options...) = _ideal_minimal_generators(ideal; options...)

"""
    dim(ideal::Ideal)

The Krull dimension of the quotient ring, parameters included; -1 for the unit ideal.
"""
dim(ideal::Ideal; options...) = _ideal_dim(ideal; options...)

"""
    codim(ideal::Ideal)

The number of variables less `dim`.
"""
codim(ideal::Ideal; options...) = _ideal_codim(ideal; options...)

"""
    degree(ideal::Ideal)

The degree of the ideal of grevlex leading terms; 0 for the unit ideal.
"""
degree(ideal::Ideal; options...) = _ideal_degree(ideal; options...)

"""
    quotient(ideal::Ideal, divisor::Ideal)

The polynomials whose products with `divisor` lie in `ideal`.
"""
quotient(ideal::Ideal, divisor::Ideal; options...) = _ideal_quotient(ideal, divisor; options...)

"""
    saturation(ideal::Ideal, divisor::Ideal)

The polynomials whose products with some power of `divisor` lie in `ideal`.
"""
saturation(ideal::Ideal, divisor::Ideal; options...) = _ideal_saturation(ideal, divisor; options...)

"""
    hilbert_polynomial(ideal::Ideal)

The Hilbert polynomial, in QQ[t], of the projective scheme of a homogeneous ideal, and of the projective closure of any
other.
"""
hilbert_polynomial(ideal::Ideal; options...) = _ideal_hilbert_polynomial(ideal; options...)

"""
    genus(ideal::Ideal)

The arithmetic genus (-1)^r (P(0) - 1), for the Hilbert polynomial P of degree r. Undefined for an empty scheme.
"""
genus(ideal::Ideal; options...) = _ideal_genus(ideal; options...)

"""
    singular_locus(ideal::Ideal)

An ideal whose zeros are the points where the affine scheme is not smooth. If all minimal primes have one codimension,
it is the sum with the Jacobian's minors of that size.
"""
singular_locus(ideal::Ideal; options...) = _ideal_singular_locus(ideal; options...)

"""
    is_smooth(ideal::Ideal; projective::Bool = false)

Whether the affine scheme is smooth, or with `projective` the projective scheme of a homogeneous ideal. It lists no
minors.
"""
is_smooth(ideal::Ideal; projective::Bool = false, options...) = _ideal_is_smooth(ideal, projective; options...)

"""
    generic_spohn_ci(format::Indices, model::CIModel)

Finds the dimension and degree of the Spohn CI variety of a generic game of this format. For a graph of disjoint cliques
a formula gives them. Otherwise they are those of a random game modulo a large prime.
"""
generic_spohn_ci(format::Indices, model::CIModel; options...) = _generic_spohn_ci(format, model; options...)

"""
    to_json(variety::GenericVariety)

JSON with the keys version, proved, dim, degree and genus.
"""
to_json(variety::GenericVariety) = _generic_variety_to_json(variety)

"""
    ring(polynomial::Polynomial)

The ring of a polynomial.
"""
ring(polynomial::Polynomial) = _polynomial_ring(polynomial)

Base.show(io::IO, value::Polynomial) = print(io, chomp(_polynomial_to_string(value)))

"""
    degree(polynomial::Polynomial)

The total degree; -1 for zero.
"""
degree(polynomial::Polynomial) = _polynomial_degree(polynomial)

"""
    is_homogeneous(polynomial::Polynomial)

Whether all terms have one degree.
"""
is_homogeneous(polynomial::Polynomial) = _polynomial_is_homogeneous(polynomial)

"""
    to_latex(polynomial::Polynomial)

LaTeX for math mode, in which p_0_1 has the subscript 0,1.
"""
to_latex(polynomial::Polynomial) = _polynomial_to_latex(polynomial)

"""
    Base.denominator(polynomial::Polynomial)

Over a field of fractions, gives the polynomial in its parameters by which the terms are divided; otherwise 1.
"""
Base.denominator(polynomial::Polynomial) = _polynomial_denominator(polynomial)

"""
    ring(ring::ProbabilityRing)

The ring of the polynomials and ideals.
"""
ring(ring::ProbabilityRing) = _probability_ring_ring(ring)

"""
    nplayers(ring::ProbabilityRing)

The number of players.
"""
nplayers(ring::ProbabilityRing) = _probability_ring_players(ring)

"""
    probability_sum_ideal(ring::ProbabilityRing)

The ideal that says that the probabilities add up to 1.
"""
probability_sum_ideal(ring::ProbabilityRing) = _probability_sum_ideal(ring)

"""
    markov_ring(ring::ProbabilityRing)

The same ring with strategies counted from 1. Its variables are q_1_1, ... if those of `ring` are named p, and p_1_1,
... otherwise.
"""
markov_ring(ring::ProbabilityRing) = _markov_ring(ring)

"""
    map_to_markov_ring(ring::ProbabilityRing)

The isomorphism to `markov_ring`.
"""
map_to_markov_ring(ring::ProbabilityRing) = _map_to_markov_ring(ring)

"""
    map_from_markov_ring(ring::ProbabilityRing)

The isomorphism from `markov_ring`.
"""
map_from_markov_ring(ring::ProbabilityRing) = _map_from_markov_ring(ring)

Base.show(io::IO, value::Ring) = print(io, chomp(_ring_to_string(value)))

"""
    characteristic(ring::Ring)

0 for QQ, and p for ZZ/p.
"""
characteristic(ring::Ring) = _ring_characteristic(ring)

"""
    ngens(ring::Ring)

The number of variables.
"""
ngens(ring::Ring) = _ring_variable_count(ring)

"""
    inverted_count(ring::Ring)

How many of the last variables belong to the field of coefficients: 2 for QQ(a,b)[x], and 0 for QQ[x,a,b].
"""
inverted_count(ring::Ring) = _ring_inverted_count(ring)

"""
    domain(map::RingMap)

The ring that is mapped.
"""
domain(map::RingMap) = _ring_map_source(map)

"""
    codomain(map::RingMap)

The ring that holds the images.
"""
codomain(map::RingMap) = _ring_map_target(map)

"""
    spohn_curve_is_smooth(game::Game)

Whether the Spohn ideal of a 2x2 game defines a smooth curve, which then has genus 1. Undefined for other formats and
with parameters.
"""
spohn_curve_is_smooth(game::Game; options...) = _spohn_curve_is_smooth(game; options...)

"""
    spohn_curve_j_invariant(game::Game)

The j-invariant of the Spohn curve of a 2x2 game in lowest terms; over ZZ/p, an integer below p. Undefined unless the
curve is smooth.
"""
spohn_curve_j_invariant(game::Game; options...) = _spohn_curve_j_invariant(game; options...)

"""
    find_ci_equilibrium(game::Game; model = nothing, above = ())

Whether there is a totally mixed equilibrium in the model that pays each player strictly more than their entry of
`above`. Without `above`, any payoffs will do. Without `model`, any dependency equilibrium counts.
"""
find_ci_equilibrium(game::Game; model = nothing, above = (), options...) = _find_ci_equilibrium(game, model, above; options...)

"""
    find_pareto_improvement(game::Game, equilibrium::Equilibrium; model = nothing)

Whether there is a totally mixed equilibrium in the model that pays each player strictly more than a Nash equilibrium of
the game does. Without `model`, any dependency equilibrium counts.
"""
find_pareto_improvement(game::Game, equilibrium::Equilibrium; model = nothing, options...) = _find_pareto_improvement(game, model, equilibrium; options...)

"""
    sample_ci_equilibria(game::Game, wanted::Integer; model = nothing)

Up to `wanted` distinct totally mixed equilibria in the model, spread over the set as the seed decides. There are none
only if it is empty. Without `model`, any dependency equilibrium counts.
"""
sample_ci_equilibria(game::Game, wanted::Integer; model = nothing, options...) = _sample_ci_equilibria(game, model, wanted; options...)

"""
    ci_supremum(game::Game; model = nothing, weights = (), tolerance = "1/1000")

Bounds, at most `tolerance` apart, on the supremum of the sum of the payoffs times `weights` over the totally mixed
equilibria in the model. Undefined if there is no such equilibrium. Without `weights`, it is the welfare. Without
`model`, any dependency equilibrium counts.
"""
ci_supremum(game::Game; model = nothing, weights = (), tolerance = "1/1000", options...) = _ci_supremum(game, model, weights, tolerance; options...)

"""
    is_complete(supremum::Supremum)

Whether the bounds came as close as was asked before the time limit. They hold in any case.
"""
is_complete(supremum::Supremum) = _supremum_is_complete(supremum)

"""
    to_json(supremum::Supremum)

JSON with the keys version, complete, proved, lower, upper and point.
"""
to_json(supremum::Supremum) = _supremum_to_json(supremum)

"""
    ci_curve(game::Game; model = nothing)

The arcs and the isolated points of the totally mixed equilibria in the model. Those of a 2x2 game, and of one edge on
binary players, as a rule form a curve. Undefined if they have a higher dimension. Without `model`, any dependency
equilibrium counts.
"""
ci_curve(game::Game; model = nothing, options...) = _ci_curve(game, model; options...)

"""
    to_json(curve::Curve)

JSON with the keys version, proved, arcs and isolated.
"""
to_json(curve::Curve) = _curve_to_json(curve)

"""
    dependency_at_payoffs(game::Game, payoffs)

Whether a totally mixed dependency equilibrium has exactly these payoffs. Its point is rational.
"""
dependency_at_payoffs(game::Game, payoffs; options...) = _dependency_at_payoffs(game, payoffs; options...)

"""
    dependency_polytope(game::Game, payoffs)

The distributions under which each player expects their entry of `payoffs`, given any strategy that they use. If one is
totally mixed, all are dependency equilibria.
"""
dependency_polytope(game::Game, payoffs; options...) = _dependency_polytope(game, payoffs; options...)

"""
    payoff_region(game::Game)

The payoff region of a game of two. It takes seconds for 3x3, and far longer beyond.
"""
payoff_region(game::Game; options...) = _payoff_region(game; options...)

Base.show(io::IO, value::Region) = print(io, chomp(_region_to_string(value)))

"""
    to_json(region::Region)

JSON with the keys version, proved and cells.
"""
to_json(region::Region) = _region_to_json(region)

Base.show(io::IO, value::SignCell) = print(io, chomp(_sign_cell_to_string(value)))

"""
    payoff_boxes(game::Game, resolution::Integer)

Boxes that are proved to be inside and outside the payoff region, for any number of players. One that stays undecided
spans one of `resolution` equal parts of each player's range. The region has no point beyond all of them.
"""
payoff_boxes(game::Game, resolution::Integer; options...) = _payoff_boxes(game, resolution; options...)

"""
    to_json(boxes::Boxes)

JSON with the keys version, inside, outside and undecided.
"""
to_json(boxes::Boxes) = _boxes_to_json(boxes)

"""
    nash_equilibria(game::Game)

Finds all the Nash equilibria, ties included. Undefined over ZZ/p and with parameters. At the time limit it succeeds
with what it has found, marked as not complete.
"""
nash_equilibria(game::Game; options...) = _nash_equilibria(game; options...)

"""
    symmetric_nash_equilibria(game::Game)

Finds the Nash equilibria in which all players have the same mix, without visiting the others. All that the answer says
is about the set of these. Undefined unless the game is over plain QQ and every permutation of the players leaves it as
it is. The time limit is as for `nash_equilibria`.
"""
symmetric_nash_equilibria(game::Game; options...) = _symmetric_nash_equilibria(game; options...)

"""
    to_json(point::Equilibrium)

The point as JSON, as it stands among the points of `equilibria_to_json`.
"""
to_json(point::Equilibrium) = _equilibrium_to_json(point)

"""
    refine_equilibria(game::Game)

Finds all Nash equilibria, the qualities of each point, and for each connected component its index and a perfect
equilibrium. At the time limit it succeeds, marked as not complete. Undefined over ZZ/p and with parameters.
"""
refine_equilibria(game::Game; options...) = _refine_equilibria(game; options...)

"""
    is_complete(refinement::Refinement)

Whether the time limit left nothing open.
"""
is_complete(refinement::Refinement) = _refinement_is_complete(refinement)

"""
    to_json(refinement::Refinement)

The whole answer as JSON; docs/components.md describes its keys.
"""
to_json(refinement::Refinement) = _refinement_to_json(refinement)

"""
    is_strict(qualities::Qualities)

Whether it is pure, and every deviation loses.
"""
is_strict(qualities::Qualities) = _qualities_is_strict(qualities)

"""
    is_quasi_strict(qualities::Qualities)

Whether every unused strategy loses.
"""
is_quasi_strict(qualities::Qualities) = _qualities_is_quasi_strict(qualities)

"""
    is_regular(qualities::Qualities)

Whether it is quasi-strict, and the Jacobian of the gains on its support is not singular.
"""
is_regular(qualities::Qualities) = _qualities_is_regular(qualities)

"""
    is_undominated(qualities::Qualities)

Whether no mix weakly dominates a player's.
"""
is_undominated(qualities::Qualities) = _qualities_is_undominated(qualities)

"""
    is_perfect(qualities::Qualities)

Whether it is trembling-hand perfect.
"""
is_perfect(qualities::Qualities) = _qualities_is_perfect(qualities)

"""
    is_proper(game::Game, point::Equilibrium)

Whether an equilibrium of a game of two players is proper.
"""
is_proper(game::Game, point::Equilibrium; options...) = _is_proper(game, point; options...)

"""
    stable_strategies(game::Game)

The evolutionarily stable strategies, each as the equilibrium in which both players play it. Undefined unless the game
is symmetric and has two players.
"""
stable_strategies(game::Game; options...) = _stable_strategies(game; options...)

"""
    describe_equilibria(game::Game)

Finds all Nash equilibria, then their connected components, and then the shape of each continuum. At the time limit it
succeeds, marked as not complete. Undefined over ZZ/p and with parameters.
"""
describe_equilibria(game::Game; options...) = _describe_equilibria(game; options...)

"""
    is_complete(answer::EquilibriumSet)

Whether the time limit left nothing open.
"""
is_complete(answer::EquilibriumSet) = _equilibrium_set_is_complete(answer)

"""
    to_json(answer::EquilibriumSet)

The whole answer as JSON; docs/components.md describes its keys.
"""
to_json(answer::EquilibriumSet) = _equilibrium_set_to_json(answer)

"""
    is_maximal(shape::Shape)

Whether it lies in the closure of no other continuum. That can be undecided for a curved one.
"""
is_maximal(shape::Shape) = _shape_is_maximal(shape)

"""
    count_equilibria(game::Game)

Counts the Nash equilibria, and keeps none: for two players the extreme ones, and for more all. At the time limit it
fails.
"""
count_equilibria(game::Game; options...) = _count_equilibria(game; options...)

"""
    nash_equilibria_part(game::Game, part::Integer, parts::Integer)

Runs one part of the search for all Nash equilibria, and gives JSON for `merge_equilibria`. There may be 65,536 `parts`,
which count from 0 in every language. At the time limit it fails.
"""
nash_equilibria_part(game::Game, part::Integer, parts::Integer; options...) = _nash_equilibria_part(game, part, parts; options...)

"""
    merge_equilibria(game::Game, parts)

The answer of `nash_equilibria` from the `parts` of a search, in any order. Without some it is not complete. A part that
is repeated, damaged, or from another game or search is an error.
"""
merge_equilibria(game::Game, parts; options...) = _merge_equilibria(game, parts; options...)

"""
    missing_parts(equilibria::Equilibria)

The parts that `merge_equilibria` was not given, ascending and counted from 0.
"""
missing_parts(equilibria::Equilibria) = _equilibria_missing_parts(equilibria)

"""
    to_json(family::NashFamily)

The whole answer as JSON; docs/families.md describes its keys.
"""
to_json(family::NashFamily) = _nash_family_to_json(family)

"""
    at(family::NashFamily, value::Union{RealAlgebraic,Integer,Rational})

The equilibria at any value in the interval that was asked about.
"""
at(family::NashFamily, value::Union{RealAlgebraic,Integer,Rational}) = _nash_family_at(family, value)

"""
    points_at(family::NashFamily, value::Union{RealAlgebraic,Integer,Rational})

The exact equilibria at a value, on the supports that have finitely many there, as points of the Nash ring. A value of
high degree takes long.
"""
points_at(family::NashFamily, value::Union{RealAlgebraic,Integer,Rational}; options...) = _nash_family_points_at(family, value; options...)

"""
    draw(family::NashFamily, player::Integer, strategy::Integer)

Draws the bifurcation diagram: one strategy's probability in all the equilibria, against the parameter.
"""
draw(family::NashFamily, player::Integer, strategy::Integer; options...) = _nash_family_draw(family, player, strategy; options...)

"""
    polynomial(branch::Branch, player::Integer, strategy::Integer)

The irreducible polynomial in a probability and the parameter that vanishes on the branch. The probability is that root
which goes on analytically from `point`.
"""
polynomial(branch::Branch, player::Integer, strategy::Integer) = _branch_polynomial(branch, player, strategy)

"""
    formula(branch::Branch, player::Integer, strategy::Integer)

A probability as a rational function of the parameter, as in "x/(x + 2)". The text is empty if it is none.
"""
formula(branch::Branch, player::Integer, strategy::Integer) = _branch_formula(branch, player, strategy)

"""
    to_json(discriminant::Discriminant)

The whole answer as JSON; docs/families.md describes its keys.
"""
to_json(discriminant::Discriminant) = _discriminant_to_json(discriminant)

"""
    to_json(diagram::PhaseDiagram)

The whole answer as JSON; docs/families.md describes its keys.
"""
to_json(diagram::PhaseDiagram) = _phase_diagram_to_json(diagram)

"""
    locate(diagram::PhaseDiagram, point)

The index of the chamber that holds a `point`, which has a value for each parameter. Undefined on a factor of the
discriminant.
"""
locate(diagram::PhaseDiagram, point; options...) = _phase_diagram_locate(diagram, point; options...)

"""
    draw(diagram::PhaseDiagram; window = ())

Draws the chambers. The `window` is the least and the greatest value of the first parameter, and then of the second.
Without `window`, the picture shows the points of most chambers.
"""
draw(diagram::PhaseDiagram; window = (), options...) = _phase_diagram_draw(diagram, window; options...)

"""
    to_csv(game::Game)

Writes a game as CSV, with a row for each profile. No label in it can turn into a spreadsheet's formula. Undefined over
ZZ/p or with parameters.
"""
to_csv(game::Game) = _game_to_csv(game)

"""
    to_json(game::Game)

Writes a game as JSON, with all its labels.
"""
to_json(game::Game) = _game_to_json(game)

"""
    random_generic_game(format::Indices, seed::Integer; coefficients = "QQ", kind = "general")

Makes a random game that is generic enough for a census: its free payoffs are integers up to 10^9 in size, or any
residues. The `kind` is "general", "symmetric" or "zero-sum".
"""
random_generic_game(format::Indices, seed::Integer; coefficients = "QQ", kind = "general") = _game_random_generic(format, coefficients, kind, seed)

"""
    nplayers(game::Game)

The number of players.
"""
nplayers(game::Game) = _game_players(game)

"""
    title(game::Game)

The title. Like every label, it is "" until it is set.
"""
title(game::Game) = _game_title(game)

"""
    comment(game::Game)

The longer description.
"""
comment(game::Game) = _game_comment(game)

"""
    set_payoff!(game::Game, player::Integer, profile, value)

Sets one payoff. `profile` holds a strategy for each player. `value` is a number such as "3", "-2/3" or "0.25", or a
polynomial in the parameters such as "1 + 2*e".
"""
set_payoff!(game::Game, player::Integer, profile, value) = _game_set_payoff(game, player, profile, value)

"""
    to_svg(drawing::Drawing)

An SVG document.
"""
to_svg(drawing::Drawing) = _drawing_to_svg(drawing)

"""
    to_tikz(drawing::Drawing)

A tikzpicture, which needs only the package tikz.
"""
to_tikz(drawing::Drawing) = _drawing_to_tikz(drawing)

"""
    correlated_payoff_polytope(game::Game; coarse::Bool = false)

Makes the polytope of the expected payoffs of the correlated equilibria, or of the coarse ones if `coarse` is true, with
a coordinate for each player. The conditions and limits are those of `correlated_optimize_welfare`.
"""
correlated_payoff_polytope(game::Game; coarse::Bool = false, options...) = _correlated_payoff_polytope(game, coarse; options...)

"""
    feasible_payoff_polytope(game::Game)

Makes the convex hull of the cells' payoffs, with a coordinate for each player. It is undefined unless the game is over
plain QQ.
"""
feasible_payoff_polytope(game::Game; options...) = _feasible_payoff_polytope(game; options...)

"""
    correlated_face(game::Game, point::Equilibrium)

The smallest face of the correlated polytope that holds the product distribution of one of the game's Nash equilibria.
"""
correlated_face(game::Game, point::Equilibrium; options...) = _correlated_face(game, point; options...)

"""
    number_tmne(format::Indices)

Gives, in decimal, the most isolated totally mixed Nash equilibria that a game of this format can have. Nothing is
enumerated. Unless the answer is 0, the limit is 16384 strategies beyond each player's first.
"""
number_tmne(format::Indices; options...) = _number_tmne(format; options...)

"""
    newton_polytopes(format::Indices)

The Newton polytopes of the Nash equations of a generic game (deltaList in Macaulay2). A player with d strategies has d
- 1 copies of the product of the other players' unit simplices.
"""
newton_polytopes(format::Indices; options...) = _newton_polytopes(format; options...)

"""
    ambient_dim(polytope::Polytope)

The number of coordinates.
"""
ambient_dim(polytope::Polytope) = _polytope_ambient_dim(polytope)

"""
    dim(polytope::Polytope)

The dimension, or -1 if the polytope is empty, without listing the vertices.
"""
dim(polytope::Polytope; options...) = _polytope_dim(polytope; options...)

"""
    face_count(polytope::Polytope, dim::Integer)

The number of faces of dimension `dim`: 1 at the polytope's own dimension, and 0 above it. A count of 2^64 or more is
over the limit.
"""
face_count(polytope::Polytope, dim::Integer; options...) = _polytope_face_count(polytope, dim; options...)

"""
    f_vector(polytope::Polytope)

The number of faces of each dimension from 0 to the polytope's own.
"""
f_vector(polytope::Polytope; options...) = _polytope_f_vector(polytope; options...)

"""
    mixed_volume(polytopes::AbstractVector{Polytope})

Gives, in decimal, the mixed volume of n lattice polytopes in n coordinates, for n up to 256. It is scaled so that unit
simplices give 1.
"""
mixed_volume(polytopes::AbstractVector{Polytope}; options...) = _mixed_volume(polytopes; options...)

"""
    to_latex(polytope::Polytope)

LaTeX for math mode: the convex hull of the vertices.
"""
to_latex(polytope::Polytope; options...) = _polytope_to_latex(polytope; options...)

"""
    combinatorial_type(polytope::Polytope)

A text that two polytopes share exactly if their face lattices are isomorphic, and that no release changes.
"""
combinatorial_type(polytope::Polytope; options...) = _polytope_combinatorial_type(polytope; options...)

"""
    automorphism_count(polytope::Polytope)

The order of the automorphism group of the face lattice, in decimal.
"""
automorphism_count(polytope::Polytope; options...) = _polytope_automorphism_count(polytope; options...)

"""
    count_vertices(polytope::Polytope)

Counts the vertices, and keeps none. Where they fit in memory, `face_count` is mostly quicker.
"""
count_vertices(polytope::Polytope; options...) = _polytope_count_vertices(polytope; options...)

"""
    to_json(existence::Existence)

JSON with the keys version, exists, proved and point.
"""
to_json(existence::Existence) = _existence_to_json(existence)

"""
    find_point_in_box(ideal::Ideal, bounds; positive = ())

Whether an ideal over QQ has a real zero in a closed box at which all of `positive` are positive. `bounds` has a row for
each variable, with its least and its greatest value. Without `positive`, only the equations count.
"""
find_point_in_box(ideal::Ideal, bounds; positive = (), options...) = _find_point_in_box(ideal, positive, bounds; options...)

"""
    find_point_in_simplex(ideal::Ideal; positive = ())

As `find_point_in_box`, where the variables are not negative and add up to 1. Without `positive`, only the equations
count.
"""
find_point_in_simplex(ideal::Ideal; positive = (), options...) = _find_point_in_simplex(ideal, positive; options...)

"""
    to_json(number::RealAlgebraic)

JSON with the keys version, approx, rational, minimal_polynomial, root_index and interval.
"""
to_json(number::RealAlgebraic) = _real_to_json(number)

"""
    degree(number::RealAlgebraic)

The degree of the minimal polynomial, which is 1 exactly for a rational.
"""
degree(number::RealAlgebraic) = _real_degree(number)

"""
    root_index(number::RealAlgebraic)

The number of smaller real roots of the minimal polynomial.
"""
root_index(number::RealAlgebraic) = _real_root_index(number)

"""
    to_json(point::RealPoint)

JSON with the keys version, variables, approx, multiplicity, rational and enclosure.
"""
to_json(point::RealPoint; options...) = _real_point_to_json(point; options...)

"""
    to_json(equilibria::TotallyMixedEquilibria)

JSON with the keys version, finite, proved, points and continua.
"""
to_json(equilibria::TotallyMixedEquilibria; options...) = _totally_mixed_to_json(equilibria; options...)

"""
    totally_mixed_by_parameter(game::Game)

Counts the totally mixed Nash equilibria of a game over QQ with one parameter, for all its real values.
"""
totally_mixed_by_parameter(game::Game; options...) = _totally_mixed_by_parameter(game; options...)

"""
    is_complete(summary::Summary)

Whether nothing is left open.
"""
is_complete(summary::Summary) = _summary_is_complete(summary)

Base.show(io::IO, value::Summary) = print(io, chomp(_summary_to_string(value)))

"""
    to_html(summary::Summary)

That screen as a fragment of HTML.
"""
to_html(summary::Summary) = _summary_to_html(summary)

"""
    to_json(summary::Summary)

JSON with the keys version, complete, proved, equilibria, dominance, best_welfare and worst_welfare. An answer that is
left open is null.
"""
to_json(summary::Summary) = _summary_to_json(summary)

"""
    payoffs_at(game::Game, point::RealPoint)

Each player's expected payoff at a point that has a coordinate for each cell, or is a mix for each player.
"""
payoffs_at(game::Game, point::RealPoint; options...) = _payoffs_at(game, point; options...)

"""
    gens(ideal::Ideal)

Each generator.
"""
gens(ideal::Ideal) = _ideal_generators(ideal)

"""
    gens(ring::Ring)

For each index: Gives a variable as a polynomial.
"""
gens(ring::Ring) = _ring_variables(ring)

"""
    least_payoffs(component::Component)

Each player's least payoff on it. Every payoff from the least to the greatest occurs.
"""
least_payoffs(component::Component; options...) = _component_least_payoffs(component; options...)

"""
    greatest_payoffs(component::Component)

Each player's greatest payoff on it. Every payoff from the least to the greatest occurs.
"""
greatest_payoffs(component::Component; options...) = _component_greatest_payoffs(component; options...)

Base.show(io::IO, value::Arc) = show_properties(io, value)
Base.show(io::IO, value::Boxes) = show_properties(io, value)
Base.show(io::IO, value::Branch) = show_properties(io, value)
Base.show(io::IO, value::Chamber) = show_properties(io, value)
Base.show(io::IO, value::Component) = show_properties(io, value)
Base.show(io::IO, value::Curve) = show_properties(io, value)
Base.show(io::IO, value::Discriminant) = show_properties(io, value)
Base.show(io::IO, value::Drawing) = show_properties(io, value)
Base.show(io::IO, value::EquilibriumSet) = show_properties(io, value)
Base.show(io::IO, value::Event) = show_properties(io, value)
Base.show(io::IO, value::Existence) = show_properties(io, value)
Base.show(io::IO, value::GenericVariety) = show_properties(io, value)
Base.show(io::IO, value::Hypersurface) = show_properties(io, value)
Base.show(io::IO, value::NashFamily) = show_properties(io, value)
Base.show(io::IO, value::PhaseDiagram) = show_properties(io, value)
Base.show(io::IO, value::Qualities) = show_properties(io, value)
Base.show(io::IO, value::RefinedComponent) = show_properties(io, value)
Base.show(io::IO, value::Refinement) = show_properties(io, value)
Base.show(io::IO, value::Shape) = show_properties(io, value)
Base.show(io::IO, value::Stage) = show_properties(io, value)
Base.show(io::IO, value::Support) = show_properties(io, value)
Base.show(io::IO, value::Supremum) = show_properties(io, value)
is_proved(value::Arc) = handle_of(value).is_proved
is_proved(value::Boxes) = handle_of(value).is_proved
is_proved(value::Branch) = handle_of(value).is_proved
is_proved(value::Chamber) = handle_of(value).is_proved
is_proved(value::Component) = handle_of(value).is_proved
is_proved(value::Curve) = handle_of(value).is_proved
is_proved(value::Discriminant) = handle_of(value).is_proved
is_proved(value::Drawing) = handle_of(value).is_proved
is_proved(value::EquilibriumSet) = handle_of(value).is_proved
is_proved(value::Event) = handle_of(value).is_proved
is_proved(value::Existence) = handle_of(value).is_proved
is_proved(value::GenericVariety) = handle_of(value).is_proved
is_proved(value::Hypersurface) = handle_of(value).is_proved
is_proved(value::NashFamily) = handle_of(value).is_proved
is_proved(value::PhaseDiagram) = handle_of(value).is_proved
is_proved(value::Qualities) = handle_of(value).is_proved
is_proved(value::RefinedComponent) = handle_of(value).is_proved
is_proved(value::Refinement) = handle_of(value).is_proved
is_proved(value::Region) = handle_of(value).is_proved
is_proved(value::Shape) = handle_of(value).is_proved
is_proved(value::SignCell) = handle_of(value).is_proved
is_proved(value::Stage) = handle_of(value).is_proved
is_proved(value::Summary) = handle_of(value).is_proved
is_proved(value::Support) = handle_of(value).is_proved
is_proved(value::Supremum) = handle_of(value).is_proved

export Arc
export Boxes
export Branch
export Chamber
export Component
export Curve
export Discriminant
export Drawing
export EquilibriumSet
export Event
export Existence
export GenericVariety
export Hypersurface
export NashFamily
export PhaseDiagram
export Qualities
export RefinedComponent
export Refinement
export Region
export Shape
export SignCell
export Stage
export Summary
export Support
export Supremum
export ambient_dim
export associated_primes
export at
export automorphism_count
export characteristic
export ci_curve
export ci_ideal
export ci_supremum
export codim
export codomain
export combinatorial_type
export comment
export correlated_face
export correlated_payoff_polytope
export count_equilibria
export count_vertices
export degree
export dependency_at_payoffs
export dependency_polytope
export describe_equilibria
export dim
export domain
export draw
export f_vector
export face_count
export feasible_payoff_polytope
export find_ci_equilibrium
export find_pareto_improvement
export find_point_in_box
export find_point_in_simplex
export formula
export generic_spohn_ci
export gens
export genus
export greatest_payoffs
export groebner_basis
export hilbert_polynomial
export intersect_with_ci_model
export inverted_count
export is_complete
export is_groebner_basis
export is_homogeneous
export is_maximal
export is_perfect
export is_prime
export is_proper
export is_quasi_strict
export is_regular
export is_smooth
export is_strict
export is_undominated
export konstanz_matrix
export least_payoffs
export locate
export map_from_markov_ring
export map_to_markov_ring
export markov_ring
export merge_equilibria
export minimal_generators
export minimal_primes
export missing_parts
export mixed_volume
export nash_equilibria
export nash_equilibria_part
export nash_ideal
export nash_ring
export newton_polytopes
export ngens
export nplayers
export number_tmne
export payoff_boxes
export payoff_region
export payoffs_at
export points_at
export polynomial
export primary_decomposition
export probability_sum_ideal
export quotient
export radical
export random_generic_game
export refine_equilibria
export ring
export root_index
export sample_ci_equilibria
export saturation
export set_payoff!
export singular_locus
export spohn_ci
export spohn_curve_is_smooth
export spohn_curve_j_invariant
export spohn_ideal
export stable_strategies
export symmetric_nash_equilibria
export title
export to_csv
export to_html
export to_json
export to_latex
export to_macaulay2
export to_msolve
export to_singular
export to_svg
export to_tikz
export totally_mixed_by_parameter
