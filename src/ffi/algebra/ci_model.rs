//! Exports for conditional independence models.

use std::ffi::c_char;

use crate::Result;
use crate::ffi::support::{
    Handle, array, context_or_default, free_handle, gt_context, gt_status, guard, handle, handle_mut,
    return_array, return_handle, return_string, return_value, texts,
};
use crate::game::algebra::{CiModel, Graph};
use crate::poly::check_index;

/// A set of conditional independence statements about the players of a game.
/// Thread safety: any number of threads may read it; a call that adds a statement or sets names must
/// have it to itself.
/// Lifetime: until gt_ci_model_free, whatever happens to the handles that it came from.
pub struct gt_ci_model;

impl Handle for gt_ci_model {
    const NAME: &'static str = "gt_ci_model";
    type Value = CiModel;
}

fn pairs<T: Copy>(ends: &[T]) -> Vec<(T, T)> {
    ends.chunks_exact(2).map(|edge| (edge[0], edge[1])).collect()
}

unsafe fn graph(players: usize, ends: *const usize, edges: usize) -> Result<Graph> {
    Graph::new(players, &pairs(unsafe { array(ends, edges.saturating_mul(2), "ends") }?))
}

/// Makes the model without statements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ci_model_new(players: usize, out: *mut *mut gt_ci_model) -> gt_status {
    unsafe { return_handle(out, || CiModel::new(players)) }
}

/// Makes the model of a graph's global Markov statements: A is independent of B, given any C that
/// separates them. Every player is a vertex, isolated or not. `ends` holds two players for each edge.
/// Length of `ends`: edges * 2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ci_model_from_graph(
    players: usize,
    ends: *const usize,
    edges: usize,
    out: *mut *mut gt_ci_model,
) -> gt_status {
    unsafe { return_handle(out, || Ok(CiModel::from_graph(&graph(players, ends, edges)?))) }
}

/// As gt_ci_model_from_graph, with the local statements: a player is independent of all non-neighbours,
/// given the neighbours.
/// Length of `ends`: edges * 2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ci_model_from_graph_local(
    players: usize,
    ends: *const usize,
    edges: usize,
    out: *mut *mut gt_ci_model,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            CiModel::from_statements(players, &graph(players, ends, edges)?.local_statements())
        })
    }
}

/// As gt_ci_model_from_graph, with the pairwise statements: two players without an edge are independent,
/// given all the others.
/// Length of `ends`: edges * 2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ci_model_from_graph_pairwise(
    players: usize,
    ends: *const usize,
    edges: usize,
    out: *mut *mut gt_ci_model,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            CiModel::from_statements(players, &graph(players, ends, edges)?.pairwise_statements())
        })
    }
}

/// As gt_ci_model_from_graph, for the players `names`, in their order. `ends` holds two names for each
/// edge.
/// Length of `ends`: edges * 2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ci_model_from_named_graph(
    names: *const *const c_char,
    players: usize,
    ends: *const *const c_char,
    edges: usize,
    out: *mut *mut gt_ci_model,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let ends = texts(ends, edges.saturating_mul(2), "ends")?;
            CiModel::from_named_graph(&texts(names, players, "names")?, &pairs(&ends))
        })
    }
}

/// Makes an independent copy of a model.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ci_model_copy(
    model: *const gt_ci_model,
    out: *mut *mut gt_ci_model,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(model, "model")?.clone())) }
}

/// Frees a model.
/// `model` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ci_model_free(model: *mut gt_ci_model) {
    unsafe { free_handle(model) }
}

/// Adds "the players `a` are independent of the players `b`, given the players `given`". No player may
/// be listed twice. A statement with an empty side always holds.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ci_model_add_statement(
    model: *mut gt_ci_model,
    a: *const usize,
    a_count: usize,
    b: *const usize,
    b_count: usize,
    given: *const usize,
    given_count: usize,
) -> gt_status {
    guard(|| unsafe {
        let (a, b) = (array(a, a_count, "a")?, array(b, b_count, "b")?);
        handle_mut(model, "model")?.add_statement(a, b, array(given, given_count, "given")?)
    })
}

/// As gt_ci_model_add_statement, with the players' names.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ci_model_add_named_statement(
    model: *mut gt_ci_model,
    a: *const *const c_char,
    a_count: usize,
    b: *const *const c_char,
    b_count: usize,
    given: *const *const c_char,
    given_count: usize,
) -> gt_status {
    guard(|| unsafe {
        let (a, b) = (texts(a, a_count, "a")?, texts(b, b_count, "b")?);
        handle_mut(model, "model")?.add_named_statement(&a, &b, &texts(given, given_count, "given")?)
    })
}

/// Gives the players distinct names, in their order. There is one for each player.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ci_model_set_player_names(
    model: *mut gt_ci_model,
    names: *const *const c_char,
    count: usize,
) -> gt_status {
    guard(|| unsafe { handle_mut(model, "model")?.set_player_names(&texts(names, count, "names")?) })
}

/// Gives the number of players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ci_model_players(model: *const gt_ci_model, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(model, "model")?.players())) }
}

/// Gives a player's name, which is empty until the names are set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ci_model_player_name(
    model: *const gt_ci_model,
    player: usize,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe {
        return_string(out, || {
            let model = handle(model, "model")?;
            check_index("player", player, model.players())?;
            Ok(model.player_names().get(player).cloned().unwrap_or_default())
        })
    }
}

/// Gives the number of statements. Of a graph's, those that follow from another one are left out.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ci_model_statement_count(
    context: *const gt_context,
    model: *const gt_ci_model,
    out: *mut usize,
) -> gt_status {
    unsafe {
        return_value(out, || Ok(handle(model, "model")?.statements(context_or_default(context)?)?.len()))
    }
}

/// Gives a row for each statement, with an entry for each player: 1 in A, 2 in B, 3 if given, and 0
/// otherwise.
/// Length of `out`: gt_ci_model_statement_count * gt_ci_model_players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ci_model_statements(
    context: *const gt_context,
    model: *const gt_ci_model,
    count: usize,
    out: *mut i32,
) -> gt_status {
    unsafe {
        return_array(count, out, || {
            let model = handle(model, "model")?;
            let statements = model.statements(context_or_default(context)?)?;
            let mut roles = vec![0; statements.len() * model.players()];
            for (row, statement) in roles.chunks_mut(model.players()).zip(statements) {
                for (role, players) in (1..).zip([statement.a(), statement.b(), statement.given()]) {
                    players.into_iter().for_each(|player| row[player] = role);
                }
            }
            Ok(roles)
        })
    }
}
