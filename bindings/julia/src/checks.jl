# Exact checks of given points, and the Spohn curve.

"""
    Verdict

Whether a point `is_equilibrium`, and if not, its `violation`.
"""
struct Verdict
    concept::String
    violation::Union{NamedTuple,Nothing}
end

function verdict(concept::String, found::Handle{gt_verdict})
    _verdict_is_equilibrium(found) && return Verdict(concept, nothing)
    player = attempt(() -> _verdict_player(found))
    player isa GameTheoryError && return Verdict(concept, failed_equation(_verdict_to_json(found)))
    return Verdict(concept, (player = player, from = _verdict_strategy_from(found), to = _verdict_strategy_to(found),
                             gain = _verdict_gain(found)))
end

function failed_equation(json::String)
    unused = [(parse(Int, m[1]) + 1, parse(Int, m[2]) + 1) for m in eachmatch(r"\"player\":\s*(\d+),\s*\"strategy\":\s*(\d+)", json)]
    isempty(unused) || return (unused = unused,)
    function parts(object)
        list(key) = match(Regex("\"$key\":\\s*\\[(.*?)\\]", "s"), object)[1]
        return map(key -> Int[parse(Int, n.match) + 1 for n in eachmatch(r"\d+", list(key))], ("a", "b", "given"))
    end
    statement = match(r"\"statement\":\s*\{.*?\}"s, json).match
    return (statement = parts(statement), strategies = parts(replace(json, statement => "")),
            minor = parse_exact(match(r"\"minor\":\s*\"(.*?)\"", json)[1]))
end

"Whether a `Verdict` says that the point is an equilibrium of the kind that was checked."
is_equilibrium(verdict::Verdict) = verdict.violation === nothing

"""
    violation(verdict)

Why the point is no equilibrium, or `nothing`.

- `(player, from, to, gain)`: the player gains by playing `to` in place of `from`, or always if `from` is `nothing`. After a
  dependency or CI check, `gain` is the difference of the conditional expected payoffs.
- `(statement, strategies, minor)`: the model's statement `(a, b, given)` fails. At these strategies of those players,
  p(a,b,c) p(1,1,c) - p(a,1,c) p(1,b,c) is `minor`, where 1 stands for the first strategies that are played with `c`.
- `(unused,)`: however the point is approached, one of these pairs of a player and a strategy of probability 0 pays more.
"""
violation(verdict::Verdict) = verdict.violation

function Base.show(io::IO, verdict::Verdict)
    cause = verdict.violation
    cause === nothing && return print(io, "a ", verdict.concept, " equilibrium")
    print(io, "not a ", verdict.concept, " equilibrium: ")
    haskey(cause, :unused) && return print(io, "one of the unused strategies ", cause.unused, " pays more in the limit")
    haskey(cause, :statement) && return print(io, "the statement ", cause.statement, " fails")
    print(io, "player ", cause.player, " gains ", number_text(cause.gain), " by strategy ", cause.to)
    cause.from === nothing || print(io, " in place of ", cause.from)
end

"One of the library's points, or numbers of which one is irrational, as a `RealPoint`. Otherwise `nothing`."
exact_point(point::RealPoint; options...) = point
exact_point(point::Equilibrium; options...) = _equilibrium_to_real_point(point; options...)
function exact_point(given; options...)
    is_nested = any(part -> part isa Union{AbstractVector,Tuple}, given)
    any(x -> x isa RealAlgebraic, is_nested ? Iterators.flatten(given) : given) || return nothing
    flat = is_nested ? collect(Iterators.flatten(given)) : vec(permutedims(given, ndims(given):-1:1))
    return _real_point_from_coordinates(Ring("QQ[" * join(("p_$i" for i in eachindex(flat)), ",") * "]"), flat; options...)
end

"""
    check_nash(game, strategies)

The exact `Verdict` on a vector of probabilities for each player, on an `Equilibrium` or on a `RealPoint`.
"""
function check_nash(game::Game, strategies; options...)
    point = exact_point(strategies; options...)
    point === nothing || return verdict("Nash", _check_nash_at(game, point; options...))
    counts = Tuple(map(length, strategies))
    counts == format(game) || throw(DimensionMismatch("the strategies need the lengths $(format(game)), not $counts"))
    return verdict("Nash", _check_nash(game, collect(Iterators.flatten(strategies)); options...))
end

function check_distribution(concept::String, (f, at), game::Game, distribution::Union{AbstractArray,Equilibrium}, arguments...; options...)
    point = exact_point(distribution; options...)
    point === nothing || return verdict(concept, at(game, arguments..., point; options...))
    texts = cell_texts(game, distribution, "the probabilities")
    found = naming_entries(() -> f(game, arguments..., texts; options...), format(game))
    return verdict(concept, found)
end

"""
    check_correlated(game, distribution; coarse = false)

The exact `Verdict` on an array of probabilities that is indexed like the payoffs, on a `RealPoint` or on an `Equilibrium`.
"""
function check_correlated(game::Game, distribution::Union{AbstractArray,Equilibrium}; coarse::Bool = false, options...)
    concept = coarse ? "coarse correlated" : "correlated"
    return check_distribution(concept, (_check_correlated, _check_correlated_at), game, distribution, coarse; options...)
end

"""
    check_dependency(game, distribution)

As `check_correlated`, for a dependency equilibrium. Spohn's limit definition judges the strategies of probability 0.
"""
check_dependency(game::Game, distribution::Union{AbstractArray,Equilibrium}; options...) =
    check_distribution("dependency", (_check_dependency, _check_dependency_at), game, distribution; options...)

"""
    check_ci(game, model, distribution)

As `check_dependency`, and the point must also lie in the model.
"""
check_ci(game::Game, model::CIModel, distribution::Union{AbstractArray,Equilibrium}; options...) =
    check_distribution("CI", (_check_ci, _check_ci_at), game, distribution, model; options...)
