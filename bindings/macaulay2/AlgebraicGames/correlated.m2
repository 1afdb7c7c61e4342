-- Correlated equilibria.

coarseOptions = limitOptions | {Coarse => false}

correlatedEquilibria = methodWithOptions(Polyhedron, coarseOptions)
correlatedEquilibria List := o -> X -> (
    context := contextFor o;
    operation := if flag(o, Coarse) then plainCoarseCorrelatedPolytope else plainCorrelatedPolytope;
    readPolytope(context, operation(context, engineGame X)))

correlatedPayoffPolytope = methodWithOptions(Polyhedron, coarseOptions)
correlatedPayoffPolytope List := o -> X -> (
    context := contextFor o;
    readPolytope(context, plainCorrelatedPayoffPolytope(context, engineGame X, flag(o, Coarse))))

feasiblePayoffPolytope = methodWithOptions(Polyhedron, limitOptions)
feasiblePayoffPolytope List := o -> X -> (
    context := contextFor o;
    readPolytope(context, plainFeasiblePayoffPolytope(context, engineGame X)))

payoffSVG = methodWithOptions(String, limitOptions)
payoffSVG List := o -> X -> plainPayoffSvg(contextFor o, labelledGame X)

optimumBy = (operation, o, X, objective) -> (
    optimum := operation((contextFor o, engineGame X, flag(o, Coarse), flag(o, Minimize)) | objective);
    hashTable {
        "value" => plainOptimumValue(optimum),
        "distribution" => plainOptimumDistribution(optimum),
        "payoffs" => plainOptimumPayoffs(optimum),
        "multipliers" => apply(plainOptimumMultipliers optimum, L -> hashTable {
            "player" => lift(L#0, ZZ),
            "recommended" => indexOrNull lift(L#1, ZZ),
            "deviation" => lift(L#2, ZZ),
            "weight" => L#3})})

optimizeCorrelated = methodWithOptions(HashTable, coarseOptions | {Minimize => false})
optimizeCorrelated List := o -> X -> optimumBy(plainCorrelatedOptimizeWelfare, o, X, ())
optimizeCorrelated(List, ZZ) := o -> (X, player) -> optimumBy(plainCorrelatedOptimizePayoff, o, X, 1 : player)
optimizeCorrelated(List, Tensor) :=
optimizeCorrelated(List, List) := o -> (X, weights) ->
    optimumBy(plainCorrelatedOptimizeWeights, o, X, 1 : cellTexts(gameFormat X, weights))

-- GameTheory exports these two steps of its correlatedEquilibria. Ours does not use them.

incentivePolynomial = (R, variable, T, i, k, l) -> (
    D := format T;
    if not all({i, k, l}, n -> instance(n, ZZ) and n >= 0) or i >= #D or max(k, l) >= D#i then
        error("expected a player and two of their strategies in the format ", toString D);
    sum(select(indexset T, j -> j#i == k), j -> inRing(T#j - T#(replace(i, l, j)), R) * variable j))

assemblePolynomial = method(TypicalValue => RingElement)
assemblePolynomial(Ring, Tensor, List) := (R, T, choice) -> (
    if #choice != 3 then error "expected a list of a player and two strategies";
    incentivePolynomial(R, variableFinder R, T, choice#0, choice#1, choice#2))

assemblePlayeriPolynomials = method(TypicalValue => List)
assemblePlayeriPolynomials(Ring, Tensor, ZZ) := (R, T, i) -> (
    if i < 0 or i >= #format T then error("expected a player from 0 to ", #format T - 1);
    variable := variableFinder R;
    flatten table((format T)#i, (format T)#i, (k, l) -> incentivePolynomial(R, variable, T, i, k, l)))
