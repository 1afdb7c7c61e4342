# How many Nash equilibria do random games have? Each game is made here, solved by a worker, and its
# equilibria come back.
#
#     julia census.jl             two workers on this machine
#     julia -p 16 census.jl       or --machine-file, for hosts that each have the package and the library
#     julia census.jl --progress  reports on stderr

using Distributed

nprocs() == 1 && addprocs(2; exeflags = "--project=$(Base.active_project())")
@everywhere using AlgebraicGames

games = [random_game((2, 2, 2); seed = seed) for seed in 1:200]
answers = Equilibria[]
for batch in Iterators.partition(games, 25 * nworkers())
    append!(answers, pmap(game -> nash_equilibria(game; threads = 1), batch))
    "--progress" in ARGS && println(stderr, "solved ", length(answers), " of ", length(games))
end

# A time limit or a tie would make `length` the wrong count.
counts = [length(answer) for answer in answers if is_complete(answer) && isfinite(answer)]
for count in sort(unique(counts))
    println(sum(==(count), counts), " of ", length(games), " games have ", count)
end
