# Games as JSON, as Gambit's files and as tables.

game_from_bytes(bytes::Vector{UInt8}; format = nothing, options...) = _game_read(bytes, format; options...)

Base.parse(::Type{Game}, text::AbstractString; options...) =
    game_from_bytes(Vector{UInt8}(codeunits(String(text))); options...)

"""
    read_game(path_or_io; format, time_limit, ...)

Read a JSON, .nfg or .efg file or a table, told apart by content. A `format` settles what that leaves open: a single
matrix needs `:zero_sum` or `:symmetric`. `parse(Game, text)` reads a text.
"""
read_game(source::Union{AbstractString,IO}; options...) = game_from_bytes(read(source); options...)

"""
    to_nfg(game; outcomes = true)

A game over plain QQ as Gambit's .nfg. Without `outcomes` it has the shorter payoff form, and no outcome labels.
"""
to_nfg(game::Game; outcomes::Bool = true) = outcomes ? _game_to_nfg(game) : _game_to_nfg_payoff_form(game)

"""
    write_game(path, game)

Write a game as .nfg or .csv if the path ends so, and else as JSON.
"""
function write_game(path::AbstractString, game::Game)
    ends_in(ending) = endswith(lowercase(path), ending)
    write(path, ends_in(".nfg") ? to_nfg(game) : ends_in(".csv") ? to_csv(game) : to_json(game))
    return path
end

function recipe(handle::Handle{gt_game})
    json = to_json(Game(handle))
    return () -> _game_parse(Vector{UInt8}(codeunits(json))).handle
end
