# A process of its own for runtime.jl: a script that gets Ctrl-C in a long call.

using AlgebraicGames

I = nash_ideal(random_game((5, 5, 5, 5); seed = 1))
sent = false
function interrupt_soon(report...)
    sent && return
    global sent = true
    print("computing")
    flush(stdout)
    run(`sh -c "sleep 0.5; kill -INT $(getpid())"`; wait = false)
end

try
    groebner_basis(I; time_limit = 60, progress = interrupt_soon)
catch
    print(", caught")
end
print(", went on")
