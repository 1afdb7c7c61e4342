"""
Exact equilibria of finite games, by the library `gametheory`.

Make a `Game` from arrays, and see `nash_equilibria`, `correlated_polytope`, `spohn_ideal` and `spohn_ci`.
Every function that computes takes the keywords of `with_options`, and Ctrl-C cancels it.
"""
module AlgebraicGames

using Libdl
using Serialization

# The library does the work, so a quick first call matters more than optimised glue.
Base.Experimental.@optlevel 1

export GameTheoryError, with_options, to_json, is_proved, last_call_proved
export Game, zero_game, random_game, random_tensor, nplayers, format, coefficient_ring, payoff, payoffs, set_payoff!,
    set_payoffs!, substitute, title, comment, player_labels, strategy_labels, outcome_labels, set_labels!, read_game,
    write_game, to_nfg
export Equilibria, Equilibrium, Continuum, nash_equilibria, pure_nash_equilibria, is_complete, continua, nash_subsets,
    components, probabilities, support, is_isolated, sample_point, ideal, equations
export symmetric_nash_equilibria, orbits, continuum_orbits, find_nash_equilibrium, maximin, remove_dominated
export TotallyMixedEquilibria, ParametricCount, totally_mixed_equilibria, totally_mixed_by_parameter
export correlated_polytope, correlated_payoff_polytope, feasible_payoff_polytope, cell_array, optimize_correlated,
    Picture, payoff_picture
export Verdict, check_nash, check_correlated, check_dependency, check_ci, is_equilibrium, violation,
    spohn_curve_is_smooth, spohn_curve_j_invariant
export CIModel, graph_model, statements
export nash_ring, nash_ideal, ProbabilityRing, probability_sum_ideal, markov_ring, map_to_markov_ring,
    map_from_markov_ring, spohn_matrices, spohn_ideal, konstanz_matrix, ci_ideal, intersect_with_ci_model, spohn_ci
export Ring, Polynomial, ring, characteristic, gens, ngens, symbols, degree, is_homogeneous, coefficients, exponents,
    terms, derivative, factor
export Ideal, groebner_basis, is_groebner_basis, minimal_generators, normal_form, dim, codim, hilbert_series, quotient,
    saturation, eliminate, minimal_primes, primary_decomposition, associated_primes, radical, is_prime, to_macaulay2,
    to_singular, to_msolve, RingMap, domain, codomain, images, preimage, kernel
export RealAlgebraic, RealPoint, real_roots, real_points, minimal_polynomial, root_index, isolating_interval, enclosure,
    decimal, multiplicity, sign_at
export Polytope, convex_hull, ambient_dim, vertices, facets, affine_hull, vertex_facets, face_count, f_vector,
    mixed_volume
export number_tmne, newton_polytopes, block_derangements

include("library.jl")
include("raw.jl")
include("handles.jl")
include("memory.jl")
include("errors.jl")
include("interrupts.jl")
include("calls.jl")
include("lazy.jl")
include("conversions.jl")
include("display.jl")
include("rings.jl")
include("ideals.jl")
include("reals.jl")
include("polytopes.jl")
include("counting.jl")
include("games.jl")
include("files.jl")
include("ci_models.jl")
include("game_ideals.jl")
include("equilibria.jl")
include("strategies.jl")
include("totally_mixed.jl")
include("correlated.jl")
include("checks.jl")
include("proofs.jl")

Base.broadcastable(
    value::Union{Ring,Polynomial,Ideal,RingMap,Polytope,Game,CIModel,ProbabilityRing,Equilibrium,Continuum,Verdict},
) = Ref(value)

end
