# The number of totally mixed Nash equilibria that a format allows.

"The most isolated totally mixed Nash equilibria that a game of a format, such as `(3, 3, 3)`, can have."
number_tmne(format::Indices; options...) =
    parse(BigInt, call(gt_number_tmne, c_format(format), length(format); options...))

"The Newton polytopes of the Nash equations of a generic game of a format. Their `mixed_volume` is `number_tmne`."
function newton_polytopes(format::Indices; options...)
    shape = c_format(format)
    list = remakeable(() -> call(gt_newton_polytopes, shape, length(shape)); options...)
    count = call(gt_polytope_list_len, list)
    return Polytope[Polytope(remakeable(() -> call(gt_polytope_list_get, list, index - 1))) for index in 1:count]
end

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

new_cursor(all::BlockDerangements) = call(gt_block_derangements_new, all.format, length(all.format))

Base.IteratorSize(::Type{BlockDerangements}) = Base.SizeUnknown()
Base.eltype(::Type{BlockDerangements}) = Vector{Vector{Tuple{Int,Int}}}
Base.show(io::IO, all::BlockDerangements) = print(io, "block_derangements(", Tuple(Int.(all.format)), ")")

function Base.iterate(all::BlockDerangements, cursor = new_cursor(all))
    call(gt_block_derangements_next, cursor) == 0 && return nothing
    receivers = call_array(gt_block_derangements_receivers, call(gt_block_derangements_elements, cursor), cursor)
    elements = [(player, index) for (player, count) in enumerate(all.format) for index in 1:Int(count)-1]
    return Vector{Tuple{Int,Int}}[elements[receivers .== player - 1] for player in 1:length(all.format)], cursor
end
