# What can be said of strategies without an equilibrium: maximin and dominance.

"""
    maximin(game, player) -> (value, strategy, punishment)

The highest expected payoff that one mixed `strategy` gives a player against every pure profile of the others. No strategy
earns more against `punishment`, a distribution on those profiles with an axis for each other player. For two players with
a constant sum, their two maximin strategies are an equilibrium.
"""
function maximin(game::Game, player::Integer; options...)
    found = call(gt_game_maximin, game.handle, player_offset(game, player); options...)
    row(part) = vec(julia_matrix(Exact, call(part, found)))
    others = Tuple(count for (other, count) in enumerate(format(game)) if other != player)
    return (value = parse_exact(call(gt_maximin_value, found)), strategy = row(gt_maximin_strategy),
            punishment = from_row_major(row(gt_maximin_punishment), others))
end

"""
    remove_dominated(game; weak = false, mixed = false, iterated = true) -> (game, kept, removed)

The game without the strategies that another strictly dominates; with `weak`, weakly; with `mixed`, that a mix dominates.
Each round removes those of all players at once. `kept` has each player's remaining strategies. `removed` has a `round`,
`player`, `strategy` and `dominator` for each of the others, where the last is a vector of `strategy => probability`.
Strategies have their original numbers.
"""
function remove_dominated(game::Game; weak::Bool = false, mixed::Bool = false, iterated::Bool = true, options...)
    found = call(gt_remove_dominated, game.handle, weak, mixed, iterated; options...)
    smaller = Game(call(gt_reduction_game, found))
    kept = Vector{Int}[call_array(gt_reduction_kept, count, found, i - 1) .+ 1 for (i, count) in enumerate(format(smaller))]
    rows = Int.(julia_matrix(Float64, call(gt_reduction_removed, found))) .+ 1
    dominator(i) = [Int(part[1]) + 1 => part[2] for part in eachrow(julia_matrix(Exact, call(gt_reduction_dominator, found, i - 1)))]
    removed = [(round = rows[i, 1], player = rows[i, 2], strategy = rows[i, 3], dominator = dominator(i)) for i in axes(rows, 1)]
    return (game = smaller, kept = kept, removed = removed)
end
