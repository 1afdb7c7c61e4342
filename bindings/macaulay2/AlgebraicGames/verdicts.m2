-- Exact checks of a given point.

readVerdict = verdict -> (
    -- An equilibrium has no deviation, and neither has a point that is outside the model.
    deviates := value gtVerdictPlayer(verdict, address ulong 0) == gtOk;
    hashTable join({
        "equilibrium" => booleanFrom(gtVerdictIsEquilibrium, verdict),
        "reason" => stringFrom(gtVerdictToString, verdict)},
        if not deviates then {} else {
            "player" => sizeFrom(gtVerdictPlayer, verdict),
            "from" => (k := int64From(gtVerdictStrategyFrom, verdict); if k >= 0 then k),
            "to" => sizeFrom(gtVerdictStrategyTo, verdict),
            "gain" => rationalFrom(gtVerdictGain, verdict)}))

verdictBy = (operation, o, X, extras, texts) -> readVerdict verdictFrom join(
    (operation, contextFor o, labelledGame X), extras, (arrayOf(charstar, texts), #texts))

checkNashEquilibrium = methodWithOptions(HashTable, limitOptions)
checkNashEquilibrium(List, List) := o -> (X, strategies) -> (
    D := gameFormat X;
    if not all(strategies, L -> instance(L, List)) or length \ strategies =!= D then
        error("expected a list of probabilities for each player, of the lengths ", toString D);
    verdictBy(gtCheckNash, o, X, (), numberText \ flatten strategies))

checkCorrelatedEquilibrium = methodWithOptions(HashTable, coarseOptions)
checkCorrelatedEquilibrium(List, Thing) := o -> (X, P) ->
    verdictBy(gtCheckCorrelated, o, X, 1 : flag(o, Coarse), cellTexts(gameFormat X, P))

checkDependencyEquilibrium = methodWithOptions(HashTable, limitOptions)
checkDependencyEquilibrium(List, Thing) := o -> (X, P) ->
    verdictBy(gtCheckDependency, o, X, (), cellTexts(gameFormat X, P))

checkCIEquilibrium = methodWithOptions(HashTable, limitOptions)
checkCIEquilibrium(List, Thing, Graph) :=
checkCIEquilibrium(List, Thing, List) := o -> (X, P, model) -> checkCIEquilibrium(X, P, model, defaultNames(#X), o)
checkCIEquilibrium(List, Thing, Graph, List) :=
checkCIEquilibrium(List, Thing, List, List) := o -> (X, P, model, names) ->
    verdictBy(gtCheckCi, o, X, 1 : engineModel(#X, model, names), cellTexts(gameFormat X, P))
