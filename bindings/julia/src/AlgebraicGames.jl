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

# public.jl exports the functions that are generated.
export GameTheoryError, with_options, is_proved, last_call_proved
export Game, zero_game, random_game, random_tensor, format, coefficient_ring, payoff, payoffs, set_payoffs!,
    substitute, player_labels, strategy_labels, outcome_labels, set_labels!, read_game, write_game, to_nfg, summarize
export Equilibria, Equilibrium, Continuum, pure_nash_equilibria, is_complete, continua, nash_subsets, components,
    probabilities, support, is_isolated, sample_point, ideal, equations
export orbits, continuum_orbits, find_nash_equilibrium, maximin, remove_dominated
export TotallyMixedEquilibria, ParametricCount, totally_mixed_equilibria
export correlated_polytope, cell_array, optimize_correlated, Picture, payoff_picture
export Verdict, check_nash, check_correlated, check_dependency, check_ci, is_equilibrium, violation
export CIModel, graph_model, statements, ProbabilityRing, spohn_matrices
export Ring, Polynomial, symbols, coefficients, exponents, terms, derivative, factor, determinant, minors
export Ideal, normal_form, hilbert_series, eliminate, RingMap, images, preimage, kernel
export RealAlgebraic, RealPoint, real_roots, real_points, minimal_polynomial, isolating_interval, enclosure, decimal,
    multiplicity, sign_at
export Polytope, convex_hull, vertices, facets, affine_hull, vertex_facets, block_derangements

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
include("plain.jl")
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
include("figures.jl")
include("families.jl")
include("streams.jl")
include("proofs.jl")
include("public.jl")

Base.broadcastable(value::Union{Equilibrium,Continuum,Verdict}) = Ref(value)

end
