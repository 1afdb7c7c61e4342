//! Exports for the components of the set of equilibria, and the shapes of its continua.

use std::ffi::c_char;

use super::{gt_equilibria, gt_equilibrium, three_valued};
use crate::ffi::algebra::gt_polynomial;
use crate::ffi::games::gt_game;
use crate::ffi::real::gt_real;
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, item, return_array,
    return_handle, return_string, return_value,
};
use crate::game::nash::{Component, EquilibriumSet, Shape};

/// All Nash equilibria, with their connected components and the shapes of their continua.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_equilibrium_set_free, whatever happens to the handle it came from.
pub struct gt_equilibrium_set;

impl Handle for gt_equilibrium_set {
    const NAME: &'static str = "gt_equilibrium_set";
    type Value = EquilibriumSet;
}

/// Frees an equilibrium set.
/// `answer` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_set_free(answer: *mut gt_equilibrium_set) {
    unsafe { free_handle(answer) }
}

/// Finds all Nash equilibria, then their connected components, and then the shape of each continuum. At the
/// time limit it succeeds, marked as not complete. GT_UNDEFINED over ZZ/p and with parameters.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_describe_equilibria(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_equilibrium_set,
) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game")?.describe_equilibria(context_or_default(context)?)) }
}

/// Gives the points and the continua, as gt_nash_equilibria does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_set_equilibria(
    answer: *const gt_equilibrium_set,
    out: *mut *mut gt_equilibria,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(answer, "answer")?.equilibria().clone())) }
}

/// Tells whether the time limit left nothing open.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_set_is_complete(
    answer: *const gt_equilibrium_set,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(answer, "answer")?.is_complete().into())) }
}

/// Tells whether no part of the answer rests on a random choice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_set_is_proved(
    answer: *const gt_equilibrium_set,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(answer, "answer")?.is_proved().into())) }
}

/// Gives the whole answer as JSON; docs/components.md describes its keys.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_set_to_json(
    answer: *const gt_equilibrium_set,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || handle(answer, "answer")?.to_json()) }
}

/// Gives the number of connected components. There are none if the time ran out before.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_set_component_count(
    answer: *const gt_equilibrium_set,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(answer, "answer")?.components().unwrap_or_default().len())) }
}

/// Gives one of the connected components, in the order of their first points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_set_component(
    answer: *const gt_equilibrium_set,
    index: usize,
    out: *mut *mut gt_component,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            item("component", handle(answer, "answer")?.components().unwrap_or_default(), index).cloned()
        })
    }
}

/// Gives the number of shapes. There are none if the time ran out before.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_set_shape_count(
    answer: *const gt_equilibrium_set,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(answer, "answer")?.shapes().unwrap_or_default().len())) }
}

/// Gives one of the shapes, in the order of the continua.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_set_shape(
    answer: *const gt_equilibrium_set,
    index: usize,
    out: *mut *mut gt_shape,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            item("shape", handle(answer, "answer")?.shapes().unwrap_or_default(), index).cloned()
        })
    }
}

/// Gives the components and their maximal pieces as paragraphs of LaTeX, in the labels of the `game` that was
/// asked about.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_set_to_latex(
    context: *const gt_context,
    answer: *const gt_equilibrium_set,
    game: *const gt_game,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe {
        return_string(out, || {
            handle(answer, "answer")?.to_latex(context_or_default(context)?, handle(game, "game")?)
        })
    }
}

/// A connected component of the set of equilibria.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_component_free, whatever happens to the handle it came from.
pub struct gt_component;

impl Handle for gt_component {
    const NAME: &'static str = "gt_component";
    type Value = Component;
}

/// Frees a component.
/// `component` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_component_free(component: *mut gt_component) {
    unsafe { free_handle(component) }
}

/// Gives the largest dimension of its continua, or 0 if it is one point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_component_dim(component: *const gt_component, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(component, "component")?.dim())) }
}

/// Gives the length of gt_component_points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_component_point_count(
    component: *const gt_component,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(component, "component")?.points().len())) }
}

/// Gives the ascending indices of the points that lie in it.
/// Length of `out`: gt_component_point_count.
/// Result: indices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_component_points(
    component: *const gt_component,
    count: usize,
    out: *mut usize,
) -> gt_status {
    unsafe { return_array(count, out, || Ok(handle(component, "component")?.points().to_vec())) }
}

/// Gives the length of gt_component_continua.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_component_continuum_count(
    component: *const gt_component,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(component, "component")?.continua().len())) }
}

/// Gives the ascending indices of the continua that meet it. A curved one can meet several components.
/// Length of `out`: gt_component_continuum_count.
/// Result: indices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_component_continua(
    component: *const gt_component,
    count: usize,
    out: *mut usize,
) -> gt_status {
    unsafe { return_array(count, out, || Ok(handle(component, "component")?.continua().to_vec())) }
}

/// Gives the number of players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_component_players(component: *const gt_component, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(component, "component")?.extremes().len())) }
}

/// Gives one player's least payoff on it. Every payoff from the least to the greatest occurs.
/// Range of `index`: gt_component_players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_component_least_payoff(
    context: *const gt_context,
    component: *const gt_component,
    index: usize,
    out: *mut *mut gt_real,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            item("player", handle(component, "component")?.extremes(), index)?[0]
                .exact_payoff(context_or_default(context)?, index)
        })
    }
}

/// Gives one player's equilibrium of least payoff on it.
/// Range of `index`: gt_component_players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_component_minimizer(
    component: *const gt_component,
    index: usize,
    out: *mut *mut gt_equilibrium,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            Ok(item("player", handle(component, "component")?.extremes(), index)?[0].clone())
        })
    }
}

/// Gives one player's greatest payoff on it. Every payoff from the least to the greatest occurs.
/// Range of `index`: gt_component_players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_component_greatest_payoff(
    context: *const gt_context,
    component: *const gt_component,
    index: usize,
    out: *mut *mut gt_real,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            item("player", handle(component, "component")?.extremes(), index)?[1]
                .exact_payoff(context_or_default(context)?, index)
        })
    }
}

/// Gives one player's equilibrium of greatest payoff on it.
/// Range of `index`: gt_component_players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_component_maximizer(
    component: *const gt_component,
    index: usize,
    out: *mut *mut gt_equilibrium,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            Ok(item("player", handle(component, "component")?.extremes(), index)?[1].clone())
        })
    }
}

/// A continuum as it can be stated: the profiles with its support that meet these conditions in the Nash ring.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_shape_free, whatever happens to the handle it came from.
pub struct gt_shape;

impl Handle for gt_shape {
    const NAME: &'static str = "gt_shape";
    type Value = Shape;
}

/// Frees a shape.
/// `shape` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_shape_free(shape: *mut gt_shape) {
    unsafe { free_handle(shape) }
}

/// Gives the number of equations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_shape_equation_count(shape: *const gt_shape, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(shape, "shape")?.equations().len())) }
}

/// Gives one of the polynomials that are 0 on it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_shape_equation(
    shape: *const gt_shape,
    index: usize,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe { return_handle(out, || item("equation", handle(shape, "shape")?.equations(), index).cloned()) }
}

/// Gives the number of inequalities.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_shape_inequality_count(shape: *const gt_shape, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(shape, "shape")?.inequalities().len())) }
}

/// Gives one of the polynomials that are not negative on it. None is idle. Unless it is a polytope, it is
/// understood that the probabilities of the support are positive.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_shape_inequality(
    shape: *const gt_shape,
    index: usize,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe {
        return_handle(out, || item("inequality", handle(shape, "shape")?.inequalities(), index).cloned())
    }
}

/// Gives the number of vertices. There are none unless it is a polytope.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_shape_vertex_count(shape: *const gt_shape, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(shape, "shape")?.vertices().len())) }
}

/// Gives one of the vertices of its closure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_shape_vertex(
    shape: *const gt_shape,
    index: usize,
    out: *mut *mut gt_equilibrium,
) -> gt_status {
    unsafe { return_handle(out, || item("vertex", handle(shape, "shape")?.vertices(), index).cloned()) }
}

/// Gives the number of ends. There are none unless it is a curve and no segment.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_shape_end_count(shape: *const gt_shape, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(shape, "shape")?.arcs().iter().map(Vec::len).sum())) }
}

/// Gives one of the ends of its arcs. The two of an arc follow each other.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_shape_end(
    shape: *const gt_shape,
    index: usize,
    out: *mut *mut gt_equilibrium,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            item("end", &Vec::from_iter(handle(shape, "shape")?.arcs().iter().flatten()), index)
                .map(|&end| end.clone())
        })
    }
}

/// Gives the number of its closed curves, which have no ends.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_shape_loops(shape: *const gt_shape, out: *mut usize) -> gt_status {
    unsafe {
        return_value(out, || Ok(handle(shape, "shape")?.arcs().iter().filter(|ends| ends.is_empty()).count()))
    }
}

/// Tells whether it lies in the closure of no other continuum. That can be undecided for a curved one.
/// Result: a truth value, or -1 if undecided.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_shape_is_maximal(shape: *const gt_shape, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(three_valued(handle(shape, "shape")?.is_maximal()))) }
}
