-- The equations of totally mixed Nash equilibria, and the counts of their solutions.

strategyPairs = D -> flatten apply(#D, i -> apply(D#i, j -> {i, j}))

nashEquilibriumRing = method(TypicalValue => PolynomialRing)
nashEquilibriumRing List := X -> (
    subscripts := strategyPairs gameFormat X;
    (payoffRing X)[indexedVariables("p", subscripts)])

nashEquilibriumIdeal = method(TypicalValue => Ideal)
nashEquilibriumIdeal(Ring, List) := (R, X) -> (
    (game, coefficientText, payoffs) := formalGame(X, R);
    probabilities := apply(strategyPairs format first X, variableFinder R);
    idealOf(R, readGenerators(idealFrom(gtNashIdeal, nullPointer, game), R, probabilities | payoffs)))

numberTMNE = method(TypicalValue => ZZ, Options => limitOptions)
numberTMNE List := o -> D -> readNumbers stringFrom(gtNumberTmne, contextFor o, arrayOf(ulong, checkFormat D), #D)

deltaList = method(TypicalValue => List, Options => limitOptions)
deltaList List := o -> D -> (
    context := contextFor o;
    polytopes := polytopeListFrom(gtNewtonPolytopes, context, arrayOf(ulong, checkFormat D), #D);
    apply(sizeFrom(gtPolytopeListLen, polytopes), i ->
        readPolytope(context, polytopeFrom(gtPolytopeListGet, polytopes, i))))

blockDerangements = method(TypicalValue => List)
blockDerangements List := D -> (
    cursor := derangementsFrom(gtBlockDerangementsNew, arrayOf(ulong, checkFormat D), #D);
    items := toSequence \ strategyPairs apply(D, d -> d - 1);
    while booleanFrom(gtBlockDerangementsNext, cursor) list (
        receivers := arrayFrom(ulong, #items, (gtBlockDerangementsReceivers, cursor));
        apply(#D, i -> set items_(positions(receivers, r -> r == i)))))
