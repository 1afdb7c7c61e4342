# Correlated equilibria, and the picture of a game's payoffs.

function polytope_of(f, game::Game, arguments...; options...)
    snapshot = copy(game)
    return Polytope(remakeable(() -> call(f, snapshot.handle, arguments...); options...))
end

"""
    correlated_polytope(game; coarse = false)

The polytope of the correlated equilibria of a game over QQ, or of the coarse ones. It has a coordinate for each cell,
with the last player's strategy varying fastest; `cell_array` turns a point into an array of the game's format.
"""
correlated_polytope(game::Game; coarse::Bool = false, options...) =
    polytope_of(coarse ? gt_coarse_correlated_polytope : gt_correlated_polytope, game; options...)

"""
    correlated_payoff_polytope(game; coarse = false)

The polytope of the expected payoffs of the correlated equilibria, with a coordinate for each player.
"""
correlated_payoff_polytope(game::Game; coarse::Bool = false, options...) =
    polytope_of(gt_correlated_payoff_polytope, game, coarse; options...)

"The convex hull of the payoffs of a game's cells, with a coordinate for each player."
feasible_payoff_polytope(game::Game; options...) = polytope_of(gt_feasible_payoff_polytope, game; options...)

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
        objective === :welfare ? (gt_correlated_optimize_welfare, ()) :
        objective isa Integer ? (gt_correlated_optimize_payoff, (player_offset(game, objective),)) :
        objective isa AbstractArray ?
            (gt_correlated_optimize_weights, (cell_texts(game, objective, "the weights"), length(objective))) :
        throw(ArgumentError("an objective is :welfare, a player's number or an array, not $(repr(objective))"))
    optimum = naming_entries(() -> call(f, game.handle, coarse, minimize, arguments...; options...), format(game))
    row(part) = vec(julia_matrix(Exact, call(part, optimum)))
    multiplier(entries) = (player = Int(entries[1]) + 1, recommended = coarse ? nothing : Int(entries[2]) + 1,
                           deviation = Int(entries[3]) + 1, weight = entries[4])
    return (value = parse_exact(call(gt_optimum_value, optimum)),
            distribution = cell_array(game, row(gt_optimum_distribution)), payoffs = row(gt_optimum_payoffs),
            multipliers = map(multiplier, eachrow(julia_matrix(Exact, call(gt_optimum_multipliers, optimum)))))
end

"""
    Picture

An SVG document. Notebooks and editors display it inline, and `write(path, picture)` saves it.
"""
struct Picture
    svg::String
end

"A `Picture` of the feasible, correlated and Nash payoffs of a game of two players."
function payoff_picture(game::Game; options...)
    # The library would number unnamed players from 0.
    names = [isempty(name) ? "player $player" : name for (player, name) in enumerate(player_labels(game))]
    return Picture(call(gt_payoff_svg, set_labels!(copy(game); player_labels = names).handle; options...))
end

Base.write(io::IO, picture::Picture) = write(io, picture.svg)
Base.show(io::IO, ::MIME"image/svg+xml", picture::Picture) = print(io, picture.svg)
Base.show(io::IO, ::Picture) = print(io, "Picture; save it with write(\"payoffs.svg\", picture)")
