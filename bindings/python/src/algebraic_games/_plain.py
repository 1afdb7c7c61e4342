# Made from include/gametheory.h by `make header`; do not edit.
from __future__ import annotations

import math
from collections.abc import Iterable
from fractions import Fraction
from typing import TYPE_CHECKING, cast

from . import _conversions as cv
from . import _labels
from . import _runtime as rt
from ._conversions import Number

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import Options
    from ._algebra import Ideal, Polynomial, PolynomialMatrix, Ring, RingMap
    from ._answers import Optimum, Reduction, Verdict
    from ._equilibria import Continuum, Equilibria, Equilibrium, ParametricCount, TotallyMixedEquilibria
    from ._games import Game
    from ._models import CIModel, ProbabilityRing
    from ._polytopes import Matrix, Polytope
    from ._reals import RealAlgebraic, RealPoint, RealPointList


class Arc(rt.Handle):
    """A path of totally mixed equilibria that meets no other, except at its ends."""

    _type = "gt_arc"

    @property
    def ends(self) -> tuple[RealPoint, ...]:
        """Its two ends, or none if it is a loop. An end has a cell of probability 0, or is a singular point of the
        variety.
        """
        return _arc_ends(self)

    @property
    def points(self) -> tuple[RealPoint, ...]:
        """Some of its equilibria, at least one, in their order from the first end."""
        return _arc_points(self)


class BlockDerangements(rt.Handle):
    """A cursor over the block derangements of a format, which holds one at a time. Player i with d strategies owns the
    elements (i, 0) to (i, d - 2). A block derangement gives each player as many elements as they own, but none of their
    own.
    """

    _type = "gt_block_derangements"


class Boxes(rt.Handle):
    """Closed boxes of payoffs, each a row with the least and the greatest payoff of each player in turn."""

    _type = "gt_boxes"

    @property
    def inside(self) -> tuple[tuple[Fraction, ...], ...]:
        """The boxes all of whose points are in the region."""
        return _boxes_inside(self)

    @property
    def outside(self) -> tuple[tuple[Fraction, ...], ...]:
        """The boxes that have no point of it."""
        return _boxes_outside(self)

    @property
    def undecided(self) -> tuple[tuple[Fraction, ...], ...]:
        """The others. They lie along its boundary, or cover it where it has no interior."""
        return _boxes_undecided(self)

    def to_json(self) -> str:
        """JSON with the keys version, inside, outside and undecided."""
        return _boxes_to_json(self)


class Branch(rt.Handle):
    """An equilibrium with one support for each value of the parameter in an open interval, on which it is analytic."""

    _type = "gt_branch"

    @property
    def low(self) -> Fraction | RealAlgebraic | None:
        """The lower end of its interval, unless that is infinite."""
        return _branch_low(self)

    @property
    def high(self) -> Fraction | RealAlgebraic | None:
        """The upper end of its interval, unless that is infinite."""
        return _branch_high(self)

    @property
    def point(self) -> RealPoint:
        """The branch at one rational value, which is the last coordinate, as a point of the Nash ring."""
        return _branch_point(self)

    def polynomial(self, player: int, strategy: int) -> Polynomial:
        """The irreducible polynomial in a probability and the parameter that vanishes on the branch. The probability is
        that root which goes on analytically from `point`.
        """
        return _branch_polynomial(self, player, strategy)

    def formula(self, player: int, strategy: int) -> str:
        """A probability as a rational function of the parameter, as in "x/(x + 2)". The text is empty if it is none."""
        return _branch_formula(self, player, strategy)

    @property
    def support(self) -> tuple[tuple[int, ...], ...]:
        """Each player's strategies in the support, ascending."""
        return _branch_support(self)


class Chamber(rt.Handle):
    """A largest connected part of the plane in which the equilibria by support are the same, off the discriminant."""

    _type = "gt_chamber"

    @property
    def point(self) -> tuple[Fraction, ...]:
        """Values of the two parameters in it, at which the discriminant does not vanish."""
        return _chamber_point(self)

    @property
    def stage(self) -> Stage:
        """The number of its equilibria with each support."""
        return _chamber_stage(self)

    @property
    def equilibria(self) -> Equilibria:
        """All the equilibria at its point."""
        return _chamber_equilibria(self)


class CIModelBase(rt.Changeable):
    """A set of conditional independence statements about the players of a game."""

    _type = "gt_ci_model"

    @property
    def players(self) -> int:
        """The number of players."""
        return _ci_model_players(self)


class Component(rt.Handle):
    """A connected component of the set of equilibria."""

    _type = "gt_component"

    @property
    def dim(self) -> int:
        """The largest dimension of its continua, or 0 if it is one point."""
        return _component_dim(self)

    @property
    def point_count(self) -> int:
        """The length of `points`."""
        return _component_point_count(self)

    @property
    def points(self) -> tuple[int, ...]:
        """The ascending indices of the points that lie in it."""
        return _component_points(self)

    @property
    def continuum_count(self) -> int:
        """The length of `continua`."""
        return _component_continuum_count(self)

    @property
    def continua(self) -> tuple[int, ...]:
        """The ascending indices of the continua that meet it. A curved one can meet several components."""
        return _component_continua(self)

    @property
    def players(self) -> int:
        """The number of players."""
        return _component_players(self)

    def least_payoffs(self, **options: Unpack[Options]) -> tuple[Fraction | RealAlgebraic, ...]:
        """Each player's least payoff on it. Every payoff from the least to the greatest occurs."""
        return _component_least_payoffs(self, **options)

    @property
    def minimizers(self) -> tuple[Equilibrium, ...]:
        """Each player's equilibrium of least payoff on it."""
        return _component_minimizers(self)

    def greatest_payoffs(self, **options: Unpack[Options]) -> tuple[Fraction | RealAlgebraic, ...]:
        """Each player's greatest payoff on it. Every payoff from the least to the greatest occurs."""
        return _component_greatest_payoffs(self, **options)

    @property
    def maximizers(self) -> tuple[Equilibrium, ...]:
        """Each player's equilibrium of greatest payoff on it."""
        return _component_maximizers(self)


class ContinuumBase(rt.Handle):
    """Infinitely many equilibria: those with one support on one irreducible variety, and their limits."""

    _type = "gt_continuum"

    @property
    def dim(self) -> int:
        """The dimension, at least 1, of the continuum and of its variety."""
        return _continuum_dim(self)

    @property
    def point(self) -> Equilibrium:
        """An equilibrium of the continuum. Its support is that of the continuum."""
        return _continuum_point(self)

    @property
    def is_saturated(self) -> bool:
        """Whether the search reached the ideal of `continuum_ideal`, so that asking for it costs nothing."""
        return _continuum_is_saturated(self)

    @property
    def equations(self) -> Ideal:
        """An ideal whose saturation by the probabilities of the support is that of `continuum_ideal`. It is always at
        hand, and is the prime itself if `is_saturated`.
        """
        return _continuum_equations(self)


class Curve(rt.Handle):
    """All the totally mixed equilibria of a model, where they have dimension at most 1."""

    _type = "gt_curve"

    @property
    def isolated(self) -> tuple[RealPoint, ...]:
        """The equilibria that have no other nearby."""
        return _curve_isolated(self)

    @property
    def is_proved(self) -> bool:
        """Whether no part of the answer rests on a random choice."""
        return _curve_is_proved(self) and self._is_proved

    def to_json(self) -> str:
        """JSON with the keys version, proved, arcs and isolated."""
        return _curve_to_json(self)

    @property
    def arcs(self) -> tuple[Arc, ...]:
        """The arcs."""
        return _curve_arcs(self)


class Discriminant(rt.Reported):
    """The polynomials in a game's parameters at which its equilibria can change."""

    _type = "gt_discriminant"

    @property
    def is_proved(self) -> bool:
        """Whether no part of the answer rests on a random choice."""
        return _discriminant_is_proved(self) and self._is_proved

    def to_json(self) -> str:
        """The whole answer as JSON; docs/families.md describes its keys."""
        return _discriminant_to_json(self)

    def report(self) -> Report:
        """Each factor with what happens there, in the game's labels."""
        return _discriminant_report(self)

    @property
    def factors(self) -> tuple[Hypersurface, ...]:
        """The factors, by degree and then by their number of terms."""
        return _discriminant_factors(self)


class Drawing(rt.Handle):
    """A picture that can be written as SVG or as TikZ."""

    _type = "gt_drawing"

    def to_svg(self) -> str:
        """An SVG document."""
        return _drawing_to_svg(self)

    def to_tikz(self) -> str:
        """A tikzpicture, which needs only the package tikz."""
        return _drawing_to_tikz(self)

    def _repr_svg_(self) -> str:
        return self.to_svg()


class EquilibriaBase(rt.Reported):
    """The Nash equilibria of a game: points, and continua if there are infinitely many."""

    _type = "gt_equilibria"

    def to_json(self) -> str:
        """The whole answer as JSON; docs/equilibria.md describes its keys."""
        return _equilibria_to_json(self)

    @property
    def is_complete(self) -> bool:
        """Whether the points and continua cover every equilibrium. After a time limit they need not. `is_proved` tells
        what that rests on.
        """
        return _equilibria_is_complete(self)

    @property
    def is_proved(self) -> bool:
        """Whether no part of the answer rests on a random choice."""
        return _equilibria_is_proved(self) and self._is_proved

    @property
    def is_finite(self) -> bool | None:
        """Whether there are finitely many equilibria. A time limit can leave it undecided."""
        return _equilibria_is_finite(self)

    @property
    def missing_parts(self) -> tuple[int, ...]:
        """The parts that `merge_equilibria` was not given, ascending and counted from 0."""
        return _equilibria_missing_parts(self)

    def report(self, game: Game) -> Report:
        """A table of every point and continuum, in the labels of the `game` that was asked about."""
        return _equilibria_report(self, game)

    @property
    def points(self) -> tuple[Equilibrium, ...]:
        """The points. For one or two players they are the extreme equilibria. For more, they include every isolated
        equilibrium and the point of each continuum.
        """
        return _equilibria_points(self)

    @property
    def continua(self) -> tuple[Continuum, ...]:
        """The continua. Where at most two players have a choice, they are the maximal Nash subsets with more than one
        vertex, in the same order.
        """
        return _equilibria_continua(self)

    @property
    def nash_subsets(self) -> tuple[tuple[int, ...], ...]:
        """For each index: Gives the vertices of a maximal Nash subset, as ascending indices for `equilibria_point`.
        Undefined if more than two players have a choice, or if the answer is not complete.
        """
        return _equilibria_nash_subsets(self)

    @property
    def components(self) -> tuple[tuple[int, ...], ...]:
        """For each index: Gives the points of a connected component, as ascending indices for `equilibria_point`.
        Undefined if more than two players have a choice, or if the answer is not complete.
        """
        return _equilibria_components(self)


class EquilibriumBase(rt.Reported):
    """One Nash equilibrium. Its arrays run through the strategies of player 0, then those of player 1, and so on."""

    _type = "gt_equilibrium"

    def to_json(self) -> str:
        """The point as JSON, as it stands among the points of `to_json`."""
        return _equilibrium_to_json(self)

    @property
    def players(self) -> int:
        """The number of players."""
        return _equilibrium_players(self)

    @property
    def format(self) -> tuple[int, ...]:
        """Each player's number of strategies."""
        return _equilibrium_format(self)

    @property
    def is_isolated(self) -> bool | None:
        """Whether no other equilibrium is arbitrarily near. A time limit or `find_nash_equilibrium` can leave it
        undecided.
        """
        return _equilibrium_is_isolated(self)

    @property
    def approx(self) -> tuple[tuple[float, ...], ...]:
        """The probabilities, each within one unit in its last place."""
        return _equilibrium_approx(self)

    @property
    def approx_payoffs(self) -> tuple[float, ...]:
        """Each player's expected payoff; infinite beyond the range of doubles."""
        return _equilibrium_approx_payoffs(self)

    @property
    def is_known_rational(self) -> bool:
        """Whether the search found the probabilities as rationals, so that the exact ones cost nothing. It always does
        where at most two players have a choice. Otherwise they may still be rational.
        """
        return _equilibrium_is_known_rational(self)

    def report(self, game: Game) -> Report:
        """A table of the mixes and the payoffs, in the labels of the `game` that was asked about."""
        return _equilibrium_report(self, game)


class EquilibriumBatch(rt.Handle):
    """Some Nash equilibria of a game, and the place at which their stream goes on."""

    _type = "gt_equilibrium_batch"


class EquilibriumList(rt.Handle):
    """A list of equilibria."""

    _type = "gt_equilibrium_list"


class EquilibriumSet(rt.Reported):
    """All Nash equilibria, with their connected components and the shapes of their continua."""

    _type = "gt_equilibrium_set"

    @property
    def equilibria(self) -> Equilibria:
        """The points and the continua, as `nash_equilibria` does."""
        return _equilibrium_set_equilibria(self)

    @property
    def is_complete(self) -> bool:
        """Whether the time limit left nothing open."""
        return _equilibrium_set_is_complete(self)

    @property
    def is_proved(self) -> bool:
        """Whether no part of the answer rests on a random choice."""
        return _equilibrium_set_is_proved(self) and self._is_proved

    def to_json(self) -> str:
        """The whole answer as JSON; docs/components.md describes its keys."""
        return _equilibrium_set_to_json(self)

    def to_latex(self, game: Game, **options: Unpack[Options]) -> str:
        """The components and their maximal pieces as paragraphs of LaTeX, in the labels of the `game` that was asked
        about.
        """
        return _equilibrium_set_to_latex(self, game, **options)

    def report(self, game: Game, **options: Unpack[Options]) -> Report:
        """Each component with its payoffs and its maximal pieces, in the labels of the `game` that was asked about."""
        return _equilibrium_set_report(self, game, **options)

    @property
    def components(self) -> tuple[Component, ...]:
        """The connected components, in the order of their first points. There are none if the time ran out before."""
        return _equilibrium_set_components(self)

    @property
    def shapes(self) -> tuple[Shape, ...]:
        """The shapes, in the order of the continua. There are none if the time ran out before."""
        return _equilibrium_set_shapes(self)


class Event(rt.Handle):
    """What happens to a solution of a support's equations. It is an equilibrium only where it is real and meets the
    inequalities.
    """

    _type = "gt_event"

    @property
    def kind(self) -> str:
        """Gives "meeting" for two solutions that meet, "leaving" for a probability that becomes 0, "best_response" for
        an unused strategy that becomes one, "special" for solutions that no nearby parameters have, or "continuum" for
        one that may change.
        """
        return _event_kind(self)

    @property
    def player(self) -> int | None:
        """The player whose strategy leaves, or becomes a best response."""
        return _event_player(self)

    @property
    def strategy(self) -> int | None:
        """The strategy that leaves, or becomes a best response."""
        return _event_strategy(self)

    @property
    def support(self) -> tuple[tuple[int, ...], ...]:
        """Each player's strategies in the support, ascending."""
        return _event_support(self)


class Existence(rt.Handle):
    """Yes with a point, no with a proof, or undecided at the time limit."""

    _type = "gt_existence"

    @property
    def exists(self) -> bool | None:
        """Whether there is a point."""
        return _existence_exists(self)

    @property
    def point(self) -> RealPoint | None:
        """The point."""
        return _existence_point(self)

    @property
    def is_proved(self) -> bool:
        """Whether it is decided, and nothing that it was given rests on a random choice."""
        return _existence_is_proved(self) and self._is_proved

    def to_json(self) -> str:
        """JSON with the keys version, exists, proved and point."""
        return _existence_to_json(self)


class Factorization(rt.Handle):
    """A polynomial as a number times powers of distinct irreducible factors. These are monic over ZZ/p, and over QQ
    have coprime integer coefficients and a positive leading one.
    """

    _type = "gt_factorization"


class GameBase(rt.Changeable):
    """A finite game in normal form: a payoff tensor for each player, and labels."""

    _type = "gt_game"

    def maximin(self, player: int | str, **options: Unpack[Options]) -> Maximin:
        """Finds the highest expected payoff that one mix gives `player` against every pure profile of the others. For
        two players with a constant sum, their two maximin strategies are an equilibrium. Undefined over ZZ/p and with
        parameters.
        """
        return _game_maximin(self, player, **options)

    def to_csv(self) -> str:
        """Writes a game as CSV, with a row for each profile. No label in it can turn into a spreadsheet's formula.
        Undefined over ZZ/p or with parameters.
        """
        return _game_to_csv(self)

    def to_json(self) -> str:
        """Writes a game as JSON, with all its labels."""
        return _game_to_json(self)

    def to_nfg(self) -> str:
        """Writes a game as Gambit's .nfg in outcome form, with all its labels. Undefined over ZZ/p or with parameters."""
        return _game_to_nfg(self)

    def to_nfg_payoff_form(self) -> str:
        """As `to_nfg`, in the shorter payoff form, which has no place for the labels of outcomes."""
        return _game_to_nfg_payoff_form(self)

    @staticmethod
    def random(format: Iterable[int], seed: int, *, coefficients: str | Ring = "QQ") -> Game:
        """Makes a game with independent uniform payoffs: integers from -1000 to 1000 over QQ, any residue over ZZ/p. A
        seed gives the same game on every platform.
        """
        return _game_random(format, coefficients, seed)

    @staticmethod
    def random_in_range(format: Iterable[int], low: int, high: int, seed: int, *, coefficients: str | Ring = "QQ") -> Game:
        """As `random`, with integers from `low` to `high`, both included."""
        return _game_random_in_range(format, coefficients, low, high, seed)

    @staticmethod
    def random_generic(format: Iterable[int], seed: int, *, coefficients: str | Ring = "QQ", kind: str = "general") -> Game:
        """Makes a random game that is generic enough for a census: its free payoffs are integers up to 10^9 in size, or
        any residues. The `kind` is "general", "symmetric" or "zero-sum".
        """
        return _game_random_generic(format, coefficients, kind, seed)

    @property
    def players(self) -> int:
        """The number of players."""
        return _game_players(self)

    @property
    def cells(self) -> int:
        """The number of cells, which are the pure strategy profiles."""
        return _game_cells(self)

    @property
    def format(self) -> tuple[int, ...]:
        """Each player's number of strategies."""
        return _game_format(self)

    @property
    def title(self) -> str:
        """The title. Like every label, it is "" until it is set."""
        return _game_title(self)

    @property
    def comment(self) -> str:
        """The longer description."""
        return _game_comment(self)

    def set_payoff(self, player: int | str, profile: Iterable[int | str], value: Number) -> None:
        """Sets one payoff. `profile` holds a strategy for each player. `value` is a number such as "3", "-2/3" or
        "0.25", or a polynomial in the parameters such as "1 + 2*e".
        """
        _game_set_payoff(self, player, profile, value)

    def to_latex(self) -> str:
        """The payoffs as LaTeX tables, which need no package."""
        return _game_to_latex(self)

    def summary(self, **options: Unpack[Options]) -> Summary:
        """Finds the equilibria, the dominated strategies, and the best and worst correlated welfare, all within the
        time limit, or within ten seconds if there is none. What a limit leaves open is marked, and is no error.
        Undefined over ZZ/p and with parameters.
        """
        return _game_summary(self, **options)

    def report(self) -> Report:
        """The payoff table, with at most 64 rows and 16 columns."""
        return _game_report(self)

    def report_distributions(self, distributions: Iterable[Iterable[Number]]) -> Report:
        """A table of the rows of `distributions`, each with a column for each cell, and their expected payoffs.
        Undefined over ZZ/p and with parameters.
        """
        return _game_report_distributions(self, distributions)

    def report_point(self, point: RealPoint, **options: Unpack[Options]) -> Report:
        """A distribution on the cells and its payoffs, in the labels of the game. Irrational numbers are rounded."""
        return _game_report_point(self, point, **options)


class GenericVariety(rt.Handle):
    """The size of the Spohn CI variety of a generic game."""

    _type = "gt_generic_variety"

    @property
    def dim(self) -> int:
        """The projective dimension, one less than that of the ideal; -1 if it is empty."""
        return _generic_variety_dim(self)

    @property
    def degree(self) -> int:
        """The degree, in decimal."""
        return _generic_variety_degree(self)

    @property
    def genus(self) -> int:
        """The arithmetic genus, in decimal, if it is a connected curve, and otherwise -1."""
        return _generic_variety_genus(self)

    @property
    def is_proved(self) -> bool:
        """Whether it comes from a formula, and not from a random game."""
        return _generic_variety_is_proved(self) and self._is_proved

    def to_json(self) -> str:
        """JSON with the keys version, proved, dim, degree and genus."""
        return _generic_variety_to_json(self)


class Hypersurface(rt.Handle):
    """A factor of a discriminant, with what happens where it vanishes."""

    _type = "gt_hypersurface"

    @property
    def polynomial(self) -> Polynomial:
        """The irreducible polynomial in the parameters."""
        return _hypersurface_polynomial(self)

    @property
    def events(self) -> tuple[Event, ...]:
        """The events, by kind and then by support."""
        return _hypersurface_events(self)


class IdealBase(rt.Handle):
    """An ideal of a polynomial ring, given by generators. It keeps what has been computed about it."""

    _type = "gt_ideal"

    def minimal_primes(self, **options: Unpack[Options]) -> tuple[Ideal, ...]:
        """The minimal primes over the ideal's own field, by descending dimension, then ascending degree, then basis.
        The unit ideal has none.
        """
        return _ideal_decompose(self, **options)

    def primary_decomposition(self, **options: Unpack[Options]) -> tuple[Ideal, ...]:
        """An irredundant primary decomposition, whose components have distinct radicals. The unit ideal has no
        components.
        """
        return _ideal_primary_decomposition(self, **options)

    def associated_primes(self, **options: Unpack[Options]) -> tuple[Ideal, ...]:
        """The radicals of the components of `primary_decomposition`, in their order."""
        return _ideal_associated_primes(self, **options)

    def radical(self, **options: Unpack[Options]) -> Ideal:
        """The radical."""
        return _ideal_radical(self, **options)

    def is_prime(self, **options: Unpack[Options]) -> bool:
        """Whether the ideal is prime over its own field. The unit ideal is not."""
        return _ideal_is_prime(self, **options)

    @staticmethod
    def from_json(json: str) -> Ideal:
        """Reads what `to_json` writes."""
        return _ideal_from_json(json)

    @property
    def ring(self) -> Ring:
        """The ring of an ideal."""
        return _ideal_ring(self)

    @property
    def is_groebner_basis(self) -> bool:
        """Whether the ideal was made as a reduced Groebner basis, as the results of most operations are. It computes
        nothing.
        """
        return _ideal_is_groebner_basis(self)

    @property
    def is_proved(self) -> bool:
        """Whether no call that led to this ideal rests on a random choice. For what is later computed about it, see
        `context_all_proved`.
        """
        return _ideal_is_proved(self) and self._is_proved

    def to_json(self) -> str:
        """Gives {"version": 1, "variables": [...], "characteristic": 0, "generators": [...]}, with the generators
        expanded.
        """
        return _ideal_to_json(self)

    def to_macaulay2(self) -> str:
        """Macaulay2 input that defines the ring R and the ideal I. p_0_1 becomes p_{0,1}. A variable whose name could
        be reserved is renamed, with a comment.
        """
        return _ideal_to_macaulay2(self)

    def to_singular(self) -> str:
        """Singular input that defines the ring R and the ideal I. A variable whose name could be reserved is renamed,
        with a comment. Unsupported for a ring without variables.
        """
        return _ideal_to_singular(self)

    def to_msolve(self) -> str:
        """An input file for msolve, with the names of `to_singular`. Unsupported for a ring without variables and for
        the zero ideal.
        """
        return _ideal_to_msolve(self)

    def groebner_basis(self, **options: Unpack[Options]) -> Ideal:
        """The same ideal, generated by its reduced Groebner basis for grevlex, in ascending order of leading terms. The
        elements are monic over ZZ/p; over QQ they have coprime integer coefficients, the first positive.
        """
        return _ideal_groebner_basis(self, **options)

    def minimal_generators(self, **options: Unpack[Options]) -> Ideal:
        """The same ideal with generators of which none can be left out."""
        return _ideal_minimal_generators(self, **options)

    def normal_form(self, polynomial: Polynomial, **options: Unpack[Options]) -> Polynomial:
        """The remainder of a polynomial on division by the Groebner basis."""
        return _ideal_normal_form(self, polynomial, **options)

    def dim(self, **options: Unpack[Options]) -> int:
        """The Krull dimension of the quotient ring, parameters included; -1 for the unit ideal."""
        return _ideal_dim(self, **options)

    def codim(self, **options: Unpack[Options]) -> int:
        """The number of variables less `dim`."""
        return _ideal_codim(self, **options)

    def degree(self, **options: Unpack[Options]) -> int:
        """The degree of the ideal of grevlex leading terms; 0 for the unit ideal."""
        return _ideal_degree(self, **options)

    def intersection(self, b: Ideal, **options: Unpack[Options]) -> Ideal:
        """The intersection of two ideals of one ring."""
        return _ideal_intersection(self, b, **options)

    def quotient(self, divisor: Ideal, **options: Unpack[Options]) -> Ideal:
        """The polynomials whose products with `divisor` lie in `ideal`."""
        return _ideal_quotient(self, divisor, **options)

    def saturation(self, divisor: Ideal, **options: Unpack[Options]) -> Ideal:
        """The polynomials whose products with some power of `divisor` lie in `ideal`."""
        return _ideal_saturation(self, divisor, **options)

    def hilbert_polynomial(self, **options: Unpack[Options]) -> Polynomial:
        """The Hilbert polynomial, in QQ[t], of the projective scheme of a homogeneous ideal, and of the projective
        closure of any other.
        """
        return _ideal_hilbert_polynomial(self, **options)

    def genus(self, **options: Unpack[Options]) -> int:
        """The arithmetic genus (-1)^r (P(0) - 1), for the Hilbert polynomial P of degree r. Undefined for an empty
        scheme.
        """
        return _ideal_genus(self, **options)

    def singular_locus(self, **options: Unpack[Options]) -> Ideal:
        """An ideal whose zeros are the points where the affine scheme is not smooth. If all minimal primes have one
        codimension, it is the sum with the Jacobian's minors of that size.
        """
        return _ideal_singular_locus(self, **options)

    def is_smooth(self, *, projective: bool = False, **options: Unpack[Options]) -> bool:
        """Whether the affine scheme is smooth, or with `projective` the projective scheme of a homogeneous ideal. It
        lists no minors.
        """
        return _ideal_is_smooth(self, projective, **options)

    def real_points(self, **options: Unpack[Options]) -> tuple[RealPoint, ...]:
        """The distinct real points of an ideal of dimension 0 over QQ, in lexicographic order. The unit ideal has none.
        Positive dimension is an invalid argument, and over ZZ/p the result is undefined.
        """
        return _ideal_real_points(self, **options)

    @property
    def generators(self) -> tuple[Polynomial, ...]:
        """Each generator."""
        return _ideal_generators(self)


class IdealList(rt.Handle):
    """A list of ideals of one ring."""

    _type = "gt_ideal_list"


class MatrixBase(rt.Handle):
    """A matrix of exact rational numbers."""

    _type = "gt_matrix"


class Maximin(rt.Handle):
    """The most that a player can secure, with a mix that secures it and the others' answer to every mix."""

    _type = "gt_maximin"

    @property
    def value(self) -> Fraction:
        """The payoff that the player can secure, in lowest terms."""
        return _maximin_value(self)

    @property
    def strategy(self) -> tuple[Fraction, ...]:
        """A mix that never earns less than the value, as one row with a column for each of the player's strategies."""
        return _maximin_strategy(self)

    @property
    def punishment(self) -> tuple[Fraction, ...]:
        """A distribution against which no strategy earns more than the value, as one row with a column for each profile
        of the others, in row-major order.
        """
        return _maximin_punishment(self)

    def to_json(self) -> str:
        """JSON such as `{"value":"6/5","strategy":["2/5","3/5"],"punishment":["2/5","3/5"]}`."""
        return _maximin_to_json(self)

    def report(self, game: Game, player: int | str) -> Report:
        """The value and the two mixes, in the labels of the `game` and for the `player` that were asked about."""
        return _maximin_report(self, game, player)


class NashFamily(rt.Reported):
    """The Nash equilibria of a game for each value of its parameter."""

    _type = "gt_nash_family"

    @property
    def is_proved(self) -> bool:
        """Whether no part of the answer rests on a random choice."""
        return _nash_family_is_proved(self) and self._is_proved

    def to_json(self) -> str:
        """The whole answer as JSON; docs/families.md describes its keys."""
        return _nash_family_to_json(self)

    def report(self) -> Report:
        """The equilibria on each interval and at each value, and then the branches, in the game's labels."""
        return _nash_family_report(self)

    def at(self, value: Number) -> Stage:
        """The equilibria at any value in the interval that was asked about."""
        return _nash_family_at(self, value)

    def points_at(self, value: Number, **options: Unpack[Options]) -> tuple[RealPoint, ...]:
        """The exact equilibria at a value, on the supports that have finitely many there, as points of the Nash ring. A
        value of high degree takes long.
        """
        return _nash_family_points_at(self, value, **options)

    def draw(self, player: int, strategy: int, **options: Unpack[Options]) -> Drawing:
        """Draws the bifurcation diagram: one strategy's probability in all the equilibria, against the parameter."""
        return _nash_family_draw(self, player, strategy, **options)

    @property
    def values(self) -> tuple[Fraction | RealAlgebraic, ...]:
        """The values at which the equilibria change. They ascend."""
        return _nash_family_values(self)

    @property
    def on_intervals(self) -> tuple[Stage, ...]:
        """The stages on the open intervals, from that below all values to that above them."""
        return _nash_family_on_intervals(self)

    @property
    def at_values(self) -> tuple[Stage, ...]:
        """The stages at the values."""
        return _nash_family_at_values(self)

    @property
    def branches(self) -> tuple[Branch, ...]:
        """The branches, by their lower ends. But for finitely many values, they are the equilibria on the supports that
        have finitely many.
        """
        return _nash_family_branches(self)


class OptimumBase(rt.Reported):
    """The optimum of a linear objective over the correlated equilibria, and a distribution that attains it."""

    _type = "gt_optimum"

    @property
    def value(self) -> Fraction:
        """The optimal value in lowest terms, such as "12/5"."""
        return _optimum_value(self)

    @property
    def distribution(self) -> tuple[Fraction, ...]:
        """A vertex of the polytope that attains the value, as one row with a column for each cell."""
        return _optimum_distribution(self)

    @property
    def payoffs(self) -> tuple[Fraction, ...]:
        """The expected payoffs under that distribution, as one row with a column for each player."""
        return _optimum_payoffs(self)

    def to_json(self) -> str:
        """JSON such as `{"value":"5","distribution":["1","0","0","0"],"payoffs":["3","2"],"multipliers":[]}`."""
        return _optimum_to_json(self)

    def report(self, game: Game) -> Report:
        """The value and the distribution, in the labels of the `game` that was asked about."""
        return _optimum_report(self, game)


class ParametricCountBase(rt.Handle):
    """The number of totally mixed Nash equilibria for every real value of a game's parameter."""

    _type = "gt_parametric_count"

    @property
    def is_proved(self) -> bool:
        """Whether no part of the answer rests on a random choice."""
        return _parametric_count_is_proved(self) and self._is_proved

    def __str__(self) -> str:
        """A line for each interval and each value, such as "-3/2 < e < 0: 2"."""
        return _parametric_count_to_string(self).rstrip("\n")

    def to_json(self) -> str:
        """JSON with the keys version, parameter, proved, values, at_values and on_intervals."""
        return _parametric_count_to_json(self)

    @property
    def values(self) -> tuple[Fraction | RealAlgebraic, ...]:
        """The values at which the count changes. They ascend. There is one interval more."""
        return _parametric_count_values(self)

    @property
    def on_intervals(self) -> tuple[float, ...]:
        """For each index: Gives the count on the open interval below value `index`, or above the last."""
        return _parametric_count_on_intervals(self)


class PhaseDiagram(rt.Reported):
    """The chambers of a family with two parameters."""

    _type = "gt_phase_diagram"

    @property
    def is_proved(self) -> bool:
        """Whether no part of the answer rests on a random choice."""
        return _phase_diagram_is_proved(self) and self._is_proved

    def to_json(self) -> str:
        """The whole answer as JSON; docs/families.md describes its keys."""
        return _phase_diagram_to_json(self)

    def report(self) -> Report:
        """Each chamber with its equilibria by support, and then the factors that part them, in the game's labels."""
        return _phase_diagram_report(self)

    @property
    def discriminant(self) -> Discriminant:
        """The family's discriminant."""
        return _phase_diagram_discriminant(self)

    @property
    def walls(self) -> tuple[int, ...]:
        """The ascending indices of those factors of the discriminant that part two chambers somewhere."""
        return _phase_diagram_walls(self)

    def locate(self, point: Iterable[Number], **options: Unpack[Options]) -> int:
        """The index of the chamber that holds a `point`, which has a value for each parameter. Undefined on a factor of
        the discriminant.
        """
        return _phase_diagram_locate(self, point, **options)

    def draw(self, *, window: Iterable[Number] = (), **options: Unpack[Options]) -> Drawing:
        """Draws the chambers. The `window` is the least and the greatest value of the first parameter, and then of the
        second. Without `window`, the picture shows the points of most chambers.
        """
        return _phase_diagram_draw(self, window, **options)

    @property
    def chambers(self) -> tuple[Chamber, ...]:
        """The chambers, from the left and then from the bottom."""
        return _phase_diagram_chambers(self)


class PolynomialBase(rt.Handle):
    """A polynomial and its ring. Terms come in descending grevlex order. Over ZZ/p the coefficient of a term is an
    integer from 1 to p - 1.
    """

    _type = "gt_polynomial"

    def gcd(self, b: Polynomial, **options: Unpack[Options]) -> Polynomial:
        """The greatest common divisor, scaled as the factors of a `Factorization` are; 0 for two zeros."""
        return _polynomial_gcd(self, b, **options)

    @property
    def ring(self) -> Ring:
        """The ring of a polynomial."""
        return _polynomial_ring(self)

    def __str__(self) -> str:
        """The expanded text, as in "3*x*y^2 - 2/3*z". Residues modulo p appear as the integers of least absolute value."""
        return _polynomial_to_string(self).rstrip("\n")

    @property
    def degree(self) -> int:
        """The total degree; -1 for zero."""
        return _polynomial_degree(self)

    @property
    def is_homogeneous(self) -> bool:
        """Whether all terms have one degree."""
        return _polynomial_is_homogeneous(self)

    @property
    def term_count(self) -> int:
        """The number of terms."""
        return _polynomial_term_count(self)

    @property
    def exponents(self) -> tuple[tuple[int, ...], ...]:
        """The exponents of all terms, a row for each term."""
        return _polynomial_exponents(self)

    def to_latex(self) -> str:
        """LaTeX for math mode, in which p_0_1 has the subscript 0,1."""
        return _polynomial_to_latex(self)

    @property
    def denominator(self) -> Polynomial:
        """Over a field of fractions, gives the polynomial in its parameters by which the terms are divided; otherwise
        1.
        """
        return _polynomial_denominator(self)


class PolynomialMatrixBase(rt.Handle):
    """A matrix of polynomials of one ring, with at least one row and one column."""

    _type = "gt_polynomial_matrix"


class PolytopeBase(rt.Handle):
    """A bounded convex polyhedron with rational vertices, which may be empty or not full-dimensional. Each property is
    computed when first asked for, and kept. A call that fails leaves it usable.
    """

    _type = "gt_polytope"

    @staticmethod
    def from_points(points: Iterable[Iterable[Number]]) -> Polytope:
        """Makes the convex hull of the rows of `points`, which has at most 4096 columns."""
        return _polytope_from_points(points)

    @staticmethod
    def from_inequalities(inequalities: Iterable[Iterable[Number]], *, equations: Iterable[Iterable[Number]] | None = None, **options: Unpack[Options]) -> Polytope:
        """Makes the polytope with a.x <= b for each row (a, b) of `inequalities`, and a.x = b for each row of
        `equations`. An unbounded set is an invalid argument. Without `equations`, there are none.
        """
        return _polytope_from_inequalities(inequalities, equations, **options)

    @property
    def ambient_dim(self) -> int:
        """The number of coordinates."""
        return _polytope_ambient_dim(self)

    def dim(self, **options: Unpack[Options]) -> int:
        """The dimension, or -1 if the polytope is empty, without listing the vertices."""
        return _polytope_dim(self, **options)

    def vertices(self, **options: Unpack[Options]) -> tuple[tuple[Fraction, ...], ...]:
        """The vertices, one in each row, in increasing lexicographic order."""
        return _polytope_vertices(self, **options)

    def facets(self, **options: Unpack[Options]) -> tuple[tuple[Fraction, ...], ...]:
        """A row (a, b) of coprime integers for each facet a.x <= b, in increasing lexicographic order. A point has no
        facets. Each row is reduced by the equations of `affine_hull`, so b is 0 whenever the hull misses the origin.
        """
        return _polytope_facets(self, **options)

    def affine_hull(self, **options: Unpack[Options]) -> tuple[tuple[Fraction, ...], ...]:
        """Independent rows (a, b) of coprime integers whose equations a.x = b define the affine hull, in reduced
        echelon form for the order b, `a[0]`, `a[1]`, ... The empty polytope has the one equation 0 = 1.
        """
        return _polytope_affine_hull(self, **options)

    def face_count(self, dim: int, **options: Unpack[Options]) -> int:
        """The number of faces of dimension `dim`: 1 at the polytope's own dimension, and 0 above it. A count of 2^64 or
        more is over the limit.
        """
        return _polytope_face_count(self, dim, **options)

    def f_vector(self, **options: Unpack[Options]) -> tuple[int, ...]:
        """The number of faces of each dimension from 0 to the polytope's own."""
        return _polytope_f_vector(self, **options)

    def to_latex(self, **options: Unpack[Options]) -> str:
        """LaTeX for math mode: the convex hull of the vertices."""
        return _polytope_to_latex(self, **options)

    def combinatorial_type(self, **options: Unpack[Options]) -> str:
        """A text that two polytopes share exactly if their face lattices are isomorphic, and that no release changes."""
        return _polytope_combinatorial_type(self, **options)

    def automorphism_count(self, **options: Unpack[Options]) -> int:
        """The order of the automorphism group of the face lattice, in decimal."""
        return _polytope_automorphism_count(self, **options)

    def count_vertices(self, **options: Unpack[Options]) -> int:
        """Counts the vertices, and keeps none. Where they fit in memory, `face_count` is mostly quicker."""
        return _polytope_count_vertices(self, **options)


class PolytopeList(rt.Handle):
    """A list of polytopes."""

    _type = "gt_polytope_list"


class ProbabilityRingBase(rt.Handle):
    """A format, and the polynomial ring with a variable for each of its cells, such as p_0_2_1. Cells come in row-major
    order, and the parameters follow.
    """

    _type = "gt_probability_ring"

    @property
    def ring(self) -> Ring:
        """The ring of the polynomials and ideals."""
        return _probability_ring_ring(self)

    @property
    def players(self) -> int:
        """The number of players."""
        return _probability_ring_players(self)

    @property
    def format(self) -> tuple[int, ...]:
        """Each player's number of strategies."""
        return _probability_ring_format(self)


class Qualities(rt.Handle):
    """What holds of one equilibrium. The time limit can leave each part undecided."""

    _type = "gt_qualities"

    @property
    def is_strict(self) -> bool | None:
        """Whether it is pure, and every deviation loses."""
        return _qualities_is_strict(self)

    @property
    def is_quasi_strict(self) -> bool | None:
        """Whether every unused strategy loses."""
        return _qualities_is_quasi_strict(self)

    @property
    def is_regular(self) -> bool | None:
        """Whether it is quasi-strict, and the Jacobian of the gains on its support is not singular."""
        return _qualities_is_regular(self)

    @property
    def is_undominated(self) -> bool | None:
        """Whether no mix weakly dominates a player's."""
        return _qualities_is_undominated(self)

    @property
    def is_perfect(self) -> bool | None:
        """Whether it is trembling-hand perfect."""
        return _qualities_is_perfect(self)

    @property
    def index(self) -> int | None:
        """Its index. It has none unless it is isolated."""
        return _qualities_index(self)


class RealAlgebraicBase(rt.Handle):
    """A real algebraic number, held exactly."""

    _type = "gt_real"

    def __str__(self) -> str:
        """Gives "-3/2" for a rational, and else text like "root of x^2 - 2 near 1.414213562373"."""
        return _real_to_string(self).rstrip("\n")

    def to_json(self) -> str:
        """JSON with the keys version, approx, rational, minimal_polynomial, root_index and interval."""
        return _real_to_json(self)

    def to_decimal(self, places: int, **options: Unpack[Options]) -> str:
        """The nearest decimal with `places` digits after the point, at most 100000. Ties round away from 0."""
        return _real_to_decimal(self, places, **options)

    @property
    def degree(self) -> int:
        """The degree of the minimal polynomial, which is 1 exactly for a rational."""
        return _real_degree(self)

    @property
    def root_index(self) -> int:
        """The number of smaller real roots of the minimal polynomial."""
        return _real_root_index(self)

    @property
    def isolating_interval(self) -> tuple[Fraction, ...]:
        """One row (low, high): a closed interval with no other root of the minimal polynomial."""
        return _real_isolating_interval(self)

    def enclosure(self, bits: int, **options: Unpack[Options]) -> tuple[Fraction, ...]:
        """One row (low, high): the neighbouring multiples of 2^-bits, or a rational itself twice. `bits` is at most
        400000.
        """
        return _real_enclosure(self, bits, **options)

    @property
    def sign(self) -> int:
        """The sign: -1, 0 or 1."""
        return _real_sign(self)

    def to_latex(self) -> str:
        """LaTeX for math mode: a fraction, a radical, or else the k-th real root from the left of the minimal
        polynomial.
        """
        return _real_to_latex(self)


class RealPointBase(rt.Handle):
    """A real point, held exactly, with a coordinate for each variable of its ring."""

    _type = "gt_real_point"

    @property
    def ring(self) -> Ring:
        """The ring whose variables name the coordinates."""
        return _real_point_ring(self)

    @property
    def is_proved(self) -> bool:
        """Whether no call that led to this point rests on a random choice."""
        return _real_point_is_proved(self) and self._is_proved

    @property
    def multiplicity(self) -> int:
        """The multiplicity: 1 for a simple solution, and 0 for one that is not isolated among the complex ones."""
        return _real_point_multiplicity(self)

    def enclosure(self, bits: int, **options: Unpack[Options]) -> tuple[tuple[Fraction, ...], ...]:
        """A row (low, high) around each coordinate, at most 2^-bits wide. `bits` is at most 400000."""
        return _real_point_enclosure(self, bits, **options)

    def sign_of(self, polynomial: Polynomial, **options: Unpack[Options]) -> int:
        """The sign, -1, 0 or 1, of a polynomial of the point's ring."""
        return _real_point_sign_of(self, polynomial, **options)

    def value_of(self, polynomial: Polynomial, **options: Unpack[Options]) -> Fraction | RealAlgebraic:
        """The exact value of a polynomial of the point's ring."""
        return _real_point_value_of(self, polynomial, **options)

    def to_json(self, **options: Unpack[Options]) -> str:
        """JSON with the keys version, variables, approx, multiplicity, rational and enclosure."""
        return _real_point_to_json(self, **options)

    @staticmethod
    def from_coordinates(ring: Ring, coordinates: Iterable[Number], **options: Unpack[Options]) -> RealPoint:
        """Makes the point with these coordinates, one for each variable of a ring over QQ."""
        return _real_point_from_coordinates(ring, coordinates, **options)

    def coordinates(self, **options: Unpack[Options]) -> tuple[Fraction | RealAlgebraic, ...]:
        """Each exact coordinate. Its minimal polynomial is computed at the first request."""
        return _real_point_coordinates(self, **options)


class RealPointListBase(rt.Handle):
    """A list of real points of one ring."""

    _type = "gt_real_point_list"


class RealRootList(rt.Handle):
    """The distinct real roots of a polynomial, ascending, with their multiplicities."""

    _type = "gt_real_root_list"


class ReductionBase(rt.Reported):
    """A game without its dominated strategies, and why each of them went."""

    _type = "gt_reduction"

    @property
    def game(self) -> Game:
        """The smaller game, with the labels of what it keeps."""
        return _reduction_game(self)

    def to_json(self) -> str:
        """The kept and the removed strategies as JSON; docs/dominance.md describes its keys."""
        return _reduction_to_json(self)

    def report(self, game: Game) -> Report:
        """A table of the removed strategies and what dominates them, in the labels of the `game` that was asked about."""
        return _reduction_report(self, game)


class RefinedComponent(rt.Handle):
    """A connected component with its index, and a perfect equilibrium in it."""

    _type = "gt_refined_component"

    @property
    def component(self) -> Component:
        """Its points, continua and payoffs."""
        return _refined_component_component(self)

    @property
    def index(self) -> int | None:
        """Its index, unless the time ran out. Those of all components add up to 1."""
        return _refined_component_index(self)

    @property
    def has_perfect(self) -> bool | None:
        """Whether it holds a perfect equilibrium."""
        return _refined_component_has_perfect(self)

    @property
    def perfect(self) -> Equilibrium | None:
        """A perfect equilibrium in it."""
        return _refined_component_perfect(self)


class Refinement(rt.Reported):
    """All Nash equilibria, with the qualities of each point and the index of each component."""

    _type = "gt_refinement"

    @property
    def equilibria(self) -> Equilibria:
        """The points and the continua, as `nash_equilibria` does."""
        return _refinement_equilibria(self)

    @property
    def is_complete(self) -> bool:
        """Whether the time limit left nothing open."""
        return _refinement_is_complete(self)

    @property
    def is_proved(self) -> bool:
        """Whether no part of the answer rests on a random choice."""
        return _refinement_is_proved(self) and self._is_proved

    def to_json(self) -> str:
        """The whole answer as JSON; docs/components.md describes its keys."""
        return _refinement_to_json(self)

    def report(self, game: Game) -> Report:
        """A table of the points with their qualities and one of the components, in the labels of the `game` that was
        asked about.
        """
        return _refinement_report(self, game)

    @property
    def qualities(self) -> tuple[Qualities, ...]:
        """Each point's qualities."""
        return _refinement_qualities(self)

    @property
    def components(self) -> tuple[RefinedComponent, ...]:
        """The connected components, in the order of their first points. There are none if the time ran out before."""
        return _refinement_components(self)

    @property
    def perfect_subsets(self) -> tuple[tuple[int, ...], ...]:
        """The maximal polytopes of perfect equilibria, as the ascending indices of its vertices among the points. a
        choice, or if the time ran out before.
        """
        return _refinement_perfect_subsets(self)


class Region(rt.Handle):
    """The payoffs of all totally mixed dependency equilibria of a game of two, exactly."""

    _type = "gt_region"

    def __str__(self) -> str:
        """A line for each cell, with its conditions."""
        return _region_to_string(self).rstrip("\n")

    @property
    def is_proved(self) -> bool:
        """Whether no part of the answer rests on a random choice."""
        return _region_is_proved(self) and self._is_proved

    def to_json(self) -> str:
        """JSON with the keys version, proved and cells."""
        return _region_to_json(self)

    @property
    def cells(self) -> tuple[SignCell, ...]:
        """The cells. Their union is the region, and they may overlap."""
        return _region_cells(self)


class Report(rt.Handle):
    """A game or an answer for people to read, in the game's labels. Its wording and layout may change from one release
    to the next: programs read the JSON.
    """

    _type = "gt_report"

    def __str__(self) -> str:
        """The text, which holds no control character but the line feed."""
        return _report_to_string(self).rstrip("\n")

    def to_html(self) -> str:
        """A fragment of HTML, for notebooks."""
        return _report_to_html(self)

    def _repr_html_(self) -> str:
        return self.to_html()


class RingBase(rt.Handle):
    """A polynomial ring over QQ or ZZ/p, with named variables in descending order, ordered by grevlex."""

    _type = "gt_ring"

    def __str__(self) -> str:
        """The text that `ring_parse` reads."""
        return _ring_to_string(self).rstrip("\n")

    @property
    def characteristic(self) -> int:
        """0 for QQ, and p for ZZ/p."""
        return _ring_characteristic(self)

    @property
    def inverted_count(self) -> int:
        """How many of the last variables belong to the field of coefficients: 2 for QQ(a,b)[x], and 0 for QQ[x,a,b]."""
        return _ring_inverted_count(self)

    @property
    def variable_names(self) -> tuple[str, ...]:
        """For each index: Gives the name of a variable; variable 0 is the largest."""
        return _ring_variable_names(self)

    @property
    def variables(self) -> tuple[Polynomial, ...]:
        """For each index: Gives a variable as a polynomial."""
        return _ring_variables(self)


class RingMapBase(rt.Handle):
    """A homomorphism between polynomial rings over one field, which fixes the coefficients."""

    _type = "gt_ring_map"

    @property
    def source(self) -> Ring:
        """The ring that is mapped."""
        return _ring_map_source(self)

    @property
    def target(self) -> Ring:
        """The ring that holds the images."""
        return _ring_map_target(self)


class Shape(rt.Handle):
    """A continuum as it can be stated: the profiles with its support that meet these conditions in the Nash ring."""

    _type = "gt_shape"

    @property
    def loops(self) -> int:
        """The number of its closed curves, which have no ends."""
        return _shape_loops(self)

    @property
    def is_maximal(self) -> bool | None:
        """Whether it lies in the closure of no other continuum. That can be undecided for a curved one."""
        return _shape_is_maximal(self)

    @property
    def equations(self) -> tuple[Polynomial, ...]:
        """The polynomials that are 0 on it."""
        return _shape_equations(self)

    @property
    def inequalities(self) -> tuple[Polynomial, ...]:
        """The polynomials that are not negative on it. None is idle. Unless it is a polytope, it is understood that the
        probabilities of the support are positive.
        """
        return _shape_inequalities(self)

    @property
    def vertices(self) -> tuple[Equilibrium, ...]:
        """The vertices of its closure. There are none unless it is a polytope."""
        return _shape_vertices(self)

    @property
    def ends(self) -> tuple[Equilibrium, ...]:
        """The ends of its arcs. The two of an arc follow each other. There are none unless it is a curve and no
        segment.
        """
        return _shape_ends(self)


class SignCell(rt.Handle):
    """The payoffs at which some polynomials in k_0 and k_1 have their signs."""

    _type = "gt_sign_cell"

    @property
    def dim(self) -> int:
        """Its dimension."""
        return _sign_cell_dim(self)

    @property
    def point(self) -> RealPoint:
        """Payoffs that lie in it."""
        return _sign_cell_point(self)

    def __str__(self) -> str:
        """Its conditions as text."""
        return _sign_cell_to_string(self).rstrip("\n")

    @property
    def equations(self) -> tuple[Polynomial, ...]:
        """The polynomials that are 0 on it."""
        return _sign_cell_equations(self)

    @property
    def strict_inequalities(self) -> tuple[Polynomial, ...]:
        """The polynomials that are positive on it."""
        return _sign_cell_strict_inequalities(self)

    @property
    def weak_inequalities(self) -> tuple[Polynomial, ...]:
        """The polynomials that are positive or 0 on it."""
        return _sign_cell_weak_inequalities(self)


class Stage(rt.Handle):
    """The Nash equilibria of a family by support: on an interval, at a value or in a chamber."""

    _type = "gt_stage"

    @property
    def count(self) -> float:
        """The number of all the equilibria."""
        return _stage_count(self)

    @property
    def supports(self) -> tuple[Support, ...]:
        """The supports that have equilibria. They come by size, and then by strategies."""
        return _stage_supports(self)


class Summary(rt.Handle):
    """The equilibria of a game, its dominated strategies and the range of its correlated welfare."""

    _type = "gt_summary"

    @property
    def is_complete(self) -> bool:
        """Whether nothing is left open."""
        return _summary_is_complete(self)

    @property
    def is_proved(self) -> bool:
        """Whether no part rests on a random choice."""
        return _summary_is_proved(self) and self._is_proved

    def __str__(self) -> str:
        """One screen of text in the game's labels. Many equilibria are shown by orbit."""
        return _summary_to_string(self).rstrip("\n")

    def to_html(self) -> str:
        """That screen as a fragment of HTML."""
        return _summary_to_html(self)

    def to_json(self) -> str:
        """JSON with the keys version, complete, proved, equilibria, dominance, best_welfare and worst_welfare. An
        answer that is left open is null.
        """
        return _summary_to_json(self)

    def _repr_html_(self) -> str:
        return self.to_html()


class Support(rt.Handle):
    """The strategies that each player uses, with the number of equilibria that use exactly these."""

    _type = "gt_support"

    @property
    def count(self) -> float:
        """The number of equilibria."""
        return _support_count(self)

    @property
    def strategies(self) -> tuple[tuple[int, ...], ...]:
        """Each player's strategies in it, ascending."""
        return _support_strategies(self)


class Supremum(rt.Handle):
    """Bounds on the supremum of a weighted sum of the payoffs. It is over an open set, so it need not be attained."""

    _type = "gt_supremum"

    @property
    def lower(self) -> Fraction:
        """A number that the sum reaches at the point."""
        return _supremum_lower(self)

    @property
    def upper(self) -> Fraction:
        """A number that the sum exceeds at no equilibrium."""
        return _supremum_upper(self)

    @property
    def point(self) -> RealPoint:
        """An equilibrium at which the sum lies between the bounds."""
        return _supremum_point(self)

    @property
    def is_complete(self) -> bool:
        """Whether the bounds came as close as was asked before the time limit. They hold in any case."""
        return _supremum_is_complete(self)

    @property
    def is_proved(self) -> bool:
        """Whether no part of the answer rests on a random choice."""
        return _supremum_is_proved(self) and self._is_proved

    def to_json(self) -> str:
        """JSON with the keys version, complete, proved, lower, upper and point."""
        return _supremum_to_json(self)


class Tensor(rt.Handle):
    """An array of exact numbers, or of polynomials in parameters, with one axis for each player."""

    _type = "gt_tensor"


class TotallyMixedEquilibriaBase(rt.Handle):
    """All the totally mixed Nash equilibria of a game, in the variables of its Nash ring."""

    _type = "gt_totally_mixed"

    @property
    def is_proved(self) -> bool:
        """Whether no part of the answer rests on a random choice."""
        return _totally_mixed_is_proved(self) and self._is_proved

    @property
    def points(self) -> tuple[RealPoint, ...]:
        """The isolated ones, in lexicographic order. They are all only if there is no continuum."""
        return _totally_mixed_points(self)

    def to_json(self, **options: Unpack[Options]) -> str:
        """JSON with the keys version, finite, proved, points and continua."""
        return _totally_mixed_to_json(self, **options)


class VerdictBase(rt.Handle):
    """Whether a point is an equilibrium, and if not, why."""

    _type = "gt_verdict"

    @property
    def is_equilibrium(self) -> bool:
        """Whether the point is an equilibrium of the kind that was checked."""
        return _verdict_is_equilibrium(self)

    def __str__(self) -> str:
        """The verdict as a sentence with the game's labels."""
        return _verdict_to_string(self).rstrip("\n")

    def to_json(self) -> str:
        """The whole verdict as JSON; docs/checking.md describes its keys."""
        return _verdict_to_json(self)


class VertexBatch(rt.Handle):
    """Some vertices of a polytope, and the place at which their stream goes on."""

    _type = "gt_vertex_batch"


def _ci_model_new(players: int) -> CIModel:
    return cast("CIModel", rt.handle("gt_ci_model_new", (players,)))


def _ci_model_from_graph(players: int, ends: Iterable[Iterable[int]]) -> CIModel:
    ends = cv.listed_rows(ends, "ends")
    return cast("CIModel", rt.handle("gt_ci_model_from_graph", (players, cv.flattened(ends, 2), len(ends),)))


def _ci_model_from_graph_local(players: int, ends: Iterable[Iterable[int]]) -> CIModel:
    ends = cv.listed_rows(ends, "ends")
    return cast("CIModel", rt.handle("gt_ci_model_from_graph_local", (players, cv.flattened(ends, 2), len(ends),)))


def _ci_model_from_graph_pairwise(players: int, ends: Iterable[Iterable[int]]) -> CIModel:
    ends = cv.listed_rows(ends, "ends")
    return cast("CIModel", rt.handle("gt_ci_model_from_graph_pairwise", (players, cv.flattened(ends, 2), len(ends),)))


def _ci_model_from_named_graph(names: Iterable[str], ends: Iterable[Iterable[str]]) -> CIModel:
    names = cv.listed(names, "names")
    ends = cv.listed_rows(ends, "ends")
    return cast("CIModel", rt.handle("gt_ci_model_from_named_graph", (names, len(names), cv.flattened(ends, 2), len(ends),)))


def _ci_model_copy(model: CIModelBase) -> CIModel:
    return cast("CIModel", rt.handle("gt_ci_model_copy", (model,)))


def _ci_model_add_statement(model: CIModelBase, a: Iterable[int], b: Iterable[int], given: Iterable[int]) -> None:
    a = cv.listed(a, "a")
    b = cv.listed(b, "b")
    given = cv.listed(given, "given")
    rt.perform("gt_ci_model_add_statement", (model, a, len(a), b, len(b), given, len(given),))


def _ci_model_add_named_statement(model: CIModelBase, a: Iterable[str], b: Iterable[str], given: Iterable[str]) -> None:
    a = cv.listed(a, "a")
    b = cv.listed(b, "b")
    given = cv.listed(given, "given")
    rt.perform("gt_ci_model_add_named_statement", (model, a, len(a), b, len(b), given, len(given),))


def _ci_model_set_player_names(model: CIModelBase, names: Iterable[str]) -> None:
    names = cv.listed(names, "names")
    rt.perform("gt_ci_model_set_player_names", (model, names, len(names),))


def _ci_model_players(model: CIModelBase) -> int:
    return rt.integer("gt_ci_model_players", (model,))


def _ci_model_player_name(model: CIModelBase, player: int) -> str:
    return rt.text("gt_ci_model_player_name", (model, player,))


def _ci_model_statement_count(model: CIModelBase, **options: Unpack[Options]) -> int:
    return rt.integer("gt_ci_model_statement_count", (model,), options)


def _ci_model_statements(model: CIModelBase, **options: Unpack[Options]) -> tuple[tuple[int, ...], ...]:
    return cv.rows(rt.array(_ci_model_statement_count(model, **options) * _ci_model_players(model), "gt_ci_model_statements", (model,), options), _ci_model_statement_count(model, **options))


def _ideal_decompose(ideal: IdealBase, **options: Unpack[Options]) -> tuple[Ideal, ...]:
    return _ideal_list_items(cast("IdealList", rt.handle("gt_ideal_decompose", (ideal,), options)))


def _ideal_primary_decomposition(ideal: IdealBase, **options: Unpack[Options]) -> tuple[Ideal, ...]:
    return _ideal_list_items(cast("IdealList", rt.handle("gt_ideal_primary_decomposition", (ideal,), options)))


def _ideal_associated_primes(ideal: IdealBase, **options: Unpack[Options]) -> tuple[Ideal, ...]:
    return _ideal_list_items(cast("IdealList", rt.handle("gt_ideal_associated_primes", (ideal,), options)))


def _ideal_radical(ideal: IdealBase, **options: Unpack[Options]) -> Ideal:
    return cast("Ideal", rt.handle("gt_ideal_radical", (ideal,), options))


def _ideal_is_prime(ideal: IdealBase, **options: Unpack[Options]) -> bool:
    return rt.integer("gt_ideal_is_prime", (ideal,), options) != 0


def _ideal_list_len(list: IdealList) -> int:
    return rt.integer("gt_ideal_list_len", (list,))


def _ideal_list_get(list: IdealList, index: int) -> Ideal:
    return cast("Ideal", rt.handle("gt_ideal_list_get", (list, index,)))


def _polynomial_factor(polynomial: PolynomialBase, **options: Unpack[Options]) -> Factorization:
    return cast("Factorization", rt.handle("gt_polynomial_factor", (polynomial,), options))


def _polynomial_gcd(a: PolynomialBase, b: Polynomial, **options: Unpack[Options]) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_polynomial_gcd", (a, b,), options))


def _polynomial_divide(dividend: PolynomialBase, divisor: Polynomial, **options: Unpack[Options]) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_polynomial_divide", (dividend, divisor,), options))


def _factorization_constant(factorization: Factorization) -> Fraction:
    return cv.rational(rt.text("gt_factorization_constant", (factorization,)))


def _factorization_len(factorization: Factorization) -> int:
    return rt.integer("gt_factorization_len", (factorization,))


def _factorization_factor(factorization: Factorization, index: int) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_factorization_factor", (factorization, index,)))


def _factorization_multiplicity(factorization: Factorization, index: int) -> int:
    return rt.integer("gt_factorization_multiplicity", (factorization, index,))


def _nash_ring(game: Game) -> Ring:
    return cast("Ring", rt.handle("gt_nash_ring", (game,)))


def _nash_ideal(game: Game, **options: Unpack[Options]) -> Ideal:
    return cast("Ideal", rt.handle("gt_nash_ideal", (game,), options))


def _spohn_ideal(game: Game, **options: Unpack[Options]) -> Ideal:
    return cast("Ideal", rt.handle("gt_spohn_ideal", (game,), options))


def _spohn_ideal_in(ring: ProbabilityRing, game: Game, **options: Unpack[Options]) -> Ideal:
    return cast("Ideal", rt.handle("gt_spohn_ideal_in", (ring, game,), options))


def _spohn_matrix(ring: ProbabilityRing, game: Game, player: int | str, **options: Unpack[Options]) -> tuple[tuple[Polynomial, ...], ...]:
    player = _labels.player(game, player)
    return cast("tuple[tuple[Polynomial, ...], ...]", rt.handle("gt_spohn_matrix", (ring, game, player,), options)._native())


def _konstanz_matrix(ring: ProbabilityRing, game: Game, name: str, **options: Unpack[Options]) -> tuple[tuple[Polynomial, ...], ...]:
    return cast("tuple[tuple[Polynomial, ...], ...]", rt.handle("gt_konstanz_matrix", (ring, game, name,), options)._native())


def _ci_ideal(ring: ProbabilityRing, model: CIModel, **options: Unpack[Options]) -> Ideal:
    return cast("Ideal", rt.handle("gt_ci_ideal", (ring, model,), options))


def _intersect_with_ci_model(ring: ProbabilityRing, ideal: Ideal, model: CIModel, **options: Unpack[Options]) -> Ideal:
    return cast("Ideal", rt.handle("gt_intersect_with_ci_model", (ring, ideal, model,), options))


def _spohn_ci(game: Game, model: CIModel, **options: Unpack[Options]) -> Ideal:
    return cast("Ideal", rt.handle("gt_spohn_ci", (game, model,), options))


def _spohn_ci_in(ring: ProbabilityRing, game: Game, model: CIModel, **options: Unpack[Options]) -> Ideal:
    return cast("Ideal", rt.handle("gt_spohn_ci_in", (ring, game, model,), options))


def _ideal_new(ring: Ring, generators: Iterable[Polynomial]) -> Ideal:
    generators = cv.listed(generators, "generators")
    return cast("Ideal", rt.handle("gt_ideal_new", (ring, generators, len(generators),)))


def _ideal_parse(ring: Ring, generators: str) -> Ideal:
    return cast("Ideal", rt.handle("gt_ideal_parse", (ring, generators,)))


def _ideal_from_json(json: str) -> Ideal:
    return cast("Ideal", rt.handle("gt_ideal_from_json", (json,)))


@rt.kept("gt_ideal")
def _ideal_ring(ideal: IdealBase) -> Ring:
    return cast("Ring", rt.handle("gt_ideal_ring", (ideal,)))


@rt.kept("gt_ideal")
def _ideal_generator_count(ideal: IdealBase) -> int:
    return rt.integer("gt_ideal_generator_count", (ideal,))


def _ideal_generator(ideal: IdealBase, index: int) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_ideal_generator", (ideal, index,)))


@rt.kept("gt_ideal")
def _ideal_is_groebner_basis(ideal: IdealBase) -> bool:
    return rt.integer("gt_ideal_is_groebner_basis", (ideal,)) != 0


@rt.kept("gt_ideal")
def _ideal_is_proved(ideal: IdealBase) -> bool:
    return rt.integer("gt_ideal_is_proved", (ideal,)) != 0


@rt.kept("gt_ideal")
def _ideal_to_json(ideal: IdealBase) -> str:
    return rt.text("gt_ideal_to_json", (ideal,))


@rt.kept("gt_ideal")
def _ideal_to_macaulay2(ideal: IdealBase) -> str:
    return rt.text("gt_ideal_to_macaulay2", (ideal,))


@rt.kept("gt_ideal")
def _ideal_to_singular(ideal: IdealBase) -> str:
    return rt.text("gt_ideal_to_singular", (ideal,))


@rt.kept("gt_ideal")
def _ideal_to_msolve(ideal: IdealBase) -> str:
    return rt.text("gt_ideal_to_msolve", (ideal,))


def _ideal_groebner_basis(ideal: IdealBase, **options: Unpack[Options]) -> Ideal:
    return cast("Ideal", rt.handle("gt_ideal_groebner_basis", (ideal,), options))


def _ideal_minimal_generators(ideal: IdealBase, **options: Unpack[Options]) -> Ideal:
    return cast("Ideal", rt.handle("gt_ideal_minimal_generators", (ideal,), options))


def _ideal_normal_form(ideal: IdealBase, polynomial: Polynomial, **options: Unpack[Options]) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_ideal_normal_form", (ideal, polynomial,), options))


def _ideal_contains(ideal: IdealBase, polynomial: Polynomial, **options: Unpack[Options]) -> bool:
    return rt.integer("gt_ideal_contains", (ideal, polynomial,), options) != 0


def _ideal_contains_ideal(ideal: IdealBase, other: Ideal, **options: Unpack[Options]) -> bool:
    return rt.integer("gt_ideal_contains_ideal", (ideal, other,), options) != 0


def _ideal_equals(a: IdealBase, b: Ideal, **options: Unpack[Options]) -> bool:
    return rt.integer("gt_ideal_equals", (a, b,), options) != 0


def _ideal_dim(ideal: IdealBase, **options: Unpack[Options]) -> int:
    return rt.integer("gt_ideal_dim", (ideal,), options)


def _ideal_codim(ideal: IdealBase, **options: Unpack[Options]) -> int:
    return rt.integer("gt_ideal_codim", (ideal,), options)


def _ideal_degree(ideal: IdealBase, **options: Unpack[Options]) -> int:
    return rt.integer("gt_ideal_degree", (ideal,), options)


def _ideal_hilbert_series(ideal: IdealBase, **options: Unpack[Options]) -> str:
    return rt.text("gt_ideal_hilbert_series", (ideal,), options)


def _ideal_sum(a: IdealBase, b: Ideal, **options: Unpack[Options]) -> Ideal:
    return cast("Ideal", rt.handle("gt_ideal_sum", (a, b,), options))


def _ideal_product(a: IdealBase, b: Ideal, **options: Unpack[Options]) -> Ideal:
    return cast("Ideal", rt.handle("gt_ideal_product", (a, b,), options))


def _ideal_intersection(a: IdealBase, b: Ideal, **options: Unpack[Options]) -> Ideal:
    return cast("Ideal", rt.handle("gt_ideal_intersection", (a, b,), options))


def _ideal_quotient(ideal: IdealBase, divisor: Ideal, **options: Unpack[Options]) -> Ideal:
    return cast("Ideal", rt.handle("gt_ideal_quotient", (ideal, divisor,), options))


def _ideal_saturation(ideal: IdealBase, divisor: Ideal, **options: Unpack[Options]) -> Ideal:
    return cast("Ideal", rt.handle("gt_ideal_saturation", (ideal, divisor,), options))


def _ideal_eliminate(ideal: IdealBase, variables: Iterable[int], **options: Unpack[Options]) -> Ideal:
    variables = cv.listed(variables, "variables")
    return cast("Ideal", rt.handle("gt_ideal_eliminate", (ideal, variables, len(variables),), options))


def _ideal_image(ideal: IdealBase, map: RingMap, **options: Unpack[Options]) -> Ideal:
    return cast("Ideal", rt.handle("gt_ideal_image", (ideal, map,), options))


def _ideal_preimage(ideal: IdealBase, map: RingMap, **options: Unpack[Options]) -> Ideal:
    return cast("Ideal", rt.handle("gt_ideal_preimage", (ideal, map,), options))


def _ideal_hilbert_polynomial(ideal: IdealBase, **options: Unpack[Options]) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_ideal_hilbert_polynomial", (ideal,), options))


def _ideal_genus(ideal: IdealBase, **options: Unpack[Options]) -> int:
    return rt.integer("gt_ideal_genus", (ideal,), options)


def _ideal_singular_locus(ideal: IdealBase, **options: Unpack[Options]) -> Ideal:
    return cast("Ideal", rt.handle("gt_ideal_singular_locus", (ideal,), options))


def _ideal_is_smooth(ideal: IdealBase, projective: bool, **options: Unpack[Options]) -> bool:
    return rt.integer("gt_ideal_is_smooth", (ideal, projective,), options) != 0


def _generic_spohn_ci(format: Iterable[int], model: CIModel, **options: Unpack[Options]) -> GenericVariety:
    format = cv.listed(format, "format")
    return cast("GenericVariety", rt.handle("gt_generic_spohn_ci", (format, len(format), model,), options))


@rt.kept("gt_generic_variety")
def _generic_variety_dim(variety: GenericVariety) -> int:
    return rt.integer("gt_generic_variety_dim", (variety,))


@rt.kept("gt_generic_variety")
def _generic_variety_degree(variety: GenericVariety) -> int:
    return cv.integer(rt.text("gt_generic_variety_degree", (variety,)))


@rt.kept("gt_generic_variety")
def _generic_variety_genus(variety: GenericVariety) -> int:
    return cv.integer(rt.text("gt_generic_variety_genus", (variety,)))


@rt.kept("gt_generic_variety")
def _generic_variety_is_proved(variety: GenericVariety) -> bool:
    return rt.integer("gt_generic_variety_is_proved", (variety,)) != 0


@rt.kept("gt_generic_variety")
def _generic_variety_to_json(variety: GenericVariety) -> str:
    return rt.text("gt_generic_variety_to_json", (variety,))


def _polynomial_matrix_new(ring: Ring, entries: Iterable[Iterable[Polynomial]]) -> PolynomialMatrix:
    entries = cv.listed_rows(entries, "entries")
    return cast("PolynomialMatrix", rt.handle("gt_polynomial_matrix_new", (ring, len(entries), cv.width(entries), cv.flattened(entries, cv.width(entries)),)))


def _polynomial_matrix_ring(matrix: PolynomialMatrixBase) -> Ring:
    return cast("Ring", rt.handle("gt_polynomial_matrix_ring", (matrix,)))


def _polynomial_matrix_rows(matrix: PolynomialMatrixBase) -> int:
    return rt.integer("gt_polynomial_matrix_rows", (matrix,))


def _polynomial_matrix_columns(matrix: PolynomialMatrixBase) -> int:
    return rt.integer("gt_polynomial_matrix_columns", (matrix,))


def _polynomial_matrix_entry(matrix: PolynomialMatrixBase, row: int, column: int) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_polynomial_matrix_entry", (matrix, row, column,)))


def _polynomial_matrix_mul(left: PolynomialMatrixBase, right: PolynomialMatrix, **options: Unpack[Options]) -> tuple[tuple[Polynomial, ...], ...]:
    return cast("tuple[tuple[Polynomial, ...], ...]", rt.handle("gt_polynomial_matrix_mul", (left, right,), options)._native())


def _polynomial_matrix_to_json(matrix: PolynomialMatrixBase) -> str:
    return rt.text("gt_polynomial_matrix_to_json", (matrix,))


def _polynomial_matrix_determinant(matrix: PolynomialMatrixBase, **options: Unpack[Options]) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_polynomial_matrix_determinant", (matrix,), options))


def _polynomial_matrix_minors(matrix: PolynomialMatrixBase, size: int, **options: Unpack[Options]) -> Ideal:
    return cast("Ideal", rt.handle("gt_polynomial_matrix_minors", (matrix, size,), options))


def _polynomial_parse(ring: Ring, source: str) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_polynomial_parse", (ring, source,)))


def _polynomial_from_terms(ring: Ring, coefficients: Iterable[Number], exponents: Iterable[Iterable[int]]) -> Polynomial:
    coefficients = cv.listed(coefficients, "coefficients")
    exponents = cv.listed_rows(exponents, "exponents")
    return cast("Polynomial", rt.handle("gt_polynomial_from_terms", (ring, cv.number_texts(coefficients), cv.of_length(cv.flattened(exponents, _ring_variable_count(ring)), len(coefficients) * _ring_variable_count(ring), "exponents"), len(coefficients),)))


@rt.kept("gt_polynomial")
def _polynomial_ring(polynomial: PolynomialBase) -> Ring:
    return cast("Ring", rt.handle("gt_polynomial_ring", (polynomial,)))


@rt.kept("gt_polynomial")
def _polynomial_to_string(polynomial: PolynomialBase) -> str:
    return rt.text("gt_polynomial_to_string", (polynomial,))


def _polynomial_equals(a: PolynomialBase, b: Polynomial) -> bool:
    return rt.integer("gt_polynomial_equals", (a, b,)) != 0


@rt.kept("gt_polynomial")
def _polynomial_degree(polynomial: PolynomialBase) -> int:
    return rt.integer("gt_polynomial_degree", (polynomial,))


@rt.kept("gt_polynomial")
def _polynomial_is_homogeneous(polynomial: PolynomialBase) -> bool:
    return rt.integer("gt_polynomial_is_homogeneous", (polynomial,)) != 0


@rt.kept("gt_polynomial")
def _polynomial_term_count(polynomial: PolynomialBase) -> int:
    return rt.integer("gt_polynomial_term_count", (polynomial,))


def _polynomial_term_coefficient(polynomial: PolynomialBase, term: int) -> Fraction:
    return cv.rational(rt.text("gt_polynomial_term_coefficient", (polynomial, term,)))


def _polynomial_term_exponents(polynomial: PolynomialBase, term: int) -> tuple[int, ...]:
    return rt.array(_ring_variable_count(_polynomial_ring(polynomial)), "gt_polynomial_term_exponents", (polynomial, term,))


@rt.kept("gt_polynomial")
def _polynomial_coefficients(polynomial: PolynomialBase) -> str:
    return rt.text("gt_polynomial_coefficients", (polynomial,))


@rt.kept("gt_polynomial")
def _polynomial_coefficients_int64(polynomial: PolynomialBase) -> tuple[int, ...]:
    return rt.array(_polynomial_term_count(polynomial), "gt_polynomial_coefficients_int64", (polynomial,))


@rt.kept("gt_polynomial")
def _polynomial_exponents(polynomial: PolynomialBase) -> tuple[tuple[int, ...], ...]:
    return cv.rows(rt.array(_polynomial_term_count(polynomial) * _ring_variable_count(_polynomial_ring(polynomial)), "gt_polynomial_exponents", (polynomial,)), _polynomial_term_count(polynomial))


def _polynomial_add(a: PolynomialBase, b: Polynomial) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_polynomial_add", (a, b,)))


def _polynomial_sub(a: PolynomialBase, b: Polynomial) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_polynomial_sub", (a, b,)))


@rt.kept("gt_polynomial")
def _polynomial_neg(polynomial: PolynomialBase) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_polynomial_neg", (polynomial,)))


def _polynomial_mul(a: PolynomialBase, b: Polynomial, **options: Unpack[Options]) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_polynomial_mul", (a, b,), options))


def _polynomial_pow(polynomial: PolynomialBase, exponent: int, **options: Unpack[Options]) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_polynomial_pow", (polynomial, exponent,), options))


def _polynomial_derivative(polynomial: PolynomialBase, variable: int) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_polynomial_derivative", (polynomial, variable,)))


def _polynomial_evaluate(polynomial: PolynomialBase, point: Iterable[Number], **options: Unpack[Options]) -> Fraction:
    point = cv.listed(point, "point")
    return cv.rational(rt.text("gt_polynomial_evaluate", (polynomial, cv.number_texts(point), len(point),), options))


@rt.kept("gt_polynomial")
def _polynomial_to_latex(polynomial: PolynomialBase) -> str:
    return rt.text("gt_polynomial_to_latex", (polynomial,))


@rt.kept("gt_polynomial")
def _polynomial_denominator(polynomial: PolynomialBase) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_polynomial_denominator", (polynomial,)))


def _probability_ring_new(format: Iterable[int], coefficients: str | Ring, name: str) -> ProbabilityRing:
    format = cv.listed(format, "format")
    return cast("ProbabilityRing", rt.handle("gt_probability_ring_new", (format, len(format), str(coefficients), name,)))


def _game_probability_ring(game: GameBase) -> ProbabilityRing:
    return cast("ProbabilityRing", rt.handle("gt_game_probability_ring", (game,)))


@rt.kept("gt_probability_ring")
def _probability_ring_ring(ring: ProbabilityRingBase) -> Ring:
    return cast("Ring", rt.handle("gt_probability_ring_ring", (ring,)))


@rt.kept("gt_probability_ring")
def _probability_ring_players(ring: ProbabilityRingBase) -> int:
    return rt.integer("gt_probability_ring_players", (ring,))


@rt.kept("gt_probability_ring")
def _probability_ring_format(ring: ProbabilityRingBase) -> tuple[int, ...]:
    return rt.array(_probability_ring_players(ring), "gt_probability_ring_format", (ring,))


def _probability_ring_variable(ring: ProbabilityRingBase, profile: Iterable[int]) -> Polynomial:
    profile = cv.listed(profile, "profile")
    return cast("Polynomial", rt.handle("gt_probability_ring_variable", (ring, cv.of_length(profile, _probability_ring_players(ring), "profile"),)))


def _probability_sum_ideal(ring: ProbabilityRing) -> Ideal:
    return cast("Ideal", rt.handle("gt_probability_sum_ideal", (ring,)))


def _markov_ring(ring: ProbabilityRing) -> Ring:
    return cast("Ring", rt.handle("gt_markov_ring", (ring,)))


def _map_to_markov_ring(ring: ProbabilityRing) -> RingMap:
    return cast("RingMap", rt.handle("gt_map_to_markov_ring", (ring,)))


def _map_from_markov_ring(ring: ProbabilityRing) -> RingMap:
    return cast("RingMap", rt.handle("gt_map_from_markov_ring", (ring,)))


def _ring_new(characteristic: int, names: Iterable[str]) -> Ring:
    names = cv.listed(names, "names")
    return cast("Ring", rt.handle("gt_ring_new", (characteristic, names, len(names),)))


def _ring_parse(source: str) -> Ring:
    return cast("Ring", rt.handle("gt_ring_parse", (source,)))


@rt.kept("gt_ring")
def _ring_to_string(ring: RingBase) -> str:
    return rt.text("gt_ring_to_string", (ring,))


@rt.kept("gt_ring")
def _ring_characteristic(ring: RingBase) -> int:
    return rt.integer("gt_ring_characteristic", (ring,))


@rt.kept("gt_ring")
def _ring_variable_count(ring: RingBase) -> int:
    return rt.integer("gt_ring_variable_count", (ring,))


def _ring_variable_name(ring: RingBase, index: int) -> str:
    return rt.text("gt_ring_variable_name", (ring, index,))


def _ring_variable_index(ring: RingBase, name: str) -> int | None:
    return cv.optional_index(rt.integer("gt_ring_variable_index", (ring, name,)))


def _ring_variable(ring: RingBase, index: int) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_ring_variable", (ring, index,)))


def _ring_equals(a: RingBase, b: Ring) -> bool:
    return rt.integer("gt_ring_equals", (a, b,)) != 0


@rt.kept("gt_ring")
def _ring_inverted_count(ring: RingBase) -> int:
    return rt.integer("gt_ring_inverted_count", (ring,))


def _ring_map_new(source: Ring, target: Ring, images: Iterable[Polynomial]) -> RingMap:
    images = cv.listed(images, "images")
    return cast("RingMap", rt.handle("gt_ring_map_new", (source, target, images, len(images),)))


def _ring_map_parse(source: Ring, target: Ring, images: str) -> RingMap:
    return cast("RingMap", rt.handle("gt_ring_map_parse", (source, target, images,)))


@rt.kept("gt_ring_map")
def _ring_map_source(map: RingMapBase) -> Ring:
    return cast("Ring", rt.handle("gt_ring_map_source", (map,)))


@rt.kept("gt_ring_map")
def _ring_map_target(map: RingMapBase) -> Ring:
    return cast("Ring", rt.handle("gt_ring_map_target", (map,)))


def _ring_map_image(map: RingMapBase, variable: int) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_ring_map_image", (map, variable,)))


def _ring_map_apply(map: RingMapBase, polynomial: Polynomial, **options: Unpack[Options]) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_ring_map_apply", (map, polynomial,), options))


def _spohn_curve_is_smooth(game: Game, **options: Unpack[Options]) -> bool:
    return rt.integer("gt_spohn_curve_is_smooth", (game,), options) != 0


def _spohn_curve_j_invariant(game: Game, **options: Unpack[Options]) -> Fraction:
    return cv.rational(rt.text("gt_spohn_curve_j_invariant", (game,), options))


def _find_ci_equilibrium(game: Game, model: CIModel | None, above: Iterable[Number], **options: Unpack[Options]) -> Existence:
    above = cv.listed(above, "above")
    return cast("Existence", rt.handle("gt_find_ci_equilibrium", (game, model, cv.number_texts(above), len(above),), options))


def _find_pareto_improvement(game: Game, model: CIModel | None, equilibrium: Equilibrium, **options: Unpack[Options]) -> Existence:
    return cast("Existence", rt.handle("gt_find_pareto_improvement", (game, model, equilibrium,), options))


def _sample_ci_equilibria(game: Game, model: CIModel | None, wanted: int, **options: Unpack[Options]) -> tuple[RealPoint, ...]:
    return cast("tuple[RealPoint, ...]", rt.handle("gt_sample_ci_equilibria", (game, model, wanted,), options)._native())


def _ci_supremum(game: Game, model: CIModel | None, weights: Iterable[Number], tolerance: Number, **options: Unpack[Options]) -> Supremum:
    weights = cv.listed(weights, "weights")
    return cast("Supremum", rt.handle("gt_ci_supremum", (game, model, cv.number_texts(weights), len(weights), None if tolerance is None else cv.number_text(tolerance),), options))


@rt.kept("gt_supremum")
def _supremum_lower(supremum: Supremum) -> Fraction:
    return cv.rational(rt.text("gt_supremum_lower", (supremum,)))


@rt.kept("gt_supremum")
def _supremum_upper(supremum: Supremum) -> Fraction:
    return cv.rational(rt.text("gt_supremum_upper", (supremum,)))


@rt.kept("gt_supremum")
def _supremum_point(supremum: Supremum) -> RealPoint:
    return cast("RealPoint", rt.handle("gt_supremum_point", (supremum,)))


@rt.kept("gt_supremum")
def _supremum_is_complete(supremum: Supremum) -> bool:
    return rt.integer("gt_supremum_is_complete", (supremum,)) != 0


@rt.kept("gt_supremum")
def _supremum_is_proved(supremum: Supremum) -> bool:
    return rt.integer("gt_supremum_is_proved", (supremum,)) != 0


@rt.kept("gt_supremum")
def _supremum_to_json(supremum: Supremum) -> str:
    return rt.text("gt_supremum_to_json", (supremum,))


def _ci_curve(game: Game, model: CIModel | None, **options: Unpack[Options]) -> Curve:
    return cast("Curve", rt.handle("gt_ci_curve", (game, model,), options))


@rt.kept("gt_curve")
def _curve_arc_count(curve: Curve) -> int:
    return rt.integer("gt_curve_arc_count", (curve,))


def _curve_arc(curve: Curve, index: int) -> Arc:
    return cast("Arc", rt.handle("gt_curve_arc", (curve, index,)))


@rt.kept("gt_curve")
def _curve_isolated(curve: Curve) -> tuple[RealPoint, ...]:
    return cast("tuple[RealPoint, ...]", rt.handle("gt_curve_isolated", (curve,))._native())


@rt.kept("gt_curve")
def _curve_is_proved(curve: Curve) -> bool:
    return rt.integer("gt_curve_is_proved", (curve,)) != 0


@rt.kept("gt_curve")
def _curve_to_json(curve: Curve) -> str:
    return rt.text("gt_curve_to_json", (curve,))


@rt.kept("gt_arc")
def _arc_ends(arc: Arc) -> tuple[RealPoint, ...]:
    return cast("tuple[RealPoint, ...]", rt.handle("gt_arc_ends", (arc,))._native())


@rt.kept("gt_arc")
def _arc_points(arc: Arc) -> tuple[RealPoint, ...]:
    return cast("tuple[RealPoint, ...]", rt.handle("gt_arc_points", (arc,))._native())


def _dependency_at_payoffs(game: Game, payoffs: Iterable[Number], **options: Unpack[Options]) -> Existence:
    payoffs = cv.listed(payoffs, "payoffs")
    return cast("Existence", rt.handle("gt_dependency_at_payoffs", (game, cv.number_texts(payoffs), len(payoffs),), options))


def _dependency_polytope(game: Game, payoffs: Iterable[Number], **options: Unpack[Options]) -> Polytope:
    payoffs = cv.listed(payoffs, "payoffs")
    return cast("Polytope", rt.handle("gt_dependency_polytope", (game, cv.number_texts(payoffs), len(payoffs),), options))


def _payoff_region(game: Game, **options: Unpack[Options]) -> Region:
    return cast("Region", rt.handle("gt_payoff_region", (game,), options))


@rt.kept("gt_region")
def _region_cell_count(region: Region) -> int:
    return rt.integer("gt_region_cell_count", (region,))


def _region_cell(region: Region, index: int) -> SignCell:
    return cast("SignCell", rt.handle("gt_region_cell", (region, index,)))


@rt.kept("gt_region")
def _region_to_string(region: Region) -> str:
    return rt.text("gt_region_to_string", (region,))


@rt.kept("gt_region")
def _region_is_proved(region: Region) -> bool:
    return rt.integer("gt_region_is_proved", (region,)) != 0


@rt.kept("gt_region")
def _region_to_json(region: Region) -> str:
    return rt.text("gt_region_to_json", (region,))


@rt.kept("gt_sign_cell")
def _sign_cell_dim(cell: SignCell) -> int:
    return rt.integer("gt_sign_cell_dim", (cell,))


@rt.kept("gt_sign_cell")
def _sign_cell_point(cell: SignCell) -> RealPoint:
    return cast("RealPoint", rt.handle("gt_sign_cell_point", (cell,)))


@rt.kept("gt_sign_cell")
def _sign_cell_equation_count(cell: SignCell) -> int:
    return rt.integer("gt_sign_cell_equation_count", (cell,))


def _sign_cell_equation(cell: SignCell, index: int) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_sign_cell_equation", (cell, index,)))


@rt.kept("gt_sign_cell")
def _sign_cell_strict_inequality_count(cell: SignCell) -> int:
    return rt.integer("gt_sign_cell_strict_inequality_count", (cell,))


def _sign_cell_strict_inequality(cell: SignCell, index: int) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_sign_cell_strict_inequality", (cell, index,)))


@rt.kept("gt_sign_cell")
def _sign_cell_weak_inequality_count(cell: SignCell) -> int:
    return rt.integer("gt_sign_cell_weak_inequality_count", (cell,))


def _sign_cell_weak_inequality(cell: SignCell, index: int) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_sign_cell_weak_inequality", (cell, index,)))


@rt.kept("gt_sign_cell")
def _sign_cell_to_string(cell: SignCell) -> str:
    return rt.text("gt_sign_cell_to_string", (cell,))


def _payoff_boxes(game: Game, resolution: int, **options: Unpack[Options]) -> Boxes:
    return cast("Boxes", rt.handle("gt_payoff_boxes", (game, resolution,), options))


@rt.kept("gt_boxes")
def _boxes_inside(boxes: Boxes) -> tuple[tuple[Fraction, ...], ...]:
    return cast("tuple[tuple[Fraction, ...], ...]", rt.handle("gt_boxes_inside", (boxes,))._native())


@rt.kept("gt_boxes")
def _boxes_outside(boxes: Boxes) -> tuple[tuple[Fraction, ...], ...]:
    return cast("tuple[tuple[Fraction, ...], ...]", rt.handle("gt_boxes_outside", (boxes,))._native())


@rt.kept("gt_boxes")
def _boxes_undecided(boxes: Boxes) -> tuple[tuple[Fraction, ...], ...]:
    return cast("tuple[tuple[Fraction, ...], ...]", rt.handle("gt_boxes_undecided", (boxes,))._native())


@rt.kept("gt_boxes")
def _boxes_to_json(boxes: Boxes) -> str:
    return rt.text("gt_boxes_to_json", (boxes,))


def _nash_equilibria(game: Game, **options: Unpack[Options]) -> Equilibria:
    return cast("Equilibria", rt.handle("gt_nash_equilibria", (game,), options))


def _symmetric_nash_equilibria(game: Game, **options: Unpack[Options]) -> Equilibria:
    return cast("Equilibria", rt.handle("gt_symmetric_nash_equilibria", (game,), options))


def _pure_nash_equilibria(game: Game, **options: Unpack[Options]) -> tuple[tuple[int, ...], ...]:
    return cv.index_rows(cast("tuple[tuple[Fraction, ...], ...]", rt.handle("gt_pure_nash_equilibria", (game,), options)._native()))


@rt.kept("gt_equilibria")
def _equilibria_to_json(equilibria: EquilibriaBase) -> str:
    return rt.text("gt_equilibria_to_json", (equilibria,))


@rt.kept("gt_equilibria")
def _equilibria_is_complete(equilibria: EquilibriaBase) -> bool:
    return rt.integer("gt_equilibria_is_complete", (equilibria,)) != 0


@rt.kept("gt_equilibria")
def _equilibria_is_proved(equilibria: EquilibriaBase) -> bool:
    return rt.integer("gt_equilibria_is_proved", (equilibria,)) != 0


@rt.kept("gt_equilibria")
def _equilibria_is_finite(equilibria: EquilibriaBase) -> bool | None:
    return cv.decision(rt.integer("gt_equilibria_is_finite", (equilibria,)))


@rt.kept("gt_equilibria")
def _equilibria_point_count(equilibria: EquilibriaBase) -> int:
    return rt.integer("gt_equilibria_point_count", (equilibria,))


def _equilibria_point(equilibria: EquilibriaBase, index: int) -> Equilibrium:
    return cast("Equilibrium", rt.handle("gt_equilibria_point", (equilibria, index,)))


@rt.kept("gt_equilibria")
def _equilibria_continuum_count(equilibria: EquilibriaBase) -> int:
    return rt.integer("gt_equilibria_continuum_count", (equilibria,))


def _equilibria_continuum(equilibria: EquilibriaBase, index: int) -> Continuum:
    return cast("Continuum", rt.handle("gt_equilibria_continuum", (equilibria, index,)))


@rt.kept("gt_equilibria")
def _equilibria_nash_subset_count(equilibria: EquilibriaBase) -> int:
    return rt.integer("gt_equilibria_nash_subset_count", (equilibria,))


def _equilibria_nash_subset_len(equilibria: EquilibriaBase, index: int) -> int:
    return rt.integer("gt_equilibria_nash_subset_len", (equilibria, index,))


def _equilibria_nash_subset(equilibria: EquilibriaBase, index: int) -> tuple[int, ...]:
    return rt.array(_equilibria_nash_subset_len(equilibria, index), "gt_equilibria_nash_subset", (equilibria, index,))


@rt.kept("gt_equilibria")
def _equilibria_component_count(equilibria: EquilibriaBase) -> int:
    return rt.integer("gt_equilibria_component_count", (equilibria,))


def _equilibria_component_len(equilibria: EquilibriaBase, index: int) -> int:
    return rt.integer("gt_equilibria_component_len", (equilibria, index,))


def _equilibria_component(equilibria: EquilibriaBase, index: int) -> tuple[int, ...]:
    return rt.array(_equilibria_component_len(equilibria, index), "gt_equilibria_component", (equilibria, index,))


@rt.kept("gt_equilibria")
def _equilibria_point_orbits(equilibria: EquilibriaBase) -> tuple[int, ...]:
    return rt.array(_equilibria_point_count(equilibria), "gt_equilibria_point_orbits", (equilibria,))


@rt.kept("gt_equilibria")
def _equilibria_continuum_orbits(equilibria: EquilibriaBase) -> tuple[int, ...]:
    return rt.array(_equilibria_continuum_count(equilibria), "gt_equilibria_continuum_orbits", (equilibria,))


@rt.kept("gt_continuum")
def _continuum_dim(continuum: ContinuumBase) -> int:
    return rt.integer("gt_continuum_dim", (continuum,))


@rt.kept("gt_continuum")
def _continuum_point(continuum: ContinuumBase) -> Equilibrium:
    return cast("Equilibrium", rt.handle("gt_continuum_point", (continuum,)))


@rt.kept("gt_continuum")
def _continuum_is_saturated(continuum: ContinuumBase) -> bool:
    return rt.integer("gt_continuum_is_saturated", (continuum,)) != 0


@rt.kept("gt_continuum")
def _continuum_equations(continuum: ContinuumBase) -> Ideal:
    return cast("Ideal", rt.handle("gt_continuum_equations", (continuum,)))


@rt.kept("gt_continuum")
def _continuum_ideal(continuum: ContinuumBase) -> Ideal:
    return cast("Ideal", rt.handle("gt_continuum_ideal", (continuum,)))


def _remove_dominated(game: Game, weak: bool, mixed: bool, iterated: bool, **options: Unpack[Options]) -> Reduction:
    return cast("Reduction", rt.handle("gt_remove_dominated", (game, weak, mixed, iterated,), options))


@rt.kept("gt_reduction")
def _reduction_game(reduction: ReductionBase) -> Game:
    return cast("Game", rt.handle("gt_reduction_game", (reduction,)))


def _reduction_kept(reduction: ReductionBase, player: int) -> tuple[int, ...]:
    return rt.array(cv.item(_game_format(_reduction_game(reduction)), player), "gt_reduction_kept", (reduction, player,))


@rt.kept("gt_reduction")
def _reduction_removed(reduction: ReductionBase) -> tuple[tuple[int, ...], ...]:
    return cv.index_rows(cast("tuple[tuple[Fraction, ...], ...]", rt.handle("gt_reduction_removed", (reduction,))._native()))


def _reduction_dominator(reduction: ReductionBase, index: int) -> tuple[tuple[Fraction, ...], ...]:
    return cast("tuple[tuple[Fraction, ...], ...]", rt.handle("gt_reduction_dominator", (reduction, index,))._native())


@rt.kept("gt_reduction")
def _reduction_to_json(reduction: ReductionBase) -> str:
    return rt.text("gt_reduction_to_json", (reduction,))


def _game_maximin(game: GameBase, player: int | str, **options: Unpack[Options]) -> Maximin:
    player = _labels.player(game, player)
    return cast("Maximin", rt.handle("gt_game_maximin", (game, player,), options))


@rt.kept("gt_maximin")
def _maximin_value(maximin: Maximin) -> Fraction:
    return cv.rational(rt.text("gt_maximin_value", (maximin,)))


@rt.kept("gt_maximin")
def _maximin_strategy(maximin: Maximin) -> tuple[Fraction, ...]:
    return cast("tuple[tuple[Fraction, ...], ...]", rt.handle("gt_maximin_strategy", (maximin,))._native())[0]


@rt.kept("gt_maximin")
def _maximin_punishment(maximin: Maximin) -> tuple[Fraction, ...]:
    return cast("tuple[tuple[Fraction, ...], ...]", rt.handle("gt_maximin_punishment", (maximin,))._native())[0]


@rt.kept("gt_maximin")
def _maximin_to_json(maximin: Maximin) -> str:
    return rt.text("gt_maximin_to_json", (maximin,))


def _find_nash_equilibrium(game: Game, **options: Unpack[Options]) -> Equilibrium:
    return cast("Equilibrium", rt.handle("gt_find_nash_equilibrium", (game,), options))


@rt.kept("gt_equilibrium")
def _equilibrium_to_json(point: EquilibriumBase) -> str:
    return rt.text("gt_equilibrium_to_json", (point,))


@rt.kept("gt_equilibrium")
def _equilibrium_players(point: EquilibriumBase) -> int:
    return rt.integer("gt_equilibrium_players", (point,))


@rt.kept("gt_equilibrium")
def _equilibrium_format(point: EquilibriumBase) -> tuple[int, ...]:
    return rt.array(_equilibrium_players(point), "gt_equilibrium_format", (point,))


@rt.kept("gt_equilibrium")
def _equilibrium_support(point: EquilibriumBase) -> tuple[tuple[int, ...], ...]:
    return cv.pieces(rt.array(sum(_equilibrium_format(point)), "gt_equilibrium_support", (point,)), _equilibrium_format(point))


@rt.kept("gt_equilibrium")
def _equilibrium_is_isolated(point: EquilibriumBase) -> bool | None:
    return cv.decision(rt.integer("gt_equilibrium_is_isolated", (point,)))


@rt.kept("gt_equilibrium")
def _equilibrium_approx(point: EquilibriumBase) -> tuple[tuple[float, ...], ...]:
    return cv.pieces(rt.array(sum(_equilibrium_format(point)), "gt_equilibrium_approx", (point,)), _equilibrium_format(point))


@rt.kept("gt_equilibrium")
def _equilibrium_enclosure(point: EquilibriumBase) -> tuple[tuple[float, ...], ...]:
    return cv.rows(rt.array(sum(_equilibrium_format(point)) * 2, "gt_equilibrium_enclosure", (point,)), sum(_equilibrium_format(point)))


@rt.kept("gt_equilibrium")
def _equilibrium_approx_payoffs(point: EquilibriumBase) -> tuple[float, ...]:
    return rt.array(_equilibrium_players(point), "gt_equilibrium_approx_payoffs", (point,))


@rt.kept("gt_equilibrium")
def _equilibrium_is_known_rational(point: EquilibriumBase) -> bool:
    return rt.integer("gt_equilibrium_is_known_rational", (point,)) != 0


def _equilibrium_exact_probability(point: EquilibriumBase, player: int, strategy: int, **options: Unpack[Options]) -> Fraction | RealAlgebraic:
    return cast("Fraction | RealAlgebraic", rt.handle("gt_equilibrium_exact_probability", (point, player, strategy,), options)._native())


def _equilibrium_exact_payoff(point: EquilibriumBase, player: int, **options: Unpack[Options]) -> Fraction | RealAlgebraic:
    return cast("Fraction | RealAlgebraic", rt.handle("gt_equilibrium_exact_payoff", (point, player,), options)._native())


def _equilibrium_to_real_point(point: EquilibriumBase, **options: Unpack[Options]) -> RealPoint:
    return cast("RealPoint", rt.handle("gt_equilibrium_to_real_point", (point,), options))


def _refine_equilibria(game: Game, **options: Unpack[Options]) -> Refinement:
    return cast("Refinement", rt.handle("gt_refine_equilibria", (game,), options))


@rt.kept("gt_refinement")
def _refinement_equilibria(refinement: Refinement) -> Equilibria:
    return cast("Equilibria", rt.handle("gt_refinement_equilibria", (refinement,)))


@rt.kept("gt_refinement")
def _refinement_is_complete(refinement: Refinement) -> bool:
    return rt.integer("gt_refinement_is_complete", (refinement,)) != 0


@rt.kept("gt_refinement")
def _refinement_is_proved(refinement: Refinement) -> bool:
    return rt.integer("gt_refinement_is_proved", (refinement,)) != 0


@rt.kept("gt_refinement")
def _refinement_to_json(refinement: Refinement) -> str:
    return rt.text("gt_refinement_to_json", (refinement,))


@rt.kept("gt_refinement")
def _refinement_quality_count(refinement: Refinement) -> int:
    return rt.integer("gt_refinement_quality_count", (refinement,))


def _refinement_quality(refinement: Refinement, index: int) -> Qualities:
    return cast("Qualities", rt.handle("gt_refinement_quality", (refinement, index,)))


@rt.kept("gt_refinement")
def _refinement_component_count(refinement: Refinement) -> int:
    return rt.integer("gt_refinement_component_count", (refinement,))


def _refinement_component(refinement: Refinement, index: int) -> RefinedComponent:
    return cast("RefinedComponent", rt.handle("gt_refinement_component", (refinement, index,)))


@rt.kept("gt_refinement")
def _refinement_perfect_subset_count(refinement: Refinement) -> int:
    return rt.integer("gt_refinement_perfect_subset_count", (refinement,))


def _refinement_perfect_subset_len(refinement: Refinement, index: int) -> int:
    return rt.integer("gt_refinement_perfect_subset_len", (refinement, index,))


def _refinement_perfect_subset(refinement: Refinement, index: int) -> tuple[int, ...]:
    return rt.array(_refinement_perfect_subset_len(refinement, index), "gt_refinement_perfect_subset", (refinement, index,))


@rt.kept("gt_qualities")
def _qualities_is_strict(qualities: Qualities) -> bool | None:
    return cv.decision(rt.integer("gt_qualities_is_strict", (qualities,)))


@rt.kept("gt_qualities")
def _qualities_is_quasi_strict(qualities: Qualities) -> bool | None:
    return cv.decision(rt.integer("gt_qualities_is_quasi_strict", (qualities,)))


@rt.kept("gt_qualities")
def _qualities_is_regular(qualities: Qualities) -> bool | None:
    return cv.decision(rt.integer("gt_qualities_is_regular", (qualities,)))


@rt.kept("gt_qualities")
def _qualities_is_undominated(qualities: Qualities) -> bool | None:
    return cv.decision(rt.integer("gt_qualities_is_undominated", (qualities,)))


@rt.kept("gt_qualities")
def _qualities_is_perfect(qualities: Qualities) -> bool | None:
    return cv.decision(rt.integer("gt_qualities_is_perfect", (qualities,)))


@rt.kept("gt_qualities")
def _qualities_index(qualities: Qualities) -> int | None:
    return cv.optional_integer(rt.integer("gt_qualities_index", (qualities,)))


@rt.kept("gt_refined_component")
def _refined_component_component(refined: RefinedComponent) -> Component:
    return cast("Component", rt.handle("gt_refined_component_component", (refined,)))


@rt.kept("gt_refined_component")
def _refined_component_index(refined: RefinedComponent) -> int | None:
    return cv.optional_integer(rt.integer("gt_refined_component_index", (refined,)))


@rt.kept("gt_refined_component")
def _refined_component_has_perfect(refined: RefinedComponent) -> bool | None:
    return cv.decision(rt.integer("gt_refined_component_has_perfect", (refined,)))


@rt.kept("gt_refined_component")
def _refined_component_perfect(refined: RefinedComponent) -> Equilibrium | None:
    return rt.or_none(lambda: cast("Equilibrium", rt.handle("gt_refined_component_perfect", (refined,))))


def _is_proper(game: Game, point: Equilibrium, **options: Unpack[Options]) -> bool:
    return rt.integer("gt_is_proper", (game, point,), options) != 0


def _stable_strategies(game: Game, **options: Unpack[Options]) -> tuple[Equilibrium, ...]:
    return _equilibrium_list_items(cast("EquilibriumList", rt.handle("gt_stable_strategies", (game,), options)))


def _equilibrium_list_len(list: EquilibriumList) -> int:
    return rt.integer("gt_equilibrium_list_len", (list,))


def _equilibrium_list_get(list: EquilibriumList, index: int) -> Equilibrium:
    return cast("Equilibrium", rt.handle("gt_equilibrium_list_get", (list, index,)))


def _describe_equilibria(game: Game, **options: Unpack[Options]) -> EquilibriumSet:
    return cast("EquilibriumSet", rt.handle("gt_describe_equilibria", (game,), options))


@rt.kept("gt_equilibrium_set")
def _equilibrium_set_equilibria(answer: EquilibriumSet) -> Equilibria:
    return cast("Equilibria", rt.handle("gt_equilibrium_set_equilibria", (answer,)))


@rt.kept("gt_equilibrium_set")
def _equilibrium_set_is_complete(answer: EquilibriumSet) -> bool:
    return rt.integer("gt_equilibrium_set_is_complete", (answer,)) != 0


@rt.kept("gt_equilibrium_set")
def _equilibrium_set_is_proved(answer: EquilibriumSet) -> bool:
    return rt.integer("gt_equilibrium_set_is_proved", (answer,)) != 0


@rt.kept("gt_equilibrium_set")
def _equilibrium_set_to_json(answer: EquilibriumSet) -> str:
    return rt.text("gt_equilibrium_set_to_json", (answer,))


@rt.kept("gt_equilibrium_set")
def _equilibrium_set_component_count(answer: EquilibriumSet) -> int:
    return rt.integer("gt_equilibrium_set_component_count", (answer,))


def _equilibrium_set_component(answer: EquilibriumSet, index: int) -> Component:
    return cast("Component", rt.handle("gt_equilibrium_set_component", (answer, index,)))


@rt.kept("gt_equilibrium_set")
def _equilibrium_set_shape_count(answer: EquilibriumSet) -> int:
    return rt.integer("gt_equilibrium_set_shape_count", (answer,))


def _equilibrium_set_shape(answer: EquilibriumSet, index: int) -> Shape:
    return cast("Shape", rt.handle("gt_equilibrium_set_shape", (answer, index,)))


def _equilibrium_set_to_latex(answer: EquilibriumSet, game: Game, **options: Unpack[Options]) -> str:
    return rt.text("gt_equilibrium_set_to_latex", (answer, game,), options)


@rt.kept("gt_component")
def _component_dim(component: Component) -> int:
    return rt.integer("gt_component_dim", (component,))


@rt.kept("gt_component")
def _component_point_count(component: Component) -> int:
    return rt.integer("gt_component_point_count", (component,))


@rt.kept("gt_component")
def _component_points(component: Component) -> tuple[int, ...]:
    return rt.array(_component_point_count(component), "gt_component_points", (component,))


@rt.kept("gt_component")
def _component_continuum_count(component: Component) -> int:
    return rt.integer("gt_component_continuum_count", (component,))


@rt.kept("gt_component")
def _component_continua(component: Component) -> tuple[int, ...]:
    return rt.array(_component_continuum_count(component), "gt_component_continua", (component,))


@rt.kept("gt_component")
def _component_players(component: Component) -> int:
    return rt.integer("gt_component_players", (component,))


def _component_least_payoff(component: Component, index: int, **options: Unpack[Options]) -> Fraction | RealAlgebraic:
    return cast("Fraction | RealAlgebraic", rt.handle("gt_component_least_payoff", (component, index,), options)._native())


def _component_minimizer(component: Component, index: int) -> Equilibrium:
    return cast("Equilibrium", rt.handle("gt_component_minimizer", (component, index,)))


def _component_greatest_payoff(component: Component, index: int, **options: Unpack[Options]) -> Fraction | RealAlgebraic:
    return cast("Fraction | RealAlgebraic", rt.handle("gt_component_greatest_payoff", (component, index,), options)._native())


def _component_maximizer(component: Component, index: int) -> Equilibrium:
    return cast("Equilibrium", rt.handle("gt_component_maximizer", (component, index,)))


@rt.kept("gt_shape")
def _shape_equation_count(shape: Shape) -> int:
    return rt.integer("gt_shape_equation_count", (shape,))


def _shape_equation(shape: Shape, index: int) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_shape_equation", (shape, index,)))


@rt.kept("gt_shape")
def _shape_inequality_count(shape: Shape) -> int:
    return rt.integer("gt_shape_inequality_count", (shape,))


def _shape_inequality(shape: Shape, index: int) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_shape_inequality", (shape, index,)))


@rt.kept("gt_shape")
def _shape_vertex_count(shape: Shape) -> int:
    return rt.integer("gt_shape_vertex_count", (shape,))


def _shape_vertex(shape: Shape, index: int) -> Equilibrium:
    return cast("Equilibrium", rt.handle("gt_shape_vertex", (shape, index,)))


@rt.kept("gt_shape")
def _shape_end_count(shape: Shape) -> int:
    return rt.integer("gt_shape_end_count", (shape,))


def _shape_end(shape: Shape, index: int) -> Equilibrium:
    return cast("Equilibrium", rt.handle("gt_shape_end", (shape, index,)))


@rt.kept("gt_shape")
def _shape_loops(shape: Shape) -> int:
    return rt.integer("gt_shape_loops", (shape,))


@rt.kept("gt_shape")
def _shape_is_maximal(shape: Shape) -> bool | None:
    return cv.decision(rt.integer("gt_shape_is_maximal", (shape,)))


def _first_equilibria(game: Game, **options: Unpack[Options]) -> EquilibriumBatch:
    return cast("EquilibriumBatch", rt.handle("gt_first_equilibria", (game,), options))


def _equilibrium_batch_equilibria(batch: EquilibriumBatch) -> Equilibria:
    return cast("Equilibria", rt.handle("gt_equilibrium_batch_equilibria", (batch,)))


def _equilibrium_batch_is_last(batch: EquilibriumBatch) -> bool:
    return rt.integer("gt_equilibrium_batch_is_last", (batch,)) != 0


def _equilibrium_batch_next(batch: EquilibriumBatch, **options: Unpack[Options]) -> EquilibriumBatch:
    return cast("EquilibriumBatch", rt.handle("gt_equilibrium_batch_next", (batch,), options))


def _count_equilibria(game: Game, **options: Unpack[Options]) -> float:
    return cv.count_or_infinity(rt.integer("gt_count_equilibria", (game,), options))


def _nash_equilibria_part(game: Game, part: int, parts: int, **options: Unpack[Options]) -> str:
    return rt.text("gt_nash_equilibria_part", (game, part, parts,), options)


def _merge_equilibria(game: Game, parts: Iterable[str], **options: Unpack[Options]) -> Equilibria:
    parts = cv.listed(parts, "parts")
    return cast("Equilibria", rt.handle("gt_merge_equilibria", (game, parts, len(parts),), options))


def _equilibria_missing_parts_len(equilibria: EquilibriaBase) -> int:
    return rt.integer("gt_equilibria_missing_parts_len", (equilibria,))


@rt.kept("gt_equilibria")
def _equilibria_missing_parts(equilibria: EquilibriaBase) -> tuple[int, ...]:
    return rt.array(_equilibria_missing_parts_len(equilibria), "gt_equilibria_missing_parts", (equilibria,))


def _nash_by_parameter(game: Game, **options: Unpack[Options]) -> NashFamily:
    return cast("NashFamily", rt.handle("gt_nash_by_parameter", (game,), options))


def _nash_by_parameter_between(game: Game, low: Number | None, high: Number | None, **options: Unpack[Options]) -> NashFamily:
    return cast("NashFamily", rt.handle("gt_nash_by_parameter_between", (game, None if low is None else cv.number_text(low), None if high is None else cv.number_text(high),), options))


@rt.kept("gt_nash_family")
def _nash_family_is_proved(family: NashFamily) -> bool:
    return rt.integer("gt_nash_family_is_proved", (family,)) != 0


@rt.kept("gt_nash_family")
def _nash_family_to_json(family: NashFamily) -> str:
    return rt.text("gt_nash_family_to_json", (family,))


@rt.kept("gt_nash_family")
def _nash_family_report(family: NashFamily) -> Report:
    return cast("Report", rt.handle("gt_nash_family_report", (family,)))


@rt.kept("gt_nash_family")
def _nash_family_value_count(family: NashFamily) -> int:
    return rt.integer("gt_nash_family_value_count", (family,))


def _nash_family_value(family: NashFamily, index: int) -> Fraction | RealAlgebraic:
    return cast("Fraction | RealAlgebraic", rt.handle("gt_nash_family_value", (family, index,))._native())


def _nash_family_on_interval(family: NashFamily, index: int) -> Stage:
    return cast("Stage", rt.handle("gt_nash_family_on_interval", (family, index,)))


def _nash_family_at_value(family: NashFamily, index: int) -> Stage:
    return cast("Stage", rt.handle("gt_nash_family_at_value", (family, index,)))


def _nash_family_at(family: NashFamily, value: Number) -> Stage:
    return cast("Stage", rt.handle("gt_nash_family_at", (family, value if isinstance(value, rt.Handle) else _real_parse(value),)))


def _nash_family_points_at(family: NashFamily, value: Number, **options: Unpack[Options]) -> tuple[RealPoint, ...]:
    return cast("tuple[RealPoint, ...]", rt.handle("gt_nash_family_points_at", (family, value if isinstance(value, rt.Handle) else _real_parse(value),), options)._native())


@rt.kept("gt_nash_family")
def _nash_family_branch_count(family: NashFamily) -> int:
    return rt.integer("gt_nash_family_branch_count", (family,))


def _nash_family_branch(family: NashFamily, index: int) -> Branch:
    return cast("Branch", rt.handle("gt_nash_family_branch", (family, index,)))


def _nash_family_draw(family: NashFamily, player: int, strategy: int, **options: Unpack[Options]) -> Drawing:
    return cast("Drawing", rt.handle("gt_nash_family_draw", (family, player, strategy,), options))


@rt.kept("gt_branch")
def _branch_player_count(branch: Branch) -> int:
    return rt.integer("gt_branch_player_count", (branch,))


def _branch_support_len(branch: Branch, index: int) -> int:
    return rt.integer("gt_branch_support_len", (branch, index,))


def _branch_support_of(branch: Branch, index: int) -> tuple[int, ...]:
    return rt.array(_branch_support_len(branch, index), "gt_branch_support_of", (branch, index,))


@rt.kept("gt_branch")
def _branch_low(branch: Branch) -> Fraction | RealAlgebraic | None:
    return rt.or_none(lambda: cast("Fraction | RealAlgebraic", rt.handle("gt_branch_low", (branch,))._native()))


@rt.kept("gt_branch")
def _branch_high(branch: Branch) -> Fraction | RealAlgebraic | None:
    return rt.or_none(lambda: cast("Fraction | RealAlgebraic", rt.handle("gt_branch_high", (branch,))._native()))


@rt.kept("gt_branch")
def _branch_point(branch: Branch) -> RealPoint:
    return cast("RealPoint", rt.handle("gt_branch_point", (branch,)))


def _branch_polynomial(branch: Branch, player: int, strategy: int) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_branch_polynomial", (branch, player, strategy,)))


def _branch_formula(branch: Branch, player: int, strategy: int) -> str:
    return rt.text("gt_branch_formula", (branch, player, strategy,))


def _family_discriminant(game: Game, **options: Unpack[Options]) -> Discriminant:
    return cast("Discriminant", rt.handle("gt_family_discriminant", (game,), options))


@rt.kept("gt_discriminant")
def _discriminant_is_proved(discriminant: Discriminant) -> bool:
    return rt.integer("gt_discriminant_is_proved", (discriminant,)) != 0


@rt.kept("gt_discriminant")
def _discriminant_to_json(discriminant: Discriminant) -> str:
    return rt.text("gt_discriminant_to_json", (discriminant,))


@rt.kept("gt_discriminant")
def _discriminant_report(discriminant: Discriminant) -> Report:
    return cast("Report", rt.handle("gt_discriminant_report", (discriminant,)))


@rt.kept("gt_discriminant")
def _discriminant_factor_count(discriminant: Discriminant) -> int:
    return rt.integer("gt_discriminant_factor_count", (discriminant,))


def _discriminant_factor(discriminant: Discriminant, index: int) -> Hypersurface:
    return cast("Hypersurface", rt.handle("gt_discriminant_factor", (discriminant, index,)))


@rt.kept("gt_hypersurface")
def _hypersurface_polynomial(factor: Hypersurface) -> Polynomial:
    return cast("Polynomial", rt.handle("gt_hypersurface_polynomial", (factor,)))


@rt.kept("gt_hypersurface")
def _hypersurface_event_count(factor: Hypersurface) -> int:
    return rt.integer("gt_hypersurface_event_count", (factor,))


def _hypersurface_event(factor: Hypersurface, index: int) -> Event:
    return cast("Event", rt.handle("gt_hypersurface_event", (factor, index,)))


@rt.kept("gt_event")
def _event_kind(event: Event) -> str:
    return rt.text("gt_event_kind", (event,))


@rt.kept("gt_event")
def _event_player_count(event: Event) -> int:
    return rt.integer("gt_event_player_count", (event,))


def _event_support_len(event: Event, index: int) -> int:
    return rt.integer("gt_event_support_len", (event, index,))


def _event_support_of(event: Event, index: int) -> tuple[int, ...]:
    return rt.array(_event_support_len(event, index), "gt_event_support_of", (event, index,))


@rt.kept("gt_event")
def _event_player(event: Event) -> int | None:
    return cv.optional_index(rt.integer("gt_event_player", (event,)))


@rt.kept("gt_event")
def _event_strategy(event: Event) -> int | None:
    return cv.optional_index(rt.integer("gt_event_strategy", (event,)))


def _family_chambers(game: Game, **options: Unpack[Options]) -> PhaseDiagram:
    return cast("PhaseDiagram", rt.handle("gt_family_chambers", (game,), options))


@rt.kept("gt_phase_diagram")
def _phase_diagram_is_proved(diagram: PhaseDiagram) -> bool:
    return rt.integer("gt_phase_diagram_is_proved", (diagram,)) != 0


@rt.kept("gt_phase_diagram")
def _phase_diagram_to_json(diagram: PhaseDiagram) -> str:
    return rt.text("gt_phase_diagram_to_json", (diagram,))


@rt.kept("gt_phase_diagram")
def _phase_diagram_report(diagram: PhaseDiagram) -> Report:
    return cast("Report", rt.handle("gt_phase_diagram_report", (diagram,)))


@rt.kept("gt_phase_diagram")
def _phase_diagram_discriminant(diagram: PhaseDiagram) -> Discriminant:
    return cast("Discriminant", rt.handle("gt_phase_diagram_discriminant", (diagram,)))


def _phase_diagram_walls_len(diagram: PhaseDiagram) -> int:
    return rt.integer("gt_phase_diagram_walls_len", (diagram,))


@rt.kept("gt_phase_diagram")
def _phase_diagram_walls(diagram: PhaseDiagram) -> tuple[int, ...]:
    return rt.array(_phase_diagram_walls_len(diagram), "gt_phase_diagram_walls", (diagram,))


@rt.kept("gt_phase_diagram")
def _phase_diagram_chamber_count(diagram: PhaseDiagram) -> int:
    return rt.integer("gt_phase_diagram_chamber_count", (diagram,))


def _phase_diagram_chamber(diagram: PhaseDiagram, index: int) -> Chamber:
    return cast("Chamber", rt.handle("gt_phase_diagram_chamber", (diagram, index,)))


def _phase_diagram_locate(diagram: PhaseDiagram, point: Iterable[Number], **options: Unpack[Options]) -> int:
    point = cv.listed(point, "point")
    return rt.integer("gt_phase_diagram_locate", (diagram, cv.number_texts(point), len(point),), options)


def _phase_diagram_draw(diagram: PhaseDiagram, window: Iterable[Number], **options: Unpack[Options]) -> Drawing:
    window = cv.listed(window, "window")
    return cast("Drawing", rt.handle("gt_phase_diagram_draw", (diagram, cv.number_texts(window), len(window),), options))


@rt.kept("gt_chamber")
def _chamber_point(chamber: Chamber) -> tuple[Fraction, ...]:
    return cast("tuple[tuple[Fraction, ...], ...]", rt.handle("gt_chamber_point", (chamber,))._native())[0]


@rt.kept("gt_chamber")
def _chamber_stage(chamber: Chamber) -> Stage:
    return cast("Stage", rt.handle("gt_chamber_stage", (chamber,)))


@rt.kept("gt_chamber")
def _chamber_equilibria(chamber: Chamber) -> Equilibria:
    return cast("Equilibria", rt.handle("gt_chamber_equilibria", (chamber,)))


@rt.kept("gt_stage")
def _stage_count(stage: Stage) -> float:
    return cv.count_or_infinity(rt.integer("gt_stage_count", (stage,)))


@rt.kept("gt_stage")
def _stage_support_count(stage: Stage) -> int:
    return rt.integer("gt_stage_support_count", (stage,))


def _stage_support(stage: Stage, index: int) -> Support:
    return cast("Support", rt.handle("gt_stage_support", (stage, index,)))


@rt.kept("gt_support")
def _support_count(support: Support) -> float:
    return cv.count_or_infinity(rt.integer("gt_support_count", (support,)))


@rt.kept("gt_support")
def _support_player_count(support: Support) -> int:
    return rt.integer("gt_support_player_count", (support,))


def _support_strategies_len(support: Support, index: int) -> int:
    return rt.integer("gt_support_strategies_len", (support, index,))


def _support_strategies_of(support: Support, index: int) -> tuple[int, ...]:
    return rt.array(_support_strategies_len(support, index), "gt_support_strategies_of", (support, index,))


def _game_parse(bytes: bytes) -> Game:
    return cast("Game", rt.handle("gt_game_parse", (bytes, len(bytes),)))


def _game_read(bytes: bytes, file_format: str | None, **options: Unpack[Options]) -> Game:
    return cast("Game", rt.handle("gt_game_read", (bytes, len(bytes), file_format,), options))


def _game_to_csv(game: GameBase) -> str:
    return rt.text("gt_game_to_csv", (game,))


def _game_to_json(game: GameBase) -> str:
    return rt.text("gt_game_to_json", (game,))


def _game_to_nfg(game: GameBase) -> str:
    return rt.text("gt_game_to_nfg", (game,))


def _game_to_nfg_payoff_form(game: GameBase) -> str:
    return rt.text("gt_game_to_nfg_payoff_form", (game,))


def _game_new(format: Iterable[int], coefficients: str | Ring) -> Game:
    format = cv.listed(format, "format")
    return cast("Game", rt.handle("gt_game_new", (format, len(format), str(coefficients),)))


def _game_random(format: Iterable[int], coefficients: str | Ring, seed: int) -> Game:
    format = cv.listed(format, "format")
    return cast("Game", rt.handle("gt_game_random", (format, len(format), str(coefficients), seed,)))


def _game_random_in_range(format: Iterable[int], coefficients: str | Ring, low: int, high: int, seed: int) -> Game:
    format = cv.listed(format, "format")
    return cast("Game", rt.handle("gt_game_random_in_range", (format, len(format), str(coefficients), low, high, seed,)))


def _game_random_generic(format: Iterable[int], coefficients: str | Ring, kind: str, seed: int) -> Game:
    format = cv.listed(format, "format")
    return cast("Game", rt.handle("gt_game_random_generic", (format, len(format), str(coefficients), kind, seed,)))


def _game_copy(game: GameBase) -> Game:
    return cast("Game", rt.handle("gt_game_copy", (game,)))


def _game_players(game: GameBase) -> int:
    return rt.integer("gt_game_players", (game,))


def _game_cells(game: GameBase) -> int:
    return rt.integer("gt_game_cells", (game,))


def _game_format(game: GameBase) -> tuple[int, ...]:
    return rt.array(_game_players(game), "gt_game_format", (game,))


def _game_coefficients(game: GameBase) -> str:
    return rt.text("gt_game_coefficients", (game,))


def _game_substitute(game: GameBase, names: Iterable[str], values: Iterable[Number], **options: Unpack[Options]) -> Game:
    names = cv.listed(names, "names")
    values = cv.listed(values, "values")
    return cast("Game", rt.handle("gt_game_substitute", (game, names, cv.number_texts(cv.of_length(values, len(names), "values")), len(names),), options))


def _game_title(game: GameBase) -> str:
    return rt.text("gt_game_title", (game,))


def _game_set_title(game: GameBase, title: str) -> None:
    rt.perform("gt_game_set_title", (game, title,))


def _game_comment(game: GameBase) -> str:
    return rt.text("gt_game_comment", (game,))


def _game_set_comment(game: GameBase, comment: str) -> None:
    rt.perform("gt_game_set_comment", (game, comment,))


def _game_player_label(game: GameBase, player: int | str) -> str:
    player = _labels.player(game, player)
    return rt.text("gt_game_player_label", (game, player,))


def _game_set_player_label(game: GameBase, player: int | str, label: str) -> None:
    player = _labels.player(game, player)
    rt.perform("gt_game_set_player_label", (game, player, label,))


def _game_strategy_label(game: GameBase, player: int | str, strategy: int) -> str:
    player = _labels.player(game, player)
    return rt.text("gt_game_strategy_label", (game, player, strategy,))


def _game_set_strategy_label(game: GameBase, player: int | str, strategy: int, label: str) -> None:
    player = _labels.player(game, player)
    rt.perform("gt_game_set_strategy_label", (game, player, strategy, label,))


def _game_outcome_label(game: GameBase, profile: Iterable[int | str]) -> str:
    profile = _labels.profile(game, profile)
    return rt.text("gt_game_outcome_label", (game, cv.of_length(profile, _game_players(game), "profile"),))


def _game_set_outcome_label(game: GameBase, profile: Iterable[int | str], label: str) -> None:
    profile = _labels.profile(game, profile)
    rt.perform("gt_game_set_outcome_label", (game, cv.of_length(profile, _game_players(game), "profile"), label,))


def _game_payoff(game: GameBase, player: int | str, profile: Iterable[int | str]) -> str:
    player = _labels.player(game, player)
    profile = _labels.profile(game, profile)
    return rt.text("gt_game_payoff", (game, player, cv.of_length(profile, _game_players(game), "profile"),))


def _game_set_payoff(game: GameBase, player: int | str, profile: Iterable[int | str], value: Number) -> None:
    player = _labels.player(game, player)
    profile = _labels.profile(game, profile)
    rt.perform("gt_game_set_payoff", (game, player, cv.of_length(profile, _game_players(game), "profile"), cv.number_text(value),))


def _game_set_payoffs_int64(game: GameBase, player: int | str, values: Iterable[int]) -> None:
    player = _labels.player(game, player)
    values = cv.listed(values, "values")
    rt.perform("gt_game_set_payoffs_int64", (game, player, values, len(values),))


def _game_set_payoffs_double(game: GameBase, player: int | str, values: Iterable[float]) -> None:
    player = _labels.player(game, player)
    values = cv.listed(values, "values")
    rt.perform("gt_game_set_payoffs_double", (game, player, values, len(values),))


def _game_payoffs_int64(game: GameBase, player: int | str) -> tuple[int, ...]:
    player = _labels.player(game, player)
    return rt.array(_game_cells(game), "gt_game_payoffs_int64", (game, player,))


def _game_payoffs_double(game: GameBase, player: int | str) -> tuple[float, ...]:
    player = _labels.player(game, player)
    return rt.array(_game_cells(game), "gt_game_payoffs_double", (game, player,))


def _game_tensor(game: GameBase, player: int | str) -> Tensor:
    player = _labels.player(game, player)
    return cast("Tensor", rt.handle("gt_game_tensor", (game, player,)))


def _game_set_tensor(game: GameBase, player: int | str, tensor: Tensor) -> None:
    player = _labels.player(game, player)
    rt.perform("gt_game_set_tensor", (game, player, tensor,))


def _game_from_tensors(tensors: Iterable[Tensor]) -> Game:
    tensors = cv.listed(tensors, "tensors")
    return cast("Game", rt.handle("gt_game_from_tensors", (tensors, len(tensors),)))


def _payoff_svg(game: Game, **options: Unpack[Options]) -> str:
    return rt.text("gt_payoff_svg", (game,), options)


def _payoff_region_svg(game: Game, **options: Unpack[Options]) -> str:
    return rt.text("gt_payoff_region_svg", (game,), options)


def _draw_payoffs(game: Game, with_region: bool, **options: Unpack[Options]) -> Drawing:
    return cast("Drawing", rt.handle("gt_draw_payoffs", (game, with_region,), options))


def _draw_equilibria(game: Game, **options: Unpack[Options]) -> Drawing:
    return cast("Drawing", rt.handle("gt_draw_equilibria", (game,), options))


@rt.kept("gt_drawing")
def _drawing_to_svg(drawing: Drawing) -> str:
    return rt.text("gt_drawing_to_svg", (drawing,))


@rt.kept("gt_drawing")
def _drawing_to_tikz(drawing: Drawing) -> str:
    return rt.text("gt_drawing_to_tikz", (drawing,))


def _game_to_latex(game: GameBase) -> str:
    return rt.text("gt_game_to_latex", (game,))


def _tensor_zero(format: Iterable[int], coefficients: str | Ring) -> Tensor:
    format = cv.listed(format, "format")
    return cast("Tensor", rt.handle("gt_tensor_zero", (format, len(format), str(coefficients),)))


def _tensor_random(format: Iterable[int], coefficients: str | Ring, seed: int) -> Tensor:
    format = cv.listed(format, "format")
    return cast("Tensor", rt.handle("gt_tensor_random", (format, len(format), str(coefficients), seed,)))


def _tensor_from_strings(format: Iterable[int], coefficients: str | Ring, values: Iterable[Number]) -> Tensor:
    format = cv.listed(format, "format")
    values = cv.listed(values, "values")
    return cast("Tensor", rt.handle("gt_tensor_from_strings", (format, len(format), str(coefficients), cv.number_texts(values), len(values),)))


def _tensor_from_int64(format: Iterable[int], coefficients: str | Ring, values: Iterable[int]) -> Tensor:
    format = cv.listed(format, "format")
    values = cv.listed(values, "values")
    return cast("Tensor", rt.handle("gt_tensor_from_int64", (format, len(format), str(coefficients), values, len(values),)))


def _tensor_from_double(format: Iterable[int], coefficients: str | Ring, values: Iterable[float]) -> Tensor:
    format = cv.listed(format, "format")
    values = cv.listed(values, "values")
    return cast("Tensor", rt.handle("gt_tensor_from_double", (format, len(format), str(coefficients), values, len(values),)))


def _tensor_axes(tensor: Tensor) -> int:
    return rt.integer("gt_tensor_axes", (tensor,))


def _tensor_cells(tensor: Tensor) -> int:
    return rt.integer("gt_tensor_cells", (tensor,))


def _tensor_format(tensor: Tensor) -> tuple[int, ...]:
    return rt.array(_tensor_axes(tensor), "gt_tensor_format", (tensor,))


def _tensor_coefficients(tensor: Tensor) -> str:
    return rt.text("gt_tensor_coefficients", (tensor,))


def _tensor_get(tensor: Tensor, profile: Iterable[int]) -> str:
    profile = cv.listed(profile, "profile")
    return rt.text("gt_tensor_get", (tensor, cv.of_length(profile, _tensor_axes(tensor), "profile"),))


def _tensor_to_int64(tensor: Tensor) -> tuple[int, ...]:
    return rt.array(_tensor_cells(tensor), "gt_tensor_to_int64", (tensor,))


def _tensor_to_double(tensor: Tensor) -> tuple[float, ...]:
    return rt.array(_tensor_cells(tensor), "gt_tensor_to_double", (tensor,))


def _tensor_slice(tensor: Tensor, axis: int, others: Iterable[int]) -> Tensor:
    others = cv.listed(others, "others")
    return cast("Tensor", rt.handle("gt_tensor_slice", (tensor, axis, others, len(others),)))


def _tensor_indices(format: Iterable[int]) -> tuple[tuple[int, ...], ...]:
    format = cv.listed(format, "format")
    return cv.rows(rt.array(math.prod(format) * len(format), "gt_tensor_indices", (format, len(format),)), math.prod(format))


def _coarse_correlated_polytope(game: Game, **options: Unpack[Options]) -> Polytope:
    return cast("Polytope", rt.handle("gt_coarse_correlated_polytope", (game,), options))


def _correlated_payoff_polytope(game: Game, coarse: bool, **options: Unpack[Options]) -> Polytope:
    return cast("Polytope", rt.handle("gt_correlated_payoff_polytope", (game, coarse,), options))


def _feasible_payoff_polytope(game: Game, **options: Unpack[Options]) -> Polytope:
    return cast("Polytope", rt.handle("gt_feasible_payoff_polytope", (game,), options))


def _correlated_optimize_welfare(game: Game, coarse: bool, minimize: bool, **options: Unpack[Options]) -> Optimum:
    return cast("Optimum", rt.handle("gt_correlated_optimize_welfare", (game, coarse, minimize,), options))


def _correlated_optimize_payoff(game: Game, coarse: bool, minimize: bool, player: int | str, **options: Unpack[Options]) -> Optimum:
    player = _labels.player(game, player)
    return cast("Optimum", rt.handle("gt_correlated_optimize_payoff", (game, coarse, minimize, player,), options))


def _correlated_optimize_weights(game: Game, coarse: bool, minimize: bool, weights: Iterable[Number], **options: Unpack[Options]) -> Optimum:
    weights = cv.listed(weights, "weights")
    return cast("Optimum", rt.handle("gt_correlated_optimize_weights", (game, coarse, minimize, cv.number_texts(weights), len(weights),), options))


@rt.kept("gt_optimum")
def _optimum_value(optimum: OptimumBase) -> Fraction:
    return cv.rational(rt.text("gt_optimum_value", (optimum,)))


@rt.kept("gt_optimum")
def _optimum_distribution(optimum: OptimumBase) -> tuple[Fraction, ...]:
    return cast("tuple[tuple[Fraction, ...], ...]", rt.handle("gt_optimum_distribution", (optimum,))._native())[0]


@rt.kept("gt_optimum")
def _optimum_payoffs(optimum: OptimumBase) -> tuple[Fraction, ...]:
    return cast("tuple[tuple[Fraction, ...], ...]", rt.handle("gt_optimum_payoffs", (optimum,))._native())[0]


@rt.kept("gt_optimum")
def _optimum_multipliers(optimum: OptimumBase) -> tuple[tuple[Fraction, ...], ...]:
    return cast("tuple[tuple[Fraction, ...], ...]", rt.handle("gt_optimum_multipliers", (optimum,))._native())


@rt.kept("gt_optimum")
def _optimum_to_json(optimum: OptimumBase) -> str:
    return rt.text("gt_optimum_to_json", (optimum,))


def _correlated_face(game: Game, point: Equilibrium, **options: Unpack[Options]) -> Polytope:
    return cast("Polytope", rt.handle("gt_correlated_face", (game, point,), options))


def _number_tmne(format: Iterable[int], **options: Unpack[Options]) -> int:
    format = cv.listed(format, "format")
    return cv.integer(rt.text("gt_number_tmne", (format, len(format),), options))


def _newton_polytopes(format: Iterable[int], **options: Unpack[Options]) -> tuple[Polytope, ...]:
    format = cv.listed(format, "format")
    return _polytope_list_items(cast("PolytopeList", rt.handle("gt_newton_polytopes", (format, len(format),), options)))


def _block_derangements_new(format: Iterable[int]) -> BlockDerangements:
    format = cv.listed(format, "format")
    return cast("BlockDerangements", rt.handle("gt_block_derangements_new", (format, len(format),)))


def _block_derangements_elements(cursor: BlockDerangements) -> int:
    return rt.integer("gt_block_derangements_elements", (cursor,))


def _block_derangements_next(cursor: BlockDerangements) -> bool:
    return rt.integer("gt_block_derangements_next", (cursor,)) != 0


def _block_derangements_receivers(cursor: BlockDerangements) -> tuple[int, ...]:
    return rt.array(_block_derangements_elements(cursor), "gt_block_derangements_receivers", (cursor,))


def _matrix_new(entries: Iterable[Iterable[Number]]) -> Matrix:
    entries = cv.listed_rows(entries, "entries")
    return cast("Matrix", rt.handle("gt_matrix_new", (len(entries), cv.width(entries), cv.number_texts(cv.flattened(entries, cv.width(entries))),)))


def _matrix_from_int64(entries: Iterable[Iterable[int]]) -> Matrix:
    entries = cv.listed_rows(entries, "entries")
    return cast("Matrix", rt.handle("gt_matrix_from_int64", (len(entries), cv.width(entries), cv.flattened(entries, cv.width(entries)),)))


def _matrix_rows(matrix: MatrixBase) -> int:
    return rt.integer("gt_matrix_rows", (matrix,))


def _matrix_columns(matrix: MatrixBase) -> int:
    return rt.integer("gt_matrix_columns", (matrix,))


def _matrix_entry(matrix: MatrixBase, row: int, column: int) -> Fraction:
    return cv.rational(rt.text("gt_matrix_entry", (matrix, row, column,)))


def _matrix_to_double(matrix: MatrixBase) -> tuple[tuple[float, ...], ...]:
    return cv.rows(rt.array(_matrix_rows(matrix) * _matrix_columns(matrix), "gt_matrix_to_double", (matrix,)), _matrix_rows(matrix))


def _matrix_to_json(matrix: MatrixBase) -> str:
    return rt.text("gt_matrix_to_json", (matrix,))


def _correlated_polytope(game: Game, **options: Unpack[Options]) -> Polytope:
    return cast("Polytope", rt.handle("gt_correlated_polytope", (game,), options))


def _polytope_from_points(points: Iterable[Iterable[Number]]) -> Polytope:
    return cast("Polytope", rt.handle("gt_polytope_from_points", (_matrix_new(points),)))


def _polytope_from_inequalities(inequalities: Iterable[Iterable[Number]], equations: Iterable[Iterable[Number]] | None, **options: Unpack[Options]) -> Polytope:
    return cast("Polytope", rt.handle("gt_polytope_from_inequalities", (_matrix_new(inequalities), None if equations is None else _matrix_new(equations),), options))


@rt.kept("gt_polytope")
def _polytope_ambient_dim(polytope: PolytopeBase) -> int:
    return rt.integer("gt_polytope_ambient_dim", (polytope,))


def _polytope_dim(polytope: PolytopeBase, **options: Unpack[Options]) -> int:
    return rt.integer("gt_polytope_dim", (polytope,), options)


def _polytope_vertices(polytope: PolytopeBase, **options: Unpack[Options]) -> tuple[tuple[Fraction, ...], ...]:
    return cast("tuple[tuple[Fraction, ...], ...]", rt.handle("gt_polytope_vertices", (polytope,), options)._native())


def _polytope_facets(polytope: PolytopeBase, **options: Unpack[Options]) -> tuple[tuple[Fraction, ...], ...]:
    return cast("tuple[tuple[Fraction, ...], ...]", rt.handle("gt_polytope_facets", (polytope,), options)._native())


def _polytope_affine_hull(polytope: PolytopeBase, **options: Unpack[Options]) -> tuple[tuple[Fraction, ...], ...]:
    return cast("tuple[tuple[Fraction, ...], ...]", rt.handle("gt_polytope_affine_hull", (polytope,), options)._native())


def _polytope_vertex_facets(polytope: PolytopeBase, **options: Unpack[Options]) -> str:
    return rt.text("gt_polytope_vertex_facets", (polytope,), options)


def _polytope_face_count(polytope: PolytopeBase, dim: int, **options: Unpack[Options]) -> int:
    return rt.integer("gt_polytope_face_count", (polytope, dim,), options)


def _polytope_f_vector(polytope: PolytopeBase, **options: Unpack[Options]) -> tuple[int, ...]:
    return rt.array(_polytope_dim(polytope, **options) + 1, "gt_polytope_f_vector", (polytope,), options)


def _mixed_volume(polytopes: Iterable[Polytope], **options: Unpack[Options]) -> int:
    polytopes = cv.listed(polytopes, "polytopes")
    return cv.integer(rt.text("gt_mixed_volume", (polytopes, len(polytopes),), options))


def _polytope_list_len(list: PolytopeList) -> int:
    return rt.integer("gt_polytope_list_len", (list,))


def _polytope_list_get(list: PolytopeList, index: int) -> Polytope:
    return cast("Polytope", rt.handle("gt_polytope_list_get", (list, index,)))


def _polytope_to_latex(polytope: PolytopeBase, **options: Unpack[Options]) -> str:
    return rt.text("gt_polytope_to_latex", (polytope,), options)


def _polytope_combinatorial_type(polytope: PolytopeBase, **options: Unpack[Options]) -> str:
    return rt.text("gt_polytope_combinatorial_type", (polytope,), options)


def _polytope_automorphism_count(polytope: PolytopeBase, **options: Unpack[Options]) -> int:
    return cv.integer(rt.text("gt_polytope_automorphism_count", (polytope,), options))


def _polytope_first_vertices(polytope: PolytopeBase, **options: Unpack[Options]) -> VertexBatch:
    return cast("VertexBatch", rt.handle("gt_polytope_first_vertices", (polytope,), options))


def _polytope_count_vertices(polytope: PolytopeBase, **options: Unpack[Options]) -> int:
    return rt.integer("gt_polytope_count_vertices", (polytope,), options)


def _vertex_batch_vertices(batch: VertexBatch) -> tuple[tuple[Fraction, ...], ...]:
    return cast("tuple[tuple[Fraction, ...], ...]", rt.handle("gt_vertex_batch_vertices", (batch,))._native())


def _vertex_batch_is_last(batch: VertexBatch) -> bool:
    return rt.integer("gt_vertex_batch_is_last", (batch,)) != 0


def _vertex_batch_next(batch: VertexBatch, **options: Unpack[Options]) -> VertexBatch:
    return cast("VertexBatch", rt.handle("gt_vertex_batch_next", (batch,), options))


@rt.kept("gt_existence")
def _existence_exists(existence: Existence) -> bool | None:
    return cv.decision(rt.integer("gt_existence_exists", (existence,)))


@rt.kept("gt_existence")
def _existence_point(existence: Existence) -> RealPoint | None:
    return rt.or_none(lambda: cast("RealPoint", rt.handle("gt_existence_point", (existence,))))


@rt.kept("gt_existence")
def _existence_is_proved(existence: Existence) -> bool:
    return rt.integer("gt_existence_is_proved", (existence,)) != 0


@rt.kept("gt_existence")
def _existence_to_json(existence: Existence) -> str:
    return rt.text("gt_existence_to_json", (existence,))


def _find_point_in_box(ideal: Ideal, positive: Iterable[Polynomial], bounds: Iterable[Iterable[Number]], **options: Unpack[Options]) -> Existence:
    positive = cv.listed(positive, "positive")
    bounds = cv.listed_rows(bounds, "bounds")
    return cast("Existence", rt.handle("gt_find_point_in_box", (ideal, positive, len(positive), cv.number_texts(cv.flattened(bounds, 2)), len(bounds),), options))


def _find_point_in_simplex(ideal: Ideal, positive: Iterable[Polynomial], **options: Unpack[Options]) -> Existence:
    positive = cv.listed(positive, "positive")
    return cast("Existence", rt.handle("gt_find_point_in_simplex", (ideal, positive, len(positive),), options))


def _real_parse(value: Number) -> RealAlgebraic:
    return cast("RealAlgebraic", rt.handle("gt_real_parse", (cv.number_text(value),)))


def _real_to_string(number: RealAlgebraicBase) -> str:
    return rt.text("gt_real_to_string", (number,))


def _real_to_json(number: RealAlgebraicBase) -> str:
    return rt.text("gt_real_to_json", (number,))


def _real_to_double(number: RealAlgebraicBase) -> float:
    return rt.double("gt_real_to_double", (number,))


def _real_to_decimal(number: RealAlgebraicBase, places: int, **options: Unpack[Options]) -> str:
    return rt.text("gt_real_to_decimal", (number, places,), options)


def _real_degree(number: RealAlgebraicBase) -> int:
    return rt.integer("gt_real_degree", (number,))


def _real_minimal_polynomial(number: RealAlgebraicBase) -> str:
    return rt.text("gt_real_minimal_polynomial", (number,))


def _real_root_index(number: RealAlgebraicBase) -> int:
    return rt.integer("gt_real_root_index", (number,))


def _real_isolating_interval(number: RealAlgebraicBase) -> tuple[Fraction, ...]:
    return cast("tuple[tuple[Fraction, ...], ...]", rt.handle("gt_real_isolating_interval", (number,))._native())[0]


def _real_enclosure(number: RealAlgebraicBase, bits: int, **options: Unpack[Options]) -> tuple[Fraction, ...]:
    return cast("tuple[tuple[Fraction, ...], ...]", rt.handle("gt_real_enclosure", (number, bits,), options)._native())[0]


def _real_sign(number: RealAlgebraicBase) -> int:
    return rt.integer("gt_real_sign", (number,))


def _real_compare(a: RealAlgebraicBase, b: Number) -> int:
    return rt.integer("gt_real_compare", (a, b if isinstance(b, rt.Handle) else _real_parse(b),))


def _real_add(a: RealAlgebraicBase, b: Number, **options: Unpack[Options]) -> Fraction | RealAlgebraic:
    return cast("Fraction | RealAlgebraic", rt.handle("gt_real_add", (a, b if isinstance(b, rt.Handle) else _real_parse(b),), options)._native())


def _real_sub(a: RealAlgebraicBase, b: Number, **options: Unpack[Options]) -> Fraction | RealAlgebraic:
    return cast("Fraction | RealAlgebraic", rt.handle("gt_real_sub", (a, b if isinstance(b, rt.Handle) else _real_parse(b),), options)._native())


def _real_mul(a: RealAlgebraicBase, b: Number, **options: Unpack[Options]) -> Fraction | RealAlgebraic:
    return cast("Fraction | RealAlgebraic", rt.handle("gt_real_mul", (a, b if isinstance(b, rt.Handle) else _real_parse(b),), options)._native())


def _real_div(a: RealAlgebraicBase, b: Number, **options: Unpack[Options]) -> Fraction | RealAlgebraic:
    return cast("Fraction | RealAlgebraic", rt.handle("gt_real_div", (a, b if isinstance(b, rt.Handle) else _real_parse(b),), options)._native())


def _real_to_formula(number: RealAlgebraicBase) -> str:
    return rt.text("gt_real_to_formula", (number,))


def _real_to_latex(number: RealAlgebraicBase) -> str:
    return rt.text("gt_real_to_latex", (number,))


def _polynomial_real_roots(polynomial: PolynomialBase, **options: Unpack[Options]) -> RealRootList:
    return cast("RealRootList", rt.handle("gt_polynomial_real_roots", (polynomial,), options))


def _real_root_list_len(list: RealRootList) -> int:
    return rt.integer("gt_real_root_list_len", (list,))


def _real_root_list_get(list: RealRootList, index: int) -> Fraction | RealAlgebraic:
    return cast("Fraction | RealAlgebraic", rt.handle("gt_real_root_list_get", (list, index,))._native())


def _real_root_list_multiplicity(list: RealRootList, index: int) -> int:
    return rt.integer("gt_real_root_list_multiplicity", (list, index,))


def _ideal_real_points(ideal: IdealBase, **options: Unpack[Options]) -> tuple[RealPoint, ...]:
    return cast("tuple[RealPoint, ...]", rt.handle("gt_ideal_real_points", (ideal,), options)._native())


def _real_point_list_len(list: RealPointListBase) -> int:
    return rt.integer("gt_real_point_list_len", (list,))


def _real_point_list_get(list: RealPointListBase, index: int) -> RealPoint:
    return cast("RealPoint", rt.handle("gt_real_point_list_get", (list, index,)))


def _real_point_list_to_json(list: RealPointListBase, **options: Unpack[Options]) -> str:
    return rt.text("gt_real_point_list_to_json", (list,), options)


@rt.kept("gt_real_point")
def _real_point_ring(point: RealPointBase) -> Ring:
    return cast("Ring", rt.handle("gt_real_point_ring", (point,)))


@rt.kept("gt_real_point")
def _real_point_is_proved(point: RealPointBase) -> bool:
    return rt.integer("gt_real_point_is_proved", (point,)) != 0


@rt.kept("gt_real_point")
def _real_point_multiplicity(point: RealPointBase) -> int:
    return rt.integer("gt_real_point_multiplicity", (point,))


def _real_point_coordinate(point: RealPointBase, index: int, **options: Unpack[Options]) -> Fraction | RealAlgebraic:
    return cast("Fraction | RealAlgebraic", rt.handle("gt_real_point_coordinate", (point, index,), options)._native())


def _real_point_enclosure(point: RealPointBase, bits: int, **options: Unpack[Options]) -> tuple[tuple[Fraction, ...], ...]:
    return cast("tuple[tuple[Fraction, ...], ...]", rt.handle("gt_real_point_enclosure", (point, bits,), options)._native())


def _real_point_to_double(point: RealPointBase, **options: Unpack[Options]) -> tuple[float, ...]:
    return rt.array(_ring_variable_count(_real_point_ring(point)), "gt_real_point_to_double", (point,), options)


def _real_point_sign_of(point: RealPointBase, polynomial: Polynomial, **options: Unpack[Options]) -> int:
    return rt.integer("gt_real_point_sign_of", (point, polynomial,), options)


def _real_point_value_of(point: RealPointBase, polynomial: Polynomial, **options: Unpack[Options]) -> Fraction | RealAlgebraic:
    return cast("Fraction | RealAlgebraic", rt.handle("gt_real_point_value_of", (point, polynomial,), options)._native())


def _real_point_to_json(point: RealPointBase, **options: Unpack[Options]) -> str:
    return rt.text("gt_real_point_to_json", (point,), options)


def _real_point_from_coordinates(ring: Ring, coordinates: Iterable[Number], **options: Unpack[Options]) -> RealPoint:
    coordinates = cv.listed(coordinates, "coordinates")
    return cast("RealPoint", rt.handle("gt_real_point_from_coordinates", (ring, [item if isinstance(item, rt.Handle) else _real_parse(item) for item in coordinates], len(coordinates),), options))


def _totally_mixed_equilibria(game: Game, **options: Unpack[Options]) -> TotallyMixedEquilibria:
    return cast("TotallyMixedEquilibria", rt.handle("gt_totally_mixed_equilibria", (game,), options))


@rt.kept("gt_totally_mixed")
def _totally_mixed_is_proved(equilibria: TotallyMixedEquilibriaBase) -> bool:
    return rt.integer("gt_totally_mixed_is_proved", (equilibria,)) != 0


@rt.kept("gt_totally_mixed")
def _totally_mixed_points(equilibria: TotallyMixedEquilibriaBase) -> tuple[RealPoint, ...]:
    return cast("tuple[RealPoint, ...]", rt.handle("gt_totally_mixed_points", (equilibria,))._native())


@rt.kept("gt_totally_mixed")
def _totally_mixed_continuum_count(equilibria: TotallyMixedEquilibriaBase) -> int:
    return rt.integer("gt_totally_mixed_continuum_count", (equilibria,))


def _totally_mixed_continuum_ideal(equilibria: TotallyMixedEquilibriaBase, index: int) -> Ideal:
    return cast("Ideal", rt.handle("gt_totally_mixed_continuum_ideal", (equilibria, index,)))


def _totally_mixed_continuum_point(equilibria: TotallyMixedEquilibriaBase, index: int) -> RealPoint:
    return cast("RealPoint", rt.handle("gt_totally_mixed_continuum_point", (equilibria, index,)))


def _totally_mixed_to_json(equilibria: TotallyMixedEquilibriaBase, **options: Unpack[Options]) -> str:
    return rt.text("gt_totally_mixed_to_json", (equilibria,), options)


def _totally_mixed_by_parameter(game: Game, **options: Unpack[Options]) -> ParametricCount:
    return cast("ParametricCount", rt.handle("gt_totally_mixed_by_parameter", (game,), options))


@rt.kept("gt_parametric_count")
def _parametric_count_is_proved(count: ParametricCountBase) -> bool:
    return rt.integer("gt_parametric_count_is_proved", (count,)) != 0


def _parametric_count_len(count: ParametricCountBase) -> int:
    return rt.integer("gt_parametric_count_len", (count,))


def _parametric_count_value(count: ParametricCountBase, index: int) -> Fraction | RealAlgebraic:
    return cast("Fraction | RealAlgebraic", rt.handle("gt_parametric_count_value", (count, index,))._native())


def _parametric_count_at(count: ParametricCountBase, value: Number) -> float:
    return cv.count_or_infinity(rt.integer("gt_parametric_count_at", (count, value if isinstance(value, rt.Handle) else _real_parse(value),)))


def _parametric_count_on_interval(count: ParametricCountBase, index: int) -> float:
    return cv.count_or_infinity(rt.integer("gt_parametric_count_on_interval", (count, index,)))


@rt.kept("gt_parametric_count")
def _parametric_count_to_string(count: ParametricCountBase) -> str:
    return rt.text("gt_parametric_count_to_string", (count,))


@rt.kept("gt_parametric_count")
def _parametric_count_to_json(count: ParametricCountBase) -> str:
    return rt.text("gt_parametric_count_to_json", (count,))


def _game_summary(game: GameBase, **options: Unpack[Options]) -> Summary:
    return cast("Summary", rt.handle("gt_game_summary", (game,), options))


@rt.kept("gt_summary")
def _summary_is_complete(summary: Summary) -> bool:
    return rt.integer("gt_summary_is_complete", (summary,)) != 0


@rt.kept("gt_summary")
def _summary_is_proved(summary: Summary) -> bool:
    return rt.integer("gt_summary_is_proved", (summary,)) != 0


@rt.kept("gt_summary")
def _summary_to_string(summary: Summary) -> str:
    return rt.text("gt_summary_to_string", (summary,))


@rt.kept("gt_summary")
def _summary_to_html(summary: Summary) -> str:
    return rt.text("gt_summary_to_html", (summary,))


@rt.kept("gt_summary")
def _summary_to_json(summary: Summary) -> str:
    return rt.text("gt_summary_to_json", (summary,))


def _game_report(game: GameBase) -> Report:
    return cast("Report", rt.handle("gt_game_report", (game,)))


def _game_report_distributions(game: GameBase, distributions: Iterable[Iterable[Number]]) -> Report:
    return cast("Report", rt.handle("gt_game_report_distributions", (game, _matrix_new(distributions),)))


def _equilibria_report(equilibria: EquilibriaBase, game: Game) -> Report:
    return cast("Report", rt.handle("gt_equilibria_report", (equilibria, game,)))


def _equilibrium_report(point: EquilibriumBase, game: Game) -> Report:
    return cast("Report", rt.handle("gt_equilibrium_report", (point, game,)))


def _reduction_report(reduction: ReductionBase, game: Game) -> Report:
    return cast("Report", rt.handle("gt_reduction_report", (reduction, game,)))


def _optimum_report(optimum: OptimumBase, game: Game) -> Report:
    return cast("Report", rt.handle("gt_optimum_report", (optimum, game,)))


def _maximin_report(maximin: Maximin, game: Game, player: int | str) -> Report:
    player = _labels.player(game, player)
    return cast("Report", rt.handle("gt_maximin_report", (maximin, game, player,)))


def _equilibrium_set_report(answer: EquilibriumSet, game: Game, **options: Unpack[Options]) -> Report:
    return cast("Report", rt.handle("gt_equilibrium_set_report", (answer, game,), options))


def _refinement_report(refinement: Refinement, game: Game) -> Report:
    return cast("Report", rt.handle("gt_refinement_report", (refinement, game,)))


@rt.kept("gt_report")
def _report_to_string(report: Report) -> str:
    return rt.text("gt_report_to_string", (report,))


@rt.kept("gt_report")
def _report_to_html(report: Report) -> str:
    return rt.text("gt_report_to_html", (report,))


def _game_report_point(game: GameBase, point: RealPoint, **options: Unpack[Options]) -> Report:
    return cast("Report", rt.handle("gt_game_report_point", (game, point,), options))


def _check_nash(game: Game, probabilities: Iterable[Number], **options: Unpack[Options]) -> Verdict:
    probabilities = cv.listed(probabilities, "probabilities")
    return cast("Verdict", rt.handle("gt_check_nash", (game, cv.number_texts(probabilities), len(probabilities),), options))


def _check_correlated(game: Game, coarse: bool, probabilities: Iterable[Number], **options: Unpack[Options]) -> Verdict:
    probabilities = cv.listed(probabilities, "probabilities")
    return cast("Verdict", rt.handle("gt_check_correlated", (game, coarse, cv.number_texts(probabilities), len(probabilities),), options))


def _check_dependency(game: Game, probabilities: Iterable[Number], **options: Unpack[Options]) -> Verdict:
    probabilities = cv.listed(probabilities, "probabilities")
    return cast("Verdict", rt.handle("gt_check_dependency", (game, cv.number_texts(probabilities), len(probabilities),), options))


def _check_ci(game: Game, model: CIModel, probabilities: Iterable[Number], **options: Unpack[Options]) -> Verdict:
    probabilities = cv.listed(probabilities, "probabilities")
    return cast("Verdict", rt.handle("gt_check_ci", (game, model, cv.number_texts(probabilities), len(probabilities),), options))


@rt.kept("gt_verdict")
def _verdict_is_equilibrium(verdict: VerdictBase) -> bool:
    return rt.integer("gt_verdict_is_equilibrium", (verdict,)) != 0


@rt.kept("gt_verdict")
def _verdict_player(verdict: VerdictBase) -> int:
    return rt.integer("gt_verdict_player", (verdict,))


@rt.kept("gt_verdict")
def _verdict_strategy_from(verdict: VerdictBase) -> int | None:
    return cv.optional_index(rt.integer("gt_verdict_strategy_from", (verdict,)))


@rt.kept("gt_verdict")
def _verdict_strategy_to(verdict: VerdictBase) -> int:
    return rt.integer("gt_verdict_strategy_to", (verdict,))


@rt.kept("gt_verdict")
def _verdict_gain(verdict: VerdictBase) -> Fraction:
    return cv.rational(rt.text("gt_verdict_gain", (verdict,)))


@rt.kept("gt_verdict")
def _verdict_to_string(verdict: VerdictBase) -> str:
    return rt.text("gt_verdict_to_string", (verdict,))


@rt.kept("gt_verdict")
def _verdict_to_json(verdict: VerdictBase) -> str:
    return rt.text("gt_verdict_to_json", (verdict,))


def _check_nash_at(game: Game, point: RealPoint, **options: Unpack[Options]) -> Verdict:
    return cast("Verdict", rt.handle("gt_check_nash_at", (game, point,), options))


def _check_correlated_at(game: Game, coarse: bool, point: RealPoint, **options: Unpack[Options]) -> Verdict:
    return cast("Verdict", rt.handle("gt_check_correlated_at", (game, coarse, point,), options))


def _check_dependency_at(game: Game, point: RealPoint, **options: Unpack[Options]) -> Verdict:
    return cast("Verdict", rt.handle("gt_check_dependency_at", (game, point,), options))


def _check_ci_at(game: Game, model: CIModel, point: RealPoint, **options: Unpack[Options]) -> Verdict:
    return cast("Verdict", rt.handle("gt_check_ci_at", (game, model, point,), options))


def _payoffs_at(game: Game, point: RealPoint, **options: Unpack[Options]) -> RealPoint:
    return cast("RealPoint", rt.handle("gt_payoffs_at", (game, point,), options))


def _ideal_list_items(list: IdealList) -> tuple[Ideal, ...]:
    return tuple(_ideal_list_get(list, index) for index in range(_ideal_list_len(list)))


def _factorization_factors(factorization: Factorization) -> tuple[Polynomial, ...]:
    return tuple(_factorization_factor(factorization, index) for index in range(_factorization_len(factorization)))


def _factorization_multiplicities(factorization: Factorization) -> tuple[int, ...]:
    return tuple(_factorization_multiplicity(factorization, index) for index in range(_factorization_len(factorization)))


@rt.kept("gt_ideal")
def _ideal_generators(ideal: IdealBase) -> tuple[Polynomial, ...]:
    return tuple(_ideal_generator(ideal, index) for index in range(_ideal_generator_count(ideal)))


@rt.kept("gt_ring")
def _ring_variable_names(ring: RingBase) -> tuple[str, ...]:
    return tuple(_ring_variable_name(ring, index) for index in range(_ring_variable_count(ring)))


@rt.kept("gt_ring")
def _ring_variables(ring: RingBase) -> tuple[Polynomial, ...]:
    return tuple(_ring_variable(ring, index) for index in range(_ring_variable_count(ring)))


@rt.kept("gt_curve")
def _curve_arcs(curve: Curve) -> tuple[Arc, ...]:
    return tuple(_curve_arc(curve, index) for index in range(_curve_arc_count(curve)))


@rt.kept("gt_region")
def _region_cells(region: Region) -> tuple[SignCell, ...]:
    return tuple(_region_cell(region, index) for index in range(_region_cell_count(region)))


@rt.kept("gt_sign_cell")
def _sign_cell_equations(cell: SignCell) -> tuple[Polynomial, ...]:
    return tuple(_sign_cell_equation(cell, index) for index in range(_sign_cell_equation_count(cell)))


@rt.kept("gt_sign_cell")
def _sign_cell_strict_inequalities(cell: SignCell) -> tuple[Polynomial, ...]:
    return tuple(_sign_cell_strict_inequality(cell, index) for index in range(_sign_cell_strict_inequality_count(cell)))


@rt.kept("gt_sign_cell")
def _sign_cell_weak_inequalities(cell: SignCell) -> tuple[Polynomial, ...]:
    return tuple(_sign_cell_weak_inequality(cell, index) for index in range(_sign_cell_weak_inequality_count(cell)))


@rt.kept("gt_equilibria")
def _equilibria_points(equilibria: EquilibriaBase) -> tuple[Equilibrium, ...]:
    return tuple(_equilibria_point(equilibria, index) for index in range(_equilibria_point_count(equilibria)))


@rt.kept("gt_equilibria")
def _equilibria_continua(equilibria: EquilibriaBase) -> tuple[Continuum, ...]:
    return tuple(_equilibria_continuum(equilibria, index) for index in range(_equilibria_continuum_count(equilibria)))


@rt.kept("gt_equilibria")
def _equilibria_nash_subsets(equilibria: EquilibriaBase) -> tuple[tuple[int, ...], ...]:
    return tuple(_equilibria_nash_subset(equilibria, index) for index in range(_equilibria_nash_subset_count(equilibria)))


@rt.kept("gt_equilibria")
def _equilibria_components(equilibria: EquilibriaBase) -> tuple[tuple[int, ...], ...]:
    return tuple(_equilibria_component(equilibria, index) for index in range(_equilibria_component_count(equilibria)))


@rt.kept("gt_reduction")
def _reduction_dominators(reduction: ReductionBase) -> tuple[tuple[tuple[Fraction, ...], ...], ...]:
    return tuple(_reduction_dominator(reduction, index) for index in range(len(_reduction_removed(reduction))))


@rt.kept("gt_refinement")
def _refinement_qualities(refinement: Refinement) -> tuple[Qualities, ...]:
    return tuple(_refinement_quality(refinement, index) for index in range(_refinement_quality_count(refinement)))


@rt.kept("gt_refinement")
def _refinement_components(refinement: Refinement) -> tuple[RefinedComponent, ...]:
    return tuple(_refinement_component(refinement, index) for index in range(_refinement_component_count(refinement)))


@rt.kept("gt_refinement")
def _refinement_perfect_subsets(refinement: Refinement) -> tuple[tuple[int, ...], ...]:
    return tuple(_refinement_perfect_subset(refinement, index) for index in range(_refinement_perfect_subset_count(refinement)))


def _equilibrium_list_items(list: EquilibriumList) -> tuple[Equilibrium, ...]:
    return tuple(_equilibrium_list_get(list, index) for index in range(_equilibrium_list_len(list)))


@rt.kept("gt_equilibrium_set")
def _equilibrium_set_components(answer: EquilibriumSet) -> tuple[Component, ...]:
    return tuple(_equilibrium_set_component(answer, index) for index in range(_equilibrium_set_component_count(answer)))


@rt.kept("gt_equilibrium_set")
def _equilibrium_set_shapes(answer: EquilibriumSet) -> tuple[Shape, ...]:
    return tuple(_equilibrium_set_shape(answer, index) for index in range(_equilibrium_set_shape_count(answer)))


def _component_least_payoffs(component: Component, **options: Unpack[Options]) -> tuple[Fraction | RealAlgebraic, ...]:
    return tuple(_component_least_payoff(component, index, **options) for index in range(_component_players(component)))


@rt.kept("gt_component")
def _component_minimizers(component: Component) -> tuple[Equilibrium, ...]:
    return tuple(_component_minimizer(component, index) for index in range(_component_players(component)))


def _component_greatest_payoffs(component: Component, **options: Unpack[Options]) -> tuple[Fraction | RealAlgebraic, ...]:
    return tuple(_component_greatest_payoff(component, index, **options) for index in range(_component_players(component)))


@rt.kept("gt_component")
def _component_maximizers(component: Component) -> tuple[Equilibrium, ...]:
    return tuple(_component_maximizer(component, index) for index in range(_component_players(component)))


@rt.kept("gt_shape")
def _shape_equations(shape: Shape) -> tuple[Polynomial, ...]:
    return tuple(_shape_equation(shape, index) for index in range(_shape_equation_count(shape)))


@rt.kept("gt_shape")
def _shape_inequalities(shape: Shape) -> tuple[Polynomial, ...]:
    return tuple(_shape_inequality(shape, index) for index in range(_shape_inequality_count(shape)))


@rt.kept("gt_shape")
def _shape_vertices(shape: Shape) -> tuple[Equilibrium, ...]:
    return tuple(_shape_vertex(shape, index) for index in range(_shape_vertex_count(shape)))


@rt.kept("gt_shape")
def _shape_ends(shape: Shape) -> tuple[Equilibrium, ...]:
    return tuple(_shape_end(shape, index) for index in range(_shape_end_count(shape)))


@rt.kept("gt_nash_family")
def _nash_family_values(family: NashFamily) -> tuple[Fraction | RealAlgebraic, ...]:
    return tuple(_nash_family_value(family, index) for index in range(_nash_family_value_count(family)))


@rt.kept("gt_nash_family")
def _nash_family_on_intervals(family: NashFamily) -> tuple[Stage, ...]:
    return tuple(_nash_family_on_interval(family, index) for index in range(_nash_family_value_count(family) + 1))


@rt.kept("gt_nash_family")
def _nash_family_at_values(family: NashFamily) -> tuple[Stage, ...]:
    return tuple(_nash_family_at_value(family, index) for index in range(_nash_family_value_count(family)))


@rt.kept("gt_nash_family")
def _nash_family_branches(family: NashFamily) -> tuple[Branch, ...]:
    return tuple(_nash_family_branch(family, index) for index in range(_nash_family_branch_count(family)))


@rt.kept("gt_branch")
def _branch_support(branch: Branch) -> tuple[tuple[int, ...], ...]:
    return tuple(_branch_support_of(branch, index) for index in range(_branch_player_count(branch)))


@rt.kept("gt_discriminant")
def _discriminant_factors(discriminant: Discriminant) -> tuple[Hypersurface, ...]:
    return tuple(_discriminant_factor(discriminant, index) for index in range(_discriminant_factor_count(discriminant)))


@rt.kept("gt_hypersurface")
def _hypersurface_events(factor: Hypersurface) -> tuple[Event, ...]:
    return tuple(_hypersurface_event(factor, index) for index in range(_hypersurface_event_count(factor)))


@rt.kept("gt_event")
def _event_support(event: Event) -> tuple[tuple[int, ...], ...]:
    return tuple(_event_support_of(event, index) for index in range(_event_player_count(event)))


@rt.kept("gt_phase_diagram")
def _phase_diagram_chambers(diagram: PhaseDiagram) -> tuple[Chamber, ...]:
    return tuple(_phase_diagram_chamber(diagram, index) for index in range(_phase_diagram_chamber_count(diagram)))


@rt.kept("gt_stage")
def _stage_supports(stage: Stage) -> tuple[Support, ...]:
    return tuple(_stage_support(stage, index) for index in range(_stage_support_count(stage)))


@rt.kept("gt_support")
def _support_strategies(support: Support) -> tuple[tuple[int, ...], ...]:
    return tuple(_support_strategies_of(support, index) for index in range(_support_player_count(support)))


def _polytope_list_items(list: PolytopeList) -> tuple[Polytope, ...]:
    return tuple(_polytope_list_get(list, index) for index in range(_polytope_list_len(list)))


def _real_root_list_items(list: RealRootList) -> tuple[Fraction | RealAlgebraic, ...]:
    return tuple(_real_root_list_get(list, index) for index in range(_real_root_list_len(list)))


def _real_root_list_multiplicities(list: RealRootList) -> tuple[int, ...]:
    return tuple(_real_root_list_multiplicity(list, index) for index in range(_real_root_list_len(list)))


def _real_point_list_items(list: RealPointListBase) -> tuple[RealPoint, ...]:
    return tuple(_real_point_list_get(list, index) for index in range(_real_point_list_len(list)))


def _real_point_coordinates(point: RealPointBase, **options: Unpack[Options]) -> tuple[Fraction | RealAlgebraic, ...]:
    return tuple(_real_point_coordinate(point, index, **options) for index in range(_ring_variable_count(_real_point_ring(point))))


@rt.kept("gt_totally_mixed")
def _totally_mixed_continuum_ideals(equilibria: TotallyMixedEquilibriaBase) -> tuple[Ideal, ...]:
    return tuple(_totally_mixed_continuum_ideal(equilibria, index) for index in range(_totally_mixed_continuum_count(equilibria)))


@rt.kept("gt_totally_mixed")
def _totally_mixed_continuum_points(equilibria: TotallyMixedEquilibriaBase) -> tuple[RealPoint, ...]:
    return tuple(_totally_mixed_continuum_point(equilibria, index) for index in range(_totally_mixed_continuum_count(equilibria)))


@rt.kept("gt_parametric_count")
def _parametric_count_values(count: ParametricCountBase) -> tuple[Fraction | RealAlgebraic, ...]:
    return tuple(_parametric_count_value(count, index) for index in range(_parametric_count_len(count)))


@rt.kept("gt_parametric_count")
def _parametric_count_on_intervals(count: ParametricCountBase) -> tuple[float, ...]:
    return tuple(_parametric_count_on_interval(count, index) for index in range(_parametric_count_len(count) + 1))


def nash_ring(game: Game) -> Ring:
    """The ring of mixed strategies, over the game's field. p_i_j is the probability that player i plays strategy j.
    These come by player and then by strategy, and the parameters follow.
    """
    return _nash_ring(game)


def nash_ideal(game: Game, **options: Unpack[Options]) -> Ideal:
    """The ideal in `nash_ring` whose positive zeros are the totally mixed Nash equilibria. The generators are, for each
    player and each strategy but the first, its expected payoff less that of the first; and then for each player the sum
    of the probabilities less 1.
    """
    return _nash_ideal(game, **options)


def ci_ideal(ring: ProbabilityRing, model: CIModel, **options: Unpack[Options]) -> Ideal:
    """The ideal of a model's statements; players outside a statement are summed out."""
    return _ci_ideal(ring, model, **options)


def intersect_with_ci_model(ring: ProbabilityRing, ideal: Ideal, model: CIModel, **options: Unpack[Options]) -> Ideal:
    """The sum of an ideal of `ring` and `ci_ideal`, saturated by each probability and by their total, and by no
    marginal.
    """
    return _intersect_with_ci_model(ring, ideal, model, **options)


def generic_spohn_ci(format: Iterable[int], model: CIModel, **options: Unpack[Options]) -> GenericVariety:
    """Finds the dimension and degree of the Spohn CI variety of a generic game of this format. For a graph of disjoint
    cliques a formula gives them. Otherwise they are those of a random game modulo a large prime.
    """
    return _generic_spohn_ci(format, model, **options)


def probability_sum_ideal(ring: ProbabilityRing) -> Ideal:
    """The ideal that says that the probabilities add up to 1."""
    return _probability_sum_ideal(ring)


def markov_ring(ring: ProbabilityRing) -> Ring:
    """The same ring with strategies counted from 1. Its variables are q_1_1, ... if those of `ring` are named p, and
    p_1_1, ... otherwise.
    """
    return _markov_ring(ring)


def map_to_markov_ring(ring: ProbabilityRing) -> RingMap:
    """The isomorphism to `markov_ring`."""
    return _map_to_markov_ring(ring)


def map_from_markov_ring(ring: ProbabilityRing) -> RingMap:
    """The isomorphism from `markov_ring`."""
    return _map_from_markov_ring(ring)


def spohn_curve_is_smooth(game: Game, **options: Unpack[Options]) -> bool:
    """Whether the Spohn ideal of a 2x2 game defines a smooth curve, which then has genus 1. Undefined for other formats
    and with parameters.
    """
    return _spohn_curve_is_smooth(game, **options)


def spohn_curve_j_invariant(game: Game, **options: Unpack[Options]) -> Fraction:
    """The j-invariant of the Spohn curve of a 2x2 game in lowest terms; over ZZ/p, an integer below p. Undefined unless
    the curve is smooth.
    """
    return _spohn_curve_j_invariant(game, **options)


def find_ci_equilibrium(game: Game, *, model: CIModel | None = None, above: Iterable[Number] = (), **options: Unpack[Options]) -> Existence:
    """Whether there is a totally mixed equilibrium in the model that pays each player strictly more than their entry of
    `above`. Without `above`, any payoffs will do. Without `model`, any dependency equilibrium counts.
    """
    return _find_ci_equilibrium(game, model, above, **options)


def find_pareto_improvement(game: Game, equilibrium: Equilibrium, *, model: CIModel | None = None, **options: Unpack[Options]) -> Existence:
    """Whether there is a totally mixed equilibrium in the model that pays each player strictly more than a Nash
    equilibrium of the game does. Without `model`, any dependency equilibrium counts.
    """
    return _find_pareto_improvement(game, model, equilibrium, **options)


def sample_ci_equilibria(game: Game, wanted: int, *, model: CIModel | None = None, **options: Unpack[Options]) -> tuple[RealPoint, ...]:
    """Up to `wanted` distinct totally mixed equilibria in the model, spread over the set as the seed decides. There are
    none only if it is empty. Without `model`, any dependency equilibrium counts.
    """
    return _sample_ci_equilibria(game, model, wanted, **options)


def ci_supremum(game: Game, *, model: CIModel | None = None, weights: Iterable[Number] = (), tolerance: Number = "1/1000", **options: Unpack[Options]) -> Supremum:
    """Bounds, at most `tolerance` apart, on the supremum of the sum of the payoffs times `weights` over the totally
    mixed equilibria in the model. Undefined if there is no such equilibrium. Without `weights`, it is the welfare.
    Without `model`, any dependency equilibrium counts.
    """
    return _ci_supremum(game, model, weights, tolerance, **options)


def ci_curve(game: Game, *, model: CIModel | None = None, **options: Unpack[Options]) -> Curve:
    """The arcs and the isolated points of the totally mixed equilibria in the model. Those of a 2x2 game, and of one
    edge on binary players, as a rule form a curve. Undefined if they have a higher dimension. Without `model`, any
    dependency equilibrium counts.
    """
    return _ci_curve(game, model, **options)


def dependency_at_payoffs(game: Game, payoffs: Iterable[Number], **options: Unpack[Options]) -> Existence:
    """Whether a totally mixed dependency equilibrium has exactly these payoffs. Its point is rational."""
    return _dependency_at_payoffs(game, payoffs, **options)


def dependency_polytope(game: Game, payoffs: Iterable[Number], **options: Unpack[Options]) -> Polytope:
    """The distributions under which each player expects their entry of `payoffs`, given any strategy that they use. If
    one is totally mixed, all are dependency equilibria.
    """
    return _dependency_polytope(game, payoffs, **options)


def payoff_region(game: Game, **options: Unpack[Options]) -> Region:
    """The payoff region of a game of two. It takes seconds for 3x3, and far longer beyond."""
    return _payoff_region(game, **options)


def payoff_boxes(game: Game, resolution: int, **options: Unpack[Options]) -> Boxes:
    """Boxes that are proved to be inside and outside the payoff region, for any number of players. One that stays
    undecided spans one of `resolution` equal parts of each player's range. The region has no point beyond all of them.
    """
    return _payoff_boxes(game, resolution, **options)


def nash_equilibria(game: Game, **options: Unpack[Options]) -> Equilibria:
    """Finds all the Nash equilibria, ties included. Undefined over ZZ/p and with parameters. At the time limit it
    succeeds with what it has found, marked as not complete.
    """
    return _nash_equilibria(game, **options)


def symmetric_nash_equilibria(game: Game, **options: Unpack[Options]) -> Equilibria:
    """Finds the Nash equilibria in which all players have the same mix, without visiting the others. All that the
    answer says is about the set of these. Undefined unless the game is over plain QQ and every permutation of the
    players leaves it as it is. The time limit is as for `nash_equilibria`.
    """
    return _symmetric_nash_equilibria(game, **options)


def pure_nash_equilibria(game: Game, **options: Unpack[Options]) -> tuple[tuple[int, ...], ...]:
    """The pure Nash equilibria in lexicographic order: a row for each, with each player's strategy. It takes time
    linear in the number of payoffs. Undefined over ZZ/p and with parameters.
    """
    return _pure_nash_equilibria(game, **options)


def remove_dominated(game: Game, *, weak: bool = False, mixed: bool = False, iterated: bool = True, **options: Unpack[Options]) -> Reduction:
    """Removes, for all players at once, each strategy that another strictly dominates. If `weak` is true, weak
    dominance will do, which can lose equilibria. If `mixed` is true, a mix may dominate. If `iterated` is true, such
    rounds go on until nothing is dominated. Undefined over ZZ/p and with parameters.
    """
    return _remove_dominated(game, weak, mixed, iterated, **options)


def find_nash_equilibrium(game: Game, **options: Unpack[Options]) -> Equilibrium:
    """Finds one Nash equilibrium and proves it, usually far sooner than `nash_equilibria` has them all. It is pure if
    the game has a pure one, and rational if at most two players have a choice. Which one it is may depend on the seed,
    but not on the threads. Undefined over ZZ/p and with parameters.
    """
    return _find_nash_equilibrium(game, **options)


def refine_equilibria(game: Game, **options: Unpack[Options]) -> Refinement:
    """Finds all Nash equilibria, the qualities of each point, and for each connected component its index and a perfect
    equilibrium. At the time limit it succeeds, marked as not complete. Undefined over ZZ/p and with parameters.
    """
    return _refine_equilibria(game, **options)


def is_proper(game: Game, point: Equilibrium, **options: Unpack[Options]) -> bool:
    """Whether an equilibrium of a game of two players is proper."""
    return _is_proper(game, point, **options)


def stable_strategies(game: Game, **options: Unpack[Options]) -> tuple[Equilibrium, ...]:
    """The evolutionarily stable strategies, each as the equilibrium in which both players play it. Undefined unless the
    game is symmetric and has two players.
    """
    return _stable_strategies(game, **options)


def describe_equilibria(game: Game, **options: Unpack[Options]) -> EquilibriumSet:
    """Finds all Nash equilibria, then their connected components, and then the shape of each continuum. At the time
    limit it succeeds, marked as not complete. Undefined over ZZ/p and with parameters.
    """
    return _describe_equilibria(game, **options)


def count_equilibria(game: Game, **options: Unpack[Options]) -> float:
    """Counts the Nash equilibria, and keeps none: for two players the extreme ones, and for more all. At the time limit
    it fails.
    """
    return _count_equilibria(game, **options)


def nash_equilibria_part(game: Game, part: int, parts: int, **options: Unpack[Options]) -> str:
    """Runs one part of the search for all Nash equilibria, and gives JSON for `merge_equilibria`. There may be 65,536
    `parts`, which count from 0 in every language. At the time limit it fails.
    """
    return _nash_equilibria_part(game, part, parts, **options)


def merge_equilibria(game: Game, parts: Iterable[str], **options: Unpack[Options]) -> Equilibria:
    """The answer of `nash_equilibria` from the `parts` of a search, in any order. Without some it is not complete. A
    part that is repeated, damaged, or from another game or search is an error.
    """
    return _merge_equilibria(game, parts, **options)


def nash_by_parameter(game: Game, **options: Unpack[Options]) -> NashFamily:
    """Finds all the Nash equilibria of a game over QQ with one parameter, for all its real values. Ties are allowed,
    also for all values. At the time limit it fails.
    """
    return _nash_by_parameter(game, **options)


def nash_by_parameter_between(game: Game, *, low: Number | None = None, high: Number | None = None, **options: Unpack[Options]) -> NashFamily:
    """As `nash_by_parameter`, for the values in an open interval. Without `low`, the interval has no lower end. Without
    `high`, the interval has no upper end.
    """
    return _nash_by_parameter_between(game, low, high, **options)


def family_discriminant(game: Game, **options: Unpack[Options]) -> Discriminant:
    """Finds the discriminant of a game over QQ with any number of parameters, in irreducible factors. On a connected
    set where none vanishes, the number of equilibria with each support is constant, except perhaps in codimension 2.
    """
    return _family_discriminant(game, **options)


def family_chambers(game: Game, **options: Unpack[Options]) -> PhaseDiagram:
    """Finds the chambers of the plane of a game over QQ with two parameters, each with a rational point and its
    equilibria. At the time limit it fails.
    """
    return _family_chambers(game, **options)


def draw_payoffs(game: Game, *, with_region: bool = False, **options: Unpack[Options]) -> Drawing:
    """Draws the picture of `payoff_svg`, or `with_region` that of `payoff_region_svg`."""
    return _draw_payoffs(game, with_region, **options)


def draw_equilibria(game: Game, **options: Unpack[Options]) -> Drawing:
    """Draws the Nash equilibria of a 2x2 game in the square, or of a 2x2x2 game in the cube. Each axis is the
    probability of a player's first strategy. Undefined for other formats.
    """
    return _draw_equilibria(game, **options)


def correlated_payoff_polytope(game: Game, *, coarse: bool = False, **options: Unpack[Options]) -> Polytope:
    """Makes the polytope of the expected payoffs of the correlated equilibria, or of the coarse ones if `coarse` is
    true, with a coordinate for each player. The conditions and limits are those of `correlated_optimize_welfare`.
    """
    return _correlated_payoff_polytope(game, coarse, **options)


def feasible_payoff_polytope(game: Game, **options: Unpack[Options]) -> Polytope:
    """Makes the convex hull of the cells' payoffs, with a coordinate for each player. It is undefined unless the game
    is over plain QQ.
    """
    return _feasible_payoff_polytope(game, **options)


def correlated_face(game: Game, point: Equilibrium, **options: Unpack[Options]) -> Polytope:
    """The smallest face of the correlated polytope that holds the product distribution of one of the game's Nash
    equilibria.
    """
    return _correlated_face(game, point, **options)


def number_tmne(format: Iterable[int], **options: Unpack[Options]) -> int:
    """Gives, in decimal, the most isolated totally mixed Nash equilibria that a game of this format can have. Nothing
    is enumerated. Unless the answer is 0, the limit is 16384 strategies beyond each player's first.
    """
    return _number_tmne(format, **options)


def newton_polytopes(format: Iterable[int], **options: Unpack[Options]) -> tuple[Polytope, ...]:
    """The Newton polytopes of the Nash equations of a generic game (deltaList in Macaulay2). A player with d strategies
    has d - 1 copies of the product of the other players' unit simplices.
    """
    return _newton_polytopes(format, **options)


def mixed_volume(polytopes: Iterable[Polytope], **options: Unpack[Options]) -> int:
    """Gives, in decimal, the mixed volume of n lattice polytopes in n coordinates, for n up to 256. It is scaled so
    that unit simplices give 1.
    """
    return _mixed_volume(polytopes, **options)


def find_point_in_box(ideal: Ideal, bounds: Iterable[Iterable[Number]], *, positive: Iterable[Polynomial] = (), **options: Unpack[Options]) -> Existence:
    """Whether an ideal over QQ has a real zero in a closed box at which all of `positive` are positive. `bounds` has a
    row for each variable, with its least and its greatest value. Without `positive`, only the equations count.
    """
    return _find_point_in_box(ideal, positive, bounds, **options)


def find_point_in_simplex(ideal: Ideal, *, positive: Iterable[Polynomial] = (), **options: Unpack[Options]) -> Existence:
    """As `find_point_in_box`, where the variables are not negative and add up to 1. Without `positive`, only the
    equations count.
    """
    return _find_point_in_simplex(ideal, positive, **options)


def totally_mixed_equilibria(game: Game, **options: Unpack[Options]) -> TotallyMixedEquilibria:
    """The Nash equilibria, of a game over QQ, in which every strategy has a positive probability."""
    return _totally_mixed_equilibria(game, **options)


def totally_mixed_by_parameter(game: Game, **options: Unpack[Options]) -> ParametricCount:
    """Counts the totally mixed Nash equilibria of a game over QQ with one parameter, for all its real values."""
    return _totally_mixed_by_parameter(game, **options)


def payoffs_at(game: Game, point: RealPoint, **options: Unpack[Options]) -> RealPoint:
    """Each player's expected payoff at a point that has a coordinate for each cell, or is a mix for each player."""
    return _payoffs_at(game, point, **options)
