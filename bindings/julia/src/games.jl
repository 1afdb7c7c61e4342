# Games, their payoffs and their labels.

"""
    Game(payoffs...; coefficients, title, comment, player_labels, strategy_labels, outcome_labels)

The game with one payoff array for each player. `payoffs[k][i, j, ...]` is what player `k` gets when the first player
chooses `i`, the second `j`, and so on. The arrays may also come as one vector.

An entry is an integer, a rational, a float, a text such as `"1 + 2*e"` or a polynomial. A float stands for the decimal
that Julia prints, so `0.1` is 1/10. `coefficients` is a `Ring` or its text, such as `"ZZ/32003"` or `"QQ[e]"`; by
default it is the ring of a polynomial among the entries, or else QQ.
"""
struct Game
    handle::Handle{gt_game}
end

Game(first::AbstractArray, others::AbstractArray...; keywords...) = game_of(AbstractArray[first, others...]; keywords...)
Game(arrays::AbstractVector{<:AbstractArray}; keywords...) = game_of(collect(AbstractArray, arrays); keywords...)

function game_of(arrays::Vector{AbstractArray}; coefficients = ring_of_entries(arrays), labels...)
    for array in arrays
        if ndims(array) != length(arrays) || size(array) != size(arrays[1])
            sizes = join(map(size, arrays), ", ")
            throw(DimensionMismatch("each player needs an array of one size, with an axis for each player; got $sizes"))
        end
    end
    tensors = [(handle = c_tensor(array, string(coefficients)),) for array in arrays]
    game = Game(call(gt_game_from_tensors, owned_array(gt_tensor, tensors), length(tensors)))
    return set_labels!(game; labels...)
end

function ring_of_entries(arrays)
    for array in arrays
        index = eltype(array) <: Number ? nothing : findfirst(entry -> entry isa Polynomial, array)
        index === nothing || return string(ring(array[index]))
    end
    return "QQ"
end

function c_tensor(array::AbstractArray, coefficients::String)
    entries = row_major(array)
    f, values = entries isa Vector{Int64} ? (gt_tensor_from_int64, entries) :
                entries isa Vector{Float64} ? (gt_tensor_from_double, entries) :
                (gt_tensor_from_strings, exact_texts(entries))
    return call(f, c_format(size(array)), ndims(array), coefficients, values, length(values))
end

"""
    zero_game(format; coefficients = "QQ")

The game whose payoffs are all 0. `format` holds each player's number of strategies.
"""
zero_game(format::Indices; coefficients = "QQ") =
    Game(call(gt_game_new, c_format(format), length(format), string(coefficients)))

"""
    random_game(format; seed = rand(UInt64), range, coefficients = "QQ")

A game with independent uniform payoffs from `range`: by default -1000:1000 over QQ, and any residue over ZZ/p.
A seed gives the same game on every platform and in every language.
"""
function random_game(format::Indices; seed::Integer = rand(UInt64), coefficients = "QQ",
                     range::Union{AbstractUnitRange{<:Integer},Nothing} = nothing)
    shape = (c_format(format), length(format), string(coefficients))
    range === nothing && return Game(call(gt_game_random, shape..., natural(seed, "a seed")))
    return Game(call(gt_game_random_in_range, shape..., Int64(first(range)), Int64(last(range)), natural(seed, "a seed")))
end

"""
    random_tensor(format; seed = rand(UInt64), coefficients = "QQ")

One array whose entries are drawn as in `random_game`.
"""
function random_tensor(format::Indices; seed::Integer = rand(UInt64), coefficients = "QQ")
    tensor = call(gt_tensor_random, c_format(format), length(format), string(coefficients), natural(seed, "a seed"))
    return julia_array(tensor)
end

payoff_value(R::Ring, text::String) = ngens(R) == 0 ? parse_exact(text) : R(text)

function julia_array(tensor::Handle{gt_tensor})
    R = Ring(call(gt_tensor_coefficients, tensor))
    format = Int.(call_array(gt_tensor_format, call(gt_tensor_axes, tensor), tensor))
    cells = call(gt_tensor_cells, tensor)
    table = reshape(call_array(gt_tensor_indices, cells * length(format), c_format(format), length(format)), :, cells)
    texts = String[call(gt_tensor_get, tensor, table[:, cell]) for cell in 1:cells]
    return from_row_major(ngens(R) == 0 ? map(parse_exact, texts) : map(R, texts), format)
end

independent(handle::Handle{gt_game}) = call(gt_game_copy, handle)
Base.copy(game::Game) = Game(independent(game.handle))
Base.:(==)(a::Game, b::Game) = to_json(a) == to_json(b)
Base.hash(game::Game, seed::UInt) = hash(to_json(game), seed)

"The number of players of a game, a CI model or a probability ring."
nplayers(game::Game) = call(gt_game_players, game.handle)::Int

"Each player's number of strategies, as a tuple."
format(game::Game) = Tuple(Int.(call_array(gt_game_format, nplayers(game), game.handle)))

"The ring of a game's payoffs, whose variables are its parameters."
coefficient_ring(game::Game) = Ring(call(gt_game_coefficients, game.handle))

player_offset(owner, player::Integer) = offset(player, nplayers(owner), "player")

"""
    payoffs([T,] game, player)
    payoffs([T,] game)

A copy of a player's payoff array, or a vector of them all. Entries are `Rational{BigInt}`, or polynomials if the game
has parameters. `T` may be `Float64`, which rounds, or `Int64`, which refuses what does not fit.
"""
payoffs(game::Game, player::Integer) = julia_array(call(gt_game_tensor, game.handle, player_offset(game, player)))

function payoffs(T::Union{Type{Int64},Type{Float64}}, game::Game, player::Integer)
    f = T === Int64 ? gt_game_payoffs_int64 : gt_game_payoffs_double
    entries = call_array(f, call(gt_game_cells, game.handle), game.handle, player_offset(game, player))
    return from_row_major(entries, format(game))
end

payoffs(game::Game) = [payoffs(game, player) for player in 1:nplayers(game)]
payoffs(T::Type, game::Game) = [payoffs(T, game, player) for player in 1:nplayers(game)]

"""
    payoff(game, player, profile)

One payoff. `profile` holds a strategy for each player. `game[profile...]` gives every player's.
"""
function payoff(game::Game, player::Integer, profile)
    text = call(gt_game_payoff, game.handle, player_offset(game, player), offsets(profile, format(game)))
    return payoff_value(coefficient_ring(game), text)
end

Base.getindex(game::Game, profile::Integer...) = game[CartesianIndex(profile)]
Base.getindex(game::Game, profile::CartesianIndex) = [payoff(game, player, profile) for player in 1:nplayers(game)]

"""
    set_payoff!(game, player, profile, value)

Change one payoff. Earlier results stay as they are.
"""
function set_payoff!(game::Game, player::Integer, profile, value)
    call(gt_game_set_payoff, game.handle, player_offset(game, player), offsets(profile, format(game)), exact_text(value))
    return game
end

"""
    set_payoffs!(game, player, array)

Change all of a player's payoffs.
"""
function set_payoffs!(game::Game, player::Integer, array::AbstractArray)
    check_size(array, format(game), "the payoffs")
    tensor = c_tensor(array, string(coefficient_ring(game)))
    call(gt_game_set_tensor, game.handle, player_offset(game, player), tensor)
    return game
end

function check_size(array::AbstractArray, expected::Tuple, what::String)
    size(array) == expected || throw(DimensionMismatch("$what need the size $expected, not $(size(array))"))
end

"""
    substitute(game, parameter => value...)

The game in which these parameters have these values: numbers, or polynomials in the parameters that remain.
"""
function substitute(game::Game, pairs::Pair...; options...)
    names, values = c_texts(map(first, pairs)), exact_texts(map(last, pairs))
    return Game(call(gt_game_substitute, game.handle, names, values, length(pairs); options...))
end

"A game's title. Like every label, it is empty until it is set."
title(game::Game) = call(gt_game_title, game.handle)::String

"A game's longer description."
comment(game::Game) = call(gt_game_comment, game.handle)::String

"The name of each player of a game or a CI model."
player_labels(game::Game) = String[call(gt_game_player_label, game.handle, player - 1) for player in 1:nplayers(game)]

"For each player, the name of each strategy."
strategy_labels(game::Game) =
    [String[call(gt_game_strategy_label, game.handle, player - 1, strategy - 1) for strategy in 1:count]
     for (player, count) in enumerate(format(game))]

"The name of each outcome, in an array of the game's format."
function outcome_labels(game::Game)
    shape = format(game)
    return String[call(gt_game_outcome_label, game.handle, offsets(cell, shape)) for cell in CartesianIndices(shape)]
end

"""
    set_labels!(game; title, comment, player_labels, strategy_labels, outcome_labels)

Change the labels that are given, each in the shape that the function of its name returns.
"""
function set_labels!(game::Game; title = nothing, comment = nothing, player_labels = nothing,
                     strategy_labels = nothing, outcome_labels = nothing)
    shape, changes = format(game), Any[]
    change(f, label, place...) = push!(changes, (f, place, label_text(label)))
    title === nothing || change(gt_game_set_title, title)
    comment === nothing || change(gt_game_set_comment, comment)
    if player_labels !== nothing
        check_size(collect(player_labels), (length(shape),), "the player labels")
        for (player, label) in enumerate(player_labels)
            change(gt_game_set_player_label, label, player - 1)
        end
    end
    if strategy_labels !== nothing
        counts = Tuple(map(length, strategy_labels))
        counts == shape || throw(DimensionMismatch("the strategy labels need the lengths $shape, not $counts"))
        for (player, labels) in enumerate(strategy_labels), (strategy, label) in enumerate(labels)
            change(gt_game_set_strategy_label, label, player - 1, strategy - 1)
        end
    end
    if outcome_labels !== nothing
        check_size(outcome_labels, shape, "the outcome labels")
        for (cell, label) in zip(CartesianIndices(shape), outcome_labels)
            change(gt_game_set_outcome_label, label, offsets(cell, shape))
        end
    end
    # Only now, so that a bad label changes nothing.
    for (f, place, label) in changes
        call(f, game.handle, place..., label)
    end
    return game
end

function label_text(label)
    text = c_text(string(label))
    isvalid(text) || throw(ArgumentError("the label $(repr(text)) is not valid UTF-8"))
    return text
end

function Base.show(io::IO, game::Game)
    print(io, join(format(game), '×'), " Game")
    isempty(title(game)) || print(io, ' ', repr(title(game)))
    print(io, " over ", coefficient_ring(game))
end

function Base.show(io::IO, ::MIME"text/plain", game::Game)
    show(io, game)
    get(io, :compact, false) && return
    shape, labels = format(game), strategy_labels(game)
    name(player, strategy) = isempty(labels[player][strategy]) ? string(strategy) : labels[player][strategy]
    if length(shape) == 2 && shape[2] <= 12 && shape[1] <= 100
        cell(i, j) = i == 0 ? (j == 0 ? "" : name(2, j)) : j == 0 ? name(1, i) : tuple_text(game[i, j])
        table = String[cell(i, j) for i in 0:shape[1], j in 0:shape[2]]
        widths = [maximum(length, column) for column in eachcol(table)]
        show_lines(io, size(table, 1), row -> join(map(lpad, table[row, :], widths), "  "))
    else
        cells = CartesianIndices(shape)
        profile_text(cell) = tuple_text(name(player, cell[player]) for player in 1:length(shape))
        show_lines(io, length(cells), index -> profile_text(cells[index]) * " => " * tuple_text(game[cells[index]]))
    end
end
