@testset "every name is documented" begin
    documented = keys(Base.Docs.meta(AlgebraicGames))
    @test [name for name in names(AlgebraicGames) if !(Base.Docs.Binding(AlgebraicGames, name) in documented)] == []
end

@testset "the package carries its licences" begin
    @test issubset(["LICENSE-APACHE", "LICENSE-MIT"], readdir(pkgdir(AlgebraicGames)))
end
