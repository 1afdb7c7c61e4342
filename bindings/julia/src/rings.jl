# Polynomial rings and their elements.

"""
    Ring(text)
    Ring(names; characteristic = 0)

A polynomial ring over QQ or ZZ/p, such as `Ring("QQ[x,y]")` or `Ring([:a, :b]; characteristic = 101)`, ordered by
grevlex. `R("x^2 - 1/2")` and `R(3)` make polynomials; `R[1]`, `R[:x]` and `gens(R)` give variables.
"""
Ring(text::AbstractString) = _ring_parse(text)
Ring(names::AbstractVector; characteristic::Integer = 0) = _ring_new(characteristic, names)

"""
    Polynomial(ring, terms)

The sum of `terms`, each a pair `exponents => coefficient`. Polynomials have `+`, `-`, `*`, `^` and exact `/`, also
with numbers, and `f(values...)` evaluates one.
"""
Polynomial(R::Ring, terms) = (all = collect(terms); _polynomial_from_terms(R, map(last, all), map(first, all)))

const Scalar = Union{Integer,Rational,AbstractFloat}
const Name = Union{Symbol,AbstractString}

function recipe(handle::Handle{gt_ring})
    text = string(Ring(handle))
    return () -> Ring(text).handle
end

"The names of a ring's variables."
symbols(R::Ring) = Symbol.(_ring_variable_names(R))

variable_number(R::Ring, index::Integer) = Int(offset(index, ngens(R), "variable")) + 1

function variable_number(R::Ring, name::Union{Name,Polynomial})
    index = _ring_variable_index(R, name)
    return index === nothing ? throw(ArgumentError("$name is not a variable of $R")) : index
end

Base.getindex(R::Ring, variable::Union{Integer,Name}) = _ring_variable(R, variable_number(R, variable))

Base.:(==)(a::Ring, b::Ring) = _ring_equals(a, b)
Base.hash(R::Ring, seed::UInt) = hash(string(R), seed)

(R::Ring)(value::Union{Scalar,AbstractString}) = _polynomial_parse(R, exact_text(value))
(R::Ring)(f::Polynomial) = ring(f) == R ? f : R(string(f))

function recipe(handle::Handle{gt_polynomial})
    R, text = ring(Polynomial(handle)), string(Polynomial(handle))
    return () -> R(text).handle
end

exact_text(f::Polynomial) = string(f)

Base.:(==)(f::Polynomial, g::Polynomial) = ring(f) == ring(g) && _polynomial_equals(f, g)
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

"The coefficients of a polynomial, the leading one first. Over ZZ/p they are from 1 to p - 1."
coefficients(f::Polynomial) = Exact[parse_exact(text) for text in split(_polynomial_coefficients(f), ','; keepempty = false)]

"The exponent vector of each term of a polynomial, in the order of `coefficients`."
exponents(f::Polynomial) = Vector{Vector{Int}}(_polynomial_exponents(f))

"The terms of a polynomial, as pairs `exponents => coefficient`. Over a field of fractions they are those of its numerator."
terms(f::Polynomial) = map(Pair, exponents(f), coefficients(f))

Base.:+(f::Polynomial) = f
Base.:-(f::Polynomial) = _polynomial_neg(f)
Base.:^(f::Polynomial, n::Integer) = _polynomial_pow(f, n)
Base.literal_pow(::typeof(^), f::Polynomial, ::Val{n}) where {n} = f^n

for (operator, f) in (:+ => _polynomial_add, :- => _polynomial_sub, :* => _polynomial_mul, :/ => _polynomial_divide)
    @eval Base.$operator(a::Polynomial, b::Polynomial) = $f(a, b)
    @eval Base.$operator(a::Polynomial, b::Scalar) = $operator(a, ring(a)(b))
    @eval Base.$operator(a::Scalar, b::Polynomial) = $operator(ring(b)(a), b)
end

Base.://(f::Polynomial, c::Union{Integer,Rational}) = f / c

(f::Polynomial)(point::Scalar...; options...) = _polynomial_evaluate(f, point; options...)

"""
    derivative(f, variable)

The partial derivative by a variable, which may also be given by its name or its index.
"""
derivative(f::Polynomial, variable) = _polynomial_derivative(f, variable_number(ring(f), variable))

"""
    factor(f) -> (constant, factors)

The factorization over the polynomial's own field. `factors` holds a pair `irreducible => multiplicity` for each.
"""
function factor(f::Polynomial; options...)
    found = _polynomial_factor(f; options...)
    factors = Pair{Polynomial,Int}[g => power for (g, power) in zip(_factorization_factors(found), _factorization_multiplicities(found))]
    return (constant = _factorization_constant(found), factors = factors)
end

native(M::Handle{gt_polynomial_matrix}) =
    Polynomial[_polynomial_matrix_entry(M, i, j) for i in 1:_polynomial_matrix_rows(M), j in 1:_polynomial_matrix_columns(M)]

function handle_of(matrix::Matrix{Polynomial})
    isempty(matrix) && throw(ArgumentError("an empty matrix of polynomials has no ring"))
    entries = owned_array(gt_polynomial, row_major(matrix))
    R = ring(first(matrix))
    return naming_entries(() -> call(gt_polynomial_matrix_new, R.handle, size(matrix)..., entries), size(matrix))
end

function Base.:*(a::Matrix{Polynomial}, b::Matrix{Polynomial})
    size(a, 2) == size(b, 1) || throw(DimensionMismatch("cannot multiply matrices of sizes $(size(a)) and $(size(b))"))
    return _polynomial_matrix_mul(a, b)
end

Base.:*(a::Matrix{Polynomial}, b::Vector{Polynomial}) = vec(a * reshape(b, :, 1))

"The determinant of a square matrix of polynomials."
determinant(matrix::Matrix{Polynomial}; options...) = _polynomial_matrix_determinant(matrix; options...)

"The ideal of the minors of this size. Its generators are those that are not zero, by their rows and then their columns."
minors(matrix::Matrix{Polynomial}, size::Integer; options...) = _polynomial_matrix_minors(matrix, size; options...)
