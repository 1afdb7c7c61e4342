# The Julia side of ctests/julia.c: julia main.jl SCRATCH GAMES.
# Only the answers go to stdout. Everything else that can fail does so by an exception.

const SCRATCH, GAMES = ARGS
const ROOT = dirname(dirname(@__DIR__))

# An empty depot, as on a machine without a network, before those that hold the compiled standard libraries.
DEPOT_PATH[1] = joinpath(SCRATCH, "depot")
ENV["JULIA_DEPOT_PATH"] = join(DEPOT_PATH, ':')
ENV["JULIA_PKG_OFFLINE"] = "true"
ENV["JULIA_PKG_SERVER"] = ""

using LibGit2
using Pkg

"Adds the package from a git repository that holds it as it is now, committed or not."
function install()
    clone = joinpath(SCRATCH, "clone")
    mkpath(joinpath(clone, "bindings"))
    cp(joinpath(ROOT, "bindings", "julia"), joinpath(clone, "bindings", "julia"))
    repository, author = LibGit2.init(clone), LibGit2.Signature("test", "test@example.invalid")
    LibGit2.add!(repository, "bindings")
    LibGit2.commit(repository, "The package"; author = author, committer = author)

    # As without a network, the General registry cannot be fetched.
    registries = (isdefined(Pkg.Registry, :DEFAULT_REGISTRIES) ? Pkg.Registry : Pkg.Types).DEFAULT_REGISTRIES
    foreach(registry -> registry.url = joinpath(SCRATCH, "unreachable"), registries)

    Pkg.activate(mkpath(joinpath(SCRATCH, "project")))
    Base.include(Module(), joinpath(clone, "bindings", "julia", "install.jl"))
    # One that was left there would keep Pkg from ever fetching General.
    ispath(joinpath(DEPOT_PATH[1], "registries", "Empty")) && error("the installation left its registry behind")
end

"Runs the `julia` blocks of a page in one module. A line `code  # => text` must give a value that prints so."
function run_page(path)
    page = Module(:Page)
    for block in eachmatch(r"^```julia\n(.*?)^```"ms, read(path, String))
        code = replace(block[1], r"^(\S.*?) +# => (.*)$"m => checked_line)
        include_string(page, code, path)
    end
end

function checked_line(line)
    code, text = split(line, r" +# => ")
    return "Main.check_printed(($code), $(repr(text)))"
end

check_printed(value, text) = string(value) == text || error("the manual says `$text`, and Julia prints `$value`")

redirect_stdout(install, stderr)
using AlgebraicGames
include("answers.jl")
flush(stdout)

redirect_stdout(stderr)
cd(SCRATCH)
pages = [joinpath(ROOT, "README.md"); readdir(joinpath(ROOT, "docs"); join = true)]
foreach(run_page, filter(page -> endswith(page, ".md") && isfile(page), pages))

push!(ARGS, "--progress")
open("reports.txt", "w") do file
    redirect_stderr(() -> include(joinpath(ROOT, "bindings", "julia", "examples", "census.jl")), file)
end
occursin("solved 50 of 200\n", read("reports.txt", String)) || error("the census showed no progress")
nworkers() == 2 || error("the census had $(nworkers()) workers")
to_json.(answers) == to_json.(nash_equilibria.(games)) || error("the workers' equilibria differ")
mixed = last(answers[findfirst(answer -> startswith(string(last(answer)), "≈"), answers)])
all(map((exact, floats) -> float.(exact) ≈ floats, probabilities(mixed), probabilities(Float64, mixed))) ||
    error("the exact values of a worker's equilibrium differ")
rmprocs(workers())

# Most of the tests' time is compiling.
Pkg.test("AlgebraicGames"; julia_args = ["--optimize=0"])
