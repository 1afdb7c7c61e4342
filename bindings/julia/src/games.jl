# Games, their payoffs and their labels.

"""
    Game(payoffs...; coefficients, title, comment, player_labels, strategy_labels, outcome_labels)

The game with one payoff array for each player. `payoffs[k][i, j, ...]` is what player `k` gets when the first player
chooses `i`, the second `j`, and so on. The arrays may also come as one vector.

An entry is an integer, a rational, a float, a text such as `"1 + 2*e"` or a polynomial. A float stands for the decimal
that Julia prints, so `0.1` is 1/10. `coefficients` is a `Ring` or its text, such as `"ZZ/32003"` or `"QQ[e]"`; by
default it is the ring of a polynomial among the entries, or else QQ.
"""
Game(first::AbstractArray, others::AbstractArray...; keywords...) = game_of(AbstractArray[first, others...]; keywords...)
Game(arrays::AbstractVector{<:AbstractArray}; keywords...) = game_of(collect(AbstractArray, arrays); keywords...)

function game_of(arrays::Vector{AbstractArray}; coefficients = ring_of_entries(arrays), labels...)
    for array in arrays
        if ndims(array) != length(arrays) || size(array) != size(arrays[1])
            sizes = join(map(size, arrays), ", ")
            throw(DimensionMismatch("each player needs an array of one size, with an axis for each player; got $sizes"))
        end
    end
    return set_labels!(_game_from_tensors([c_tensor(array, coefficients) for array in arrays]); labels...)
end

function ring_of_entries(arrays)
    for array in arrays
        index = eltype(array) <: Number ? nothing : findfirst(entry -> entry isa Polynomial, array)
        index === nothing || return string(ring(array[index]))
    end
    return "QQ"
end

function c_tensor(array::AbstractArray, coefficients)
    entries = row_major(array)
    f = entries isa Vector{Int64} ? _tensor_from_int64 : entries isa Vector{Float64} ? _tensor_from_double : _tensor_from_strings
    return f(size(array), coefficients, entries)
end

"""
    zero_game(format; coefficients = "QQ")

The game whose payoffs are all 0. `format` holds each player's number of strategies.
"""
zero_game(format::Indices; coefficients = "QQ") = _game_new(format, coefficients)

"""
    random_game(format; seed = rand(UInt64), range, coefficients = "QQ")

A game with independent uniform payoffs from `range`: by default -1000:1000 over QQ, and any residue over ZZ/p.
A seed gives the same game on every platform and in every language.
"""
function random_game(format::Indices; seed::Integer = rand(UInt64), coefficients = "QQ",
                     range::Union{AbstractUnitRange{<:Integer},Nothing} = nothing)
    range === nothing && return _game_random(format, coefficients, seed)
    return _game_random_in_range(format, coefficients, Int64(first(range)), Int64(last(range)), seed)
end

"""
    random_tensor(format; seed = rand(UInt64), coefficients = "QQ")

One array whose entries are drawn as in `random_game`.
"""
random_tensor(format::Indices; seed::Integer = rand(UInt64), coefficients = "QQ") =
    julia_array(_tensor_random(format, coefficients, seed))

payoff_value(R::Ring, text::String) = ngens(R) == 0 ? parse_exact(text) : R(text)

function julia_array(tensor::Handle{gt_tensor})
    R, format = Ring(_tensor_coefficients(tensor)), _tensor_format(tensor)
    texts = String[_tensor_get(tensor, cell) for cell in _tensor_indices(format)]
    return from_row_major(ngens(R) == 0 ? map(parse_exact, texts) : map(R, texts), format)
end

Base.copy(game::Game) = Game(independent(game.handle))
Base.:(==)(a::Game, b::Game) = to_json(a) == to_json(b)
Base.hash(game::Game, seed::UInt) = hash(to_json(game), seed)

"Each player's number of strategies, as a tuple."
format(game::Game) = Tuple(_game_format(game))

"The ring of a game's payoffs, whose variables are its parameters."
coefficient_ring(game::Game) = Ring(_game_coefficients(game))

"""
    payoffs([T,] game, player)
    payoffs([T,] game)

A copy of a player's payoff array, or a vector of them all. Entries are `Rational{BigInt}`, or polynomials if the game
has parameters. `T` may be `Float64`, which rounds, or `Int64`, which refuses what does not fit.
"""
payoffs(game::Game, player::Integer) = julia_array(_game_tensor(game, player))

payoffs(T::Union{Type{Int64},Type{Float64}}, game::Game, player::Integer) =
    from_row_major((T === Int64 ? _game_payoffs_int64 : _game_payoffs_double)(game, player), format(game))

payoffs(game::Game) = [payoffs(game, player) for player in 1:nplayers(game)]
payoffs(T::Type, game::Game) = [payoffs(T, game, player) for player in 1:nplayers(game)]

"""
    payoff(game, player, profile)

One payoff. `profile` holds a strategy for each player. `game[profile...]` gives every player's.
"""
payoff(game::Game, player::Integer, profile) = payoff_value(coefficient_ring(game), _game_payoff(game, player, profile))

Base.getindex(game::Game, profile::Integer...) = game[CartesianIndex(profile)]
Base.getindex(game::Game, profile::CartesianIndex) = [payoff(game, player, profile) for player in 1:nplayers(game)]

"""
    set_payoffs!(game, player, array)

Change all of a player's payoffs.
"""
function set_payoffs!(game::Game, player::Integer, array::AbstractArray)
    check_size(array, format(game), "the payoffs")
    return _game_set_tensor(game, player, c_tensor(array, coefficient_ring(game)))
end

function check_size(array::AbstractArray, expected::Tuple, what::String)
    size(array) == expected || throw(DimensionMismatch("$what need the size $expected, not $(size(array))"))
end

"""
    substitute(game, parameter => value...)

The game in which these parameters have these values: numbers, or polynomials in the parameters that remain.
"""
substitute(game::Game, pairs::Pair...; options...) = _game_substitute(game, map(first, pairs), map(last, pairs); options...)

"The name of each player of a game or a CI model."
player_labels(game::Game) = String[_game_player_label(game, player) for player in 1:nplayers(game)]

"For each player, the name of each strategy."
strategy_labels(game::Game) =
    [String[_game_strategy_label(game, player, strategy) for strategy in 1:count] for (player, count) in enumerate(format(game))]

"The name of each outcome, in an array of the game's format."
outcome_labels(game::Game) = String[_game_outcome_label(game, cell) for cell in CartesianIndices(format(game))]

"""
    set_labels!(game; title, comment, player_labels, strategy_labels, outcome_labels)

Change the labels that are given, each in the shape that the function of its name returns.
"""
function set_labels!(game::Game; title = nothing, comment = nothing, player_labels = nothing,
                     strategy_labels = nothing, outcome_labels = nothing)
    shape, changes = format(game), Any[]
    change(f, label, place...) = push!(changes, (f, place, label_text(label)))
    title === nothing || change(_game_set_title, title)
    comment === nothing || change(_game_set_comment, comment)
    if player_labels !== nothing
        check_size(collect(player_labels), (length(shape),), "the player labels")
        for (player, label) in enumerate(player_labels)
            change(_game_set_player_label, label, player)
        end
    end
    if strategy_labels !== nothing
        counts = Tuple(map(length, strategy_labels))
        counts == shape || throw(DimensionMismatch("the strategy labels need the lengths $shape, not $counts"))
        for (player, labels) in enumerate(strategy_labels), (strategy, label) in enumerate(labels)
            change(_game_set_strategy_label, label, player, strategy)
        end
    end
    if outcome_labels !== nothing
        check_size(outcome_labels, shape, "the outcome labels")
        for (cell, label) in zip(CartesianIndices(shape), outcome_labels)
            change(_game_set_outcome_label, label, cell)
        end
    end
    # Only now, so that a bad label changes nothing.
    for (f, place, label) in changes
        f(game, place..., label)
    end
    return game
end

"A copy in which all have names, since the library would number the others from 0."
function numbered(game::Game)
    named(labels, prefix) = [isempty(label) ? "$prefix$index" : label for (index, label) in enumerate(labels)]
    return set_labels!(copy(game); player_labels = named(player_labels(game), "player "),
                       strategy_labels = [named(labels, "#") for labels in strategy_labels(game)])
end

"""
    summarize(game; time_limit = 10)

The `Summary` of a game over QQ: its equilibria, its dominated strategies and its best and worst correlated welfare, on
one screen. What the time leaves open is marked, and `is_complete` is then false.
"""
summarize(game::Game; options...) = _game_summary(numbered(game); options...)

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
