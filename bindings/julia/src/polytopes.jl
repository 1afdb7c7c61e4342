# Polytopes with rational vertices.

"""
    Polytope(A, b; equations = (C, d))

The bounded set of `x` with `A * x .<= b`, and `C * x == d` if given. See also `convex_hull` and `correlated_polytope`.
Each property is computed when first asked for, and kept.
"""
Polytope(A::AbstractMatrix, b::AbstractVector; equations = nothing, options...) =
    _polytope_from_inequalities(c_system(A, b), equations === nothing ? nothing : c_system(equations...); options...)

function c_system(A::AbstractMatrix, b::AbstractVector)
    check_size(b, (size(A, 1),), "the right-hand sides")
    # As text, because promotion would round a rational beside a float.
    return [map(exact_text, A) map(exact_text, b)]
end

julia_system(rows::Matrix) = (A = rows[:, 1:end-1], b = rows[:, end])

"The polytope that the rows of a matrix span."
convex_hull(points::AbstractMatrix) = _polytope_from_points(points)

Base.isempty(P::Polytope) = dim(P) < 0
Base.:(==)(P::Polytope, Q::Polytope) = vertices(P) == vertices(Q)
Base.hash(P::Polytope, seed::UInt) = hash(ambient_dim(P), seed)
Base.show(io::IO, P::Polytope) = print(io, "Polytope in ", counted(ambient_dim(P), "coordinate"))

"""
    vertices([Float64,] polytope)

A matrix with a vertex in each row, in lexicographic order.
"""
vertices(T::Type, P::Polytope; options...) = julia_matrix(T, call(gt_polytope_vertices, P.handle; options...))
vertices(P::Polytope; options...) = vertices(Exact, P; options...)

"""
    facets(polytope) -> (A, b)

The irredundant inequalities `A * x .<= b`, in coprime integers. They describe the polytope within its `affine_hull`.
"""
facets(P::Polytope; options...) = julia_system(_polytope_facets(P; options...))

"""
    affine_hull(polytope) -> (A, b)

Independent equations `A * x == b` of the smallest affine space that holds the polytope.
"""
affine_hull(P::Polytope; options...) = julia_system(_polytope_affine_hull(P; options...))

"For each row of `vertices`, the rows of `facets` through it."
function vertex_facets(P::Polytope; options...)
    json = strip(_polytope_vertex_facets(P; options...))
    indices(list) = Int[parse(Int, number) + 1 for number in split(list, ','; keepempty = false)]
    return Vector{Int}[indices(list[1]) for list in eachmatch(r"\[([^\]]*)\]", chop(json; head = 1))]
end
