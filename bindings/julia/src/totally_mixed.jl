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
    snapshot = copy(game)
    return with_options(; options...) do
        found = remakeable(() -> call(gt_totally_mixed_equilibria, snapshot.handle))
        families = map(1:call(gt_totally_mixed_continuum_count, found)) do index
            prime = Ideal(call(gt_totally_mixed_continuum_ideal, found, index - 1))
            inside = real_point(() -> call(gt_totally_mixed_continuum_point, found, index - 1))
            strategies = [collect(1:count) for count in format(snapshot)]
            Continuum(dim(prime; proof = found.is_proved), strategies, inside, prime, prime)
        end
        TotallyMixedEquilibria(found, real_points(remakeable(() -> call(gt_totally_mixed_points, found))), families)
    end
end

Base.size(all::TotallyMixedEquilibria) = size(all.points)
Base.getindex(all::TotallyMixedEquilibria, index::Int) = all.points[index]
Base.isfinite(all::TotallyMixedEquilibria) = isempty(all.continua)
continua(all::TotallyMixedEquilibria) = copy(all.continua)
to_json(all::TotallyMixedEquilibria; options...) = call(gt_totally_mixed_to_json, all.handle; options...)::String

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

"The `ParametricCount` of a game over QQ with one parameter."
function totally_mixed_by_parameter(game::Game; options...)
    found = call(gt_totally_mixed_by_parameter, game.handle; options...)
    values = call_each(gt_parametric_count_value, gt_parametric_count_len, found)
    number(count) = count < 0 ? Inf : count
    return ParametricCount(
        ExactReal[exact_real(value) for value in values],
        Count[number(call(gt_parametric_count_at, found, value)) for value in values],
        Count[number(call(gt_parametric_count_on_interval, found, index)) for index in 0:length(values)],
        found.is_proved,
        call(gt_parametric_count_to_string, found),
        call(gt_parametric_count_to_json, found),
    )
end

function (count::ParametricCount)(value::Union{Scalar,RealAlgebraic})
    # A float means its decimal, as it does in `substitute`.
    exact = value isa RealAlgebraic ? value : exact_real(call(gt_real_parse, exact_text(value)))
    note_proved(count.is_proved)
    index = searchsortedfirst(count.values, exact)
    return index <= length(count.values) && count.values[index] == exact ? count.at_values[index] : count.on_intervals[index]
end

to_json(count::ParametricCount) = count.json
Base.show(io::IO, count::ParametricCount) = print(io, join(split(chomp(count.text), '\n'), "; "), caveat(count))
Base.show(io::IO, ::MIME"text/plain", count::ParametricCount) = print(io, chomp(count.text), caveat(count))
