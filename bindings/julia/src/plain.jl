# Made from include/gametheory.h by `make header`; do not edit.

"""
    CIModel

A set of conditional independence statements about the players of a game.
"""
struct CIModel
    handle::Handle{gt_ci_model}
end

native(handle::Handle{gt_ci_model}) = CIModel(handle)
Base.broadcastable(value::CIModel) = Ref(value)

"""
    Game

A finite game in normal form: a payoff tensor for each player, and labels.
"""
struct Game
    handle::Handle{gt_game}
end

native(handle::Handle{gt_game}) = Game(handle)
Base.broadcastable(value::Game) = Ref(value)

"""
    Ideal

An ideal of a polynomial ring, given by generators. It keeps what has been computed about it.
"""
struct Ideal
    handle::Handle{gt_ideal}
end

native(handle::Handle{gt_ideal}) = Ideal(handle)
Base.broadcastable(value::Ideal) = Ref(value)

"""
    Polynomial

A polynomial and its ring. Terms come in descending grevlex order. Over ZZ/p the coefficient of a term is an integer
from 1 to p - 1.
"""
struct Polynomial
    handle::Handle{gt_polynomial}
end

native(handle::Handle{gt_polynomial}) = Polynomial(handle)
Base.broadcastable(value::Polynomial) = Ref(value)

"""
    Polytope

A bounded convex polyhedron with rational vertices, which may be empty or not full-dimensional. Each property is
computed when first asked for, and kept. A call that fails leaves it usable.
"""
struct Polytope
    handle::Handle{gt_polytope}
end

native(handle::Handle{gt_polytope}) = Polytope(handle)
Base.broadcastable(value::Polytope) = Ref(value)

"""
    ProbabilityRing

A format, and the polynomial ring with a variable for each of its cells, such as p_0_2_1. Cells come in row-major order,
and the parameters follow.
"""
struct ProbabilityRing
    handle::Handle{gt_probability_ring}
end

native(handle::Handle{gt_probability_ring}) = ProbabilityRing(handle)
Base.broadcastable(value::ProbabilityRing) = Ref(value)

"""
    Ring

A polynomial ring over QQ or ZZ/p, with named variables in descending order, ordered by grevlex.
"""
struct Ring
    handle::Handle{gt_ring}
end

native(handle::Handle{gt_ring}) = Ring(handle)
Base.broadcastable(value::Ring) = Ref(value)

"""
    RingMap

A homomorphism between polynomial rings over one field, which fixes the coefficients.
"""
struct RingMap
    handle::Handle{gt_ring_map}
end

native(handle::Handle{gt_ring_map}) = RingMap(handle)
Base.broadcastable(value::RingMap) = Ref(value)

"""
    Arc

A path of totally mixed equilibria that meets no other, except at its ends.

- `ends`: Its two ends, or none if it is a loop. An end has a cell of probability 0, or is a singular point of the
variety.

- `points`: Some of its equilibria, at least one, in their order from the first end.
"""
struct Arc
    handle::Handle{gt_arc}
end

native(handle::Handle{gt_arc}) = Arc(handle)
Base.broadcastable(value::Arc) = Ref(value)
Base.propertynames(::Arc) = (:ends, :points,)
function Base.getproperty(value::Arc, name::Symbol)
    name === :ends && return _arc_ends(value)
    name === :points && return _arc_points(value)
    return getfield(value, name)
end

"""
    Boxes

Closed boxes of payoffs, each a row with the least and the greatest payoff of each player in turn.

- `inside`: The boxes all of whose points are in the region.

- `outside`: The boxes that have no point of it.

- `undecided`: The others. They lie along its boundary, or cover it where it has no interior.
"""
struct Boxes
    handle::Handle{gt_boxes}
end

native(handle::Handle{gt_boxes}) = Boxes(handle)
Base.broadcastable(value::Boxes) = Ref(value)
Base.propertynames(::Boxes) = (:inside, :outside, :undecided,)
function Base.getproperty(value::Boxes, name::Symbol)
    name === :inside && return _boxes_inside(value)
    name === :outside && return _boxes_outside(value)
    name === :undecided && return _boxes_undecided(value)
    return getfield(value, name)
end

"""
    Branch

An equilibrium with one support for each value of the parameter in an open interval, on which it is analytic.

- `low`: The lower end of its interval, unless that is infinite.

- `high`: The upper end of its interval, unless that is infinite.

- `point`: The branch at one rational value, which is the last coordinate, as a point of the Nash ring.

- `support`: Each player's strategies in the support, ascending.
"""
struct Branch
    handle::Handle{gt_branch}
end

native(handle::Handle{gt_branch}) = Branch(handle)
Base.broadcastable(value::Branch) = Ref(value)
Base.propertynames(::Branch) = (:low, :high, :point, :support,)
function Base.getproperty(value::Branch, name::Symbol)
    name === :low && return _branch_low(value)
    name === :high && return _branch_high(value)
    name === :point && return _branch_point(value)
    name === :support && return _branch_support(value)
    return getfield(value, name)
end

"""
    Chamber

A largest connected part of the plane in which the equilibria by support are the same, off the discriminant.

- `point`: Values of the two parameters in it, at which the discriminant does not vanish.

- `stage`: The number of its equilibria with each support.

- `equilibria`: All the equilibria at its point.
"""
struct Chamber
    handle::Handle{gt_chamber}
end

native(handle::Handle{gt_chamber}) = Chamber(handle)
Base.broadcastable(value::Chamber) = Ref(value)
Base.propertynames(::Chamber) = (:point, :stage, :equilibria,)
function Base.getproperty(value::Chamber, name::Symbol)
    name === :point && return _chamber_point(value)
    name === :stage && return _chamber_stage(value)
    name === :equilibria && return _chamber_equilibria(value)
    return getfield(value, name)
end

"""
    Component

A connected component of the set of equilibria.

- `dim`: The largest dimension of its continua, or 0 if it is one point.

- `point_count`: The length of `points`.

- `points`: The ascending indices of the points that lie in it.

- `continuum_count`: The length of `continua`.

- `continua`: The ascending indices of the continua that meet it. A curved one can meet several components.

- `players`: The number of players.

- `minimizers`: Each player's equilibrium of least payoff on it.

- `maximizers`: Each player's equilibrium of greatest payoff on it.
"""
struct Component
    handle::Handle{gt_component}
end

native(handle::Handle{gt_component}) = Component(handle)
Base.broadcastable(value::Component) = Ref(value)
Base.propertynames(::Component) = (:dim, :point_count, :points, :continuum_count, :continua, :players, :minimizers, :maximizers,)
function Base.getproperty(value::Component, name::Symbol)
    name === :dim && return _component_dim(value)
    name === :point_count && return _component_point_count(value)
    name === :points && return _component_points(value)
    name === :continuum_count && return _component_continuum_count(value)
    name === :continua && return _component_continua(value)
    name === :players && return _component_players(value)
    name === :minimizers && return _component_minimizers(value)
    name === :maximizers && return _component_maximizers(value)
    return getfield(value, name)
end

"""
    Curve

All the totally mixed equilibria of a model, where they have dimension at most 1.

- `isolated`: The equilibria that have no other nearby.

- `arcs`: The arcs.
"""
struct Curve
    handle::Handle{gt_curve}
end

native(handle::Handle{gt_curve}) = Curve(handle)
Base.broadcastable(value::Curve) = Ref(value)
Base.propertynames(::Curve) = (:isolated, :arcs,)
function Base.getproperty(value::Curve, name::Symbol)
    name === :isolated && return _curve_isolated(value)
    name === :arcs && return _curve_arcs(value)
    return getfield(value, name)
end

"""
    Discriminant

The polynomials in a game's parameters at which its equilibria can change.

- `factors`: The factors, by degree and then by their number of terms.
"""
struct Discriminant
    handle::Handle{gt_discriminant}
end

native(handle::Handle{gt_discriminant}) = Discriminant(handle)
Base.broadcastable(value::Discriminant) = Ref(value)
Base.propertynames(::Discriminant) = (:factors,)
function Base.getproperty(value::Discriminant, name::Symbol)
    name === :factors && return _discriminant_factors(value)
    return getfield(value, name)
end

"""
    Drawing

A picture that can be written as SVG or as TikZ.
"""
struct Drawing
    handle::Handle{gt_drawing}
end

native(handle::Handle{gt_drawing}) = Drawing(handle)
Base.broadcastable(value::Drawing) = Ref(value)

"""
    EquilibriumSet

All Nash equilibria, with their connected components and the shapes of their continua.

- `equilibria`: The points and the continua, as `nash_equilibria` does.

- `components`: The connected components, in the order of their first points. There are none if the time ran out before.

- `shapes`: The shapes, in the order of the continua. There are none if the time ran out before.
"""
struct EquilibriumSet
    handle::Handle{gt_equilibrium_set}
end

native(handle::Handle{gt_equilibrium_set}) = EquilibriumSet(handle)
Base.broadcastable(value::EquilibriumSet) = Ref(value)
Base.propertynames(::EquilibriumSet) = (:equilibria, :components, :shapes,)
function Base.getproperty(value::EquilibriumSet, name::Symbol)
    name === :equilibria && return _equilibrium_set_equilibria(value)
    name === :components && return _equilibrium_set_components(value)
    name === :shapes && return _equilibrium_set_shapes(value)
    return getfield(value, name)
end

"""
    Event

What happens to a solution of a support's equations. It is an equilibrium only where it is real and meets the
inequalities.

- `kind`: Gives "meeting" for two solutions that meet, "leaving" for a probability that becomes 0, "best_response" for
an unused strategy that becomes one, "special" for solutions that no nearby parameters have, or "continuum" for one that
may change.

- `player`: The player whose strategy leaves, or becomes a best response.

- `strategy`: The strategy that leaves, or becomes a best response.

- `support`: Each player's strategies in the support, ascending.
"""
struct Event
    handle::Handle{gt_event}
end

native(handle::Handle{gt_event}) = Event(handle)
Base.broadcastable(value::Event) = Ref(value)
Base.propertynames(::Event) = (:kind, :player, :strategy, :support,)
function Base.getproperty(value::Event, name::Symbol)
    name === :kind && return _event_kind(value)
    name === :player && return _event_player(value)
    name === :strategy && return _event_strategy(value)
    name === :support && return _event_support(value)
    return getfield(value, name)
end

"""
    Existence

Yes with a point, no with a proof, or undecided at the time limit.

- `exists`: Whether there is a point.

- `point`: The point.
"""
struct Existence
    handle::Handle{gt_existence}
end

native(handle::Handle{gt_existence}) = Existence(handle)
Base.broadcastable(value::Existence) = Ref(value)
Base.propertynames(::Existence) = (:exists, :point,)
function Base.getproperty(value::Existence, name::Symbol)
    name === :exists && return _existence_exists(value)
    name === :point && return _existence_point(value)
    return getfield(value, name)
end

"""
    GenericVariety

The size of the Spohn CI variety of a generic game.

- `dim`: The projective dimension, one less than that of the ideal; -1 if it is empty.

- `degree`: The degree, in decimal.

- `genus`: The arithmetic genus, in decimal, if it is a connected curve, and otherwise -1.
"""
struct GenericVariety
    handle::Handle{gt_generic_variety}
end

native(handle::Handle{gt_generic_variety}) = GenericVariety(handle)
Base.broadcastable(value::GenericVariety) = Ref(value)
Base.propertynames(::GenericVariety) = (:dim, :degree, :genus,)
function Base.getproperty(value::GenericVariety, name::Symbol)
    name === :dim && return _generic_variety_dim(value)
    name === :degree && return _generic_variety_degree(value)
    name === :genus && return _generic_variety_genus(value)
    return getfield(value, name)
end

"""
    Hypersurface

A factor of a discriminant, with what happens where it vanishes.

- `polynomial`: The irreducible polynomial in the parameters.

- `events`: The events, by kind and then by support.
"""
struct Hypersurface
    handle::Handle{gt_hypersurface}
end

native(handle::Handle{gt_hypersurface}) = Hypersurface(handle)
Base.broadcastable(value::Hypersurface) = Ref(value)
Base.propertynames(::Hypersurface) = (:polynomial, :events,)
function Base.getproperty(value::Hypersurface, name::Symbol)
    name === :polynomial && return _hypersurface_polynomial(value)
    name === :events && return _hypersurface_events(value)
    return getfield(value, name)
end

"""
    NashFamily

The Nash equilibria of a game for each value of its parameter.

- `values`: The values at which the equilibria change. They ascend.

- `on_intervals`: The stages on the open intervals, from that below all values to that above them.

- `at_values`: The stages at the values.

- `branches`: The branches, by their lower ends. But for finitely many values, they are the equilibria on the supports
that have finitely many.
"""
struct NashFamily
    handle::Handle{gt_nash_family}
end

native(handle::Handle{gt_nash_family}) = NashFamily(handle)
Base.broadcastable(value::NashFamily) = Ref(value)
Base.propertynames(::NashFamily) = (:values, :on_intervals, :at_values, :branches,)
function Base.getproperty(value::NashFamily, name::Symbol)
    name === :values && return _nash_family_values(value)
    name === :on_intervals && return _nash_family_on_intervals(value)
    name === :at_values && return _nash_family_at_values(value)
    name === :branches && return _nash_family_branches(value)
    return getfield(value, name)
end

"""
    PhaseDiagram

The chambers of a family with two parameters.

- `discriminant`: The family's discriminant.

- `walls`: The ascending indices of those factors of the discriminant that part two chambers somewhere.

- `chambers`: The chambers, from the left and then from the bottom.
"""
struct PhaseDiagram
    handle::Handle{gt_phase_diagram}
end

native(handle::Handle{gt_phase_diagram}) = PhaseDiagram(handle)
Base.broadcastable(value::PhaseDiagram) = Ref(value)
Base.propertynames(::PhaseDiagram) = (:discriminant, :walls, :chambers,)
function Base.getproperty(value::PhaseDiagram, name::Symbol)
    name === :discriminant && return _phase_diagram_discriminant(value)
    name === :walls && return _phase_diagram_walls(value)
    name === :chambers && return _phase_diagram_chambers(value)
    return getfield(value, name)
end

"""
    Qualities

What holds of one equilibrium. The time limit can leave each part undecided.

- `index`: Its index. It has none unless it is isolated.
"""
struct Qualities
    handle::Handle{gt_qualities}
end

native(handle::Handle{gt_qualities}) = Qualities(handle)
Base.broadcastable(value::Qualities) = Ref(value)
Base.propertynames(::Qualities) = (:index,)
function Base.getproperty(value::Qualities, name::Symbol)
    name === :index && return _qualities_index(value)
    return getfield(value, name)
end

"""
    RefinedComponent

A connected component with its index, and a perfect equilibrium in it.

- `component`: Its points, continua and payoffs.

- `index`: Its index, unless the time ran out. Those of all components add up to 1.

- `has_perfect`: Whether it holds a perfect equilibrium.

- `perfect`: A perfect equilibrium in it.
"""
struct RefinedComponent
    handle::Handle{gt_refined_component}
end

native(handle::Handle{gt_refined_component}) = RefinedComponent(handle)
Base.broadcastable(value::RefinedComponent) = Ref(value)
Base.propertynames(::RefinedComponent) = (:component, :index, :has_perfect, :perfect,)
function Base.getproperty(value::RefinedComponent, name::Symbol)
    name === :component && return _refined_component_component(value)
    name === :index && return _refined_component_index(value)
    name === :has_perfect && return _refined_component_has_perfect(value)
    name === :perfect && return _refined_component_perfect(value)
    return getfield(value, name)
end

"""
    Refinement

All Nash equilibria, with the qualities of each point and the index of each component.

- `equilibria`: The points and the continua, as `nash_equilibria` does.

- `qualities`: Each point's qualities.

- `components`: The connected components, in the order of their first points. There are none if the time ran out before.

- `perfect_subsets`: The maximal polytopes of perfect equilibria, as the ascending indices of its vertices among the
points. a choice, or if the time ran out before.
"""
struct Refinement
    handle::Handle{gt_refinement}
end

native(handle::Handle{gt_refinement}) = Refinement(handle)
Base.broadcastable(value::Refinement) = Ref(value)
Base.propertynames(::Refinement) = (:equilibria, :qualities, :components, :perfect_subsets,)
function Base.getproperty(value::Refinement, name::Symbol)
    name === :equilibria && return _refinement_equilibria(value)
    name === :qualities && return _refinement_qualities(value)
    name === :components && return _refinement_components(value)
    name === :perfect_subsets && return _refinement_perfect_subsets(value)
    return getfield(value, name)
end

"""
    Region

The payoffs of all totally mixed dependency equilibria of a game of two, exactly.

- `cells`: The cells. Their union is the region, and they may overlap.
"""
struct Region
    handle::Handle{gt_region}
end

native(handle::Handle{gt_region}) = Region(handle)
Base.broadcastable(value::Region) = Ref(value)
Base.propertynames(::Region) = (:cells,)
function Base.getproperty(value::Region, name::Symbol)
    name === :cells && return _region_cells(value)
    return getfield(value, name)
end

"""
    Shape

A continuum as it can be stated: the profiles with its support that meet these conditions in the Nash ring.

- `loops`: The number of its closed curves, which have no ends.

- `equations`: The polynomials that are 0 on it.

- `inequalities`: The polynomials that are not negative on it. None is idle. Unless it is a polytope, it is understood
that the probabilities of the support are positive.

- `vertices`: The vertices of its closure. There are none unless it is a polytope.

- `ends`: The ends of its arcs. The two of an arc follow each other. There are none unless it is a curve and no segment.
"""
struct Shape
    handle::Handle{gt_shape}
end

native(handle::Handle{gt_shape}) = Shape(handle)
Base.broadcastable(value::Shape) = Ref(value)
Base.propertynames(::Shape) = (:loops, :equations, :inequalities, :vertices, :ends,)
function Base.getproperty(value::Shape, name::Symbol)
    name === :loops && return _shape_loops(value)
    name === :equations && return _shape_equations(value)
    name === :inequalities && return _shape_inequalities(value)
    name === :vertices && return _shape_vertices(value)
    name === :ends && return _shape_ends(value)
    return getfield(value, name)
end

"""
    SignCell

The payoffs at which some polynomials in k_0 and k_1 have their signs.

- `dim`: Its dimension.

- `point`: Payoffs that lie in it.

- `equations`: The polynomials that are 0 on it.

- `strict_inequalities`: The polynomials that are positive on it.

- `weak_inequalities`: The polynomials that are positive or 0 on it.
"""
struct SignCell
    handle::Handle{gt_sign_cell}
end

native(handle::Handle{gt_sign_cell}) = SignCell(handle)
Base.broadcastable(value::SignCell) = Ref(value)
Base.propertynames(::SignCell) = (:dim, :point, :equations, :strict_inequalities, :weak_inequalities,)
function Base.getproperty(value::SignCell, name::Symbol)
    name === :dim && return _sign_cell_dim(value)
    name === :point && return _sign_cell_point(value)
    name === :equations && return _sign_cell_equations(value)
    name === :strict_inequalities && return _sign_cell_strict_inequalities(value)
    name === :weak_inequalities && return _sign_cell_weak_inequalities(value)
    return getfield(value, name)
end

"""
    Stage

The Nash equilibria of a family by support: on an interval, at a value or in a chamber.

- `count`: The number of all the equilibria.

- `supports`: The supports that have equilibria. They come by size, and then by strategies.
"""
struct Stage
    handle::Handle{gt_stage}
end

native(handle::Handle{gt_stage}) = Stage(handle)
Base.broadcastable(value::Stage) = Ref(value)
Base.propertynames(::Stage) = (:count, :supports,)
function Base.getproperty(value::Stage, name::Symbol)
    name === :count && return _stage_count(value)
    name === :supports && return _stage_supports(value)
    return getfield(value, name)
end

"""
    Summary

The equilibria of a game, its dominated strategies and the range of its correlated welfare.
"""
struct Summary
    handle::Handle{gt_summary}
end

native(handle::Handle{gt_summary}) = Summary(handle)
Base.broadcastable(value::Summary) = Ref(value)

"""
    Support

The strategies that each player uses, with the number of equilibria that use exactly these.

- `count`: The number of equilibria.

- `strategies`: Each player's strategies in it, ascending.
"""
struct Support
    handle::Handle{gt_support}
end

native(handle::Handle{gt_support}) = Support(handle)
Base.broadcastable(value::Support) = Ref(value)
Base.propertynames(::Support) = (:count, :strategies,)
function Base.getproperty(value::Support, name::Symbol)
    name === :count && return _support_count(value)
    name === :strategies && return _support_strategies(value)
    return getfield(value, name)
end

"""
    Supremum

Bounds on the supremum of a weighted sum of the payoffs. It is over an open set, so it need not be attained.

- `lower`: A number that the sum reaches at the point.

- `upper`: A number that the sum exceeds at no equilibrium.

- `point`: An equilibrium at which the sum lies between the bounds.
"""
struct Supremum
    handle::Handle{gt_supremum}
end

native(handle::Handle{gt_supremum}) = Supremum(handle)
Base.broadcastable(value::Supremum) = Ref(value)
Base.propertynames(::Supremum) = (:lower, :upper, :point,)
function Base.getproperty(value::Supremum, name::Symbol)
    name === :lower && return _supremum_lower(value)
    name === :upper && return _supremum_upper(value)
    name === :point && return _supremum_point(value)
    return getfield(value, name)
end

independent(handle::Handle{gt_ci_model}) = call(gt_ci_model_copy, handle)
made_proved(pointer::Ptr{gt_curve}, sources::Bool) = sources && says_yes(gt_curve_is_proved, pointer)
made_proved(pointer::Ptr{gt_discriminant}, sources::Bool) = sources && says_yes(gt_discriminant_is_proved, pointer)
made_proved(pointer::Ptr{gt_equilibria}, sources::Bool) = sources && says_yes(gt_equilibria_is_proved, pointer)
native(list::Handle{gt_equilibrium_list}) = _equilibrium_list_items(list)
made_proved(pointer::Ptr{gt_equilibrium_set}, sources::Bool) = sources && says_yes(gt_equilibrium_set_is_proved, pointer)
made_proved(pointer::Ptr{gt_existence}, sources::Bool) = sources && says_yes(gt_existence_is_proved, pointer)
independent(handle::Handle{gt_game}) = call(gt_game_copy, handle)
made_proved(pointer::Ptr{gt_generic_variety}, sources::Bool) = sources && says_yes(gt_generic_variety_is_proved, pointer)
made_proved(pointer::Ptr{gt_ideal}, sources::Bool) = sources && says_yes(gt_ideal_is_proved, pointer)
native(list::Handle{gt_ideal_list}) = _ideal_list_items(list)
made_proved(pointer::Ptr{gt_nash_family}, sources::Bool) = sources && says_yes(gt_nash_family_is_proved, pointer)
made_proved(pointer::Ptr{gt_parametric_count}, sources::Bool) = sources && says_yes(gt_parametric_count_is_proved, pointer)
made_proved(pointer::Ptr{gt_phase_diagram}, sources::Bool) = sources && says_yes(gt_phase_diagram_is_proved, pointer)
native(list::Handle{gt_polytope_list}) = _polytope_list_items(list)
made_proved(pointer::Ptr{gt_real_point}, sources::Bool) = sources && says_yes(gt_real_point_is_proved, pointer)
made_proved(pointer::Ptr{gt_refinement}, sources::Bool) = sources && says_yes(gt_refinement_is_proved, pointer)
made_proved(pointer::Ptr{gt_region}, sources::Bool) = sources && says_yes(gt_region_is_proved, pointer)
made_proved(pointer::Ptr{gt_summary}, sources::Bool) = sources && says_yes(gt_summary_is_proved, pointer)
made_proved(pointer::Ptr{gt_supremum}, sources::Bool) = sources && says_yes(gt_supremum_is_proved, pointer)
made_proved(pointer::Ptr{gt_totally_mixed}, sources::Bool) = sources && says_yes(gt_totally_mixed_is_proved, pointer)

_ci_model_new(players) = native(call_remakeably(gt_ci_model_new, natural(players, "`players`")))
_ci_model_from_graph(players, ends) = native(call_remakeably(gt_ci_model_from_graph, natural(players, "`players`"), offsets(flattened(ends, 2)), height(ends)))
_ci_model_from_graph_local(players, ends) = native(call_remakeably(gt_ci_model_from_graph_local, natural(players, "`players`"), offsets(flattened(ends, 2)), height(ends)))
_ci_model_from_graph_pairwise(players, ends) = native(call_remakeably(gt_ci_model_from_graph_pairwise, natural(players, "`players`"), offsets(flattened(ends, 2)), height(ends)))
_ci_model_from_named_graph(names, ends) = native(call_remakeably(gt_ci_model_from_named_graph, c_texts(names), length(names), c_texts(flattened(ends, 2)), height(ends)))
_ci_model_copy(model) = native(call_remakeably(gt_ci_model_copy, handle_of(model)))
_ci_model_add_statement(model, a, b, given) = (call(gt_ci_model_add_statement, handle_of(model), offsets(a), length(a), offsets(b), length(b), offsets(given), length(given)); model)
_ci_model_add_named_statement(model, a, b, given) = (call(gt_ci_model_add_named_statement, handle_of(model), c_texts(a), length(a), c_texts(b), length(b), c_texts(given), length(given)); model)
_ci_model_set_player_names(model, names) = (call(gt_ci_model_set_player_names, handle_of(model), c_texts(names), length(names)); model)
_ci_model_players(model) = call(gt_ci_model_players, handle_of(model))::Int
_ci_model_player_name(model, player) = call(gt_ci_model_player_name, handle_of(model), offset(player, _ci_model_players(model), "player"))::String
_ci_model_statement_count(model; options...) = call(gt_ci_model_statement_count, handle_of(model); options...)::Int
_ci_model_statements(model; options...) = rows_of(Int.(call_array(gt_ci_model_statements, _ci_model_statement_count(model; options...) * _ci_model_players(model), handle_of(model); options...)), _ci_model_statement_count(model; options...))
_ideal_decompose(ideal; options...) = native(call_remakeably(gt_ideal_decompose, handle_of(ideal); options...))
_ideal_primary_decomposition(ideal; options...) = native(call_remakeably(gt_ideal_primary_decomposition, handle_of(ideal); options...))
_ideal_associated_primes(ideal; options...) = native(call_remakeably(gt_ideal_associated_primes, handle_of(ideal); options...))
_ideal_radical(ideal; options...) = native(call_remakeably(gt_ideal_radical, handle_of(ideal); options...))
_ideal_is_prime(ideal; options...) = call(gt_ideal_is_prime, handle_of(ideal); options...) != 0
_ideal_list_len(list) = call(gt_ideal_list_len, handle_of(list))::Int
_ideal_list_get(list, index) = native(call_remakeably(gt_ideal_list_get, handle_of(list), offset(index, _ideal_list_len(list), "index")))
_polynomial_factor(polynomial; options...) = native(call_remakeably(gt_polynomial_factor, handle_of(polynomial); options...))
_polynomial_gcd(a, b; options...) = native(call_remakeably(gt_polynomial_gcd, handle_of(a), handle_of(b); options...))
_polynomial_divide(dividend, divisor; options...) = native(call_remakeably(gt_polynomial_divide, handle_of(dividend), handle_of(divisor); options...))
_factorization_constant(factorization) = parse_exact(call(gt_factorization_constant, handle_of(factorization)))
_factorization_len(factorization) = call(gt_factorization_len, handle_of(factorization))::Int
_factorization_factor(factorization, index) = native(call_remakeably(gt_factorization_factor, handle_of(factorization), offset(index, _factorization_len(factorization), "index")))
_factorization_multiplicity(factorization, index) = call(gt_factorization_multiplicity, handle_of(factorization), offset(index, _factorization_len(factorization), "index"))::Int
_nash_ring(game) = native(call_remakeably(gt_nash_ring, handle_of(game)))
_nash_ideal(game; options...) = native(call_remakeably(gt_nash_ideal, handle_of(game); options...))
_spohn_ideal(game; options...) = native(call_remakeably(gt_spohn_ideal, handle_of(game); options...))
_spohn_ideal_in(ring, game; options...) = native(call_remakeably(gt_spohn_ideal_in, handle_of(ring), handle_of(game); options...))
_spohn_matrix(ring, game, player; options...) = native(call_remakeably(gt_spohn_matrix, handle_of(ring), handle_of(game), offset(player, _probability_ring_players(ring), "player"); options...))
_konstanz_matrix(ring, game, name; options...) = native(call_remakeably(gt_konstanz_matrix, handle_of(ring), handle_of(game), text_of(name); options...))
_ci_ideal(ring, model; options...) = native(call_remakeably(gt_ci_ideal, handle_of(ring), handle_of(model); options...))
_intersect_with_ci_model(ring, ideal, model; options...) = native(call_remakeably(gt_intersect_with_ci_model, handle_of(ring), handle_of(ideal), handle_of(model); options...))
_spohn_ci(game, model; options...) = native(call_remakeably(gt_spohn_ci, handle_of(game), handle_of(model); options...))
_spohn_ci_in(ring, game, model; options...) = native(call_remakeably(gt_spohn_ci_in, handle_of(ring), handle_of(game), handle_of(model); options...))
_ideal_new(ring, generators) = native(call_remakeably(gt_ideal_new, handle_of(ring), owned_array(gt_polynomial, generators), length(generators)))
_ideal_parse(ring, generators) = native(call_remakeably(gt_ideal_parse, handle_of(ring), text_of(generators)))
_ideal_from_json(json) = native(call_remakeably(gt_ideal_from_json, text_of(json)))
_ideal_ring(ideal) = native(call_remakeably(gt_ideal_ring, handle_of(ideal)))
_ideal_generator_count(ideal) = call(gt_ideal_generator_count, handle_of(ideal))::Int
_ideal_generator(ideal, index) = native(call_remakeably(gt_ideal_generator, handle_of(ideal), offset(index, _ideal_generator_count(ideal), "index")))
_ideal_is_groebner_basis(ideal) = call(gt_ideal_is_groebner_basis, handle_of(ideal)) != 0
_ideal_is_proved(ideal) = call(gt_ideal_is_proved, handle_of(ideal)) != 0
_ideal_to_json(ideal) = call(gt_ideal_to_json, handle_of(ideal))::String
_ideal_to_macaulay2(ideal) = call(gt_ideal_to_macaulay2, handle_of(ideal))::String
_ideal_to_singular(ideal) = call(gt_ideal_to_singular, handle_of(ideal))::String
_ideal_to_msolve(ideal) = call(gt_ideal_to_msolve, handle_of(ideal))::String
_ideal_groebner_basis(ideal; options...) = native(call_remakeably(gt_ideal_groebner_basis, handle_of(ideal); options...))
_ideal_minimal_generators(ideal; options...) = native(call_remakeably(gt_ideal_minimal_generators, handle_of(ideal); options...))
_ideal_normal_form(ideal, polynomial; options...) = native(call_remakeably(gt_ideal_normal_form, handle_of(ideal), handle_of(polynomial); options...))
_ideal_contains(ideal, polynomial; options...) = call(gt_ideal_contains, handle_of(ideal), handle_of(polynomial); options...) != 0
_ideal_contains_ideal(ideal, other; options...) = call(gt_ideal_contains_ideal, handle_of(ideal), handle_of(other); options...) != 0
_ideal_equals(a, b; options...) = call(gt_ideal_equals, handle_of(a), handle_of(b); options...) != 0
_ideal_dim(ideal; options...) = call(gt_ideal_dim, handle_of(ideal); options...)::Int
_ideal_codim(ideal; options...) = call(gt_ideal_codim, handle_of(ideal); options...)::Int
_ideal_degree(ideal; options...) = call(gt_ideal_degree, handle_of(ideal); options...)
_ideal_hilbert_series(ideal; options...) = call(gt_ideal_hilbert_series, handle_of(ideal); options...)::String
_ideal_sum(a, b; options...) = native(call_remakeably(gt_ideal_sum, handle_of(a), handle_of(b); options...))
_ideal_product(a, b; options...) = native(call_remakeably(gt_ideal_product, handle_of(a), handle_of(b); options...))
_ideal_intersection(a, b; options...) = native(call_remakeably(gt_ideal_intersection, handle_of(a), handle_of(b); options...))
_ideal_quotient(ideal, divisor; options...) = native(call_remakeably(gt_ideal_quotient, handle_of(ideal), handle_of(divisor); options...))
_ideal_saturation(ideal, divisor; options...) = native(call_remakeably(gt_ideal_saturation, handle_of(ideal), handle_of(divisor); options...))
_ideal_eliminate(ideal, variables; options...) = native(call_remakeably(gt_ideal_eliminate, handle_of(ideal), offsets(variables), length(variables); options...))
_ideal_image(ideal, map; options...) = native(call_remakeably(gt_ideal_image, handle_of(ideal), handle_of(map); options...))
_ideal_preimage(ideal, map; options...) = native(call_remakeably(gt_ideal_preimage, handle_of(ideal), handle_of(map); options...))
_ideal_hilbert_polynomial(ideal; options...) = native(call_remakeably(gt_ideal_hilbert_polynomial, handle_of(ideal); options...))
_ideal_genus(ideal; options...) = call(gt_ideal_genus, handle_of(ideal); options...)::Int
_ideal_singular_locus(ideal; options...) = native(call_remakeably(gt_ideal_singular_locus, handle_of(ideal); options...))
_ideal_is_smooth(ideal, projective; options...) = call(gt_ideal_is_smooth, handle_of(ideal), projective::Bool; options...) != 0
_generic_spohn_ci(format, model; options...) = native(call_remakeably(gt_generic_spohn_ci, c_format(format), length(format), handle_of(model); options...))
_generic_variety_dim(variety) = call(gt_generic_variety_dim, handle_of(variety))::Int
_generic_variety_degree(variety) = parse(BigInt, call(gt_generic_variety_degree, handle_of(variety)))
_generic_variety_genus(variety) = parse(BigInt, call(gt_generic_variety_genus, handle_of(variety)))
_generic_variety_is_proved(variety) = call(gt_generic_variety_is_proved, handle_of(variety)) != 0
_generic_variety_to_json(variety) = call(gt_generic_variety_to_json, handle_of(variety))::String
_polynomial_matrix_new(ring, entries) = native(call_remakeably(gt_polynomial_matrix_new, handle_of(ring), height(entries), width(entries), owned_array(gt_polynomial, flattened(entries, width(entries)))))
_polynomial_matrix_ring(matrix) = native(call_remakeably(gt_polynomial_matrix_ring, handle_of(matrix)))
_polynomial_matrix_rows(matrix) = call(gt_polynomial_matrix_rows, handle_of(matrix))::Int
_polynomial_matrix_columns(matrix) = call(gt_polynomial_matrix_columns, handle_of(matrix))::Int
_polynomial_matrix_entry(matrix, row, column) = native(call_remakeably(gt_polynomial_matrix_entry, handle_of(matrix), offset(row, nothing, "row"), offset(column, nothing, "column")))
_polynomial_matrix_mul(left, right; options...) = native(call_remakeably(gt_polynomial_matrix_mul, handle_of(left), handle_of(right); options...))
_polynomial_matrix_to_json(matrix) = call(gt_polynomial_matrix_to_json, handle_of(matrix))::String
_polynomial_matrix_determinant(matrix; options...) = native(call_remakeably(gt_polynomial_matrix_determinant, handle_of(matrix); options...))
_polynomial_matrix_minors(matrix, size; options...) = native(call_remakeably(gt_polynomial_matrix_minors, handle_of(matrix), natural(size, "`size`"); options...))
_polynomial_parse(ring, source) = native(call_remakeably(gt_polynomial_parse, handle_of(ring), text_of(source)))
_polynomial_from_terms(ring, coefficients, exponents) = native(call_remakeably(gt_polynomial_from_terms, handle_of(ring), exact_texts(coefficients), collect(UInt32, of_length(flattened(exponents, _ring_variable_count(ring)), length(coefficients) * _ring_variable_count(ring), "`exponents`")), length(coefficients)))
_polynomial_ring(polynomial) = native(call_remakeably(gt_polynomial_ring, handle_of(polynomial)))
_polynomial_to_string(polynomial) = call(gt_polynomial_to_string, handle_of(polynomial))::String
_polynomial_equals(a, b) = call(gt_polynomial_equals, handle_of(a), handle_of(b)) != 0
_polynomial_degree(polynomial) = call(gt_polynomial_degree, handle_of(polynomial))::Int
_polynomial_is_homogeneous(polynomial) = call(gt_polynomial_is_homogeneous, handle_of(polynomial)) != 0
_polynomial_term_count(polynomial) = call(gt_polynomial_term_count, handle_of(polynomial))::Int
_polynomial_term_coefficient(polynomial, term) = parse_exact(call(gt_polynomial_term_coefficient, handle_of(polynomial), offset(term, nothing, "term")))
_polynomial_term_exponents(polynomial, term) = Int.(call_array(gt_polynomial_term_exponents, _ring_variable_count(_polynomial_ring(polynomial)), handle_of(polynomial), offset(term, nothing, "term")))
_polynomial_coefficients(polynomial) = call(gt_polynomial_coefficients, handle_of(polynomial))::String
_polynomial_coefficients_int64(polynomial) = Int.(call_array(gt_polynomial_coefficients_int64, _polynomial_term_count(polynomial), handle_of(polynomial)))
_polynomial_exponents(polynomial) = rows_of(Int.(call_array(gt_polynomial_exponents, _polynomial_term_count(polynomial) * _ring_variable_count(_polynomial_ring(polynomial)), handle_of(polynomial))), _polynomial_term_count(polynomial))
_polynomial_add(a, b) = native(call_remakeably(gt_polynomial_add, handle_of(a), handle_of(b)))
_polynomial_sub(a, b) = native(call_remakeably(gt_polynomial_sub, handle_of(a), handle_of(b)))
_polynomial_neg(polynomial) = native(call_remakeably(gt_polynomial_neg, handle_of(polynomial)))
_polynomial_mul(a, b; options...) = native(call_remakeably(gt_polynomial_mul, handle_of(a), handle_of(b); options...))
_polynomial_pow(polynomial, exponent; options...) = native(call_remakeably(gt_polynomial_pow, handle_of(polynomial), natural(exponent, "`exponent`"); options...))
_polynomial_derivative(polynomial, variable) = native(call_remakeably(gt_polynomial_derivative, handle_of(polynomial), offset(variable, nothing, "variable")))
_polynomial_evaluate(polynomial, point; options...) = parse_exact(call(gt_polynomial_evaluate, handle_of(polynomial), exact_texts(point), length(point); options...))
_polynomial_to_latex(polynomial) = call(gt_polynomial_to_latex, handle_of(polynomial))::String
_polynomial_denominator(polynomial) = native(call_remakeably(gt_polynomial_denominator, handle_of(polynomial)))
_probability_ring_new(format, coefficients, name) = native(call_remakeably(gt_probability_ring_new, c_format(format), length(format), text_of(coefficients), text_of(name)))
_game_probability_ring(game) = native(call_remakeably(gt_game_probability_ring, handle_of(game)))
_probability_ring_ring(ring) = native(call_remakeably(gt_probability_ring_ring, handle_of(ring)))
_probability_ring_players(ring) = call(gt_probability_ring_players, handle_of(ring))::Int
_probability_ring_format(ring) = Int.(call_array(gt_probability_ring_format, _probability_ring_players(ring), handle_of(ring)))
_probability_ring_variable(ring, profile) = native(call_remakeably(gt_probability_ring_variable, handle_of(ring), offsets(profile, _probability_ring_format(ring))))
_probability_sum_ideal(ring) = native(call_remakeably(gt_probability_sum_ideal, handle_of(ring)))
_markov_ring(ring) = native(call_remakeably(gt_markov_ring, handle_of(ring)))
_map_to_markov_ring(ring) = native(call_remakeably(gt_map_to_markov_ring, handle_of(ring)))
_map_from_markov_ring(ring) = native(call_remakeably(gt_map_from_markov_ring, handle_of(ring)))
_ring_new(characteristic, names) = native(call_remakeably(gt_ring_new, natural(characteristic, "`characteristic`"), c_texts(names), length(names)))
_ring_parse(source) = native(call_remakeably(gt_ring_parse, text_of(source)))
_ring_to_string(ring) = call(gt_ring_to_string, handle_of(ring))::String
_ring_characteristic(ring) = call(gt_ring_characteristic, handle_of(ring))
_ring_variable_count(ring) = call(gt_ring_variable_count, handle_of(ring))::Int
_ring_variable_name(ring, index) = call(gt_ring_variable_name, handle_of(ring), offset(index, _ring_variable_count(ring), "index"))::String
_ring_variable_index(ring, name) = optional_index(call(gt_ring_variable_index, handle_of(ring), text_of(name)))
_ring_variable(ring, index) = native(call_remakeably(gt_ring_variable, handle_of(ring), offset(index, _ring_variable_count(ring), "index")))
_ring_equals(a, b) = call(gt_ring_equals, handle_of(a), handle_of(b)) != 0
_ring_inverted_count(ring) = call(gt_ring_inverted_count, handle_of(ring))::Int
_ring_map_new(source, target, images) = native(call_remakeably(gt_ring_map_new, handle_of(source), handle_of(target), owned_array(gt_polynomial, images), length(images)))
_ring_map_parse(source, target, images) = native(call_remakeably(gt_ring_map_parse, handle_of(source), handle_of(target), text_of(images)))
_ring_map_source(map) = native(call_remakeably(gt_ring_map_source, handle_of(map)))
_ring_map_target(map) = native(call_remakeably(gt_ring_map_target, handle_of(map)))
_ring_map_image(map, variable) = native(call_remakeably(gt_ring_map_image, handle_of(map), offset(variable, nothing, "variable")))
_ring_map_apply(map, polynomial; options...) = native(call_remakeably(gt_ring_map_apply, handle_of(map), handle_of(polynomial); options...))
_spohn_curve_is_smooth(game; options...) = call(gt_spohn_curve_is_smooth, handle_of(game); options...) != 0
_spohn_curve_j_invariant(game; options...) = parse_exact(call(gt_spohn_curve_j_invariant, handle_of(game); options...))
_find_ci_equilibrium(game, model, above; options...) = native(call_remakeably(gt_find_ci_equilibrium, handle_of(game), handle_of(model), exact_texts(above), length(above); options...))
_find_pareto_improvement(game, model, equilibrium; options...) = native(call_remakeably(gt_find_pareto_improvement, handle_of(game), handle_of(model), handle_of(equilibrium); options...))
_sample_ci_equilibria(game, model, wanted; options...) = native(call_remakeably(gt_sample_ci_equilibria, handle_of(game), handle_of(model), natural(wanted, "`wanted`"); options...))
_ci_supremum(game, model, weights, tolerance; options...) = native(call_remakeably(gt_ci_supremum, handle_of(game), handle_of(model), exact_texts(weights), length(weights), tolerance === nothing ? nothing : exact_text(tolerance); options...))
_supremum_lower(supremum) = parse_exact(call(gt_supremum_lower, handle_of(supremum)))
_supremum_upper(supremum) = parse_exact(call(gt_supremum_upper, handle_of(supremum)))
_supremum_point(supremum) = native(call_remakeably(gt_supremum_point, handle_of(supremum)))
_supremum_is_complete(supremum) = call(gt_supremum_is_complete, handle_of(supremum)) != 0
_supremum_is_proved(supremum) = call(gt_supremum_is_proved, handle_of(supremum)) != 0
_supremum_to_json(supremum) = call(gt_supremum_to_json, handle_of(supremum))::String
_ci_curve(game, model; options...) = native(call_remakeably(gt_ci_curve, handle_of(game), handle_of(model); options...))
_curve_arc_count(curve) = call(gt_curve_arc_count, handle_of(curve))::Int
_curve_arc(curve, index) = native(call_remakeably(gt_curve_arc, handle_of(curve), offset(index, _curve_arc_count(curve), "index")))
_curve_isolated(curve) = native(call_remakeably(gt_curve_isolated, handle_of(curve)))
_curve_is_proved(curve) = call(gt_curve_is_proved, handle_of(curve)) != 0
_curve_to_json(curve) = call(gt_curve_to_json, handle_of(curve))::String
_arc_ends(arc) = native(call_remakeably(gt_arc_ends, handle_of(arc)))
_arc_points(arc) = native(call_remakeably(gt_arc_points, handle_of(arc)))
_dependency_at_payoffs(game, payoffs; options...) = native(call_remakeably(gt_dependency_at_payoffs, handle_of(game), exact_texts(payoffs), length(payoffs); options...))
_dependency_polytope(game, payoffs; options...) = native(call_remakeably(gt_dependency_polytope, handle_of(game), exact_texts(payoffs), length(payoffs); options...))
_payoff_region(game; options...) = native(call_remakeably(gt_payoff_region, handle_of(game); options...))
_region_cell_count(region) = call(gt_region_cell_count, handle_of(region))::Int
_region_cell(region, index) = native(call_remakeably(gt_region_cell, handle_of(region), offset(index, _region_cell_count(region), "index")))
_region_to_string(region) = call(gt_region_to_string, handle_of(region))::String
_region_is_proved(region) = call(gt_region_is_proved, handle_of(region)) != 0
_region_to_json(region) = call(gt_region_to_json, handle_of(region))::String
_sign_cell_dim(cell) = call(gt_sign_cell_dim, handle_of(cell))::Int
_sign_cell_point(cell) = native(call_remakeably(gt_sign_cell_point, handle_of(cell)))
_sign_cell_equation_count(cell) = call(gt_sign_cell_equation_count, handle_of(cell))::Int
_sign_cell_equation(cell, index) = native(call_remakeably(gt_sign_cell_equation, handle_of(cell), offset(index, _sign_cell_equation_count(cell), "index")))
_sign_cell_strict_inequality_count(cell) = call(gt_sign_cell_strict_inequality_count, handle_of(cell))::Int
_sign_cell_strict_inequality(cell, index) = native(call_remakeably(gt_sign_cell_strict_inequality, handle_of(cell), offset(index, _sign_cell_strict_inequality_count(cell), "index")))
_sign_cell_weak_inequality_count(cell) = call(gt_sign_cell_weak_inequality_count, handle_of(cell))::Int
_sign_cell_weak_inequality(cell, index) = native(call_remakeably(gt_sign_cell_weak_inequality, handle_of(cell), offset(index, _sign_cell_weak_inequality_count(cell), "index")))
_sign_cell_to_string(cell) = call(gt_sign_cell_to_string, handle_of(cell))::String
_payoff_boxes(game, resolution; options...) = native(call_remakeably(gt_payoff_boxes, handle_of(game), natural(resolution, "`resolution`"); options...))
_boxes_inside(boxes) = native(call_remakeably(gt_boxes_inside, handle_of(boxes)))
_boxes_outside(boxes) = native(call_remakeably(gt_boxes_outside, handle_of(boxes)))
_boxes_undecided(boxes) = native(call_remakeably(gt_boxes_undecided, handle_of(boxes)))
_boxes_to_json(boxes) = call(gt_boxes_to_json, handle_of(boxes))::String
_nash_equilibria(game; options...) = native(call_remakeably(gt_nash_equilibria, handle_of(game); options...))
_symmetric_nash_equilibria(game; options...) = native(call_remakeably(gt_symmetric_nash_equilibria, handle_of(game); options...))
_pure_nash_equilibria(game; options...) = Int.(julia_matrix(Float64, call_remakeably(gt_pure_nash_equilibria, handle_of(game); options...))) .+ 1
_equilibria_to_json(equilibria) = call(gt_equilibria_to_json, handle_of(equilibria))::String
_equilibria_is_complete(equilibria) = call(gt_equilibria_is_complete, handle_of(equilibria)) != 0
_equilibria_is_proved(equilibria) = call(gt_equilibria_is_proved, handle_of(equilibria)) != 0
_equilibria_is_finite(equilibria) = decision(call(gt_equilibria_is_finite, handle_of(equilibria)))
_equilibria_point_count(equilibria) = call(gt_equilibria_point_count, handle_of(equilibria))::Int
_equilibria_point(equilibria, index) = native(call_remakeably(gt_equilibria_point, handle_of(equilibria), offset(index, _equilibria_point_count(equilibria), "index")))
_equilibria_continuum_count(equilibria) = call(gt_equilibria_continuum_count, handle_of(equilibria))::Int
_equilibria_continuum(equilibria, index) = native(call_remakeably(gt_equilibria_continuum, handle_of(equilibria), offset(index, _equilibria_continuum_count(equilibria), "index")))
_equilibria_nash_subset_count(equilibria) = call(gt_equilibria_nash_subset_count, handle_of(equilibria))::Int
_equilibria_nash_subset_len(equilibria, index) = call(gt_equilibria_nash_subset_len, handle_of(equilibria), offset(index, _equilibria_nash_subset_count(equilibria), "index"))::Int
_equilibria_nash_subset(equilibria, index) = Int.(call_array(gt_equilibria_nash_subset, _equilibria_nash_subset_len(equilibria, index), handle_of(equilibria), offset(index, _equilibria_nash_subset_count(equilibria), "index"))) .+ 1
_equilibria_component_count(equilibria) = call(gt_equilibria_component_count, handle_of(equilibria))::Int
_equilibria_component_len(equilibria, index) = call(gt_equilibria_component_len, handle_of(equilibria), offset(index, _equilibria_component_count(equilibria), "index"))::Int
_equilibria_component(equilibria, index) = Int.(call_array(gt_equilibria_component, _equilibria_component_len(equilibria, index), handle_of(equilibria), offset(index, _equilibria_component_count(equilibria), "index"))) .+ 1
_equilibria_point_orbits(equilibria) = Int.(call_array(gt_equilibria_point_orbits, _equilibria_point_count(equilibria), handle_of(equilibria))) .+ 1
_equilibria_continuum_orbits(equilibria) = Int.(call_array(gt_equilibria_continuum_orbits, _equilibria_continuum_count(equilibria), handle_of(equilibria))) .+ 1
_continuum_dim(continuum) = call(gt_continuum_dim, handle_of(continuum))::Int
_continuum_point(continuum) = native(call_remakeably(gt_continuum_point, handle_of(continuum)))
_continuum_is_saturated(continuum) = call(gt_continuum_is_saturated, handle_of(continuum)) != 0
_continuum_equations(continuum) = native(call_remakeably(gt_continuum_equations, handle_of(continuum)))
_continuum_ideal(continuum) = native(call_remakeably(gt_continuum_ideal, handle_of(continuum)))
_remove_dominated(game, weak, mixed, iterated; options...) = native(call_remakeably(gt_remove_dominated, handle_of(game), weak::Bool, mixed::Bool, iterated::Bool; options...))
_reduction_game(reduction) = native(call_remakeably(gt_reduction_game, handle_of(reduction)))
_reduction_kept(reduction, player) = Int.(call_array(gt_reduction_kept, _game_format(_reduction_game(reduction))[player], handle_of(reduction), offset(player, nothing, "player"))) .+ 1
_reduction_removed(reduction) = Int.(julia_matrix(Float64, call_remakeably(gt_reduction_removed, handle_of(reduction)))) .+ 1
_reduction_dominator(reduction, index) = native(call_remakeably(gt_reduction_dominator, handle_of(reduction), offset(index, size(_reduction_removed(reduction), 1), "index")))
_reduction_to_json(reduction) = call(gt_reduction_to_json, handle_of(reduction))::String
_game_maximin(game, player; options...) = native(call_remakeably(gt_game_maximin, handle_of(game), offset(player, _game_players(game), "player"); options...))
_maximin_value(maximin) = parse_exact(call(gt_maximin_value, handle_of(maximin)))
_maximin_strategy(maximin) = vec(native(call_remakeably(gt_maximin_strategy, handle_of(maximin))))
_maximin_punishment(maximin) = vec(native(call_remakeably(gt_maximin_punishment, handle_of(maximin))))
_maximin_to_json(maximin) = call(gt_maximin_to_json, handle_of(maximin))::String
_find_nash_equilibrium(game; options...) = native(call_remakeably(gt_find_nash_equilibrium, handle_of(game); options...))
_equilibrium_to_json(point) = call(gt_equilibrium_to_json, handle_of(point))::String
_equilibrium_players(point) = call(gt_equilibrium_players, handle_of(point))::Int
_equilibrium_format(point) = Int.(call_array(gt_equilibrium_format, _equilibrium_players(point), handle_of(point)))
_equilibrium_support(point) = by_player(Int.(call_array(gt_equilibrium_support, sum(_equilibrium_format(point)), handle_of(point))), _equilibrium_format(point))
_equilibrium_is_isolated(point) = decision(call(gt_equilibrium_is_isolated, handle_of(point)))
_equilibrium_approx(point) = by_player(call_array(gt_equilibrium_approx, sum(_equilibrium_format(point)), handle_of(point)), _equilibrium_format(point))
_equilibrium_enclosure(point) = rows_of(call_array(gt_equilibrium_enclosure, sum(_equilibrium_format(point)) * 2, handle_of(point)), sum(_equilibrium_format(point)))
_equilibrium_approx_payoffs(point) = call_array(gt_equilibrium_approx_payoffs, _equilibrium_players(point), handle_of(point))
_equilibrium_is_known_rational(point) = call(gt_equilibrium_is_known_rational, handle_of(point)) != 0
_equilibrium_exact_probability(point, player, strategy; options...) = native(call_remakeably(gt_equilibrium_exact_probability, handle_of(point), offset(player, _equilibrium_players(point), "player"), offset(strategy, _equilibrium_format(point)[player], "strategy"); options...))
_equilibrium_exact_payoff(point, player; options...) = native(call_remakeably(gt_equilibrium_exact_payoff, handle_of(point), offset(player, _equilibrium_players(point), "player"); options...))
_equilibrium_to_real_point(point; options...) = native(call_remakeably(gt_equilibrium_to_real_point, handle_of(point); options...))
_refine_equilibria(game; options...) = native(call_remakeably(gt_refine_equilibria, handle_of(game); options...))
_refinement_equilibria(refinement) = native(call_remakeably(gt_refinement_equilibria, handle_of(refinement)))
_refinement_is_complete(refinement) = call(gt_refinement_is_complete, handle_of(refinement)) != 0
_refinement_is_proved(refinement) = call(gt_refinement_is_proved, handle_of(refinement)) != 0
_refinement_to_json(refinement) = call(gt_refinement_to_json, handle_of(refinement))::String
_refinement_quality_count(refinement) = call(gt_refinement_quality_count, handle_of(refinement))::Int
_refinement_quality(refinement, index) = native(call_remakeably(gt_refinement_quality, handle_of(refinement), offset(index, _refinement_quality_count(refinement), "index")))
_refinement_component_count(refinement) = call(gt_refinement_component_count, handle_of(refinement))::Int
_refinement_component(refinement, index) = native(call_remakeably(gt_refinement_component, handle_of(refinement), offset(index, _refinement_component_count(refinement), "index")))
_refinement_perfect_subset_count(refinement) = call(gt_refinement_perfect_subset_count, handle_of(refinement))::Int
_refinement_perfect_subset_len(refinement, index) = call(gt_refinement_perfect_subset_len, handle_of(refinement), offset(index, _refinement_perfect_subset_count(refinement), "index"))::Int
_refinement_perfect_subset(refinement, index) = Int.(call_array(gt_refinement_perfect_subset, _refinement_perfect_subset_len(refinement, index), handle_of(refinement), offset(index, _refinement_perfect_subset_count(refinement), "index"))) .+ 1
_qualities_is_strict(qualities) = decision(call(gt_qualities_is_strict, handle_of(qualities)))
_qualities_is_quasi_strict(qualities) = decision(call(gt_qualities_is_quasi_strict, handle_of(qualities)))
_qualities_is_regular(qualities) = decision(call(gt_qualities_is_regular, handle_of(qualities)))
_qualities_is_undominated(qualities) = decision(call(gt_qualities_is_undominated, handle_of(qualities)))
_qualities_is_perfect(qualities) = decision(call(gt_qualities_is_perfect, handle_of(qualities)))
_qualities_index(qualities) = optional_integer(call(gt_qualities_index, handle_of(qualities)))
_refined_component_component(refined) = native(call_remakeably(gt_refined_component_component, handle_of(refined)))
_refined_component_index(refined) = optional_integer(call(gt_refined_component_index, handle_of(refined)))
_refined_component_has_perfect(refined) = decision(call(gt_refined_component_has_perfect, handle_of(refined)))
_refined_component_perfect(refined) = or_nothing(() -> native(call_remakeably(gt_refined_component_perfect, handle_of(refined))))
_is_proper(game, point; options...) = call(gt_is_proper, handle_of(game), handle_of(point); options...) != 0
_stable_strategies(game; options...) = native(call_remakeably(gt_stable_strategies, handle_of(game); options...))
_equilibrium_list_len(list) = call(gt_equilibrium_list_len, handle_of(list))::Int
_equilibrium_list_get(list, index) = native(call_remakeably(gt_equilibrium_list_get, handle_of(list), offset(index, _equilibrium_list_len(list), "index")))
_describe_equilibria(game; options...) = native(call_remakeably(gt_describe_equilibria, handle_of(game); options...))
_equilibrium_set_equilibria(answer) = native(call_remakeably(gt_equilibrium_set_equilibria, handle_of(answer)))
_equilibrium_set_is_complete(answer) = call(gt_equilibrium_set_is_complete, handle_of(answer)) != 0
_equilibrium_set_is_proved(answer) = call(gt_equilibrium_set_is_proved, handle_of(answer)) != 0
_equilibrium_set_to_json(answer) = call(gt_equilibrium_set_to_json, handle_of(answer))::String
_equilibrium_set_component_count(answer) = call(gt_equilibrium_set_component_count, handle_of(answer))::Int
_equilibrium_set_component(answer, index) = native(call_remakeably(gt_equilibrium_set_component, handle_of(answer), offset(index, _equilibrium_set_component_count(answer), "index")))
_equilibrium_set_shape_count(answer) = call(gt_equilibrium_set_shape_count, handle_of(answer))::Int
_equilibrium_set_shape(answer, index) = native(call_remakeably(gt_equilibrium_set_shape, handle_of(answer), offset(index, _equilibrium_set_shape_count(answer), "index")))
_equilibrium_set_to_latex(answer, game; options...) = call(gt_equilibrium_set_to_latex, handle_of(answer), handle_of(game); options...)::String
_component_dim(component) = call(gt_component_dim, handle_of(component))::Int
_component_point_count(component) = call(gt_component_point_count, handle_of(component))::Int
_component_points(component) = Int.(call_array(gt_component_points, _component_point_count(component), handle_of(component))) .+ 1
_component_continuum_count(component) = call(gt_component_continuum_count, handle_of(component))::Int
_component_continua(component) = Int.(call_array(gt_component_continua, _component_continuum_count(component), handle_of(component))) .+ 1
_component_players(component) = call(gt_component_players, handle_of(component))::Int
_component_least_payoff(component, index; options...) = native(call_remakeably(gt_component_least_payoff, handle_of(component), offset(index, _component_players(component), "index"); options...))
_component_minimizer(component, index) = native(call_remakeably(gt_component_minimizer, handle_of(component), offset(index, _component_players(component), "index")))
_component_greatest_payoff(component, index; options...) = native(call_remakeably(gt_component_greatest_payoff, handle_of(component), offset(index, _component_players(component), "index"); options...))
_component_maximizer(component, index) = native(call_remakeably(gt_component_maximizer, handle_of(component), offset(index, _component_players(component), "index")))
_shape_equation_count(shape) = call(gt_shape_equation_count, handle_of(shape))::Int
_shape_equation(shape, index) = native(call_remakeably(gt_shape_equation, handle_of(shape), offset(index, _shape_equation_count(shape), "index")))
_shape_inequality_count(shape) = call(gt_shape_inequality_count, handle_of(shape))::Int
_shape_inequality(shape, index) = native(call_remakeably(gt_shape_inequality, handle_of(shape), offset(index, _shape_inequality_count(shape), "index")))
_shape_vertex_count(shape) = call(gt_shape_vertex_count, handle_of(shape))::Int
_shape_vertex(shape, index) = native(call_remakeably(gt_shape_vertex, handle_of(shape), offset(index, _shape_vertex_count(shape), "index")))
_shape_end_count(shape) = call(gt_shape_end_count, handle_of(shape))::Int
_shape_end(shape, index) = native(call_remakeably(gt_shape_end, handle_of(shape), offset(index, _shape_end_count(shape), "index")))
_shape_loops(shape) = call(gt_shape_loops, handle_of(shape))::Int
_shape_is_maximal(shape) = decision(call(gt_shape_is_maximal, handle_of(shape)))
_first_equilibria(game; options...) = native(call_remakeably(gt_first_equilibria, handle_of(game); options...))
_equilibrium_batch_equilibria(batch) = native(call_remakeably(gt_equilibrium_batch_equilibria, handle_of(batch)))
_equilibrium_batch_is_last(batch) = call(gt_equilibrium_batch_is_last, handle_of(batch)) != 0
_equilibrium_batch_next(batch; options...) = native(call_remakeably(gt_equilibrium_batch_next, handle_of(batch); options...))
_count_equilibria(game; options...) = count_or_infinity(call(gt_count_equilibria, handle_of(game); options...))
_nash_equilibria_part(game, part, parts; options...) = call(gt_nash_equilibria_part, handle_of(game), natural(part, "`part`"), natural(parts, "`parts`"); options...)::String
_merge_equilibria(game, parts; options...) = native(call_remakeably(gt_merge_equilibria, handle_of(game), c_texts(parts), length(parts); options...))
_equilibria_missing_parts_len(equilibria) = call(gt_equilibria_missing_parts_len, handle_of(equilibria))::Int
_equilibria_missing_parts(equilibria) = Int.(call_array(gt_equilibria_missing_parts, _equilibria_missing_parts_len(equilibria), handle_of(equilibria)))
_nash_by_parameter(game; options...) = native(call_remakeably(gt_nash_by_parameter, handle_of(game); options...))
_nash_by_parameter_between(game, low, high; options...) = native(call_remakeably(gt_nash_by_parameter_between, handle_of(game), low === nothing ? nothing : exact_text(low), high === nothing ? nothing : exact_text(high); options...))
_nash_family_is_proved(family) = call(gt_nash_family_is_proved, handle_of(family)) != 0
_nash_family_to_json(family) = call(gt_nash_family_to_json, handle_of(family))::String
_nash_family_report(family) = native(call_remakeably(gt_nash_family_report, handle_of(family)))
_nash_family_value_count(family) = call(gt_nash_family_value_count, handle_of(family))::Int
_nash_family_value(family, index) = native(call_remakeably(gt_nash_family_value, handle_of(family), offset(index, _nash_family_value_count(family), "index")))
_nash_family_on_interval(family, index) = native(call_remakeably(gt_nash_family_on_interval, handle_of(family), offset(index, _nash_family_value_count(family) + 1, "index")))
_nash_family_at_value(family, index) = native(call_remakeably(gt_nash_family_at_value, handle_of(family), offset(index, _nash_family_value_count(family), "index")))
_nash_family_at(family, value) = native(call_remakeably(gt_nash_family_at, handle_of(family), handle_of(value)))
_nash_family_points_at(family, value; options...) = native(call_remakeably(gt_nash_family_points_at, handle_of(family), handle_of(value); options...))
_nash_family_branch_count(family) = call(gt_nash_family_branch_count, handle_of(family))::Int
_nash_family_branch(family, index) = native(call_remakeably(gt_nash_family_branch, handle_of(family), offset(index, _nash_family_branch_count(family), "index")))
_nash_family_draw(family, player, strategy; options...) = native(call_remakeably(gt_nash_family_draw, handle_of(family), offset(player, nothing, "player"), offset(strategy, nothing, "strategy"); options...))
_branch_player_count(branch) = call(gt_branch_player_count, handle_of(branch))::Int
_branch_support_len(branch, index) = call(gt_branch_support_len, handle_of(branch), offset(index, _branch_player_count(branch), "index"))::Int
_branch_support_of(branch, index) = Int.(call_array(gt_branch_support_of, _branch_support_len(branch, index), handle_of(branch), offset(index, _branch_player_count(branch), "index"))) .+ 1
_branch_low(branch) = or_nothing(() -> native(call_remakeably(gt_branch_low, handle_of(branch))))
_branch_high(branch) = or_nothing(() -> native(call_remakeably(gt_branch_high, handle_of(branch))))
_branch_point(branch) = native(call_remakeably(gt_branch_point, handle_of(branch)))
_branch_polynomial(branch, player, strategy) = native(call_remakeably(gt_branch_polynomial, handle_of(branch), offset(player, nothing, "player"), offset(strategy, nothing, "strategy")))
_branch_formula(branch, player, strategy) = call(gt_branch_formula, handle_of(branch), offset(player, nothing, "player"), offset(strategy, nothing, "strategy"))::String
_family_discriminant(game; options...) = native(call_remakeably(gt_family_discriminant, handle_of(game); options...))
_discriminant_is_proved(discriminant) = call(gt_discriminant_is_proved, handle_of(discriminant)) != 0
_discriminant_to_json(discriminant) = call(gt_discriminant_to_json, handle_of(discriminant))::String
_discriminant_report(discriminant) = native(call_remakeably(gt_discriminant_report, handle_of(discriminant)))
_discriminant_factor_count(discriminant) = call(gt_discriminant_factor_count, handle_of(discriminant))::Int
_discriminant_factor(discriminant, index) = native(call_remakeably(gt_discriminant_factor, handle_of(discriminant), offset(index, _discriminant_factor_count(discriminant), "index")))
_hypersurface_polynomial(factor) = native(call_remakeably(gt_hypersurface_polynomial, handle_of(factor)))
_hypersurface_event_count(factor) = call(gt_hypersurface_event_count, handle_of(factor))::Int
_hypersurface_event(factor, index) = native(call_remakeably(gt_hypersurface_event, handle_of(factor), offset(index, _hypersurface_event_count(factor), "index")))
_event_kind(event) = call(gt_event_kind, handle_of(event))::String
_event_player_count(event) = call(gt_event_player_count, handle_of(event))::Int
_event_support_len(event, index) = call(gt_event_support_len, handle_of(event), offset(index, _event_player_count(event), "index"))::Int
_event_support_of(event, index) = Int.(call_array(gt_event_support_of, _event_support_len(event, index), handle_of(event), offset(index, _event_player_count(event), "index"))) .+ 1
_event_player(event) = optional_index(call(gt_event_player, handle_of(event)))
_event_strategy(event) = optional_index(call(gt_event_strategy, handle_of(event)))
_family_chambers(game; options...) = native(call_remakeably(gt_family_chambers, handle_of(game); options...))
_phase_diagram_is_proved(diagram) = call(gt_phase_diagram_is_proved, handle_of(diagram)) != 0
_phase_diagram_to_json(diagram) = call(gt_phase_diagram_to_json, handle_of(diagram))::String
_phase_diagram_report(diagram) = native(call_remakeably(gt_phase_diagram_report, handle_of(diagram)))
_phase_diagram_discriminant(diagram) = native(call_remakeably(gt_phase_diagram_discriminant, handle_of(diagram)))
_phase_diagram_walls_len(diagram) = call(gt_phase_diagram_walls_len, handle_of(diagram))::Int
_phase_diagram_walls(diagram) = Int.(call_array(gt_phase_diagram_walls, _phase_diagram_walls_len(diagram), handle_of(diagram))) .+ 1
_phase_diagram_chamber_count(diagram) = call(gt_phase_diagram_chamber_count, handle_of(diagram))::Int
_phase_diagram_chamber(diagram, index) = native(call_remakeably(gt_phase_diagram_chamber, handle_of(diagram), offset(index, _phase_diagram_chamber_count(diagram), "index")))
_phase_diagram_locate(diagram, point; options...) = call(gt_phase_diagram_locate, handle_of(diagram), exact_texts(point), length(point); options...)::Int + 1
_phase_diagram_draw(diagram, window; options...) = native(call_remakeably(gt_phase_diagram_draw, handle_of(diagram), exact_texts(window), length(window); options...))
_chamber_point(chamber) = vec(native(call_remakeably(gt_chamber_point, handle_of(chamber))))
_chamber_stage(chamber) = native(call_remakeably(gt_chamber_stage, handle_of(chamber)))
_chamber_equilibria(chamber) = native(call_remakeably(gt_chamber_equilibria, handle_of(chamber)))
_stage_count(stage) = count_or_infinity(call(gt_stage_count, handle_of(stage)))
_stage_support_count(stage) = call(gt_stage_support_count, handle_of(stage))::Int
_stage_support(stage, index) = native(call_remakeably(gt_stage_support, handle_of(stage), offset(index, _stage_support_count(stage), "index")))
_support_count(support) = count_or_infinity(call(gt_support_count, handle_of(support)))
_support_player_count(support) = call(gt_support_player_count, handle_of(support))::Int
_support_strategies_len(support, index) = call(gt_support_strategies_len, handle_of(support), offset(index, _support_player_count(support), "index"))::Int
_support_strategies_of(support, index) = Int.(call_array(gt_support_strategies_of, _support_strategies_len(support, index), handle_of(support), offset(index, _support_player_count(support), "index"))) .+ 1
_game_parse(bytes) = native(call_remakeably(gt_game_parse, bytes, length(bytes)))
_game_read(bytes, file_format; options...) = native(call_remakeably(gt_game_read, bytes, length(bytes), text_of(file_format); options...))
_game_to_csv(game) = call(gt_game_to_csv, handle_of(game))::String
_game_to_json(game) = call(gt_game_to_json, handle_of(game))::String
_game_to_nfg(game) = call(gt_game_to_nfg, handle_of(game))::String
_game_to_nfg_payoff_form(game) = call(gt_game_to_nfg_payoff_form, handle_of(game))::String
_game_new(format, coefficients) = native(call_remakeably(gt_game_new, c_format(format), length(format), text_of(coefficients)))
_game_random(format, coefficients, seed) = native(call_remakeably(gt_game_random, c_format(format), length(format), text_of(coefficients), natural(seed, "`seed`")))
_game_random_in_range(format, coefficients, low, high, seed) = native(call_remakeably(gt_game_random_in_range, c_format(format), length(format), text_of(coefficients), low, high, natural(seed, "`seed`")))
_game_random_generic(format, coefficients, kind, seed) = native(call_remakeably(gt_game_random_generic, c_format(format), length(format), text_of(coefficients), text_of(kind), natural(seed, "`seed`")))
_game_copy(game) = native(call_remakeably(gt_game_copy, handle_of(game)))
_game_players(game) = call(gt_game_players, handle_of(game))::Int
_game_cells(game) = call(gt_game_cells, handle_of(game))::Int
_game_format(game) = Int.(call_array(gt_game_format, _game_players(game), handle_of(game)))
_game_coefficients(game) = call(gt_game_coefficients, handle_of(game))::String
_game_substitute(game, names, values; options...) = native(call_remakeably(gt_game_substitute, handle_of(game), c_texts(names), exact_texts(of_length(values, length(names), "`values`")), length(names); options...))
_game_title(game) = call(gt_game_title, handle_of(game))::String
_game_set_title(game, title) = (call(gt_game_set_title, handle_of(game), text_of(title)); game)
_game_comment(game) = call(gt_game_comment, handle_of(game))::String
_game_set_comment(game, comment) = (call(gt_game_set_comment, handle_of(game), text_of(comment)); game)
_game_player_label(game, player) = call(gt_game_player_label, handle_of(game), offset(player, _game_players(game), "player"))::String
_game_set_player_label(game, player, label) = (call(gt_game_set_player_label, handle_of(game), offset(player, _game_players(game), "player"), text_of(label)); game)
_game_strategy_label(game, player, strategy) = call(gt_game_strategy_label, handle_of(game), offset(player, _game_players(game), "player"), offset(strategy, _game_format(game)[player], "strategy"))::String
_game_set_strategy_label(game, player, strategy, label) = (call(gt_game_set_strategy_label, handle_of(game), offset(player, _game_players(game), "player"), offset(strategy, _game_format(game)[player], "strategy"), text_of(label)); game)
_game_outcome_label(game, profile) = call(gt_game_outcome_label, handle_of(game), offsets(profile, _game_format(game)))::String
_game_set_outcome_label(game, profile, label) = (call(gt_game_set_outcome_label, handle_of(game), offsets(profile, _game_format(game)), text_of(label)); game)
_game_payoff(game, player, profile) = call(gt_game_payoff, handle_of(game), offset(player, _game_players(game), "player"), offsets(profile, _game_format(game)))::String
_game_set_payoff(game, player, profile, value) = (call(gt_game_set_payoff, handle_of(game), offset(player, _game_players(game), "player"), offsets(profile, _game_format(game)), exact_text(value)); game)
_game_set_payoffs_int64(game, player, values) = (call(gt_game_set_payoffs_int64, handle_of(game), offset(player, _game_players(game), "player"), collect(Int64, values), length(values)); game)
_game_set_payoffs_double(game, player, values) = (call(gt_game_set_payoffs_double, handle_of(game), offset(player, _game_players(game), "player"), collect(Float64, values), length(values)); game)
_game_payoffs_int64(game, player) = Int.(call_array(gt_game_payoffs_int64, _game_cells(game), handle_of(game), offset(player, _game_players(game), "player")))
_game_payoffs_double(game, player) = call_array(gt_game_payoffs_double, _game_cells(game), handle_of(game), offset(player, _game_players(game), "player"))
_game_tensor(game, player) = native(call_remakeably(gt_game_tensor, handle_of(game), offset(player, _game_players(game), "player")))
_game_set_tensor(game, player, tensor) = (call(gt_game_set_tensor, handle_of(game), offset(player, _game_players(game), "player"), handle_of(tensor)); game)
_game_from_tensors(tensors) = native(call_remakeably(gt_game_from_tensors, owned_array(gt_tensor, tensors), length(tensors)))
_payoff_svg(game; options...) = call(gt_payoff_svg, handle_of(game); options...)::String
_payoff_region_svg(game; options...) = call(gt_payoff_region_svg, handle_of(game); options...)::String
_draw_payoffs(game, with_region; options...) = native(call_remakeably(gt_draw_payoffs, handle_of(game), with_region::Bool; options...))
_draw_equilibria(game; options...) = native(call_remakeably(gt_draw_equilibria, handle_of(game); options...))
_drawing_to_svg(drawing) = call(gt_drawing_to_svg, handle_of(drawing))::String
_drawing_to_tikz(drawing) = call(gt_drawing_to_tikz, handle_of(drawing))::String
_game_to_latex(game) = call(gt_game_to_latex, handle_of(game))::String
_tensor_zero(format, coefficients) = native(call_remakeably(gt_tensor_zero, c_format(format), length(format), text_of(coefficients)))
_tensor_random(format, coefficients, seed) = native(call_remakeably(gt_tensor_random, c_format(format), length(format), text_of(coefficients), natural(seed, "`seed`")))
_tensor_from_strings(format, coefficients, values) = native(call_remakeably(gt_tensor_from_strings, c_format(format), length(format), text_of(coefficients), exact_texts(values), length(values)))
_tensor_from_int64(format, coefficients, values) = native(call_remakeably(gt_tensor_from_int64, c_format(format), length(format), text_of(coefficients), collect(Int64, values), length(values)))
_tensor_from_double(format, coefficients, values) = native(call_remakeably(gt_tensor_from_double, c_format(format), length(format), text_of(coefficients), collect(Float64, values), length(values)))
_tensor_axes(tensor) = call(gt_tensor_axes, handle_of(tensor))::Int
_tensor_cells(tensor) = call(gt_tensor_cells, handle_of(tensor))::Int
_tensor_format(tensor) = Int.(call_array(gt_tensor_format, _tensor_axes(tensor), handle_of(tensor)))
_tensor_coefficients(tensor) = call(gt_tensor_coefficients, handle_of(tensor))::String
_tensor_get(tensor, profile) = call(gt_tensor_get, handle_of(tensor), offsets(profile, _tensor_format(tensor)))::String
_tensor_to_int64(tensor) = Int.(call_array(gt_tensor_to_int64, _tensor_cells(tensor), handle_of(tensor)))
_tensor_to_double(tensor) = call_array(gt_tensor_to_double, _tensor_cells(tensor), handle_of(tensor))
_tensor_slice(tensor, axis, others) = native(call_remakeably(gt_tensor_slice, handle_of(tensor), offset(axis, nothing, "axis"), offsets(others), length(others)))
_tensor_indices(format) = rows_of(Int.(call_array(gt_tensor_indices, prod(format) * length(format), c_format(format), length(format))) .+ 1, prod(format))
_coarse_correlated_polytope(game; options...) = native(call_remakeably(gt_coarse_correlated_polytope, handle_of(game); options...))
_correlated_payoff_polytope(game, coarse; options...) = native(call_remakeably(gt_correlated_payoff_polytope, handle_of(game), coarse::Bool; options...))
_feasible_payoff_polytope(game; options...) = native(call_remakeably(gt_feasible_payoff_polytope, handle_of(game); options...))
_correlated_optimize_welfare(game, coarse, minimize; options...) = native(call_remakeably(gt_correlated_optimize_welfare, handle_of(game), coarse::Bool, minimize::Bool; options...))
_correlated_optimize_payoff(game, coarse, minimize, player; options...) = native(call_remakeably(gt_correlated_optimize_payoff, handle_of(game), coarse::Bool, minimize::Bool, offset(player, _game_players(game), "player"); options...))
_correlated_optimize_weights(game, coarse, minimize, weights; options...) = native(call_remakeably(gt_correlated_optimize_weights, handle_of(game), coarse::Bool, minimize::Bool, exact_texts(weights), length(weights); options...))
_optimum_value(optimum) = parse_exact(call(gt_optimum_value, handle_of(optimum)))
_optimum_distribution(optimum) = vec(native(call_remakeably(gt_optimum_distribution, handle_of(optimum))))
_optimum_payoffs(optimum) = vec(native(call_remakeably(gt_optimum_payoffs, handle_of(optimum))))
_optimum_multipliers(optimum) = native(call_remakeably(gt_optimum_multipliers, handle_of(optimum)))
_optimum_to_json(optimum) = call(gt_optimum_to_json, handle_of(optimum))::String
_correlated_face(game, point; options...) = native(call_remakeably(gt_correlated_face, handle_of(game), handle_of(point); options...))
_number_tmne(format; options...) = parse(BigInt, call(gt_number_tmne, c_format(format), length(format); options...))
_newton_polytopes(format; options...) = native(call_remakeably(gt_newton_polytopes, c_format(format), length(format); options...))
_block_derangements_new(format) = native(call_remakeably(gt_block_derangements_new, c_format(format), length(format)))
_block_derangements_elements(cursor) = call(gt_block_derangements_elements, handle_of(cursor))::Int
_block_derangements_next(cursor) = call(gt_block_derangements_next, handle_of(cursor)) != 0
_block_derangements_receivers(cursor) = Int.(call_array(gt_block_derangements_receivers, _block_derangements_elements(cursor), handle_of(cursor))) .+ 1
_matrix_new(entries) = native(call_remakeably(gt_matrix_new, height(entries), width(entries), exact_texts(flattened(entries, width(entries)))))
_matrix_from_int64(entries) = native(call_remakeably(gt_matrix_from_int64, height(entries), width(entries), collect(Int64, flattened(entries, width(entries)))))
_matrix_rows(matrix) = call(gt_matrix_rows, handle_of(matrix))::Int
_matrix_columns(matrix) = call(gt_matrix_columns, handle_of(matrix))::Int
_matrix_entry(matrix, row, column) = parse_exact(call(gt_matrix_entry, handle_of(matrix), offset(row, nothing, "row"), offset(column, nothing, "column")))
_matrix_to_double(matrix) = rows_of(call_array(gt_matrix_to_double, _matrix_rows(matrix) * _matrix_columns(matrix), handle_of(matrix)), _matrix_rows(matrix))
_matrix_to_json(matrix) = call(gt_matrix_to_json, handle_of(matrix))::String
_correlated_polytope(game; options...) = native(call_remakeably(gt_correlated_polytope, handle_of(game); options...))
_polytope_from_points(points) = native(call_remakeably(gt_polytope_from_points, handle_of(points)))
_polytope_from_inequalities(inequalities, equations; options...) = native(call_remakeably(gt_polytope_from_inequalities, handle_of(inequalities), handle_of(equations); options...))
_polytope_ambient_dim(polytope) = call(gt_polytope_ambient_dim, handle_of(polytope))::Int
_polytope_dim(polytope; options...) = call(gt_polytope_dim, handle_of(polytope); options...)::Int
_polytope_vertices(polytope; options...) = native(call_remakeably(gt_polytope_vertices, handle_of(polytope); options...))
_polytope_facets(polytope; options...) = native(call_remakeably(gt_polytope_facets, handle_of(polytope); options...))
_polytope_affine_hull(polytope; options...) = native(call_remakeably(gt_polytope_affine_hull, handle_of(polytope); options...))
_polytope_vertex_facets(polytope; options...) = call(gt_polytope_vertex_facets, handle_of(polytope); options...)::String
_polytope_face_count(polytope, dim; options...) = call(gt_polytope_face_count, handle_of(polytope), natural(dim, "`dim`"); options...)
_polytope_f_vector(polytope; options...) = map(result, call_array(gt_polytope_f_vector, _polytope_dim(polytope; options...) + 1, handle_of(polytope); options...))
_mixed_volume(polytopes; options...) = parse(BigInt, call(gt_mixed_volume, owned_array(gt_polytope, polytopes), length(polytopes); options...))
_polytope_list_len(list) = call(gt_polytope_list_len, handle_of(list))::Int
_polytope_list_get(list, index) = native(call_remakeably(gt_polytope_list_get, handle_of(list), offset(index, _polytope_list_len(list), "index")))
_polytope_to_latex(polytope; options...) = call(gt_polytope_to_latex, handle_of(polytope); options...)::String
_polytope_combinatorial_type(polytope; options...) = call(gt_polytope_combinatorial_type, handle_of(polytope); options...)::String
_polytope_automorphism_count(polytope; options...) = parse(BigInt, call(gt_polytope_automorphism_count, handle_of(polytope); options...))
_polytope_first_vertices(polytope; options...) = native(call_remakeably(gt_polytope_first_vertices, handle_of(polytope); options...))
_polytope_count_vertices(polytope; options...) = call(gt_polytope_count_vertices, handle_of(polytope); options...)
_vertex_batch_vertices(batch) = native(call_remakeably(gt_vertex_batch_vertices, handle_of(batch)))
_vertex_batch_is_last(batch) = call(gt_vertex_batch_is_last, handle_of(batch)) != 0
_vertex_batch_next(batch; options...) = native(call_remakeably(gt_vertex_batch_next, handle_of(batch); options...))
_existence_exists(existence) = decision(call(gt_existence_exists, handle_of(existence)))
_existence_point(existence) = or_nothing(() -> native(call_remakeably(gt_existence_point, handle_of(existence))))
_existence_is_proved(existence) = call(gt_existence_is_proved, handle_of(existence)) != 0
_existence_to_json(existence) = call(gt_existence_to_json, handle_of(existence))::String
_find_point_in_box(ideal, positive, bounds; options...) = native(call_remakeably(gt_find_point_in_box, handle_of(ideal), owned_array(gt_polynomial, positive), length(positive), exact_texts(flattened(bounds, 2)), height(bounds); options...))
_find_point_in_simplex(ideal, positive; options...) = native(call_remakeably(gt_find_point_in_simplex, handle_of(ideal), owned_array(gt_polynomial, positive), length(positive); options...))
_real_parse(value) = native(call_remakeably(gt_real_parse, exact_text(value)))
_real_to_string(number) = call(gt_real_to_string, handle_of(number))::String
_real_to_json(number) = call(gt_real_to_json, handle_of(number))::String
_real_to_double(number) = call(gt_real_to_double, handle_of(number))
_real_to_decimal(number, places; options...) = call(gt_real_to_decimal, handle_of(number), natural(places, "`places`"); options...)::String
_real_degree(number) = call(gt_real_degree, handle_of(number))::Int
_real_minimal_polynomial(number) = call(gt_real_minimal_polynomial, handle_of(number))::String
_real_root_index(number) = call(gt_real_root_index, handle_of(number))::Int + 1
_real_isolating_interval(number) = vec(native(call_remakeably(gt_real_isolating_interval, handle_of(number))))
_real_enclosure(number, bits; options...) = vec(native(call_remakeably(gt_real_enclosure, handle_of(number), natural(bits, "`bits`"); options...)))
_real_sign(number) = call(gt_real_sign, handle_of(number))::Int
_real_compare(a, b) = call(gt_real_compare, handle_of(a), handle_of(b))::Int
_real_add(a, b; options...) = native(call_remakeably(gt_real_add, handle_of(a), handle_of(b); options...))
_real_sub(a, b; options...) = native(call_remakeably(gt_real_sub, handle_of(a), handle_of(b); options...))
_real_mul(a, b; options...) = native(call_remakeably(gt_real_mul, handle_of(a), handle_of(b); options...))
_real_div(a, b; options...) = native(call_remakeably(gt_real_div, handle_of(a), handle_of(b); options...))
_real_to_formula(number) = call(gt_real_to_formula, handle_of(number))::String
_real_to_latex(number) = call(gt_real_to_latex, handle_of(number))::String
_polynomial_real_roots(polynomial; options...) = native(call_remakeably(gt_polynomial_real_roots, handle_of(polynomial); options...))
_real_root_list_len(list) = call(gt_real_root_list_len, handle_of(list))::Int
_real_root_list_get(list, index) = native(call_remakeably(gt_real_root_list_get, handle_of(list), offset(index, _real_root_list_len(list), "index")))
_real_root_list_multiplicity(list, index) = call(gt_real_root_list_multiplicity, handle_of(list), offset(index, _real_root_list_len(list), "index"))::Int
_ideal_real_points(ideal; options...) = native(call_remakeably(gt_ideal_real_points, handle_of(ideal); options...))
_real_point_list_len(list) = call(gt_real_point_list_len, handle_of(list))::Int
_real_point_list_get(list, index) = native(call_remakeably(gt_real_point_list_get, handle_of(list), offset(index, _real_point_list_len(list), "index")))
_real_point_list_to_json(list; options...) = call(gt_real_point_list_to_json, handle_of(list); options...)::String
_real_point_ring(point) = native(call_remakeably(gt_real_point_ring, handle_of(point)))
_real_point_is_proved(point) = call(gt_real_point_is_proved, handle_of(point)) != 0
_real_point_multiplicity(point) = call(gt_real_point_multiplicity, handle_of(point))::Int
_real_point_coordinate(point, index; options...) = native(call_remakeably(gt_real_point_coordinate, handle_of(point), offset(index, _ring_variable_count(_real_point_ring(point)), "index"); options...))
_real_point_enclosure(point, bits; options...) = native(call_remakeably(gt_real_point_enclosure, handle_of(point), natural(bits, "`bits`"); options...))
_real_point_to_double(point; options...) = call_array(gt_real_point_to_double, _ring_variable_count(_real_point_ring(point)), handle_of(point); options...)
_real_point_sign_of(point, polynomial; options...) = call(gt_real_point_sign_of, handle_of(point), handle_of(polynomial); options...)::Int
_real_point_value_of(point, polynomial; options...) = native(call_remakeably(gt_real_point_value_of, handle_of(point), handle_of(polynomial); options...))
_real_point_to_json(point; options...) = call(gt_real_point_to_json, handle_of(point); options...)::String
_real_point_from_coordinates(ring, coordinates; options...) = native(call_remakeably(gt_real_point_from_coordinates, handle_of(ring), owned_array(gt_real, coordinates), length(coordinates); options...))
_totally_mixed_equilibria(game; options...) = native(call_remakeably(gt_totally_mixed_equilibria, handle_of(game); options...))
_totally_mixed_is_proved(equilibria) = call(gt_totally_mixed_is_proved, handle_of(equilibria)) != 0
_totally_mixed_points(equilibria) = native(call_remakeably(gt_totally_mixed_points, handle_of(equilibria)))
_totally_mixed_continuum_count(equilibria) = call(gt_totally_mixed_continuum_count, handle_of(equilibria))::Int
_totally_mixed_continuum_ideal(equilibria, index) = native(call_remakeably(gt_totally_mixed_continuum_ideal, handle_of(equilibria), offset(index, _totally_mixed_continuum_count(equilibria), "index")))
_totally_mixed_continuum_point(equilibria, index) = native(call_remakeably(gt_totally_mixed_continuum_point, handle_of(equilibria), offset(index, _totally_mixed_continuum_count(equilibria), "index")))
_totally_mixed_to_json(equilibria; options...) = call(gt_totally_mixed_to_json, handle_of(equilibria); options...)::String
_totally_mixed_by_parameter(game; options...) = native(call_remakeably(gt_totally_mixed_by_parameter, handle_of(game); options...))
_parametric_count_is_proved(count) = call(gt_parametric_count_is_proved, handle_of(count)) != 0
_parametric_count_len(count) = call(gt_parametric_count_len, handle_of(count))::Int
_parametric_count_value(count, index) = native(call_remakeably(gt_parametric_count_value, handle_of(count), offset(index, _parametric_count_len(count), "index")))
_parametric_count_at(count, value) = count_or_infinity(call(gt_parametric_count_at, handle_of(count), handle_of(value)))
_parametric_count_on_interval(count, index) = count_or_infinity(call(gt_parametric_count_on_interval, handle_of(count), offset(index, _parametric_count_len(count) + 1, "index")))
_parametric_count_to_string(count) = call(gt_parametric_count_to_string, handle_of(count))::String
_parametric_count_to_json(count) = call(gt_parametric_count_to_json, handle_of(count))::String
_game_summary(game; options...) = native(call_remakeably(gt_game_summary, handle_of(game); options...))
_summary_is_complete(summary) = call(gt_summary_is_complete, handle_of(summary)) != 0
_summary_is_proved(summary) = call(gt_summary_is_proved, handle_of(summary)) != 0
_summary_to_string(summary) = call(gt_summary_to_string, handle_of(summary))::String
_summary_to_html(summary) = call(gt_summary_to_html, handle_of(summary))::String
_summary_to_json(summary) = call(gt_summary_to_json, handle_of(summary))::String
_game_report(game) = native(call_remakeably(gt_game_report, handle_of(game)))
_game_report_distributions(game, distributions) = native(call_remakeably(gt_game_report_distributions, handle_of(game), handle_of(distributions)))
_equilibria_report(equilibria, game) = native(call_remakeably(gt_equilibria_report, handle_of(equilibria), handle_of(game)))
_equilibrium_report(point, game) = native(call_remakeably(gt_equilibrium_report, handle_of(point), handle_of(game)))
_reduction_report(reduction, game) = native(call_remakeably(gt_reduction_report, handle_of(reduction), handle_of(game)))
_optimum_report(optimum, game) = native(call_remakeably(gt_optimum_report, handle_of(optimum), handle_of(game)))
_maximin_report(maximin, game, player) = native(call_remakeably(gt_maximin_report, handle_of(maximin), handle_of(game), offset(player, _game_players(game), "player")))
_equilibrium_set_report(answer, game; options...) = native(call_remakeably(gt_equilibrium_set_report, handle_of(answer), handle_of(game); options...))
_refinement_report(refinement, game) = native(call_remakeably(gt_refinement_report, handle_of(refinement), handle_of(game)))
_report_to_string(report) = call(gt_report_to_string, handle_of(report))::String
_report_to_html(report) = call(gt_report_to_html, handle_of(report))::String
_game_report_point(game, point; options...) = native(call_remakeably(gt_game_report_point, handle_of(game), handle_of(point); options...))
_check_nash(game, probabilities; options...) = native(call_remakeably(gt_check_nash, handle_of(game), exact_texts(probabilities), length(probabilities); options...))
_check_correlated(game, coarse, probabilities; options...) = native(call_remakeably(gt_check_correlated, handle_of(game), coarse::Bool, exact_texts(probabilities), length(probabilities); options...))
_check_dependency(game, probabilities; options...) = native(call_remakeably(gt_check_dependency, handle_of(game), exact_texts(probabilities), length(probabilities); options...))
_check_ci(game, model, probabilities; options...) = native(call_remakeably(gt_check_ci, handle_of(game), handle_of(model), exact_texts(probabilities), length(probabilities); options...))
_verdict_is_equilibrium(verdict) = call(gt_verdict_is_equilibrium, handle_of(verdict)) != 0
_verdict_player(verdict) = call(gt_verdict_player, handle_of(verdict))::Int + 1
_verdict_strategy_from(verdict) = optional_index(call(gt_verdict_strategy_from, handle_of(verdict)))
_verdict_strategy_to(verdict) = call(gt_verdict_strategy_to, handle_of(verdict))::Int + 1
_verdict_gain(verdict) = parse_exact(call(gt_verdict_gain, handle_of(verdict)))
_verdict_to_string(verdict) = call(gt_verdict_to_string, handle_of(verdict))::String
_verdict_to_json(verdict) = call(gt_verdict_to_json, handle_of(verdict))::String
_check_nash_at(game, point; options...) = native(call_remakeably(gt_check_nash_at, handle_of(game), handle_of(point); options...))
_check_correlated_at(game, coarse, point; options...) = native(call_remakeably(gt_check_correlated_at, handle_of(game), coarse::Bool, handle_of(point); options...))
_check_dependency_at(game, point; options...) = native(call_remakeably(gt_check_dependency_at, handle_of(game), handle_of(point); options...))
_check_ci_at(game, model, point; options...) = native(call_remakeably(gt_check_ci_at, handle_of(game), handle_of(model), handle_of(point); options...))
_payoffs_at(game, point; options...) = native(call_remakeably(gt_payoffs_at, handle_of(game), handle_of(point); options...))
_ideal_list_items(list) = Ideal[_ideal_list_get(list, index) for index in 1:_ideal_list_len(list)]
_factorization_factors(factorization) = Polynomial[_factorization_factor(factorization, index) for index in 1:_factorization_len(factorization)]
_factorization_multiplicities(factorization) = [_factorization_multiplicity(factorization, index) for index in 1:_factorization_len(factorization)]
_ideal_generators(ideal) = Polynomial[_ideal_generator(ideal, index) for index in 1:_ideal_generator_count(ideal)]
_ring_variable_names(ring) = String[_ring_variable_name(ring, index) for index in 1:_ring_variable_count(ring)]
_ring_variables(ring) = Polynomial[_ring_variable(ring, index) for index in 1:_ring_variable_count(ring)]
_curve_arcs(curve) = Arc[_curve_arc(curve, index) for index in 1:_curve_arc_count(curve)]
_region_cells(region) = SignCell[_region_cell(region, index) for index in 1:_region_cell_count(region)]
_sign_cell_equations(cell) = Polynomial[_sign_cell_equation(cell, index) for index in 1:_sign_cell_equation_count(cell)]
_sign_cell_strict_inequalities(cell) = Polynomial[_sign_cell_strict_inequality(cell, index) for index in 1:_sign_cell_strict_inequality_count(cell)]
_sign_cell_weak_inequalities(cell) = Polynomial[_sign_cell_weak_inequality(cell, index) for index in 1:_sign_cell_weak_inequality_count(cell)]
_equilibria_points(equilibria) = Equilibrium[_equilibria_point(equilibria, index) for index in 1:_equilibria_point_count(equilibria)]
_equilibria_continua(equilibria) = [_equilibria_continuum(equilibria, index) for index in 1:_equilibria_continuum_count(equilibria)]
_equilibria_nash_subsets(equilibria) = Vector{Int}[_equilibria_nash_subset(equilibria, index) for index in 1:_equilibria_nash_subset_count(equilibria)]
_equilibria_components(equilibria) = Vector{Int}[_equilibria_component(equilibria, index) for index in 1:_equilibria_component_count(equilibria)]
_reduction_dominators(reduction) = [_reduction_dominator(reduction, index) for index in 1:size(_reduction_removed(reduction), 1)]
_refinement_qualities(refinement) = Qualities[_refinement_quality(refinement, index) for index in 1:_refinement_quality_count(refinement)]
_refinement_components(refinement) = RefinedComponent[_refinement_component(refinement, index) for index in 1:_refinement_component_count(refinement)]
_refinement_perfect_subsets(refinement) = Vector{Int}[_refinement_perfect_subset(refinement, index) for index in 1:_refinement_perfect_subset_count(refinement)]
_equilibrium_list_items(list) = Equilibrium[_equilibrium_list_get(list, index) for index in 1:_equilibrium_list_len(list)]
_equilibrium_set_components(answer) = Component[_equilibrium_set_component(answer, index) for index in 1:_equilibrium_set_component_count(answer)]
_equilibrium_set_shapes(answer) = Shape[_equilibrium_set_shape(answer, index) for index in 1:_equilibrium_set_shape_count(answer)]
_component_least_payoffs(component; options...) = narrowed([_component_least_payoff(component, index; options...) for index in 1:_component_players(component)])
_component_minimizers(component) = Equilibrium[_component_minimizer(component, index) for index in 1:_component_players(component)]
_component_greatest_payoffs(component; options...) = narrowed([_component_greatest_payoff(component, index; options...) for index in 1:_component_players(component)])
_component_maximizers(component) = Equilibrium[_component_maximizer(component, index) for index in 1:_component_players(component)]
_shape_equations(shape) = Polynomial[_shape_equation(shape, index) for index in 1:_shape_equation_count(shape)]
_shape_inequalities(shape) = Polynomial[_shape_inequality(shape, index) for index in 1:_shape_inequality_count(shape)]
_shape_vertices(shape) = Equilibrium[_shape_vertex(shape, index) for index in 1:_shape_vertex_count(shape)]
_shape_ends(shape) = Equilibrium[_shape_end(shape, index) for index in 1:_shape_end_count(shape)]
_nash_family_values(family) = narrowed([_nash_family_value(family, index) for index in 1:_nash_family_value_count(family)])
_nash_family_on_intervals(family) = Stage[_nash_family_on_interval(family, index) for index in 1:_nash_family_value_count(family) + 1]
_nash_family_at_values(family) = Stage[_nash_family_at_value(family, index) for index in 1:_nash_family_value_count(family)]
_nash_family_branches(family) = Branch[_nash_family_branch(family, index) for index in 1:_nash_family_branch_count(family)]
_branch_support(branch) = Vector{Int}[_branch_support_of(branch, index) for index in 1:_branch_player_count(branch)]
_discriminant_factors(discriminant) = Hypersurface[_discriminant_factor(discriminant, index) for index in 1:_discriminant_factor_count(discriminant)]
_hypersurface_events(factor) = Event[_hypersurface_event(factor, index) for index in 1:_hypersurface_event_count(factor)]
_event_support(event) = Vector{Int}[_event_support_of(event, index) for index in 1:_event_player_count(event)]
_phase_diagram_chambers(diagram) = Chamber[_phase_diagram_chamber(diagram, index) for index in 1:_phase_diagram_chamber_count(diagram)]
_stage_supports(stage) = Support[_stage_support(stage, index) for index in 1:_stage_support_count(stage)]
_support_strategies(support) = Vector{Int}[_support_strategies_of(support, index) for index in 1:_support_player_count(support)]
_polytope_list_items(list) = Polytope[_polytope_list_get(list, index) for index in 1:_polytope_list_len(list)]
_real_root_list_items(list) = narrowed([_real_root_list_get(list, index) for index in 1:_real_root_list_len(list)])
_real_root_list_multiplicities(list) = [_real_root_list_multiplicity(list, index) for index in 1:_real_root_list_len(list)]
_real_point_list_items(list) = RealPoint[_real_point_list_get(list, index) for index in 1:_real_point_list_len(list)]
_real_point_coordinates(point; options...) = narrowed([_real_point_coordinate(point, index; options...) for index in 1:_ring_variable_count(_real_point_ring(point))])
_totally_mixed_continuum_ideals(equilibria) = Ideal[_totally_mixed_continuum_ideal(equilibria, index) for index in 1:_totally_mixed_continuum_count(equilibria)]
_totally_mixed_continuum_points(equilibria) = RealPoint[_totally_mixed_continuum_point(equilibria, index) for index in 1:_totally_mixed_continuum_count(equilibria)]
_parametric_count_values(count) = narrowed([_parametric_count_value(count, index) for index in 1:_parametric_count_len(count)])
_parametric_count_on_intervals(count) = [_parametric_count_on_interval(count, index) for index in 1:_parametric_count_len(count) + 1]
