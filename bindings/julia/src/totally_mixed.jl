# The Nash equilibria in which every strategy has a positive probability.

"""
    TotallyMixedEquilibria <: AbstractVector{RealPoint}

The isolated totally mixed equilibria, in the variables of `nash_ring`. They are all only if `isfinite`; see `continua`.
"""
struct TotallyMixedEquilibria <: AbstractVector{RealPoint}
    handle::Handle{gt_totally_mixed}
    points::Vector{RealPoint}
    continua::Vector{Continuum{RealPoint}}
end

"The Nash equilibria of a game over QQ in which every strategy has a positive probability."
function totally_mixed_equilibria(game::Game; options...)
    return with_options(; options...) do
        found, strategies = _totally_mixed_equilibria(game), [collect(1:count) for count in format(game)]
        family(prime, inside) = Continuum(dim(prime; proof = found.is_proved), strategies, inside, prime, prime)
        families = map(family, _totally_mixed_continuum_ideals(found), _totally_mixed_continuum_points(found))
        TotallyMixedEquilibria(found, _totally_mixed_points(found), families)
    end
end

Base.size(all::TotallyMixedEquilibria) = size(all.points)
Base.getindex(all::TotallyMixedEquilibria, index::Int) = all.points[index]
Base.isfinite(all::TotallyMixedEquilibria) = isempty(all.continua)
continua(all::TotallyMixedEquilibria) = copy(all.continua)

Base.show(io::IO, all::TotallyMixedEquilibria) =
    print(io, equilibria_heading(length(all), length(all.continua), "totally mixed"), caveat(all))

Base.show(io::IO, ::MIME"text/plain", all::TotallyMixedEquilibria) = show_equilibria(io, all)

const Count = Union{Int,Float64}

"""
    ParametricCount

The number of totally mixed equilibria for every real value of a parameter; `Inf` means infinitely many. Call it on a value.

- `values`: where the number changes, ascending.
- `at_values`: the number at each of them.
- `on_intervals`: the number below each of them, and above the last.
"""
struct ParametricCount
    values::Vector{ExactReal}
    at_values::Vector{Count}
    on_intervals::Vector{Count}
    is_proved::Bool
    text::String
    json::String
end

function native(found::Handle{gt_parametric_count})
    values = _parametric_count_values(found)
    return ParametricCount(values, Count[_parametric_count_at(found, value) for value in values],
                           Count[_parametric_count_on_interval(found, index) for index in 1:length(values)+1],
                           found.is_proved, _parametric_count_to_string(found), _parametric_count_to_json(found))
end

function (count::ParametricCount)(value::Union{Scalar,RealAlgebraic})
    # A float means its decimal, as it does in `substitute`.
    exact = value isa RealAlgebraic ? value : _real_parse(value)
    note_proved(count.is_proved)
    index = searchsortedfirst(count.values, exact)
    return index <= length(count.values) && count.values[index] == exact ? count.at_values[index] : count.on_intervals[index]
end

to_json(count::ParametricCount) = count.json
Base.show(io::IO, count::ParametricCount) = print(io, join(split(chomp(count.text), '\n'), "; "), caveat(count))
Base.show(io::IO, ::MIME"text/plain", count::ParametricCount) = print(io, chomp(count.text), caveat(count))
