@testset "arrays keep their axes" begin
    A, B = [1 2 3; 4 5 6], [7 8 9; 10 11 12]
    game = Game(A, B)
    @test format(game) == (2, 3) && nplayers(game) == 2
    @test occursin("[\"1\",\"2\",\"3\",\"4\",\"5\",\"6\"]", filter(!isspace, to_json(game)))
    @test payoffs(game) == payoffs(Int64, game) == payoffs(Float64, game) == [A, B]
    @test payoffs(game, 1) isa Matrix{Rational{BigInt}}
    @test game[2, 1] == [4, 10] && payoff(game, 2, (1, 3)) == 9
    @test Game([A, B]) == Game(float(A), big.(B)) == Game(permutedims(A)', view(B, :, :)) == game
    cube = reshape(1:24, 2, 3, 4)
    @test Game(cube, -cube, cube)[2, 1, 3] == [14, -14, 14]
    @test payoffs(Game([3, 1]), 1) == [3, 1]
    @test displayed(BACH) == "2×2 Game over QQ\n          1       2\n  1  (3, 2)  (0, 0)\n  2  (0, 0)  (2, 3)"
    @test occursin("(1, 1, 1, 2) => ", displayed(random_game((1, 1, 1, 2)))) && occursin("more", displayed(HARD))
end

@testset "numbers are exact" begin
    huge = big(10)^400 // (big(3)^500)
    entries = Any[0.1, 1f-10, huge, typemax(UInt64), true, "2/6", 1e300]
    @test payoffs(Game(entries), 1) == [1 // 10, 1 // 10^10, huge, typemax(UInt64), 1, 1 // 3, big(10)^300]
    @test payoffs(Game([0.1, -2.5]), 1) == [1 // 10, -5 // 2]
    @test payoffs(Int64, Game([1 // 2, 9]; coefficients = "ZZ/7"), 1) == [4, 2]
    @test failure_status(() -> payoffs(Int64, Game([1 // 2]))) == :undefined
    @test failure_status(() -> Game([NaN])) == :invalid_argument
    @test_throws GameTheoryError Game([1 // 0])
    @test_throws ArgumentError Game([π])
    @test_throws DimensionMismatch Game([1 2 3; 4 5 6], [1 2; 3 4; 5 6])
    @test_throws DimensionMismatch Game([1 2; 3 4])
    @test_throws ArgumentError BACH[0, 1]
    @test_throws DimensionMismatch BACH[1]
    @test_throws ArgumentError zero_game((2, -1))
    @test failure_status(() -> zero_game(fill(2, 60))) == :limit_exceeded
end

@testset "changes" begin
    game = zero_game([2, 2])
    before, deep, earlier = copy(game), deepcopy(game), correlated_polytope(game)
    set_payoff!(set_payoffs!(set_payoffs!(game, 1, [3 0; 0 2]), 2, [2 0; 0 0]), 2, (2, 2), 3)
    @test game == BACH && hash(game) == hash(BACH)
    @test before == deep == zero_game((2, 2)) && size(vertices(earlier), 1) == 4
    @test_throws DimensionMismatch set_payoffs!(game, 1, [1, 2, 3, 4])
end

@testset "random games and parameters" begin
    @test random_game((2, 3); seed = 5) == random_game([2, 3]; seed = 5) != random_game((2, 3); seed = 6)
    @test Set(payoffs(Int64, random_game((9, 9); range = 0:2, seed = 1), 1)) == Set(0:2)
    @test size(random_tensor((2, 3); seed = 1)) == (2, 3) && allunique(random_tensor((2, 3); seed = 1))
    e = Ring("QQ[e]")[:e]
    game = Game([3+e 0; 0 2], [2 0; 0 3])
    @test coefficient_ring(game) == ring(e) && payoffs(game, 1)[1] == payoff(game, 1, (1, 1)) == e + 3
    @test substitute(game, e => 0) == substitute(game, :e => 0.0) == BACH
end

@testset "labels and files" begin
    game = Game([1 2 3; 4 5 6], zeros(Int, 2, 3); title = "Thé \"end\"", comment = "\\", player_labels = [:Ann, :Bob],
                strategy_labels = [["u", "d"], ["l", "m", "r"]], outcome_labels = ["a" "b" "c"; "d" "e" "f"])
    @test_throws ArgumentError set_labels!(game; title = "new", comment = "a\0b")
    @test_throws DimensionMismatch set_labels!(game; title = "new", player_labels = ["one"])
    @test (title(game), comment(game), player_labels(game)) == ("Thé \"end\"", "\\", ["Ann", "Bob"])
    @test strategy_labels(game)[2] == ["l", "m", "r"] && outcome_labels(game)[2, 1] == "d"
    mktempdir() do folder
        @test read_game(write_game(joinpath(folder, "game.json"), game)) == game
        @test read_game(write_game(joinpath(folder, "game.nfg"), game)) == game
        @test startswith(read(joinpath(folder, "game.nfg"), String), "NFG")
        @test payoffs(read_game(write_game(joinpath(folder, "game.csv"), game))) == payoffs(game)
        @test parse(Game, "1,2\n3,4"; format = :zero_sum) == Game([1 2; 3 4], -[1 2; 3 4])
    end
    @test payoffs(read_game(IOBuffer(to_nfg(game; outcomes = false)))) == payoffs(game)
    @test failure_status(() -> parse(Game, "{")) == :parse_error
end
