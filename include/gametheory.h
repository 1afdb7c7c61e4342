/* gametheory: exact equilibria of finite games. Made from src/ffi by `make header`; do not edit.
 *
 * - A function that can fail returns a gt_status, and gt_last_error gives the message.
 * - A result comes through the last parameter, `out`, which is written only on success.
 * - Each handle or `char *` that comes out is the caller's. Free it with its own gt_*_free, in any
 *   order and on any thread.
 * - NULL is an invalid argument, except for an array of no elements, for the context of a function
 *   that computes (it means the defaults), and where a comment says "`name` may be NULL:".
 * - Strings are UTF-8. Truth values are int32_t, with 0 for false.
 * - Players and strategies count from 0. Tensors are row-major: the last index varies fastest.
 */

#ifndef GAMETHEORY_H
#define GAMETHEORY_H

#include <stddef.h>
#include <stdint.h>

/**
 * The settings of a computation: threads, limits, seed, progress reports and the cancel flag.
 * Thread safety: any number of calls may compute with it at once, and any thread may cancel it or
 * reset that; a gt_context_set_* call must have it to itself.
 * Lifetime: until gt_context_free, which must wait for the calls that use it. No result refers to it.
 */
typedef struct gt_context gt_context;

/**
 * A finite game in normal form: a payoff tensor for each player, and labels.
 * Thread safety: any number of threads may read it; a gt_game_set_* call must have it to itself.
 * Lifetime: until gt_game_free. No result refers to it, so changing it changes no earlier result.
 */
typedef struct gt_game gt_game;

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
 * Makes a context with the defaults: every core, no time limit, seed 0 and no reports.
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
 * Sets by how many bytes the process may grow during one call; 0 means three quarters of what the
 * machine and its container have free.
 */
gt_status gt_context_set_memory_limit(struct gt_context *context, uint64_t bytes);

/**
 * Sets the seed of the random choices in computations.
 */
gt_status gt_context_set_seed(struct gt_context *context, uint64_t seed);

/**
 * Prints progress reports on stderr if `verbose` is not 0, and stops them if it is.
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
 * Lets calls run again after gt_context_cancel.
 */
gt_status gt_context_reset_cancel(const struct gt_context *context);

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
 * Writes each player's number of strategies to `out`. `count` must be the number of players.
 */
gt_status gt_game_format(const struct gt_game *game, size_t count, size_t *out);

/**
 * Gives the ring of the payoffs, as gt_game_new takes it.
 */
gt_status gt_game_coefficients(const struct gt_game *game, char **out);

/**
 * Gives one payoff as exact text. `profile` holds a strategy for each player.
 */
gt_status gt_game_payoff(const struct gt_game *game, size_t player, const size_t *profile, char **out);

/**
 * Sets one payoff. `profile` holds a strategy for each player. `value` is a number such as "3",
 * "-2/3" or "0.25", or a polynomial in the parameters such as "1 + 2*e".
 */
gt_status gt_game_set_payoff(struct gt_game *game, size_t player, const size_t *profile, const char *value);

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

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* GAMETHEORY_H */
