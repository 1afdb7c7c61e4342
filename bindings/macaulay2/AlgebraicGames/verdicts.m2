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

checkNashEquilibrium = methodWithOptions(HashTable, limitOptions)
checkNashEquilibrium(List, List) := o -> (X, strategies) -> (
    D := gameFormat X;
    if not all(strategies, L -> instance(L, List)) or length \ strategies =!= D then
        error("expected a list of probabilities for each player, of the lengths ", toString D);
    verdictBy(plainCheckNash, o, X, (), numberText \ flatten strategies))

checkCorrelatedEquilibrium = methodWithOptions(HashTable, coarseOptions)
checkCorrelatedEquilibrium(List, Thing) := o -> (X, P) ->
    verdictBy(plainCheckCorrelated, o, X, 1 : flag(o, Coarse), cellTexts(gameFormat X, P))

checkDependencyEquilibrium = methodWithOptions(HashTable, limitOptions)
checkDependencyEquilibrium(List, Thing) := o -> (X, P) ->
    verdictBy(plainCheckDependency, o, X, (), cellTexts(gameFormat X, P))

checkCIEquilibrium = methodWithOptions(HashTable, limitOptions)
checkCIEquilibrium(List, Thing, Graph) :=
checkCIEquilibrium(List, Thing, List) := o -> (X, P, model) -> checkCIEquilibrium(X, P, model, defaultNames(#X), o)
checkCIEquilibrium(List, Thing, Graph, List) :=
checkCIEquilibrium(List, Thing, List, List) := o -> (X, P, model, names) ->
    verdictBy(plainCheckCi, o, X, 1 : engineModel(#X, model, names), cellTexts(gameFormat X, P))
