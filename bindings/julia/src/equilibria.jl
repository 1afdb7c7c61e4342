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

function exact_probabilities(point::Handle{gt_equilibrium}, format, support)
    probability(player, strategy) = strategy in support[player] ? _equilibrium_exact_probability(point, player, strategy) : zero(Exact)
    return [narrowed(Any[probability(player, strategy) for strategy in 1:count]) for (player, count) in enumerate(format)]
end

exact_payoffs(point::Handle{gt_equilibrium}, players::Int) =
    narrowed(Any[_equilibrium_exact_payoff(point, player) for player in 1:players])

function native(point::Handle{gt_equilibrium})
    format, is_rational = _equilibrium_format(point), _equilibrium_is_known_rational(point)
    support = [findall(!iszero, played) for played in _equilibrium_support(point)]
    return Equilibrium(
        point, support, _equilibrium_approx(point), by_player(map(Tuple, _equilibrium_enclosure(point)), format),
        _equilibrium_approx_payoffs(point), _equilibrium_is_isolated(point),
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

"""
    find_nash_equilibrium(game; seed, time_limit, ...)

One proved `Equilibrium` of a game over QQ, usually far sooner than all of them. It is pure if the game has a pure one, and
rational if at most two players have a choice. Which one it is may depend on the seed.
"""
function find_nash_equilibrium(game::Game; options...)
    point = _find_nash_equilibrium(game; options...)
    search, strategies, bounds = point.handle.recipe, point.support, point.enclosure
    # Floating point steers the search, so another kind of machine may find another point.
    point.handle.recipe = function ()
        found = native(search())
        return found.support == strategies && overlap(found.enclosure, bounds) ? found.handle : not_found_again()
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
    handle::Handle{gt_equilibria}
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

function native(found::Handle{gt_equilibria})
    is_complete, search = _equilibria_is_complete(found), found.recipe
    found.recipe = () -> completed(search())
    # A complete search repeats itself. A point of an incomplete one is known by its bounds.
    function findable(point::Equilibrium)
        strategies, bounds = point.support, point.enclosure
        is_complete || (point.handle.recipe = () -> find_again(found, strategies, bounds))
        return point
    end
    function continuum(index)
        handle = _equilibria_continuum(found, index)
        inside, known = findable(_continuum_point(handle)), attempt(() -> _continuum_equations(handle))
        prime = _continuum_is_saturated(handle) ? known : Lazy(() -> attempt(() -> _continuum_ideal(handle)))
        return Continuum(_continuum_dim(handle), inside.support, inside, prime, known)
    end
    part(read) = Lazy(() -> attempt(() -> read(found)))
    return Equilibria(
        found,
        Lazy[Lazy(() -> findable(_equilibria_point(found, index))) for index in 1:_equilibria_point_count(found)],
        Lazy[Lazy(() -> continuum(index)) for index in 1:_equilibria_continuum_count(found)],
        is_complete, found.is_proved, _equilibria_is_finite(found),
        part(_equilibria_nash_subsets), part(_equilibria_components),
        part(grouped ∘ _equilibria_point_orbits), part(grouped ∘ _equilibria_continuum_orbits),
        Lazy(() -> _equilibria_to_json(found)),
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

function grouped(orbits::Vector{Int})
    members = Vector{Int}[]
    for (index, orbit) in enumerate(orbits)
        orbit <= length(members) ? push!(members[orbit], index) : push!(members, [index])
    end
    return members
end

completed(found::Handle{gt_equilibria}) = _equilibria_is_complete(found) ? found :
    throw(GameTheoryError(:timed_out, "the time limit ran out while the equilibria were found again"))

function find_again(found::Handle{gt_equilibria}, support, bounds)
    is_match(point) = point.support == support && overlap(point.enclosure, bounds) && point.is_isolated === true
    matches = filter(is_match, _equilibria_points(found))
    return length(matches) == 1 ? only(matches).handle : not_found_again()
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
pure_nash_equilibria(game::Game; options...) =
    NTuple{nplayers(game),Int}[Tuple(row) for row in eachrow(_pure_nash_equilibria(game; options...))]
