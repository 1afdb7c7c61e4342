@testset "indices count from 1" begin
    R, S = Ring("QQ[x]"), Ring("QQ[y]")
    wide, half = zero_game((2, 3)), convex_hull(reshape([0, 1 // 2], 2, 1))
    cases = [
        "player 2 has no" => () -> zero_game((2, 0)),
        "the entry at [2, 1]" => () -> Game(["1" "2"; "?" "4"], [1 2; 3 4]),
        "the entry at [2]" => () -> payoffs(Int64, Game([1, 1 // 2])),
        "player 1 at [2]" => () -> parse(Game, """{"payoffs": [[1, "?"]]}"""),
        "player 2: strategy 1 has" => () -> check_nash(BACH, [[1, 0], [-1, 2]]),
        "cell [2, 1] has the negative" => () -> check_correlated(wide, [2 0 0; -1 0 0]),
        "element [1, 3]" => () -> check_correlated(wide, ["1" "0" "?"; "0" "0" "0"]),
        "element [2, 2]" => () -> optimize_correlated(wide, ["1" "0" "0"; "0" "?" "0"]),
        "row 2, column 1" => () -> convex_hull(["1" "2"; "?" "4"]),
        "polytope 1: vertex 2" => () -> mixed_volume([half]),
        "generator 2" => () -> Ideal(R[1], S[1]),
        "image 1" => () -> RingMap(R, R, [S[1]]),
        "entry [1, 2]" => () -> [R[1] S[1]] * [R[1], R[1]],
        "element 2" => () -> Polynomial(R, [[1] => "1", [0] => "?"]),
    ]
    for (place, mistake) in cases
        @test occursin(place, failure_message(mistake))
    end
end

@testset "lines and the user's text stay as they are" begin
    @test occursin("line 2, column 3", failure_message(() -> Ring("QQ[x]")("x\n+ ?")))
    @test occursin("\"\\\"player 0\"", failure_message(() -> Ring("\"player 0")))
end
