# Polytopes with rational vertices.

"""
    Polytope(A, b; equations = (C, d))

The bounded set of `x` with `A * x .<= b`, and `C * x == d` if given. See also `convex_hull` and `correlated_polytope`.
Each property is computed when first asked for, and kept.
"""
struct Polytope
    handle::Handle{gt_polytope}
end

function Polytope(A::AbstractMatrix, b::AbstractVector; equations = nothing, options...)
    bounds, planes = c_system(A, b), equations === nothing ? nothing : c_system(equations...)
    return Polytope(remakeable(() -> call(gt_polytope_from_inequalities, bounds, planes); options...))
end

function c_system(A::AbstractMatrix, b::AbstractVector)
    check_size(b, (size(A, 1),), "the right-hand sides")
    # As text, because promotion would round a rational beside a float.
    return c_matrix([map(exact_text, A) map(exact_text, b)])
end

julia_system(rows::Matrix) = (A = rows[:, 1:end-1], b = rows[:, end])

"The polytope that the rows of a matrix span."
function convex_hull(points::AbstractMatrix)
    matrix = c_matrix(points)
    return Polytope(remakeable(() -> call(gt_polytope_from_points, matrix)))
end

"The number of a polytope's coordinates."
ambient_dim(P::Polytope) = call(gt_polytope_ambient_dim, P.handle)::Int

dim(P::Polytope; options...) = call(gt_polytope_dim, P.handle; options...)::Int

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
facets(P::Polytope; options...) = julia_system(julia_matrix(Exact, call(gt_polytope_facets, P.handle; options...)))

"""
    affine_hull(polytope) -> (A, b)

Independent equations `A * x == b` of the smallest affine space that holds the polytope.
"""
affine_hull(P::Polytope; options...) =
    julia_system(julia_matrix(Exact, call(gt_polytope_affine_hull, P.handle; options...)))

"For each row of `vertices`, the rows of `facets` through it."
function vertex_facets(P::Polytope; options...)
    json = strip(call(gt_polytope_vertex_facets, P.handle; options...))
    indices(list) = Int[parse(Int, number) + 1 for number in split(list, ','; keepempty = false)]
    return Vector{Int}[indices(list[1]) for list in eachmatch(r"\[([^\]]*)\]", chop(json; head = 1))]
end

"""
    face_count(polytope, dimension)

The number of faces of a dimension: 1 at the polytope's own, and 0 above it.
"""
face_count(P::Polytope, dimension::Integer; options...) =
    call(gt_polytope_face_count, P.handle, natural(dimension, "a dimension"); options...)

"The number of faces of each dimension from 0 to the polytope's own."
f_vector(P::Polytope; options...) =
    map(result, call_array(gt_polytope_f_vector, dim(P; options...) + 1, P.handle; options...))

"The mixed volume of a list of n lattice polytopes in n coordinates, scaled so that unit simplices give 1."
mixed_volume(polytopes::AbstractVector{Polytope}; options...) =
    parse(BigInt, call(gt_mixed_volume, owned_array(gt_polytope, polytopes), length(polytopes); options...))
