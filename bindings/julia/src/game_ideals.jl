# The rings, ideals and matrices of a game.

"""
    ProbabilityRing(game)
    ProbabilityRing(format; coefficients = "QQ", name = :p)

A format, and the `ring` with a variable for each of its cells. `P[1, 2]` is the variable `p_0_1`: indices count from 1,
and names from 0 as in every other language.
"""
ProbabilityRing(format::Indices; coefficients = "QQ", name::Name = :p) = _probability_ring_new(format, coefficients, name)

ProbabilityRing(game::Game; name::Name = :p) =
    ProbabilityRing(format(game); coefficients = coefficient_ring(game), name = name)

format(P::ProbabilityRing) = Tuple(_probability_ring_format(P))
Base.getindex(P::ProbabilityRing, profile::Integer...) = P[CartesianIndex(profile)]
Base.getindex(P::ProbabilityRing, profile::CartesianIndex) = _probability_ring_variable(P, profile)

Base.:(==)(P::ProbabilityRing, Q::ProbabilityRing) = format(P) == format(Q) && ring(P) == ring(Q)
Base.hash(P::ProbabilityRing, seed::UInt) = hash(ring(P), seed)
Base.show(io::IO, P::ProbabilityRing) = print(io, join(format(P), '×'), " ProbabilityRing")

"""
    spohn_matrices([probability_ring,] game)

Each player's Spohn matrix. It has a row for each strategy: its probability, and the payoffs weighted by theirs.
"""
spohn_matrices(P::ProbabilityRing, game::Game; options...) =
    [_spohn_matrix(P, game, player; options...) for player in 1:nplayers(game)]

spohn_matrices(game::Game; options...) = spohn_matrices(ProbabilityRing(game), game; options...)
konstanz_matrix(game::Game; keywords...) = konstanz_matrix(ProbabilityRing(game), game; keywords...)
