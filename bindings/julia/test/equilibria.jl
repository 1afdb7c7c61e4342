@testset "two players" begin
    found = nash_equilibria(BACH)
    @test is_complete(found) && isfinite(found) && isempty(continua(found)) && length(found) == 3
    mixed = found[end]
    @test probabilities(mixed) isa Vector{Vector{Rational{BigInt}}}
    @test probabilities(mixed) == [[3 // 5, 2 // 5], [2 // 5, 3 // 5]] && payoffs(mixed) == [6 // 5, 6 // 5]
    @test probabilities(Float64, mixed) == [[0.6, 0.4], [0.4, 0.6]] && payoffs(Float64, mixed) == [1.2, 1.2]
    @test support.(found) == [[[1], [1]], [[2], [2]], [[1, 2], [1, 2]]] && is_isolated(mixed)
    @test enclosure(mixed)[2][1][1] <= 2 // 5 <= enclosure(mixed)[2][1][2] < 0.41
    @test endswith(displayed(found), "\n  (3/5, 2/5) (2/5, 3/5) pays (6/5, 6/5)") && occursin("complete", to_json(found))
    @test pure_nash_equilibria(Game([0 0 1; 0 0 0], [0 0 1; 0 0 1])) == [(1, 3)]
    @test isempty(pure_nash_equilibria(Game([1 0; 0 1], [0 1; 1 0])))
    @test failure_status(() -> nash_equilibria(PERTURBED)) == :undefined
end

@testset "ties" begin
    game = Game([3 3; 2 5; 0 6], [3 3; 2 6; 3 1])
    found = nash_equilibria(game)
    @test !isfinite(found) && nash_subsets(found) == components(found) == [[1, 2], [3]]
    segment = only(continua(found))
    @test dim(segment) == dim(ideal(segment)) == 1 && support(segment) == support(sample_point(segment)) == [[1], [1, 2]]
    @test is_equilibrium(check_nash(game, probabilities(sample_point(segment)))) && equations(segment) == ideal(segment)
    @test startswith(displayed(found), "infinitely many Nash equilibria: 3 points, 1 continuum\n")
end

@testset "three players" begin
    found = nash_equilibria(IRRATIONAL)
    root = probabilities(found[end])[1][2]
    @test string(minimal_polynomial(root)) == "2*x^2 - 1" && Float64(root) ≈ sqrt(0.5)
    @test payoffs(found[end]) == fill(1 // 2, 3) && startswith(string(found[end]), "≈ (0.292893, 0.707107)")
    @test failure_status(() -> components(found)) == :undefined
    @test only(totally_mixed_equilibria(IRRATIONAL))[:p_2_1] == root
end

@testset "a time limit is marked" begin
    found = nash_equilibria(HARD; time_limit = 0.05)
    @test !is_complete(found) && ismissing(isfinite(found)) && occursin("INCOMPLETE", displayed(found))
end

@testset "an answer is converted only as far as it is read" begin
    identity = [Int(i == j) for i in 1:8, j in 1:8]
    found = nash_equilibria(Game(identity, identity))
    converted() = count(point -> point.value !== nothing, found.points)
    @test length(found) == 255 && converted() == 0 && found.json.value === nothing
    @test with_options(() -> support(found[end]); time_limit = 1e-9) == [1:8, 1:8] && converted() == 1
    @test occursin("more", displayed(found)) && converted() < 255 && allunique(support.(found))
end

@testset "totally mixed" begin
    count = totally_mixed_by_parameter(PERTURBED)
    @test (count.values, count.at_values, count.on_intervals) == ([-3 // 2, 0], [0, 1], [0, 2, 0])
    @test count.([-2, -1.5, -1 // 3, 0, 1]) == [0, 0, 2, 1, 0] && occursin("-3/2 < e < 0: 2", displayed(count))
    two = totally_mixed_equilibria(substitute(PERTURBED, :e => -1))
    @test length(two) == 2 && isfinite(two) && count(two[1][end]) == 0 && occursin("finite", to_json(two))
    everything = totally_mixed_equilibria(zero_game((2, 2)))
    @test !isfinite(everything) && dim(only(continua(everything))) == 2
    @test all(>(0), sample_point(only(continua(everything)))) && support(only(continua(everything))) == [[1, 2], [1, 2]]
    @test totally_mixed_by_parameter(zero_game((2, 2); coefficients = "QQ[e]"))(0) == Inf
end

@testset "given points" begin
    @test is_equilibrium(check_nash(BACH, [[0.6, 0.4], [2 // 5, 3 // 5]]))
    verdict = check_nash(BACH, ([0, 1], [1, 0]))
    @test violation(verdict) == (player = 1, from = nothing, to = 1, gain = 3)
    @test string(verdict) == "not a Nash equilibrium: player 1 gains 3 by strategy 1"
    @test violation(check_correlated(BACH, [0 0; 1 0])) == (player = 1, from = 2, to = 1, gain = 3)
    @test_throws DimensionMismatch check_nash(BACH, [[1], [0, 1, 0]])
    @test failure_status(() -> check_nash(BACH, [[1, 1], [1, 0]])) == :invalid_argument

    product = [6 9; 4 6] .// 25
    @test is_equilibrium(check_dependency(BACH, product)) && !is_equilibrium(check_dependency(BACH, product'))
    @test is_equilibrium(check_ci(BACH, graph_model(2, []), product))
    @test violation(check_ci(zero_game((2, 2)), CIModel(2, [(1, 2)]), [2 1; 1 2] .// 6)) ==
          (statement = ([1], [2], Int[]), strategies = ([2], [2], Int[]), minor = 1 // 12)
    @test is_equilibrium(check_dependency(BACH, [1 0; 0 0]))
    @test violation(check_dependency(Game([3 0; 5 1], [3 5; 0 1]), [0 1; 0 0])) == (unused = [(1, 2)],)
    three = parse(Game, """{"format": [2, 2, 2], "payoffs": [[1, 1, 1, 0, 0, 0, 0, 1], [1, 1, 0, 0, 1, 0, 0, 1], [1, 0, 1, 0, 1, 0, 0, 1]]}""")
    mixed = nash_equilibria(three)[end]
    @test is_equilibrium(check_nash(three, mixed)) && is_equilibrium(check_correlated(three, mixed))
    @test !is_equilibrium(check_nash(three, [reverse(mix) for mix in probabilities(mixed)]))
    ring = Ring("QQ[x,y]")
    @test find_point_in_box(Ideal(ring, [ring("x^2 - 2*y")]), [0 2; 1 1]; positive = [ring("x - 1")]).exists
end

@testset "the Spohn curve" begin
    A, B = [1 2; 0 3], [6 1; 4 0]
    @test spohn_curve_is_smooth(Game(A, B)) && !spohn_curve_is_smooth(BACH)
    @test spohn_curve_j_invariant(Game(A, B)) == spohn_curve_j_invariant(Game(B', 2A' .+ 1)) != 0
    @test failure_status(() -> spohn_curve_j_invariant(BACH)) == :undefined
end

@testset "one equilibrium" begin
    A = [2 -1; -1 1]
    point = find_nash_equilibrium(Game(A, -A))
    @test probabilities(point) == fill([2 // 5, 3 // 5], 2) && is_proved(point) && occursin("2/5", to_json(point))
    cycle = parse(Game, """{"format": [2, 2, 2], "payoffs": [
        [0, 0, 1, 2, 1, 1, 0, 0], [0, 1, 1, 0, 0, 2, 1, 0], [0, 1, 0, 1, 1, 0, 2, 0]]}""")
    sent = deserialize(IOBuffer(sprint(serialize, find_nash_equilibrium(cycle; seed = 5))))
    @test string(minimal_polynomial(probabilities(sent)[3][2])) == "x^2 + 2*x - 1"
    @test failure_status(() -> find_nash_equilibrium(PERTURBED)) == :undefined
end

@testset "maximin" begin
    @test maximin(BACH, 2) == (value = 6 // 5, strategy = [3 // 5, 2 // 5], punishment = [3 // 5, 2 // 5])
    game = random_game((2, 3, 4); seed = 2)
    value, _, punishment = maximin(game, 2)
    @test maximum(sum(payoffs(game, 2)[:, own, :] .* punishment) for own in 1:3) == value
    @test maximin(Game([1, 4, 2]), 1) == (value = 4, strategy = [0, 1, 0], punishment = fill(1))
end

@testset "dominance" begin
    game = Game([1 1 0; 2 0 1; 0 2 1], [0 5 0; 1 0 1; 1 0 1]; strategy_labels = [["a", "b", "c"], ["x", "y", "z"]])
    @test isempty(remove_dominated(game; mixed = true).removed) && remove_dominated(game; weak = true).game == game
    @test remove_dominated(game; weak = true, mixed = true, iterated = false).kept == [[2, 3], [1, 2, 3]]
    smaller, kept, removed = remove_dominated(game; weak = true, mixed = true)
    @test kept == [[2], [1, 3]] && strategy_labels(smaller) == [["b"], ["x", "z"]] && length(removed) == 3
    @test removed[1] == (round = 1, player = 1, strategy = 1, dominator = [2 => 1 // 2, 3 => 1 // 2])
end

@testset "symmetry" begin
    chicken = Game([0 7; 2 6], [0 2; 7 6])
    @test orbits(nash_equilibria(chicken)) == [[1, 2], [3]] && continuum_orbits(nash_equilibria(zero_game((2, 2)))) == [[1]]
    @test probabilities(only(symmetric_nash_equilibria(chicken))) == fill([1 // 3, 2 // 3], 2)
    @test failure_status(() -> symmetric_nash_equilibria(BACH)) == :undefined
    @test failure_status(() -> orbits(nash_equilibria(HARD; time_limit = 0.01))) == :undefined
end

@testset "summaries" begin
    found = summarize(BACH)
    @test is_complete(found) && is_proved(found) && occursin("\"best_welfare\"", to_json(found))
    @test occursin("player 2", string(found)) && occursin("#1: 3/5, #2: 2/5", string(found)) && occursin("<table>", to_html(found))
    @test !is_complete(summarize(HARD; time_limit = 0.2))
end

@testset "components and refinements" begin
    entry = Game([0 0; -1 1], [2 2; -1 1])
    found, refined = describe_equilibria(entry), refine_equilibria(entry)
    @test [each.points for each in found.components] == [[1, 3], [2]] && greatest_payoffs(found.components[1]) == [0, 2]
    @test length(only(found.shapes).vertices) == 2 && occursin("a segment", string(report(found, entry)))
    @test [each.index for each in refined.qualities] == [nothing, 1, nothing] && refined.perfect_subsets == [[2]]
    @test refined.components[1].perfect === nothing && is_proper(entry, refined.components[2].perfect)
    @test occursin("player 2", to_latex(entry)) && occursin("tikzpicture", to_tikz(draw_equilibria(entry)))
    @test length(stable_strategies(Game([1 0; 0 1], [1 0; 0 1]))) == 2
end

@testset "arithmetic of algebraic numbers" begin
    z = probabilities(last(nash_equilibria(IRRATIONAL)))[1][2]
    @test string(1 - z) == "(2 - sqrt(2))/2" && z^2 == 1 // 2 && z / z == 1 && inv(z) == 2z && sum([z, -z]) == 0
    @test to_latex(z) == "\\frac{\\sqrt{2}}{2}" && z + 0.5 ≈ 1.2071067811865475
    @test_throws DivideError z / 0
end

@testset "families" begin
    x = Ring("QQ[x]")[:x]
    payoffs = [x/2 x; 1-x (1-x)/2]
    game = Game(payoffs, permutedims(payoffs))
    family = nash_by_parameter(game)
    @test family.values == [1 // 3, 2 // 3] && at(family, 1 // 2).count == 3 && family.at_values[1].count == Inf
    @test formula(family.branches[4], 1, 1) == "3*x - 1" && family.branches[4].support == [[1, 2], [1, 2]]
    @test nash_by_parameter(game; low = 1 // 2).values == [2 // 3] && occursin("player 2", sprint(show, MIME"text/plain"(), family))
    @test length(family_discriminant(game).factors) == 2 && occursin("<svg", to_svg(draw(family, 2, 2)))
    s, t = gens(Ring("QQ[s,t]"))
    diagram = family_chambers(Game([1 s; t 0], [1 t; s 0]))
    @test [each.stage.count for each in diagram.chambers] == [3, 1, 1, 3] && locate(diagram, [1, 2]) == 4
end

@testset "fractions and invariants" begin
    x, y, a = gens(Ring("QQ(a)[x,y]"))
    @test denominator(x / a) == a && determinant([x y; one(x) a]) == a * x - y && degree(minors([x y; y x], 2)) == 2
    @test generic_spohn_ci((2, 2, 2), graph_model(3, [(1, 2)])).degree == 8 && automorphism_count(correlated_polytope(BACH)) == 12
    @test dim(correlated_polytope(random_generic_game((3, 3), 1; kind = "zero-sum"))) == 0
end

@testset "streams and parts" begin
    @test support.(stream_equilibria(BACH)) == support.(nash_equilibria(BACH)) && count_equilibria(BACH) == 3
    P = correlated_polytope(BACH)
    @test sort(collect(stream_vertices(P))) == [vertices(P)[row, :] for row in 1:count_vertices(P)]
    parts = [nash_equilibria_part(BACH, part, 3) for part in 0:2]
    @test merge_equilibria(BACH, parts) == nash_equilibria(BACH) && missing_parts(merge_equilibria(BACH, parts[2:3])) == [0]
end
