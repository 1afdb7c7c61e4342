long_call(; options...) = groebner_basis(nash_ideal(HARD); options...)

@noinline drop_watched(collected) = (finalizer(_ -> collected[] = true, Ref(0)); nothing)

function finalizers_run()
    collected = Ref(false)
    drop_watched(collected)
    GC.gc()
    return collected[]
end

@testset "100,000 handles leave nothing behind" begin
    # Each holds 6 kB in the library, so a leak would come to 600 MB.
    function churn(count)
        for index in 1:count
            zero_game((8, 8))
            index % 2000 == 0 && GC.gc(false)
        end
        GC.gc()
        return AlgebraicGames.resident_bytes()
    end
    before = churn(10_000)
    @test churn(100_000) - before < 30_000_000
end

@testset "large objects are collected unasked" begin
    before = AlgebraicGames.resident_bytes()
    # 2 GB in all, of which Julia sees a few kB.
    sizes = [(zero_game((300, 300)); AlgebraicGames.resident_bytes()) for _ in 1:250]
    @test maximum(sizes) < 2 * before + 300_000_000
end

@testset "options" begin
    @test failure_status(() -> long_call(time_limit = 0.01)) == :timed_out
    @test failure_status(() -> with_options(long_call; time_limit = 0.01, threads = 2, seed = 7)) == :timed_out
    @test failure_status(() -> long_call(memory_limit = 1, time_limit = 60)) == :limit_exceeded
    @test failure_status(() -> long_call(time_limit = -1)) == :invalid_argument
    @test_throws ArgumentError long_call(timelimit = 1)
    @test_throws ArgumentError long_call(threads = -1)
end

@testset "progress" begin
    reports = []
    # Other work goes on, in the library too, while a report is handled.
    note(report...) = push!(reports, fetch(@async (report..., number_tmne((2, 2, 2)))))
    @test length(nash_equilibria(IRRATIONAL; progress = note)) == length(nash_equilibria(IRRATIONAL))
    @test !isempty(reports) && all(report -> report isa Tuple{String,Int,Int,BigInt}, reports)
    @test_throws DomainError long_call(progress = (report...) -> throw(DomainError(report)), time_limit = 60)
    printed = mktemp() do path, file
        redirect_stderr(() -> nash_equilibria(IRRATIONAL; progress = true), file)
        read(path, String)
    end
    @test occursin(first(reports[1]), printed)
end

@testset "Ctrl-C" begin
    I = nash_ideal(HARD)
    # Were the signal to miss the call, it must not end the tests.
    ccall(:jl_exit_on_sigint, Cvoid, (Cint,), 0)
    for progress in (false, (report...) -> nothing)
        @test failure_status(() -> groebner_basis(I; time_limit = 0.01, progress = progress)) == :timed_out
        sender = run(`sh -c "sleep 1; kill -INT $(getpid())"`; wait = false)
        @test_throws InterruptException groebner_basis(I; time_limit = 60, progress = progress)
        wait(sender)
        @test finalizers_run()
    end
    @test ngens(I) == 20 && length(nash_equilibria(BACH)) == 3
    # Julia has its own handling back. Its `sleep` is no place to wait: an interrupt there can break the scheduler's locks.
    @test_throws InterruptException AlgebraicGames.pass_signal_on()
end

@testset "Ctrl-C ends a script, whatever it catches" begin
    printed = Pipe()
    script = run(pipeline(ignorestatus(julia(joinpath(@__DIR__, "interrupted.jl"))); stdout = printed, stderr = devnull))
    close(printed.in)
    @test read(printed, String) == "computing"
    @test script.exitcode == 128 + 2 || script.termsignal == 2
end

@testset "a call on another thread holds up neither a collection nor the exit" begin
    command = julia("--threads=2", joinpath(@__DIR__, "two_threads.jl"))
    @test read(command, String) == "collected during the call, and freed nothing at exit"
end

@testset "an object that has lost its pointer" begin
    game = copy(BACH)
    finalize(game.handle.owned)
    @test_throws ErrorException nash_equilibria(game)
end

@testset "finding the library" begin
    library = AlgebraicGames.library_candidates()
    @test AlgebraicGames.open_library(["/nowhere/libgametheory.so"; library]) != C_NULL
    @test withenv(AlgebraicGames.library_candidates, "GAMETHEORY_LIBRARY" => "/named.so") == ["/named.so"]
    message = try AlgebraicGames.open_library(["/nowhere/libgametheory.so"]) catch error; error.msg end
    @test occursin("/nowhere", message) && occursin("make install", message) && occursin("GAMETHEORY_LIBRARY", message)
    version = AlgebraicGames.HEADER_VERSION
    @test AlgebraicGames.is_compatible(AlgebraicGames.library_version())
    @test AlgebraicGames.is_compatible(Base.nextpatch(version))
    @test !AlgebraicGames.is_compatible(Base.nextmajor(version)) && !AlgebraicGames.is_compatible(v"0.0.1")
end
