// Made from include/gametheory.h by `make header`; do not edit.
#ifndef GAMETHEORY_PLAIN_HPP
#define GAMETHEORY_PLAIN_HPP

#include "context.hpp"
#include "values.hpp"

namespace gametheory {

class Matrix;
class Ring;
class Tensor;
class Polynomial;
class Ideal;
class Real;
class RealPoint;
class Arc;
class Boxes;
class Branch;
class Chamber;
class CiModel;
class Component;
class Continuum;
class Curve;
class Discriminant;
class Drawing;
class Equilibria;
class Equilibrium;
class EquilibriumBatch;
class EquilibriumSet;
class Event;
class Existence;
class Game;
class GenericVariety;
class Hypersurface;
class Maximin;
class NashFamily;
class Optimum;
class ParametricCount;
class PhaseDiagram;
class PolynomialMatrix;
class Polytope;
class ProbabilityRing;
class Qualities;
class RealPoints;
class Reduction;
class RefinedComponent;
class Refinement;
class Region;
class Report;
class RingMap;
class Shape;
class SignCell;
class Stage;
class Summary;
class Support;
class Supremum;
class TotallyMixed;
class Verdict;
class VertexBatch;

namespace plain {
inline CiModel ci_model_new(size_t players);
inline CiModel ci_model_from_graph(size_t players, const std::vector<Indices> &ends);
inline CiModel ci_model_from_graph_local(size_t players, const std::vector<Indices> &ends);
inline CiModel ci_model_from_graph_pairwise(size_t players, const std::vector<Indices> &ends);
inline CiModel ci_model_from_named_graph(const Strings &names, const std::vector<Strings> &ends);
inline CiModel ci_model_copy(const CiModel &model);
inline void ci_model_add_statement(CiModel &model, const Indices &a, const Indices &b, const Indices &given);
inline void ci_model_add_named_statement(CiModel &model, const Strings &a, const Strings &b, const Strings &given);
inline void ci_model_set_player_names(CiModel &model, const Strings &names);
inline size_t ci_model_players(const CiModel &model);
inline std::string ci_model_player_name(const CiModel &model, size_t player);
inline size_t ci_model_statement_count(const CiModel &model, ContextRef context);
inline std::vector<std::vector<int32_t>> ci_model_statements(const CiModel &model, ContextRef context);
inline Range<Ideal> ideal_decompose(const Ideal &ideal, ContextRef context);
inline Range<Ideal> ideal_primary_decomposition(const Ideal &ideal, ContextRef context);
inline Range<Ideal> ideal_associated_primes(const Ideal &ideal, ContextRef context);
inline Ideal ideal_radical(const Ideal &ideal, ContextRef context);
inline bool ideal_is_prime(const Ideal &ideal, ContextRef context);
inline size_t ideal_list_len(const detail::Shared<gt_ideal_list, gt_ideal_list_free> &list);
inline Ideal ideal_list_get(const detail::Shared<gt_ideal_list, gt_ideal_list_free> &list, size_t index);
inline detail::Shared<gt_factorization, gt_factorization_free> polynomial_factor(const Polynomial &polynomial, ContextRef context);
inline Polynomial polynomial_gcd(const Polynomial &a, const Polynomial &b, ContextRef context);
inline Polynomial polynomial_divide(const Polynomial &dividend, const Polynomial &divisor, ContextRef context);
inline std::string factorization_constant(const detail::Shared<gt_factorization, gt_factorization_free> &factorization);
inline size_t factorization_len(const detail::Shared<gt_factorization, gt_factorization_free> &factorization);
inline Polynomial factorization_factor(const detail::Shared<gt_factorization, gt_factorization_free> &factorization, size_t index);
inline size_t factorization_multiplicity(const detail::Shared<gt_factorization, gt_factorization_free> &factorization, size_t index);
inline Ring nash_ring(const Game &game);
inline Ideal nash_ideal(const Game &game, ContextRef context);
inline Ideal spohn_ideal(const Game &game, ContextRef context);
inline Ideal spohn_ideal_in(const ProbabilityRing &ring, const Game &game, ContextRef context);
inline PolynomialMatrix spohn_matrix(const ProbabilityRing &ring, const Game &game, size_t player, ContextRef context);
inline PolynomialMatrix konstanz_matrix(const ProbabilityRing &ring, const Game &game, const std::string &name, ContextRef context);
inline Ideal ci_ideal(const ProbabilityRing &ring, const CiModel &model, ContextRef context);
inline Ideal intersect_with_ci_model(const ProbabilityRing &ring, const Ideal &ideal, const CiModel &model, ContextRef context);
inline Ideal spohn_ci(const Game &game, const CiModel &model, ContextRef context);
inline Ideal spohn_ci_in(const ProbabilityRing &ring, const Game &game, const CiModel &model, ContextRef context);
inline Ideal ideal_new(const Ring &ring, const std::vector<Polynomial> &generators);
inline Ideal ideal_parse(const Ring &ring, const std::string &generators);
inline Ideal ideal_from_json(const std::string &json);
inline Ring ideal_ring(const Ideal &ideal);
inline size_t ideal_generator_count(const Ideal &ideal);
inline Polynomial ideal_generator(const Ideal &ideal, size_t index);
inline bool ideal_is_groebner_basis(const Ideal &ideal);
inline bool ideal_is_proved(const Ideal &ideal);
inline std::string ideal_to_json(const Ideal &ideal);
inline std::string ideal_to_macaulay2(const Ideal &ideal);
inline std::string ideal_to_singular(const Ideal &ideal);
inline std::string ideal_to_msolve(const Ideal &ideal);
inline Ideal ideal_groebner_basis(const Ideal &ideal, ContextRef context);
inline Ideal ideal_minimal_generators(const Ideal &ideal, ContextRef context);
inline Polynomial ideal_normal_form(const Ideal &ideal, const Polynomial &polynomial, ContextRef context);
inline bool ideal_contains(const Ideal &ideal, const Polynomial &polynomial, ContextRef context);
inline bool ideal_contains_ideal(const Ideal &ideal, const Ideal &other, ContextRef context);
inline bool ideal_equals(const Ideal &a, const Ideal &b, ContextRef context);
inline int64_t ideal_dim(const Ideal &ideal, ContextRef context);
inline int64_t ideal_codim(const Ideal &ideal, ContextRef context);
inline uint64_t ideal_degree(const Ideal &ideal, ContextRef context);
inline std::string ideal_hilbert_series(const Ideal &ideal, ContextRef context);
inline Ideal ideal_sum(const Ideal &a, const Ideal &b, ContextRef context);
inline Ideal ideal_product(const Ideal &a, const Ideal &b, ContextRef context);
inline Ideal ideal_intersection(const Ideal &a, const Ideal &b, ContextRef context);
inline Ideal ideal_quotient(const Ideal &ideal, const Ideal &divisor, ContextRef context);
inline Ideal ideal_saturation(const Ideal &ideal, const Ideal &divisor, ContextRef context);
inline Ideal ideal_eliminate(const Ideal &ideal, const Indices &variables, ContextRef context);
inline Ideal ideal_image(const Ideal &ideal, const RingMap &map, ContextRef context);
inline Ideal ideal_preimage(const Ideal &ideal, const RingMap &map, ContextRef context);
inline Polynomial ideal_hilbert_polynomial(const Ideal &ideal, ContextRef context);
inline int64_t ideal_genus(const Ideal &ideal, ContextRef context);
inline Ideal ideal_singular_locus(const Ideal &ideal, ContextRef context);
inline bool ideal_is_smooth(const Ideal &ideal, bool projective, ContextRef context);
inline GenericVariety generic_spohn_ci(const Indices &format, const CiModel &model, ContextRef context);
inline int64_t generic_variety_dim(const GenericVariety &variety);
inline std::string generic_variety_degree(const GenericVariety &variety);
inline std::string generic_variety_genus(const GenericVariety &variety);
inline bool generic_variety_is_proved(const GenericVariety &variety);
inline std::string generic_variety_to_json(const GenericVariety &variety);
inline PolynomialMatrix polynomial_matrix_new(const Ring &ring, const std::vector<std::vector<Polynomial>> &entries);
inline Ring polynomial_matrix_ring(const PolynomialMatrix &matrix);
inline size_t polynomial_matrix_rows(const PolynomialMatrix &matrix);
inline size_t polynomial_matrix_columns(const PolynomialMatrix &matrix);
inline Polynomial polynomial_matrix_entry(const PolynomialMatrix &matrix, size_t row, size_t column);
inline PolynomialMatrix polynomial_matrix_mul(const PolynomialMatrix &left, const PolynomialMatrix &right, ContextRef context);
inline std::string polynomial_matrix_to_json(const PolynomialMatrix &matrix);
inline Polynomial polynomial_matrix_determinant(const PolynomialMatrix &matrix, ContextRef context);
inline Ideal polynomial_matrix_minors(const PolynomialMatrix &matrix, size_t size, ContextRef context);
inline Polynomial polynomial_parse(const Ring &ring, const std::string &source);
inline Polynomial polynomial_from_terms(const Ring &ring, const Strings &coefficients, const std::vector<std::vector<uint32_t>> &exponents);
inline Ring polynomial_ring(const Polynomial &polynomial);
inline std::string polynomial_to_string(const Polynomial &polynomial);
inline bool polynomial_equals(const Polynomial &a, const Polynomial &b);
inline int64_t polynomial_degree(const Polynomial &polynomial);
inline bool polynomial_is_homogeneous(const Polynomial &polynomial);
inline size_t polynomial_term_count(const Polynomial &polynomial);
inline std::string polynomial_term_coefficient(const Polynomial &polynomial, size_t term);
inline std::vector<uint32_t> polynomial_term_exponents(const Polynomial &polynomial, size_t term);
inline std::string polynomial_coefficients(const Polynomial &polynomial);
inline std::vector<int64_t> polynomial_coefficients_int64(const Polynomial &polynomial);
inline std::vector<std::vector<uint32_t>> polynomial_exponents(const Polynomial &polynomial);
inline Polynomial polynomial_add(const Polynomial &a, const Polynomial &b);
inline Polynomial polynomial_sub(const Polynomial &a, const Polynomial &b);
inline Polynomial polynomial_neg(const Polynomial &polynomial);
inline Polynomial polynomial_mul(const Polynomial &a, const Polynomial &b, ContextRef context);
inline Polynomial polynomial_pow(const Polynomial &polynomial, size_t exponent, ContextRef context);
inline Polynomial polynomial_derivative(const Polynomial &polynomial, size_t variable);
inline std::string polynomial_evaluate(const Polynomial &polynomial, const Strings &point, ContextRef context);
inline std::string polynomial_to_latex(const Polynomial &polynomial);
inline Polynomial polynomial_denominator(const Polynomial &polynomial);
inline ProbabilityRing probability_ring_new(const Indices &format, const std::string &coefficients, const std::string &name);
inline ProbabilityRing game_probability_ring(const Game &game);
inline Ring probability_ring_ring(const ProbabilityRing &ring);
inline size_t probability_ring_players(const ProbabilityRing &ring);
inline Indices probability_ring_format(const ProbabilityRing &ring);
inline Polynomial probability_ring_variable(const ProbabilityRing &ring, const Indices &profile);
inline Ideal probability_sum_ideal(const ProbabilityRing &ring);
inline Ring markov_ring(const ProbabilityRing &ring);
inline RingMap map_to_markov_ring(const ProbabilityRing &ring);
inline RingMap map_from_markov_ring(const ProbabilityRing &ring);
inline Ring ring_new(uint64_t characteristic, const Strings &names);
inline Ring ring_parse(const std::string &source);
inline std::string ring_to_string(const Ring &ring);
inline uint64_t ring_characteristic(const Ring &ring);
inline size_t ring_variable_count(const Ring &ring);
inline std::string ring_variable_name(const Ring &ring, size_t index);
inline std::optional<size_t> ring_variable_index(const Ring &ring, const std::string &name);
inline Polynomial ring_variable(const Ring &ring, size_t index);
inline bool ring_equals(const Ring &a, const Ring &b);
inline size_t ring_inverted_count(const Ring &ring);
inline RingMap ring_map_new(const Ring &source, const Ring &target, const std::vector<Polynomial> &images);
inline RingMap ring_map_parse(const Ring &source, const Ring &target, const std::string &images);
inline Ring ring_map_source(const RingMap &map);
inline Ring ring_map_target(const RingMap &map);
inline Polynomial ring_map_image(const RingMap &map, size_t variable);
inline Polynomial ring_map_apply(const RingMap &map, const Polynomial &polynomial, ContextRef context);
inline bool spohn_curve_is_smooth(const Game &game, ContextRef context);
inline std::string spohn_curve_j_invariant(const Game &game, ContextRef context);
inline Existence find_ci_equilibrium(const Game &game, const CiModel *model, const Strings &above, ContextRef context);
inline Existence find_pareto_improvement(const Game &game, const CiModel *model, const Equilibrium &equilibrium, ContextRef context);
inline RealPoints sample_ci_equilibria(const Game &game, const CiModel *model, size_t wanted, ContextRef context);
inline Supremum ci_supremum(const Game &game, const CiModel *model, const Strings &weights, const std::string &tolerance, ContextRef context);
inline std::string supremum_lower(const Supremum &supremum);
inline std::string supremum_upper(const Supremum &supremum);
inline RealPoint supremum_point(const Supremum &supremum);
inline bool supremum_is_complete(const Supremum &supremum);
inline bool supremum_is_proved(const Supremum &supremum);
inline std::string supremum_to_json(const Supremum &supremum);
inline Curve ci_curve(const Game &game, const CiModel *model, ContextRef context);
inline size_t curve_arc_count(const Curve &curve);
inline Arc curve_arc(const Curve &curve, size_t index);
inline RealPoints curve_isolated(const Curve &curve);
inline bool curve_is_proved(const Curve &curve);
inline std::string curve_to_json(const Curve &curve);
inline RealPoints arc_ends(const Arc &arc);
inline RealPoints arc_points(const Arc &arc);
inline Existence dependency_at_payoffs(const Game &game, const Strings &payoffs, ContextRef context);
inline Polytope dependency_polytope(const Game &game, const Strings &payoffs, ContextRef context);
inline Region payoff_region(const Game &game, ContextRef context);
inline size_t region_cell_count(const Region &region);
inline SignCell region_cell(const Region &region, size_t index);
inline std::string region_to_string(const Region &region);
inline bool region_is_proved(const Region &region);
inline std::string region_to_json(const Region &region);
inline size_t sign_cell_dim(const SignCell &cell);
inline RealPoint sign_cell_point(const SignCell &cell);
inline size_t sign_cell_equation_count(const SignCell &cell);
inline Polynomial sign_cell_equation(const SignCell &cell, size_t index);
inline size_t sign_cell_strict_inequality_count(const SignCell &cell);
inline Polynomial sign_cell_strict_inequality(const SignCell &cell, size_t index);
inline size_t sign_cell_weak_inequality_count(const SignCell &cell);
inline Polynomial sign_cell_weak_inequality(const SignCell &cell, size_t index);
inline std::string sign_cell_to_string(const SignCell &cell);
inline Boxes payoff_boxes(const Game &game, size_t resolution, ContextRef context);
inline Matrix boxes_inside(const Boxes &boxes);
inline Matrix boxes_outside(const Boxes &boxes);
inline Matrix boxes_undecided(const Boxes &boxes);
inline std::string boxes_to_json(const Boxes &boxes);
inline Equilibria nash_equilibria(const Game &game, ContextRef context);
inline Equilibria symmetric_nash_equilibria(const Game &game, ContextRef context);
inline std::vector<Indices> pure_nash_equilibria(const Game &game, ContextRef context);
inline std::string equilibria_to_json(const Equilibria &equilibria);
inline bool equilibria_is_complete(const Equilibria &equilibria);
inline bool equilibria_is_proved(const Equilibria &equilibria);
inline std::optional<bool> equilibria_is_finite(const Equilibria &equilibria);
inline size_t equilibria_point_count(const Equilibria &equilibria);
inline Equilibrium equilibria_point(const Equilibria &equilibria, size_t index);
inline size_t equilibria_continuum_count(const Equilibria &equilibria);
inline Continuum equilibria_continuum(const Equilibria &equilibria, size_t index);
inline size_t equilibria_nash_subset_count(const Equilibria &equilibria);
inline size_t equilibria_nash_subset_len(const Equilibria &equilibria, size_t index);
inline Indices equilibria_nash_subset(const Equilibria &equilibria, size_t index);
inline size_t equilibria_component_count(const Equilibria &equilibria);
inline size_t equilibria_component_len(const Equilibria &equilibria, size_t index);
inline Indices equilibria_component(const Equilibria &equilibria, size_t index);
inline Indices equilibria_point_orbits(const Equilibria &equilibria);
inline Indices equilibria_continuum_orbits(const Equilibria &equilibria);
inline size_t continuum_dim(const Continuum &continuum);
inline Equilibrium continuum_point(const Continuum &continuum);
inline bool continuum_is_saturated(const Continuum &continuum);
inline Ideal continuum_equations(const Continuum &continuum);
inline Ideal continuum_ideal(const Continuum &continuum);
inline Reduction remove_dominated(const Game &game, bool weak, bool mixed, bool iterated, ContextRef context);
inline Game reduction_game(const Reduction &reduction);
inline Indices reduction_kept(const Reduction &reduction, size_t player);
inline std::vector<Indices> reduction_removed(const Reduction &reduction);
inline Matrix reduction_dominator(const Reduction &reduction, size_t index);
inline std::string reduction_to_json(const Reduction &reduction);
inline Maximin game_maximin(const Game &game, size_t player, ContextRef context);
inline std::string maximin_value(const Maximin &maximin);
inline Strings maximin_strategy(const Maximin &maximin);
inline Strings maximin_punishment(const Maximin &maximin);
inline std::string maximin_to_json(const Maximin &maximin);
inline Equilibrium find_nash_equilibrium(const Game &game, ContextRef context);
inline std::string equilibrium_to_json(const Equilibrium &point);
inline size_t equilibrium_players(const Equilibrium &point);
inline Indices equilibrium_format(const Equilibrium &point);
inline std::vector<std::vector<int32_t>> equilibrium_support(const Equilibrium &point);
inline std::optional<bool> equilibrium_is_isolated(const Equilibrium &point);
inline std::vector<std::vector<double>> equilibrium_approx(const Equilibrium &point);
inline std::vector<std::vector<double>> equilibrium_enclosure(const Equilibrium &point);
inline std::vector<double> equilibrium_approx_payoffs(const Equilibrium &point);
inline bool equilibrium_is_known_rational(const Equilibrium &point);
inline Real equilibrium_exact_probability(const Equilibrium &point, size_t player, size_t strategy, ContextRef context);
inline Real equilibrium_exact_payoff(const Equilibrium &point, size_t player, ContextRef context);
inline RealPoint equilibrium_to_real_point(const Equilibrium &point, ContextRef context);
inline Refinement refine_equilibria(const Game &game, ContextRef context);
inline Equilibria refinement_equilibria(const Refinement &refinement);
inline bool refinement_is_complete(const Refinement &refinement);
inline bool refinement_is_proved(const Refinement &refinement);
inline std::string refinement_to_json(const Refinement &refinement);
inline size_t refinement_quality_count(const Refinement &refinement);
inline Qualities refinement_quality(const Refinement &refinement, size_t index);
inline size_t refinement_component_count(const Refinement &refinement);
inline RefinedComponent refinement_component(const Refinement &refinement, size_t index);
inline size_t refinement_perfect_subset_count(const Refinement &refinement);
inline size_t refinement_perfect_subset_len(const Refinement &refinement, size_t index);
inline Indices refinement_perfect_subset(const Refinement &refinement, size_t index);
inline std::optional<bool> qualities_is_strict(const Qualities &qualities);
inline std::optional<bool> qualities_is_quasi_strict(const Qualities &qualities);
inline std::optional<bool> qualities_is_regular(const Qualities &qualities);
inline std::optional<bool> qualities_is_undominated(const Qualities &qualities);
inline std::optional<bool> qualities_is_perfect(const Qualities &qualities);
inline std::optional<int64_t> qualities_index(const Qualities &qualities);
inline Component refined_component_component(const RefinedComponent &refined);
inline std::optional<int64_t> refined_component_index(const RefinedComponent &refined);
inline std::optional<bool> refined_component_has_perfect(const RefinedComponent &refined);
inline std::optional<Equilibrium> refined_component_perfect(const RefinedComponent &refined);
inline bool is_proper(const Game &game, const Equilibrium &point, ContextRef context);
inline Range<Equilibrium> stable_strategies(const Game &game, ContextRef context);
inline size_t equilibrium_list_len(const detail::Shared<gt_equilibrium_list, gt_equilibrium_list_free> &list);
inline Equilibrium equilibrium_list_get(const detail::Shared<gt_equilibrium_list, gt_equilibrium_list_free> &list, size_t index);
inline EquilibriumSet describe_equilibria(const Game &game, ContextRef context);
inline Equilibria equilibrium_set_equilibria(const EquilibriumSet &answer);
inline bool equilibrium_set_is_complete(const EquilibriumSet &answer);
inline bool equilibrium_set_is_proved(const EquilibriumSet &answer);
inline std::string equilibrium_set_to_json(const EquilibriumSet &answer);
inline size_t equilibrium_set_component_count(const EquilibriumSet &answer);
inline Component equilibrium_set_component(const EquilibriumSet &answer, size_t index);
inline size_t equilibrium_set_shape_count(const EquilibriumSet &answer);
inline Shape equilibrium_set_shape(const EquilibriumSet &answer, size_t index);
inline std::string equilibrium_set_to_latex(const EquilibriumSet &answer, const Game &game, ContextRef context);
inline size_t component_dim(const Component &component);
inline size_t component_point_count(const Component &component);
inline Indices component_points(const Component &component);
inline size_t component_continuum_count(const Component &component);
inline Indices component_continua(const Component &component);
inline size_t component_players(const Component &component);
inline Real component_least_payoff(const Component &component, size_t index, ContextRef context);
inline Equilibrium component_minimizer(const Component &component, size_t index);
inline Real component_greatest_payoff(const Component &component, size_t index, ContextRef context);
inline Equilibrium component_maximizer(const Component &component, size_t index);
inline size_t shape_equation_count(const Shape &shape);
inline Polynomial shape_equation(const Shape &shape, size_t index);
inline size_t shape_inequality_count(const Shape &shape);
inline Polynomial shape_inequality(const Shape &shape, size_t index);
inline size_t shape_vertex_count(const Shape &shape);
inline Equilibrium shape_vertex(const Shape &shape, size_t index);
inline size_t shape_end_count(const Shape &shape);
inline Equilibrium shape_end(const Shape &shape, size_t index);
inline size_t shape_loops(const Shape &shape);
inline std::optional<bool> shape_is_maximal(const Shape &shape);
inline EquilibriumBatch first_equilibria(const Game &game, ContextRef context);
inline Equilibria equilibrium_batch_equilibria(const EquilibriumBatch &batch);
inline bool equilibrium_batch_is_last(const EquilibriumBatch &batch);
inline EquilibriumBatch equilibrium_batch_next(const EquilibriumBatch &batch, ContextRef context);
inline int64_t count_equilibria(const Game &game, ContextRef context);
inline std::string nash_equilibria_part(const Game &game, size_t part, size_t parts, ContextRef context);
inline Equilibria merge_equilibria(const Game &game, const Strings &parts, ContextRef context);
inline size_t equilibria_missing_parts_len(const Equilibria &equilibria);
inline Indices equilibria_missing_parts(const Equilibria &equilibria);
inline NashFamily nash_by_parameter(const Game &game, ContextRef context);
inline NashFamily nash_by_parameter_between(const Game &game, const std::string &low, const std::string &high, ContextRef context);
inline bool nash_family_is_proved(const NashFamily &family);
inline std::string nash_family_to_json(const NashFamily &family);
inline Report nash_family_report(const NashFamily &family);
inline size_t nash_family_value_count(const NashFamily &family);
inline Real nash_family_value(const NashFamily &family, size_t index);
inline Stage nash_family_on_interval(const NashFamily &family, size_t index);
inline Stage nash_family_at_value(const NashFamily &family, size_t index);
inline Stage nash_family_at(const NashFamily &family, const Real &value);
inline RealPoints nash_family_points_at(const NashFamily &family, const Real &value, ContextRef context);
inline size_t nash_family_branch_count(const NashFamily &family);
inline Branch nash_family_branch(const NashFamily &family, size_t index);
inline Drawing nash_family_draw(const NashFamily &family, size_t player, size_t strategy, ContextRef context);
inline size_t branch_player_count(const Branch &branch);
inline size_t branch_support_len(const Branch &branch, size_t index);
inline Indices branch_support_of(const Branch &branch, size_t index);
inline std::optional<Real> branch_low(const Branch &branch);
inline std::optional<Real> branch_high(const Branch &branch);
inline RealPoint branch_point(const Branch &branch);
inline Polynomial branch_polynomial(const Branch &branch, size_t player, size_t strategy);
inline std::string branch_formula(const Branch &branch, size_t player, size_t strategy);
inline Discriminant family_discriminant(const Game &game, ContextRef context);
inline bool discriminant_is_proved(const Discriminant &discriminant);
inline std::string discriminant_to_json(const Discriminant &discriminant);
inline Report discriminant_report(const Discriminant &discriminant);
inline size_t discriminant_factor_count(const Discriminant &discriminant);
inline Hypersurface discriminant_factor(const Discriminant &discriminant, size_t index);
inline Polynomial hypersurface_polynomial(const Hypersurface &factor);
inline size_t hypersurface_event_count(const Hypersurface &factor);
inline Event hypersurface_event(const Hypersurface &factor, size_t index);
inline std::string event_kind(const Event &event);
inline size_t event_player_count(const Event &event);
inline size_t event_support_len(const Event &event, size_t index);
inline Indices event_support_of(const Event &event, size_t index);
inline std::optional<size_t> event_player(const Event &event);
inline std::optional<size_t> event_strategy(const Event &event);
inline PhaseDiagram family_chambers(const Game &game, ContextRef context);
inline bool phase_diagram_is_proved(const PhaseDiagram &diagram);
inline std::string phase_diagram_to_json(const PhaseDiagram &diagram);
inline Report phase_diagram_report(const PhaseDiagram &diagram);
inline Discriminant phase_diagram_discriminant(const PhaseDiagram &diagram);
inline size_t phase_diagram_walls_len(const PhaseDiagram &diagram);
inline Indices phase_diagram_walls(const PhaseDiagram &diagram);
inline size_t phase_diagram_chamber_count(const PhaseDiagram &diagram);
inline Chamber phase_diagram_chamber(const PhaseDiagram &diagram, size_t index);
inline size_t phase_diagram_locate(const PhaseDiagram &diagram, const Strings &point, ContextRef context);
inline Drawing phase_diagram_draw(const PhaseDiagram &diagram, const Strings &window, ContextRef context);
inline Strings chamber_point(const Chamber &chamber);
inline Stage chamber_stage(const Chamber &chamber);
inline Equilibria chamber_equilibria(const Chamber &chamber);
inline int64_t stage_count(const Stage &stage);
inline size_t stage_support_count(const Stage &stage);
inline Support stage_support(const Stage &stage, size_t index);
inline int64_t support_count(const Support &support);
inline size_t support_player_count(const Support &support);
inline size_t support_strategies_len(const Support &support, size_t index);
inline Indices support_strategies_of(const Support &support, size_t index);
inline Game game_parse(std::string_view bytes);
inline Game game_read(std::string_view bytes, const std::string &file_format, ContextRef context);
inline std::string game_to_csv(const Game &game);
inline std::string game_to_json(const Game &game);
inline std::string game_to_nfg(const Game &game);
inline std::string game_to_nfg_payoff_form(const Game &game);
inline Game game_new(const Indices &format, const std::string &coefficients);
inline Game game_random(const Indices &format, const std::string &coefficients, uint64_t seed);
inline Game game_random_in_range(const Indices &format, const std::string &coefficients, int64_t low, int64_t high, uint64_t seed);
inline Game game_random_generic(const Indices &format, const std::string &coefficients, const std::string &kind, uint64_t seed);
inline Game game_copy(const Game &game);
inline size_t game_players(const Game &game);
inline size_t game_cells(const Game &game);
inline Indices game_format(const Game &game);
inline std::string game_coefficients(const Game &game);
inline Game game_substitute(const Game &game, const Strings &names, const Strings &values, ContextRef context);
inline std::string game_title(const Game &game);
inline void game_set_title(Game &game, const std::string &title);
inline std::string game_comment(const Game &game);
inline void game_set_comment(Game &game, const std::string &comment);
inline std::string game_player_label(const Game &game, size_t player);
inline void game_set_player_label(Game &game, size_t player, const std::string &label);
inline std::string game_strategy_label(const Game &game, size_t player, size_t strategy);
inline void game_set_strategy_label(Game &game, size_t player, size_t strategy, const std::string &label);
inline std::string game_outcome_label(const Game &game, const Indices &profile);
inline void game_set_outcome_label(Game &game, const Indices &profile, const std::string &label);
inline std::string game_payoff(const Game &game, size_t player, const Indices &profile);
inline void game_set_payoff(Game &game, size_t player, const Indices &profile, const std::string &value);
inline void game_set_payoffs_int64(Game &game, size_t player, const std::vector<int64_t> &values);
inline void game_set_payoffs_double(Game &game, size_t player, const std::vector<double> &values);
inline std::vector<int64_t> game_payoffs_int64(const Game &game, size_t player);
inline std::vector<double> game_payoffs_double(const Game &game, size_t player);
inline Tensor game_tensor(const Game &game, size_t player);
inline void game_set_tensor(Game &game, size_t player, const Tensor &tensor);
inline Game game_from_tensors(const std::vector<Tensor> &tensors);
inline std::string payoff_svg(const Game &game, ContextRef context);
inline std::string payoff_region_svg(const Game &game, ContextRef context);
inline Drawing draw_payoffs(const Game &game, bool with_region, ContextRef context);
inline Drawing draw_equilibria(const Game &game, ContextRef context);
inline std::string drawing_to_svg(const Drawing &drawing);
inline std::string drawing_to_tikz(const Drawing &drawing);
inline std::string game_to_latex(const Game &game);
inline Tensor tensor_zero(const Indices &format, const std::string &coefficients);
inline Tensor tensor_random(const Indices &format, const std::string &coefficients, uint64_t seed);
inline Tensor tensor_from_strings(const Indices &format, const std::string &coefficients, const Strings &values);
inline Tensor tensor_from_int64(const Indices &format, const std::string &coefficients, const std::vector<int64_t> &values);
inline Tensor tensor_from_double(const Indices &format, const std::string &coefficients, const std::vector<double> &values);
inline size_t tensor_axes(const Tensor &tensor);
inline size_t tensor_cells(const Tensor &tensor);
inline Indices tensor_format(const Tensor &tensor);
inline std::string tensor_coefficients(const Tensor &tensor);
inline std::string tensor_get(const Tensor &tensor, const Indices &profile);
inline std::vector<int64_t> tensor_to_int64(const Tensor &tensor);
inline std::vector<double> tensor_to_double(const Tensor &tensor);
inline Tensor tensor_slice(const Tensor &tensor, size_t axis, const Indices &others);
inline std::vector<Indices> tensor_indices(const Indices &format);
inline Polytope coarse_correlated_polytope(const Game &game, ContextRef context);
inline Polytope correlated_payoff_polytope(const Game &game, bool coarse, ContextRef context);
inline Polytope feasible_payoff_polytope(const Game &game, ContextRef context);
inline Optimum correlated_optimize_welfare(const Game &game, bool coarse, bool minimize, ContextRef context);
inline Optimum correlated_optimize_payoff(const Game &game, bool coarse, bool minimize, size_t player, ContextRef context);
inline Optimum correlated_optimize_weights(const Game &game, bool coarse, bool minimize, const Strings &weights, ContextRef context);
inline std::string optimum_value(const Optimum &optimum);
inline Strings optimum_distribution(const Optimum &optimum);
inline Strings optimum_payoffs(const Optimum &optimum);
inline Matrix optimum_multipliers(const Optimum &optimum);
inline std::string optimum_to_json(const Optimum &optimum);
inline Polytope correlated_face(const Game &game, const Equilibrium &point, ContextRef context);
inline std::string number_tmne(const Indices &format, ContextRef context);
inline Range<Polytope> newton_polytopes(const Indices &format, ContextRef context);
inline detail::Unique<gt_block_derangements, gt_block_derangements_free> block_derangements_new(const Indices &format);
inline size_t block_derangements_elements(const detail::Unique<gt_block_derangements, gt_block_derangements_free> &cursor);
inline bool block_derangements_next(detail::Unique<gt_block_derangements, gt_block_derangements_free> &cursor);
inline Indices block_derangements_receivers(const detail::Unique<gt_block_derangements, gt_block_derangements_free> &cursor);
inline Matrix matrix_new(const std::vector<Strings> &entries);
inline Matrix matrix_from_int64(const std::vector<std::vector<int64_t>> &entries);
inline size_t matrix_rows(const Matrix &matrix);
inline size_t matrix_columns(const Matrix &matrix);
inline std::string matrix_entry(const Matrix &matrix, size_t row, size_t column);
inline std::vector<std::vector<double>> matrix_to_double(const Matrix &matrix);
inline std::string matrix_to_json(const Matrix &matrix);
inline Polytope correlated_polytope(const Game &game, ContextRef context);
inline Polytope polytope_from_points(const Matrix &points);
inline Polytope polytope_from_inequalities(const Matrix &inequalities, const Matrix *equations, ContextRef context);
inline size_t polytope_ambient_dim(const Polytope &polytope);
inline int64_t polytope_dim(const Polytope &polytope, ContextRef context);
inline Matrix polytope_vertices(const Polytope &polytope, ContextRef context);
inline Matrix polytope_facets(const Polytope &polytope, ContextRef context);
inline Matrix polytope_affine_hull(const Polytope &polytope, ContextRef context);
inline std::string polytope_vertex_facets(const Polytope &polytope, ContextRef context);
inline uint64_t polytope_face_count(const Polytope &polytope, size_t dim, ContextRef context);
inline std::vector<uint64_t> polytope_f_vector(const Polytope &polytope, ContextRef context);
inline std::string mixed_volume(const std::vector<Polytope> &polytopes, ContextRef context);
inline size_t polytope_list_len(const detail::Shared<gt_polytope_list, gt_polytope_list_free> &list);
inline Polytope polytope_list_get(const detail::Shared<gt_polytope_list, gt_polytope_list_free> &list, size_t index);
inline std::string polytope_to_latex(const Polytope &polytope, ContextRef context);
inline std::string polytope_combinatorial_type(const Polytope &polytope, ContextRef context);
inline std::string polytope_automorphism_count(const Polytope &polytope, ContextRef context);
inline VertexBatch polytope_first_vertices(const Polytope &polytope, ContextRef context);
inline uint64_t polytope_count_vertices(const Polytope &polytope, ContextRef context);
inline Matrix vertex_batch_vertices(const VertexBatch &batch);
inline bool vertex_batch_is_last(const VertexBatch &batch);
inline VertexBatch vertex_batch_next(const VertexBatch &batch, ContextRef context);
inline std::optional<bool> existence_exists(const Existence &existence);
inline std::optional<RealPoint> existence_point(const Existence &existence);
inline bool existence_is_proved(const Existence &existence);
inline std::string existence_to_json(const Existence &existence);
inline Existence find_point_in_box(const Ideal &ideal, const std::vector<Polynomial> &positive, const std::vector<Strings> &bounds, ContextRef context);
inline Existence find_point_in_simplex(const Ideal &ideal, const std::vector<Polynomial> &positive, ContextRef context);
inline Real real_parse(const std::string &value);
inline std::string real_to_string(const Real &number);
inline std::string real_to_json(const Real &number);
inline double real_to_double(const Real &number);
inline std::string real_to_decimal(const Real &number, size_t places, ContextRef context);
inline size_t real_degree(const Real &number);
inline std::string real_minimal_polynomial(const Real &number);
inline size_t real_root_index(const Real &number);
inline Strings real_isolating_interval(const Real &number);
inline Strings real_enclosure(const Real &number, size_t bits, ContextRef context);
inline int real_sign(const Real &number);
inline int real_compare(const Real &a, const Real &b);
inline Real real_add(const Real &a, const Real &b, ContextRef context);
inline Real real_sub(const Real &a, const Real &b, ContextRef context);
inline Real real_mul(const Real &a, const Real &b, ContextRef context);
inline Real real_div(const Real &a, const Real &b, ContextRef context);
inline std::string real_to_formula(const Real &number);
inline std::string real_to_latex(const Real &number);
inline detail::Shared<gt_real_root_list, gt_real_root_list_free> polynomial_real_roots(const Polynomial &polynomial, ContextRef context);
inline size_t real_root_list_len(const detail::Shared<gt_real_root_list, gt_real_root_list_free> &list);
inline Real real_root_list_get(const detail::Shared<gt_real_root_list, gt_real_root_list_free> &list, size_t index);
inline size_t real_root_list_multiplicity(const detail::Shared<gt_real_root_list, gt_real_root_list_free> &list, size_t index);
inline RealPoints ideal_real_points(const Ideal &ideal, ContextRef context);
inline size_t real_point_list_len(const RealPoints &list);
inline RealPoint real_point_list_get(const RealPoints &list, size_t index);
inline std::string real_point_list_to_json(const RealPoints &list, ContextRef context);
inline Ring real_point_ring(const RealPoint &point);
inline bool real_point_is_proved(const RealPoint &point);
inline size_t real_point_multiplicity(const RealPoint &point);
inline Real real_point_coordinate(const RealPoint &point, size_t index, ContextRef context);
inline Matrix real_point_enclosure(const RealPoint &point, size_t bits, ContextRef context);
inline std::vector<double> real_point_to_double(const RealPoint &point, ContextRef context);
inline int real_point_sign_of(const RealPoint &point, const Polynomial &polynomial, ContextRef context);
inline Real real_point_value_of(const RealPoint &point, const Polynomial &polynomial, ContextRef context);
inline std::string real_point_to_json(const RealPoint &point, ContextRef context);
inline RealPoint real_point_from_coordinates(const Ring &ring, const std::vector<Real> &coordinates, ContextRef context);
inline TotallyMixed totally_mixed_equilibria(const Game &game, ContextRef context);
inline bool totally_mixed_is_proved(const TotallyMixed &equilibria);
inline RealPoints totally_mixed_points(const TotallyMixed &equilibria);
inline size_t totally_mixed_continuum_count(const TotallyMixed &equilibria);
inline Ideal totally_mixed_continuum_ideal(const TotallyMixed &equilibria, size_t index);
inline RealPoint totally_mixed_continuum_point(const TotallyMixed &equilibria, size_t index);
inline std::string totally_mixed_to_json(const TotallyMixed &equilibria, ContextRef context);
inline ParametricCount totally_mixed_by_parameter(const Game &game, ContextRef context);
inline bool parametric_count_is_proved(const ParametricCount &count);
inline size_t parametric_count_len(const ParametricCount &count);
inline Real parametric_count_value(const ParametricCount &count, size_t index);
inline int64_t parametric_count_at(const ParametricCount &count, const Real &value);
inline int64_t parametric_count_on_interval(const ParametricCount &count, size_t index);
inline std::string parametric_count_to_string(const ParametricCount &count);
inline std::string parametric_count_to_json(const ParametricCount &count);
inline Summary game_summary(const Game &game, ContextRef context);
inline bool summary_is_complete(const Summary &summary);
inline bool summary_is_proved(const Summary &summary);
inline std::string summary_to_string(const Summary &summary);
inline std::string summary_to_html(const Summary &summary);
inline std::string summary_to_json(const Summary &summary);
inline Report game_report(const Game &game);
inline Report game_report_distributions(const Game &game, const Matrix &distributions);
inline Report equilibria_report(const Equilibria &equilibria, const Game &game);
inline Report equilibrium_report(const Equilibrium &point, const Game &game);
inline Report reduction_report(const Reduction &reduction, const Game &game);
inline Report optimum_report(const Optimum &optimum, const Game &game);
inline Report maximin_report(const Maximin &maximin, const Game &game, size_t player);
inline Report equilibrium_set_report(const EquilibriumSet &answer, const Game &game, ContextRef context);
inline Report refinement_report(const Refinement &refinement, const Game &game);
inline std::string report_to_string(const Report &report);
inline std::string report_to_html(const Report &report);
inline Report game_report_point(const Game &game, const RealPoint &point, ContextRef context);
inline Verdict check_nash(const Game &game, const Strings &probabilities, ContextRef context);
inline Verdict check_correlated(const Game &game, bool coarse, const Strings &probabilities, ContextRef context);
inline Verdict check_dependency(const Game &game, const Strings &probabilities, ContextRef context);
inline Verdict check_ci(const Game &game, const CiModel &model, const Strings &probabilities, ContextRef context);
inline bool verdict_is_equilibrium(const Verdict &verdict);
inline size_t verdict_player(const Verdict &verdict);
inline std::optional<size_t> verdict_strategy_from(const Verdict &verdict);
inline size_t verdict_strategy_to(const Verdict &verdict);
inline std::string verdict_gain(const Verdict &verdict);
inline std::string verdict_to_string(const Verdict &verdict);
inline std::string verdict_to_json(const Verdict &verdict);
inline Verdict check_nash_at(const Game &game, const RealPoint &point, ContextRef context);
inline Verdict check_correlated_at(const Game &game, bool coarse, const RealPoint &point, ContextRef context);
inline Verdict check_dependency_at(const Game &game, const RealPoint &point, ContextRef context);
inline Verdict check_ci_at(const Game &game, const CiModel &model, const RealPoint &point, ContextRef context);
inline RealPoint payoffs_at(const Game &game, const RealPoint &point, ContextRef context);
inline Range<Ideal> ideal_list_items(const detail::Shared<gt_ideal_list, gt_ideal_list_free> &list);
inline Range<Polynomial> factorization_factors(const detail::Shared<gt_factorization, gt_factorization_free> &factorization);
inline Range<size_t> factorization_multiplicities(const detail::Shared<gt_factorization, gt_factorization_free> &factorization);
inline Range<Polynomial> ideal_generators(const Ideal &ideal);
inline Range<std::string> ring_variable_names(const Ring &ring);
inline Range<Polynomial> ring_variables(const Ring &ring);
inline Range<Arc> curve_arcs(const Curve &curve);
inline Range<SignCell> region_cells(const Region &region);
inline Range<Polynomial> sign_cell_equations(const SignCell &cell);
inline Range<Polynomial> sign_cell_strict_inequalities(const SignCell &cell);
inline Range<Polynomial> sign_cell_weak_inequalities(const SignCell &cell);
inline Range<Equilibrium> equilibria_points(const Equilibria &equilibria);
inline Range<Continuum> equilibria_continua(const Equilibria &equilibria);
inline std::vector<Indices> equilibria_nash_subsets(const Equilibria &equilibria);
inline std::vector<Indices> equilibria_components(const Equilibria &equilibria);
inline Range<Matrix> reduction_dominators(const Reduction &reduction);
inline Range<Qualities> refinement_qualities(const Refinement &refinement);
inline Range<RefinedComponent> refinement_components(const Refinement &refinement);
inline std::vector<Indices> refinement_perfect_subsets(const Refinement &refinement);
inline Range<Equilibrium> equilibrium_list_items(const detail::Shared<gt_equilibrium_list, gt_equilibrium_list_free> &list);
inline Range<Component> equilibrium_set_components(const EquilibriumSet &answer);
inline Range<Shape> equilibrium_set_shapes(const EquilibriumSet &answer);
inline std::vector<Real> component_least_payoffs(const Component &component, ContextRef context);
inline Range<Equilibrium> component_minimizers(const Component &component);
inline std::vector<Real> component_greatest_payoffs(const Component &component, ContextRef context);
inline Range<Equilibrium> component_maximizers(const Component &component);
inline Range<Polynomial> shape_equations(const Shape &shape);
inline Range<Polynomial> shape_inequalities(const Shape &shape);
inline Range<Equilibrium> shape_vertices(const Shape &shape);
inline Range<Equilibrium> shape_ends(const Shape &shape);
inline Range<Real> nash_family_values(const NashFamily &family);
inline Range<Stage> nash_family_on_intervals(const NashFamily &family);
inline Range<Stage> nash_family_at_values(const NashFamily &family);
inline Range<Branch> nash_family_branches(const NashFamily &family);
inline std::vector<Indices> branch_support(const Branch &branch);
inline Range<Hypersurface> discriminant_factors(const Discriminant &discriminant);
inline Range<Event> hypersurface_events(const Hypersurface &factor);
inline std::vector<Indices> event_support(const Event &event);
inline Range<Chamber> phase_diagram_chambers(const PhaseDiagram &diagram);
inline Range<Support> stage_supports(const Stage &stage);
inline std::vector<Indices> support_strategies(const Support &support);
inline Range<Polytope> polytope_list_items(const detail::Shared<gt_polytope_list, gt_polytope_list_free> &list);
inline Range<Real> real_root_list_items(const detail::Shared<gt_real_root_list, gt_real_root_list_free> &list);
inline Range<size_t> real_root_list_multiplicities(const detail::Shared<gt_real_root_list, gt_real_root_list_free> &list);
inline Range<RealPoint> real_point_list_items(const RealPoints &list);
inline std::vector<Real> real_point_coordinates(const RealPoint &point, ContextRef context);
inline Range<Ideal> totally_mixed_continuum_ideals(const TotallyMixed &equilibria);
inline Range<RealPoint> totally_mixed_continuum_points(const TotallyMixed &equilibria);
inline Range<Real> parametric_count_values(const ParametricCount &count);
inline Range<int64_t> parametric_count_on_intervals(const ParametricCount &count);
} // namespace plain

/// A matrix of exact rational numbers.
class Matrix : public detail::Shared<gt_matrix, gt_matrix_free> {
public:
    using Shared::Shared;

    /// Makes a matrix from rows * columns numbers such as "-2/3" or "0.25", row by row.
    static Matrix from_strings(const std::vector<Strings> &rows);
    /// Makes a matrix from rows * columns integers, row by row.
    static Matrix from_int64(const std::vector<std::vector<int64_t>> &rows);
    /// The number of rows.
    size_t row_count() const;
    /// The number of columns.
    size_t column_count() const;
    /// One entry in lowest terms, such as "2/7" or "-1".
    std::string entry(size_t row, size_t column) const;
    /// Gives, row by row, the nearest double to each entry; infinite beyond the range of doubles.
    std::vector<std::vector<double>> to_double() const;
    /// A list of rows of strings, as in `[["1","0"],["2/7","5/7"]]`.
    std::string to_json() const;
#include "members/matrix.hpp"
};

/// A polynomial ring over QQ or ZZ/p, with named variables in descending order, ordered by grevlex.
class Ring : public detail::Shared<gt_ring, gt_ring_free> {
public:
    using Shared::Shared;

    /// Makes the ring over QQ (characteristic 0) or ZZ/p (a prime below 2^31) in up to 65,536 variables. A name is a
    /// letter followed by letters, digits and underscores.
    Ring(uint64_t characteristic, const Strings &names);
    /// Reads a ring such as "QQ[x,y]" or "ZZ/101[a,b]".
    static Ring parse(const std::string &source);
    /// The text that parse reads.
    std::string to_string() const;
    /// 0 for QQ, and p for ZZ/p.
    uint64_t characteristic() const;
    /// The number of variables.
    size_t variable_count() const;
    /// The index of the variable of this name, if there is one.
    std::optional<size_t> variable_index(const std::string &name) const;
    /// How many of the last variables belong to the field of coefficients: 2 for QQ(a,b)[x], and 0 for QQ[x,a,b].
    size_t inverted_count() const;
    /// For each index: Gives the name of a variable; variable 0 is the largest.
    Range<std::string> variable_names() const;
    /// For each index: Gives a variable as a polynomial.
    Range<Polynomial> variables() const;
#include "members/ring.hpp"
};

/// An array of exact numbers, or of polynomials in parameters, with one axis for each player.
class Tensor : public detail::Shared<gt_tensor, gt_tensor_free> {
public:
    using Shared::Shared;

    /// Makes a tensor of zeros. `format` holds the length of each axis.
    static Tensor zero(const Indices &format, const std::string &coefficients = "QQ");
    /// Makes a tensor whose entries are drawn as in random.
    static Tensor random(const Indices &format, uint64_t seed, const std::string &coefficients = "QQ");
    /// Makes a tensor from row-major texts, each as set_payoff takes it.
    static Tensor from_strings(const Indices &format, const Strings &values, const std::string &coefficients = "QQ");
    /// Makes a tensor from row-major integers.
    static Tensor from_int64(const Indices &format, const std::vector<int64_t> &values, const std::string &coefficients = "QQ");
    /// Makes a tensor from row-major doubles, by the rule of set_payoffs_double.
    static Tensor from_double(const Indices &format, const std::vector<double> &values, const std::string &coefficients = "QQ");
    /// The number of axes.
    size_t axes() const;
    /// The number of entries.
    size_t cells() const;
    /// The length of each axis.
    Indices format() const;
    /// The ring of the entries, as zero takes it.
    std::string coefficients() const;
    /// One entry as exact text. `profile` holds an index for each axis.
    std::string get(const Indices &profile) const;
    /// The entries, as payoffs_int64 does.
    std::vector<int64_t> to_int64() const;
    /// The entries, as payoffs_double does.
    std::vector<double> to_double() const;
    /// The entries along `axis`, as a tensor with one axis. `others` holds an index for each other axis in order.
    Tensor slice(size_t axis, const Indices &others) const;
#include "members/tensor.hpp"
};

/// A polynomial and its ring. Terms come in descending grevlex order. Over ZZ/p the coefficient of a term is an integer
/// from 1 to p - 1.
class Polynomial : public detail::Shared<gt_polynomial, gt_polynomial_free> {
public:
    using Shared::Shared;

    /// The greatest common divisor, scaled as the factors of a detail::Shared<gt_factorization, gt_factorization_free>
    /// are; 0 for two zeros.
    Polynomial gcd(const Polynomial &other, ContextRef context = {}) const;
    /// The exact quotient. It is undefined if `divisor` is zero or does not divide `dividend`.
    Polynomial divide(const Polynomial &divisor, ContextRef context = {}) const;
    /// Reads a polynomial made of exact numbers, variables, `+`, `-`, `*`, `^`, brackets, and division by a constant.
    /// An error gives the position, counted in characters from 1.
    static Polynomial parse(const Ring &ring, const std::string &source);
    /// The ring of a polynomial.
    Ring ring() const;
    /// The expanded text, as in "3*x*y^2 - 2/3*z". Residues modulo p appear as the integers of least absolute value.
    std::string to_string() const;
    friend std::ostream &operator<<(std::ostream &out, const Polynomial &a) { return out << a.to_string(); }
    /// The total degree; -1 for zero.
    int64_t degree() const;
    /// Whether all terms have one degree.
    bool is_homogeneous() const;
    /// The number of terms.
    size_t term_count() const;
    /// The coefficients of all terms. It fails unless each is an integer that fits, which over ZZ/p they all are.
    std::vector<int64_t> coefficients_int64() const;
    /// The exponents of all terms, a row for each term.
    std::vector<std::vector<uint32_t>> exponents() const;
    /// The product of two polynomials of one ring.
    Polynomial mul(const Polynomial &other, ContextRef context = {}) const;
    /// A power. The exponent and the degree of the result are at most 32,767.
    Polynomial pow(size_t exponent, ContextRef context = {}) const;
    /// The partial derivative by the variable of this index.
    Polynomial derivative(size_t variable) const;
    /// The value at `point`, which holds an exact number for each variable.
    std::string evaluate(const Strings &point, ContextRef context = {}) const;
    /// LaTeX for math mode, in which p_0_1 has the subscript 0,1.
    std::string to_latex() const;
    /// Over a field of fractions, gives the polynomial in its parameters by which the terms are divided; otherwise 1.
    Polynomial denominator() const;
#include "members/polynomial.hpp"
};

/// An ideal of a polynomial ring, given by generators. It keeps what has been computed about it.
class Ideal : public detail::Shared<gt_ideal, gt_ideal_free> {
public:
    using Shared::Shared;

    /// The minimal primes over the ideal's own field, by descending dimension, then ascending degree, then basis. The
    /// unit ideal has none.
    Range<Ideal> decompose(ContextRef context = {}) const;
    /// An irredundant primary decomposition, whose components have distinct radicals. The unit ideal has no components.
    Range<Ideal> primary_decomposition(ContextRef context = {}) const;
    /// The radicals of the components of primary_decomposition, in their order.
    Range<Ideal> associated_primes(ContextRef context = {}) const;
    /// The radical.
    Ideal radical(ContextRef context = {}) const;
    /// Whether the ideal is prime over its own field. The unit ideal is not.
    bool is_prime(ContextRef context = {}) const;
    /// Makes the ideal that some polynomials of `ring` generate.
    Ideal(const Ring &ring, const std::vector<Polynomial> &generators);
    /// Reads generators between commas, bare or inside {...}, [...] or ideal(...).
    static Ideal parse(const Ring &ring, const std::string &generators);
    /// Reads what to_json writes.
    static Ideal from_json(const std::string &json);
    /// The ring of an ideal.
    Ring ring() const;
    /// Whether the ideal was made as a reduced Groebner basis, as the results of most operations are. It computes
    /// nothing.
    bool is_groebner_basis() const;
    /// Whether no call that led to this ideal rests on a random choice. For what is later computed about it, see
    /// context_all_proved.
    bool is_proved() const;
    /// Gives {"version": 1, "variables": [...], "characteristic": 0, "generators": [...]}, with the generators
    /// expanded.
    std::string to_json() const;
    /// Macaulay2 input that defines the ring R and the ideal I. p_0_1 becomes p_{0,1}. A variable whose name could be
    /// reserved is renamed, with a comment.
    std::string to_macaulay2() const;
    /// Singular input that defines the ring R and the ideal I. A variable whose name could be reserved is renamed, with
    /// a comment. Unsupported for a ring without variables.
    std::string to_singular() const;
    /// An input file for msolve, with the names of to_singular. Unsupported for a ring without variables and for the
    /// zero ideal.
    std::string to_msolve() const;
    /// The same ideal, generated by its reduced Groebner basis for grevlex, in ascending order of leading terms. The
    /// elements are monic over ZZ/p; over QQ they have coprime integer coefficients, the first positive.
    Ideal groebner_basis(ContextRef context = {}) const;
    /// The same ideal with generators of which none can be left out.
    Ideal minimal_generators(ContextRef context = {}) const;
    /// The remainder of a polynomial on division by the Groebner basis.
    Polynomial normal_form(const Polynomial &polynomial, ContextRef context = {}) const;
    /// Whether a polynomial lies in the ideal.
    bool contains(const Polynomial &polynomial, ContextRef context = {}) const;
    /// Whether `other` lies in `ideal`.
    bool contains(const Ideal &other, ContextRef context = {}) const;
    /// Whether two ideals of one ring are equal.
    bool equals(const Ideal &other, ContextRef context = {}) const;
    /// The Krull dimension of the quotient ring, parameters included; -1 for the unit ideal.
    int64_t dim(ContextRef context = {}) const;
    /// The number of variables less dim.
    int64_t codim(ContextRef context = {}) const;
    /// The degree of the ideal of grevlex leading terms; 0 for the unit ideal.
    uint64_t degree(ContextRef context = {}) const;
    /// The Hilbert series of the quotient by the grevlex leading terms, as JSON: {"numerator": ["1", "0", "-1"],
    /// "denominator_exponent": 2} is (1 - t^2) / (1 - t)^2. The exponent is the number of variables.
    std::string hilbert_series(ContextRef context = {}) const;
    /// The sum of two ideals of one ring.
    Ideal sum(const Ideal &other, ContextRef context = {}) const;
    /// The product of two ideals of one ring.
    Ideal product(const Ideal &other, ContextRef context = {}) const;
    /// The intersection of two ideals of one ring.
    Ideal intersection(const Ideal &other, ContextRef context = {}) const;
    /// The polynomials whose products with `divisor` lie in `ideal`.
    Ideal quotient(const Ideal &divisor, ContextRef context = {}) const;
    /// The polynomials whose products with some power of `divisor` lie in `ideal`.
    Ideal saturation(const Ideal &divisor, ContextRef context = {}) const;
    /// The ideal, in the same ring, of the members that are free of the variables of these indices.
    Ideal eliminate(const Indices &variables, ContextRef context = {}) const;
    /// The ideal that the image of an ideal of the map's source generates.
    Ideal image(const RingMap &map, ContextRef context = {}) const;
    /// The preimage of an ideal of the map's target. That of the zero ideal is the kernel.
    Ideal preimage(const RingMap &map, ContextRef context = {}) const;
    /// The Hilbert polynomial, in QQ[t], of the projective scheme of a homogeneous ideal, and of the projective closure
    /// of any other.
    Polynomial hilbert_polynomial(ContextRef context = {}) const;
    /// The arithmetic genus (-1)^r (P(0) - 1), for the Hilbert polynomial P of degree r. Undefined for an empty scheme.
    int64_t genus(ContextRef context = {}) const;
    /// An ideal whose zeros are the points where the affine scheme is not smooth. If all minimal primes have one
    /// codimension, it is the sum with the Jacobian's minors of that size.
    Ideal singular_locus(ContextRef context = {}) const;
    /// Whether the affine scheme is smooth, or with `projective` the projective scheme of a homogeneous ideal. It lists
    /// no minors.
    bool is_smooth(bool projective = false, ContextRef context = {}) const;
    /// Each generator.
    Range<Polynomial> generators() const;
#include "members/ideal.hpp"
};

/// A real algebraic number, held exactly.
class Real : public detail::Shared<gt_real, gt_real_free> {
public:
    using Shared::Shared;

    /// Reads a rational number, such as "-3/2" or "0.1".
    static Real parse(const std::string &value);
    /// Gives "-3/2" for a rational, and else text like "root of x^2 - 2 near 1.414213562373".
    std::string to_string() const;
    friend std::ostream &operator<<(std::ostream &out, const Real &a) { return out << a.to_string(); }
    /// JSON with the keys version, approx, rational, minimal_polynomial, root_index and interval.
    std::string to_json() const;
    /// The nearest double; an infinity beyond their range.
    double to_double() const;
    /// The nearest decimal with `places` digits after the point, at most 100000. Ties round away from 0.
    std::string to_decimal(size_t places, ContextRef context = {}) const;
    /// The degree of the minimal polynomial, which is 1 exactly for a rational.
    size_t degree() const;
    /// The minimal polynomial as text in x, with coprime integer coefficients and a positive leading one.
    std::string minimal_polynomial() const;
    /// The number of smaller real roots of the minimal polynomial.
    size_t root_index() const;
    /// The sign: -1, 0 or 1.
    int sign() const;
    /// The sign of a - b: -1, 0 or 1.
    int compare(const Real &other) const;
    /// A + b. Its degree can be the product of the two degrees, and the time grows with that.
    Real add(const Real &other, ContextRef context = {}) const;
    /// A - b.
    Real sub(const Real &other, ContextRef context = {}) const;
    /// A * b.
    Real mul(const Real &other, ContextRef context = {}) const;
    /// A / b. Undefined if b is 0.
    Real div(const Real &other, ContextRef context = {}) const;
    /// A number of degree 2 as a radical, such as "(3 - 2*sqrt(5))/4", and any other as to_string does.
    std::string to_formula() const;
    /// LaTeX for math mode: a fraction, a radical, or else the k-th real root from the left of the minimal polynomial.
    std::string to_latex() const;
#include "members/real.hpp"
};

/// A real point, held exactly, with a coordinate for each variable of its ring.
class RealPoint : public detail::Shared<gt_real_point, gt_real_point_free> {
public:
    using Shared::Shared;

    /// The ring whose variables name the coordinates.
    Ring ring() const;
    /// Whether no call that led to this point rests on a random choice.
    bool is_proved() const;
    /// The multiplicity: 1 for a simple solution, and 0 for one that is not isolated among the complex ones.
    size_t multiplicity() const;
    /// One exact coordinate. Its minimal polynomial is computed at the first request.
    Real coordinate(size_t index, ContextRef context = {}) const;
    /// The double nearest to each coordinate.
    std::vector<double> to_double(ContextRef context = {}) const;
    /// The sign, -1, 0 or 1, of a polynomial of the point's ring.
    int sign_of(const Polynomial &polynomial, ContextRef context = {}) const;
    /// The exact value of a polynomial of the point's ring.
    Real value_of(const Polynomial &polynomial, ContextRef context = {}) const;
    /// JSON with the keys version, variables, approx, multiplicity, rational and enclosure.
    std::string to_json(ContextRef context = {}) const;
    /// Makes the point with these coordinates, one for each variable of a ring over QQ.
    static RealPoint from_coordinates(const Ring &ring, const std::vector<Real> &coordinates, ContextRef context = {});
    /// Each exact coordinate. Its minimal polynomial is computed at the first request.
    std::vector<Real> coordinates(ContextRef context = {}) const;
#include "members/real_point.hpp"
};

/// A path of totally mixed equilibria that meets no other, except at its ends.
class Arc : public detail::Shared<gt_arc, gt_arc_free> {
public:
    using Shared::Shared;

    /// Its two ends, or none if it is a loop. An end has a cell of probability 0, or is a singular point of the
    /// variety.
    RealPoints ends() const;
    /// Some of its equilibria, at least one, in their order from the first end.
    RealPoints points() const;
};

/// Closed boxes of payoffs, each a row with the least and the greatest payoff of each player in turn.
class Boxes : public detail::Shared<gt_boxes, gt_boxes_free> {
public:
    using Shared::Shared;

    /// The boxes all of whose points are in the region.
    Matrix inside() const;
    /// The boxes that have no point of it.
    Matrix outside() const;
    /// The others. They lie along its boundary, or cover it where it has no interior.
    Matrix undecided() const;
    /// JSON with the keys version, inside, outside and undecided.
    std::string to_json() const;
};

/// An equilibrium with one support for each value of the parameter in an open interval, on which it is analytic.
class Branch : public detail::Shared<gt_branch, gt_branch_free> {
public:
    using Shared::Shared;

    /// The lower end of its interval, unless that is infinite.
    std::optional<Real> low() const;
    /// The upper end of its interval, unless that is infinite.
    std::optional<Real> high() const;
    /// The branch at one rational value, which is the last coordinate, as a point of the Nash ring.
    RealPoint point() const;
    /// The irreducible polynomial in a probability and the parameter that vanishes on the branch. The probability is
    /// that root which goes on analytically from point.
    Polynomial polynomial(size_t player, size_t strategy) const;
    /// A probability as a rational function of the parameter, as in "x/(x + 2)". The text is empty if it is none.
    std::string formula(size_t player, size_t strategy) const;
    /// Each player's strategies in the support, ascending.
    std::vector<Indices> support() const;
};

/// A largest connected part of the plane in which the equilibria by support are the same, off the discriminant.
class Chamber : public detail::Shared<gt_chamber, gt_chamber_free> {
public:
    using Shared::Shared;

    /// Values of the two parameters in it, at which the discriminant does not vanish.
    Strings point() const;
    /// The number of its equilibria with each support.
    Stage stage() const;
    /// All the equilibria at its point.
    Equilibria equilibria() const;
};

/// A set of conditional independence statements about the players of a game.
class CiModel : public detail::Copyable<gt_ci_model, gt_ci_model_free, gt_ci_model_copy> {
public:
    using Copyable::Copyable;

    /// Makes the model without statements.
    static CiModel without_statements(size_t players);
    /// Adds "the players `a` are independent of the players `b`, given the players `given`". No player may be listed
    /// twice. A statement with an empty side always holds.
    CiModel &add_statement(const Indices &a, const Indices &b, const Indices &given = {});
    /// As add_statement, with the players' names.
    CiModel &add_named_statement(const Strings &a, const Strings &b, const Strings &given = {});
    /// The players distinct names, in their order. There is one for each player.
    CiModel &set_player_names(const Strings &names);
    /// The number of players.
    size_t players() const;
    /// A player's name, which is empty until the names are set.
    std::string player_name(size_t player) const;
    /// The number of statements. Of a graph's, those that follow from another one are left out.
    size_t statement_count(ContextRef context = {}) const;
#include "members/ci_model.hpp"
};

/// A connected component of the set of equilibria.
class Component : public detail::Shared<gt_component, gt_component_free> {
public:
    using Shared::Shared;

    /// The largest dimension of its continua, or 0 if it is one point.
    size_t dim() const;
    /// The length of points.
    size_t point_count() const;
    /// The ascending indices of the points that lie in it.
    Indices points() const;
    /// The length of continua.
    size_t continuum_count() const;
    /// The ascending indices of the continua that meet it. A curved one can meet several components.
    Indices continua() const;
    /// The number of players.
    size_t players() const;
    /// Each player's least payoff on it. Every payoff from the least to the greatest occurs.
    std::vector<Real> least_payoffs(ContextRef context = {}) const;
    /// Each player's equilibrium of least payoff on it.
    Range<Equilibrium> minimizers() const;
    /// Each player's greatest payoff on it. Every payoff from the least to the greatest occurs.
    std::vector<Real> greatest_payoffs(ContextRef context = {}) const;
    /// Each player's equilibrium of greatest payoff on it.
    Range<Equilibrium> maximizers() const;
};

/// Infinitely many equilibria: those with one support on one irreducible variety, and their limits.
class Continuum : public detail::Shared<gt_continuum, gt_continuum_free> {
public:
    using Shared::Shared;

    /// The dimension, at least 1, of the continuum and of its variety.
    size_t dim() const;
    /// An equilibrium of the continuum. Its support is that of the continuum.
    Equilibrium point() const;
    /// Whether the search reached the ideal of ideal, so that asking for it costs nothing.
    bool is_saturated() const;
    /// An ideal whose saturation by the probabilities of the support is that of ideal. It is always at hand, and is the
    /// prime itself if is_saturated.
    Ideal equations() const;
    /// The prime ideal of the variety, in the game's Nash ring. For a variety of high degree the first request
    /// saturates equations, which can take far longer than the search did and cannot be stopped.
    Ideal ideal() const;
};

/// All the totally mixed equilibria of a model, where they have dimension at most 1.
class Curve : public detail::Shared<gt_curve, gt_curve_free> {
public:
    using Shared::Shared;

    /// The equilibria that have no other nearby.
    RealPoints isolated() const;
    /// Whether no part of the answer rests on a random choice.
    bool is_proved() const;
    /// JSON with the keys version, proved, arcs and isolated.
    std::string to_json() const;
    /// The arcs.
    Range<Arc> arcs() const;
};

/// The polynomials in a game's parameters at which its equilibria can change.
class Discriminant : public detail::Shared<gt_discriminant, gt_discriminant_free> {
public:
    using Shared::Shared;

    /// Whether no part of the answer rests on a random choice.
    bool is_proved() const;
    /// The whole answer as JSON; docs/families.md describes its keys.
    std::string to_json() const;
    /// Each factor with what happens there, in the game's labels.
    Report report() const;
    /// The factors, by degree and then by their number of terms.
    Range<Hypersurface> factors() const;
};

/// A picture that can be written as SVG or as TikZ.
class Drawing : public detail::Shared<gt_drawing, gt_drawing_free> {
public:
    using Shared::Shared;

    /// An SVG document.
    std::string to_svg() const;
    /// A tikzpicture, which needs only the package tikz.
    std::string to_tikz() const;
};

/// The Nash equilibria of a game: points, and continua if there are infinitely many.
class Equilibria : public detail::Shared<gt_equilibria, gt_equilibria_free> {
public:
    using Shared::Shared;

    /// The whole answer as JSON; docs/equilibria.md describes its keys.
    std::string to_json() const;
    /// Whether the points and continua cover every equilibrium. After a time limit they need not. is_proved tells what
    /// that rests on.
    bool is_complete() const;
    /// Whether no part of the answer rests on a random choice.
    bool is_proved() const;
    /// Whether there are finitely many equilibria. A time limit can leave it undecided.
    std::optional<bool> is_finite() const;
    /// The parts that merge_equilibria was not given, ascending and counted from 0.
    Indices missing_parts() const;
    /// A table of every point and continuum, in the labels of the `game` that was asked about.
    Report report(const Game &game) const;
    /// The points. For one or two players they are the extreme equilibria. For more, they include every isolated
    /// equilibrium and the point of each continuum.
    Range<Equilibrium> points() const;
    /// The continua. Where at most two players have a choice, they are the maximal Nash subsets with more than one
    /// vertex, in the same order.
    Range<Continuum> continua() const;
    /// For each index: Gives the vertices of a maximal Nash subset, as ascending indices for equilibria_point.
    /// Undefined if more than two players have a choice, or if the answer is not complete.
    std::vector<Indices> nash_subsets() const;
    /// For each index: Gives the points of a connected component, as ascending indices for equilibria_point. Undefined
    /// if more than two players have a choice, or if the answer is not complete.
    std::vector<Indices> components() const;
#include "members/equilibria.hpp"
};

/// One Nash equilibrium. Its arrays run through the strategies of player 0, then those of player 1, and so on.
class Equilibrium : public detail::Shared<gt_equilibrium, gt_equilibrium_free> {
public:
    using Shared::Shared;

    /// The point as JSON, as it stands among the points of to_json.
    std::string to_json() const;
    /// The number of players.
    size_t players() const;
    /// Each player's number of strategies.
    Indices format() const;
    /// Whether no other equilibrium is arbitrarily near. A time limit or find_nash_equilibrium can leave it undecided.
    std::optional<bool> is_isolated() const;
    /// The probabilities, each within one unit in its last place.
    std::vector<std::vector<double>> approx() const;
    /// Each player's expected payoff; infinite beyond the range of doubles.
    std::vector<double> approx_payoffs() const;
    /// Whether the search found the probabilities as rationals, so that the exact ones cost nothing. It always does
    /// where at most two players have a choice. Otherwise they may still be rational.
    bool is_known_rational() const;
    /// The exact probability of a strategy. The first request may solve the support's equations, which can take far
    /// longer than finding all the equilibria did.
    Real exact_probability(size_t player, size_t strategy, ContextRef context = {}) const;
    /// A player's exact expected payoff. It costs as much as exact_probability.
    Real exact_payoff(size_t player, ContextRef context = {}) const;
    /// The exact probabilities as one point of the Nash ring, which the checks take.
    RealPoint to_real_point(ContextRef context = {}) const;
    /// A table of the mixes and the payoffs, in the labels of the `game` that was asked about.
    Report report(const Game &game) const;
#include "members/equilibrium.hpp"
};

/// Some Nash equilibria of a game, and the place at which their stream goes on.
class EquilibriumBatch : public detail::Shared<gt_equilibrium_batch, gt_equilibrium_batch_free> {
public:
    using Shared::Shared;

    /// Those of this batch, which may be none. They are marked as not complete.
    Equilibria equilibria() const;
    /// Whether the stream ends here.
    bool is_last() const;
    /// Finds the next batch, which the last does not have. This one stays as it is, so a call that fails can be
    /// repeated.
    EquilibriumBatch next(ContextRef context = {}) const;
};

/// All Nash equilibria, with their connected components and the shapes of their continua.
class EquilibriumSet : public detail::Shared<gt_equilibrium_set, gt_equilibrium_set_free> {
public:
    using Shared::Shared;

    /// The points and the continua, as nash_equilibria does.
    Equilibria equilibria() const;
    /// Whether the time limit left nothing open.
    bool is_complete() const;
    /// Whether no part of the answer rests on a random choice.
    bool is_proved() const;
    /// The whole answer as JSON; docs/components.md describes its keys.
    std::string to_json() const;
    /// The components and their maximal pieces as paragraphs of LaTeX, in the labels of the `game` that was asked
    /// about.
    std::string to_latex(const Game &game, ContextRef context = {}) const;
    /// Each component with its payoffs and its maximal pieces, in the labels of the `game` that was asked about.
    Report report(const Game &game, ContextRef context = {}) const;
    /// The connected components, in the order of their first points. There are none if the time ran out before.
    Range<Component> components() const;
    /// The shapes, in the order of the continua. There are none if the time ran out before.
    Range<Shape> shapes() const;
};

/// What happens to a solution of a support's equations. It is an equilibrium only where it is real and meets the
/// inequalities.
class Event : public detail::Shared<gt_event, gt_event_free> {
public:
    using Shared::Shared;

    /// Gives "meeting" for two solutions that meet, "leaving" for a probability that becomes 0, "best_response" for an
    /// unused strategy that becomes one, "special" for solutions that no nearby parameters have, or "continuum" for one
    /// that may change.
    std::string kind() const;
    /// The player whose strategy leaves, or becomes a best response.
    std::optional<size_t> player() const;
    /// The strategy that leaves, or becomes a best response.
    std::optional<size_t> strategy() const;
    /// Each player's strategies in the support, ascending.
    std::vector<Indices> support() const;
};

/// Yes with a point, no with a proof, or undecided at the time limit.
class Existence : public detail::Shared<gt_existence, gt_existence_free> {
public:
    using Shared::Shared;

    /// Whether there is a point.
    std::optional<bool> exists() const;
    /// The point.
    std::optional<RealPoint> point() const;
    /// Whether it is decided, and nothing that it was given rests on a random choice.
    bool is_proved() const;
    /// JSON with the keys version, exists, proved and point.
    std::string to_json() const;
};

/// A finite game in normal form: a payoff tensor for each player, and labels.
class Game : public detail::Copyable<gt_game, gt_game_free, gt_game_copy> {
public:
    using Copyable::Copyable;

    /// Reads the bytes of a JSON, .nfg or .efg file or of a table, told apart by content, in UTF-8, UTF-16 or
    /// Windows-1252.
    static Game parse(std::string_view bytes);
    /// Writes a game as CSV, with a row for each profile. No label in it can turn into a spreadsheet's formula.
    /// Undefined over ZZ/p or with parameters.
    std::string to_csv() const;
    /// Writes a game as JSON, with all its labels.
    std::string to_json() const;
    /// Writes a game as Gambit's .nfg in outcome form, with all its labels. Undefined over ZZ/p or with parameters.
    std::string to_nfg() const;
    /// As to_nfg, in the shorter payoff form, which has no place for the labels of outcomes.
    std::string to_nfg_payoff_form() const;
    /// Makes the game whose payoffs are all 0. `format` holds each player's number of strategies. `coefficients` is a
    /// ring such as "QQ", "ZZ/32003", "QQ[e]" or "ZZ/101[a,b]".
    static Game zero(const Indices &format, const std::string &coefficients = "QQ");
    /// Makes a game with independent uniform payoffs: integers from -1000 to 1000 over QQ, any residue over ZZ/p. A
    /// seed gives the same game on every platform.
    static Game random(const Indices &format, uint64_t seed, const std::string &coefficients = "QQ");
    /// As random, with integers from `low` to `high`, both included.
    static Game random_in_range(const Indices &format, int64_t low, int64_t high, uint64_t seed, const std::string &coefficients = "QQ");
    /// Makes a random game that is generic enough for a census: its free payoffs are integers up to 10^9 in size, or
    /// any residues. The `kind` is "general", "symmetric" or "zero-sum".
    static Game random_generic(const Indices &format, uint64_t seed, const std::string &coefficients = "QQ", const std::string &kind = "general");
    /// The number of players.
    size_t players() const;
    /// The number of cells, which are the pure strategy profiles.
    size_t cells() const;
    /// Each player's number of strategies.
    Indices format() const;
    /// The ring of the payoffs, as zero takes it.
    std::string coefficients() const;
    /// Makes the game in which each parameter of `names` has the value at its place in `values`: a number, or a
    /// polynomial in the parameters that remain. With none remaining it is a plain game.
    Game substitute(const Strings &names, const Strings &values, ContextRef context = {}) const;
    /// The title. Like every label, it is "" until it is set.
    std::string title() const;
    /// Sets the title.
    Game &set_title(const std::string &label);
    /// The longer description.
    std::string comment() const;
    /// Sets the longer description.
    Game &set_comment(const std::string &label);
    /// A player's name.
    std::string player_label(size_t player) const;
    /// Names a player.
    Game &set_player_label(size_t player, const std::string &label);
    /// The name of one of a player's strategies.
    std::string strategy_label(size_t player, size_t strategy) const;
    /// Names one of a player's strategies.
    Game &set_strategy_label(size_t player, size_t strategy, const std::string &label);
    /// The name of an outcome. `profile` holds a strategy for each player.
    std::string outcome_label(const Indices &profile) const;
    /// Names an outcome. `profile` holds a strategy for each player.
    Game &set_outcome_label(const Indices &profile, const std::string &label);
    /// One payoff as exact text. `profile` holds a strategy for each player.
    std::string payoff(size_t player, const Indices &profile) const;
    /// Sets one payoff. `profile` holds a strategy for each player. `value` is a number such as "3", "-2/3" or "0.25",
    /// or a polynomial in the parameters such as "1 + 2*e".
    Game &set_payoff(size_t player, const Indices &profile, const std::string &value);
    /// Sets all of a player's payoffs from row-major integers. There is one for each cell.
    Game &set_payoffs_int64(size_t player, const std::vector<int64_t> &values);
    /// As set_payoffs_int64, from doubles. Each stands for the shortest decimal that rounds to it, so 0.1 is exactly
    /// 1/10. NaN and infinity are invalid.
    Game &set_payoffs_double(size_t player, const std::vector<double> &values);
    /// A player's row-major payoffs; over ZZ/p, from 0 to p - 1. Undefined unless each is an integer that fits.
    std::vector<int64_t> payoffs_int64(size_t player) const;
    /// As payoffs_int64, rounded to the nearest doubles. Undefined if a payoff involves a parameter or would be
    /// infinite.
    std::vector<double> payoffs_double(size_t player) const;
    /// A copy of a player's payoffs.
    Tensor tensor(size_t player) const;
    /// Sets all of a player's payoffs from a tensor of the game's format and coefficients.
    Game &set_tensor(size_t player, const Tensor &payoffs);
    /// Makes a game from one tensor for each player, all of one format and the same coefficients.
    static Game from_tensors(const std::vector<Tensor> &tensors);
    /// The payoffs as LaTeX tables, which need no package.
    std::string to_latex() const;
    /// Finds the equilibria, the dominated strategies, and the best and worst correlated welfare, all within the time
    /// limit, or within ten seconds if there is none. What a limit leaves open is marked, and is no error. Undefined
    /// over ZZ/p and with parameters.
    Summary summary(ContextRef context = {}) const;
    /// The payoff table, with at most 64 rows and 16 columns.
    Report report() const;
    /// A table of the rows of `distributions`, each with a column for each cell, and their expected payoffs. Undefined
    /// over ZZ/p and with parameters.
    Report report_distributions(const Matrix &distributions) const;
    /// A distribution on the cells and its payoffs, in the labels of the game. Irrational numbers are rounded.
    Report report_point(const RealPoint &point, ContextRef context = {}) const;
#include "members/game.hpp"
};

/// The size of the Spohn CI variety of a generic game.
class GenericVariety : public detail::Shared<gt_generic_variety, gt_generic_variety_free> {
public:
    using Shared::Shared;

    /// The projective dimension, one less than that of the ideal; -1 if it is empty.
    int64_t dim() const;
    /// The degree, in decimal.
    std::string degree() const;
    /// The arithmetic genus, in decimal, if it is a connected curve, and otherwise -1.
    std::string genus() const;
    /// Whether it comes from a formula, and not from a random game.
    bool is_proved() const;
    /// JSON with the keys version, proved, dim, degree and genus.
    std::string to_json() const;
};

/// A factor of a discriminant, with what happens where it vanishes.
class Hypersurface : public detail::Shared<gt_hypersurface, gt_hypersurface_free> {
public:
    using Shared::Shared;

    /// The irreducible polynomial in the parameters.
    Polynomial polynomial() const;
    /// The events, by kind and then by support.
    Range<Event> events() const;
};

/// The most that a player can secure, with a mix that secures it and the others' answer to every mix.
class Maximin : public detail::Shared<gt_maximin, gt_maximin_free> {
public:
    using Shared::Shared;

    /// The payoff that the player can secure, in lowest terms.
    std::string value() const;
    /// A mix that never earns less than the value, as one row with a column for each of the player's strategies.
    Strings strategy() const;
    /// A distribution against which no strategy earns more than the value, as one row with a column for each profile of
    /// the others, in row-major order.
    Strings punishment() const;
    /// JSON such as `{"value":"6/5","strategy":["2/5","3/5"],"punishment":["2/5","3/5"]}`.
    std::string to_json() const;
    /// The value and the two mixes, in the labels of the `game` and for the `player` that were asked about.
    Report report(const Game &game, size_t player) const;
};

/// The Nash equilibria of a game for each value of its parameter.
class NashFamily : public detail::Shared<gt_nash_family, gt_nash_family_free> {
public:
    using Shared::Shared;

    /// Whether no part of the answer rests on a random choice.
    bool is_proved() const;
    /// The whole answer as JSON; docs/families.md describes its keys.
    std::string to_json() const;
    /// The equilibria on each interval and at each value, and then the branches, in the game's labels.
    Report report() const;
    /// The equilibria at any value in the interval that was asked about.
    Stage at(const Real &value) const;
    /// The exact equilibria at a value, on the supports that have finitely many there, as points of the Nash ring. A
    /// value of high degree takes long.
    RealPoints points_at(const Real &value, ContextRef context = {}) const;
    /// Draws the bifurcation diagram: one strategy's probability in all the equilibria, against the parameter.
    Drawing draw(size_t player, size_t strategy, ContextRef context = {}) const;
    /// The values at which the equilibria change. They ascend.
    Range<Real> values() const;
    /// The stages on the open intervals, from that below all values to that above them.
    Range<Stage> on_intervals() const;
    /// The stages at the values.
    Range<Stage> at_values() const;
    /// The branches, by their lower ends. But for finitely many values, they are the equilibria on the supports that
    /// have finitely many.
    Range<Branch> branches() const;
};

/// The optimum of a linear objective over the correlated equilibria, and a distribution that attains it.
class Optimum : public detail::Shared<gt_optimum, gt_optimum_free> {
public:
    using Shared::Shared;

    /// The optimal value in lowest terms, such as "12/5".
    std::string value() const;
    /// A vertex of the polytope that attains the value, as one row with a column for each cell.
    Strings distribution() const;
    /// The expected payoffs under that distribution, as one row with a column for each player.
    Strings payoffs() const;
    /// JSON such as `{"value":"5","distribution":["1","0","0","0"],"payoffs":["3","2"],"multipliers":[]}`.
    std::string to_json() const;
    /// The value and the distribution, in the labels of the `game` that was asked about.
    Report report(const Game &game) const;
#include "members/optimum.hpp"
};

/// The number of totally mixed Nash equilibria for every real value of a game's parameter.
class ParametricCount : public detail::Shared<gt_parametric_count, gt_parametric_count_free> {
public:
    using Shared::Shared;

    /// Whether no part of the answer rests on a random choice.
    bool is_proved() const;
    /// The count at any value of the parameter.
    int64_t at(const Real &value) const;
    /// The count on the open interval below value `index`, or above the last.
    int64_t on_interval(size_t index) const;
    /// A line for each interval and each value, such as "-3/2 < e < 0: 2".
    std::string to_string() const;
    /// JSON with the keys version, parameter, proved, values, at_values and on_intervals.
    std::string to_json() const;
    /// The values at which the count changes. They ascend. There is one interval more.
    Range<Real> values() const;
    /// For each index: Gives the count on the open interval below value `index`, or above the last.
    Range<int64_t> on_intervals() const;
#include "members/parametric_count.hpp"
};

/// The chambers of a family with two parameters.
class PhaseDiagram : public detail::Shared<gt_phase_diagram, gt_phase_diagram_free> {
public:
    using Shared::Shared;

    /// Whether no part of the answer rests on a random choice.
    bool is_proved() const;
    /// The whole answer as JSON; docs/families.md describes its keys.
    std::string to_json() const;
    /// Each chamber with its equilibria by support, and then the factors that part them, in the game's labels.
    Report report() const;
    /// The family's discriminant.
    Discriminant discriminant() const;
    /// The ascending indices of those factors of the discriminant that part two chambers somewhere.
    Indices walls() const;
    /// The index of the chamber that holds a `point`, which has a value for each parameter. Undefined on a factor of
    /// the discriminant.
    size_t locate(const Strings &point, ContextRef context = {}) const;
    /// Draws the chambers. The `window` is the least and the greatest value of the first parameter, and then of the
    /// second. Without `window`, the picture shows the points of most chambers.
    Drawing draw(const Strings &window = {}, ContextRef context = {}) const;
    /// The chambers, from the left and then from the bottom.
    Range<Chamber> chambers() const;
};

/// A matrix of polynomials of one ring, with at least one row and one column.
class PolynomialMatrix : public detail::Shared<gt_polynomial_matrix, gt_polynomial_matrix_free> {
public:
    using Shared::Shared;

    /// Makes a matrix from `rows` times `columns` polynomials of `ring`, row by row.
    PolynomialMatrix(const Ring &ring, const std::vector<std::vector<Polynomial>> &rows);
    /// The ring of the entries.
    Ring ring() const;
    /// The number of rows.
    size_t row_count() const;
    /// The number of columns.
    size_t column_count() const;
    /// One entry.
    Polynomial entry(size_t row, size_t column) const;
    /// The product of two matrices over one ring.
    PolynomialMatrix mul(const PolynomialMatrix &right, ContextRef context = {}) const;
    /// An array of rows, each an array of polynomials as text.
    std::string to_json() const;
    /// The determinant of a square matrix.
    Polynomial determinant(ContextRef context = {}) const;
    /// The ideal of the minors of this size. Its generators are those that are not zero, by their rows and then their
    /// columns.
    Ideal minors(size_t size, ContextRef context = {}) const;
#include "members/polynomial_matrix.hpp"
};

/// A bounded convex polyhedron with rational vertices, which may be empty or not full-dimensional. Each property is
/// computed when first asked for, and kept. A call that fails leaves it usable.
class Polytope : public detail::Shared<gt_polytope, gt_polytope_free> {
public:
    using Shared::Shared;

    /// Makes the convex hull of the rows of `points`, which has at most 4096 columns.
    static Polytope from_points(const Matrix &points);
    /// Makes the polytope with a.x <= b for each row (a, b) of `inequalities`, and a.x = b for each row of `equations`.
    /// An unbounded set is an invalid argument. Without `equations`, there are none.
    static Polytope from_inequalities(const Matrix &inequalities, ContextRef context = {});
    /// Makes the polytope with a.x <= b for each row (a, b) of `inequalities`, and a.x = b for each row of `equations`.
    /// An unbounded set is an invalid argument. Without `equations`, there are none.
    static Polytope from_inequalities(const Matrix &inequalities, const Matrix &equations, ContextRef context = {});
    /// The number of coordinates.
    size_t ambient_dim() const;
    /// The dimension, or -1 if the polytope is empty, without listing the vertices.
    int64_t dim(ContextRef context = {}) const;
    /// The vertices, one in each row, in increasing lexicographic order.
    Matrix vertices(ContextRef context = {}) const;
    /// A row (a, b) of coprime integers for each facet a.x <= b, in increasing lexicographic order. A point has no
    /// facets. Each row is reduced by the equations of affine_hull, so b is 0 whenever the hull misses the origin.
    Matrix facets(ContextRef context = {}) const;
    /// Independent rows (a, b) of coprime integers whose equations a.x = b define the affine hull, in reduced echelon
    /// form for the order b, `a[0]`, `a[1]`, ... The empty polytope has the one equation 0 = 1.
    Matrix affine_hull(ContextRef context = {}) const;
    /// Gives, for each vertex, the row numbers of the facets through it, as JSON such as `[[0,1],[0,2],[1,2]]`.
    std::string vertex_facets(ContextRef context = {}) const;
    /// The number of faces of dimension `dim`: 1 at the polytope's own dimension, and 0 above it. A count of 2^64 or
    /// more is over the limit.
    uint64_t face_count(size_t dimension, ContextRef context = {}) const;
    /// The number of faces of each dimension from 0 to the polytope's own.
    std::vector<uint64_t> f_vector(ContextRef context = {}) const;
    /// LaTeX for math mode: the convex hull of the vertices.
    std::string to_latex(ContextRef context = {}) const;
    /// A text that two polytopes share exactly if their face lattices are isomorphic, and that no release changes.
    std::string combinatorial_type(ContextRef context = {}) const;
    /// The order of the automorphism group of the face lattice, in decimal.
    std::string automorphism_count(ContextRef context = {}) const;
    /// The first batch of a stream that has each vertex once, and whose memory does not grow with their number.
    VertexBatch first_vertices(ContextRef context = {}) const;
    /// Counts the vertices, and keeps none. Where they fit in memory, face_count is mostly quicker.
    uint64_t count_vertices(ContextRef context = {}) const;
};

/// A format, and the polynomial ring with a variable for each of its cells, such as p_0_2_1. Cells come in row-major
/// order, and the parameters follow.
class ProbabilityRing : public detail::Shared<gt_probability_ring, gt_probability_ring_free> {
public:
    using Shared::Shared;

    /// Makes the probability ring for games of this format and these coefficients, with the variables name_0_0, ...
    static ProbabilityRing of_format(const Indices &format, const std::string &coefficients = "QQ", const std::string &name = "p");
    /// The ring of the polynomials and ideals.
    Ring ring() const;
    /// The number of players.
    size_t players() const;
    /// Each player's number of strategies.
    Indices format() const;
    /// The probability of a cell. `profile` holds a strategy for each player.
    Polynomial variable(const Indices &profile) const;
    /// The ideal that says that the probabilities add up to 1.
    Ideal sum_ideal() const;
    /// The same ring with strategies counted from 1. Its variables are q_1_1, ... if those of `ring` are named p, and
    /// p_1_1, ... otherwise.
    Ring markov_ring() const;
    /// The isomorphism to markov_ring.
    RingMap map_to_markov_ring() const;
    /// The isomorphism from markov_ring.
    RingMap map_from_markov_ring() const;
#include "members/probability_ring.hpp"
};

/// What holds of one equilibrium. The time limit can leave each part undecided.
class Qualities : public detail::Shared<gt_qualities, gt_qualities_free> {
public:
    using Shared::Shared;

    /// Whether it is pure, and every deviation loses.
    std::optional<bool> is_strict() const;
    /// Whether every unused strategy loses.
    std::optional<bool> is_quasi_strict() const;
    /// Whether it is quasi-strict, and the Jacobian of the gains on its support is not singular.
    std::optional<bool> is_regular() const;
    /// Whether no mix weakly dominates a player's.
    std::optional<bool> is_undominated() const;
    /// Whether it is trembling-hand perfect.
    std::optional<bool> is_perfect() const;
    /// Its index. It has none unless it is isolated.
    std::optional<int64_t> index() const;
};

/// A list of real points of one ring.
class RealPoints : public detail::Shared<gt_real_point_list, gt_real_point_list_free> {
public:
    using Shared::Shared;

    /// JSON with the keys version and points, each as in to_json.
    std::string to_json(ContextRef context = {}) const;
#include "members/real_point_list.hpp"
};

/// A game without its dominated strategies, and why each of them went.
class Reduction : public detail::Shared<gt_reduction, gt_reduction_free> {
public:
    using Shared::Shared;

    /// The smaller game, with the labels of what it keeps.
    Game game() const;
    /// The kept and the removed strategies as JSON; docs/dominance.md describes its keys.
    std::string to_json() const;
    /// A table of the removed strategies and what dominates them, in the labels of the `game` that was asked about.
    Report report(const Game &game) const;
#include "members/reduction.hpp"
};

/// A connected component with its index, and a perfect equilibrium in it.
class RefinedComponent : public detail::Shared<gt_refined_component, gt_refined_component_free> {
public:
    using Shared::Shared;

    /// Its points, continua and payoffs.
    Component component() const;
    /// Its index, unless the time ran out. Those of all components add up to 1.
    std::optional<int64_t> index() const;
    /// Whether it holds a perfect equilibrium.
    std::optional<bool> has_perfect() const;
    /// A perfect equilibrium in it.
    std::optional<Equilibrium> perfect() const;
};

/// All Nash equilibria, with the qualities of each point and the index of each component.
class Refinement : public detail::Shared<gt_refinement, gt_refinement_free> {
public:
    using Shared::Shared;

    /// The points and the continua, as nash_equilibria does.
    Equilibria equilibria() const;
    /// Whether the time limit left nothing open.
    bool is_complete() const;
    /// Whether no part of the answer rests on a random choice.
    bool is_proved() const;
    /// The whole answer as JSON; docs/components.md describes its keys.
    std::string to_json() const;
    /// A table of the points with their qualities and one of the components, in the labels of the `game` that was asked
    /// about.
    Report report(const Game &game) const;
    /// Each point's qualities.
    Range<Qualities> qualities() const;
    /// The connected components, in the order of their first points. There are none if the time ran out before.
    Range<RefinedComponent> components() const;
    /// The maximal polytopes of perfect equilibria, as the ascending indices of its vertices among the points. a
    /// choice, or if the time ran out before.
    std::vector<Indices> perfect_subsets() const;
};

/// The payoffs of all totally mixed dependency equilibria of a game of two, exactly.
class Region : public detail::Shared<gt_region, gt_region_free> {
public:
    using Shared::Shared;

    /// A line for each cell, with its conditions.
    std::string to_string() const;
    friend std::ostream &operator<<(std::ostream &out, const Region &a) { return out << a.to_string(); }
    /// Whether no part of the answer rests on a random choice.
    bool is_proved() const;
    /// JSON with the keys version, proved and cells.
    std::string to_json() const;
    /// The cells. Their union is the region, and they may overlap.
    Range<SignCell> cells() const;
};

/// A game or an answer for people to read, in the game's labels. Its wording and layout may change from one release to
/// the next: programs read the JSON.
class Report : public detail::Shared<gt_report, gt_report_free> {
public:
    using Shared::Shared;

    /// The text, which holds no control character but the line feed.
    std::string to_string() const;
    friend std::ostream &operator<<(std::ostream &out, const Report &a) { return out << a.to_string(); }
    /// A fragment of HTML, for notebooks.
    std::string to_html() const;
};

/// A homomorphism between polynomial rings over one field, which fixes the coefficients.
class RingMap : public detail::Shared<gt_ring_map, gt_ring_map_free> {
public:
    using Shared::Shared;

    /// Makes the map that sends each variable of `source` to the polynomial of `target` at its place in `images`.
    RingMap(const Ring &source, const Ring &target, const std::vector<Polynomial> &images);
    /// As new, with the images in one text, as in "t^2, t^3".
    static RingMap parse(const Ring &source, const Ring &target, const std::string &images);
    /// The ring that is mapped.
    Ring source() const;
    /// The ring that holds the images.
    Ring target() const;
    /// The image of the source's variable of this index.
    Polynomial image(size_t variable) const;
    /// The image of a polynomial of the source.
    Polynomial apply(const Polynomial &polynomial, ContextRef context = {}) const;
};

/// A continuum as it can be stated: the profiles with its support that meet these conditions in the Nash ring.
class Shape : public detail::Shared<gt_shape, gt_shape_free> {
public:
    using Shared::Shared;

    /// The number of its closed curves, which have no ends.
    size_t loops() const;
    /// Whether it lies in the closure of no other continuum. That can be undecided for a curved one.
    std::optional<bool> is_maximal() const;
    /// The polynomials that are 0 on it.
    Range<Polynomial> equations() const;
    /// The polynomials that are not negative on it. None is idle. Unless it is a polytope, it is understood that the
    /// probabilities of the support are positive.
    Range<Polynomial> inequalities() const;
    /// The vertices of its closure. There are none unless it is a polytope.
    Range<Equilibrium> vertices() const;
    /// The ends of its arcs. The two of an arc follow each other. There are none unless it is a curve and no segment.
    Range<Equilibrium> ends() const;
};

/// The payoffs at which some polynomials in k_0 and k_1 have their signs.
class SignCell : public detail::Shared<gt_sign_cell, gt_sign_cell_free> {
public:
    using Shared::Shared;

    /// Its dimension.
    size_t dim() const;
    /// Payoffs that lie in it.
    RealPoint point() const;
    /// Its conditions as text.
    std::string to_string() const;
    friend std::ostream &operator<<(std::ostream &out, const SignCell &a) { return out << a.to_string(); }
    /// The polynomials that are 0 on it.
    Range<Polynomial> equations() const;
    /// The polynomials that are positive on it.
    Range<Polynomial> strict_inequalities() const;
    /// The polynomials that are positive or 0 on it.
    Range<Polynomial> weak_inequalities() const;
};

/// The Nash equilibria of a family by support: on an interval, at a value or in a chamber.
class Stage : public detail::Shared<gt_stage, gt_stage_free> {
public:
    using Shared::Shared;

    /// The number of all the equilibria.
    int64_t count() const;
    /// The supports that have equilibria. They come by size, and then by strategies.
    Range<Support> supports() const;
};

/// The equilibria of a game, its dominated strategies and the range of its correlated welfare.
class Summary : public detail::Shared<gt_summary, gt_summary_free> {
public:
    using Shared::Shared;

    /// Whether nothing is left open.
    bool is_complete() const;
    /// Whether no part rests on a random choice.
    bool is_proved() const;
    /// One screen of text in the game's labels. Many equilibria are shown by orbit.
    std::string to_string() const;
    friend std::ostream &operator<<(std::ostream &out, const Summary &a) { return out << a.to_string(); }
    /// That screen as a fragment of HTML.
    std::string to_html() const;
    /// JSON with the keys version, complete, proved, equilibria, dominance, best_welfare and worst_welfare. An answer
    /// that is left open is null.
    std::string to_json() const;
};

/// The strategies that each player uses, with the number of equilibria that use exactly these.
class Support : public detail::Shared<gt_support, gt_support_free> {
public:
    using Shared::Shared;

    /// The number of equilibria.
    int64_t count() const;
    /// Each player's strategies in it, ascending.
    std::vector<Indices> strategies() const;
};

/// Bounds on the supremum of a weighted sum of the payoffs. It is over an open set, so it need not be attained.
class Supremum : public detail::Shared<gt_supremum, gt_supremum_free> {
public:
    using Shared::Shared;

    /// A number that the sum reaches at the point.
    std::string lower() const;
    /// A number that the sum exceeds at no equilibrium.
    std::string upper() const;
    /// An equilibrium at which the sum lies between the bounds.
    RealPoint point() const;
    /// Whether the bounds came as close as was asked before the time limit. They hold in any case.
    bool is_complete() const;
    /// Whether no part of the answer rests on a random choice.
    bool is_proved() const;
    /// JSON with the keys version, complete, proved, lower, upper and point.
    std::string to_json() const;
};

/// All the totally mixed Nash equilibria of a game, in the variables of its Nash ring.
class TotallyMixed : public detail::Shared<gt_totally_mixed, gt_totally_mixed_free> {
public:
    using Shared::Shared;

    /// Whether no part of the answer rests on a random choice.
    bool is_proved() const;
    /// The isolated ones, in lexicographic order. They are all only if there is no continuum.
    RealPoints points() const;
    /// JSON with the keys version, finite, proved, points and continua.
    std::string to_json(ContextRef context = {}) const;
#include "members/totally_mixed.hpp"
};

/// Whether a point is an equilibrium, and if not, why.
class Verdict : public detail::Shared<gt_verdict, gt_verdict_free> {
public:
    using Shared::Shared;

    /// Whether the point is an equilibrium of the kind that was checked.
    bool is_equilibrium() const;
    /// The verdict as a sentence with the game's labels.
    std::string to_string() const;
    friend std::ostream &operator<<(std::ostream &out, const Verdict &a) { return out << a.to_string(); }
    /// The whole verdict as JSON; docs/checking.md describes its keys.
    std::string to_json() const;
#include "members/verdict.hpp"
};

/// Some vertices of a polytope, and the place at which their stream goes on.
class VertexBatch : public detail::Shared<gt_vertex_batch, gt_vertex_batch_free> {
public:
    using Shared::Shared;

    /// Those of this batch, one in each row. They may be none.
    Matrix vertices() const;
    /// Whether the stream ends here.
    bool is_last() const;
    /// Finds the next batch, which the last does not have. This one stays as it is, so a call that fails can be
    /// repeated.
    VertexBatch next(ContextRef context = {}) const;
};

namespace plain {
inline CiModel ci_model_new(size_t players) { return detail::get<CiModel>(gt_ci_model_new, players); }
inline CiModel ci_model_from_graph(size_t players, const std::vector<Indices> &ends) { return detail::get<CiModel>(gt_ci_model_from_graph, players, detail::flatten(ends, 2).data(), ends.size()); }
inline CiModel ci_model_from_graph_local(size_t players, const std::vector<Indices> &ends) { return detail::get<CiModel>(gt_ci_model_from_graph_local, players, detail::flatten(ends, 2).data(), ends.size()); }
inline CiModel ci_model_from_graph_pairwise(size_t players, const std::vector<Indices> &ends) { return detail::get<CiModel>(gt_ci_model_from_graph_pairwise, players, detail::flatten(ends, 2).data(), ends.size()); }
inline CiModel ci_model_from_named_graph(const Strings &names, const std::vector<Strings> &ends) { return detail::get<CiModel>(gt_ci_model_from_named_graph, detail::c_texts(names).data(), names.size(), detail::c_texts(detail::flatten(ends, 2)).data(), ends.size()); }
inline CiModel ci_model_copy(const CiModel &model) { return detail::get<CiModel>(gt_ci_model_copy, model.handle()); }
inline void ci_model_add_statement(CiModel &model, const Indices &a, const Indices &b, const Indices &given) { return check(gt_ci_model_add_statement(model.handle(), a.data(), a.size(), b.data(), b.size(), given.data(), given.size())); }
inline void ci_model_add_named_statement(CiModel &model, const Strings &a, const Strings &b, const Strings &given) { return check(gt_ci_model_add_named_statement(model.handle(), detail::c_texts(a).data(), a.size(), detail::c_texts(b).data(), b.size(), detail::c_texts(given).data(), given.size())); }
inline void ci_model_set_player_names(CiModel &model, const Strings &names) { return check(gt_ci_model_set_player_names(model.handle(), detail::c_texts(names).data(), names.size())); }
inline size_t ci_model_players(const CiModel &model) { return detail::get<size_t>(gt_ci_model_players, model.handle()); }
inline std::string ci_model_player_name(const CiModel &model, size_t player) { return detail::get<std::string>(gt_ci_model_player_name, model.handle(), player); }
inline size_t ci_model_statement_count(const CiModel &model, ContextRef context) { return detail::get<size_t>(gt_ci_model_statement_count, context.handle(), model.handle()); }
inline std::vector<std::vector<int32_t>> ci_model_statements(const CiModel &model, ContextRef context) { return detail::split(detail::get_array<int32_t>(plain::ci_model_statement_count(model, context) * plain::ci_model_players(model), gt_ci_model_statements, context.handle(), model.handle()), plain::ci_model_statement_count(model, context)); }
inline Range<Ideal> ideal_decompose(const Ideal &ideal, ContextRef context) { return plain::ideal_list_items(detail::get<detail::Shared<gt_ideal_list, gt_ideal_list_free>>(gt_ideal_decompose, context.handle(), ideal.handle())); }
inline Range<Ideal> ideal_primary_decomposition(const Ideal &ideal, ContextRef context) { return plain::ideal_list_items(detail::get<detail::Shared<gt_ideal_list, gt_ideal_list_free>>(gt_ideal_primary_decomposition, context.handle(), ideal.handle())); }
inline Range<Ideal> ideal_associated_primes(const Ideal &ideal, ContextRef context) { return plain::ideal_list_items(detail::get<detail::Shared<gt_ideal_list, gt_ideal_list_free>>(gt_ideal_associated_primes, context.handle(), ideal.handle())); }
inline Ideal ideal_radical(const Ideal &ideal, ContextRef context) { return detail::get<Ideal>(gt_ideal_radical, context.handle(), ideal.handle()); }
inline bool ideal_is_prime(const Ideal &ideal, ContextRef context) { return detail::get<bool>(gt_ideal_is_prime, context.handle(), ideal.handle()); }
inline size_t ideal_list_len(const detail::Shared<gt_ideal_list, gt_ideal_list_free> &list) { return detail::get<size_t>(gt_ideal_list_len, list.handle()); }
inline Ideal ideal_list_get(const detail::Shared<gt_ideal_list, gt_ideal_list_free> &list, size_t index) { return detail::get<Ideal>(gt_ideal_list_get, list.handle(), index); }
inline detail::Shared<gt_factorization, gt_factorization_free> polynomial_factor(const Polynomial &polynomial, ContextRef context) { return detail::get<detail::Shared<gt_factorization, gt_factorization_free>>(gt_polynomial_factor, context.handle(), polynomial.handle()); }
inline Polynomial polynomial_gcd(const Polynomial &a, const Polynomial &b, ContextRef context) { return detail::get<Polynomial>(gt_polynomial_gcd, context.handle(), a.handle(), b.handle()); }
inline Polynomial polynomial_divide(const Polynomial &dividend, const Polynomial &divisor, ContextRef context) { return detail::get<Polynomial>(gt_polynomial_divide, context.handle(), dividend.handle(), divisor.handle()); }
inline std::string factorization_constant(const detail::Shared<gt_factorization, gt_factorization_free> &factorization) { return detail::get<std::string>(gt_factorization_constant, factorization.handle()); }
inline size_t factorization_len(const detail::Shared<gt_factorization, gt_factorization_free> &factorization) { return detail::get<size_t>(gt_factorization_len, factorization.handle()); }
inline Polynomial factorization_factor(const detail::Shared<gt_factorization, gt_factorization_free> &factorization, size_t index) { return detail::get<Polynomial>(gt_factorization_factor, factorization.handle(), index); }
inline size_t factorization_multiplicity(const detail::Shared<gt_factorization, gt_factorization_free> &factorization, size_t index) { return detail::get<size_t>(gt_factorization_multiplicity, factorization.handle(), index); }
inline Ring nash_ring(const Game &game) { return detail::get<Ring>(gt_nash_ring, game.handle()); }
inline Ideal nash_ideal(const Game &game, ContextRef context) { return detail::get<Ideal>(gt_nash_ideal, context.handle(), game.handle()); }
inline Ideal spohn_ideal(const Game &game, ContextRef context) { return detail::get<Ideal>(gt_spohn_ideal, context.handle(), game.handle()); }
inline Ideal spohn_ideal_in(const ProbabilityRing &ring, const Game &game, ContextRef context) { return detail::get<Ideal>(gt_spohn_ideal_in, context.handle(), ring.handle(), game.handle()); }
inline PolynomialMatrix spohn_matrix(const ProbabilityRing &ring, const Game &game, size_t player, ContextRef context) { return detail::get<PolynomialMatrix>(gt_spohn_matrix, context.handle(), ring.handle(), game.handle(), player); }
inline PolynomialMatrix konstanz_matrix(const ProbabilityRing &ring, const Game &game, const std::string &name, ContextRef context) { return detail::get<PolynomialMatrix>(gt_konstanz_matrix, context.handle(), ring.handle(), game.handle(), detail::c_text(name)); }
inline Ideal ci_ideal(const ProbabilityRing &ring, const CiModel &model, ContextRef context) { return detail::get<Ideal>(gt_ci_ideal, context.handle(), ring.handle(), model.handle()); }
inline Ideal intersect_with_ci_model(const ProbabilityRing &ring, const Ideal &ideal, const CiModel &model, ContextRef context) { return detail::get<Ideal>(gt_intersect_with_ci_model, context.handle(), ring.handle(), ideal.handle(), model.handle()); }
inline Ideal spohn_ci(const Game &game, const CiModel &model, ContextRef context) { return detail::get<Ideal>(gt_spohn_ci, context.handle(), game.handle(), model.handle()); }
inline Ideal spohn_ci_in(const ProbabilityRing &ring, const Game &game, const CiModel &model, ContextRef context) { return detail::get<Ideal>(gt_spohn_ci_in, context.handle(), ring.handle(), game.handle(), model.handle()); }
inline Ideal ideal_new(const Ring &ring, const std::vector<Polynomial> &generators) { return detail::get<Ideal>(gt_ideal_new, ring.handle(), detail::c_handles(generators).data(), generators.size()); }
inline Ideal ideal_parse(const Ring &ring, const std::string &generators) { return detail::get<Ideal>(gt_ideal_parse, ring.handle(), detail::c_text(generators)); }
inline Ideal ideal_from_json(const std::string &json) { return detail::get<Ideal>(gt_ideal_from_json, detail::c_text(json)); }
inline Ring ideal_ring(const Ideal &ideal) { return detail::get<Ring>(gt_ideal_ring, ideal.handle()); }
inline size_t ideal_generator_count(const Ideal &ideal) { return detail::get<size_t>(gt_ideal_generator_count, ideal.handle()); }
inline Polynomial ideal_generator(const Ideal &ideal, size_t index) { return detail::get<Polynomial>(gt_ideal_generator, ideal.handle(), index); }
inline bool ideal_is_groebner_basis(const Ideal &ideal) { return detail::get<bool>(gt_ideal_is_groebner_basis, ideal.handle()); }
inline bool ideal_is_proved(const Ideal &ideal) { return detail::get<bool>(gt_ideal_is_proved, ideal.handle()); }
inline std::string ideal_to_json(const Ideal &ideal) { return detail::get<std::string>(gt_ideal_to_json, ideal.handle()); }
inline std::string ideal_to_macaulay2(const Ideal &ideal) { return detail::get<std::string>(gt_ideal_to_macaulay2, ideal.handle()); }
inline std::string ideal_to_singular(const Ideal &ideal) { return detail::get<std::string>(gt_ideal_to_singular, ideal.handle()); }
inline std::string ideal_to_msolve(const Ideal &ideal) { return detail::get<std::string>(gt_ideal_to_msolve, ideal.handle()); }
inline Ideal ideal_groebner_basis(const Ideal &ideal, ContextRef context) { return detail::get<Ideal>(gt_ideal_groebner_basis, context.handle(), ideal.handle()); }
inline Ideal ideal_minimal_generators(const Ideal &ideal, ContextRef context) { return detail::get<Ideal>(gt_ideal_minimal_generators, context.handle(), ideal.handle()); }
inline Polynomial ideal_normal_form(const Ideal &ideal, const Polynomial &polynomial, ContextRef context) { return detail::get<Polynomial>(gt_ideal_normal_form, context.handle(), ideal.handle(), polynomial.handle()); }
inline bool ideal_contains(const Ideal &ideal, const Polynomial &polynomial, ContextRef context) { return detail::get<bool>(gt_ideal_contains, context.handle(), ideal.handle(), polynomial.handle()); }
inline bool ideal_contains_ideal(const Ideal &ideal, const Ideal &other, ContextRef context) { return detail::get<bool>(gt_ideal_contains_ideal, context.handle(), ideal.handle(), other.handle()); }
inline bool ideal_equals(const Ideal &a, const Ideal &b, ContextRef context) { return detail::get<bool>(gt_ideal_equals, context.handle(), a.handle(), b.handle()); }
inline int64_t ideal_dim(const Ideal &ideal, ContextRef context) { return detail::get<int64_t>(gt_ideal_dim, context.handle(), ideal.handle()); }
inline int64_t ideal_codim(const Ideal &ideal, ContextRef context) { return detail::get<int64_t>(gt_ideal_codim, context.handle(), ideal.handle()); }
inline uint64_t ideal_degree(const Ideal &ideal, ContextRef context) { return detail::get<uint64_t>(gt_ideal_degree, context.handle(), ideal.handle()); }
inline std::string ideal_hilbert_series(const Ideal &ideal, ContextRef context) { return detail::get<std::string>(gt_ideal_hilbert_series, context.handle(), ideal.handle()); }
inline Ideal ideal_sum(const Ideal &a, const Ideal &b, ContextRef context) { return detail::get<Ideal>(gt_ideal_sum, context.handle(), a.handle(), b.handle()); }
inline Ideal ideal_product(const Ideal &a, const Ideal &b, ContextRef context) { return detail::get<Ideal>(gt_ideal_product, context.handle(), a.handle(), b.handle()); }
inline Ideal ideal_intersection(const Ideal &a, const Ideal &b, ContextRef context) { return detail::get<Ideal>(gt_ideal_intersection, context.handle(), a.handle(), b.handle()); }
inline Ideal ideal_quotient(const Ideal &ideal, const Ideal &divisor, ContextRef context) { return detail::get<Ideal>(gt_ideal_quotient, context.handle(), ideal.handle(), divisor.handle()); }
inline Ideal ideal_saturation(const Ideal &ideal, const Ideal &divisor, ContextRef context) { return detail::get<Ideal>(gt_ideal_saturation, context.handle(), ideal.handle(), divisor.handle()); }
inline Ideal ideal_eliminate(const Ideal &ideal, const Indices &variables, ContextRef context) { return detail::get<Ideal>(gt_ideal_eliminate, context.handle(), ideal.handle(), variables.data(), variables.size()); }
inline Ideal ideal_image(const Ideal &ideal, const RingMap &map, ContextRef context) { return detail::get<Ideal>(gt_ideal_image, context.handle(), ideal.handle(), map.handle()); }
inline Ideal ideal_preimage(const Ideal &ideal, const RingMap &map, ContextRef context) { return detail::get<Ideal>(gt_ideal_preimage, context.handle(), ideal.handle(), map.handle()); }
inline Polynomial ideal_hilbert_polynomial(const Ideal &ideal, ContextRef context) { return detail::get<Polynomial>(gt_ideal_hilbert_polynomial, context.handle(), ideal.handle()); }
inline int64_t ideal_genus(const Ideal &ideal, ContextRef context) { return detail::get<int64_t>(gt_ideal_genus, context.handle(), ideal.handle()); }
inline Ideal ideal_singular_locus(const Ideal &ideal, ContextRef context) { return detail::get<Ideal>(gt_ideal_singular_locus, context.handle(), ideal.handle()); }
inline bool ideal_is_smooth(const Ideal &ideal, bool projective, ContextRef context) { return detail::get<bool>(gt_ideal_is_smooth, context.handle(), ideal.handle(), int32_t{projective}); }
inline GenericVariety generic_spohn_ci(const Indices &format, const CiModel &model, ContextRef context) { return detail::get<GenericVariety>(gt_generic_spohn_ci, context.handle(), format.data(), format.size(), model.handle()); }
inline int64_t generic_variety_dim(const GenericVariety &variety) { return detail::get<int64_t>(gt_generic_variety_dim, variety.handle()); }
inline std::string generic_variety_degree(const GenericVariety &variety) { return detail::get<std::string>(gt_generic_variety_degree, variety.handle()); }
inline std::string generic_variety_genus(const GenericVariety &variety) { return detail::get<std::string>(gt_generic_variety_genus, variety.handle()); }
inline bool generic_variety_is_proved(const GenericVariety &variety) { return detail::get<bool>(gt_generic_variety_is_proved, variety.handle()); }
inline std::string generic_variety_to_json(const GenericVariety &variety) { return detail::get<std::string>(gt_generic_variety_to_json, variety.handle()); }
inline PolynomialMatrix polynomial_matrix_new(const Ring &ring, const std::vector<std::vector<Polynomial>> &entries) { return detail::get<PolynomialMatrix>(gt_polynomial_matrix_new, ring.handle(), entries.size(), detail::width(entries), detail::c_handles(detail::flatten(entries, detail::width(entries))).data()); }
inline Ring polynomial_matrix_ring(const PolynomialMatrix &matrix) { return detail::get<Ring>(gt_polynomial_matrix_ring, matrix.handle()); }
inline size_t polynomial_matrix_rows(const PolynomialMatrix &matrix) { return detail::get<size_t>(gt_polynomial_matrix_rows, matrix.handle()); }
inline size_t polynomial_matrix_columns(const PolynomialMatrix &matrix) { return detail::get<size_t>(gt_polynomial_matrix_columns, matrix.handle()); }
inline Polynomial polynomial_matrix_entry(const PolynomialMatrix &matrix, size_t row, size_t column) { return detail::get<Polynomial>(gt_polynomial_matrix_entry, matrix.handle(), row, column); }
inline PolynomialMatrix polynomial_matrix_mul(const PolynomialMatrix &left, const PolynomialMatrix &right, ContextRef context) { return detail::get<PolynomialMatrix>(gt_polynomial_matrix_mul, context.handle(), left.handle(), right.handle()); }
inline std::string polynomial_matrix_to_json(const PolynomialMatrix &matrix) { return detail::get<std::string>(gt_polynomial_matrix_to_json, matrix.handle()); }
inline Polynomial polynomial_matrix_determinant(const PolynomialMatrix &matrix, ContextRef context) { return detail::get<Polynomial>(gt_polynomial_matrix_determinant, context.handle(), matrix.handle()); }
inline Ideal polynomial_matrix_minors(const PolynomialMatrix &matrix, size_t size, ContextRef context) { return detail::get<Ideal>(gt_polynomial_matrix_minors, context.handle(), matrix.handle(), size); }
inline Polynomial polynomial_parse(const Ring &ring, const std::string &source) { return detail::get<Polynomial>(gt_polynomial_parse, ring.handle(), detail::c_text(source)); }
inline Polynomial polynomial_from_terms(const Ring &ring, const Strings &coefficients, const std::vector<std::vector<uint32_t>> &exponents) { return detail::get<Polynomial>(gt_polynomial_from_terms, ring.handle(), detail::c_texts(coefficients).data(), detail::c_array(detail::flatten(exponents, plain::ring_variable_count(ring)), coefficients.size() * plain::ring_variable_count(ring), "the exponents"), coefficients.size()); }
inline Ring polynomial_ring(const Polynomial &polynomial) { return detail::get<Ring>(gt_polynomial_ring, polynomial.handle()); }
inline std::string polynomial_to_string(const Polynomial &polynomial) { return detail::get<std::string>(gt_polynomial_to_string, polynomial.handle()); }
inline bool polynomial_equals(const Polynomial &a, const Polynomial &b) { return detail::get<bool>(gt_polynomial_equals, a.handle(), b.handle()); }
inline int64_t polynomial_degree(const Polynomial &polynomial) { return detail::get<int64_t>(gt_polynomial_degree, polynomial.handle()); }
inline bool polynomial_is_homogeneous(const Polynomial &polynomial) { return detail::get<bool>(gt_polynomial_is_homogeneous, polynomial.handle()); }
inline size_t polynomial_term_count(const Polynomial &polynomial) { return detail::get<size_t>(gt_polynomial_term_count, polynomial.handle()); }
inline std::string polynomial_term_coefficient(const Polynomial &polynomial, size_t term) { return detail::get<std::string>(gt_polynomial_term_coefficient, polynomial.handle(), term); }
inline std::vector<uint32_t> polynomial_term_exponents(const Polynomial &polynomial, size_t term) { return detail::get_array<uint32_t>(plain::ring_variable_count(plain::polynomial_ring(polynomial)), gt_polynomial_term_exponents, polynomial.handle(), term); }
inline std::string polynomial_coefficients(const Polynomial &polynomial) { return detail::get<std::string>(gt_polynomial_coefficients, polynomial.handle()); }
inline std::vector<int64_t> polynomial_coefficients_int64(const Polynomial &polynomial) { return detail::get_array<int64_t>(plain::polynomial_term_count(polynomial), gt_polynomial_coefficients_int64, polynomial.handle()); }
inline std::vector<std::vector<uint32_t>> polynomial_exponents(const Polynomial &polynomial) { return detail::split(detail::get_array<uint32_t>(plain::polynomial_term_count(polynomial) * plain::ring_variable_count(plain::polynomial_ring(polynomial)), gt_polynomial_exponents, polynomial.handle()), plain::polynomial_term_count(polynomial)); }
inline Polynomial polynomial_add(const Polynomial &a, const Polynomial &b) { return detail::get<Polynomial>(gt_polynomial_add, a.handle(), b.handle()); }
inline Polynomial polynomial_sub(const Polynomial &a, const Polynomial &b) { return detail::get<Polynomial>(gt_polynomial_sub, a.handle(), b.handle()); }
inline Polynomial polynomial_neg(const Polynomial &polynomial) { return detail::get<Polynomial>(gt_polynomial_neg, polynomial.handle()); }
inline Polynomial polynomial_mul(const Polynomial &a, const Polynomial &b, ContextRef context) { return detail::get<Polynomial>(gt_polynomial_mul, context.handle(), a.handle(), b.handle()); }
inline Polynomial polynomial_pow(const Polynomial &polynomial, size_t exponent, ContextRef context) { return detail::get<Polynomial>(gt_polynomial_pow, context.handle(), polynomial.handle(), exponent); }
inline Polynomial polynomial_derivative(const Polynomial &polynomial, size_t variable) { return detail::get<Polynomial>(gt_polynomial_derivative, polynomial.handle(), variable); }
inline std::string polynomial_evaluate(const Polynomial &polynomial, const Strings &point, ContextRef context) { return detail::get<std::string>(gt_polynomial_evaluate, context.handle(), polynomial.handle(), detail::c_texts(point).data(), point.size()); }
inline std::string polynomial_to_latex(const Polynomial &polynomial) { return detail::get<std::string>(gt_polynomial_to_latex, polynomial.handle()); }
inline Polynomial polynomial_denominator(const Polynomial &polynomial) { return detail::get<Polynomial>(gt_polynomial_denominator, polynomial.handle()); }
inline ProbabilityRing probability_ring_new(const Indices &format, const std::string &coefficients, const std::string &name) { return detail::get<ProbabilityRing>(gt_probability_ring_new, format.data(), format.size(), detail::c_text(coefficients), detail::c_text(name)); }
inline ProbabilityRing game_probability_ring(const Game &game) { return detail::get<ProbabilityRing>(gt_game_probability_ring, game.handle()); }
inline Ring probability_ring_ring(const ProbabilityRing &ring) { return detail::get<Ring>(gt_probability_ring_ring, ring.handle()); }
inline size_t probability_ring_players(const ProbabilityRing &ring) { return detail::get<size_t>(gt_probability_ring_players, ring.handle()); }
inline Indices probability_ring_format(const ProbabilityRing &ring) { return detail::get_array<size_t>(plain::probability_ring_players(ring), gt_probability_ring_format, ring.handle()); }
inline Polynomial probability_ring_variable(const ProbabilityRing &ring, const Indices &profile) { return detail::get<Polynomial>(gt_probability_ring_variable, ring.handle(), detail::c_array(profile, plain::probability_ring_players(ring), "the profile")); }
inline Ideal probability_sum_ideal(const ProbabilityRing &ring) { return detail::get<Ideal>(gt_probability_sum_ideal, ring.handle()); }
inline Ring markov_ring(const ProbabilityRing &ring) { return detail::get<Ring>(gt_markov_ring, ring.handle()); }
inline RingMap map_to_markov_ring(const ProbabilityRing &ring) { return detail::get<RingMap>(gt_map_to_markov_ring, ring.handle()); }
inline RingMap map_from_markov_ring(const ProbabilityRing &ring) { return detail::get<RingMap>(gt_map_from_markov_ring, ring.handle()); }
inline Ring ring_new(uint64_t characteristic, const Strings &names) { return detail::get<Ring>(gt_ring_new, characteristic, detail::c_texts(names).data(), names.size()); }
inline Ring ring_parse(const std::string &source) { return detail::get<Ring>(gt_ring_parse, detail::c_text(source)); }
inline std::string ring_to_string(const Ring &ring) { return detail::get<std::string>(gt_ring_to_string, ring.handle()); }
inline uint64_t ring_characteristic(const Ring &ring) { return detail::get<uint64_t>(gt_ring_characteristic, ring.handle()); }
inline size_t ring_variable_count(const Ring &ring) { return detail::get<size_t>(gt_ring_variable_count, ring.handle()); }
inline std::string ring_variable_name(const Ring &ring, size_t index) { return detail::get<std::string>(gt_ring_variable_name, ring.handle(), index); }
inline std::optional<size_t> ring_variable_index(const Ring &ring, const std::string &name) { return detail::get_optional_index(gt_ring_variable_index, ring.handle(), detail::c_text(name)); }
inline Polynomial ring_variable(const Ring &ring, size_t index) { return detail::get<Polynomial>(gt_ring_variable, ring.handle(), index); }
inline bool ring_equals(const Ring &a, const Ring &b) { return detail::get<bool>(gt_ring_equals, a.handle(), b.handle()); }
inline size_t ring_inverted_count(const Ring &ring) { return detail::get<size_t>(gt_ring_inverted_count, ring.handle()); }
inline RingMap ring_map_new(const Ring &source, const Ring &target, const std::vector<Polynomial> &images) { return detail::get<RingMap>(gt_ring_map_new, source.handle(), target.handle(), detail::c_handles(images).data(), images.size()); }
inline RingMap ring_map_parse(const Ring &source, const Ring &target, const std::string &images) { return detail::get<RingMap>(gt_ring_map_parse, source.handle(), target.handle(), detail::c_text(images)); }
inline Ring ring_map_source(const RingMap &map) { return detail::get<Ring>(gt_ring_map_source, map.handle()); }
inline Ring ring_map_target(const RingMap &map) { return detail::get<Ring>(gt_ring_map_target, map.handle()); }
inline Polynomial ring_map_image(const RingMap &map, size_t variable) { return detail::get<Polynomial>(gt_ring_map_image, map.handle(), variable); }
inline Polynomial ring_map_apply(const RingMap &map, const Polynomial &polynomial, ContextRef context) { return detail::get<Polynomial>(gt_ring_map_apply, context.handle(), map.handle(), polynomial.handle()); }
inline bool spohn_curve_is_smooth(const Game &game, ContextRef context) { return detail::get<bool>(gt_spohn_curve_is_smooth, context.handle(), game.handle()); }
inline std::string spohn_curve_j_invariant(const Game &game, ContextRef context) { return detail::get<std::string>(gt_spohn_curve_j_invariant, context.handle(), game.handle()); }
inline Existence find_ci_equilibrium(const Game &game, const CiModel *model, const Strings &above, ContextRef context) { return detail::get<Existence>(gt_find_ci_equilibrium, context.handle(), game.handle(), model ? model->handle() : nullptr, detail::c_texts(above).data(), above.size()); }
inline Existence find_pareto_improvement(const Game &game, const CiModel *model, const Equilibrium &equilibrium, ContextRef context) { return detail::get<Existence>(gt_find_pareto_improvement, context.handle(), game.handle(), model ? model->handle() : nullptr, equilibrium.handle()); }
inline RealPoints sample_ci_equilibria(const Game &game, const CiModel *model, size_t wanted, ContextRef context) { return detail::get<RealPoints>(gt_sample_ci_equilibria, context.handle(), game.handle(), model ? model->handle() : nullptr, wanted); }
inline Supremum ci_supremum(const Game &game, const CiModel *model, const Strings &weights, const std::string &tolerance, ContextRef context) { return detail::get<Supremum>(gt_ci_supremum, context.handle(), game.handle(), model ? model->handle() : nullptr, detail::c_texts(weights).data(), weights.size(), detail::c_text(tolerance)); }
inline std::string supremum_lower(const Supremum &supremum) { return detail::get<std::string>(gt_supremum_lower, supremum.handle()); }
inline std::string supremum_upper(const Supremum &supremum) { return detail::get<std::string>(gt_supremum_upper, supremum.handle()); }
inline RealPoint supremum_point(const Supremum &supremum) { return detail::get<RealPoint>(gt_supremum_point, supremum.handle()); }
inline bool supremum_is_complete(const Supremum &supremum) { return detail::get<bool>(gt_supremum_is_complete, supremum.handle()); }
inline bool supremum_is_proved(const Supremum &supremum) { return detail::get<bool>(gt_supremum_is_proved, supremum.handle()); }
inline std::string supremum_to_json(const Supremum &supremum) { return detail::get<std::string>(gt_supremum_to_json, supremum.handle()); }
inline Curve ci_curve(const Game &game, const CiModel *model, ContextRef context) { return detail::get<Curve>(gt_ci_curve, context.handle(), game.handle(), model ? model->handle() : nullptr); }
inline size_t curve_arc_count(const Curve &curve) { return detail::get<size_t>(gt_curve_arc_count, curve.handle()); }
inline Arc curve_arc(const Curve &curve, size_t index) { return detail::get<Arc>(gt_curve_arc, curve.handle(), index); }
inline RealPoints curve_isolated(const Curve &curve) { return detail::get<RealPoints>(gt_curve_isolated, curve.handle()); }
inline bool curve_is_proved(const Curve &curve) { return detail::get<bool>(gt_curve_is_proved, curve.handle()); }
inline std::string curve_to_json(const Curve &curve) { return detail::get<std::string>(gt_curve_to_json, curve.handle()); }
inline RealPoints arc_ends(const Arc &arc) { return detail::get<RealPoints>(gt_arc_ends, arc.handle()); }
inline RealPoints arc_points(const Arc &arc) { return detail::get<RealPoints>(gt_arc_points, arc.handle()); }
inline Existence dependency_at_payoffs(const Game &game, const Strings &payoffs, ContextRef context) { return detail::get<Existence>(gt_dependency_at_payoffs, context.handle(), game.handle(), detail::c_texts(payoffs).data(), payoffs.size()); }
inline Polytope dependency_polytope(const Game &game, const Strings &payoffs, ContextRef context) { return detail::get<Polytope>(gt_dependency_polytope, context.handle(), game.handle(), detail::c_texts(payoffs).data(), payoffs.size()); }
inline Region payoff_region(const Game &game, ContextRef context) { return detail::get<Region>(gt_payoff_region, context.handle(), game.handle()); }
inline size_t region_cell_count(const Region &region) { return detail::get<size_t>(gt_region_cell_count, region.handle()); }
inline SignCell region_cell(const Region &region, size_t index) { return detail::get<SignCell>(gt_region_cell, region.handle(), index); }
inline std::string region_to_string(const Region &region) { return detail::get<std::string>(gt_region_to_string, region.handle()); }
inline bool region_is_proved(const Region &region) { return detail::get<bool>(gt_region_is_proved, region.handle()); }
inline std::string region_to_json(const Region &region) { return detail::get<std::string>(gt_region_to_json, region.handle()); }
inline size_t sign_cell_dim(const SignCell &cell) { return detail::get<size_t>(gt_sign_cell_dim, cell.handle()); }
inline RealPoint sign_cell_point(const SignCell &cell) { return detail::get<RealPoint>(gt_sign_cell_point, cell.handle()); }
inline size_t sign_cell_equation_count(const SignCell &cell) { return detail::get<size_t>(gt_sign_cell_equation_count, cell.handle()); }
inline Polynomial sign_cell_equation(const SignCell &cell, size_t index) { return detail::get<Polynomial>(gt_sign_cell_equation, cell.handle(), index); }
inline size_t sign_cell_strict_inequality_count(const SignCell &cell) { return detail::get<size_t>(gt_sign_cell_strict_inequality_count, cell.handle()); }
inline Polynomial sign_cell_strict_inequality(const SignCell &cell, size_t index) { return detail::get<Polynomial>(gt_sign_cell_strict_inequality, cell.handle(), index); }
inline size_t sign_cell_weak_inequality_count(const SignCell &cell) { return detail::get<size_t>(gt_sign_cell_weak_inequality_count, cell.handle()); }
inline Polynomial sign_cell_weak_inequality(const SignCell &cell, size_t index) { return detail::get<Polynomial>(gt_sign_cell_weak_inequality, cell.handle(), index); }
inline std::string sign_cell_to_string(const SignCell &cell) { return detail::get<std::string>(gt_sign_cell_to_string, cell.handle()); }
inline Boxes payoff_boxes(const Game &game, size_t resolution, ContextRef context) { return detail::get<Boxes>(gt_payoff_boxes, context.handle(), game.handle(), resolution); }
inline Matrix boxes_inside(const Boxes &boxes) { return detail::get<Matrix>(gt_boxes_inside, boxes.handle()); }
inline Matrix boxes_outside(const Boxes &boxes) { return detail::get<Matrix>(gt_boxes_outside, boxes.handle()); }
inline Matrix boxes_undecided(const Boxes &boxes) { return detail::get<Matrix>(gt_boxes_undecided, boxes.handle()); }
inline std::string boxes_to_json(const Boxes &boxes) { return detail::get<std::string>(gt_boxes_to_json, boxes.handle()); }
inline Equilibria nash_equilibria(const Game &game, ContextRef context) { return detail::get<Equilibria>(gt_nash_equilibria, context.handle(), game.handle()); }
inline Equilibria symmetric_nash_equilibria(const Game &game, ContextRef context) { return detail::get<Equilibria>(gt_symmetric_nash_equilibria, context.handle(), game.handle()); }
inline std::vector<Indices> pure_nash_equilibria(const Game &game, ContextRef context) { return detail::index_rows(detail::get<Matrix>(gt_pure_nash_equilibria, context.handle(), game.handle()).to_double()); }
inline std::string equilibria_to_json(const Equilibria &equilibria) { return detail::get<std::string>(gt_equilibria_to_json, equilibria.handle()); }
inline bool equilibria_is_complete(const Equilibria &equilibria) { return detail::get<bool>(gt_equilibria_is_complete, equilibria.handle()); }
inline bool equilibria_is_proved(const Equilibria &equilibria) { return detail::get<bool>(gt_equilibria_is_proved, equilibria.handle()); }
inline std::optional<bool> equilibria_is_finite(const Equilibria &equilibria) { return detail::get_decision(gt_equilibria_is_finite, equilibria.handle()); }
inline size_t equilibria_point_count(const Equilibria &equilibria) { return detail::get<size_t>(gt_equilibria_point_count, equilibria.handle()); }
inline Equilibrium equilibria_point(const Equilibria &equilibria, size_t index) { return detail::get<Equilibrium>(gt_equilibria_point, equilibria.handle(), index); }
inline size_t equilibria_continuum_count(const Equilibria &equilibria) { return detail::get<size_t>(gt_equilibria_continuum_count, equilibria.handle()); }
inline Continuum equilibria_continuum(const Equilibria &equilibria, size_t index) { return detail::get<Continuum>(gt_equilibria_continuum, equilibria.handle(), index); }
inline size_t equilibria_nash_subset_count(const Equilibria &equilibria) { return detail::get<size_t>(gt_equilibria_nash_subset_count, equilibria.handle()); }
inline size_t equilibria_nash_subset_len(const Equilibria &equilibria, size_t index) { return detail::get<size_t>(gt_equilibria_nash_subset_len, equilibria.handle(), index); }
inline Indices equilibria_nash_subset(const Equilibria &equilibria, size_t index) { return detail::get_array<size_t>(plain::equilibria_nash_subset_len(equilibria, index), gt_equilibria_nash_subset, equilibria.handle(), index); }
inline size_t equilibria_component_count(const Equilibria &equilibria) { return detail::get<size_t>(gt_equilibria_component_count, equilibria.handle()); }
inline size_t equilibria_component_len(const Equilibria &equilibria, size_t index) { return detail::get<size_t>(gt_equilibria_component_len, equilibria.handle(), index); }
inline Indices equilibria_component(const Equilibria &equilibria, size_t index) { return detail::get_array<size_t>(plain::equilibria_component_len(equilibria, index), gt_equilibria_component, equilibria.handle(), index); }
inline Indices equilibria_point_orbits(const Equilibria &equilibria) { return detail::get_array<size_t>(plain::equilibria_point_count(equilibria), gt_equilibria_point_orbits, equilibria.handle()); }
inline Indices equilibria_continuum_orbits(const Equilibria &equilibria) { return detail::get_array<size_t>(plain::equilibria_continuum_count(equilibria), gt_equilibria_continuum_orbits, equilibria.handle()); }
inline size_t continuum_dim(const Continuum &continuum) { return detail::get<size_t>(gt_continuum_dim, continuum.handle()); }
inline Equilibrium continuum_point(const Continuum &continuum) { return detail::get<Equilibrium>(gt_continuum_point, continuum.handle()); }
inline bool continuum_is_saturated(const Continuum &continuum) { return detail::get<bool>(gt_continuum_is_saturated, continuum.handle()); }
inline Ideal continuum_equations(const Continuum &continuum) { return detail::get<Ideal>(gt_continuum_equations, continuum.handle()); }
inline Ideal continuum_ideal(const Continuum &continuum) { return detail::get<Ideal>(gt_continuum_ideal, continuum.handle()); }
inline Reduction remove_dominated(const Game &game, bool weak, bool mixed, bool iterated, ContextRef context) { return detail::get<Reduction>(gt_remove_dominated, context.handle(), game.handle(), int32_t{weak}, int32_t{mixed}, int32_t{iterated}); }
inline Game reduction_game(const Reduction &reduction) { return detail::get<Game>(gt_reduction_game, reduction.handle()); }
inline Indices reduction_kept(const Reduction &reduction, size_t player) { return detail::get_array<size_t>(plain::game_format(plain::reduction_game(reduction)).at(player), gt_reduction_kept, reduction.handle(), player); }
inline std::vector<Indices> reduction_removed(const Reduction &reduction) { return detail::index_rows(detail::get<Matrix>(gt_reduction_removed, reduction.handle()).to_double()); }
inline Matrix reduction_dominator(const Reduction &reduction, size_t index) { return detail::get<Matrix>(gt_reduction_dominator, reduction.handle(), index); }
inline std::string reduction_to_json(const Reduction &reduction) { return detail::get<std::string>(gt_reduction_to_json, reduction.handle()); }
inline Maximin game_maximin(const Game &game, size_t player, ContextRef context) { return detail::get<Maximin>(gt_game_maximin, context.handle(), game.handle(), player); }
inline std::string maximin_value(const Maximin &maximin) { return detail::get<std::string>(gt_maximin_value, maximin.handle()); }
inline Strings maximin_strategy(const Maximin &maximin) { return detail::get<Matrix>(gt_maximin_strategy, maximin.handle()).rows()[0]; }
inline Strings maximin_punishment(const Maximin &maximin) { return detail::get<Matrix>(gt_maximin_punishment, maximin.handle()).rows()[0]; }
inline std::string maximin_to_json(const Maximin &maximin) { return detail::get<std::string>(gt_maximin_to_json, maximin.handle()); }
inline Equilibrium find_nash_equilibrium(const Game &game, ContextRef context) { return detail::get<Equilibrium>(gt_find_nash_equilibrium, context.handle(), game.handle()); }
inline std::string equilibrium_to_json(const Equilibrium &point) { return detail::get<std::string>(gt_equilibrium_to_json, point.handle()); }
inline size_t equilibrium_players(const Equilibrium &point) { return detail::get<size_t>(gt_equilibrium_players, point.handle()); }
inline Indices equilibrium_format(const Equilibrium &point) { return detail::get_array<size_t>(plain::equilibrium_players(point), gt_equilibrium_format, point.handle()); }
inline std::vector<std::vector<int32_t>> equilibrium_support(const Equilibrium &point) { return detail::split(detail::get_array<int32_t>(detail::sum(plain::equilibrium_format(point)), gt_equilibrium_support, point.handle()), plain::equilibrium_format(point)); }
inline std::optional<bool> equilibrium_is_isolated(const Equilibrium &point) { return detail::get_decision(gt_equilibrium_is_isolated, point.handle()); }
inline std::vector<std::vector<double>> equilibrium_approx(const Equilibrium &point) { return detail::split(detail::get_array<double>(detail::sum(plain::equilibrium_format(point)), gt_equilibrium_approx, point.handle()), plain::equilibrium_format(point)); }
inline std::vector<std::vector<double>> equilibrium_enclosure(const Equilibrium &point) { return detail::split(detail::get_array<double>(detail::sum(plain::equilibrium_format(point)) * 2, gt_equilibrium_enclosure, point.handle()), detail::sum(plain::equilibrium_format(point))); }
inline std::vector<double> equilibrium_approx_payoffs(const Equilibrium &point) { return detail::get_array<double>(plain::equilibrium_players(point), gt_equilibrium_approx_payoffs, point.handle()); }
inline bool equilibrium_is_known_rational(const Equilibrium &point) { return detail::get<bool>(gt_equilibrium_is_known_rational, point.handle()); }
inline Real equilibrium_exact_probability(const Equilibrium &point, size_t player, size_t strategy, ContextRef context) { return detail::get<Real>(gt_equilibrium_exact_probability, context.handle(), point.handle(), player, strategy); }
inline Real equilibrium_exact_payoff(const Equilibrium &point, size_t player, ContextRef context) { return detail::get<Real>(gt_equilibrium_exact_payoff, context.handle(), point.handle(), player); }
inline RealPoint equilibrium_to_real_point(const Equilibrium &point, ContextRef context) { return detail::get<RealPoint>(gt_equilibrium_to_real_point, context.handle(), point.handle()); }
inline Refinement refine_equilibria(const Game &game, ContextRef context) { return detail::get<Refinement>(gt_refine_equilibria, context.handle(), game.handle()); }
inline Equilibria refinement_equilibria(const Refinement &refinement) { return detail::get<Equilibria>(gt_refinement_equilibria, refinement.handle()); }
inline bool refinement_is_complete(const Refinement &refinement) { return detail::get<bool>(gt_refinement_is_complete, refinement.handle()); }
inline bool refinement_is_proved(const Refinement &refinement) { return detail::get<bool>(gt_refinement_is_proved, refinement.handle()); }
inline std::string refinement_to_json(const Refinement &refinement) { return detail::get<std::string>(gt_refinement_to_json, refinement.handle()); }
inline size_t refinement_quality_count(const Refinement &refinement) { return detail::get<size_t>(gt_refinement_quality_count, refinement.handle()); }
inline Qualities refinement_quality(const Refinement &refinement, size_t index) { return detail::get<Qualities>(gt_refinement_quality, refinement.handle(), index); }
inline size_t refinement_component_count(const Refinement &refinement) { return detail::get<size_t>(gt_refinement_component_count, refinement.handle()); }
inline RefinedComponent refinement_component(const Refinement &refinement, size_t index) { return detail::get<RefinedComponent>(gt_refinement_component, refinement.handle(), index); }
inline size_t refinement_perfect_subset_count(const Refinement &refinement) { return detail::get<size_t>(gt_refinement_perfect_subset_count, refinement.handle()); }
inline size_t refinement_perfect_subset_len(const Refinement &refinement, size_t index) { return detail::get<size_t>(gt_refinement_perfect_subset_len, refinement.handle(), index); }
inline Indices refinement_perfect_subset(const Refinement &refinement, size_t index) { return detail::get_array<size_t>(plain::refinement_perfect_subset_len(refinement, index), gt_refinement_perfect_subset, refinement.handle(), index); }
inline std::optional<bool> qualities_is_strict(const Qualities &qualities) { return detail::get_decision(gt_qualities_is_strict, qualities.handle()); }
inline std::optional<bool> qualities_is_quasi_strict(const Qualities &qualities) { return detail::get_decision(gt_qualities_is_quasi_strict, qualities.handle()); }
inline std::optional<bool> qualities_is_regular(const Qualities &qualities) { return detail::get_decision(gt_qualities_is_regular, qualities.handle()); }
inline std::optional<bool> qualities_is_undominated(const Qualities &qualities) { return detail::get_decision(gt_qualities_is_undominated, qualities.handle()); }
inline std::optional<bool> qualities_is_perfect(const Qualities &qualities) { return detail::get_decision(gt_qualities_is_perfect, qualities.handle()); }
inline std::optional<int64_t> qualities_index(const Qualities &qualities) { return detail::get_optional_integer(gt_qualities_index, qualities.handle()); }
inline Component refined_component_component(const RefinedComponent &refined) { return detail::get<Component>(gt_refined_component_component, refined.handle()); }
inline std::optional<int64_t> refined_component_index(const RefinedComponent &refined) { return detail::get_optional_integer(gt_refined_component_index, refined.handle()); }
inline std::optional<bool> refined_component_has_perfect(const RefinedComponent &refined) { return detail::get_decision(gt_refined_component_has_perfect, refined.handle()); }
inline std::optional<Equilibrium> refined_component_perfect(const RefinedComponent &refined) { return detail::or_none([&] { return detail::get<Equilibrium>(gt_refined_component_perfect, refined.handle()); }); }
inline bool is_proper(const Game &game, const Equilibrium &point, ContextRef context) { return detail::get<bool>(gt_is_proper, context.handle(), game.handle(), point.handle()); }
inline Range<Equilibrium> stable_strategies(const Game &game, ContextRef context) { return plain::equilibrium_list_items(detail::get<detail::Shared<gt_equilibrium_list, gt_equilibrium_list_free>>(gt_stable_strategies, context.handle(), game.handle())); }
inline size_t equilibrium_list_len(const detail::Shared<gt_equilibrium_list, gt_equilibrium_list_free> &list) { return detail::get<size_t>(gt_equilibrium_list_len, list.handle()); }
inline Equilibrium equilibrium_list_get(const detail::Shared<gt_equilibrium_list, gt_equilibrium_list_free> &list, size_t index) { return detail::get<Equilibrium>(gt_equilibrium_list_get, list.handle(), index); }
inline EquilibriumSet describe_equilibria(const Game &game, ContextRef context) { return detail::get<EquilibriumSet>(gt_describe_equilibria, context.handle(), game.handle()); }
inline Equilibria equilibrium_set_equilibria(const EquilibriumSet &answer) { return detail::get<Equilibria>(gt_equilibrium_set_equilibria, answer.handle()); }
inline bool equilibrium_set_is_complete(const EquilibriumSet &answer) { return detail::get<bool>(gt_equilibrium_set_is_complete, answer.handle()); }
inline bool equilibrium_set_is_proved(const EquilibriumSet &answer) { return detail::get<bool>(gt_equilibrium_set_is_proved, answer.handle()); }
inline std::string equilibrium_set_to_json(const EquilibriumSet &answer) { return detail::get<std::string>(gt_equilibrium_set_to_json, answer.handle()); }
inline size_t equilibrium_set_component_count(const EquilibriumSet &answer) { return detail::get<size_t>(gt_equilibrium_set_component_count, answer.handle()); }
inline Component equilibrium_set_component(const EquilibriumSet &answer, size_t index) { return detail::get<Component>(gt_equilibrium_set_component, answer.handle(), index); }
inline size_t equilibrium_set_shape_count(const EquilibriumSet &answer) { return detail::get<size_t>(gt_equilibrium_set_shape_count, answer.handle()); }
inline Shape equilibrium_set_shape(const EquilibriumSet &answer, size_t index) { return detail::get<Shape>(gt_equilibrium_set_shape, answer.handle(), index); }
inline std::string equilibrium_set_to_latex(const EquilibriumSet &answer, const Game &game, ContextRef context) { return detail::get<std::string>(gt_equilibrium_set_to_latex, context.handle(), answer.handle(), game.handle()); }
inline size_t component_dim(const Component &component) { return detail::get<size_t>(gt_component_dim, component.handle()); }
inline size_t component_point_count(const Component &component) { return detail::get<size_t>(gt_component_point_count, component.handle()); }
inline Indices component_points(const Component &component) { return detail::get_array<size_t>(plain::component_point_count(component), gt_component_points, component.handle()); }
inline size_t component_continuum_count(const Component &component) { return detail::get<size_t>(gt_component_continuum_count, component.handle()); }
inline Indices component_continua(const Component &component) { return detail::get_array<size_t>(plain::component_continuum_count(component), gt_component_continua, component.handle()); }
inline size_t component_players(const Component &component) { return detail::get<size_t>(gt_component_players, component.handle()); }
inline Real component_least_payoff(const Component &component, size_t index, ContextRef context) { return detail::get<Real>(gt_component_least_payoff, context.handle(), component.handle(), index); }
inline Equilibrium component_minimizer(const Component &component, size_t index) { return detail::get<Equilibrium>(gt_component_minimizer, component.handle(), index); }
inline Real component_greatest_payoff(const Component &component, size_t index, ContextRef context) { return detail::get<Real>(gt_component_greatest_payoff, context.handle(), component.handle(), index); }
inline Equilibrium component_maximizer(const Component &component, size_t index) { return detail::get<Equilibrium>(gt_component_maximizer, component.handle(), index); }
inline size_t shape_equation_count(const Shape &shape) { return detail::get<size_t>(gt_shape_equation_count, shape.handle()); }
inline Polynomial shape_equation(const Shape &shape, size_t index) { return detail::get<Polynomial>(gt_shape_equation, shape.handle(), index); }
inline size_t shape_inequality_count(const Shape &shape) { return detail::get<size_t>(gt_shape_inequality_count, shape.handle()); }
inline Polynomial shape_inequality(const Shape &shape, size_t index) { return detail::get<Polynomial>(gt_shape_inequality, shape.handle(), index); }
inline size_t shape_vertex_count(const Shape &shape) { return detail::get<size_t>(gt_shape_vertex_count, shape.handle()); }
inline Equilibrium shape_vertex(const Shape &shape, size_t index) { return detail::get<Equilibrium>(gt_shape_vertex, shape.handle(), index); }
inline size_t shape_end_count(const Shape &shape) { return detail::get<size_t>(gt_shape_end_count, shape.handle()); }
inline Equilibrium shape_end(const Shape &shape, size_t index) { return detail::get<Equilibrium>(gt_shape_end, shape.handle(), index); }
inline size_t shape_loops(const Shape &shape) { return detail::get<size_t>(gt_shape_loops, shape.handle()); }
inline std::optional<bool> shape_is_maximal(const Shape &shape) { return detail::get_decision(gt_shape_is_maximal, shape.handle()); }
inline EquilibriumBatch first_equilibria(const Game &game, ContextRef context) { return detail::get<EquilibriumBatch>(gt_first_equilibria, context.handle(), game.handle()); }
inline Equilibria equilibrium_batch_equilibria(const EquilibriumBatch &batch) { return detail::get<Equilibria>(gt_equilibrium_batch_equilibria, batch.handle()); }
inline bool equilibrium_batch_is_last(const EquilibriumBatch &batch) { return detail::get<bool>(gt_equilibrium_batch_is_last, batch.handle()); }
inline EquilibriumBatch equilibrium_batch_next(const EquilibriumBatch &batch, ContextRef context) { return detail::get<EquilibriumBatch>(gt_equilibrium_batch_next, context.handle(), batch.handle()); }
inline int64_t count_equilibria(const Game &game, ContextRef context) { return detail::get<int64_t>(gt_count_equilibria, context.handle(), game.handle()); }
inline std::string nash_equilibria_part(const Game &game, size_t part, size_t parts, ContextRef context) { return detail::get<std::string>(gt_nash_equilibria_part, context.handle(), game.handle(), part, parts); }
inline Equilibria merge_equilibria(const Game &game, const Strings &parts, ContextRef context) { return detail::get<Equilibria>(gt_merge_equilibria, context.handle(), game.handle(), detail::c_texts(parts).data(), parts.size()); }
inline size_t equilibria_missing_parts_len(const Equilibria &equilibria) { return detail::get<size_t>(gt_equilibria_missing_parts_len, equilibria.handle()); }
inline Indices equilibria_missing_parts(const Equilibria &equilibria) { return detail::get_array<size_t>(plain::equilibria_missing_parts_len(equilibria), gt_equilibria_missing_parts, equilibria.handle()); }
inline NashFamily nash_by_parameter(const Game &game, ContextRef context) { return detail::get<NashFamily>(gt_nash_by_parameter, context.handle(), game.handle()); }
inline NashFamily nash_by_parameter_between(const Game &game, const std::string &low, const std::string &high, ContextRef context) { return detail::get<NashFamily>(gt_nash_by_parameter_between, context.handle(), game.handle(), low.empty() ? nullptr : detail::c_text(low), high.empty() ? nullptr : detail::c_text(high)); }
inline bool nash_family_is_proved(const NashFamily &family) { return detail::get<bool>(gt_nash_family_is_proved, family.handle()); }
inline std::string nash_family_to_json(const NashFamily &family) { return detail::get<std::string>(gt_nash_family_to_json, family.handle()); }
inline Report nash_family_report(const NashFamily &family) { return detail::get<Report>(gt_nash_family_report, family.handle()); }
inline size_t nash_family_value_count(const NashFamily &family) { return detail::get<size_t>(gt_nash_family_value_count, family.handle()); }
inline Real nash_family_value(const NashFamily &family, size_t index) { return detail::get<Real>(gt_nash_family_value, family.handle(), index); }
inline Stage nash_family_on_interval(const NashFamily &family, size_t index) { return detail::get<Stage>(gt_nash_family_on_interval, family.handle(), index); }
inline Stage nash_family_at_value(const NashFamily &family, size_t index) { return detail::get<Stage>(gt_nash_family_at_value, family.handle(), index); }
inline Stage nash_family_at(const NashFamily &family, const Real &value) { return detail::get<Stage>(gt_nash_family_at, family.handle(), value.handle()); }
inline RealPoints nash_family_points_at(const NashFamily &family, const Real &value, ContextRef context) { return detail::get<RealPoints>(gt_nash_family_points_at, context.handle(), family.handle(), value.handle()); }
inline size_t nash_family_branch_count(const NashFamily &family) { return detail::get<size_t>(gt_nash_family_branch_count, family.handle()); }
inline Branch nash_family_branch(const NashFamily &family, size_t index) { return detail::get<Branch>(gt_nash_family_branch, family.handle(), index); }
inline Drawing nash_family_draw(const NashFamily &family, size_t player, size_t strategy, ContextRef context) { return detail::get<Drawing>(gt_nash_family_draw, context.handle(), family.handle(), player, strategy); }
inline size_t branch_player_count(const Branch &branch) { return detail::get<size_t>(gt_branch_player_count, branch.handle()); }
inline size_t branch_support_len(const Branch &branch, size_t index) { return detail::get<size_t>(gt_branch_support_len, branch.handle(), index); }
inline Indices branch_support_of(const Branch &branch, size_t index) { return detail::get_array<size_t>(plain::branch_support_len(branch, index), gt_branch_support_of, branch.handle(), index); }
inline std::optional<Real> branch_low(const Branch &branch) { return detail::or_none([&] { return detail::get<Real>(gt_branch_low, branch.handle()); }); }
inline std::optional<Real> branch_high(const Branch &branch) { return detail::or_none([&] { return detail::get<Real>(gt_branch_high, branch.handle()); }); }
inline RealPoint branch_point(const Branch &branch) { return detail::get<RealPoint>(gt_branch_point, branch.handle()); }
inline Polynomial branch_polynomial(const Branch &branch, size_t player, size_t strategy) { return detail::get<Polynomial>(gt_branch_polynomial, branch.handle(), player, strategy); }
inline std::string branch_formula(const Branch &branch, size_t player, size_t strategy) { return detail::get<std::string>(gt_branch_formula, branch.handle(), player, strategy); }
inline Discriminant family_discriminant(const Game &game, ContextRef context) { return detail::get<Discriminant>(gt_family_discriminant, context.handle(), game.handle()); }
inline bool discriminant_is_proved(const Discriminant &discriminant) { return detail::get<bool>(gt_discriminant_is_proved, discriminant.handle()); }
inline std::string discriminant_to_json(const Discriminant &discriminant) { return detail::get<std::string>(gt_discriminant_to_json, discriminant.handle()); }
inline Report discriminant_report(const Discriminant &discriminant) { return detail::get<Report>(gt_discriminant_report, discriminant.handle()); }
inline size_t discriminant_factor_count(const Discriminant &discriminant) { return detail::get<size_t>(gt_discriminant_factor_count, discriminant.handle()); }
inline Hypersurface discriminant_factor(const Discriminant &discriminant, size_t index) { return detail::get<Hypersurface>(gt_discriminant_factor, discriminant.handle(), index); }
inline Polynomial hypersurface_polynomial(const Hypersurface &factor) { return detail::get<Polynomial>(gt_hypersurface_polynomial, factor.handle()); }
inline size_t hypersurface_event_count(const Hypersurface &factor) { return detail::get<size_t>(gt_hypersurface_event_count, factor.handle()); }
inline Event hypersurface_event(const Hypersurface &factor, size_t index) { return detail::get<Event>(gt_hypersurface_event, factor.handle(), index); }
inline std::string event_kind(const Event &event) { return detail::get<std::string>(gt_event_kind, event.handle()); }
inline size_t event_player_count(const Event &event) { return detail::get<size_t>(gt_event_player_count, event.handle()); }
inline size_t event_support_len(const Event &event, size_t index) { return detail::get<size_t>(gt_event_support_len, event.handle(), index); }
inline Indices event_support_of(const Event &event, size_t index) { return detail::get_array<size_t>(plain::event_support_len(event, index), gt_event_support_of, event.handle(), index); }
inline std::optional<size_t> event_player(const Event &event) { return detail::get_optional_index(gt_event_player, event.handle()); }
inline std::optional<size_t> event_strategy(const Event &event) { return detail::get_optional_index(gt_event_strategy, event.handle()); }
inline PhaseDiagram family_chambers(const Game &game, ContextRef context) { return detail::get<PhaseDiagram>(gt_family_chambers, context.handle(), game.handle()); }
inline bool phase_diagram_is_proved(const PhaseDiagram &diagram) { return detail::get<bool>(gt_phase_diagram_is_proved, diagram.handle()); }
inline std::string phase_diagram_to_json(const PhaseDiagram &diagram) { return detail::get<std::string>(gt_phase_diagram_to_json, diagram.handle()); }
inline Report phase_diagram_report(const PhaseDiagram &diagram) { return detail::get<Report>(gt_phase_diagram_report, diagram.handle()); }
inline Discriminant phase_diagram_discriminant(const PhaseDiagram &diagram) { return detail::get<Discriminant>(gt_phase_diagram_discriminant, diagram.handle()); }
inline size_t phase_diagram_walls_len(const PhaseDiagram &diagram) { return detail::get<size_t>(gt_phase_diagram_walls_len, diagram.handle()); }
inline Indices phase_diagram_walls(const PhaseDiagram &diagram) { return detail::get_array<size_t>(plain::phase_diagram_walls_len(diagram), gt_phase_diagram_walls, diagram.handle()); }
inline size_t phase_diagram_chamber_count(const PhaseDiagram &diagram) { return detail::get<size_t>(gt_phase_diagram_chamber_count, diagram.handle()); }
inline Chamber phase_diagram_chamber(const PhaseDiagram &diagram, size_t index) { return detail::get<Chamber>(gt_phase_diagram_chamber, diagram.handle(), index); }
inline size_t phase_diagram_locate(const PhaseDiagram &diagram, const Strings &point, ContextRef context) { return detail::get<size_t>(gt_phase_diagram_locate, context.handle(), diagram.handle(), detail::c_texts(point).data(), point.size()); }
inline Drawing phase_diagram_draw(const PhaseDiagram &diagram, const Strings &window, ContextRef context) { return detail::get<Drawing>(gt_phase_diagram_draw, context.handle(), diagram.handle(), detail::c_texts(window).data(), window.size()); }
inline Strings chamber_point(const Chamber &chamber) { return detail::get<Matrix>(gt_chamber_point, chamber.handle()).rows()[0]; }
inline Stage chamber_stage(const Chamber &chamber) { return detail::get<Stage>(gt_chamber_stage, chamber.handle()); }
inline Equilibria chamber_equilibria(const Chamber &chamber) { return detail::get<Equilibria>(gt_chamber_equilibria, chamber.handle()); }
inline int64_t stage_count(const Stage &stage) { return detail::get<int64_t>(gt_stage_count, stage.handle()); }
inline size_t stage_support_count(const Stage &stage) { return detail::get<size_t>(gt_stage_support_count, stage.handle()); }
inline Support stage_support(const Stage &stage, size_t index) { return detail::get<Support>(gt_stage_support, stage.handle(), index); }
inline int64_t support_count(const Support &support) { return detail::get<int64_t>(gt_support_count, support.handle()); }
inline size_t support_player_count(const Support &support) { return detail::get<size_t>(gt_support_player_count, support.handle()); }
inline size_t support_strategies_len(const Support &support, size_t index) { return detail::get<size_t>(gt_support_strategies_len, support.handle(), index); }
inline Indices support_strategies_of(const Support &support, size_t index) { return detail::get_array<size_t>(plain::support_strategies_len(support, index), gt_support_strategies_of, support.handle(), index); }
inline Game game_parse(std::string_view bytes) { return detail::get<Game>(gt_game_parse, reinterpret_cast<const uint8_t *>(bytes.data()), bytes.size()); }
inline Game game_read(std::string_view bytes, const std::string &file_format, ContextRef context) { return detail::get<Game>(gt_game_read, context.handle(), reinterpret_cast<const uint8_t *>(bytes.data()), bytes.size(), file_format.empty() ? nullptr : detail::c_text(file_format)); }
inline std::string game_to_csv(const Game &game) { return detail::get<std::string>(gt_game_to_csv, game.handle()); }
inline std::string game_to_json(const Game &game) { return detail::get<std::string>(gt_game_to_json, game.handle()); }
inline std::string game_to_nfg(const Game &game) { return detail::get<std::string>(gt_game_to_nfg, game.handle()); }
inline std::string game_to_nfg_payoff_form(const Game &game) { return detail::get<std::string>(gt_game_to_nfg_payoff_form, game.handle()); }
inline Game game_new(const Indices &format, const std::string &coefficients) { return detail::get<Game>(gt_game_new, format.data(), format.size(), detail::c_text(coefficients)); }
inline Game game_random(const Indices &format, const std::string &coefficients, uint64_t seed) { return detail::get<Game>(gt_game_random, format.data(), format.size(), detail::c_text(coefficients), seed); }
inline Game game_random_in_range(const Indices &format, const std::string &coefficients, int64_t low, int64_t high, uint64_t seed) { return detail::get<Game>(gt_game_random_in_range, format.data(), format.size(), detail::c_text(coefficients), low, high, seed); }
inline Game game_random_generic(const Indices &format, const std::string &coefficients, const std::string &kind, uint64_t seed) { return detail::get<Game>(gt_game_random_generic, format.data(), format.size(), detail::c_text(coefficients), detail::c_text(kind), seed); }
inline Game game_copy(const Game &game) { return detail::get<Game>(gt_game_copy, game.handle()); }
inline size_t game_players(const Game &game) { return detail::get<size_t>(gt_game_players, game.handle()); }
inline size_t game_cells(const Game &game) { return detail::get<size_t>(gt_game_cells, game.handle()); }
inline Indices game_format(const Game &game) { return detail::get_array<size_t>(plain::game_players(game), gt_game_format, game.handle()); }
inline std::string game_coefficients(const Game &game) { return detail::get<std::string>(gt_game_coefficients, game.handle()); }
inline Game game_substitute(const Game &game, const Strings &names, const Strings &values, ContextRef context) { return detail::get<Game>(gt_game_substitute, context.handle(), game.handle(), detail::c_texts(names).data(), detail::c_array(detail::c_texts(values), names.size(), "the values"), names.size()); }
inline std::string game_title(const Game &game) { return detail::get<std::string>(gt_game_title, game.handle()); }
inline void game_set_title(Game &game, const std::string &title) { return check(gt_game_set_title(game.handle(), detail::c_text(title))); }
inline std::string game_comment(const Game &game) { return detail::get<std::string>(gt_game_comment, game.handle()); }
inline void game_set_comment(Game &game, const std::string &comment) { return check(gt_game_set_comment(game.handle(), detail::c_text(comment))); }
inline std::string game_player_label(const Game &game, size_t player) { return detail::get<std::string>(gt_game_player_label, game.handle(), player); }
inline void game_set_player_label(Game &game, size_t player, const std::string &label) { return check(gt_game_set_player_label(game.handle(), player, detail::c_text(label))); }
inline std::string game_strategy_label(const Game &game, size_t player, size_t strategy) { return detail::get<std::string>(gt_game_strategy_label, game.handle(), player, strategy); }
inline void game_set_strategy_label(Game &game, size_t player, size_t strategy, const std::string &label) { return check(gt_game_set_strategy_label(game.handle(), player, strategy, detail::c_text(label))); }
inline std::string game_outcome_label(const Game &game, const Indices &profile) { return detail::get<std::string>(gt_game_outcome_label, game.handle(), detail::c_array(profile, plain::game_players(game), "the profile")); }
inline void game_set_outcome_label(Game &game, const Indices &profile, const std::string &label) { return check(gt_game_set_outcome_label(game.handle(), detail::c_array(profile, plain::game_players(game), "the profile"), detail::c_text(label))); }
inline std::string game_payoff(const Game &game, size_t player, const Indices &profile) { return detail::get<std::string>(gt_game_payoff, game.handle(), player, detail::c_array(profile, plain::game_players(game), "the profile")); }
inline void game_set_payoff(Game &game, size_t player, const Indices &profile, const std::string &value) { return check(gt_game_set_payoff(game.handle(), player, detail::c_array(profile, plain::game_players(game), "the profile"), detail::c_text(value))); }
inline void game_set_payoffs_int64(Game &game, size_t player, const std::vector<int64_t> &values) { return check(gt_game_set_payoffs_int64(game.handle(), player, values.data(), values.size())); }
inline void game_set_payoffs_double(Game &game, size_t player, const std::vector<double> &values) { return check(gt_game_set_payoffs_double(game.handle(), player, values.data(), values.size())); }
inline std::vector<int64_t> game_payoffs_int64(const Game &game, size_t player) { return detail::get_array<int64_t>(plain::game_cells(game), gt_game_payoffs_int64, game.handle(), player); }
inline std::vector<double> game_payoffs_double(const Game &game, size_t player) { return detail::get_array<double>(plain::game_cells(game), gt_game_payoffs_double, game.handle(), player); }
inline Tensor game_tensor(const Game &game, size_t player) { return detail::get<Tensor>(gt_game_tensor, game.handle(), player); }
inline void game_set_tensor(Game &game, size_t player, const Tensor &tensor) { return check(gt_game_set_tensor(game.handle(), player, tensor.handle())); }
inline Game game_from_tensors(const std::vector<Tensor> &tensors) { return detail::get<Game>(gt_game_from_tensors, detail::c_handles(tensors).data(), tensors.size()); }
inline std::string payoff_svg(const Game &game, ContextRef context) { return detail::get<std::string>(gt_payoff_svg, context.handle(), game.handle()); }
inline std::string payoff_region_svg(const Game &game, ContextRef context) { return detail::get<std::string>(gt_payoff_region_svg, context.handle(), game.handle()); }
inline Drawing draw_payoffs(const Game &game, bool with_region, ContextRef context) { return detail::get<Drawing>(gt_draw_payoffs, context.handle(), game.handle(), int32_t{with_region}); }
inline Drawing draw_equilibria(const Game &game, ContextRef context) { return detail::get<Drawing>(gt_draw_equilibria, context.handle(), game.handle()); }
inline std::string drawing_to_svg(const Drawing &drawing) { return detail::get<std::string>(gt_drawing_to_svg, drawing.handle()); }
inline std::string drawing_to_tikz(const Drawing &drawing) { return detail::get<std::string>(gt_drawing_to_tikz, drawing.handle()); }
inline std::string game_to_latex(const Game &game) { return detail::get<std::string>(gt_game_to_latex, game.handle()); }
inline Tensor tensor_zero(const Indices &format, const std::string &coefficients) { return detail::get<Tensor>(gt_tensor_zero, format.data(), format.size(), detail::c_text(coefficients)); }
inline Tensor tensor_random(const Indices &format, const std::string &coefficients, uint64_t seed) { return detail::get<Tensor>(gt_tensor_random, format.data(), format.size(), detail::c_text(coefficients), seed); }
inline Tensor tensor_from_strings(const Indices &format, const std::string &coefficients, const Strings &values) { return detail::get<Tensor>(gt_tensor_from_strings, format.data(), format.size(), detail::c_text(coefficients), detail::c_texts(values).data(), values.size()); }
inline Tensor tensor_from_int64(const Indices &format, const std::string &coefficients, const std::vector<int64_t> &values) { return detail::get<Tensor>(gt_tensor_from_int64, format.data(), format.size(), detail::c_text(coefficients), values.data(), values.size()); }
inline Tensor tensor_from_double(const Indices &format, const std::string &coefficients, const std::vector<double> &values) { return detail::get<Tensor>(gt_tensor_from_double, format.data(), format.size(), detail::c_text(coefficients), values.data(), values.size()); }
inline size_t tensor_axes(const Tensor &tensor) { return detail::get<size_t>(gt_tensor_axes, tensor.handle()); }
inline size_t tensor_cells(const Tensor &tensor) { return detail::get<size_t>(gt_tensor_cells, tensor.handle()); }
inline Indices tensor_format(const Tensor &tensor) { return detail::get_array<size_t>(plain::tensor_axes(tensor), gt_tensor_format, tensor.handle()); }
inline std::string tensor_coefficients(const Tensor &tensor) { return detail::get<std::string>(gt_tensor_coefficients, tensor.handle()); }
inline std::string tensor_get(const Tensor &tensor, const Indices &profile) { return detail::get<std::string>(gt_tensor_get, tensor.handle(), detail::c_array(profile, plain::tensor_axes(tensor), "the profile")); }
inline std::vector<int64_t> tensor_to_int64(const Tensor &tensor) { return detail::get_array<int64_t>(plain::tensor_cells(tensor), gt_tensor_to_int64, tensor.handle()); }
inline std::vector<double> tensor_to_double(const Tensor &tensor) { return detail::get_array<double>(plain::tensor_cells(tensor), gt_tensor_to_double, tensor.handle()); }
inline Tensor tensor_slice(const Tensor &tensor, size_t axis, const Indices &others) { return detail::get<Tensor>(gt_tensor_slice, tensor.handle(), axis, others.data(), others.size()); }
inline std::vector<Indices> tensor_indices(const Indices &format) { return detail::split(detail::get_array<size_t>(detail::product(format) * format.size(), gt_tensor_indices, format.data(), format.size()), detail::product(format)); }
inline Polytope coarse_correlated_polytope(const Game &game, ContextRef context) { return detail::get<Polytope>(gt_coarse_correlated_polytope, context.handle(), game.handle()); }
inline Polytope correlated_payoff_polytope(const Game &game, bool coarse, ContextRef context) { return detail::get<Polytope>(gt_correlated_payoff_polytope, context.handle(), game.handle(), int32_t{coarse}); }
inline Polytope feasible_payoff_polytope(const Game &game, ContextRef context) { return detail::get<Polytope>(gt_feasible_payoff_polytope, context.handle(), game.handle()); }
inline Optimum correlated_optimize_welfare(const Game &game, bool coarse, bool minimize, ContextRef context) { return detail::get<Optimum>(gt_correlated_optimize_welfare, context.handle(), game.handle(), int32_t{coarse}, int32_t{minimize}); }
inline Optimum correlated_optimize_payoff(const Game &game, bool coarse, bool minimize, size_t player, ContextRef context) { return detail::get<Optimum>(gt_correlated_optimize_payoff, context.handle(), game.handle(), int32_t{coarse}, int32_t{minimize}, player); }
inline Optimum correlated_optimize_weights(const Game &game, bool coarse, bool minimize, const Strings &weights, ContextRef context) { return detail::get<Optimum>(gt_correlated_optimize_weights, context.handle(), game.handle(), int32_t{coarse}, int32_t{minimize}, detail::c_texts(weights).data(), weights.size()); }
inline std::string optimum_value(const Optimum &optimum) { return detail::get<std::string>(gt_optimum_value, optimum.handle()); }
inline Strings optimum_distribution(const Optimum &optimum) { return detail::get<Matrix>(gt_optimum_distribution, optimum.handle()).rows()[0]; }
inline Strings optimum_payoffs(const Optimum &optimum) { return detail::get<Matrix>(gt_optimum_payoffs, optimum.handle()).rows()[0]; }
inline Matrix optimum_multipliers(const Optimum &optimum) { return detail::get<Matrix>(gt_optimum_multipliers, optimum.handle()); }
inline std::string optimum_to_json(const Optimum &optimum) { return detail::get<std::string>(gt_optimum_to_json, optimum.handle()); }
inline Polytope correlated_face(const Game &game, const Equilibrium &point, ContextRef context) { return detail::get<Polytope>(gt_correlated_face, context.handle(), game.handle(), point.handle()); }
inline std::string number_tmne(const Indices &format, ContextRef context) { return detail::get<std::string>(gt_number_tmne, context.handle(), format.data(), format.size()); }
inline Range<Polytope> newton_polytopes(const Indices &format, ContextRef context) { return plain::polytope_list_items(detail::get<detail::Shared<gt_polytope_list, gt_polytope_list_free>>(gt_newton_polytopes, context.handle(), format.data(), format.size())); }
inline detail::Unique<gt_block_derangements, gt_block_derangements_free> block_derangements_new(const Indices &format) { return detail::get<detail::Unique<gt_block_derangements, gt_block_derangements_free>>(gt_block_derangements_new, format.data(), format.size()); }
inline size_t block_derangements_elements(const detail::Unique<gt_block_derangements, gt_block_derangements_free> &cursor) { return detail::get<size_t>(gt_block_derangements_elements, cursor.handle()); }
inline bool block_derangements_next(detail::Unique<gt_block_derangements, gt_block_derangements_free> &cursor) { return detail::get<bool>(gt_block_derangements_next, cursor.handle()); }
inline Indices block_derangements_receivers(const detail::Unique<gt_block_derangements, gt_block_derangements_free> &cursor) { return detail::get_array<size_t>(plain::block_derangements_elements(cursor), gt_block_derangements_receivers, cursor.handle()); }
inline Matrix matrix_new(const std::vector<Strings> &entries) { return detail::get<Matrix>(gt_matrix_new, entries.size(), detail::width(entries), detail::c_texts(detail::flatten(entries, detail::width(entries))).data()); }
inline Matrix matrix_from_int64(const std::vector<std::vector<int64_t>> &entries) { return detail::get<Matrix>(gt_matrix_from_int64, entries.size(), detail::width(entries), detail::flatten(entries, detail::width(entries)).data()); }
inline size_t matrix_rows(const Matrix &matrix) { return detail::get<size_t>(gt_matrix_rows, matrix.handle()); }
inline size_t matrix_columns(const Matrix &matrix) { return detail::get<size_t>(gt_matrix_columns, matrix.handle()); }
inline std::string matrix_entry(const Matrix &matrix, size_t row, size_t column) { return detail::get<std::string>(gt_matrix_entry, matrix.handle(), row, column); }
inline std::vector<std::vector<double>> matrix_to_double(const Matrix &matrix) { return detail::split(detail::get_array<double>(plain::matrix_rows(matrix) * plain::matrix_columns(matrix), gt_matrix_to_double, matrix.handle()), plain::matrix_rows(matrix)); }
inline std::string matrix_to_json(const Matrix &matrix) { return detail::get<std::string>(gt_matrix_to_json, matrix.handle()); }
inline Polytope correlated_polytope(const Game &game, ContextRef context) { return detail::get<Polytope>(gt_correlated_polytope, context.handle(), game.handle()); }
inline Polytope polytope_from_points(const Matrix &points) { return detail::get<Polytope>(gt_polytope_from_points, points.handle()); }
inline Polytope polytope_from_inequalities(const Matrix &inequalities, const Matrix *equations, ContextRef context) { return detail::get<Polytope>(gt_polytope_from_inequalities, context.handle(), inequalities.handle(), equations ? equations->handle() : nullptr); }
inline size_t polytope_ambient_dim(const Polytope &polytope) { return detail::get<size_t>(gt_polytope_ambient_dim, polytope.handle()); }
inline int64_t polytope_dim(const Polytope &polytope, ContextRef context) { return detail::get<int64_t>(gt_polytope_dim, context.handle(), polytope.handle()); }
inline Matrix polytope_vertices(const Polytope &polytope, ContextRef context) { return detail::get<Matrix>(gt_polytope_vertices, context.handle(), polytope.handle()); }
inline Matrix polytope_facets(const Polytope &polytope, ContextRef context) { return detail::get<Matrix>(gt_polytope_facets, context.handle(), polytope.handle()); }
inline Matrix polytope_affine_hull(const Polytope &polytope, ContextRef context) { return detail::get<Matrix>(gt_polytope_affine_hull, context.handle(), polytope.handle()); }
inline std::string polytope_vertex_facets(const Polytope &polytope, ContextRef context) { return detail::get<std::string>(gt_polytope_vertex_facets, context.handle(), polytope.handle()); }
inline uint64_t polytope_face_count(const Polytope &polytope, size_t dim, ContextRef context) { return detail::get<uint64_t>(gt_polytope_face_count, context.handle(), polytope.handle(), dim); }
inline std::vector<uint64_t> polytope_f_vector(const Polytope &polytope, ContextRef context) { return detail::get_array<uint64_t>(static_cast<size_t>(plain::polytope_dim(polytope, context) + 1), gt_polytope_f_vector, context.handle(), polytope.handle()); }
inline std::string mixed_volume(const std::vector<Polytope> &polytopes, ContextRef context) { return detail::get<std::string>(gt_mixed_volume, context.handle(), detail::c_handles(polytopes).data(), polytopes.size()); }
inline size_t polytope_list_len(const detail::Shared<gt_polytope_list, gt_polytope_list_free> &list) { return detail::get<size_t>(gt_polytope_list_len, list.handle()); }
inline Polytope polytope_list_get(const detail::Shared<gt_polytope_list, gt_polytope_list_free> &list, size_t index) { return detail::get<Polytope>(gt_polytope_list_get, list.handle(), index); }
inline std::string polytope_to_latex(const Polytope &polytope, ContextRef context) { return detail::get<std::string>(gt_polytope_to_latex, context.handle(), polytope.handle()); }
inline std::string polytope_combinatorial_type(const Polytope &polytope, ContextRef context) { return detail::get<std::string>(gt_polytope_combinatorial_type, context.handle(), polytope.handle()); }
inline std::string polytope_automorphism_count(const Polytope &polytope, ContextRef context) { return detail::get<std::string>(gt_polytope_automorphism_count, context.handle(), polytope.handle()); }
inline VertexBatch polytope_first_vertices(const Polytope &polytope, ContextRef context) { return detail::get<VertexBatch>(gt_polytope_first_vertices, context.handle(), polytope.handle()); }
inline uint64_t polytope_count_vertices(const Polytope &polytope, ContextRef context) { return detail::get<uint64_t>(gt_polytope_count_vertices, context.handle(), polytope.handle()); }
inline Matrix vertex_batch_vertices(const VertexBatch &batch) { return detail::get<Matrix>(gt_vertex_batch_vertices, batch.handle()); }
inline bool vertex_batch_is_last(const VertexBatch &batch) { return detail::get<bool>(gt_vertex_batch_is_last, batch.handle()); }
inline VertexBatch vertex_batch_next(const VertexBatch &batch, ContextRef context) { return detail::get<VertexBatch>(gt_vertex_batch_next, context.handle(), batch.handle()); }
inline std::optional<bool> existence_exists(const Existence &existence) { return detail::get_decision(gt_existence_exists, existence.handle()); }
inline std::optional<RealPoint> existence_point(const Existence &existence) { return detail::or_none([&] { return detail::get<RealPoint>(gt_existence_point, existence.handle()); }); }
inline bool existence_is_proved(const Existence &existence) { return detail::get<bool>(gt_existence_is_proved, existence.handle()); }
inline std::string existence_to_json(const Existence &existence) { return detail::get<std::string>(gt_existence_to_json, existence.handle()); }
inline Existence find_point_in_box(const Ideal &ideal, const std::vector<Polynomial> &positive, const std::vector<Strings> &bounds, ContextRef context) { return detail::get<Existence>(gt_find_point_in_box, context.handle(), ideal.handle(), detail::c_handles(positive).data(), positive.size(), detail::c_texts(detail::flatten(bounds, 2)).data(), bounds.size()); }
inline Existence find_point_in_simplex(const Ideal &ideal, const std::vector<Polynomial> &positive, ContextRef context) { return detail::get<Existence>(gt_find_point_in_simplex, context.handle(), ideal.handle(), detail::c_handles(positive).data(), positive.size()); }
inline Real real_parse(const std::string &value) { return detail::get<Real>(gt_real_parse, detail::c_text(value)); }
inline std::string real_to_string(const Real &number) { return detail::get<std::string>(gt_real_to_string, number.handle()); }
inline std::string real_to_json(const Real &number) { return detail::get<std::string>(gt_real_to_json, number.handle()); }
inline double real_to_double(const Real &number) { return detail::get<double>(gt_real_to_double, number.handle()); }
inline std::string real_to_decimal(const Real &number, size_t places, ContextRef context) { return detail::get<std::string>(gt_real_to_decimal, context.handle(), number.handle(), places); }
inline size_t real_degree(const Real &number) { return detail::get<size_t>(gt_real_degree, number.handle()); }
inline std::string real_minimal_polynomial(const Real &number) { return detail::get<std::string>(gt_real_minimal_polynomial, number.handle()); }
inline size_t real_root_index(const Real &number) { return detail::get<size_t>(gt_real_root_index, number.handle()); }
inline Strings real_isolating_interval(const Real &number) { return detail::get<Matrix>(gt_real_isolating_interval, number.handle()).rows()[0]; }
inline Strings real_enclosure(const Real &number, size_t bits, ContextRef context) { return detail::get<Matrix>(gt_real_enclosure, context.handle(), number.handle(), bits).rows()[0]; }
inline int real_sign(const Real &number) { return detail::get<int>(gt_real_sign, number.handle()); }
inline int real_compare(const Real &a, const Real &b) { return detail::get<int>(gt_real_compare, a.handle(), b.handle()); }
inline Real real_add(const Real &a, const Real &b, ContextRef context) { return detail::get<Real>(gt_real_add, context.handle(), a.handle(), b.handle()); }
inline Real real_sub(const Real &a, const Real &b, ContextRef context) { return detail::get<Real>(gt_real_sub, context.handle(), a.handle(), b.handle()); }
inline Real real_mul(const Real &a, const Real &b, ContextRef context) { return detail::get<Real>(gt_real_mul, context.handle(), a.handle(), b.handle()); }
inline Real real_div(const Real &a, const Real &b, ContextRef context) { return detail::get<Real>(gt_real_div, context.handle(), a.handle(), b.handle()); }
inline std::string real_to_formula(const Real &number) { return detail::get<std::string>(gt_real_to_formula, number.handle()); }
inline std::string real_to_latex(const Real &number) { return detail::get<std::string>(gt_real_to_latex, number.handle()); }
inline detail::Shared<gt_real_root_list, gt_real_root_list_free> polynomial_real_roots(const Polynomial &polynomial, ContextRef context) { return detail::get<detail::Shared<gt_real_root_list, gt_real_root_list_free>>(gt_polynomial_real_roots, context.handle(), polynomial.handle()); }
inline size_t real_root_list_len(const detail::Shared<gt_real_root_list, gt_real_root_list_free> &list) { return detail::get<size_t>(gt_real_root_list_len, list.handle()); }
inline Real real_root_list_get(const detail::Shared<gt_real_root_list, gt_real_root_list_free> &list, size_t index) { return detail::get<Real>(gt_real_root_list_get, list.handle(), index); }
inline size_t real_root_list_multiplicity(const detail::Shared<gt_real_root_list, gt_real_root_list_free> &list, size_t index) { return detail::get<size_t>(gt_real_root_list_multiplicity, list.handle(), index); }
inline RealPoints ideal_real_points(const Ideal &ideal, ContextRef context) { return detail::get<RealPoints>(gt_ideal_real_points, context.handle(), ideal.handle()); }
inline size_t real_point_list_len(const RealPoints &list) { return detail::get<size_t>(gt_real_point_list_len, list.handle()); }
inline RealPoint real_point_list_get(const RealPoints &list, size_t index) { return detail::get<RealPoint>(gt_real_point_list_get, list.handle(), index); }
inline std::string real_point_list_to_json(const RealPoints &list, ContextRef context) { return detail::get<std::string>(gt_real_point_list_to_json, context.handle(), list.handle()); }
inline Ring real_point_ring(const RealPoint &point) { return detail::get<Ring>(gt_real_point_ring, point.handle()); }
inline bool real_point_is_proved(const RealPoint &point) { return detail::get<bool>(gt_real_point_is_proved, point.handle()); }
inline size_t real_point_multiplicity(const RealPoint &point) { return detail::get<size_t>(gt_real_point_multiplicity, point.handle()); }
inline Real real_point_coordinate(const RealPoint &point, size_t index, ContextRef context) { return detail::get<Real>(gt_real_point_coordinate, context.handle(), point.handle(), index); }
inline Matrix real_point_enclosure(const RealPoint &point, size_t bits, ContextRef context) { return detail::get<Matrix>(gt_real_point_enclosure, context.handle(), point.handle(), bits); }
inline std::vector<double> real_point_to_double(const RealPoint &point, ContextRef context) { return detail::get_array<double>(plain::ring_variable_count(plain::real_point_ring(point)), gt_real_point_to_double, context.handle(), point.handle()); }
inline int real_point_sign_of(const RealPoint &point, const Polynomial &polynomial, ContextRef context) { return detail::get<int>(gt_real_point_sign_of, context.handle(), point.handle(), polynomial.handle()); }
inline Real real_point_value_of(const RealPoint &point, const Polynomial &polynomial, ContextRef context) { return detail::get<Real>(gt_real_point_value_of, context.handle(), point.handle(), polynomial.handle()); }
inline std::string real_point_to_json(const RealPoint &point, ContextRef context) { return detail::get<std::string>(gt_real_point_to_json, context.handle(), point.handle()); }
inline RealPoint real_point_from_coordinates(const Ring &ring, const std::vector<Real> &coordinates, ContextRef context) { return detail::get<RealPoint>(gt_real_point_from_coordinates, context.handle(), ring.handle(), detail::c_handles(coordinates).data(), coordinates.size()); }
inline TotallyMixed totally_mixed_equilibria(const Game &game, ContextRef context) { return detail::get<TotallyMixed>(gt_totally_mixed_equilibria, context.handle(), game.handle()); }
inline bool totally_mixed_is_proved(const TotallyMixed &equilibria) { return detail::get<bool>(gt_totally_mixed_is_proved, equilibria.handle()); }
inline RealPoints totally_mixed_points(const TotallyMixed &equilibria) { return detail::get<RealPoints>(gt_totally_mixed_points, equilibria.handle()); }
inline size_t totally_mixed_continuum_count(const TotallyMixed &equilibria) { return detail::get<size_t>(gt_totally_mixed_continuum_count, equilibria.handle()); }
inline Ideal totally_mixed_continuum_ideal(const TotallyMixed &equilibria, size_t index) { return detail::get<Ideal>(gt_totally_mixed_continuum_ideal, equilibria.handle(), index); }
inline RealPoint totally_mixed_continuum_point(const TotallyMixed &equilibria, size_t index) { return detail::get<RealPoint>(gt_totally_mixed_continuum_point, equilibria.handle(), index); }
inline std::string totally_mixed_to_json(const TotallyMixed &equilibria, ContextRef context) { return detail::get<std::string>(gt_totally_mixed_to_json, context.handle(), equilibria.handle()); }
inline ParametricCount totally_mixed_by_parameter(const Game &game, ContextRef context) { return detail::get<ParametricCount>(gt_totally_mixed_by_parameter, context.handle(), game.handle()); }
inline bool parametric_count_is_proved(const ParametricCount &count) { return detail::get<bool>(gt_parametric_count_is_proved, count.handle()); }
inline size_t parametric_count_len(const ParametricCount &count) { return detail::get<size_t>(gt_parametric_count_len, count.handle()); }
inline Real parametric_count_value(const ParametricCount &count, size_t index) { return detail::get<Real>(gt_parametric_count_value, count.handle(), index); }
inline int64_t parametric_count_at(const ParametricCount &count, const Real &value) { return detail::get<int64_t>(gt_parametric_count_at, count.handle(), value.handle()); }
inline int64_t parametric_count_on_interval(const ParametricCount &count, size_t index) { return detail::get<int64_t>(gt_parametric_count_on_interval, count.handle(), index); }
inline std::string parametric_count_to_string(const ParametricCount &count) { return detail::get<std::string>(gt_parametric_count_to_string, count.handle()); }
inline std::string parametric_count_to_json(const ParametricCount &count) { return detail::get<std::string>(gt_parametric_count_to_json, count.handle()); }
inline Summary game_summary(const Game &game, ContextRef context) { return detail::get<Summary>(gt_game_summary, context.handle(), game.handle()); }
inline bool summary_is_complete(const Summary &summary) { return detail::get<bool>(gt_summary_is_complete, summary.handle()); }
inline bool summary_is_proved(const Summary &summary) { return detail::get<bool>(gt_summary_is_proved, summary.handle()); }
inline std::string summary_to_string(const Summary &summary) { return detail::get<std::string>(gt_summary_to_string, summary.handle()); }
inline std::string summary_to_html(const Summary &summary) { return detail::get<std::string>(gt_summary_to_html, summary.handle()); }
inline std::string summary_to_json(const Summary &summary) { return detail::get<std::string>(gt_summary_to_json, summary.handle()); }
inline Report game_report(const Game &game) { return detail::get<Report>(gt_game_report, game.handle()); }
inline Report game_report_distributions(const Game &game, const Matrix &distributions) { return detail::get<Report>(gt_game_report_distributions, game.handle(), distributions.handle()); }
inline Report equilibria_report(const Equilibria &equilibria, const Game &game) { return detail::get<Report>(gt_equilibria_report, equilibria.handle(), game.handle()); }
inline Report equilibrium_report(const Equilibrium &point, const Game &game) { return detail::get<Report>(gt_equilibrium_report, point.handle(), game.handle()); }
inline Report reduction_report(const Reduction &reduction, const Game &game) { return detail::get<Report>(gt_reduction_report, reduction.handle(), game.handle()); }
inline Report optimum_report(const Optimum &optimum, const Game &game) { return detail::get<Report>(gt_optimum_report, optimum.handle(), game.handle()); }
inline Report maximin_report(const Maximin &maximin, const Game &game, size_t player) { return detail::get<Report>(gt_maximin_report, maximin.handle(), game.handle(), player); }
inline Report equilibrium_set_report(const EquilibriumSet &answer, const Game &game, ContextRef context) { return detail::get<Report>(gt_equilibrium_set_report, context.handle(), answer.handle(), game.handle()); }
inline Report refinement_report(const Refinement &refinement, const Game &game) { return detail::get<Report>(gt_refinement_report, refinement.handle(), game.handle()); }
inline std::string report_to_string(const Report &report) { return detail::get<std::string>(gt_report_to_string, report.handle()); }
inline std::string report_to_html(const Report &report) { return detail::get<std::string>(gt_report_to_html, report.handle()); }
inline Report game_report_point(const Game &game, const RealPoint &point, ContextRef context) { return detail::get<Report>(gt_game_report_point, context.handle(), game.handle(), point.handle()); }
inline Verdict check_nash(const Game &game, const Strings &probabilities, ContextRef context) { return detail::get<Verdict>(gt_check_nash, context.handle(), game.handle(), detail::c_texts(probabilities).data(), probabilities.size()); }
inline Verdict check_correlated(const Game &game, bool coarse, const Strings &probabilities, ContextRef context) { return detail::get<Verdict>(gt_check_correlated, context.handle(), game.handle(), int32_t{coarse}, detail::c_texts(probabilities).data(), probabilities.size()); }
inline Verdict check_dependency(const Game &game, const Strings &probabilities, ContextRef context) { return detail::get<Verdict>(gt_check_dependency, context.handle(), game.handle(), detail::c_texts(probabilities).data(), probabilities.size()); }
inline Verdict check_ci(const Game &game, const CiModel &model, const Strings &probabilities, ContextRef context) { return detail::get<Verdict>(gt_check_ci, context.handle(), game.handle(), model.handle(), detail::c_texts(probabilities).data(), probabilities.size()); }
inline bool verdict_is_equilibrium(const Verdict &verdict) { return detail::get<bool>(gt_verdict_is_equilibrium, verdict.handle()); }
inline size_t verdict_player(const Verdict &verdict) { return detail::get<size_t>(gt_verdict_player, verdict.handle()); }
inline std::optional<size_t> verdict_strategy_from(const Verdict &verdict) { return detail::get_optional_index(gt_verdict_strategy_from, verdict.handle()); }
inline size_t verdict_strategy_to(const Verdict &verdict) { return detail::get<size_t>(gt_verdict_strategy_to, verdict.handle()); }
inline std::string verdict_gain(const Verdict &verdict) { return detail::get<std::string>(gt_verdict_gain, verdict.handle()); }
inline std::string verdict_to_string(const Verdict &verdict) { return detail::get<std::string>(gt_verdict_to_string, verdict.handle()); }
inline std::string verdict_to_json(const Verdict &verdict) { return detail::get<std::string>(gt_verdict_to_json, verdict.handle()); }
inline Verdict check_nash_at(const Game &game, const RealPoint &point, ContextRef context) { return detail::get<Verdict>(gt_check_nash_at, context.handle(), game.handle(), point.handle()); }
inline Verdict check_correlated_at(const Game &game, bool coarse, const RealPoint &point, ContextRef context) { return detail::get<Verdict>(gt_check_correlated_at, context.handle(), game.handle(), int32_t{coarse}, point.handle()); }
inline Verdict check_dependency_at(const Game &game, const RealPoint &point, ContextRef context) { return detail::get<Verdict>(gt_check_dependency_at, context.handle(), game.handle(), point.handle()); }
inline Verdict check_ci_at(const Game &game, const CiModel &model, const RealPoint &point, ContextRef context) { return detail::get<Verdict>(gt_check_ci_at, context.handle(), game.handle(), model.handle(), point.handle()); }
inline RealPoint payoffs_at(const Game &game, const RealPoint &point, ContextRef context) { return detail::get<RealPoint>(gt_payoffs_at, context.handle(), game.handle(), point.handle()); }
inline Range<Ideal> ideal_list_items(const detail::Shared<gt_ideal_list, gt_ideal_list_free> &list) { return Range<Ideal>(plain::ideal_list_len(list), [list](size_t index) { return plain::ideal_list_get(list, index); }); }
inline Range<Polynomial> factorization_factors(const detail::Shared<gt_factorization, gt_factorization_free> &factorization) { return Range<Polynomial>(plain::factorization_len(factorization), [factorization](size_t index) { return plain::factorization_factor(factorization, index); }); }
inline Range<size_t> factorization_multiplicities(const detail::Shared<gt_factorization, gt_factorization_free> &factorization) { return Range<size_t>(plain::factorization_len(factorization), [factorization](size_t index) { return plain::factorization_multiplicity(factorization, index); }); }
inline Range<Polynomial> ideal_generators(const Ideal &ideal) { return Range<Polynomial>(plain::ideal_generator_count(ideal), [ideal](size_t index) { return plain::ideal_generator(ideal, index); }); }
inline Range<std::string> ring_variable_names(const Ring &ring) { return Range<std::string>(plain::ring_variable_count(ring), [ring](size_t index) { return plain::ring_variable_name(ring, index); }); }
inline Range<Polynomial> ring_variables(const Ring &ring) { return Range<Polynomial>(plain::ring_variable_count(ring), [ring](size_t index) { return plain::ring_variable(ring, index); }); }
inline Range<Arc> curve_arcs(const Curve &curve) { return Range<Arc>(plain::curve_arc_count(curve), [curve](size_t index) { return plain::curve_arc(curve, index); }); }
inline Range<SignCell> region_cells(const Region &region) { return Range<SignCell>(plain::region_cell_count(region), [region](size_t index) { return plain::region_cell(region, index); }); }
inline Range<Polynomial> sign_cell_equations(const SignCell &cell) { return Range<Polynomial>(plain::sign_cell_equation_count(cell), [cell](size_t index) { return plain::sign_cell_equation(cell, index); }); }
inline Range<Polynomial> sign_cell_strict_inequalities(const SignCell &cell) { return Range<Polynomial>(plain::sign_cell_strict_inequality_count(cell), [cell](size_t index) { return plain::sign_cell_strict_inequality(cell, index); }); }
inline Range<Polynomial> sign_cell_weak_inequalities(const SignCell &cell) { return Range<Polynomial>(plain::sign_cell_weak_inequality_count(cell), [cell](size_t index) { return plain::sign_cell_weak_inequality(cell, index); }); }
inline Range<Equilibrium> equilibria_points(const Equilibria &equilibria) { return Range<Equilibrium>(plain::equilibria_point_count(equilibria), [equilibria](size_t index) { return plain::equilibria_point(equilibria, index); }); }
inline Range<Continuum> equilibria_continua(const Equilibria &equilibria) { return Range<Continuum>(plain::equilibria_continuum_count(equilibria), [equilibria](size_t index) { return plain::equilibria_continuum(equilibria, index); }); }
inline std::vector<Indices> equilibria_nash_subsets(const Equilibria &equilibria) { return Range<Indices>(plain::equilibria_nash_subset_count(equilibria), [&](size_t index) { return plain::equilibria_nash_subset(equilibria, index); }).to_vector(); }
inline std::vector<Indices> equilibria_components(const Equilibria &equilibria) { return Range<Indices>(plain::equilibria_component_count(equilibria), [&](size_t index) { return plain::equilibria_component(equilibria, index); }).to_vector(); }
inline Range<Matrix> reduction_dominators(const Reduction &reduction) { return Range<Matrix>(plain::reduction_removed(reduction).size(), [reduction](size_t index) { return plain::reduction_dominator(reduction, index); }); }
inline Range<Qualities> refinement_qualities(const Refinement &refinement) { return Range<Qualities>(plain::refinement_quality_count(refinement), [refinement](size_t index) { return plain::refinement_quality(refinement, index); }); }
inline Range<RefinedComponent> refinement_components(const Refinement &refinement) { return Range<RefinedComponent>(plain::refinement_component_count(refinement), [refinement](size_t index) { return plain::refinement_component(refinement, index); }); }
inline std::vector<Indices> refinement_perfect_subsets(const Refinement &refinement) { return Range<Indices>(plain::refinement_perfect_subset_count(refinement), [&](size_t index) { return plain::refinement_perfect_subset(refinement, index); }).to_vector(); }
inline Range<Equilibrium> equilibrium_list_items(const detail::Shared<gt_equilibrium_list, gt_equilibrium_list_free> &list) { return Range<Equilibrium>(plain::equilibrium_list_len(list), [list](size_t index) { return plain::equilibrium_list_get(list, index); }); }
inline Range<Component> equilibrium_set_components(const EquilibriumSet &answer) { return Range<Component>(plain::equilibrium_set_component_count(answer), [answer](size_t index) { return plain::equilibrium_set_component(answer, index); }); }
inline Range<Shape> equilibrium_set_shapes(const EquilibriumSet &answer) { return Range<Shape>(plain::equilibrium_set_shape_count(answer), [answer](size_t index) { return plain::equilibrium_set_shape(answer, index); }); }
inline std::vector<Real> component_least_payoffs(const Component &component, ContextRef context) { return Range<Real>(plain::component_players(component), [&](size_t index) { return plain::component_least_payoff(component, index, context); }).to_vector(); }
inline Range<Equilibrium> component_minimizers(const Component &component) { return Range<Equilibrium>(plain::component_players(component), [component](size_t index) { return plain::component_minimizer(component, index); }); }
inline std::vector<Real> component_greatest_payoffs(const Component &component, ContextRef context) { return Range<Real>(plain::component_players(component), [&](size_t index) { return plain::component_greatest_payoff(component, index, context); }).to_vector(); }
inline Range<Equilibrium> component_maximizers(const Component &component) { return Range<Equilibrium>(plain::component_players(component), [component](size_t index) { return plain::component_maximizer(component, index); }); }
inline Range<Polynomial> shape_equations(const Shape &shape) { return Range<Polynomial>(plain::shape_equation_count(shape), [shape](size_t index) { return plain::shape_equation(shape, index); }); }
inline Range<Polynomial> shape_inequalities(const Shape &shape) { return Range<Polynomial>(plain::shape_inequality_count(shape), [shape](size_t index) { return plain::shape_inequality(shape, index); }); }
inline Range<Equilibrium> shape_vertices(const Shape &shape) { return Range<Equilibrium>(plain::shape_vertex_count(shape), [shape](size_t index) { return plain::shape_vertex(shape, index); }); }
inline Range<Equilibrium> shape_ends(const Shape &shape) { return Range<Equilibrium>(plain::shape_end_count(shape), [shape](size_t index) { return plain::shape_end(shape, index); }); }
inline Range<Real> nash_family_values(const NashFamily &family) { return Range<Real>(plain::nash_family_value_count(family), [family](size_t index) { return plain::nash_family_value(family, index); }); }
inline Range<Stage> nash_family_on_intervals(const NashFamily &family) { return Range<Stage>(static_cast<size_t>(plain::nash_family_value_count(family) + 1), [family](size_t index) { return plain::nash_family_on_interval(family, index); }); }
inline Range<Stage> nash_family_at_values(const NashFamily &family) { return Range<Stage>(plain::nash_family_value_count(family), [family](size_t index) { return plain::nash_family_at_value(family, index); }); }
inline Range<Branch> nash_family_branches(const NashFamily &family) { return Range<Branch>(plain::nash_family_branch_count(family), [family](size_t index) { return plain::nash_family_branch(family, index); }); }
inline std::vector<Indices> branch_support(const Branch &branch) { return Range<Indices>(plain::branch_player_count(branch), [&](size_t index) { return plain::branch_support_of(branch, index); }).to_vector(); }
inline Range<Hypersurface> discriminant_factors(const Discriminant &discriminant) { return Range<Hypersurface>(plain::discriminant_factor_count(discriminant), [discriminant](size_t index) { return plain::discriminant_factor(discriminant, index); }); }
inline Range<Event> hypersurface_events(const Hypersurface &factor) { return Range<Event>(plain::hypersurface_event_count(factor), [factor](size_t index) { return plain::hypersurface_event(factor, index); }); }
inline std::vector<Indices> event_support(const Event &event) { return Range<Indices>(plain::event_player_count(event), [&](size_t index) { return plain::event_support_of(event, index); }).to_vector(); }
inline Range<Chamber> phase_diagram_chambers(const PhaseDiagram &diagram) { return Range<Chamber>(plain::phase_diagram_chamber_count(diagram), [diagram](size_t index) { return plain::phase_diagram_chamber(diagram, index); }); }
inline Range<Support> stage_supports(const Stage &stage) { return Range<Support>(plain::stage_support_count(stage), [stage](size_t index) { return plain::stage_support(stage, index); }); }
inline std::vector<Indices> support_strategies(const Support &support) { return Range<Indices>(plain::support_player_count(support), [&](size_t index) { return plain::support_strategies_of(support, index); }).to_vector(); }
inline Range<Polytope> polytope_list_items(const detail::Shared<gt_polytope_list, gt_polytope_list_free> &list) { return Range<Polytope>(plain::polytope_list_len(list), [list](size_t index) { return plain::polytope_list_get(list, index); }); }
inline Range<Real> real_root_list_items(const detail::Shared<gt_real_root_list, gt_real_root_list_free> &list) { return Range<Real>(plain::real_root_list_len(list), [list](size_t index) { return plain::real_root_list_get(list, index); }); }
inline Range<size_t> real_root_list_multiplicities(const detail::Shared<gt_real_root_list, gt_real_root_list_free> &list) { return Range<size_t>(plain::real_root_list_len(list), [list](size_t index) { return plain::real_root_list_multiplicity(list, index); }); }
inline Range<RealPoint> real_point_list_items(const RealPoints &list) { return Range<RealPoint>(plain::real_point_list_len(list), [list](size_t index) { return plain::real_point_list_get(list, index); }); }
inline std::vector<Real> real_point_coordinates(const RealPoint &point, ContextRef context) { return Range<Real>(plain::ring_variable_count(plain::real_point_ring(point)), [&](size_t index) { return plain::real_point_coordinate(point, index, context); }).to_vector(); }
inline Range<Ideal> totally_mixed_continuum_ideals(const TotallyMixed &equilibria) { return Range<Ideal>(plain::totally_mixed_continuum_count(equilibria), [equilibria](size_t index) { return plain::totally_mixed_continuum_ideal(equilibria, index); }); }
inline Range<RealPoint> totally_mixed_continuum_points(const TotallyMixed &equilibria) { return Range<RealPoint>(plain::totally_mixed_continuum_count(equilibria), [equilibria](size_t index) { return plain::totally_mixed_continuum_point(equilibria, index); }); }
inline Range<Real> parametric_count_values(const ParametricCount &count) { return Range<Real>(plain::parametric_count_len(count), [count](size_t index) { return plain::parametric_count_value(count, index); }); }
inline Range<int64_t> parametric_count_on_intervals(const ParametricCount &count) { return Range<int64_t>(static_cast<size_t>(plain::parametric_count_len(count) + 1), [count](size_t index) { return plain::parametric_count_on_interval(count, index); }); }
} // namespace plain

inline CiModel CiModel::without_statements(size_t players) { return plain::ci_model_new(players); }
inline CiModel &CiModel::add_statement(const Indices &a, const Indices &b, const Indices &given) { return plain::ci_model_add_statement(*this, a, b, given), *this; }
inline CiModel &CiModel::add_named_statement(const Strings &a, const Strings &b, const Strings &given) { return plain::ci_model_add_named_statement(*this, a, b, given), *this; }
inline CiModel &CiModel::set_player_names(const Strings &names) { return plain::ci_model_set_player_names(*this, names), *this; }
inline size_t CiModel::players() const { return plain::ci_model_players(*this); }
inline std::string CiModel::player_name(size_t player) const { return plain::ci_model_player_name(*this, player); }
inline size_t CiModel::statement_count(ContextRef context) const { return plain::ci_model_statement_count(*this, context); }
inline Range<Ideal> Ideal::decompose(ContextRef context) const { return plain::ideal_decompose(*this, context); }
inline Range<Ideal> Ideal::primary_decomposition(ContextRef context) const { return plain::ideal_primary_decomposition(*this, context); }
inline Range<Ideal> Ideal::associated_primes(ContextRef context) const { return plain::ideal_associated_primes(*this, context); }
inline Ideal Ideal::radical(ContextRef context) const { return plain::ideal_radical(*this, context); }
inline bool Ideal::is_prime(ContextRef context) const { return plain::ideal_is_prime(*this, context); }
inline Polynomial Polynomial::gcd(const Polynomial &other, ContextRef context) const { return plain::polynomial_gcd(*this, other, context); }
inline Polynomial Polynomial::divide(const Polynomial &divisor, ContextRef context) const { return plain::polynomial_divide(*this, divisor, context); }
inline Ideal::Ideal(const Ring &ring, const std::vector<Polynomial> &generators) : Ideal(plain::ideal_new(ring, generators)) {}
inline Ideal Ideal::parse(const Ring &ring, const std::string &generators) { return plain::ideal_parse(ring, generators); }
inline Ideal Ideal::from_json(const std::string &json) { return plain::ideal_from_json(json); }
inline Ring Ideal::ring() const { return plain::ideal_ring(*this); }
inline bool Ideal::is_groebner_basis() const { return plain::ideal_is_groebner_basis(*this); }
inline bool Ideal::is_proved() const { return plain::ideal_is_proved(*this); }
inline std::string Ideal::to_json() const { return plain::ideal_to_json(*this); }
inline std::string Ideal::to_macaulay2() const { return plain::ideal_to_macaulay2(*this); }
inline std::string Ideal::to_singular() const { return plain::ideal_to_singular(*this); }
inline std::string Ideal::to_msolve() const { return plain::ideal_to_msolve(*this); }
inline Ideal Ideal::groebner_basis(ContextRef context) const { return plain::ideal_groebner_basis(*this, context); }
inline Ideal Ideal::minimal_generators(ContextRef context) const { return plain::ideal_minimal_generators(*this, context); }
inline Polynomial Ideal::normal_form(const Polynomial &polynomial, ContextRef context) const { return plain::ideal_normal_form(*this, polynomial, context); }
inline bool Ideal::contains(const Polynomial &polynomial, ContextRef context) const { return plain::ideal_contains(*this, polynomial, context); }
inline bool Ideal::contains(const Ideal &other, ContextRef context) const { return plain::ideal_contains_ideal(*this, other, context); }
inline bool Ideal::equals(const Ideal &other, ContextRef context) const { return plain::ideal_equals(*this, other, context); }
inline int64_t Ideal::dim(ContextRef context) const { return plain::ideal_dim(*this, context); }
inline int64_t Ideal::codim(ContextRef context) const { return plain::ideal_codim(*this, context); }
inline uint64_t Ideal::degree(ContextRef context) const { return plain::ideal_degree(*this, context); }
inline std::string Ideal::hilbert_series(ContextRef context) const { return plain::ideal_hilbert_series(*this, context); }
inline Ideal Ideal::sum(const Ideal &other, ContextRef context) const { return plain::ideal_sum(*this, other, context); }
inline Ideal Ideal::product(const Ideal &other, ContextRef context) const { return plain::ideal_product(*this, other, context); }
inline Ideal Ideal::intersection(const Ideal &other, ContextRef context) const { return plain::ideal_intersection(*this, other, context); }
inline Ideal Ideal::quotient(const Ideal &divisor, ContextRef context) const { return plain::ideal_quotient(*this, divisor, context); }
inline Ideal Ideal::saturation(const Ideal &divisor, ContextRef context) const { return plain::ideal_saturation(*this, divisor, context); }
inline Ideal Ideal::eliminate(const Indices &variables, ContextRef context) const { return plain::ideal_eliminate(*this, variables, context); }
inline Ideal Ideal::image(const RingMap &map, ContextRef context) const { return plain::ideal_image(*this, map, context); }
inline Ideal Ideal::preimage(const RingMap &map, ContextRef context) const { return plain::ideal_preimage(*this, map, context); }
inline Polynomial Ideal::hilbert_polynomial(ContextRef context) const { return plain::ideal_hilbert_polynomial(*this, context); }
inline int64_t Ideal::genus(ContextRef context) const { return plain::ideal_genus(*this, context); }
inline Ideal Ideal::singular_locus(ContextRef context) const { return plain::ideal_singular_locus(*this, context); }
inline bool Ideal::is_smooth(bool projective, ContextRef context) const { return plain::ideal_is_smooth(*this, projective, context); }
inline int64_t GenericVariety::dim() const { return plain::generic_variety_dim(*this); }
inline std::string GenericVariety::degree() const { return plain::generic_variety_degree(*this); }
inline std::string GenericVariety::genus() const { return plain::generic_variety_genus(*this); }
inline bool GenericVariety::is_proved() const { return plain::generic_variety_is_proved(*this); }
inline std::string GenericVariety::to_json() const { return plain::generic_variety_to_json(*this); }
inline PolynomialMatrix::PolynomialMatrix(const Ring &ring, const std::vector<std::vector<Polynomial>> &rows) : PolynomialMatrix(plain::polynomial_matrix_new(ring, rows)) {}
inline Ring PolynomialMatrix::ring() const { return plain::polynomial_matrix_ring(*this); }
inline size_t PolynomialMatrix::row_count() const { return plain::polynomial_matrix_rows(*this); }
inline size_t PolynomialMatrix::column_count() const { return plain::polynomial_matrix_columns(*this); }
inline Polynomial PolynomialMatrix::entry(size_t row, size_t column) const { return plain::polynomial_matrix_entry(*this, row, column); }
inline PolynomialMatrix PolynomialMatrix::mul(const PolynomialMatrix &right, ContextRef context) const { return plain::polynomial_matrix_mul(*this, right, context); }
inline std::string PolynomialMatrix::to_json() const { return plain::polynomial_matrix_to_json(*this); }
inline Polynomial PolynomialMatrix::determinant(ContextRef context) const { return plain::polynomial_matrix_determinant(*this, context); }
inline Ideal PolynomialMatrix::minors(size_t size, ContextRef context) const { return plain::polynomial_matrix_minors(*this, size, context); }
inline Polynomial Polynomial::parse(const Ring &ring, const std::string &source) { return plain::polynomial_parse(ring, source); }
inline Ring Polynomial::ring() const { return plain::polynomial_ring(*this); }
inline std::string Polynomial::to_string() const { return plain::polynomial_to_string(*this); }
inline int64_t Polynomial::degree() const { return plain::polynomial_degree(*this); }
inline bool Polynomial::is_homogeneous() const { return plain::polynomial_is_homogeneous(*this); }
inline size_t Polynomial::term_count() const { return plain::polynomial_term_count(*this); }
inline std::vector<int64_t> Polynomial::coefficients_int64() const { return plain::polynomial_coefficients_int64(*this); }
inline std::vector<std::vector<uint32_t>> Polynomial::exponents() const { return plain::polynomial_exponents(*this); }
inline Polynomial Polynomial::mul(const Polynomial &other, ContextRef context) const { return plain::polynomial_mul(*this, other, context); }
inline Polynomial Polynomial::pow(size_t exponent, ContextRef context) const { return plain::polynomial_pow(*this, exponent, context); }
inline Polynomial Polynomial::derivative(size_t variable) const { return plain::polynomial_derivative(*this, variable); }
inline std::string Polynomial::evaluate(const Strings &point, ContextRef context) const { return plain::polynomial_evaluate(*this, point, context); }
inline std::string Polynomial::to_latex() const { return plain::polynomial_to_latex(*this); }
inline Polynomial Polynomial::denominator() const { return plain::polynomial_denominator(*this); }
inline ProbabilityRing ProbabilityRing::of_format(const Indices &format, const std::string &coefficients, const std::string &name) { return plain::probability_ring_new(format, coefficients, name); }
inline Ring ProbabilityRing::ring() const { return plain::probability_ring_ring(*this); }
inline size_t ProbabilityRing::players() const { return plain::probability_ring_players(*this); }
inline Indices ProbabilityRing::format() const { return plain::probability_ring_format(*this); }
inline Polynomial ProbabilityRing::variable(const Indices &profile) const { return plain::probability_ring_variable(*this, profile); }
inline Ideal ProbabilityRing::sum_ideal() const { return plain::probability_sum_ideal(*this); }
inline Ring ProbabilityRing::markov_ring() const { return plain::markov_ring(*this); }
inline RingMap ProbabilityRing::map_to_markov_ring() const { return plain::map_to_markov_ring(*this); }
inline RingMap ProbabilityRing::map_from_markov_ring() const { return plain::map_from_markov_ring(*this); }
inline Ring::Ring(uint64_t characteristic, const Strings &names) : Ring(plain::ring_new(characteristic, names)) {}
inline Ring Ring::parse(const std::string &source) { return plain::ring_parse(source); }
inline std::string Ring::to_string() const { return plain::ring_to_string(*this); }
inline uint64_t Ring::characteristic() const { return plain::ring_characteristic(*this); }
inline size_t Ring::variable_count() const { return plain::ring_variable_count(*this); }
inline std::optional<size_t> Ring::variable_index(const std::string &name) const { return plain::ring_variable_index(*this, name); }
inline size_t Ring::inverted_count() const { return plain::ring_inverted_count(*this); }
inline RingMap::RingMap(const Ring &source, const Ring &target, const std::vector<Polynomial> &images) : RingMap(plain::ring_map_new(source, target, images)) {}
inline RingMap RingMap::parse(const Ring &source, const Ring &target, const std::string &images) { return plain::ring_map_parse(source, target, images); }
inline Ring RingMap::source() const { return plain::ring_map_source(*this); }
inline Ring RingMap::target() const { return plain::ring_map_target(*this); }
inline Polynomial RingMap::image(size_t variable) const { return plain::ring_map_image(*this, variable); }
inline Polynomial RingMap::apply(const Polynomial &polynomial, ContextRef context) const { return plain::ring_map_apply(*this, polynomial, context); }
inline std::string Supremum::lower() const { return plain::supremum_lower(*this); }
inline std::string Supremum::upper() const { return plain::supremum_upper(*this); }
inline RealPoint Supremum::point() const { return plain::supremum_point(*this); }
inline bool Supremum::is_complete() const { return plain::supremum_is_complete(*this); }
inline bool Supremum::is_proved() const { return plain::supremum_is_proved(*this); }
inline std::string Supremum::to_json() const { return plain::supremum_to_json(*this); }
inline RealPoints Curve::isolated() const { return plain::curve_isolated(*this); }
inline bool Curve::is_proved() const { return plain::curve_is_proved(*this); }
inline std::string Curve::to_json() const { return plain::curve_to_json(*this); }
inline RealPoints Arc::ends() const { return plain::arc_ends(*this); }
inline RealPoints Arc::points() const { return plain::arc_points(*this); }
inline std::string Region::to_string() const { return plain::region_to_string(*this); }
inline bool Region::is_proved() const { return plain::region_is_proved(*this); }
inline std::string Region::to_json() const { return plain::region_to_json(*this); }
inline size_t SignCell::dim() const { return plain::sign_cell_dim(*this); }
inline RealPoint SignCell::point() const { return plain::sign_cell_point(*this); }
inline std::string SignCell::to_string() const { return plain::sign_cell_to_string(*this); }
inline Matrix Boxes::inside() const { return plain::boxes_inside(*this); }
inline Matrix Boxes::outside() const { return plain::boxes_outside(*this); }
inline Matrix Boxes::undecided() const { return plain::boxes_undecided(*this); }
inline std::string Boxes::to_json() const { return plain::boxes_to_json(*this); }
inline std::string Equilibria::to_json() const { return plain::equilibria_to_json(*this); }
inline bool Equilibria::is_complete() const { return plain::equilibria_is_complete(*this); }
inline bool Equilibria::is_proved() const { return plain::equilibria_is_proved(*this); }
inline std::optional<bool> Equilibria::is_finite() const { return plain::equilibria_is_finite(*this); }
inline size_t Continuum::dim() const { return plain::continuum_dim(*this); }
inline Equilibrium Continuum::point() const { return plain::continuum_point(*this); }
inline bool Continuum::is_saturated() const { return plain::continuum_is_saturated(*this); }
inline Ideal Continuum::equations() const { return plain::continuum_equations(*this); }
inline Ideal Continuum::ideal() const { return plain::continuum_ideal(*this); }
inline Game Reduction::game() const { return plain::reduction_game(*this); }
inline std::string Reduction::to_json() const { return plain::reduction_to_json(*this); }
inline std::string Maximin::value() const { return plain::maximin_value(*this); }
inline Strings Maximin::strategy() const { return plain::maximin_strategy(*this); }
inline Strings Maximin::punishment() const { return plain::maximin_punishment(*this); }
inline std::string Maximin::to_json() const { return plain::maximin_to_json(*this); }
inline std::string Equilibrium::to_json() const { return plain::equilibrium_to_json(*this); }
inline size_t Equilibrium::players() const { return plain::equilibrium_players(*this); }
inline Indices Equilibrium::format() const { return plain::equilibrium_format(*this); }
inline std::optional<bool> Equilibrium::is_isolated() const { return plain::equilibrium_is_isolated(*this); }
inline std::vector<std::vector<double>> Equilibrium::approx() const { return plain::equilibrium_approx(*this); }
inline std::vector<double> Equilibrium::approx_payoffs() const { return plain::equilibrium_approx_payoffs(*this); }
inline bool Equilibrium::is_known_rational() const { return plain::equilibrium_is_known_rational(*this); }
inline Real Equilibrium::exact_probability(size_t player, size_t strategy, ContextRef context) const { return plain::equilibrium_exact_probability(*this, player, strategy, context); }
inline Real Equilibrium::exact_payoff(size_t player, ContextRef context) const { return plain::equilibrium_exact_payoff(*this, player, context); }
inline RealPoint Equilibrium::to_real_point(ContextRef context) const { return plain::equilibrium_to_real_point(*this, context); }
inline Equilibria Refinement::equilibria() const { return plain::refinement_equilibria(*this); }
inline bool Refinement::is_complete() const { return plain::refinement_is_complete(*this); }
inline bool Refinement::is_proved() const { return plain::refinement_is_proved(*this); }
inline std::string Refinement::to_json() const { return plain::refinement_to_json(*this); }
inline std::optional<bool> Qualities::is_strict() const { return plain::qualities_is_strict(*this); }
inline std::optional<bool> Qualities::is_quasi_strict() const { return plain::qualities_is_quasi_strict(*this); }
inline std::optional<bool> Qualities::is_regular() const { return plain::qualities_is_regular(*this); }
inline std::optional<bool> Qualities::is_undominated() const { return plain::qualities_is_undominated(*this); }
inline std::optional<bool> Qualities::is_perfect() const { return plain::qualities_is_perfect(*this); }
inline std::optional<int64_t> Qualities::index() const { return plain::qualities_index(*this); }
inline Component RefinedComponent::component() const { return plain::refined_component_component(*this); }
inline std::optional<int64_t> RefinedComponent::index() const { return plain::refined_component_index(*this); }
inline std::optional<bool> RefinedComponent::has_perfect() const { return plain::refined_component_has_perfect(*this); }
inline std::optional<Equilibrium> RefinedComponent::perfect() const { return plain::refined_component_perfect(*this); }
inline Equilibria EquilibriumSet::equilibria() const { return plain::equilibrium_set_equilibria(*this); }
inline bool EquilibriumSet::is_complete() const { return plain::equilibrium_set_is_complete(*this); }
inline bool EquilibriumSet::is_proved() const { return plain::equilibrium_set_is_proved(*this); }
inline std::string EquilibriumSet::to_json() const { return plain::equilibrium_set_to_json(*this); }
inline std::string EquilibriumSet::to_latex(const Game &game, ContextRef context) const { return plain::equilibrium_set_to_latex(*this, game, context); }
inline size_t Component::dim() const { return plain::component_dim(*this); }
inline size_t Component::point_count() const { return plain::component_point_count(*this); }
inline Indices Component::points() const { return plain::component_points(*this); }
inline size_t Component::continuum_count() const { return plain::component_continuum_count(*this); }
inline Indices Component::continua() const { return plain::component_continua(*this); }
inline size_t Component::players() const { return plain::component_players(*this); }
inline size_t Shape::loops() const { return plain::shape_loops(*this); }
inline std::optional<bool> Shape::is_maximal() const { return plain::shape_is_maximal(*this); }
inline Equilibria EquilibriumBatch::equilibria() const { return plain::equilibrium_batch_equilibria(*this); }
inline bool EquilibriumBatch::is_last() const { return plain::equilibrium_batch_is_last(*this); }
inline EquilibriumBatch EquilibriumBatch::next(ContextRef context) const { return plain::equilibrium_batch_next(*this, context); }
inline Indices Equilibria::missing_parts() const { return plain::equilibria_missing_parts(*this); }
inline bool NashFamily::is_proved() const { return plain::nash_family_is_proved(*this); }
inline std::string NashFamily::to_json() const { return plain::nash_family_to_json(*this); }
inline Report NashFamily::report() const { return plain::nash_family_report(*this); }
inline Stage NashFamily::at(const Real &value) const { return plain::nash_family_at(*this, value); }
inline RealPoints NashFamily::points_at(const Real &value, ContextRef context) const { return plain::nash_family_points_at(*this, value, context); }
inline Drawing NashFamily::draw(size_t player, size_t strategy, ContextRef context) const { return plain::nash_family_draw(*this, player, strategy, context); }
inline std::optional<Real> Branch::low() const { return plain::branch_low(*this); }
inline std::optional<Real> Branch::high() const { return plain::branch_high(*this); }
inline RealPoint Branch::point() const { return plain::branch_point(*this); }
inline Polynomial Branch::polynomial(size_t player, size_t strategy) const { return plain::branch_polynomial(*this, player, strategy); }
inline std::string Branch::formula(size_t player, size_t strategy) const { return plain::branch_formula(*this, player, strategy); }
inline bool Discriminant::is_proved() const { return plain::discriminant_is_proved(*this); }
inline std::string Discriminant::to_json() const { return plain::discriminant_to_json(*this); }
inline Report Discriminant::report() const { return plain::discriminant_report(*this); }
inline Polynomial Hypersurface::polynomial() const { return plain::hypersurface_polynomial(*this); }
inline std::string Event::kind() const { return plain::event_kind(*this); }
inline std::optional<size_t> Event::player() const { return plain::event_player(*this); }
inline std::optional<size_t> Event::strategy() const { return plain::event_strategy(*this); }
inline bool PhaseDiagram::is_proved() const { return plain::phase_diagram_is_proved(*this); }
inline std::string PhaseDiagram::to_json() const { return plain::phase_diagram_to_json(*this); }
inline Report PhaseDiagram::report() const { return plain::phase_diagram_report(*this); }
inline Discriminant PhaseDiagram::discriminant() const { return plain::phase_diagram_discriminant(*this); }
inline Indices PhaseDiagram::walls() const { return plain::phase_diagram_walls(*this); }
inline size_t PhaseDiagram::locate(const Strings &point, ContextRef context) const { return plain::phase_diagram_locate(*this, point, context); }
inline Drawing PhaseDiagram::draw(const Strings &window, ContextRef context) const { return plain::phase_diagram_draw(*this, window, context); }
inline Strings Chamber::point() const { return plain::chamber_point(*this); }
inline Stage Chamber::stage() const { return plain::chamber_stage(*this); }
inline Equilibria Chamber::equilibria() const { return plain::chamber_equilibria(*this); }
inline int64_t Stage::count() const { return plain::stage_count(*this); }
inline int64_t Support::count() const { return plain::support_count(*this); }
inline Game Game::parse(std::string_view bytes) { return plain::game_parse(bytes); }
inline std::string Game::to_csv() const { return plain::game_to_csv(*this); }
inline std::string Game::to_json() const { return plain::game_to_json(*this); }
inline std::string Game::to_nfg() const { return plain::game_to_nfg(*this); }
inline std::string Game::to_nfg_payoff_form() const { return plain::game_to_nfg_payoff_form(*this); }
inline Game Game::zero(const Indices &format, const std::string &coefficients) { return plain::game_new(format, coefficients); }
inline Game Game::random(const Indices &format, uint64_t seed, const std::string &coefficients) { return plain::game_random(format, coefficients, seed); }
inline Game Game::random_in_range(const Indices &format, int64_t low, int64_t high, uint64_t seed, const std::string &coefficients) { return plain::game_random_in_range(format, coefficients, low, high, seed); }
inline Game Game::random_generic(const Indices &format, uint64_t seed, const std::string &coefficients, const std::string &kind) { return plain::game_random_generic(format, coefficients, kind, seed); }
inline size_t Game::players() const { return plain::game_players(*this); }
inline size_t Game::cells() const { return plain::game_cells(*this); }
inline Indices Game::format() const { return plain::game_format(*this); }
inline std::string Game::coefficients() const { return plain::game_coefficients(*this); }
inline Game Game::substitute(const Strings &names, const Strings &values, ContextRef context) const { return plain::game_substitute(*this, names, values, context); }
inline std::string Game::title() const { return plain::game_title(*this); }
inline Game &Game::set_title(const std::string &label) { return plain::game_set_title(*this, label), *this; }
inline std::string Game::comment() const { return plain::game_comment(*this); }
inline Game &Game::set_comment(const std::string &label) { return plain::game_set_comment(*this, label), *this; }
inline std::string Game::player_label(size_t player) const { return plain::game_player_label(*this, player); }
inline Game &Game::set_player_label(size_t player, const std::string &label) { return plain::game_set_player_label(*this, player, label), *this; }
inline std::string Game::strategy_label(size_t player, size_t strategy) const { return plain::game_strategy_label(*this, player, strategy); }
inline Game &Game::set_strategy_label(size_t player, size_t strategy, const std::string &label) { return plain::game_set_strategy_label(*this, player, strategy, label), *this; }
inline std::string Game::outcome_label(const Indices &profile) const { return plain::game_outcome_label(*this, profile); }
inline Game &Game::set_outcome_label(const Indices &profile, const std::string &label) { return plain::game_set_outcome_label(*this, profile, label), *this; }
inline std::string Game::payoff(size_t player, const Indices &profile) const { return plain::game_payoff(*this, player, profile); }
inline Game &Game::set_payoff(size_t player, const Indices &profile, const std::string &value) { return plain::game_set_payoff(*this, player, profile, value), *this; }
inline Game &Game::set_payoffs_int64(size_t player, const std::vector<int64_t> &values) { return plain::game_set_payoffs_int64(*this, player, values), *this; }
inline Game &Game::set_payoffs_double(size_t player, const std::vector<double> &values) { return plain::game_set_payoffs_double(*this, player, values), *this; }
inline std::vector<int64_t> Game::payoffs_int64(size_t player) const { return plain::game_payoffs_int64(*this, player); }
inline std::vector<double> Game::payoffs_double(size_t player) const { return plain::game_payoffs_double(*this, player); }
inline Tensor Game::tensor(size_t player) const { return plain::game_tensor(*this, player); }
inline Game &Game::set_tensor(size_t player, const Tensor &payoffs) { return plain::game_set_tensor(*this, player, payoffs), *this; }
inline Game Game::from_tensors(const std::vector<Tensor> &tensors) { return plain::game_from_tensors(tensors); }
inline std::string Drawing::to_svg() const { return plain::drawing_to_svg(*this); }
inline std::string Drawing::to_tikz() const { return plain::drawing_to_tikz(*this); }
inline std::string Game::to_latex() const { return plain::game_to_latex(*this); }
inline Tensor Tensor::zero(const Indices &format, const std::string &coefficients) { return plain::tensor_zero(format, coefficients); }
inline Tensor Tensor::random(const Indices &format, uint64_t seed, const std::string &coefficients) { return plain::tensor_random(format, coefficients, seed); }
inline Tensor Tensor::from_strings(const Indices &format, const Strings &values, const std::string &coefficients) { return plain::tensor_from_strings(format, coefficients, values); }
inline Tensor Tensor::from_int64(const Indices &format, const std::vector<int64_t> &values, const std::string &coefficients) { return plain::tensor_from_int64(format, coefficients, values); }
inline Tensor Tensor::from_double(const Indices &format, const std::vector<double> &values, const std::string &coefficients) { return plain::tensor_from_double(format, coefficients, values); }
inline size_t Tensor::axes() const { return plain::tensor_axes(*this); }
inline size_t Tensor::cells() const { return plain::tensor_cells(*this); }
inline Indices Tensor::format() const { return plain::tensor_format(*this); }
inline std::string Tensor::coefficients() const { return plain::tensor_coefficients(*this); }
inline std::string Tensor::get(const Indices &profile) const { return plain::tensor_get(*this, profile); }
inline std::vector<int64_t> Tensor::to_int64() const { return plain::tensor_to_int64(*this); }
inline std::vector<double> Tensor::to_double() const { return plain::tensor_to_double(*this); }
inline Tensor Tensor::slice(size_t axis, const Indices &others) const { return plain::tensor_slice(*this, axis, others); }
inline std::string Optimum::value() const { return plain::optimum_value(*this); }
inline Strings Optimum::distribution() const { return plain::optimum_distribution(*this); }
inline Strings Optimum::payoffs() const { return plain::optimum_payoffs(*this); }
inline std::string Optimum::to_json() const { return plain::optimum_to_json(*this); }
inline Matrix Matrix::from_strings(const std::vector<Strings> &rows) { return plain::matrix_new(rows); }
inline Matrix Matrix::from_int64(const std::vector<std::vector<int64_t>> &rows) { return plain::matrix_from_int64(rows); }
inline size_t Matrix::row_count() const { return plain::matrix_rows(*this); }
inline size_t Matrix::column_count() const { return plain::matrix_columns(*this); }
inline std::string Matrix::entry(size_t row, size_t column) const { return plain::matrix_entry(*this, row, column); }
inline std::vector<std::vector<double>> Matrix::to_double() const { return plain::matrix_to_double(*this); }
inline std::string Matrix::to_json() const { return plain::matrix_to_json(*this); }
inline Polytope Polytope::from_points(const Matrix &points) { return plain::polytope_from_points(points); }
inline Polytope Polytope::from_inequalities(const Matrix &inequalities, ContextRef context) { return plain::polytope_from_inequalities(inequalities, nullptr, context); }
inline Polytope Polytope::from_inequalities(const Matrix &inequalities, const Matrix &equations, ContextRef context) { return plain::polytope_from_inequalities(inequalities, &equations, context); }
inline size_t Polytope::ambient_dim() const { return plain::polytope_ambient_dim(*this); }
inline int64_t Polytope::dim(ContextRef context) const { return plain::polytope_dim(*this, context); }
inline Matrix Polytope::vertices(ContextRef context) const { return plain::polytope_vertices(*this, context); }
inline Matrix Polytope::facets(ContextRef context) const { return plain::polytope_facets(*this, context); }
inline Matrix Polytope::affine_hull(ContextRef context) const { return plain::polytope_affine_hull(*this, context); }
inline std::string Polytope::vertex_facets(ContextRef context) const { return plain::polytope_vertex_facets(*this, context); }
inline uint64_t Polytope::face_count(size_t dimension, ContextRef context) const { return plain::polytope_face_count(*this, dimension, context); }
inline std::vector<uint64_t> Polytope::f_vector(ContextRef context) const { return plain::polytope_f_vector(*this, context); }
inline std::string Polytope::to_latex(ContextRef context) const { return plain::polytope_to_latex(*this, context); }
inline std::string Polytope::combinatorial_type(ContextRef context) const { return plain::polytope_combinatorial_type(*this, context); }
inline std::string Polytope::automorphism_count(ContextRef context) const { return plain::polytope_automorphism_count(*this, context); }
inline VertexBatch Polytope::first_vertices(ContextRef context) const { return plain::polytope_first_vertices(*this, context); }
inline uint64_t Polytope::count_vertices(ContextRef context) const { return plain::polytope_count_vertices(*this, context); }
inline Matrix VertexBatch::vertices() const { return plain::vertex_batch_vertices(*this); }
inline bool VertexBatch::is_last() const { return plain::vertex_batch_is_last(*this); }
inline VertexBatch VertexBatch::next(ContextRef context) const { return plain::vertex_batch_next(*this, context); }
inline std::optional<bool> Existence::exists() const { return plain::existence_exists(*this); }
inline std::optional<RealPoint> Existence::point() const { return plain::existence_point(*this); }
inline bool Existence::is_proved() const { return plain::existence_is_proved(*this); }
inline std::string Existence::to_json() const { return plain::existence_to_json(*this); }
inline Real Real::parse(const std::string &value) { return plain::real_parse(value); }
inline std::string Real::to_string() const { return plain::real_to_string(*this); }
inline std::string Real::to_json() const { return plain::real_to_json(*this); }
inline double Real::to_double() const { return plain::real_to_double(*this); }
inline std::string Real::to_decimal(size_t places, ContextRef context) const { return plain::real_to_decimal(*this, places, context); }
inline size_t Real::degree() const { return plain::real_degree(*this); }
inline std::string Real::minimal_polynomial() const { return plain::real_minimal_polynomial(*this); }
inline size_t Real::root_index() const { return plain::real_root_index(*this); }
inline int Real::sign() const { return plain::real_sign(*this); }
inline int Real::compare(const Real &other) const { return plain::real_compare(*this, other); }
inline Real Real::add(const Real &other, ContextRef context) const { return plain::real_add(*this, other, context); }
inline Real Real::sub(const Real &other, ContextRef context) const { return plain::real_sub(*this, other, context); }
inline Real Real::mul(const Real &other, ContextRef context) const { return plain::real_mul(*this, other, context); }
inline Real Real::div(const Real &other, ContextRef context) const { return plain::real_div(*this, other, context); }
inline std::string Real::to_formula() const { return plain::real_to_formula(*this); }
inline std::string Real::to_latex() const { return plain::real_to_latex(*this); }
inline std::string RealPoints::to_json(ContextRef context) const { return plain::real_point_list_to_json(*this, context); }
inline Ring RealPoint::ring() const { return plain::real_point_ring(*this); }
inline bool RealPoint::is_proved() const { return plain::real_point_is_proved(*this); }
inline size_t RealPoint::multiplicity() const { return plain::real_point_multiplicity(*this); }
inline Real RealPoint::coordinate(size_t index, ContextRef context) const { return plain::real_point_coordinate(*this, index, context); }
inline std::vector<double> RealPoint::to_double(ContextRef context) const { return plain::real_point_to_double(*this, context); }
inline int RealPoint::sign_of(const Polynomial &polynomial, ContextRef context) const { return plain::real_point_sign_of(*this, polynomial, context); }
inline Real RealPoint::value_of(const Polynomial &polynomial, ContextRef context) const { return plain::real_point_value_of(*this, polynomial, context); }
inline std::string RealPoint::to_json(ContextRef context) const { return plain::real_point_to_json(*this, context); }
inline RealPoint RealPoint::from_coordinates(const Ring &ring, const std::vector<Real> &coordinates, ContextRef context) { return plain::real_point_from_coordinates(ring, coordinates, context); }
inline bool TotallyMixed::is_proved() const { return plain::totally_mixed_is_proved(*this); }
inline RealPoints TotallyMixed::points() const { return plain::totally_mixed_points(*this); }
inline std::string TotallyMixed::to_json(ContextRef context) const { return plain::totally_mixed_to_json(*this, context); }
inline bool ParametricCount::is_proved() const { return plain::parametric_count_is_proved(*this); }
inline int64_t ParametricCount::at(const Real &value) const { return plain::parametric_count_at(*this, value); }
inline int64_t ParametricCount::on_interval(size_t index) const { return plain::parametric_count_on_interval(*this, index); }
inline std::string ParametricCount::to_string() const { return plain::parametric_count_to_string(*this); }
inline std::string ParametricCount::to_json() const { return plain::parametric_count_to_json(*this); }
inline Summary Game::summary(ContextRef context) const { return plain::game_summary(*this, context); }
inline bool Summary::is_complete() const { return plain::summary_is_complete(*this); }
inline bool Summary::is_proved() const { return plain::summary_is_proved(*this); }
inline std::string Summary::to_string() const { return plain::summary_to_string(*this); }
inline std::string Summary::to_html() const { return plain::summary_to_html(*this); }
inline std::string Summary::to_json() const { return plain::summary_to_json(*this); }
inline Report Game::report() const { return plain::game_report(*this); }
inline Report Game::report_distributions(const Matrix &distributions) const { return plain::game_report_distributions(*this, distributions); }
inline Report Equilibria::report(const Game &game) const { return plain::equilibria_report(*this, game); }
inline Report Equilibrium::report(const Game &game) const { return plain::equilibrium_report(*this, game); }
inline Report Reduction::report(const Game &game) const { return plain::reduction_report(*this, game); }
inline Report Optimum::report(const Game &game) const { return plain::optimum_report(*this, game); }
inline Report Maximin::report(const Game &game, size_t player) const { return plain::maximin_report(*this, game, player); }
inline Report EquilibriumSet::report(const Game &game, ContextRef context) const { return plain::equilibrium_set_report(*this, game, context); }
inline Report Refinement::report(const Game &game) const { return plain::refinement_report(*this, game); }
inline std::string Report::to_string() const { return plain::report_to_string(*this); }
inline std::string Report::to_html() const { return plain::report_to_html(*this); }
inline Report Game::report_point(const RealPoint &point, ContextRef context) const { return plain::game_report_point(*this, point, context); }
inline bool Verdict::is_equilibrium() const { return plain::verdict_is_equilibrium(*this); }
inline std::string Verdict::to_string() const { return plain::verdict_to_string(*this); }
inline std::string Verdict::to_json() const { return plain::verdict_to_json(*this); }
inline Range<Polynomial> Ideal::generators() const { return plain::ideal_generators(*this); }
inline Range<std::string> Ring::variable_names() const { return plain::ring_variable_names(*this); }
inline Range<Polynomial> Ring::variables() const { return plain::ring_variables(*this); }
inline Range<Arc> Curve::arcs() const { return plain::curve_arcs(*this); }
inline Range<SignCell> Region::cells() const { return plain::region_cells(*this); }
inline Range<Polynomial> SignCell::equations() const { return plain::sign_cell_equations(*this); }
inline Range<Polynomial> SignCell::strict_inequalities() const { return plain::sign_cell_strict_inequalities(*this); }
inline Range<Polynomial> SignCell::weak_inequalities() const { return plain::sign_cell_weak_inequalities(*this); }
inline Range<Equilibrium> Equilibria::points() const { return plain::equilibria_points(*this); }
inline Range<Continuum> Equilibria::continua() const { return plain::equilibria_continua(*this); }
inline std::vector<Indices> Equilibria::nash_subsets() const { return plain::equilibria_nash_subsets(*this); }
inline std::vector<Indices> Equilibria::components() const { return plain::equilibria_components(*this); }
inline Range<Qualities> Refinement::qualities() const { return plain::refinement_qualities(*this); }
inline Range<RefinedComponent> Refinement::components() const { return plain::refinement_components(*this); }
inline std::vector<Indices> Refinement::perfect_subsets() const { return plain::refinement_perfect_subsets(*this); }
inline Range<Component> EquilibriumSet::components() const { return plain::equilibrium_set_components(*this); }
inline Range<Shape> EquilibriumSet::shapes() const { return plain::equilibrium_set_shapes(*this); }
inline std::vector<Real> Component::least_payoffs(ContextRef context) const { return plain::component_least_payoffs(*this, context); }
inline Range<Equilibrium> Component::minimizers() const { return plain::component_minimizers(*this); }
inline std::vector<Real> Component::greatest_payoffs(ContextRef context) const { return plain::component_greatest_payoffs(*this, context); }
inline Range<Equilibrium> Component::maximizers() const { return plain::component_maximizers(*this); }
inline Range<Polynomial> Shape::equations() const { return plain::shape_equations(*this); }
inline Range<Polynomial> Shape::inequalities() const { return plain::shape_inequalities(*this); }
inline Range<Equilibrium> Shape::vertices() const { return plain::shape_vertices(*this); }
inline Range<Equilibrium> Shape::ends() const { return plain::shape_ends(*this); }
inline Range<Real> NashFamily::values() const { return plain::nash_family_values(*this); }
inline Range<Stage> NashFamily::on_intervals() const { return plain::nash_family_on_intervals(*this); }
inline Range<Stage> NashFamily::at_values() const { return plain::nash_family_at_values(*this); }
inline Range<Branch> NashFamily::branches() const { return plain::nash_family_branches(*this); }
inline std::vector<Indices> Branch::support() const { return plain::branch_support(*this); }
inline Range<Hypersurface> Discriminant::factors() const { return plain::discriminant_factors(*this); }
inline Range<Event> Hypersurface::events() const { return plain::hypersurface_events(*this); }
inline std::vector<Indices> Event::support() const { return plain::event_support(*this); }
inline Range<Chamber> PhaseDiagram::chambers() const { return plain::phase_diagram_chambers(*this); }
inline Range<Support> Stage::supports() const { return plain::stage_supports(*this); }
inline std::vector<Indices> Support::strategies() const { return plain::support_strategies(*this); }
inline std::vector<Real> RealPoint::coordinates(ContextRef context) const { return plain::real_point_coordinates(*this, context); }
inline Range<Real> ParametricCount::values() const { return plain::parametric_count_values(*this); }
inline Range<int64_t> ParametricCount::on_intervals() const { return plain::parametric_count_on_intervals(*this); }

/// The ring of mixed strategies, over the game's field. p_i_j is the probability that player i plays strategy j. These
/// come by player and then by strategy, and the parameters follow.
inline Ring nash_ring(const Game &game) {
    return plain::nash_ring(game);
}

/// The ideal in nash_ring whose positive zeros are the totally mixed Nash equilibria. The generators are, for each
/// player and each strategy but the first, its expected payoff less that of the first; and then for each player the sum
/// of the probabilities less 1.
inline Ideal nash_ideal(const Game &game, ContextRef context = {}) {
    return plain::nash_ideal(game, context);
}

/// The ideal of the 2x2 minors of the Spohn matrices, in game_probability_ring.
inline Ideal spohn_ideal(const Game &game, ContextRef context = {}) {
    return plain::spohn_ideal(game, context);
}

/// As spohn_ideal, in a probability ring of the game's format and coefficients.
inline Ideal spohn_ideal(const ProbabilityRing &ring, const Game &game, ContextRef context = {}) {
    return plain::spohn_ideal_in(ring, game, context);
}

/// The Spohn matrix of one player. It has a row for each strategy: the probability that the player chooses it, and the
/// payoffs in those cells weighted by their probabilities.
inline PolynomialMatrix spohn_matrix(const ProbabilityRing &ring, const Game &game, size_t player, ContextRef context = {}) {
    return plain::spohn_matrix(ring, game, player, context);
}

/// The Konstanz matrix K, for which K p stacks the products of each player's Spohn matrix with (k_i, -1). Its ring has
/// the variables name_0, name_1, ... before those of `ring`.
inline PolynomialMatrix konstanz_matrix(const ProbabilityRing &ring, const Game &game, const std::string &name = "k", ContextRef context = {}) {
    return plain::konstanz_matrix(ring, game, name, context);
}

/// The ideal of a model's statements; players outside a statement are summed out.
inline Ideal ci_ideal(const ProbabilityRing &ring, const CiModel &model, ContextRef context = {}) {
    return plain::ci_ideal(ring, model, context);
}

/// The sum of an ideal of `ring` and ci_ideal, saturated by each probability and by their total, and by no marginal.
inline Ideal intersect_with_ci_model(const ProbabilityRing &ring, const Ideal &ideal, const CiModel &model, ContextRef context = {}) {
    return plain::intersect_with_ci_model(ring, ideal, model, context);
}

/// The Spohn CI ideal: intersect_with_ci_model of spohn_ideal.
inline Ideal spohn_ci(const Game &game, const CiModel &model, ContextRef context = {}) {
    return plain::spohn_ci(game, model, context);
}

/// As spohn_ci, in a probability ring of the game's format and coefficients.
inline Ideal spohn_ci(const ProbabilityRing &ring, const Game &game, const CiModel &model, ContextRef context = {}) {
    return plain::spohn_ci_in(ring, game, model, context);
}

/// Finds the dimension and degree of the Spohn CI variety of a generic game of this format. For a graph of disjoint
/// cliques a formula gives them. Otherwise they are those of a random game modulo a large prime.
inline GenericVariety generic_spohn_ci(const Indices &format, const CiModel &model, ContextRef context = {}) {
    return plain::generic_spohn_ci(format, model, context);
}

/// Whether the Spohn ideal of a 2x2 game defines a smooth curve, which then has genus 1. Undefined for other formats
/// and with parameters.
inline bool spohn_curve_is_smooth(const Game &game, ContextRef context = {}) {
    return plain::spohn_curve_is_smooth(game, context);
}

/// The j-invariant of the Spohn curve of a 2x2 game in lowest terms; over ZZ/p, an integer below p. Undefined unless
/// the curve is smooth.
inline std::string spohn_curve_j_invariant(const Game &game, ContextRef context = {}) {
    return plain::spohn_curve_j_invariant(game, context);
}

/// Whether there is a totally mixed equilibrium in the model that pays each player strictly more than their entry of
/// `above`. Without `above`, any payoffs will do. Without `model`, any dependency equilibrium counts.
inline Existence find_ci_equilibrium(const Game &game, const Strings &above = {}, ContextRef context = {}) {
    return plain::find_ci_equilibrium(game, nullptr, above, context);
}

/// Whether there is a totally mixed equilibrium in the model that pays each player strictly more than their entry of
/// `above`. Without `above`, any payoffs will do. Without `model`, any dependency equilibrium counts.
inline Existence find_ci_equilibrium(const Game &game, const CiModel &model, const Strings &above = {}, ContextRef context = {}) {
    return plain::find_ci_equilibrium(game, &model, above, context);
}

/// Whether there is a totally mixed equilibrium in the model that pays each player strictly more than a Nash
/// equilibrium of the game does. Without `model`, any dependency equilibrium counts.
inline Existence find_pareto_improvement(const Game &game, const Equilibrium &equilibrium, ContextRef context = {}) {
    return plain::find_pareto_improvement(game, nullptr, equilibrium, context);
}

/// Whether there is a totally mixed equilibrium in the model that pays each player strictly more than a Nash
/// equilibrium of the game does. Without `model`, any dependency equilibrium counts.
inline Existence find_pareto_improvement(const Game &game, const CiModel &model, const Equilibrium &equilibrium, ContextRef context = {}) {
    return plain::find_pareto_improvement(game, &model, equilibrium, context);
}

/// Up to `wanted` distinct totally mixed equilibria in the model, spread over the set as the seed decides. There are
/// none only if it is empty. Without `model`, any dependency equilibrium counts.
inline RealPoints sample_ci_equilibria(const Game &game, size_t wanted, ContextRef context = {}) {
    return plain::sample_ci_equilibria(game, nullptr, wanted, context);
}

/// Up to `wanted` distinct totally mixed equilibria in the model, spread over the set as the seed decides. There are
/// none only if it is empty. Without `model`, any dependency equilibrium counts.
inline RealPoints sample_ci_equilibria(const Game &game, const CiModel &model, size_t wanted, ContextRef context = {}) {
    return plain::sample_ci_equilibria(game, &model, wanted, context);
}

/// Bounds, at most `tolerance` apart, on the supremum of the sum of the payoffs times `weights` over the totally mixed
/// equilibria in the model. Undefined if there is no such equilibrium. Without `weights`, it is the welfare. Without
/// `model`, any dependency equilibrium counts.
inline Supremum ci_supremum(const Game &game, const Strings &weights = {}, const std::string &tolerance = "1/1000", ContextRef context = {}) {
    return plain::ci_supremum(game, nullptr, weights, tolerance, context);
}

/// Bounds, at most `tolerance` apart, on the supremum of the sum of the payoffs times `weights` over the totally mixed
/// equilibria in the model. Undefined if there is no such equilibrium. Without `weights`, it is the welfare. Without
/// `model`, any dependency equilibrium counts.
inline Supremum ci_supremum(const Game &game, const CiModel &model, const Strings &weights = {}, const std::string &tolerance = "1/1000", ContextRef context = {}) {
    return plain::ci_supremum(game, &model, weights, tolerance, context);
}

/// The arcs and the isolated points of the totally mixed equilibria in the model. Those of a 2x2 game, and of one edge
/// on binary players, as a rule form a curve. Undefined if they have a higher dimension. Without `model`, any
/// dependency equilibrium counts.
inline Curve ci_curve(const Game &game, ContextRef context = {}) {
    return plain::ci_curve(game, nullptr, context);
}

/// The arcs and the isolated points of the totally mixed equilibria in the model. Those of a 2x2 game, and of one edge
/// on binary players, as a rule form a curve. Undefined if they have a higher dimension. Without `model`, any
/// dependency equilibrium counts.
inline Curve ci_curve(const Game &game, const CiModel &model, ContextRef context = {}) {
    return plain::ci_curve(game, &model, context);
}

/// Whether a totally mixed dependency equilibrium has exactly these payoffs. Its point is rational.
inline Existence dependency_at_payoffs(const Game &game, const Strings &payoffs, ContextRef context = {}) {
    return plain::dependency_at_payoffs(game, payoffs, context);
}

/// The distributions under which each player expects their entry of `payoffs`, given any strategy that they use. If one
/// is totally mixed, all are dependency equilibria.
inline Polytope dependency_polytope(const Game &game, const Strings &payoffs, ContextRef context = {}) {
    return plain::dependency_polytope(game, payoffs, context);
}

/// The payoff region of a game of two. It takes seconds for 3x3, and far longer beyond.
inline Region payoff_region(const Game &game, ContextRef context = {}) {
    return plain::payoff_region(game, context);
}

/// Boxes that are proved to be inside and outside the payoff region, for any number of players. One that stays
/// undecided spans one of `resolution` equal parts of each player's range. The region has no point beyond all of them.
inline Boxes payoff_boxes(const Game &game, size_t resolution, ContextRef context = {}) {
    return plain::payoff_boxes(game, resolution, context);
}

/// Finds all the Nash equilibria, ties included. Undefined over ZZ/p and with parameters. At the time limit it succeeds
/// with what it has found, marked as not complete.
inline Equilibria nash_equilibria(const Game &game, ContextRef context = {}) {
    return plain::nash_equilibria(game, context);
}

/// Finds the Nash equilibria in which all players have the same mix, without visiting the others. All that the answer
/// says is about the set of these. Undefined unless the game is over plain QQ and every permutation of the players
/// leaves it as it is. The time limit is as for nash_equilibria.
inline Equilibria symmetric_nash_equilibria(const Game &game, ContextRef context = {}) {
    return plain::symmetric_nash_equilibria(game, context);
}

/// The pure Nash equilibria in lexicographic order: a row for each, with each player's strategy. It takes time linear
/// in the number of payoffs. Undefined over ZZ/p and with parameters.
inline std::vector<Indices> pure_nash_equilibria(const Game &game, ContextRef context = {}) {
    return plain::pure_nash_equilibria(game, context);
}

/// Finds the highest expected payoff that one mix gives `player` against every pure profile of the others. For two
/// players with a constant sum, their two maximin strategies are an equilibrium. Undefined over ZZ/p and with
/// parameters.
inline Maximin maximin(const Game &game, size_t player, ContextRef context = {}) {
    return plain::game_maximin(game, player, context);
}

/// Finds one Nash equilibrium and proves it, usually far sooner than nash_equilibria has them all. It is pure if the
/// game has a pure one, and rational if at most two players have a choice. Which one it is may depend on the seed, but
/// not on the threads. Undefined over ZZ/p and with parameters.
inline Equilibrium find_nash_equilibrium(const Game &game, ContextRef context = {}) {
    return plain::find_nash_equilibrium(game, context);
}

/// Finds all Nash equilibria, the qualities of each point, and for each connected component its index and a perfect
/// equilibrium. At the time limit it succeeds, marked as not complete. Undefined over ZZ/p and with parameters.
inline Refinement refine_equilibria(const Game &game, ContextRef context = {}) {
    return plain::refine_equilibria(game, context);
}

/// Whether an equilibrium of a game of two players is proper.
inline bool is_proper(const Game &game, const Equilibrium &point, ContextRef context = {}) {
    return plain::is_proper(game, point, context);
}

/// The evolutionarily stable strategies, each as the equilibrium in which both players play it. Undefined unless the
/// game is symmetric and has two players.
inline Range<Equilibrium> stable_strategies(const Game &game, ContextRef context = {}) {
    return plain::stable_strategies(game, context);
}

/// Finds all Nash equilibria, then their connected components, and then the shape of each continuum. At the time limit
/// it succeeds, marked as not complete. Undefined over ZZ/p and with parameters.
inline EquilibriumSet describe_equilibria(const Game &game, ContextRef context = {}) {
    return plain::describe_equilibria(game, context);
}

/// The first batch of a stream of the Nash equilibria, whose memory does not grow with their number. For two players it
/// has each extreme one once, and for more the points and the continua.
inline EquilibriumBatch first_equilibria(const Game &game, ContextRef context = {}) {
    return plain::first_equilibria(game, context);
}

/// Counts the Nash equilibria, and keeps none: for two players the extreme ones, and for more all. At the time limit it
/// fails.
inline int64_t count_equilibria(const Game &game, ContextRef context = {}) {
    return plain::count_equilibria(game, context);
}

/// Runs one part of the search for all Nash equilibria, and gives JSON for merge_equilibria. There may be 65,536
/// `parts`, which count from 0 in every language. At the time limit it fails.
inline std::string nash_equilibria_part(const Game &game, size_t part, size_t parts, ContextRef context = {}) {
    return plain::nash_equilibria_part(game, part, parts, context);
}

/// The answer of nash_equilibria from the `parts` of a search, in any order. Without some it is not complete. A part
/// that is repeated, damaged, or from another game or search is an error.
inline Equilibria merge_equilibria(const Game &game, const Strings &parts, ContextRef context = {}) {
    return plain::merge_equilibria(game, parts, context);
}

/// Finds all the Nash equilibria of a game over QQ with one parameter, for all its real values. Ties are allowed, also
/// for all values. At the time limit it fails.
inline NashFamily nash_by_parameter(const Game &game, ContextRef context = {}) {
    return plain::nash_by_parameter(game, context);
}

/// As nash_by_parameter, for the values in an open interval. Without `low`, the interval has no lower end. Without
/// `high`, the interval has no upper end.
inline NashFamily nash_by_parameter_between(const Game &game, const std::string &low = "", const std::string &high = "", ContextRef context = {}) {
    return plain::nash_by_parameter_between(game, low, high, context);
}

/// Finds the discriminant of a game over QQ with any number of parameters, in irreducible factors. On a connected set
/// where none vanishes, the number of equilibria with each support is constant, except perhaps in codimension 2.
inline Discriminant family_discriminant(const Game &game, ContextRef context = {}) {
    return plain::family_discriminant(game, context);
}

/// Finds the chambers of the plane of a game over QQ with two parameters, each with a rational point and its
/// equilibria. At the time limit it fails.
inline PhaseDiagram family_chambers(const Game &game, ContextRef context = {}) {
    return plain::family_chambers(game, context);
}

/// An SVG document that shows the feasible, correlated and Nash payoffs. It is undefined unless the game has two or
/// three players and is over plain QQ. The limits are those of correlated_polytope.
inline std::string payoff_svg(const Game &game, ContextRef context = {}) {
    return plain::payoff_svg(game, context);
}

/// As payoff_svg, with the payoffs of the totally mixed dependency equilibria as pixels. Each dark one is proved to
/// hold such payoffs, and a light one may.
inline std::string payoff_region_svg(const Game &game, ContextRef context = {}) {
    return plain::payoff_region_svg(game, context);
}

/// Draws the picture of payoff_svg, or `with_region` that of payoff_region_svg.
inline Drawing draw_payoffs(const Game &game, bool with_region = false, ContextRef context = {}) {
    return plain::draw_payoffs(game, with_region, context);
}

/// Draws the Nash equilibria of a 2x2 game in the square, or of a 2x2x2 game in the cube. Each axis is the probability
/// of a player's first strategy. Undefined for other formats.
inline Drawing draw_equilibria(const Game &game, ContextRef context = {}) {
    return plain::draw_equilibria(game, context);
}

/// As correlated_polytope, for the coarse correlated equilibria: no player gains by always playing one strategy,
/// whatever is recommended.
inline Polytope coarse_correlated_polytope(const Game &game, ContextRef context = {}) {
    return plain::coarse_correlated_polytope(game, context);
}

/// Makes the convex hull of the cells' payoffs, with a coordinate for each player. It is undefined unless the game is
/// over plain QQ.
inline Polytope feasible_payoff_polytope(const Game &game, ContextRef context = {}) {
    return plain::feasible_payoff_polytope(game, context);
}

/// The smallest face of the correlated polytope that holds the product distribution of one of the game's Nash
/// equilibria.
inline Polytope correlated_face(const Game &game, const Equilibrium &point, ContextRef context = {}) {
    return plain::correlated_face(game, point, context);
}

/// Gives, in decimal, the most isolated totally mixed Nash equilibria that a game of this format can have. Nothing is
/// enumerated. Unless the answer is 0, the limit is 16384 strategies beyond each player's first.
inline std::string number_tmne(const Indices &format, ContextRef context = {}) {
    return plain::number_tmne(format, context);
}

/// The Newton polytopes of the Nash equations of a generic game (deltaList in Macaulay2). A player with d strategies
/// has d - 1 copies of the product of the other players' unit simplices.
inline Range<Polytope> newton_polytopes(const Indices &format, ContextRef context = {}) {
    return plain::newton_polytopes(format, context);
}

/// Makes the polytope of correlated equilibria, with a coordinate for each cell in row-major order. It is undefined
/// unless the game is over plain QQ. The limit is 4096 cells.
inline Polytope correlated_polytope(const Game &game, ContextRef context = {}) {
    return plain::correlated_polytope(game, context);
}

/// Gives, in decimal, the mixed volume of n lattice polytopes in n coordinates, for n up to 256. It is scaled so that
/// unit simplices give 1.
inline std::string mixed_volume(const std::vector<Polytope> &polytopes, ContextRef context = {}) {
    return plain::mixed_volume(polytopes, context);
}

/// Whether an ideal over QQ has a real zero in a closed box at which all of `positive` are positive. `bounds` has a row
/// for each variable, with its least and its greatest value. Without `positive`, only the equations count.
inline Existence find_point_in_box(const Ideal &ideal, const std::vector<Strings> &bounds, const std::vector<Polynomial> &positive = {}, ContextRef context = {}) {
    return plain::find_point_in_box(ideal, positive, bounds, context);
}

/// As find_point_in_box, where the variables are not negative and add up to 1. Without `positive`, only the equations
/// count.
inline Existence find_point_in_simplex(const Ideal &ideal, const std::vector<Polynomial> &positive = {}, ContextRef context = {}) {
    return plain::find_point_in_simplex(ideal, positive, context);
}

/// The distinct real points of an ideal of dimension 0 over QQ, in lexicographic order. The unit ideal has none.
/// Positive dimension is an invalid argument, and over ZZ/p the result is undefined.
inline RealPoints real_points(const Ideal &ideal, ContextRef context = {}) {
    return plain::ideal_real_points(ideal, context);
}

/// The Nash equilibria, of a game over QQ, in which every strategy has a positive probability.
inline TotallyMixed totally_mixed_equilibria(const Game &game, ContextRef context = {}) {
    return plain::totally_mixed_equilibria(game, context);
}

/// Counts the totally mixed Nash equilibria of a game over QQ with one parameter, for all its real values.
inline ParametricCount totally_mixed_by_parameter(const Game &game, ContextRef context = {}) {
    return plain::totally_mixed_by_parameter(game, context);
}

/// Checks exactly whether a point is a dependency equilibrium. `probabilities` holds a number for each cell, in
/// row-major order. A strategy of probability 0 is judged by Spohn's limit definition.
inline Verdict check_dependency(const Game &game, const Strings &distribution, ContextRef context = {}) {
    return plain::check_dependency(game, distribution, context);
}

/// As check_dependency, and the point must also lie in `model`.
inline Verdict check_ci(const Game &game, const CiModel &model, const Strings &distribution, ContextRef context = {}) {
    return plain::check_ci(game, model, distribution, context);
}

/// As check_nash, at a point that may be irrational. In all such checks, an irrational gain is given as a rational that
/// is a little smaller.
inline Verdict check_nash_at(const Game &game, const RealPoint &point, ContextRef context = {}) {
    return plain::check_nash_at(game, point, context);
}

/// As check_correlated, at a point that may be irrational. It has a coordinate for each cell, or is a mix for each
/// player.
inline Verdict check_correlated_at(const Game &game, const RealPoint &point, bool coarse = false, ContextRef context = {}) {
    return plain::check_correlated_at(game, coarse, point, context);
}

/// As check_dependency, at a point as in check_correlated_at.
inline Verdict check_dependency_at(const Game &game, const RealPoint &point, ContextRef context = {}) {
    return plain::check_dependency_at(game, point, context);
}

/// As check_ci, at a point as in check_correlated_at.
inline Verdict check_ci_at(const Game &game, const CiModel &model, const RealPoint &point, ContextRef context = {}) {
    return plain::check_ci_at(game, model, point, context);
}

/// Each player's expected payoff at a point that has a coordinate for each cell, or is a mix for each player.
inline RealPoint payoffs_at(const Game &game, const RealPoint &point, ContextRef context = {}) {
    return plain::payoffs_at(game, point, context);
}

} // namespace gametheory

#endif
