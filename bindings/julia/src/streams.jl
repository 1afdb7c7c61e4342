# Equilibria and vertices as iterators, which keep only one batch of the library.

struct Stream{T}
    first::Handle
    items::Any
    is_last::Any
    next::Any
end

Base.IteratorSize(::Type{<:Stream}) = Base.SizeUnknown()
Base.eltype(::Type{Stream{T}}) where {T} = T
Base.show(io::IO, ::Stream{T}) where {T} = print(io, "Stream of ", T)

function Base.iterate(stream::Stream{T}, (batch, items, index) = (stream.first, stream.items(stream.first), 1)) where {T}
    while index > length(items)
        stream.is_last(batch) && return nothing
        batch = stream.next(batch)
        # A recipe would hold all the batches before.
        batch.recipe = not_found_again
        items, index = stream.items(batch), 1
    end
    return items[index]::T, (batch, items, index + 1)
end

"""
    stream_equilibria(game)

An iterator over the Nash equilibria as they are found, in memory that does not grow with their number. For two players it
has each extreme `Equilibrium` once, and for more also each `Continuum`. The limits hold for each batch.
"""
function stream_equilibria(game::Game; options...)
    items(batch) = (found = _equilibrium_batch_equilibria(batch); Any[found; continua(found)])
    next(batch) = _equilibrium_batch_next(batch; options...)
    return Stream{Union{Equilibrium,Continuum}}(_first_equilibria(game; options...), items, _equilibrium_batch_is_last, next)
end

"""
    stream_vertices(polytope)

An iterator over the vertices as they are found, in memory that does not grow with their number. The limits hold for each batch.
"""
function stream_vertices(P::Polytope; options...)
    items(batch) = (rows = _vertex_batch_vertices(batch); [rows[row, :] for row in axes(rows, 1)])
    next(batch) = _vertex_batch_next(batch; options...)
    return Stream{Vector{Exact}}(_polytope_first_vertices(P; options...), items, _vertex_batch_is_last, next)
end

export stream_equilibria, stream_vertices
