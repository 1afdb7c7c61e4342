-- Made from include/gametheory.h by `make header`; do not edit.

document {Key => flatten {"further calls", ArcAnswer, BoxesAnswer, BranchAnswer, ChamberAnswer, ComponentAnswer, CurveAnswer, DiscriminantAnswer, DrawingAnswer, EquilibriumSetAnswer, EventAnswer, ExistenceAnswer, GenericVarietyAnswer, HypersurfaceAnswer, NashFamilyAnswer, PhaseDiagramAnswer, QualitiesAnswer, RefinedComponentAnswer, RefinementAnswer, RegionAnswer, ShapeAnswer, SignCellAnswer, StageAnswer, SummaryAnswer, SupportAnswer, SupremumAnswer, keysOf {idealHilbertPolynomial, idealGenus, idealSingularLocus, idealIsSmooth, findCiEquilibrium, findParetoImprovement, sampleCiEquilibria, ciSupremum, ciCurve, dependencyAtPayoffs, dependencyPolytope, payoffRegion, payoffBoxes, refineEquilibria, isProperEquilibrium, stableStrategies, describeEquilibria, equilibriumSetToLatex, countEquilibria, nashEquilibriaPart, nashByParameter, nashByParameterBetween, nashFamilyAt, nashFamilyPointsAt, nashFamilyDraw, branchPolynomial, branchFormula, familyDiscriminant, familyChambers, phaseDiagramLocate, phaseDiagramDraw, gameRandomGeneric, payoffRegionSvg, drawPayoffs, drawEquilibria, gameToLatex, correlatedFace, polytopeToLatex, polytopeCombinatorialType, polytopeAutomorphismCount, polytopeCountVertices, findPointInBox, findPointInSimplex, gameSummary, equilibriumSetReport, refinementReport, payoffsAt, componentLeastPayoffs, componentGreatestPayoffs}, ownSymbols {Projective, WithRegion}, optionKeys {Projective, WithRegion}}, Headline => "the calls that follow the C library"
    , PARA {"A game is a list of tensors, and a model is as for ", TO spohnCI, ". An answer is a hash table."}
    , glossary {("idealHilbertPolynomial(ideal)", "The Hilbert polynomial, in QQ[t], of the projective scheme of a homogeneous ideal, and of the projective closure of any other.")}
    , glossary {("idealGenus(ideal)", "The arithmetic genus (-1)^r (P(0) - 1), for the Hilbert polynomial P of degree r. Undefined for an empty scheme.")}
    , glossary {("idealSingularLocus(ideal)", "An ideal whose zeros are the points where the affine scheme is not smooth. If all minimal primes have one codimension, it is the sum with the Jacobian's minors of that size.")}
    , glossary {("idealIsSmooth(ideal)", "Whether the affine scheme is smooth, or with projective the projective scheme of a homogeneous ideal. It lists no minors.")}
    , glossary {("findCiEquilibrium(game), findCiEquilibrium(game, model), findCiEquilibrium(game, model, above)", "Whether there is a totally mixed equilibrium in the model that pays each player strictly more than their entry of above. Without above, any payoffs will do. Without model, any dependency equilibrium counts.")}
    , glossary {("findParetoImprovement(game, equilibrium), findParetoImprovement(game, model, equilibrium)", "Whether there is a totally mixed equilibrium in the model that pays each player strictly more than a Nash equilibrium of the game does. Without model, any dependency equilibrium counts.")}
    , glossary {("sampleCiEquilibria(game, wanted), sampleCiEquilibria(game, model, wanted)", "Up to wanted distinct totally mixed equilibria in the model, spread over the set as the seed decides. There are none only if it is empty. Without model, any dependency equilibrium counts.")}
    , glossary {("ciSupremum(game), ciSupremum(game, model), ciSupremum(game, model, weights), ciSupremum(game, model, weights, tolerance)", "Bounds, at most tolerance apart, on the supremum of the sum of the payoffs times weights over the totally mixed equilibria in the model. Undefined if there is no such equilibrium. Without weights, it is the welfare. Without model, any dependency equilibrium counts.")}
    , glossary {("ciCurve(game), ciCurve(game, model)", "The arcs and the isolated points of the totally mixed equilibria in the model. Those of a 2x2 game, and of one edge on binary players, as a rule form a curve. Undefined if they have a higher dimension. Without model, any dependency equilibrium counts.")}
    , glossary {("dependencyAtPayoffs(game, payoffs)", "Whether a totally mixed dependency equilibrium has exactly these payoffs. Its point is rational.")}
    , glossary {("dependencyPolytope(game, payoffs)", "The distributions under which each player expects their entry of payoffs, given any strategy that they use. If one is totally mixed, all are dependency equilibria.")}
    , glossary {("payoffRegion(game)", "The payoff region of a game of two. It takes seconds for 3x3, and far longer beyond.")}
    , glossary {("payoffBoxes(game, resolution)", "Boxes that are proved to be inside and outside the payoff region, for any number of players. One that stays undecided spans one of resolution equal parts of each player's range. The region has no point beyond all of them.")}
    , glossary {("refineEquilibria(game)", "Finds all Nash equilibria, the qualities of each point, and for each connected component its index and a perfect equilibrium. At the time limit it succeeds, marked as not complete. Undefined over ZZ/p and with parameters.")}
    , glossary {("isProperEquilibrium(game, point)", "Whether an equilibrium of a game of two players is proper.")}
    , glossary {("stableStrategies(game)", "The evolutionarily stable strategies, each as the equilibrium in which both players play it. Undefined unless the game is symmetric and has two players.")}
    , glossary {("describeEquilibria(game)", "Finds all Nash equilibria, then their connected components, and then the shape of each continuum. At the time limit it succeeds, marked as not complete. Undefined over ZZ/p and with parameters.")}
    , glossary {("equilibriumSetToLatex(answer, game)", "The components and their maximal pieces as paragraphs of LaTeX, in the labels of the game that was asked about.")}
    , glossary {("countEquilibria(game)", "Counts the Nash equilibria, and keeps none: for two players the extreme ones, and for more all. At the time limit it fails.")}
    , glossary {("nashEquilibriaPart(game, part, parts)", "Runs one part of the search for all Nash equilibria, and gives JSON for mergeEquilibria. There may be 65,536 parts, which count from 0 in every language. At the time limit it fails.")}
    , glossary {("nashByParameter(game)", "Finds all the Nash equilibria of a game over QQ with one parameter, for all its real values. Ties are allowed, also for all values. At the time limit it fails.")}
    , glossary {("nashByParameterBetween(game), nashByParameterBetween(game, low), nashByParameterBetween(game, low, high)", "As nashByParameter, for the values in an open interval. Without low, the interval has no lower end. Without high, the interval has no upper end.")}
    , glossary {("nashFamilyAt(family, value)", "The equilibria at any value in the interval that was asked about.")}
    , glossary {("nashFamilyPointsAt(family, value)", "The exact equilibria at a value, on the supports that have finitely many there, as points of the Nash ring. A value of high degree takes long.")}
    , glossary {("nashFamilyDraw(family, player, strategy)", "Draws the bifurcation diagram: one strategy's probability in all the equilibria, against the parameter.")}
    , glossary {("branchPolynomial(branch, player, strategy)", "The irreducible polynomial in a probability and the parameter that vanishes on the branch. The probability is that root which goes on analytically from branchPoint.")}
    , glossary {("branchFormula(branch, player, strategy)", "A probability as a rational function of the parameter, as in \"x/(x + 2)\". The text is empty if it is none.")}
    , glossary {("familyDiscriminant(game)", "Finds the discriminant of a game over QQ with any number of parameters, in irreducible factors. On a connected set where none vanishes, the number of equilibria with each support is constant, except perhaps in codimension 2.")}
    , glossary {("familyChambers(game)", "Finds the chambers of the plane of a game over QQ with two parameters, each with a rational point and its equilibria. At the time limit it fails.")}
    , glossary {("phaseDiagramLocate(diagram, point)", "The index of the chamber that holds a point, which has a value for each parameter. Undefined on a factor of the discriminant.")}
    , glossary {("phaseDiagramDraw(diagram), phaseDiagramDraw(diagram, window)", "Draws the chambers. The window is the least and the greatest value of the first parameter, and then of the second. Without window, the picture shows the points of most chambers.")}
    , glossary {("gameRandomGeneric(format, seed), gameRandomGeneric(format, coefficients, seed), gameRandomGeneric(format, coefficients, kind, seed)", "Makes a random game that is generic enough for a census: its free payoffs are integers up to 10^9 in size, or any residues. The kind is \"general\", \"symmetric\" or \"zero-sum\".")}
    , glossary {("payoffRegionSvg(game)", "As payoffSvg, with the payoffs of the totally mixed dependency equilibria as pixels. Each dark one is proved to hold such payoffs, and a light one may.")}
    , glossary {("drawPayoffs(game)", "Draws the picture of payoffSvg, or with_region that of payoffRegionSvg.")}
    , glossary {("drawEquilibria(game)", "Draws the Nash equilibria of a 2x2 game in the square, or of a 2x2x2 game in the cube. Each axis is the probability of a player's first strategy. Undefined for other formats.")}
    , glossary {("gameToLatex(game)", "The payoffs as LaTeX tables, which need no package.")}
    , glossary {("correlatedFace(game, point)", "The smallest face of the correlated polytope that holds the product distribution of one of the game's Nash equilibria.")}
    , glossary {("polytopeToLatex(polytope)", "LaTeX for math mode: the convex hull of the vertices.")}
    , glossary {("polytopeCombinatorialType(polytope)", "A text that two polytopes share exactly if their face lattices are isomorphic, and that no release changes.")}
    , glossary {("polytopeAutomorphismCount(polytope)", "The order of the automorphism group of the face lattice, in decimal.")}
    , glossary {("polytopeCountVertices(polytope)", "Counts the vertices, and keeps none. Where they fit in memory, polytopeFaceCount is mostly quicker.")}
    , glossary {("findPointInBox(ideal, bounds), findPointInBox(ideal, positive, bounds)", "Whether an ideal over QQ has a real zero in a closed box at which all of positive are positive. bounds has a row for each variable, with its least and its greatest value. Without positive, only the equations count.")}
    , glossary {("findPointInSimplex(ideal), findPointInSimplex(ideal, positive)", "As findPointInBox, where the variables are not negative and add up to 1. Without positive, only the equations count.")}
    , glossary {("gameSummary(game)", "Finds the equilibria, the dominated strategies, and the best and worst correlated welfare, all within the time limit, or within ten seconds if there is none. What a limit leaves open is marked, and is no error. Undefined over ZZ/p and with parameters.")}
    , glossary {("equilibriumSetReport(answer, game)", "Each component with its payoffs and its maximal pieces, in the labels of the game that was asked about.")}
    , glossary {("refinementReport(refinement, game)", "A table of the points with their qualities and one of the components, in the labels of the game that was asked about.")}
    , glossary {("payoffsAt(game, point)", "Each player's expected payoff at a point that has a coordinate for each cell, or is a mix for each player.")}
    , glossary {("componentLeastPayoffs(component)", "Each player's least payoff on it. Every payoff from the least to the greatest occurs.")}
    , glossary {("componentGreatestPayoffs(component)", "Each player's greatest payoff on it. Every payoff from the least to the greatest occurs.")}
    , PARA {TT "ArcAnswer", " -- ", "A path of totally mixed equilibria that meets no other, except at its ends."}
    , glossary {("\"ends\"", "Its two ends, or none if it is a loop. An end has a cell of probability 0, or is a singular point of the variety.")}
    , glossary {("\"points\"", "Some of its equilibria, at least one, in their order from the first end.")}
    , PARA {TT "BoxesAnswer", " -- ", "Closed boxes of payoffs, each a row with the least and the greatest payoff of each player in turn."}
    , glossary {("\"inside\"", "The boxes all of whose points are in the region.")}
    , glossary {("\"outside\"", "The boxes that have no point of it.")}
    , glossary {("\"undecided\"", "The others. They lie along its boundary, or cover it where it has no interior.")}
    , glossary {("\"json\"", "JSON with the keys version, inside, outside and undecided.")}
    , PARA {TT "BranchAnswer", " -- ", "An equilibrium with one support for each value of the parameter in an open interval, on which it is analytic."}
    , glossary {("\"low\"", "The lower end of its interval, unless that is infinite.")}
    , glossary {("\"high\"", "The upper end of its interval, unless that is infinite.")}
    , glossary {("\"point\"", "The branch at one rational value, which is the last coordinate, as a point of the Nash ring.")}
    , glossary {("\"support\"", "Each player's strategies in the support, ascending.")}
    , PARA {TT "ChamberAnswer", " -- ", "A largest connected part of the plane in which the equilibria by support are the same, off the discriminant."}
    , glossary {("\"point\"", "Values of the two parameters in it, at which the discriminant does not vanish.")}
    , glossary {("\"stage\"", "The number of its equilibria with each support.")}
    , glossary {("\"equilibria\"", "All the equilibria at its point.")}
    , PARA {TT "ComponentAnswer", " -- ", "A connected component of the set of equilibria."}
    , glossary {("\"dim\"", "The largest dimension of its continua, or 0 if it is one point.")}
    , glossary {("\"point count\"", "The length of componentPoints.")}
    , glossary {("\"points\"", "The ascending indices of the points that lie in it.")}
    , glossary {("\"continuum count\"", "The length of componentContinua.")}
    , glossary {("\"continua\"", "The ascending indices of the continua that meet it. A curved one can meet several components.")}
    , glossary {("\"players\"", "The number of players.")}
    , glossary {("\"minimizers\"", "Each player's equilibrium of least payoff on it.")}
    , glossary {("\"maximizers\"", "Each player's equilibrium of greatest payoff on it.")}
    , PARA {TT "CurveAnswer", " -- ", "All the totally mixed equilibria of a model, where they have dimension at most 1."}
    , glossary {("\"isolated\"", "The equilibria that have no other nearby.")}
    , glossary {("\"proved\"", "Whether no part of the answer rests on a random choice.")}
    , glossary {("\"json\"", "JSON with the keys version, proved, arcs and isolated.")}
    , glossary {("\"arcs\"", "The arcs.")}
    , PARA {TT "DiscriminantAnswer", " -- ", "The polynomials in a game's parameters at which its equilibria can change."}
    , glossary {("\"proved\"", "Whether no part of the answer rests on a random choice.")}
    , glossary {("\"json\"", "The whole answer as JSON; docs/families.md describes its keys.")}
    , glossary {("\"report\"", "Each factor with what happens there, in the game's labels.")}
    , glossary {("\"factors\"", "The factors, by degree and then by their number of terms.")}
    , PARA {TT "DrawingAnswer", " -- ", "A picture that can be written as SVG or as TikZ."}
    , glossary {("\"svg\"", "An SVG document.")}
    , glossary {("\"tikz\"", "A tikzpicture, which needs only the package tikz.")}
    , PARA {TT "EquilibriumSetAnswer", " -- ", "All Nash equilibria, with their connected components and the shapes of their continua."}
    , glossary {("\"equilibria\"", "The points and the continua, as nashEquilibria does.")}
    , glossary {("\"complete\"", "Whether the time limit left nothing open.")}
    , glossary {("\"proved\"", "Whether no part of the answer rests on a random choice.")}
    , glossary {("\"json\"", "The whole answer as JSON; docs/components.md describes its keys.")}
    , glossary {("\"components\"", "The connected components, in the order of their first points. There are none if the time ran out before.")}
    , glossary {("\"shapes\"", "The shapes, in the order of the continua. There are none if the time ran out before.")}
    , PARA {TT "EventAnswer", " -- ", "What happens to a solution of a support's equations. It is an equilibrium only where it is real and meets the inequalities."}
    , glossary {("\"kind\"", "Gives \"meeting\" for two solutions that meet, \"leaving\" for a probability that becomes 0, \"best_response\" for an unused strategy that becomes one, \"special\" for solutions that no nearby parameters have, or \"continuum\" for one that may change.")}
    , glossary {("\"player\"", "The player whose strategy leaves, or becomes a best response.")}
    , glossary {("\"strategy\"", "The strategy that leaves, or becomes a best response.")}
    , glossary {("\"support\"", "Each player's strategies in the support, ascending.")}
    , PARA {TT "ExistenceAnswer", " -- ", "Yes with a point, no with a proof, or undecided at the time limit."}
    , glossary {("\"exists\"", "Whether there is a point.")}
    , glossary {("\"point\"", "The point.")}
    , glossary {("\"proved\"", "Whether it is decided, and nothing that it was given rests on a random choice.")}
    , glossary {("\"json\"", "JSON with the keys version, exists, proved and point.")}
    , PARA {TT "GenericVarietyAnswer", " -- ", "The size of the Spohn CI variety of a generic game."}
    , glossary {("\"dim\"", "The projective dimension, one less than that of the ideal; -1 if it is empty.")}
    , glossary {("\"degree\"", "The degree, in decimal.")}
    , glossary {("\"genus\"", "The arithmetic genus, in decimal, if it is a connected curve, and otherwise -1.")}
    , glossary {("\"proved\"", "Whether it comes from a formula, and not from a random game.")}
    , glossary {("\"json\"", "JSON with the keys version, proved, dim, degree and genus.")}
    , PARA {TT "HypersurfaceAnswer", " -- ", "A factor of a discriminant, with what happens where it vanishes."}
    , glossary {("\"polynomial\"", "The irreducible polynomial in the parameters.")}
    , glossary {("\"events\"", "The events, by kind and then by support.")}
    , PARA {TT "NashFamilyAnswer", " -- ", "The Nash equilibria of a game for each value of its parameter."}
    , glossary {("\"proved\"", "Whether no part of the answer rests on a random choice.")}
    , glossary {("\"json\"", "The whole answer as JSON; docs/families.md describes its keys.")}
    , glossary {("\"report\"", "The equilibria on each interval and at each value, and then the branches, in the game's labels.")}
    , glossary {("\"values\"", "The values at which the equilibria change. They ascend.")}
    , glossary {("\"on intervals\"", "The stages on the open intervals, from that below all values to that above them.")}
    , glossary {("\"at values\"", "The stages at the values.")}
    , glossary {("\"branches\"", "The branches, by their lower ends. But for finitely many values, they are the equilibria on the supports that have finitely many.")}
    , PARA {TT "PhaseDiagramAnswer", " -- ", "The chambers of a family with two parameters."}
    , glossary {("\"proved\"", "Whether no part of the answer rests on a random choice.")}
    , glossary {("\"json\"", "The whole answer as JSON; docs/families.md describes its keys.")}
    , glossary {("\"report\"", "Each chamber with its equilibria by support, and then the factors that part them, in the game's labels.")}
    , glossary {("\"discriminant\"", "The family's discriminant.")}
    , glossary {("\"walls\"", "The ascending indices of those factors of the discriminant that part two chambers somewhere.")}
    , glossary {("\"chambers\"", "The chambers, from the left and then from the bottom.")}
    , PARA {TT "QualitiesAnswer", " -- ", "What holds of one equilibrium. The time limit can leave each part undecided."}
    , glossary {("\"strict\"", "Whether it is pure, and every deviation loses.")}
    , glossary {("\"quasi strict\"", "Whether every unused strategy loses.")}
    , glossary {("\"regular\"", "Whether it is quasi-strict, and the Jacobian of the gains on its support is not singular.")}
    , glossary {("\"undominated\"", "Whether no mix weakly dominates a player's.")}
    , glossary {("\"perfect\"", "Whether it is trembling-hand perfect.")}
    , glossary {("\"index\"", "Its index. It has none unless it is isolated.")}
    , PARA {TT "RefinedComponentAnswer", " -- ", "A connected component with its index, and a perfect equilibrium in it."}
    , glossary {("\"component\"", "Its points, continua and payoffs.")}
    , glossary {("\"index\"", "Its index, unless the time ran out. Those of all components add up to 1.")}
    , glossary {("\"has perfect\"", "Whether it holds a perfect equilibrium.")}
    , glossary {("\"perfect\"", "A perfect equilibrium in it.")}
    , PARA {TT "RefinementAnswer", " -- ", "All Nash equilibria, with the qualities of each point and the index of each component."}
    , glossary {("\"equilibria\"", "The points and the continua, as nashEquilibria does.")}
    , glossary {("\"complete\"", "Whether the time limit left nothing open.")}
    , glossary {("\"proved\"", "Whether no part of the answer rests on a random choice.")}
    , glossary {("\"json\"", "The whole answer as JSON; docs/components.md describes its keys.")}
    , glossary {("\"qualities\"", "Each point's qualities.")}
    , glossary {("\"components\"", "The connected components, in the order of their first points. There are none if the time ran out before.")}
    , glossary {("\"perfect subsets\"", "The maximal polytopes of perfect equilibria, as the ascending indices of its vertices among the points. a choice, or if the time ran out before.")}
    , PARA {TT "RegionAnswer", " -- ", "The payoffs of all totally mixed dependency equilibria of a game of two, exactly."}
    , glossary {("\"text\"", "A line for each cell, with its conditions.")}
    , glossary {("\"proved\"", "Whether no part of the answer rests on a random choice.")}
    , glossary {("\"json\"", "JSON with the keys version, proved and cells.")}
    , glossary {("\"cells\"", "The cells. Their union is the region, and they may overlap.")}
    , PARA {TT "ShapeAnswer", " -- ", "A continuum as it can be stated: the profiles with its support that meet these conditions in the Nash ring."}
    , glossary {("\"loops\"", "The number of its closed curves, which have no ends.")}
    , glossary {("\"maximal\"", "Whether it lies in the closure of no other continuum. That can be undecided for a curved one.")}
    , glossary {("\"equations\"", "The polynomials that are 0 on it.")}
    , glossary {("\"inequalities\"", "The polynomials that are not negative on it. None is idle. Unless it is a polytope, it is understood that the probabilities of the support are positive.")}
    , glossary {("\"vertices\"", "The vertices of its closure. There are none unless it is a polytope.")}
    , glossary {("\"ends\"", "The ends of its arcs. The two of an arc follow each other. There are none unless it is a curve and no segment.")}
    , PARA {TT "SignCellAnswer", " -- ", "The payoffs at which some polynomials in k_0 and k_1 have their signs."}
    , glossary {("\"dim\"", "Its dimension.")}
    , glossary {("\"point\"", "Payoffs that lie in it.")}
    , glossary {("\"text\"", "Its conditions as text.")}
    , glossary {("\"equations\"", "The polynomials that are 0 on it.")}
    , glossary {("\"strict inequalities\"", "The polynomials that are positive on it.")}
    , glossary {("\"weak inequalities\"", "The polynomials that are positive or 0 on it.")}
    , PARA {TT "StageAnswer", " -- ", "The Nash equilibria of a family by support: on an interval, at a value or in a chamber."}
    , glossary {("\"count\"", "The number of all the equilibria.")}
    , glossary {("\"supports\"", "The supports that have equilibria. They come by size, and then by strategies.")}
    , PARA {TT "SummaryAnswer", " -- ", "The equilibria of a game, its dominated strategies and the range of its correlated welfare."}
    , glossary {("\"complete\"", "Whether nothing is left open.")}
    , glossary {("\"proved\"", "Whether no part rests on a random choice.")}
    , glossary {("\"text\"", "One screen of text in the game's labels. Many equilibria are shown by orbit.")}
    , glossary {("\"html\"", "That screen as a fragment of HTML.")}
    , glossary {("\"json\"", "JSON with the keys version, complete, proved, equilibria, dominance, best_welfare and worst_welfare. An answer that is left open is null.")}
    , PARA {TT "SupportAnswer", " -- ", "The strategies that each player uses, with the number of equilibria that use exactly these."}
    , glossary {("\"count\"", "The number of equilibria.")}
    , glossary {("\"strategies\"", "Each player's strategies in it, ascending.")}
    , PARA {TT "SupremumAnswer", " -- ", "Bounds on the supremum of a weighted sum of the payoffs. It is over an open set, so it need not be attained."}
    , glossary {("\"lower\"", "A number that the sum reaches at the point.")}
    , glossary {("\"upper\"", "A number that the sum exceeds at no equilibrium.")}
    , glossary {("\"point\"", "An equilibrium at which the sum lies between the bounds.")}
    , glossary {("\"complete\"", "Whether the bounds came as close as was asked before the time limit. They hold in any case.")}
    , glossary {("\"proved\"", "Whether no part of the answer rests on a random choice.")}
    , glossary {("\"json\"", "JSON with the keys version, complete, proved, lower, upper and point.")}
}
