# Made from include/gametheory.h by `make header`; do not edit.

const HEADER_VERSION = v"0.1.0"

const GT_OK = Int32(0)
const GT_INVALID_ARGUMENT = Int32(1)
const GT_PARSE_ERROR = Int32(2)
const GT_UNDEFINED = Int32(3)
const GT_UNSUPPORTED = Int32(4)
const GT_LIMIT_EXCEEDED = Int32(5)
const GT_TIMED_OUT = Int32(6)
const GT_CANCELLED = Int32(7)
const GT_INTERNAL_ERROR = Int32(8)

@handle_type gt_arc
@handle_type gt_block_derangements
@handle_type gt_boxes
@handle_type gt_branch
@handle_type gt_chamber
@handle_type gt_ci_model
@handle_type gt_component
@handle_type gt_context
@handle_type gt_continuum
@handle_type gt_curve
@handle_type gt_discriminant
@handle_type gt_drawing
@handle_type gt_equilibria
@handle_type gt_equilibrium
@handle_type gt_equilibrium_batch
@handle_type gt_equilibrium_list
@handle_type gt_equilibrium_set
@handle_type gt_event
@handle_type gt_existence
@handle_type gt_factorization
@handle_type gt_game
@handle_type gt_generic_variety
@handle_type gt_hypersurface
@handle_type gt_ideal
@handle_type gt_ideal_list
@handle_type gt_matrix
@handle_type gt_maximin
@handle_type gt_nash_family
@handle_type gt_optimum
@handle_type gt_parametric_count
@handle_type gt_phase_diagram
@handle_type gt_polynomial
@handle_type gt_polynomial_matrix
@handle_type gt_polytope
@handle_type gt_polytope_list
@handle_type gt_probability_ring
@handle_type gt_qualities
@handle_type gt_real
@handle_type gt_real_point
@handle_type gt_real_point_list
@handle_type gt_real_root_list
@handle_type gt_reduction
@handle_type gt_refined_component
@handle_type gt_refinement
@handle_type gt_region
@handle_type gt_report
@handle_type gt_ring
@handle_type gt_ring_map
@handle_type gt_shape
@handle_type gt_sign_cell
@handle_type gt_stage
@handle_type gt_summary
@handle_type gt_support
@handle_type gt_supremum
@handle_type gt_tensor
@handle_type gt_totally_mixed
@handle_type gt_verdict
@handle_type gt_vertex_batch

@export_of_library gt_ci_model_new(players::Csize_t, out::Ptr{Ptr{gt_ci_model}})::Int32
@export_of_library gt_ci_model_from_graph(players::Csize_t, ends::Ptr{Csize_t}, edges::Csize_t, out::Ptr{Ptr{gt_ci_model}})::Int32
@export_of_library gt_ci_model_from_graph_local(players::Csize_t, ends::Ptr{Csize_t}, edges::Csize_t, out::Ptr{Ptr{gt_ci_model}})::Int32
@export_of_library gt_ci_model_from_graph_pairwise(players::Csize_t, ends::Ptr{Csize_t}, edges::Csize_t, out::Ptr{Ptr{gt_ci_model}})::Int32
@export_of_library gt_ci_model_from_named_graph(names::Ptr{Cstring}, players::Csize_t, ends::Ptr{Cstring}, edges::Csize_t, out::Ptr{Ptr{gt_ci_model}})::Int32
@export_of_library gt_ci_model_copy(model::Ptr{gt_ci_model}, out::Ptr{Ptr{gt_ci_model}})::Int32
@export_of_library gt_ci_model_free(model::Ptr{gt_ci_model})::Cvoid
@export_of_library gt_ci_model_add_statement(model::Ptr{gt_ci_model}, a::Ptr{Csize_t}, a_count::Csize_t, b::Ptr{Csize_t}, b_count::Csize_t, given::Ptr{Csize_t}, given_count::Csize_t)::Int32
@export_of_library gt_ci_model_add_named_statement(model::Ptr{gt_ci_model}, a::Ptr{Cstring}, a_count::Csize_t, b::Ptr{Cstring}, b_count::Csize_t, given::Ptr{Cstring}, given_count::Csize_t)::Int32
@export_of_library gt_ci_model_set_player_names(model::Ptr{gt_ci_model}, names::Ptr{Cstring}, count::Csize_t)::Int32
@export_of_library gt_ci_model_players(model::Ptr{gt_ci_model}, out::Ptr{Csize_t})::Int32
@export_of_library gt_ci_model_player_name(model::Ptr{gt_ci_model}, player::Csize_t, out::Ptr{Cstring})::Int32
@export_of_library gt_ci_model_statement_count(context::Ptr{gt_context}, model::Ptr{gt_ci_model}, out::Ptr{Csize_t})::Int32
@export_of_library gt_ci_model_statements(context::Ptr{gt_context}, model::Ptr{gt_ci_model}, count::Csize_t, out::Ptr{Int32})::Int32
@export_of_library gt_ideal_decompose(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, out::Ptr{Ptr{gt_ideal_list}})::Int32
@export_of_library gt_ideal_primary_decomposition(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, out::Ptr{Ptr{gt_ideal_list}})::Int32
@export_of_library gt_ideal_associated_primes(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, out::Ptr{Ptr{gt_ideal_list}})::Int32
@export_of_library gt_ideal_radical(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_ideal_is_prime(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, out::Ptr{Int32})::Int32
@export_of_library gt_ideal_list_free(list::Ptr{gt_ideal_list})::Cvoid
@export_of_library gt_ideal_list_len(list::Ptr{gt_ideal_list}, out::Ptr{Csize_t})::Int32
@export_of_library gt_ideal_list_get(list::Ptr{gt_ideal_list}, index::Csize_t, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_polynomial_factor(context::Ptr{gt_context}, polynomial::Ptr{gt_polynomial}, out::Ptr{Ptr{gt_factorization}})::Int32
@export_of_library gt_polynomial_gcd(context::Ptr{gt_context}, a::Ptr{gt_polynomial}, b::Ptr{gt_polynomial}, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_polynomial_divide(context::Ptr{gt_context}, dividend::Ptr{gt_polynomial}, divisor::Ptr{gt_polynomial}, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_factorization_free(factorization::Ptr{gt_factorization})::Cvoid
@export_of_library gt_factorization_constant(factorization::Ptr{gt_factorization}, out::Ptr{Cstring})::Int32
@export_of_library gt_factorization_len(factorization::Ptr{gt_factorization}, out::Ptr{Csize_t})::Int32
@export_of_library gt_factorization_factor(factorization::Ptr{gt_factorization}, index::Csize_t, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_factorization_multiplicity(factorization::Ptr{gt_factorization}, index::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_nash_ring(game::Ptr{gt_game}, out::Ptr{Ptr{gt_ring}})::Int32
@export_of_library gt_nash_ideal(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_spohn_ideal(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_spohn_ideal_in(context::Ptr{gt_context}, ring::Ptr{gt_probability_ring}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_spohn_matrix(context::Ptr{gt_context}, ring::Ptr{gt_probability_ring}, game::Ptr{gt_game}, player::Csize_t, out::Ptr{Ptr{gt_polynomial_matrix}})::Int32
@export_of_library gt_konstanz_matrix(context::Ptr{gt_context}, ring::Ptr{gt_probability_ring}, game::Ptr{gt_game}, name::Cstring, out::Ptr{Ptr{gt_polynomial_matrix}})::Int32
@export_of_library gt_ci_ideal(context::Ptr{gt_context}, ring::Ptr{gt_probability_ring}, model::Ptr{gt_ci_model}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_intersect_with_ci_model(context::Ptr{gt_context}, ring::Ptr{gt_probability_ring}, ideal::Ptr{gt_ideal}, model::Ptr{gt_ci_model}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_spohn_ci(context::Ptr{gt_context}, game::Ptr{gt_game}, model::Ptr{gt_ci_model}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_spohn_ci_in(context::Ptr{gt_context}, ring::Ptr{gt_probability_ring}, game::Ptr{gt_game}, model::Ptr{gt_ci_model}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_ideal_new(ring::Ptr{gt_ring}, generators::Ptr{Ptr{gt_polynomial}}, count::Csize_t, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_ideal_parse(ring::Ptr{gt_ring}, generators::Cstring, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_ideal_from_json(json::Cstring, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_ideal_free(ideal::Ptr{gt_ideal})::Cvoid
@export_of_library gt_ideal_ring(ideal::Ptr{gt_ideal}, out::Ptr{Ptr{gt_ring}})::Int32
@export_of_library gt_ideal_generator_count(ideal::Ptr{gt_ideal}, out::Ptr{Csize_t})::Int32
@export_of_library gt_ideal_generator(ideal::Ptr{gt_ideal}, index::Csize_t, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_ideal_is_groebner_basis(ideal::Ptr{gt_ideal}, out::Ptr{Int32})::Int32
@export_of_library gt_ideal_is_proved(ideal::Ptr{gt_ideal}, out::Ptr{Int32})::Int32
@export_of_library gt_ideal_to_json(ideal::Ptr{gt_ideal}, out::Ptr{Cstring})::Int32
@export_of_library gt_ideal_to_macaulay2(ideal::Ptr{gt_ideal}, out::Ptr{Cstring})::Int32
@export_of_library gt_ideal_to_singular(ideal::Ptr{gt_ideal}, out::Ptr{Cstring})::Int32
@export_of_library gt_ideal_to_msolve(ideal::Ptr{gt_ideal}, out::Ptr{Cstring})::Int32
@export_of_library gt_ideal_groebner_basis(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_ideal_minimal_generators(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_ideal_normal_form(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, polynomial::Ptr{gt_polynomial}, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_ideal_contains(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, polynomial::Ptr{gt_polynomial}, out::Ptr{Int32})::Int32
@export_of_library gt_ideal_contains_ideal(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, other::Ptr{gt_ideal}, out::Ptr{Int32})::Int32
@export_of_library gt_ideal_equals(context::Ptr{gt_context}, a::Ptr{gt_ideal}, b::Ptr{gt_ideal}, out::Ptr{Int32})::Int32
@export_of_library gt_ideal_dim(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, out::Ptr{Int64})::Int32
@export_of_library gt_ideal_codim(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, out::Ptr{Int64})::Int32
@export_of_library gt_ideal_degree(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, out::Ptr{UInt64})::Int32
@export_of_library gt_ideal_hilbert_series(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, out::Ptr{Cstring})::Int32
@export_of_library gt_ideal_sum(context::Ptr{gt_context}, a::Ptr{gt_ideal}, b::Ptr{gt_ideal}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_ideal_product(context::Ptr{gt_context}, a::Ptr{gt_ideal}, b::Ptr{gt_ideal}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_ideal_intersection(context::Ptr{gt_context}, a::Ptr{gt_ideal}, b::Ptr{gt_ideal}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_ideal_quotient(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, divisor::Ptr{gt_ideal}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_ideal_saturation(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, divisor::Ptr{gt_ideal}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_ideal_eliminate(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, variables::Ptr{Csize_t}, count::Csize_t, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_ideal_image(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, map::Ptr{gt_ring_map}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_ideal_preimage(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, map::Ptr{gt_ring_map}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_ideal_hilbert_polynomial(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_ideal_genus(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, out::Ptr{Int64})::Int32
@export_of_library gt_ideal_singular_locus(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_ideal_is_smooth(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, projective::Int32, out::Ptr{Int32})::Int32
@export_of_library gt_generic_variety_free(variety::Ptr{gt_generic_variety})::Cvoid
@export_of_library gt_generic_spohn_ci(context::Ptr{gt_context}, format::Ptr{Csize_t}, players::Csize_t, model::Ptr{gt_ci_model}, out::Ptr{Ptr{gt_generic_variety}})::Int32
@export_of_library gt_generic_variety_dim(variety::Ptr{gt_generic_variety}, out::Ptr{Int64})::Int32
@export_of_library gt_generic_variety_degree(variety::Ptr{gt_generic_variety}, out::Ptr{Cstring})::Int32
@export_of_library gt_generic_variety_genus(variety::Ptr{gt_generic_variety}, out::Ptr{Cstring})::Int32
@export_of_library gt_generic_variety_is_proved(variety::Ptr{gt_generic_variety}, out::Ptr{Int32})::Int32
@export_of_library gt_generic_variety_to_json(variety::Ptr{gt_generic_variety}, out::Ptr{Cstring})::Int32
@export_of_library gt_polynomial_matrix_new(ring::Ptr{gt_ring}, rows::Csize_t, columns::Csize_t, entries::Ptr{Ptr{gt_polynomial}}, out::Ptr{Ptr{gt_polynomial_matrix}})::Int32
@export_of_library gt_polynomial_matrix_free(matrix::Ptr{gt_polynomial_matrix})::Cvoid
@export_of_library gt_polynomial_matrix_ring(matrix::Ptr{gt_polynomial_matrix}, out::Ptr{Ptr{gt_ring}})::Int32
@export_of_library gt_polynomial_matrix_rows(matrix::Ptr{gt_polynomial_matrix}, out::Ptr{Csize_t})::Int32
@export_of_library gt_polynomial_matrix_columns(matrix::Ptr{gt_polynomial_matrix}, out::Ptr{Csize_t})::Int32
@export_of_library gt_polynomial_matrix_entry(matrix::Ptr{gt_polynomial_matrix}, row::Csize_t, column::Csize_t, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_polynomial_matrix_mul(context::Ptr{gt_context}, left::Ptr{gt_polynomial_matrix}, right::Ptr{gt_polynomial_matrix}, out::Ptr{Ptr{gt_polynomial_matrix}})::Int32
@export_of_library gt_polynomial_matrix_to_json(matrix::Ptr{gt_polynomial_matrix}, out::Ptr{Cstring})::Int32
@export_of_library gt_polynomial_matrix_determinant(context::Ptr{gt_context}, matrix::Ptr{gt_polynomial_matrix}, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_polynomial_matrix_minors(context::Ptr{gt_context}, matrix::Ptr{gt_polynomial_matrix}, size::Csize_t, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_polynomial_parse(ring::Ptr{gt_ring}, source::Cstring, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_polynomial_from_terms(ring::Ptr{gt_ring}, coefficients::Ptr{Cstring}, exponents::Ptr{UInt32}, terms::Csize_t, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_polynomial_free(polynomial::Ptr{gt_polynomial})::Cvoid
@export_of_library gt_polynomial_ring(polynomial::Ptr{gt_polynomial}, out::Ptr{Ptr{gt_ring}})::Int32
@export_of_library gt_polynomial_to_string(polynomial::Ptr{gt_polynomial}, out::Ptr{Cstring})::Int32
@export_of_library gt_polynomial_equals(a::Ptr{gt_polynomial}, b::Ptr{gt_polynomial}, out::Ptr{Int32})::Int32
@export_of_library gt_polynomial_degree(polynomial::Ptr{gt_polynomial}, out::Ptr{Int64})::Int32
@export_of_library gt_polynomial_is_homogeneous(polynomial::Ptr{gt_polynomial}, out::Ptr{Int32})::Int32
@export_of_library gt_polynomial_term_count(polynomial::Ptr{gt_polynomial}, out::Ptr{Csize_t})::Int32
@export_of_library gt_polynomial_term_coefficient(polynomial::Ptr{gt_polynomial}, term::Csize_t, out::Ptr{Cstring})::Int32
@export_of_library gt_polynomial_term_exponents(polynomial::Ptr{gt_polynomial}, term::Csize_t, count::Csize_t, out::Ptr{UInt32})::Int32
@export_of_library gt_polynomial_coefficients(polynomial::Ptr{gt_polynomial}, out::Ptr{Cstring})::Int32
@export_of_library gt_polynomial_coefficients_int64(polynomial::Ptr{gt_polynomial}, count::Csize_t, out::Ptr{Int64})::Int32
@export_of_library gt_polynomial_exponents(polynomial::Ptr{gt_polynomial}, count::Csize_t, out::Ptr{UInt32})::Int32
@export_of_library gt_polynomial_add(a::Ptr{gt_polynomial}, b::Ptr{gt_polynomial}, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_polynomial_sub(a::Ptr{gt_polynomial}, b::Ptr{gt_polynomial}, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_polynomial_neg(polynomial::Ptr{gt_polynomial}, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_polynomial_mul(context::Ptr{gt_context}, a::Ptr{gt_polynomial}, b::Ptr{gt_polynomial}, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_polynomial_pow(context::Ptr{gt_context}, polynomial::Ptr{gt_polynomial}, exponent::Csize_t, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_polynomial_derivative(polynomial::Ptr{gt_polynomial}, variable::Csize_t, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_polynomial_evaluate(context::Ptr{gt_context}, polynomial::Ptr{gt_polynomial}, point::Ptr{Cstring}, count::Csize_t, out::Ptr{Cstring})::Int32
@export_of_library gt_polynomial_to_latex(polynomial::Ptr{gt_polynomial}, out::Ptr{Cstring})::Int32
@export_of_library gt_polynomial_denominator(polynomial::Ptr{gt_polynomial}, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_probability_ring_new(format::Ptr{Csize_t}, players::Csize_t, coefficients::Cstring, name::Cstring, out::Ptr{Ptr{gt_probability_ring}})::Int32
@export_of_library gt_game_probability_ring(game::Ptr{gt_game}, out::Ptr{Ptr{gt_probability_ring}})::Int32
@export_of_library gt_probability_ring_free(ring::Ptr{gt_probability_ring})::Cvoid
@export_of_library gt_probability_ring_ring(ring::Ptr{gt_probability_ring}, out::Ptr{Ptr{gt_ring}})::Int32
@export_of_library gt_probability_ring_players(ring::Ptr{gt_probability_ring}, out::Ptr{Csize_t})::Int32
@export_of_library gt_probability_ring_format(ring::Ptr{gt_probability_ring}, count::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_probability_ring_variable(ring::Ptr{gt_probability_ring}, profile::Ptr{Csize_t}, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_probability_sum_ideal(ring::Ptr{gt_probability_ring}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_markov_ring(ring::Ptr{gt_probability_ring}, out::Ptr{Ptr{gt_ring}})::Int32
@export_of_library gt_map_to_markov_ring(ring::Ptr{gt_probability_ring}, out::Ptr{Ptr{gt_ring_map}})::Int32
@export_of_library gt_map_from_markov_ring(ring::Ptr{gt_probability_ring}, out::Ptr{Ptr{gt_ring_map}})::Int32
@export_of_library gt_ring_new(characteristic::UInt64, names::Ptr{Cstring}, count::Csize_t, out::Ptr{Ptr{gt_ring}})::Int32
@export_of_library gt_ring_parse(source::Cstring, out::Ptr{Ptr{gt_ring}})::Int32
@export_of_library gt_ring_free(ring::Ptr{gt_ring})::Cvoid
@export_of_library gt_ring_to_string(ring::Ptr{gt_ring}, out::Ptr{Cstring})::Int32
@export_of_library gt_ring_characteristic(ring::Ptr{gt_ring}, out::Ptr{UInt64})::Int32
@export_of_library gt_ring_variable_count(ring::Ptr{gt_ring}, out::Ptr{Csize_t})::Int32
@export_of_library gt_ring_variable_name(ring::Ptr{gt_ring}, index::Csize_t, out::Ptr{Cstring})::Int32
@export_of_library gt_ring_variable_index(ring::Ptr{gt_ring}, name::Cstring, out::Ptr{Int64})::Int32
@export_of_library gt_ring_variable(ring::Ptr{gt_ring}, index::Csize_t, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_ring_equals(a::Ptr{gt_ring}, b::Ptr{gt_ring}, out::Ptr{Int32})::Int32
@export_of_library gt_ring_inverted_count(ring::Ptr{gt_ring}, out::Ptr{Csize_t})::Int32
@export_of_library gt_ring_map_new(source::Ptr{gt_ring}, target::Ptr{gt_ring}, images::Ptr{Ptr{gt_polynomial}}, count::Csize_t, out::Ptr{Ptr{gt_ring_map}})::Int32
@export_of_library gt_ring_map_parse(source::Ptr{gt_ring}, target::Ptr{gt_ring}, images::Cstring, out::Ptr{Ptr{gt_ring_map}})::Int32
@export_of_library gt_ring_map_free(map::Ptr{gt_ring_map})::Cvoid
@export_of_library gt_ring_map_source(map::Ptr{gt_ring_map}, out::Ptr{Ptr{gt_ring}})::Int32
@export_of_library gt_ring_map_target(map::Ptr{gt_ring_map}, out::Ptr{Ptr{gt_ring}})::Int32
@export_of_library gt_ring_map_image(map::Ptr{gt_ring_map}, variable::Csize_t, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_ring_map_apply(context::Ptr{gt_context}, map::Ptr{gt_ring_map}, polynomial::Ptr{gt_polynomial}, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_spohn_curve_is_smooth(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Int32})::Int32
@export_of_library gt_spohn_curve_j_invariant(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Cstring})::Int32
@export_of_library gt_context_new(out::Ptr{Ptr{gt_context}})::Int32
@export_of_library gt_context_free(context::Ptr{gt_context})::Cvoid
@export_of_library gt_context_set_threads(context::Ptr{gt_context}, threads::Csize_t)::Int32
@export_of_library gt_context_set_time_limit(context::Ptr{gt_context}, seconds::Cdouble)::Int32
@export_of_library gt_context_set_memory_limit(context::Ptr{gt_context}, bytes::UInt64)::Int32
@export_of_library gt_context_set_seed(context::Ptr{gt_context}, seed::UInt64)::Int32
@export_of_library gt_context_set_proof(context::Ptr{gt_context}, required::Int32)::Int32
@export_of_library gt_context_all_proved(context::Ptr{gt_context}, out::Ptr{Int32})::Int32
@export_of_library gt_context_reset_proved(context::Ptr{gt_context})::Int32
@export_of_library gt_context_set_verbose(context::Ptr{gt_context}, verbose::Int32)::Int32
@export_of_library gt_context_set_progress(context::Ptr{gt_context}, callback::Ptr{Cvoid}, user::Ptr{Cvoid})::Int32
@export_of_library gt_context_cancel(context::Ptr{gt_context})::Int32
@export_of_library gt_context_is_cancelled(context::Ptr{gt_context}, out::Ptr{Int32})::Int32
@export_of_library gt_context_expire(context::Ptr{gt_context})::Int32
@export_of_library gt_context_reset_cancel(context::Ptr{gt_context})::Int32
@export_of_library gt_context_cancel_on_signal(context::Ptr{gt_context})::Int32
@export_of_library gt_signal_handler(signal_number::Int32)::Cvoid
@export_of_library gt_find_ci_equilibrium(context::Ptr{gt_context}, game::Ptr{gt_game}, model::Ptr{gt_ci_model}, above::Ptr{Cstring}, count::Csize_t, out::Ptr{Ptr{gt_existence}})::Int32
@export_of_library gt_find_pareto_improvement(context::Ptr{gt_context}, game::Ptr{gt_game}, model::Ptr{gt_ci_model}, equilibrium::Ptr{gt_equilibrium}, out::Ptr{Ptr{gt_existence}})::Int32
@export_of_library gt_sample_ci_equilibria(context::Ptr{gt_context}, game::Ptr{gt_game}, model::Ptr{gt_ci_model}, wanted::Csize_t, out::Ptr{Ptr{gt_real_point_list}})::Int32
@export_of_library gt_supremum_free(supremum::Ptr{gt_supremum})::Cvoid
@export_of_library gt_ci_supremum(context::Ptr{gt_context}, game::Ptr{gt_game}, model::Ptr{gt_ci_model}, weights::Ptr{Cstring}, count::Csize_t, tolerance::Cstring, out::Ptr{Ptr{gt_supremum}})::Int32
@export_of_library gt_supremum_lower(supremum::Ptr{gt_supremum}, out::Ptr{Cstring})::Int32
@export_of_library gt_supremum_upper(supremum::Ptr{gt_supremum}, out::Ptr{Cstring})::Int32
@export_of_library gt_supremum_point(supremum::Ptr{gt_supremum}, out::Ptr{Ptr{gt_real_point}})::Int32
@export_of_library gt_supremum_is_complete(supremum::Ptr{gt_supremum}, out::Ptr{Int32})::Int32
@export_of_library gt_supremum_is_proved(supremum::Ptr{gt_supremum}, out::Ptr{Int32})::Int32
@export_of_library gt_supremum_to_json(supremum::Ptr{gt_supremum}, out::Ptr{Cstring})::Int32
@export_of_library gt_curve_free(curve::Ptr{gt_curve})::Cvoid
@export_of_library gt_ci_curve(context::Ptr{gt_context}, game::Ptr{gt_game}, model::Ptr{gt_ci_model}, out::Ptr{Ptr{gt_curve}})::Int32
@export_of_library gt_curve_arc_count(curve::Ptr{gt_curve}, out::Ptr{Csize_t})::Int32
@export_of_library gt_curve_arc(curve::Ptr{gt_curve}, index::Csize_t, out::Ptr{Ptr{gt_arc}})::Int32
@export_of_library gt_curve_isolated(curve::Ptr{gt_curve}, out::Ptr{Ptr{gt_real_point_list}})::Int32
@export_of_library gt_curve_is_proved(curve::Ptr{gt_curve}, out::Ptr{Int32})::Int32
@export_of_library gt_curve_to_json(curve::Ptr{gt_curve}, out::Ptr{Cstring})::Int32
@export_of_library gt_arc_free(arc::Ptr{gt_arc})::Cvoid
@export_of_library gt_arc_ends(arc::Ptr{gt_arc}, out::Ptr{Ptr{gt_real_point_list}})::Int32
@export_of_library gt_arc_points(arc::Ptr{gt_arc}, out::Ptr{Ptr{gt_real_point_list}})::Int32
@export_of_library gt_dependency_at_payoffs(context::Ptr{gt_context}, game::Ptr{gt_game}, payoffs::Ptr{Cstring}, count::Csize_t, out::Ptr{Ptr{gt_existence}})::Int32
@export_of_library gt_dependency_polytope(context::Ptr{gt_context}, game::Ptr{gt_game}, payoffs::Ptr{Cstring}, count::Csize_t, out::Ptr{Ptr{gt_polytope}})::Int32
@export_of_library gt_region_free(region::Ptr{gt_region})::Cvoid
@export_of_library gt_payoff_region(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_region}})::Int32
@export_of_library gt_region_cell_count(region::Ptr{gt_region}, out::Ptr{Csize_t})::Int32
@export_of_library gt_region_cell(region::Ptr{gt_region}, index::Csize_t, out::Ptr{Ptr{gt_sign_cell}})::Int32
@export_of_library gt_region_to_string(region::Ptr{gt_region}, out::Ptr{Cstring})::Int32
@export_of_library gt_region_is_proved(region::Ptr{gt_region}, out::Ptr{Int32})::Int32
@export_of_library gt_region_to_json(region::Ptr{gt_region}, out::Ptr{Cstring})::Int32
@export_of_library gt_sign_cell_free(cell::Ptr{gt_sign_cell})::Cvoid
@export_of_library gt_sign_cell_dim(cell::Ptr{gt_sign_cell}, out::Ptr{Csize_t})::Int32
@export_of_library gt_sign_cell_point(cell::Ptr{gt_sign_cell}, out::Ptr{Ptr{gt_real_point}})::Int32
@export_of_library gt_sign_cell_equation_count(cell::Ptr{gt_sign_cell}, out::Ptr{Csize_t})::Int32
@export_of_library gt_sign_cell_equation(cell::Ptr{gt_sign_cell}, index::Csize_t, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_sign_cell_strict_inequality_count(cell::Ptr{gt_sign_cell}, out::Ptr{Csize_t})::Int32
@export_of_library gt_sign_cell_strict_inequality(cell::Ptr{gt_sign_cell}, index::Csize_t, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_sign_cell_weak_inequality_count(cell::Ptr{gt_sign_cell}, out::Ptr{Csize_t})::Int32
@export_of_library gt_sign_cell_weak_inequality(cell::Ptr{gt_sign_cell}, index::Csize_t, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_sign_cell_to_string(cell::Ptr{gt_sign_cell}, out::Ptr{Cstring})::Int32
@export_of_library gt_boxes_free(boxes::Ptr{gt_boxes})::Cvoid
@export_of_library gt_payoff_boxes(context::Ptr{gt_context}, game::Ptr{gt_game}, resolution::Csize_t, out::Ptr{Ptr{gt_boxes}})::Int32
@export_of_library gt_boxes_inside(boxes::Ptr{gt_boxes}, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_boxes_outside(boxes::Ptr{gt_boxes}, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_boxes_undecided(boxes::Ptr{gt_boxes}, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_boxes_to_json(boxes::Ptr{gt_boxes}, out::Ptr{Cstring})::Int32
@export_of_library gt_nash_equilibria(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_equilibria}})::Int32
@export_of_library gt_symmetric_nash_equilibria(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_equilibria}})::Int32
@export_of_library gt_pure_nash_equilibria(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_equilibria_free(equilibria::Ptr{gt_equilibria})::Cvoid
@export_of_library gt_equilibria_to_json(equilibria::Ptr{gt_equilibria}, out::Ptr{Cstring})::Int32
@export_of_library gt_equilibria_is_complete(equilibria::Ptr{gt_equilibria}, out::Ptr{Int32})::Int32
@export_of_library gt_equilibria_is_proved(equilibria::Ptr{gt_equilibria}, out::Ptr{Int32})::Int32
@export_of_library gt_equilibria_is_finite(equilibria::Ptr{gt_equilibria}, out::Ptr{Int32})::Int32
@export_of_library gt_equilibria_point_count(equilibria::Ptr{gt_equilibria}, out::Ptr{Csize_t})::Int32
@export_of_library gt_equilibria_point(equilibria::Ptr{gt_equilibria}, index::Csize_t, out::Ptr{Ptr{gt_equilibrium}})::Int32
@export_of_library gt_equilibria_continuum_count(equilibria::Ptr{gt_equilibria}, out::Ptr{Csize_t})::Int32
@export_of_library gt_equilibria_continuum(equilibria::Ptr{gt_equilibria}, index::Csize_t, out::Ptr{Ptr{gt_continuum}})::Int32
@export_of_library gt_equilibria_nash_subset_count(equilibria::Ptr{gt_equilibria}, out::Ptr{Csize_t})::Int32
@export_of_library gt_equilibria_nash_subset_len(equilibria::Ptr{gt_equilibria}, index::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_equilibria_nash_subset(equilibria::Ptr{gt_equilibria}, index::Csize_t, count::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_equilibria_component_count(equilibria::Ptr{gt_equilibria}, out::Ptr{Csize_t})::Int32
@export_of_library gt_equilibria_component_len(equilibria::Ptr{gt_equilibria}, index::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_equilibria_component(equilibria::Ptr{gt_equilibria}, index::Csize_t, count::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_equilibria_point_orbits(equilibria::Ptr{gt_equilibria}, count::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_equilibria_continuum_orbits(equilibria::Ptr{gt_equilibria}, count::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_continuum_free(continuum::Ptr{gt_continuum})::Cvoid
@export_of_library gt_continuum_dim(continuum::Ptr{gt_continuum}, out::Ptr{Csize_t})::Int32
@export_of_library gt_continuum_point(continuum::Ptr{gt_continuum}, out::Ptr{Ptr{gt_equilibrium}})::Int32
@export_of_library gt_continuum_is_saturated(continuum::Ptr{gt_continuum}, out::Ptr{Int32})::Int32
@export_of_library gt_continuum_equations(continuum::Ptr{gt_continuum}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_continuum_ideal(continuum::Ptr{gt_continuum}, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_remove_dominated(context::Ptr{gt_context}, game::Ptr{gt_game}, weak::Int32, mixed::Int32, iterated::Int32, out::Ptr{Ptr{gt_reduction}})::Int32
@export_of_library gt_reduction_free(reduction::Ptr{gt_reduction})::Cvoid
@export_of_library gt_reduction_game(reduction::Ptr{gt_reduction}, out::Ptr{Ptr{gt_game}})::Int32
@export_of_library gt_reduction_kept(reduction::Ptr{gt_reduction}, player::Csize_t, count::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_reduction_removed(reduction::Ptr{gt_reduction}, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_reduction_dominator(reduction::Ptr{gt_reduction}, index::Csize_t, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_reduction_to_json(reduction::Ptr{gt_reduction}, out::Ptr{Cstring})::Int32
@export_of_library gt_game_maximin(context::Ptr{gt_context}, game::Ptr{gt_game}, player::Csize_t, out::Ptr{Ptr{gt_maximin}})::Int32
@export_of_library gt_maximin_free(maximin::Ptr{gt_maximin})::Cvoid
@export_of_library gt_maximin_value(maximin::Ptr{gt_maximin}, out::Ptr{Cstring})::Int32
@export_of_library gt_maximin_strategy(maximin::Ptr{gt_maximin}, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_maximin_punishment(maximin::Ptr{gt_maximin}, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_maximin_to_json(maximin::Ptr{gt_maximin}, out::Ptr{Cstring})::Int32
@export_of_library gt_find_nash_equilibrium(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_equilibrium}})::Int32
@export_of_library gt_equilibrium_free(point::Ptr{gt_equilibrium})::Cvoid
@export_of_library gt_equilibrium_to_json(point::Ptr{gt_equilibrium}, out::Ptr{Cstring})::Int32
@export_of_library gt_equilibrium_players(point::Ptr{gt_equilibrium}, out::Ptr{Csize_t})::Int32
@export_of_library gt_equilibrium_format(point::Ptr{gt_equilibrium}, count::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_equilibrium_support(point::Ptr{gt_equilibrium}, count::Csize_t, out::Ptr{Int32})::Int32
@export_of_library gt_equilibrium_is_isolated(point::Ptr{gt_equilibrium}, out::Ptr{Int32})::Int32
@export_of_library gt_equilibrium_approx(point::Ptr{gt_equilibrium}, count::Csize_t, out::Ptr{Cdouble})::Int32
@export_of_library gt_equilibrium_enclosure(point::Ptr{gt_equilibrium}, count::Csize_t, out::Ptr{Cdouble})::Int32
@export_of_library gt_equilibrium_approx_payoffs(point::Ptr{gt_equilibrium}, count::Csize_t, out::Ptr{Cdouble})::Int32
@export_of_library gt_equilibrium_is_known_rational(point::Ptr{gt_equilibrium}, out::Ptr{Int32})::Int32
@export_of_library gt_equilibrium_exact_probability(context::Ptr{gt_context}, point::Ptr{gt_equilibrium}, player::Csize_t, strategy::Csize_t, out::Ptr{Ptr{gt_real}})::Int32
@export_of_library gt_equilibrium_exact_payoff(context::Ptr{gt_context}, point::Ptr{gt_equilibrium}, player::Csize_t, out::Ptr{Ptr{gt_real}})::Int32
@export_of_library gt_equilibrium_to_real_point(context::Ptr{gt_context}, point::Ptr{gt_equilibrium}, out::Ptr{Ptr{gt_real_point}})::Int32
@export_of_library gt_refinement_free(refinement::Ptr{gt_refinement})::Cvoid
@export_of_library gt_refine_equilibria(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_refinement}})::Int32
@export_of_library gt_refinement_equilibria(refinement::Ptr{gt_refinement}, out::Ptr{Ptr{gt_equilibria}})::Int32
@export_of_library gt_refinement_is_complete(refinement::Ptr{gt_refinement}, out::Ptr{Int32})::Int32
@export_of_library gt_refinement_is_proved(refinement::Ptr{gt_refinement}, out::Ptr{Int32})::Int32
@export_of_library gt_refinement_to_json(refinement::Ptr{gt_refinement}, out::Ptr{Cstring})::Int32
@export_of_library gt_refinement_quality_count(refinement::Ptr{gt_refinement}, out::Ptr{Csize_t})::Int32
@export_of_library gt_refinement_quality(refinement::Ptr{gt_refinement}, index::Csize_t, out::Ptr{Ptr{gt_qualities}})::Int32
@export_of_library gt_refinement_component_count(refinement::Ptr{gt_refinement}, out::Ptr{Csize_t})::Int32
@export_of_library gt_refinement_component(refinement::Ptr{gt_refinement}, index::Csize_t, out::Ptr{Ptr{gt_refined_component}})::Int32
@export_of_library gt_refinement_perfect_subset_count(refinement::Ptr{gt_refinement}, out::Ptr{Csize_t})::Int32
@export_of_library gt_refinement_perfect_subset_len(refinement::Ptr{gt_refinement}, index::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_refinement_perfect_subset(refinement::Ptr{gt_refinement}, index::Csize_t, count::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_qualities_free(qualities::Ptr{gt_qualities})::Cvoid
@export_of_library gt_qualities_is_strict(qualities::Ptr{gt_qualities}, out::Ptr{Int32})::Int32
@export_of_library gt_qualities_is_quasi_strict(qualities::Ptr{gt_qualities}, out::Ptr{Int32})::Int32
@export_of_library gt_qualities_is_regular(qualities::Ptr{gt_qualities}, out::Ptr{Int32})::Int32
@export_of_library gt_qualities_is_undominated(qualities::Ptr{gt_qualities}, out::Ptr{Int32})::Int32
@export_of_library gt_qualities_is_perfect(qualities::Ptr{gt_qualities}, out::Ptr{Int32})::Int32
@export_of_library gt_qualities_index(qualities::Ptr{gt_qualities}, out::Ptr{Int64})::Int32
@export_of_library gt_refined_component_free(refined::Ptr{gt_refined_component})::Cvoid
@export_of_library gt_refined_component_component(refined::Ptr{gt_refined_component}, out::Ptr{Ptr{gt_component}})::Int32
@export_of_library gt_refined_component_index(refined::Ptr{gt_refined_component}, out::Ptr{Int64})::Int32
@export_of_library gt_refined_component_has_perfect(refined::Ptr{gt_refined_component}, out::Ptr{Int32})::Int32
@export_of_library gt_refined_component_perfect(refined::Ptr{gt_refined_component}, out::Ptr{Ptr{gt_equilibrium}})::Int32
@export_of_library gt_is_proper(context::Ptr{gt_context}, game::Ptr{gt_game}, point::Ptr{gt_equilibrium}, out::Ptr{Int32})::Int32
@export_of_library gt_equilibrium_list_free(list::Ptr{gt_equilibrium_list})::Cvoid
@export_of_library gt_stable_strategies(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_equilibrium_list}})::Int32
@export_of_library gt_equilibrium_list_len(list::Ptr{gt_equilibrium_list}, out::Ptr{Csize_t})::Int32
@export_of_library gt_equilibrium_list_get(list::Ptr{gt_equilibrium_list}, index::Csize_t, out::Ptr{Ptr{gt_equilibrium}})::Int32
@export_of_library gt_equilibrium_set_free(answer::Ptr{gt_equilibrium_set})::Cvoid
@export_of_library gt_describe_equilibria(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_equilibrium_set}})::Int32
@export_of_library gt_equilibrium_set_equilibria(answer::Ptr{gt_equilibrium_set}, out::Ptr{Ptr{gt_equilibria}})::Int32
@export_of_library gt_equilibrium_set_is_complete(answer::Ptr{gt_equilibrium_set}, out::Ptr{Int32})::Int32
@export_of_library gt_equilibrium_set_is_proved(answer::Ptr{gt_equilibrium_set}, out::Ptr{Int32})::Int32
@export_of_library gt_equilibrium_set_to_json(answer::Ptr{gt_equilibrium_set}, out::Ptr{Cstring})::Int32
@export_of_library gt_equilibrium_set_component_count(answer::Ptr{gt_equilibrium_set}, out::Ptr{Csize_t})::Int32
@export_of_library gt_equilibrium_set_component(answer::Ptr{gt_equilibrium_set}, index::Csize_t, out::Ptr{Ptr{gt_component}})::Int32
@export_of_library gt_equilibrium_set_shape_count(answer::Ptr{gt_equilibrium_set}, out::Ptr{Csize_t})::Int32
@export_of_library gt_equilibrium_set_shape(answer::Ptr{gt_equilibrium_set}, index::Csize_t, out::Ptr{Ptr{gt_shape}})::Int32
@export_of_library gt_equilibrium_set_to_latex(context::Ptr{gt_context}, answer::Ptr{gt_equilibrium_set}, game::Ptr{gt_game}, out::Ptr{Cstring})::Int32
@export_of_library gt_component_free(component::Ptr{gt_component})::Cvoid
@export_of_library gt_component_dim(component::Ptr{gt_component}, out::Ptr{Csize_t})::Int32
@export_of_library gt_component_point_count(component::Ptr{gt_component}, out::Ptr{Csize_t})::Int32
@export_of_library gt_component_points(component::Ptr{gt_component}, count::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_component_continuum_count(component::Ptr{gt_component}, out::Ptr{Csize_t})::Int32
@export_of_library gt_component_continua(component::Ptr{gt_component}, count::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_component_players(component::Ptr{gt_component}, out::Ptr{Csize_t})::Int32
@export_of_library gt_component_least_payoff(context::Ptr{gt_context}, component::Ptr{gt_component}, index::Csize_t, out::Ptr{Ptr{gt_real}})::Int32
@export_of_library gt_component_minimizer(component::Ptr{gt_component}, index::Csize_t, out::Ptr{Ptr{gt_equilibrium}})::Int32
@export_of_library gt_component_greatest_payoff(context::Ptr{gt_context}, component::Ptr{gt_component}, index::Csize_t, out::Ptr{Ptr{gt_real}})::Int32
@export_of_library gt_component_maximizer(component::Ptr{gt_component}, index::Csize_t, out::Ptr{Ptr{gt_equilibrium}})::Int32
@export_of_library gt_shape_free(shape::Ptr{gt_shape})::Cvoid
@export_of_library gt_shape_equation_count(shape::Ptr{gt_shape}, out::Ptr{Csize_t})::Int32
@export_of_library gt_shape_equation(shape::Ptr{gt_shape}, index::Csize_t, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_shape_inequality_count(shape::Ptr{gt_shape}, out::Ptr{Csize_t})::Int32
@export_of_library gt_shape_inequality(shape::Ptr{gt_shape}, index::Csize_t, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_shape_vertex_count(shape::Ptr{gt_shape}, out::Ptr{Csize_t})::Int32
@export_of_library gt_shape_vertex(shape::Ptr{gt_shape}, index::Csize_t, out::Ptr{Ptr{gt_equilibrium}})::Int32
@export_of_library gt_shape_end_count(shape::Ptr{gt_shape}, out::Ptr{Csize_t})::Int32
@export_of_library gt_shape_end(shape::Ptr{gt_shape}, index::Csize_t, out::Ptr{Ptr{gt_equilibrium}})::Int32
@export_of_library gt_shape_loops(shape::Ptr{gt_shape}, out::Ptr{Csize_t})::Int32
@export_of_library gt_shape_is_maximal(shape::Ptr{gt_shape}, out::Ptr{Int32})::Int32
@export_of_library gt_first_equilibria(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_equilibrium_batch}})::Int32
@export_of_library gt_equilibrium_batch_free(batch::Ptr{gt_equilibrium_batch})::Cvoid
@export_of_library gt_equilibrium_batch_equilibria(batch::Ptr{gt_equilibrium_batch}, out::Ptr{Ptr{gt_equilibria}})::Int32
@export_of_library gt_equilibrium_batch_is_last(batch::Ptr{gt_equilibrium_batch}, out::Ptr{Int32})::Int32
@export_of_library gt_equilibrium_batch_next(context::Ptr{gt_context}, batch::Ptr{gt_equilibrium_batch}, out::Ptr{Ptr{gt_equilibrium_batch}})::Int32
@export_of_library gt_count_equilibria(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Int64})::Int32
@export_of_library gt_nash_equilibria_part(context::Ptr{gt_context}, game::Ptr{gt_game}, part::Csize_t, parts::Csize_t, out::Ptr{Cstring})::Int32
@export_of_library gt_merge_equilibria(context::Ptr{gt_context}, game::Ptr{gt_game}, parts::Ptr{Cstring}, count::Csize_t, out::Ptr{Ptr{gt_equilibria}})::Int32
@export_of_library gt_equilibria_missing_parts_len(equilibria::Ptr{gt_equilibria}, out::Ptr{Csize_t})::Int32
@export_of_library gt_equilibria_missing_parts(equilibria::Ptr{gt_equilibria}, count::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_nash_family_free(family::Ptr{gt_nash_family})::Cvoid
@export_of_library gt_nash_by_parameter(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_nash_family}})::Int32
@export_of_library gt_nash_by_parameter_between(context::Ptr{gt_context}, game::Ptr{gt_game}, low::Cstring, high::Cstring, out::Ptr{Ptr{gt_nash_family}})::Int32
@export_of_library gt_nash_family_is_proved(family::Ptr{gt_nash_family}, out::Ptr{Int32})::Int32
@export_of_library gt_nash_family_to_json(family::Ptr{gt_nash_family}, out::Ptr{Cstring})::Int32
@export_of_library gt_nash_family_report(family::Ptr{gt_nash_family}, out::Ptr{Ptr{gt_report}})::Int32
@export_of_library gt_nash_family_value_count(family::Ptr{gt_nash_family}, out::Ptr{Csize_t})::Int32
@export_of_library gt_nash_family_value(family::Ptr{gt_nash_family}, index::Csize_t, out::Ptr{Ptr{gt_real}})::Int32
@export_of_library gt_nash_family_on_interval(family::Ptr{gt_nash_family}, index::Csize_t, out::Ptr{Ptr{gt_stage}})::Int32
@export_of_library gt_nash_family_at_value(family::Ptr{gt_nash_family}, index::Csize_t, out::Ptr{Ptr{gt_stage}})::Int32
@export_of_library gt_nash_family_at(family::Ptr{gt_nash_family}, value::Ptr{gt_real}, out::Ptr{Ptr{gt_stage}})::Int32
@export_of_library gt_nash_family_points_at(context::Ptr{gt_context}, family::Ptr{gt_nash_family}, value::Ptr{gt_real}, out::Ptr{Ptr{gt_real_point_list}})::Int32
@export_of_library gt_nash_family_branch_count(family::Ptr{gt_nash_family}, out::Ptr{Csize_t})::Int32
@export_of_library gt_nash_family_branch(family::Ptr{gt_nash_family}, index::Csize_t, out::Ptr{Ptr{gt_branch}})::Int32
@export_of_library gt_nash_family_draw(context::Ptr{gt_context}, family::Ptr{gt_nash_family}, player::Csize_t, strategy::Csize_t, out::Ptr{Ptr{gt_drawing}})::Int32
@export_of_library gt_branch_free(branch::Ptr{gt_branch})::Cvoid
@export_of_library gt_branch_player_count(branch::Ptr{gt_branch}, out::Ptr{Csize_t})::Int32
@export_of_library gt_branch_support_len(branch::Ptr{gt_branch}, index::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_branch_support_of(branch::Ptr{gt_branch}, index::Csize_t, count::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_branch_low(branch::Ptr{gt_branch}, out::Ptr{Ptr{gt_real}})::Int32
@export_of_library gt_branch_high(branch::Ptr{gt_branch}, out::Ptr{Ptr{gt_real}})::Int32
@export_of_library gt_branch_point(branch::Ptr{gt_branch}, out::Ptr{Ptr{gt_real_point}})::Int32
@export_of_library gt_branch_polynomial(branch::Ptr{gt_branch}, player::Csize_t, strategy::Csize_t, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_branch_formula(branch::Ptr{gt_branch}, player::Csize_t, strategy::Csize_t, out::Ptr{Cstring})::Int32
@export_of_library gt_discriminant_free(discriminant::Ptr{gt_discriminant})::Cvoid
@export_of_library gt_family_discriminant(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_discriminant}})::Int32
@export_of_library gt_discriminant_is_proved(discriminant::Ptr{gt_discriminant}, out::Ptr{Int32})::Int32
@export_of_library gt_discriminant_to_json(discriminant::Ptr{gt_discriminant}, out::Ptr{Cstring})::Int32
@export_of_library gt_discriminant_report(discriminant::Ptr{gt_discriminant}, out::Ptr{Ptr{gt_report}})::Int32
@export_of_library gt_discriminant_factor_count(discriminant::Ptr{gt_discriminant}, out::Ptr{Csize_t})::Int32
@export_of_library gt_discriminant_factor(discriminant::Ptr{gt_discriminant}, index::Csize_t, out::Ptr{Ptr{gt_hypersurface}})::Int32
@export_of_library gt_hypersurface_free(factor::Ptr{gt_hypersurface})::Cvoid
@export_of_library gt_hypersurface_polynomial(factor::Ptr{gt_hypersurface}, out::Ptr{Ptr{gt_polynomial}})::Int32
@export_of_library gt_hypersurface_event_count(factor::Ptr{gt_hypersurface}, out::Ptr{Csize_t})::Int32
@export_of_library gt_hypersurface_event(factor::Ptr{gt_hypersurface}, index::Csize_t, out::Ptr{Ptr{gt_event}})::Int32
@export_of_library gt_event_free(event::Ptr{gt_event})::Cvoid
@export_of_library gt_event_kind(event::Ptr{gt_event}, out::Ptr{Cstring})::Int32
@export_of_library gt_event_player_count(event::Ptr{gt_event}, out::Ptr{Csize_t})::Int32
@export_of_library gt_event_support_len(event::Ptr{gt_event}, index::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_event_support_of(event::Ptr{gt_event}, index::Csize_t, count::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_event_player(event::Ptr{gt_event}, out::Ptr{Int64})::Int32
@export_of_library gt_event_strategy(event::Ptr{gt_event}, out::Ptr{Int64})::Int32
@export_of_library gt_phase_diagram_free(diagram::Ptr{gt_phase_diagram})::Cvoid
@export_of_library gt_family_chambers(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_phase_diagram}})::Int32
@export_of_library gt_phase_diagram_is_proved(diagram::Ptr{gt_phase_diagram}, out::Ptr{Int32})::Int32
@export_of_library gt_phase_diagram_to_json(diagram::Ptr{gt_phase_diagram}, out::Ptr{Cstring})::Int32
@export_of_library gt_phase_diagram_report(diagram::Ptr{gt_phase_diagram}, out::Ptr{Ptr{gt_report}})::Int32
@export_of_library gt_phase_diagram_discriminant(diagram::Ptr{gt_phase_diagram}, out::Ptr{Ptr{gt_discriminant}})::Int32
@export_of_library gt_phase_diagram_walls_len(diagram::Ptr{gt_phase_diagram}, out::Ptr{Csize_t})::Int32
@export_of_library gt_phase_diagram_walls(diagram::Ptr{gt_phase_diagram}, count::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_phase_diagram_chamber_count(diagram::Ptr{gt_phase_diagram}, out::Ptr{Csize_t})::Int32
@export_of_library gt_phase_diagram_chamber(diagram::Ptr{gt_phase_diagram}, index::Csize_t, out::Ptr{Ptr{gt_chamber}})::Int32
@export_of_library gt_phase_diagram_locate(context::Ptr{gt_context}, diagram::Ptr{gt_phase_diagram}, point::Ptr{Cstring}, count::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_phase_diagram_draw(context::Ptr{gt_context}, diagram::Ptr{gt_phase_diagram}, window::Ptr{Cstring}, count::Csize_t, out::Ptr{Ptr{gt_drawing}})::Int32
@export_of_library gt_chamber_free(chamber::Ptr{gt_chamber})::Cvoid
@export_of_library gt_chamber_point(chamber::Ptr{gt_chamber}, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_chamber_stage(chamber::Ptr{gt_chamber}, out::Ptr{Ptr{gt_stage}})::Int32
@export_of_library gt_chamber_equilibria(chamber::Ptr{gt_chamber}, out::Ptr{Ptr{gt_equilibria}})::Int32
@export_of_library gt_stage_free(stage::Ptr{gt_stage})::Cvoid
@export_of_library gt_stage_count(stage::Ptr{gt_stage}, out::Ptr{Int64})::Int32
@export_of_library gt_stage_support_count(stage::Ptr{gt_stage}, out::Ptr{Csize_t})::Int32
@export_of_library gt_stage_support(stage::Ptr{gt_stage}, index::Csize_t, out::Ptr{Ptr{gt_support}})::Int32
@export_of_library gt_support_free(support::Ptr{gt_support})::Cvoid
@export_of_library gt_support_count(support::Ptr{gt_support}, out::Ptr{Int64})::Int32
@export_of_library gt_support_player_count(support::Ptr{gt_support}, out::Ptr{Csize_t})::Int32
@export_of_library gt_support_strategies_len(support::Ptr{gt_support}, index::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_support_strategies_of(support::Ptr{gt_support}, index::Csize_t, count::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_game_parse(bytes::Ptr{UInt8}, length::Csize_t, out::Ptr{Ptr{gt_game}})::Int32
@export_of_library gt_game_read(context::Ptr{gt_context}, bytes::Ptr{UInt8}, length::Csize_t, file_format::Cstring, out::Ptr{Ptr{gt_game}})::Int32
@export_of_library gt_game_to_csv(game::Ptr{gt_game}, out::Ptr{Cstring})::Int32
@export_of_library gt_game_to_json(game::Ptr{gt_game}, out::Ptr{Cstring})::Int32
@export_of_library gt_game_to_nfg(game::Ptr{gt_game}, out::Ptr{Cstring})::Int32
@export_of_library gt_game_to_nfg_payoff_form(game::Ptr{gt_game}, out::Ptr{Cstring})::Int32
@export_of_library gt_game_new(format::Ptr{Csize_t}, players::Csize_t, coefficients::Cstring, out::Ptr{Ptr{gt_game}})::Int32
@export_of_library gt_game_random(format::Ptr{Csize_t}, players::Csize_t, coefficients::Cstring, seed::UInt64, out::Ptr{Ptr{gt_game}})::Int32
@export_of_library gt_game_random_in_range(format::Ptr{Csize_t}, players::Csize_t, coefficients::Cstring, low::Int64, high::Int64, seed::UInt64, out::Ptr{Ptr{gt_game}})::Int32
@export_of_library gt_game_random_generic(format::Ptr{Csize_t}, players::Csize_t, coefficients::Cstring, kind::Cstring, seed::UInt64, out::Ptr{Ptr{gt_game}})::Int32
@export_of_library gt_game_copy(game::Ptr{gt_game}, out::Ptr{Ptr{gt_game}})::Int32
@export_of_library gt_game_free(game::Ptr{gt_game})::Cvoid
@export_of_library gt_game_players(game::Ptr{gt_game}, out::Ptr{Csize_t})::Int32
@export_of_library gt_game_cells(game::Ptr{gt_game}, out::Ptr{Csize_t})::Int32
@export_of_library gt_game_format(game::Ptr{gt_game}, count::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_game_coefficients(game::Ptr{gt_game}, out::Ptr{Cstring})::Int32
@export_of_library gt_game_substitute(context::Ptr{gt_context}, game::Ptr{gt_game}, names::Ptr{Cstring}, values::Ptr{Cstring}, count::Csize_t, out::Ptr{Ptr{gt_game}})::Int32
@export_of_library gt_game_title(game::Ptr{gt_game}, out::Ptr{Cstring})::Int32
@export_of_library gt_game_set_title(game::Ptr{gt_game}, title::Cstring)::Int32
@export_of_library gt_game_comment(game::Ptr{gt_game}, out::Ptr{Cstring})::Int32
@export_of_library gt_game_set_comment(game::Ptr{gt_game}, comment::Cstring)::Int32
@export_of_library gt_game_player_label(game::Ptr{gt_game}, player::Csize_t, out::Ptr{Cstring})::Int32
@export_of_library gt_game_set_player_label(game::Ptr{gt_game}, player::Csize_t, label::Cstring)::Int32
@export_of_library gt_game_strategy_label(game::Ptr{gt_game}, player::Csize_t, strategy::Csize_t, out::Ptr{Cstring})::Int32
@export_of_library gt_game_set_strategy_label(game::Ptr{gt_game}, player::Csize_t, strategy::Csize_t, label::Cstring)::Int32
@export_of_library gt_game_outcome_label(game::Ptr{gt_game}, profile::Ptr{Csize_t}, out::Ptr{Cstring})::Int32
@export_of_library gt_game_set_outcome_label(game::Ptr{gt_game}, profile::Ptr{Csize_t}, label::Cstring)::Int32
@export_of_library gt_game_payoff(game::Ptr{gt_game}, player::Csize_t, profile::Ptr{Csize_t}, out::Ptr{Cstring})::Int32
@export_of_library gt_game_set_payoff(game::Ptr{gt_game}, player::Csize_t, profile::Ptr{Csize_t}, value::Cstring)::Int32
@export_of_library gt_game_set_payoffs_int64(game::Ptr{gt_game}, player::Csize_t, values::Ptr{Int64}, count::Csize_t)::Int32
@export_of_library gt_game_set_payoffs_double(game::Ptr{gt_game}, player::Csize_t, values::Ptr{Cdouble}, count::Csize_t)::Int32
@export_of_library gt_game_payoffs_int64(game::Ptr{gt_game}, player::Csize_t, count::Csize_t, out::Ptr{Int64})::Int32
@export_of_library gt_game_payoffs_double(game::Ptr{gt_game}, player::Csize_t, count::Csize_t, out::Ptr{Cdouble})::Int32
@export_of_library gt_game_tensor(game::Ptr{gt_game}, player::Csize_t, out::Ptr{Ptr{gt_tensor}})::Int32
@export_of_library gt_game_set_tensor(game::Ptr{gt_game}, player::Csize_t, tensor::Ptr{gt_tensor})::Int32
@export_of_library gt_game_from_tensors(tensors::Ptr{Ptr{gt_tensor}}, players::Csize_t, out::Ptr{Ptr{gt_game}})::Int32
@export_of_library gt_payoff_svg(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Cstring})::Int32
@export_of_library gt_payoff_region_svg(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Cstring})::Int32
@export_of_library gt_drawing_free(drawing::Ptr{gt_drawing})::Cvoid
@export_of_library gt_draw_payoffs(context::Ptr{gt_context}, game::Ptr{gt_game}, with_region::Int32, out::Ptr{Ptr{gt_drawing}})::Int32
@export_of_library gt_draw_equilibria(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_drawing}})::Int32
@export_of_library gt_drawing_to_svg(drawing::Ptr{gt_drawing}, out::Ptr{Cstring})::Int32
@export_of_library gt_drawing_to_tikz(drawing::Ptr{gt_drawing}, out::Ptr{Cstring})::Int32
@export_of_library gt_game_to_latex(game::Ptr{gt_game}, out::Ptr{Cstring})::Int32
@export_of_library gt_tensor_zero(format::Ptr{Csize_t}, axes::Csize_t, coefficients::Cstring, out::Ptr{Ptr{gt_tensor}})::Int32
@export_of_library gt_tensor_random(format::Ptr{Csize_t}, axes::Csize_t, coefficients::Cstring, seed::UInt64, out::Ptr{Ptr{gt_tensor}})::Int32
@export_of_library gt_tensor_from_strings(format::Ptr{Csize_t}, axes::Csize_t, coefficients::Cstring, values::Ptr{Cstring}, count::Csize_t, out::Ptr{Ptr{gt_tensor}})::Int32
@export_of_library gt_tensor_from_int64(format::Ptr{Csize_t}, axes::Csize_t, coefficients::Cstring, values::Ptr{Int64}, count::Csize_t, out::Ptr{Ptr{gt_tensor}})::Int32
@export_of_library gt_tensor_from_double(format::Ptr{Csize_t}, axes::Csize_t, coefficients::Cstring, values::Ptr{Cdouble}, count::Csize_t, out::Ptr{Ptr{gt_tensor}})::Int32
@export_of_library gt_tensor_free(tensor::Ptr{gt_tensor})::Cvoid
@export_of_library gt_tensor_axes(tensor::Ptr{gt_tensor}, out::Ptr{Csize_t})::Int32
@export_of_library gt_tensor_cells(tensor::Ptr{gt_tensor}, out::Ptr{Csize_t})::Int32
@export_of_library gt_tensor_format(tensor::Ptr{gt_tensor}, count::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_tensor_coefficients(tensor::Ptr{gt_tensor}, out::Ptr{Cstring})::Int32
@export_of_library gt_tensor_get(tensor::Ptr{gt_tensor}, profile::Ptr{Csize_t}, out::Ptr{Cstring})::Int32
@export_of_library gt_tensor_to_int64(tensor::Ptr{gt_tensor}, count::Csize_t, out::Ptr{Int64})::Int32
@export_of_library gt_tensor_to_double(tensor::Ptr{gt_tensor}, count::Csize_t, out::Ptr{Cdouble})::Int32
@export_of_library gt_tensor_slice(tensor::Ptr{gt_tensor}, axis::Csize_t, others::Ptr{Csize_t}, count::Csize_t, out::Ptr{Ptr{gt_tensor}})::Int32
@export_of_library gt_tensor_indices(format::Ptr{Csize_t}, axes::Csize_t, count::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_version()::Cstring
@export_of_library gt_status_name(status::Int32)::Cstring
@export_of_library gt_last_error()::Cstring
@export_of_library gt_string_free(text::Cstring)::Cvoid
@export_of_library gt_coarse_correlated_polytope(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_polytope}})::Int32
@export_of_library gt_correlated_payoff_polytope(context::Ptr{gt_context}, game::Ptr{gt_game}, coarse::Int32, out::Ptr{Ptr{gt_polytope}})::Int32
@export_of_library gt_feasible_payoff_polytope(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_polytope}})::Int32
@export_of_library gt_correlated_optimize_welfare(context::Ptr{gt_context}, game::Ptr{gt_game}, coarse::Int32, minimize::Int32, out::Ptr{Ptr{gt_optimum}})::Int32
@export_of_library gt_correlated_optimize_payoff(context::Ptr{gt_context}, game::Ptr{gt_game}, coarse::Int32, minimize::Int32, player::Csize_t, out::Ptr{Ptr{gt_optimum}})::Int32
@export_of_library gt_correlated_optimize_weights(context::Ptr{gt_context}, game::Ptr{gt_game}, coarse::Int32, minimize::Int32, weights::Ptr{Cstring}, count::Csize_t, out::Ptr{Ptr{gt_optimum}})::Int32
@export_of_library gt_optimum_free(optimum::Ptr{gt_optimum})::Cvoid
@export_of_library gt_optimum_value(optimum::Ptr{gt_optimum}, out::Ptr{Cstring})::Int32
@export_of_library gt_optimum_distribution(optimum::Ptr{gt_optimum}, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_optimum_payoffs(optimum::Ptr{gt_optimum}, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_optimum_multipliers(optimum::Ptr{gt_optimum}, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_optimum_to_json(optimum::Ptr{gt_optimum}, out::Ptr{Cstring})::Int32
@export_of_library gt_correlated_face(context::Ptr{gt_context}, game::Ptr{gt_game}, point::Ptr{gt_equilibrium}, out::Ptr{Ptr{gt_polytope}})::Int32
@export_of_library gt_number_tmne(context::Ptr{gt_context}, format::Ptr{Csize_t}, players::Csize_t, out::Ptr{Cstring})::Int32
@export_of_library gt_newton_polytopes(context::Ptr{gt_context}, format::Ptr{Csize_t}, players::Csize_t, out::Ptr{Ptr{gt_polytope_list}})::Int32
@export_of_library gt_block_derangements_new(format::Ptr{Csize_t}, players::Csize_t, out::Ptr{Ptr{gt_block_derangements}})::Int32
@export_of_library gt_block_derangements_free(cursor::Ptr{gt_block_derangements})::Cvoid
@export_of_library gt_block_derangements_elements(cursor::Ptr{gt_block_derangements}, out::Ptr{Csize_t})::Int32
@export_of_library gt_block_derangements_next(cursor::Ptr{gt_block_derangements}, out::Ptr{Int32})::Int32
@export_of_library gt_block_derangements_receivers(cursor::Ptr{gt_block_derangements}, count::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_matrix_new(rows::Csize_t, columns::Csize_t, entries::Ptr{Cstring}, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_matrix_from_int64(rows::Csize_t, columns::Csize_t, entries::Ptr{Int64}, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_matrix_free(matrix::Ptr{gt_matrix})::Cvoid
@export_of_library gt_matrix_rows(matrix::Ptr{gt_matrix}, out::Ptr{Csize_t})::Int32
@export_of_library gt_matrix_columns(matrix::Ptr{gt_matrix}, out::Ptr{Csize_t})::Int32
@export_of_library gt_matrix_entry(matrix::Ptr{gt_matrix}, row::Csize_t, column::Csize_t, out::Ptr{Cstring})::Int32
@export_of_library gt_matrix_to_double(matrix::Ptr{gt_matrix}, count::Csize_t, out::Ptr{Cdouble})::Int32
@export_of_library gt_matrix_to_json(matrix::Ptr{gt_matrix}, out::Ptr{Cstring})::Int32
@export_of_library gt_correlated_polytope(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_polytope}})::Int32
@export_of_library gt_polytope_from_points(points::Ptr{gt_matrix}, out::Ptr{Ptr{gt_polytope}})::Int32
@export_of_library gt_polytope_from_inequalities(context::Ptr{gt_context}, inequalities::Ptr{gt_matrix}, equations::Ptr{gt_matrix}, out::Ptr{Ptr{gt_polytope}})::Int32
@export_of_library gt_polytope_free(polytope::Ptr{gt_polytope})::Cvoid
@export_of_library gt_polytope_ambient_dim(polytope::Ptr{gt_polytope}, out::Ptr{Csize_t})::Int32
@export_of_library gt_polytope_dim(context::Ptr{gt_context}, polytope::Ptr{gt_polytope}, out::Ptr{Int64})::Int32
@export_of_library gt_polytope_vertices(context::Ptr{gt_context}, polytope::Ptr{gt_polytope}, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_polytope_facets(context::Ptr{gt_context}, polytope::Ptr{gt_polytope}, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_polytope_affine_hull(context::Ptr{gt_context}, polytope::Ptr{gt_polytope}, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_polytope_vertex_facets(context::Ptr{gt_context}, polytope::Ptr{gt_polytope}, out::Ptr{Cstring})::Int32
@export_of_library gt_polytope_face_count(context::Ptr{gt_context}, polytope::Ptr{gt_polytope}, dim::Csize_t, out::Ptr{UInt64})::Int32
@export_of_library gt_polytope_f_vector(context::Ptr{gt_context}, polytope::Ptr{gt_polytope}, count::Csize_t, out::Ptr{UInt64})::Int32
@export_of_library gt_mixed_volume(context::Ptr{gt_context}, polytopes::Ptr{Ptr{gt_polytope}}, count::Csize_t, out::Ptr{Cstring})::Int32
@export_of_library gt_polytope_list_len(list::Ptr{gt_polytope_list}, out::Ptr{Csize_t})::Int32
@export_of_library gt_polytope_list_get(list::Ptr{gt_polytope_list}, index::Csize_t, out::Ptr{Ptr{gt_polytope}})::Int32
@export_of_library gt_polytope_list_free(list::Ptr{gt_polytope_list})::Cvoid
@export_of_library gt_polytope_to_latex(context::Ptr{gt_context}, polytope::Ptr{gt_polytope}, out::Ptr{Cstring})::Int32
@export_of_library gt_polytope_combinatorial_type(context::Ptr{gt_context}, polytope::Ptr{gt_polytope}, out::Ptr{Cstring})::Int32
@export_of_library gt_polytope_automorphism_count(context::Ptr{gt_context}, polytope::Ptr{gt_polytope}, out::Ptr{Cstring})::Int32
@export_of_library gt_polytope_first_vertices(context::Ptr{gt_context}, polytope::Ptr{gt_polytope}, out::Ptr{Ptr{gt_vertex_batch}})::Int32
@export_of_library gt_polytope_count_vertices(context::Ptr{gt_context}, polytope::Ptr{gt_polytope}, out::Ptr{UInt64})::Int32
@export_of_library gt_vertex_batch_free(batch::Ptr{gt_vertex_batch})::Cvoid
@export_of_library gt_vertex_batch_vertices(batch::Ptr{gt_vertex_batch}, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_vertex_batch_is_last(batch::Ptr{gt_vertex_batch}, out::Ptr{Int32})::Int32
@export_of_library gt_vertex_batch_next(context::Ptr{gt_context}, batch::Ptr{gt_vertex_batch}, out::Ptr{Ptr{gt_vertex_batch}})::Int32
@export_of_library gt_existence_free(existence::Ptr{gt_existence})::Cvoid
@export_of_library gt_existence_exists(existence::Ptr{gt_existence}, out::Ptr{Int32})::Int32
@export_of_library gt_existence_point(existence::Ptr{gt_existence}, out::Ptr{Ptr{gt_real_point}})::Int32
@export_of_library gt_existence_is_proved(existence::Ptr{gt_existence}, out::Ptr{Int32})::Int32
@export_of_library gt_existence_to_json(existence::Ptr{gt_existence}, out::Ptr{Cstring})::Int32
@export_of_library gt_find_point_in_box(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, positive::Ptr{Ptr{gt_polynomial}}, count::Csize_t, bounds::Ptr{Cstring}, rows::Csize_t, out::Ptr{Ptr{gt_existence}})::Int32
@export_of_library gt_find_point_in_simplex(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, positive::Ptr{Ptr{gt_polynomial}}, count::Csize_t, out::Ptr{Ptr{gt_existence}})::Int32
@export_of_library gt_real_free(number::Ptr{gt_real})::Cvoid
@export_of_library gt_real_parse(value::Cstring, out::Ptr{Ptr{gt_real}})::Int32
@export_of_library gt_real_to_string(number::Ptr{gt_real}, out::Ptr{Cstring})::Int32
@export_of_library gt_real_to_json(number::Ptr{gt_real}, out::Ptr{Cstring})::Int32
@export_of_library gt_real_to_double(number::Ptr{gt_real}, out::Ptr{Cdouble})::Int32
@export_of_library gt_real_to_decimal(context::Ptr{gt_context}, number::Ptr{gt_real}, places::Csize_t, out::Ptr{Cstring})::Int32
@export_of_library gt_real_degree(number::Ptr{gt_real}, out::Ptr{Csize_t})::Int32
@export_of_library gt_real_minimal_polynomial(number::Ptr{gt_real}, out::Ptr{Cstring})::Int32
@export_of_library gt_real_root_index(number::Ptr{gt_real}, out::Ptr{Csize_t})::Int32
@export_of_library gt_real_isolating_interval(number::Ptr{gt_real}, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_real_enclosure(context::Ptr{gt_context}, number::Ptr{gt_real}, bits::Csize_t, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_real_sign(number::Ptr{gt_real}, out::Ptr{Int32})::Int32
@export_of_library gt_real_compare(a::Ptr{gt_real}, b::Ptr{gt_real}, out::Ptr{Int32})::Int32
@export_of_library gt_real_add(context::Ptr{gt_context}, a::Ptr{gt_real}, b::Ptr{gt_real}, out::Ptr{Ptr{gt_real}})::Int32
@export_of_library gt_real_sub(context::Ptr{gt_context}, a::Ptr{gt_real}, b::Ptr{gt_real}, out::Ptr{Ptr{gt_real}})::Int32
@export_of_library gt_real_mul(context::Ptr{gt_context}, a::Ptr{gt_real}, b::Ptr{gt_real}, out::Ptr{Ptr{gt_real}})::Int32
@export_of_library gt_real_div(context::Ptr{gt_context}, a::Ptr{gt_real}, b::Ptr{gt_real}, out::Ptr{Ptr{gt_real}})::Int32
@export_of_library gt_real_to_formula(number::Ptr{gt_real}, out::Ptr{Cstring})::Int32
@export_of_library gt_real_to_latex(number::Ptr{gt_real}, out::Ptr{Cstring})::Int32
@export_of_library gt_real_root_list_free(list::Ptr{gt_real_root_list})::Cvoid
@export_of_library gt_polynomial_real_roots(context::Ptr{gt_context}, polynomial::Ptr{gt_polynomial}, out::Ptr{Ptr{gt_real_root_list}})::Int32
@export_of_library gt_real_root_list_len(list::Ptr{gt_real_root_list}, out::Ptr{Csize_t})::Int32
@export_of_library gt_real_root_list_get(list::Ptr{gt_real_root_list}, index::Csize_t, out::Ptr{Ptr{gt_real}})::Int32
@export_of_library gt_real_root_list_multiplicity(list::Ptr{gt_real_root_list}, index::Csize_t, out::Ptr{Csize_t})::Int32
@export_of_library gt_real_point_list_free(list::Ptr{gt_real_point_list})::Cvoid
@export_of_library gt_real_point_free(point::Ptr{gt_real_point})::Cvoid
@export_of_library gt_ideal_real_points(context::Ptr{gt_context}, ideal::Ptr{gt_ideal}, out::Ptr{Ptr{gt_real_point_list}})::Int32
@export_of_library gt_real_point_list_len(list::Ptr{gt_real_point_list}, out::Ptr{Csize_t})::Int32
@export_of_library gt_real_point_list_get(list::Ptr{gt_real_point_list}, index::Csize_t, out::Ptr{Ptr{gt_real_point}})::Int32
@export_of_library gt_real_point_list_to_json(context::Ptr{gt_context}, list::Ptr{gt_real_point_list}, out::Ptr{Cstring})::Int32
@export_of_library gt_real_point_ring(point::Ptr{gt_real_point}, out::Ptr{Ptr{gt_ring}})::Int32
@export_of_library gt_real_point_is_proved(point::Ptr{gt_real_point}, out::Ptr{Int32})::Int32
@export_of_library gt_real_point_multiplicity(point::Ptr{gt_real_point}, out::Ptr{Csize_t})::Int32
@export_of_library gt_real_point_coordinate(context::Ptr{gt_context}, point::Ptr{gt_real_point}, index::Csize_t, out::Ptr{Ptr{gt_real}})::Int32
@export_of_library gt_real_point_enclosure(context::Ptr{gt_context}, point::Ptr{gt_real_point}, bits::Csize_t, out::Ptr{Ptr{gt_matrix}})::Int32
@export_of_library gt_real_point_to_double(context::Ptr{gt_context}, point::Ptr{gt_real_point}, count::Csize_t, out::Ptr{Cdouble})::Int32
@export_of_library gt_real_point_sign_of(context::Ptr{gt_context}, point::Ptr{gt_real_point}, polynomial::Ptr{gt_polynomial}, out::Ptr{Int32})::Int32
@export_of_library gt_real_point_value_of(context::Ptr{gt_context}, point::Ptr{gt_real_point}, polynomial::Ptr{gt_polynomial}, out::Ptr{Ptr{gt_real}})::Int32
@export_of_library gt_real_point_to_json(context::Ptr{gt_context}, point::Ptr{gt_real_point}, out::Ptr{Cstring})::Int32
@export_of_library gt_real_point_from_coordinates(context::Ptr{gt_context}, ring::Ptr{gt_ring}, coordinates::Ptr{Ptr{gt_real}}, count::Csize_t, out::Ptr{Ptr{gt_real_point}})::Int32
@export_of_library gt_totally_mixed_free(equilibria::Ptr{gt_totally_mixed})::Cvoid
@export_of_library gt_totally_mixed_equilibria(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_totally_mixed}})::Int32
@export_of_library gt_totally_mixed_is_proved(equilibria::Ptr{gt_totally_mixed}, out::Ptr{Int32})::Int32
@export_of_library gt_totally_mixed_points(equilibria::Ptr{gt_totally_mixed}, out::Ptr{Ptr{gt_real_point_list}})::Int32
@export_of_library gt_totally_mixed_continuum_count(equilibria::Ptr{gt_totally_mixed}, out::Ptr{Csize_t})::Int32
@export_of_library gt_totally_mixed_continuum_ideal(equilibria::Ptr{gt_totally_mixed}, index::Csize_t, out::Ptr{Ptr{gt_ideal}})::Int32
@export_of_library gt_totally_mixed_continuum_point(equilibria::Ptr{gt_totally_mixed}, index::Csize_t, out::Ptr{Ptr{gt_real_point}})::Int32
@export_of_library gt_totally_mixed_to_json(context::Ptr{gt_context}, equilibria::Ptr{gt_totally_mixed}, out::Ptr{Cstring})::Int32
@export_of_library gt_parametric_count_free(count::Ptr{gt_parametric_count})::Cvoid
@export_of_library gt_totally_mixed_by_parameter(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_parametric_count}})::Int32
@export_of_library gt_parametric_count_is_proved(count::Ptr{gt_parametric_count}, out::Ptr{Int32})::Int32
@export_of_library gt_parametric_count_len(count::Ptr{gt_parametric_count}, out::Ptr{Csize_t})::Int32
@export_of_library gt_parametric_count_value(count::Ptr{gt_parametric_count}, index::Csize_t, out::Ptr{Ptr{gt_real}})::Int32
@export_of_library gt_parametric_count_at(count::Ptr{gt_parametric_count}, value::Ptr{gt_real}, out::Ptr{Int64})::Int32
@export_of_library gt_parametric_count_on_interval(count::Ptr{gt_parametric_count}, index::Csize_t, out::Ptr{Int64})::Int32
@export_of_library gt_parametric_count_to_string(count::Ptr{gt_parametric_count}, out::Ptr{Cstring})::Int32
@export_of_library gt_parametric_count_to_json(count::Ptr{gt_parametric_count}, out::Ptr{Cstring})::Int32
@export_of_library gt_game_summary(context::Ptr{gt_context}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_summary}})::Int32
@export_of_library gt_summary_free(summary::Ptr{gt_summary})::Cvoid
@export_of_library gt_summary_is_complete(summary::Ptr{gt_summary}, out::Ptr{Int32})::Int32
@export_of_library gt_summary_is_proved(summary::Ptr{gt_summary}, out::Ptr{Int32})::Int32
@export_of_library gt_summary_to_string(summary::Ptr{gt_summary}, out::Ptr{Cstring})::Int32
@export_of_library gt_summary_to_html(summary::Ptr{gt_summary}, out::Ptr{Cstring})::Int32
@export_of_library gt_summary_to_json(summary::Ptr{gt_summary}, out::Ptr{Cstring})::Int32
@export_of_library gt_game_report(game::Ptr{gt_game}, out::Ptr{Ptr{gt_report}})::Int32
@export_of_library gt_game_report_distributions(game::Ptr{gt_game}, distributions::Ptr{gt_matrix}, out::Ptr{Ptr{gt_report}})::Int32
@export_of_library gt_equilibria_report(equilibria::Ptr{gt_equilibria}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_report}})::Int32
@export_of_library gt_equilibrium_report(point::Ptr{gt_equilibrium}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_report}})::Int32
@export_of_library gt_reduction_report(reduction::Ptr{gt_reduction}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_report}})::Int32
@export_of_library gt_optimum_report(optimum::Ptr{gt_optimum}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_report}})::Int32
@export_of_library gt_maximin_report(maximin::Ptr{gt_maximin}, game::Ptr{gt_game}, player::Csize_t, out::Ptr{Ptr{gt_report}})::Int32
@export_of_library gt_equilibrium_set_report(context::Ptr{gt_context}, answer::Ptr{gt_equilibrium_set}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_report}})::Int32
@export_of_library gt_refinement_report(refinement::Ptr{gt_refinement}, game::Ptr{gt_game}, out::Ptr{Ptr{gt_report}})::Int32
@export_of_library gt_report_free(report::Ptr{gt_report})::Cvoid
@export_of_library gt_report_to_string(report::Ptr{gt_report}, out::Ptr{Cstring})::Int32
@export_of_library gt_report_to_html(report::Ptr{gt_report}, out::Ptr{Cstring})::Int32
@export_of_library gt_game_report_point(context::Ptr{gt_context}, game::Ptr{gt_game}, point::Ptr{gt_real_point}, out::Ptr{Ptr{gt_report}})::Int32
@export_of_library gt_check_nash(context::Ptr{gt_context}, game::Ptr{gt_game}, probabilities::Ptr{Cstring}, count::Csize_t, out::Ptr{Ptr{gt_verdict}})::Int32
@export_of_library gt_check_correlated(context::Ptr{gt_context}, game::Ptr{gt_game}, coarse::Int32, probabilities::Ptr{Cstring}, count::Csize_t, out::Ptr{Ptr{gt_verdict}})::Int32
@export_of_library gt_check_dependency(context::Ptr{gt_context}, game::Ptr{gt_game}, probabilities::Ptr{Cstring}, count::Csize_t, out::Ptr{Ptr{gt_verdict}})::Int32
@export_of_library gt_check_ci(context::Ptr{gt_context}, game::Ptr{gt_game}, model::Ptr{gt_ci_model}, probabilities::Ptr{Cstring}, count::Csize_t, out::Ptr{Ptr{gt_verdict}})::Int32
@export_of_library gt_verdict_free(verdict::Ptr{gt_verdict})::Cvoid
@export_of_library gt_verdict_is_equilibrium(verdict::Ptr{gt_verdict}, out::Ptr{Int32})::Int32
@export_of_library gt_verdict_player(verdict::Ptr{gt_verdict}, out::Ptr{Csize_t})::Int32
@export_of_library gt_verdict_strategy_from(verdict::Ptr{gt_verdict}, out::Ptr{Int64})::Int32
@export_of_library gt_verdict_strategy_to(verdict::Ptr{gt_verdict}, out::Ptr{Csize_t})::Int32
@export_of_library gt_verdict_gain(verdict::Ptr{gt_verdict}, out::Ptr{Cstring})::Int32
@export_of_library gt_verdict_to_string(verdict::Ptr{gt_verdict}, out::Ptr{Cstring})::Int32
@export_of_library gt_verdict_to_json(verdict::Ptr{gt_verdict}, out::Ptr{Cstring})::Int32
@export_of_library gt_check_nash_at(context::Ptr{gt_context}, game::Ptr{gt_game}, point::Ptr{gt_real_point}, out::Ptr{Ptr{gt_verdict}})::Int32
@export_of_library gt_check_correlated_at(context::Ptr{gt_context}, game::Ptr{gt_game}, coarse::Int32, point::Ptr{gt_real_point}, out::Ptr{Ptr{gt_verdict}})::Int32
@export_of_library gt_check_dependency_at(context::Ptr{gt_context}, game::Ptr{gt_game}, point::Ptr{gt_real_point}, out::Ptr{Ptr{gt_verdict}})::Int32
@export_of_library gt_check_ci_at(context::Ptr{gt_context}, game::Ptr{gt_game}, model::Ptr{gt_ci_model}, point::Ptr{gt_real_point}, out::Ptr{Ptr{gt_verdict}})::Int32
@export_of_library gt_payoffs_at(context::Ptr{gt_context}, game::Ptr{gt_game}, point::Ptr{gt_real_point}, out::Ptr{Ptr{gt_real_point}})::Int32
