# Polynomial rings and their elements.

"""
    Ring(text)
    Ring(names; characteristic = 0)

A polynomial ring over QQ or ZZ/p, such as `Ring("QQ[x,y]")` or `Ring([:a, :b]; characteristic = 101)`, ordered by
grevlex. `R("x^2 - 1/2")` and `R(3)` make polynomials; `R[1]`, `R[:x]` and `gens(R)` give variables.
"""
struct Ring
    handle::Handle{gt_ring}
end

"""
    Polynomial(ring, terms)

The sum of `terms`, each a pair `exponents => coefficient`. Polynomials have `+`, `-`, `*`, `^` and exact `/`, also
with numbers, and `f(values...)` evaluates one.
"""
struct Polynomial
    handle::Handle{gt_polynomial}
end

const Scalar = Union{Integer,Rational,AbstractFloat}
const Name = Union{Symbol,AbstractString}

Ring(text::AbstractString) = Ring(call(gt_ring_parse, text))

Ring(names::AbstractVector; characteristic::Integer = 0) =
    Ring(call(gt_ring_new, natural(characteristic, "a characteristic"), c_texts(names), length(names)))

function recipe(handle::Handle{gt_ring})
    text = string(Ring(handle))
    return () -> Ring(text).handle
end

"The ring of a polynomial, an ideal, a real point or a probability ring."
ring(f::Polynomial) = Ring(call(gt_polynomial_ring, f.handle))

"0 for a ring over QQ, and p over ZZ/p."
characteristic(R::Ring) = call(gt_ring_characteristic, R.handle)::Int

"The number of a ring's variables, or of an ideal's generators."
ngens(R::Ring) = call(gt_ring_variable_count, R.handle)::Int

"A ring's variables, or an ideal's generators."
gens(R::Ring) = Polynomial[R[index] for index in 1:ngens(R)]

"The names of a ring's variables."
symbols(R::Ring) = Symbol[Symbol(name) for name in call_each(gt_ring_variable_name, gt_ring_variable_count, R.handle)]

variable_offset(R::Ring, index::Integer) = offset(index, ngens(R), "variable")

function variable_offset(R::Ring, name::Union{Name,Polynomial})
    index = call(gt_ring_variable_index, R.handle, string(name))
    index >= 0 || throw(ArgumentError("$name is not a variable of $R"))
    return Csize_t(index)
end

Base.getindex(R::Ring, variable::Union{Integer,Name}) =
    Polynomial(call(gt_ring_variable, R.handle, variable_offset(R, variable)))

Base.:(==)(a::Ring, b::Ring) = call(gt_ring_equals, a.handle, b.handle) != 0
Base.hash(R::Ring, seed::UInt) = hash(string(R), seed)
Base.show(io::IO, R::Ring) = print(io, call(gt_ring_to_string, R.handle))

(R::Ring)(value::Union{Scalar,AbstractString}) = Polynomial(call(gt_polynomial_parse, R.handle, exact_text(value)))
(R::Ring)(f::Polynomial) = ring(f) == R ? f : R(string(f))

function Polynomial(R::Ring, terms)
    variables, exponents, coefficients = ngens(R), UInt32[], String[]
    for (powers, coefficient) in terms
        length(powers) == variables || throw(DimensionMismatch("a term of $R needs $variables exponents"))
        append!(exponents, powers)
        push!(coefficients, exact_text(coefficient))
    end
    return Polynomial(call(gt_polynomial_from_terms, R.handle, coefficients, exponents, length(coefficients)))
end

function recipe(handle::Handle{gt_polynomial})
    R, text = ring(Polynomial(handle)), string(Polynomial(handle))
    return () -> R(text).handle
end

exact_text(f::Polynomial) = string(f)

Base.show(io::IO, f::Polynomial) = print(io, call(gt_polynomial_to_string, f.handle))
Base.:(==)(f::Polynomial, g::Polynomial) = ring(f) == ring(g) && call(gt_polynomial_equals, f.handle, g.handle) != 0
Base.:(==)(f::Polynomial, c::Scalar) = isfinite(c) && f == ring(f)(c)
Base.:(==)(c::Scalar, f::Polynomial) = f == c
# As keys, a constant and its number differ: over ZZ/p no hash could serve both.
Base.isequal(::Polynomial, ::Scalar) = false
Base.isequal(::Scalar, ::Polynomial) = false
Base.hash(f::Polynomial, seed::UInt) = hash(string(f), seed)
Base.zero(f::Polynomial) = ring(f)(0)
Base.one(f::Polynomial) = ring(f)(1)
Base.iszero(f::Polynomial) = degree(f) < 0
Base.copy(f::Polynomial) = f
Base.transpose(f::Polynomial) = f
Base.adjoint(f::Polynomial) = f

"""
    degree(x)

The total degree of a polynomial (-1 for zero), the degree of an ideal's grevlex leading terms (0 for the unit ideal),
or that of a real number's minimal polynomial.
"""
degree(f::Polynomial) = call(gt_polynomial_degree, f.handle)::Int

"Whether all terms of a polynomial have one degree."
is_homogeneous(f::Polynomial) = call(gt_polynomial_is_homogeneous, f.handle) != 0

"The coefficients of a polynomial, the leading one first. Over ZZ/p they are from 1 to p - 1."
function coefficients(f::Polynomial)
    return Exact[parse_exact(text) for text in split(call(gt_polynomial_coefficients, f.handle), ','; keepempty = false)]
end

"The exponent vector of each term of a polynomial, in the order of `coefficients`."
function exponents(f::Polynomial)
    count, variables = call(gt_polynomial_term_count, f.handle), ngens(ring(f))
    table = reshape(call_array(gt_polynomial_exponents, count * variables, f.handle), variables, count)
    return Vector{Int}[table[:, term] for term in 1:count]
end

"The terms of a polynomial, as pairs `exponents => coefficient`."
terms(f::Polynomial) = map(Pair, exponents(f), coefficients(f))

Base.:+(f::Polynomial) = f
Base.:-(f::Polynomial) = Polynomial(call(gt_polynomial_neg, f.handle))
Base.:^(f::Polynomial, n::Integer) = Polynomial(call(gt_polynomial_pow, f.handle, natural(n, "an exponent")))
Base.literal_pow(::typeof(^), f::Polynomial, ::Val{n}) where {n} = f^n

for (operator, f) in (:+ => gt_polynomial_add, :- => gt_polynomial_sub, :* => gt_polynomial_mul, :/ => gt_polynomial_divide)
    @eval Base.$operator(a::Polynomial, b::Polynomial) = Polynomial(call($f, a.handle, b.handle))
    @eval Base.$operator(a::Polynomial, b::Scalar) = $operator(a, ring(a)(b))
    @eval Base.$operator(a::Scalar, b::Polynomial) = $operator(ring(b)(a), b)
end

Base.://(f::Polynomial, c::Union{Integer,Rational}) = f / c
Base.gcd(f::Polynomial, g::Polynomial; options...) = Polynomial(call(gt_polynomial_gcd, f.handle, g.handle; options...))

(f::Polynomial)(point::Scalar...; options...) =
    parse_exact(call(gt_polynomial_evaluate, f.handle, exact_texts(point), length(point); options...))

"""
    derivative(f, variable)

The partial derivative by a variable, which may also be given by its name or its index.
"""
derivative(f::Polynomial, variable) =
    Polynomial(call(gt_polynomial_derivative, f.handle, variable_offset(ring(f), variable)))

"""
    factor(f) -> (constant, factors)

The factorization over the polynomial's own field. `factors` holds a pair `irreducible => multiplicity` for each.
"""
function factor(f::Polynomial; options...)
    found = call(gt_polynomial_factor, f.handle; options...)
    factors = call_each(gt_factorization_factor, gt_factorization_len, found)
    powers = call_each(gt_factorization_multiplicity, gt_factorization_len, found)
    return (constant = parse_exact(call(gt_factorization_constant, found)),
            factors = Pair{Polynomial,Int}[Polynomial(g) => power for (g, power) in zip(factors, powers)])
end

function julia_matrix(matrix::Handle{gt_polynomial_matrix})
    rows, columns = call(gt_polynomial_matrix_rows, matrix), call(gt_polynomial_matrix_columns, matrix)
    return Polynomial[Polynomial(call(gt_polynomial_matrix_entry, matrix, i - 1, j - 1)) for i in 1:rows, j in 1:columns]
end

function c_polynomial_matrix(matrix::Matrix{Polynomial})
    isempty(matrix) && throw(ArgumentError("an empty matrix of polynomials has no ring"))
    entries = owned_array(gt_polynomial, row_major(matrix))
    R = ring(first(matrix))
    return naming_entries(() -> call(gt_polynomial_matrix_new, R.handle, size(matrix)..., entries), size(matrix))
end

function Base.:*(a::Matrix{Polynomial}, b::Matrix{Polynomial})
    size(a, 2) == size(b, 1) || throw(DimensionMismatch("cannot multiply matrices of sizes $(size(a)) and $(size(b))"))
    return julia_matrix(call(gt_polynomial_matrix_mul, c_polynomial_matrix(a), c_polynomial_matrix(b)))
end

Base.:*(a::Matrix{Polynomial}, b::Vector{Polynomial}) = vec(a * reshape(b, :, 1))
