function sent(value)
    buffer = IOBuffer()
    serialize(buffer, value)
    return deserialize(seekstart(buffer))
end

@testset "values" begin
    R = Ring("ZZ/101[a,b]")
    root = first(last(real_roots(Ring("QQ[t]")("t^3 - 3*t + 1"))))
    values = Any[PERTURBED, R, R("a/2 + b"), spohn_ideal(BACH), ProbabilityRing((2, 3); name = :q), root,
                 correlated_polytope(BACH), newton_polytopes((2, 2, 2)), Polytope([1 0; 0 1; -1 -1], [1, 1, 0]),
                 real_points(Ideal(Ring("QQ[x,y]"), "x^2 - 2, y - x")), totally_mixed_equilibria(IRRATIONAL)]
    for value in values
        @test sent(value) == value && sent(sent(value)) == value && deepcopy(value) == value
    end
    @test images(sent(RingMap(R, R, "b, a"))) == [R[2], R[1]]
    model = graph_model([:a, :b, :c], [(1, 2)])
    @test displayed(sent(model)) == displayed(model)
    @test sent(totally_mixed_by_parameter(PERTURBED))(-1) == 2
end

@testset "a game that changes" begin
    game = sent(BACH)
    polytope, found = correlated_polytope(game), nash_equilibria(game)
    set_payoff!(game, 1, (1, 1), -1)
    @test sent(game)[1, 1] == [-1, 2]
    @test sent(polytope) == correlated_polytope(BACH) && sent(found) == nash_equilibria(BACH)
    twins = sent([game, game])
    @test twins[1] === twins[2]
end

@testset "equilibria" begin
    found = nash_equilibria(IRRATIONAL)
    arrived = sent(found)
    @test displayed(arrived) == displayed(found) && to_json(arrived) == to_json(found)
    @test failure_status(() -> probabilities(arrived[end]; time_limit = 1e-9)) == :timed_out
    @test probabilities(arrived[end]) == probabilities(found[end])
    @test !is_complete(sent(nash_equilibria(HARD; time_limit = 0.01)))

    # A point of an incomplete answer has no index to go by.
    search, mixed = AlgebraicGames.call(AlgebraicGames.gt_nash_equilibria, IRRATIONAL.handle), found[end]
    within(bounds) = AlgebraicGames.find_again(search, support(mixed), bounds)
    @test AlgebraicGames.native(within(enclosure(mixed))) == mixed
    @test failure_status(() -> within(enclosure(found[1]))) == :unsupported
end
