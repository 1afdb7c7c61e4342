# Adds this package to the active environment, without a network: julia bindings/julia/install.jl

using Pkg

# The package needs no registry, but Pkg insists on fetching one unless it sees some. This one is gone at exit.
depot = mktempdir()
write(joinpath(mkpath(joinpath(depot, "registries", "Empty")), "Registry.toml"), """
    name = "Empty"
    uuid = "$(Base.UUID(1))"
    repo = ""
    [packages]
    """)
push!(DEPOT_PATH, depot)
Pkg.offline(true)

root = dirname(dirname(@__DIR__))
# An unpacked archive is no repository, so there the package is used where it lies.
isdir(joinpath(root, ".git")) ? Pkg.add(url = root, subdir = "bindings/julia") : Pkg.develop(path = @__DIR__)
