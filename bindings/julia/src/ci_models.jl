# Conditional independence statements about players.

"""
    CIModel(players, statements = [])

The model of statements `(a, b, given)`, each "the players `a` are independent of the players `b`, given `given`".
`players` is their number, or a list of their names. Each part is a player or a list of players, by number or by name,
and `given` may be left out. `push!(model, statement)` adds one. See also `graph_model`.
"""
function CIModel(players::Union{Integer,AbstractVector}, statements = ())
    model = named!(_ci_model_new(player_count(players)), players)
    return foldl(push!, statements; init = model)
end

player_count(players::Integer) = natural(players, "a number of players")
player_count(names::AbstractVector) = Csize_t(length(names))

named!(model::CIModel, ::Integer) = model
named!(model::CIModel, names::AbstractVector) = _ci_model_set_player_names(model, names)

function player_number(model::CIModel, name::Name)
    player = isempty(string(name)) ? nothing : findfirst(==(string(name)), player_labels(model))
    player === nothing && throw(ArgumentError("no player is named $(repr(string(name)))"))
    return player
end

player_number(model::CIModel, player::Integer) = Int(offset(player, nplayers(model), "player")) + 1

function distinct_players(model::CIModel, parts, what)
    lists = [Int[player_number(model, player) for player in (part isa Name ? (part,) : part)] for part in parts]
    allunique(reduce(vcat, lists)) || throw(ArgumentError("$what lists a player twice"))
    return lists
end

function Base.push!(model::CIModel, statement)
    length(statement) in 2:3 || throw(ArgumentError("a statement is (a, b) or (a, b, given), not $statement"))
    a, b, given = distinct_players(model, Any[statement..., ()], "the statement $statement")
    return _ci_model_add_statement(model, a, b, given)
end

"""
    graph_model(players, edges; markov = :global)

The model of a graph's `:global`, `:local` or `:pairwise` Markov statements. `players` is their number or a list of
their names, and each is a vertex, isolated or not. An edge is `(1, 2)` or `"Ann" => "Bob"`.
"""
function graph_model(players::Union{Integer,AbstractVector}, edges; markov::Symbol = :global)
    f = markov == :global ? _ci_model_from_graph :
        markov == :local ? _ci_model_from_graph_local :
        markov == :pairwise ? _ci_model_from_graph_pairwise :
        throw(ArgumentError("`markov` is :global, :local or :pairwise, not :$markov"))
    blank, ends = CIModel(players), Vector{Int}[]
    for edge in edges
        length(edge) == 2 || throw(ArgumentError("an edge has two players, unlike $(repr(edge))"))
        push!(ends, only(distinct_players(blank, (edge,), "the edge $edge")))
    end
    return named!(f(player_count(players), ends), players)
end

player_labels(model::CIModel) = String[_ci_model_player_name(model, player) for player in 1:nplayers(model)]

"The statements `(a, b, given)` of a model. Of a graph's, those that follow from another one are left out."
statements(model::CIModel; options...) =
    NTuple{3,Vector{Int}}[ntuple(role -> findall(==(role), roles), 3) for roles in _ci_model_statements(model; options...)]

Base.copy(model::CIModel) = CIModel(independent(model.handle))
Base.show(io::IO, model::CIModel) = print(io, "CIModel of ", counted(nplayers(model), "player"))

function Base.show(io::IO, ::MIME"text/plain", model::CIModel)
    show(io, model)
    # A large graph has too many statements to list unasked.
    (get(io, :compact, false) || nplayers(model) > 10) && return
    list, names = statements(model), player_labels(model)
    side(players) = join((isempty(names[player]) ? player : names[player] for player in players), ", ")
    line((a, b, given)) = string(side(a), " ⫫ ", side(b), isempty(given) ? "" : " | ", side(given))
    show_lines(io, length(list), index -> line(list[index]))
end

function recipe(handle::Handle{gt_ci_model})
    names, list = player_labels(CIModel(handle)), statements(CIModel(handle))
    return () -> CIModel(all(isempty, names) ? length(names) : names, list).handle
end
