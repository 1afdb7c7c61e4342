# Games as JSON and as Gambit's .nfg.

game_from_bytes(bytes::Vector{UInt8}) = Game(call(gt_game_parse, bytes, length(bytes)))

Base.parse(::Type{Game}, text::AbstractString) = game_from_bytes(Vector{UInt8}(codeunits(String(text))))

"""
    read_game(path_or_io)

Read a JSON or .nfg file, told apart by content. `parse(Game, text)` reads a text.
"""
read_game(source::Union{AbstractString,IO}) = game_from_bytes(read(source))

to_json(game::Game) = call(gt_game_to_json, game.handle)::String

"""
    to_nfg(game; outcomes = true)

A game over plain QQ as Gambit's .nfg. Without `outcomes` it has the shorter payoff form, and no outcome labels.
"""
to_nfg(game::Game; outcomes::Bool = true) =
    call(outcomes ? gt_game_to_nfg : gt_game_to_nfg_payoff_form, game.handle)::String

"""
    write_game(path, game)

Write a game as .nfg if the path ends so, and else as JSON.
"""
function write_game(path::AbstractString, game::Game)
    write(path, endswith(lowercase(path), ".nfg") ? to_nfg(game) : to_json(game))
    return path
end

function recipe(handle::Handle{gt_game})
    json = to_json(Game(handle))
    return () -> parse(Game, json).handle
end
