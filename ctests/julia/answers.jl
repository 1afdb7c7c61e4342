# Prints the lines that ctests/hosts.h expects.

function read_games(path)
    arrays = []
    for words in split.(eachline(path))
        if words[1] == "game"
            shape = parse.(Int, words[3:end])
            push!(arrays, words[2] => [zeros(Rational{BigInt}, shape...) for _ in shape])
        else
            player, profile = parse(Int, words[2]) + 1, parse.(Int, words[3:end-1]) .+ 1
            last(arrays[end])[player][profile...] = reduce(//, parse.(BigInt, split(words[end], '/')))
        end
    end
    return [name => Game(payoffs) for (name, payoffs) in arrays]
end

text(number::Rational{BigInt}) = replace(replace(string(number), r"//1$" => ""), "//" => "/")
text(number::Union{BigInt,RealAlgebraic}) = string(number)
line(name, what, numbers) = println(name, " ", what, ":", (" " * text(number) for number in numbers)...)

function print_ideal(name, what, I)
    println(name, " ", what, ": dim ", dim(I), " degree ", degree(I))
    point = [i^2 + 2 for i in 0:ngens(ring(I))-1]
    line(name, what * " values", [f(point...) for f in gens(I)])
end

for (name, game) in read_games(GAMES)
    print_ideal(name, "nash", nash_ideal(game))
    print_ideal(name, "spohn", spohn_ideal(game))
    foreach(row -> line(name, "vertex", row), eachrow(vertices(correlated_polytope(game))))
    line(name, "tmne", [number_tmne(format(game))])
    foreach(point -> line(name, "equilibrium", Iterators.flatten(probabilities(point))), nash_equilibria(game))
end

for mistake in (() -> parse(Game, "NFG 1 R \"\" { \"\" \"\" } { 2 2 } 1 2 3"),
                () -> zero_game((2, 2); coefficients = "ZZ/6"),
                () -> correlated_polytope(zero_game((2, 2); coefficients = "ZZ/7")))
    try
        mistake()
    catch error
        println("error: ", (error::GameTheoryError).message)
    end
end
