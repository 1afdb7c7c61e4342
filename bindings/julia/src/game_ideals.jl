# The rings, ideals and matrices of a game.

"The ring of a game's mixed strategies. `p_0_1` is the probability of the first player's second strategy."
nash_ring(game::Game) = Ring(call(gt_nash_ring, game.handle))

"The ideal in `nash_ring(game)` whose positive zeros are the totally mixed Nash equilibria."
nash_ideal(game::Game; options...) = Ideal(call(gt_nash_ideal, game.handle; options...))

"""
    ProbabilityRing(game)
    ProbabilityRing(format; coefficients = "QQ", name = :p)

A format, and the `ring` with a variable for each of its cells. `P[1, 2]` is the variable `p_0_1`: indices count from 1,
and names from 0 as in every other language.
"""
struct ProbabilityRing
    handle::Handle{gt_probability_ring}
end

function ProbabilityRing(format::Indices; coefficients = "QQ", name::Name = :p)
    shape, field, letter = c_format(format), string(coefficients), string(name)
    return ProbabilityRing(remakeable(() -> call(gt_probability_ring_new, shape, length(shape), field, letter)))
end

ProbabilityRing(game::Game; name::Name = :p) =
    ProbabilityRing(format(game); coefficients = coefficient_ring(game), name = name)

ring(P::ProbabilityRing) = Ring(call(gt_probability_ring_ring, P.handle))
nplayers(P::ProbabilityRing) = call(gt_probability_ring_players, P.handle)::Int
format(P::ProbabilityRing) = Tuple(Int.(call_array(gt_probability_ring_format, nplayers(P), P.handle)))

Base.getindex(P::ProbabilityRing, profile::Integer...) = P[CartesianIndex(profile)]

Base.getindex(P::ProbabilityRing, profile::CartesianIndex) =
    Polynomial(call(gt_probability_ring_variable, P.handle, offsets(profile, format(P))))

Base.:(==)(P::ProbabilityRing, Q::ProbabilityRing) = format(P) == format(Q) && ring(P) == ring(Q)
Base.hash(P::ProbabilityRing, seed::UInt) = hash(ring(P), seed)
Base.show(io::IO, P::ProbabilityRing) = print(io, join(format(P), '×'), " ProbabilityRing")

"The ideal of a probability ring that says that the probabilities add up to 1."
probability_sum_ideal(P::ProbabilityRing) = Ideal(call(gt_probability_sum_ideal, P.handle))

"A probability ring's `ring`, with names that count strategies from 1."
markov_ring(P::ProbabilityRing) = Ring(call(gt_markov_ring, P.handle))

"The isomorphism from a probability ring to its `markov_ring`."
map_to_markov_ring(P::ProbabilityRing) = RingMap(call(gt_map_to_markov_ring, P.handle))

"The isomorphism to a probability ring from its `markov_ring`."
map_from_markov_ring(P::ProbabilityRing) = RingMap(call(gt_map_from_markov_ring, P.handle))

"""
    spohn_matrices([probability_ring,] game)

Each player's Spohn matrix. It has a row for each strategy: its probability, and the payoffs weighted by theirs.
"""
spohn_matrices(P::ProbabilityRing, game::Game; options...) =
    [julia_matrix(call(gt_spohn_matrix, P.handle, game.handle, player - 1; options...)) for player in 1:nplayers(game)]

spohn_matrices(game::Game; options...) = spohn_matrices(ProbabilityRing(game), game; options...)

"""
    spohn_ideal([probability_ring,] game)

The ideal of the 2×2 minors of the Spohn matrices, whose positive zeros are the dependency equilibria.
"""
spohn_ideal(game::Game; options...) = Ideal(call(gt_spohn_ideal, game.handle; options...))
spohn_ideal(P::ProbabilityRing, game::Game; options...) = Ideal(call(gt_spohn_ideal_in, P.handle, game.handle; options...))

"""
    konstanz_matrix([probability_ring,] game; name = :k)

The Konstanz matrix. Its ring has the variables `k_0`, `k_1`, ... before the probabilities.
"""
konstanz_matrix(P::ProbabilityRing, game::Game; name::Name = :k, options...) =
    julia_matrix(call(gt_konstanz_matrix, P.handle, game.handle, string(name); options...))

konstanz_matrix(game::Game; keywords...) = konstanz_matrix(ProbabilityRing(game), game; keywords...)

"""
    ci_ideal(probability_ring, model)

The ideal of a model's statements.
"""
ci_ideal(P::ProbabilityRing, model::CIModel; options...) = Ideal(call(gt_ci_ideal, P.handle, model.handle; options...))

"""
    intersect_with_ci_model(probability_ring, ideal, model)

The sum of an ideal and `ci_ideal`, saturated by each probability and by their total.
"""
intersect_with_ci_model(P::ProbabilityRing, I::Ideal, model::CIModel; options...) =
    Ideal(call(gt_intersect_with_ci_model, P.handle, I.handle, model.handle; options...))

"""
    spohn_ci([probability_ring,] game, model)

The Spohn CI ideal: `intersect_with_ci_model` of `spohn_ideal`.
"""
spohn_ci(game::Game, model::CIModel; options...) = Ideal(call(gt_spohn_ci, game.handle, model.handle; options...))

spohn_ci(P::ProbabilityRing, game::Game, model::CIModel; options...) =
    Ideal(call(gt_spohn_ci_in, P.handle, game.handle, model.handle; options...))
