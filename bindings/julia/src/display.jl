# What the `show` methods share.

function shortened(io::IO, text::String)
    width = max(displaysize(io)[2] - 3, 20)
    return get(io, :limit, false) && length(text) > width ? first(text, width - 1) * "…" : text
end

"Prints `line(index)` under a heading for as many indices as the display takes."
function show_lines(io::IO, count::Integer, line)
    shown = get(io, :limit, false) ? min(count, max(displaysize(io)[1] - 5, 3)) : count
    for index in 1:shown
        print(io, "\n  ", shortened(io, line(index)))
    end
    shown < count && print(io, "\n  ⋮ and ", count - shown, " more")
    return nothing
end

number_text(number::Rational) = isinteger(number) ? string(numerator(number)) : exact_text(number)
number_text(number::AbstractFloat) = sprint(print, number; context = :compact => true)
number_text(value) = string(value)

tuple_text(values) = string('(', join((number_text(value) for value in values), ", "), ')')
