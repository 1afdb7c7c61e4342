using AlgebraicGames
using Serialization
using Test

const BACH = Game([3 0; 0 2], [2 0; 0 3])
# Its Spohn CI ideal and its equilibria take far longer than any test waits.
const HARD = random_game((5, 5, 5, 5); seed = 1)

"The game of the paper on Macaulay2's GameTheory that has two totally mixed equilibria for -3/2 < e < 0."
const PERTURBED = parse(Game, """{"format": [2, 2, 2], "coefficients": "QQ[e]", "payoffs": [
    ["1+e", "3+e", "-5+e", "1+e", 0, 0, 0, 0], [1, -5, 0, 0, 3, 1, 0, 0], [1, 0, 3, 0, -5, 0, 1, 0]]}""")

"Its last equilibrium gives each player's second strategy the probability 1/√2."
const IRRATIONAL = parse(Game, """{"format": [2, 2, 2], "payoffs": [
    [1, 1, 1, 0, 0, 0, 0, 1], [1, 1, 0, 0, 1, 0, 0, 1], [1, 0, 1, 0, 1, 0, 0, 1]]}""")

function failure_status(f)
    try
        f()
    catch error
        return error isa GameTheoryError ? error.status : rethrow()
    end
end

function failure_message(f)
    try
        f()
    catch error
        return error isa GameTheoryError ? error.message : rethrow()
    end
end

julia(arguments...) = `$(Base.julia_cmd()) --startup-file=no --project=$(Base.active_project()) $arguments`

displayed(value) = sprint(show, MIME("text/plain"), value; context = :limit => true)

@testset "AlgebraicGames" begin
    @testset "$name" for name in ["games", "algebra", "polytopes", "equilibria", "messages", "runtime", "serialization",
                                 "proofs", "surface"]
        include("$name.jl")
    end
end
