# Nash equilibria. Each part of an answer is copied into Julia when it is first read, or sent to another process.

"""
    Equilibrium

One Nash equilibrium. See `probabilities`, `payoffs`, `support`, `enclosure` and `is_isolated`.
"""
struct Equilibrium
    handle::Handle{gt_equilibrium}
    support::Vector{Vector{Int}}
    approx::Vector{Vector{Float64}}
    enclosure::Vector{Vector{NTuple{2,Float64}}}
    approx_payoffs::Vector{Float64}
    is_isolated::Union{Bool,Missing}
    # Known from the search, or else `nothing`.
    rationals::Union{Vector{Vector{Exact}},Nothing}
    rational_payoffs::Union{Vector{Exact},Nothing}
end

by_player(entries, format) = [entries[stop-count+1:stop] for (count, stop) in zip(format, cumsum(collect(format)))]

function exact_probabilities(point::Handle{gt_equilibrium}, format, support)
    probability(player, strategy) = strategy in support[player] ?
        exact_real(call(gt_equilibrium_exact_probability, point, player - 1, strategy - 1)) : zero(Exact)
    return [narrowed(Any[probability(player, strategy) for strategy in 1:count]) for (player, count) in enumerate(format)]
end

exact_payoffs(point::Handle{gt_equilibrium}, players::Int) =
    narrowed(Any[exact_real(call(gt_equilibrium_exact_payoff, point, player - 1)) for player in 1:players])

function search_data(point::Handle{gt_equilibrium})
    format = Int.(call_array(gt_equilibrium_format, call(gt_equilibrium_players, point), point))
    bounds = call_array(gt_equilibrium_enclosure, 2 * sum(format), point)
    played = Bool[flag != 0 for flag in call_array(gt_equilibrium_support, sum(format), point)]
    support = map(findall, by_player(played, format))
    return format, support, by_player([(bounds[i], bounds[i+1]) for i in 1:2:length(bounds)], format)
end

function Equilibrium(point::Handle{gt_equilibrium})
    format, support, bounds = search_data(point)
    is_rational = call(gt_equilibrium_is_known_rational, point) != 0
    return Equilibrium(
        point, support, by_player(call_array(gt_equilibrium_approx, sum(format), point), format), bounds,
        call_array(gt_equilibrium_approx_payoffs, length(format), point),
        decision(call(gt_equilibrium_is_isolated, point)),
        is_rational ? exact_probabilities(point, format, support) : nothing,
        is_rational ? exact_payoffs(point, length(format)) : nothing,
    )
end

"""
    probabilities([Float64,] equilibrium)

Each player's mixed strategy. Exact values are `Rational{BigInt}`, or `RealAlgebraic` where they are irrational.
With three or more players they can take far longer than the search did. The floats are at hand, and right to one
unit in the last place.
"""
function probabilities(point::Equilibrium; options...)
    note_proved(is_proved(point))
    point.rationals === nothing || return map(copy, point.rationals)
    return with_options(() -> exact_probabilities(point.handle, map(length, point.approx), point.support); options...)
end

probabilities(::Type{Float64}, point::Equilibrium) = map(copy, point.approx)

"""
    payoffs([Float64,] equilibrium)

Each player's expected payoff, in the manner of `probabilities`.
"""
function payoffs(point::Equilibrium; options...)
    note_proved(is_proved(point))
    point.rational_payoffs === nothing || return copy(point.rational_payoffs)
    return with_options(() -> exact_payoffs(point.handle, length(point.approx)); options...)
end

payoffs(::Type{Float64}, point::Equilibrium) = copy(point.approx_payoffs)

"For each player, the strategies that have a positive probability in an equilibrium or a continuum. It is exact."
support(point::Equilibrium) = map(copy, point.support)

enclosure(point::Equilibrium) = map(copy, point.enclosure)

"Whether no other equilibrium is arbitrarily near; `missing` if a time limit or `find_nash_equilibrium` left it undecided."
is_isolated(point::Equilibrium) = point.is_isolated

function overlap(a, b)
    bounds = zip(Iterators.flatten(a), Iterators.flatten(b))
    return all(max(x[1], y[1]) <= min(x[2], y[2]) for (x, y) in bounds)
end

function Base.:(==)(a::Equilibrium, b::Equilibrium)
    alike = a.support == b.support && map(length, a.approx) == map(length, b.approx) && overlap(a.enclosure, b.enclosure)
    return alike && (a.handle === b.handle || probabilities(a) == probabilities(b))
end

Base.hash(point::Equilibrium, seed::UInt) = hash(point.support, seed)

function Base.show(io::IO, point::Equilibrium)
    strategies, values = something(point.rationals, point.approx), something(point.rational_payoffs, point.approx_payoffs)
    point.rationals === nothing && print(io, "≈ ")
    print(io, join(map(tuple_text, strategies), ' '), " pays ", tuple_text(values))
end

to_json(point::Equilibrium) = call(gt_equilibrium_to_json, point.handle)::String

function search_of(@nospecialize(f), game::Game; options...)
    snapshot = copy(game)
    return remakeable(() -> call(f, snapshot.handle); options...)
end

"""
    find_nash_equilibrium(game; seed, time_limit, ...)

One proved `Equilibrium` of a game over QQ, usually far sooner than all of them. It is pure if the game has a pure one, and
rational if at most two players have a choice. Which one it is may depend on the seed.
"""
function find_nash_equilibrium(game::Game; options...)
    point = Equilibrium(search_of(gt_find_nash_equilibrium, game; options...))
    search, strategies, bounds = point.handle.recipe, point.support, point.enclosure
    # Floating point steers the search, so another kind of machine may find another point.
    point.handle.recipe = function ()
        found = search()
        _, used, enclosure = search_data(found)
        return used == strategies && overlap(enclosure, bounds) ? found : not_found_again()
    end
    return point
end

"""
    Continuum

Infinitely many equilibria with one support, on one irreducible variety. See `dim`, `support`, `ideal`, `equations`
and `sample_point`.
"""
struct Continuum{Point}
    dim::Int
    support::Vector{Vector{Int}}
    point::Point
    ideal::Union{Ideal,GameTheoryError,Lazy}
    equations::Union{Ideal,GameTheoryError}
end

dim(continuum::Continuum) = (note_proved(is_proved(continuum)); continuum.dim)
support(continuum::Continuum) = map(copy, continuum.support)

"An equilibrium of a continuum."
sample_point(continuum::Continuum) = continuum.point

"""
    ideal(continuum)

The prime ideal of a continuum's variety, in the game's `nash_ring`. For a variety of high degree the first request
computes it from the `equations`, which can take far longer than the search did and cannot be stopped.
"""
ideal(continuum::Continuum) = force(continuum.ideal) isa Ideal ? force(continuum.ideal) : throw(force(continuum.ideal))

"An ideal whose saturation by the probabilities of a continuum's support is its `ideal`. It is always at hand."
equations(continuum::Continuum) = continuum.equations isa Ideal ? continuum.equations : throw(continuum.equations)

Base.show(io::IO, continuum::Continuum) = print(io, "Continuum of dimension ", continuum.dim, " through ", continuum.point)

"""
    Equilibria <: AbstractVector{Equilibrium}

The answer of `nash_equilibria`. See `is_complete`, `is_proved`, `isfinite`, `continua`, `nash_subsets`, `components`
and `orbits`.
"""
struct Equilibria <: AbstractVector{Equilibrium}
    points::Vector{Lazy}
    continua::Vector{Lazy}
    is_complete::Bool
    is_proved::Bool
    is_finite::Union{Bool,Missing}
    nash_subsets::Lazy
    components::Lazy
    orbits::Lazy
    continuum_orbits::Lazy
    json::Lazy
end

"""
    nash_equilibria(game; time_limit, threads, progress, ...)

All Nash equilibria of a game over QQ, ties included. For two players the points are the extreme equilibria. For more,
they include every isolated equilibrium and a point of each of the `continua`.

At the time limit this call alone returns what it has found, with `is_complete` false.
"""
nash_equilibria(game::Game; options...) = Equilibria(search_of(gt_nash_equilibria, game; options...))

"""
    symmetric_nash_equilibria(game; time_limit, threads, progress, ...)

As `nash_equilibria`, for those in which all players have the same mix, without visiting the others. The game must be the
same under every permutation of the players. A point is isolated if no other symmetric equilibrium is near.
"""
symmetric_nash_equilibria(game::Game; options...) = Equilibria(search_of(gt_symmetric_nash_equilibria, game; options...))

function Equilibria(found::Handle{gt_equilibria})
    is_complete = call(gt_equilibria_is_complete, found) != 0
    search = found.recipe
    found.recipe = () -> completed(search())
    function equilibrium(index)
        handle = call(gt_equilibria_point, found, index - 1)
        made = Equilibrium(handle)
        strategies, bounds = made.support, made.enclosure
        handle.recipe = () -> find_again(found, is_complete ? index : nothing, strategies, bounds)
        return made
    end
    function continuum(index)
        handle = call(gt_equilibria_continuum, found, index - 1)
        inside = Equilibrium(call(gt_continuum_point, handle))
        strategies, bounds = inside.support, inside.enclosure
        inside.handle.recipe = function ()
            is_complete || return find_again(found, nothing, strategies, bounds)
            return call(gt_continuum_point, call(gt_equilibria_continuum, found, index - 1))
        end
        known = attempt(() -> Ideal(call(gt_continuum_equations, handle)))
        is_saturated = call(gt_continuum_is_saturated, handle) != 0
        prime = is_saturated ? known : Lazy(() -> attempt(() -> Ideal(call(gt_continuum_ideal, handle))))
        return Continuum(call(gt_continuum_dim, handle), strategies, inside, prime, known)
    end
    return Equilibria(
        Lazy[Lazy(() -> equilibrium(index)) for index in 1:call(gt_equilibria_point_count, found)::Int],
        Lazy[Lazy(() -> continuum(index)) for index in 1:call(gt_equilibria_continuum_count, found)::Int],
        is_complete,
        found.is_proved,
        decision(call(gt_equilibria_is_finite, found)),
        point_lists(gt_equilibria_nash_subset, gt_equilibria_nash_subset_len, gt_equilibria_nash_subset_count, found),
        point_lists(gt_equilibria_component, gt_equilibria_component_len, gt_equilibria_component_count, found),
        orbit_lists(gt_equilibria_point_orbits, gt_equilibria_point_count, found),
        orbit_lists(gt_equilibria_continuum_orbits, gt_equilibria_continuum_count, found),
        Lazy(() -> call(gt_equilibria_to_json, found)),
    )
end

"The value of `f`, or the library's reason why this part of an answer has none."
function attempt(@nospecialize(f))
    try
        return f()
    catch error
        error isa GameTheoryError && error.status in (:undefined, :limit_exceeded) ? error : rethrow()
    end
end

point_lists(get, len, count, found::Handle{gt_equilibria}) = Lazy() do
    attempt(() -> Vector{Int}[call_array(get, call(len, found, i - 1), found, i - 1) .+ 1 for i in 1:call(count, found)])
end

orbit_lists(get, count, found::Handle{gt_equilibria}) = Lazy() do
    attempt() do
        members = Vector{Int}[]
        for (index, orbit) in enumerate(call_array(get, call(count, found), found))
            orbit < length(members) ? push!(members[orbit + 1], index) : push!(members, [index])
        end
        return members
    end
end

function completed(found::Handle{gt_equilibria})
    call(gt_equilibria_is_complete, found) != 0 && return found
    throw(GameTheoryError(:timed_out, "the time limit ran out while the equilibria were found again"))
end

# A complete search repeats itself. A point of an incomplete one is known by its bounds.
function find_again(found::Handle{gt_equilibria}, index, support, bounds)
    index === nothing || return call(gt_equilibria_point, found, index - 1)
    matches = filter(call_each(gt_equilibria_point, gt_equilibria_point_count, found)) do candidate
        _, strategies, enclosure = search_data(candidate)
        strategies == support && overlap(enclosure, bounds) && call(gt_equilibrium_is_isolated, candidate) == 1
    end
    return length(matches) == 1 ? only(matches) : not_found_again()
end

not_found_again() = throw(GameTheoryError(:unsupported, "ask for this point's exact values in the process that found it"))

Base.size(all::Equilibria) = size(all.points)
Base.getindex(all::Equilibria, index::Int) = force(all.points[index])::Equilibrium

"Whether the points and continua of `Equilibria` cover every equilibrium. A time limit makes it false. See `is_proved`."
is_complete(all::Equilibria) = all.is_complete

"""
    isfinite(equilibria)

Whether the game has finitely many equilibria of this kind; `missing` if a time limit left it undecided.
"""
Base.isfinite(all::Equilibria) = all.is_finite

"The infinite families among equilibria, each a `Continuum`."
continua(all::Equilibria) = Continuum{Equilibrium}[force(continuum) for continuum in all.continua]

lists(value) = value isa GameTheoryError ? throw(value) : map(copy, value)

"The indices of the vertices of each maximal Nash subset. It needs a complete answer, and at most two players with a choice."
nash_subsets(all::Equilibria) = lists(force(all.nash_subsets))

"The indices of the points of each connected component, where there are `nash_subsets`."
components(all::Equilibria) = lists(force(all.components))

"The indices of the points of each orbit under the game's symmetries. It needs a complete answer."
orbits(all::Equilibria) = lists(force(all.orbits))

"As `orbits`, with indices in `continua`."
continuum_orbits(all::Equilibria) = lists(force(all.continuum_orbits))

to_json(all::Equilibria) = force(all.json)::String

function equilibria_heading(count::Int, families::Int, kind::String)
    families == 0 && return counted(count, kind * " equilibrium", kind * " equilibria")
    return "infinitely many $kind equilibria: $(counted(count, "point")), $(counted(families, "continuum", "continua"))"
end

function Base.show(io::IO, all::Equilibria)
    print(io, equilibria_heading(length(all), length(all.continua), "Nash"))
    all.is_complete || print(io, " (INCOMPLETE: the time limit ran out)")
    print(io, caveat(all))
end

function show_equilibria(io::IO, all)
    show(io, all)
    item(index) = index <= length(all) ? all[index] : force(all.continua[index - length(all)])
    get(io, :compact, false) || show_lines(io, length(all) + length(all.continua), string ∘ item)
end

Base.show(io::IO, ::MIME"text/plain", all::Equilibria) = show_equilibria(io, all)

"The pure Nash equilibria, each a tuple of strategies. It takes time linear in the number of payoffs."
function pure_nash_equilibria(game::Game; options...)
    rows = julia_matrix(Float64, call(gt_pure_nash_equilibria, game.handle; options...))
    return NTuple{nplayers(game),Int}[Tuple(Int.(rows[row, :]) .+ 1) for row in 1:size(rows, 1)]
end
