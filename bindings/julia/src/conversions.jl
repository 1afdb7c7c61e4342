# Numbers, indices and arrays, between Julia's conventions and the library's.

const Exact = Rational{BigInt}
const Indices = Union{Tuple{Vararg{Integer}},AbstractVector{<:Integer}}

exact_text(value::Integer) = string(BigInt(value))
exact_text(value::Rational) = string(BigInt(numerator(value)), '/', BigInt(denominator(value)))
exact_text(value::AbstractString) = c_text(value)

function exact_text(value::AbstractFloat)
    isfinite(value) || throw(ArgumentError("$value is not a finite number"))
    return replace(string(value), 'f' => 'e')
end

exact_text(value) = throw(ArgumentError("$(repr(value)) is not an integer, a rational or a float"))

exact_texts(values) = String[exact_text(value) for value in values]

function parse_exact(text::AbstractString)
    parts = split(text, '/')
    return parse(BigInt, parts[1]) // (length(parts) == 1 ? big(1) : parse(BigInt, parts[2]))
end

"The library's index for the one-based `index`. It is checked here, so that the message counts from 1."
function offset(index::Integer, count::Integer, what::String)
    1 <= index <= count || throw(ArgumentError("there is no $what $index; the range is 1:$count"))
    return Csize_t(index - 1)
end

offset(index::Integer, ::Nothing, what::String) =
    index >= 1 ? Csize_t(index - 1) : throw(ArgumentError("there is no $what $index; indices count from 1"))

offsets(indices) = Csize_t[offset(index, nothing, "index") for index in indices]
optional_index(offset::Integer) = offset < 0 ? nothing : offset + 1
optional_integer(value::Integer) = value == typemin(Int64) ? nothing : value
count_or_infinity(count::Integer) = count < 0 ? Inf : count

function of_length(values, count::Integer, what::String)
    length(values) == count || throw(DimensionMismatch("$what needs the length $count, not $(length(values))"))
    return values
end

height(rows) = rows isa AbstractMatrix ? size(rows, 1) : length(rows)
width(rows::AbstractMatrix) = size(rows, 2)
width(rows) = isempty(rows) ? 0 : length(first(rows))
flattened(rows::AbstractMatrix, columns::Integer) = flattened(eachrow(rows), columns)
flattened(rows, columns::Integer) = Any[entry for row in rows for entry in of_length(row, columns, "a row")]
by_player(entries, format) = [entries[stop-count+1:stop] for (count, stop) in zip(format, cumsum(collect(Int, format)))]
rows_of(entries, rows::Integer) = by_player(entries, fill(length(entries) ÷ max(rows, 1), rows))

function offsets(profile, format)
    indices = profile isa CartesianIndex ? Tuple(profile) : profile
    if length(indices) != length(format)
        throw(DimensionMismatch("a profile needs $(length(format)) strategies, and $profile has $(length(indices))"))
    end
    return Csize_t[offset(index, count, "strategy") for (index, count) in zip(indices, format)]
end

function natural(number::Integer, what::String)
    number >= 0 || throw(ArgumentError("$what cannot be $number"))
    return Csize_t(number)
end

c_format(format::Indices) = Csize_t[natural(count, "a number of strategies") for count in format]

"Where each entry of an array of this size stands in it, in the library's order: the last index is fastest."
function row_major_order(format::Vector{Int})
    order, stride = [1], 1
    for count in format
        order = Int[start + stride * step for start in order for step in 0:count-1]
        stride *= count
    end
    return order
end

row_major(array::AbstractArray) = vec(collect(array))[row_major_order(collect(Int, size(array)))]

function from_row_major(entries::Vector, format)
    array = similar(entries)
    array[row_major_order(collect(Int, format))] = entries
    return reshape(array, format...)
end

"The strings of a JSON text in which none has an escape."
quoted_parts(json::String) = split(json, '"')[2:2:end]

matrix_size(matrix::Handle{gt_matrix}) = (_matrix_rows(matrix), _matrix_columns(matrix))
native(matrix::Handle{gt_matrix}) = julia_matrix(Exact, matrix)

function julia_matrix(::Type{Exact}, matrix::Handle{gt_matrix})
    entries = Exact[parse_exact(text) for text in quoted_parts(_matrix_to_json(matrix))]
    return from_row_major(entries, matrix_size(matrix))::Matrix{Exact}
end

function julia_matrix(::Type{Float64}, matrix::Handle{gt_matrix})
    size = matrix_size(matrix)
    return from_row_major(call_array(gt_matrix_to_double, prod(size), matrix), size)::Matrix{Float64}
end

function handle_of(matrix::AbstractMatrix)
    entries = row_major(matrix)
    entries isa Vector{Int64} && return call(gt_matrix_from_int64, size(matrix)..., entries)
    return call(gt_matrix_new, size(matrix)..., exact_texts(entries))
end

function recipe(matrix::Handle{gt_matrix})
    entries = julia_matrix(Exact, matrix)
    return () -> handle_of(entries)
end

"The library's 1, 0 and -1 for a question that can stay undecided."
decision(answer::Integer) = answer < 0 ? missing : answer != 0

counted(count::Integer, singular::String, plural::String = singular * "s") =
    string(count, ' ', count == 1 ? singular : plural)
