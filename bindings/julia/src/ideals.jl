# Ideals, and the maps between rings.

"""
    Ideal(generators...)
    Ideal(ring, generators)

The ideal of some polynomials. With a ring, `generators` may be a list or one text such as `"x^2 - 1, x*y"`.
Ideals have `+`, `*`, `∩`, `==`, `⊆` and `in`. Each keeps what has been computed about it.
"""
Ideal(R::Ring, generators::AbstractString) = _ideal_parse(R, generators)
Ideal(R::Ring, generators::Union{AbstractArray,Tuple}) = _ideal_new(R, polynomials_of(R, generators))

function Ideal(generators::AbstractArray{Polynomial})
    isempty(generators) && throw(ArgumentError("no generators, so no ring; write Ideal(ring, [])"))
    return Ideal(ring(first(generators)), generators)
end

Ideal(generator::Polynomial, others::Polynomial...) = Ideal([generator, others...])

# A polynomial of another ring is left for the library to refuse.
polynomials_of(R::Ring, items) = Polynomial[f isa Polynomial ? f : R(f) for f in vec(collect(items))]

Base.parse(::Type{Ideal}, json::AbstractString) = _ideal_from_json(json)

function recipe(handle::Handle{gt_ideal})
    json = to_json(Ideal(handle))
    return () -> parse(Ideal, json).handle
end

Base.show(io::IO, I::Ideal) = print(io, "Ideal with ", counted(ngens(I), "generator"))

function Base.show(io::IO, ::MIME"text/plain", I::Ideal)
    get(io, :compact, false) && return show(io, I)
    print(io, I, " in ", shortened(io, string(ring(I))))
    show_lines(io, ngens(I), index -> string(_ideal_generator(I, index)))
end

"""
    normal_form(f, ideal)

The remainder of a polynomial on division by the ideal's Gröbner basis.
"""
normal_form(f::Polynomial, I::Ideal; options...) = _ideal_normal_form(I, f; options...)

Base.in(f::Polynomial, I::Ideal) = _ideal_contains(I, f)
Base.in(c::Scalar, I::Ideal) = ring(I)(c) in I
Base.issubset(I::Ideal, J::Ideal) = _ideal_contains_ideal(J, I)
Base.:(==)(I::Ideal, J::Ideal) = ring(I) == ring(J) && _ideal_equals(I, J)
Base.hash(I::Ideal, seed::UInt) = hash(ring(I), seed)
Base.:+(I::Ideal, J::Ideal) = _ideal_sum(I, J)
Base.:*(I::Ideal, J::Ideal) = _ideal_product(I, J)

Base.intersect(I::Ideal, others::Ideal...; options...) =
    foldl((a, b) -> _ideal_intersection(a, b; options...), others; init = I)

"""
    hilbert_series(ideal) -> (numerator, denominator_exponent)

The series of the quotient by the grevlex leading terms. `([1, 0, -1], 2)` is (1 - t^2) / (1 - t)^2.
"""
function hilbert_series(I::Ideal; options...)
    json = _ideal_hilbert_series(I; options...)
    numerator = quoted_parts(String(match(r"\"numerator\":\s*(\[.*?\])"s, json)[1]))
    return (numerator = BigInt[parse(BigInt, text) for text in numerator], denominator_exponent = ngens(ring(I)))
end

quotient(I::Ideal, f::Polynomial; options...) = quotient(I, Ideal(f); options...)
saturation(I::Ideal, f::Polynomial; options...) = saturation(I, Ideal(f); options...)

"""
    eliminate(ideal, variables)

The members that are free of a list of variables, which may also be given by name or index. The ring stays the same.
"""
eliminate(I::Ideal, variables::Union{AbstractVector,Tuple}; options...) =
    _ideal_eliminate(I, Int[variable_number(ring(I), variable) for variable in variables]; options...)

"""
    RingMap(domain, codomain, images)

The homomorphism that sends each variable to its image. `images` is a list, or one text such as `"t^2, t^3"`.
Call it on a polynomial or an ideal.
"""
RingMap(R::Ring, S::Ring, images::AbstractString) = _ring_map_parse(R, S, images)
RingMap(R::Ring, S::Ring, images::Union{AbstractVector,Tuple}) = _ring_map_new(R, S, polynomials_of(S, images))

"The image of each variable under a `RingMap`."
images(map::RingMap) = Polynomial[_ring_map_image(map, i) for i in 1:ngens(domain(map))]

function recipe(handle::Handle{gt_ring_map})
    map = RingMap(handle)
    R, S, polynomials = domain(map), codomain(map), images(map)
    return () -> RingMap(R, S, polynomials).handle
end

(map::RingMap)(f::Polynomial; options...) = _ring_map_apply(map, f; options...)
(map::RingMap)(I::Ideal; options...) = _ideal_image(I, map; options...)

"""
    preimage(map, ideal)

The preimage of an ideal of the codomain.
"""
preimage(map::RingMap, I::Ideal; options...) = _ideal_preimage(I, map; options...)

"The ideal that a `RingMap` sends to zero."
kernel(map::RingMap; options...) = preimage(map, Ideal(codomain(map), ()); options...)

Base.show(io::IO, map::RingMap) = print(io, "RingMap from ", domain(map), " to ", codomain(map))
