/* gametheory: exact equilibria of finite games. Made from src/ffi by `make header`; do not edit.
 *
 * - A function that can fail returns a gt_status, and gt_last_error gives the message.
 * - A result comes through the last parameter, `out`, which is written only on success.
 * - Each handle or `char *` that comes out is the caller's. Free it with its own gt_*_free, in any
 *   order and on any thread.
 * - NULL is an invalid argument, except for an array of no elements, for the context of a function
 *   that computes (it means the defaults), and where a comment says "`name` may be NULL:".
 * - Strings are UTF-8. Truth values are int32_t, with 0 for false.
 * - An array is followed by its length, unless a line "Length of `name`:" gives that. There a function
 *   stands for its result on the same handles. For an array `out`, pass that length as `count`.
 * - A line "Result:" tells what a result stands for. Rationals and integers of any size are text.
 * - Players and strategies count from 0. Tensors are row-major: the last index varies fastest.
 */

#ifndef GAMETHEORY_H
#define GAMETHEORY_H

#include <stddef.h>
#include <stdint.h>

/**
 * A path of totally mixed equilibria that meets no other, except at its ends.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_arc_free, whatever happens to the handles that it came from.
 */
typedef struct gt_arc gt_arc;

/**
 * A cursor over the block derangements of a format, which holds one at a time. Player i with d strategies
 * owns the elements (i, 0) to (i, d - 2). A block derangement gives each player as many elements as they
 * own, but none of their own.
 * Thread safety: any number of threads may read it; gt_block_derangements_next must have it to itself.
 * Lifetime: until gt_block_derangements_free.
 */
typedef struct gt_block_derangements gt_block_derangements;

/**
 * Closed boxes of payoffs, each a row with the least and the greatest payoff of each player in turn.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_boxes_free, whatever happens to the handles that it came from.
 */
typedef struct gt_boxes gt_boxes;

/**
 * An equilibrium with one support for each value of the parameter in an open interval, on which it is
 * analytic.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_branch_free, whatever happens to the handle it came from.
 */
typedef struct gt_branch gt_branch;

/**
 * A largest connected part of the plane in which the equilibria by support are the same, off the
 * discriminant.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_chamber_free, whatever happens to the handle it came from.
 */
typedef struct gt_chamber gt_chamber;

/**
 * A set of conditional independence statements about the players of a game.
 * Thread safety: any number of threads may read it; a call that adds a statement or sets names must
 * have it to itself.
 * Lifetime: until gt_ci_model_free, whatever happens to the handles that it came from.
 */
typedef struct gt_ci_model gt_ci_model;

/**
 * A connected component of the set of equilibria.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_component_free, whatever happens to the handle it came from.
 */
typedef struct gt_component gt_component;

/**
 * The settings of a computation: threads, limits, seed, proof, progress reports and the cancel flag.
 * Thread safety: any number of calls may compute with it at once, and any thread may cancel it or
 * reset that; a gt_context_set_* call must have it to itself.
 * Lifetime: until gt_context_free, which must wait for the calls that use it. No result refers to it.
 */
typedef struct gt_context gt_context;

/**
 * Infinitely many equilibria: those with one support on one irreducible variety, and their limits.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_continuum_free, whatever happens to the handle it came from.
 */
typedef struct gt_continuum gt_continuum;

/**
 * All the totally mixed equilibria of a model, where they have dimension at most 1.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_curve_free, whatever happens to the handles that it came from.
 */
typedef struct gt_curve gt_curve;

/**
 * The polynomials in a game's parameters at which its equilibria can change.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_discriminant_free, whatever happens to the handle it came from.
 */
typedef struct gt_discriminant gt_discriminant;

/**
 * A picture that can be written as SVG or as TikZ.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_drawing_free, whatever happens to the handle it came from.
 */
typedef struct gt_drawing gt_drawing;

/**
 * The Nash equilibria of a game: points, and continua if there are infinitely many.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_equilibria_free, whatever happens to the handle it came from.
 */
typedef struct gt_equilibria gt_equilibria;

/**
 * One Nash equilibrium. Its arrays run through the strategies of player 0, then those of player 1,
 * and so on.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_equilibrium_free, whatever happens to the handle it came from.
 */
typedef struct gt_equilibrium gt_equilibrium;

/**
 * Some Nash equilibria of a game, and the place at which their stream goes on.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_equilibrium_batch_free, whatever happens to the handles that it came from.
 */
typedef struct gt_equilibrium_batch gt_equilibrium_batch;

/**
 * A list of equilibria.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_equilibrium_list_free, whatever happens to the handle it came from.
 */
typedef struct gt_equilibrium_list gt_equilibrium_list;

/**
 * All Nash equilibria, with their connected components and the shapes of their continua.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_equilibrium_set_free, whatever happens to the handle it came from.
 */
typedef struct gt_equilibrium_set gt_equilibrium_set;

/**
 * What happens to a solution of a support's equations. It is an equilibrium only where it is real and
 * meets the inequalities.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_event_free, whatever happens to the handle it came from.
 */
typedef struct gt_event gt_event;

/**
 * Yes with a point, no with a proof, or undecided at the time limit.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_existence_free, whatever happens to the handles that it came from.
 */
typedef struct gt_existence gt_existence;

/**
 * A polynomial as a number times powers of distinct irreducible factors. These are monic over ZZ/p, and
 * over QQ have coprime integer coefficients and a positive leading one.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_factorization_free, whatever happens to the handles that it came from.
 */
typedef struct gt_factorization gt_factorization;

/**
 * A finite game in normal form: a payoff tensor for each player, and labels.
 * Thread safety: any number of threads may read it; a gt_game_set_* call must have it to itself.
 * Lifetime: until gt_game_free. No result refers to it, so changing it changes no earlier result.
 */
typedef struct gt_game gt_game;

/**
 * The size of the Spohn CI variety of a generic game.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_generic_variety_free, whatever happens to the handle it came from.
 */
typedef struct gt_generic_variety gt_generic_variety;

/**
 * A factor of a discriminant, with what happens where it vanishes.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_hypersurface_free, whatever happens to the handle it came from.
 */
typedef struct gt_hypersurface gt_hypersurface;

/**
 * An ideal of a polynomial ring, given by generators. It keeps what has been computed about it.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_ideal_free, whatever happens to the handles that it came from.
 */
typedef struct gt_ideal gt_ideal;

/**
 * A list of ideals of one ring.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_ideal_list_free, whatever happens to the handles that it came from.
 */
typedef struct gt_ideal_list gt_ideal_list;

/**
 * A matrix of exact rational numbers.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_matrix_free, whatever happens to the handle it came from.
 */
typedef struct gt_matrix gt_matrix;

/**
 * The most that a player can secure, with a mix that secures it and the others' answer to every mix.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_maximin_free, whatever happens to the handle it came from.
 */
typedef struct gt_maximin gt_maximin;

/**
 * The Nash equilibria of a game for each value of its parameter.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_nash_family_free, whatever happens to the handle it came from.
 */
typedef struct gt_nash_family gt_nash_family;

/**
 * The optimum of a linear objective over the correlated equilibria, and a distribution that attains it.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_optimum_free, whatever happens to the handle it came from.
 */
typedef struct gt_optimum gt_optimum;

/**
 * The number of totally mixed Nash equilibria for every real value of a game's parameter.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_parametric_count_free, whatever happens to the handles that it came from.
 */
typedef struct gt_parametric_count gt_parametric_count;

/**
 * The chambers of a family with two parameters.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_phase_diagram_free, whatever happens to the handle it came from.
 */
typedef struct gt_phase_diagram gt_phase_diagram;

/**
 * A polynomial and its ring. Terms come in descending grevlex order. Over ZZ/p the coefficient of a
 * term is an integer from 1 to p - 1.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_polynomial_free, whatever happens to the handles that it came from.
 */
typedef struct gt_polynomial gt_polynomial;

/**
 * A matrix of polynomials of one ring, with at least one row and one column.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_polynomial_matrix_free, whatever happens to the handles that it came from.
 */
typedef struct gt_polynomial_matrix gt_polynomial_matrix;

/**
 * A bounded convex polyhedron with rational vertices, which may be empty or not full-dimensional.
 * Each property is computed when first asked for, and kept. A call that fails leaves it usable.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_polytope_free, whatever happens to the handle it came from.
 */
typedef struct gt_polytope gt_polytope;

/**
 * A list of polytopes.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_polytope_list_free. The polytopes taken from it outlive it.
 */
typedef struct gt_polytope_list gt_polytope_list;

/**
 * A format, and the polynomial ring with a variable for each of its cells, such as p_0_2_1. Cells come
 * in row-major order, and the parameters follow.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_probability_ring_free, whatever happens to the handles that it came from.
 */
typedef struct gt_probability_ring gt_probability_ring;

/**
 * What holds of one equilibrium. The time limit can leave each part undecided.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_qualities_free, whatever happens to the handle it came from.
 */
typedef struct gt_qualities gt_qualities;

/**
 * A real algebraic number, held exactly.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_real_free, whatever happens to the handles that it came from.
 */
typedef struct gt_real gt_real;

/**
 * A real point, held exactly, with a coordinate for each variable of its ring.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_real_point_free, whatever happens to the handles that it came from.
 */
typedef struct gt_real_point gt_real_point;

/**
 * A list of real points of one ring.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_real_point_list_free, whatever happens to the handles that it came from.
 */
typedef struct gt_real_point_list gt_real_point_list;

/**
 * The distinct real roots of a polynomial, ascending, with their multiplicities.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_real_root_list_free, whatever happens to the handles that it came from.
 */
typedef struct gt_real_root_list gt_real_root_list;

/**
 * A game without its dominated strategies, and why each of them went.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_reduction_free, whatever happens to the handle it came from.
 */
typedef struct gt_reduction gt_reduction;

/**
 * A connected component with its index, and a perfect equilibrium in it.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_refined_component_free, whatever happens to the handle it came from.
 */
typedef struct gt_refined_component gt_refined_component;

/**
 * All Nash equilibria, with the qualities of each point and the index of each component.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_refinement_free, whatever happens to the handle it came from.
 */
typedef struct gt_refinement gt_refinement;

/**
 * The payoffs of all totally mixed dependency equilibria of a game of two, exactly.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_region_free, whatever happens to the handles that it came from.
 */
typedef struct gt_region gt_region;

/**
 * A game or an answer for people to read, in the game's labels. Its wording and layout may change from one release
 * to the next: programs read the JSON.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_report_free, whatever happens to the handles it came from.
 */
typedef struct gt_report gt_report;

/**
 * A polynomial ring over QQ or ZZ/p, with named variables in descending order, ordered by grevlex.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_ring_free, whatever happens to the handles that it came from.
 */
typedef struct gt_ring gt_ring;

/**
 * A homomorphism between polynomial rings over one field, which fixes the coefficients.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_ring_map_free, whatever happens to the handles that it came from.
 */
typedef struct gt_ring_map gt_ring_map;

/**
 * A continuum as it can be stated: the profiles with its support that meet these conditions in the Nash ring.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_shape_free, whatever happens to the handle it came from.
 */
typedef struct gt_shape gt_shape;

/**
 * The payoffs at which some polynomials in k_0 and k_1 have their signs.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_sign_cell_free, whatever happens to the handles that it came from.
 */
typedef struct gt_sign_cell gt_sign_cell;

/**
 * The Nash equilibria of a family by support: on an interval, at a value or in a chamber.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_stage_free, whatever happens to the handle it came from.
 */
typedef struct gt_stage gt_stage;

/**
 * The equilibria of a game, its dominated strategies and the range of its correlated welfare.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_summary_free, whatever happens to the handle it came from.
 */
typedef struct gt_summary gt_summary;

/**
 * The strategies that each player uses, with the number of equilibria that use exactly these.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_support_free, whatever happens to the handle it came from.
 */
typedef struct gt_support gt_support;

/**
 * Bounds on the supremum of a weighted sum of the payoffs. It is over an open set, so it need not be attained.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_supremum_free, whatever happens to the handles that it came from.
 */
typedef struct gt_supremum gt_supremum;

/**
 * An array of exact numbers, or of polynomials in parameters, with one axis for each player.
 * Thread safety: immutable, so any number of threads may use it at once.
 * Lifetime: until gt_tensor_free. It refers to no other handle.
 */
typedef struct gt_tensor gt_tensor;

/**
 * All the totally mixed Nash equilibria of a game, in the variables of its Nash ring.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_totally_mixed_free, whatever happens to the handles that it came from.
 */
typedef struct gt_totally_mixed gt_totally_mixed;

/**
 * Whether a point is an equilibrium, and if not, why.
 * Thread safety: immutable, so any number of threads may use it.
 * Lifetime: until gt_verdict_free, whatever happens to the handles it came from.
 */
typedef struct gt_verdict gt_verdict;

/**
 * Some vertices of a polytope, and the place at which their stream goes on.
 * Thread safety: it never changes, so threads may share it.
 * Lifetime: until gt_vertex_batch_free, whatever happens to the handles that it came from.
 */
typedef struct gt_vertex_batch gt_vertex_batch;

/**
 * What a call returns: GT_OK, or the kind of failure. Numbers are never reused.
 */
typedef int32_t gt_status;

/**
 * Receives a progress report on the thread that made the call. `stage` lasts until it returns, and
 * `total` is 0 when unknown. It may call gt_context_cancel; it must not throw, longjmp, or use the
 * other handles of the running call.
 */
typedef void (*gt_progress_callback)(void *user, const char *stage, uint64_t done, uint64_t total);

/**
 * Success.
 */
#define GT_OK 0

/**
 * An argument is NULL, out of range, of the wrong type, or does not fit the others.
 */
#define GT_INVALID_ARGUMENT 1

/**
 * A text or a file is malformed.
 */
#define GT_PARSE_ERROR 2

/**
 * The result has no mathematical meaning, such as vertices over a finite field.
 */
#define GT_UNDEFINED 3

/**
 * The result has a meaning, but the library cannot compute it.
 */
#define GT_UNSUPPORTED 4

/**
 * A size limit or the context's memory limit would be exceeded.
 */
#define GT_LIMIT_EXCEEDED 5

/**
 * The context's time limit ran out.
 */
#define GT_TIMED_OUT 6

/**
 * The context was cancelled.
 */
#define GT_CANCELLED 7

/**
 * A fault in the library. Please report it.
 */
#define GT_INTERNAL_ERROR 8

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Makes the model without statements.
 */
gt_status gt_ci_model_new(size_t players, struct gt_ci_model **out);

/**
 * Makes the model of a graph's global Markov statements: A is independent of B, given any C that
 * separates them. Every player is a vertex, isolated or not. `ends` holds two players for each edge.
 * Length of `ends`: edges * 2.
 */
gt_status gt_ci_model_from_graph(size_t players, const size_t *ends, size_t edges, struct gt_ci_model **out);

/**
 * As gt_ci_model_from_graph, with the local statements: a player is independent of all non-neighbours,
 * given the neighbours.
 * Length of `ends`: edges * 2.
 */
gt_status gt_ci_model_from_graph_local(size_t players,
                                       const size_t *ends,
                                       size_t edges,
                                       struct gt_ci_model **out);

/**
 * As gt_ci_model_from_graph, with the pairwise statements: two players without an edge are independent,
 * given all the others.
 * Length of `ends`: edges * 2.
 */
gt_status gt_ci_model_from_graph_pairwise(size_t players,
                                          const size_t *ends,
                                          size_t edges,
                                          struct gt_ci_model **out);

/**
 * As gt_ci_model_from_graph, for the players `names`, in their order. `ends` holds two names for each
 * edge.
 * Length of `ends`: edges * 2.
 */
gt_status gt_ci_model_from_named_graph(const char *const *names,
                                       size_t players,
                                       const char *const *ends,
                                       size_t edges,
                                       struct gt_ci_model **out);

/**
 * Makes an independent copy of a model.
 */
gt_status gt_ci_model_copy(const struct gt_ci_model *model, struct gt_ci_model **out);

/**
 * Frees a model.
 * `model` may be NULL: nothing happens.
 */
void gt_ci_model_free(struct gt_ci_model *model);

/**
 * Adds "the players `a` are independent of the players `b`, given the players `given`". No player may
 * be listed twice. A statement with an empty side always holds.
 */
gt_status gt_ci_model_add_statement(struct gt_ci_model *model,
                                    const size_t *a,
                                    size_t a_count,
                                    const size_t *b,
                                    size_t b_count,
                                    const size_t *given,
                                    size_t given_count);

/**
 * As gt_ci_model_add_statement, with the players' names.
 */
gt_status gt_ci_model_add_named_statement(struct gt_ci_model *model,
                                          const char *const *a,
                                          size_t a_count,
                                          const char *const *b,
                                          size_t b_count,
                                          const char *const *given,
                                          size_t given_count);

/**
 * Gives the players distinct names, in their order. There is one for each player.
 */
gt_status gt_ci_model_set_player_names(struct gt_ci_model *model, const char *const *names, size_t count);

/**
 * Gives the number of players.
 */
gt_status gt_ci_model_players(const struct gt_ci_model *model, size_t *out);

/**
 * Gives a player's name, which is empty until the names are set.
 */
gt_status gt_ci_model_player_name(const struct gt_ci_model *model, size_t player, char **out);

/**
 * Gives the number of statements. Of a graph's, those that follow from another one are left out.
 */
gt_status gt_ci_model_statement_count(const struct gt_context *context,
                                      const struct gt_ci_model *model,
                                      size_t *out);

/**
 * Gives a row for each statement, with an entry for each player: 1 in A, 2 in B, 3 if given, and 0
 * otherwise.
 * Length of `out`: gt_ci_model_statement_count * gt_ci_model_players.
 */
gt_status gt_ci_model_statements(const struct gt_context *context,
                                 const struct gt_ci_model *model,
                                 size_t count,
                                 int32_t *out);

/**
 * Gives the minimal primes over the ideal's own field, by descending dimension, then ascending degree,
 * then basis. The unit ideal has none.
 */
gt_status gt_ideal_decompose(const struct gt_context *context,
                             const struct gt_ideal *ideal,
                             struct gt_ideal_list **out);

/**
 * Gives an irredundant primary decomposition, whose components have distinct radicals. The unit ideal
 * has no components.
 */
gt_status gt_ideal_primary_decomposition(const struct gt_context *context,
                                         const struct gt_ideal *ideal,
                                         struct gt_ideal_list **out);

/**
 * Gives the radicals of the components of gt_ideal_primary_decomposition, in their order.
 */
gt_status gt_ideal_associated_primes(const struct gt_context *context,
                                     const struct gt_ideal *ideal,
                                     struct gt_ideal_list **out);

/**
 * Gives the radical.
 */
gt_status gt_ideal_radical(const struct gt_context *context,
                           const struct gt_ideal *ideal,
                           struct gt_ideal **out);

/**
 * Tells whether the ideal is prime over its own field. The unit ideal is not.
 */
gt_status gt_ideal_is_prime(const struct gt_context *context, const struct gt_ideal *ideal, int32_t *out);

/**
 * Frees a list of ideals.
 * `list` may be NULL: nothing happens.
 */
void gt_ideal_list_free(struct gt_ideal_list *list);

/**
 * Gives the number of ideals.
 */
gt_status gt_ideal_list_len(const struct gt_ideal_list *list, size_t *out);

/**
 * Gives one ideal, as a handle of its own.
 */
gt_status gt_ideal_list_get(const struct gt_ideal_list *list, size_t index, struct gt_ideal **out);

/**
 * Factors a polynomial over its own field. Zero has the constant 0 and no factors.
 */
gt_status gt_polynomial_factor(const struct gt_context *context,
                               const struct gt_polynomial *polynomial,
                               struct gt_factorization **out);

/**
 * Gives the greatest common divisor, scaled as the factors of a gt_factorization are; 0 for two zeros.
 */
gt_status gt_polynomial_gcd(const struct gt_context *context,
                            const struct gt_polynomial *a,
                            const struct gt_polynomial *b,
                            struct gt_polynomial **out);

/**
 * Gives the exact quotient. It is undefined if `divisor` is zero or does not divide `dividend`.
 */
gt_status gt_polynomial_divide(const struct gt_context *context,
                               const struct gt_polynomial *dividend,
                               const struct gt_polynomial *divisor,
                               struct gt_polynomial **out);

/**
 * Frees a factorization.
 * `factorization` may be NULL: nothing happens.
 */
void gt_factorization_free(struct gt_factorization *factorization);

/**
 * Gives the number in front of the factors, as exact text.
 * Result: a rational.
 */
gt_status gt_factorization_constant(const struct gt_factorization *factorization, char **out);

/**
 * Gives the number of distinct factors.
 */
gt_status gt_factorization_len(const struct gt_factorization *factorization, size_t *out);

/**
 * Gives one irreducible factor.
 */
gt_status gt_factorization_factor(const struct gt_factorization *factorization,
                                  size_t index,
                                  struct gt_polynomial **out);

/**
 * Gives the power to which one factor occurs.
 */
gt_status gt_factorization_multiplicity(const struct gt_factorization *factorization,
                                        size_t index,
                                        size_t *out);

/**
 * Gives the ring of mixed strategies, over the game's field. p_i_j is the probability that player i
 * plays strategy j. These come by player and then by strategy, and the parameters follow.
 */
gt_status gt_nash_ring(const struct gt_game *game, struct gt_ring **out);

/**
 * Gives the ideal in gt_nash_ring whose positive zeros are the totally mixed Nash equilibria. The
 * generators are, for each player and each strategy but the first, its expected payoff less that of the
 * first; and then for each player the sum of the probabilities less 1.
 */
gt_status gt_nash_ideal(const struct gt_context *context, const struct gt_game *game, struct gt_ideal **out);

/**
 * Gives the ideal of the 2x2 minors of the Spohn matrices, in gt_game_probability_ring.
 */
gt_status gt_spohn_ideal(const struct gt_context *context, const struct gt_game *game, struct gt_ideal **out);

/**
 * As gt_spohn_ideal, in a probability ring of the game's format and coefficients.
 */
gt_status gt_spohn_ideal_in(const struct gt_context *context,
                            const struct gt_probability_ring *ring,
                            const struct gt_game *game,
                            struct gt_ideal **out);

/**
 * Gives the Spohn matrix of one player. It has a row for each strategy: the probability that the player
 * chooses it, and the payoffs in those cells weighted by their probabilities.
 */
gt_status gt_spohn_matrix(const struct gt_context *context,
                          const struct gt_probability_ring *ring,
                          const struct gt_game *game,
                          size_t player,
                          struct gt_polynomial_matrix **out);

/**
 * Gives the Konstanz matrix K, for which K p stacks the products of each player's Spohn matrix with
 * (k_i, -1). Its ring has the variables name_0, name_1, ... before those of `ring`.
 * `name` may be NULL: it means "k".
 */
gt_status gt_konstanz_matrix(const struct gt_context *context,
                             const struct gt_probability_ring *ring,
                             const struct gt_game *game,
                             const char *name,
                             struct gt_polynomial_matrix **out);

/**
 * Gives the ideal of a model's statements; players outside a statement are summed out.
 */
gt_status gt_ci_ideal(const struct gt_context *context,
                      const struct gt_probability_ring *ring,
                      const struct gt_ci_model *model,
                      struct gt_ideal **out);

/**
 * Gives the sum of an ideal of `ring` and gt_ci_ideal, saturated by each probability and by their
 * total, and by no marginal.
 */
gt_status gt_intersect_with_ci_model(const struct gt_context *context,
                                     const struct gt_probability_ring *ring,
                                     const struct gt_ideal *ideal,
                                     const struct gt_ci_model *model,
                                     struct gt_ideal **out);

/**
 * Gives the Spohn CI ideal: gt_intersect_with_ci_model of gt_spohn_ideal.
 */
gt_status gt_spohn_ci(const struct gt_context *context,
                      const struct gt_game *game,
                      const struct gt_ci_model *model,
                      struct gt_ideal **out);

/**
 * As gt_spohn_ci, in a probability ring of the game's format and coefficients.
 */
gt_status gt_spohn_ci_in(const struct gt_context *context,
                         const struct gt_probability_ring *ring,
                         const struct gt_game *game,
                         const struct gt_ci_model *model,
                         struct gt_ideal **out);

/**
 * Makes the ideal that some polynomials of `ring` generate.
 */
gt_status gt_ideal_new(const struct gt_ring *ring,
                       const struct gt_polynomial *const *generators,
                       size_t count,
                       struct gt_ideal **out);

/**
 * Reads generators between commas, bare or inside {...}, [...] or ideal(...).
 */
gt_status gt_ideal_parse(const struct gt_ring *ring, const char *generators, struct gt_ideal **out);

/**
 * Reads what gt_ideal_to_json writes.
 */
gt_status gt_ideal_from_json(const char *json, struct gt_ideal **out);

/**
 * Frees an ideal.
 * `ideal` may be NULL: nothing happens.
 */
void gt_ideal_free(struct gt_ideal *ideal);

/**
 * Gives the ring of an ideal.
 */
gt_status gt_ideal_ring(const struct gt_ideal *ideal, struct gt_ring **out);

/**
 * Gives the number of generators.
 */
gt_status gt_ideal_generator_count(const struct gt_ideal *ideal, size_t *out);

/**
 * Gives one generator.
 */
gt_status gt_ideal_generator(const struct gt_ideal *ideal, size_t index, struct gt_polynomial **out);

/**
 * Tells whether the ideal was made as a reduced Groebner basis, as the results of most operations are.
 * It computes nothing.
 */
gt_status gt_ideal_is_groebner_basis(const struct gt_ideal *ideal, int32_t *out);

/**
 * Tells whether no call that led to this ideal rests on a random choice. For what is later computed about
 * it, see gt_context_all_proved.
 */
gt_status gt_ideal_is_proved(const struct gt_ideal *ideal, int32_t *out);

/**
 * Gives {"version": 1, "variables": [...], "characteristic": 0, "generators": [...]}, with the
 * generators expanded.
 */
gt_status gt_ideal_to_json(const struct gt_ideal *ideal, char **out);

/**
 * Gives Macaulay2 input that defines the ring R and the ideal I. p_0_1 becomes p_{0,1}. A variable
 * whose name could be reserved is renamed, with a comment.
 */
gt_status gt_ideal_to_macaulay2(const struct gt_ideal *ideal, char **out);

/**
 * Gives Singular input that defines the ring R and the ideal I. A variable whose name could be reserved
 * is renamed, with a comment. Unsupported for a ring without variables.
 */
gt_status gt_ideal_to_singular(const struct gt_ideal *ideal, char **out);

/**
 * Gives an input file for msolve, with the names of gt_ideal_to_singular. Unsupported for a ring
 * without variables and for the zero ideal.
 */
gt_status gt_ideal_to_msolve(const struct gt_ideal *ideal, char **out);

/**
 * Gives the same ideal, generated by its reduced Groebner basis for grevlex, in ascending order of
 * leading terms. The elements are monic over ZZ/p; over QQ they have coprime integer coefficients, the
 * first positive.
 */
gt_status gt_ideal_groebner_basis(const struct gt_context *context,
                                  const struct gt_ideal *ideal,
                                  struct gt_ideal **out);

/**
 * Gives the same ideal with generators of which none can be left out.
 */
gt_status gt_ideal_minimal_generators(const struct gt_context *context,
                                      const struct gt_ideal *ideal,
                                      struct gt_ideal **out);

/**
 * Gives the remainder of a polynomial on division by the Groebner basis.
 */
gt_status gt_ideal_normal_form(const struct gt_context *context,
                               const struct gt_ideal *ideal,
                               const struct gt_polynomial *polynomial,
                               struct gt_polynomial **out);

/**
 * Tells whether a polynomial lies in the ideal.
 */
gt_status gt_ideal_contains(const struct gt_context *context,
                            const struct gt_ideal *ideal,
                            const struct gt_polynomial *polynomial,
                            int32_t *out);

/**
 * Tells whether `other` lies in `ideal`.
 */
gt_status gt_ideal_contains_ideal(const struct gt_context *context,
                                  const struct gt_ideal *ideal,
                                  const struct gt_ideal *other,
                                  int32_t *out);

/**
 * Tells whether two ideals of one ring are equal.
 */
gt_status gt_ideal_equals(const struct gt_context *context,
                          const struct gt_ideal *a,
                          const struct gt_ideal *b,
                          int32_t *out);

/**
 * Gives the Krull dimension of the quotient ring, parameters included; -1 for the unit ideal.
 */
gt_status gt_ideal_dim(const struct gt_context *context, const struct gt_ideal *ideal, int64_t *out);

/**
 * Gives the number of variables less gt_ideal_dim.
 */
gt_status gt_ideal_codim(const struct gt_context *context, const struct gt_ideal *ideal, int64_t *out);

/**
 * Gives the degree of the ideal of grevlex leading terms; 0 for the unit ideal.
 */
gt_status gt_ideal_degree(const struct gt_context *context, const struct gt_ideal *ideal, uint64_t *out);

/**
 * Gives the Hilbert series of the quotient by the grevlex leading terms, as JSON: {"numerator": ["1",
 * "0", "-1"], "denominator_exponent": 2} is (1 - t^2) / (1 - t)^2. The exponent is the number of
 * variables.
 */
gt_status gt_ideal_hilbert_series(const struct gt_context *context, const struct gt_ideal *ideal, char **out);

/**
 * Gives the sum of two ideals of one ring.
 */
gt_status gt_ideal_sum(const struct gt_context *context,
                       const struct gt_ideal *a,
                       const struct gt_ideal *b,
                       struct gt_ideal **out);

/**
 * Gives the product of two ideals of one ring.
 */
gt_status gt_ideal_product(const struct gt_context *context,
                           const struct gt_ideal *a,
                           const struct gt_ideal *b,
                           struct gt_ideal **out);

/**
 * Gives the intersection of two ideals of one ring.
 */
gt_status gt_ideal_intersection(const struct gt_context *context,
                                const struct gt_ideal *a,
                                const struct gt_ideal *b,
                                struct gt_ideal **out);

/**
 * Gives the polynomials whose products with `divisor` lie in `ideal`.
 */
gt_status gt_ideal_quotient(const struct gt_context *context,
                            const struct gt_ideal *ideal,
                            const struct gt_ideal *divisor,
                            struct gt_ideal **out);

/**
 * Gives the polynomials whose products with some power of `divisor` lie in `ideal`.
 */
gt_status gt_ideal_saturation(const struct gt_context *context,
                              const struct gt_ideal *ideal,
                              const struct gt_ideal *divisor,
                              struct gt_ideal **out);

/**
 * Gives the ideal, in the same ring, of the members that are free of the variables of these indices.
 */
gt_status gt_ideal_eliminate(const struct gt_context *context,
                             const struct gt_ideal *ideal,
                             const size_t *variables,
                             size_t count,
                             struct gt_ideal **out);

/**
 * Gives the ideal that the image of an ideal of the map's source generates.
 */
gt_status gt_ideal_image(const struct gt_context *context,
                         const struct gt_ideal *ideal,
                         const struct gt_ring_map *map,
                         struct gt_ideal **out);

/**
 * Gives the preimage of an ideal of the map's target. That of the zero ideal is the kernel.
 */
gt_status gt_ideal_preimage(const struct gt_context *context,
                            const struct gt_ideal *ideal,
                            const struct gt_ring_map *map,
                            struct gt_ideal **out);

/**
 * Gives the Hilbert polynomial, in QQ[t], of the projective scheme of a homogeneous ideal, and of the
 * projective closure of any other.
 */
gt_status gt_ideal_hilbert_polynomial(const struct gt_context *context,
                                      const struct gt_ideal *ideal,
                                      struct gt_polynomial **out);

/**
 * Gives the arithmetic genus (-1)^r (P(0) - 1), for the Hilbert polynomial P of degree r. GT_UNDEFINED for
 * an empty scheme.
 */
gt_status gt_ideal_genus(const struct gt_context *context, const struct gt_ideal *ideal, int64_t *out);

/**
 * Gives an ideal whose zeros are the points where the affine scheme is not smooth. If all minimal primes
 * have one codimension, it is the sum with the Jacobian's minors of that size.
 */
gt_status gt_ideal_singular_locus(const struct gt_context *context,
                                  const struct gt_ideal *ideal,
                                  struct gt_ideal **out);

/**
 * Tells whether the affine scheme is smooth, or with `projective` the projective scheme of a homogeneous
 * ideal. It lists no minors.
 */
gt_status gt_ideal_is_smooth(const struct gt_context *context,
                             const struct gt_ideal *ideal,
                             int32_t projective,
                             int32_t *out);

/**
 * Frees a generic variety.
 * `variety` may be NULL: nothing happens.
 */
void gt_generic_variety_free(struct gt_generic_variety *variety);

/**
 * Finds the dimension and degree of the Spohn CI variety of a generic game of this format. For a graph of
 * disjoint cliques a formula gives them. Otherwise they are those of a random game modulo a large prime.
 */
gt_status gt_generic_spohn_ci(const struct gt_context *context,
                              const size_t *format,
                              size_t players,
                              const struct gt_ci_model *model,
                              struct gt_generic_variety **out);

/**
 * Gives the projective dimension, one less than that of the ideal; -1 if it is empty.
 */
gt_status gt_generic_variety_dim(const struct gt_generic_variety *variety, int64_t *out);

/**
 * Gives the degree, in decimal.
 * Result: an integer.
 */
gt_status gt_generic_variety_degree(const struct gt_generic_variety *variety, char **out);

/**
 * Gives the arithmetic genus, in decimal, if it is a connected curve, and otherwise -1.
 * Result: an integer.
 */
gt_status gt_generic_variety_genus(const struct gt_generic_variety *variety, char **out);

/**
 * Tells whether it comes from a formula, and not from a random game.
 */
gt_status gt_generic_variety_is_proved(const struct gt_generic_variety *variety, int32_t *out);

/**
 * Gives JSON with the keys version, proved, dim, degree and genus.
 */
gt_status gt_generic_variety_to_json(const struct gt_generic_variety *variety, char **out);

/**
 * Makes a matrix from `rows` times `columns` polynomials of `ring`, row by row.
 * Length of `entries`: rows * columns.
 */
gt_status gt_polynomial_matrix_new(const struct gt_ring *ring,
                                   size_t rows,
                                   size_t columns,
                                   const struct gt_polynomial *const *entries,
                                   struct gt_polynomial_matrix **out);

/**
 * Frees a matrix of polynomials.
 * `matrix` may be NULL: nothing happens.
 */
void gt_polynomial_matrix_free(struct gt_polynomial_matrix *matrix);

/**
 * Gives the ring of the entries.
 */
gt_status gt_polynomial_matrix_ring(const struct gt_polynomial_matrix *matrix, struct gt_ring **out);

/**
 * Gives the number of rows.
 */
gt_status gt_polynomial_matrix_rows(const struct gt_polynomial_matrix *matrix, size_t *out);

/**
 * Gives the number of columns.
 */
gt_status gt_polynomial_matrix_columns(const struct gt_polynomial_matrix *matrix, size_t *out);

/**
 * Gives one entry.
 */
gt_status gt_polynomial_matrix_entry(const struct gt_polynomial_matrix *matrix,
                                     size_t row,
                                     size_t column,
                                     struct gt_polynomial **out);

/**
 * Gives the product of two matrices over one ring.
 */
gt_status gt_polynomial_matrix_mul(const struct gt_context *context,
                                   const struct gt_polynomial_matrix *left,
                                   const struct gt_polynomial_matrix *right,
                                   struct gt_polynomial_matrix **out);

/**
 * Gives an array of rows, each an array of polynomials as text.
 */
gt_status gt_polynomial_matrix_to_json(const struct gt_polynomial_matrix *matrix, char **out);

/**
 * Gives the determinant of a square matrix.
 */
gt_status gt_polynomial_matrix_determinant(const struct gt_context *context,
                                           const struct gt_polynomial_matrix *matrix,
                                           struct gt_polynomial **out);

/**
 * Gives the ideal of the minors of this size. Its generators are those that are not zero, by their rows
 * and then their columns.
 */
gt_status gt_polynomial_matrix_minors(const struct gt_context *context,
                                      const struct gt_polynomial_matrix *matrix,
                                      size_t size,
                                      struct gt_ideal **out);

/**
 * Reads a polynomial made of exact numbers, variables, `+`, `-`, `*`, `^`, brackets, and division by a
 * constant. An error gives the position, counted in characters from 1.
 */
gt_status gt_polynomial_parse(const struct gt_ring *ring, const char *source, struct gt_polynomial **out);

/**
 * Makes the sum of `terms` terms in any order. `coefficients` holds an exact number for each term, and
 * `exponents` a row for each term, with an entry for each variable of the ring.
 * Length of `coefficients`: terms.
 * Length of `exponents`: terms * gt_ring_variable_count.
 */
gt_status gt_polynomial_from_terms(const struct gt_ring *ring,
                                   const char *const *coefficients,
                                   const uint32_t *exponents,
                                   size_t terms,
                                   struct gt_polynomial **out);

/**
 * Frees a polynomial.
 * `polynomial` may be NULL: nothing happens.
 */
void gt_polynomial_free(struct gt_polynomial *polynomial);

/**
 * Gives the ring of a polynomial.
 */
gt_status gt_polynomial_ring(const struct gt_polynomial *polynomial, struct gt_ring **out);

/**
 * Gives the expanded text, as in "3*x*y^2 - 2/3*z". Residues modulo p appear as the integers of least
 * absolute value.
 */
gt_status gt_polynomial_to_string(const struct gt_polynomial *polynomial, char **out);

/**
 * Tells whether two polynomials of one ring are equal.
 */
gt_status gt_polynomial_equals(const struct gt_polynomial *a, const struct gt_polynomial *b, int32_t *out);

/**
 * Gives the total degree; -1 for zero.
 */
gt_status gt_polynomial_degree(const struct gt_polynomial *polynomial, int64_t *out);

/**
 * Tells whether all terms have one degree.
 */
gt_status gt_polynomial_is_homogeneous(const struct gt_polynomial *polynomial, int32_t *out);

/**
 * Gives the number of terms.
 */
gt_status gt_polynomial_term_count(const struct gt_polynomial *polynomial, size_t *out);

/**
 * Gives the coefficient of a term as exact text; term 0 is the leading one.
 * Result: a rational.
 */
gt_status gt_polynomial_term_coefficient(const struct gt_polynomial *polynomial, size_t term, char **out);

/**
 * Gives the exponents of a term.
 * Length of `out`: gt_ring_variable_count(gt_polynomial_ring).
 */
gt_status gt_polynomial_term_exponents(const struct gt_polynomial *polynomial,
                                       size_t term,
                                       size_t count,
                                       uint32_t *out);

/**
 * Gives the coefficients of all terms as exact text, with a comma between two, as in "3,-2/3".
 */
gt_status gt_polynomial_coefficients(const struct gt_polynomial *polynomial, char **out);

/**
 * Gives the coefficients of all terms. It fails unless each is an integer that fits, which over ZZ/p they
 * all are.
 * Length of `out`: gt_polynomial_term_count.
 */
gt_status gt_polynomial_coefficients_int64(const struct gt_polynomial *polynomial,
                                           size_t count,
                                           int64_t *out);

/**
 * Gives the exponents of all terms, a row for each term.
 * Length of `out`: gt_polynomial_term_count * gt_ring_variable_count(gt_polynomial_ring).
 */
gt_status gt_polynomial_exponents(const struct gt_polynomial *polynomial, size_t count, uint32_t *out);

/**
 * Gives the sum of two polynomials of one ring.
 */
gt_status gt_polynomial_add(const struct gt_polynomial *a,
                            const struct gt_polynomial *b,
                            struct gt_polynomial **out);

/**
 * Gives `a` less `b`, two polynomials of one ring.
 */
gt_status gt_polynomial_sub(const struct gt_polynomial *a,
                            const struct gt_polynomial *b,
                            struct gt_polynomial **out);

/**
 * Gives the negative of a polynomial.
 */
gt_status gt_polynomial_neg(const struct gt_polynomial *polynomial, struct gt_polynomial **out);

/**
 * Gives the product of two polynomials of one ring.
 */
gt_status gt_polynomial_mul(const struct gt_context *context,
                            const struct gt_polynomial *a,
                            const struct gt_polynomial *b,
                            struct gt_polynomial **out);

/**
 * Gives a power. The exponent and the degree of the result are at most 32,767.
 */
gt_status gt_polynomial_pow(const struct gt_context *context,
                            const struct gt_polynomial *polynomial,
                            size_t exponent,
                            struct gt_polynomial **out);

/**
 * Gives the partial derivative by the variable of this index.
 */
gt_status gt_polynomial_derivative(const struct gt_polynomial *polynomial,
                                   size_t variable,
                                   struct gt_polynomial **out);

/**
 * Gives the value at `point`, which holds an exact number for each variable.
 * Result: a rational.
 */
gt_status gt_polynomial_evaluate(const struct gt_context *context,
                                 const struct gt_polynomial *polynomial,
                                 const char *const *point,
                                 size_t count,
                                 char **out);

/**
 * Gives LaTeX for math mode, in which p_0_1 has the subscript 0,1.
 */
gt_status gt_polynomial_to_latex(const struct gt_polynomial *polynomial, char **out);

/**
 * Over a field of fractions, gives the polynomial in its parameters by which the terms are divided;
 * otherwise 1.
 */
gt_status gt_polynomial_denominator(const struct gt_polynomial *polynomial, struct gt_polynomial **out);

/**
 * Makes the probability ring for games of this format and these coefficients, with the variables
 * name_0_0, ...
 * `coefficients` may be NULL: it means "QQ".
 * `name` may be NULL: it means "p".
 */
gt_status gt_probability_ring_new(const size_t *format,
                                  size_t players,
                                  const char *coefficients,
                                  const char *name,
                                  struct gt_probability_ring **out);

/**
 * Gives the probability ring of gt_spohn_ideal and gt_spohn_ci, whose variables are named p.
 */
gt_status gt_game_probability_ring(const struct gt_game *game, struct gt_probability_ring **out);

/**
 * Frees a probability ring.
 * `ring` may be NULL: nothing happens.
 */
void gt_probability_ring_free(struct gt_probability_ring *ring);

/**
 * Gives the ring of the polynomials and ideals.
 */
gt_status gt_probability_ring_ring(const struct gt_probability_ring *ring, struct gt_ring **out);

/**
 * Gives the number of players.
 */
gt_status gt_probability_ring_players(const struct gt_probability_ring *ring, size_t *out);

/**
 * Gives each player's number of strategies.
 * Length of `out`: gt_probability_ring_players.
 */
gt_status gt_probability_ring_format(const struct gt_probability_ring *ring, size_t count, size_t *out);

/**
 * Gives the probability of a cell. `profile` holds a strategy for each player.
 * Length of `profile`: gt_probability_ring_players.
 */
gt_status gt_probability_ring_variable(const struct gt_probability_ring *ring,
                                       const size_t *profile,
                                       struct gt_polynomial **out);

/**
 * Gives the ideal that says that the probabilities add up to 1.
 */
gt_status gt_probability_sum_ideal(const struct gt_probability_ring *ring, struct gt_ideal **out);

/**
 * Gives the same ring with strategies counted from 1. Its variables are q_1_1, ... if those of `ring`
 * are named p, and p_1_1, ... otherwise.
 */
gt_status gt_markov_ring(const struct gt_probability_ring *ring, struct gt_ring **out);

/**
 * Gives the isomorphism to gt_markov_ring.
 */
gt_status gt_map_to_markov_ring(const struct gt_probability_ring *ring, struct gt_ring_map **out);

/**
 * Gives the isomorphism from gt_markov_ring.
 */
gt_status gt_map_from_markov_ring(const struct gt_probability_ring *ring, struct gt_ring_map **out);

/**
 * Makes the ring over QQ (characteristic 0) or ZZ/p (a prime below 2^31) in up to 65,536 variables. A
 * name is a letter followed by letters, digits and underscores.
 */
gt_status gt_ring_new(uint64_t characteristic, const char *const *names, size_t count, struct gt_ring **out);

/**
 * Reads a ring such as "QQ[x,y]" or "ZZ/101[a,b]".
 */
gt_status gt_ring_parse(const char *source, struct gt_ring **out);

/**
 * Frees a ring.
 * `ring` may be NULL: nothing happens.
 */
void gt_ring_free(struct gt_ring *ring);

/**
 * Gives the text that gt_ring_parse reads.
 */
gt_status gt_ring_to_string(const struct gt_ring *ring, char **out);

/**
 * Gives 0 for QQ, and p for ZZ/p.
 */
gt_status gt_ring_characteristic(const struct gt_ring *ring, uint64_t *out);

/**
 * Gives the number of variables.
 */
gt_status gt_ring_variable_count(const struct gt_ring *ring, size_t *out);

/**
 * Gives the name of a variable; variable 0 is the largest.
 */
gt_status gt_ring_variable_name(const struct gt_ring *ring, size_t index, char **out);

/**
 * Gives the index of the variable of this name, if there is one.
 * Result: an index, or -1 for none.
 */
gt_status gt_ring_variable_index(const struct gt_ring *ring, const char *name, int64_t *out);

/**
 * Gives a variable as a polynomial.
 */
gt_status gt_ring_variable(const struct gt_ring *ring, size_t index, struct gt_polynomial **out);

/**
 * Tells whether two rings have the same field and the same names in the same order.
 */
gt_status gt_ring_equals(const struct gt_ring *a, const struct gt_ring *b, int32_t *out);

/**
 * Gives how many of the last variables belong to the field of coefficients: 2 for QQ(a,b)[x], and 0 for
 * QQ[x,a,b].
 */
gt_status gt_ring_inverted_count(const struct gt_ring *ring, size_t *out);

/**
 * Makes the map that sends each variable of `source` to the polynomial of `target` at its place in
 * `images`.
 */
gt_status gt_ring_map_new(const struct gt_ring *source,
                          const struct gt_ring *target,
                          const struct gt_polynomial *const *images,
                          size_t count,
                          struct gt_ring_map **out);

/**
 * As gt_ring_map_new, with the images in one text, as in "t^2, t^3".
 */
gt_status gt_ring_map_parse(const struct gt_ring *source,
                            const struct gt_ring *target,
                            const char *images,
                            struct gt_ring_map **out);

/**
 * Frees a ring map.
 * `map` may be NULL: nothing happens.
 */
void gt_ring_map_free(struct gt_ring_map *map);

/**
 * Gives the ring that is mapped.
 */
gt_status gt_ring_map_source(const struct gt_ring_map *map, struct gt_ring **out);

/**
 * Gives the ring that holds the images.
 */
gt_status gt_ring_map_target(const struct gt_ring_map *map, struct gt_ring **out);

/**
 * Gives the image of the source's variable of this index.
 */
gt_status gt_ring_map_image(const struct gt_ring_map *map, size_t variable, struct gt_polynomial **out);

/**
 * Gives the image of a polynomial of the source.
 */
gt_status gt_ring_map_apply(const struct gt_context *context,
                            const struct gt_ring_map *map,
                            const struct gt_polynomial *polynomial,
                            struct gt_polynomial **out);

/**
 * Tells whether the Spohn ideal of a 2x2 game defines a smooth curve, which then has genus 1. GT_UNDEFINED
 * for other formats and with parameters.
 */
gt_status gt_spohn_curve_is_smooth(const struct gt_context *context,
                                   const struct gt_game *game,
                                   int32_t *out);

/**
 * Gives the j-invariant of the Spohn curve of a 2x2 game in lowest terms; over ZZ/p, an integer below p.
 * GT_UNDEFINED unless the curve is smooth.
 * Result: a rational.
 */
gt_status gt_spohn_curve_j_invariant(const struct gt_context *context,
                                     const struct gt_game *game,
                                     char **out);

/**
 * Makes a context with the defaults: every core, no time limit, seed 0, no proof required and no reports.
 */
gt_status gt_context_new(struct gt_context **out);

/**
 * Frees a context.
 * `context` may be NULL: nothing happens.
 */
void gt_context_free(struct gt_context *context);

/**
 * Sets the number of threads, at most 1024; 0 means one for each core. No result depends on it.
 */
gt_status gt_context_set_threads(struct gt_context *context, size_t threads);

/**
 * Sets the time that each call may take; 0 or infinity means no limit.
 */
gt_status gt_context_set_time_limit(struct gt_context *context, double seconds);

/**
 * Sets how many bytes of new memory each call may hold; what other threads take does not count. 0 means
 * three quarters of what the machine and its container have free.
 */
gt_status gt_context_set_memory_limit(struct gt_context *context, uint64_t bytes);

/**
 * Sets the seed of the random choices in computations.
 */
gt_status gt_context_set_seed(struct gt_context *context, uint64_t seed);

/**
 * If `required` is not 0, no result rests on a random choice: a call proves it from its arguments, or
 * runs into its limit. What a handle remembers from calls without proof is computed again.
 */
gt_status gt_context_set_proof(struct gt_context *context, int32_t required);

/**
 * Gives 1 if every result that the context has given, since it was made or since
 * gt_context_reset_proved, is proved from its arguments, and otherwise 0. This covers the results that
 * cannot tell for themselves, such as a dimension or a truth value.
 */
gt_status gt_context_all_proved(const struct gt_context *context, int32_t *out);

/**
 * Makes gt_context_all_proved speak of the calls from now on.
 */
gt_status gt_context_reset_proved(const struct gt_context *context);

/**
 * If `verbose` is not 0, prints progress reports on stderr, and after each call the routes that it took.
 */
gt_status gt_context_set_verbose(struct gt_context *context, int32_t verbose);

/**
 * Sends progress reports to `callback`, with `user` as its first argument.
 * `callback` may be NULL: the reports stop.
 * `user` may be NULL: it is only passed on.
 */
gt_status gt_context_set_progress(struct gt_context *context, gt_progress_callback callback, void *user);

/**
 * Stops the context's running calls and refuses later ones, with GT_CANCELLED, until
 * gt_context_reset_cancel. Given a valid context it is async-signal-safe.
 */
gt_status gt_context_cancel(const struct gt_context *context);

/**
 * Gives 1 if the context has been cancelled and not yet reset, and otherwise 0.
 */
gt_status gt_context_is_cancelled(const struct gt_context *context, int32_t *out);

/**
 * Ends the context's running calls and later ones as their time limit would, until gt_context_reset_cancel. So a
 * call that can give a partial answer gives it. Given a valid context it is async-signal-safe.
 */
gt_status gt_context_expire(const struct gt_context *context);

/**
 * Lets calls run again after gt_context_cancel or gt_context_expire.
 */
gt_status gt_context_reset_cancel(const struct gt_context *context);

/**
 * Makes this the one context of the process that gt_signal_handler cancels. It installs nothing, and
 * the context may be freed at any time.
 * `context` may be NULL: the handler cancels none.
 */
gt_status gt_context_cancel_on_signal(const struct gt_context *context);

/**
 * A function to pass to `signal` or `sigaction`, for hosts whose own code cannot run in a signal handler.
 * It cancels the context of gt_context_cancel_on_signal, on any thread and for any signal.
 */
void gt_signal_handler(int32_t signal_number);

/**
 * Tells whether there is a totally mixed equilibrium in the model that pays each player strictly more than
 * their entry of `above`.
 * `above` may be empty: any payoffs will do.
 * `model` may be NULL: any dependency equilibrium counts.
 */
gt_status gt_find_ci_equilibrium(const struct gt_context *context,
                                 const struct gt_game *game,
                                 const struct gt_ci_model *model,
                                 const char *const *above,
                                 size_t count,
                                 struct gt_existence **out);

/**
 * Tells whether there is a totally mixed equilibrium in the model that pays each player strictly more than a
 * Nash equilibrium of the game does.
 * `model` may be NULL: any dependency equilibrium counts.
 */
gt_status gt_find_pareto_improvement(const struct gt_context *context,
                                     const struct gt_game *game,
                                     const struct gt_ci_model *model,
                                     const struct gt_equilibrium *equilibrium,
                                     struct gt_existence **out);

/**
 * Gives up to `wanted` distinct totally mixed equilibria in the model, spread over the set as the seed
 * decides. There are none only if it is empty.
 * `model` may be NULL: any dependency equilibrium counts.
 */
gt_status gt_sample_ci_equilibria(const struct gt_context *context,
                                  const struct gt_game *game,
                                  const struct gt_ci_model *model,
                                  size_t wanted,
                                  struct gt_real_point_list **out);

/**
 * Frees a gt_supremum.
 * `supremum` may be NULL: nothing happens.
 */
void gt_supremum_free(struct gt_supremum *supremum);

/**
 * Gives bounds, at most `tolerance` apart, on the supremum of the sum of the payoffs times `weights` over
 * the totally mixed equilibria in the model. Undefined if there is no such equilibrium.
 * `weights` may be empty: it is the welfare.
 * `model` may be NULL: any dependency equilibrium counts.
 * `tolerance` may be NULL: it means "1/1000".
 */
gt_status gt_ci_supremum(const struct gt_context *context,
                         const struct gt_game *game,
                         const struct gt_ci_model *model,
                         const char *const *weights,
                         size_t count,
                         const char *tolerance,
                         struct gt_supremum **out);

/**
 * Gives a number that the sum reaches at the point.
 * Result: a rational.
 */
gt_status gt_supremum_lower(const struct gt_supremum *supremum, char **out);

/**
 * Gives a number that the sum exceeds at no equilibrium.
 * Result: a rational.
 */
gt_status gt_supremum_upper(const struct gt_supremum *supremum, char **out);

/**
 * Gives an equilibrium at which the sum lies between the bounds.
 */
gt_status gt_supremum_point(const struct gt_supremum *supremum, struct gt_real_point **out);

/**
 * Tells whether the bounds came as close as was asked before the time limit. They hold in any case.
 */
gt_status gt_supremum_is_complete(const struct gt_supremum *supremum, int32_t *out);

/**
 * Tells whether no part of the answer rests on a random choice.
 */
gt_status gt_supremum_is_proved(const struct gt_supremum *supremum, int32_t *out);

/**
 * Gives JSON with the keys version, complete, proved, lower, upper and point.
 */
gt_status gt_supremum_to_json(const struct gt_supremum *supremum, char **out);

/**
 * Frees a gt_curve.
 * `curve` may be NULL: nothing happens.
 */
void gt_curve_free(struct gt_curve *curve);

/**
 * Gives the arcs and the isolated points of the totally mixed equilibria in the model. Those of a 2x2 game,
 * and of one edge on binary players, as a rule form a curve. Undefined if they have a higher dimension.
 * `model` may be NULL: any dependency equilibrium counts.
 */
gt_status gt_ci_curve(const struct gt_context *context,
                      const struct gt_game *game,
                      const struct gt_ci_model *model,
                      struct gt_curve **out);

/**
 * Gives the number of arcs.
 */
gt_status gt_curve_arc_count(const struct gt_curve *curve, size_t *out);

/**
 * Gives one of the arcs.
 */
gt_status gt_curve_arc(const struct gt_curve *curve, size_t index, struct gt_arc **out);

/**
 * Gives the equilibria that have no other nearby.
 */
gt_status gt_curve_isolated(const struct gt_curve *curve, struct gt_real_point_list **out);

/**
 * Tells whether no part of the answer rests on a random choice.
 */
gt_status gt_curve_is_proved(const struct gt_curve *curve, int32_t *out);

/**
 * Gives JSON with the keys version, proved, arcs and isolated.
 */
gt_status gt_curve_to_json(const struct gt_curve *curve, char **out);

/**
 * Frees a gt_arc.
 * `arc` may be NULL: nothing happens.
 */
void gt_arc_free(struct gt_arc *arc);

/**
 * Gives its two ends, or none if it is a loop. An end has a cell of probability 0, or is a singular point of the variety.
 */
gt_status gt_arc_ends(const struct gt_arc *arc,
                      struct gt_real_point_list **out);

/**
 * Gives some of its equilibria, at least one, in their order from the first end.
 */
gt_status gt_arc_points(const struct gt_arc *arc, struct gt_real_point_list **out);

/**
 * Tells whether a totally mixed dependency equilibrium has exactly these payoffs. Its point is rational.
 */
gt_status gt_dependency_at_payoffs(const struct gt_context *context,
                                   const struct gt_game *game,
                                   const char *const *payoffs,
                                   size_t count,
                                   struct gt_existence **out);

/**
 * Gives the distributions under which each player expects their entry of `payoffs`, given any strategy that
 * they use. If one is totally mixed, all are dependency equilibria.
 */
gt_status gt_dependency_polytope(const struct gt_context *context,
                                 const struct gt_game *game,
                                 const char *const *payoffs,
                                 size_t count,
                                 struct gt_polytope **out);

/**
 * Frees a gt_region.
 * `region` may be NULL: nothing happens.
 */
void gt_region_free(struct gt_region *region);

/**
 * Gives the payoff region of a game of two. It takes seconds for 3x3, and far longer beyond.
 */
gt_status gt_payoff_region(const struct gt_context *context,
                           const struct gt_game *game,
                           struct gt_region **out);

/**
 * Gives the number of cells. Their union is the region, and they may overlap.
 */
gt_status gt_region_cell_count(const struct gt_region *region, size_t *out);

/**
 * Gives one of the cells.
 */
gt_status gt_region_cell(const struct gt_region *region, size_t index, struct gt_sign_cell **out);

/**
 * Gives a line for each cell, with its conditions.
 */
gt_status gt_region_to_string(const struct gt_region *region, char **out);

/**
 * Tells whether no part of the answer rests on a random choice.
 */
gt_status gt_region_is_proved(const struct gt_region *region, int32_t *out);

/**
 * Gives JSON with the keys version, proved and cells.
 */
gt_status gt_region_to_json(const struct gt_region *region, char **out);

/**
 * Frees a gt_sign_cell.
 * `cell` may be NULL: nothing happens.
 */
void gt_sign_cell_free(struct gt_sign_cell *cell);

/**
 * Gives its dimension.
 */
gt_status gt_sign_cell_dim(const struct gt_sign_cell *cell, size_t *out);

/**
 * Gives payoffs that lie in it.
 */
gt_status gt_sign_cell_point(const struct gt_sign_cell *cell, struct gt_real_point **out);

/**
 * Gives the number of polynomials that are 0 on it.
 */
gt_status gt_sign_cell_equation_count(const struct gt_sign_cell *cell, size_t *out);

/**
 * Gives one of the polynomials that are 0 on it.
 */
gt_status gt_sign_cell_equation(const struct gt_sign_cell *cell, size_t index, struct gt_polynomial **out);

/**
 * Gives the number of polynomials that are positive on it.
 */
gt_status gt_sign_cell_strict_inequality_count(const struct gt_sign_cell *cell, size_t *out);

/**
 * Gives one of the polynomials that are positive on it.
 */
gt_status gt_sign_cell_strict_inequality(const struct gt_sign_cell *cell,
                                         size_t index,
                                         struct gt_polynomial **out);

/**
 * Gives the number of polynomials that are positive or 0 on it.
 */
gt_status gt_sign_cell_weak_inequality_count(const struct gt_sign_cell *cell, size_t *out);

/**
 * Gives one of the polynomials that are positive or 0 on it.
 */
gt_status gt_sign_cell_weak_inequality(const struct gt_sign_cell *cell,
                                       size_t index,
                                       struct gt_polynomial **out);

/**
 * Gives its conditions as text.
 */
gt_status gt_sign_cell_to_string(const struct gt_sign_cell *cell, char **out);

/**
 * Frees a gt_boxes.
 * `boxes` may be NULL: nothing happens.
 */
void gt_boxes_free(struct gt_boxes *boxes);

/**
 * Gives boxes that are proved to be inside and outside the payoff region, for any number of players. One
 * that stays undecided spans one of `resolution` equal parts of each player's range. The region has no point
 * beyond all of them.
 */
gt_status gt_payoff_boxes(const struct gt_context *context,
                          const struct gt_game *game,
                          size_t resolution,
                          struct gt_boxes **out);

/**
 * Gives the boxes all of whose points are in the region.
 */
gt_status gt_boxes_inside(const struct gt_boxes *boxes, struct gt_matrix **out);

/**
 * Gives the boxes that have no point of it.
 */
gt_status gt_boxes_outside(const struct gt_boxes *boxes, struct gt_matrix **out);

/**
 * Gives the others. They lie along its boundary, or cover it where it has no interior.
 */
gt_status gt_boxes_undecided(const struct gt_boxes *boxes, struct gt_matrix **out);

/**
 * Gives JSON with the keys version, inside, outside and undecided.
 */
gt_status gt_boxes_to_json(const struct gt_boxes *boxes, char **out);

/**
 * Finds all the Nash equilibria, ties included. GT_UNDEFINED over ZZ/p and with parameters. At the time
 * limit it succeeds with what it has found, marked as not complete.
 */
gt_status gt_nash_equilibria(const struct gt_context *context,
                             const struct gt_game *game,
                             struct gt_equilibria **out);

/**
 * Finds the Nash equilibria in which all players have the same mix, without visiting the others. All that the
 * answer says is about the set of these. GT_UNDEFINED unless the game is over plain QQ and every permutation of
 * the players leaves it as it is. The time limit is as for gt_nash_equilibria.
 */
gt_status gt_symmetric_nash_equilibria(const struct gt_context *context,
                                       const struct gt_game *game,
                                       struct gt_equilibria **out);

/**
 * Gives the pure Nash equilibria in lexicographic order: a row for each, with each player's strategy.
 * It takes time linear in the number of payoffs. GT_UNDEFINED over ZZ/p and with parameters.
 * Result: indices.
 */
gt_status gt_pure_nash_equilibria(const struct gt_context *context,
                                  const struct gt_game *game,
                                  struct gt_matrix **out);

/**
 * Frees equilibria.
 * `equilibria` may be NULL: nothing happens.
 */
void gt_equilibria_free(struct gt_equilibria *equilibria);

/**
 * Gives the whole answer as JSON; docs/equilibria.md describes its keys.
 */
gt_status gt_equilibria_to_json(const struct gt_equilibria *equilibria, char **out);

/**
 * Tells whether the points and continua cover every equilibrium. After a time limit they need not.
 * gt_equilibria_is_proved tells what that rests on.
 */
gt_status gt_equilibria_is_complete(const struct gt_equilibria *equilibria, int32_t *out);

/**
 * Tells whether no part of the answer rests on a random choice.
 */
gt_status gt_equilibria_is_proved(const struct gt_equilibria *equilibria, int32_t *out);

/**
 * Tells whether there are finitely many equilibria. A time limit can leave it undecided.
 * Result: a truth value, or -1 if undecided.
 */
gt_status gt_equilibria_is_finite(const struct gt_equilibria *equilibria, int32_t *out);

/**
 * Gives the number of points. For one or two players they are the extreme equilibria. For more, they
 * include every isolated equilibrium and the point of each continuum.
 */
gt_status gt_equilibria_point_count(const struct gt_equilibria *equilibria, size_t *out);

/**
 * Gives one of the points.
 */
gt_status gt_equilibria_point(const struct gt_equilibria *equilibria,
                              size_t index,
                              struct gt_equilibrium **out);

/**
 * Gives the number of continua. Where at most two players have a choice, they are the maximal Nash
 * subsets with more than one vertex, in the same order.
 */
gt_status gt_equilibria_continuum_count(const struct gt_equilibria *equilibria, size_t *out);

/**
 * Gives one of the continua.
 */
gt_status gt_equilibria_continuum(const struct gt_equilibria *equilibria,
                                  size_t index,
                                  struct gt_continuum **out);

/**
 * Gives the number of maximal Nash subsets.
 * GT_UNDEFINED if more than two players have a choice, or if the answer is not complete.
 */
gt_status gt_equilibria_nash_subset_count(const struct gt_equilibria *equilibria, size_t *out);

/**
 * Gives the number of vertices of a maximal Nash subset.
 */
gt_status gt_equilibria_nash_subset_len(const struct gt_equilibria *equilibria, size_t index, size_t *out);

/**
 * Gives the vertices of a maximal Nash subset, as ascending indices for gt_equilibria_point.
 * Length of `out`: gt_equilibria_nash_subset_len.
 * Result: indices.
 */
gt_status gt_equilibria_nash_subset(const struct gt_equilibria *equilibria,
                                    size_t index,
                                    size_t count,
                                    size_t *out);

/**
 * Gives the number of connected components.
 * GT_UNDEFINED if more than two players have a choice, or if the answer is not complete.
 */
gt_status gt_equilibria_component_count(const struct gt_equilibria *equilibria, size_t *out);

/**
 * Gives the number of points of a connected component.
 */
gt_status gt_equilibria_component_len(const struct gt_equilibria *equilibria, size_t index, size_t *out);

/**
 * Gives the points of a connected component, as ascending indices for gt_equilibria_point.
 * Length of `out`: gt_equilibria_component_len.
 * Result: indices.
 */
gt_status gt_equilibria_component(const struct gt_equilibria *equilibria,
                                  size_t index,
                                  size_t count,
                                  size_t *out);

/**
 * Gives the number of each point's orbit under the game's symmetries, which relabel players and strategies.
 * Orbits count from 0, in the order of their first points. GT_UNDEFINED if the answer is not complete.
 * Length of `out`: gt_equilibria_point_count.
 * Result: indices.
 */
gt_status gt_equilibria_point_orbits(const struct gt_equilibria *equilibria, size_t count, size_t *out);

/**
 * As gt_equilibria_point_orbits, for the continua.
 * Length of `out`: gt_equilibria_continuum_count.
 * Result: indices.
 */
gt_status gt_equilibria_continuum_orbits(const struct gt_equilibria *equilibria, size_t count, size_t *out);

/**
 * Frees a continuum.
 * `continuum` may be NULL: nothing happens.
 */
void gt_continuum_free(struct gt_continuum *continuum);

/**
 * Gives the dimension, at least 1, of the continuum and of its variety.
 */
gt_status gt_continuum_dim(const struct gt_continuum *continuum, size_t *out);

/**
 * Gives an equilibrium of the continuum. Its support is that of the continuum.
 */
gt_status gt_continuum_point(const struct gt_continuum *continuum, struct gt_equilibrium **out);

/**
 * Tells whether the search reached the ideal of gt_continuum_ideal, so that asking for it costs nothing.
 */
gt_status gt_continuum_is_saturated(const struct gt_continuum *continuum, int32_t *out);

/**
 * Gives an ideal whose saturation by the probabilities of the support is that of gt_continuum_ideal. It is always at
 * hand, and is the prime itself if gt_continuum_is_saturated.
 */
gt_status gt_continuum_equations(const struct gt_continuum *continuum,
                                 struct gt_ideal **out);

/**
 * Gives the prime ideal of the variety, in the game's Nash ring. For a variety of high degree the first request
 * saturates gt_continuum_equations, which can take far longer than the search did and cannot be stopped.
 */
gt_status gt_continuum_ideal(const struct gt_continuum *continuum,
                             struct gt_ideal **out);

/**
 * Removes, for all players at once, each strategy that another strictly dominates. If `weak` is true, weak
 * dominance will do, which can lose equilibria. If `mixed` is true, a mix may dominate. If `iterated` is true,
 * such rounds go on until nothing is dominated. GT_UNDEFINED over ZZ/p and with parameters.
 */
gt_status gt_remove_dominated(const struct gt_context *context,
                              const struct gt_game *game,
                              int32_t weak,
                              int32_t mixed,
                              int32_t iterated,
                              struct gt_reduction **out);

/**
 * Frees a reduction.
 * `reduction` may be NULL: nothing happens.
 */
void gt_reduction_free(struct gt_reduction *reduction);

/**
 * Gives the smaller game, with the labels of what it keeps.
 */
gt_status gt_reduction_game(const struct gt_reduction *reduction, struct gt_game **out);

/**
 * Gives the original numbers of the strategies that a player keeps, ascending.
 * Length of `out`: gt_game_format(gt_reduction_game)[player].
 * Result: indices.
 */
gt_status gt_reduction_kept(const struct gt_reduction *reduction, size_t player, size_t count, size_t *out);

/**
 * Gives a row (round, player, strategy) for each removed strategy, in lexicographic order. Rounds count from 0,
 * and strategies have their original numbers.
 * Result: indices.
 */
gt_status gt_reduction_removed(const struct gt_reduction *reduction,
                               struct gt_matrix **out);

/**
 * Gives what dominates the strategy in row `index` of gt_reduction_removed, in the game at the start of its round:
 * a row (strategy, probability) for each strategy that the mix uses, by their original numbers.
 * Range of `index`: rows(gt_reduction_removed).
 */
gt_status gt_reduction_dominator(const struct gt_reduction *reduction,
                                 size_t index,
                                 struct gt_matrix **out);

/**
 * Gives the kept and the removed strategies as JSON; docs/dominance.md describes its keys.
 */
gt_status gt_reduction_to_json(const struct gt_reduction *reduction, char **out);

/**
 * Finds the highest expected payoff that one mix gives `player` against every pure profile of the others.
 * For two players with a constant sum, their two maximin strategies are an equilibrium.
 * GT_UNDEFINED over ZZ/p and with parameters.
 */
gt_status gt_game_maximin(const struct gt_context *context,
                          const struct gt_game *game,
                          size_t player,
                          struct gt_maximin **out);

/**
 * Frees a maximin.
 * `maximin` may be NULL: nothing happens.
 */
void gt_maximin_free(struct gt_maximin *maximin);

/**
 * Gives the payoff that the player can secure, in lowest terms.
 * Result: a rational.
 */
gt_status gt_maximin_value(const struct gt_maximin *maximin, char **out);

/**
 * Gives a mix that never earns less than the value, as one row with a column for each of the player's strategies.
 * Result: one row.
 */
gt_status gt_maximin_strategy(const struct gt_maximin *maximin,
                              struct gt_matrix **out);

/**
 * Gives a distribution against which no strategy earns more than the value, as one row with a column for each
 * profile of the others, in row-major order.
 * Result: one row.
 */
gt_status gt_maximin_punishment(const struct gt_maximin *maximin, struct gt_matrix **out);

/**
 * Gives JSON such as `{"value":"6/5","strategy":["2/5","3/5"],"punishment":["2/5","3/5"]}`.
 */
gt_status gt_maximin_to_json(const struct gt_maximin *maximin, char **out);

/**
 * Finds one Nash equilibrium and proves it, usually far sooner than gt_nash_equilibria has them all. It is
 * pure if the game has a pure one, and rational if at most two players have a choice. Which one it is may
 * depend on the seed, but not on the threads. GT_UNDEFINED over ZZ/p and with parameters.
 */
gt_status gt_find_nash_equilibrium(const struct gt_context *context,
                                   const struct gt_game *game,
                                   struct gt_equilibrium **out);

/**
 * Frees an equilibrium.
 * `point` may be NULL: nothing happens.
 */
void gt_equilibrium_free(struct gt_equilibrium *point);

/**
 * Gives the point as JSON, as it stands among the points of gt_equilibria_to_json.
 */
gt_status gt_equilibrium_to_json(const struct gt_equilibrium *point, char **out);

/**
 * Gives the number of players.
 */
gt_status gt_equilibrium_players(const struct gt_equilibrium *point, size_t *out);

/**
 * Gives each player's number of strategies.
 * Length of `out`: gt_equilibrium_players.
 */
gt_status gt_equilibrium_format(const struct gt_equilibrium *point, size_t count, size_t *out);

/**
 * Gives 1 for each strategy of positive probability and 0 for the others. It is exact.
 * Length of `out`: sum(gt_equilibrium_format).
 */
gt_status gt_equilibrium_support(const struct gt_equilibrium *point, size_t count, int32_t *out);

/**
 * Tells whether no other equilibrium is arbitrarily near. A time limit or gt_find_nash_equilibrium can leave
 * it undecided.
 * Result: a truth value, or -1 if undecided.
 */
gt_status gt_equilibrium_is_isolated(const struct gt_equilibrium *point, int32_t *out);

/**
 * Gives the probabilities, each within one unit in its last place.
 * Length of `out`: sum(gt_equilibrium_format).
 */
gt_status gt_equilibrium_approx(const struct gt_equilibrium *point, size_t count, double *out);

/**
 * Gives a lower and an upper bound for each probability in turn; both are proved.
 * Length of `out`: sum(gt_equilibrium_format) * 2.
 */
gt_status gt_equilibrium_enclosure(const struct gt_equilibrium *point, size_t count, double *out);

/**
 * Gives each player's expected payoff; infinite beyond the range of doubles.
 * Length of `out`: gt_equilibrium_players.
 */
gt_status gt_equilibrium_approx_payoffs(const struct gt_equilibrium *point, size_t count, double *out);

/**
 * Tells whether the search found the probabilities as rationals, so that the exact ones cost nothing. It
 * always does where at most two players have a choice. Otherwise they may still be rational.
 */
gt_status gt_equilibrium_is_known_rational(const struct gt_equilibrium *point, int32_t *out);

/**
 * Gives the exact probability of a strategy. The first request may solve the support's equations,
 * which can take far longer than finding all the equilibria did.
 */
gt_status gt_equilibrium_exact_probability(const struct gt_context *context,
                                           const struct gt_equilibrium *point,
                                           size_t player,
                                           size_t strategy,
                                           struct gt_real **out);

/**
 * Gives a player's exact expected payoff. It costs as much as gt_equilibrium_exact_probability.
 */
gt_status gt_equilibrium_exact_payoff(const struct gt_context *context,
                                      const struct gt_equilibrium *point,
                                      size_t player,
                                      struct gt_real **out);

/**
 * Gives the exact probabilities as one point of the Nash ring, which the checks take.
 */
gt_status gt_equilibrium_to_real_point(const struct gt_context *context,
                                       const struct gt_equilibrium *point,
                                       struct gt_real_point **out);

/**
 * Frees a refinement.
 * `refinement` may be NULL: nothing happens.
 */
void gt_refinement_free(struct gt_refinement *refinement);

/**
 * Finds all Nash equilibria, the qualities of each point, and for each connected component its index and a
 * perfect equilibrium. At the time limit it succeeds, marked as not complete. GT_UNDEFINED over ZZ/p and
 * with parameters.
 */
gt_status gt_refine_equilibria(const struct gt_context *context,
                               const struct gt_game *game,
                               struct gt_refinement **out);

/**
 * Gives the points and the continua, as gt_nash_equilibria does.
 */
gt_status gt_refinement_equilibria(const struct gt_refinement *refinement, struct gt_equilibria **out);

/**
 * Tells whether the time limit left nothing open.
 */
gt_status gt_refinement_is_complete(const struct gt_refinement *refinement, int32_t *out);

/**
 * Tells whether no part of the answer rests on a random choice.
 */
gt_status gt_refinement_is_proved(const struct gt_refinement *refinement, int32_t *out);

/**
 * Gives the whole answer as JSON; docs/components.md describes its keys.
 */
gt_status gt_refinement_to_json(const struct gt_refinement *refinement, char **out);

/**
 * Gives the number of points.
 */
gt_status gt_refinement_quality_count(const struct gt_refinement *refinement, size_t *out);

/**
 * Gives one point's qualities.
 */
gt_status gt_refinement_quality(const struct gt_refinement *refinement,
                                size_t index,
                                struct gt_qualities **out);

/**
 * Gives the number of connected components. There are none if the time ran out before.
 */
gt_status gt_refinement_component_count(const struct gt_refinement *refinement, size_t *out);

/**
 * Gives one of the connected components, in the order of their first points.
 */
gt_status gt_refinement_component(const struct gt_refinement *refinement,
                                  size_t index,
                                  struct gt_refined_component **out);

/**
 * Gives the number of maximal polytopes of perfect equilibria. There are none if more than two players have
 * a choice, or if the time ran out before.
 */
gt_status gt_refinement_perfect_subset_count(const struct gt_refinement *refinement, size_t *out);

/**
 * Gives the number of vertices of a maximal polytope of perfect equilibria.
 */
gt_status gt_refinement_perfect_subset_len(const struct gt_refinement *refinement, size_t index, size_t *out);

/**
 * Gives one of the maximal polytopes of perfect equilibria, as the ascending indices of its vertices among
 * the points.
 * Length of `out`: gt_refinement_perfect_subset_len.
 * Result: indices.
 */
gt_status gt_refinement_perfect_subset(const struct gt_refinement *refinement,
                                       size_t index,
                                       size_t count,
                                       size_t *out);

/**
 * Frees qualities.
 * `qualities` may be NULL: nothing happens.
 */
void gt_qualities_free(struct gt_qualities *qualities);

/**
 * Tells whether it is pure, and every deviation loses.
 * Result: a truth value, or -1 if undecided.
 */
gt_status gt_qualities_is_strict(const struct gt_qualities *qualities, int32_t *out);

/**
 * Tells whether every unused strategy loses.
 * Result: a truth value, or -1 if undecided.
 */
gt_status gt_qualities_is_quasi_strict(const struct gt_qualities *qualities, int32_t *out);

/**
 * Tells whether it is quasi-strict, and the Jacobian of the gains on its support is not singular.
 * Result: a truth value, or -1 if undecided.
 */
gt_status gt_qualities_is_regular(const struct gt_qualities *qualities, int32_t *out);

/**
 * Tells whether no mix weakly dominates a player's.
 * Result: a truth value, or -1 if undecided.
 */
gt_status gt_qualities_is_undominated(const struct gt_qualities *qualities, int32_t *out);

/**
 * Tells whether it is trembling-hand perfect.
 * Result: a truth value, or -1 if undecided.
 */
gt_status gt_qualities_is_perfect(const struct gt_qualities *qualities, int32_t *out);

/**
 * Gives its index. It has none unless it is isolated.
 * Result: an integer, or INT64_MIN for none.
 */
gt_status gt_qualities_index(const struct gt_qualities *qualities, int64_t *out);

/**
 * Frees a refined component.
 * `refined` may be NULL: nothing happens.
 */
void gt_refined_component_free(struct gt_refined_component *refined);

/**
 * Gives its points, continua and payoffs.
 */
gt_status gt_refined_component_component(const struct gt_refined_component *refined,
                                         struct gt_component **out);

/**
 * Gives its index, unless the time ran out. Those of all components add up to 1.
 * Result: an integer, or INT64_MIN for none.
 */
gt_status gt_refined_component_index(const struct gt_refined_component *refined, int64_t *out);

/**
 * Tells whether it holds a perfect equilibrium.
 * Result: a truth value, or -1 if undecided.
 */
gt_status gt_refined_component_has_perfect(const struct gt_refined_component *refined, int32_t *out);

/**
 * Gives a perfect equilibrium in it.
 * Result: a handle, or GT_UNDEFINED for none.
 */
gt_status gt_refined_component_perfect(const struct gt_refined_component *refined,
                                       struct gt_equilibrium **out);

/**
 * Tells whether an equilibrium of a game of two players is proper.
 */
gt_status gt_is_proper(const struct gt_context *context,
                       const struct gt_game *game,
                       const struct gt_equilibrium *point,
                       int32_t *out);

/**
 * Frees a list of equilibria.
 * `list` may be NULL: nothing happens.
 */
void gt_equilibrium_list_free(struct gt_equilibrium_list *list);

/**
 * Gives the evolutionarily stable strategies, each as the equilibrium in which both players play it.
 * GT_UNDEFINED unless the game is symmetric and has two players.
 */
gt_status gt_stable_strategies(const struct gt_context *context,
                               const struct gt_game *game,
                               struct gt_equilibrium_list **out);

/**
 * Gives the number of equilibria.
 */
gt_status gt_equilibrium_list_len(const struct gt_equilibrium_list *list, size_t *out);

/**
 * Gives one of the equilibria.
 */
gt_status gt_equilibrium_list_get(const struct gt_equilibrium_list *list,
                                  size_t index,
                                  struct gt_equilibrium **out);

/**
 * Frees an equilibrium set.
 * `answer` may be NULL: nothing happens.
 */
void gt_equilibrium_set_free(struct gt_equilibrium_set *answer);

/**
 * Finds all Nash equilibria, then their connected components, and then the shape of each continuum. At the
 * time limit it succeeds, marked as not complete. GT_UNDEFINED over ZZ/p and with parameters.
 */
gt_status gt_describe_equilibria(const struct gt_context *context,
                                 const struct gt_game *game,
                                 struct gt_equilibrium_set **out);

/**
 * Gives the points and the continua, as gt_nash_equilibria does.
 */
gt_status gt_equilibrium_set_equilibria(const struct gt_equilibrium_set *answer, struct gt_equilibria **out);

/**
 * Tells whether the time limit left nothing open.
 */
gt_status gt_equilibrium_set_is_complete(const struct gt_equilibrium_set *answer, int32_t *out);

/**
 * Tells whether no part of the answer rests on a random choice.
 */
gt_status gt_equilibrium_set_is_proved(const struct gt_equilibrium_set *answer, int32_t *out);

/**
 * Gives the whole answer as JSON; docs/components.md describes its keys.
 */
gt_status gt_equilibrium_set_to_json(const struct gt_equilibrium_set *answer, char **out);

/**
 * Gives the number of connected components. There are none if the time ran out before.
 */
gt_status gt_equilibrium_set_component_count(const struct gt_equilibrium_set *answer, size_t *out);

/**
 * Gives one of the connected components, in the order of their first points.
 */
gt_status gt_equilibrium_set_component(const struct gt_equilibrium_set *answer,
                                       size_t index,
                                       struct gt_component **out);

/**
 * Gives the number of shapes. There are none if the time ran out before.
 */
gt_status gt_equilibrium_set_shape_count(const struct gt_equilibrium_set *answer, size_t *out);

/**
 * Gives one of the shapes, in the order of the continua.
 */
gt_status gt_equilibrium_set_shape(const struct gt_equilibrium_set *answer,
                                   size_t index,
                                   struct gt_shape **out);

/**
 * Gives the components and their maximal pieces as paragraphs of LaTeX, in the labels of the `game` that was
 * asked about.
 */
gt_status gt_equilibrium_set_to_latex(const struct gt_context *context,
                                      const struct gt_equilibrium_set *answer,
                                      const struct gt_game *game,
                                      char **out);

/**
 * Frees a component.
 * `component` may be NULL: nothing happens.
 */
void gt_component_free(struct gt_component *component);

/**
 * Gives the largest dimension of its continua, or 0 if it is one point.
 */
gt_status gt_component_dim(const struct gt_component *component, size_t *out);

/**
 * Gives the length of gt_component_points.
 */
gt_status gt_component_point_count(const struct gt_component *component, size_t *out);

/**
 * Gives the ascending indices of the points that lie in it.
 * Length of `out`: gt_component_point_count.
 * Result: indices.
 */
gt_status gt_component_points(const struct gt_component *component, size_t count, size_t *out);

/**
 * Gives the length of gt_component_continua.
 */
gt_status gt_component_continuum_count(const struct gt_component *component, size_t *out);

/**
 * Gives the ascending indices of the continua that meet it. A curved one can meet several components.
 * Length of `out`: gt_component_continuum_count.
 * Result: indices.
 */
gt_status gt_component_continua(const struct gt_component *component, size_t count, size_t *out);

/**
 * Gives the number of players.
 */
gt_status gt_component_players(const struct gt_component *component, size_t *out);

/**
 * Gives one player's least payoff on it. Every payoff from the least to the greatest occurs.
 * Range of `index`: gt_component_players.
 */
gt_status gt_component_least_payoff(const struct gt_context *context,
                                    const struct gt_component *component,
                                    size_t index,
                                    struct gt_real **out);

/**
 * Gives one player's equilibrium of least payoff on it.
 * Range of `index`: gt_component_players.
 */
gt_status gt_component_minimizer(const struct gt_component *component,
                                 size_t index,
                                 struct gt_equilibrium **out);

/**
 * Gives one player's greatest payoff on it. Every payoff from the least to the greatest occurs.
 * Range of `index`: gt_component_players.
 */
gt_status gt_component_greatest_payoff(const struct gt_context *context,
                                       const struct gt_component *component,
                                       size_t index,
                                       struct gt_real **out);

/**
 * Gives one player's equilibrium of greatest payoff on it.
 * Range of `index`: gt_component_players.
 */
gt_status gt_component_maximizer(const struct gt_component *component,
                                 size_t index,
                                 struct gt_equilibrium **out);

/**
 * Frees a shape.
 * `shape` may be NULL: nothing happens.
 */
void gt_shape_free(struct gt_shape *shape);

/**
 * Gives the number of equations.
 */
gt_status gt_shape_equation_count(const struct gt_shape *shape, size_t *out);

/**
 * Gives one of the polynomials that are 0 on it.
 */
gt_status gt_shape_equation(const struct gt_shape *shape, size_t index, struct gt_polynomial **out);

/**
 * Gives the number of inequalities.
 */
gt_status gt_shape_inequality_count(const struct gt_shape *shape, size_t *out);

/**
 * Gives one of the polynomials that are not negative on it. None is idle. Unless it is a polytope, it is
 * understood that the probabilities of the support are positive.
 */
gt_status gt_shape_inequality(const struct gt_shape *shape, size_t index, struct gt_polynomial **out);

/**
 * Gives the number of vertices. There are none unless it is a polytope.
 */
gt_status gt_shape_vertex_count(const struct gt_shape *shape, size_t *out);

/**
 * Gives one of the vertices of its closure.
 */
gt_status gt_shape_vertex(const struct gt_shape *shape, size_t index, struct gt_equilibrium **out);

/**
 * Gives the number of ends. There are none unless it is a curve and no segment.
 */
gt_status gt_shape_end_count(const struct gt_shape *shape, size_t *out);

/**
 * Gives one of the ends of its arcs. The two of an arc follow each other.
 */
gt_status gt_shape_end(const struct gt_shape *shape, size_t index, struct gt_equilibrium **out);

/**
 * Gives the number of its closed curves, which have no ends.
 */
gt_status gt_shape_loops(const struct gt_shape *shape, size_t *out);

/**
 * Tells whether it lies in the closure of no other continuum. That can be undecided for a curved one.
 * Result: a truth value, or -1 if undecided.
 */
gt_status gt_shape_is_maximal(const struct gt_shape *shape, int32_t *out);

/**
 * Gives the first batch of a stream of the Nash equilibria, whose memory does not grow with their number. For
 * two players it has each extreme one once, and for more the points and the continua.
 */
gt_status gt_first_equilibria(const struct gt_context *context,
                              const struct gt_game *game,
                              struct gt_equilibrium_batch **out);

/**
 * Frees a batch of equilibria.
 * `batch` may be NULL: nothing happens.
 */
void gt_equilibrium_batch_free(struct gt_equilibrium_batch *batch);

/**
 * Gives those of this batch, which may be none. They are marked as not complete.
 */
gt_status gt_equilibrium_batch_equilibria(const struct gt_equilibrium_batch *batch,
                                          struct gt_equilibria **out);

/**
 * Tells whether the stream ends here.
 */
gt_status gt_equilibrium_batch_is_last(const struct gt_equilibrium_batch *batch, int32_t *out);

/**
 * Finds the next batch, which the last does not have. This one stays as it is, so a call that fails can be repeated.
 */
gt_status gt_equilibrium_batch_next(const struct gt_context *context,
                                    const struct gt_equilibrium_batch *batch,
                                    struct gt_equilibrium_batch **out);

/**
 * Counts the Nash equilibria, and keeps none: for two players the extreme ones, and for more all. At the time
 * limit it fails.
 * Result: a count, or -1 for infinitely many.
 */
gt_status gt_count_equilibria(const struct gt_context *context, const struct gt_game *game, int64_t *out);

/**
 * Runs one part of the search for all Nash equilibria, and gives JSON for gt_merge_equilibria. There may be
 * 65,536 `parts`, which count from 0 in every language. At the time limit it fails.
 */
gt_status gt_nash_equilibria_part(const struct gt_context *context,
                                  const struct gt_game *game,
                                  size_t part,
                                  size_t parts,
                                  char **out);

/**
 * Gives the answer of gt_nash_equilibria from the `parts` of a search, in any order. Without some it is not
 * complete. A part that is repeated, damaged, or from another game or search is an error.
 */
gt_status gt_merge_equilibria(const struct gt_context *context,
                              const struct gt_game *game,
                              const char *const *parts,
                              size_t count,
                              struct gt_equilibria **out);

/**
 * Gives the number of parts that gt_merge_equilibria was not given.
 */
gt_status gt_equilibria_missing_parts_len(const struct gt_equilibria *equilibria, size_t *out);

/**
 * Gives the parts that gt_merge_equilibria was not given, ascending and counted from 0.
 * Length of `out`: gt_equilibria_missing_parts_len.
 */
gt_status gt_equilibria_missing_parts(const struct gt_equilibria *equilibria, size_t count, size_t *out);

/**
 * Frees a family.
 * `family` may be NULL: nothing happens.
 */
void gt_nash_family_free(struct gt_nash_family *family);

/**
 * Finds all the Nash equilibria of a game over QQ with one parameter, for all its real values. Ties are
 * allowed, also for all values. At the time limit it fails.
 */
gt_status gt_nash_by_parameter(const struct gt_context *context,
                               const struct gt_game *game,
                               struct gt_nash_family **out);

/**
 * As gt_nash_by_parameter, for the values in an open interval.
 * `low` may be NULL: the interval has no lower end.
 * `high` may be NULL: the interval has no upper end.
 */
gt_status gt_nash_by_parameter_between(const struct gt_context *context,
                                       const struct gt_game *game,
                                       const char *low,
                                       const char *high,
                                       struct gt_nash_family **out);

/**
 * Tells whether no part of the answer rests on a random choice.
 */
gt_status gt_nash_family_is_proved(const struct gt_nash_family *family, int32_t *out);

/**
 * Gives the whole answer as JSON; docs/families.md describes its keys.
 */
gt_status gt_nash_family_to_json(const struct gt_nash_family *family, char **out);

/**
 * Gives the equilibria on each interval and at each value, and then the branches, in the game's labels.
 */
gt_status gt_nash_family_report(const struct gt_nash_family *family, struct gt_report **out);

/**
 * Gives the number of values near which the number of equilibria with some support is not constant.
 */
gt_status gt_nash_family_value_count(const struct gt_nash_family *family, size_t *out);

/**
 * Gives one of the values at which the equilibria change. They ascend.
 */
gt_status gt_nash_family_value(const struct gt_nash_family *family, size_t index, struct gt_real **out);

/**
 * Gives one of the stages on the open intervals, from that below all values to that above them.
 * Range of `index`: gt_nash_family_value_count + 1.
 */
gt_status gt_nash_family_on_interval(const struct gt_nash_family *family,
                                     size_t index,
                                     struct gt_stage **out);

/**
 * Gives one of the stages at the values.
 * Range of `index`: gt_nash_family_value_count.
 */
gt_status gt_nash_family_at_value(const struct gt_nash_family *family, size_t index, struct gt_stage **out);

/**
 * Gives the equilibria at any value in the interval that was asked about.
 */
gt_status gt_nash_family_at(const struct gt_nash_family *family,
                            const struct gt_real *value,
                            struct gt_stage **out);

/**
 * Gives the exact equilibria at a value, on the supports that have finitely many there, as points of the
 * Nash ring. A value of high degree takes long.
 */
gt_status gt_nash_family_points_at(const struct gt_context *context,
                                   const struct gt_nash_family *family,
                                   const struct gt_real *value,
                                   struct gt_real_point_list **out);

/**
 * Gives the number of branches. But for finitely many values, they are the equilibria on the supports that
 * have finitely many.
 */
gt_status gt_nash_family_branch_count(const struct gt_nash_family *family, size_t *out);

/**
 * Gives one of the branches, by their lower ends.
 */
gt_status gt_nash_family_branch(const struct gt_nash_family *family, size_t index, struct gt_branch **out);

/**
 * Draws the bifurcation diagram: one strategy's probability in all the equilibria, against the parameter.
 */
gt_status gt_nash_family_draw(const struct gt_context *context,
                              const struct gt_nash_family *family,
                              size_t player,
                              size_t strategy,
                              struct gt_drawing **out);

/**
 * Frees a branch.
 * `branch` may be NULL: nothing happens.
 */
void gt_branch_free(struct gt_branch *branch);

/**
 * Gives the number of players.
 */
gt_status gt_branch_player_count(const struct gt_branch *branch, size_t *out);

/**
 * Gives the number of a player's strategies in the support.
 * Range of `index`: gt_branch_player_count.
 */
gt_status gt_branch_support_len(const struct gt_branch *branch, size_t index, size_t *out);

/**
 * Gives one player's strategies in the support, ascending.
 * Range of `index`: gt_branch_player_count.
 * Length of `out`: gt_branch_support_len.
 * Result: indices.
 */
gt_status gt_branch_support_of(const struct gt_branch *branch, size_t index, size_t count, size_t *out);

/**
 * Gives the lower end of its interval, unless that is infinite.
 * Result: a handle, or GT_UNDEFINED for none.
 */
gt_status gt_branch_low(const struct gt_branch *branch, struct gt_real **out);

/**
 * Gives the upper end of its interval, unless that is infinite.
 * Result: a handle, or GT_UNDEFINED for none.
 */
gt_status gt_branch_high(const struct gt_branch *branch, struct gt_real **out);

/**
 * Gives the branch at one rational value, which is the last coordinate, as a point of the Nash ring.
 */
gt_status gt_branch_point(const struct gt_branch *branch, struct gt_real_point **out);

/**
 * Gives the irreducible polynomial in a probability and the parameter that vanishes on the branch. The
 * probability is that root which goes on analytically from gt_branch_point.
 */
gt_status gt_branch_polynomial(const struct gt_branch *branch,
                               size_t player,
                               size_t strategy,
                               struct gt_polynomial **out);

/**
 * Gives a probability as a rational function of the parameter, as in "x/(x + 2)". The text is empty if it
 * is none.
 */
gt_status gt_branch_formula(const struct gt_branch *branch, size_t player, size_t strategy, char **out);

/**
 * Frees a discriminant.
 * `discriminant` may be NULL: nothing happens.
 */
void gt_discriminant_free(struct gt_discriminant *discriminant);

/**
 * Finds the discriminant of a game over QQ with any number of parameters, in irreducible factors. On a
 * connected set where none vanishes, the number of equilibria with each support is constant, except
 * perhaps in codimension 2.
 */
gt_status gt_family_discriminant(const struct gt_context *context,
                                 const struct gt_game *game,
                                 struct gt_discriminant **out);

/**
 * Tells whether no part of the answer rests on a random choice.
 */
gt_status gt_discriminant_is_proved(const struct gt_discriminant *discriminant, int32_t *out);

/**
 * Gives the whole answer as JSON; docs/families.md describes its keys.
 */
gt_status gt_discriminant_to_json(const struct gt_discriminant *discriminant, char **out);

/**
 * Gives each factor with what happens there, in the game's labels.
 */
gt_status gt_discriminant_report(const struct gt_discriminant *discriminant, struct gt_report **out);

/**
 * Gives the number of distinct factors.
 */
gt_status gt_discriminant_factor_count(const struct gt_discriminant *discriminant, size_t *out);

/**
 * Gives one of the factors, by degree and then by their number of terms.
 */
gt_status gt_discriminant_factor(const struct gt_discriminant *discriminant,
                                 size_t index,
                                 struct gt_hypersurface **out);

/**
 * Frees a factor.
 * `factor` may be NULL: nothing happens.
 */
void gt_hypersurface_free(struct gt_hypersurface *factor);

/**
 * Gives the irreducible polynomial in the parameters.
 */
gt_status gt_hypersurface_polynomial(const struct gt_hypersurface *factor, struct gt_polynomial **out);

/**
 * Gives the number of events.
 */
gt_status gt_hypersurface_event_count(const struct gt_hypersurface *factor, size_t *out);

/**
 * Gives one of the events, by kind and then by support.
 */
gt_status gt_hypersurface_event(const struct gt_hypersurface *factor, size_t index, struct gt_event **out);

/**
 * Frees an event.
 * `event` may be NULL: nothing happens.
 */
void gt_event_free(struct gt_event *event);

/**
 * Gives "meeting" for two solutions that meet, "leaving" for a probability that becomes 0, "best_response"
 * for an unused strategy that becomes one, "special" for solutions that no nearby parameters have, or
 * "continuum" for one that may change.
 */
gt_status gt_event_kind(const struct gt_event *event, char **out);

/**
 * Gives the number of players.
 */
gt_status gt_event_player_count(const struct gt_event *event, size_t *out);

/**
 * Gives the number of a player's strategies in the support.
 * Range of `index`: gt_event_player_count.
 */
gt_status gt_event_support_len(const struct gt_event *event, size_t index, size_t *out);

/**
 * Gives one player's strategies in the support, ascending.
 * Range of `index`: gt_event_player_count.
 * Length of `out`: gt_event_support_len.
 * Result: indices.
 */
gt_status gt_event_support_of(const struct gt_event *event, size_t index, size_t count, size_t *out);

/**
 * Gives the player whose strategy leaves, or becomes a best response.
 * Result: an index, or -1 for none.
 */
gt_status gt_event_player(const struct gt_event *event, int64_t *out);

/**
 * Gives the strategy that leaves, or becomes a best response.
 * Result: an index, or -1 for none.
 */
gt_status gt_event_strategy(const struct gt_event *event, int64_t *out);

/**
 * Frees a phase diagram.
 * `diagram` may be NULL: nothing happens.
 */
void gt_phase_diagram_free(struct gt_phase_diagram *diagram);

/**
 * Finds the chambers of the plane of a game over QQ with two parameters, each with a rational point and
 * its equilibria. At the time limit it fails.
 */
gt_status gt_family_chambers(const struct gt_context *context,
                             const struct gt_game *game,
                             struct gt_phase_diagram **out);

/**
 * Tells whether no part of the answer rests on a random choice.
 */
gt_status gt_phase_diagram_is_proved(const struct gt_phase_diagram *diagram, int32_t *out);

/**
 * Gives the whole answer as JSON; docs/families.md describes its keys.
 */
gt_status gt_phase_diagram_to_json(const struct gt_phase_diagram *diagram, char **out);

/**
 * Gives each chamber with its equilibria by support, and then the factors that part them, in the game's
 * labels.
 */
gt_status gt_phase_diagram_report(const struct gt_phase_diagram *diagram, struct gt_report **out);

/**
 * Gives the family's discriminant.
 */
gt_status gt_phase_diagram_discriminant(const struct gt_phase_diagram *diagram, struct gt_discriminant **out);

/**
 * Gives the number of those factors that part two chambers somewhere.
 */
gt_status gt_phase_diagram_walls_len(const struct gt_phase_diagram *diagram, size_t *out);

/**
 * Gives the ascending indices of those factors of the discriminant that part two chambers somewhere.
 * Length of `out`: gt_phase_diagram_walls_len.
 * Result: indices.
 */
gt_status gt_phase_diagram_walls(const struct gt_phase_diagram *diagram, size_t count, size_t *out);

/**
 * Gives the number of chambers.
 */
gt_status gt_phase_diagram_chamber_count(const struct gt_phase_diagram *diagram, size_t *out);

/**
 * Gives one of the chambers, from the left and then from the bottom.
 */
gt_status gt_phase_diagram_chamber(const struct gt_phase_diagram *diagram,
                                   size_t index,
                                   struct gt_chamber **out);

/**
 * Gives the index of the chamber that holds a `point`, which has a value for each parameter. GT_UNDEFINED
 * on a factor of the discriminant.
 * Result: an index.
 */
gt_status gt_phase_diagram_locate(const struct gt_context *context,
                                  const struct gt_phase_diagram *diagram,
                                  const char *const *point,
                                  size_t count,
                                  size_t *out);

/**
 * Draws the chambers. The `window` is the least and the greatest value of the first parameter, and then of
 * the second.
 * `window` may be empty: the picture shows the points of most chambers.
 */
gt_status gt_phase_diagram_draw(const struct gt_context *context,
                                const struct gt_phase_diagram *diagram,
                                const char *const *window,
                                size_t count,
                                struct gt_drawing **out);

/**
 * Frees a chamber.
 * `chamber` may be NULL: nothing happens.
 */
void gt_chamber_free(struct gt_chamber *chamber);

/**
 * Gives values of the two parameters in it, at which the discriminant does not vanish.
 * Result: one row.
 */
gt_status gt_chamber_point(const struct gt_chamber *chamber, struct gt_matrix **out);

/**
 * Gives the number of its equilibria with each support.
 */
gt_status gt_chamber_stage(const struct gt_chamber *chamber, struct gt_stage **out);

/**
 * Gives all the equilibria at its point.
 */
gt_status gt_chamber_equilibria(const struct gt_chamber *chamber, struct gt_equilibria **out);

/**
 * Frees a stage.
 * `stage` may be NULL: nothing happens.
 */
void gt_stage_free(struct gt_stage *stage);

/**
 * Gives the number of all the equilibria.
 * Result: a count, or -1 for infinitely many.
 */
gt_status gt_stage_count(const struct gt_stage *stage, int64_t *out);

/**
 * Gives the number of supports that have equilibria. They come by size, and then by strategies.
 */
gt_status gt_stage_support_count(const struct gt_stage *stage, size_t *out);

/**
 * Gives one of the supports that have equilibria.
 */
gt_status gt_stage_support(const struct gt_stage *stage, size_t index, struct gt_support **out);

/**
 * Frees a support.
 * `support` may be NULL: nothing happens.
 */
void gt_support_free(struct gt_support *support);

/**
 * Gives the number of equilibria.
 * Result: a count, or -1 for infinitely many.
 */
gt_status gt_support_count(const struct gt_support *support, int64_t *out);

/**
 * Gives the number of players.
 */
gt_status gt_support_player_count(const struct gt_support *support, size_t *out);

/**
 * Gives the number of a player's strategies in it.
 * Range of `index`: gt_support_player_count.
 */
gt_status gt_support_strategies_len(const struct gt_support *support, size_t index, size_t *out);

/**
 * Gives one player's strategies in it, ascending.
 * Range of `index`: gt_support_player_count.
 * Length of `out`: gt_support_strategies_len.
 * Result: indices.
 */
gt_status gt_support_strategies_of(const struct gt_support *support, size_t index, size_t count, size_t *out);

/**
 * Reads the bytes of a JSON, .nfg or .efg file or of a table, told apart by content, in UTF-8, UTF-16 or Windows-1252.
 */
gt_status gt_game_parse(const uint8_t *bytes,
                        size_t length,
                        struct gt_game **out);

/**
 * As gt_game_parse, within the limits of a context. A `file_format` settles what the content leaves open: "json",
 * "nfg", "efg", "grid", "blocks", "rows", "lrsnash" or "gam"; for a single matrix, "zero-sum" or "symmetric".
 * `file_format` may be NULL: the content tells.
 */
gt_status gt_game_read(const struct gt_context *context,
                       const uint8_t *bytes,
                       size_t length,
                       const char *file_format,
                       struct gt_game **out);

/**
 * Writes a game as CSV, with a row for each profile. No label in it can turn into a spreadsheet's formula.
 * GT_UNDEFINED over ZZ/p or with parameters.
 */
gt_status gt_game_to_csv(const struct gt_game *game, char **out);

/**
 * Writes a game as JSON, with all its labels.
 */
gt_status gt_game_to_json(const struct gt_game *game, char **out);

/**
 * Writes a game as Gambit's .nfg in outcome form, with all its labels. GT_UNDEFINED over ZZ/p or with
 * parameters.
 */
gt_status gt_game_to_nfg(const struct gt_game *game, char **out);

/**
 * As gt_game_to_nfg, in the shorter payoff form, which has no place for the labels of outcomes.
 */
gt_status gt_game_to_nfg_payoff_form(const struct gt_game *game, char **out);

/**
 * Makes the game whose payoffs are all 0. `format` holds each player's number of strategies.
 * `coefficients` is a ring such as "QQ", "ZZ/32003", "QQ[e]" or "ZZ/101[a,b]".
 * `coefficients` may be NULL: it means "QQ".
 */
gt_status gt_game_new(const size_t *format, size_t players, const char *coefficients, struct gt_game **out);

/**
 * Makes a game with independent uniform payoffs: integers from -1000 to 1000 over QQ, any residue
 * over ZZ/p. A seed gives the same game on every platform.
 * `coefficients` may be NULL: it means "QQ".
 */
gt_status gt_game_random(const size_t *format,
                         size_t players,
                         const char *coefficients,
                         uint64_t seed,
                         struct gt_game **out);

/**
 * As gt_game_random, with integers from `low` to `high`, both included.
 * `coefficients` may be NULL: it means "QQ".
 */
gt_status gt_game_random_in_range(const size_t *format,
                                  size_t players,
                                  const char *coefficients,
                                  int64_t low,
                                  int64_t high,
                                  uint64_t seed,
                                  struct gt_game **out);

/**
 * Makes a random game that is generic enough for a census: its free payoffs are integers up to 10^9 in
 * size, or any residues. The `kind` is "general", "symmetric" or "zero-sum".
 * `coefficients` may be NULL: it means "QQ".
 * `kind` may be NULL: it means "general".
 */
gt_status gt_game_random_generic(const size_t *format,
                                 size_t players,
                                 const char *coefficients,
                                 const char *kind,
                                 uint64_t seed,
                                 struct gt_game **out);

/**
 * Makes an independent copy of a game.
 */
gt_status gt_game_copy(const struct gt_game *game, struct gt_game **out);

/**
 * Frees a game.
 * `game` may be NULL: nothing happens.
 */
void gt_game_free(struct gt_game *game);

/**
 * Gives the number of players.
 */
gt_status gt_game_players(const struct gt_game *game, size_t *out);

/**
 * Gives the number of cells, which are the pure strategy profiles.
 */
gt_status gt_game_cells(const struct gt_game *game, size_t *out);

/**
 * Gives each player's number of strategies.
 * Length of `out`: gt_game_players.
 */
gt_status gt_game_format(const struct gt_game *game, size_t count, size_t *out);

/**
 * Gives the ring of the payoffs, as gt_game_new takes it.
 */
gt_status gt_game_coefficients(const struct gt_game *game, char **out);

/**
 * Makes the game in which each parameter of `names` has the value at its place in `values`: a number, or a
 * polynomial in the parameters that remain. With none remaining it is a plain game.
 * Length of `names`: count.
 */
gt_status gt_game_substitute(const struct gt_context *context,
                             const struct gt_game *game,
                             const char *const *names,
                             const char *const *values,
                             size_t count,
                             struct gt_game **out);

/**
 * Gives the title. Like every label, it is "" until it is set.
 */
gt_status gt_game_title(const struct gt_game *game, char **out);

/**
 * Sets the title.
 */
gt_status gt_game_set_title(struct gt_game *game, const char *title);

/**
 * Gives the longer description.
 */
gt_status gt_game_comment(const struct gt_game *game, char **out);

/**
 * Sets the longer description.
 */
gt_status gt_game_set_comment(struct gt_game *game, const char *comment);

/**
 * Gives a player's name.
 */
gt_status gt_game_player_label(const struct gt_game *game, size_t player, char **out);

/**
 * Names a player.
 */
gt_status gt_game_set_player_label(struct gt_game *game, size_t player, const char *label);

/**
 * Gives the name of one of a player's strategies.
 */
gt_status gt_game_strategy_label(const struct gt_game *game, size_t player, size_t strategy, char **out);

/**
 * Names one of a player's strategies.
 */
gt_status gt_game_set_strategy_label(struct gt_game *game, size_t player, size_t strategy, const char *label);

/**
 * Gives the name of an outcome. `profile` holds a strategy for each player.
 * Length of `profile`: gt_game_players.
 */
gt_status gt_game_outcome_label(const struct gt_game *game, const size_t *profile, char **out);

/**
 * Names an outcome. `profile` holds a strategy for each player.
 * Length of `profile`: gt_game_players.
 */
gt_status gt_game_set_outcome_label(struct gt_game *game, const size_t *profile, const char *label);

/**
 * Gives one payoff as exact text. `profile` holds a strategy for each player.
 * Length of `profile`: gt_game_players.
 */
gt_status gt_game_payoff(const struct gt_game *game, size_t player, const size_t *profile, char **out);

/**
 * Sets one payoff. `profile` holds a strategy for each player. `value` is a number such as "3",
 * "-2/3" or "0.25", or a polynomial in the parameters such as "1 + 2*e".
 * Length of `profile`: gt_game_players.
 */
gt_status gt_game_set_payoff(struct gt_game *game, size_t player, const size_t *profile, const char *value);

/**
 * Sets all of a player's payoffs from row-major integers. There is one for each cell.
 */
gt_status gt_game_set_payoffs_int64(struct gt_game *game, size_t player, const int64_t *values, size_t count);

/**
 * As gt_game_set_payoffs_int64, from doubles. Each stands for the shortest decimal that rounds to it,
 * so 0.1 is exactly 1/10. NaN and infinity are invalid.
 */
gt_status gt_game_set_payoffs_double(struct gt_game *game, size_t player, const double *values, size_t count);

/**
 * Gives a player's row-major payoffs; over ZZ/p, from 0 to p - 1. GT_UNDEFINED unless each is an integer
 * that fits.
 * Length of `out`: gt_game_cells.
 */
gt_status gt_game_payoffs_int64(const struct gt_game *game, size_t player, size_t count, int64_t *out);

/**
 * As gt_game_payoffs_int64, rounded to the nearest doubles. GT_UNDEFINED if a payoff involves a
 * parameter or would be infinite.
 * Length of `out`: gt_game_cells.
 */
gt_status gt_game_payoffs_double(const struct gt_game *game, size_t player, size_t count, double *out);

/**
 * Gives a copy of a player's payoffs.
 */
gt_status gt_game_tensor(const struct gt_game *game, size_t player, struct gt_tensor **out);

/**
 * Sets all of a player's payoffs from a tensor of the game's format and coefficients.
 */
gt_status gt_game_set_tensor(struct gt_game *game, size_t player, const struct gt_tensor *tensor);

/**
 * Makes a game from one tensor for each player, all of one format and the same coefficients.
 */
gt_status gt_game_from_tensors(const struct gt_tensor *const *tensors, size_t players, struct gt_game **out);

/**
 * Gives an SVG document that shows the feasible, correlated and Nash payoffs. It is undefined unless the
 * game has two or three players and is over plain QQ. The limits are those of gt_correlated_polytope.
 */
gt_status gt_payoff_svg(const struct gt_context *context, const struct gt_game *game, char **out);

/**
 * As gt_payoff_svg, with the payoffs of the totally mixed dependency equilibria as pixels. Each dark one is
 * proved to hold such payoffs, and a light one may.
 */
gt_status gt_payoff_region_svg(const struct gt_context *context, const struct gt_game *game, char **out);

/**
 * Frees a drawing.
 * `drawing` may be NULL: nothing happens.
 */
void gt_drawing_free(struct gt_drawing *drawing);

/**
 * Draws the picture of gt_payoff_svg, or `with_region` that of gt_payoff_region_svg.
 */
gt_status gt_draw_payoffs(const struct gt_context *context,
                          const struct gt_game *game,
                          int32_t with_region,
                          struct gt_drawing **out);

/**
 * Draws the Nash equilibria of a 2x2 game in the square, or of a 2x2x2 game in the cube. Each axis is the
 * probability of a player's first strategy. GT_UNDEFINED for other formats.
 */
gt_status gt_draw_equilibria(const struct gt_context *context,
                             const struct gt_game *game,
                             struct gt_drawing **out);

/**
 * Gives an SVG document.
 */
gt_status gt_drawing_to_svg(const struct gt_drawing *drawing, char **out);

/**
 * Gives a tikzpicture, which needs only the package tikz.
 */
gt_status gt_drawing_to_tikz(const struct gt_drawing *drawing, char **out);

/**
 * Gives the payoffs as LaTeX tables, which need no package.
 */
gt_status gt_game_to_latex(const struct gt_game *game, char **out);

/**
 * Makes a tensor of zeros. `format` holds the length of each axis.
 * `coefficients` may be NULL: it means "QQ".
 */
gt_status gt_tensor_zero(const size_t *format, size_t axes, const char *coefficients, struct gt_tensor **out);

/**
 * Makes a tensor whose entries are drawn as in gt_game_random.
 * `coefficients` may be NULL: it means "QQ".
 */
gt_status gt_tensor_random(const size_t *format,
                           size_t axes,
                           const char *coefficients,
                           uint64_t seed,
                           struct gt_tensor **out);

/**
 * Makes a tensor from row-major texts, each as gt_game_set_payoff takes it.
 * `coefficients` may be NULL: it means "QQ".
 */
gt_status gt_tensor_from_strings(const size_t *format,
                                 size_t axes,
                                 const char *coefficients,
                                 const char *const *values,
                                 size_t count,
                                 struct gt_tensor **out);

/**
 * Makes a tensor from row-major integers.
 * `coefficients` may be NULL: it means "QQ".
 */
gt_status gt_tensor_from_int64(const size_t *format,
                               size_t axes,
                               const char *coefficients,
                               const int64_t *values,
                               size_t count,
                               struct gt_tensor **out);

/**
 * Makes a tensor from row-major doubles, by the rule of gt_game_set_payoffs_double.
 * `coefficients` may be NULL: it means "QQ".
 */
gt_status gt_tensor_from_double(const size_t *format,
                                size_t axes,
                                const char *coefficients,
                                const double *values,
                                size_t count,
                                struct gt_tensor **out);

/**
 * Frees a tensor.
 * `tensor` may be NULL: nothing happens.
 */
void gt_tensor_free(struct gt_tensor *tensor);

/**
 * Gives the number of axes.
 */
gt_status gt_tensor_axes(const struct gt_tensor *tensor, size_t *out);

/**
 * Gives the number of entries.
 */
gt_status gt_tensor_cells(const struct gt_tensor *tensor, size_t *out);

/**
 * Gives the length of each axis.
 * Length of `out`: gt_tensor_axes.
 */
gt_status gt_tensor_format(const struct gt_tensor *tensor, size_t count, size_t *out);

/**
 * Gives the ring of the entries, as gt_tensor_zero takes it.
 */
gt_status gt_tensor_coefficients(const struct gt_tensor *tensor, char **out);

/**
 * Gives one entry as exact text. `profile` holds an index for each axis.
 * Length of `profile`: gt_tensor_axes.
 */
gt_status gt_tensor_get(const struct gt_tensor *tensor, const size_t *profile, char **out);

/**
 * Gives the entries, as gt_game_payoffs_int64 does.
 * Length of `out`: gt_tensor_cells.
 */
gt_status gt_tensor_to_int64(const struct gt_tensor *tensor, size_t count, int64_t *out);

/**
 * Gives the entries, as gt_game_payoffs_double does.
 * Length of `out`: gt_tensor_cells.
 */
gt_status gt_tensor_to_double(const struct gt_tensor *tensor, size_t count, double *out);

/**
 * Gives the entries along `axis`, as a tensor with one axis. `others` holds an index for each other axis in
 * order.
 */
gt_status gt_tensor_slice(const struct gt_tensor *tensor,
                          size_t axis,
                          const size_t *others,
                          size_t count,
                          struct gt_tensor **out);

/**
 * Gives the indices of every cell of a format, in row-major order with `axes` numbers for each cell.
 * Length of `out`: product(format) * axes.
 * Result: indices.
 */
gt_status gt_tensor_indices(const size_t *format, size_t axes, size_t count, size_t *out);

/**
 * The library's version, such as "0.1.0". The string is static: do not free it.
 */
const char *gt_version(void);

/**
 * A status in words, such as "timed out". The string is static: do not free it.
 */
const char *gt_status_name(gt_status status);

/**
 * The message of the calling thread's last failure, or "" if it has had none. The string lasts until
 * that thread fails again or ends: do not free it.
 */
const char *gt_last_error(void);

/**
 * Frees a string that came through a `char **out`.
 * `text` may be NULL: nothing happens.
 */
void gt_string_free(char *text);

/**
 * As gt_correlated_polytope, for the coarse correlated equilibria: no player gains by always playing one
 * strategy, whatever is recommended.
 */
gt_status gt_coarse_correlated_polytope(const struct gt_context *context,
                                        const struct gt_game *game,
                                        struct gt_polytope **out);

/**
 * Makes the polytope of the expected payoffs of the correlated equilibria, or of the coarse ones if `coarse`
 * is true, with a coordinate for each player.
 * The conditions and limits are those of gt_correlated_optimize_welfare.
 */
gt_status gt_correlated_payoff_polytope(const struct gt_context *context,
                                        const struct gt_game *game,
                                        int32_t coarse,
                                        struct gt_polytope **out);

/**
 * Makes the convex hull of the cells' payoffs, with a coordinate for each player.
 * It is undefined unless the game is over plain QQ.
 */
gt_status gt_feasible_payoff_polytope(const struct gt_context *context,
                                      const struct gt_game *game,
                                      struct gt_polytope **out);

/**
 * Maximizes the sum of the players' expected payoffs over the correlated equilibria, without listing
 * vertices. If `coarse` is true it takes the coarse ones, and if `minimize` is true it minimizes.
 * It is undefined unless the game is over plain QQ; docs/correlated.md gives the limits on its size.
 */
gt_status gt_correlated_optimize_welfare(const struct gt_context *context,
                                         const struct gt_game *game,
                                         int32_t coarse,
                                         int32_t minimize,
                                         struct gt_optimum **out);

/**
 * As gt_correlated_optimize_welfare, for one player's expected payoff.
 */
gt_status gt_correlated_optimize_payoff(const struct gt_context *context,
                                        const struct gt_game *game,
                                        int32_t coarse,
                                        int32_t minimize,
                                        size_t player,
                                        struct gt_optimum **out);

/**
 * As gt_correlated_optimize_welfare, for the expected value of `weights`: a number such as "-2/3" for each
 * cell, in row-major order.
 */
gt_status gt_correlated_optimize_weights(const struct gt_context *context,
                                         const struct gt_game *game,
                                         int32_t coarse,
                                         int32_t minimize,
                                         const char *const *weights,
                                         size_t count,
                                         struct gt_optimum **out);

/**
 * Frees an optimum.
 * `optimum` may be NULL: nothing happens.
 */
void gt_optimum_free(struct gt_optimum *optimum);

/**
 * Gives the optimal value in lowest terms, such as "12/5".
 * Result: a rational.
 */
gt_status gt_optimum_value(const struct gt_optimum *optimum, char **out);

/**
 * Gives a vertex of the polytope that attains the value, as one row with a column for each cell.
 * Result: one row.
 */
gt_status gt_optimum_distribution(const struct gt_optimum *optimum, struct gt_matrix **out);

/**
 * Gives the expected payoffs under that distribution, as one row with a column for each player.
 * Result: one row.
 */
gt_status gt_optimum_payoffs(const struct gt_optimum *optimum, struct gt_matrix **out);

/**
 * Gives the dual solution, which proves the value; docs/correlated.md tells how. It has a row (player,
 * recommended, deviation, weight) for each incentive constraint of positive weight, in lexicographic order.
 * For coarse equilibria `recommended` is -1.
 */
gt_status gt_optimum_multipliers(const struct gt_optimum *optimum, struct gt_matrix **out);

/**
 * Gives JSON such as `{"value":"5","distribution":["1","0","0","0"],"payoffs":["3","2"],"multipliers":[]}`.
 */
gt_status gt_optimum_to_json(const struct gt_optimum *optimum, char **out);

/**
 * Gives the smallest face of the correlated polytope that holds the product distribution of one of the
 * game's Nash equilibria.
 */
gt_status gt_correlated_face(const struct gt_context *context,
                             const struct gt_game *game,
                             const struct gt_equilibrium *point,
                             struct gt_polytope **out);

/**
 * Gives, in decimal, the most isolated totally mixed Nash equilibria that a game of this format can have.
 * Nothing is enumerated. Unless the answer is 0, the limit is 16384 strategies beyond each player's first.
 * Result: an integer.
 */
gt_status gt_number_tmne(const struct gt_context *context, const size_t *format, size_t players, char **out);

/**
 * Gives the Newton polytopes of the Nash equations of a generic game (deltaList in Macaulay2). A player
 * with d strategies has d - 1 copies of the product of the other players' unit simplices.
 */
gt_status gt_newton_polytopes(const struct gt_context *context,
                              const size_t *format,
                              size_t players,
                              struct gt_polytope_list **out);

/**
 * Makes a cursor that stands before the first block derangement. The limit is 16384 elements.
 */
gt_status gt_block_derangements_new(const size_t *format, size_t players, struct gt_block_derangements **out);

/**
 * Frees a cursor.
 * `cursor` may be NULL: nothing happens.
 */
void gt_block_derangements_free(struct gt_block_derangements *cursor);

/**
 * Gives the number of elements: the sum of d - 1 over the players.
 */
gt_status gt_block_derangements_elements(const struct gt_block_derangements *cursor, size_t *out);

/**
 * Moves to the next block derangement, and tells whether there is one. They come in the lexicographic order
 * of their receivers.
 */
gt_status gt_block_derangements_next(struct gt_block_derangements *cursor, int32_t *out);

/**
 * Gives the player who gets each element in the current block derangement, in the order (0, 0), (0, 1), ...,
 * (1, 0), ...
 * Length of `out`: gt_block_derangements_elements.
 * Result: indices.
 */
gt_status gt_block_derangements_receivers(const struct gt_block_derangements *cursor,
                                          size_t count,
                                          size_t *out);

/**
 * Makes a matrix from rows * columns numbers such as "-2/3" or "0.25", row by row.
 * Length of `entries`: rows * columns.
 */
gt_status gt_matrix_new(size_t rows, size_t columns, const char *const *entries, struct gt_matrix **out);

/**
 * Makes a matrix from rows * columns integers, row by row.
 * Length of `entries`: rows * columns.
 */
gt_status gt_matrix_from_int64(size_t rows, size_t columns, const int64_t *entries, struct gt_matrix **out);

/**
 * Frees a matrix.
 * `matrix` may be NULL: nothing happens.
 */
void gt_matrix_free(struct gt_matrix *matrix);

/**
 * Gives the number of rows.
 */
gt_status gt_matrix_rows(const struct gt_matrix *matrix, size_t *out);

/**
 * Gives the number of columns.
 */
gt_status gt_matrix_columns(const struct gt_matrix *matrix, size_t *out);

/**
 * Gives one entry in lowest terms, such as "2/7" or "-1".
 * Result: a rational.
 */
gt_status gt_matrix_entry(const struct gt_matrix *matrix, size_t row, size_t column, char **out);

/**
 * Gives, row by row, the nearest double to each entry; infinite beyond the range of doubles.
 * Length of `out`: gt_matrix_rows * gt_matrix_columns.
 */
gt_status gt_matrix_to_double(const struct gt_matrix *matrix, size_t count, double *out);

/**
 * Gives a list of rows of strings, as in `[["1","0"],["2/7","5/7"]]`.
 */
gt_status gt_matrix_to_json(const struct gt_matrix *matrix, char **out);

/**
 * Makes the polytope of correlated equilibria, with a coordinate for each cell in row-major order.
 * It is undefined unless the game is over plain QQ. The limit is 4096 cells.
 */
gt_status gt_correlated_polytope(const struct gt_context *context,
                                 const struct gt_game *game,
                                 struct gt_polytope **out);

/**
 * Makes the convex hull of the rows of `points`, which has at most 4096 columns.
 */
gt_status gt_polytope_from_points(const struct gt_matrix *points, struct gt_polytope **out);

/**
 * Makes the polytope with a.x <= b for each row (a, b) of `inequalities`, and a.x = b for each row of
 * `equations`. An unbounded set is an invalid argument.
 * `equations` may be NULL: there are none.
 */
gt_status gt_polytope_from_inequalities(const struct gt_context *context,
                                        const struct gt_matrix *inequalities,
                                        const struct gt_matrix *equations,
                                        struct gt_polytope **out);

/**
 * Frees a polytope.
 * `polytope` may be NULL: nothing happens.
 */
void gt_polytope_free(struct gt_polytope *polytope);

/**
 * Gives the number of coordinates.
 */
gt_status gt_polytope_ambient_dim(const struct gt_polytope *polytope, size_t *out);

/**
 * Gives the dimension, or -1 if the polytope is empty, without listing the vertices.
 */
gt_status gt_polytope_dim(const struct gt_context *context, const struct gt_polytope *polytope, int64_t *out);

/**
 * Gives the vertices, one in each row, in increasing lexicographic order.
 */
gt_status gt_polytope_vertices(const struct gt_context *context,
                               const struct gt_polytope *polytope,
                               struct gt_matrix **out);

/**
 * Gives a row (a, b) of coprime integers for each facet a.x <= b, in increasing lexicographic order.
 * A point has no facets. Each row is reduced by the equations of gt_polytope_affine_hull, so b is 0
 * whenever the hull misses the origin.
 */
gt_status gt_polytope_facets(const struct gt_context *context,
                             const struct gt_polytope *polytope,
                             struct gt_matrix **out);

/**
 * Gives independent rows (a, b) of coprime integers whose equations a.x = b define the affine hull, in
 * reduced echelon form for the order b, `a[0]`, `a[1]`, ... The empty polytope has the one equation 0 = 1.
 */
gt_status gt_polytope_affine_hull(const struct gt_context *context,
                                  const struct gt_polytope *polytope,
                                  struct gt_matrix **out);

/**
 * Gives, for each vertex, the row numbers of the facets through it, as JSON such as `[[0,1],[0,2],[1,2]]`.
 */
gt_status gt_polytope_vertex_facets(const struct gt_context *context,
                                    const struct gt_polytope *polytope,
                                    char **out);

/**
 * Gives the number of faces of dimension `dim`: 1 at the polytope's own dimension, and 0 above it.
 * A count of 2^64 or more is over the limit.
 */
gt_status gt_polytope_face_count(const struct gt_context *context,
                                 const struct gt_polytope *polytope,
                                 size_t dim,
                                 uint64_t *out);

/**
 * Gives the number of faces of each dimension from 0 to the polytope's own.
 * Length of `out`: gt_polytope_dim + 1.
 */
gt_status gt_polytope_f_vector(const struct gt_context *context,
                               const struct gt_polytope *polytope,
                               size_t count,
                               uint64_t *out);

/**
 * Gives, in decimal, the mixed volume of n lattice polytopes in n coordinates, for n up to 256. It is scaled
 * so that unit simplices give 1.
 * Result: an integer.
 */
gt_status gt_mixed_volume(const struct gt_context *context,
                          const struct gt_polytope *const *polytopes,
                          size_t count,
                          char **out);

/**
 * Gives the number of polytopes.
 */
gt_status gt_polytope_list_len(const struct gt_polytope_list *list, size_t *out);

/**
 * Gives one polytope, as a handle of its own.
 */
gt_status gt_polytope_list_get(const struct gt_polytope_list *list, size_t index, struct gt_polytope **out);

/**
 * Frees a list of polytopes.
 * `list` may be NULL: nothing happens.
 */
void gt_polytope_list_free(struct gt_polytope_list *list);

/**
 * Gives LaTeX for math mode: the convex hull of the vertices.
 */
gt_status gt_polytope_to_latex(const struct gt_context *context,
                               const struct gt_polytope *polytope,
                               char **out);

/**
 * Gives a text that two polytopes share exactly if their face lattices are isomorphic, and that no release
 * changes.
 */
gt_status gt_polytope_combinatorial_type(const struct gt_context *context,
                                         const struct gt_polytope *polytope,
                                         char **out);

/**
 * Gives the order of the automorphism group of the face lattice, in decimal.
 * Result: an integer.
 */
gt_status gt_polytope_automorphism_count(const struct gt_context *context,
                                         const struct gt_polytope *polytope,
                                         char **out);

/**
 * Gives the first batch of a stream that has each vertex once, and whose memory does not grow with their number.
 */
gt_status gt_polytope_first_vertices(const struct gt_context *context,
                                     const struct gt_polytope *polytope,
                                     struct gt_vertex_batch **out);

/**
 * Counts the vertices, and keeps none. Where they fit in memory, gt_polytope_face_count is mostly quicker.
 */
gt_status gt_polytope_count_vertices(const struct gt_context *context,
                                     const struct gt_polytope *polytope,
                                     uint64_t *out);

/**
 * Frees a batch of vertices.
 * `batch` may be NULL: nothing happens.
 */
void gt_vertex_batch_free(struct gt_vertex_batch *batch);

/**
 * Gives those of this batch, one in each row. They may be none.
 */
gt_status gt_vertex_batch_vertices(const struct gt_vertex_batch *batch, struct gt_matrix **out);

/**
 * Tells whether the stream ends here.
 */
gt_status gt_vertex_batch_is_last(const struct gt_vertex_batch *batch, int32_t *out);

/**
 * Finds the next batch, which the last does not have. This one stays as it is, so a call that fails can be repeated.
 */
gt_status gt_vertex_batch_next(const struct gt_context *context,
                               const struct gt_vertex_batch *batch,
                               struct gt_vertex_batch **out);

/**
 * Frees a gt_existence.
 * `existence` may be NULL: nothing happens.
 */
void gt_existence_free(struct gt_existence *existence);

/**
 * Tells whether there is a point.
 * Result: a truth value, or -1 if undecided.
 */
gt_status gt_existence_exists(const struct gt_existence *existence, int32_t *out);

/**
 * Gives the point.
 * Result: a handle, or GT_UNDEFINED for none.
 */
gt_status gt_existence_point(const struct gt_existence *existence, struct gt_real_point **out);

/**
 * Tells whether it is decided, and nothing that it was given rests on a random choice.
 */
gt_status gt_existence_is_proved(const struct gt_existence *existence, int32_t *out);

/**
 * Gives JSON with the keys version, exists, proved and point.
 */
gt_status gt_existence_to_json(const struct gt_existence *existence, char **out);

/**
 * Tells whether an ideal over QQ has a real zero in a closed box at which all of `positive` are positive.
 * `bounds` has a row for each variable, with its least and its greatest value.
 * `positive` may be empty: only the equations count.
 * Length of `bounds`: rows * 2.
 */
gt_status gt_find_point_in_box(const struct gt_context *context,
                               const struct gt_ideal *ideal,
                               const struct gt_polynomial *const *positive,
                               size_t count,
                               const char *const *bounds,
                               size_t rows,
                               struct gt_existence **out);

/**
 * As gt_find_point_in_box, where the variables are not negative and add up to 1.
 * `positive` may be empty: only the equations count.
 */
gt_status gt_find_point_in_simplex(const struct gt_context *context,
                                   const struct gt_ideal *ideal,
                                   const struct gt_polynomial *const *positive,
                                   size_t count,
                                   struct gt_existence **out);

/**
 * Frees a gt_real.
 * `number` may be NULL: nothing happens.
 */
void gt_real_free(struct gt_real *number);

/**
 * Reads a rational number, such as "-3/2" or "0.1".
 */
gt_status gt_real_parse(const char *value, struct gt_real **out);

/**
 * Gives "-3/2" for a rational, and else text like "root of x^2 - 2 near 1.414213562373".
 */
gt_status gt_real_to_string(const struct gt_real *number, char **out);

/**
 * Gives JSON with the keys version, approx, rational, minimal_polynomial, root_index and interval.
 */
gt_status gt_real_to_json(const struct gt_real *number, char **out);

/**
 * Gives the nearest double; an infinity beyond their range.
 */
gt_status gt_real_to_double(const struct gt_real *number, double *out);

/**
 * Gives the nearest decimal with `places` digits after the point, at most 100000. Ties round away from 0.
 */
gt_status gt_real_to_decimal(const struct gt_context *context,
                             const struct gt_real *number,
                             size_t places,
                             char **out);

/**
 * Gives the degree of the minimal polynomial, which is 1 exactly for a rational.
 */
gt_status gt_real_degree(const struct gt_real *number, size_t *out);

/**
 * Gives the minimal polynomial as text in x, with coprime integer coefficients and a positive leading one.
 */
gt_status gt_real_minimal_polynomial(const struct gt_real *number, char **out);

/**
 * Gives the number of smaller real roots of the minimal polynomial.
 * Result: an index.
 */
gt_status gt_real_root_index(const struct gt_real *number, size_t *out);

/**
 * Gives one row (low, high): a closed interval with no other root of the minimal polynomial.
 * Result: one row.
 */
gt_status gt_real_isolating_interval(const struct gt_real *number, struct gt_matrix **out);

/**
 * Gives one row (low, high): the neighbouring multiples of 2^-bits, or a rational itself twice.
 * `bits` is at most 400000.
 * Result: one row.
 */
gt_status gt_real_enclosure(const struct gt_context *context,
                            const struct gt_real *number,
                            size_t bits,
                            struct gt_matrix **out);

/**
 * Gives the sign: -1, 0 or 1.
 * Result: a sign.
 */
gt_status gt_real_sign(const struct gt_real *number, int32_t *out);

/**
 * Gives the sign of a - b: -1, 0 or 1.
 * Result: a sign.
 */
gt_status gt_real_compare(const struct gt_real *a, const struct gt_real *b, int32_t *out);

/**
 * Gives a + b. Its degree can be the product of the two degrees, and the time grows with that.
 */
gt_status gt_real_add(const struct gt_context *context,
                      const struct gt_real *a,
                      const struct gt_real *b,
                      struct gt_real **out);

/**
 * Gives a - b.
 */
gt_status gt_real_sub(const struct gt_context *context,
                      const struct gt_real *a,
                      const struct gt_real *b,
                      struct gt_real **out);

/**
 * Gives a * b.
 */
gt_status gt_real_mul(const struct gt_context *context,
                      const struct gt_real *a,
                      const struct gt_real *b,
                      struct gt_real **out);

/**
 * Gives a / b. GT_UNDEFINED if b is 0.
 */
gt_status gt_real_div(const struct gt_context *context,
                      const struct gt_real *a,
                      const struct gt_real *b,
                      struct gt_real **out);

/**
 * Gives a number of degree 2 as a radical, such as "(3 - 2*sqrt(5))/4", and any other as gt_real_to_string
 * does.
 */
gt_status gt_real_to_formula(const struct gt_real *number, char **out);

/**
 * Gives LaTeX for math mode: a fraction, a radical, or else the k-th real root from the left of the minimal
 * polynomial.
 */
gt_status gt_real_to_latex(const struct gt_real *number, char **out);

/**
 * Frees a gt_real_root_list.
 * `list` may be NULL: nothing happens.
 */
void gt_real_root_list_free(struct gt_real_root_list *list);

/**
 * Gives the real roots of a non-zero polynomial over QQ in which at most one variable occurs.
 */
gt_status gt_polynomial_real_roots(const struct gt_context *context,
                                   const struct gt_polynomial *polynomial,
                                   struct gt_real_root_list **out);

/**
 * Gives the number of distinct roots.
 */
gt_status gt_real_root_list_len(const struct gt_real_root_list *list, size_t *out);

/**
 * Gives one root, as a handle of its own.
 */
gt_status gt_real_root_list_get(const struct gt_real_root_list *list, size_t index, struct gt_real **out);

/**
 * Gives the multiplicity of one root.
 */
gt_status gt_real_root_list_multiplicity(const struct gt_real_root_list *list, size_t index, size_t *out);

/**
 * Frees a gt_real_point_list.
 * `list` may be NULL: nothing happens.
 */
void gt_real_point_list_free(struct gt_real_point_list *list);

/**
 * Frees a gt_real_point.
 * `point` may be NULL: nothing happens.
 */
void gt_real_point_free(struct gt_real_point *point);

/**
 * Gives the distinct real points of an ideal of dimension 0 over QQ, in lexicographic order. The unit
 * ideal has none. Positive dimension is an invalid argument, and over ZZ/p the result is undefined.
 */
gt_status gt_ideal_real_points(const struct gt_context *context,
                               const struct gt_ideal *ideal,
                               struct gt_real_point_list **out);

/**
 * Gives the number of points.
 */
gt_status gt_real_point_list_len(const struct gt_real_point_list *list, size_t *out);

/**
 * Gives one point, as a handle of its own.
 */
gt_status gt_real_point_list_get(const struct gt_real_point_list *list,
                                 size_t index,
                                 struct gt_real_point **out);

/**
 * Gives JSON with the keys version and points, each as in gt_real_point_to_json.
 */
gt_status gt_real_point_list_to_json(const struct gt_context *context,
                                     const struct gt_real_point_list *list,
                                     char **out);

/**
 * Gives the ring whose variables name the coordinates.
 */
gt_status gt_real_point_ring(const struct gt_real_point *point, struct gt_ring **out);

/**
 * Tells whether no call that led to this point rests on a random choice.
 */
gt_status gt_real_point_is_proved(const struct gt_real_point *point, int32_t *out);

/**
 * Gives the multiplicity: 1 for a simple solution, and 0 for one that is not isolated among the complex ones.
 */
gt_status gt_real_point_multiplicity(const struct gt_real_point *point, size_t *out);

/**
 * Gives one exact coordinate. Its minimal polynomial is computed at the first request.
 * Range of `index`: gt_ring_variable_count(gt_real_point_ring).
 */
gt_status gt_real_point_coordinate(const struct gt_context *context,
                                   const struct gt_real_point *point,
                                   size_t index,
                                   struct gt_real **out);

/**
 * Gives a row (low, high) around each coordinate, at most 2^-bits wide. `bits` is at most 400000.
 */
gt_status gt_real_point_enclosure(const struct gt_context *context,
                                  const struct gt_real_point *point,
                                  size_t bits,
                                  struct gt_matrix **out);

/**
 * Gives the double nearest to each coordinate.
 * Length of `out`: gt_ring_variable_count(gt_real_point_ring).
 */
gt_status gt_real_point_to_double(const struct gt_context *context,
                                  const struct gt_real_point *point,
                                  size_t count,
                                  double *out);

/**
 * Gives the sign, -1, 0 or 1, of a polynomial of the point's ring.
 * Result: a sign.
 */
gt_status gt_real_point_sign_of(const struct gt_context *context,
                                const struct gt_real_point *point,
                                const struct gt_polynomial *polynomial,
                                int32_t *out);

/**
 * Gives the exact value of a polynomial of the point's ring.
 */
gt_status gt_real_point_value_of(const struct gt_context *context,
                                 const struct gt_real_point *point,
                                 const struct gt_polynomial *polynomial,
                                 struct gt_real **out);

/**
 * Gives JSON with the keys version, variables, approx, multiplicity, rational and enclosure.
 */
gt_status gt_real_point_to_json(const struct gt_context *context,
                                const struct gt_real_point *point,
                                char **out);

/**
 * Makes the point with these coordinates, one for each variable of a ring over QQ.
 */
gt_status gt_real_point_from_coordinates(const struct gt_context *context,
                                         const struct gt_ring *ring,
                                         const struct gt_real *const *coordinates,
                                         size_t count,
                                         struct gt_real_point **out);

/**
 * Frees a gt_totally_mixed.
 * `equilibria` may be NULL: nothing happens.
 */
void gt_totally_mixed_free(struct gt_totally_mixed *equilibria);

/**
 * Gives the Nash equilibria, of a game over QQ, in which every strategy has a positive probability.
 */
gt_status gt_totally_mixed_equilibria(const struct gt_context *context,
                                      const struct gt_game *game,
                                      struct gt_totally_mixed **out);

/**
 * Tells whether no part of the answer rests on a random choice.
 */
gt_status gt_totally_mixed_is_proved(const struct gt_totally_mixed *equilibria, int32_t *out);

/**
 * Gives the isolated ones, in lexicographic order. They are all only if there is no continuum.
 */
gt_status gt_totally_mixed_points(const struct gt_totally_mixed *equilibria, struct gt_real_point_list **out);

/**
 * Gives the number of continua, which is 0 exactly if there are finitely many totally mixed equilibria.
 */
gt_status gt_totally_mixed_continuum_count(const struct gt_totally_mixed *equilibria, size_t *out);

/**
 * Gives a continuum's prime ideal. Its positive zeros are equilibria, and have the ideal's dimension.
 */
gt_status gt_totally_mixed_continuum_ideal(const struct gt_totally_mixed *equilibria,
                                           size_t index,
                                           struct gt_ideal **out);

/**
 * Gives an equilibrium of a continuum.
 */
gt_status gt_totally_mixed_continuum_point(const struct gt_totally_mixed *equilibria,
                                           size_t index,
                                           struct gt_real_point **out);

/**
 * Gives JSON with the keys version, finite, proved, points and continua.
 */
gt_status gt_totally_mixed_to_json(const struct gt_context *context,
                                   const struct gt_totally_mixed *equilibria,
                                   char **out);

/**
 * Frees a gt_parametric_count.
 * `count` may be NULL: nothing happens.
 */
void gt_parametric_count_free(struct gt_parametric_count *count);

/**
 * Counts the totally mixed Nash equilibria of a game over QQ with one parameter, for all its real values.
 */
gt_status gt_totally_mixed_by_parameter(const struct gt_context *context,
                                        const struct gt_game *game,
                                        struct gt_parametric_count **out);

/**
 * Tells whether no part of the answer rests on a random choice.
 */
gt_status gt_parametric_count_is_proved(const struct gt_parametric_count *count, int32_t *out);

/**
 * Gives the number of values at which the count changes. There is one interval more.
 */
gt_status gt_parametric_count_len(const struct gt_parametric_count *count, size_t *out);

/**
 * Gives one of the values at which the count changes. They ascend.
 */
gt_status gt_parametric_count_value(const struct gt_parametric_count *count,
                                    size_t index,
                                    struct gt_real **out);

/**
 * Gives the count at any value of the parameter.
 * Result: a count, or -1 for infinitely many.
 */
gt_status gt_parametric_count_at(const struct gt_parametric_count *count,
                                 const struct gt_real *value,
                                 int64_t *out);

/**
 * Gives the count on the open interval below value `index`, or above the last.
 * Range of `index`: gt_parametric_count_len + 1.
 * Result: a count, or -1 for infinitely many.
 */
gt_status gt_parametric_count_on_interval(const struct gt_parametric_count *count,
                                          size_t index,
                                          int64_t *out);

/**
 * Gives a line for each interval and each value, such as "-3/2 < e < 0: 2".
 */
gt_status gt_parametric_count_to_string(const struct gt_parametric_count *count, char **out);

/**
 * Gives JSON with the keys version, parameter, proved, values, at_values and on_intervals.
 */
gt_status gt_parametric_count_to_json(const struct gt_parametric_count *count, char **out);

/**
 * Finds the equilibria, the dominated strategies, and the best and worst correlated welfare, all within the
 * time limit, or within ten seconds if there is none. What a limit leaves open is marked, and is no error.
 * GT_UNDEFINED over ZZ/p and with parameters.
 */
gt_status gt_game_summary(const struct gt_context *context,
                          const struct gt_game *game,
                          struct gt_summary **out);

/**
 * Frees a summary.
 * `summary` may be NULL: nothing happens.
 */
void gt_summary_free(struct gt_summary *summary);

/**
 * Tells whether nothing is left open.
 */
gt_status gt_summary_is_complete(const struct gt_summary *summary, int32_t *out);

/**
 * Tells whether no part rests on a random choice.
 */
gt_status gt_summary_is_proved(const struct gt_summary *summary, int32_t *out);

/**
 * Gives one screen of text in the game's labels. Many equilibria are shown by orbit.
 */
gt_status gt_summary_to_string(const struct gt_summary *summary, char **out);

/**
 * Gives that screen as a fragment of HTML.
 */
gt_status gt_summary_to_html(const struct gt_summary *summary, char **out);

/**
 * Gives JSON with the keys version, complete, proved, equilibria, dominance, best_welfare and worst_welfare.
 * An answer that is left open is null.
 */
gt_status gt_summary_to_json(const struct gt_summary *summary, char **out);

/**
 * Gives the payoff table, with at most 64 rows and 16 columns.
 */
gt_status gt_game_report(const struct gt_game *game, struct gt_report **out);

/**
 * Gives a table of the rows of `distributions`, each with a column for each cell, and their expected
 * payoffs. GT_UNDEFINED over ZZ/p and with parameters.
 */
gt_status gt_game_report_distributions(const struct gt_game *game,
                                       const struct gt_matrix *distributions,
                                       struct gt_report **out);

/**
 * Gives a table of every point and continuum, in the labels of the `game` that was asked about.
 */
gt_status gt_equilibria_report(const struct gt_equilibria *equilibria,
                               const struct gt_game *game,
                               struct gt_report **out);

/**
 * Gives a table of the mixes and the payoffs, in the labels of the `game` that was asked about.
 */
gt_status gt_equilibrium_report(const struct gt_equilibrium *point,
                                const struct gt_game *game,
                                struct gt_report **out);

/**
 * Gives a table of the removed strategies and what dominates them, in the labels of the `game` that was
 * asked about.
 */
gt_status gt_reduction_report(const struct gt_reduction *reduction,
                              const struct gt_game *game,
                              struct gt_report **out);

/**
 * Gives the value and the distribution, in the labels of the `game` that was asked about.
 */
gt_status gt_optimum_report(const struct gt_optimum *optimum,
                            const struct gt_game *game,
                            struct gt_report **out);

/**
 * Gives the value and the two mixes, in the labels of the `game` and for the `player` that were asked about.
 */
gt_status gt_maximin_report(const struct gt_maximin *maximin,
                            const struct gt_game *game,
                            size_t player,
                            struct gt_report **out);

/**
 * Gives each component with its payoffs and its maximal pieces, in the labels of the `game` that was asked
 * about.
 */
gt_status gt_equilibrium_set_report(const struct gt_context *context,
                                    const struct gt_equilibrium_set *answer,
                                    const struct gt_game *game,
                                    struct gt_report **out);

/**
 * Gives a table of the points with their qualities and one of the components, in the labels of the `game`
 * that was asked about.
 */
gt_status gt_refinement_report(const struct gt_refinement *refinement,
                               const struct gt_game *game,
                               struct gt_report **out);

/**
 * Frees a report.
 * `report` may be NULL: nothing happens.
 */
void gt_report_free(struct gt_report *report);

/**
 * Gives the text, which holds no control character but the line feed.
 */
gt_status gt_report_to_string(const struct gt_report *report, char **out);

/**
 * Gives a fragment of HTML, for notebooks.
 */
gt_status gt_report_to_html(const struct gt_report *report, char **out);

/**
 * Gives a distribution on the cells and its payoffs, in the labels of the game. Irrational numbers are
 * rounded.
 */
gt_status gt_game_report_point(const struct gt_context *context,
                               const struct gt_game *game,
                               const struct gt_real_point *point,
                               struct gt_report **out);

/**
 * Checks exactly whether a point is a Nash equilibrium. `probabilities` holds numbers such as "3/5": one for
 * each strategy of player 0, then of player 1, and so on. In all the checks, a point that is no distribution
 * is an invalid argument, and a game that is not over plain QQ gives GT_UNDEFINED.
 */
gt_status gt_check_nash(const struct gt_context *context,
                        const struct gt_game *game,
                        const char *const *probabilities,
                        size_t count,
                        struct gt_verdict **out);

/**
 * Checks exactly whether a point is a correlated equilibrium, or a coarse one if `coarse` is true.
 * `probabilities` holds a number for each cell, in row-major order.
 */
gt_status gt_check_correlated(const struct gt_context *context,
                              const struct gt_game *game,
                              int32_t coarse,
                              const char *const *probabilities,
                              size_t count,
                              struct gt_verdict **out);

/**
 * Checks exactly whether a point is a dependency equilibrium. `probabilities` holds a number for each cell,
 * in row-major order. A strategy of probability 0 is judged by Spohn's limit definition.
 */
gt_status gt_check_dependency(const struct gt_context *context,
                              const struct gt_game *game,
                              const char *const *probabilities,
                              size_t count,
                              struct gt_verdict **out);

/**
 * As gt_check_dependency, and the point must also lie in `model`.
 */
gt_status gt_check_ci(const struct gt_context *context,
                      const struct gt_game *game,
                      const struct gt_ci_model *model,
                      const char *const *probabilities,
                      size_t count,
                      struct gt_verdict **out);

/**
 * Frees a verdict.
 * `verdict` may be NULL: nothing happens.
 */
void gt_verdict_free(struct gt_verdict *verdict);

/**
 * Tells whether the point is an equilibrium of the kind that was checked.
 */
gt_status gt_verdict_is_equilibrium(const struct gt_verdict *verdict, int32_t *out);

/**
 * Gives the player who gains most. Like the other three parts of that deviation, it is undefined for an
 * equilibrium, for a point outside the model, and where only unused strategies fail.
 * Result: an index.
 */
gt_status gt_verdict_player(const struct gt_verdict *verdict, size_t *out);

/**
 * Gives the strategy that the player leaves; none if they leave every strategy (Nash and coarse checks).
 * Result: an index, or -1 for none.
 */
gt_status gt_verdict_strategy_from(const struct gt_verdict *verdict, int64_t *out);

/**
 * Gives the strategy that the player prefers.
 * Result: an index.
 */
gt_status gt_verdict_strategy_to(const struct gt_verdict *verdict, size_t *out);

/**
 * Gives the rise in the player's expected payoff in lowest terms. After a dependency or CI check it is the
 * difference between the conditional expected payoffs of the two strategies.
 * Result: a rational.
 */
gt_status gt_verdict_gain(const struct gt_verdict *verdict, char **out);

/**
 * Gives the verdict as a sentence with the game's labels.
 */
gt_status gt_verdict_to_string(const struct gt_verdict *verdict, char **out);

/**
 * Gives the whole verdict as JSON; docs/checking.md describes its keys.
 */
gt_status gt_verdict_to_json(const struct gt_verdict *verdict, char **out);

/**
 * As gt_check_nash, at a point that may be irrational. In all such checks, an irrational gain is given as a
 * rational that is a little smaller.
 */
gt_status gt_check_nash_at(const struct gt_context *context,
                           const struct gt_game *game,
                           const struct gt_real_point *point,
                           struct gt_verdict **out);

/**
 * As gt_check_correlated, at a point that may be irrational. It has a coordinate for each cell, or is a mix
 * for each player.
 */
gt_status gt_check_correlated_at(const struct gt_context *context,
                                 const struct gt_game *game,
                                 int32_t coarse,
                                 const struct gt_real_point *point,
                                 struct gt_verdict **out);

/**
 * As gt_check_dependency, at a point as in gt_check_correlated_at.
 */
gt_status gt_check_dependency_at(const struct gt_context *context,
                                 const struct gt_game *game,
                                 const struct gt_real_point *point,
                                 struct gt_verdict **out);

/**
 * As gt_check_ci, at a point as in gt_check_correlated_at.
 */
gt_status gt_check_ci_at(const struct gt_context *context,
                         const struct gt_game *game,
                         const struct gt_ci_model *model,
                         const struct gt_real_point *point,
                         struct gt_verdict **out);

/**
 * Gives each player's expected payoff at a point that has a coordinate for each cell, or is a mix for each
 * player.
 */
gt_status gt_payoffs_at(const struct gt_context *context,
                        const struct gt_game *game,
                        const struct gt_real_point *point,
                        struct gt_real_point **out);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* GAMETHEORY_H */
