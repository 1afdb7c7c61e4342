# Real algebraic numbers, and the real points of ideals.

"""
    RealAlgebraic <: Real

An irrational root of an integer polynomial, held exactly. Rational results come as `Rational{BigInt}` instead.
It adds, subtracts, multiplies, divides, compares and rounds exactly, and converts to floats. One of degree 2 shows as a radical.
"""
struct RealAlgebraic <: Real
    handle::Handle{gt_real}
end

const ExactReal = Union{Exact,RealAlgebraic}

native(number::Handle{gt_real}) = _real_degree(number) == 1 ? parse_exact(_real_to_string(number)) : RealAlgebraic(number)
handle_of(x::Union{Integer,Rational}) = call(gt_real_parse, exact_text(x))

"A vector of rationals if that is what the numbers are."
narrowed(numbers) = all(x -> x isa Exact, numbers) ? collect(Exact, numbers) : collect(ExactReal, numbers)

"The minimal polynomial of a `RealAlgebraic` in QQ[x], with coprime integer coefficients."
minimal_polynomial(x::RealAlgebraic) = Ring("QQ[x]")(_real_minimal_polynomial(x))

"Rationals `(low, high)` between which a `RealAlgebraic` is the only root of its minimal polynomial."
isolating_interval(x::RealAlgebraic) = Tuple(_real_isolating_interval(x))

"""
    enclosure(x; bits = 64)
    enclosure(equilibrium)

Proved bounds `(low, high)`: rationals at most 2^-bits apart for a `RealAlgebraic` and for each coordinate of a
`RealPoint`, and floats for each probability of an `Equilibrium`.
"""
enclosure(x::RealAlgebraic; bits::Integer = 64, options...) = Tuple(_real_enclosure(x, bits; options...))

"""
    decimal(x, places)

The nearest decimal to a rational or a `RealAlgebraic`, as text with this many digits after the point.
"""
decimal(x::Union{RealAlgebraic,Integer,Rational}, places::Integer; options...) = _real_to_decimal(x, places; options...)

Base.Float64(x::RealAlgebraic) = _real_to_double(x)
Base.AbstractFloat(x::RealAlgebraic) = Float64(x)
Base.Float32(x::RealAlgebraic) = Float32(BigFloat(x))
Base.Float16(x::RealAlgebraic) = Float16(BigFloat(x))
Base.big(x::RealAlgebraic) = BigFloat(x)

function Base.BigFloat(x::RealAlgebraic; precision::Integer = Base.precision(BigFloat))
    bits = precision + 16
    while true
        low, high = (BigFloat(bound; precision = precision) for bound in enclosure(x; bits = bits))
        low == high && return low
        bits += bits ÷ 4
    end
end

Base.promote_rule(::Type{RealAlgebraic}, T::Type{<:AbstractFloat}) = T
Base.sign(x::RealAlgebraic) = _real_sign(x)
Base.signbit(x::RealAlgebraic) = sign(x) < 0
Base.isfinite(::RealAlgebraic) = true
Base.isinteger(::RealAlgebraic) = false
Base.iszero(::RealAlgebraic) = false
Base.isone(::RealAlgebraic) = false
Base.hash(x::RealAlgebraic, seed::UInt) = hash(root_index(x), hash(minimal_polynomial(x), seed))

# A number with the sign of x - y. As everywhere in Julia, a float is compared by its binary value.
difference_sign(x::RealAlgebraic, y::RealAlgebraic) = _real_compare(x, y)
difference_sign(x::RealAlgebraic, y::Scalar) = isfinite(y) ? _real_compare(x, Exact(y)) : -y

for operator in (:(==), :<, :<=)
    @eval Base.$operator(x::RealAlgebraic, y::Union{RealAlgebraic,Scalar}) = $operator(difference_sign(x, y), 0)
    @eval Base.$operator(y::Scalar, x::RealAlgebraic) = $operator(0, difference_sign(x, y))
end

# No type holds both an irrational and a rational, so Julia's own methods, which promote, do not apply.
const ExactScalar = Union{Integer,Rational}
for (X, Y) in ((RealAlgebraic, RealAlgebraic), (RealAlgebraic, ExactScalar), (ExactScalar, RealAlgebraic))
    @eval Base.minmax(x::$X, y::$Y) = y < x ? (y, x) : (x, y)
    @eval Base.min(x::$X, y::$Y) = first(minmax(x, y))
    @eval Base.max(x::$X, y::$Y) = last(minmax(x, y))
    @eval Base.:+(x::$X, y::$Y) = _real_add(x, y)
    @eval Base.:-(x::$X, y::$Y) = _real_sub(x, y)
    @eval Base.:*(x::$X, y::$Y) = _real_mul(x, y)
    @eval Base.:/(x::$X, y::$Y) = iszero(y) ? throw(DivideError()) : _real_div(x, y)
end

Base.:-(x::RealAlgebraic) = 0 - x
Base.inv(x::RealAlgebraic) = 1 / x
Base.zero(::Union{RealAlgebraic,Type{RealAlgebraic}}) = Exact(0)
Base.one(::Union{RealAlgebraic,Type{RealAlgebraic}}) = Exact(1)
Base.:^(x::RealAlgebraic, n::Integer) = n < 0 ? inv(x)^-n : n == 0 ? one(x) : (isodd(n) ? x : 1) * (x * x)^(n ÷ 2)
Base.abs(x::RealAlgebraic) = signbit(x) ? -x : x

# An irrational is neither an integer nor halfway between two, so narrow bounds round as it does.
function rounded(rounding, x::RealAlgebraic, bits::Int = 8)
    low, high = map(rounding, enclosure(x; bits = bits))
    return low == high ? BigInt(low) : rounded(rounding, x, 2 * bits)
end

for rounding in (:floor, :ceil, :trunc, :round)
    @eval Base.$rounding(x::RealAlgebraic) = rounded($rounding, x)
    @eval Base.$rounding(::Type{T}, x::RealAlgebraic) where {T<:Integer} = T(rounded($rounding, x))
end

Base.isapprox(x::RealAlgebraic, y::Union{RealAlgebraic,Scalar}; keywords...) = isapprox(float(x), float(y); keywords...)
Base.isapprox(x::Scalar, y::RealAlgebraic; keywords...) = isapprox(y, x; keywords...)

Base.show(io::IO, x::RealAlgebraic) = print(io, _real_to_formula(x))

"LaTeX for math mode: a fraction, a radical, or else the k-th real root from the left of the minimal polynomial."
to_latex(x::Union{RealAlgebraic,ExactScalar}) = _real_to_latex(x)

function recipe(handle::Handle{gt_real})
    f, index = minimal_polynomial(RealAlgebraic(handle)), root_index(RealAlgebraic(handle))
    return () -> _real_root_list_get(_polynomial_real_roots(f), index).handle
end

"The real roots of a polynomial over QQ in one variable, ascending, as pairs `root => multiplicity`."
function real_roots(f::Polynomial; options...)
    list = _polynomial_real_roots(f; options...)
    return Pair{ExactReal,Int}[Pair{ExactReal,Int}(root...) for root in zip(_real_root_list_items(list), _real_root_list_multiplicities(list))]
end

"""
    RealPoint <: AbstractVector

A real point with a coordinate for each variable of its `ring`. `point[1]` and `point[:x]` are exact, and computed at the
first request. `float(point)` gives the nearest floats at once. `f(point)` is the exact value of a polynomial.
"""
struct RealPoint <: AbstractVector{ExactReal}
    handle::Handle{gt_real_point}
    ring::Ring
    multiplicity::Int
    approx::Vector{Float64}
end

native(point::Handle{gt_real_point}) =
    RealPoint(point, _real_point_ring(point), _real_point_multiplicity(point), _real_point_to_double(point))

native(list::Handle{gt_real_point_list}) = _real_point_list_items(list)

"The distinct real points of an ideal of dimension 0 over QQ, in lexicographic order."
real_points(I::Ideal; options...) = with_options(() -> _ideal_real_points(I); options...)

ring(point::RealPoint) = point.ring

"The multiplicity of a `RealPoint`: 1 for a simple solution, and 0 if it is not isolated among the complex ones."
multiplicity(point::RealPoint) = point.multiplicity

Base.size(point::RealPoint) = size(point.approx)
Base.float(point::RealPoint) = copy(point.approx)

function Base.getindex(point::RealPoint, index::Int)
    checkbounds(point, index)
    return _real_point_coordinate(point, index)
end

Base.getindex(point::RealPoint, variable::Union{Name,Polynomial}) = point[variable_number(point.ring, variable)]

enclosure(point::RealPoint; bits::Integer = 64, options...) =
    NTuple{2,Exact}[Tuple(row) for row in eachrow(_real_point_enclosure(point, bits; options...))]

(f::Polynomial)(point::RealPoint; options...) = _real_point_value_of(point, f; options...)

"""
    sign_at(f, point)

The exact sign of a polynomial at a `RealPoint`. It is quicker than `sign(f(point))`.
"""
sign_at(f::Polynomial, point::RealPoint; options...) = _real_point_sign_of(point, f; options...)

Base.show(io::IO, point::RealPoint) = print(io, "RealPoint near ", tuple_text(point.approx))
Base.show(io::IO, ::MIME"text/plain", point::RealPoint) = show(io, point)
