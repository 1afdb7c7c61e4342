# Correlated equilibria, and the picture of a game's payoffs.

"""
    correlated_polytope(game; coarse = false)

The polytope of the correlated equilibria of a game over QQ, or of the coarse ones. It has a coordinate for each cell,
with the last player's strategy varying fastest; `cell_array` turns a point into an array of the game's format.
"""
correlated_polytope(game::Game; coarse::Bool = false, options...) =
    (coarse ? _coarse_correlated_polytope : _correlated_polytope)(game; options...)

"""
    cell_array(game, coordinates)

A point of `correlated_polytope` or of a probability ring, as an array that is indexed like the payoffs.
"""
function cell_array(game::Game, coordinates::AbstractVector)
    check_size(coordinates, (prod(format(game)),), "the coordinates")
    return from_row_major(collect(coordinates), format(game))
end

function cell_texts(game::Game, array::AbstractArray, what::String)
    check_size(array, format(game), what)
    return exact_texts(row_major(array))
end

"""
    optimize_correlated(game, objective = :welfare; minimize = false, coarse = false)
        -> (value, distribution, payoffs, multipliers)

The best correlated equilibrium, by exact linear programming and without listing vertices. The objective is `:welfare`,
a player's number for that player's payoff, or an array with a weight for each cell. `distribution` is a vertex that attains
the value, indexed like the payoffs. `multipliers` is the dual solution, which proves the value: a `player`, `recommended`,
`deviation` and `weight` for each incentive constraint that it uses, where `recommended` is `nothing` if `coarse`.
"""
function optimize_correlated(game::Game, objective = :welfare; minimize::Bool = false, coarse::Bool = false, options...)
    f, arguments =
        objective === :welfare ? (_correlated_optimize_welfare, ()) :
        objective isa Integer ? (_correlated_optimize_payoff, (objective,)) :
        objective isa AbstractArray ? (_correlated_optimize_weights, (cell_texts(game, objective, "the weights"),)) :
        throw(ArgumentError("an objective is :welfare, a player's number or an array, not $(repr(objective))"))
    optimum = naming_entries(() -> f(game, coarse, minimize, arguments...; options...), format(game))
    multiplier(entries) = (player = Int(entries[1]) + 1, recommended = coarse ? nothing : Int(entries[2]) + 1,
                           deviation = Int(entries[3]) + 1, weight = entries[4])
    return (value = _optimum_value(optimum), distribution = cell_array(game, _optimum_distribution(optimum)),
            payoffs = _optimum_payoffs(optimum), multipliers = map(multiplier, eachrow(_optimum_multipliers(optimum))))
end

"""
    Picture

An SVG document. Notebooks and editors display it inline, and `write(path, picture)` saves it.
"""
struct Picture
    svg::String
end

"A `Picture` of the feasible, correlated and Nash payoffs of two or three players; with `region = true`, of dependency equilibria too."
payoff_picture(game::Game; region::Bool = false, options...) =
    Picture((region ? _payoff_region_svg : _payoff_svg)(numbered(game); options...))

Base.write(io::IO, picture::Picture) = write(io, picture.svg)
Base.show(io::IO, ::MIME"image/svg+xml", picture::Picture) = print(io, picture.svg)
Base.show(io::IO, ::Picture) = print(io, "Picture; save it with write(\"payoffs.svg\", picture)")
