# Real algebraic numbers, and the real points of ideals.

"""
    RealAlgebraic <: Real

An irrational root of an integer polynomial, held exactly. Rational results come as `Rational{BigInt}` instead.
It compares and rounds exactly, has `-x` and `abs`, and converts to floats. Other arithmetic is with floats only.
"""
struct RealAlgebraic <: Real
    handle::Handle{gt_real}
end

const ExactReal = Union{Exact,RealAlgebraic}

exact_real(number::Handle{gt_real}) =
    call(gt_real_degree, number) == 1 ? parse_exact(call(gt_real_to_string, number)) : RealAlgebraic(number)

"A vector of rationals if that is what the numbers are."
narrowed(numbers) = all(x -> x isa Exact, numbers) ? collect(Exact, numbers) : collect(ExactReal, numbers)

degree(x::RealAlgebraic) = call(gt_real_degree, x.handle)::Int

"The minimal polynomial of a `RealAlgebraic` in QQ[x], with coprime integer coefficients."
minimal_polynomial(x::RealAlgebraic) = Ring("QQ[x]")(call(gt_real_minimal_polynomial, x.handle))

"Where a `RealAlgebraic` stands among the `real_roots` of its minimal polynomial."
root_index(x::RealAlgebraic) = call(gt_real_root_index, x.handle)::Int + 1

intervals(matrix::Handle{gt_matrix}) = NTuple{2,Exact}[(row[1], row[2]) for row in eachrow(julia_matrix(Exact, matrix))]

"Rationals `(low, high)` between which a `RealAlgebraic` is the only root of its minimal polynomial."
isolating_interval(x::RealAlgebraic) = only(intervals(call(gt_real_isolating_interval, x.handle)))

"""
    enclosure(x; bits = 64)
    enclosure(equilibrium)

Proved bounds `(low, high)`: rationals at most 2^-bits apart for a `RealAlgebraic` and for each coordinate of a
`RealPoint`, and floats for each probability of an `Equilibrium`.
"""
enclosure(x::RealAlgebraic; bits::Integer = 64, options...) =
    only(intervals(call(gt_real_enclosure, x.handle, natural(bits, "a number of bits"); options...)))

"""
    decimal(x, places)

The nearest decimal to a rational or a `RealAlgebraic`, as text with this many digits after the point.
"""
decimal(x::Union{RealAlgebraic,Integer,Rational}, places::Integer; options...) =
    call(gt_real_to_decimal, c_real(x), natural(places, "a number of places"); options...)::String

c_real(x::RealAlgebraic) = x.handle
c_real(x::Union{Integer,Rational}) = call(gt_real_parse, exact_text(x))

Base.Float64(x::RealAlgebraic) = call(gt_real_to_double, x.handle)::Float64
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
Base.sign(x::RealAlgebraic) = call(gt_real_sign, x.handle)::Int
Base.signbit(x::RealAlgebraic) = sign(x) < 0
Base.isfinite(::RealAlgebraic) = true
Base.isinteger(::RealAlgebraic) = false
Base.iszero(::RealAlgebraic) = false
Base.isone(::RealAlgebraic) = false
Base.hash(x::RealAlgebraic, seed::UInt) = hash(root_index(x), hash(minimal_polynomial(x), seed))
Base.show(io::IO, x::RealAlgebraic) = print(io, call(gt_real_to_string, x.handle))
to_json(x::RealAlgebraic) = call(gt_real_to_json, x.handle)::String

# A number with the sign of x - y. As everywhere in Julia, a float is compared by its binary value.
difference_sign(x::RealAlgebraic, y::RealAlgebraic) = call(gt_real_compare, x.handle, y.handle)::Int
difference_sign(x::RealAlgebraic, y::Scalar) = isfinite(y) ? call(gt_real_compare, x.handle, c_real(Exact(y))) : -y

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
    for operator in (:+, :-, :*, :/)
        @eval Base.$operator(::$X, ::$Y) =
            throw(ArgumentError("a RealAlgebraic has no exact arithmetic; use `float` or `big`, or `f(point)`"))
    end
end

function Base.:-(x::RealAlgebraic)
    f = minimal_polynomial(x)
    mirrored = Polynomial(ring(f), [power => isodd(only(power)) ? -c : c for (power, c) in terms(f)])
    return first(reverse(real_roots(mirrored))[root_index(x)])
end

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

function recipe(handle::Handle{gt_real})
    f, index = minimal_polynomial(RealAlgebraic(handle)), root_index(RealAlgebraic(handle))
    return () -> call(gt_real_root_list_get, call(gt_polynomial_real_roots, f.handle), index - 1)
end

"The real roots of a polynomial over QQ in one variable, ascending, as pairs `root => multiplicity`."
function real_roots(f::Polynomial; options...)
    list = call(gt_polynomial_real_roots, f.handle; options...)
    roots = call_each(gt_real_root_list_get, gt_real_root_list_len, list)
    powers = call_each(gt_real_root_list_multiplicity, gt_real_root_list_len, list)
    return Pair{ExactReal,Int}[Pair{ExactReal,Int}(exact_real(root), power) for (root, power) in zip(roots, powers)]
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

function real_point(make)
    handle = remakeable(make)
    R = Ring(call(gt_real_point_ring, handle))
    approx = call_array(gt_real_point_to_double, ngens(R), handle)
    return RealPoint(handle, R, call(gt_real_point_multiplicity, handle), approx)
end

real_points(list::Handle{gt_real_point_list}) =
    RealPoint[real_point(() -> call(gt_real_point_list_get, list, i - 1)) for i in 1:call(gt_real_point_list_len, list)]

"The distinct real points of an ideal of dimension 0 over QQ, in lexicographic order."
real_points(I::Ideal; options...) =
    with_options(() -> real_points(remakeable(() -> call(gt_ideal_real_points, I.handle))); options...)

ring(point::RealPoint) = point.ring

"The multiplicity of a `RealPoint`: 1 for a simple solution, and 0 if it is not isolated among the complex ones."
multiplicity(point::RealPoint) = point.multiplicity

Base.size(point::RealPoint) = size(point.approx)
Base.float(point::RealPoint) = copy(point.approx)

function Base.getindex(point::RealPoint, index::Int)
    checkbounds(point, index)
    return exact_real(call(gt_real_point_coordinate, point.handle, index - 1))
end

Base.getindex(point::RealPoint, variable::Union{Name,Polynomial}) = point[Int(variable_offset(point.ring, variable)) + 1]

enclosure(point::RealPoint; bits::Integer = 64, options...) =
    intervals(call(gt_real_point_enclosure, point.handle, natural(bits, "a number of bits"); options...))

(f::Polynomial)(point::RealPoint; options...) = exact_real(call(gt_real_point_value_of, point.handle, f.handle; options...))

"""
    sign_at(f, point)

The exact sign of a polynomial at a `RealPoint`. It is quicker than `sign(f(point))`.
"""
sign_at(f::Polynomial, point::RealPoint; options...) = call(gt_real_point_sign_of, point.handle, f.handle; options...)::Int

to_json(point::RealPoint; options...) = call(gt_real_point_to_json, point.handle; options...)::String

Base.show(io::IO, point::RealPoint) = print(io, "RealPoint near ", tuple_text(point.approx))
Base.show(io::IO, ::MIME"text/plain", point::RealPoint) = show(io, point)
