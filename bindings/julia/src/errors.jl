# The library's failures as exceptions, with indices that count from 1.

"""
    GameTheoryError

A failure in the library, with a `message` and a `status`: `:invalid_argument`, `:parse_error`, `:undefined`,
`:unsupported`, `:limit_exceeded`, `:timed_out`, `:cancelled` or `:internal_error`.
"""
struct GameTheoryError <: Exception
    status::Symbol
    message::String
end

Base.showerror(io::IO, error::GameTheoryError) = print(io, "GameTheoryError(:", error.status, "): ", error.message)

function check(status::Int32)
    status == GT_OK && return
    message = counted_from_one(unsafe_string(gt_last_error()))
    throw(GameTheoryError(Symbol(replace(unsafe_string(gt_status_name(status)), ' ' => '_')), message))
end

# Lines, their columns, and the outcomes of a .nfg file count from 1 already.
const INDEXED_PLACE = r"""
    \b(player|strategy|cell|element|entry|polytope|vertex|generator|image|term)\ \d+
    | \brow\ \d+,\ column\ \d+
    | \b(at|cell)\ \[[\d,\ ]+\]"""x

"Replaces what matches `pattern`, except in the user's own text, which the library quotes."
function replace_unquoted(change, message::String, pattern::Regex)
    return replace(message, r"\"(\\.|[^\"\\])*\"|[^\"]+" => part -> part[1] == '"' ? part : replace(part, pattern => change))
end

counted_from_one(message::String) = replace_unquoted(message, INDEXED_PLACE) do place
    replace(place, r"\d+" => index -> string(parse(BigInt, index) + 1))
end

"Calls `f`, which hands over an array of this size as a flat list. An error then names an entry by its indices."
function naming_entries(@nospecialize(f), size::Tuple)
    try
        return f()
    catch error
        error isa GameTheoryError || rethrow()
        message = replace_unquoted(error.message, r"\b(cell|element|entry) \d+") do place
            word, position = split(place)
            string(word, ' ', collect(reverse(Tuple(CartesianIndices(reverse(size))[parse(Int, position)]))))
        end
        rethrow(GameTheoryError(error.status, message))
    end
end

"What `f` gives, or `nothing` if that is undefined."
function or_nothing(@nospecialize(f))
    try
        return f()
    catch error
        error isa GameTheoryError && error.status === :undefined ? nothing : rethrow()
    end
end
