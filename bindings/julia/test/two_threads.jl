# A process of its own for runtime.jl. The first thread collects and exits while the second is in a long call.

# Exit hooks run from the last to the first, so this one comes after the package's.
atexit() do
    finalize(HARD.handle.owned)
    ngens(HARD) == 20 && print(", and freed nothing at exit")
end

using AlgebraicGames

const HARD = nash_ideal(random_game((5, 5, 5, 5); seed = 1))
const RETURNED = Threads.Atomic{Bool}(false)

function attempt(seconds)
    try
        groebner_basis(HARD; time_limit = seconds, threads = 1)
    catch error
        error.status == :timed_out || rethrow()
    end
end

attempt(0.01)
Threads.@threads for thread in 1:2
    if thread == 2
        attempt(60)
        RETURNED[] = true
    else
        Libc.systemsleep(1)
        GC.gc()
        RETURNED[] || print("collected during the call")
        exit()
    end
end
