-- Exact checks of a given point.

readVerdict = verdict -> (
    -- An equilibrium has no deviation, and neither has a point that is outside the model.
    deviates := value gtVerdictPlayer(verdict, address ulong 0) == gtOk;
    hashTable join({
        "equilibrium" => plainVerdictIsEquilibrium(verdict),
        "reason" => plainVerdictToString(verdict)},
        if not deviates then {} else {
            "player" => plainVerdictPlayer(verdict),
            "from" => plainVerdictStrategyFrom verdict,
            "to" => plainVerdictStrategyTo(verdict),
            "gain" => plainVerdictGain(verdict)}))

verdictBy = (operation, o, X, extras, texts) -> readVerdict operation join((contextFor o, labelledGame X), extras, 1 : texts)

-- The library's own points may be irrational.
verdictAt = (operation, o, X, extras, P) -> (
    context := contextAbout(o, {P});
    point := if instance(P, RealPoint) then P.counterpart else plainEquilibriumToRealPoint(context, (whole P).counterpart);
    readVerdict operation join((context, labelledGame X), extras, 1 : point))
verdictOn = (operations, o, X, extras, P) -> (
    if instance(P, RealPoint) or instance(P, NashEquilibrium) then verdictAt(operations#1, o, X, extras, P)
    else verdictBy(operations#0, o, X, extras, cellTexts(gameFormat X, P)))

checkNashEquilibrium = methodWithOptions(HashTable, limitOptions)
checkNashEquilibrium(List, RealPoint) :=
checkNashEquilibrium(List, NashEquilibrium) := o -> (X, P) -> verdictAt(plainCheckNashAt, o, X, (), P)
checkNashEquilibrium(List, List) := o -> (X, strategies) -> (
    D := gameFormat X;
    if not all(strategies, L -> instance(L, List)) or length \ strategies =!= D then
        error("expected a list of probabilities for each player, of the lengths ", toString D);
    verdictBy(plainCheckNash, o, X, (), numberText \ flatten strategies))

checkCorrelatedEquilibrium = methodWithOptions(HashTable, coarseOptions)
checkCorrelatedEquilibrium(List, Thing) := o -> (X, P) ->
    verdictOn((plainCheckCorrelated, plainCheckCorrelatedAt), o, X, 1 : flag(o, Coarse), P)

checkDependencyEquilibrium = methodWithOptions(HashTable, limitOptions)
checkDependencyEquilibrium(List, Thing) := o -> (X, P) ->
    verdictOn((plainCheckDependency, plainCheckDependencyAt), o, X, (), P)

checkCIEquilibrium = methodWithOptions(HashTable, limitOptions)
checkCIEquilibrium(List, Thing, Graph) :=
checkCIEquilibrium(List, Thing, List) := o -> (X, P, model) -> checkCIEquilibrium(X, P, model, defaultNames(#X), o)
checkCIEquilibrium(List, Thing, Graph, List) :=
checkCIEquilibrium(List, Thing, List, List) := o -> (X, P, model, names) ->
    verdictOn((plainCheckCi, plainCheckCiAt), o, X, 1 : engineModel(#X, model, names), P)
