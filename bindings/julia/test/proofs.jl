const GENERIC = random_game((2, 2, 2); seed = 1)
"Only its first player has a stake, so it has continua."
const PLANE = set_payoffs!(zero_game((2, 2, 2)), 1, payoffs(IRRATIONAL, 1))

@testset "a probable result never stands in for a proved one" begin
    I = nash_ideal(GENERIC)
    @test is_proved(I) && last_call_proved()
    probable = groebner_basis(I)
    @test !is_proved(probable) && !last_call_proved()
    @test dim(I) == 0 && !last_call_proved()
    @test dim(I; proof = true) == 0 && last_call_proved()
    proved = groebner_basis(I; proof = true)
    @test is_proved(proved) && gens(proved) == gens(probable) && !is_proved(probable)
    @test with_options(() -> nash_ideal(GENERIC) == I, proof = true) && last_call_proved()
    @test fetch(@async last_call_proved()) == false
    @test failure_status(() -> dim(nash_ideal(HARD); time_limit = 0.01)) == :timed_out && !last_call_proved()
    @test_throws ArgumentError dim(I; proof = 1)

    # What is built from a probable ideal is probable, even where the library sees only new generators.
    for copy in (probable, Ideal(gens(probable)), sent(probable), probable + I)
        @test !is_proved(copy) && !is_proved(groebner_basis(copy; proof = true))
        @test degree(copy; proof = true) == 2 && !last_call_proved()
    end
    @test is_proved(sent(proved)) && is_proved(Ideal(ring(probable), "p_0_0"))
end

@testset "answers tell what they rest on" begin
    @test is_proved(nash_equilibria(BACH)) && !occursin("PROBABLE", displayed(nash_equilibria(BACH)))
    outcomes = Bool[]
    for proof in (false, true)
        for (solve, game) in (nash_equilibria => IRRATIONAL, nash_equilibria => PLANE, totally_mixed_equilibria => GENERIC,
                              totally_mixed_equilibria => PLANE, totally_mixed_by_parameter => PERTURBED)
            found = solve(game; proof = proof)
            said = occursin(r"\"proved\":\s*true", to_json(found)) && !occursin(r"\"proved\":\s*false", to_json(found))
            @test is_proved(found) == is_proved(sent(found)) == said == !occursin("random primes", displayed(found))
            @test is_proved(found) || !proof
            found isa ParametricCount || @test all(is_proved.(Any[found..., continua(found)...]) .== said)
            push!(outcomes, said)
        end
    end
    @test !all(outcomes)
end
