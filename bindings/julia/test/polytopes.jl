@testset "descriptions" begin
    triangle = convex_hull([0 0; 2 0; 0 1//3; 1//2 0])
    @test vertices(triangle) == [0 0; 0 1//3; 2 0] && vertices(Float64, triangle) == [0 0; 0 1/3; 2 0]
    A, b = facets(triangle)
    @test (A, b) == ([-1 0; 0 -1; 1 6], [0, 0, 2]) && Polytope(A, b) == triangle
    @test vertex_facets(triangle) == [[1, 2], [1, 3], [2, 3]] && vertex_facets(convex_hull([1 2])) == [Int[]]
    @test (ambient_dim(triangle), dim(triangle), f_vector(triangle), face_count(triangle, 1)) == (2, 2, [3, 3, 1], 3)
    side = Polytope(A, b; equations = ([0 1], [0]))
    @test vertices(side) == [0 0; 2 0] && affine_hull(side) == (A = [0 1], b = [0])
    empty = Polytope(A, b; equations = ([0 1], [5]))
    @test isempty(empty) && size(vertices(empty)) == (0, 2) && isempty(f_vector(empty)) && isempty(vertex_facets(empty))
    @test vec(vertices(Polytope(reshape([1 // 3, -1], 2, 1), [0.1, 0]))) == [0, 3 // 10]
    @test failure_status(() -> Polytope([1 0], [1])) == :invalid_argument
end

@testset "counts" begin
    @test number_tmne((3, 3, 3)) == mixed_volume(newton_polytopes([3, 3, 3])) == 10
    @test length(collect(block_derangements((3, 3, 3)))) == 10 && number_tmne(fill(2, 30)) > typemax(Int)
    @test collect(block_derangements((2, 2, 2))) == [[[(3, 1)], [(1, 1)], [(2, 1)]], [[(2, 1)], [(3, 1)], [(1, 1)]]]
end

@testset "correlated equilibria" begin
    @test f_vector(correlated_polytope(BACH)) == [5, 9, 6, 1]
    @test vertices(feasible_payoff_polytope(BACH)) == [0 0; 2 3; 3 2]
    @test vertices(correlated_payoff_polytope(BACH)) == [6//5 6//5; 2 3; 3 2]
    @test optimize_correlated(BACH).value == 5 && optimize_correlated(BACH; minimize = true).value == 12 // 5
    @test optimize_correlated(BACH, 2) == (value = 3, distribution = [0 0; 0 1], payoffs = [2, 3], multipliers = [])
    chicken = Game([6 2; 7 0], [6 7; 2 0])
    @test optimize_correlated(chicken).multipliers == [(player = i, recommended = 1, deviation = 2, weight = 3 // 4) for i in 1:2]
    @test first(optimize_correlated(chicken; coarse = true).multipliers).recommended === nothing

    game = Game([5 0 2; 1 4 3], [4 0 1; -1 6 3])
    points = [cell_array(game, row) for row in eachrow(vertices(correlated_polytope(game)))]
    @test all(is_equilibrium(check_correlated(game, point)) for point in points)
    weights = [0 1 0; 0 0 0]
    @test optimize_correlated(game, weights).value == maximum(point[1, 2] for point in points) > 0
    @test_throws DimensionMismatch optimize_correlated(game, weights')

    A = [0 -1 1; 1 0 -1; -1 1 0]
    rock_paper_scissors, ties = Game(A, -A), (A .== 0) .// 3
    @test dim(correlated_polytope(rock_paper_scissors)) == 0 < dim(correlated_polytope(rock_paper_scissors; coarse = true))
    @test is_equilibrium(check_correlated(rock_paper_scissors, ties; coarse = true))
    @test !is_equilibrium(check_correlated(rock_paper_scissors, ties))
    @test optimize_correlated(rock_paper_scissors, A .== 0; coarse = true).value == 1
end

@testset "the picture" begin
    picture = payoff_picture(BACH)
    svg = sprint(show, MIME("image/svg+xml"), picture)
    @test showable("image/svg+xml", picture) && svg == sprint(write, picture)
    @test occursin("<svg", svg) && occursin("player 2", svg) && !occursin("player 0", svg)
    @test occursin("player 3", payoff_picture(IRRATIONAL).svg) && failure_status(() -> payoff_picture(zero_game((2,)))) == :undefined
end
