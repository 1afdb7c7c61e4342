R = Ring("QQ[x,y]")
x, y = gens(R)

@testset "polynomials" begin
    @test R == Ring([:x, :y]) != Ring(["x", "y"]; characteristic = 7)
    @test (characteristic(R), ngens(R), symbols(R), R[2], R[:x]) == (0, 2, [:x, :y], y, x)
    f = 3x^2 * y - 2 // 3 * y + 0.5
    @test string(f) == "3*x^2*y - 2/3*y + 1/2" && f == R(string(f)) == Polynomial(R, terms(f))
    @test terms(f) == [[2, 1] => 3, [0, 1] => -2 // 3, [0, 0] => 1 // 2] && isempty(terms(zero(f)))
    @test (degree(f), is_homogeneous(f), f(1, 3), derivative(f, y)) == (3, false, 15 // 2, 3x^2 - 2 // 3)
    @test (x^2 - y^2) / (x - y) == gcd(x^2 - y^2, (x + y)^2) && -x // 2 == x * -0.5 && one(x) == 1
    @test factor(2x^3 * (y + 1)).constant == 2 && Set(factor(2x^3 * (y + 1)).factors) == Set([x => 3, y + 1 => 1])
    @test [x y x; y y x] * [x, y, one(x)] == [x^2 + y^2 + x, x * y + y^2 + x]
    @test failure_status(() -> x / y) == :undefined
    @test failure_status(() -> x + Ring("QQ[z]")[1]) == :invalid_argument
    @test_throws ArgumentError x^-1
    @test_throws ArgumentError R[:z]
end

@testset "ideals" begin
    I = Ideal(x^2, x * y)
    @test I == Ideal(R, "x*y, x^2") == parse(Ideal, to_json(I)) && gens(I) == [x^2, x * y]
    @test (dim(I), codim(I), degree(I), is_prime(I)) == (1, 1, 1, false)
    @test hilbert_series(I) == (numerator = [1, 0, -2, 1], denominator_exponent = 2)
    @test x^3 in I && !(x in I) && !(1 in I) && I ⊆ Ideal(x) && !(Ideal(x) ⊆ I)
    @test normal_form(x^2 + y, I) == y && is_groebner_basis(groebner_basis(I)) && !is_groebner_basis(I)
    @test minimal_primes(I) == [radical(I)] == [saturation(I, y)] == [Ideal(x)]
    @test associated_primes(I) == [Ideal(x), quotient(I, x)] && intersect(primary_decomposition(I)...) == I
    @test Ideal(x) * (Ideal(x) + Ideal(y)) == I && ngens(minimal_generators(I + I)) == 2
    @test eliminate(Ideal(x - y, x^2 - 2), [:x]) == Ideal(y^2 - 2) && dim(Ideal(R, [])) == 2
    @test occursin("ideal", to_macaulay2(I)) && occursin("ring R", to_singular(I)) && occursin("x*y", to_msolve(I))
    @test displayed(I) == "Ideal with 2 generators in QQ[x,y]\n  x^2\n  x*y"

    T = Ring("QQ[t]")
    cusp = RingMap(R, T, "t^2, t^3")
    @test (domain(cusp), codomain(cusp)) == (R, T) && images(RingMap(R, T, [T[1]^2, "t^3"])) == images(cusp)
    @test cusp(x * y) == T[1]^5 && cusp(I) == Ideal(T[1]^4) && kernel(cusp) == Ideal(x^3 - y^2)
end

@testset "real numbers and points" begin
    (low, _), (half, twice), (root, _) = real_roots((x^2 - 2) * (2x - 1)^2)
    @test half isa Rational{BigInt} && (half, twice) == (1 // 2, 2)
    @test (degree(root), root_index(root), string(minimal_polynomial(root)), sign(low)) == (2, 2, "x^2 - 2", -1)
    @test Float64(root) == sqrt(2) && big(root) == sqrt(big(2)) && root * 2.0 == sqrt(8) && root ≈ sqrt(2)
    @test low < 0 < root <= root < sqrt(2) < Inf && root != sqrt(2) && !(root < NaN) && -1 // 0 < low
    @test sort(Real[root, 1, low]) == Real[low, 1, root] && length(Set([root, low, root])) == 2
    @test max(root, 1 // 2) === max(1, root) === maximum(Real[low, half, root]) === root && min(root, big(1)) == 1
    @test minmax(root, 2) == (root, 2) && extrema(Real[half, root, low]) == (low, root) && clamp(root, 0, 2) === root
    @test -root == low && abs(low) == abs(root) == root && Float16(root) == Float16(sqrt(2))
    @test [f(z) for f in (floor, ceil, trunc, round), z in (low, root)] == [-2 1; -1 2; -1 1; -1 1]
    cubic = first.(real_roots(x^3 - 3x + 1))
    @test float.(.-cubic) == .-float.(cubic) && floor(Int, first(last(real_roots(x^2 - (big(10)^30 - 1))))) === 10^15 - 1
    @test root + 1 - root == 1
    @test decimal(root, 20) == "1.41421356237309504880" && decimal(2 // 3, 2) == "0.67"
    below, above = enclosure(root; bits = 100)
    @test below < root < above && above - below == 1 // big(2)^100 && low < first(isolating_interval(root))
    @test occursin("minimal_polynomial", to_json(root))

    points = real_points(Ideal(x^2 - 2, (y - 1)^2))
    @test points == [Real[low, 1], Real[root, 1]] && multiplicity.(points) == [2, 2]
    p = points[2]
    @test (float(p), p[:y], p[x], (x^2 + y)(p), sign_at(y - x, p), ring(p)) == ([sqrt(2), 1], 1, root, 3, -1, R)
    @test enclosure(p)[1][1] < root < enclosure(p)[1][2] && occursin("multiplicity", to_json(p))
    @test displayed(p) == "RealPoint near (1.41421, 1.0)"
end

@testset "the ideals of a game" begin
    @test only(real_points(nash_ideal(BACH))) == [3, 2, 2, 3] .// 5 && ring(nash_ideal(BACH)) == nash_ring(BACH)
    P = ProbabilityRing(BACH)
    @test string(P[1, 2]) == "p_0_1" && format(P) == (2, 2) && P == ProbabilityRing((2, 2))
    @test only(gens(probability_sum_ideal(P))) == sum(gens(ring(P))) - 1
    matrices = spohn_matrices(BACH)
    @test matrices[2] == [P[1, 1]+P[2, 1] 2P[1, 1]; P[1, 2]+P[2, 2] 3P[2, 2]]
    @test spohn_ideal(BACH) == spohn_ideal(P, BACH) == Ideal([M[1] * M[4] - M[2] * M[3] for M in matrices])
    @test string(konstanz_matrix(BACH; name = :z)[1, 1]) == "z_0 - 3"
    @test map_to_markov_ring(P)(P[1, 2]) == markov_ring(P)[:q_1_2]
    @test map_from_markov_ring(P)(markov_ring(P)[:q_1_2]) == P[1, 2]

    model = CIModel(2, [(1, 2)])
    @test ci_ideal(P, model) == Ideal(P[1, 1] * P[2, 2] - P[1, 2] * P[2, 1])
    @test spohn_ci(BACH, model) == spohn_ci(P, BACH, model) == intersect_with_ci_model(P, spohn_ideal(BACH), model)
    @test (dim(spohn_ci(BACH, model)), degree(spohn_ci(BACH, model))) == (1, 1)
end

@testset "CI models" begin
    path = graph_model(["Ann", "Bob", "Cy"], ["Ann" => :Bob, (2, 3)])
    @test statements(path) == statements(CIModel(3, [([1], 3, (2,))])) == [([1], [3], [2])]
    @test displayed(path) == "CIModel of 3 players\n  Ann ⫫ Cy | Bob"
    @test length(statements(push!(copy(path), (:Ann, "Bob")))) == 2 && length(statements(path)) == 1
    @test length(statements(graph_model(4, []; markov = :pairwise))) == 6
    @test length(statements(graph_model(4, []; markov = :local))) == 4
    @test_throws ArgumentError graph_model(3, [(0, 1)])
    @test_throws ArgumentError push!(path, (1, "Ann"))
    @test_throws ArgumentError push!(path, (1, "Dee"))
end
