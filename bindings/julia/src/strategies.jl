# What can be said of strategies without an equilibrium: maximin and dominance.

"""
    maximin(game, player) -> (value, strategy, punishment)

The highest expected payoff that one mixed `strategy` gives a player against every pure profile of the others. No strategy
earns more against `punishment`, a distribution on those profiles with an axis for each other player. For two players with
a constant sum, their two maximin strategies are an equilibrium.
"""
function maximin(game::Game, player::Integer; options...)
    found = _game_maximin(game, player; options...)
    others = Tuple(count for (other, count) in enumerate(format(game)) if other != player)
    return (value = _maximin_value(found), strategy = _maximin_strategy(found), punishment = from_row_major(_maximin_punishment(found), others))
end

"""
    remove_dominated(game; weak = false, mixed = false, iterated = true) -> (game, kept, removed)

The game without the strategies that another strictly dominates; with `weak`, weakly; with `mixed`, that a mix dominates.
Each round removes those of all players at once. `kept` has each player's remaining strategies. `removed` has a `round`,
`player`, `strategy` and `dominator` for each of the others, where the last is a vector of `strategy => probability`.
Strategies have their original numbers.
"""
function remove_dominated(game::Game; weak::Bool = false, mixed::Bool = false, iterated::Bool = true, options...)
    found = _remove_dominated(game, weak, mixed, iterated; options...)
    kept, rows = Vector{Int}[_reduction_kept(found, player) for player in 1:nplayers(game)], _reduction_removed(found)
    dominator(i) = [Int(part[1]) + 1 => part[2] for part in eachrow(julia_matrix(Exact, call(gt_reduction_dominator, found, i - 1)))]
    removed = [(round = rows[i, 1], player = rows[i, 2], strategy = rows[i, 3], dominator = dominator(i)) for i in axes(rows, 1)]
    return (game = _reduction_game(found), kept = kept, removed = removed)
end
