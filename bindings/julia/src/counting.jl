# The block derangements of a format, as an iterator.

struct BlockDerangements
    format::Vector{Csize_t}
end

"""
    block_derangements(format)

An iterator over the `number_tmne(format)` block derangements. A player with d strategies owns the elements
`(player, 1)` to `(player, d - 1)`, and gets as many, but none of their own. Each item lists what each player gets.
"""
function block_derangements(format::Indices)
    derangements = BlockDerangements(c_format(format))
    # A bad format is refused now, and not at the first item.
    new_cursor(derangements)
    return derangements
end

new_cursor(all::BlockDerangements) = _block_derangements_new(all.format)

Base.IteratorSize(::Type{BlockDerangements}) = Base.SizeUnknown()
Base.eltype(::Type{BlockDerangements}) = Vector{Vector{Tuple{Int,Int}}}
Base.show(io::IO, all::BlockDerangements) = print(io, "block_derangements(", Tuple(Int.(all.format)), ")")

function Base.iterate(all::BlockDerangements, cursor = new_cursor(all))
    _block_derangements_next(cursor) || return nothing
    receivers = _block_derangements_receivers(cursor)
    elements = [(player, index) for (player, count) in enumerate(all.format) for index in 1:Int(count)-1]
    return Vector{Tuple{Int,Int}}[elements[receivers .== player] for player in 1:length(all.format)], cursor
end
