# Exports that the package has no use for, by reason.
const UNUSED = Dict(
    "each call has a context of its own" => ["gt_context_reset_cancel", "gt_context_reset_proved"],
    "tensors are Julia arrays" => ["gt_tensor_zero", "gt_tensor_slice", "gt_tensor_to_int64", "gt_tensor_to_double"],
    "the same is done for all entries at once" => [
        "gt_matrix_entry", "gt_polynomial_term_coefficient", "gt_polynomial_term_exponents",
        "gt_polynomial_coefficients_int64", "gt_game_set_payoffs_int64", "gt_game_set_payoffs_double",
    ],
    "the result is a plain Julia value" => [
        "gt_polynomial_matrix_ring", "gt_polynomial_matrix_to_json", "gt_optimum_to_json", "gt_real_point_list_to_json",
        "gt_maximin_to_json", "gt_reduction_to_json",
    ],
    "names and numbers may be mixed, so Julia looks names up" =>
        ["gt_ci_model_from_named_graph", "gt_ci_model_add_named_statement"],
    "ProbabilityRing(game) also takes a name" => ["gt_game_probability_ring"],
    "its text counts from 0" => ["gt_verdict_to_string"],
)

@testset "every export is used" begin
    folder = dirname(pathof(AlgebraicGames))
    raw = read(joinpath(folder, "raw.jl"), String)
    written = join(read(joinpath(folder, file), String) for file in readdir(folder) if file != "raw.jl")
    exports = Set(found[1] for found in eachmatch(r"@export_of_library (\w+)", raw))
    finalizers = (found[1] * "_free" for found in eachmatch(r"@handle_type (\w+)", raw))
    used = (found.match for found in eachmatch(r"\bgt_\w+", written))
    @test length(exports) > 200
    @test sort(collect(setdiff(exports, finalizers, used))) == sort(reduce(vcat, values(UNUSED)))
end

@testset "every name is documented" begin
    documented = keys(Base.Docs.meta(AlgebraicGames))
    @test [name for name in names(AlgebraicGames) if !(Base.Docs.Binding(AlgebraicGames, name) in documented)] == []
end

@testset "the package carries its licences" begin
    @test issubset(["LICENSE-APACHE", "LICENSE-MIT"], readdir(pkgdir(AlgebraicGames)))
end
